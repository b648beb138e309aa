//! Satellites, signals, times and places, the same for every protocol.
//!
//! ```
//! use gnss_codec::quantities::{Satellite, Signal, System};
//!
//! let (satellite, signal) = (Satellite::new(System::Gps, 5).unwrap(), Signal::from_code("1C").unwrap());
//! assert_eq!(format!("{satellite} {signal}"), "G05 1C");
//! assert_eq!(signal.frequency(satellite.system(), None), Some(1_575_420_000));
//! ```

#[cfg(feature = "ecef")]
mod place;
mod satellite;
mod signal;
pub(crate) mod time;

#[cfg(feature = "ecef")]
pub use self::place::Geodetic;
pub use self::satellite::{Satellite, System};
pub use self::signal::Signal;
pub use self::time::GpsTime;
