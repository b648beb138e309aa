//! The cursors that generated code reads and writes through.

use super::spelling::BinarySpelling;
use crate::wire::error::{Error, ErrorCode, Site, fail};

/// A payload's bits, in the protocol's order.
pub trait Source {
    fn remaining(&self) -> usize;

    /// The next 1 to 64 bits. The caller has checked that they are there.
    fn take(&mut self, bits: u32) -> u64;
}

pub trait Sink {
    /// Appends 1 to 64 bits. `value` has no others set.
    fn put(&mut self, value: u64, bits: u32);

    /// The bits written so far.
    fn written(&self) -> usize;
}

#[inline(always)]
pub const fn mask(bits: u32) -> u64 {
    u64::MAX >> (64 - bits)
}

pub struct BitReader<'a, S> {
    pub(super) source: S,
    pub(super) spelling: &'a mut BinarySpelling,
    /// The sign-magnitude fields so far.
    pub(super) signs: u32,
    /// The RTCM message number.
    pub number: u16,
}

impl<S: Source> BitReader<'_, S> {
    /// Checks once for a run of fields of fixed size.
    #[inline(always)]
    pub fn need(&self, bits: usize, run: &'static [(usize, &'static Site)]) -> Result<(), Error> {
        if self.source.remaining() < bits { Err(too_short(self.source.remaining(), run)) } else { Ok(()) }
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

/// Names the first field of the run that does not fit.
#[cold]
fn too_short(mut remaining: usize, run: &'static [(usize, &'static Site)]) -> Error {
    for &(bits, site) in run {
        match remaining.checked_sub(bits) {
            Some(rest) => remaining = rest,
            None => return fail(ErrorCode::TooShort, site),
        }
    }
    ErrorCode::TooShort.into()
}

pub struct BitWriter<'a, S> {
    pub(super) sink: S,
    pub(super) spelling: &'a BinarySpelling,
    pub(super) signs: u32,
    pub number: u16,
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
