//! Matching a message with what a command's declaration says.

use crate::__private::{Erased, Field, Kind, Naming, Reflect, View, selector_of};
use crate::{Direction, Schema};

/// One reply of a declaration.
#[derive(Clone, Copy)]
pub struct Expected {
    pub protocol: &'static str,
    pub name: &'static str,
    /// A field, and the raw integer or the text that it must hold.
    pub condition: Option<(&'static str, &'static str)>,
}

impl Expected {
    /// The acceptance, the refusal and the report of a command.
    pub fn of(command: &Schema) -> [Option<Self>; 3] {
        let replies = &command.about.replies;
        let own = ["-POLL", "-QUERY"].iter().find_map(|end| command.name().strip_suffix(end)).unwrap_or_default();
        [replies.acceptance, replies.refusal, if replies.report.is_empty() { own } else { replies.report }].map(
            |text| {
                let (name, condition) = text.split_once(' ').unwrap_or((text, ""));
                let (protocol, name) = name.split_once('/').unwrap_or((command.protocol_name(), name));
                (!name.is_empty()).then(|| Self { protocol, name, condition: condition.split_once('=') })
            },
        )
    }

    pub fn is(&self, message: &dyn Erased) -> bool {
        let schema = message.entry();
        let holds = |(name, text): (&str, &str)| {
            let index = schema.about.fields.iter().position(|field| field.name == name);
            match index.and_then(|index| message.field(index)).map(Reflect::view) {
                Some(View::Integer(raw)) => text.parse() == Ok(raw),
                Some(View::Text(own)) => own.trim().eq_ignore_ascii_case(text),
                _ => false,
            }
        };
        (schema.protocol_name(), schema.name()) == (self.protocol, self.name) && self.condition.is_none_or(holds)
    }
}

/// Whether a message has the ids of a binary query, as each layout of its report has.
pub fn has_ids_of(message: &Schema, query: &Schema) -> bool {
    let has_same_ids = message.id.binary().zip(query.id.binary()).is_some_and(|(own, asked)| {
        own.ids == asked.ids && own.sub.is_none() && asked.sub.is_none() && message.id.tag == query.id.tag
    });
    has_same_ids && message.direction() == Direction::Output && query.name().ends_with("-POLL")
}

/// Whether an acknowledgement is for this command.
pub fn names(message: &dyn Erased, command: &Schema) -> bool {
    let number = |index| message.field(index).and_then(selector_of);
    match (command.about.replies.naming, command.id.binary(), command.id.text()) {
        (Naming::Ids, Some(address), _) => {
            let packed = address.ids.iter().rev().fold(0, |packed, id| packed << 8 | u64::from(*id));
            let is_narrow = message
                .entry()
                .about
                .fields
                .first()
                .is_some_and(|field| matches!(field.shape.kind, Kind::Integer(kind) if kind.bits <= 8));
            let each = || address.ids.iter().enumerate().all(|(index, id)| number(index) == Some((*id).into()));
            if is_narrow { each() } else { number(0) == Some(packed) }
        }
        (Naming::Keywords, _, Some(address)) => {
            let Some(View::Text(echo)) = message.field(0).map(Reflect::view) else { return false };
            let mut words = echo.split([',', ' ']).filter(|word| !word.is_empty());
            let is_among = |choice: &[&str], word: &str| choice.iter().any(|own| own.eq_ignore_ascii_case(word));
            address.keywords.iter().all(|choice| words.next().is_some_and(|word| is_among(choice, word)))
        }
        _ => true,
    }
}

/// A message or a group, with its description.
type Described<'a> = (&'a dyn Reflect, &'static [Field]);

/// Whether a report is about what a query asked for: the integers that both have are equal.
pub fn agrees((query, asked): Described<'_>, (report, told): Described<'_>) -> bool {
    asked.iter().enumerate().filter(|(_, field)| !field.reserved).all(|(index, field)| {
        let Some((at, other)) = told.iter().enumerate().find(|(_, other)| other.name == field.name) else {
            return true;
        };
        query.field(index).zip(report.field(at)).is_none_or(|(a, b)| match (field.shape.kind, other.shape.kind) {
            (Kind::Group(asked), Kind::Group(told)) => agrees((a, asked), (b, told)),
            _ => selector_of(a).zip(selector_of(b)).is_none_or(|(a, b)| a == b),
        })
    })
}
