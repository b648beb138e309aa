//! Counted lists, arrays and text.

use crate::binary::cursor::{BitReader, BitWriter, Sink, Source};
use crate::binary::field::BinaryField;
use crate::config::INLINE;
use crate::error::{Error, ErrorCode, Site, fail, in_item};
use crate::schema::field::{Field, Spec};
use crate::schema::layout::mask;
use crate::schema::shape::Kind;
use crate::value::list::List;
use crate::value::ragged::{Ragged, Row};
use crate::value::reflect::Value;
use crate::value::string::{Latin1, Text};

/// A list whose count may stand some fields before it.
pub trait Counted: Value {
    fn count(&self) -> usize;

    fn read_items<S: Source>(&mut self, count: usize, reader: &mut BitReader<'_, S>, spec: &Spec) -> Result<(), Error>;

    /// Reads items for as long as one more could fit.
    fn read_rest<S: Source>(&mut self, reader: &mut BitReader<'_, S>, spec: &Spec) -> Result<(), Error>;

    fn write_items<S: Sink>(&self, writer: &mut BitWriter<'_, S>, spec: &Spec) -> Result<(), Error>;
}

/// The bits that an item takes at least.
#[inline(always)]
pub fn item_bits<T: Value>(spec: &Spec) -> usize {
    if spec.bits == 0 { const { T::SHAPE.min_bits(&Spec::NEW) } } else { spec.bits.into() }
}

/// The bytes of a group that always fills the same whole number of them, or else 0.
const fn whole_bytes<T: Value>() -> usize {
    let bits = T::SHAPE.min_bits(&Spec::NEW);
    if matches!(T::SHAPE.kind, Kind::Group(fields) if is_plain(fields)) && bits.is_multiple_of(8) {
        bits / 8
    } else {
        0
    }
}

/// Whether the fields are single numbers, alike in every message.
const fn is_plain(mut fields: &[Field]) -> bool {
    while let [field, rest @ ..] = fields {
        let is_number = matches!(field.shape.kind, Kind::Integer(_) | Kind::Float { .. });
        if !is_number || !field.is_fixed() || field.only.is_some() || field.instead.is_some() {
            return false;
        }
        fields = rest;
    }
    true
}

#[inline(always)]
fn read_all<T: BinaryField, S: Source>(
    items: &mut [T],
    reader: &mut BitReader<'_, S>,
    spec: &Spec,
) -> Result<(), Error> {
    let mut done = 0;
    if const { INLINE && whole_bytes::<T>() >= 8 } {
        while let Some(item) = items.get_mut(done)
            && let Some(bytes) = reader.source.take_bytes(const { whole_bytes::<T>() })
        {
            reader
                .within(
                    bytes,
                    #[inline(always)]
                    |reader| item.read(reader, spec),
                )
                .map_err(|error| in_item(error, done))?;
            done += 1;
        }
    }
    for (index, item) in items.iter_mut().enumerate().skip(done) {
        item.read(reader, spec).map_err(|error| in_item(error, index))?;
    }
    Ok(())
}

#[inline(always)]
fn write_all<T: BinaryField, S: Sink>(items: &[T], writer: &mut BitWriter<'_, S>, spec: &Spec) -> Result<(), Error> {
    for (index, item) in items.iter().enumerate() {
        item.write(writer, spec).map_err(|error| in_item(error, index))?;
    }
    Ok(())
}

impl<T: BinaryField, const N: usize> Counted for List<T, N> {
    #[inline(always)]
    fn count(&self) -> usize {
        self.len()
    }

    #[inline(always)]
    fn read_items<S: Source>(&mut self, count: usize, reader: &mut BitReader<'_, S>, spec: &Spec) -> Result<(), Error> {
        reader.has(count.saturating_mul(item_bits::<T>(spec)))?;
        self.clear();
        read_all(self.grow(count).ok_or(ErrorCode::TooMany)?, reader, spec)
    }

    fn read_rest<S: Source>(&mut self, reader: &mut BitReader<'_, S>, spec: &Spec) -> Result<(), Error> {
        self.clear();
        while reader.has(item_bits::<T>(spec)).is_ok() {
            let index = self.len();
            self.grow(1).ok_or(ErrorCode::TooMany)?[0].read(reader, spec).map_err(|error| in_item(error, index))?;
        }
        Ok(())
    }

    #[inline(always)]
    fn write_items<S: Sink>(&self, writer: &mut BitWriter<'_, S>, spec: &Spec) -> Result<(), Error> {
        write_all(self, writer, spec)
    }
}

impl<T: Row + BinaryField, const N: usize, const M: usize> Counted for Ragged<T, N, M> {
    fn count(&self) -> usize {
        self.len()
    }

    fn read_items<S: Source>(&mut self, count: usize, reader: &mut BitReader<'_, S>, spec: &Spec) -> Result<(), Error> {
        reader.has(count.saturating_mul(item_bits::<T>(spec)))?;
        self.truncate(0);
        let mut group = T::BLANK;
        for index in 0..count {
            group.read(reader, spec).map_err(|error| in_item(error, index))?;
            self.put(index, &group)?;
        }
        Ok(())
    }

    fn read_rest<S: Source>(&mut self, reader: &mut BitReader<'_, S>, spec: &Spec) -> Result<(), Error> {
        self.truncate(0);
        let mut group = T::BLANK;
        while reader.has(item_bits::<T>(spec)).is_ok() {
            group.read(reader, spec).map_err(|error| in_item(error, self.len()))?;
            self.put(self.len(), &group)?;
        }
        Ok(())
    }

    fn write_items<S: Sink>(&self, writer: &mut BitWriter<'_, S>, spec: &Spec) -> Result<(), Error> {
        self.iter()
            .enumerate()
            .try_for_each(|(index, group)| group.write(writer, spec).map_err(|error| in_item(error, index)))
    }
}

macro_rules! count_then_items {
    ($([$($generics:tt)*] $type:ty),*) => {$(
        impl<$($generics)*> BinaryField for $type {
            #[inline(always)]
            fn read<S: Source>(&mut self, reader: &mut BitReader<'_, S>, spec: &Spec) -> Result<(), Error> {
                if spec.rest {
                    return self.read_rest(reader, &spec.of_items());
                }
                let count = reader.count(spec.count)?;
                self.read_items(count, reader, spec)
            }

            #[inline(always)]
            fn write<S: Sink>(&self, writer: &mut BitWriter<'_, S>, spec: &Spec) -> Result<(), Error> {
                if spec.rest {
                    return self.write_items(writer, &spec.of_items());
                }
                writer.count(self.len(), spec.count)?;
                self.write_items(writer, spec)
            }
        }
    )*};
}

count_then_items!(
    [T: BinaryField, const N: usize] List<T, N>,
    [T: Row + BinaryField, const N: usize, const M: usize] Ragged<T, N, M>
);

impl<T: BinaryField, const N: usize> BinaryField for [T; N] {
    #[inline(always)]
    fn read<S: Source>(&mut self, reader: &mut BitReader<'_, S>, spec: &Spec) -> Result<(), Error> {
        reader.has(N * item_bits::<T>(spec))?;
        read_all(self, reader, spec)
    }

    #[inline(always)]
    fn write<S: Sink>(&self, writer: &mut BitWriter<'_, S>, spec: &Spec) -> Result<(), Error> {
        write_all(self, writer, spec)
    }
}

/// Counted, the rest of the payload, or else `N` bytes padded with NUL.
#[inline]
fn read_bytes<S: Source, const N: usize>(
    bytes: &mut List<u8, N>,
    reader: &mut BitReader<'_, S>,
    spec: &Spec,
) -> Result<(), Error> {
    if spec.rest {
        return bytes.read_items(reader.source.remaining() / 8, reader, &Spec::NEW);
    }
    let count = if spec.count == 0 { N } else { reader.count(spec.count)? };
    bytes.read_items(count, reader, &Spec::NEW)?;
    if spec.count == 0 {
        bytes.truncate(bytes.iter().rposition(|&byte| byte != 0).map_or(0, |last| last + 1));
    }
    Ok(())
}

#[inline]
fn write_bytes<S: Sink>(
    bytes: &[u8],
    capacity: usize,
    writer: &mut BitWriter<'_, S>,
    spec: &Spec,
) -> Result<(), Error> {
    if spec.count > 0 {
        writer.count(bytes.len(), spec.count).map_err(|_| ErrorCode::TooLong)?;
    } else if !spec.rest && bytes.last() == Some(&0) {
        return Err(ErrorCode::Character.into());
    }
    let padding = if spec.count == 0 && !spec.rest { capacity - bytes.len() } else { 0 };
    bytes.iter().chain(core::iter::repeat_n(&0, padding)).for_each(|&byte| writer.sink.put(byte.into(), 8));
    Ok(())
}

impl<const N: usize> BinaryField for Latin1<N> {
    #[inline]
    fn read<S: Source>(&mut self, reader: &mut BitReader<'_, S>, spec: &Spec) -> Result<(), Error> {
        read_bytes(&mut self.0, reader, spec)
    }

    #[inline]
    fn write<S: Sink>(&self, writer: &mut BitWriter<'_, S>, spec: &Spec) -> Result<(), Error> {
        write_bytes(&self.0, N, writer, spec)
    }
}

impl<const N: usize> BinaryField for Text<N> {
    fn read<S: Source>(&mut self, reader: &mut BitReader<'_, S>, spec: &Spec) -> Result<(), Error> {
        let stated = if spec.characters > 0 { Some(reader.count(spec.characters)?) } else { None };
        let mut bytes = List::<u8, N>::new();
        read_bytes(&mut bytes, reader, spec)?;
        *self = core::str::from_utf8(&bytes).map_err(|_| ErrorCode::Character)?.parse()?;
        if let Some(stated) = stated {
            let skew = stated.wrapping_sub(self.chars().count()) as u32;
            // A spelling holds one such difference for all the texts.
            if core::mem::replace(&mut reader.has_skew, true) && skew != reader.spelling.skew {
                return Err(fail(ErrorCode::TooLong, &const { Site::new("spelling") }));
            }
            reader.spelling.skew = skew;
        }
        Ok(())
    }

    fn write<S: Sink>(&self, writer: &mut BitWriter<'_, S>, spec: &Spec) -> Result<(), Error> {
        if spec.characters > 0 {
            let stated = (self.chars().count() as u32).wrapping_add(writer.spelling.skew);
            if u64::from(stated) > mask(spec.characters.into()) {
                return Err(ErrorCode::TooLong.into());
            }
            writer.number(stated.into(), spec.characters);
        }
        write_bytes(self.as_bytes(), N, writer, spec)
    }
}
