//! The laws of the codec, each as a check on arbitrary bytes. Those that hold for any set are in `gnss_codec::fuzzing`.

pub mod epochs;
pub mod partial;
pub mod receivers;
pub mod rtcm_rs;
pub mod written;

use gnss_codec::{Message, Schema, fuzzing};

/// Panics where a law is broken, and gives the type of a message that it decoded.
pub type Law = fn(&[u8]) -> Option<&'static Schema>;

pub const TARGETS: [(&str, Law); 8] = [
    ("epochs", epochs::holds),
    ("stream", fuzzing::check_stream::<Message>),
    ("payload", fuzzing::check_frame::<Message>),
    ("values", fuzzing::check_value::<Message>),
    ("json", fuzzing::check_records::<Message>),
    ("paths", fuzzing::check_libraries::<Message>),
    ("partial", partial::holds),
    ("rtcm_rs", rtcm_rs::agrees),
];

/// A copy of a frame with its length and its checksum put right.
fn repaired(input: &[u8]) -> Vec<u8> {
    let mut frame = input.to_vec();
    gnss_codec::checksum::repair(&mut frame);
    frame
}
