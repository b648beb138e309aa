//! The check that a command's replies name what exists. It is a part of the derived test.

use core::fmt;

use crate::codec::expected::{Expectations, Expected, raw_values};
use crate::schema::Schema;
use crate::schema::replies::{Naming, Parts};
use crate::schema::shape::Kind;

/// What is wrong with one reply.
#[derive(Debug, PartialEq, Eq, thiserror::Error)]
enum Mistake {
    #[error("is no declared message")]
    UnknownMessage,
    #[error("has no field `{0}` that holds an integer or a text")]
    NoField(&'static str),
    #[error("has no field `{0}` that holds an integer")]
    NoInteger(&'static str),
    #[error("cannot hold `{1}` in its field `{0}`")]
    NoValue(&'static str, &'static str),
    #[error("names its command by number, but the command's address ends in none")]
    NoNumber,
}

/// A reply that could never come.
pub struct ReplyError {
    command: &'static str,
    reply: Expected,
    mistake: Mistake,
}

impl fmt::Display for ReplyError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: its reply `{}/{}` {}", self.command, self.reply.protocol, self.reply.name, self.mistake)
    }
}

fn check_conditions(reply: &Expected, schema: &Schema) -> Result<(), Mistake> {
    for (name, value) in reply.conditions() {
        let (_, field) = schema.field(name).ok_or(Mistake::NoField(name))?;
        let can_hold = match field.shape.kind {
            Kind::Integer(_) => raw_values(field, value).all(|raw| raw.is_some()),
            Kind::Text { capacity, latin1: false } => value.len() <= capacity,
            _ => return Err(Mistake::NoField(name)),
        };
        if !can_hold {
            return Err(Mistake::NoValue(name, value));
        }
    }
    Ok(())
}

fn check_integer(schema: &Schema, name: &'static str) -> Result<(), Mistake> {
    match schema.field(name).map(|(_, field)| field.shape.kind) {
        Some(Kind::Integer(_)) => Ok(()),
        _ => Err(Mistake::NoInteger(name)),
    }
}

/// Checks the replies that a command declares against the messages that there are.
pub fn check_replies(
    command: &'static Schema,
    declared: impl Iterator<Item = &'static Schema> + Clone,
) -> Result<(), ReplyError> {
    let Expectations { acceptance, refusal, report, replies } = Expectations::declared(command);
    let check_acknowledgement = |schema: &Schema| match replies.naming {
        Naming::Number(_) if command.id.number_in_replies().is_none() => Err(Mistake::NoNumber),
        Naming::Number(field) => check_integer(schema, field),
        _ => Ok(()),
    };
    let check_report = |schema: &Schema| match replies.parts {
        Parts::Numbered { part, parts } => check_integer(schema, part).and(check_integer(schema, parts)),
        _ => Ok(()),
    };
    // A query's own report is implied, so the user may have had no use for declaring it.
    let report = report.filter(|_| !replies.report.is_empty());
    for (reply, is_report) in [(acceptance, false), (refusal, false), (report, true)] {
        let Some(reply) = reply else { continue };
        // Several messages may have one name, as where a user's replaces a built-in one. One that fits is enough.
        let mut verdict = Err(Mistake::UnknownMessage);
        for schema in declared.clone().filter(|schema| reply.is_of_type(schema)) {
            let in_its_role = if is_report { check_report(schema) } else { check_acknowledgement(schema) };
            verdict = verdict.or(check_conditions(&reply, schema).and(in_its_role));
        }
        verdict.map_err(|mistake| ReplyError { command: command.name(), reply, mistake })?;
    }
    Ok(())
}
