//! The types that fields have, and ways to reach them through the schema.

pub mod code;
pub mod coordinate;
pub mod decimal;
pub mod float;
pub mod integer;
pub mod limits;
pub mod list;
#[cfg(feature = "defmt")]
pub mod log;
pub mod number;
pub mod pad;
pub mod ragged;
pub mod record;
pub mod reflect;
pub mod round;
pub mod rule;
pub mod setting;
pub mod string;
pub mod talker;
pub mod time;
pub mod traits;
