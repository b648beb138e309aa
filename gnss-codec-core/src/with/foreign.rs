//! Reading and writing a whole frame field by field through another library's reader and writer.

use crate::binary::cursor::{Sink, Source};
use crate::binary::message::{BinaryMessage, finish_decode, is_big, name_at, read_payload, swaps, write_payload};
use crate::binary::slice::SliceSink;
use crate::codec::dispatch::Dispatch;
use crate::error::{Error, ErrorCode, in_message};
use crate::frame::RawFrame;
use crate::schema::framing::{MAX_FRAME_LEN, MAX_HEADER_LEN};
use crate::schema::id::Id;
use crate::schema::layout::{has_other_layout, mask};

/// Reads an integer of 8, 16, 32 or 64 bits in the protocol's byte order.
pub type ReadWhole<'a, E> = &'a mut dyn FnMut(u32) -> Result<u64, E>;
/// Writes one integer through the other library.
pub type WriteWhole<'a, E> = &'a mut dyn FnMut(u64, u32) -> Result<(), E>;

/// A field that is a whole integer is one call of the library. Any other goes through bytes: binrw has no bits, and
/// deku's misplace a little-endian field that starts inside a byte.
#[derive(Default)]
struct Pending {
    pending: u128,
    count: u32,
}

impl Pending {
    fn append(&mut self, value: u64, bits: u32, big: bool) {
        self.pending =
            if big { self.pending << bits | u128::from(value) } else { self.pending | u128::from(value) << self.count };
        self.count += bits;
    }

    fn remove(&mut self, bits: u32, big: bool) -> u64 {
        self.count -= bits;
        let rest = self.pending >> bits;
        (if big { self.pending >> self.count } else { core::mem::replace(&mut self.pending, rest) }) as u64 & mask(bits)
    }

    fn read<E>(&mut self, bits: u32, big: bool, read: ReadWhole<'_, E>) -> Result<u64, E> {
        if self.count == 0 && matches!(bits, 16 | 32 | 64) {
            return read(bits);
        }
        while self.count < bits {
            self.append(read(8)?, 8, big);
        }
        Ok(self.remove(bits, big))
    }

    fn write<E>(&mut self, value: u64, bits: u32, big: bool, write: WriteWhole<'_, E>) -> Result<(), E> {
        if self.count == 0 && matches!(bits, 16 | 32 | 64) {
            return write(value, bits);
        }
        self.append(value, bits, big);
        while self.count >= 8 {
            write(self.remove(8, big), 8)?;
        }
        Ok(())
    }
}

/// The other library's error, or ours.
pub enum Failure<E> {
    Library(E),
    Codec(Error),
}

impl<E, T: Into<Error>> From<T> for Failure<E> {
    fn from(error: T) -> Self {
        Self::Codec(error.into())
    }
}

/// Keeps a copy of what it reads, for the checksum, and holds the library's first error back.
struct Tap<'a, E, const BIG: bool> {
    read: ReadWhole<'a, E>,
    bits: Pending,
    copy: SliceSink<'a, BIG>,
    /// Where the payload ends, in bits from the start of the frame.
    end: usize,
    /// The first bits of the payload were read to find the message, and are given again.
    replay: Option<(u64, usize)>,
    error: Option<E>,
}

impl<E, const BIG: bool> Source for &mut Tap<'_, E, BIG> {
    fn remaining(&self) -> usize {
        self.end.saturating_sub(self.copy.written()) + self.replay.map_or(0, |(_, bits)| bits)
    }

    fn take(&mut self, bits: u32) -> u64 {
        if let Some((prefix, _)) = self.replay.take() {
            return prefix;
        }
        let value = if self.error.is_some() { Ok(0) } else { self.bits.read(bits, BIG, self.read) };
        let value = value.map_err(|error| self.error = Some(error)).unwrap_or(0);
        self.copy.put(value, bits);
        value
    }
}

/// The position in `ids` of the one whose ids a frame starts with.
fn variant_of(ids: &[Id], header: &[u8], prefix: u64) -> usize {
    let layout = ids[0].framing.binary();
    let key = match layout.ids {
        [id] if layout.id_in_payload && swaps(&ids[0]) && id.bits % 8 == 0 => {
            Some(prefix.swap_bytes() >> (64 - id.bits))
        }
        [id] if layout.id_in_payload && layout.highest_bit_first => {
            Some(prefix >> (ids[0].prefix_bits() - usize::from(id.bits)))
        }
        [id] if layout.id_in_payload => Some(prefix & mask(id.bits.into())),
        places => places.first().and_then(|place| layout.read(header, *place)).map(u64::from),
    };
    ids.iter().position(|id| Some(id.key) == key).unwrap_or(0)
}

