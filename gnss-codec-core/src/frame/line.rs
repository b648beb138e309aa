//! Finding a bare line: words between single spaces, with no start and no checksum, as a command is typed.

use crate::error::ErrorCode;
use crate::frame::RawFrame;
use crate::frame::scan::Scan;
use crate::frame::sentence::{Digits, Ending};
use crate::schema::ascii::{is_body_byte, pack};
use crate::schema::framing::Framing;

/// Scans bytes that start with the first letter of one of the framing's addresses.
///
/// Prose may look like such a line, so whatever is not a whole one is noise and never a broken frame.
pub fn scan<'a>(bytes: &'a [u8], framing: &'static Framing, last: bool) -> Scan<'a> {
    let noise = Scan::False(ErrorCode::Noise, 1);
    let may_go_on = !last && bytes.len() < framing.max_len();
    let undecided =
        if may_go_on { Scan::More { len: bytes.len() + 1, in_body: false } } else { Scan::False(ErrorCode::Noise, 1) };
    let is_in_line = |byte: &&u8| is_body_byte(**byte) && **byte != b',';

    let address = &bytes[..bytes.iter().take_while(|byte| byte.is_ascii_alphanumeric()).count()];
    let mut addresses = framing.text().addresses.iter().map(|own| own.as_bytes());
    if address.len() == bytes.len() && !last {
        return if addresses.any(|own| own.starts_with(address)) { undecided } else { noise };
    }
    if !addresses.any(|own| own == address) {
        return noise;
    }

    let (line, rest) = bytes.split_at(bytes.iter().take_while(is_in_line).count());
    let Some(ending) = Ending::scan(rest, last) else { return undecided };
    let is_cut_by_another_byte = ending == Ending::None && !rest.is_empty();
    let fields = &line[address.len()..];
    let has_single_spaces = fields.is_empty()
        || fields
            .strip_prefix(b" ")
            .is_some_and(|words| words.split(|byte| *byte == b' ').all(|word| !word.is_empty()));
    if is_cut_by_another_byte || !has_single_spaces {
        return noise;
    }
    let frame = &bytes[..line.len() + ending.as_str().len()];
    let frame = RawFrame::new(frame, framing, pack(address), address.len()..line.len());
    Scan::Frame(frame.of_sentence(Digits::None, ending, 0, false))
}
