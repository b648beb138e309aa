//! The checksums, for frames that are made or checked by other means.

pub use crate::__private::checksum::{crc24q, fletcher8, word_sum, xor};
use crate::{Codec, Message};

/// Makes the length and the checksum of a frame fit its other bytes, so that a fuzzer or a test gets behind them.
///
/// A binary frame is taken to fill `frame`; a sentence gets the digits after its first `*`.
///
/// ```
/// let mut frame = *b"$PCAS02,200*00\r\n";
/// gnss_codec::checksum::repair(&mut frame);
/// assert_eq!(&frame, b"$PCAS02,200*1D\r\n");
/// ```
pub fn repair(frame: &mut [u8]) {
    repair_for::<Message>(frame);
}

/// [`repair`] for the framings of your own message or set.
pub fn repair_for<M: Codec>(frame: &mut [u8]) {
    crate::__private::repair(&const { M::FRAMINGS }, frame);
}
