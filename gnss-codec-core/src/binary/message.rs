//! What surrounds a binary message's generated code: the id, the padding and the frame.

use crate::binary::cursor::{BitReader, BitWriter, Sink, Source, in_order};
use crate::binary::path::BinaryPath;
use crate::binary::slice::SliceOrder;
use crate::binary::spelling::{BinarySpelling, Tail};
use crate::error::{Error, ErrorCode, in_message};
use crate::frame::checksum::word_sum;
use crate::frame::{RawFrame, packet};
use crate::schema::framing::BinaryLayout;
use crate::schema::id::Id;
use crate::schema::layout::{has_other_layout, mask, min_bits, rest_bits};
use crate::schema::shape::{Kind, Shape};
use crate::value::record::{Declaration, outcome};
use crate::value::reflect::Value;

/// The generated steps through the fields of a payload.
pub trait BinaryMessage: Declaration<Spelling = BinarySpelling> {
    type Path: BinaryPath;
    type Order: SliceOrder;

    /// Fills in the declared fields of a default value, as the entry at `variant` of `IDS`.
    fn read<P: BinaryPath, S: Source>(&mut self, source: S, variant: usize, fault: &mut Option<Error>) -> bool;

    /// Writes the declared fields.
    fn write<P: BinaryPath, S: Sink>(&self, cursor: &mut BitWriter<'_, S>, fault: &mut Option<Error>) -> bool;
}

/// Whether a payload's bits come highest first.
#[cfg(any(feature = "binrw", feature = "deku"))]
pub const fn is_big<T: Declaration>() -> bool {
    T::IDS[0].framing.binary().highest_bit_first
}

/// Whether the bytes of a number run against the order of bits.
pub const fn swaps(id: &Id) -> bool {
    id.framing.binary().big_endian != id.framing.binary().highest_bit_first
}

impl<S: Source> BitReader<'_, S> {
    /// Keeps what is left. A payload is padded to a multiple of `align` bytes.
    #[inline(always)]
    pub(super) fn finish(mut self, align: usize) -> Result<(), ErrorCode> {
        let odd_bits = self.source.remaining() % 8;
        if odd_bits > 0 {
            self.spelling.padding = self.source.take(odd_bits as u32) as u8;
        }
        if self.source.remaining() > 0 {
            (self.spelling.tail, self.spelling.zeros) = read_tail(self.source, align).ok_or(ErrorCode::TooLong)?;
        }
        Ok(())
    }
}

/// The bytes up to the last that is not zero, and the zeros after it. They go by value, so that the message need not
/// be in memory for this rare call.
#[inline(never)]
fn read_tail(mut source: impl Source, align: usize) -> Option<(Tail, u16)> {
    let (mut tail, mut zeros) = (Tail::BLANK, 0);
    while source.remaining() >= 8 {
        match source.take(8) as u8 {
            0 => zeros += 1,
            byte => *tail.grow(core::mem::take(&mut zeros) + 1)?.last_mut()? = byte,
        }
    }
    let is_usual_padding = tail.is_empty() && zeros < align;
    Some((tail, if is_usual_padding { 0 } else { zeros as u16 }))
}

/// Fills in a default value from a whole payload.
#[inline(always)]
pub fn read_payload<T: BinaryMessage, S: Source>(message: &mut T, mut source: S, variant: usize) -> Result<(), Error> {
    let prefix = const { T::IDS[0].prefix_bits() };
    if source.remaining() < prefix {
        return Err(ErrorCode::TooShort.into());
    }
    if prefix > 0 {
        source.take(prefix as u32);
    }
    message.set_variant(variant);
    outcome(
        #[inline(always)]
        |fault| message.read::<T::Path, S>(source, variant, fault),
    )
}

/// Notes what only the whole frame shows.
#[inline(always)]
pub fn finish_decode<T: BinaryMessage>(message: &mut T, frame: &RawFrame<'_>) {
    let layout = const { T::IDS[0].framing.binary() };
    if layout.reserved.bits > 0 {
        message.spelling_mut().header = layout.read(frame.bytes(), layout.reserved).unwrap_or(0) as u16;
    }
    if const { T::IDS[0].has_sum_word() }
        && let Some((stated, rest)) = frame.payload().split_first_chunk()
    {
        message.spelling_mut().skew = u32::from_le_bytes(*stated).wrapping_sub(word_sum(rest));
    }
    if T::CHECKED {
        message.spelling_mut().unchecked = !message.check(&mut None);
    }
}

