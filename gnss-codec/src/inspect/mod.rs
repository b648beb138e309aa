//! Working with messages whose types a program does not know: reading their fields, and building them by name.
//!
//! The command line is made with this module, and it works on any set of messages.
//!
//! ```
//! use gnss_codec::inspect::{self, Builder};
//! use gnss_codec::{Codec, Message};
//!
//! let schema = Message::catalogue().find(|schema| schema.name() == "CFG-RATE").unwrap();
//! let built = Builder::new(schema).with("interval", "200").build::<Message>()?;
//!
//! let mut found = Vec::new();
//! inspect::walk(&built.message, |field| found.push(format!("{} {:?} {}", field.path(), field.number(), field.unit())));
//! assert_eq!(found, ["interval Some(200.0) ms"]);
//! # Ok::<(), inspect::BuildError>(())
//! ```

mod builder;
mod describe;
mod fields;
mod frames;
mod settings;
mod words;

pub use self::builder::{BuildError, Builder, Built};
pub use self::describe::{describe, describe_settings};
pub use self::fields::{Field, Value, talker, value, walk};
pub use self::frames::{EventBuffer, FrameType, identify};
pub use self::words::{printable, unknown_name, write_values};
