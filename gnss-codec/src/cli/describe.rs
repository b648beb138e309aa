//! Fields and values in words for people.

use std::fmt;

use serde::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

use crate::__private::{Field, Kind, Name, Span, Style};
use crate::prelude::*;
use crate::{Decimal, Schema};

/// The entries of a JSON object, in their order.
struct Entries<'a>(Vec<(&'a str, &'a RawValue)>);

impl<'de> Visitor<'de> for Entries<'de> {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<Self, A::Error> {
        while let Some(entry) = map.next_entry()? {
            self.0.push(entry);
        }
        Ok(self)
    }
}

impl<'de> Deserialize<'de> for Entries<'de> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Self(Vec::new()))
    }
}

fn value(json: &str) -> String {
    let is_plain = |text: &str| {
        !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"_-:.".contains(&byte))
    };
    match json.as_bytes() {
        [b'{', ..] => format!("({})", pairs(json).trim_start()),
        [b'[', ..] => {
            let items: Vec<&RawValue> = serde_json::from_str(json).unwrap_or_default();
            format!("[{}]", items.iter().map(|item| value(item.get())).collect::<Vec<_>>().join(" "))
        }
        [b'"', .., b'"'] if is_plain(&json[1..json.len() - 1]) => json[1..json.len() - 1].into(),
        _ => json
            .chars()
            .map(|letter| if letter.is_control() { letter.escape_unicode().to_string() } else { letter.into() })
            .collect(),
    }
}

/// A JSON object as ` name=value` pairs, without those that are absent.
pub fn pairs(object: &str) -> String {
    let entries = serde_json::from_str(object).map_or_else(|_| Vec::new(), |Entries(entries)| entries);
    entries
        .iter()
        .filter(|(_, json)| json.get() != "null")
        .map(|(name, json)| format!(" {name}={}", value(json.get())))
        .collect()
}

fn names(names: &[Name]) -> String {
    names.iter().map(|name| name.name).collect::<Vec<_>>().join(", ")
}

fn spans(field: &Field, spans: &[Span]) -> String {
    let limit = |raw: i64, decimals: u8| match (field.data.scale, Decimal::try_new(raw, decimals)) {
        (Some(scale), _) => scale.apply(raw as f64).to_string(),
        (None, exact) => exact.map_or_else(|_| raw.to_string(), |exact| exact.to_string()),
    };
    let words = spans.iter().map(|span| match [span.min, span.max].map(|raw| limit(raw, span.decimals)) {
        [min, max] if min == max => min,
        [min, max] => format!("{min} to {max}"),
    });
    if spans.is_empty() { "no value".into() } else { words.collect::<Vec<_>>().join(", ") }
}

fn allowed(field: &Field) -> String {
    let kind = match (field.shape.kind, field.rule.allow) {
        (Kind::Integer(kind), _) if kind.style == Style::Flags => format!("any of {}", names(kind.names)),
        (Kind::Integer(kind), _) if !kind.names.is_empty() => format!("one of {}", names(kind.names)),
        (Kind::List { .. } | Kind::Array { .. }, _) => "a JSON list".into(),
        (_, Some(allow)) => spans(field, allow),
        (Kind::Integer(kind), _) if kind.style == Style::Bool => "true or false".into(),
        (Kind::Integer(_), _) if !field.is_scaled() => "a whole number".into(),
        (Kind::Latitude | Kind::Longitude, _) => "signed degrees".into(),
        (Kind::Time, _) => "hh:mm:ss.sss".into(),
        (Kind::Date, _) => "yyyy-mm-dd".into(),
        (Kind::Text { capacity, .. }, _) => format!("text of up to {capacity} bytes"),
        _ => "a number".into(),
    };
    let unit = if field.data.unit.is_empty() { String::new() } else { format!(" ({})", field.data.unit) };
    let optional = field.shape.optional && !field.rule.required || field.has_default;
    format!("{kind}{unit}{}", if optional { "; optional" } else { "" })
}

fn list(prefix: &str, fields: &[&'static Field], out: &mut String) {
    let selector = fields.iter().find(|field| field.selector);
    for field in fields.iter().filter(|field| !field.reserved) {
        if let Kind::Group(inner) = field.shape.kind {
            list(&format!("{prefix}{}.", field.name), &inner.iter().collect::<Vec<_>>(), out);
            continue;
        }
        *out += &format!("  {prefix}{}: {}\n      {}\n", field.name, allowed(field), field.doc.replace('\n', " "));
        for (case, selector) in
            field.cases.iter().filter(|case| case.scale.is_none()).filter_map(|case| Some((case, selector?)))
        {
            let when: Vec<_> = selector
                .shape
                .names()
                .iter()
                .filter(|name| case.when.contains(&name.bits))
                .map(|name| name.name)
                .collect();
            let values = case.allow.map_or_else(|| names(case.names), |allow| spans(field, allow));
            *out += &format!("      with {} {}: {values}\n", selector.name, when.join(", "));
        }
    }
}

/// A message's fields with their allowed values.
pub fn fields(schema: &Schema) -> String {
    let mut out = String::new();
    list("", &schema.fields().map(|(_, field)| field).collect::<Vec<_>>(), &mut out);
    if out.is_empty() {
        format!("{} has no fields\n", schema.name())
    } else {
        format!("The fields of {}:\n{out}", schema.name())
    }
}
