//! What a stream is made of.

use crate::{Codec, Error, ErrorCode, Frame};

/// The next stretch of a stream. Every byte is in exactly one event.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event<'a> {
    /// A sound frame, not yet decoded.
    Frame(Frame<'a>),
    /// Bytes that are in no sound frame.
    Skipped(Skipped<'a>),
}

/// A run of bytes that are in no sound frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Skipped<'a> {
    /// At most 4,096 bytes; a longer run comes as several.
    pub bytes: &'a [u8],
    /// Where the run starts in its stream.
    pub offset: u64,
    /// `Noise`, or what was wrong with the frame that seemed to start here: `Checksum`, `MissingChecksum`, `Truncated`
    /// or `TooLong`.
    pub reason: ErrorCode,
}

/// What an event turns out to hold.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Content<M> {
    /// A message.
    Message(M),
    /// A sound frame that `M` has no declaration for.
    Unknown,
    /// A sound frame whose fields do not decode.
    Invalid(Error),
    /// No frame, for this reason.
    Skipped(ErrorCode),
}

impl<'a> Event<'a> {
    /// Where the event starts in its stream.
    #[inline]
    pub fn offset(&self) -> u64 {
        match self {
            Self::Frame(frame) => frame.offset(),
            Self::Skipped(skipped) => skipped.offset,
        }
    }

    /// The event's bytes.
    #[inline]
    pub fn bytes(&self) -> &'a [u8] {
        match self {
            Self::Frame(frame) => frame.bytes(),
            Self::Skipped(skipped) => skipped.bytes,
        }
    }

    /// The frame, if the event is one.
    #[inline]
    pub fn frame(self) -> Option<Frame<'a>> {
        match self {
            Self::Frame(frame) => Some(frame),
            Self::Skipped(_) => None,
        }
    }

    /// Decodes the event as a message of `M`, or says why it is none.
    #[inline]
    pub fn decode<M: Codec>(&self) -> Content<M> {
        match self {
            Self::Frame(frame) => match frame.decode() {
                Ok(message) => Content::Message(message),
                Err(error) if error.code() == ErrorCode::Unknown => Content::Unknown,
                Err(error) => Content::Invalid(error),
            },
            Self::Skipped(skipped) => Content::Skipped(skipped.reason),
        }
    }
}
