//! Copying a sentence's fields so that a comma leads each and no other comma is left. The readers know no other form.

use crate::frame::RawFrame;
use crate::schema::id::{Id, TextAddress};
use crate::text::tags::{self, Tags};
use crate::value::list::List;

/// Stands for a comma between quotes while a sentence is read or written. No frame can hold this byte.
pub const QUOTED_COMMA: u8 = 0x1F;

/// Whether the fields need no copy.
pub const fn has_only_commas(id: &Id) -> bool {
    let layout = id.framing.text();
    let has_semicolon = !matches!(id.text(), Some(TextAddress { semicolon: 0, .. }));
    layout.has_address && !layout.is_bare && !layout.has_quotes && !has_semicolon
}

pub fn replace(bytes: &mut [u8], from: u8, to: u8) {
    bytes.iter_mut().filter(|byte| **byte == from).for_each(|byte| *byte = to);
}

/// Turns the first semicolon into a comma, and says whether it follows `fields_before` fields and no other precedes it.
fn take_semicolon(fields: &mut [u8], fields_before: usize) -> bool {
    let mut separators = fields.iter_mut().filter(|byte| b",;".contains(byte)).take(fields_before + 1).enumerate();
    separators.all(|(index, byte)| (core::mem::replace(byte, b',') == b';') == (index == fields_before))
}

/// Quotes open at the start of a field, and close at the next `"` or else at the end of the sentence.
fn hide_quoted_commas(fields: &mut [u8]) {
    let (mut is_quoted, mut previous) = (false, 0);
    for byte in fields {
        match *byte {
            b'"' => is_quoted = !is_quoted && previous == b',',
            b',' if is_quoted => *byte = QUOTED_COMMA,
            _ => {}
        }
        previous = *byte;
    }
}

/// Makes the copy, with tagged fields in their declared order. It gives the order that those had, or `None` if a
/// separator is out of place.
pub fn with_commas<const N: usize>(frame: &RawFrame<'_>, id: &Id, tags: &Tags, copy: &mut List<u8, N>) -> Option<u64> {
    let layout = id.framing.text();
    if tags[0].0 != 0 {
        return tags::sort(frame.payload().get(layout.has_address.into()..).unwrap_or_default(), tags, copy);
    }
    let first_comma = (!layout.has_address).then_some(&b',');
    first_comma.into_iter().chain(frame.payload()).try_for_each(|byte| copy.push(*byte).ok())?;
    if layout.is_bare {
        replace(copy, b' ', b',');
    }
    let fields_before = id.text().map_or(0, |text| usize::from(text.semicolon));
    let is_in_place = fields_before == 0 || take_semicolon(copy, fields_before);
    if layout.has_quotes {
        hide_quoted_commas(copy);
    }
    is_in_place.then_some(0)
}
