//! The JSON Lines of the command line, for any set of messages.
//!
//! ```
//! use gnss_codec::{Message, events, json};
//!
//! let mut lines = Vec::new();
//! events(b"$PCAS02,200*1D\r\n").for_each(|event| json::write_event::<Message>(&event, &mut lines));
//! let line = r#"{"offset":0,"len":16,"kind":"message","protocol":"pcas","type":"PCAS02","fields":{"interval":200}}"#;
//! assert_eq!(lines.trim_ascii_end(), line.as_bytes());
//!
//! let frames = json::Frames::<_, Message>::new(&lines[..]).collect::<Result<Vec<_>, _>>()?;
//! assert_eq!(frames, [b"$PCAS02,200*1D\r\n"]);
//! # Ok::<(), json::Error>(())
//! ```

mod compact;
pub(crate) mod layout;
pub(crate) mod plan;
mod read;
pub(crate) mod released;
pub(crate) mod values;
mod write;

pub use self::read::{Error, Frames, MAX_DEPTH, MAX_RECORD_LEN};
pub(crate) use self::write::Fault;
pub use self::write::{write_decoded, write_event};
