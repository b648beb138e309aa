//! A field of a sentence: the quick way where it applies, and the general one otherwise.

use crate::config::FAST;
use crate::error::{Error, ErrorCode};
use crate::schema::field::Spec;
use crate::text::quick;
use crate::text::reader::Reader;
use crate::text::writer::Writer;
use crate::value::reflect::Value;

/// A type that a text message can hold. `slot` is its first place in the spelling.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a field of a text message",
    note = "use `Decimal` for a number with a fraction, and `#[gnss(text)]` on a group"
)]
pub trait TextField: Value {
    /// A single value has only a code to give, which costs firmware less than a whole error.
    type Failure: Into<Error>;

    fn read(&mut self, reader: &mut Reader<'_>, slot: usize, spec: &Spec) -> Result<(), Self::Failure>;

    fn write(&self, writer: &mut Writer<'_>, slot: usize, spec: &Spec) -> Result<(), Self::Failure>;

    /// Reads fields that are each empty or a whole number in the manual's spelling, as a list's items mostly are, and
    /// gives what follows them. It needs no cursor, so a loop over it stays in registers.
    #[inline(always)]
    fn read_usual<'a>(&mut self, _rest: &'a [u8], _: &Spec) -> Option<&'a [u8]> {
        None
    }

    /// Writes such fields to the start of `room`, and gives the room that is left.
    #[inline(always)]
    fn write_usual<'a>(&self, _room: &'a mut [u8], _: &Spec) -> Option<&'a mut [u8]> {
        None
    }
}

/// A value that an empty field can stand in for.
pub trait TextValue: Value {
    /// Reads any spelling.
    fn parse(reader: &mut Reader<'_>, slot: usize, spec: &Spec) -> Result<Option<Self>, ErrorCode>;

    /// Writes any spelling.
    fn print(value: Option<&Self>, writer: &mut Writer<'_>, slot: usize, spec: &Spec) -> Result<(), ErrorCode>;

    /// The value that is written as these digits alone.
    #[inline(always)]
    fn from_whole(_: u64) -> Option<Self> {
        None
    }

    /// The reverse of `from_whole`.
    #[inline(always)]
    fn to_whole(&self) -> Option<u64> {
        None
    }

    /// Does what `parse` would, or changes nothing and gives `None`.
    #[inline(always)]
    fn quick_parse(_: &mut Reader<'_>, _slot: usize, _: &Spec) -> Option<Self> {
        None
    }

    /// Does what `print` would, or changes nothing and gives `None`.
    #[inline(always)]
    fn quick_print(&self, _: &mut Writer<'_>, _slot: usize, _: &Spec) -> Option<()> {
        None
    }
}

#[cfg_attr(not(small), cold, inline(never))]
fn parse<T: TextValue>(reader: &mut Reader<'_>, slot: usize, spec: &Spec) -> Result<Option<T>, ErrorCode> {
    T::parse(reader, slot, spec)
}

#[cfg_attr(not(small), cold, inline(never))]
fn print<T: TextValue>(value: Option<&T>, writer: &mut Writer<'_>, slot: usize, spec: &Spec) -> Result<(), ErrorCode> {
    T::print(value, writer, slot, spec)
}

#[inline(always)]
fn tokens<T: Value>(spec: &Spec) -> usize {
    (const { T::SHAPE.tokens(&Spec::NEW) }) + usize::from(spec.sign[0] != 0)
}

#[inline(always)]
fn is_single<T: Value>(spec: &Spec) -> bool {
    tokens::<T>(spec) == 1 && !spec.rest
}

#[cfg_attr(not(any(debug_assertions, small)), inline(always))]
fn read<T: TextValue>(reader: &mut Reader<'_>, slot: usize, spec: &Spec) -> Result<Option<T>, ErrorCode> {
    if FAST {
        if let Some(value) = T::quick_parse(reader, slot, spec) {
            return Ok(Some(value));
        }
        if let Some(rest) = quick::empty(reader.rest, tokens::<T>(spec)).filter(|_| !spec.rest) {
            (reader.rest, reader.count) = (rest, reader.count + tokens::<T>(spec));
            return Ok(None);
        }
        if reader.rest.is_empty() {
            return Ok(None);
        }
    }
    reader.on_copy(|reader| parse(reader, slot, spec))
}

#[cfg_attr(not(any(debug_assertions, small)), inline(always))]
fn write<T: TextValue>(value: Option<&T>, writer: &mut Writer<'_>, slot: usize, spec: &Spec) -> Result<(), ErrorCode> {
    match value {
        _ if !FAST => {}
        Some(value) if value.quick_print(writer, slot, spec).is_some() => return Ok(()),
        None if (0..tokens::<T>(spec)).all(|token| !writer.kept(slot + token).is_set()) => {
            (0..tokens::<T>(spec)).for_each(|_| writer.plain(&[]));
            return Ok(());
        }
        _ => {}
    }
    writer.on_copy(|writer| print(value, writer, slot, spec))
}

impl<T: TextValue> TextField for T {
    type Failure = ErrorCode;

    #[inline(always)]
    fn read(&mut self, reader: &mut Reader<'_>, slot: usize, spec: &Spec) -> Result<(), ErrorCode> {
        *self = read(reader, slot, spec)?.ok_or(ErrorCode::Missing)?;
        Ok(())
    }

    #[inline(always)]
    fn write(&self, writer: &mut Writer<'_>, slot: usize, spec: &Spec) -> Result<(), ErrorCode> {
        write(Some(self), writer, slot, spec)
    }

    #[inline(always)]
    fn read_usual<'a>(&mut self, rest: &'a [u8], spec: &Spec) -> Option<&'a [u8]> {
        let (whole, rest) = quick::usual(rest, spec).filter(|_| is_single::<T>(spec))?;
        *self = T::from_whole(whole)?;
        Some(rest)
    }

    #[inline(always)]
    fn write_usual<'a>(&self, room: &'a mut [u8], spec: &Spec) -> Option<&'a mut [u8]> {
        let (field, len) = quick::usual_field(self.to_whole().filter(|_| is_single::<T>(spec))?, spec)?;
        *room.first_chunk_mut()? = field;
        room.get_mut(len..)
    }
}

impl<T: TextValue> TextField for Option<T> {
    type Failure = ErrorCode;

    #[inline(always)]
    fn read(&mut self, reader: &mut Reader<'_>, slot: usize, spec: &Spec) -> Result<(), ErrorCode> {
        *self = read(reader, slot, spec)?;
        Ok(())
    }

    #[inline(always)]
    fn write(&self, writer: &mut Writer<'_>, slot: usize, spec: &Spec) -> Result<(), ErrorCode> {
        write(self.as_ref(), writer, slot, spec)
    }

    #[inline(always)]
    fn read_usual<'a>(&mut self, rest: &'a [u8], spec: &Spec) -> Option<&'a [u8]> {
        let (value, rest) = match quick::usual(rest, spec) {
            _ if !is_single::<T>(spec) => return None,
            Some((whole, rest)) => (Some(T::from_whole(whole)?), rest),
            None => (None, quick::empty(rest, 1)?),
        };
        *self = value;
        Some(rest)
    }

    #[inline(always)]
    fn write_usual<'a>(&self, room: &'a mut [u8], spec: &Spec) -> Option<&'a mut [u8]> {
        match self {
            Some(value) => value.write_usual(room, spec),
            None => {
                *room.first_mut().filter(|_| is_single::<T>(spec))? = b',';
                room.get_mut(1..)
            }
        }
    }
}
