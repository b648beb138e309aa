//! Scanning the usual kind of sentence sixteen bytes at a time. Firmware does without it, for its flash.

use wide::i8x16;

use super::sentence::{Ending, Seal};
use super::{Frame, Framing, Scan, packet, swar};

/// Up to here, a lane's count of commas and their sum fit a byte.
const LONGEST: usize = 240;

/// Each checksum as a sentence writes it.
static DIGITS: [[u8; 2]; 256] = {
    let (mut digits, mut sum) = ([[0; 2]; 256], 0);
    while sum < 256 {
        digits[sum] = [b"0123456789ABCDEF"[sum >> 4], b"0123456789ABCDEF"[sum & 15]];
        sum += 1;
    }
    digits
};

#[inline(always)]
fn lanes(bytes: [u8; 16]) -> i8x16 {
    wide::bytemuck::cast(bytes)
}

#[inline(always)]
pub fn frame(bytes: &[u8]) -> Option<Frame<'_>> {
    let verdict = match *bytes.first()? {
        b'$' => return sentence(bytes),
        packet::RTCM_SYNC => packet::scan_rtcm(bytes, false),
        0xBA => packet::scan_casic(bytes, false),
        _ => return None,
    };
    if let Scan::Frame(frame) = verdict { Some(frame) } else { None }
}

/// Takes `$`, five capitals, a comma, fields with nothing below `+`, a checksum in capitals, and CR LF or LF.
/// For such a sentence it gives what the general scan gives.
#[inline(always)]
fn sentence(bytes: &[u8]) -> Option<Frame<'_>> {
    let text = bytes.get(1..)?;
    let head = u64::from_le_bytes(*text.first_chunk()?);
    if swar::first(swar::outside(head, b'A', b'Z')) != 5 || (head >> 40) as u8 != b',' {
        return None;
    }
    let (mut len, mut sums, mut commas, comma) = (0, i8x16::ZERO, i8x16::ZERO, i8x16::splat(b',' as i8));
    let (last, odd) = loop {
        let rest = text.get(len..).filter(|_| len < LONGEST)?;
        let block = match rest.first_chunk() {
            Some(block) => lanes(*block),
            None => {
                lanes(u128::from_le_bytes(*text.last_chunk()?).checked_shr(8 * (16 - rest.len() as u32))?.to_le_bytes())
            }
        };
        // One more than `~` is negative, as is one more than any byte beyond it but 0xFF, which becomes zero.
        let odd = (block + i8x16::splat(1)).simd_lt(comma).to_bitmask();
        if odd != 0 {
            break (block, odd.trailing_zeros());
        }
        (len, sums, commas) = (len + 16, sums ^ block, commas - block.simd_eq(comma));
    };
    let last = last & lanes(core::array::from_fn(|lane| lane as u8)).simd_lt(i8x16::splat(odd as i8));
    let [sums, commas]: [[u64; 2]; 2] = wide::bytemuck::cast([sums ^ last, commas - last.simd_eq(comma)]);
    let (end, [high, low]) = (1 + len + odd as usize, DIGITS[usize::from(swar::fold_xor(sums[0] ^ sums[1]))]);
    let (ending, len) = match *bytes.get(end..)? {
        [b'*', a, b, b'\r', b'\n', ..] if [a, b] == [high, low] => (Ending::CrLf, end + 5),
        [b'*', a, b, b'\n', ..] if [a, b] == [high, low] => (Ending::Lf, end + 4),
        _ => return None,
    };
    let commas = ((commas[0] + commas[1]).wrapping_mul(swar::splat(1)) >> 56) as u8;
    Some(Frame::new(bytes.get(..len)?, Framing::Dollar, head & swar::low_bytes(5), 6..end).of_sentence(
        Seal::Upper,
        ending,
        commas,
        false,
    ))
}
