//! Fuzzing a set of messages: the codec's laws as checks, and a mutator that gets behind the checksum.
//!
//! A whole cargo-fuzz target for your own set is three lines:
//!
//! ```text
//! #![no_main]
//! libfuzzer_sys::fuzz_target!(|input: &[u8]| gnss_codec::fuzzing::check_all::<my::Set>(input));
//! libfuzzer_sys::fuzz_mutator!(|data: &mut [u8], size: usize, max: usize, seed: u32| { gnss_codec::fuzzing::mutate::<my::Set>(data, size, max, seed, libfuzzer_sys::fuzzer_mutate) });
//! ```
//!
//! Each check takes any bytes, and panics where a law is broken. It gives the type of a message that it decoded, so that
//! you can count what a campaign reaches.
//!
//! ```
//! use gnss_codec::{Message, fuzzing};
//!
//! // The checksum is put right first.
//! assert_eq!(fuzzing::check_frame::<Message>(b"$HEHDT,004.0,T*00\n").unwrap().name(), "HDT");
//! assert!(fuzzing::check_frame::<Message>(b"$HEHDT,north,T*00\n").is_none());
//! ```

mod laws;
mod mutate;
#[cfg(feature = "json")]
mod records;

pub use self::laws::{check_all, check_frame, check_libraries, check_stream, check_value};
pub use self::mutate::mutate;
#[cfg(feature = "json")]
pub use self::records::check_records;
