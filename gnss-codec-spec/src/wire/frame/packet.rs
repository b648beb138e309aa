//! The two binary frames.

use super::checksum::{crc24q, word_sum};
use super::{Frame, Framing, Scan};
use crate::wire::error::ErrorCode;

pub const CASIC_SYNC: [u8; 2] = [0xBA, 0xCE];
pub const CASIC_HEADER: usize = 6;
pub const CASIC_MAX_PAYLOAD: usize = 4096;
pub const RTCM_SYNC: u8 = 0xD3;
pub const RTCM_HEADER: usize = 3;
pub const RTCM_MAX_PAYLOAD: usize = 1023;
/// The key of a payload too short to hold a message number.
const NO_NUMBER: u64 = 4096;

#[cfg_attr(not(target_os = "none"), inline(always))]
fn cut_off(bytes: &[u8], len: usize, last: bool) -> Scan<'static> {
    if last { Scan::False(ErrorCode::Truncated, bytes.len()) } else { Scan::More { len, in_body: false } }
}

/// Scans bytes that start with `BA`.
#[inline(always)]
pub fn scan_casic(bytes: &[u8], last: bool) -> Scan<'_> {
    let payload = match *bytes {
        [_, second, ..] if second != CASIC_SYNC[1] => return Scan::False(ErrorCode::Noise, 1),
        [_, _, low, high, ..] => usize::from(u16::from_le_bytes([low, high])),
        _ => return cut_off(bytes, bytes.len() + 1, last),
    };
    if payload % 4 != 0 {
        return Scan::False(ErrorCode::Noise, 1);
    }
    if payload > CASIC_MAX_PAYLOAD {
        return Scan::False(ErrorCode::TooLong, 4);
    }
    let end = CASIC_HEADER + payload;
    let Some(frame) = bytes.get(..end + 4) else { return cut_off(bytes, end + 4, last) };
    if frame[end..] != word_sum(&frame[2..end]).to_le_bytes() {
        return Scan::False(ErrorCode::Checksum, frame.len());
    }
    let key = u16::from_le_bytes([frame[4], frame[5]]);
    Scan::Frame(Frame::new(frame, Framing::Casic, key.into(), CASIC_HEADER..end))
}

/// Scans bytes that start with `D3`.
#[inline(always)]
pub fn scan_rtcm(bytes: &[u8], last: bool) -> Scan<'_> {
    let [_, high, low, ..] = *bytes else { return cut_off(bytes, RTCM_HEADER, last) };
    let end = RTCM_HEADER + usize::from(u16::from_be_bytes([high & 3, low]));
    // The six reserved bits may be set in a sound frame, but in a broken one they show that it never was a frame.
    let noise = Scan::False(ErrorCode::Noise, 1);
    let Some(frame) = bytes.get(..end + 3) else {
        return if last && high > 3 { noise } else { cut_off(bytes, end + 3, last) };
    };
    if frame[end..] != crc24q(&frame[..end]).to_be_bytes()[1..] {
        return if high > 3 { noise } else { Scan::False(ErrorCode::Checksum, frame.len()) };
    }
    let key = match frame[RTCM_HEADER..end] {
        [high, low, ..] => u64::from(u16::from_be_bytes([high, low]) >> 4),
        _ => NO_NUMBER,
    };
    Scan::Frame(Frame::new(frame, Framing::Rtcm, key, RTCM_HEADER..end))
}

/// Writes the length and the checksum of a binary frame whose other bytes are in place.
#[inline]
pub fn seal(frame: &mut [u8]) {
    let len = frame.len();
    match frame {
        [RTCM_SYNC, high, low, _, _, _, ..] => {
            let [top, bottom] = ((len - RTCM_HEADER - 3) as u16).to_be_bytes();
            (*high, *low) = (*high & !3 | top & 3, bottom);
            let (covered, crc) = frame.split_at_mut(len - 3);
            crc.copy_from_slice(&crc24q(covered).to_be_bytes()[1..]);
        }
        [0xBA, _, low, high, _, _, _, _, _, _, ..] => {
            [*low, *high] = ((len - CASIC_HEADER - 4) as u16).to_le_bytes();
            let (covered, sum) = frame[2..].split_at_mut(len - 6);
            sum.copy_from_slice(&word_sum(covered).to_le_bytes());
        }
        _ => {}
    }
}

/// Makes the length and the checksum of a frame fit its other bytes, so that a fuzzer or a test gets behind them.
///
/// A binary frame is taken to fill `frame`; a sentence gets the two digits after its first `*`.
///
/// ```
/// let mut frame = *b"$PCAS02,200*00\r\n";
/// gnss_codec::checksum::repair(&mut frame);
/// assert_eq!(&frame, b"$PCAS02,200*1D\r\n");
/// ```
pub fn repair(frame: &mut [u8]) {
    let [b'$' | b'#', text @ ..] = frame else { return seal(frame) };
    let Some(star) = text.iter().position(|&byte| byte == b'*') else { return };
    let (digits, _) = super::sentence::Seal::Upper.write(super::checksum::xor(&text[..star]));
    if let Some(place) = text.get_mut(star..star + 3) {
        place.copy_from_slice(&digits);
    }
}
