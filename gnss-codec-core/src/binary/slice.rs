//! Bits in a slice. `BIG` is highest bit first, and the other order lowest bit first.

use crate::binary::cursor::{Sink, Source, Word};
use crate::schema::framing::BinaryLayout;
use crate::schema::layout::mask;

/// A payload in memory. With `BIG` the highest bit comes first.
pub struct SliceSource<'a, const BIG: bool> {
    bytes: &'a [u8],
    position: usize,
}

impl<'a, const BIG: bool> SliceSource<'a, BIG> {
    #[inline(always)]
    pub fn new(bytes: &'a [u8]) -> Self {
        Self { bytes, position: 0 }
    }

    /// Up to 57 bits. The load ends with the field's last byte, so it lies within what the run has checked, and at
    /// a constant offset it needs no check of its own.
    #[inline(always)]
    fn load(&mut self, bits: u32) -> u64 {
        self.position += bits as usize;
        let end = self.position.wrapping_add(7) / 8;
        let spare = self.position.wrapping_neg() as u32 % 8;
        let as_word = |bytes: &[u8; 8]| if BIG { u64::from_be_bytes(*bytes) } else { u64::from_le_bytes(*bytes) };
        let word = match (self.bytes.get(end.wrapping_sub(8)..).and_then(<[u8]>::first_chunk), self.bytes.first_chunk())
        {
            (Some(word), _) => as_word(word),
            (None, Some(first)) if BIG => as_word(first).wrapping_shr(64_usize.wrapping_sub(8 * end) as u32),
            (None, Some(first)) => as_word(first).wrapping_shl(64_usize.wrapping_sub(8 * end) as u32),
            (None, None) => as_word(&ending_with(self.bytes, end)),
        };
        if BIG { word >> spare & mask(bits) } else { word << spare >> (64 - bits) }
    }
}

/// A word that ends with the first `len` bytes of a payload that is shorter than a word.
#[inline(never)]
fn ending_with(bytes: &[u8], len: usize) -> [u8; 8] {
    core::array::from_fn(|place| bytes.get((place + len).wrapping_sub(8)).copied().unwrap_or(0))
}

impl<const BIG: bool> Source for SliceSource<'_, BIG> {
    #[inline(always)]
    fn remaining(&self) -> usize {
        (self.bytes.len() * 8).saturating_sub(self.position)
    }

    #[inline(always)]
    fn take(&mut self, bits: u32) -> u64 {
        if bits <= 57 || self.position.is_multiple_of(8) {
            return self.load(bits);
        }
        let (first, second) = (self.load(32), self.load(bits - 32));
        if BIG { first << (bits - 32) | second } else { second << 32 | first }
    }

    #[inline(always)]
    fn take_bytes(&mut self, len: usize) -> Option<Self> {
        let bytes = self.bytes.get(self.position / 8..)?.get(..len).filter(|_| self.position.is_multiple_of(8))?;
        self.position += 8 * len;
        Some(Self::new(bytes))
    }

    #[inline(always)]
    fn take_word(&mut self, bits: u32) -> Option<Word> {
        Some(Word { value: self.load(bits), left: bits, is_highest_first: BIG })
    }
}

/// Bits that do not fit are counted and dropped, so that only the end has to check for room.
pub struct SliceSink<'a, const BIG: bool> {
    bytes: &'a mut [u8],
    len: usize,
    /// Fewer than 32 bits that wait for a whole word.
    pending: u64,
    count: u32,
}

impl<'a, const BIG: bool> SliceSink<'a, BIG> {
    #[inline(always)]
    pub fn new(bytes: &'a mut [u8]) -> Self {
        Self { bytes, len: 0, pending: 0, count: 0 }
    }

    #[inline(always)]
    fn store(&mut self, value: u64, bits: u32) {
        self.pending = if BIG { self.pending << bits | value } else { self.pending | value << self.count };
        self.count += bits;
        if self.count >= 32 {
            self.count -= 32;
            let word = if BIG {
                ((self.pending >> self.count) as u32).to_be_bytes()
            } else {
                (self.pending as u32).to_le_bytes()
            };
            if !BIG {
                self.pending >>= 32;
            }
            if let Some(place) = self.bytes.get_mut(self.len..self.len + 4) {
                place.copy_from_slice(&word);
            }
            self.len += 4;
        }
    }

