//! Cases for single rules. A probe is a typical frame or record with one change, made from the schema alone. Its case
//! says what comes of it.

mod list;
mod packet;
mod real;
mod record;
mod sentence;
mod tokens;

use serde_json::{Value, json};

use super::cases::{Case, load};
use super::items;
use crate::__private::read_back;
use crate::__private::serde::Fields;
use crate::json::Fault;
use crate::prelude::*;
use crate::{Codec, ErrorCode, Frame, Schema};

/// A field, or an item of one, that is in the typical message.
#[derive(Clone)]
struct ProbedField<'a> {
    /// The field's description. For an item it is that of the list.
    field: &'a Value,
    /// The description of the value itself.
    spec: &'a Value,
    /// Where the value is in `fields`, as a JSON pointer.
    pointer: String,
}

impl ProbedField<'_> {
    fn name(&self) -> &str {
        text(&self.field["name"])
    }

    fn kind(&self) -> &str {
        text(&self.spec["kind"])
    }

    /// Its picture, with `X` for a hex digit of either case.
    fn form(&self) -> String {
        text(&self.spec["form"]).replace('x', "X")
    }

    fn has(&self, key: &str) -> bool {
        self.spec.get(key).is_some()
    }

    fn number(&self, key: &str) -> usize {
        self.spec[key].as_u64().unwrap_or(0) as usize
    }
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

/// A number of the schema, which is a string from 2^53 on.
fn whole(value: &Value) -> i128 {
    value.as_i64().map_or_else(|| text(value).parse().unwrap_or(0), i128::from)
}

/// Every field in wire order, each group or list before what it holds, and of a list only the first item.
fn parts<'a>(part: ProbedField<'a>, out: &mut Vec<ProbedField<'a>>) {
    out.push(part.clone());
    for field in items(&part.spec["fields"]).iter().filter(|field| field.get("reserved").is_none()) {
        parts(ProbedField { field, spec: field, pointer: format!("{}/{}", part.pointer, text(&field["name"])) }, out);
    }
    if let Some(spec) = part.spec.get("item") {
        parts(ProbedField { field: part.field, spec, pointer: format!("{}/0", part.pointer) }, out);
    }
}

/// One message's typical value, and the cases that have been made from it.
pub struct Prober<'a, M> {
    index: usize,
    schema: &'static Schema,
    entry: &'a Value,
    typical: &'a M,
    frame: Vec<u8>,
    fields: Value,
    raw: Value,
    cases: Vec<Case>,
}

impl<'a, M: Codec> Prober<'a, M> {
    pub fn cases(index: usize, entry: &'a Value, typical: &'a M) -> Vec<Case> {
        let Ok(frame) = typical.to_vec() else { return Vec::new() };
        let (fields, raw) = (json!(Fields::physical(typical.erased())), json!(Fields::raw(typical.erased())));
        let mut prober =
            Self { index, schema: typical.schema(), entry, typical, frame, fields, raw, cases: Vec::new() };
        prober.real_frames();
        if prober.schema.is_text() {
            prober.sentences();
        } else {
            prober.packets();
        }
        prober.records();
        prober.cases
    }

