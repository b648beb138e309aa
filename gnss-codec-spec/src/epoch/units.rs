//! Speeds in the units of sentences. No floating point is used, since firmware may have none.

use crate::__private::reading::{Measure, step_of};
use crate::Decimal;

/// In metres.
pub const NAUTICAL_MILE: u32 = 1852;
pub const KILOMETRE: u32 = 1000;

/// A speed of so many lengths in an hour, in m/s with six decimals.
#[inline]
pub fn speed_per_hour(speed: Option<Decimal>, length: u32) -> Option<Measure> {
    let speed = speed?;
    let micrometres_per_hour = u64::try_from(speed.to_units(6)?).ok()?.checked_mul(length.into())?;
    let rounded = (micrometres_per_hour / 1800).div_ceil(2);
    let value = Decimal::try_new(rounded as i64, 6).ok()?;
    Some(Measure { value, step: step_of(length * 10_000 / 36, speed.decimals()) })
}
