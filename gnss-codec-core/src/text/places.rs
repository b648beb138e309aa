//! Where a list ends. It has no count: it takes the fields that those after it leave.

use crate::frame::{swar, token};
use crate::schema::field::Spec;
use crate::schema::framing::MAX_SENTENCE;
use crate::text::reader::Reader;

/// The places that a list can have, empty ones included.
pub const MAX_PLACES: usize = MAX_SENTENCE;

/// How long a list is.
pub struct Places {
    /// Its places, empty ones included.
    pub count: usize,
    /// The last of them lacks its last field.
    pub short: bool,
    /// No other count fits the sentence as well.
    pub certain: bool,
}

pub fn fields_in(mut rest: &[u8], loose: bool) -> usize {
    if !loose {
        return swar::count(rest, b',');
    }
    let mut count = 0;
    while !rest.is_empty() {
        (count, rest) = (count + 1, token::split(rest, true).2);
    }
    count
}

/// Whether a field is a number with a point.
#[inline]
pub fn is_fraction(field: &[u8]) -> bool {
    let field = field.trim_ascii();
    let digits = field.strip_prefix(b"-").or(field.strip_prefix(b"+")).unwrap_or(field);
    let mut others = digits.iter().filter(|byte| !byte.is_ascii_digit());
    digits.len() > 1 && others.next() == Some(&b'.') && others.next().is_none()
}

/// Decides between a list that is followed by its decimals alone, and one that is a place shorter and has the trailing
/// integer too. `free` is the length of the first. Gives whether it is the second, and whether that is certain.
#[cold]
fn has_trailing(rest: &[u8], free: usize, spec: &Spec) -> (bool, bool) {
    let slots = usize::from(spec.slots);
    let mut fields = rest.rsplit(|&byte| byte == b',').map(<[u8]>::trim_ascii);
    let last = fields.next().unwrap_or_default();
    let mut between = fields.clone().take(usize::from(spec.after[0]) - 1);
    // The list's last place, or else the first decimal.
    let first = fields.nth(usize::from(spec.after[0]) - 1).unwrap_or_default();
    if is_fraction(first) || is_fraction(last) {
        return (is_fraction(first), true);
    }
    let first_is_item = first.len() >= spec.form.whole() && first.iter().all(u8::is_ascii_digit);
    // Of the decimals, the second is the one that a receiver gives if it gives any.
    let mut filled = between.clone().map(|field| !field.is_empty());
    let (ends_filled, starts_filled) = (filled.next() == Some(true), filled.last() != Some(false));
    if last.is_empty() || !last.iter().all(u8::is_ascii_hexdigit) {
        let is_shifted = last.is_empty() && ends_filled && !starts_filled;
        return (free == slots + 1 && !first_is_item && !is_shifted, free == slots || last.is_empty());
    }
    if !ends_filled {
        return (true, true);
    }
    let has_points = between.any(is_fraction);
    match free.checked_sub(slots) {
        Some(0) => (false, true),
        Some(1) => (has_points || last.len() == 1, true),
        _ => (has_points && !first_is_item && !first.is_empty(), false),
    }
}

impl Reader<'_> {
    /// The places, of `width` fields each, of the list that starts here.
    #[inline(always)]
    pub(super) fn places(&mut self, width: usize, spec: &Spec) -> Places {
        let loose = self.id.is_loose();
        let mut fields = if self.commas > 0 && !loose {
            self.commas.saturating_sub(self.count)
        } else {
            fields_in(self.rest, loose)
        };
        let [after, with_trailing] = spec.after.map(usize::from);
        // The closing comma was an empty field after all, if the last item needs one.
        if width > 1 && with_trailing == 0 && fields % width == width - 1 && self.reopen() {
            fields += 1;
        }
        let (free, slots) = (fields.saturating_sub(after), usize::from(spec.slots));
        let whole = |count| Places { count, short: false, certain: true };
        if spec.ends_by_points && !loose && free > 0 {
            return match self.rest {
                [.., b',', b'0'..=b'9'] if free == slots + 1 => whole(slots),
                [.., b'.', _] | [.., b'.', _, b'0'..=b'9'] if free == slots => whole(slots),
                _ => {
                    let (trailing, certain) = has_trailing(self.rest, free, spec);
                    Places { certain, ..whole(free - usize::from(trailing)) }
                }
            };
        }
        if slots > 0 && (slots * width..=slots * width + with_trailing - after).contains(&free) {
            return whole(slots);
        }
        let short = width > 2 && after == 0 && with_trailing < width - 1 && free % width == width - 1;
        Places { short, ..whole(free / width + usize::from(short)) }
    }

    /// Whether a padded list of integers has ended early, and the next field is the decimal that follows it.
    #[inline(always)]
    pub(super) fn is_past_list(&self) -> bool {
        self.rest.split(|&byte| byte == b',').nth(1).is_some_and(is_fraction)
    }
}
