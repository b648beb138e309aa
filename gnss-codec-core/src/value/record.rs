//! What the derive says of every struct, and what its accessors call.
//!
//! Generated code names a field by its struct and its position. The field's constants are then worked out only in a
//! program that uses it, and the declaration itself is little to compile.

use crate::error::{Error, ErrorCode, Site, at};
use crate::schema::Schema;
use crate::schema::field::Field;
use crate::schema::id::Id;
use crate::schema::scale::Scale;
use crate::value::integer::{Integer, Primitive};
use crate::value::talker::Talker;

/// A message or a group.
pub trait Record {
    const FIELDS: &'static [Field];
}

/// One message.
pub trait Declaration: Record + Default + PartialEq {
    type Spelling;

    /// One for each entry of the catalogue.
    const IDS: &'static [Id];
    /// Whether this is a command, to be checked against the manual.
    const CHECKED: bool = false;

    fn entries() -> &'static [Schema];

    fn spelling(&self) -> &Self::Spelling;

    fn spelling_mut(&mut self) -> &mut Self::Spelling;

    fn check(&self, _fault: &mut Option<Error>) -> bool {
        true
    }

    /// This value's position in `IDS`.
    #[inline(always)]
    fn variant(&self) -> usize {
        0
    }

    #[inline(always)]
    fn set_variant(&mut self, _: usize) {}

    #[inline(always)]
    fn talker(&self) -> Option<Talker> {
        None
    }

    #[inline(always)]
    fn set_talker(&mut self, _: Talker) {}
}

/// The way that generated code takes through its fields: inlined with each one's constants, or by one shared function
/// for each type.
pub struct FieldPath<const INLINED: bool>;

// A message chooses between these by a type. With `if const`, the compiler would go through both for each of its fields.
pub type UsualPath = FieldPath<{ crate::config::INLINE }>;
/// For a message that is too rare to be worth code of its own for each field.
pub type ColdPath = FieldPath<false>;

/// The field at `I` as an error names it, apart from the schema so that firmware links no docs.
#[inline(always)]
pub const fn site<T: Record, const I: usize>() -> &'static Site {
    &const { Site::new(T::FIELDS[I].name) }
}

#[cold]
#[inline(never)]
fn keep(error: Error, site: &'static Site, fault: &mut Option<Error>) {
    *fault = Some(at(error, site));
}

/// Whether a step passed. If not, its error is left in `fault` with the field's name. Generated code joins its steps
/// with `&&`, which is less to compile than a `?` for each.
#[inline(always)]
pub fn passes(result: Result<(), impl Into<Error>>, site: &'static Site, fault: &mut Option<Error>) -> bool {
    match result {
        Ok(()) => true,
        Err(error) => {
            keep(error.into(), site, fault);
            false
        }
    }
}

/// Runs such steps, and gives their error.
#[inline(always)]
pub fn outcome(steps: impl FnOnce(&mut Option<Error>) -> bool) -> Result<(), Error> {
    let mut fault = None;
    if steps(&mut fault) { Ok(()) } else { Err(fault.unwrap_or_else(|| ErrorCode::Syntax.into())) }
}

const fn scale<T: Record, const I: usize>() -> &'static Scale {
    &const { T::FIELDS[I].data.scale.expect("the data field has no scale: use `like`") }
}

/// The physical value of the field at `I`.
#[inline]
pub fn physical_of<T: Record, const I: usize, F: Integer>(value: F) -> f64 {
    physical(value, scale::<T, I>())
}

/// Sets the field at `I` to the step nearest to a physical value.
#[inline(never)]
pub fn set_nearest<T: Record, const I: usize, F: Integer, P: From<F>>(place: &mut P, value: f64) -> Result<(), Error> {
    set::<T, I, F, P, _>(place, nearest_in(value, Some(*scale::<T, I>())))
}

/// Sets the field at `I` to a value that may have failed to convert.
#[inline(never)]
pub fn set<T: Record, const I: usize, F, P: From<F>, E: Into<Error>>(
    place: &mut P,
    value: Result<F, E>,
) -> Result<(), Error> {
    value.map(|value| *place = value.into()).map_err(|error| at(error, site::<T, I>()))
}

/// What a setter gives.
#[inline(never)]
pub fn if_set<T>(result: Result<(), Error>, record: T) -> Result<T, Error> {
    result.map(|()| record)
}

/// The physical value of a field.
#[inline]
pub fn physical<T: Integer>(value: T, scale: &Scale) -> f64 {
    let bits = value.to_raw().to_bits();
    scale.apply(if T::Raw::SIGNED { bits as i64 as f64 } else { bits as f64 })
}

/// The field value nearest to a physical one, where there is a scale.
pub fn nearest_in<T: Integer>(physical: f64, scale: Option<Scale>) -> Result<T, ErrorCode> {
    scale.ok_or(ErrorCode::OutOfRange)?.remove(physical).and_then(T::Raw::narrow).map(T::from_raw)
}
