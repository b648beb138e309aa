//! Checking a command against the manual.

use proc_macro2::TokenStream;
use quote::quote;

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

fn refusal(field: &Field, test: &TokenStream, allowed: &str, names: &TokenStream) -> TokenStream {
    let name = field.name();
    quote! {
        if let __p::Err(error) = #test {
            return __p::Err(__p::at(error, &const { __p::Site { name: #name, allowed: #allowed, names: #names } }));
        }
    }
}

fn field(record: &Record, index: usize, field: &Field) -> TokenStream {
    let (Field { ident, attrs, .. }, no_names) = (field, quote!(&[]));
    let allowed = match (&attrs.allow, attrs.must_have.as_ref().and_then(|path| path.segments.last())) {
        (Some(ranges), _) => in_words(field, ranges),
        (None, Some(flag)) => format!("named flags that include {}", flag.ident.to_string().to_lowercase()),
        (None, None) => String::new(),
    };
    let test = quote!(__p::Value::check(&self.#ident, &const { __FIELDS[#index].rule }));
    let mut checks = TokenStream::new();
    if let Some(unset) = &attrs.unset {
        let (applied, site) = (is_applied(field).into_iter(), super::site(field));
        checks = quote! {
            if #(#applied &&)* __p::Value::same(&self.#ident, &const { #unset }) {
                return __p::Err(__p::fail(__p::ErrorCode::Missing, #site));
            }
        };
    }
    checks.extend(refusal(field, &test, &allowed, &quote!(__FIELDS[#index].shape.names())));
    if let Some(twin) = &attrs.same_as {
        let test = quote!(__p::allowed(__p::Value::same(&self.#ident, &self.#twin)));
        checks.extend(refusal(field, &test, &format!("the same as {twin}"), &no_names));
    }
    let (Some(by), Some(Field { ident: selector, .. })) =
        (&attrs.by, record.fields.iter().find(|field| field.has("selector")))
    else {
        return checks;
    };
    for case in &by.cases {
        let refusal = match &case.meaning {
            Meaning::Scale(_) => continue,
            Meaning::Allow(ranges) => {
                let spans = spans(field, ranges);
                let test = quote!(__p::Value::check(&self.#ident, &const { __p::Rule { allow: __p::Some(#spans), ..__p::Rule::NEW } }));
                refusal(field, &test, &format!("{} with this {selector}", in_words(field, ranges)), &no_names)
            }
            Meaning::Names(code) => {
                let names = quote!(<#code as __p::Integer>::NAMES);
                refusal(field, &quote!(__p::check_named(&self.#ident, #names)), "", &names)
            }
        };
        let when = when(by, case);
        checks.extend(quote!(if __p::selects(&self.#selector, #when) { #refusal }));
    }
    checks
}

pub fn body(record: &Record, end: &TokenStream) -> TokenStream {
    let fields = record
        .fields
        .iter()
        .enumerate()
        .filter(|(_, one)| !one.has("reserved"))
        .map(|(index, one)| field(record, index, one));
    quote!(#(#fields)* #end)
}
