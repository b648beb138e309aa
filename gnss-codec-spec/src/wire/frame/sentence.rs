//! Finding the end of a text frame, and its checksum and line ending.

use super::{Frame, Framing, Scan, swar};
use crate::wire::error::ErrorCode;
use crate::wire::id::pack;

const MAX_ADDRESS: usize = 32;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Ending {
    #[default]
    CrLf,
    Lf,
    Cr,
    CrCrLf,
    None,
}

impl Ending {
    pub const ALL: [Self; 5] = [Self::CrLf, Self::Lf, Self::Cr, Self::CrCrLf, Self::None];

    #[inline]
    pub const fn as_str(self) -> &'static str {
        match self {
            Self::CrLf => "\r\n",
            Self::Lf => "\n",
            Self::Cr => "\r",
            Self::CrCrLf => "\r\r\n",
            Self::None => "",
        }
    }

    /// `None` when the next bytes decide.
    #[inline(always)]
    fn scan(bytes: &[u8], last: bool) -> Option<Self> {
        match bytes {
            [b'\r', b'\n', ..] => Some(Self::CrLf),
            [b'\n', ..] => Some(Self::Lf),
            [b'\r', b'\r', b'\n', ..] => Some(Self::CrCrLf),
            [] | [b'\r'] | [b'\r', b'\r'] if !last => None,
            [b'\r', ..] => Some(Self::Cr),
            _ => Some(Self::None),
        }
    }
}

/// How the checksum is written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Seal {
    #[default]
    Upper,
    Lower,
    UpperLower,
    LowerUpper,
    /// One digit, with no leading zero.
    Short,
    ShortLower,
    None,
    /// A star with no digits.
    Empty,
}

impl Seal {
    pub const ALL: [Self; 8] = [
        Self::Upper,
        Self::Lower,
        Self::UpperLower,
        Self::LowerUpper,
        Self::Short,
        Self::ShortLower,
        Self::None,
        Self::Empty,
    ];

    #[cfg(feature = "serde")]
    pub const fn name(self) -> &'static str {
        ["upper", "lower", "upper-lower", "lower-upper", "short", "short-lower", "none", "empty"][self as usize]
    }

    /// Whether it has fewer than two digits.
    #[inline(always)]
    pub const fn is_flawed(self) -> bool {
        self as u8 >= Self::Short as u8
    }

    #[inline(always)]
    fn of(high: u8, low: u8) -> Self {
        match (high >= b'a', low >= b'a') {
            (false, false) => Self::Upper,
            (false, true) if high > b'9' => Self::UpperLower,
            (true, false) if low > b'9' => Self::LowerUpper,
            _ => Self::Lower,
        }
    }

    /// `*hh`, and how much of it is written.
    #[inline]
    pub fn write(self, sum: u8) -> ([u8; 3], usize) {
        let digit =
            |value: u8, lower: bool| b"0123456789ABCDEF"[usize::from(value & 15)] | if lower { 0x20 } else { 0 };
        let high = digit(sum >> 4, matches!(self, Self::Lower | Self::LowerUpper | Self::ShortLower));
        let low = digit(sum, matches!(self, Self::Lower | Self::UpperLower | Self::ShortLower));
        match self {
            Self::None => ([0; 3], 0),
            Self::Empty => ([b'*', 0, 0], 1),
            Self::Short | Self::ShortLower if sum < 16 => ([b'*', low, 0], 2),
            _ => ([b'*', high, low], 3),
        }
    }
}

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
#[cfg_attr(not(target_os = "none"), inline(always))]
pub fn hex_digit(byte: u8) -> Option<u8> {
    let sound = (byte.wrapping_sub(b'0') < 10) | ((byte | 0x20).wrapping_sub(b'a') < 6);
    sound.then_some((byte & 15) + (byte >> 6) * 9)
}

/// The end of the address and its packed form. The end is the length while the address may go on.
#[inline(always)]
fn address(bytes: &[u8]) -> (usize, u64) {
    let name = bytes.get(1..).unwrap_or_default();
    let len = name.iter().take(MAX_ADDRESS).take_while(|&&byte| is_address_byte(byte)).count();
    (1 + len, pack(&name[..len]))
}

