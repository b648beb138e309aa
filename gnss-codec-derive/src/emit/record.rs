//! The traits that messages and groups share: `Default`, equality and reflection.

use proc_macro2::TokenStream;
use quote::quote;
use syn::Ident;

use crate::model::{Field, Record};

/// The value that `new` gives a field.
pub fn default(field: &Field) -> TokenStream {
    // A field that a mask applies starts as zero, since the mask starts empty.
    let unset = field.attrs.unset.as_ref().filter(|_| field.attrs.applied_by.is_none());
    match field.attrs.default.as_ref().or(unset) {
        Some(value) if field.optional => quote!(__p::Some(#value)),
        Some(value) => quote!(#value),
        None if field.optional => quote!(__p::None),
        None => quote!(__p::Value::BLANK),
    }
}

/// `others` are the fields outside the schema that count in `==`, and `defaults` sets every field outside it.
pub fn traits(record: &Record, others: &[Ident], defaults: &TokenStream) -> TokenStream {
    let Record { ident, vis, .. } = record;
    let names: Vec<&Ident> = record.fields.iter().map(|field| &field.ident).collect();
    let indexes: Vec<usize> = (0..names.len()).collect();
    let values = record.fields.iter().map(default);
    let logged = record.fields.iter().filter(|field| !field.has("reserved")).map(|field| &field.ident);
    let logged: Vec<&Ident> = others.iter().chain(logged).collect();
    let places: Vec<String> = logged.iter().map(|name| format!("{name}: {{}}")).collect();
    let format = format!("{ident} {{{{ {} }}}}", places.join(", "));
    quote! {
        impl #ident {
            /// The default: every field is absent, zero or empty, unless its declaration gives a value. Where a zero
            /// would do harm, that is a placeholder which `encode` refuses.
            #[inline(always)]
            #vis const fn new() -> Self {
                Self { #(#names: #values,)* #defaults }
            }
        }

        impl __p::Record for #ident {
            const FIELDS: &'static [__p::Field] = __FIELDS;
        }

        impl ::core::default::Default for #ident {
            #[inline(always)]
            fn default() -> Self {
                Self::new()
            }
        }

        impl ::core::cmp::PartialEq for #ident {
            #[inline]
            fn eq(&self, other: &Self) -> bool {
                true #(&& self.#others == other.#others)* #(&& __p::Value::same(&self.#names, &other.#names))*
            }
        }

        impl ::core::cmp::Eq for #ident {}

        impl __p::Reflect for #ident {
            #[inline]
            fn field(&self, index: usize) -> __p::Option<&dyn __p::Reflect> {
                match index {
                    #(#indexes => __p::Some(&self.#names),)*
                    _ => __p::None,
                }
            }

            #[inline]
            fn field_mut(&mut self, index: usize) -> __p::Option<&mut dyn __p::Reflect> {
                match index {
                    #(#indexes => __p::Some(&mut self.#names),)*
                    _ => __p::None,
                }
            }

            ::gnss_codec::__defmt_log!(#format #(, #logged)*);
        }

        ::gnss_codec::__defmt_by_reflection!(#ident);
    }
}
