//! Opening an input, and undoing the way that it was saved.

use std::fs::File;
use std::io::{self, Cursor, ErrorKind, IsTerminal, Read};
use std::path::Path;

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;
use flate2::read::MultiGzDecoder;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use super::MAX_ARGUMENT;
use super::args::Baud;
use super::port::{self, Port, is_silence};
use crate::inspect::printable;
use crate::prelude::*;

/// A shorter file is done before a bar would be read.
const PROGRESS_FROM: u64 = 8 << 20;
/// Standard input, on the systems that have a name for it.
const STDIN: &str = "/dev/stdin";

pub type Bytes = Box<dyn Read>;

/// A port that waits through silence, and says so when its other end has gone.
struct Waiting {
    port: Port,
    name: String,
}

impl Read for Waiting {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        loop {
            match self.port.read(out) {
                Err(error) if is_silence(&error) => {}
                Ok(0) if !out.is_empty() => {
                    let event =
                        if self.port.is_serial() { "was unplugged or hung up" } else { "closed the connection" };
                    super::note(format_args!("{} {event}", self.name));
                    return Ok(0);
                }
                result => return result,
            }
        }
    }
}

/// Unpacks gzip, and says so in its errors.
struct Gzip(MultiGzDecoder<Bytes>);

impl Read for Gzip {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        self.0.read(out).map_err(|error| match error.kind() {
            ErrorKind::UnexpectedEof => io::Error::other("its gzip data are cut off"),
            ErrorKind::InvalidInput => io::Error::other(format!("its gzip data are damaged: {error}")),
            _ => error,
        })
    }
}

/// `quiet_output` says that nothing is written while the input is read, so that a bar cannot get in its way.
fn file(path: &Path, quiet_output: bool) -> io::Result<Bytes> {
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

/// Unpacks gzip and reads UTF-16 as UTF-8, and says whether it does the latter. Only input that starts like one of them is
/// waited for, so that a live pipe stays prompt.
fn unpacked(mut bytes: Bytes, may_be_gzip: bool) -> io::Result<(Bytes, bool)> {
    let mut head = Vec::new();
    bytes.by_ref().take(2).read_to_end(&mut head)?;
    match head[..] {
        [0xFF, 0xFE] | [0xFE, 0xFF] | [0, 1..0x7F] | [1..0x7F, 0] => bytes.by_ref().take(126).read_to_end(&mut head)?,
        [0x1F, 0x8B] => bytes.by_ref().take(1).read_to_end(&mut head)?,
        _ => 0,
    };
    let (is_gzip, order) =
        (head == [0x1F, 0x8B, 8], utf16_order(&head).filter(|_| head.len() > 2 || head.contains(&0xFF)));
    let whole: Bytes = Box::new(Cursor::new(head).chain(bytes));
    Ok(match order {
        _ if is_gzip && may_be_gzip => unpacked(Box::new(Gzip(MultiGzDecoder::new(whole))), false)?,
        Some(_) => (Box::new(DecodeReaderBytesBuilder::new().encoding(order).strip_bom(true).build(whole)), true),
        None => (whole, false),
    })
}

/// The path, unless it stands for standard input.
pub fn named(path: Option<&Path>) -> Option<&Path> {
    path.filter(|path| *path != Path::new("-"))
}

/// Whether the input is a file on a disk, for which nobody waits. Standard input can be one.
pub fn is_regular(path: Option<&Path>) -> bool {
    named(path).unwrap_or(Path::new(STDIN)).is_file()
}

/// Whether writing to `output` would overwrite the input, under any of its names.
pub fn is_same_file(input: Option<&Path>, output: &Path) -> bool {
    #[cfg(unix)]
    let identity = |path: &Path| {
        use std::os::unix::fs::MetadataExt;
        path.metadata().ok().map(|file| (file.dev(), file.ino()))
    };
    #[cfg(not(unix))]
    let identity = |path: &Path| path.canonicalize().ok();
    is_regular(input) && identity(named(input).unwrap_or(Path::new(STDIN))) == identity(output)
}

/// What messages call an input.
pub fn name(path: Option<&Path>) -> String {
    named(path).map_or_else(|| "standard input".into(), |path| printable(&path.to_string_lossy(), MAX_ARGUMENT))
}

/// Gives the input, and whether it was UTF-16.
pub fn open(path: Option<&Path>, baud: Option<Baud>, quiet_output: bool) -> io::Result<(Bytes, bool)> {
    let Some(path) = named(path) else {
        return port::prepare_input().and_then(|()| unpacked(Box::new(io::stdin()), true));
    };
    match Port::open(path, baud, false)? {
        Some(port) => Ok((Box::new(Waiting { port, name: name(Some(path)) }), false)),
        None => unpacked(file(path, quiet_output)?, true),
    }
}
