//! Finding the end of a text frame, and its checksum and line ending.

use crate::config::FAST;
use crate::error::ErrorCode;
use crate::frame::lanes::Lanes;
use crate::frame::scan::Scan;
use crate::frame::{RawFrame, line, swar};
use crate::schema::ascii::{hex_digit, is_address_byte, is_body_byte, pack};
use crate::schema::framing::{Checksum, FirstField, Framing, TextLayout};
use crate::schema::id::Id;

const MAX_ADDRESS: usize = 32;

/// How a line ends.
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
    pub(super) fn scan(bytes: &[u8], last: bool) -> Option<Self> {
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

/// How a checksum's digits are written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Digits {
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

impl Digits {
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

    /// How a message writes its checksum unless its spelling says otherwise.
    #[inline(always)]
    pub fn usual(id: &Id) -> Self {
        match id.text() {
            Some(text) if text.checksum == Checksum::Omitted => Self::None,
            _ if id.framing.is_xor() => Self::Upper,
            _ => Self::Lower,
        }
    }

    /// `*` and the eight digits of a CRC-32.
    pub fn write_crc(self, crc: u32) -> [u8; 9] {
        let digits = if self == Self::Upper { b"0123456789ABCDEF" } else { b"0123456789abcdef" };
        core::array::from_fn(|place| if place == 0 { b'*' } else { digits[(crc >> (32 - 4 * place) & 15) as usize] })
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

/// The end of the address and its packed form. The end is the length while the address may go on.
#[inline(always)]
fn address(bytes: &[u8]) -> (usize, u64) {
    let name = bytes.get(1..).unwrap_or_default();
    let len = name.iter().take(MAX_ADDRESS).take_while(|&&byte| is_address_byte(byte)).count();
    (1 + len, pack(&name[..len]))
}

/// [`body`] up to the block of sixteen bytes in which it ends, with the XOR not yet folded. No body byte stops it, so a
/// line that is full of false starts costs no more than another.
#[inline(always)]
fn whole_blocks(bytes: &[u8]) -> (usize, u64, bool) {
    let (mut end, mut sums, mut starts) = (1, Lanes::splat(0), Lanes::splat(0));
    while let Some(block) = bytes.get(end..).and_then(|rest| rest.first_chunk()).map(|block| Lanes::new(*block)) {
        let has = |byte| block.equal(Lanes::splat(byte));
        // One more than any byte beyond `~` is negative or zero.
        if ((block + Lanes::splat(1)).less(Lanes::splat(b'!')) | has(b'$') | has(b'*')).signs() != 0 {
            break;
        }
        (end, sums, starts) = (end + 16, sums ^ block, starts | has(b'#') | has(b'!'));
    }
    (end, sums.halves()[0] ^ sums.halves()[1], starts.signs() != 0)
}

/// The end of the body, the XOR of the body, and whether it holds a character that may start another frame.
#[inline(always)]
fn body(bytes: &[u8]) -> (usize, u8, bool) {
    let (mut end, mut sum, mut has_start) = if FAST { whole_blocks(bytes) } else { (1, 0, false) };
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
                has_start |= matches!(byte, b'#' | b'!');
                (end, sum) = (end + 1, sum ^ u64::from(byte));
            }
            _ => return (end, swar::fold_xor(sum), has_start),
        }
    }
}

/// How the eight digits of a CRC-32 are written, if they are right and all of one case.
fn crc_digits(digits: &[u8], crc: u32) -> Option<Digits> {
    [Digits::Lower, Digits::Upper].into_iter().find(|case| case.write_crc(crc)[1..] == *digits)
}

/// Whether a sentence has one of its framing's addresses and the right kind of first field, as far as its bytes reach.
pub fn has_opening(bytes: &[u8], layout: &TextLayout) -> bool {
    let (address_end, _) = address(bytes);
    let name = bytes.get(1..address_end).unwrap_or_default();
    let may_go_on = address_end >= bytes.len();
    let is_listed =
        may_go_on || layout.addresses.is_empty() || layout.addresses.iter().any(|own| own.as_bytes() == name);
    let field_suits = match (layout.first_field, bytes.get(address_end..).unwrap_or_default()) {
        (FirstField::Any, _) | (_, [] | [b',']) => true,
        (FirstField::Word, [b',', first, ..]) => first.is_ascii_alphabetic(),
        (FirstField::Number, [b',', first, ..]) => first.is_ascii_digit(),
        _ => false,
    };
    is_listed && field_suits
}

