//! Where a list in a sentence ends. Nothing states its length, so it takes all fields but those declared after it.
//!
//! A *place* is the room for one item, filled or empty. GSA, for example, has twelve places for satellites.

use crate::frame::{swar, token};
use crate::schema::field::Spec;
use crate::schema::framing::MAX_FRAME_LEN;
use crate::text::reader::Reader;

/// The most places that a list can have, empty ones included.
pub const MAX_PLACES: usize = MAX_FRAME_LEN;

/// How long a list is.
pub struct Places {
    /// Its places, empty ones included.
    pub count: usize,
    /// The last of them lacks its last field.
    pub short: bool,
    /// No other count fits the sentence as well.
    pub certain: bool,
}

/// The number of fields in `rest`, which starts with a separator. `loose` lets spaces separate too.
pub fn fields_in(mut rest: &[u8], loose: bool) -> usize {
    if !loose {
        return swar::count(rest, b',');
    }
    let mut count = 0;
    while !rest.is_empty() {
        (_, _, rest) = token::split(rest, true);
        count += 1;
    }
    count
}

/// Whether a field is a number with a point.
#[inline]
pub fn is_fraction(field: &[u8]) -> bool {
    let field = field.trim_ascii();
    let digits = field.strip_prefix(b"-").or(field.strip_prefix(b"+")).unwrap_or(field);
    let mut non_digits = digits.iter().filter(|byte| !byte.is_ascii_digit());
    digits.len() > 1 && non_digits.next() == Some(&b'.') && non_digits.next().is_none()
}

/// What [`find_trailing`] concludes about the last field of a sentence.
struct Trailing {
    /// The last field is the trailing integer, so the list is one place shorter.
    is_present: bool,
    /// The other reading does not fit as well.
    is_certain: bool,
}

/// Decides whether a sentence ends with its decimals or with the optional integer after them. The number of fields does
/// not tell, since receivers differ in how many places they give the list. In GSA the two readings are:
///
/// ```text
///                       boundary     between      last
/// without the integer   satellite    PDOP, HDOP   VDOP
/// with it               PDOP         HDOP, VDOP   system
/// ```
///
/// `list_len` is the number of places in the first reading.
#[cold]
fn find_trailing(rest: &[u8], list_len: usize, spec: &Spec) -> Trailing {
    let usual_len = usize::from(spec.slots);
    let between_len = usize::from(spec.after[0]) - 1;
    let mut from_the_end = rest.rsplit(|&byte| byte == b',').map(<[u8]>::trim_ascii);
    let last = from_the_end.next().unwrap_or_default();
    let mut between = from_the_end.clone().take(between_len);
    let boundary = from_the_end.nth(between_len).unwrap_or_default();

    // Neither an item nor the trailing integer has a point, so one at either end settles it.
    if is_fraction(boundary) || is_fraction(last) {
        return Trailing { is_present: is_fraction(boundary), is_certain: true };
    }

    let boundary_looks_like_item = boundary.len() >= spec.form.whole() && boundary.iter().all(u8::is_ascii_digit);
    // A receiver that gives any decimal gives the second, HDOP. That is at the end of `between` in the first reading,
    // and at its start in the second.
    let mut filled = between.clone().map(|field| !field.is_empty());
    let between_ends_filled = filled.next() == Some(true);
    let between_starts_filled = filled.last() != Some(false);

    let last_is_no_integer = last.is_empty() || !last.iter().all(u8::is_ascii_hexdigit);
    if last_is_no_integer {
        let only_first_reading_has_hdop = last.is_empty() && between_ends_filled && !between_starts_filled;
        let has_one_field_more = list_len == usual_len + 1;
        return Trailing {
            is_present: has_one_field_more && !boundary_looks_like_item && !only_first_reading_has_hdop,
            is_certain: list_len == usual_len || last.is_empty(),
        };
    }
    // The first reading would have a VDOP and no HDOP.
    if !between_ends_filled {
        return Trailing { is_present: true, is_certain: true };
    }

    // A receiver that writes points in the other decimals would have written one in the last.
    let writes_points = between.any(is_fraction);
    match list_len.checked_sub(usual_len) {
        Some(0) => Trailing { is_present: false, is_certain: true },
        Some(1) => Trailing { is_present: writes_points || last.len() == 1, is_certain: true },
        _ => {
            let is_present = writes_points && !boundary_looks_like_item && !boundary.is_empty();
            Trailing { is_present, is_certain: false }
        }
    }
}

impl Reader<'_> {
    /// The places, of `width` fields each, of the list that starts here.
    #[inline(always)]
    pub(super) fn places(&mut self, width: usize, spec: &Spec) -> Places {
        let loose = self.id.is_loose();
        let scan_counted_fields = self.commas > 0 && !loose;
        let mut fields_left =
            if scan_counted_fields { self.commas.saturating_sub(self.count) } else { fields_in(self.rest, loose) };
        let [fewest_after, most_after] = spec.after.map(usize::from);

        // The closing comma was an empty field after all, if the last item needs one.
        let last_item_needs_a_field = width > 1 && most_after == 0 && fields_left % width == width - 1;
        if last_item_needs_a_field && self.reopen() {
            fields_left += 1;
        }

        // The fields of the list, and any trailing ones.
        let available = fields_left.saturating_sub(fewest_after);
        let slots = usize::from(spec.slots);
        let exactly = |count| Places { count, short: false, certain: true };
        if spec.ends_by_points && !loose && available > 0 {
            return match self.rest {
                // The two usual endings need no search: the trailing integer, or the last decimal.
                [.., b',', b'0'..=b'9'] if available == slots + 1 => exactly(slots),
                [.., b'.', _] | [.., b'.', _, b'0'..=b'9'] if available == slots => exactly(slots),
                _ => {
                    let trailing = find_trailing(self.rest, available, spec);
                    let count = available - usize::from(trailing.is_present);
                    Places { count, short: false, certain: trailing.is_certain }
                }
            };
        }

        let padded = slots * width;
        let is_padded_as_declared = slots > 0 && (padded..=padded + most_after - fewest_after).contains(&available);
        if is_padded_as_declared {
            return exactly(slots);
        }

        // Fields that are left over make a last item only if they are too many to be the trailing ones.
        let may_end_short = width > 2 && fewest_after == 0 && most_after < width - 1;
        let short = may_end_short && available % width == width - 1;
        Places { count: available / width + usize::from(short), short, certain: true }
    }

    /// Whether a padded list of integers has ended early, and the next field is the decimal that follows it.
    #[inline(always)]
    pub(super) fn is_past_list(&self) -> bool {
        // `rest` starts with a comma, so the first piece is empty.
        let next_field = self.rest.split(|&byte| byte == b',').nth(1);
        next_field.is_some_and(is_fraction)
    }
}
