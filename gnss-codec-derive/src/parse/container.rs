//! The attributes of a struct or an enum.

use proc_macro2::Span;
use syn::parse::ParseStream;
use syn::spanned::Spanned;
use syn::{Data, DataEnum, DeriveInput, Fields, Ident, LitStr};

use super::field::field;
use super::{Entry, attributes, doc, inside, is_word, list, protocol, string, value, whole_numbers, within};
use crate::errors::Errors;
use crate::model::{Address, Field, FramingRef, Message, Pattern, Record, Set};
use crate::number::{Number, Range};

/// The attributes that both messages and groups have.
const SIZE_ATTRIBUTES: &[&str] = &["size", "size_bits"];
/// The other attributes of a group, which are all flags.
const GROUP_ATTRIBUTES: &[&str] = &["text", "binary", "ragged", "serde"];
/// The other attributes of a message: those that take a value, and then the flags.
const MESSAGE_ATTRIBUTES: &[&str] = &[
    "nmea",
    "pcas",
    "unicore",
    "ucchip",
    "casic",
    "rtcm",
    "address",
    "id",
    "ids",
    "framing",
    "protocol",
    "sub",
    "subs",
    "lengths",
    "name",
    "replies",
    "answered_by",
    "source",
    "products",
    "example",
    "checksum",
    "min_fields",
    "command",
    "setting",
    "query",
    "closing_comma",
    "sum_word",
    "cold",
    "no_test",
];
/// The attributes of an enum of messages. Its variants have none.
const SET_ATTRIBUTES: &[&str] = &["within", "also", "only_own_framings", "__prebuilt", "__built_in"];

fn refuse_generics(input: &DeriveInput, errors: &Errors) {
    if !input.generics.params.is_empty() {
        errors.at(input.generics.span(), "a declaration cannot be generic: its layout goes into the schema");
    }
}

/// Reads a struct. `entry` reads the attributes in `own`, which only this kind of struct has.
fn record(input: &DeriveInput, own: &[&str], errors: &Errors, entry: Entry<'_>) -> Option<Record> {
    refuse_generics(input, errors);
    let mut size_bits = None;
    let known = [own, SIZE_ATTRIBUTES].concat();
    let given = attributes(&input.attrs, &known, errors, &mut |name, input| {
        if name != "size" && name != "size_bits" {
            return entry(name, input);
        }
        let size: Number = value(input)?;
        size_bits = Some((within(&size, 0..=32_768)? * if name == "size" { 8 } else { 1 }, size.span));
        Ok(())
    });
    let Data::Struct(syn::DataStruct { fields: Fields::Named(fields), .. }) = &input.data else {
        errors.at(input.ident.span(), "expected a struct with named fields");
        return None;
    };
    let fields = fields.named.iter().filter_map(|syntax| field(syntax, errors)).collect();
    Some(Record {
        ident: input.ident.clone(),
        vis: input.vis.clone(),
        doc: doc(&input.attrs),
        given,
        size_bits,
        fields,
    })
}

pub fn group(input: &DeriveInput, errors: &Errors) -> Option<Record> {
    record(input, GROUP_ATTRIBUTES, errors, &mut |_, _| Ok(()))
}

pub const ADDRESS_RULE: &str = "an address is 2 to 32 letters and digits, and starts with a letter";

pub fn is_address(name: &str) -> bool {
    (2..=32).contains(&name.len())
        && name.starts_with(|first: char| first.is_ascii_alphabetic())
        && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
}

