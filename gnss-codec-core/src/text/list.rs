//! Repeated fields.

use crate::config::FAST;
use crate::error::{Error, ErrorCode, in_item};
use crate::frame::{swar, token};
use crate::schema::field::Spec;
use crate::schema::shape::Kind;
use crate::text::field::TextField;
use crate::text::places::{MAX_PLACES, Places};
use crate::text::quick;
use crate::text::reader::Reader;
use crate::text::writer::Writer;
use crate::value::list::List;

/// Passes up to `most` places whose fields are all empty, and gives their number.
#[inline(always)]
pub(super) fn skip_gaps(reader: &mut Reader<'_>, width: usize, most: usize) -> usize {
    if !matches!(reader.rest, [] | [_] | [_, b',', ..]) {
        return 0;
    }
    // Of a run of commas, each but the last starts an empty field.
    let commas = reader
        .rest
        .first_chunk()
        .map_or(0, |word| (u64::from_le_bytes(*word) ^ swar::splat(b',')).trailing_zeros() / 8);
    let places = ((commas as usize).saturating_sub(1) / width).clamp(1, most.max(1));
    let rest = if commas as usize > width {
        reader.rest.get(places * width..)
    } else {
        quick::empty(reader.rest, width.min(reader.rest.len()))
    };
    rest.map_or(0, |rest| {
        reader.rest = rest;
        places
    })
}

impl<T: TextField, const N: usize> TextField for List<T, N> {
    type Failure = Error;

    #[inline(always)]
    fn read(&mut self, reader: &mut Reader<'_>, slot: usize, spec: &Spec) -> Result<(), Error> {
        let (width, count) = (const { T::SHAPE.tokens(&Spec::NEW) }, reader.count);
        self.clear();
        if !spec.empty.is_empty() && token::split(reader.rest, reader.id.is_loose()).0 == spec.empty.as_bytes() {
            reader.on_copy(|reader| reader.token(slot).map(drop))?;
            reader.count = count;
            return Ok(());
        }
        let Places { count: mut places, short, .. } = reader.places(width, spec);
        let (mut gaps, mut len) = (0_u64, 0);
        let items = self.grow(N).ok_or(ErrorCode::TooMany)?;
        if FAST {
            for item in items.iter_mut().take(places) {
                match item.read_usual(reader.rest, spec) {
                    // One with no value in it is padding.
                    Some(rest) if reader.rest.len() - rest.len() > width => (reader.rest, len) = (rest, len + 1),
                    _ => break,
                }
            }
        }
        let mut place = len;
        while place < places {
            if let count @ 1.. = skip_gaps(reader, width, places - place) {
                (gaps, place) = (gaps | ((1_u64 << count) - 1).checked_shl(place as u32).unwrap_or(0), place + count);
            } else if spec.slots > 0
                && const { matches!(T::SHAPE.kind, Kind::Integer(_)) }
                && quick::usual(reader.rest, spec).is_none()
                && reader.is_past_list()
            {
                places = place;
                break;
            } else {
                // The spelling holds the gaps of the first 64 places.
                let fits = place < 64 || place - len == gaps.count_ones() as usize;
                let item = items.get_mut(len).filter(|_| fits).ok_or(ErrorCode::TooMany)?;
                item.read(reader, slot + len * width, spec).map_err(|error| in_item(error.into(), len))?;
                (len, place) = (len + 1, place + 1);
            }
        }
        self.truncate(len);
        reader.count = count;
        let is_padded_to_fit = count + places * width + usize::from(spec.after[0]) < reader.id.min_fields();
        if places != self.len().max(spec.slots.into()) || is_padded_to_fit {
            reader.spelling.places = Some(places as u16);
        }
        if gaps != 0 && (gaps.trailing_zeros() as usize) < self.len() {
            reader.spelling.gaps = gaps;
        }
        reader.spelling.alternate |= short || places == 0 && !spec.empty.is_empty();
        Ok(())
    }

    #[inline(always)]
    fn write(&self, writer: &mut Writer<'_>, slot: usize, spec: &Spec) -> Result<(), Error> {
        let (width, spelling) = (const { T::SHAPE.tokens(&Spec::NEW) }, writer.spelling);
        let owed = writer.fields_owed(usize::from(spec.after[0]) + self.len() * width + spec.empty.len().min(1));
        let least = self.len() + owed.div_ceil(width);
        let places = spelling.places.map_or(least.max(spec.slots.into()), usize::from).min(MAX_PLACES).max(self.len());
        // The gaps hold only while the list is as long as it was.
        let gaps = Some(spelling.gaps).filter(|gaps| *gaps != 0).filter(|gaps| {
            let filled = gaps.count_ones() as usize + self.len();
            filled == places || (64..places).contains(&filled)
        });
        // Every field of a list is kept, and none counts.
        let outside = (writer.count, core::mem::replace(&mut writer.usual, usize::MAX));
        if places == 0 && !spec.empty.is_empty() && !spelling.alternate {
            writer.on_copy(|writer| writer.keyword(slot, spec.empty));
        }
        let done = if FAST && gaps.is_none() { writer.usual_items(self, slot, spec) } else { 0 };
        let mut items = (done..).zip(self.get(done..).unwrap_or_default());
        for place in done..places {
            let start = writer.len();
            match if gaps.unwrap_or(0).checked_shr(place as u32).unwrap_or(0) & 1 == 1 { None } else { items.next() } {
                Some((index, item)) => {
                    item.write(writer, slot + index * width, spec).map_err(|error| in_item(error.into(), index))?;
                    let form = writer.kept(slot + index * width);
                    writer.must_read_back |= spec.slots > 0 && (form.decimals() > 0 || form.has_bare_point());
                    // An item with no value in it would read back as padding.
                    if writer.len() - start == width {
                        return Err(in_item(ErrorCode::Missing.into(), index));
                    }
                }
                None if gaps.is_some() => writer.padding(width),
                None => {
                    writer.padding((places - place) * width);
                    break;
                }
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
        if spec.ends_by_points {
            let forms = (0..spec.after[0]).map(|field| writer.kept(slot + N * width + usize::from(field)));
            writer.must_read_back |= forms.fold(false, |any, form| any | form.is_set() & (form.decimals() == 0));
        }
        writer.must_read_back |= !spec.empty.is_empty();
        writer.must_read_back |= !regular || items.next().is_some() || spelling.alternate || spelling.count.is_some();
        Ok(())
    }
}

impl<T: TextField, const N: usize> TextField for [T; N] {
    type Failure = Error;

    #[inline]
    fn read(&mut self, reader: &mut Reader<'_>, slot: usize, spec: &Spec) -> Result<(), Error> {
        let width = const { T::SHAPE.tokens(&Spec::NEW) };
        (self.iter_mut().enumerate()).try_for_each(|(index, item)| {
            item.read(reader, slot + index * width, spec).map_err(|error| in_item(error.into(), index))
        })
    }

    #[inline]
    fn write(&self, writer: &mut Writer<'_>, slot: usize, spec: &Spec) -> Result<(), Error> {
        let width = const { T::SHAPE.tokens(&Spec::NEW) };
        (self.iter().enumerate()).try_for_each(|(index, item)| {
            item.write(writer, slot + index * width, spec).map_err(|error| in_item(error.into(), index))
        })
    }
}
