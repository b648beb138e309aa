//! The two kinds of message behind one trait. The type of a message's spelling stands for its kind.

use crate::binary::message::BinaryMessage;
use crate::binary::spelling::BinarySpelling;
use crate::codec::dispatch::Wrap;
use crate::codec::erased::{SpellingMut, SpellingRef};
use crate::error::Error;
use crate::frame::RawFrame;
use crate::text::message::TextMessage;
use crate::text::spelling::TextSpelling;

/// How a kind of message is read and written.
pub trait Wire<T> {
    /// Decodes a frame that matches the entry at `variant`, and puts the message straight into its enums.
    fn decode<W: Wrap<T>>(frame: &RawFrame<'_>, variant: usize, wrap: W) -> Result<W::Out, Error>;

    /// The same for a caller that knows the type.
    fn decode_alone(frame: &RawFrame<'_>, variant: usize) -> Result<T, Error>;

    fn encode(message: &T, out: &mut [u8]) -> Result<usize, Error>;

    fn spelling(message: &T) -> SpellingRef<'_>;

    fn spelling_mut(message: &mut T) -> SpellingMut<'_>;
}

impl<T: TextMessage> Wire<T> for TextSpelling {
    #[inline(always)]
    fn decode<W: Wrap<T>>(frame: &RawFrame<'_>, _: usize, wrap: W) -> Result<W::Out, Error> {
        crate::text::message::decode(
            frame,
            #[inline(always)]
            |message| wrap.wrap(message),
        )
    }

    #[inline]
    fn decode_alone(frame: &RawFrame<'_>, _: usize) -> Result<T, Error> {
        crate::text::message::decode(frame, |message| message)
    }

    #[inline(always)]
    fn encode(message: &T, out: &mut [u8]) -> Result<usize, Error> {
        crate::text::message::encode(message, out)
    }

    #[inline(always)]
    fn spelling(message: &T) -> SpellingRef<'_> {
        SpellingRef::Text(message.spelling())
    }

    #[inline(always)]
    fn spelling_mut(message: &mut T) -> SpellingMut<'_> {
        SpellingMut::Text(message.spelling_mut())
    }
}

impl<T: BinaryMessage> Wire<T> for BinarySpelling {
    #[inline(always)]
    fn decode<W: Wrap<T>>(frame: &RawFrame<'_>, variant: usize, wrap: W) -> Result<W::Out, Error> {
        crate::binary::message::decode(
            frame,
            variant,
            #[inline(always)]
            |message| wrap.wrap(message),
        )
    }

    #[inline(always)]
    fn decode_alone(frame: &RawFrame<'_>, variant: usize) -> Result<T, Error> {
        crate::binary::message::decode_alone(frame, variant)
    }

    #[inline(always)]
    fn encode(message: &T, out: &mut [u8]) -> Result<usize, Error> {
        crate::binary::message::encode(message, out)
    }

    #[inline(always)]
    fn spelling(message: &T) -> SpellingRef<'_> {
        SpellingRef::Binary(message.spelling())
    }

    #[inline(always)]
    fn spelling_mut(message: &mut T) -> SpellingMut<'_> {
        SpellingMut::Binary(message.spelling_mut())
    }
}
