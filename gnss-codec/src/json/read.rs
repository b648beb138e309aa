//! From records to bytes.

use std::io::{self, BufRead, ErrorKind};
use std::marker::PhantomData;

use serde::Deserialize;
use serde::de::IgnoredAny;

use super::released;
use crate::__private::serde::{Nearest, Quoted, deserialize, deserialize_into};
use crate::__private::unhex;
use crate::inspect::printable;
use crate::prelude::*;
use crate::{Codec, ErrorCode, MAX_FRAME_LEN, Message};

/// The longest record, in bytes.
pub const MAX_RECORD_LEN: usize = 1 << 20;
/// The deepest that a record's objects and lists may nest.
pub const MAX_DEPTH: usize = 16;

const KINDS: [&str; 4] = ["message", "unknown", "invalid", "skipped"];

/// Why records did not become bytes.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The source failed.
    #[error(transparent)]
    Io(#[from] io::Error),
    /// A record is wrong.
    #[error("line {line}: {problem}")]
    #[non_exhaustive]
    Record {
        /// The line, counted from 1.
        line: u64,
        /// What is wrong, in words.
        problem: String,
    },
}

/// An iterator over the bytes that each record stands for. Records may be on one line each or spread over many.
/// It ends after its first error.
#[derive(Debug)]
pub struct Frames<R, M = Message> {
    source: R,
    line: u64,
    failed: bool,
    /// Room to encode in.
    frame: Vec<u8>,
    set: PhantomData<fn() -> M>,
}

/// Where the end of a record is looked for.
#[derive(Default)]
struct Nesting {
    depth: usize,
    in_string: bool,
    escaped: bool,
}

impl Nesting {
    /// Whether the record ends with this byte. A line break in a string ends it too, so that the error comes at once.
    fn ends_with(&mut self, byte: u8) -> Result<bool, String> {
        match (self.in_string, std::mem::take(&mut self.escaped), byte) {
            (true, _, b'\n') => return Ok(true),
            (true, false, b'\\') => self.escaped = true,
            (_, false, b'"') if self.depth > 0 => self.in_string = !self.in_string,
            (true, ..) => {}
            (false, _, b'[') if self.depth == 0 => {
                return Err("expected one object for each record, not a list of them; `jq -c '.[]'` unpacks one".into());
            }
            (false, _, b'{' | b'[') => self.depth += 1,
            _ if self.depth == 0 => {
                return Err("expected a JSON object; to turn a receiver's output into JSON, use `decode`".into());
            }
            (false, _, b'}' | b']') => self.depth -= 1,
            _ => {}
        }
        if self.depth > MAX_DEPTH {
            Err(format!("the record nests more than {MAX_DEPTH} deep"))
        } else {
            Ok(self.depth == 0)
        }
    }
}

/// What tells a message's record from the others.
#[derive(Deserialize)]
struct Head {
    kind: Option<String>,
    raw: Option<String>,
    fields: Option<IgnoredAny>,
    len: Option<serde_json::Value>,
}

impl<R: BufRead, M: Codec> Frames<R, M> {
    /// Reads records of the set `M` from UTF-8 text.
    pub fn new(source: R) -> Self {
        Self { source, line: 1, failed: false, frame: vec![0; MAX_FRAME_LEN], set: PhantomData }
    }

    /// The frame of a message's record that is on one line as we write it, if that is next and whole in the buffer. Any
    /// other record, and any fault, is left to the general way.
    fn usual_record(&mut self) -> Option<Vec<u8>> {
        let chunk = self.source.fill_buf().ok()?;
        let (blank, chunk) = chunk.strip_prefix(b"\n").map_or((0, chunk), |chunk| (1, chunk));
        let mut rest = chunk;
        for key in [r#"{"offset":"#, r#","len":"#, r#","kind":"message","#] {
            rest = rest.strip_prefix(key.as_bytes())?;
            rest = &rest[rest.iter().take_while(|byte| byte.is_ascii_digit()).count()..];
        }
        let end = memchr::memchr(b'\n', chunk).filter(|end| *end <= MAX_RECORD_LEN)?;
        let (mut json, mut message) =
            (serde_json::Deserializer::from_str(str::from_utf8(&chunk[..end]).ok()?), None::<M>);
        deserialize_into(&mut message, &mut json).and_then(|()| json.end()).ok()?;
        let len = message.as_ref()?.encode(&mut self.frame).ok()?;
        self.source.consume(blank + end + 1);
        self.line += blank as u64 + 1;
        Some(self.frame[..len].to_vec())
    }

