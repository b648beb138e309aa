//! Comma-separated messages.

pub mod field;
pub mod float;
pub mod list;
pub mod message;
pub mod packing;
pub mod partial;
pub mod path;
pub mod places;
pub mod quick;
pub mod reader;
pub mod separators;
pub mod spelling;
pub mod tags;
pub mod value;
pub mod writer;
