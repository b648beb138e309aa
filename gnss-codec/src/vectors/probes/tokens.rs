//! A sentence as its fields, so that a probe can change some.

use std::ops::Range;

use serde_json::Value;

use super::{ProbedField, items, text};
use crate::Framing;
use crate::prelude::*;
use crate::vectors::rejections::{body, sealed};

/// The comma-separated fields of one sentence.
#[derive(Clone)]
pub struct Tokens {
    framing: &'static Framing,
    /// The first character and the address.
    pub head: String,
    pub fields: Vec<String>,
    /// The position of the field that a semicolon leads.
    pub semicolon: Option<usize>,
}

/// The fields that a value takes. A list counts none.
pub fn width(spec: &Value) -> usize {
    let own = match text(&spec["kind"]) {
        "group" => items(&spec["fields"]).iter().map(width).sum(),
        "list" | "array" => spec["length"].as_u64().unwrap_or(0) as usize * width(&spec["item"]),
        _ => 1 + usize::from(spec.get("sign_letters").is_some()),
    };
    own + usize::from(spec.get("then").is_some())
}

impl Tokens {
    pub fn of(frame: &[u8], framing: &'static Framing, layout: &Value) -> Self {
        let (body, semicolon) = (String::from_utf8_lossy(body(frame)), layout["semicolon_after"].as_u64());
        let body = if semicolon.is_some() { body.replacen(';', ",", 1) } else { body.into() };
        let body = if framing.text().has_address { body } else { format!("{},{}", &body[..1], &body[1..]) };
        let separator = if framing.text().is_bare { ' ' } else { ',' };
        let mut fields: Vec<String> = body.split(separator).map(String::from).collect();
        Self { framing, head: fields.remove(0), fields, semicolon: semicolon.map(|at| at as usize) }
    }

    /// The sentence up to its checksum.
    pub fn body(&self) -> String {
        let separator = |at| match at {
            0 if !self.framing.text().has_address => "",
            _ if self.framing.text().is_bare => " ",
            _ if Some(at) == self.semicolon => ";",
            _ => ",",
        };
        self.fields.iter().enumerate().fold(self.head.clone(), |body, (at, field)| body + separator(at) + field)
    }

    pub fn frame(&self) -> Vec<u8> {
        sealed(self.framing, self.body().as_bytes(), 0)
    }

    /// The frame with other fields in the place of some.
    pub fn with(&self, place: Range<usize>, fields: &[impl AsRef<str>]) -> Vec<u8> {
        let len = self.fields.len();
        let replaced = place.start.min(len)..place.end.min(len);
        let mut changed = self.clone();
        changed.fields.splice(replaced, fields.iter().map(|field| field.as_ref().into()));
        changed.frame()
    }
}

/// Every value of a sentence with the fields that it takes, in wire order. A list comes before its items.
pub fn places<'a>(entry: &'a Value, raw: &Value) -> Vec<(ProbedField<'a>, Range<usize>)> {
    fn visit<'a>(
        part: ProbedField<'a>,
        raw: &Value,
        start: usize,
        out: &mut Vec<(ProbedField<'a>, Range<usize>)>,
    ) -> usize {
        let (own, mut at) = (out.len(), start);
        out.push((part.clone(), start..start + width(part.spec)));
        for field in items(&part.spec["fields"]) {
            let pointer = format!("{}/{}", part.pointer, text(&field["name"]));
            at = visit(ProbedField { field, spec: field, pointer }, &raw[text(&field["name"])], at, out);
        }
        for (index, item) in items(raw).iter().enumerate() {
            let pointer = format!("{}/{index}", part.pointer);
            at = visit(ProbedField { field: part.field, spec: &part.spec["item"], pointer }, item, at, out);
        }
        if part.kind() == "list" {
            out[own].1.end = at.max(start + part.number("slots") * width(&part.spec["item"]));
        }
        out[own].1.end
    }
    let (mut out, mut keywords, mut at) = (Vec::new(), items(&entry["frame"]["keywords"]).iter(), 0);
    for field in items(&entry["fields"]) {
        // A keyword with a choice is the field's own.
        at += keywords.by_ref().take_while(|words| items(words).len() == 1).count();
        let name = text(&field["name"]);
        at = visit(ProbedField { field, spec: field, pointer: format!("/{name}") }, &raw[name], at, &mut out);
    }
    out
}