/// The end of the body, the XOR of the body, and whether it holds `#`.
#[inline(always)]
fn body(bytes: &[u8]) -> (usize, u8, bool) {
    let (mut end, mut sum, mut has_hash) = (1, 0, false);
    loop {
        // Everything that needs a closer look lies below `+` or above `~`.
        while let Some(word) = bytes.get(end..).and_then(|rest| rest.first_chunk()) {
            let word = u64::from_le_bytes(*word);
            let flags = swar::outside(word, b'+', b'~');
            if flags != 0 {
                let plain = swar::first(flags);
                (end, sum) = (end + plain, sum ^ word & swar::low_bytes(plain));
                break;
            }
            (end, sum) = (end + 8, sum ^ word);
        }
        match bytes.get(end) {
            Some(&byte) if byte != b'*' && is_body_byte(byte) => {
                has_hash |= byte == b'#';
                (end, sum) = (end + 1, sum ^ u64::from(byte));
            }
            _ => return (end, swar::fold_xor(sum), has_hash),
        }
    }
}

/// Scans bytes that start with `$` or `#`.
pub fn scan(bytes: &[u8], framing: Framing, last: bool) -> Scan<'_> {
    let more = Scan::More { len: bytes.len() + 1, in_body: false };
    let noise = Scan::False(ErrorCode::Noise, 1);
    if bytes.get(1).is_some_and(|byte| !byte.is_ascii_alphabetic()) {
        return noise;
    }
    let (address_end, key) = address(bytes);
    let has_fields = match bytes.get(address_end) {
        None if !last => return more,
        None => false,
        Some(_) if address_end < 3 => return noise,
        Some(b',') => true,
        Some(b' ' | b'*' | b'\r' | b'\n') => false,
        Some(_) => return noise,
    };
    let (body_end, sum, has_hash) = body(bytes);
    let (seal, seal_len) = match bytes.get(body_end..).unwrap_or_default() {
        [b'*', digits @ ..] => match *digits {
            [b'\r' | b'\n', ..] => (Some(Seal::Empty), 1),
            [high, low, ..] if hex_digit(low).is_some() => {
                let sound = hex_digit(high) == Some(sum >> 4) && hex_digit(low) == Some(sum & 15);
                (sound.then(|| Seal::of(high, low)), 3)
            }
            [] | [_] if !last => return more,
            [] | [_] => return Scan::False(ErrorCode::Truncated, bytes.len()),
            [digit, b'\r' | b'\n', ..] if hex_digit(digit).is_some() => {
                let seal = if digit >= b'a' { Seal::ShortLower } else { Seal::Short };
                ((hex_digit(digit) == Some(sum)).then_some(seal), 2)
            }
            _ => (None, 1),
        },
        [] if !last => return Scan::More { len: bytes.len() + 1, in_body: true },
        // Replies that start with `#` have a checksum, so any other such line is a comment.
        [b'\r' | b'\n', ..] if framing == Framing::Hash => return noise,
        [b'\r' | b'\n', ..] => (Some(Seal::None), 0),
        [] if address_end >= 3 && framing == Framing::Dollar => (Some(Seal::None), 0),
        [] if framing == Framing::Dollar || has_fields => return Scan::False(ErrorCode::Truncated, body_end),
        _ if has_fields => return Scan::False(ErrorCode::Truncated, body_end),
        _ => return noise,
    };
    let Some(ending) = Ending::scan(bytes.get(body_end + seal_len..).unwrap_or_default(), last) else { return more };
    let len = body_end + seal_len + ending.as_str().len();
    let (Some(seal), Some(bytes)) = (seal, bytes.get(..len)) else { return Scan::False(ErrorCode::Checksum, len) };
    Scan::Frame(Frame::new(bytes, framing, key, address_end..body_end).of_sentence(seal, ending, 0, has_hash))
}
