//! Frames: finding them, checking them, and naming what they hold.

pub mod checksum;
pub mod packet;
pub mod sentence;
pub mod swar;
#[cfg(not(target_os = "none"))]
mod usual;

use core::fmt;
use core::ops::Range;

use self::sentence::{Ending, Seal};
use super::codec::Codec;
use super::error::{Error, ErrorCode, TypeName};
use super::id::is_talker;
use super::value::code::ascii;
use super::value::talker::Talker;

/// The longest sentence, line ending included.
pub const MAX_SENTENCE: usize = 1024;

/// The longest frame of any protocol. A buffer of this size takes any message.
pub const MAX_FRAME_LEN: usize = packet::CASIC_HEADER + packet::CASIC_MAX_PAYLOAD + 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Framing {
    Dollar,
    Hash,
    Casic,
    Rtcm,
}

impl Framing {
    #[inline(always)]
    pub const fn bit(self) -> u8 {
        1 << self as u8
    }

    #[inline(always)]
    pub const fn starting_with(byte: u8) -> Option<Self> {
        match byte {
            b'$' => Some(Self::Dollar),
            b'#' => Some(Self::Hash),
            0xBA => Some(Self::Casic),
            packet::RTCM_SYNC => Some(Self::Rtcm),
            _ => None,
        }
    }

    #[inline(always)]
    pub const fn max_len(self) -> usize {
        match self {
            Self::Dollar | Self::Hash => MAX_SENTENCE,
            Self::Casic => MAX_FRAME_LEN,
            Self::Rtcm => packet::RTCM_HEADER + packet::RTCM_MAX_PAYLOAD + 3,
        }
    }
}

pub enum Scan<'a> {
    /// A sentence may still lack its checksum, or have a short one.
    Frame(Frame<'a>),
    /// Nothing is decided before there are `len` bytes; `in_body`, nor by bytes that a sentence's body can hold.
    More { len: usize, in_body: bool },
    /// A false start, and how many bytes it seemed to cover.
    False(ErrorCode, usize),
}

/// Scans for a frame of at most `limit` bytes at the start of `bytes`; `last` says that no more will come.
/// The verdict depends on no byte after the one that decides it, so chunking cannot change it.
#[inline(always)]
pub fn scan(bytes: &[u8], framing: Framing, limit: usize, last: bool) -> Scan<'_> {
    let (bytes, last) = bytes.get(..limit).map_or((bytes, last), |window| (window, false));
    let verdict = match framing {
        Framing::Dollar | Framing::Hash => sentence::scan(bytes, framing, last),
        Framing::Casic => packet::scan_casic(bytes, last),
        Framing::Rtcm => packet::scan_rtcm(bytes, last),
    };
    match verdict {
        Scan::More { len, .. } if len > limit => Scan::False(ErrorCode::TooLong, limit),
        verdict => verdict,
    }
}

/// The frame that `bytes` start with, if it is sound, whole and of a kind that needs no second look. It is what
/// [`scan`] and [`admit`] would give, by a way that is short enough to inline.
#[inline(always)]
#[cfg_attr(target_os = "none", expect(unused_variables))]
pub fn scan_usual(bytes: &[u8], offset: u64) -> Option<Frame<'_>> {
    #[cfg(target_os = "none")]
    return None;
    #[cfg(not(target_os = "none"))]
    usual::frame(bytes).map(|frame| Frame { offset, ..frame })
}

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
#[derive(Clone, Copy)]
// Every field is a whole word, so that a frame stays in registers on its way through `Option` and `Event`.
pub struct Frame<'a> {
    bytes: &'a [u8],
    offset: u64,
    /// The address, the class and id, or the message number, as one integer.
    pub(crate) key: u64,
    /// From the lowest byte: the framing, the seal, the ending, the commas, the payload's start, the flags below, and
    /// two bytes for the payload's end.
    facts: u64,
}

const HAS_HASH: u64 = 1 << 40;
const WAIVED: u64 = 1 << 41;

impl<'a> Frame<'a> {
    #[inline(always)]
    fn new(bytes: &'a [u8], framing: Framing, key: u64, payload: Range<usize>) -> Self {
        Self {
            bytes,
            offset: 0,
            key,
            facts: framing as u64 | (payload.start as u64) << 32 | (payload.end as u64) << 48,
        }
    }

