//! The framings that a set of messages has.

use crate::schema::framing::{FirstField, Framing, Layout};

/// The framings that a set may have itself.
const MAX_OWN_FRAMINGS: usize = 32;
/// A stream adds the four that every set finds.
const MAX_FRAMINGS: usize = MAX_OWN_FRAMINGS + 4;

/// A type that knows which frames to look for.
pub trait Framed {
    const FRAMINGS: Framings;
}

/// Framings that differ on the wire. Of those with one first byte, the one with the longest checksum comes first, since
/// the others could pass its frames by chance.
#[derive(Clone, Copy)]
pub struct Framings {
    items: [Option<&'static Framing>; MAX_FRAMINGS],
    /// A bit for each byte that starts a frame.
    starts: [u8; 32],
}

impl Framings {
    pub const NONE: Self = Self { items: [None; MAX_FRAMINGS], starts: [0; 32] };

    pub const fn with(mut self, mut new: &'static Framing) -> Self {
        self = self.with_starts_of(new);
        let mut index = 0;
        while let Some(other) = self.get(index) {
            if other.tag == new.tag {
                assert!(other.hash == new.hash, "two framings of the set hash alike: change the `max_payload` of one");
                return self;
            }
            if other.start() == new.start() && other.algorithm.size() < new.algorithm.size() {
                (self.items[index], new) = (Some(new), other);
            }
            index += 1;
        }
        assert!(index < MAX_FRAMINGS, "a set has at most 32 framings");
        self.items[index] = Some(new);
        self
    }

    const fn with_start(mut self, byte: u8) -> Self {
        self.starts[byte as usize / 8] |= 1 << (byte % 8);
        self
    }

    const fn with_starts_of(mut self, framing: &Framing) -> Self {
        if !framing.text().is_bare {
            return self.with_start(framing.start());
        }
        let mut addresses = framing.text().addresses;
        while let [address, rest @ ..] = addresses {
            (self, addresses) = (self.with_start(address.as_bytes()[0]), rest);
        }
        self
    }

    pub const fn with_all(mut self, mut parts: &[Self]) -> Self {
        while let [part, rest @ ..] = parts {
            let mut index = 0;
            while let Some(framing) = part.get(index) {
                (self, index) = (self.with(framing), index + 1);
            }
            parts = rest;
        }
        self
    }

    /// Refuses more framings than a set may have itself.
    pub const fn within_limit(self) -> Self {
        assert!(self.get(MAX_OWN_FRAMINGS).is_none(), "a set has at most 32 framings");
        self
    }

    #[inline(always)]
    pub const fn get(&self, index: usize) -> Option<&'static Framing> {
        if index < MAX_FRAMINGS { self.items[index] } else { None }
    }

