//! Stores a message as its frame, with `#[serde(with = "gnss_codec::as_frame")]`.
//!
//! The frame is a string of hex in a human-readable format, and bytes in any other. serde-json-core can write a
//! message's record but cannot read one, so use this there.
//!
//! ```
//! use gnss_codec::pcas::Pcas02;
//!
//! #[derive(serde::Serialize, serde::Deserialize)]
//! struct Settings {
//!     #[serde(with = "gnss_codec::as_frame")]
//!     rate: Pcas02,
//! }
//!
//! let mut buffer = [0; 64];
//! let len = serde_json_core::to_slice(&Settings { rate: Pcas02::new().with_interval(200) }, &mut buffer).unwrap();
//! assert_eq!(&buffer[..len], br#"{"rate":"245043415330322c3230302a31440d0a"}"#);
//! let (settings, _) = serde_json_core::from_slice::<Settings>(&buffer[..len]).unwrap();
//! assert_eq!(settings.rate.interval, 200);
//! ```

#[doc(inline)]
pub use crate::__private::serde::frame::{deserialize, serialize};
