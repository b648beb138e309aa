//! Opening the input, and undoing the way that it was saved.

use std::fs::File;
use std::io::{self, BufReader, Cursor, ErrorKind, IsTerminal, Read};
use std::path::Path;
use std::time::Duration;

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use super::args::Source;
use super::hex::HexReader;
use super::hint::Hints;
use super::{Failure, MAX_ARGUMENT, Outcome, note};
use crate::json::shortened;
use crate::prelude::*;
use crate::{Decoder, Event};

/// A shorter file is done before a bar would be read.
const PROGRESS_FROM: u64 = 8 << 20;
const CHUNK: usize = 64 << 10;

/// An open file, port or pipe.
pub struct Input {
    pub name: String,
    pub bytes: Box<dyn Read>,
}

/// A serial port that waits through silence, and ends when the device goes.
struct Serial(Box<dyn serialport::SerialPort>);

impl Read for Serial {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        self.0.read(out).or_else(|error| match error.kind() {
            ErrorKind::TimedOut => Err(ErrorKind::Interrupted.into()),
            ErrorKind::BrokenPipe => Ok(0),
            _ => Err(error),
        })
    }
}

/// `quiet_output` says that nothing is written while the input is read, so that a bar cannot get in its way.
fn file(path: &Path, quiet_output: bool) -> io::Result<Box<dyn Read>> {
    let file = File::open(path)?;
    let len = file.metadata()?.len();
    if len < PROGRESS_FROM || !io::stderr().is_terminal() || !quiet_output && io::stdout().is_terminal() {
        return Ok(Box::new(file));
    }
    let style = ProgressStyle::with_template("{wide_bar} {bytes}/{total_bytes} {eta}").map_err(io::Error::other)?;
    Ok(Box::new(ProgressBar::new(len).with_style(style).with_finish(ProgressFinish::AndClear).wrap_read(file)))
}

/// The byte order in which these bytes are mostly ASCII text. A binary log can start like a byte-order mark, and
/// UTF-16 can lack one.
fn utf16_order(head: &[u8]) -> Option<&'static Encoding> {
    let units = head.as_chunks::<2>().0;
    let is_text = |unit: u16| matches!(unit, 0x20..=0x7E | 9 | 10 | 13 | 0xFEFF);
    let fits = |unit: fn([u8; 2]) -> u16| {
        let text = units.iter().filter(|pair| is_text(unit(**pair))).count();
        let marked = units.first().is_some_and(|pair| unit(*pair) == 0xFEFF);
        if marked { text * 2 >= units.len() } else { text >= 4 && text == units.len() }
    };
    [(UTF_16LE, fits(u16::from_le_bytes)), (UTF_16BE, fits(u16::from_be_bytes))]
        .into_iter()
        .find_map(|(order, fits)| fits.then_some(order))
}

/// Only input that starts like UTF-16 is waited for, so that a live pipe stays prompt.
fn without_utf16(mut bytes: Box<dyn Read>) -> io::Result<(Box<dyn Read>, bool)> {
    let mut head = Vec::new();
    bytes.by_ref().take(2).read_to_end(&mut head)?;
    if matches!(head[..], [0xFF, 0xFE] | [0xFE, 0xFF] | [0, 1..0x7F] | [1..0x7F, 0]) {
        bytes.by_ref().take(126).read_to_end(&mut head)?;
    }
    let order = utf16_order(&head).filter(|_| head.len() > 2 || head.contains(&0xFF));
    let whole = Cursor::new(head).chain(bytes);
    Ok(match order {
        Some(_) => (Box::new(DecodeReaderBytesBuilder::new().encoding(order).strip_bom(true).build(whole)), true),
        None => (Box::new(whole), false),
    })
}

impl Input {
    /// Gives the input, and whether it was UTF-16.
    pub fn open(path: Option<&Path>, baud: Option<u32>, quiet_output: bool) -> Result<(Self, bool), Failure> {
        let path = path.filter(|path| *path != Path::new("-"));
        let name =
            path.map_or_else(|| "standard input".into(), |path| shortened(&path.to_string_lossy(), MAX_ARGUMENT));
        let opened = match (path, baud) {
            (Some(path), Some(baud)) => {
                let port = serialport::new(path.to_string_lossy(), baud).timeout(Duration::from_secs(60)).open();
                port.map(|port| (Box::new(Serial(port)) as Box<dyn Read>, false)).map_err(io::Error::from)
            }
            (Some(path), None) => file(path, quiet_output).and_then(without_utf16),
            (None, _) => without_utf16(Box::new(io::stdin())),
        };
        let (bytes, utf16) = opened.map_err(|error| format!("cannot read {name}: {error}"))?;
        Ok((Self { name, bytes }, utf16))
    }

    pub fn failure(&self, error: &io::Error) -> Failure {
        format!("cannot read {}: {error}", self.name).into()
    }
}

/// What a command does with the events of its input.
pub trait Consumer {
    /// Whether nothing is written before the input ends.
    const QUIET: bool;

    fn event(&mut self, event: &Event<'_>);

    /// A chunk is done. With `may_wait` it was all that there is for now, and ended with a whole frame.
    fn pause(&mut self, may_wait: bool) -> Outcome;
}

/// Gives each event of the input to `consumer`. What came before an error of the input is delivered.
pub fn read<C: Consumer>(source: &Source, consumer: &mut C) -> Outcome {
    let (mut input, utf16) = Input::open(source.file.as_deref(), source.reading.baud, C::QUIET)?;
    if utf16 {
        note(format_args!("{} is UTF-16; offsets and `raw` are those of its text as UTF-8", input.name));
    }
    if source.reading.hex {
        input.bytes = Box::new(HexReader::new(BufReader::new(input.bytes)));
    }
    let mut decoder =
        if source.reading.allow_missing_checksum { Decoder::new().allow_missing_checksum() } else { Decoder::new() };
    let (mut chunk, mut hints) = (vec![0; CHUNK], Hints::default());
    loop {
        let result = input.bytes.read(&mut chunk);
        let handle = |event: Event<'_>| {
            hints.see(&event);
            consumer.event(&event);
        };
        match &result {
            Ok(len @ 1..) => decoder.feed(&chunk[..*len], handle),
            Err(error) if error.kind() == ErrorKind::Interrupted => continue,
            Ok(0) | Err(_) => {
                decoder.finish(handle);
                consumer.pause(false)?;
                result.map_err(|error| input.failure(&error))?;
                drop(input.bytes);
                hints
                    .cause(source.reading.hex)
                    .into_iter()
                    .for_each(|cause| note(format_args!("{}: {cause}", input.name)));
                return Ok(());
            }
        }
        consumer.pause(decoder.is_empty() && result.is_ok_and(|len| len < CHUNK))?;
    }
}