    fn parts(&self) -> Vec<ProbedField<'a>> {
        let mut all = Vec::new();
        parts(ProbedField { field: self.entry, spec: self.entry, pointer: String::new() }, &mut all);
        all.into_iter().skip(1).filter(|part| self.fields.pointer(&part.pointer).is_some()).collect()
    }

    fn add(&mut self, rule: &'static str, case: Case) {
        if self.cases.iter().all(|other| other.id != case.id) {
            self.cases.push(Case { rules: vec![rule], ..case });
        }
    }

    /// Adds the case of a frame. One that has become another message is a case only for a rule of addresses.
    fn decode(&mut self, rule: &'static str, name: &str, bytes: &[u8]) {
        let case = |result| Case::new(format!("rule:{rule}:{name}"), result, self.schema, Some(bytes));
        let refused = |error| Case { error: Some(error), ..case("invalid") };
        // Another address or first field can put a line into another framing, whose checksum it does not have.
        let is_rule_of_frames = rule.starts_with("frame.") || name == "checksum-first";
        let case = match (Frame::parse_for::<M>(bytes), M::decode(bytes)) {
            (Ok(frame), _) if !self.schema.id.matches(&frame.0) && rule.starts_with("address.") => {
                refused(Fault::from(&ErrorCode::Unknown.into()))
            }
            (Ok(frame), _) if M::entry_of(&frame.0) != Some(self.index) => return,
            (_, Ok(message)) => case("valid").with_values(&message),
            // What we keep of a spelling has limits that are no rules of the wire.
            (_, Err(error)) if error.field() == Some("spelling") => return,
            (_, Err(error)) if matches!(error.code(), ErrorCode::Noise | ErrorCode::TrailingBytes) => return,
            (_, Err(error)) if error.code() == ErrorCode::Checksum && !is_rule_of_frames => return,
            (_, Err(error)) => refused(Fault::from(&error)),
        };
        self.add(rule, case);
    }

    /// The typical values with some replaced, or with `None` left out.
    fn changed(tree: &Value, changes: &[(&str, Option<Value>)]) -> Value {
        let mut tree = tree.clone();
        for (pointer, value) in changes {
            let (parent, key) = pointer.rsplit_once('/').unwrap_or_default();
            match (value, tree.pointer_mut(parent)) {
                (None, Some(Value::Object(fields))) => drop(fields.remove(key)),
                (Some(value), _) => tree.pointer_mut(pointer).into_iter().for_each(|place| *place = value.clone()),
                _ => {}
            }
        }
        tree
    }

    fn load(&self, fields: &Value, unchecked: bool) -> Option<M> {
        load(self.schema, fields, self.typical.erased().talker(), unchecked)
    }

    /// The frame of the typical message with some values changed.
    fn frame_with(&self, changes: &[(&str, Option<Value>)]) -> Option<Vec<u8>> {
        self.load(&Self::changed(&self.fields, changes), true)?.to_vec().ok()
    }

    /// Adds the case of encoding changed values. `unheld` is the error where our own types cannot hold them.
    fn encode(
        &mut self,
        rule: &'static str,
        name: &str,
        changes: &[(&str, Option<Value>)],
        unheld: Option<(ErrorCode, &str)>,
    ) {
        // The manual's rules would hide those of the wire.
        let unchecked = self.entry["direction"] != "output" && !rule.starts_with("command.") && rule != "value.default";
        let (id, fields) = (format!("rule:{rule}:{name}"), Self::changed(&self.fields, changes));
        let message = self.load(&fields, unchecked);
        // No codec that follows the schema could know of such a rule.
        if !unchecked && message.as_ref().is_some_and(|message| message.erased().breaks_a_rule()) {
            return;
        }
        let as_json = |value: &Value| serde_json::value::to_raw_value(value).ok();
        let unencodable = Case::new(id.clone(), "unencodable", self.schema, None);
        let mut case = match (message.as_ref().map(|message| (message, message.to_vec())), unheld) {
            (Some((_, Ok(frame))), _) => {
                let Some(read) = read_back::<M>(&frame).ok().filter(|read| std::ptr::eq(read.schema(), self.schema))
                else {
                    return;
                };
                let given = Some(&fields).filter(|given| **given != json!(Fields::physical(read.erased())));
                Case {
                    given: given.and_then(as_json),
                    // The values alone gave this frame, whatever a decoder notes of it.
                    spelling: None,
                    ..Case::new(id, "valid", self.schema, Some(&frame)).with_values(&read)
                }
            }
            (Some((message, Err(error))), _) => {
                Case { error: Some(Fault::from(&error)), ..unencodable.with_values(message) }
            }
            (None, Some((code, field))) => Case {
                error: Some(Fault { code: code.name(), field: Some(field.to_string().into()), path: None }),
                raw: as_json(&Self::changed(&self.raw, changes)),
                fields: as_json(&fields),
                ..unencodable.with_values(self.typical)
            },
            (None, None) => return,
        };
        if unchecked && case.result == "unencodable" && !case.flags.contains(&"unchecked") {
            case.flags.push("unchecked");
        }
        self.add(rule, case);
    }
}
