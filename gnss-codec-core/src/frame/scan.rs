//! Finding a frame of any of a set's framings.

use crate::config::FAST;
use crate::error::{Error, ErrorCode};
use crate::frame::{RawFrame, packet, sentence, usual};
use crate::schema::framing::{Framing, Layout, MAX_FOUND_LEN};
use crate::schema::framings::{Framed, Framings};

/// What the start of some bytes turns out to be.
pub enum Scan<'a> {
    /// A sentence may still lack its checksum, or have a short one.
    Frame(RawFrame<'a>),
    /// Nothing is decided before there are `len` bytes; `in_body`, no frame ends before a sentence's body does.
    More { len: usize, in_body: bool },
    /// A false start, and how many bytes it seemed to cover.
    False(ErrorCode, usize),
}

/// Scans for a frame of at most `capacity` bytes at the start of `bytes`; `last` says that no more will come.
/// The verdict depends on no byte after the one that decides it, so chunking cannot change it.
#[inline(always)]
pub fn scan<M: Framed>(bytes: &[u8], capacity: usize, last: bool) -> Scan<'_> {
    let first = bytes.first().copied().unwrap_or(0);
    let (mut reason, mut extent) = (ErrorCode::Noise, 1);
    if let Some(only) = const { M::FRAMINGS.only() } {
        return if only.may_start_with(first) {
            scan_one::<M>(bytes, only, capacity, last)
        } else {
            Scan::False(reason, extent)
        };
    }
    for framing in framings_of::<M>().starting_with(first) {
        match scan_one::<M>(bytes, framing, capacity, last) {
            Scan::False(ErrorCode::Noise, _) => {}
            Scan::False(code, len) if reason == ErrorCode::Noise || len > extent => (reason, extent) = (code, len),
            Scan::False(..) => {}
            verdict => return verdict,
        }
    }
    Scan::False(reason, extent)
}

#[inline(always)]
fn scan_one<'a, M: Framed>(bytes: &'a [u8], framing: &'static Framing, capacity: usize, last: bool) -> Scan<'a> {
    let limit = framing.max_len().min(capacity);
    let (window, last) = bytes.get(..limit).map_or((bytes, last), |window| (window, false));
    // A set links no code for the kinds of framing that it lacks.
    let verdict = if const { M::FRAMINGS.needs().0 } && !framing.is_text() {
        packet::scan_any(window, framing, last)
    } else if const { M::FRAMINGS.needs().1 } {
        sentence::scan::<true>(window, framing, last)
    } else {
        sentence::scan::<false>(window, framing, last)
    };
    match verdict {
        Scan::More { len, .. } if len > limit => Scan::False(ErrorCode::TooLong, limit),
        verdict => verdict,
    }
}

/// The frame that all of `bytes` are, for each of a set's framings that finds one.
pub fn readings<M: Framed>(bytes: &[u8]) -> impl Iterator<Item = RawFrame<'_>> {
    let framings = framings_of::<M>().starting_with(bytes.first().copied().unwrap_or(0));
    framings.filter_map(|framing| match scan_one::<M>(bytes, framing, MAX_FOUND_LEN, true) {
        Scan::Frame(frame) if frame.bytes().len() == bytes.len() => Some(frame),
        _ => None,
    })
}

/// The length of the longest frame that starts with this byte, if any does.
#[inline(always)]
pub fn limit_at<M: Framed>(byte: u8) -> Option<usize> {
    match const { M::FRAMINGS.only() } {
        Some(only) => only.may_start_with(byte).then_some(only.max_len()),
        None if FAST && !framings_of::<M>().has_start(byte) => None,
        None => framings_of::<M>().starting_with(byte).map(Framing::max_len).max(),
    }
}

/// The frame that `bytes` start with, if it is sound, whole and of a kind that needs no second look. It is what
/// [`scan`] would give, by a way that is inlined with each framing's constants.
#[inline(always)]
pub fn scan_usual<M: Framed>(bytes: &[u8], offset: u64) -> Option<RawFrame<'_>> {
    let first = *bytes.first()?;
    macro_rules! each {
        ($($index:literal)*) => {$(
            if const { FAST && M::FRAMINGS.is_quick($index) }
                && let Some(framing) = const { M::FRAMINGS.get($index) }
                && first == framing.start()
                && (const { !M::FRAMINGS.shares_start($index) } || bytes.starts_with(framing.binary().sync))
            {
                return Some(if const { matches!(M::FRAMINGS.get($index), Some(framing) if framing.is_text()) } {
                    usual::sentence(bytes, framing)?.at(offset)
                } else {
                    let Scan::Frame(frame) = packet::scan(bytes, framing, false) else { return None };
                    frame.at(offset)
                });
            }
        )*};
    }
    each!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35);
    None
}

impl<'a> RawFrame<'a> {
    /// Checks that `bytes` are exactly one frame of a framing of `M`.
    #[inline]
    pub fn parse<M: Framed>(bytes: &'a [u8]) -> Result<Self, Error> {
        match scan_usual::<M>(bytes, 0) {
            Some(frame) if frame.bytes().len() == bytes.len() => Ok(frame),
            _ => Self::parse_any::<M>(bytes),
        }
    }

    pub fn parse_any<M: Framed>(bytes: &'a [u8]) -> Result<Self, Error> {
        match scan::<M>(bytes, MAX_FOUND_LEN, true) {
            _ if bytes.is_empty() => Err(ErrorCode::Truncated.into()),
            Scan::Frame(frame) if frame.bytes().len() == bytes.len() => Ok(frame),
            Scan::Frame(_) => Err(ErrorCode::TrailingBytes.into()),
            Scan::More { .. } => Err(ErrorCode::Truncated.into()),
            Scan::False(code, _) => Err(code.into()),
        }
    }
}

/// Makes the length and the checksum of a frame fit its other bytes, in the first of these framings that it suits.
pub fn repair(framings: &Framings, frame: &mut [u8]) {
    let candidates = framings.starting_with(frame.first().copied().unwrap_or(0));
    let suits = |framing: &&Framing| match framing.layout {
        Layout::Text(layout) => {
            sentence::has_opening(frame, &layout) && sentence::place_of_digits(frame, framing).is_some()
        }
        Layout::Binary(layout) => frame.starts_with(layout.sync),
    };
    // A framing that lists its addresses is the better judge of a line that has one.
    let lists_addresses = |framing: &&Framing| !framing.text().addresses.is_empty();
    let suiting = candidates.clone().filter(suits);
    match suiting.clone().find(lists_addresses).or_else(|| suiting.clone().next()).or_else(|| candidates.last()) {
        Some(framing) if framing.is_text() => sentence::repair(frame, framing),
        Some(framing) => packet::seal(frame, framing),
        None => {}
    }
}

/// A set's framings in static memory, so that they are not copied to the stack.
#[inline(always)]
fn framings_of<M: Framed>() -> &'static Framings {
    &const { M::FRAMINGS }
}
