//! The bytes that text frames are made of.

#[inline(always)]
pub const fn is_address_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

/// Whether the byte can stand between a sentence's first character and its `*`.
#[inline(always)]
pub const fn is_body_byte(byte: u8) -> bool {
    matches!(byte, b' '..=b'~') && byte != b'$' && byte != b'*'
}

/// Digits and letters come in no order that a branch could learn, so this has none.
#[cfg_attr(not(small), inline(always))]
pub fn hex_digit(byte: u8) -> Option<u8> {
    let sound = (byte.wrapping_sub(b'0') < 10) | ((byte | 0x20).wrapping_sub(b'a') < 6);
    sound.then_some((byte & 15) + (byte >> 6) * 9)
}

/// The first eight bytes as an integer, so that dispatch compares integers.
pub const fn pack(name: &[u8]) -> u64 {
    let (mut key, mut index) = (0, 0);
    while index < name.len() && index < 8 {
        key |= (name[index] as u64) << (8 * index);
        index += 1;
    }
    key
}

/// `P` starts a proprietary address (`PGRMC` is no RMC), though Quectel uses `PQ` as a talker.
#[inline(always)]
pub const fn is_talker([first, second]: [u8; 2]) -> bool {
    first != b'P' || second == b'Q'
}

pub const fn same(a: &str, b: &str) -> bool {
    let (mut a, mut b) = (a.as_bytes(), b.as_bytes());
    while let ([head_a @ .., x], [head_b @ .., y]) = (a, b) {
        if *x != *y {
            return false;
        }
        (a, b) = (head_a, head_b);
    }
    a.is_empty() && b.is_empty()
}

/// Bytes that are known to be ASCII, as text.
pub const fn ascii(bytes: &[u8]) -> &str {
    match core::str::from_utf8(bytes) {
        Ok(text) => text,
        Err(_) => "",
    }
}

/// Reads pairs of hex digits into `out`, and gives the number of bytes.
pub fn unhex(text: &str, out: &mut [u8]) -> Option<usize> {
    let (pairs, []) = text.as_bytes().as_chunks::<2>() else { return None };
    for (place, [high, low]) in out.get_mut(..pairs.len())?.iter_mut().zip(pairs) {
        *place = hex_digit(*high)? << 4 | hex_digit(*low)?;
    }
    Some(pairs.len())
}