    /// Writes the whole bytes that are pending, and gives the number of bytes.
    #[inline(always)]
    pub fn finish(self) -> usize {
        let word = if BIG {
            ((self.pending << 32 >> self.count) as u32).to_be_bytes()
        } else {
            (self.pending as u32).to_le_bytes()
        };
        let pending = self.count as usize / 8;
        self.bytes.iter_mut().skip(self.len).zip(word).take(pending).for_each(|(place, byte)| *place = byte);
        self.len + pending
    }
}

impl<const BIG: bool> Sink for SliceSink<'_, BIG> {
    #[inline(always)]
    fn put(&mut self, value: u64, bits: u32) {
        if bits <= 32 {
            self.store(value, bits);
        } else if BIG {
            self.store(value >> 32, bits - 32);
            self.store(value & mask(32), 32);
        } else {
            self.store(value & mask(32), 32);
            self.store(value >> 32, bits - 32);
        }
    }

    #[inline(always)]
    fn written(&self) -> usize {
        self.len * 8 + self.count as usize
    }
}

/// The source and the sink for a framing's order of bits. As a type, it spares the compiler a look at the other order.
pub trait SliceOrder {
    type Source<'a>: Source;
    type Sink<'a>: Sink;

    /// `bytes` start where the fields do: at the payload, or at the header if that has some.
    fn source<'a>(bytes: &'a [u8], layout: &BinaryLayout) -> Self::Source<'a>;

    fn sink<'a>(bytes: &'a mut [u8], layout: &BinaryLayout) -> Self::Sink<'a>;

    /// Writes what is pending, and gives the length of the payload.
    fn finish(sink: Self::Sink<'_>) -> usize;
}

/// With `BIG`, the highest bit comes first. With `IN_HEADER`, the first fields lie in the header.
pub struct BitOrder<const BIG: bool, const IN_HEADER: bool>;

impl<const BIG: bool> SliceOrder for BitOrder<BIG, false> {
    type Source<'a> = SliceSource<'a, BIG>;
    type Sink<'a> = SliceSink<'a, BIG>;

    #[inline(always)]
    fn source<'a>(bytes: &'a [u8], _: &BinaryLayout) -> Self::Source<'a> {
        SliceSource::new(bytes)
    }

    #[inline(always)]
    fn sink<'a>(bytes: &'a mut [u8], _: &BinaryLayout) -> Self::Sink<'a> {
        SliceSink::new(bytes)
    }

    #[inline(always)]
    fn finish(sink: Self::Sink<'_>) -> usize {
        sink.finish()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check<const BIG: bool>() {
        let bytes: [u8; 24] = core::array::from_fn(|index| (index * 73 + 41) as u8);
        let bit = |index: u32| u64::from(bytes[index as usize / 8] >> if BIG { 7 - index % 8 } else { index % 8 } & 1);
        for (skip, bits) in (1..=64).flat_map(|skip| (1..=64).map(move |bits| (skip, bits))) {
            let expected = (0..bits).fold(0, |sum, at| sum | bit(skip + at) << if BIG { bits - 1 - at } else { at });
            let (mut source, mut copy) = (SliceSource::<BIG>::new(&bytes), [0; 24]);
            let (first, value) = (source.take(skip), source.take(bits));
            assert_eq!(value, expected, "{bits} bits after {skip}");

            let mut sink = SliceSink::<BIG>::new(&mut copy);
            sink.put(first, skip);
            sink.put(value, bits);
            let len = sink.finish();
            assert_eq!((len, &copy[..len]), ((skip + bits) as usize / 8, &bytes[..len]));
        }
    }

    #[test]
    fn every_width_at_every_offset_agrees_with_single_bits() {
        check::<true>();
        check::<false>();
    }
}
