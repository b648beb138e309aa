//! Repeated fields. A list has no count: it takes the fields that those after it leave.

use super::field::TextField;
use super::form::Form;
use super::reader::Reader;
use super::token;
use super::writer::Writer;
use crate::wire::error::{Error, ErrorCode, in_item};
use crate::wire::frame::swar;
use crate::wire::schema::{Kind, Spec};
use crate::wire::value::list::List;

/// The places that a list can have, empty ones included.
pub const MAX_PLACES: usize = 64;

#[inline(always)]
fn fields_in(mut rest: &[u8], loose: bool) -> usize {
    if !loose {
        return swar::count(rest, b',');
    }
    let mut count = 0;
    while !rest.is_empty() {
        (count, rest) = (count + 1, token::split(rest, true).2);
    }
    count
}

/// How many places of `width` fields there are among `fields`, and whether the last of them lacks its last field.
#[inline(always)]
fn places_in(fields: usize, width: usize, spec: &Spec) -> (usize, bool) {
    let [after, with_trailing] = spec.after.map(usize::from);
    let (free, padded) = (fields.saturating_sub(after), usize::from(spec.slots) * width);
    if padded > 0 && (padded..=padded + with_trailing - after).contains(&free) {
        return (spec.slots.into(), false);
    }
    let short = width > 2 && after == 0 && with_trailing < width - 1 && free % width == width - 1;
    (free / width + usize::from(short), short)
}

/// Passes a place whose fields are all empty, if the next one is that.
#[inline(always)]
fn skip_gap(reader: &mut Reader<'_>, width: usize) -> bool {
    let (commas, rest) = reader.rest.split_at(width.min(reader.rest.len()));
    let empty = matches!(rest, [] | [b',', ..]) && commas.iter().all(|&byte| byte == b',');
    if empty {
        reader.rest = rest;
    }
    empty
}

impl<T: TextField, const N: usize> TextField for List<T, N> {
    #[inline(always)]
    fn read(&mut self, reader: &mut Reader<'_>, slot: usize, spec: &Spec) -> Result<(), Error> {
        let (width, count) = (const { T::SHAPE.tokens(&Spec::NEW) }, reader.count);
        self.clear();
        if !spec.empty.is_empty() && token::split(reader.rest, reader.id.is_loose()).0 == spec.empty.as_bytes() {
            reader.token(slot)?;
            reader.count = count;
            return Ok(());
        }
        let (mut places, short) = places_in(fields_in(reader.rest, reader.id.is_loose()), width, spec);
        if places > MAX_PLACES {
            return Err(ErrorCode::TooMany.into());
        }
        let mut gaps = 0_u64;
        for place in 0..places {
            if skip_gap(reader, width) {
                gaps |= 1 << place;
            } else if spec.slots > 0 && const { matches!(T::SHAPE.kind, Kind::Integer(_)) } && reader.next_has_point() {
                // A padded list of integers has ended early: this is the decimal that follows it.
                places = place;
                break;
            } else {
                let index = self.len();
                let item = &mut self.grow(1).ok_or(ErrorCode::TooMany)?[0];
                item.read(reader, slot + index * width, spec).map_err(|error| in_item(error, index))?;
            }
        }
        reader.count = count;
        if places != self.len().max(spec.slots.into()) {
            reader.spelling.places = Some(places as u8);
        }
        if (gaps.trailing_zeros() as usize) < self.len() {
            reader.spelling.gaps = gaps;
        }
        reader.spelling.alternate |= short || places == 0 && !spec.empty.is_empty();
        Ok(())
    }

    #[inline(always)]
    fn write(&self, writer: &mut Writer<'_>, slot: usize, spec: &Spec) -> Result<(), Error> {
        let (width, spelling) = (const { T::SHAPE.tokens(&Spec::NEW) }, writer.spelling);
        let places = spelling.places.map_or(spec.slots.into(), usize::from).min(MAX_PLACES).max(self.len());
        // The gaps hold only while the list is as long as it was.
        let gaps = Some(spelling.gaps).filter(|gaps| *gaps != 0 && gaps.count_ones() as usize + self.len() == places);
        // Every field of a list is kept, and none counts.
        let outside = (writer.count, core::mem::replace(&mut writer.usual, usize::MAX));
        if places == 0 && !spec.empty.is_empty() && !spelling.alternate {
            writer.keyword(slot, spec.empty);
        }
        let mut items = self.iter().enumerate();
        for place in 0..places {
            let start = writer.len();
            match if gaps.unwrap_or(0) >> (place % MAX_PLACES) & 1 == 1 { None } else { items.next() } {
                Some((index, item)) => {
                    item.write(writer, slot + index * width, spec).map_err(|error| in_item(error, index))?;
                    // An item with no value in it would read back as padding.
                    if writer.len() - start == width {
                        return Err(in_item(ErrorCode::Missing.into(), index));
                    }
                }
                None => (0..width).for_each(|_| writer.text(Form::UNSET, "", &[])),
            }
        }
        if spelling.alternate && places > 0 && width > 2 && writer.ends_empty() {
            writer.keep -= 1;
        }
        (writer.count, writer.usual) = outside;
        let regular = if spec.slots > 0 {
            places == usize::from(spec.slots)
        } else {
            usize::from(spec.after[1] - spec.after[0]) < width
        };
        writer.doubtful |= !regular || items.len() > 0 || spelling.alternate || spelling.count.is_some();
        writer.doubtful |= spec.slots > 0
            && (0..self.len()).any(|index| {
                let form = spelling.form(slot + index * width);
                form.decimals() > 0 || form.has_bare_point()
            });
        Ok(())
    }
}

impl<T: TextField, const N: usize> TextField for [T; N] {
    #[inline]
    fn read(&mut self, reader: &mut Reader<'_>, slot: usize, spec: &Spec) -> Result<(), Error> {
        let width = const { T::SHAPE.tokens(&Spec::NEW) };
        (self.iter_mut().enumerate()).try_for_each(|(index, item)| {
            item.read(reader, slot + index * width, spec).map_err(|error| in_item(error, index))
        })
    }

    #[inline]
    fn write(&self, writer: &mut Writer<'_>, slot: usize, spec: &Spec) -> Result<(), Error> {
        let width = const { T::SHAPE.tokens(&Spec::NEW) };
        (self.iter().enumerate()).try_for_each(|(index, item)| {
            item.write(writer, slot + index * width, spec).map_err(|error| in_item(error, index))
        })
    }
}
