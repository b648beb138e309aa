//! Whether a message of the right type is about this command.

use crate::__private::{Erased, Field, Kind, Naming, Reflect, View, selector_of};
use crate::{Direction, Schema};

/// The raw value of a message's field.
pub fn integer(message: &dyn Erased, name: &str) -> Option<u64> {
    let (index, _) = message.entry().field(name)?;
    selector_of(message.field(index)?)
}

/// Whether a message has the ids of a binary query, as each layout of its report has.
pub fn has_ids_of(message: &Schema, query: &Schema) -> bool {
    query.asks_for().is_some() && message.has_same_ids(query) && message.direction() == Direction::Output
}

/// Whether an acknowledgement is for this command.
pub fn names(message: &dyn Erased, command: &Schema, naming: Naming) -> bool {
    let number = |index| message.field(index).and_then(selector_of);
    match (naming, command.id.binary(), command.id.text()) {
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
            let own_address = command.id.framing.text().is_bare.then_some(&address.names);
            own_address
                .into_iter()
                .chain(address.keywords)
                .all(|choice| words.next().is_some_and(|word| is_among(choice, word)))
        }
        (Naming::Number(field), ..) => {
            integer(message, field).is_some_and(|own| command.id.number_in_replies() == Some(own))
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