    /// `commas` is 0 where they were not counted.
    #[inline(always)]
    fn of_sentence(self, seal: Seal, ending: Ending, commas: u8, has_hash: bool) -> Self {
        let facts =
            u64::from(u32::from_le_bytes([0, seal as u8, ending as u8, commas])) | if has_hash { HAS_HASH } else { 0 };
        Self { facts: self.facts | facts, ..self }
    }

    #[inline(always)]
    const fn fact(&self, byte: u32) -> usize {
        (self.facts >> (8 * byte)) as u8 as usize
    }

    #[inline(always)]
    pub(crate) const fn framing(&self) -> Framing {
        match self.fact(0) & 3 {
            0 => Framing::Dollar,
            1 => Framing::Hash,
            2 => Framing::Casic,
            _ => Framing::Rtcm,
        }
    }

    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub(crate) const fn seal(&self) -> Seal {
        match self.fact(1) {
            0 => Seal::Upper,
            other => Seal::ALL[other % Seal::ALL.len()],
        }
    }

    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub(crate) const fn ending(&self) -> Ending {
        match self.fact(2) {
            0 => Ending::CrLf,
            1 => Ending::Lf,
            other => Ending::ALL[other % Ending::ALL.len()],
        }
    }

    #[inline(always)]
    pub(crate) const fn commas(&self) -> usize {
        self.fact(3)
    }

    /// Checks that `bytes` are exactly one frame. A sentence's line ending is optional.
    ///
    /// A sentence with no checksum passes here; [`Frame::decode`] refuses it unless its message allows that.
    #[inline]
    pub fn parse(bytes: &'a [u8]) -> Result<Self, Error> {
        match scan_usual(bytes, 0) {
            Some(frame) if frame.bytes.len() == bytes.len() => Ok(frame),
            _ => Self::parse_any(bytes),
        }
    }

    fn parse_any(bytes: &'a [u8]) -> Result<Self, Error> {
        let first = bytes.first().ok_or(ErrorCode::Truncated)?;
        let framing = Framing::starting_with(*first).ok_or(ErrorCode::Noise)?;
        match scan(bytes, framing, framing.max_len(), true) {
            Scan::Frame(frame) if frame.bytes.len() == bytes.len() => Ok(frame),
            Scan::Frame(_) => Err(ErrorCode::TrailingBytes.into()),
            Scan::More { .. } => Err(ErrorCode::Truncated.into()),
            Scan::False(code, _) => Err(code.into()),
        }
    }

    /// Lets this sentence decode though its checksum is missing or has fewer than two digits.
    #[inline]
    #[must_use]
    pub const fn allow_missing_checksum(mut self) -> Self {
        self.facts |= WAIVED;
        self
    }

    /// Decodes the frame as one message type, or as whichever message of a set it is.
    #[inline]
    pub fn decode<T: Codec>(&self) -> Result<T, Error> {
        T::decode_frame(self)
    }

    /// Whether the frame is addressed as `T`, or as a message of the set `T`. No field is decoded.
    #[inline]
    pub fn is<T: Codec>(&self) -> bool {
        T::matches(self)
    }

