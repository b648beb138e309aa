//! Bit-packed messages.

pub mod cursor;
pub mod field;
pub mod header;
pub mod list;
pub mod masked;
pub mod message;
pub mod path;
pub mod sized;
pub mod slice;
pub mod spelling;
