//! Hex dumps, as manuals, source code, terminals, `xxd` and `hexdump -C` print them.

use std::collections::VecDeque;
use std::io::{self, BufRead, ErrorKind, Read};

use crate::prelude::*;

/// A longer line is read in pieces.
const PIECE: u64 = 4096;

pub fn line(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02X}")).collect::<Vec<_>>().join(" ") + "\n"
}

/// Turns a hex dump into its bytes.
pub struct HexReader<R> {
    source: R,
    ready: VecDeque<u8>,
    /// The start of a word that a piece ended in.
    carried: Vec<u8>,
    line: u64,
    mid_line: bool,
    in_comment: bool,
    /// The lines start with offsets that have no colon.
    has_offsets: bool,
    /// An error waits until the bytes before it are read.
    error: Option<io::Error>,
}

fn is_separator(byte: &u8) -> bool {
    byte.is_ascii_whitespace() || b",;:-{}[]\"'\\".contains(byte)
}

fn before<'a>(text: &'a [u8], mark: &[u8]) -> &'a [u8] {
    &text[..memchr::memmem::find(text, mark).unwrap_or(text.len())]
}

fn word_bytes(word: &[u8]) -> Option<Vec<u8>> {
    let digits = word.strip_prefix(b"0x").or(word.strip_prefix(b"0X")).or(word.strip_prefix(b"x"));
    let digits = match digits {
        Some([digit]) => vec![b'0', *digit],
        Some([]) => return None,
        _ => digits.unwrap_or(word).to_vec(),
    };
    let value = |digit: u8| char::from(digit).to_digit(16);
    let (pairs, []) = digits.as_chunks::<2>() else { return None };
    pairs.iter().map(|[high, low]| Some((value(*high)? << 4 | value(*low)?) as u8)).collect()
}

impl<R: BufRead> HexReader<R> {
    pub fn new(source: R) -> Self {
        Self {
            source,
            ready: VecDeque::new(),
            carried: Vec::new(),
            line: 0,
            mid_line: false,
            in_comment: false,
            has_offsets: false,
            error: None,
        }
    }

    /// The part of a line between its timestamp or offset and its column of characters.
    fn data_of<'a>(&mut self, line: &'a [u8]) -> &'a [u8] {
        let line = line.strip_prefix("\u{feff}".as_bytes()).unwrap_or(line).trim_ascii_start();
        let stamp = before(line, b"]");
        let is_stamp = stamp.starts_with(b"[") && stamp.contains(&b':');
        let line = if is_stamp { line.get(stamp.len() + 1..).unwrap_or_default().trim_ascii_start() } else { line };
        let (first, rest) = line.split_at(line.iter().position(u8::is_ascii_whitespace).unwrap_or(line.len()));
        match first {
            [offset @ .., b':'] if offset.len() >= 4 && offset.iter().all(u8::is_ascii_hexdigit) => {
                before(rest.trim_ascii_start(), b"  ")
            }
            [_, _, b':', _, _, b':', _, _, b'.', ..] => rest.trim_ascii_start().strip_prefix(b"->").unwrap_or(rest),
            _ if first.len() >= 7 && (self.has_offsets || rest.trim_ascii_end().ends_with(b"|")) => {
                self.has_offsets = true;
                before(rest, b"|")
            }
            _ => line,
        }
    }

    /// Reads one line or piece, and gives whether there was one.
    fn refill(&mut self) -> io::Result<bool> {
        let mut piece = std::mem::take(&mut self.carried);
        let len = self.source.by_ref().take(PIECE).read_until(b'\n', &mut piece)?;
        let (starts, ends) = (!self.mid_line, (len as u64) < PIECE || piece.ends_with(b"\n"));
        if !ends {
            let cut = piece.iter().rposition(is_separator).map(|at| at + 1).filter(|cut| piece.len() - cut < 64);
            let word_len = piece.iter().rev().take_while(|byte| !is_separator(byte)).count();
            self.carried = piece.split_off(cut.unwrap_or(piece.len() - word_len % 2));
        }
        (self.line, self.mid_line, self.in_comment) =
            (self.line + u64::from(starts), !ends, self.in_comment && !starts);
        let data = if starts { self.data_of(&piece) } else { &piece };
        let code = if self.in_comment { &[] } else { before(before(data, b"//"), b"#") };
        self.in_comment |= code.len() < data.len();
        for word in code.split(is_separator).filter(|word| !word.is_empty()) {
            let Some(bytes) = word_bytes(word) else {
                let advice = if word == b"*" { "; `hexdump -v` prints repeated lines in full" } else { "" };
                let problem = format!(
                    "line {}: `{}` is not pairs of hex digits{advice}",
                    self.line,
                    word[..word.len().min(40)].escape_ascii()
                );
                return Err(io::Error::new(ErrorKind::InvalidData, problem));
            };
            self.ready.extend(bytes);
        }
        Ok(!piece.is_empty() || len > 0)
    }
}

impl<R: BufRead> Read for HexReader<R> {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        while self.ready.is_empty() {
            self.error.take().map_or(Ok(()), Err)?;
            match self.refill() {
                Ok(true) => {}
                Ok(false) => break,
                Err(error) => self.error = Some(error),
            }
        }
        self.ready.read(out)
    }
}
