//! The cursors that generated code reads and writes through.

use crate::binary::spelling::BinarySpelling;
use crate::error::ErrorCode;
use crate::schema::layout::mask;

/// A payload's bits, in the protocol's order.
pub trait Source: Sized {
    fn remaining(&self) -> usize;

    /// The next 1 to 64 bits. The caller has checked that they are there.
    fn take(&mut self, bits: u32) -> u64;

    /// Passes the next `len` bytes, and gives them as a source in which each field has a constant place.
    /// `None` changes nothing.
    #[inline(always)]
    fn take_bytes(&mut self, _len: usize) -> Option<Self> {
        None
    }

    /// The same for up to `Word::BITS` bits, which then stay in a register.
    #[inline(always)]
    fn take_word(&mut self, _bits: u32) -> Option<Word> {
        None
    }
}

/// Bits that one load has fetched for several fields.
pub struct Word {
    pub(super) value: u64,
    pub(super) left: u32,
    pub(super) is_highest_first: bool,
}

impl Word {
    /// What eight bytes hold at any offset.
    pub const BITS: u32 = 57;
}

impl Source for Word {
    #[inline(always)]
    fn remaining(&self) -> usize {
        self.left as usize
    }

    #[inline(always)]
    fn take(&mut self, bits: u32) -> u64 {
        self.left -= bits;
        let taken = if self.is_highest_first { self.value >> self.left } else { self.value };
        self.value >>= if self.is_highest_first { 0 } else { bits };
        taken & mask(bits)
    }
}

/// Where the bits of a payload go.
pub trait Sink {
    /// Appends 1 to 64 bits. `value` has no others set.
    fn put(&mut self, value: u64, bits: u32);

    /// The bits written so far.
    fn written(&self) -> usize;
}

/// An id, a count or a mask as a payload's bits have it, and back.
#[inline(always)]
pub(super) fn in_order(value: u64, bits: u8, swaps: bool) -> u64 {
    if swaps && bits.is_multiple_of(8) { value.swap_bytes() >> (64 - bits) } else { value }
}

/// A place in the payload that is being read.
pub struct BitReader<'a, S> {
    pub(super) source: S,
    pub(super) spelling: &'a mut BinarySpelling,
    /// The sign-magnitude fields so far.
    pub(super) signs: u32,
    /// A count of characters has been read, and the spelling says how wrong it is.
    pub(super) has_skew: bool,
    /// The id that `only` and `instead` go by.
    pub(super) number: u16,
    /// The framing's bytes run against its bits.
    pub(super) swaps: bool,
}

impl<S: Source> BitReader<'_, S> {
    /// Reads from a part that was taken of the source.
    #[inline(always)]
    pub(super) fn within<P, T>(&mut self, source: P, read: impl FnOnce(&mut BitReader<'_, P>) -> T) -> T {
        let Self { signs, has_skew, number, swaps, .. } = *self;
        let mut part = BitReader { source, spelling: self.spelling, signs, has_skew, number, swaps };
        let result = read(&mut part);
        self.signs = part.signs;
        result
    }

    #[inline(always)]
    pub(super) fn has(&self, bits: usize) -> Result<(), ErrorCode> {
        if self.source.remaining() < bits { Err(ErrorCode::TooShort) } else { Ok(()) }
    }

    /// A count or a mask.
    #[inline(always)]
    pub(super) fn number(&mut self, bits: u8) -> Result<u64, ErrorCode> {
        self.has(bits.into())?;
        Ok(if bits == 0 { 0 } else { in_order(self.source.take(bits.into()), bits, self.swaps) })
    }

    #[inline(always)]
    pub fn count(&mut self, bits: u8) -> Result<usize, ErrorCode> {
        Ok(usize::try_from(self.number(bits)?).unwrap_or(usize::MAX))
    }
}

/// A place in the payload that is being written.
pub struct BitWriter<'a, S> {
    pub(super) sink: S,
    pub(super) spelling: &'a BinarySpelling,
    pub(super) signs: u32,
    pub(super) number: u16,
    pub(super) swaps: bool,
}

impl<S: Sink> BitWriter<'_, S> {
    /// A count or a mask.
    #[inline(always)]
    pub(super) fn number(&mut self, value: u64, bits: u8) {
        if bits > 0 {
            self.sink.put(in_order(value, bits, self.swaps), bits.into());
        }
    }

    #[inline(always)]
    pub fn count(&mut self, count: usize, bits: u8) -> Result<(), ErrorCode> {
        if count as u64 > mask(bits.into()) {
            return Err(ErrorCode::TooMany);
        }
        self.number(count as u64, bits);
        Ok(())
    }
}
