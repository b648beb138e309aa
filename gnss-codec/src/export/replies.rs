//! What answers a command, as JSON.

use serde::Serialize;

use crate::__private::{Expectations, Expected, Naming, Parts};
use crate::prelude::*;
use crate::{Direction, Schema};

/// A field of a reply, and what it must hold.
#[derive(Serialize)]
struct Condition {
    field: &'static str,
    value: &'static str,
}

/// One reply. Its first condition stands apart, since version 1 had room for no other.
#[derive(Serialize)]
struct Reply {
    protocol: &'static str,
    r#type: &'static str,
    #[serde(flatten)]
    first: Option<Condition>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    and: Vec<Condition>,
}

impl Reply {
    fn of(expected: Expected) -> Self {
        let mut conditions = expected.conditions().map(|(field, value)| Condition { field, value });
        Self { protocol: expected.protocol, r#type: expected.name, first: conditions.next(), and: conditions.collect() }
    }
}

/// A report in several messages, with the fields that number them if it has any.
#[derive(Serialize)]
struct Series {
    part: Option<&'static str>,
    parts: Option<&'static str>,
}

/// All that may answer one command.
#[derive(Serialize)]
pub struct Replies {
    accepted_by: Option<Reply>,
    refused_by: Option<Reply>,
    answered_by: Option<Reply>,
    naming: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    number_in: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    in_parts: Option<Series>,
}

impl Replies {
    pub fn of(schema: &Schema) -> Option<Self> {
        let expected = Expectations::declared(schema);
        let (naming, number_in) = match expected.replies.naming {
            Naming::Unnamed => (None, None),
            Naming::Ids => (Some("ids"), None),
            Naming::Keywords => (Some("keywords"), None),
            Naming::Number(field) => (Some("number"), Some(field)),
        };
        let in_parts = match expected.replies.parts {
            Parts::One => None,
            Parts::Numbered { part, parts } => Some(Series { part: Some(part), parts: Some(parts) }),
            Parts::Unnumbered => Some(Series { part: None, parts: None }),
        };
        (schema.direction() != Direction::Output).then(|| Self {
            accepted_by: expected.acceptance.map(Reply::of),
            refused_by: expected.refusal.map(Reply::of),
            answered_by: expected.report.map(Reply::of),
            naming,
            number_in,
            in_parts,
        })
    }
}