    /// The next record's text, and its first line.
    fn next_record(&mut self) -> Result<Option<(Vec<u8>, u64)>, Error> {
        let (mut text, mut nesting, mut line) = (Vec::new(), Nesting::default(), self.line);
        loop {
            let chunk = match self.source.fill_buf() {
                Err(error) if error.kind() == ErrorKind::Interrupted => continue,
                chunk => chunk?,
            };
            let (mut used, mut ended) = (0, chunk.is_empty());
            while let Some(&byte) = chunk.get(used).filter(|_| !ended) {
                (used, self.line) = (used + 1, self.line + u64::from(byte == b'\n'));
                // Files that were joined have a byte-order mark before each of their first records.
                if text.is_empty() && (byte.is_ascii_whitespace() || "\u{feff}".as_bytes().contains(&byte)) {
                    line = self.line;
                    continue;
                }
                text.push(byte);
                ended = nesting.ends_with(byte).map_err(|problem| Error::Record { line, problem })?;
                if text.len() > MAX_RECORD_LEN {
                    return Err(Error::Record { line, problem: "the record is over 1 MiB".into() });
                }
            }
            self.source.consume(used);
            if ended {
                return Ok((!text.is_empty()).then_some((text, line)));
            }
        }
    }

    fn bytes_of(text: &[u8], line: u64) -> Result<Vec<u8>, Error> {
        let refuse = |problem: String| Error::Record { line, problem };
        let placed = |error: serde_json::Error| {
            let (words, place) = (error.to_string(), format!(" at line {} column {}", error.line(), error.column()));
            let problem = printable(words.strip_suffix(&place).unwrap_or(&words), 300);
            let problem = if error.is_data() { problem } else { format!("{problem} at column {}", error.column()) };
            // A record that is never closed runs to the end of the input, and its fault is where it starts.
            Error::Record {
                line: line + if error.is_eof() { 0 } else { error.line().saturating_sub(1) as u64 },
                problem,
            }
        };
        let head: Head = serde_json::from_slice(text).map_err(placed)?;
        match (head.kind.as_deref(), head.raw) {
            (Some(kind), _) if !KINDS.contains(&kind) => {
                Err(refuse(format!("unknown kind \"{}\"{}", Quoted(kind), Nearest(kind, KINDS.into_iter()))))
            }
            (None | Some("message"), None) => {
                // Reading the head has shown that nothing follows the record.
                let message: M = deserialize(&mut serde_json::Deserializer::from_slice(text)).map_err(placed)?;
                let len = head.len.as_ref().and_then(serde_json::Value::as_u64);
                released::to_vec(&message, len).map_err(|error| {
                    if let Some(limits) = crate::__private::Limits::broken(message.schema(), &error) {
                        return refuse(format!("{error}; range: {limits}"));
                    }
                    let way_round = if error.code() == ErrorCode::NotAllowed {
                        " (\"unchecked\":true sends it all the same)"
                    } else {
                        ""
                    };
                    refuse(format!("{error}{way_round}"))
                })
            }
            (_, None) => Err(refuse("missing field `raw`".into())),
            (kind, Some(_)) if kind == Some("message") || head.fields.is_some() => {
                Err(refuse("a message has `fields` and no `raw`".into()))
            }
            (_, Some(raw)) => {
                let mut bytes = vec![0; raw.len() / 2];
                unhex(&raw, &mut bytes)
                    .map(|_| bytes)
                    .ok_or_else(|| refuse("field `raw`: expected pairs of hex digits".into()))
            }
        }
    }
}

impl<R: BufRead, M: Codec> Iterator for Frames<R, M> {
    type Item = Result<Vec<u8>, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.failed {
            return None;
        }
        let result = match self.source.fill_buf() {
            Ok([]) => return None,
            Err(error) if error.kind() != ErrorKind::Interrupted => Err(error.into()),
            filled => match filled.is_ok().then(|| self.usual_record()).flatten() {
                Some(frame) => Ok(frame),
                None => self.next_record().transpose()?.and_then(|(text, line)| Self::bytes_of(&text, line)),
            },
        };
        self.failed = result.is_err();
        Some(result)
    }
}
