//! Cutting a stream of bytes into frames and the bytes between them.

mod decoder;
mod event;
mod splitter;

use core::marker::PhantomData;

pub use self::decoder::Decoder;
pub use self::event::{Content, Event, Skipped};
use self::splitter::Splitter;
use crate::{Codec, Message};

/// Room for the longest frame behind a long run of skipped bytes.
pub(crate) const DEFAULT_CAPACITY: usize = crate::__private::MAX_FOUND_LEN;

/// The events of a whole stream that is in memory. Nothing is copied.
///
/// ```
/// let lengths: Vec<usize> = gnss_codec::events(b"ok\n$OK*04\r\n").map(|event| event.bytes().len()).collect();
/// assert_eq!(lengths, [3, 8]);
/// ```
pub fn events(bytes: &[u8]) -> Events<'_> {
    Events::for_set(bytes)
}

/// The iterator of [`events`]. It gives what a [`Decoder`] of the default size gives.
#[derive(Clone, Debug)]
pub struct Events<'a, M = Message> {
    rest: &'a [u8],
    splitter: Splitter,
    set: PhantomData<fn() -> M>,
}

impl<'a, M: Codec> Events<'a, M> {
    /// The events of a stream of `M`, which decides the framings, and the sentences that need no checksum.
    pub fn for_set(bytes: &'a [u8]) -> Self {
        Self { rest: bytes, splitter: Splitter::NEW, set: PhantomData }
    }

    /// Takes any sentence whose checksum is missing or has one digit.
    #[must_use]
    pub fn allow_missing_checksum(mut self) -> Self {
        self.splitter.lenient = true;
        self
    }
}

impl<'a, M: Codec> Iterator for Events<'a, M> {
    type Item = Event<'a>;

    #[inline(always)]
    fn next(&mut self) -> Option<Event<'a>> {
        let event = self.splitter.next::<M>(self.rest, DEFAULT_CAPACITY, true)?;
        self.rest = self.rest.get(event.bytes().len()..).unwrap_or_default();
        Some(event)
    }
}
