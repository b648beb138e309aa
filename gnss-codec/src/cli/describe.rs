//! Fields and values in words for people.

use std::fmt;

use serde::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

use crate::__private::{Field, Kind, Limits, Name, Style};
use crate::Schema;
use crate::prelude::*;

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

fn allowed(field: &Field, number: u16) -> String {
    let unit = field.data_in(number).unit;
    let in_unit = |words: &str| if unit.is_empty() { words.into() } else { format!("{words} ({unit})") };
    let aliases = if field.aliases.is_empty() { String::new() } else { format!("; or {}", names(field.aliases)) };
    match (field.shape.kind, Limits::of(field, number, None)) {
        (Kind::Integer(kind), _) if kind.style == Style::Flags => {
            format!("none, or any of {}{aliases}", names(kind.names))
        }
        (Kind::Integer(kind), _) if !kind.names.is_empty() => format!("one of {}{aliases}", names(kind.names)),
        (Kind::Integer(kind), _) if kind.style == Style::Bool => "true or false".into(),
        (Kind::List { .. } | Kind::Array { .. }, Some(limits)) => format!("a JSON list, each {limits}"),
        (Kind::List { .. } | Kind::Array { .. }, None) => in_unit("a JSON list"),
        (_, Some(limits)) => limits.to_string(),
        (Kind::Time, _) => "hh:mm:ss.sss".into(),
        (Kind::Date, _) => "yyyy-mm-dd".into(),
        (Kind::Text { capacity, .. }, _) => format!("text of up to {capacity} bytes"),
        _ => in_unit("a number"),
    }
}

/// The names of some values of a field.
fn names_where(field: &Field, test: impl Fn(u64) -> bool) -> String {
    let names = field.shape.names().iter().filter(|name| test(name.bits));
    names.map(|name| name.name).collect::<Vec<_>>().join(", ")
}

/// When a field may be left out.
fn need(field: &Field, siblings: &[&Field]) -> String {
    let mask =
        field.applied_by.and_then(|(mask, flag)| Some((siblings.iter().find(|other| other.name == mask)?, flag)));
    match mask {
        _ if field.shape.optional && !field.rule.required || field.has_default => "; optional".into(),
        Some((mask, flag)) => format!("; needed when {} has {}", mask.name, names_where(mask, |bits| bits & flag != 0)),
        None => String::new(),
    }
}

fn list(prefix: &str, fields: &[&'static Field], number: u16, out: &mut String) {
    let selector = fields.iter().find(|field| field.selector);
    for field in fields.iter().filter(|field| !field.reserved) {
        if let Kind::Group(inner) = field.shape.kind {
            list(&format!("{prefix}{}.", field.name), &inner.iter().collect::<Vec<_>>(), number, out);
            continue;
        }
        let (values, need) = (allowed(field, number), need(field, fields));
        *out += &format!("  {prefix}{}: {values}{need}\n      {}\n", field.name, field.doc.replace('\n', " "));
        for (case, selector) in field.cases.iter().filter_map(|case| Some((case, selector?))) {
            let when = names_where(selector, |bits| case.when.contains(&bits));
            let limits = Limits::of(field, number, case.when.first().copied()).filter(|_| case.names.is_empty());
            let values = limits.map_or_else(|| names(case.names), |limits| limits.to_string());
            *out += &format!("      with {} {when}: {values}\n", selector.name);
        }
    }
}

/// A message's fields with their allowed values.
pub fn fields(schema: &Schema) -> String {
    let mut out = String::new();
    list("", &schema.fields().map(|(_, field)| field).collect::<Vec<_>>(), schema.id.number(), &mut out);
    if out.is_empty() {
        format!("{} has no fields\n", schema.name())
    } else {
        format!("The fields of {}:\n{out}", schema.name())
    }
}
