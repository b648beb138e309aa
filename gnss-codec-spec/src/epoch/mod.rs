//! An epoch and its sky, which each protocol's folder can write as messages. `gnss_codec::epoch` makes them public.

#[cfg(any(feature = "casic", feature = "ubx", feature = "rtcm", feature = "sbf"))]
#[allow(dead_code, reason = "each protocol uses its own part")]
pub(crate) mod parts;
#[cfg(feature = "serde")]
mod record;
mod sky;
#[cfg(any(feature = "nmea", feature = "ubx"))]
#[allow(dead_code, reason = "each protocol uses its own part")]
pub(crate) mod units;
mod value;

pub use self::sky::{SatelliteInView, Sky, Strength};
pub use self::value::Epoch;

/// The satellites that a sky holds unless you choose otherwise.
pub const DEFAULT_SKY: usize = 96;
