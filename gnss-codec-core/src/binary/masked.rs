//! Lists whose items are named by the bits of a mask, and the MSM body that is two of them.
//!
//! The items lie in columns: every item's first field, then every item's second.

use crate::binary::cursor::{BitReader, BitWriter, Sink, Source};
use crate::binary::list::item_bits;
use crate::binary::path::BinaryPath;
use crate::config::INLINE;
use crate::error::{Error, ErrorCode, Site, at, fail, in_item};
use crate::schema::field::Spec;
use crate::schema::layout::mask;
use crate::value::list::List;
use crate::value::record::FieldPath;
use crate::value::reflect::Value;

/// A group that starts with one or two `key` fields.
#[diagnostic::on_unimplemented(message = "`{Self}` needs a `#[gnss(key)]` field to be an item of a masked list")]
pub trait Keyed: Value {
    fn keys(&self) -> [u8; 2];

    fn set_keys(&mut self, keys: [u8; 2]);

    fn read_columns<P: BinaryPath, S: Source>(items: &mut [Self], reader: &mut BitReader<'_, S>) -> Result<(), Error>;

    fn write_columns<P: BinaryPath, S: Sink>(items: &[Self], writer: &mut BitWriter<'_, S>) -> Result<(), Error>;
}

/// The most cells that the standard allows in a cell mask.
pub const MAX_CELLS: u32 = 64;

/// The bit of a mask of `width` bits for a key, which counts from 1 at the highest bit.
#[inline(always)]
fn bit(key: u8, width: u8) -> Option<u64> {
    (1..=width).contains(&key).then(|| 1 << (width - key))
}

/// The keys of a mask's set bits, ascending.
#[inline(always)]
fn keys_of(mask: u64, width: u8) -> impl Iterator<Item = u8> + Clone {
    let mut left = mask.reverse_bits().checked_shr(64 - u32::from(width)).unwrap_or(0);
    core::iter::from_fn(move || {
        let key = (left != 0).then(|| left.trailing_zeros() as u8 + 1)?;
        left &= left - 1;
        Some(key)
    })
}

#[inline(always)]
fn mask_of<T: Keyed>(items: &[T], width: u8) -> Result<u64, Error> {
    let (mut mask, mut last) = (0, 0);
    for (index, item) in items.iter().enumerate() {
        let [key, _] = item.keys();
        mask |= bit(key, width).ok_or_else(|| in_item(ErrorCode::OutOfRange.into(), index))?;
        if core::mem::replace(&mut last, key) >= key {
            return Err(in_item(ErrorCode::Order.into(), index));
        }
    }
    Ok(mask)
}

#[inline(always)]
fn read_items<T: Keyed, S: Source, const N: usize>(
    list: &mut List<T, N>,
    count: u32,
    keys: impl Iterator<Item = [u8; 2]>,
    reader: &mut BitReader<'_, S>,
) -> Result<(), Error> {
    reader.has(count as usize * item_bits::<T>(&Spec::NEW))?;
    list.clear();
    let items = list.grow(count as usize).ok_or(ErrorCode::TooMany)?;
    items.iter_mut().zip(keys).for_each(|(item, keys)| item.set_keys(keys));
    T::read_columns::<FieldPath<INLINE>, S>(items, reader)
}

#[inline(always)]
pub fn read_masked<T: Keyed, S: Source, const N: usize>(
    list: &mut List<T, N>,
    reader: &mut BitReader<'_, S>,
    spec: &Spec,
) -> Result<(), Error> {
    let mask = reader.number(spec.mask)?;
    read_items(list, mask.count_ones(), keys_of(mask, spec.mask).map(|key| [key, 0]), reader)
}

#[inline(always)]
pub fn write_masked<T: Keyed, S: Sink>(items: &[T], writer: &mut BitWriter<'_, S>, spec: &Spec) -> Result<(), Error> {
    writer.number(mask_of(items, spec.mask)?, spec.mask);
    T::write_columns::<FieldPath<INLINE>, S>(items, writer)
}

/// The satellite list or the cell list of an MSM body: its mask's width, and its name.
pub type Part = (u8, &'static Site);

/// Reads the satellite mask, the signal mask, the cell mask, the satellites and the cells.
#[inline(always)]
pub fn read_msm<A: Keyed, B: Keyed, S: Source, const N: usize, const M: usize>(
    satellites: &mut List<A, N>,
    cells: &mut List<B, M>,
    [(satellite_width, satellite_site), (signal_width, cell_site)]: [Part; 2],
    reader: &mut BitReader<'_, S>,
) -> Result<(), Error> {
    let satellite_mask = reader.number(satellite_width).map_err(|code| fail(code, satellite_site))?;
    let signal_mask = reader.number(signal_width).map_err(|code| fail(code, cell_site))?;
    let (rows, columns) = (satellite_mask.count_ones(), signal_mask.count_ones());
    if rows * columns > MAX_CELLS {
        return Err(fail(ErrorCode::TooMany, cell_site));
    }
    let cell_width = (rows * columns) as u8;
    let cell_mask = reader.number(cell_width).map_err(|code| fail(code, cell_site))?;
    let ids = keys_of(satellite_mask, satellite_width);
    read_items(satellites, rows, ids.map(|id| [id, 0]), reader).map_err(|error| at(error, satellite_site))?;

    let (mut signals, mut signal_bits) = ([0; MAX_CELLS as usize], [0; MAX_CELLS as usize]);
    for (column, signal) in keys_of(signal_mask, signal_width).enumerate() {
        signals[column % signals.len()] = signal;
        signal_bits[column % signals.len()] = bit(signal, signal_width).unwrap_or(0) as u32;
    }
    // For a place below 64, this gives the exact quotient.
    let (reciprocal, mut busy) = ((1 << 16) / columns.max(1) + 1, 0);
    let keys = keys_of(cell_mask, cell_width).map(|place| {
        let row = (u32::from(place - 1) * reciprocal) >> 16;
        let column = (u32::from(place - 1) - row * columns) as usize % signals.len();
        busy |= signal_bits[column];
        [satellites.get(row as usize).map_or(0, |satellite| satellite.keys()[0]), signals[column]]
    });
    read_items(cells, cell_mask.count_ones(), keys, reader).map_err(|error| at(error, cell_site))?;
    reader.spelling.idle_signals = signal_mask as u32 & !busy;
    Ok(())
}

#[inline(always)]
pub fn write_msm<A: Keyed, B: Keyed, S: Sink>(
    satellites: &[A],
    cells: &[B],
    [(satellite_width, satellite_site), (signal_width, cell_site)]: [Part; 2],
    writer: &mut BitWriter<'_, S>,
) -> Result<(), Error> {
    let bad_cell = |code: ErrorCode, index| at(in_item(code.into(), index), cell_site);
    let satellite_mask = mask_of(satellites, satellite_width).map_err(|error| at(error, satellite_site))?;
    let mut signal_mask = u64::from(writer.spelling.idle_signals) & mask(signal_width.into());
    for (index, cell) in cells.iter().enumerate() {
        signal_mask |= bit(cell.keys()[1], signal_width).ok_or_else(|| bad_cell(ErrorCode::OutOfRange, index))?;
    }
    let (mut column_of, mut columns) = ([0_u8; 64], 0_u8);
    for signal in keys_of(signal_mask, signal_width) {
        (column_of[usize::from(signal) % 64], columns) = (columns, columns + 1);
    }
    let cell_width = satellites.len() * usize::from(columns);
    if cell_width > MAX_CELLS as usize {
        return Err(fail(ErrorCode::TooMany, cell_site));
    }
    let (mut cell_mask, mut row, mut next_place) = (0, 0, 0);
    for (index, cell) in cells.iter().enumerate() {
        let [id, signal] = cell.keys();
        while satellites.get(row).ok_or_else(|| bad_cell(ErrorCode::Order, index))?.keys()[0] != id {
            row += 1;
        }
        let place = row * usize::from(columns) + usize::from(column_of[usize::from(signal) % 64]);
        if core::mem::replace(&mut next_place, place + 1) > place {
            return Err(bad_cell(ErrorCode::Order, index));
        }
        cell_mask |= 1 << (cell_width - 1 - place);
    }
    writer.number(satellite_mask, satellite_width);
    writer.number(signal_mask, signal_width);
    writer.number(cell_mask, cell_width as u8);
    A::write_columns::<FieldPath<INLINE>, S>(satellites, writer).map_err(|error| at(error, satellite_site))?;
    B::write_columns::<FieldPath<INLINE>, S>(cells, writer).map_err(|error| at(error, cell_site))
}