fn read_in_order<T: BinaryMessage + Dispatch, E, const BIG: bool>(read: ReadWhole<'_, E>) -> Result<T, Failure<E>> {
    let (id, mut buffer, mut header) = (&T::IDS[0], [0; MAX_FRAME_LEN], [0; MAX_HEADER_LEN]);
    let (framing, layout) = (id.framing, id.framing.binary());
    let mut tap = &mut Tap::<E, BIG> {
        read,
        bits: Pending::default(),
        copy: SliceSink::new(&mut buffer),
        end: 0,
        replay: None,
        error: None,
    };
    let is_synced = header[..layout.header_len].iter_mut().enumerate().all(|(index, byte)| {
        *byte = tap.take(8) as u8;
        layout.sync.get(index).is_none_or(|sync| byte == sync)
    });
    let len = framing.payload_len(&header).flatten().filter(|len| is_synced && *len <= layout.max_payload);
    let (mut message, mut fields) = (T::default(), Ok(()));
    if let Some(len) = len {
        if framing.is_beyond_messages(layout.header_len + len + framing.trailer_len()) {
            return Err(ErrorCode::TooLong.into());
        }
        tap.end = (layout.header_len + len) * 8;
        if layout.id_in_payload && len * 8 >= id.prefix_bits() {
            tap.replay = Some((tap.take(id.prefix_bits() as u32), id.prefix_bits()));
        }
        let variant = variant_of(T::IDS, &header, tap.replay.map_or(0, |(prefix, _)| prefix));
        if !layout.has_fields() {
            fields = read_payload(&mut message, &mut *tap, variant);
        }
        // After a failure the checksum still has the last word, as it has on the usual path.
        tap.replay = None;
        while tap.remaining() > 0 {
            tap.take(1 + (tap.remaining() as u32 - 1) % 8);
        }
        (0..framing.trailer_len()).for_each(|_| _ = tap.take(8));
    }
    if let Some(error) = tap.error.take() {
        return Err(Failure::Library(error));
    }
    let len = core::mem::replace(&mut tap.copy, SliceSink::new(&mut [])).finish();
    let frame = RawFrame::parse::<T>(&buffer[..len])
        .map_err(|error| if is_synced { error } else { ErrorCode::Noise.into() })?;
    // Only the whole payload shows its layout, and the fields of a header were passed before their frame was known.
    if const { has_other_layout(T::FIELDS) } || layout.has_fields() {
        return Ok(T::decode_frame(&frame)?);
    }
    let variant = T::entry_of(&frame).ok_or_else(|| frame.another_message())?;
    message.set_variant(variant);
    fields.map_err(|error| in_message(error, name_at::<T>(variant)))?;
    finish_decode(&mut message, &frame);
    Ok(message)
}

pub fn read<T: BinaryMessage + Dispatch, E>(read: ReadWhole<'_, E>) -> Result<T, Failure<E>> {
    if const { is_big::<T>() } { read_in_order::<T, E, true>(read) } else { read_in_order::<T, E, false>(read) }
}

/// Passes what is written on to the library, and holds its first error back.
struct Pipe<'a, E> {
    write: WriteWhole<'a, E>,
    bits: Pending,
    big: bool,
    written: usize,
    result: Result<(), E>,
}

impl<E> Sink for Pipe<'_, E> {
    fn put(&mut self, value: u64, bits: u32) {
        self.written += bits as usize;
        if self.result.is_ok() {
            self.result = self.bits.write(value, bits, self.big, self.write);
        }
    }

    fn written(&self) -> usize {
        self.written
    }
}

/// The length comes before the fields, so the frame is first encoded aside. That also means that a message which does
/// not encode writes nothing.
pub fn write<T: BinaryMessage, E>(message: &T, write: WriteWhole<'_, E>) -> Result<(), Failure<E>> {
    let (mut buffer, framing) = ([0; MAX_FRAME_LEN], T::IDS[0].framing);
    let (header, trailer) = (framing.binary().header_len, framing.trailer_len());
    let len = crate::binary::message::encode(message, &mut buffer)?;
    let bytes = |bytes: &[u8], write: WriteWhole<'_, E>| {
        bytes.iter().try_for_each(|&byte| write(byte.into(), 8)).map_err(Failure::Library)
    };
    if framing.binary().has_fields() {
        return bytes(&buffer[..len], write);
    }
    bytes(&buffer[..header], write)?;
    let sum_word = buffer[header..].first_chunk().map_or(0, |word| u32::from_le_bytes(*word));
    write_payload(
        message,
        Pipe { write, bits: Pending::default(), big: is_big::<T>(), written: 0, result: Ok(()) },
        sum_word,
    )?
    .result
    .map_err(Failure::Library)?;
    bytes(&buffer[len - trailer..len], write)
}
