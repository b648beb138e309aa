//! The types that fields have.

pub mod code;
pub mod coordinate;
pub mod decimal;
pub mod float;
pub mod integer;
pub mod list;
mod pad;
pub mod ragged;
pub mod string;
pub mod talker;
pub mod time;
