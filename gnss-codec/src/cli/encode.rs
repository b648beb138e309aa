//! `encode`.

use std::cell::RefCell;
use std::io::{self, BufReader, Cursor, ErrorKind, Read};
use std::rc::Rc;

use super::args::Encode;
use super::open::Bytes;
use super::pool::Pool;
use super::{Failure, Outcome, emit, exact_output, hex, open};
use crate::Codec;
use crate::json::{Error, Frames, MAX_RECORD_LEN};
use crate::prelude::*;

const CHUNK: usize = 64 << 10;

/// The frames that are not written yet, or why they could not be.
type Pending = Rc<RefCell<Result<Vec<u8>, Failure>>>;

/// Writes the pending frames before each read, which may wait.
struct Prompt(Bytes, Pending);

impl Read for Prompt {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        let pending = self.1.replace(Ok(Vec::new()));
        if let Err(failure) = pending.and_then(|frames| emit(&frames)) {
            *self.1.borrow_mut() = Err(failure);
            return Err(ErrorKind::BrokenPipe.into());
        }
        self.0.read(out)
    }
}

/// Whole records of a file, and then their frames.
#[derive(Default)]
struct Batch {
    text: Vec<u8>,
    lines: u64,
    frames: Vec<u8>,
    error: Option<Error>,
}

fn append(frame: &[u8], as_hex: bool, out: &mut Vec<u8>) {
    if as_hex { out.extend(hex::line(frame).bytes()) } else { out.extend(frame) }
}

impl Batch {
    fn encode<M: Codec>(&mut self, as_hex: bool) {
        let mut frames = Frames::<_, M>::new(&self.text[..]);
        self.error = frames.try_for_each(|frame| frame.map(|frame| append(&frame, as_hex, &mut self.frames))).err();
        self.lines = memchr::memchr_iter(b'\n', &self.text).count() as u64;
        self.text.clear();
    }
}

/// The start of the last line that opens an object just after one has closed. No JSON value has such a place within it.
fn last_boundary(text: &[u8]) -> Option<usize> {
    let mut starts = memchr::memmem::rfind_iter(text, b"\n{");
    starts.find(|&at| text[..at].ends_with(b"}") || text[..at].ends_with(b"}\r")).map(|at| at + 1)
}

/// One run of the command.
struct Encoder {
    name: String,
    as_hex: bool,
    /// The lines of the batches that are done.
    lines: u64,
}

impl Encoder {
    fn failure(&self, error: Error) -> Failure {
        match error {
            Error::Record { line, problem, .. } => {
                format!("{}, line {}: {problem}", self.name, self.lines + line).into()
            }
            other => format!("cannot read {}: {other}", self.name).into(),
        }
    }

    /// Writes a batch's frames, and empties it.
    fn take(&mut self, batch: &mut Batch) -> Outcome {
        emit(&batch.frames)?;
        batch.frames.clear();
        batch.error.take().map_or(Ok(()), |error| Err(self.failure(error)))?;
        self.lines += batch.lines;
        Ok(())
    }

    /// Encodes on several cores for as long as the records can be told apart by their lines, and gives the rest.
    fn in_batches<M: Codec>(&mut self, mut bytes: Bytes) -> Result<Bytes, Failure> {
        let as_hex = self.as_hex;
        let (mut pool, mut text) = (Pool::new(move |batch: &mut Batch| batch.encode::<M>(as_hex)), Vec::new());
        let read = loop {
            let read = bytes.by_ref().take(CHUNK as u64).read_to_end(&mut text);
            if let Some(end) = last_boundary(&text) {
                pool.next.text.extend_from_slice(&text[..end]);
                text.drain(..end);
                pool.start(|batch| self.take(batch))?;
            }
            if !matches!(read, Ok(CHUNK)) || text.len() > MAX_RECORD_LEN {
                break read;
            }
        };
        pool.finish(|batch| self.take(batch))?;
        let rest: Bytes = match read {
            Ok(_) => bytes,
            Err(error) => Box::new(Broken(Some(error))),
        };
        Ok(Box::new(Cursor::new(text).chain(rest)))
    }

    fn promptly<M: Codec>(&self, bytes: Bytes) -> Outcome {
        let pending = Pending::new(RefCell::new(Ok(Vec::new())));
        let mut frames = Frames::<_, M>::new(BufReader::with_capacity(CHUNK, Prompt(bytes, pending.clone())));
        let result = frames.try_for_each(|frame| {
            frame.map(|frame| pending.borrow_mut().iter_mut().for_each(|out| append(&frame, self.as_hex, out)))
        });
        emit(&pending.replace(Ok(Vec::new()))?)?;
        result.map_err(|error| self.failure(error))
    }
}

/// The error of an input, kept for after the records that came before it.
struct Broken(Option<io::Error>);

impl Read for Broken {
    fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
        self.0.take().map_or(Ok(0), Err)
    }
}

pub fn run<M: Codec>(args: &Encode) -> Outcome {
    let (file, _exact) = (args.file.as_deref(), exact_output()?);
    let mut encoder = Encoder { name: open::name(file), as_hex: args.hex, lines: 0 };
    let (bytes, _) = open::open(file, None, false).map_err(|error| encoder.failure(error.into()))?;
    let rest = if open::is_regular(file) { encoder.in_batches::<M>(bytes)? } else { bytes };
    encoder.promptly::<M>(rest)
}
