//! One frame, with what the built-in protocols call its parts.

use core::fmt;

use crate::__private::built_in::Always;
use crate::__private::{Framed, RawFrame, Talker, decode_partial};
use crate::framing::{CASIC, PCAS, RTCM};
use crate::{Codec, Error, Message, Partial};

/// One frame of any protocol, with a checksum that fits, and not yet decoded.
///
/// ```
/// use gnss_codec::{Frame, nmea::Hdt};
///
/// let frame = Frame::parse(b"$HEHDT,4.0,T*2B\r\n")?;
/// assert_eq!(frame.address(), b"HEHDT");
/// assert!(frame.is::<Hdt>());
/// assert_eq!(frame.decode::<Hdt>()?.heading(), Some(4.0));
/// # Ok::<(), gnss_codec::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Frame<'a>(#[doc(hidden)] pub RawFrame<'a>);

impl<'a> Frame<'a> {
    /// Checks that `bytes` are exactly one frame of a built-in protocol. A sentence's line ending is optional.
    ///
    /// A sentence with no checksum passes here; [`Frame::decode`] refuses it unless its message allows that.
    #[inline]
    pub fn parse(bytes: &'a [u8]) -> Result<Self, Error> {
        Self::parse_for::<Message>(bytes)
    }

    /// [`parse`](Self::parse) for the framings of your own message or set.
    #[inline]
    pub fn parse_for<M: Codec>(bytes: &'a [u8]) -> Result<Self, Error> {
        RawFrame::parse::<M>(bytes).map(crate::__private::claim::<M, M>).map(Self)
    }

    /// Lets this sentence decode though its checksum is missing or has fewer than two digits.
    #[inline]
    #[must_use]
    pub const fn allow_missing_checksum(self) -> Self {
        Self(self.0.allow_missing_checksum())
    }

    /// Decodes the frame as one message type, or as whichever message of a set it is.
    #[inline]
    pub fn decode<T: Codec>(&self) -> Result<T, Error> {
        T::decode_frame(&self.0)
    }

    /// Decodes as [`decode`](Self::decode) does, and of a sentence with bad fields as much as can be trusted.
    pub fn decode_partial<T: Codec>(&self) -> Result<Partial<T>, Error> {
        decode_partial(&self.0)
    }

    /// Whether the frame is addressed as `T`, or as a message of the set `T`. No field is decoded.
    #[inline]
    pub fn is<T: Codec>(&self) -> bool {
        T::entry_of(&self.0).is_some()
    }

    /// The whole frame, with its checksum and line ending.
    #[inline(always)]
    pub const fn bytes(&self) -> &'a [u8] {
        self.0.bytes()
    }

    /// Where the frame starts in its stream.
    #[inline(always)]
    pub const fn offset(&self) -> u64 {
        self.0.offset()
    }

    /// A binary frame's payload, or a sentence from the comma after its address up to its checksum.
    #[inline]
    pub fn payload(&self) -> &'a [u8] {
        self.0.payload()
    }

    /// A sentence's address, such as `GNGGA`. It is empty for a binary frame.
    #[inline]
    pub fn address(&self) -> &'a [u8] {
        self.0.address()
    }

    /// A sentence's comma-separated fields, after the address. A binary frame has none.
    #[inline]
    pub fn fields(&self) -> impl Iterator<Item = &'a str> + use<'a> {
        self.0.fields()
    }

    /// The first two letters of an address that has the form of a standard one.
    #[inline]
    pub fn talker(&self) -> Option<Talker> {
        self.0.talker()
    }

    /// A binary frame's id, or its class and its id with the class in the higher bits.
    #[inline]
    pub fn id(&self) -> Option<u32> {
        self.0.id()
    }

    /// A CASIC frame's class and id.
    #[inline]
    pub fn casic_id(&self) -> Option<(u8, u8)> {
        self.id().filter(|_| self.0.tag() == CASIC.tag).map(|id| ((id >> 8) as u8, id as u8))
    }

    /// An RTCM frame's message number. A filler frame has none.
    #[inline]
    pub fn rtcm_number(&self) -> Option<u16> {
        self.id().filter(|_| self.0.tag() == RTCM.tag).map(|number| number as u16)
    }

    /// The protocol, as far as it shows with no declaration.
    #[doc(hidden)]
    pub fn apparent_protocol(&self) -> &'static str {
        let built_in = Always::FRAMINGS.iter().find(|framing| framing.tag == self.0.tag());
        match built_in.unwrap_or(self.0.framing()).protocol {
            "nmea" if self.address().starts_with(b"PCAS") => PCAS.protocol,
            protocol => protocol,
        }
    }
}

impl Frame<'_> {
    /// The frame at this offset of its stream. One that was parsed by itself is at 0.
    #[inline]
    #[must_use]
    pub const fn with_offset(self, offset: u64) -> Self {
        Self(self.0.at(offset))
    }
}

impl fmt::Debug for Frame<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
