//! The checksums that a framing can name.

pub use crc as library;

use crate::config::FAST;
use crate::frame::lanes::Lanes;
use crate::schema::framing::Algorithm;

/// The XOR of a sentence's bytes between its first character and `*`.
///
/// ```
/// assert_eq!(gnss_codec::checksum::xor(b"PCAS01,1"), 0x1D);
/// ```
#[inline]
pub fn xor(bytes: &[u8]) -> u8 {
    let (words, rest) = bytes.as_chunks::<8>();
    let sum = words.iter().fold(0, |sum, word| sum ^ u64::from_le_bytes(*word));
    match bytes.last_chunk() {
        // The odd bytes end the last word, which saves a loop whose length is hard to predict.
        Some(last) if FAST => super::swar::fold_xor(sum ^ u64::from_le_bytes(*last) >> 8 >> (56 - 8 * rest.len())),
        _ => rest.iter().fold(super::swar::fold_xor(sum), |sum, byte| sum ^ byte),
    }
}

/// The wrapping sum of little-endian words. CASIC takes it from the length to the end of the payload.
/// Bytes short of a whole word do not count.
///
/// ```
/// assert_eq!(gnss_codec::checksum::word_sum(&[4, 0, 6, 4, 0xF4, 1, 0, 0]), 0x0406_01F8);
/// ```
#[inline]
pub fn word_sum(bytes: &[u8]) -> u32 {
    bytes.as_chunks::<4>().0.iter().fold(0, |sum, word| sum.wrapping_add(u32::from_le_bytes(*word)))
}

/// The wrapping sum of the bytes.
#[inline]
pub fn byte_sum(bytes: &[u8]) -> u32 {
    bytes.iter().fold(0, |sum, byte| sum.wrapping_add(u32::from(*byte)))
}

/// The two sums of the 8-bit Fletcher checksum, in the order that a frame has them.
///
/// ```
/// assert_eq!(gnss_codec::checksum::fletcher8(&[0x06, 0x08, 0x00, 0x00]), [0x0E, 0x30]);
/// ```
#[inline]
pub fn fletcher8(bytes: &[u8]) -> [u8; 2] {
    if FAST && let Some(head) = bytes.first_chunk() {
        return fletcher8_by_lanes(head, bytes);
    }
    bytes.iter().fold([0_u8; 2], |[first, second], byte| {
        [first.wrapping_add(*byte), second.wrapping_add(first).wrapping_add(*byte)]
    })
}

/// Each lane keeps the two sums of every sixteenth byte. Zeros in front change neither sum, so they fill the first block.
#[inline]
fn fletcher8_by_lanes(head: &[u8; 16], bytes: &[u8]) -> [u8; 2] {
    let (odd, blocks) = bytes.as_rchunks::<16>();
    let start = Lanes::of(u128::from_le_bytes(*head) << 8 << (120 - 8 * odd.len()));
    let (first, second) = blocks.iter().fold((start, start), |(first, second), block| {
        let first = first + Lanes::new(*block);
        (first, second + first)
    });
    // A product's highest quarter is the sum of the four quarters, each times the weight that is opposite to it.
    let weighed = |word: u64, weights: u64| word.wrapping_mul(weights) >> 48;
    let even = |word: u64| word & 0x00FF_00FF_00FF_00FF;
    const ONES: u64 = 0x0001_0001_0001_0001;
    let total = |[low, high]: [u64; 2]| weighed(even(low) + even(low >> 8) + even(high) + even(high >> 8), ONES) as u8;
    let ([low, high], places) = (first.halves(), 0x0000_0002_0004_0006);
    let parts = [(low, 0), (low >> 8, 1), (high, 8), (high >> 8, 9)];
    let late = parts.iter().map(|&(word, from)| weighed(even(word), places + from * ONES)).sum::<u64>() as u8;
    // In the second sum a byte counts once for each place from the end: 16 for each block, less its lane.
    [total([low, high]), (total(second.halves()) << 4).wrapping_sub(late)]
}

/// Any CRC of up to 32 bits. Small code has no table for it.
#[cfg(not(small))]
pub type Crc = crc::Crc<u32>;
#[cfg(small)]
pub type Crc = crc::Crc<u32, crc::NoTable>;

/// Whether [`crc24q`], which is tuned for short frames, computes this algorithm.
pub const fn is_crc24q(algorithm: Algorithm) -> bool {
    matches!(algorithm, Algorithm::Crc { width: 24, poly: 0x86_4CFB, init: 0, reflect: false, xor_out: 0 })
}

