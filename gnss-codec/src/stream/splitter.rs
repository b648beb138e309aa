//! Deciding what the next event is. No decision depends on a byte after the one that settles it, so the way that the
//! input is cut into chunks changes nothing.

use super::{Event, Skipped};
use crate::__private::{FAST, Framed, InStream, Scan, admit, is_body_byte, limit_at, scan, scan_usual};
use crate::{Codec, ErrorCode, Frame};

/// The most bytes in one `Skipped` event.
const MAX_RUN: usize = 4096;

/// Cuts a stream into frames and skipped bytes. Its positions count from the first byte that is in no event yet.
#[derive(Clone, Debug)]
pub struct Splitter {
    /// Where that byte is in the stream.
    offset: u64,
    /// The bytes that are known to be skipped.
    run: usize,
    /// The end of the broken frame that the run belongs to, or 0 in plain noise.
    broken_end: usize,
    /// What is wrong with that frame.
    reason: ErrorCode,
    /// Nothing changes before there are this many bytes.
    wanted: usize,
    /// Nor, up to here, with bytes that a sentence's body can hold.
    body_limit: usize,
    /// Nor with the usual `*hh` and CR after the body. This many of those have come.
    trailer_seen: u8,
    /// The last event was of skipped bytes that did not end a line. It is kept only for a set with bare lines.
    is_inside_line: bool,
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
            // A last chunk of one or two needles repeats one of them.
            let [a, b, c] = [0, needles.len() / 2, needles.len() - 1].map(|at| needles[at]);
            memchr::memchr3(a, b, c, &block[..end]).unwrap_or(end)
        });
        (first < block.len()).then_some(index * BLOCK + first)
    })
}

#[inline(always)]
const fn has_bare_lines<M: Codec>() -> bool {
    const { InStream::<M>::FRAMINGS.has_bare_lines() }
}

fn starts_only_bare_lines<M: Codec>(byte: u8) -> bool {
    let framings = &const { InStream::<M>::FRAMINGS };
    framings.starting_with(byte).all(|framing| framing.text().is_bare)
}

impl Splitter {
    pub const NEW: Self = Self {
        offset: 0,
        run: 0,
        broken_end: 0,
        reason: ErrorCode::Noise,
        wanted: 0,
        body_limit: 0,
        trailer_seen: 0,
        is_inside_line: false,
        lenient: false,
    };

    /// Waits for one more byte, if this one is the next of a sentence and cannot end it.
    #[inline(always)]
    fn passes(&mut self, byte: u8) -> bool {
        if self.wanted >= self.body_limit {
            return false;
        }
        let is_past_body = !is_body_byte(byte) || FAST && self.trailer_seen > 0;
        if is_past_body {
            let continues_trailer = FAST
                && matches!((self.trailer_seen, byte), (0, b'*') | (1 | 2, b'0'..=b'9' | b'A'..=b'F') | (3, b'\r'));
            if !continues_trailer {
                return false;
            }
            self.trailer_seen += 1;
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
        self.wanted = 0;
        self.body_limit = 0;
        self.trailer_seen = 0;
        if self.run == 0
            && let Some(frame) = scan_usual::<InStream<M>>(window, self.offset)
        {
            return Some(self.deliver::<M>(Frame(frame)));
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
    fn deliver<'a, M: Codec>(&mut self, frame: Frame<'a>) -> Event<'a> {
        if has_bare_lines::<M>() {
            self.is_inside_line = false;
        }
        self.offset += frame.bytes().len() as u64;
        self.broken_end = 0;
        Event::Frame(frame)
    }

    /// Lengthens the run of skipped bytes until it must end or a frame starts. A run is an event before what follows it.
    #[inline(never)]
    fn search<'a, M: Codec>(&mut self, window: &'a [u8], capacity: usize, last: bool) -> Option<Event<'a>> {
        loop {
            let rest = window.get(self.run..).unwrap_or_default();
            let broken_end = if self.broken_end > 0 { self.broken_end } else { usize::MAX };
            let longest_run = MAX_RUN.min(capacity).min(broken_end);
            let stream_has_ended = rest.is_empty() && last;
            if self.run >= longest_run || stream_has_ended && self.run > 0 {
                return Some(self.flush::<M>(window));
            }
            let first = *rest.first()?;
            let Some(limit) = limit_at::<InStream<M>>(first) else {
                let rest = rest.get(..longest_run - self.run).unwrap_or(rest);
                self.run += find_start::<M>(rest).unwrap_or(rest.len());
                continue;
            };
            // Without a start or a checksum, the end of any line of prose could pass for a bare line.
            let is_inside_line = has_bare_lines::<M>() && self.ends_inside_line(window);
            if is_inside_line && starts_only_bare_lines::<M>(first) {
                self.run += 1;
                continue;
            }
            let limit = limit.min(capacity);
            let frame_may_not_fit = self.run + limit > capacity;
            if frame_may_not_fit {
                return Some(self.flush::<M>(window));
            }
            let (reason, len) = match scan::<InStream<M>>(rest, capacity, last) {
                Scan::Frame(frame) if is_inside_line && frame.framing().text().is_bare => (ErrorCode::Noise, 1),
                Scan::Frame(frame) => match admit::<M>(frame, self.offset, self.lenient) {
                    Ok(_) if self.run > 0 => return Some(self.flush::<M>(window)),
                    Ok(frame) => return Some(self.deliver::<M>(Frame(frame))),
                    Err(reason) => (reason, frame.bytes().len()),
                },
                Scan::More { len, in_body } => {
                    self.wanted = self.run + len;
                    self.body_limit = if in_body { self.run + limit } else { 0 };
                    return None;
                }
                Scan::False(reason, len) => (reason, len),
            };
            let starts_broken_frame = reason != ErrorCode::Noise && self.broken_end == 0;
            if starts_broken_frame {
                if self.run > 0 {
                    return Some(self.flush::<M>(window));
                }
                self.reason = reason;
                self.broken_end = len;
            }
            // Only one byte is skipped, since a sound frame may start inside a broken one.
            self.run += 1;
        }
    }

    /// Whether the bytes that have been skipped since the last frame end inside a line.
    fn ends_inside_line(&self, window: &[u8]) -> bool {
        let last_skipped = window.get(..self.run).and_then(<[u8]>::last);
        last_skipped.map_or(self.is_inside_line, |byte| !matches!(byte, b'\r' | b'\n'))
    }

    /// Ends the run, and gives it as an event.
    #[inline]
    fn flush<'a, M: Codec>(&mut self, window: &'a [u8]) -> Event<'a> {
        if has_bare_lines::<M>() {
            self.is_inside_line = self.ends_inside_line(window);
        }
        let reason = if self.broken_end > 0 { self.reason } else { ErrorCode::Noise };
        let skipped = Skipped { offset: self.offset, bytes: window.get(..self.run).unwrap_or_default(), reason };
        self.offset += self.run as u64;
        self.broken_end = self.broken_end.saturating_sub(self.run);
        self.run = 0;
        Event::Skipped(skipped)
    }
}