/// The name of the entry at `variant`, as an error holds it.
#[inline(always)]
pub fn name_at<T: Declaration>(variant: usize) -> &'static &'static str {
    &T::IDS.get(variant).unwrap_or(&T::IDS[0]).name
}

#[inline(always)]
fn read_slice<T: BinaryMessage>(message: &mut T, payload: &[u8], variant: usize) -> Result<(), Error> {
    read_payload(message, T::Order::source(payload, const { T::IDS[0].framing.binary() }), variant)
}

/// Takes the other layout where it fills the payload exactly and the usual one, which gave `usual`, does not.
fn or_other_layout<T: BinaryMessage>(
    message: &mut T,
    usual: Result<(), Error>,
    payload: &[u8],
    variant: usize,
) -> Result<(), Error> {
    if usual.is_ok() && !message.spelling().has_extra() {
        return usual;
    }
    let mut other = T::default();
    other.spelling_mut().alternate = true;
    if read_slice(&mut other, payload, variant).is_err() || other.spelling().has_extra() {
        return usual;
    }
    *message = other;
    Ok(())
}

/// Whether a payload that has a choice of layouts is read as the message that it was written from.
fn reads_back<T: BinaryMessage>(message: &T, payload: &[u8]) -> bool {
    let mut again = T::default();
    let usual = read_slice(&mut again, payload, message.variant());
    or_other_layout(&mut again, usual, payload, message.variant()).is_ok() && again == *message
}

#[inline(always)]
fn fill<T: BinaryMessage>(message: &mut T, frame: &RawFrame<'_>, variant: usize) -> Result<(), Error> {
    let variant = if const { T::IDS.len() == 1 } { 0 } else { variant };
    let framing = const { T::IDS[0].framing };
    let mut result = if framing.is_beyond_messages(frame.bytes().len()) {
        Err(ErrorCode::TooLong.into())
    } else {
        read_slice(
            message,
            if framing.binary().has_fields() { frame.up_to_trailer() } else { frame.payload() },
            variant,
        )
    };
    if const { has_other_layout(T::FIELDS) } {
        result = or_other_layout(message, result, frame.payload(), variant);
    }
    result.map_err(|error| in_message(error, name_at::<T>(variant)))?;
    finish_decode(message, frame);
    Ok(())
}

/// [`fill`], compiled once for all the enums that hold the message.
fn fill_shared<T: BinaryMessage>(message: &mut T, frame: &RawFrame<'_>, variant: usize) -> Result<(), Error> {
    fill(message, frame, variant)
}

#[inline(always)]
pub fn decode<T: BinaryMessage, M>(
    frame: &RawFrame<'_>,
    variant: usize,
    wrap: impl FnOnce(T) -> M,
) -> Result<M, Error> {
    let mut message = T::default();
    fill_shared(&mut message, frame, variant)?;
    Ok(wrap(message))
}

/// Decodes as a known type. Inlined, a message of fixed size goes straight to where the caller wants it.
#[inline(always)]
pub fn decode_alone<T: BinaryMessage>(frame: &RawFrame<'_>, variant: usize) -> Result<T, Error> {
    // Past this test the compiler knows the length, and drops every check and the tail.
    if const { fixed_len::<T>() }.is_some_and(|len| len != frame.payload().len()) {
        return decode_other_length(frame);
    }
    let mut message = T::default();
    fill(&mut message, frame, variant)?;
    Ok(message)
}

#[inline(never)]
fn decode_other_length<T: BinaryMessage>(frame: &RawFrame<'_>) -> Result<T, Error> {
    decode(frame, 0, |message| message)
}

/// The length of the payload, where no list or text changes it.
const fn fixed_len<T: Declaration>() -> Option<usize> {
    let id = &T::IDS[0];
    if T::IDS.len() > 1 || rest_bits(T::FIELDS).is_some() || !Shape::of(Kind::Group(T::FIELDS)).is_fixed() {
        return None;
    }
    Some(id.payload_bits(min_bits(T::FIELDS, id.number())).div_ceil(8).next_multiple_of(id.framing.binary().align))
}

/// An id or a sub id as a payload's bits have it.
#[inline(always)]
pub(super) fn put_id(sink: &mut impl Sink, value: u64, bits: u8, swaps: bool) {
    sink.put(in_order(value, bits, swaps), bits.into());
}

