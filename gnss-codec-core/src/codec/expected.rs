//! The messages that a command's replies name, and whether a message is one of them.

use crate::codec::erased::Erased;
use crate::schema::Schema;
use crate::schema::field::Field;
use crate::schema::replies::Replies;
use crate::schema::shape::{Kind, Style};
use crate::value::code::pack_word;
use crate::value::reflect::View;

/// All that may answer one command.
#[derive(Clone, Copy)]
pub struct Expectations {
    pub acceptance: Option<Expected>,
    pub refusal: Option<Expected>,
    pub report: Option<Expected>,
    pub replies: Replies,
}

impl Expectations {
    /// Those of the declaration, whatever the command's values.
    pub fn declared(command: &Schema) -> Self {
        Self::new(command, command.about.replies)
    }

    /// Those of a command with its values.
    pub fn of(command: &dyn Erased) -> Self {
        let schema = command.entry();
        Self::new(schema, command.effects().replies().unwrap_or(schema.about.replies))
    }

    fn new(command: &Schema, replies: Replies) -> Self {
        let own_report = command.asks_for();
        let report = if replies.report.is_empty() { own_report.unwrap_or_default() } else { replies.report };
        let parse = |text| Expected::parse(text, command.protocol_name());
        Self { acceptance: parse(replies.acceptance), refusal: parse(replies.refusal), report: parse(report), replies }
    }
}

/// One reply.
#[derive(Clone, Copy)]
pub struct Expected {
    pub protocol: &'static str,
    pub name: &'static str,
    conditions: &'static str,
}

impl Expected {
    fn parse(text: &'static str, own_protocol: &'static str) -> Option<Self> {
        let (name, conditions) = text.split_once(' ').unwrap_or((text, ""));
        let (protocol, name) = name.split_once('/').unwrap_or((own_protocol, name));
        (!name.is_empty()).then_some(Self { protocol, name, conditions: conditions.trim() })
    }

    /// Each field with the value that it must hold. A text may have spaces, so only a word with `=` starts a condition.
    pub fn conditions(&self) -> impl Iterator<Item = (&'static str, &'static str)> + use<> {
        let mut rest = self.conditions;
        core::iter::from_fn(move || {
            let starts_condition = |at: &usize| rest[at + 1..].split(' ').next().is_some_and(|word| word.contains('='));
            let end = rest.match_indices(' ').map(|(at, _)| at).find(starts_condition).unwrap_or(rest.len());
            let condition = rest[..end].trim_end();
            rest = rest[end..].trim_start();
            (!condition.is_empty()).then(|| condition.split_once('=').unwrap_or((condition, "")))
        })
    }

    pub fn is_of_type(&self, schema: &Schema) -> bool {
        schema.name() == self.name && schema.protocol_name() == self.protocol
    }

    pub fn matches(&self, message: &dyn Erased) -> bool {
        let schema = message.entry();
        let holds = |(name, wanted): (&str, &str)| {
            let Some((index, field)) = schema.field(name) else { return false };
            match message.field(index).map(|value| value.view()) {
                Some(View::Integer(raw)) => raw_values(field, wanted).any(|choice| choice == Some(raw)),
                Some(View::Text(text)) => text.trim().eq_ignore_ascii_case(wanted),
                _ => false,
            }
        };
        self.is_of_type(schema) && self.conditions().all(holds)
    }
}

/// The raw integer of each choice that a condition gives an integer field, as in `failed|busy`.
pub fn raw_values<'a>(field: &'a Field, choices: &'a str) -> impl Iterator<Item = Option<i128>> + 'a {
    choices.split('|').map(|choice| raw_value(field, choice))
}

fn raw_value(field: &Field, text: &str) -> Option<i128> {
    let Kind::Integer(kind) = field.shape.kind else { return None };
    if let Some(name) = kind.names.iter().find(|name| name.name == text) {
        return Some(if kind.signed { (name.bits as i64).into() } else { name.bits.into() });
    }
    text.parse().ok().or_else(|| match kind.style {
        Style::Word => pack_word(text.as_bytes(), kind.bits.into()).ok().map(i128::from),
        Style::Bool => text.parse::<bool>().ok().map(i128::from),
        _ => None,
    })
}
