//! Binary frames, by their framing's layout.

use crate::config::FAST;
use crate::error::ErrorCode;
use crate::frame::scan::Scan;
use crate::frame::{NO_ID, RawFrame};
use crate::schema::framing::{Algorithm, BinaryLayout, Bits, Framing};

impl BinaryLayout {
    /// The bytes that hold some bits, whether the first is the highest, and how far the bits lie from the lowest.
    #[inline(always)]
    const fn around(&self, Bits { offset, bits }: Bits) -> (core::ops::Range<usize>, bool, usize) {
        let (first, last) = (offset as usize, offset as usize + bits as usize);
        let is_whole = first % 8 == 0 && last % 8 == 0;
        let is_big = if is_whole { self.big_endian } else { self.highest_bit_first };
        (first / 8..last.div_ceil(8), is_big, if is_big { last.wrapping_neg() % 8 } else { first % 8 })
    }

    /// The number in some bits, if `bytes` reach that far.
    #[inline(always)]
    pub fn read(&self, bytes: &[u8], place: Bits) -> Option<u32> {
        let (range, is_big, shift) = self.around(place);
        let (bytes, join) = (bytes.get(range)?.iter(), |word: u64, byte: &u8| word << 8 | u64::from(*byte));
        let word = if is_big { bytes.fold(0, join) } else { bytes.rev().fold(0, join) };
        Some((word >> shift & ((1 << place.bits) - 1)) as u32)
    }

    #[inline(always)]
    pub fn write(&self, bytes: &mut [u8], place: Bits, value: u32) {
        let (range, is_big, shift) = self.around(place);
        let (mask, len) = (((1_u64 << place.bits) - 1) << shift, range.len());
        for (index, byte) in bytes.get_mut(range).unwrap_or_default().iter_mut().enumerate() {
            let at = 8 * if is_big { len - 1 - index } else { index };
            *byte = *byte & !(mask >> at) as u8 | ((u64::from(value) << shift & mask) >> at) as u8;
        }
    }
}

impl Framing {
    /// What a binary frame's length counts beside the payload.
    #[inline(always)]
    fn overhead(&self) -> usize {
        if self.binary().length_counts_frame { self.binary().header_len + self.trailer_len() } else { 0 }
    }

    /// The length of the payload, once the header has it. The inner `None` is a length that no frame has.
    #[doc(hidden)]
    #[inline(always)]
    pub fn payload_len(&self, frame: &[u8]) -> Option<Option<usize>> {
        let layout = self.binary();
        let stated = layout.read(frame, layout.length)? as usize;
        Some(stated.checked_sub(self.overhead()).filter(|len| len.is_multiple_of(layout.align)))
    }

    /// The checksum's place among the bytes after the payload.
    #[inline(always)]
    fn checksum_bits(&self) -> Bits {
        Bits { offset: 0, bits: 8 * self.algorithm.size() as u8 }
    }

    /// The checksum of a frame up to the end of its payload, as a number in the framing's byte order.
    #[inline(always)]
    fn checksum_of(&self, frame: &[u8]) -> u32 {
        let sum = (self.compute)(frame.get(self.binary().covers_from..).unwrap_or_default());
        // Fletcher's two sums have one order in every framing.
        if matches!(self.algorithm, Algorithm::Fletcher8) && self.binary().big_endian {
            (sum as u16).swap_bytes().into()
        } else {
            sum
        }
    }
}

/// [`scan`] for a framing that is no constant.
#[inline(never)]
pub fn scan_any<'a>(bytes: &'a [u8], framing: &'static Framing, last: bool) -> Scan<'a> {
    scan(bytes, framing, last)
}

/// Scans bytes that start with the framing's first.
#[inline(always)]
pub fn scan<'a>(bytes: &'a [u8], framing: &'static Framing, last: bool) -> Scan<'a> {
    let (layout, noise) = (framing.binary(), Scan::False(ErrorCode::Noise, 1));
    // Reserved bits may be set in a sound frame, but in a broken one they show that it never was a frame.
    let broken = |code, len| {
        let has_reserved = layout.read(bytes, layout.reserved).is_some_and(|bits| bits != 0);
        if has_reserved { Scan::False(ErrorCode::Noise, 1) } else { Scan::False(code, len) }
    };
    let length_end = (usize::from(layout.length.offset) + usize::from(layout.length.bits)).div_ceil(8);
    if bytes.iter().zip(layout.sync).skip(1).any(|(byte, sync)| byte != sync) {
        return noise;
    }
    let end = match framing.payload_len(bytes) {
        None if last => return Scan::False(ErrorCode::Truncated, bytes.len()),
        None if FAST && bytes.len() >= layout.sync.len() => return Scan::More { len: length_end, in_body: false },
        None => return Scan::More { len: bytes.len() + 1, in_body: false },
        Some(None) => return noise,
        Some(Some(len)) if len > layout.max_payload => return Scan::False(ErrorCode::TooLong, length_end),
        Some(Some(len)) => layout.header_len + len,
    };
    let len = end + framing.trailer_len();
    let Some((covered, trailer)) = bytes.get(..len).map(|frame| frame.split_at(end)) else {
        return if last { broken(ErrorCode::Truncated, bytes.len()) } else { Scan::More { len, in_body: false } };
    };
    let stated = if layout.checksum.bits > 0 {
        layout.read(covered, layout.checksum)
    } else {
        layout.read(trailer, framing.checksum_bits())
    };
    if !trailer.ends_with(layout.end) || stated != Some(framing.checksum_of(covered)) {
        return broken(ErrorCode::Checksum, len);
    }
    let ids = if layout.id_in_payload { &covered[layout.header_len..] } else { covered };
    let key =
        layout.ids.iter().try_fold(0, |key, &place| Some(key << place.bits | u64::from(layout.read(ids, place)?)));
    Scan::Frame(RawFrame::new(&bytes[..len], framing, key.unwrap_or(NO_ID), layout.header_len..end))
}

/// Writes the length, the checksum and the end marker of a frame whose other bytes are in place.
#[inline(always)]
pub fn seal(frame: &mut [u8], framing: &Framing) {
    let layout = framing.binary();
    let Some(len) = frame.len().checked_sub(layout.header_len + framing.trailer_len()) else { return };
    layout.write(frame, layout.length, (len + framing.overhead()) as u32);
    let (covered, trailer) = frame.split_at_mut(layout.header_len + len);
    let checksum = framing.checksum_of(covered);
    if layout.checksum.bits > 0 {
        layout.write(covered, layout.checksum, checksum);
    } else {
        layout.write(trailer, framing.checksum_bits(), checksum);
    }
    trailer[framing.trailer_len() - layout.end.len()..].copy_from_slice(layout.end);
}
