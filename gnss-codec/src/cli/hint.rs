//! Naming the likely cause when a log does not decode.

use crate::prelude::*;
use crate::{ErrorCode, Event};

const HEAD: usize = 512;

#[derive(Default)]
pub struct Hints {
    head: Vec<u8>,
    has_frames: bool,
    lacks_checksums: bool,
    has_bad_sentences: bool,
}

impl Hints {
    #[inline]
    pub fn see(&mut self, event: &Event<'_>) {
        if self.head.len() < HEAD {
            self.head.extend(event.bytes().iter().take(HEAD - self.head.len()));
        }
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

    pub fn cause(&self, read_as_hex: bool) -> Option<&'static str> {
        let text = self.head.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&self.head).trim_ascii_start();
        let is_json = matches!(text, [b'{' | b'[', rest @ ..] if matches!(rest.trim_ascii_start(), [b'"' | b'{', ..]));
        Some(match self.head[..] {
            [0x1F, 0x8B, 8, ..] => "this is gzip; unpack it first, as in `gzip -dc FILE | gnss-codec decode`",
            [b'P', b'K', 3, 4, ..] => "this is a zip archive; unpack it first",
            _ if is_json => "this looks like JSON; `encode` turns records into bytes",
            _ if self.has_frames => return None,
            [] => "no frame found: the input is empty",
            _ if self.lacks_checksums => {
                "no frame found: its sentences have no checksum; `--allow-missing-checksum` takes them"
            }
            _ if self.has_bad_sentences => "no frame found: its sentences have wrong checksums",
            _ if !read_as_hex && Self::is_hex(text) => "no frame found: this looks like a hex dump; `--hex` reads one",
            _ if memchr::memmem::find(text, b"\xB5\x62").is_some() => {
                "no frame found: this looks like UBX, which is not supported"
            }
            _ => "no frame found: the log may be of another protocol, or recorded at the wrong baud rate",
        })
    }
}
