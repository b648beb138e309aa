//! From the model to code. Everything goes into an unnamed constant, where `__p` is the runtime's hidden module.
//!
//! Every user builds every declaration, so the code is as little as can be: for each field a description, and one
//! generic call in each direction, which costs nothing more until a program uses the message.

mod accessors;
mod binary;
mod check;
mod framing;
mod message;
mod record;
mod schema;
mod set;
mod text;

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::Ident;

pub use self::framing::framing;
pub use self::message::message;
pub use self::schema::data_field;
pub use self::set::set;
use crate::model::Record;

pub fn group(group: &Record) -> TokenStream {
    let (ident, is_text) = (&group.ident, group.given.has("text"));
    let (fields, checks) = (schema::fields(group), schema::checks(group, is_text, &quote!(__p::None)));
    let (traits, accessors) =
        (record::traits(group, &[], &TokenStream::new()), accessors::all(group, &[], "Building and reading."));
    let check = check::steps(group);
    let wire = if is_text { text::group(group) } else { binary::group(group) };
    let serde = group.given.has("serde").then(|| quote!(::gnss_codec::__serde_value!(#ident);));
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
                __p::outcome(|fault| #check)
            }
        }
    })
}

fn scope(items: &TokenStream) -> TokenStream {
    quote! {
        #[allow(unreachable_code, unused_mut, unused_parens, unused_braces, unused_variables, clippy::all, clippy::pedantic)]
        const _: () = {
            use ::gnss_codec::__private as __p;
            #[allow(unused_imports)]
            use __p::Fallback as _;
            #items
        };
    }
}

/// Steps that each say whether they passed, run until one does not.
fn all_of(steps: impl IntoIterator<Item = TokenStream>) -> TokenStream {
    let steps: Vec<_> = steps.into_iter().collect();
    if steps.is_empty() { quote!(true) } else { quote!(#(#steps)&&*) }
}

fn optional(value: Option<TokenStream>) -> TokenStream {
    value.map_or_else(|| quote!(__p::None), |value| quote!(__p::Some(#value)))
}

fn capitalized(word: &str) -> Ident {
    format_ident!("{}{}", word[..1].to_uppercase(), word[1..])
}

/// Which way code goes over the wire.
#[derive(Clone, Copy, PartialEq)]
enum Way {
    Read,
    Write,
}
