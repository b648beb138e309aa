//! Each single value as bits.

use crate::binary::cursor::{BitReader, BitWriter, Sink, Source};
use crate::error::{Error, ErrorCode};
use crate::schema::field::Spec;
use crate::schema::layout::mask;
use crate::value::integer::{Integer, Primitive, bits_of, from_bits};
use crate::value::reflect::Value;

/// A type that a binary message can hold.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a field of a binary message",
    note = "use an integer with `scale` for a number with a fraction, and `#[gnss(binary)]` on a group"
)]
pub trait BinaryField: Value {
    /// A number relies on its run's check that its bits are there; everything else checks for itself.
    fn read<S: Source>(&mut self, reader: &mut BitReader<'_, S>, spec: &Spec) -> Result<(), Error>;

    fn write<S: Sink>(&self, writer: &mut BitWriter<'_, S>, spec: &Spec) -> Result<(), Error>;
}

#[inline(always)]
fn swapped(value: u64, bits: u32, spec: &Spec, swaps: bool) -> u64 {
    if spec.swap_bytes != (swaps && bits.is_multiple_of(8)) { value.swap_bytes() >> (64 - bits) } else { value }
}

/// The raw value, sign-extended.
#[inline(always)]
fn read_raw<P: Primitive, S: Source>(reader: &mut BitReader<'_, S>, spec: &Spec) -> Result<u64, ErrorCode> {
    let bits = spec.width(P::BITS);
    let raw = swapped(reader.source.take(bits), bits, spec, reader.swaps);
    if spec.sign_magnitude {
        let (negative, magnitude) = (raw >> (bits - 1) == 1, raw & mask(bits - 1));
        if negative && magnitude == 0 {
            reader.spelling.minus_zeros |= 1_u64.checked_shl(reader.signs).ok_or(ErrorCode::TooMany)?;
        }
        reader.signs += 1;
        return Ok(if negative { magnitude.wrapping_neg() } else { magnitude });
    }
    Ok(if P::SIGNED { ((raw << (64 - bits)) as i64 >> (64 - bits)) as u64 } else { raw })
}

#[inline(always)]
fn write_raw<P: Primitive, S: Sink>(raw: u64, writer: &mut BitWriter<'_, S>, spec: &Spec) -> Result<(), ErrorCode> {
    let bits = spec.width(P::BITS);
    let (wire, fits) = if spec.sign_magnitude {
        let minus_zero = raw == 0 && writer.spelling.minus_zeros.checked_shr(writer.signs).unwrap_or(0) & 1 == 1;
        let (negative, magnitude) = ((raw as i64) < 0 || minus_zero, (raw as i64).unsigned_abs());
        writer.signs += 1;
        (u64::from(negative) << (bits - 1) | magnitude, magnitude <= mask(bits - 1))
    } else {
        let lowest = if P::SIGNED { 1 << (bits - 1) } else { 0 };
        (raw & mask(bits), raw.wrapping_add(lowest) <= mask(bits))
    };
    if !fits {
        return Err(ErrorCode::OutOfRange);
    }
    writer.sink.put(swapped(wire, bits, spec, writer.swaps), bits);
    Ok(())
}

impl<T: Integer> BinaryField for T {
    #[inline(always)]
    fn read<S: Source>(&mut self, reader: &mut BitReader<'_, S>, spec: &Spec) -> Result<(), Error> {
        *self = from_bits(read_raw::<T::Raw, S>(reader, spec)?);
        Ok(())
    }

    #[inline(always)]
    fn write<S: Sink>(&self, writer: &mut BitWriter<'_, S>, spec: &Spec) -> Result<(), Error> {
        Ok(write_raw::<T::Raw, S>(bits_of(*self), writer, spec)?)
    }
}

impl<T: Integer> BinaryField for Option<T> {
    #[inline(always)]
    fn read<S: Source>(&mut self, reader: &mut BitReader<'_, S>, spec: &Spec) -> Result<(), Error> {
        let raw = read_raw::<T::Raw, S>(reader, spec)?;
        *self = (Some(raw) != spec.invalid).then_some(from_bits(raw));
        Ok(())
    }

    #[inline(always)]
    fn write<S: Sink>(&self, writer: &mut BitWriter<'_, S>, spec: &Spec) -> Result<(), Error> {
        let raw = match self.map(bits_of) {
            None => spec.invalid.ok_or(ErrorCode::Missing)?,
            // The marker would read back as `None`.
            raw if raw == spec.invalid => return Err(ErrorCode::OutOfRange.into()),
            Some(raw) => raw,
        };
        Ok(write_raw::<T::Raw, S>(raw, writer, spec)?)
    }
}

macro_rules! floats {
    ($($type:ty: $raw:ty),*) => {$(
        impl BinaryField for $type {
            #[inline(always)]
            fn read<S: Source>(&mut self, reader: &mut BitReader<'_, S>, spec: &Spec) -> Result<(), Error> {
                *self = Self::from_bits(read_raw::<$raw, S>(reader, spec)? as $raw);
                Ok(())
            }

            #[inline(always)]
            fn write<S: Sink>(&self, writer: &mut BitWriter<'_, S>, spec: &Spec) -> Result<(), Error> {
                self.to_bits().write(writer, spec)
            }
        }

        impl BinaryField for Option<$type> {
            #[inline(always)]
            fn read<S: Source>(&mut self, reader: &mut BitReader<'_, S>, spec: &Spec) -> Result<(), Error> {
                let mut bits: Option<$raw> = None;
                bits.read(reader, spec)?;
                *self = bits.map(<$type>::from_bits);
                Ok(())
            }

            #[inline(always)]
            fn write<S: Sink>(&self, writer: &mut BitWriter<'_, S>, spec: &Spec) -> Result<(), Error> {
                self.map(<$type>::to_bits).write(writer, spec)
            }
        }
    )*};
}

floats!(f32: u32, f64: u64);
