//! The stream decoder over other libraries' readers and writers.

#[cfg(feature = "bytes")]
pub mod bytes;
#[cfg(any(feature = "embedded-io", feature = "embedded-io-async"))]
mod embedded;
#[cfg(feature = "std")]
mod reader;
#[cfg(feature = "tokio")]
pub mod tokio;

#[cfg(any(feature = "embedded-io", feature = "embedded-io-async"))]
pub use self::embedded::*;
#[cfg(feature = "std")]
pub use self::reader::{Reader, Record};

/// A line that gives nothing for this long is quiet, and what is pending is settled.
#[cfg(feature = "tokio")]
pub(crate) const SILENCE: core::time::Duration = core::time::Duration::from_millis(200);

/// An input that gives nothing for this long is between two cycles of a receiver, and not between two chunks of a file.
#[cfg(feature = "std")]
pub(crate) const PAUSE: core::time::Duration = core::time::Duration::from_millis(20);