/// `starts` are the characters that it may start with; with none, any that its framing has.
fn pattern(literal: &LitStr, starts: &str) -> syn::Result<Pattern> {
    let (text, bad) = (literal.value(), |message: &str| Err(syn::Error::new(literal.span(), message)));
    let is_start = |first: char| if starts.is_empty() { first.is_ascii_punctuation() } else { starts.contains(first) };
    let is_bare = starts.is_empty() && text.starts_with(|first: char| first.is_ascii_alphabetic());
    let Some(rest) = text.strip_prefix(is_start).or(is_bare.then_some(&text)) else {
        return bad("an address starts with its framing's character, such as `$`");
    };
    let (talker, rest) = rest.strip_prefix("--").map_or((false, rest), |rest| (true, rest));
    let mut keywords: Vec<Vec<String>> =
        rest.split(if is_bare { ' ' } else { ',' }).map(|words| words.split('|').map(String::from).collect()).collect();
    let names = keywords.remove(0);
    if (is_bare || text.len() > 1) && !names.iter().all(|name| is_address(name)) {
        return bad(ADDRESS_RULE);
    }
    if talker && (names.len() > 1 || names[0].len() != 3 || text.starts_with('#')) {
        return bad("`$--` takes one name of three letters, such as `$--GGA`");
    }
    if !keywords.iter().all(|words| words.iter().all(|word| is_word(word) && (words.len() == 1 || word.len() <= 8))) {
        return bad(
            "a keyword is printable ASCII without spaces, `$`, `*` or `#`; one of a choice has at most 8 letters",
        );
    }
    Ok(Pattern { start: if is_bare { 0 } else { text.as_bytes()[0] }, talker, names, keywords })
}

/// Reads an attribute that gives an address. That of a built-in protocol names its framing too.
fn address(name: &Ident, input: ParseStream<'_>) -> syn::Result<(Address, Span)> {
    let binary = |ids| Ok((Address::Binary { ids, subs: Vec::new(), lengths: None }, name.span()));
    let refusal = |expected: &str| Err(syn::Error::new(name.span(), format!("expected {expected}")));
    match name.to_string().as_str() {
        "casic" => match whole_numbers(input, 0..=255)? {
            ids if ids.len() == 2 => binary(vec![ids]),
            _ => refusal("`casic(CLASS, ID)`"),
        },
        "id" => match whole_numbers(input, 0..=65_535)? {
            ids if (1..=2).contains(&ids.len()) => binary(vec![ids]),
            _ => refusal("one id, or a class and an id"),
        },
        word @ ("rtcm" | "ids") => match whole_numbers(input, 0..=if word == "rtcm" { 4095 } else { 65_535 })? {
            ids if ids.is_empty() => refusal("a number"),
            ids => binary(ids.into_iter().map(|id| vec![id]).collect()),
        },
        word => {
            let literal: LitStr = value(input)?;
            Ok((Address::Text(pattern(&literal, if word == "address" { "" } else { "$#!" })?), literal.span()))
        }
    }
}

fn take(fields: &mut Vec<Field>, wanted: impl Fn(&Field) -> bool) -> Option<Field> {
    fields.iter().position(wanted).map(|index| fields.remove(index))
}

