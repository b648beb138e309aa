//! Everything about a binary frame's bytes that its values do not say.

use core::fmt;

use crate::value::list::List;
use crate::value::reflect::Value;

/// The bytes that follow the last declared field.
pub type Tail = List<u8, 64>;

/// How a binary frame was laid out: padding, bytes after the last field, negative zeros and the like.
///
/// Every binary message has one, in a field named `spelling`. Decoding fills it in, so that encoding gives the same
/// bytes; it takes no part in `==`. The default is the shortest frame, padded with zeros.
#[derive(Clone)]
pub struct BinarySpelling {
    /// Which of the sign-magnitude fields, in wire order, are negative zero.
    pub(crate) minus_zeros: u64,
    /// The signals of an MSM signal mask that no cell has.
    pub(crate) idle_signals: u32,
    /// How far a sum or a count of characters was from its right value.
    pub(crate) skew: u32,
    /// The bytes after the last field, up to the last that is not zero.
    pub(crate) tail: Tail,
    /// The zero bytes after those.
    pub(crate) zeros: u16,
    /// The bits that fill the last byte.
    pub(crate) padding: u8,
    /// The reserved bits of the header.
    pub(crate) header: u16,
    /// The fields with `other_bits` have that width.
    pub(crate) alternate: bool,
    pub(crate) unchecked: bool,
}

impl Default for BinarySpelling {
    fn default() -> Self {
        Self::new()
    }
}

impl BinarySpelling {
    /// The shortest frame, padded with zeros.
    #[inline(always)]
    pub const fn new() -> Self {
        Self {
            minus_zeros: 0,
            idle_signals: 0,
            skew: 0,
            tail: List::BLANK,
            zeros: 0,
            padding: 0,
            header: 0,
            alternate: false,
            unchecked: false,
        }
    }

    pub(crate) fn has_extra(&self) -> bool {
        !self.tail.is_empty() || self.zeros > 0
    }

    /// The bytes that came after the declared fields.
    pub fn extra_bytes(&self) -> impl Iterator<Item = u8> {
        self.tail.iter().copied().chain(core::iter::repeat_n(0, self.zeros.into()))
    }
}

impl fmt::Debug for BinarySpelling {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("..")
    }
}
