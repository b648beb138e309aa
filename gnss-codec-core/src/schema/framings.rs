//! The framings that a set of messages has.

use crate::schema::framing::Framing;

/// The framings that a set may have itself.
const MAX_OWN_FRAMINGS: usize = 16;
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
        assert!(index < MAX_FRAMINGS, "a set has at most 16 framings");
        self.items[index] = Some(new);
        self.starts[new.start() as usize / 8] |= 1 << (new.start() % 8);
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
        assert!(self.get(MAX_OWN_FRAMINGS).is_none(), "a set has at most 16 framings");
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
        self.iter().filter(move |framing| framing.start() == byte)
    }

    /// The bytes that start a frame, and how many there are.
    pub const fn starts(&self) -> ([u8; MAX_FRAMINGS], usize) {
        let (mut starts, mut count, mut byte) = ([0; MAX_FRAMINGS], 0, 0);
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

    /// Whether a later framing may find the frames of the one at `index`, having its start and as long a checksum.
    const fn has_rival(&self, mut index: usize) -> bool {
        let Some(own) = self.get(index) else { return false };
        while let Some(other) = self.get(index + 1) {
            if other.start() == own.start() && other.algorithm.size() == own.algorithm.size() {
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

    /// Whether the framing at `index` has a quick way: no other could take a sound frame of it.
    pub const fn is_quick(&self, index: usize) -> bool {
        let (Some(framing), false) = (self.get(index), self.has_rival(index)) else { return false };
        if framing.is_text() {
            // That way takes no field with either start. Lines that start with `#` are few, and mostly comments.
            return matches!(framing.start(), b'$' | b'!') && is_plain_text(&framing.starting(b'$'));
        }
        let mut before = 0;
        while before < index && !matches!(self.get(before), Some(other) if other.start() == framing.start()) {
            before += 1;
        }
        before == index
    }
}

/// Whether it starts with `$` or `#`, and has an address, an XOR and a line ending.
pub const fn is_plain_text(framing: &Framing) -> bool {
    framing.is_xor() && matches!(framing.marks(), [0, 0]) && framing.text().has_address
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
