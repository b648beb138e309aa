//! Fields in words for people.

use crate::__private::{Field, Kind, Limits, Name, Style};
use crate::prelude::*;
use crate::{Schema, Setting};

fn names(names: &[Name]) -> String {
    names.iter().map(|name| name.name).collect::<Vec<_>>().join(", ")
}

fn allowed(field: &Field, number: u16) -> String {
    let unit = field.data_in(number).unit;
    let in_unit = |words: &str| if unit.is_empty() { words.into() } else { format!("{words} ({unit})") };
    let aliases = if field.aliases.is_empty() { String::new() } else { format!("; or {}", names(field.aliases)) };
    let kind = match field.shape.kind {
        Kind::List { capacity: 1, item, .. } if !item.names().is_empty() => item.kind,
        kind => kind,
    };
    match (kind, Limits::of(field, number, None)) {
        (Kind::List { item, .. }, _) if !field.settings.is_empty() => match item.kind {
            Kind::Group(_) => "a JSON list; or give each setting as NAME=VALUE or KEY=VALUE".into(),
            _ => "the names or the keys of settings, between commas".into(),
        },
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

/// Lists a message's fields with the values that each may have, for people. The layout may change.
pub fn describe(schema: &Schema) -> String {
    let mut out = String::new();
    list("", &schema.fields().map(|(_, field)| field).collect::<Vec<_>>(), schema.id.number(), &mut out);
    if out.is_empty() {
        format!("{} has no fields\n", schema.name())
    } else {
        format!("The fields of {}:\n{out}", schema.name())
    }
}

/// Lists the settings that a message can hold by name, with the values of each. Most messages have none.
pub fn describe_settings(schema: &Schema) -> String {
    let line = |setting: &Setting| {
        let values = allowed(&setting.field, 0);
        format!("  {} ({:#010x}): {values}\n      {}\n", setting.name(), setting.key(), setting.doc())
    };
    let lines: String = schema.fields().flat_map(|(_, field)| field.settings).map(line).collect();
    if lines.is_empty() { lines } else { format!("Its settings:\n{lines}") }
}
