//! Field types, cursors, frames, checksums and the schema. Nothing here knows a message.

pub mod binary;
pub mod check;
pub mod codec;
pub mod error;
pub mod frame;
pub mod id;
pub mod limits;
pub mod partial;
pub mod reflect;
pub mod round;
pub mod rule;
pub mod sample;
pub mod scale;
pub mod schema;
pub mod text;
pub mod validate;
pub mod value;
pub mod walk;
