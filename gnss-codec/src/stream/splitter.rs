//! Deciding what the next event is. No decision depends on a byte after the one that settles it, so the way that the
//! input is cut into chunks changes nothing.

use super::{Event, Skipped};
use crate::__private::{FAST, Framed, InStream, Scan, admit, is_body_byte, limit_at, scan, scan_usual};
use crate::{Codec, ErrorCode, Frame};

const MAX_RUN: usize = 4096;

/// Positions count from the first byte that is in no event yet.
#[derive(Clone, Debug)]
pub struct Splitter {
    offset: u64,
    /// The bytes that are known to be skipped.
    run: usize,
    /// The end of the broken frame that the run belongs to, or 0 in plain noise.
    extent: usize,
    reason: ErrorCode,
    /// Nothing changes before there are this many bytes.
    wanted: usize,
    /// Nor, up to here, with bytes that a sentence's body can hold.
    body_limit: usize,
    /// Nor with the usual `*hh` and CR after the body. This many of those have come.
    trailer: u8,
    /// Any sentence may lack its checksum.
    pub lenient: bool,
}

/// The first byte that can start a frame. memchr takes three needles at a time; the blocks keep one search from running
/// far past another's find again and again.
fn find_start<M: Codec>(bytes: &[u8]) -> Option<usize> {
    const BLOCK: usize = 256;
    if !FAST {
        return bytes.iter().position(|byte| limit_at::<InStream<M>>(*byte).is_some());
    }
    let (starts, count) = &const { InStream::<M>::FRAMINGS.starts() };
    bytes.chunks(BLOCK).enumerate().find_map(|(index, block)| {
        let first = starts[..*count].chunks(3).fold(block.len(), |end, needles| {
            let [a, b, c] = [0, needles.len() / 2, needles.len() - 1].map(|at| needles[at]);
            memchr::memchr3(a, b, c, &block[..end]).unwrap_or(end)
        });
        (first < block.len()).then_some(index * BLOCK + first)
    })
}

impl Splitter {
    pub const NEW: Self = Self {
        offset: 0,
        run: 0,
        extent: 0,
        reason: ErrorCode::Noise,
        wanted: 0,
        body_limit: 0,
        trailer: 0,
        lenient: false,
    };

    /// Waits for one more byte, if this one is the next of a sentence and cannot end it.
    #[inline(always)]
    fn passes(&mut self, byte: u8) -> bool {
        if self.wanted >= self.body_limit {
            return false;
        }
        if !is_body_byte(byte) || FAST && self.trailer > 0 {
            if !FAST || !matches!((self.trailer, byte), (0, b'*') | (1 | 2, b'0'..=b'9' | b'A'..=b'F') | (3, b'\r')) {
                return false;
            }
            self.trailer += 1;
        }
        self.wanted += 1;
        true
    }

    /// Whether `window` cannot settle anything yet.
    #[inline(always)]
    pub fn is_waiting(&mut self, window: &[u8]) -> bool {
        while window.get(self.wanted.wrapping_sub(1)).is_some_and(|byte| self.passes(*byte)) {}
        window.len() < self.wanted
    }

    /// The same for a window that this byte has made `len` long. It is all that most single bytes cost.
    #[inline(always)]
    pub fn is_waiting_after(&mut self, byte: u8, len: usize) -> bool {
        len < self.wanted || len == self.wanted && self.passes(byte)
    }

    /// The event that `window` starts with. `capacity` is the most that a window can hold.
    #[inline(always)]
    pub fn next<'a, M: Codec>(&mut self, window: &'a [u8], capacity: usize, last: bool) -> Option<Event<'a>> {
        (self.wanted, self.body_limit, self.trailer) = (0, 0, 0);
        if self.run == 0
            && let Some(frame) = scan_usual::<InStream<M>>(window, self.offset)
        {
            return Some(self.deliver(Frame(frame)));
        }
        // Taken apart and put together again, the event need not pass through memory on the quick way either.
        match self.search::<M>(window, capacity, last)? {
            Event::Frame(frame) => Some(Event::Frame(frame)),
            Event::Skipped(Skipped { bytes, offset, reason }) => {
                Some(Event::Skipped(Skipped { bytes, offset, reason }))
            }
        }
    }

    #[inline(always)]
    fn deliver<'a>(&mut self, frame: Frame<'a>) -> Event<'a> {
        (self.offset, self.extent) = (self.offset + frame.bytes().len() as u64, 0);
        Event::Frame(frame)
    }

    #[inline(never)]
    fn search<'a, M: Codec>(&mut self, window: &'a [u8], capacity: usize, last: bool) -> Option<Event<'a>> {
        loop {
            let rest = window.get(self.run..).unwrap_or_default();
            let cut = MAX_RUN.min(capacity).min(if self.extent > 0 { self.extent } else { usize::MAX });
            if self.run >= cut || rest.is_empty() && last && self.run > 0 {
                return Some(self.flush(window));
            }
            let Some(limit) = limit_at::<InStream<M>>(*rest.first()?) else {
                let rest = rest.get(..cut - self.run).unwrap_or(rest);
                self.run += find_start::<M>(rest).unwrap_or(rest.len());
                continue;
            };
            let limit = limit.min(capacity);
            if self.run + limit > capacity {
                return Some(self.flush(window));
            }
            let (reason, len) = match scan::<InStream<M>>(rest, capacity, last) {
                Scan::Frame(frame) => match admit::<M>(frame, self.offset, self.lenient) {
                    Ok(_) if self.run > 0 => return Some(self.flush(window)),
                    Ok(frame) => return Some(self.deliver(Frame(frame))),
                    Err(reason) => (reason, frame.bytes().len()),
                },
                Scan::More { len, in_body } => {
                    (self.wanted, self.body_limit) = (self.run + len, if in_body { self.run + limit } else { 0 });
                    return None;
                }
                Scan::False(reason, len) => (reason, len),
            };
            if reason != ErrorCode::Noise && self.extent == 0 {
                if self.run > 0 {
                    return Some(self.flush(window));
                }
                (self.reason, self.extent) = (reason, len);
            }
            self.run += 1;
        }
    }

    #[inline]
    fn flush<'a>(&mut self, window: &'a [u8]) -> Event<'a> {
        let reason = if self.extent > 0 { self.reason } else { ErrorCode::Noise };
        let skipped = Skipped { offset: self.offset, bytes: window.get(..self.run).unwrap_or_default(), reason };
        (self.offset, self.extent, self.run) = (self.offset + self.run as u64, self.extent.saturating_sub(self.run), 0);
        Event::Skipped(skipped)
    }
}