pub fn message(input: &DeriveInput, errors: &Errors) -> Option<Message> {
    let (mut addresses, mut sub_ids, mut type_name, mut checksum, mut min_fields) =
        (Vec::new(), Vec::new(), None, None, None);
    let (mut source, mut products, mut examples, mut tried) = (String::new(), String::new(), Vec::new(), false);
    let (mut framings, mut own_protocol, mut own_lengths) = (Vec::new(), None, None);
    let (mut replies, mut report) = (None, None);
    let mut record = record(input, MESSAGE_ATTRIBUTES, errors, &mut |name, input| {
        match name.to_string().as_str() {
            "nmea" | "pcas" | "unicore" | "ucchip" | "casic" | "rtcm" => {
                tried = true;
                framings.push((FramingRef::BuiltIn(name.clone()), name.span()));
                addresses.push(address(name, input)?);
            }
            "address" | "id" | "ids" => {
                tried = true;
                addresses.push(address(name, input)?);
            }
            "framing" => framings.push((FramingRef::Declared(value(input)?), name.span())),
            "protocol" => own_protocol = Some(protocol(input)?),
            "sub" => sub_ids = vec![within(&value(input)?, 0..=u16::MAX)?],
            "subs" => sub_ids = whole_numbers(input, 0..=65_535)?.into_iter().map(|sub: u32| sub as u16).collect(),
            "lengths" => {
                let Range(least, most) = inside(input, |input| input.parse())?;
                own_lengths = Some((within(&least, 0..=8190)?, within(&most, 0..=8190)?));
            }
            "name" => {
                let literal: LitStr = value(input)?;
                let sound = |text: &String| {
                    (1..=64).contains(&text.len())
                        && text.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_".contains(&byte))
                };
                let refusal = || syn::Error::new(literal.span(), "a name is 1 to 64 letters, digits, `-` and `_`");
                type_name = Some(Some(literal.value()).filter(sound).ok_or_else(refusal)?);
            }
            "replies" => replies = Some(value(input)?),
            "answered_by" => report = Some(value(input)?),
            "source" => source = string(input)?,
            "products" => products = string(input)?,
            "example" => examples.push(string(input)?),
            "checksum" => checksum = Some(value(input)?),
            "min_fields" => min_fields = Some(within(&value(input)?, 0..=1024)?),
            // A flag says all by being given.
            _ => {}
        }
        Ok(())
    })?;
    if let Some(span) = addresses.get(1).map(|(_, span)| span).or(framings.get(1).map(|(_, span)| span)) {
        errors.at(*span, "a message has one protocol");
    }
    if !tried {
        errors.at(
            input.ident.span(),
            "say what the message is, such as `#[gnss(nmea = \"$--GGA\")]` or `#[gnss(rtcm(1005))]`",
        );
    }
    let (mut address, address_span) = addresses.into_iter().next()?;
    let Some((framing, _)) = framings.into_iter().next() else {
        errors.at(address_span, "name the framing too, as in `framing = SKYTRAQ`");
        return None;
    };
    if let Address::Binary { subs, lengths, .. } = &mut address {
        (*subs, *lengths) = (sub_ids, own_lengths);
    }
    let spelling = take(&mut record.fields, |field| field.ident == "spelling").map(|field| field.ty);
    let talker = take(&mut record.fields, |field| field.ident == "talker");
    let (talker, usual_talker) = talker.map_or((None, None), |field| (Some(field.ty), field.attrs.default));
    let variant = take(&mut record.fields, |field| field.has("variant")).map(|field| (field.ident, field.ty));
    let name = type_name;
    Some(Message {
        record,
        framing,
        protocol: own_protocol,
        address,
        address_span,
        name,
        source,
        products,
        replies,
        report,
        examples,
        checksum,
        min_fields,
        spelling,
        talker,
        usual_talker,
        variant,
    })
}

pub fn set(input: &DeriveInput, data: &DataEnum, errors: &Errors) -> Set {
    refuse_generics(input, errors);
    let (mut within, mut also) = (None, Vec::new());
    let given = attributes(&input.attrs, SET_ATTRIBUTES, errors, &mut |name, input| {
        match name.to_string().as_str() {
            "within" => within = Some(value(input)?),
            "also" => also = list(input)?,
            _ => {}
        }
        Ok(())
    });
    let variants = data.variants.iter().filter_map(|variant| {
        attributes(&variant.attrs, &[], errors, &mut |_, _| Ok(()));
        match &variant.fields {
            Fields::Unnamed(fields) if fields.unnamed.len() == 1 => {
                Some((variant.ident.clone(), fields.unnamed[0].ty.clone()))
            }
            _ => {
                errors.at(
                    variant.ident.span(),
                    "a variant holds one message or one enum of messages, such as `Gga(Gga)`",
                );
                None
            }
        }
    });
    let only_own_framings = given.has("only_own_framings");
    Set {
        ident: input.ident.clone(),
        variants: variants.collect(),
        within,
        also,
        only_own_framings,
        is_prebuilt: given.has("__prebuilt"),
        is_built_in: given.has("__built_in"),
    }
}
