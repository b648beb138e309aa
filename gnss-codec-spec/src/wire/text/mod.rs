//! Comma-separated messages.

pub mod field;
pub mod form;
pub mod list;
pub mod message;
pub mod number;
pub mod partial;
pub mod places;
pub mod quick;
pub mod reader;
pub mod spelling;
pub mod token;
pub mod validate;
pub mod value;
pub mod writer;
