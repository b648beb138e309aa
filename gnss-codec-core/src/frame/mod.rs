//! Frames: finding them, checking them, and naming what they hold.

pub mod checksum;
mod lanes;
mod line;
pub mod matching;
pub mod packet;
pub mod scan;
pub mod sentence;
pub mod swar;
pub mod token;
mod usual;

use core::fmt;
use core::ops::Range;

use crate::config::FAST;
use crate::error::{Error, ErrorCode, TypeName};
use crate::frame::sentence::{Digits, Ending};
use crate::schema::ascii::{ascii, is_talker};
use crate::schema::framing::{Bits, Framing};
use crate::value::talker::Talker;

/// The key of a binary frame whose payload is too short to hold its id.
pub const NO_ID: u64 = 1 << 32;

/// One frame with a checksum that fits, and not yet decoded. Users see it as `Frame`.
#[derive(Clone, Copy)]
// Every field is a whole word, so that a frame stays in registers on its way through `Option` and `Event`. In an `Event`
// the one byte of a skipped run's reason lies over the fifth word, which is then stored in pieces and slow to load. So
// that is the one which decoding does not read.
#[repr(C)]
pub struct RawFrame<'a> {
    bytes: &'a [u8],
    /// The first eight letters of the address, or the ids, as one integer.
    pub(crate) key: u64,
    offset: u64,
    framing: &'static Framing,
    /// The small findings of the scan, at the shifts below. The framing's tag is in the lowest bits.
    packed: u64,
}

const DIGITS_AT: u32 = 24;
const ENDING_AT: u32 = 27;
/// The body holds a character that can start another frame.
const HAS_START: u64 = 1 << 30;
/// The user takes a missing checksum.
const LENIENT: u64 = 1 << 31;
const PAYLOAD_START_AT: u32 = 32;
const COMMAS_AT: u32 = 40;
const PAYLOAD_END_AT: u32 = 48;

impl<'a> RawFrame<'a> {
    #[inline(always)]
    fn new(bytes: &'a [u8], framing: &'static Framing, key: u64, payload: Range<usize>) -> Self {
        let bounds = (payload.start as u64) << PAYLOAD_START_AT | (payload.end as u64) << PAYLOAD_END_AT;
        Self { bytes, offset: 0, framing, key, packed: u64::from(framing.tag) | bounds }
    }

    /// `commas` is 0 where they were not counted.
    #[inline(always)]
    fn of_sentence(self, digits: Digits, ending: Ending, commas: u8, has_start: bool) -> Self {
        let findings = (digits as u64) << DIGITS_AT | (ending as u64) << ENDING_AT | u64::from(commas) << COMMAS_AT;
        Self { packed: self.packed | findings | if has_start { HAS_START } else { 0 }, ..self }
    }

