//! The trait that messages and sets of messages share.

use core::any::Any;
use core::fmt::Debug;

use super::binary::spelling::BinarySpelling;
use super::error::Error;
use super::frame::Frame;
use super::id::{Checksum, Id};
use super::partial::Partial;
use super::reflect::Reflect;
use super::sample::{self, Plan, Rng};
use super::schema::Schema;
use super::text::spelling::TextSpelling;
use super::value::talker::Talker;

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
        Self::decode_frame(&Frame::parse(bytes)?)
    }

    /// Decodes one frame as [`decode`](Self::decode) does, and of a sentence with bad fields as much as can be trusted.
    fn decode_partial(bytes: &[u8]) -> Result<Partial<Self>, Error> {
        Frame::parse(bytes)?.decode_partial()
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
        let mut buffer = [0; crate::MAX_FRAME_LEN];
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
        super::round::group(self.erased_mut(), fields);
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

    /// Values that encode, for every message that this type can be: a typical one, the boundaries of each field, and
    /// `random` more that depend on `seed` alone.
    fn samples(seed: u64, random: usize) -> impl Iterator<Item = Self> {
        (0..Self::COUNT).filter_map(|index| Some((index, Self::entry_at(index)?))).flat_map(move |(index, schema)| {
            Plan::all(schema, random)
                .filter_map(move |plan| sample::make::<Self>(index, plan, &mut Rng::for_case(seed, schema, plan)).ok())
        })
    }
}

/// Whether a sentence may come without a checksum. The better-founded answer is the greater.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Leave {
    Unknown,
    /// No message matches, but one with this address needs no checksum.
    ByAddress,
    Refused,
    Given,
}

impl Leave {
    #[inline]
    pub fn of(id: &Id, frame: &Frame<'_>) -> Self {
        let Some(text) = id.text().filter(|text| text.name_of(frame).is_some()) else { return Self::Unknown };
        match (text.checksum != Checksum::Required, id.matches(frame)) {
            (true, true) => Self::Given,
            (false, true) => Self::Refused,
            (true, false) => Self::ByAddress,
            (false, false) => Self::Unknown,
        }
    }

    pub fn is_given(self) -> bool {
        matches!(self, Self::ByAddress | Self::Given)
    }
}

/// What the derive generates behind [`Codec`].
#[diagnostic::on_unimplemented(message = "`{Self}` is not a message", note = "add `#[derive(Codec)]` to it")]
pub trait Dispatch: Sized + Clone + Debug + PartialEq + 'static {
    /// Empty for an enum, so that a variant before it may replace one of its messages.
    const IDS: &'static [Id];
    /// The number of catalogue entries.
    const COUNT: usize;
    /// The framings that its messages have, as bits.
    const FRAMINGS: u8;
    /// Whether any of its messages needs no checksum.
    const LENIENT: bool;

    fn matches(frame: &Frame<'_>) -> bool;

    fn leave(frame: &Frame<'_>) -> Leave;

    /// Decodes a frame that matches. `wrap` builds the outermost enum in place, so that no large enum is moved.
    fn decode_as<M>(frame: &Frame<'_>, wrap: impl FnOnce(Self) -> M) -> Result<M, Error>;

    #[inline]
    fn decode_frame(frame: &Frame<'_>) -> Result<Self, Error> {
        if !Self::matches(frame) {
            return Err(frame.another_message());
        }
        Self::decode_as(frame, |message| message)
    }

    fn encode_frame(&self, out: &mut [u8]) -> Result<usize, Error>;

    fn set_unchecked(&mut self);

    fn as_any(&self) -> &dyn Any;

    fn entry_at(index: usize) -> Option<&'static Schema>;

    /// The default value of the entry at `index`.
    fn blank_at(index: usize) -> Option<Self>;

    fn erased(&self) -> &dyn Erased;

    fn erased_mut(&mut self) -> &mut dyn Erased;

    /// Checks that the paths through other libraries agree with `frame`, which is this message's.
    fn other_paths_agree(&self, _frame: &[u8]) -> Result<(), &'static str> {
        Ok(())
    }
}

/// Whether a variant takes the frame. A whole protocol is passed over with one test.
#[inline(always)]
pub fn takes<T: Dispatch>(frame: &Frame<'_>) -> bool {
    (const { !T::IDS.is_empty() } || T::FRAMINGS & frame.framing().bit() != 0) && T::matches(frame)
}

/// Whether `index` is among the next `count` entries; if not, it moves past them.
#[inline]
pub fn falls_in(index: &mut usize, count: usize) -> bool {
    index.checked_sub(count).map(|rest| *index = rest).is_none()
}

pub enum SpellingRef<'a> {
    Text(&'a TextSpelling),
    Binary(&'a BinarySpelling),
}

pub enum SpellingMut<'a> {
    Text(&'a mut TextSpelling),
    Binary(&'a mut BinarySpelling),
}

impl SpellingRef<'_> {
    pub fn is_unchecked(&self) -> bool {
        match self {
            Self::Text(spelling) => spelling.unchecked,
            Self::Binary(spelling) => spelling.unchecked,
        }
    }
}

impl SpellingMut<'_> {
    pub fn set_unchecked(self) {
        match self {
            Self::Text(spelling) => spelling.unchecked = true,
            Self::Binary(spelling) => spelling.unchecked = true,
        }
    }
}

/// One message without its Rust type.
pub trait Erased: Reflect {
    fn entry(&self) -> &'static Schema;

    fn spelling(&self) -> SpellingRef<'_>;

    fn spelling_mut(&mut self) -> SpellingMut<'_>;

    fn talker(&self) -> Option<Talker> {
        None
    }

    fn set_talker(&mut self, _: Talker) {}
}

/// The index in `M`'s catalogue of a protocol's message.
pub fn find<M: Codec>(protocol: &str, name: &str) -> Option<usize> {
    M::catalogue().position(|schema| schema.name() == name && schema.protocol().name() == protocol)
}

/// Decodes a frame that `encode` wrote, whose spelling may have left out the checksum.
pub fn read_back<M: Codec>(bytes: &[u8]) -> Result<M, Error> {
    Frame::parse(bytes)?.allow_missing_checksum().decode()
}
