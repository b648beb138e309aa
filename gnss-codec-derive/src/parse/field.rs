//! The attributes and the type of a field.

use syn::parse::{Parse, ParseStream};
use syn::punctuated::Punctuated;
use syn::{Attribute, GenericArgument, Ident, LitStr, PathArguments, Token, Type};

use super::{attributes, doc, entries, inside, is_word, list, string, unbounded, value, whole_numbers, within};
use crate::errors::Errors;
use crate::model::{Alias, By, Case, DataField, Field, FieldAttrs, Given, Look, Meaning, Size};
use crate::number::{Number, Range};

/// The attributes of a field: those that take a value, and then the flags.
const ATTRIBUTES: &[&str] = &[
    "bits",
    "count",
    "characters",
    "mask",
    "slots",
    "swap_over",
    "other_bits",
    "then_sub",
    "count_in",
    "cosines",
    "sines",
    "sized_by",
    "tag",
    "invalid",
    "scale",
    "offset",
    "typical",
    "unit",
    "form",
    "sign",
    "then",
    "suffix",
    "empty",
    "like",
    "scaled",
    "count_before",
    "same_as",
    "only",
    "instead",
    "default",
    "unset",
    "aliases",
    "applied_by",
    "must_have",
    "allow",
    "by",
    "settings",
    "after_semicolon",
    "sign_magnitude",
    "swap_bytes",
    "key",
    "satellites",
    "cells",
    "variant",
    "reserved",
    "trailing",
    "rest",
    "alone",
    "quoted",
    "required",
    "open",
    "selector",
];

fn word(input: ParseStream<'_>, sound: impl Fn(&str) -> bool, wanted: &str) -> syn::Result<String> {
    let literal: LitStr = value(input)?;
    Some(literal.value())
        .filter(|text| is_word(text) && sound(text))
        .ok_or_else(|| syn::Error::new(literal.span(), format!("expected {wanted}")))
}

fn scale(input: ParseStream<'_>) -> syn::Result<Number> {
    let scale: Number = input.parse()?;
    if scale.mantissa <= 0 || scale.pow10.abs() > 22 {
        return Err(syn::Error::new(scale.span, "a scale is positive, and has at most 22 decimals"));
    }
    Ok(scale)
}

fn numbers(input: ParseStream<'_>) -> syn::Result<(u16, u16)> {
    let Range(first, last) = input.parse()?;
    Ok((within(&first, 0..=u16::MAX)?, within(&last, 0..=u16::MAX)?))
}

impl Parse for Case {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let when = Punctuated::<Ident, Token![|]>::parse_separated_nonempty(input)?.into_iter().collect();
        input.parse::<Token![=>]>()?;
        let name: Ident = input.parse()?;
        let meaning = match name.to_string().as_str() {
            "allow" => Meaning::Allow(list(input)?),
            "scale" => Meaning::Scale(inside(input, scale)?),
            "names" => Meaning::Names(inside(input, syn::Path::parse)?),
            _ => return Err(syn::Error::new(name.span(), "expected `scale(..)`, `allow(..)` or `names(..)`")),
        };
        Ok(Self { when, meaning })
    }
}

impl Parse for Alias {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let name = match input.parse::<Option<syn::LitInt>>()? {
            Some(number) => number.base10_parse::<u64>()?.to_string(),
            None => <Ident as syn::ext::IdentExt>::parse_any(input)?.to_string(),
        };
        Ok(Self { name, value: value(input)? })
    }
}

/// Reads `key, shift = 28, bytes(1, 2, 4, 8)`.
fn size_table(input: ParseStream<'_>) -> syn::Result<Size> {
    let field: Ident = input.parse()?;
    let word = |wanted: &str| {
        input.parse::<Token![,]>()?;
        let word: Ident = input.parse()?;
        if word == wanted { Ok(()) } else { Err(syn::Error::new(word.span(), format!("expected `{wanted}`"))) }
    };
    let shift = word("shift").and_then(|()| within(&value(input)?, 0..=63))?;
    let bytes: Vec<u8> = word("bytes").and_then(|()| whole_numbers(input, 1..=8))?;
    if !bytes.len().is_power_of_two() {
        return Err(syn::Error::new(field.span(), "give a size for each value of the bits: 2, 4, 8 or more sizes"));
    }
    Ok(Size::Table { field, shift, bytes })
}

