//! Tests on eight bytes at a time. A result has bit 7 set in each byte that passes.

const ONES: u64 = u64::MAX / 255;
const HIGH: u64 = ONES * 0x80;

#[inline(always)]
pub const fn splat(byte: u8) -> u64 {
    ONES * byte as u64
}

/// Flags bytes outside `low..=high`, both ASCII. Only the lowest flag is exact.
#[inline(always)]
pub const fn outside(word: u64, low: u8, high: u8) -> u64 {
    (word | word.wrapping_sub(splat(low)) | word.wrapping_add(splat(0x7F - high))) & HIGH
}

/// Flags each byte of an ASCII word that equals `byte`.
#[inline(always)]
pub const fn equal(word: u64, byte: u8) -> u64 {
    !(word ^ splat(byte)).wrapping_add(splat(0x7F)) & HIGH
}

/// The position of the lowest flag, or 8.
#[inline(always)]
pub const fn first(flags: u64) -> usize {
    flags.trailing_zeros() as usize / 8
}

/// A mask of the lowest `count` bytes, for a count below 8.
#[inline(always)]
pub const fn low_bytes(count: usize) -> u64 {
    (1 << (8 * count)) - 1
}

#[inline(always)]
pub const fn fold_xor(mut word: u64) -> u8 {
    word ^= word >> 32;
    word ^= word >> 16;
    (word ^ word >> 8) as u8
}

/// The number that eight digits spell, the first in the lowest byte. A zero byte counts as a zero.
#[inline(always)]
pub const fn decimal(word: u64) -> u64 {
    let pairs = (word & splat(15)).wrapping_mul(1 + (10 << 8)) >> 8 & 0x00FF_00FF_00FF_00FF;
    let fours = pairs.wrapping_mul(1 + (100 << 16)) >> 16 & 0x0000_FFFF_0000_FFFF;
    fours.wrapping_mul(1 + (10_000 << 32)) >> 32
}

/// The eight digits of a number below 10^8, as values from 0 to 9, the first in the lowest byte.
#[inline(always)]
pub const fn digits(number: u32) -> u64 {
    let fours = (number / 10_000) as u64 | ((number % 10_000) as u64) << 32;
    let hundreds = (fours * 10_486) >> 20 & 0x0000_007F_0000_007F;
    let pairs = hundreds | (fours - hundreds * 100) << 16;
    let tens = (pairs * 103) >> 10 & 0x000F_000F_000F_000F;
    tens | (pairs - tens * 10) << 8
}

/// How often `byte` occurs in ASCII text.
#[inline]
pub fn count(text: &[u8], byte: u8) -> usize {
    let tally = |flags: u64| ((flags >> 7).wrapping_mul(ONES) >> 56) as usize;
    let Some(last) = text.last_chunk::<8>() else {
        return text.iter().filter(|&&other| other == byte).count();
    };
    let (words, rest) = text.as_chunks::<8>();
    let in_rest = equal(u64::from_le_bytes(*last), byte).checked_shr(64 - 8 * rest.len() as u32).unwrap_or(0);
    words.iter().map(|word| tally(equal(u64::from_le_bytes(*word), byte))).sum::<usize>() + tally(in_rest)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_lowest_flag_is_exact_for_every_byte() {
        for (byte, place) in (0..=255).flat_map(|byte| (0..8).map(move |place| (byte, place))) {
            let mut bytes = *b"09090909";
            bytes[place] = byte;
            let expected = if u8::is_ascii_digit(&byte) { 8 } else { place };
            assert_eq!(first(outside(u64::from_le_bytes(bytes), b'0', b'9')), expected);
        }
    }

    #[test]
    fn digits_agree_with_formatting() {
        for number in (0..10_000).flat_map(|part| [part, part * 10_000 + 9_999 - part]) {
            let word = digits(number) | splat(b'0');
            assert_eq!(word.to_le_bytes(), std::format!("{number:08}").as_bytes());
            assert_eq!(decimal(word), u64::from(number));
        }
    }

    #[test]
    fn counting_agrees_with_a_plain_loop() {
        let text = b",3,1,,,-+-,12,02,49,,,,,,,,,123,43,";
        for len in 0..=text.len() {
            assert_eq!(count(&text[..len], b','), text[..len].iter().filter(|&&byte| byte == b',').count());
        }
    }
}