    /// The whole frame, with its checksum and line ending.
    #[inline]
    pub const fn bytes(&self) -> &'a [u8] {
        self.bytes
    }

    /// Where the frame starts in its stream.
    #[inline]
    pub const fn offset(&self) -> u64 {
        self.offset
    }

    /// A binary frame's payload, or a sentence from the comma after its address up to its checksum.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub fn payload(&self) -> &'a [u8] {
        self.bytes.get(self.fact(4)..(self.facts >> 48) as usize).unwrap_or_default()
    }

    /// A sentence's address, such as `GNGGA`. It is empty for a binary frame.
    pub fn address(&self) -> &'a [u8] {
        match self.framing() {
            Framing::Dollar | Framing::Hash => self.bytes.get(1..self.fact(4)).unwrap_or_default(),
            Framing::Casic | Framing::Rtcm => &[],
        }
    }

    /// A sentence's comma-separated fields, after the address. A binary frame has none.
    pub fn fields(&self) -> impl Iterator<Item = &'a str> + use<'a> {
        ascii(if self.address().is_empty() { &[] } else { self.payload() }).split(',').skip(1)
    }

    /// The first two letters of an address that has the form of a standard one.
    pub fn talker(&self) -> Option<Talker> {
        match *self.address() {
            [first, second, _, _, _] if self.framing() == Framing::Dollar && is_talker([first, second]) => {
                Some(Talker(u16::from_be_bytes([first, second])))
            }
            _ => None,
        }
    }

    /// A CASIC frame's class and id.
    pub fn casic_id(&self) -> Option<(u8, u8)> {
        (self.framing() == Framing::Casic).then_some((self.key as u8, (self.key >> 8) as u8))
    }

    /// An RTCM frame's message number. A filler frame has none.
    pub fn rtcm_number(&self) -> Option<u16> {
        (self.framing() == Framing::Rtcm && self.key < 4096).then_some(self.key as u16)
    }

    /// The twelve bits after an RTCM message number.
    #[inline]
    pub(crate) fn rtcm_sub(&self) -> Option<u16> {
        let [_, high, low] = *self.payload().first_chunk()?;
        Some(u16::from_be_bytes([high & 15, low]))
    }

    /// The frame's type, as far as it shows with no declaration.
    #[doc(hidden)]
    pub fn type_name(&self) -> TypeName {
        match (self.casic_id(), self.rtcm_number(), self.rtcm_sub()) {
            (Some((class, id)), ..) => TypeName::ClassAndId(class, id),
            (_, Some(4074), Some(sub)) => TypeName::NumberAndSub(4074, sub),
            (_, Some(number), _) => TypeName::Number(number),
            _ if self.framing() == Framing::Rtcm => TypeName::of(b"filler"),
            _ => TypeName::of(self.address()),
        }
    }

    /// The error of a type that this frame is not. Firmware does without the name, for its flash.
    #[doc(hidden)]
    #[inline]
    pub fn another_message(&self) -> Error {
        if cfg!(target_os = "none") { ErrorCode::Unknown.into() } else { Error::another(self.type_name()) }
    }

    /// Why the frame needs its message's leave or the user's, if it does.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub(crate) fn flaw(&self) -> Option<ErrorCode> {
        match self.seal() {
            Seal::None if self.facts & WAIVED == 0 => Some(ErrorCode::MissingChecksum),
            Seal::Short | Seal::ShortLower | Seal::Empty if self.facts & WAIVED == 0 => Some(ErrorCode::Checksum),
            _ => None,
        }
    }
}

/// Decides whether a scanned frame counts in a stream of `M`, and gives it its place there.
#[inline(always)]
pub fn admit<M: Codec>(mut frame: Frame<'_>, offset: u64, waived: bool) -> Result<Frame<'_>, ErrorCode> {
    (frame.offset, frame.facts) = (offset, frame.facts | if waived { WAIVED } else { 0 });
    if frame.facts & HAS_HASH != 0 || frame.seal().is_flawed() {
        admit_doubtful::<M>(frame)?;
    }
    Ok(frame)
}

#[cold]
fn admit_doubtful<M: Codec>(frame: Frame<'_>) -> Result<(), ErrorCode> {
    // Without a checksum, only the line ending shows that the sentence is whole.
    if frame.seal() == Seal::None && frame.ending() == Ending::None {
        return Err(ErrorCode::Truncated);
    }
    // One time in 128, a cut sentence and the `#` reply behind it have the reply's checksum between them.
    let hides_reply = |start: usize| {
        frame.bytes[start] == b'#'
            && matches!(sentence::scan(&frame.bytes[start..], Framing::Hash, true), Scan::Frame(reply) if M::matches(&reply))
    };
    if M::FRAMINGS & Framing::Hash.bit() != 0 && frame.facts & HAS_HASH != 0 && (1..frame.bytes.len()).any(hides_reply)
    {
        return Err(ErrorCode::Truncated);
    }
    match frame.flaw() {
        Some(ErrorCode::MissingChecksum) if M::LENIENT && M::leave(&frame).is_given() => Ok(()),
        flaw => flaw.map_or(Ok(()), Err),
    }
}

impl fmt::Debug for Frame<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Frame({} at {}, {} bytes)", self.type_name(), self.offset, self.bytes.len())
    }
}

impl PartialEq for Frame<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.offset == other.offset && self.bytes == other.bytes
    }
}

impl Eq for Frame<'_> {}