fn entry(attrs: &mut FieldAttrs, name: &Ident, input: ParseStream<'_>) -> syn::Result<()> {
    let letters = |text: &str| text.bytes().all(|byte| byte.is_ascii_uppercase());
    let is_letter = |text: &str| matches!(text.as_bytes(), [letter] if letter.is_ascii_alphabetic());
    match name.to_string().as_str() {
        "bits" => attrs.bits = within(&value(input)?, 1..=64)?,
        "count" => attrs.count = within(&value(input)?, 1..=32)?,
        "characters" => attrs.characters = within(&value(input)?, 1..=16)?,
        "mask" => attrs.mask = within(&value(input)?, 1..=64)?,
        "slots" => attrs.slots = within(&value(input)?, 1..=255)?,
        "swap_over" => attrs.swap_over = within(&value(input)?, 1..=u16::MAX)?,
        "other_bits" => attrs.other_bits = within(&value(input)?, 1..=32)?,
        "then_sub" => attrs.then_sub = within(&value(input)?, 1..=16)?,
        "count_in" => attrs.size = Some(Size::CountIn(value(input)?)),
        word @ ("cosines" | "sines") => {
            let refusal = |_| syn::Error::new(name.span(), "expected the fields of the degree and of the order");
            let [degree, order] = list::<Ident>(input)?.try_into().map_err(refusal)?;
            attrs.size = Some(Size::Harmonics { sine: word == "sines", degree, order });
        }
        "sized_by" => attrs.size = Some(inside(input, size_table)?),
        "tag" => attrs.tag = word(input, is_letter, "one letter, such as \"s\"")?.as_bytes()[0],
        "invalid" => attrs.invalid = Some(within(&value(input)?, i64::MIN.into()..=u64::MAX.into())?),
        "scale" => attrs.scale = Some(input.parse::<Token![=]>().and_then(|_| scale(input))?),
        "offset" => attrs.offset = Some(value(input)?),
        "typical" => attrs.typical = Some(value(input)?),
        "unit" => attrs.unit = string(input)?,
        "form" => attrs.form = Some(value(input)?),
        "sign" => attrs.sign.copy_from_slice(
            word(input, |text| text.len() == 2 && letters(text), "two capitals, such as \"EW\"")?.as_bytes(),
        ),
        "then" => attrs.then = word(input, is_letter, "one letter, such as \"M\"")?,
        "suffix" => attrs.suffix = word(input, |text| text.starts_with(char::is_alphabetic), "a word, such as \"Hz\"")?,
        "empty" => attrs.empty = word(input, |_| true, "a word, such as \"NONE\"")?,
        "like" | "scaled" => attrs.data = Some(value(input)?),
        "count_before" => attrs.count_before = Some(value(input)?),
        "same_as" => attrs.same_as = Some(value(input)?),
        "only" => attrs.only = Some(inside(input, numbers)?),
        "instead" => {
            attrs.instead = Some(inside(input, |input| {
                let (first, last) = numbers(input)?;
                input.parse::<Token![=>]>()?;
                Ok((first, last, input.parse()?))
            })?);
        }
        "default" => attrs.default = Some(value(input)?),
        "unset" => attrs.unset = Some(value(input)?),
        "aliases" => attrs.aliases = list(input)?,
        "applied_by" => {
            attrs.applied_by = Some(inside(input, |input| {
                let mask = input.parse()?;
                input.parse::<Token![,]>()?;
                Ok((mask, input.parse()?))
            })?);
        }
        "must_have" => attrs.must_have = Some(value(input)?),
        "settings" => attrs.settings = Some(value(input)?),
        "allow" => attrs.allow = Some(list(input)?),
        "by" => {
            attrs.by = Some(inside(input, |input| {
                let selector = input.parse()?;
                input.parse::<Token![,]>()?;
                Ok(By {
                    selector,
                    cases: Punctuated::<Case, Token![,]>::parse_terminated(input)?.into_iter().collect(),
                })
            })?);
        }
        // A flag says all by being given.
        _ => {}
    }
    Ok(())
}