/// Scans bytes that start with the framing's character. Without `ODD` it is plain text.
pub fn scan<'a, const ODD: bool>(bytes: &'a [u8], framing: &'static Framing, last: bool) -> Scan<'a> {
    let more = Scan::More { len: bytes.len() + 1, in_body: false };
    let noise = Scan::False(ErrorCode::Noise, 1);
    if ODD && framing.text().is_bare {
        return line::scan(bytes, framing, last);
    }
    let is_choosy = ODD && (!framing.text().addresses.is_empty() || framing.text().first_field != FirstField::Any);
    if is_choosy && !has_opening(bytes, framing.text()) {
        return noise;
    }
    let (marker, has_address) = if ODD { (framing.text().end, framing.text().has_address) } else { (0, true) };
    if has_address && bytes.get(1).is_some_and(|byte| !byte.is_ascii_alphabetic()) {
        return noise;
    }
    let (address_end, key) = if has_address { address(bytes) } else { (1, 0) };
    let has_fields = match bytes.get(address_end) {
        None if !last => return Scan::More { len: bytes.len() + 1, in_body: FAST },
        None => false,
        Some(_) if !has_address => false,
        Some(_) if address_end < 3 => return noise,
        Some(b',') => true,
        Some(b' ' | b'*' | b'\r' | b'\n') => false,
        Some(_) => return noise,
    };
    // Other starts are common in prose, and a line that starts with `#` and has no checksum is a comment.
    let is_sure = framing.start() == b'$' && marker == 0 && has_address;
    let may_lack_checksum = is_sure || has_fields && framing.start() != b'#' && marker == 0;
    let (mut body_end, mut sum, has_start) = body(bytes);
    let covers_start = ODD && framing.text().covers_start;
    if covers_start {
        sum ^= framing.start();
    }
    if ODD && framing.marks() != [0, 0] {
        let (marks, body) = (framing.marks(), bytes.get(1..body_end).unwrap_or_default());
        body_end = body.iter().position(|byte| marks.contains(byte)).map_or(body_end, |mark| 1 + mark);
    }
    let (digits, digits_len) = match bytes.get(body_end..).unwrap_or_default() {
        [b'*', digits @ ..] if ODD && !framing.is_xor() => {
            match digits.iter().take(8).take_while(|digit| digit.is_ascii_hexdigit()).count() {
                8 => (crc_digits(&digits[..8], (framing.compute)(&bytes[framing.text().covers_from()..body_end])), 9),
                count if count < digits.len() => (None, 1),
                _ if last => return Scan::False(ErrorCode::Truncated, bytes.len()),
                _ => return more,
            }
        }
        [b'*', digits @ ..] => match *digits {
            [b'\r' | b'\n', ..] => (Some(Digits::Empty), 1),
            [high, low, ..] if hex_digit(low).is_some() => {
                let sound = hex_digit(high) == Some(sum >> 4) && hex_digit(low) == Some(sum & 15);
                (sound.then(|| Digits::of(high, low)), 3)
            }
            [] | [_] if !last => return more,
            [] | [_] => return Scan::False(ErrorCode::Truncated, bytes.len()),
            [digit, b'\r' | b'\n', ..] if hex_digit(digit).is_some() => {
                let digits = if digit >= b'a' { Digits::ShortLower } else { Digits::Short };
                ((hex_digit(digit) == Some(sum)).then_some(digits), 2)
            }
            _ => (None, 1),
        },
        [] if !last => return Scan::More { len: bytes.len() + 1, in_body: true },
        [b'\r' | b'\n', ..] if !may_lack_checksum => return noise,
        [b'\r' | b'\n', ..] => (Some(Digits::None), 0),
        [] if address_end >= 3 && may_lack_checksum => (Some(Digits::None), 0),
        [] if is_sure => return Scan::False(ErrorCode::Truncated, body_end),
        _ if has_fields => return Scan::False(ErrorCode::Truncated, body_end),
        _ => return noise,
    };
    // Only its checksum tells such a sentence from one of a plain framing.
    if covers_start && digits.is_some_and(Digits::is_flawed) {
        return noise;
    }
    let rest = bytes.get(body_end + digits_len..).unwrap_or_default();
    let (ending, ending_len) = match rest.first() {
        _ if marker == 0 => match Ending::scan(rest, last) {
            Some(ending) => (ending, ending.as_str().len()),
            None => return more,
        },
        Some(&byte) if byte == marker => (Ending::CrLf, 1),
        None if !last => return more,
        None => return Scan::False(ErrorCode::Truncated, bytes.len()),
        Some(_) => return noise,
    };
    let len = body_end + digits_len + ending_len;
    let (Some(digits), Some(bytes)) = (digits, bytes.get(..len)) else { return Scan::False(ErrorCode::Checksum, len) };
    Scan::Frame(RawFrame::new(bytes, framing, key, address_end..body_end).of_sentence(digits, ending, 0, has_start))
}

/// Where the first `*` and the digits after it lie, if there is room for them before the line ends.
pub fn place_of_digits(frame: &[u8], framing: &Framing) -> Option<core::ops::Range<usize>> {
    let star = 1 + frame.get(1..)?.iter().position(|&byte| byte == b'*')?;
    let place = star..star + 1 + 2 * framing.algorithm.size();
    let has_room = framing.is_xor() || !frame.get(place.clone())?.iter().any(|byte| b"\r\n".contains(byte));
    (place.end <= frame.len() && has_room).then_some(place)
}

/// Puts the right digits after the first `*`.
pub fn repair(frame: &mut [u8], framing: &Framing) {
    let Some(place) = place_of_digits(frame, framing) else { return };
    let sum = (framing.compute)(&frame[framing.text().covers_from()..place.start]);
    if framing.is_xor() {
        frame[place].copy_from_slice(&Digits::Upper.write(sum as u8).0);
    } else {
        frame[place].copy_from_slice(&Digits::Lower.write_crc(sum));
    }
}