    /// The same sentence with other fields, which start with a comma.
    pub(crate) fn with_fields<'b>(&self, fields: &'b [u8]) -> RawFrame<'b> {
        let packed = u64::from(self.packed as u32) | (fields.len() as u64) << PAYLOAD_END_AT;
        RawFrame { bytes: fields, packed, ..*self }
    }

    /// The same frame at its place in a stream.
    #[inline(always)]
    pub const fn at(self, offset: u64) -> Self {
        Self { offset, ..self }
    }

    #[inline(always)]
    pub const fn allow_missing_checksum(self) -> Self {
        Self { packed: self.packed | LENIENT, ..self }
    }

    /// The framing that found the frame. A message may have another with the same tag.
    #[inline(always)]
    pub const fn framing(&self) -> &'static Framing {
        self.framing
    }

    #[inline(always)]
    pub const fn tag(&self) -> u32 {
        self.packed as u32 & ((1 << DIGITS_AT) - 1)
    }

    #[inline(always)]
    pub(crate) const fn digits(&self) -> Digits {
        match (self.packed >> DIGITS_AT) as usize & 7 {
            0 => Digits::Upper,
            other => Digits::ALL[other],
        }
    }

    #[cfg_attr(not(small), inline(always))]
    pub(crate) const fn ending(&self) -> Ending {
        match (self.packed >> ENDING_AT) as usize & 7 {
            0 => Ending::CrLf,
            1 => Ending::Lf,
            other => Ending::ALL[other % Ending::ALL.len()],
        }
    }

    #[inline(always)]
    pub(crate) const fn commas(&self) -> usize {
        (self.packed >> COMMAS_AT) as u8 as usize
    }

    #[inline(always)]
    pub(crate) const fn holds_a_start(&self) -> bool {
        self.packed & HAS_START != 0
    }

    #[inline(always)]
    const fn payload_start(&self) -> usize {
        (self.packed >> PAYLOAD_START_AT) as u8 as usize
    }

    #[inline(always)]
    pub(crate) const fn payload_len(&self) -> u16 {
        ((self.packed >> PAYLOAD_END_AT) as u16).wrapping_sub(self.payload_start() as u16)
    }

    /// The same frame in a copy of its bytes, or in none while it is put aside.
    #[inline(always)]
    pub const fn moved_to<'b>(&self, bytes: &'b [u8]) -> RawFrame<'b> {
        RawFrame { bytes, offset: self.offset, framing: self.framing, key: self.key, packed: self.packed }
    }

    #[inline(always)]
    pub const fn bytes(&self) -> &'a [u8] {
        self.bytes
    }

    #[inline(always)]
    pub const fn offset(&self) -> u64 {
        self.offset
    }

    #[cfg_attr(not(small), inline(always))]
    pub fn payload(&self) -> &'a [u8] {
        self.bytes.get(self.payload_start()..(self.packed >> PAYLOAD_END_AT) as usize).unwrap_or_default()
    }

    /// The header and the payload.
    #[inline]
    pub(crate) fn up_to_trailer(&self) -> &'a [u8] {
        self.bytes.get(..(self.packed >> PAYLOAD_END_AT) as usize).unwrap_or_default()
    }

    pub fn address(&self) -> &'a [u8] {
        self.bytes
            .get(self.framing.text().address_start()..self.payload_start())
            .filter(|_| self.framing.is_text())
            .unwrap_or_default()
    }

    pub fn fields(&self) -> impl Iterator<Item = &'a str> + use<'a> {
        let is_text = self.framing.is_text();
        let skipped = usize::from(self.framing.text().has_address);
        let separator = if self.framing.text().is_bare { ' ' } else { ',' };
        ascii(if is_text { self.payload() } else { &[] }).split(separator).skip(skipped)
    }

    pub fn talker(&self) -> Option<Talker> {
        let may_be_standard = self.framing.start() != b'#' && !self.framing.text().is_bare;
        match *self.address() {
            [first, second, _, _, _] if may_be_standard && is_talker([first, second]) => {
                Some(Talker(u16::from_be_bytes([first, second])))
            }
            _ => None,
        }
    }

    /// A binary frame's id, or its two ids with the first in the higher bits.
    pub fn id(&self) -> Option<u32> {
        u32::try_from(self.key).ok().filter(|_| !self.framing.is_text())
    }

    /// The frame's type, as far as it shows with no declaration.
    pub fn type_name(&self) -> TypeName {
        let layout = self.framing.binary();
        match (self.id(), layout.ids) {
            _ if !self.framing.text().has_address => TypeName::of(self.framing.name.as_bytes()),
            _ if self.framing.is_text() => TypeName::of(self.address()),
            (Some(id), [_, second]) => TypeName::ClassAndId(id >> second.bits, id & ((1 << second.bits) - 1)),
            (Some(id), [first]) => {
                let place = Bits { offset: first.bits.into(), bits: layout.sub_bits };
                let sub = layout.read(self.payload(), place).filter(|_| layout.subs_named.contains(&id));
                sub.map_or(TypeName::Number(id), |sub| TypeName::NumberAndSub(id, sub))
            }
            _ => TypeName::of(b"filler"),
        }
    }

    /// The error of a type that this frame is not. Small code does without the name.
    #[inline]
    pub fn another_message(&self) -> Error {
        if FAST { Error::another(self.type_name()) } else { ErrorCode::Unknown.into() }
    }

    /// Whether a whole checksum vouches for the frame.
    pub const fn has_checksum(&self) -> bool {
        !self.digits().is_flawed()
    }

    /// What is wrong with a sentence's checksum, unless the user takes that.
    #[cfg_attr(not(small), inline(always))]
    pub(crate) fn checksum_fault(&self) -> Option<ErrorCode> {
        match self.digits() {
            digits if !digits.is_flawed() || self.packed & LENIENT != 0 => None,
            Digits::None => Some(ErrorCode::MissingChecksum),
            _ => Some(ErrorCode::Checksum),
        }
    }
}

impl fmt::Debug for RawFrame<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Frame({} at {}, {} bytes)", self.type_name(), self.offset, self.bytes.len())
    }
}

impl PartialEq for RawFrame<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.offset == other.offset && self.bytes == other.bytes
    }
}

impl Eq for RawFrame<'_> {}