/// The last name in a type's path, and its first type argument.
fn head(ty: &Type) -> (String, Option<&Type>) {
    let segment = match ty {
        Type::Group(group) => return head(&group.elem),
        Type::Array(_) => return ("[]".into(), None),
        Type::Path(path) => path.path.segments.last(),
        _ => None,
    };
    let argument = segment.and_then(|segment| match &segment.arguments {
        PathArguments::AngleBracketed(arguments) => match arguments.args.first() {
            Some(GenericArgument::Type(argument)) => Some(argument),
            _ => None,
        },
        _ => None,
    });
    (segment.map(|segment| segment.ident.to_string()).unwrap_or_default(), argument)
}

pub fn field(syntax: &syn::Field, errors: &Errors) -> Option<Field> {
    let mut attrs = FieldAttrs::default();
    attrs.given = attributes(&syntax.attrs, ATTRIBUTES, errors, &mut |name, input| entry(&mut attrs, name, input));
    unbounded::refuse(&syntax.ty, errors);
    let (optional, inner) = match head(&syntax.ty) {
        (name, Some(inner)) if name == "Option" => (true, inner),
        _ => (false, &syntax.ty),
    };
    let (name, argument) = head(inner);
    // A float's marker is declared as a number, and kept as its bits.
    attrs.invalid = attrs.invalid.map(|marker| match name.as_str() {
        "f32" => (marker as f32).to_bits().into(),
        "f64" => (marker as f64).to_bits().into(),
        _ => marker,
    });
    let look = match (name.as_str(), argument) {
        ("Decimal", _) => Look::Decimal,
        ("Latitude" | "Longitude", _) => Look::Coordinate,
        ("Text" | "Latin1", _) => Look::Text,
        ("List" | "Ragged", Some(item)) => Look::List(Box::new(item.clone())),
        ("[]", _) => Look::Array,
        // A refused type is checked as its replacement, so that attributes which suit that add no errors.
        _ => unbounded::replacement(inner).unwrap_or(Look::Other),
    };
    let (ident, vis, ty) = (syntax.ident.clone()?, syntax.vis.clone(), syntax.ty.clone());
    Some(Field { ident, vis, doc: doc(&syntax.attrs), ty, inner: inner.clone(), optional, look, attrs })
}

/// Reads lines such as `pub DF025: signed(bits = 38, scale = 0.0001, unit = "m");`.
pub fn data_fields(input: ParseStream<'_>, errors: &Errors) -> syn::Result<Vec<DataField>> {
    let mut fields = Vec::new();
    while !input.is_empty() {
        let (docs, vis, ident) = (Attribute::parse_outer(input)?, input.parse()?, input.parse()?);
        input.parse::<Token![:]>()?;
        let sign: Ident = input.parse()?;
        if sign != "signed" && sign != "unsigned" {
            errors.at(sign.span(), "expected `signed` or `unsigned`");
        }
        let (mut attrs, mut given) = (FieldAttrs::default(), Given::default());
        entries(inside(input, |input| input.parse())?, ATTRIBUTES, &mut given, errors, &mut |name, input| {
            entry(&mut attrs, name, input)
        });
        input.parse::<Token![;]>()?;
        let field = DataField { docs, vis, ident, signed: sign == "signed", attrs: FieldAttrs { given, ..attrs } };
        crate::validate::data_field(&field, errors);
        fields.push(field);
    }
    Ok(fields)
}
