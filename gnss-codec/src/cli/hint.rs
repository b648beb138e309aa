//! Naming the likely cause when a log does not decode.

use crate::prelude::*;
use crate::{ErrorCode, Event, checksum};

/// Enough of the start of the input for the headers of an HTTP reply.
const HEAD: usize = 2048;

/// What has been seen of the input.
#[derive(Default)]
pub struct Hints {
    head: Vec<u8>,
    has_frames: bool,
    lacks_checksums: bool,
    has_bad_sentences: bool,
    is_said: bool,
}

impl Hints {
    pub fn hear(&mut self, chunk: &[u8]) {
        self.head.extend(chunk.iter().take(HEAD - self.head.len()));
    }

    #[inline]
    pub fn see(&mut self, event: &Event<'_>) {
        match event {
            Event::Frame(_) => self.has_frames = true,
            Event::Skipped(skipped) => {
                self.lacks_checksums |= skipped.reason == ErrorCode::MissingChecksum;
                self.has_bad_sentences |= skipped.reason == ErrorCode::Checksum && skipped.bytes.starts_with(b"$");
            }
        }
    }

    fn is_hex(text: &[u8]) -> bool {
        let digits = text.iter().filter(|byte| byte.is_ascii_hexdigit() || b"xX ,:\r\n".contains(byte)).count();
        text.is_ascii() && digits * 4 >= text.len() * 3 && text.iter().any(u8::is_ascii_hexdigit)
    }

    /// Whether an HTTP reply says that it is chunked, and still has the size of its first chunk.
    fn is_chunked(text: &[u8]) -> bool {
        let mut lines = text.split(|&byte| byte == b'\n').map(<[u8]>::trim_ascii);
        let headers: Vec<_> =
            lines.by_ref().take_while(|line| !line.is_empty()).map(<[u8]>::to_ascii_lowercase).collect();
        let size = lines.next().and_then(|line| line.split(|&byte| byte == b';').next()).unwrap_or_default();
        text.starts_with(b"HTTP/")
            && headers.iter().any(|header| header.starts_with(b"transfer-encoding:") && header.ends_with(b"chunked"))
            && !size.is_empty()
            && size.iter().all(u8::is_ascii_hexdigit)
    }

    /// Whether a line ends in a sentence that has its checksum right and lacks only the `$`.
    fn lacks_dollar(line: &[u8]) -> bool {
        let [body @ .., b'*', high, low] = line.trim_ascii() else { return false };
        let Some(comma) = body.iter().position(|&byte| byte == b',') else { return false };
        let address = body[..comma].iter().rev().take_while(|byte| byte.is_ascii_alphanumeric()).count();
        let sum = format!("{:02X}", checksum::xor(&body[comma - address..]));
        address >= 2 && !body.contains(&b'$') && sum.as_bytes().eq_ignore_ascii_case(&[*high, *low])
    }

    /// The likely cause, the first time that it is asked for.
    pub fn take_cause(&mut self, read_as_hex: bool) -> Option<&'static str> {
        if std::mem::replace(&mut self.is_said, true) { None } else { self.cause(read_as_hex) }
    }

    fn cause(&self, read_as_hex: bool) -> Option<&'static str> {
        let text = self.head.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&self.head).trim_ascii_start();
        let is_json = matches!(text, [b'{' | b'[', rest @ ..] if matches!(rest.trim_ascii_start(), [b'"' | b'{', ..]));
        Some(match self.head[..] {
            [0x1F, 0x8B, 8, ..] => "this is gzip inside another packing; unpack that first",
            [b'P', b'K', 3, 4, ..] => "this is a zip archive; unpack it first",
            _ if is_json => "this looks like JSON; `encode` turns records into bytes",
            _ if Self::is_chunked(text) => {
                "this is an HTTP reply in chunked transfer encoding, whose chunk sizes break the frames that they fall \
                 in; save it with a client that removes them, or ask for NTRIP 1"
            }
            _ if self.has_frames => return None,
            [] => "no frame found: the input is empty",
            _ if text.split(|byte| b"\r\n".contains(byte)).any(Self::lacks_dollar) => {
                "no frame found: its sentences lack the dollar sign (`$`) at their start"
            }
            _ if self.lacks_checksums => {
                "no frame found: its sentences have no checksum; `--allow-missing-checksum` takes them"
            }
            _ if self.has_bad_sentences => "no frame found: its sentences have wrong checksums",
            _ if !read_as_hex && Self::is_hex(text) => "no frame found: this looks like a hex dump; `--hex` reads one",
            _ => {
                "no frame found: the input may be of another protocol, or at the wrong baud rate (`--baud auto` finds that of a port)"
            }
        })
    }
}
