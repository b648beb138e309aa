//! The steps for fields whose size the declaration does not fix by itself.

use crate::binary::cursor::{BitReader, BitWriter, Sink, Source};
use crate::binary::field::BinaryField;
use crate::binary::list::Counted;
use crate::binary::message::{put_id, swaps};
use crate::error::{Error, ErrorCode};
use crate::schema::field::Spec;
use crate::schema::id::{BinaryAddress, Id, Sub};
use crate::value::record::{Declaration, FieldPath, Record, passes, site};

/// The size of the field at `I`, from the raw values of the fields that it goes by.
fn size<T: Record, const I: usize>(operands: [u64; 2]) -> Result<usize, ErrorCode> {
    let (size, offsets) = const {
        let size = T::FIELDS[I].size.expect("the derive gives this step to a field with a size");
        (size, size.offsets(T::FIELDS))
    };
    size.of(operands, offsets).ok_or(ErrorCode::OutOfRange)
}

/// The form of an integer of as many bytes as an earlier field gives.
fn in_bytes<T: Record, const I: usize>(operands: [u64; 2]) -> Result<Spec, ErrorCode> {
    let (bytes, most) = (size::<T, I>(operands)?, const { T::FIELDS[I].shape.integer().0 as usize / 8 });
    let spec = Spec { bits: (bytes.min(most) * 8) as u8, ..const { T::FIELDS[I].data.spec } };
    if (1..=most).contains(&bytes) { Ok(spec) } else { Err(ErrorCode::OutOfRange) }
}

fn in_layout<T: Record, const I: usize>(alternate: bool) -> &'static Spec {
    if alternate { &const { T::FIELDS[I].other_spec() } } else { &const { T::FIELDS[I].data.spec } }
}

fn read_as<F: BinaryField, S: Source>(value: &mut F, cursor: &mut BitReader<'_, S>, spec: &Spec) -> Result<(), Error> {
    cursor.has(F::SHAPE.min_bits(spec))?;
    value.read(cursor, spec)
}

fn sub_of(id: Option<&Id>) -> Option<Sub> {
    id?.binary().and_then(|BinaryAddress { sub, .. }| *sub)
}

/// Generated code takes these steps as it takes those of [`BinaryPath`](super::path::BinaryPath).
pub trait SizedPath {
    fn read_counted<T: Record, const I: usize, F: Counted, S: Source>(
        (operands, list): ([u64; 2], &mut F),
        cursor: &mut BitReader<'_, S>,
        fault: &mut Option<Error>,
    ) -> bool {
        let mut read = || list.read_items(size::<T, I>(operands)?, cursor, in_layout::<T, I>(false));
        passes(read(), site::<T, I>(), fault)
    }

    fn write_counted<T: Record, const I: usize, F: Counted, S: Sink>(
        (operands, list): ([u64; 2], &F),
        cursor: &mut BitWriter<'_, S>,
        fault: &mut Option<Error>,
    ) -> bool {
        let mut write = || match size::<T, I>(operands)? {
            count if count < list.count() => Err(ErrorCode::TooMany.into()),
            count if count > list.count() => Err(ErrorCode::Missing.into()),
            _ => list.write_items(cursor, in_layout::<T, I>(false)),
        };
        passes(write(), site::<T, I>(), fault)
    }

    fn read_sized_by<T: Record, const I: usize, F: BinaryField, S: Source>(
        (operands, value): ([u64; 2], &mut F),
        cursor: &mut BitReader<'_, S>,
        fault: &mut Option<Error>,
    ) -> bool {
        let mut read = || read_as(value, cursor, &in_bytes::<T, I>(operands)?);
        passes(read(), site::<T, I>(), fault)
    }

    fn write_sized_by<T: Record, const I: usize, F: BinaryField, S: Sink>(
        (operands, value): ([u64; 2], &F),
        cursor: &mut BitWriter<'_, S>,
        fault: &mut Option<Error>,
    ) -> bool {
        let mut write = || value.write(cursor, &in_bytes::<T, I>(operands)?);
        passes(write(), site::<T, I>(), fault)
    }

    fn read_other_bits<T: Record, const I: usize, F: BinaryField, S: Source>(
        value: &mut F,
        cursor: &mut BitReader<'_, S>,
        fault: &mut Option<Error>,
    ) -> bool {
        passes(read_as(value, cursor, in_layout::<T, I>(cursor.spelling.alternate)), site::<T, I>(), fault)
    }

    fn write_other_bits<T: Record, const I: usize, F: BinaryField, S: Sink>(
        value: &F,
        cursor: &mut BitWriter<'_, S>,
        fault: &mut Option<Error>,
    ) -> bool {
        passes(value.write(cursor, in_layout::<T, I>(cursor.spelling.alternate)), site::<T, I>(), fault)
    }

    /// Passes the sub id after the field at `I`, which dispatch has matched already.
    fn read_sub<T: Declaration, const I: usize, S: Source>(
        cursor: &mut BitReader<'_, S>,
        fault: &mut Option<Error>,
    ) -> bool {
        passes(
            sub_of(T::IDS.first()).map_or(Ok(0), |sub| cursor.count(sub.place.bits)).map(drop),
            site::<T, I>(),
            fault,
        )
    }

    fn write_sub<T: Declaration, S: Sink>(message: &T, cursor: &mut BitWriter<'_, S>) -> bool {
        if let Some(sub) = sub_of(T::IDS.get(message.variant())) {
            put_id(&mut cursor.sink, sub.value.into(), sub.place.bits, const { swaps(&T::IDS[0]) });
        }
        true
    }
}

impl<const INLINED: bool> SizedPath for FieldPath<INLINED> {}