    /// The framing, if there is just one. Code for it needs no list.
    pub const fn only(&self) -> Option<&'static Framing> {
        if self.items[1].is_none() { self.items[0] } else { None }
    }

    #[inline(always)]
    pub fn iter(&self) -> impl Iterator<Item = &'static Framing> + Clone {
        self.items.iter().map_while(|item| *item)
    }

    #[inline(always)]
    pub const fn has_start(&self, byte: u8) -> bool {
        self.starts[byte as usize / 8] >> (byte % 8) & 1 == 1
    }

    #[inline(always)]
    pub fn starting_with(&self, byte: u8) -> impl Iterator<Item = &'static Framing> + Clone {
        self.iter().filter(move |framing| framing.may_start_with(byte))
    }

    /// The bytes that start a frame, and how many there are.
    pub const fn starts(&self) -> ([u8; 256], usize) {
        let (mut starts, mut count, mut byte) = ([0; 256], 0, 0);
        while byte < 256 {
            if self.has_start(byte as u8) {
                (starts[count], count) = (byte as u8, count + 1);
            }
            byte += 1;
        }
        (starts, count)
    }

    /// Whether any is binary, and whether any is text that is not [plain](is_plain_text).
    pub const fn needs(&self) -> (bool, bool) {
        let (mut binary, mut odd_text, mut index) = (false, false, 0);
        while let Some(framing) = self.get(index) {
            binary |= !framing.is_text();
            odd_text |= framing.is_text() && !is_plain_text(framing);
            index += 1;
        }
        (binary, odd_text)
    }

    /// Whether any is for bare lines.
    pub const fn has_bare_lines(&self) -> bool {
        let mut index = 0;
        while let Some(framing) = self.get(index) {
            if framing.text().is_bare {
                return true;
            }
            index += 1;
        }
        false
    }

    /// Whether a later framing may find the frames of the one at `index`, having as long a checksum.
    const fn has_rival(&self, mut index: usize) -> bool {
        let Some(own) = self.get(index) else { return false };
        while let Some(other) = self.get(index + 1) {
            if other.algorithm.size() == own.algorithm.size() && may_find_one_frame(own, other) {
                return true;
            }
            index += 1;
        }
        false
    }

    /// Whether two of them may find one frame.
    pub const fn has_rivals(&self) -> bool {
        let mut index = 0;
        while index < MAX_FRAMINGS && !self.has_rival(index) {
            index += 1;
        }
        index < MAX_FRAMINGS
    }

    /// Whether a later framing has the first byte of the one at `index`.
    pub const fn shares_start(&self, mut index: usize) -> bool {
        let Some(own) = self.get(index) else { return false };
        while let Some(other) = self.get(index + 1) {
            if other.start() == own.start() {
                return true;
            }
            index += 1;
        }
        false
    }

    /// Whether the framing at `index` has a quick way: no other could take a sound frame of it.
    pub const fn is_quick(&self, index: usize) -> bool {
        let (Some(framing), false) = (self.get(index), self.has_rival(index)) else { return false };
        if framing.is_text() {
            // That way takes no field with either start. Lines that start with `#` are few, and mostly comments.
            return matches!(framing.start(), b'$' | b'!') && is_plain_text(&framing.starting(b'$'));
        }
        let mut before = 0;
        while before < index && !matches!(self.get(before), Some(other) if may_find_one_frame(other, framing)) {
            before += 1;
        }
        before == index
    }
}

/// Whether one of the two starts with the other.
const fn start_alike(mut first: &[u8], mut second: &[u8]) -> bool {
    while let ([a, first_rest @ ..], [b, second_rest @ ..]) = (first, second) {
        if *a != *b {
            return false;
        }
        (first, second) = (first_rest, second_rest);
    }
    true
}

/// Whether nothing in the two layouts keeps the same bytes from being a frame of both.
const fn may_find_one_frame(first: &Framing, second: &Framing) -> bool {
    if first.start() != second.start() {
        return false;
    }
    match (&first.layout, &second.layout) {
        (Layout::Binary(a), Layout::Binary(b)) => start_alike(a.sync, b.sync),
        (Layout::Text(a), Layout::Text(b)) => {
            let fields_differ = matches!(
                (a.first_field, b.first_field),
                (FirstField::Word, FirstField::Number) | (FirstField::Number, FirstField::Word)
            );
            a.covers_start == b.covers_start && !fields_differ
        }
        // An address starts with a letter.
        (Layout::Text(text), Layout::Binary(binary)) | (Layout::Binary(binary), Layout::Text(text)) => {
            !text.has_address || binary.sync.len() < 2 || binary.sync[1].is_ascii_alphabetic()
        }
    }
}

/// Whether it starts with `$` or `#`, and has any address, an XOR of what follows the start, and a line ending.
pub const fn is_plain_text(framing: &Framing) -> bool {
    let layout = framing.text();
    let takes_any_opening = layout.addresses.is_empty() && matches!(layout.first_field, FirstField::Any);
    let has_usual_checksum = framing.is_xor() && !layout.covers_start;
    has_usual_checksum && takes_any_opening && matches!(framing.marks(), [0, 0]) && layout.has_address
}

#[cfg(test)]
mod tests {
    use super::Framings;
    use crate::schema::framing::{Algorithm, BinaryLayout, Framing, Layout};

    #[test]
    #[should_panic(expected = "hash alike")]
    fn a_framing_is_not_taken_for_another_with_its_tag() {
        const FIRST: Framing = Framing {
            name: "first",
            protocol: "first",
            tag: 0xF1,
            hash: 0,
            algorithm: Algorithm::Xor,
            compute: |_| 0,
            layout: Layout::Binary(&BinaryLayout::NEW),
        };
        let _ = Framings::NONE.with(&FIRST).with(&const { Framing { hash: 0x0001_0001, ..FIRST } });
    }
}
