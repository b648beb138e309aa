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

    /// The same for up to [`Word::BITS`] bits, which then stay in a register.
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

/// A place in the payload that is being read.
pub struct BitReader<'a, S> {
    pub(super) source: S,
    pub(super) spelling: &'a mut BinarySpelling,
    /// The sign-magnitude fields so far.
    pub(super) signs: u32,
    /// The id that `only` and `instead` go by.
    pub(super) number: u16,
    /// The framing's bytes run against its bits.
    pub(super) swaps: bool,
}

impl<S: Source> BitReader<'_, S> {
    /// Reads from a part that was taken of the source.
    #[inline(always)]
    pub(super) fn within<P, T>(&mut self, source: P, read: impl FnOnce(&mut BitReader<'_, P>) -> T) -> T {
        let Self { signs, number, swaps, .. } = *self;
        let mut part = BitReader { source, spelling: self.spelling, signs, number, swaps };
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
    pub fn count(&mut self, bits: u8) -> Result<usize, ErrorCode> {
        self.has(bits.into())?;
        Ok(usize::try_from(self.source.take(bits.into())).unwrap_or(usize::MAX))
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
    #[inline(always)]
    pub fn count(&mut self, count: usize, bits: u8) -> Result<(), ErrorCode> {
        if count as u64 > mask(bits.into()) {
            return Err(ErrorCode::TooMany);
        }
        self.sink.put(count as u64, bits.into());
        Ok(())
    }
}
