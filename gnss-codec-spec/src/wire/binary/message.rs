//! What surrounds a binary message's generated code: the id, the padding and the frame.

use super::cursor::{BitReader, BitWriter, Sink, Source, mask};
use super::slice::{SliceSink, SliceSource};
use super::spelling::{BinarySpelling, Tail};
use crate::wire::codec::Dispatch;
use crate::wire::error::{Error, ErrorCode, Site, fail, in_message};
use crate::wire::frame::checksum::word_sum;
use crate::wire::frame::{Frame, Framing, packet};
use crate::wire::id::{Address, Id};
use crate::wire::reflect::Value;
use crate::wire::schema::{Field, Kind, Shape, min_bits};

pub trait BinaryMessage: Dispatch + Default {
    /// Whether this is a command, to be checked against the manual.
    const CHECKED: bool;
    const LEN: Option<usize>;

    /// Fills in a default value from the payload, as the entry at `variant` of `IDS`.
    fn read<S: Source>(&mut self, source: S, variant: usize) -> Result<(), Error>;

    /// [`fill`], compiled once for all the enums that hold the message.
    fn fill(&mut self, frame: &Frame<'_>) -> Result<(), Error>;

    /// Writes the declared fields.
    fn write<S: Sink>(&self, writer: &mut BitWriter<'_, S>) -> Result<(), Error>;

    /// This value's position in `IDS`.
    #[inline(always)]
    fn variant(&self) -> usize {
        0
    }

    fn check(&self) -> Result<(), Error>;

    fn spelling(&self) -> &BinarySpelling;

    fn spelling_mut(&mut self) -> &mut BinarySpelling;
}

static EXTRA: Site = Site::new("spelling");

#[inline(always)]
pub const fn is_rtcm(id: &Id) -> bool {
    matches!(id.address, Address::Rtcm { .. })
}

/// The lengths of the header, of the checksum and of the longest payload.
#[inline(always)]
pub const fn layout(id: &Id) -> (usize, usize, usize) {
    if is_rtcm(id) {
        (packet::RTCM_HEADER, 3, packet::RTCM_MAX_PAYLOAD)
    } else {
        (packet::CASIC_HEADER, 4, packet::CASIC_MAX_PAYLOAD)
    }
}

#[inline(always)]
const fn has_sum_word(id: &Id) -> bool {
    matches!(id.address, Address::Casic { sum_word: true, .. })
}

impl<'a, S: Source> BitReader<'a, S> {
    /// Passes what the payload holds before the declared fields. `ids` differ only in their numbers.
    #[inline(always)]
    pub fn new(source: S, spelling: &'a mut BinarySpelling, ids: &[Id], variant: usize) -> Result<Self, Error> {
        let mut reader = Self { source, spelling, signs: 0, number: ids[variant].number() };
        if ids[0].prefix_bits() > 0 {
            reader.has(ids[0].prefix_bits())?;
            reader.source.take(ids[0].prefix_bits() as u32);
        }
        Ok(reader)
    }

    /// Keeps what is left.
    #[inline(always)]
    pub fn finish(mut self, id: &Id) -> Result<(), Error> {
        let odd_bits = self.source.remaining() % 8;
        if odd_bits > 0 {
            self.spelling.padding = self.source.take(odd_bits as u32) as u8;
        }
        if self.source.remaining() > 0 {
            (self.spelling.tail, self.spelling.zeros) =
                read_tail(self.source, is_rtcm(id)).ok_or_else(|| fail(ErrorCode::TooLong, &EXTRA))?;
        }
        Ok(())
    }
}

/// The bytes up to the last that is not zero, and the zeros after it. They go by value, so that the message need not
/// be in memory for this rare call.
#[inline(never)]
fn read_tail(mut source: impl Source, rtcm: bool) -> Option<(Tail, u16)> {
    let (mut tail, mut zeros) = (Tail::BLANK, 0);
    while source.remaining() >= 8 {
        match source.take(8) as u8 {
            0 => zeros += 1,
            byte => *tail.grow(core::mem::take(&mut zeros) + 1)?.last_mut()? = byte,
        }
    }
    // Zeros up to a whole word are how CASIC always pads.
    let is_usual = !rtcm && tail.is_empty() && zeros < 4;
    Some((tail, if is_usual { 0 } else { zeros as u16 }))
}

/// Notes what only the whole frame shows.
#[inline(always)]
pub fn finish_decode<T: BinaryMessage>(message: &mut T, frame: &Frame<'_>) {
    if frame.framing() == Framing::Rtcm {
        message.spelling_mut().header = frame.bytes().get(1).map_or(0, |byte| byte >> 2);
    }
    if has_sum_word(&T::IDS[0])
        && let Some((stated, rest)) = frame.payload().split_first_chunk()
    {
        message.spelling_mut().skew = u32::from_le_bytes(*stated).wrapping_sub(word_sum(rest));
    }
    if T::CHECKED {
        message.spelling_mut().unchecked = message.check().is_err();
    }
}

/// The position in `ids` of the one that the frame has.
#[inline(always)]
pub fn variant_of(ids: &[Id], number: u64) -> usize {
    if ids.len() == 1 { 0 } else { ids.iter().position(|id| u64::from(id.number()) == number).unwrap_or(0) }
}

#[inline(always)]
pub fn fill<T: BinaryMessage>(message: &mut T, frame: &Frame<'_>) -> Result<(), Error> {
    let variant = variant_of(T::IDS, frame.key);
    let result = if const { is_rtcm(&T::IDS[0]) } {
        message.read(SliceSource::<true>::new(frame.payload()), variant)
    } else {
        message.read(SliceSource::<false>::new(frame.payload()), variant)
    };
    result.map_err(|error| in_message(error, &T::IDS[variant].name))?;
    finish_decode(message, frame);
    Ok(())
}

#[inline(always)]
pub fn decode<T: BinaryMessage, M>(frame: &Frame<'_>, wrap: impl FnOnce(T) -> M) -> Result<M, Error> {
    let mut message = T::default();
    message.fill(frame)?;
    Ok(wrap(message))
}

/// Decodes as a known type. Inlined, a message of fixed size goes straight to where the caller wants it.
#[inline(always)]
pub fn decode_alone<T: BinaryMessage>(frame: &Frame<'_>) -> Result<T, Error> {
    if !T::matches(frame) {
        return Err(frame.another_message());
    }
    // Past this test the compiler knows the length, and drops every check and the tail.
    if T::LEN.is_some_and(|len| len != frame.payload().len()) {
        return decode_other_length(frame);
    }
    let mut message = T::default();
    fill(&mut message, frame)?;
    Ok(message)
}

#[inline(never)]
fn decode_other_length<T: BinaryMessage>(frame: &Frame<'_>) -> Result<T, Error> {
    decode(frame, |message| message)
}

/// The length of the payload, where no list or text changes it.
pub const fn fixed_len(fields: &'static [Field], ids: &[Id]) -> Option<usize> {
    if ids.len() > 1 || !Shape::of(Kind::Group(fields)).is_fixed() {
        return None;
    }
    let bytes = (ids[0].prefix_bits() + min_bits(fields, ids[0].number())).div_ceil(8);
    Some(if is_rtcm(&ids[0]) { bytes } else { bytes.next_multiple_of(4) })
}

/// Writes the whole payload, with `sum_word` where the message has one, and gives the sink back.
#[inline(always)]
pub fn write_payload<T: BinaryMessage, S: Sink>(message: &T, sink: S, sum_word: u32) -> Result<S, Error> {
    let (id, spelling) = (&T::IDS[0], message.spelling());
    let number = T::IDS.get(message.variant()).ok_or(ErrorCode::OutOfRange)?.number();
    let mut writer = BitWriter { sink, spelling, signs: 0, number };
    match id.address {
        Address::Rtcm { sub: None, .. } => writer.sink.put(number.into(), 12),
        Address::Rtcm { sub: Some(sub), .. } => writer.sink.put(u64::from(number) << 12 | u64::from(sub), 24),
        _ if has_sum_word(id) => writer.sink.put(sum_word.into(), 32),
        _ => {}
    }
    message.write(&mut writer)?;
    let mut sink = writer.sink;
    let odd_bits = (sink.written().wrapping_neg() % 8) as u32;
    if odd_bits > 0 {
        sink.put(u64::from(spelling.padding) & mask(odd_bits), odd_bits);
    }
    // An empty payload is what makes a poll.
    if !matches!(id.address, Address::Casic { poll: true, .. }) {
        spelling.extra_bytes().for_each(|byte| sink.put(byte.into(), 8));
    }
    while !is_rtcm(id) && !sink.written().is_multiple_of(32) {
        sink.put(0, 8);
    }
    Ok(sink)
}

#[inline(always)]
fn write_frame<T: BinaryMessage>(message: &T, out: &mut [u8]) -> Result<usize, Error> {
    let (id, spelling) = (&T::IDS[0], message.spelling());
    if T::CHECKED && !spelling.unchecked {
        message.check()?;
    }
    let (header, trailer, limit) = layout(id);
    let room = out.get_mut(header..).unwrap_or_default();
    let len = if const { is_rtcm(&T::IDS[0]) } {
        write_payload(message, SliceSink::<true>::new(room), 0)?.finish()
    } else {
        write_payload(message, SliceSink::<false>::new(room), 0)?.finish()
    };
    if len > limit {
        return Err(ErrorCode::TooLong.into());
    }
    let frame = out.get_mut(..header + len + trailer).ok_or(ErrorCode::BufferTooSmall)?;
    match id.address {
        Address::Casic { class, id, .. } => {
            frame[..header].copy_from_slice(&[packet::CASIC_SYNC[0], packet::CASIC_SYNC[1], 0, 0, class, id]);
        }
        _ => frame[..2].copy_from_slice(&[packet::RTCM_SYNC, spelling.header << 2]),
    }
    if has_sum_word(id) {
        let sum = word_sum(&frame[header..header + len]).wrapping_add(spelling.skew);
        frame[header..header + 4].copy_from_slice(&sum.to_le_bytes());
    }
    packet::seal(frame);
    Ok(frame.len())
}

#[inline(always)]
pub fn encode<T: BinaryMessage>(message: &T, out: &mut [u8]) -> Result<usize, Error> {
    write_frame(message, out)
        .map_err(|error| in_message(error, &T::IDS.get(message.variant()).unwrap_or(&T::IDS[0]).name))
}
