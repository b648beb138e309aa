//! The wire types and message declarations of `gnss-codec`. Depend on that crate, which re-exports all of this.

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
mod message;
#[cfg(feature = "nmea")]
pub mod nmea;
#[cfg(feature = "pcas")]
pub mod pcas;
#[cfg(feature = "rtcm")]
pub mod rtcm;
#[cfg(feature = "ucchip")]
pub mod ucchip;
#[cfg(any(feature = "rtcm", feature = "unicore"))]
mod ufirebird;
#[cfg(feature = "unicore")]
pub mod unicore;
#[allow(missing_docs, reason = "most of it is public for generated code alone")]
mod wire;
#[allow(missing_docs, reason = "it is public for generated code alone")]
mod with;

pub use gnss_codec_derive::{Codec, Group, data_fields};

pub use self::message::Message;
pub use self::wire::binary::spelling::BinarySpelling;
pub use self::wire::check::{RoundTripError, check_round_trip};
pub use self::wire::codec::Codec;
pub use self::wire::error::{Error, ErrorCode};
pub use self::wire::frame::{Frame, MAX_FRAME_LEN};
pub use self::wire::partial::Partial;
pub use self::wire::schema::{DataField, Direction, Protocol, Schema};
pub use self::wire::text::spelling::TextSpelling;
pub use self::wire::value::coordinate::{Latitude, Longitude};
pub use self::wire::value::decimal::Decimal;
pub use self::wire::value::integer::Integer;
pub use self::wire::value::list::List;
pub use self::wire::value::ragged::Ragged;
pub use self::wire::value::string::{Latin1, Text};
pub use self::wire::value::talker::Talker;
pub use self::wire::value::time::{Date, Time};

/// The three checksums, for frames that are made or checked by other means.
pub mod checksum {
    pub use crate::wire::frame::checksum::{crc24q, word_sum, xor};
    pub use crate::wire::frame::packet::repair;
}
