//! The engine of `gnss-codec`. It knows no message. Depend on that crate, which re-exports all of this.
//!
//! The modules are layers, and each imports only from those before it:
//!
//! `config`, `error` and `schema` → `value` → `quantities` → `reading` → `frame` → `text` or `binary` → `codec`
//! → `sample` → `with`

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(any(feature = "std", test))]
extern crate std;

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;
#[allow(missing_docs, reason = "most of it is public for generated code alone")]
mod binary;
#[allow(missing_docs, reason = "most of it is public for generated code alone")]
mod codec;
mod config;
#[allow(missing_docs, reason = "most of it is public for generated code alone")]
mod error;
#[allow(missing_docs, reason = "most of it is public for generated code alone")]
mod frame;
pub mod quantities;
mod reading;
#[allow(missing_docs, reason = "most of it is public for generated code alone")]
mod sample;
#[allow(missing_docs, reason = "most of it is public for generated code alone")]
mod schema;
#[allow(missing_docs, reason = "most of it is public for generated code alone")]
mod text;
#[allow(missing_docs, reason = "most of it is public for generated code alone")]
mod value;
#[allow(missing_docs, reason = "most of it is public for generated code alone")]
mod with;

pub use gnss_codec_derive::{Codec, Group, data_fields, framings};

pub use self::binary::spelling::BinarySpelling;
pub use self::codec::Codec;
#[doc(inline)]
pub use self::codec::command;
pub use self::codec::partial::Partial;
pub use self::error::{Error, ErrorCode};
pub use self::sample::check::{RoundTripError, check_round_trip};
pub use self::schema::field::DataField;
pub use self::schema::framing::{Framing, MAX_FRAME_LEN};
pub use self::schema::protocol::Protocol;
pub use self::schema::replies::Replies;
pub use self::schema::setting::Setting;
pub use self::schema::{Direction, Schema};
pub use self::text::spelling::TextSpelling;
pub use self::value::coordinate::{Latitude, Longitude};
pub use self::value::decimal::Decimal;
pub use self::value::integer::Integer;
pub use self::value::list::List;
pub use self::value::ragged::Ragged;
pub use self::value::setting::SettingKey;
pub use self::value::string::{Latin1, Text};
pub use self::value::talker::Talker;
pub use self::value::time::{Date, Time};