/// Writes the whole payload, with `sum_word` where the message has one, and gives the sink back.
#[inline(always)]
pub fn write_payload<T: BinaryMessage, S: Sink>(message: &T, mut sink: S, sum_word: u32) -> Result<S, Error> {
    let (id, spelling) = (T::IDS.get(message.variant()).ok_or(ErrorCode::OutOfRange)?, message.spelling());
    let (layout, swaps) = const { (T::IDS[0].framing.binary(), swaps(&T::IDS[0])) };
    if layout.id_in_payload {
        put_id(&mut sink, id.key, layout.ids[0].bits, swaps);
    }
    if const { T::IDS[0].leading_sub().is_some() }
        && let Some(sub) = id.leading_sub()
    {
        put_id(&mut sink, sub.value.into(), sub.place.bits, swaps);
    }
    if const { T::IDS[0].has_sum_word() } {
        sink.put(sum_word.into(), 32);
    }
    let mut writer = BitWriter { sink, spelling, signs: 0, number: id.number(), swaps };
    outcome(
        #[inline(always)]
        |fault| message.write::<T::Path, S>(&mut writer, fault),
    )?;
    let mut sink = writer.sink;
    let fields_end = sink.written();
    let odd_bits = (sink.written().wrapping_neg() % 8) as u32;
    if odd_bits > 0 {
        sink.put(u64::from(spelling.padding) & mask(odd_bits), odd_bits);
    }
    // More bytes would make a poll another message.
    if const { lengths(&T::IDS[0]).1 == u16::MAX as usize || !T::FIELDS.is_empty() } {
        spelling.extra_bytes().for_each(|byte| sink.put(byte.into(), 8));
    }
    while !sink.written().is_multiple_of(8 * layout.align) {
        sink.put(0, 8);
    }
    if const { rest_bits(T::FIELDS) }.is_some_and(|bits| sink.written() - fields_end >= bits) {
        return Err(ErrorCode::Ambiguous.into());
    }
    Ok(sink)
}

/// The least and the greatest length of the message's payload.
const fn lengths(id: &Id) -> (usize, usize) {
    match id.binary() {
        Some(binary) => (binary.lengths.0 as usize, binary.lengths.1 as usize),
        None => (0, 0),
    }
}

/// Writes the sync bytes, the ids and the reserved bits.
#[inline(always)]
fn write_header(header: &mut [u8], layout: &BinaryLayout, id: &Id, reserved: u16) {
    if !layout.has_fields() {
        header.fill(0);
    }
    header[..layout.sync.len()].copy_from_slice(layout.sync);
    layout.write(header, layout.reserved, reserved.into());
    if let Some(binary) = id.binary().filter(|_| !layout.id_in_payload) {
        layout.ids.iter().zip(binary.ids).for_each(|(place, id)| layout.write(header, *place, *id));
    }
}

#[inline(always)]
fn write_frame<T: BinaryMessage>(message: &T, out: &mut [u8]) -> Result<usize, Error> {
    let (framing, spelling) = (const { T::IDS[0].framing }, message.spelling());
    if T::CHECKED && !spelling.unchecked {
        outcome(|fault| message.check(fault))?;
    }
    let (layout, (least, most)) = (framing.binary(), const { lengths(&T::IDS[0]) });
    let fields_start = if layout.has_fields() { 0 } else { layout.header_len };
    let room = out.get_mut(fields_start..).unwrap_or_default();
    let len = T::Order::finish(write_payload(message, T::Order::sink(room, layout), 0)?);
    let frame_len = layout.header_len + len + framing.trailer_len();
    if len > layout.max_payload || framing.is_beyond_messages(frame_len) {
        return Err(ErrorCode::TooLong.into());
    }
    if !(least..=most).contains(&len) {
        return Err(ErrorCode::Ambiguous.into());
    }
    let frame = out.get_mut(..frame_len).ok_or(ErrorCode::BufferTooSmall)?;
    let (header, payload) = frame.split_at_mut(layout.header_len);
    if const { has_other_layout(T::FIELDS) } && !reads_back(message, &payload[..len]) {
        return Err(ErrorCode::Ambiguous.into());
    }
    write_header(header, layout, &T::IDS[message.variant()], spelling.header);
    if const { T::IDS[0].has_sum_word() } {
        let sum = word_sum(&payload[..len]).wrapping_add(spelling.skew);
        payload[..4].copy_from_slice(&sum.to_le_bytes());
    }
    packet::seal(frame, framing);
    Ok(frame.len())
}

pub fn encode<T: BinaryMessage>(message: &T, out: &mut [u8]) -> Result<usize, Error> {
    write_frame(message, out).map_err(|error| in_message(error, name_at::<T>(message.variant())))
}
