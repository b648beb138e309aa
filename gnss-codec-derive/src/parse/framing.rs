//! The declarations of `framings!`.

use syn::parse::ParseStream;
use syn::{Attribute, Ident, LitStr, Token};

use super::container::{ADDRESS_RULE, is_address};
use super::{choice, entries, inside, list, protocol, value, whole_numbers, within};
use crate::errors::Errors;
use crate::model::{Algorithm, Framing, FramingAttrs, Given};

/// The attributes of a text framing: those that take a value, and then the flags.
const TEXT_ATTRIBUTES: &[&str] = &[
    "protocol",
    "checksum",
    "start",
    "end",
    "command_checksum",
    "max_command_len",
    "max_len",
    "covers",
    "addresses",
    "first_field",
    "no_start",
    "quotes",
    "no_address",
    "spaces_separate",
    "hex_prefix",
    "spare_comma",
];
/// The same for a binary framing.
const BINARY_ATTRIBUTES: &[&str] = &[
    "protocol",
    "checksum",
    "sync",
    "end",
    "header",
    "payload_id",
    "sub_id",
    "subs_named",
    "bit_order",
    "covers",
    "length_counts",
    "align",
    "max_payload",
    "big_endian",
    "little_endian",
];

/// Reads `name = value` pairs and flags, which may repeat.
fn pairs(input: ParseStream<'_>, mut entry: impl FnMut(Ident, ParseStream<'_>) -> syn::Result<()>) -> syn::Result<()> {
    inside(input, |input| {
        while !input.is_empty() {
            entry(input.parse()?, input)?;
            if !input.is_empty() {
                input.parse::<Token![,]>()?;
            }
        }
        Ok(())
    })
}

/// Reads `(width = 15)`.
fn byte_sum(input: ParseStream<'_>) -> syn::Result<Algorithm> {
    inside(input, |input| {
        let name: Ident = input.parse()?;
        if name != "width" {
            return Err(syn::Error::new(name.span(), "expected `width`"));
        }
        Ok(Algorithm::ByteSum { width: within(&value(input)?, 8..=32)? })
    })
}

fn addresses(input: ParseStream<'_>) -> syn::Result<Vec<String>> {
    let checked = |literal: LitStr| {
        let refusal = || syn::Error::new(literal.span(), ADDRESS_RULE);
        Some(literal.value()).filter(|name| is_address(name)).ok_or_else(refusal)
    };
    list(input)?.into_iter().map(checked).collect()
}

fn algorithm(input: ParseStream<'_>) -> syn::Result<Algorithm> {
    let span = input.span();
    match choice(input, &["xor", "fletcher8", "word_sum", "byte_sum", "crc"])?.as_str() {
        "xor" => return Ok(Algorithm::Xor),
        "fletcher8" => return Ok(Algorithm::Fletcher8),
        "word_sum" => return Ok(Algorithm::WordSum),
        "byte_sum" => return byte_sum(input),
        _ => {}
    }
    let (mut width, mut poly, mut init, mut reflect, mut xor_out) = (0, 0, 0, false, 0);
    pairs(input, |name, input| {
        match name.to_string().as_str() {
            "width" => width = within(&value(input)?, 8..=32)?,
            "poly" => poly = within(&value(input)?, 1..=u32::MAX)?,
            "init" => init = within(&value(input)?, 0..=u32::MAX)?,
            "xor_out" => xor_out = within(&value(input)?, 0..=u32::MAX)?,
            "reflect" => reflect = true,
            _ => return Err(syn::Error::new(name.span(), "expected `width`, `poly`, `init`, `reflect` or `xor_out`")),
        }
        Ok(())
    })?;
    if width == 0 || poly == 0 || u64::from(poly) >> width != 0 {
        return Err(syn::Error::new(
            span,
            "a CRC needs a `width`, and a `poly` of that width without its highest term",
        ));
    }
    if u64::from(init | xor_out) >> width != 0 {
        return Err(syn::Error::new(span, "`init` and `xor_out` must fit the CRC's `width`"));
    }
    Ok(Algorithm::Crc { width, poly, init, reflect, xor_out })
}

