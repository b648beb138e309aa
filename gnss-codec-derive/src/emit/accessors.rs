//! A `with_` method for each field, and a getter for each physical value.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::{Ident, Type};

use super::schema::{is_applied, scale, when};
use crate::model::{By, Field, Look, Meaning, Record};

fn in_unit(field: &Field) -> String {
    if let Some(path) = &field.attrs.data {
        return format!(" in the unit of [`{}`]", quote!(#path).to_string().replace(' ', ""));
    }
    match (&field.look, field.attrs.unit.as_str()) {
        (Look::Coordinate, _) => " in signed degrees".into(),
        (_, "") => String::new(),
        (_, unit) => format!(" in {}", unit.replace('[', "\\[")),
    }
}

/// The statement that ends each `with_` method of a command, and sets the fields that follow from others.
fn completion(record: &Record) -> Option<TokenStream> {
    record.is_command().then(|| quote!(__p::Optional::<Self>::complete(&mut self);))
}

/// A `with_` method that makes `call`, which sets the field or fails.
fn fallible(record: &Record, field: &Field, doc: &str, parameters: &TokenStream, call: &TokenStream) -> TokenStream {
    let (vis, setter) = (&field.vis, format_ident!("with_{}", field.name()));
    let completion = completion(record);
    quote! {
        #[doc = #doc]
        #[inline]
        #vis fn #setter(mut self, #parameters) -> ::core::result::Result<Self, ::gnss_codec::Error> {
            let result = #call;
            #completion
            __p::if_set(result, self)
        }
    }
}

/// Sets the field at `index` to a `Result` of the type inside any `Option`.
fn set(index: usize, Field { ident, inner, .. }: &Field, result: &TokenStream) -> TokenStream {
    quote!(__p::set::<Self, #index, #inner, _, _>(&mut self.#ident, #result))
}

/// A getter that applies `physical` to the field, inside any `Option`.
fn getter(field: &Field, doc: &str, physical: &TokenStream) -> TokenStream {
    let Field { ident, vis, .. } = field;
    let (output, body) = if field.optional {
        (quote!(::core::option::Option<f64>), quote!(self.#ident.map(#physical)))
    } else {
        (quote!(f64), quote!(#physical(self.#ident)))
    };
    quote!(#[doc = #doc] #[inline] #vis fn #ident(&self) -> #output { #body })
}

fn scaled(record: &Record, field: &Field, index: usize) -> TokenStream {
    let (Field { ident, inner, .. }, name, unit) = (field, field.name(), in_unit(field));
    let steps =
        field.attrs.scale.as_ref().map(|step| format!(" The field counts steps of {step}.")).unwrap_or_default();
    let doc = format!("The physical value of `{name}`{unit}.{steps}");
    let getter = getter(field, &doc, &quote!(__p::physical_of::<Self, #index, #inner>));
    let doc = format!("Sets `{name}` to the step nearest to a physical value{unit}.");
    let call = quote!(__p::set_nearest::<Self, #index, #inner, _>(&mut self.#ident, value));
    let setter = fallible(record, field, &doc, &quote!(value: f64), &call);
    quote!(#getter #setter)
}

fn scaled_by(record: &Record, field: &Field, index: usize, by: &By) -> TokenStream {
    let (Field { ident, vis, .. }, selector) = (field, &by.selector);
    let cases = by.cases.iter().filter_map(|case| match &case.meaning {
        Meaning::Scale(step) => Some((when(by, case), scale(step, 0))),
        _ => None,
    });
    let (whens, scales): (Vec<_>, Vec<_>) = cases.unzip();
    let other =
        super::optional(field.attrs.scale.as_ref().map(|step| scale(step, field.attrs.offset_steps().unwrap_or(0))));
    let scale = quote!((#(if __p::selects(&selector, #whens) { __p::Some(#scales) } else)* { #other }));
    let value = if field.optional { quote!(self.#ident?) } else { quote!(self.#ident) };
    let doc = format!("The physical value of `{ident}`{}, where `selector` gives it a scale.", in_unit(field));
    let nearest = set(index, field, &quote!(__p::nearest_in(value, #scale)));
    let set_doc =
        format!("Sets `{ident}` to the step nearest to a physical value, in the scale that `selector` gives it.");
    let setter = fallible(record, field, &set_doc, &quote!(selector: #selector, value: f64), &nearest);
    quote! {
        #[doc = #doc]
        #[inline]
        #vis fn #ident(&self, selector: #selector) -> ::core::option::Option<f64> {
            __p::Some(__p::physical(#value, &#scale?))
        }
        #setter
    }
}

fn plain(
    record: &Record,
    vis: &syn::Visibility,
    ident: &Ident,
    parameter: &TokenStream,
    value: &TokenStream,
) -> TokenStream {
    let (setter, doc) = (format_ident!("with_{}", ident), format!("Sets `{ident}`."));
    let completion = completion(record);
    quote! {
        #[doc = #doc]
        #[inline]
        #[must_use]
        #vis fn #setter(mut self, value: #parameter) -> Self {
            self.#ident = #value;
            #completion
            self
        }
    }
}

/// The `with_` method of a mask, which also prepares the fields that the mask applies.
fn mask(record: &Record, mask: &Field) -> Option<TokenStream> {
    let Field { ident, vis, ty, .. } = mask;
    let followers = record.fields.iter().filter(|one| one.attrs.applied_by.as_ref().is_some_and(|(by, _)| by == ident));
    let steps: Vec<TokenStream> = followers
        .filter_map(|one| {
            let (name, applied) = (&one.ident, is_applied(one));
            match &one.attrs.unset {
                Some(unset) => Some(quote!(__p::demand(&mut self.#name, #applied, #unset);)),
                None => one.has("required").then(|| quote!(__p::excuse(&mut self.#name, #applied);)),
            }
        })
        .collect();
    let setter = format_ident!("with_{}", ident);
    let doc =
        format!("Sets `{ident}`. Call it first: the fields that it names then need values, and the others do not.");
    let parameter = if mask.optional { quote!(impl ::core::convert::Into<#ty>) } else { quote!(#ty) };
    let completion = completion(record);
    (!steps.is_empty()).then(|| {
        quote! {
            #[doc = #doc]
            #[inline]
            #[must_use]
            #vis fn #setter(mut self, value: #parameter) -> Self {
                self.#ident = value.into();
                #(#steps)*
                #completion
                self
            }
        }
    })
}

fn field(record: &Record, index: usize, field: &Field) -> TokenStream {
    let (Field { ident, vis, ty, inner, attrs, .. }, set) = (field, |result| set(index, field, &result));
    let has_case = |test: fn(&Meaning) -> bool| attrs.cases().iter().any(|case| test(&case.meaning));
    match (&field.look, &attrs.by) {
        (Look::Decimal | Look::Coordinate, _) => {
            let getter = getter(field, &format!("`{ident}`{} as a float.", in_unit(field)), &quote!(f64::from));
            let parameter =
                quote!(value: impl ::core::convert::TryInto<#inner, Error: ::core::convert::Into<::gnss_codec::Error>>);
            let doc = format!("Sets `{ident}`{} from a number or an exact value.", in_unit(field));
            let setter =
                fallible(record, field, &doc, &parameter, &set(quote!(::core::convert::TryInto::try_into(value))));
            quote!(#getter #setter)
        }
        (Look::Text, _) => fallible(
            record,
            field,
            &format!("Sets `{ident}`, if the text fits."),
            &quote!(text: &str),
            &set(quote!(text.parse())),
        ),
        (Look::List(item), _) => {
            let parameter = quote!(items: impl ::core::iter::IntoIterator<Item = #item>);
            fallible(
                record,
                field,
                &format!("Sets `{ident}`, if the items fit."),
                &parameter,
                &set(quote!(<#inner>::try_from_iter(items))),
            )
        }
        (Look::Other, Some(by)) if has_case(|meaning| matches!(meaning, Meaning::Scale(_))) => {
            scaled_by(record, field, index, by)
        }
        (Look::Other, _) if attrs.is_scaled() => scaled(record, field, index),
        (Look::Other, _) if has_case(|meaning| matches!(meaning, Meaning::Names(_))) => {
            let value = if field.optional { quote!(__p::Some(value.into())) } else { quote!(value.into()) };
            plain(record, vis, ident, &quote!(impl ::core::convert::Into<#inner>), &value)
        }
        _ if field.optional => {
            plain(record, vis, ident, &quote!(impl ::core::convert::Into<#ty>), &quote!(value.into()))
        }
        _ => plain(record, vis, ident, &quote!(#ty), &quote!(value)),
    }
}

/// `others` are the fields outside the schema that get a `with_` method too.
pub fn all(record: &Record, others: &[(Ident, Type)], doc: &str) -> TokenStream {
    let Record { ident, vis, .. } = record;
    let fields = record.fields.iter().enumerate().filter(|(_, one)| !one.has("reserved"));
    let fields = fields.map(|(index, one)| mask(record, one).unwrap_or_else(|| field(record, index, one)));
    let others = others.iter().map(|(name, ty)| plain(record, vis, name, &quote!(#ty), &quote!(value)));
    quote! {
        #[doc = #doc]
        #[allow(dead_code, rustdoc::private_intra_doc_links)]
        impl #ident {
            #(#others)*
            #(#fields)*
        }
    }
}
