//! The derive macros of `gnss-codec`, which re-exports and documents them.
//!
//! A declaration goes through four stages: `parse` reads its attributes, `model` holds what they say, `validate`
//! checks them against each other, and `emit` writes the code.

mod emit;
mod errors;
mod model;
mod number;
mod parse;
mod validate;

use proc_macro::TokenStream;
use syn::{Data, DeriveInput, parse_macro_input};

use crate::errors::Errors;

/// Makes a struct a message, or an enum of messages a set that decodes as whichever of them a frame is.
#[proc_macro_derive(Codec, attributes(gnss))]
pub fn derive_codec(input: TokenStream) -> TokenStream {
    let (input, errors) = (parse_macro_input!(input as DeriveInput), Errors::default());
    if let Data::Enum(data) = &input.data {
        let set = parse::set(&input, data, &errors);
        return errors.or_else(|| emit::set(&set)).into();
    }
    let message = parse::message(&input, &errors).inspect(|message| validate::message(message, &errors));
    errors.or_else(|| message.as_ref().map(emit::message).unwrap_or_default()).into()
}

/// Makes a struct a group of fields: an item of a list, or a part that several messages share.
#[proc_macro_derive(Group, attributes(gnss))]
pub fn derive_group(input: TokenStream) -> TokenStream {
    let (input, errors) = (parse_macro_input!(input as DeriveInput), Errors::default());
    let group = parse::group(&input, &errors).inspect(|group| validate::group(group, &errors));
    errors.or_else(|| group.as_ref().map(emit::group).unwrap_or_default()).into()
}

/// States the width, scale, unit and invalid marker of fields that many binary messages have.
#[proc_macro]
pub fn data_fields(input: TokenStream) -> TokenStream {
    let errors = Errors::default();
    let fields = errors.keep(syn::parse::Parser::parse(
        |input: syn::parse::ParseStream<'_>| parse::data_fields(input, &errors),
        input,
    ));
    errors.or_else(|| fields.iter().flatten().map(emit::data_field).collect()).into()
}

/// Declares the frames of a protocol: how they start and end, and how they are checked.
///
/// ```
/// gnss_codec::framings! {
///     /// `A0 A1`, a length, a payload that starts with its id, an XOR, and CR LF.
///     pub SKYTRAQ: binary(
///         protocol = "skytraq", sync(0xA0, 0xA1), big_endian, header(length = 16), payload_id = 8,
///         checksum = xor, covers = payload, end(0x0D, 0x0A), max_payload = 1024,
///     );
/// }
/// assert_eq!(SKYTRAQ.protocol_name(), "skytraq");
/// ```
#[proc_macro]
pub fn framings(input: TokenStream) -> TokenStream {
    let errors = Errors::default();
    let parser = |input: syn::parse::ParseStream<'_>| parse::framings(input, &errors);
    let framings = errors.keep(syn::parse::Parser::parse(parser, input)).unwrap_or_default();
    // An entry that was not understood would seem to be missing.
    if errors.is_empty() {
        framings.iter().for_each(|framing| validate::framing(framing, &errors));
    }
    errors.or_else(|| framings.iter().map(emit::framing).collect()).into()
}

/// An identifier as a string in lower case.
#[doc(hidden)]
#[proc_macro]
pub fn lower_case(input: TokenStream) -> TokenStream {
    proc_macro::TokenTree::from(proc_macro::Literal::string(&input.to_string().to_ascii_lowercase())).into()
}
