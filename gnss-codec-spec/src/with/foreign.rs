//! Reading and writing a whole frame field by field through another library's reader and writer.

use crate::wire::binary::cursor::{Sink, Source, mask};
use crate::wire::binary::message::{self, BinaryMessage, is_rtcm, layout};
use crate::wire::binary::slice::SliceSink;
use crate::wire::error::{Error, ErrorCode, in_message};
use crate::wire::frame::{Frame, Framing, MAX_FRAME_LEN, packet};

/// Reads an integer of 8, 16, 32 or 64 bits in the protocol's byte order.
pub type ReadWhole<'a, E> = &'a mut dyn FnMut(u32) -> Result<u64, E>;
pub type WriteWhole<'a, E> = &'a mut dyn FnMut(u64, u32) -> Result<(), E>;

/// A field that is a whole integer is one call of the library. Any other goes through bytes: binrw has no bits, and
/// deku's misplace a little-endian field that starts inside a byte.
#[derive(Default)]
struct Bits {
    pending: u128,
    count: u32,
}

impl Bits {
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
    bits: Bits,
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

fn read_in_order<T: BinaryMessage, E, const BIG: bool>(read: ReadWhole<'_, E>) -> Result<T, Failure<E>> {
    let (id, mut buffer) = (&T::IDS[0], [0; MAX_FRAME_LEN]);
    let (header, trailer, limit) = layout(id);
    let mut tap = &mut Tap::<E, BIG> {
        read,
        bits: Bits::default(),
        copy: SliceSink::new(&mut buffer),
        end: 0,
        replay: None,
        error: None,
    };
    let first = tap.take(8) as u8;
    let sound = Framing::starting_with(first) == Some(if BIG { Framing::Rtcm } else { Framing::Casic })
        && (BIG || tap.take(8) == u64::from(packet::CASIC_SYNC[1]));
    let len = if !sound {
        0
    } else if BIG {
        tap.take(16) & 1023
    } else {
        tap.take(32) & 0xFFFF
    } as usize;
    let (mut message, mut variant, mut fields) = (T::default(), 0, Ok(()));
    if sound && len <= limit {
        tap.end = (header + len) * 8;
        if BIG && len * 8 >= id.prefix_bits() {
            let prefix = tap.take(id.prefix_bits() as u32);
            (variant, tap.replay) = (message::variant_of(T::IDS, prefix), Some((prefix, id.prefix_bits())));
        }
        fields = message.read(&mut *tap, variant);
        // After a failure the checksum still has the last word, as it has on the usual path.
        tap.replay = None;
        while tap.remaining() > 0 {
            tap.take(1 + (tap.remaining() as u32 - 1) % 8);
        }
        tap.take(trailer as u32 * 8);
    }
    if let Some(error) = tap.error.take() {
        return Err(Failure::Library(error));
    }
    let len = core::mem::replace(&mut tap.copy, SliceSink::new(&mut [])).finish();
    let frame = Frame::parse(&buffer[..len]).map_err(|error| if sound { error } else { ErrorCode::Noise.into() })?;
    if !T::matches(&frame) {
        return Err(frame.another_message().into());
    }
    fields.map_err(|error| in_message(error, &T::IDS[variant].name))?;
    message::finish_decode(&mut message, &frame);
    Ok(message)
}

pub fn read<T: BinaryMessage, E>(read: ReadWhole<'_, E>) -> Result<T, Failure<E>> {
    if is_rtcm(&T::IDS[0]) { read_in_order::<T, E, true>(read) } else { read_in_order::<T, E, false>(read) }
}

struct Pipe<'a, E> {
    write: WriteWhole<'a, E>,
    bits: Bits,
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
    let (mut buffer, (header, trailer, _)) = ([0; MAX_FRAME_LEN], layout(&T::IDS[0]));
    let len = message.encode_frame(&mut buffer)?;
    let bytes = |bytes: &[u8], write: WriteWhole<'_, E>| {
        bytes.iter().try_for_each(|&byte| write(byte.into(), 8)).map_err(Failure::Library)
    };
    bytes(&buffer[..header], write)?;
    let sum_word = buffer[header..].first_chunk().map_or(0, |word| u32::from_le_bytes(*word));
    message::write_payload(
        message,
        Pipe { write, bits: Bits::default(), big: is_rtcm(&T::IDS[0]), written: 0, result: Ok(()) },
        sum_word,
    )?
    .result
    .map_err(Failure::Library)?;
    bytes(&buffer[len - trailer..len], write)
}
