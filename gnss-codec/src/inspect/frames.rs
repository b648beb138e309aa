//! Naming and keeping frames that may have no declaration.

use core::fmt::{self, Write};

use crate::__private::TypeName;
use crate::prelude::*;
use crate::{Codec, Error, Event, Frame, Skipped, Text};

/// The type that a frame shows by itself, such as `GPGGA`, `01-07` or `1077`. It is quick to get and to compare.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct FrameType {
    framing: u32,
    name: TypeName,
}

impl FrameType {
    /// That of a frame.
    #[inline]
    pub fn of(frame: &Frame<'_>) -> Self {
        Self { framing: frame.0.tag(), name: frame.0.type_name() }
    }
}

impl fmt::Display for FrameType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.name.fmt(f)
    }
}

impl fmt::Debug for FrameType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "FrameType({self})")
    }
}

/// The protocol and the type of a frame that gave this error when it was decoded as `M`, as its JSON record has them.
///
/// They are those of its declaration if it has one, and else what the frame itself shows.
pub fn identify<M: Codec>(frame: &Frame<'_>, error: &Error) -> (&'static str, Text<80>) {
    let mut name = Text::new();
    // Every name fits.
    let _ = match error.message() {
        Some(declared) => name.push_str(declared).map_err(drop),
        None => write!(name, "{}", frame.0.type_name()).map_err(drop),
    };
    let entry = if error.message().is_some() { M::entry_of(&frame.0) } else { M::namesake_of(&frame.0) };
    let protocol =
        entry.and_then(M::entry_at).map_or_else(|| frame.apparent_protocol(), |schema| schema.protocol_name());
    (protocol, name)
}

/// Events with their own copy of their bytes, so that they can be decoded later or on another thread.
#[derive(Debug, Default)]
pub struct EventBuffer {
    bytes: Vec<u8>,
    /// Each event without its bytes, and their number.
    events: Vec<(Event<'static>, usize)>,
}

#[inline]
fn moved_to<'a>(event: &Event<'_>, bytes: &'a [u8]) -> Event<'a> {
    match *event {
        Event::Frame(frame) => Event::Frame(Frame(frame.0.moved_to(bytes))),
        Event::Skipped(Skipped { offset, reason, .. }) => Event::Skipped(Skipped { bytes, offset, reason }),
    }
}

impl EventBuffer {
    /// Adds a copy of an event.
    #[inline]
    pub fn push(&mut self, event: &Event<'_>) {
        self.bytes.extend_from_slice(event.bytes());
        self.events.push((moved_to(event, &[]), event.bytes().len()));
    }

    /// The bytes of all its events.
    #[inline]
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// Its events, in the order in which they were added.
    #[inline]
    pub fn iter(&self) -> impl ExactSizeIterator<Item = Event<'_>> {
        let mut rest = &self.bytes[..];
        self.events.iter().map(move |(event, len)| {
            let own;
            (own, rest) = rest.split_at(*len);
            moved_to(event, own)
        })
    }

    /// Takes every event out, and keeps the memory.
    pub fn clear(&mut self) {
        self.bytes.clear();
        self.events.clear();
    }
}
