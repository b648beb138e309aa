//! The trait that messages and sets of messages share.

pub mod admit;
pub mod command;
pub mod dispatch;
pub mod erased;
pub mod expected;
pub mod listen;
pub mod optional;
pub mod partial;
pub mod prebuilt;
pub mod table;
pub mod walk;
pub mod wire;

use crate::codec::dispatch::Dispatch;
use crate::codec::partial::{Partial, decode_partial};
use crate::error::{Error, ErrorCode};
use crate::frame::RawFrame;
use crate::schema::Schema;
use crate::value::round;

/// A message, or an enum of messages. `#[derive(Codec)]` implements it; nothing else can.
///
/// ```
/// use gnss_codec::{Codec, Message, pcas::Pcas02};
///
/// let mut buffer = [0; 32];
/// let len = Pcas02::new().with_interval(200).encode(&mut buffer)?;
/// assert_eq!(&buffer[..len], b"$PCAS02,200*1D\r\n");
///
/// assert_eq!(Pcas02::decode(&buffer[..len])?.interval, 200);
/// assert_eq!(Message::decode(&buffer[..len])?.schema().name(), "PCAS02");
/// # Ok::<(), gnss_codec::Error>(())
/// ```
pub trait Codec: Dispatch {
    /// Decodes bytes that are exactly one frame. A sentence's line ending is optional.
    #[inline]
    fn decode(bytes: &[u8]) -> Result<Self, Error> {
        Self::decode_frame(&parse::<Self>(bytes)?)
    }

    /// Decodes one frame as [`decode`](Self::decode) does, and of a sentence with bad fields as much as can be trusted.
    fn decode_partial(bytes: &[u8]) -> Result<Partial<Self>, Error> {
        decode_partial(&parse::<Self>(bytes)?)
    }

    /// Writes the frame to the start of `out` and gives its length. [`MAX_FRAME_LEN`](crate::MAX_FRAME_LEN) bytes
    /// take any message. The rest of `out` may change too, and after an error it holds nothing of use.
    #[inline]
    fn encode(&self, out: &mut [u8]) -> Result<usize, Error> {
        self.encode_frame(out)
    }

    /// The frame as a new vector.
    #[cfg(feature = "std")]
    fn to_vec(&self) -> Result<std::vec::Vec<u8>, Error> {
        let mut buffer = [0; crate::schema::framing::MAX_FRAME_LEN];
        self.encode(&mut buffer).map(|len| buffer[..len].to_vec())
    }

    /// Lets a command encode with values that the manual does not allow. They must still fit their fields.
    ///
    /// A command that was decoded with such values is unchecked already.
    #[must_use]
    fn unchecked(mut self) -> Self {
        self.set_unchecked();
        self
    }

    /// Rounds each decimal, coordinate and time to the decimals that the manual writes it with, a half away from zero.
    /// A decimal with no stated form keeps six, and a time stays within its second.
    ///
    /// ```
    /// use gnss_codec::{Codec, nmea::Vtg};
    ///
    /// let course = Vtg::new().with_course(100.0 / 3.0)?.rounded();
    /// assert!(course.to_vec()?.starts_with(b"$GPVTG,33.33,T,"));
    /// # Ok::<(), gnss_codec::Error>(())
    /// ```
    #[must_use]
    fn rounded(mut self) -> Self {
        let fields = self.schema().about.fields;
        round::group(self.erased_mut(), fields);
        self
    }

    /// The message inside, if it is a `T`, however deeply the enums nest.
    fn get<T: Codec>(&self) -> Option<&T> {
        self.as_any().downcast_ref()
    }

    /// The catalogue's entry for this message.
    fn schema(&self) -> &'static Schema {
        self.erased().entry()
    }

    /// Every message that this type can be.
    fn catalogue() -> impl Iterator<Item = &'static Schema> {
        (0..Self::COUNT).filter_map(Self::entry_at)
    }

    /// Values that encode and come back through [`decode`](Self::decode), for every message that this type can be: a
    /// typical one, the boundaries of each field, and `random` more that depend on `seed` alone.
    fn samples(seed: u64, random: usize) -> impl Iterator<Item = Self>;
}

/// The one frame that `bytes` are. That of another protocol is found too, to say what it is.
#[inline(always)]
fn parse<M: Dispatch>(bytes: &[u8]) -> Result<RawFrame<'_>, Error> {
    RawFrame::parse::<M>(bytes).map(admit::claim::<M, M>).or_else(|error| {
        if error.code() == ErrorCode::Noise { RawFrame::parse_any::<M::Others>(bytes) } else { Err(error) }
    })
}

/// The index in `M`'s catalogue of a protocol's message.
pub fn find<M: Codec>(protocol: &str, name: &str) -> Option<usize> {
    M::catalogue().position(|schema| schema.name() == name && schema.protocol_name() == protocol)
}

/// Decodes a frame that `encode` wrote, whose spelling may have left out the checksum.
pub fn read_back<M: Codec>(bytes: &[u8]) -> Result<M, Error> {
    M::decode_frame(&parse::<M>(bytes)?.allow_missing_checksum())
}
