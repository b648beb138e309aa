//! The check, at compile time, that a sentence's fields can be told apart again.

use crate::wire::schema::{Field, Kind, text_spec};
use crate::wire::validate::Fault;

/// `choices` is the number of fields that hold a keyword of the address.
pub const fn can_be_split(fields: &[Field], choices: usize) -> Fault {
    let mut index = 0;
    while index < fields.len() {
        let (field, spec) = (&fields[index], text_spec(fields, index));
        let [after, with_trailing] = spec.after;
        if index < choices && (field.tokens() != 1 || spec.rest || spec.alone || spec.trailing) {
            return Some("a choice of keywords needs a plain field of one word to hold it");
        }
        if spec.rest && with_trailing > 1 {
            return Some("`rest` can have one comma-separated field after it at most, letters and constants included");
        }
        if let Kind::List { item, .. } = field.shape.kind
            && spec.slots == 0
            && (with_trailing - after) as usize >= item.tokens(&spec)
        {
            return Some("the `trailing` fields would be read as an item of the list: give the list `slots`");
        }
        index += 1;
    }
    None
}
