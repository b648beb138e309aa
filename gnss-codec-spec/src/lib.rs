//! The declarations of `gnss-codec`. Depend on that crate, which re-exports all of this.

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

extern crate self as gnss_codec;
#[cfg(any(feature = "std", test))]
extern crate std;

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;
#[cfg(any(feature = "casic", feature = "pcas"))]
mod at6558;
#[cfg(feature = "casic")]
pub mod casic;
pub mod checksum;
mod epoch;
mod frame;
pub mod framing;
#[cfg(feature = "marine")]
pub mod marine;
mod message;
#[allow(unused_macros, unused_imports, reason = "no protocol may be switched on")]
mod named;
#[cfg(feature = "nmea")]
pub mod nmea;
#[cfg(feature = "novatel")]
pub mod novatel;
#[cfg(any(feature = "novatel", feature = "um98x"))]
mod oem;
#[cfg(feature = "pcas")]
pub mod pcas;
#[cfg(feature = "quectel")]
pub mod quectel;
#[cfg(feature = "rtcm")]
pub mod rtcm;
#[cfg(feature = "sbf")]
pub mod sbf;
#[cfg(feature = "ubx")]
pub mod ubx;
#[cfg(feature = "ucchip")]
pub mod ucchip;
#[cfg(any(feature = "rtcm", feature = "unicore"))]
mod ufirebird;
#[cfg(feature = "um98x")]
pub mod um98x;
#[cfg(feature = "unicore")]
pub mod unicore;
#[cfg(feature = "vendor-nmea")]
pub mod vendor_nmea;

#[doc(inline)]
pub use gnss_codec_core::*;

pub use self::frame::Frame;
pub use self::message::Message;
