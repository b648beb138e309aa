//! From the model to code. Everything goes into an unnamed constant, where `__p` is the runtime's hidden module.

mod accessors;
mod binary;
mod check;
mod message;
mod record;
mod schema;
mod set;
mod text;

use proc_macro2::TokenStream;
use quote::quote;

pub use self::message::message;
pub use self::schema::data_field;
pub use self::set::set;
use crate::model::{Field, Record};

/// Whether the built-in declarations are being compiled. They get traits that a user's types must ask for, since no
/// macro can see whether the user has implemented them already.
pub fn is_built_in() -> bool {
    std::env::var_os("CARGO_CRATE_NAME").is_some_and(|name| name == "gnss_codec_spec")
}

pub fn group(group: &Record) -> TokenStream {
    let (ident, is_text) = (&group.ident, group.given.has("text"));
    let (fields, checks) = (schema::fields(group), schema::checks(group, is_text, &quote!(__p::None)));
    let (traits, accessors) =
        (record::traits(group, &[], &TokenStream::new()), accessors::all(group, &[], "Building and reading."));
    let check = check::body(group, &quote!(__p::Ok(())));
    let wire = if is_text { text::group(group) } else { binary::group(group) };
    let serde = is_built_in().then(|| quote!(::gnss_codec::__serde_value!(#ident);));
    scope(&quote! {
        #fields #checks #traits #accessors #wire #serde

        impl __p::Value for #ident {
            const SHAPE: __p::Shape = __p::Shape::of(__p::Kind::Group(__FIELDS));

            const BLANK: Self = Self::new();

            #[inline]
            fn same(&self, other: &Self) -> bool {
                self == other
            }

            #[inline]
            fn check(&self, _: &__p::Rule) -> __p::Outcome {
                #check
            }
        }
    })
}

fn scope(items: &TokenStream) -> TokenStream {
    quote! {
        #[allow(unreachable_code, unused_labels, unused_mut, unused_variables, clippy::all, clippy::pedantic)]
        const _: () = {
            use ::gnss_codec::__private as __p;
            #items
        };
    }
}

/// The field as an error names it.
fn site(field: &Field) -> TokenStream {
    let name = field.name();
    quote!(&const { __p::Site::new(#name) })
}

/// Runs a call, and names the field in its error.
fn at(field: &Field, call: &TokenStream) -> TokenStream {
    let site = site(field);
    quote!(if let __p::Err(error) = #call { return __p::Err(__p::at(error, #site)); })
}

fn optional(value: Option<TokenStream>) -> TokenStream {
    value.map_or_else(|| quote!(__p::None), |value| quote!(__p::Some(#value)))
}
