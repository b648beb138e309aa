//! Comma-separated messages.

pub mod field;
pub mod form;
pub mod list;
pub mod message;
pub mod number;
pub mod reader;
pub mod spelling;
pub mod token;
pub mod writer;