/// CRC-24Q, over an RTCM frame from `D3` to the end of the payload.
///
/// ```
/// assert_eq!(gnss_codec::checksum::crc24q(b"123456789"), 0xCD_E703);
/// ```
#[inline]
pub fn crc24q(bytes: &[u8]) -> u32 {
    #[cfg(feature = "fast-crc")]
    if FAST && bytes.len() >= CARRYLESS_FROM {
        return carryless(bytes);
    }
    (if FAST { by_slices(bytes) } else { by_nibbles(bytes) }) >> 8
}

/// The CRC is kept in the top 24 bits of a word.
const POLYNOMIAL: u32 = 0x864C_FB00;

/// `tables[n][byte]` is the CRC of `byte` followed by `n` zeros.
const fn tables<const ENTRIES: usize, const SLICES: usize>() -> [[u32; ENTRIES]; SLICES] {
    let (mut tables, mut byte) = ([[0; ENTRIES]; SLICES], 0);
    while byte < ENTRIES {
        let (mut crc, mut bit) = ((byte as u32) << 24, 0);
        while bit < 8 * SLICES {
            crc = (crc << 1) ^ if crc >> 31 == 1 { POLYNOMIAL } else { 0 };
            tables[bit / 8][byte] = crc;
            bit += 1;
        }
        byte += 1;
    }
    tables
}

/// Small code gets one table of 64 bytes, for half a byte at a time.
fn by_nibbles(bytes: &[u8]) -> u32 {
    static TABLE: [u32; 16] = tables::<16, 1>()[0];
    let step = |crc: u32| (crc << 4) ^ TABLE[(crc >> 28) as usize];
    bytes.iter().fold(0, |crc, byte| step(step(crc ^ (u32::from(*byte) << 24))))
}

/// The CRC starts at zero, so the odd bytes can go first as one short block, with no lookup waiting for another.
/// The `crc` crate takes them last and one at a time, which dominates on frames as short as RTCM's.
fn by_slices(bytes: &[u8]) -> u32 {
    const SLICES: usize = 16;
    static TABLES: [[u32; 256]; SLICES] = tables();
    let lookup = |sum: u32, (byte, table): (&u8, &[u32; 256])| sum ^ table[usize::from(*byte)];
    let (odd, blocks) = bytes.as_rchunks::<SLICES>();
    let start = odd.iter().rev().zip(&TABLES).fold(0, lookup);
    blocks.iter().fold(start, |crc, block| {
        let (head, tail) = block.split_at(3);
        let [a, b, c, _] = crc.to_be_bytes();
        let free = tail.iter().rev().zip(&TABLES).fold(0, lookup);
        [head[2] ^ c, head[1] ^ b, head[0] ^ a].iter().zip(&TABLES[SLICES - 3..]).fold(free, lookup)
    })
}

/// Below this length the tables win, since carry-less multiplication has a fixed cost.
#[cfg(feature = "fast-crc")]
const CARRYLESS_FROM: usize = 256;

#[cfg(feature = "fast-crc")]
fn carryless(bytes: &[u8]) -> u32 {
    static PARAMETERS: std::sync::LazyLock<crc_fast::CrcParams> = std::sync::LazyLock::new(|| {
        crc_fast::CrcParams::new("CRC-24Q", 32, POLYNOMIAL.into(), 0, false, 0, 0xCDE7_0300)
    });
    (crc_fast::checksum_with_params(*PARAMETERS, bytes) >> 8) as u32
}

#[cfg(test)]
mod tests {
    #[test]
    fn fletcher_of_every_length_agrees_with_its_definition() {
        for bytes in [[0xFF; 300], core::array::from_fn(|index| (index * index / 7 + 211) as u8)] {
            let (mut first, mut second) = (0_u32, 0_u32);
            for len in 1..=bytes.len() {
                first += u32::from(bytes[len - 1]);
                second += first;
                assert_eq!(super::fletcher8(&bytes[..len]), [first as u8, second as u8], "{len} bytes");
            }
        }
    }

    #[test]
    fn every_length_agrees_with_the_crc_crate() {
        let reference = crc::Crc::<u32>::new(&crc::CRC_24_LTE_A);
        let bytes: [u8; 1026] = core::array::from_fn(|index| (index * index / 7 + 211) as u8);
        for len in 0..=bytes.len() {
            let bytes = &bytes[..len];
            let ours = [super::crc24q(bytes), super::by_slices(bytes) >> 8, super::by_nibbles(bytes) >> 8];
            assert_eq!(ours, [reference.checksum(bytes); 3], "{len} bytes");
        }
    }
}
