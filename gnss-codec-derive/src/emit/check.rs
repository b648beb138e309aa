//! Checking a command against the manual.

use proc_macro2::TokenStream;
use quote::quote;

use super::all_of;
use super::schema::{is_applied, spans, when};
use crate::model::{Field, Meaning, Record};
use crate::number::Range;

fn in_words(field: &Field, ranges: &[Range]) -> String {
    let words: Vec<String> = ranges.iter().map(Range::to_string).collect();
    let list = match &words[..] {
        [] => return "no value".into(),
        [one] => one.clone(),
        [first @ .., last] => format!("{} or {last}", first.join(", ")),
    };
    format!("{list} {}", field.attrs.unit).trim_end().into()
}

/// What the manual allows in a field, in words, where its names do not say it.
pub fn allowed(field: &Field) -> Option<String> {
    match (&field.attrs.allow, field.attrs.must_have.as_ref().and_then(|path| path.segments.last())) {
        (Some(ranges), _) => Some(in_words(field, ranges)),
        (None, flag) => flag.map(|flag| format!("named flags that include {}", flag.ident.to_string().to_lowercase())),
    }
}

fn step(field: &Field, test: &TokenStream, allowed: &str, names: &TokenStream) -> TokenStream {
    let name = field.name();
    quote!(__p::passes(#test, &const { __p::Site { name: #name, allowed: #allowed, names: #names } }, fault))
}

fn field(record: &Record, index: usize, field: &Field) -> Vec<TokenStream> {
    let (Field { ident, attrs, .. }, no_names, mut steps) = (field, quote!(&[]), Vec::new());
    if let Some(unset) = &attrs.unset {
        let applied = is_applied(field).into_iter();
        let test = quote!(__p::given(!(#(#applied &&)* __p::Value::same(&self.#ident, &const { #unset }))));
        steps.push(step(field, &test, "", &no_names));
    }
    steps.push(quote!(__p::check::<Self, #index, _>(&self.#ident, fault)));
    if let Some(twin) = &attrs.same_as {
        let test = quote!(__p::allowed(__p::Value::same(&self.#ident, &self.#twin)));
        steps.push(step(field, &test, &format!("the same as {twin}"), &no_names));
    }
    let (Some(by), Some(Field { ident: selector, .. })) =
        (&attrs.by, record.fields.iter().find(|field| field.has("selector")))
    else {
        return steps;
    };
    for case in &by.cases {
        let step = match &case.meaning {
            Meaning::Scale(_) => continue,
            Meaning::Allow(ranges) => {
                let spans = spans(field, ranges);
                let test = quote!(__p::Value::check(&self.#ident, &const { __p::Rule { allow: __p::Some(#spans), ..__p::Rule::NEW } }));
                step(field, &test, &format!("{} with this {selector}", in_words(field, ranges)), &no_names)
            }
            Meaning::Names(code) => {
                let names = quote!(<#code as __p::Integer>::NAMES);
                step(field, &quote!(__p::check_named(&self.#ident, #names)), "", &names)
            }
        };
        let when = when(by, case);
        steps.push(quote!((!__p::selects(&self.#selector, #when) || #step)));
    }
    steps
}

/// An expression that says whether every field passes, and leaves the first error in `fault`.
pub fn steps(record: &Record) -> TokenStream {
    let fields = record.fields.iter().enumerate().filter(|(_, one)| !one.has("reserved"));
    all_of(fields.flat_map(|(index, one)| field(record, index, one)))
}
