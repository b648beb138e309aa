//! Scanning the usual kind of sentence sixteen bytes at a time. Small code does without it.

use crate::frame::lanes::Lanes;
use crate::frame::sentence::{Digits, Ending};
use crate::frame::{RawFrame, swar};
use crate::schema::framing::Framing;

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

/// Takes the start, five capitals, a comma, fields with nothing below `+`, a checksum in capitals, and CR LF or LF.
/// For such a sentence it gives what the general scan gives.
#[inline(always)]
pub fn sentence<'a>(bytes: &'a [u8], framing: &'static Framing) -> Option<RawFrame<'a>> {
    let text = bytes.get(1..)?;
    let head = u64::from_le_bytes(*text.first_chunk()?);
    if swar::first(swar::outside(head, b'A', b'Z')) != 5 || (head >> 40) as u8 != b',' {
        return None;
    }
    let (mut len, mut sums, mut commas, comma) = (0, Lanes::splat(0), Lanes::splat(0), Lanes::splat(b','));
    let (last, odd) = loop {
        let rest = text.get(len..).filter(|_| len < LONGEST)?;
        let block = match rest.first_chunk() {
            Some(block) => Lanes::new(*block),
            None => Lanes::of(u128::from_le_bytes(*text.last_chunk()?).checked_shr(8 * (16 - rest.len() as u32))?),
        };
        // One more than `~` is negative, as is one more than any byte beyond it but 0xFF, which becomes zero.
        let odd = (block + Lanes::splat(1)).less(comma).signs();
        if odd != 0 {
            break (block, odd.trailing_zeros());
        }
        (len, sums, commas) = (len + 16, sums ^ block, commas - block.equal(comma));
    };
    let last = last & Lanes::new(core::array::from_fn(|lane| lane as u8)).less(Lanes::splat(odd as u8));
    let (sums, commas) = ((sums ^ last).halves(), (commas - last.equal(comma)).halves());
    let (end, [high, low]) = (1 + len + odd as usize, DIGITS[usize::from(swar::fold_xor(sums[0] ^ sums[1]))]);
    let (ending, len) = match *bytes.get(end..)? {
        [b'*', a, b, b'\r', b'\n', ..] if [a, b] == [high, low] => (Ending::CrLf, end + 5),
        [b'*', a, b, b'\n', ..] if [a, b] == [high, low] => (Ending::Lf, end + 4),
        _ => return None,
    };
    let commas = ((commas[0] + commas[1]).wrapping_mul(swar::splat(1)) >> 56) as u8;
    Some(RawFrame::new(bytes.get(..len)?, framing, head & swar::low_bytes(5), 6..end).of_sentence(
        Digits::Upper,
        ending,
        commas,
        false,
    ))
}