fn character(input: ParseStream<'_>) -> syn::Result<Vec<u8>> {
    let literal: LitStr = value(input)?;
    let is_sound =
        |text: &Vec<u8>| matches!(text[..], [byte] if byte.is_ascii_punctuation() && !b",*_".contains(&byte));
    let refusal = || syn::Error::new(literal.span(), "expected one mark of punctuation, such as \"$\"");
    Some(literal.value().into_bytes()).filter(is_sound).ok_or_else(refusal)
}

fn text_entry(attrs: &mut FramingAttrs, name: &str, input: ParseStream<'_>) -> syn::Result<()> {
    match name {
        "start" => attrs.start = character(input)?,
        "end" => attrs.end = character(input)?,
        "command_checksum" => attrs.command_checksum = Some(choice(input, &["required", "optional", "omitted"])?),
        "max_command_len" => attrs.max_command_len = Some(within(&value(input)?, 8..=1024)?),
        "max_len" => attrs.max_len = Some(within(&value(input)?, 256..=8192)?),
        "covers" => attrs.covers = choice(input, &["frame", "body"])?,
        "addresses" => attrs.addresses = addresses(input)?,
        "first_field" => attrs.first_field = Some(choice(input, &["word", "number"])?),
        // A flag says all by being given.
        _ => {}
    }
    Ok(())
}

fn binary_entry(attrs: &mut FramingAttrs, name: &str, input: ParseStream<'_>) -> syn::Result<()> {
    match name {
        "sync" => attrs.start = whole_numbers(input, 0..=255)?,
        "end" => attrs.end = whole_numbers(input, 0..=255)?,
        "header" => pairs(input, |part, input| {
            let most_bits = match part.to_string().as_str() {
                "length" | "id" | "reserved" => 16,
                "checksum" => 32,
                "fields" => 248,
                _ => {
                    return Err(syn::Error::new(
                        part.span(),
                        "expected `length`, `id`, `reserved`, `checksum` or `fields`",
                    ));
                }
            };
            within(&value(input)?, 1..=most_bits).map(|bits| attrs.header.push((part, bits)))
        })?,
        "payload_id" => attrs.payload_id = within(&value(input)?, 1..=16)?,
        "sub_id" => attrs.sub_id = within(&value(input)?, 1..=16)?,
        "subs_named" => attrs.subs_named = whole_numbers(input, 0..=65_535)?,
        "bit_order" => {
            attrs.highest_bit_first = Some(choice(input, &["highest_first", "lowest_first"])? == "highest_first")
        }
        "covers" => attrs.covers = choice(input, &["frame", "header", "payload"])?,
        "length_counts" => attrs.length_counts_frame = choice(input, &["payload", "frame"])? == "frame",
        "align" => attrs.align = Some(within(&value(input)?, 1..=8)?),
        "max_payload" => attrs.max_payload = within(&value(input)?, 1..=8190)?,
        // A flag says all by being given.
        _ => {}
    }
    Ok(())
}

/// Reads lines such as `pub NMEA: text(protocol = "nmea", start = "$", checksum = xor);`.
pub fn framings(input: ParseStream<'_>, errors: &Errors) -> syn::Result<Vec<Framing>> {
    let mut framings = Vec::new();
    while !input.is_empty() {
        let (docs, vis, ident) = (Attribute::parse_outer(input)?, input.parse()?, input.parse()?);
        input.parse::<Token![:]>()?;
        let kind: Ident = input.parse()?;
        if kind != "text" && kind != "binary" {
            return Err(syn::Error::new(kind.span(), "expected `text` or `binary`"));
        }
        let (mut attrs, mut given) = (FramingAttrs::default(), Given::default());
        let known = if kind == "text" { TEXT_ATTRIBUTES } else { BINARY_ATTRIBUTES };
        entries(inside(input, |input| input.parse())?, known, &mut given, errors, &mut |name, input| {
            match name.to_string().as_str() {
                "protocol" => attrs.protocol = protocol(input)?,
                "checksum" => attrs.algorithm = algorithm(input)?,
                name if kind == "text" => return text_entry(&mut attrs, name, input),
                name => return binary_entry(&mut attrs, name, input),
            }
            Ok(())
        });
        input.parse::<Token![;]>()?;
        framings.push(Framing { docs, vis, ident, is_text: kind == "text", given, attrs });
    }
    Ok(framings)
}
