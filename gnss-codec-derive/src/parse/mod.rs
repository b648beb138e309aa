//! From syntax to the model.

mod container;
mod field;
mod framing;
mod unbounded;

use std::fmt::Display;
use std::ops::RangeInclusive;

use proc_macro2::{TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream, Parser};
use syn::punctuated::Punctuated;
use syn::{Attribute, Expr, Ident, Lit, LitStr, Meta, Token};

pub use self::container::{group, message, set};
pub use self::field::data_fields;
pub use self::framing::framings;
use crate::errors::Errors;
use crate::model::Given;
use crate::number::Number;

/// Reads what follows an attribute's name. After a flag it reads nothing.
type Entry<'a> = &'a mut dyn FnMut(&Ident, ParseStream<'_>) -> syn::Result<()>;

/// The known name that `name` is a likely misspelling of.
fn nearest<'a>(name: &str, known: &[&'a str]) -> Option<&'a str> {
    let name = name.to_lowercase();
    // With more than one edit in three letters it is another word, and a suggestion would mislead.
    let most_edits = (name.len() / 3).max(1);
    let distances = known.iter().map(|known| (strsim::damerau_levenshtein(&name, known), *known));
    let (edits, nearest) = distances.min_by_key(|(edits, _)| *edits)?;
    (edits <= most_edits).then_some(nearest)
}

fn unknown_attribute(name: &Ident, known: &[&str]) -> syn::Error {
    let message = match nearest(&name.to_string(), known) {
        Some(nearest) => format!("unknown attribute `{name}`; did you mean `{nearest}`?"),
        None => format!("unknown attribute `{name}`"),
    };
    syn::Error::new(name.span(), message)
}

/// Reads comma-separated entries one by one, so that a mistake in one hides none in another.
///
/// Only the `known` names reach `entry`, so no attribute can work and yet be missing from the suggestions.
fn entries(tokens: TokenStream, known: &[&str], given: &mut Given, errors: &Errors, entry: Entry<'_>) {
    let tokens: Vec<TokenTree> = tokens.into_iter().collect();
    let is_comma = |token: &TokenTree| matches!(token, TokenTree::Punct(punct) if punct.as_char() == ',');
    for piece in tokens.split(is_comma).filter(|piece| !piece.is_empty()) {
        let parser = |input: ParseStream<'_>| {
            let name = Ident::parse_any(input)?;
            if !known.iter().any(|known| name == known) {
                return Err(unknown_attribute(&name, known));
            }
            // Running out of tokens has no place of its own.
            let placed = |error: syn::Error| {
                if piece.len() < 3 && input.is_empty() { syn::Error::new(name.span(), error) } else { error }
            };
            entry(&name, input).map_err(placed)?;
            if name != "example" && given.has(&name.to_string()) {
                return Err(syn::Error::new(name.span(), format!("`{name}` is given twice")));
            }
            given.0.push(name);
            Ok(())
        };
        errors.keep(parser.parse2(piece.iter().cloned().collect()));
    }
}

fn attributes(attrs: &[Attribute], known: &[&str], errors: &Errors, entry: Entry<'_>) -> Given {
    let mut given = Given::default();
    for attr in attrs.iter().filter(|attr| attr.path().is_ident("gnss")) {
        if let Some(list) = errors.keep(attr.meta.require_list()) {
            entries(list.tokens.clone(), known, &mut given, errors, entry);
        }
    }
    given
}

fn value<T: Parse>(input: ParseStream<'_>) -> syn::Result<T> {
    input.parse::<Token![=]>()?;
    input.parse()
}

fn string(input: ParseStream<'_>) -> syn::Result<String> {
    value(input).map(|literal: LitStr| literal.value())
}

fn list<T: Parse>(input: ParseStream<'_>) -> syn::Result<Vec<T>> {
    let content;
    syn::parenthesized!(content in input);
    Ok(Punctuated::<T, Token![,]>::parse_terminated(&content)?.into_iter().collect())
}

fn within<T: TryFrom<i128> + PartialOrd + Display>(number: &Number, range: RangeInclusive<T>) -> syn::Result<T> {
    let whole = number.whole().and_then(|whole| T::try_from(whole).ok()).filter(|whole| range.contains(whole));
    whole.ok_or_else(|| {
        syn::Error::new(number.span, format!("expected a whole number from {} to {}", range.start(), range.end()))
    })
}

/// Whether text can stand as one field of a sentence.
fn is_word(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_graphic() && !b"$*,#".contains(&byte))
}

/// The text of a literal, or of `concat!` and `stringify!` around literals, as macros write docs.
fn text_of(expr: &Expr) -> Option<String> {
    match expr {
        Expr::Lit(syn::ExprLit { lit: Lit::Str(text), .. }) => Some(text.value()),
        Expr::Group(group) => text_of(&group.expr),
        Expr::Macro(call) if call.mac.path.is_ident("stringify") => Some(call.mac.tokens.to_string()),
        Expr::Macro(call) if call.mac.path.is_ident("concat") => call
            .mac
            .parse_body_with(Punctuated::<Expr, Token![,]>::parse_terminated)
            .ok()?
            .iter()
            .map(text_of)
            .collect(),
        _ => None,
    }
}

/// A doc comment up to its first example or heading, with one line for each paragraph.
fn doc(attrs: &[Attribute]) -> String {
    let lines = attrs.iter().filter(|attr| attr.path().is_ident("doc")).filter_map(|attr| match &attr.meta {
        Meta::NameValue(pair) => text_of(&pair.value).map(|text| text.trim().to_owned()),
        _ => None,
    });
    let lines: Vec<String> = lines.take_while(|line| !line.starts_with("```") && !line.starts_with("# ")).collect();
    let paragraphs = lines.split(String::is_empty).filter(|lines| !lines.is_empty()).map(|lines| lines.join(" "));
    paragraphs.collect::<Vec<_>>().join("\n").replace("[`", "`").replace("`]", "`")
}

fn inside<T>(input: ParseStream<'_>, read: impl FnOnce(ParseStream<'_>) -> syn::Result<T>) -> syn::Result<T> {
    let content;
    syn::parenthesized!(content in input);
    read(&content)
}

/// One of these words.
fn choice(input: ParseStream<'_>, words: &[&str]) -> syn::Result<String> {
    let word: Ident = value(input)?;
    let refusal = || syn::Error::new(word.span(), format!("expected one of `{}`", words.join("`, `")));
    Some(word.to_string()).filter(|word| words.contains(&word.as_str())).ok_or_else(refusal)
}

/// The name of a protocol, which becomes a folder of vectors and part of a C identifier.
fn protocol(input: ParseStream<'_>) -> syn::Result<String> {
    let literal: LitStr = value(input)?;
    let is_sound = |name: &String| {
        (1..=32).contains(&name.len()) && name.bytes().all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'_'))
    };
    let refusal = || syn::Error::new(literal.span(), "a protocol is 1 to 32 small letters, digits and `_`");
    Some(literal.value()).filter(is_sound).ok_or_else(refusal)
}

fn whole_numbers<T: TryFrom<i128> + PartialOrd + Display + Clone>(
    input: ParseStream<'_>,
    range: RangeInclusive<T>,
) -> syn::Result<Vec<T>> {
    list::<Number>(input)?.iter().map(|number| within(number, range.clone())).collect()
}
