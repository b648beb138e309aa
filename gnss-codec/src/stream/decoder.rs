//! The stream decoder and its buffer.

use core::cell::Cell;
use core::fmt;
use core::marker::PhantomData;

use super::{DEFAULT_CAPACITY, Event, Events, Splitter};
use crate::__private::FAST;
use crate::{Codec, Message};

/// Finds the frames in bytes that come in chunks of any size.
///
/// ```
/// use gnss_codec::{Decoder, Event, nmea::Hdt};
///
/// let (mut decoder, mut headings) = (Decoder::new(), Vec::new());
/// for chunk in [&b"\xff$HEHDT,4"[..], b".0,T*2B\r\n"] {
///     decoder.feed(chunk, |event| {
///         if let Some(Ok(hdt)) = event.frame().map(|frame| frame.decode::<Hdt>()) {
///             headings.push(hdt.heading());
///         }
///     });
/// }
/// assert_eq!(headings, [Some(4.0)]);
/// ```
///
/// `M` is the set of messages that the stream carries; it decides which framings are looked for, and which sentences
/// need no checksum. `N` is the size of the buffer,
/// and a longer frame is skipped as too long. The default takes every frame, [`MAX_FRAME_LEN`](crate::MAX_FRAME_LEN)
/// takes every message, and 128 takes ordinary NMEA.
#[derive(Clone)]
pub struct Decoder<M = Message, const N: usize = DEFAULT_CAPACITY> {
    buffer: [u8; N],
    /// The bytes from `start` to `end` are in no event yet.
    start: usize,
    end: usize,
    /// No byte has come since `close`.
    last: bool,
    splitter: Splitter,
    set: PhantomData<fn() -> M>,
}

impl Decoder {
    /// A decoder for the built-in messages.
    pub const fn new() -> Self {
        Self::for_set()
    }
}

impl<M: Codec, const N: usize> Decoder<M, N> {
    /// A decoder for a set and a buffer size of your choice, as in `Decoder::<Mine, 256>::for_set()`.
    pub const fn for_set() -> Self {
        const { assert!(N >= 16, "a decoder needs a buffer of at least 16 bytes") };
        Self { buffer: [0; N], start: 0, end: 0, last: false, splitter: Splitter::NEW, set: PhantomData }
    }

    /// Takes any sentence whose checksum is missing or has one digit. A sentence that lost bytes then looks sound.
    #[must_use]
    pub const fn allow_missing_checksum(mut self) -> Self {
        self.splitter.lenient = true;
        self
    }

    /// Takes a chunk, and calls `handle` with each event that it completes.
    #[inline]
    pub fn feed(&mut self, mut chunk: &[u8], mut handle: impl FnMut(Event<'_>)) {
        // Most single bytes settle nothing, and need only be stored.
        if FAST
            && !self.last
            && let &[byte] = chunk
            && let Some(free) = self.buffer.get_mut(self.end)
            && self.splitter.is_waiting_after(byte, self.end - self.start + 1)
        {
            *free = byte;
            self.end += 1;
            return;
        }
        loop {
            let taken = self.push(chunk);
            chunk = chunk.get(taken..).unwrap_or_default();
            while let Some(event) = self.next_event() {
                handle(event);
            }
            if chunk.is_empty() {
                return;
            }
        }
    }

    /// Ends the stream, and calls `handle` with the events that were still open.
    pub fn finish(&mut self, mut handle: impl FnMut(Event<'_>)) {
        self.close();
        while let Some(event) = self.next_event() {
            handle(event);
        }
    }

    /// Copies as much of a chunk as there is room for, and gives the number of bytes. There is room for at least one
    /// whenever [`next_event`](Self::next_event) has given `None`.
    #[inline]
    #[must_use = "the rest of the chunk must be pushed again"]
    pub fn push(&mut self, chunk: &[u8]) -> usize {
        let room = self.spare();
        let len = room.len().min(chunk.len());
        match (room, chunk) {
            ([place, ..], [byte]) => *place = *byte,
            (room, _) => room[..len].copy_from_slice(&chunk[..len]),
        }
        self.filled(len);
        len
    }

    /// The free part of the buffer, for a driver to read into. Follow it with [`filled`](Self::filled).
    #[inline]
    pub fn spare(&mut self) -> &mut [u8] {
        let is_worth_moving = self.start > 0 && (self.end > N / 2 || self.start == self.end);
        if is_worth_moving {
            // A plain loop saves firmware the 650 bytes of `memmove`.
            if !FAST {
                let cells = Cell::from_mut(&mut self.buffer[..]).as_slice_of_cells();
                let pending = cells.iter().take(self.end).skip(self.start);
                cells.iter().zip(pending).for_each(|(to, from)| to.set(from.get()));
            } else {
                self.buffer.copy_within(self.start..self.end, 0);
            }
            self.end -= self.start;
            self.start = 0;
        }
        self.buffer.get_mut(self.end..).unwrap_or_default()
    }

    /// Says that the first `len` bytes of [`spare`](Self::spare) were written.
    #[inline]
    pub fn filled(&mut self, len: usize) {
        self.end = self.end.saturating_add(len).min(N);
        self.last &= len == 0;
    }

    /// Says that no more bytes will follow for now, so that [`next_event`](Self::next_event) gives all that is left.
    /// Bytes that come later go on from the same offset.
    pub fn close(&mut self) {
        self.last = true;
    }

    /// Call it when the line has gone quiet, for as long as it gives an event. It gives up on a false start that holds a
    /// whole frame back. Unlike [`close`](Self::close), it keeps the start of a frame whose rest may still come.
    pub fn settle(&mut self) -> Option<Event<'_>> {
        let window = self.buffer.get(self.start..self.end)?;
        let mut rest = Events::<M>::for_set(window);
        rest.splitter.lenient = self.splitter.lenient;
        let is_whole_frame = |event: Event<'_>| {
            let ends_the_window = event.offset() as usize + event.bytes().len() == window.len();
            let Some(frame) = event.frame() else { return false };
            // Three bytes of a payload can look like an unknown sentence with no checksum.
            let is_surely_a_frame = frame.0.has_checksum() || M::entry_of(&frame.0).is_some();
            // A sentence at the very end may yet get its line ending.
            let framing = frame.0.framing();
            let may_go_on =
                || ends_the_window && framing.is_text() && framing.text().end == 0 && !frame.bytes().ends_with(b"\n");
            is_surely_a_frame && !may_go_on()
        };
        let stop_waiting = self.last || rest.any(is_whole_frame);
        let event = self.splitter.next::<M>(window, N, stop_waiting)?;
        self.start += event.bytes().len();
        Some(event)
    }

    /// Whether every byte so far is in an event.
    pub const fn is_empty(&self) -> bool {
        self.start == self.end
    }

    /// The next event, or `None` until more bytes come.
    #[inline(always)]
    pub fn next_event(&mut self) -> Option<Event<'_>> {
        let window = self.buffer.get(self.start..self.end)?;
        if !self.last && self.splitter.is_waiting(window) {
            return None;
        }
        let event = self.splitter.next::<M>(window, N, self.last)?;
        self.start += event.bytes().len();
        Some(event)
    }
}

impl<M: Codec, const N: usize> Default for Decoder<M, N> {
    fn default() -> Self {
        Self::for_set()
    }
}

impl<M, const N: usize> fmt::Debug for Decoder<M, N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Decoder").field("pending", &(self.end - self.start)).finish_non_exhaustive()
    }
}
