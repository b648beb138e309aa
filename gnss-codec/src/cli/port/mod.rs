//! A live line to a receiver: a serial port or a TCP connection.

#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(not(unix), path = "other.rs")]
mod system;

use std::collections::VecDeque;
use std::io::{self, ErrorKind, Read, Write};
use std::net::{TcpStream, ToSocketAddrs};
use std::path::Path;
use std::time::{Duration, Instant};

use self::system::Serial;
pub use self::system::{ExactOutput, output_is_own_terminal, prepare_input};
use super::args::Baud;
use super::note;
use super::set::has_frame;
use crate::prelude::*;

/// A line that gives nothing for this long is quiet, and what is pending is settled.
pub const SILENCE: Duration = Duration::from_millis(200);
/// Long enough for a whole cycle of a receiver that reports once a second.
const CYCLE: Duration = Duration::from_millis(1300);
const CONNECTING: Duration = Duration::from_secs(10);
/// The speeds that `auto` tries, the most usual first.
const RATES: [u32; 9] = [9600, 115_200, 38_400, 4800, 57_600, 19_200, 230_400, 460_800, 921_600];

pub fn is_silence(error: &io::Error) -> bool {
    matches!(error.kind(), ErrorKind::TimedOut | ErrorKind::WouldBlock | ErrorKind::Interrupted)
}

/// What came in one cycle.
#[derive(Clone, Copy, PartialEq)]
pub enum Heard {
    Nothing,
    /// Bytes with no frame among them, as at a wrong speed.
    Noise,
    Frames,
}

/// What a port is.
enum Line {
    Serial(Serial),
    Tcp(TcpStream),
}

/// An open line. A read that gets nothing for [`SILENCE`] is an error for which [`is_silence`] holds.
pub struct Port {
    line: Line,
    /// What was read while a speed was tried.
    heard: VecDeque<u8>,
}

fn connect(address: &str) -> io::Result<TcpStream> {
    let expected = || io::Error::new(ErrorKind::InvalidInput, "expected tcp://HOST:PORT");
    let found = address.trim_end_matches('/').to_socket_addrs();
    let mut result = Err(expected());
    for address in found.map_err(|error| if error.kind() == ErrorKind::InvalidInput { expected() } else { error })? {
        result = result.or_else(|_| TcpStream::connect_timeout(&address, CONNECTING));
    }
    let stream = result?;
    stream.set_read_timeout(Some(SILENCE))?;
    stream.set_write_timeout(Some(CONNECTING))?;
    Ok(stream)
}

impl Port {
    /// Gives `None` for a path that is neither a serial port nor an address.
    pub fn open(path: &Path, baud: Option<Baud>, writes: bool) -> io::Result<Option<Self>> {
        let line = match path.to_str().and_then(|path| path.strip_prefix("tcp://")) {
            Some(address) => Some(Line::Tcp(connect(address)?)),
            None => Serial::open(path, writes)?.map(Line::Serial),
        };
        let mut port = line.map(|line| Self { line, heard: VecDeque::new() });
        match (&mut port, baud) {
            (None, Some(_)) => return Err(io::Error::other("`--baud` is for a serial port, and this is none")),
            (Some(port), Some(Baud::Rate(rate))) => port.set_rate(rate)?,
            (Some(port), Some(Baud::Auto)) => port.find_rate()?,
            (_, None) => {}
        }
        Ok(port)
    }

    pub fn is_serial(&self) -> bool {
        matches!(self.line, Line::Serial(_))
    }

    /// The speed of a serial port.
    pub fn rate(&self) -> Option<u32> {
        if let Line::Serial(serial) = &self.line { serial.rate().ok() } else { None }
    }

    pub fn set_rate(&mut self, baud: u32) -> io::Result<()> {
        if let Line::Serial(serial) = &mut self.line { serial.set_rate(baud) } else { Ok(()) }
    }

    /// Drops what has come so far.
    pub fn discard_input(&mut self) -> io::Result<()> {
        self.heard.clear();
        if let Line::Serial(serial) = &mut self.line { serial.discard_input() } else { Ok(()) }
    }

    /// Drops all that comes for a time.
    pub fn discard_for(&mut self, time: Duration) -> io::Result<()> {
        let start = Instant::now();
        while start.elapsed() < time {
            self.read_some(&mut Vec::new())?;
        }
        Ok(())
    }

    /// Appends what comes before a silence, up to a few hundred bytes.
    fn read_some(&mut self, bytes: &mut Vec<u8>) -> io::Result<()> {
        let mut chunk = [0; 512];
        match self.read(&mut chunk) {
            Ok(0) => return Err(io::Error::new(ErrorKind::UnexpectedEof, "it hung up")),
            Ok(len) => bytes.extend(&chunk[..len]),
            Err(error) if is_silence(&error) => {}
            Err(error) => return Err(error),
        }
        Ok(())
    }

    /// Listens until a frame comes, for at most one cycle. The bytes can still be read.
    pub fn listen(&mut self) -> io::Result<Heard> {
        let (start, mut heard) = (Instant::now(), Vec::from(std::mem::take(&mut self.heard)));
        while start.elapsed() < CYCLE && heard.len() < 2 * crate::MAX_FRAME_LEN && !has_frame(&heard) {
            match self.read_some(&mut heard) {
                Err(error) if error.kind() == ErrorKind::UnexpectedEof => break,
                read => read?,
            }
        }
        let verdict = match heard[..] {
            [] => Heard::Nothing,
            _ if has_frame(&heard) => Heard::Frames,
            _ => Heard::Noise,
        };
        self.heard = heard.into();
        Ok(verdict)
    }

    /// Listens at each usual speed until a frame comes.
    pub fn find_rate(&mut self) -> io::Result<()> {
        let Some(present) = self.rate() else { return Ok(()) };
        for rate in [present].into_iter().chain(RATES.into_iter().filter(|rate| *rate != present)) {
            self.set_rate(rate).and_then(|()| self.discard_input())?;
            if self.listen()? == Heard::Frames {
                note(format_args!("the receiver talks at {rate} baud"));
                return Ok(());
            }
        }
        self.set_rate(present)?;
        Err(io::Error::other("no frame came at any baud rate from 4800 to 921600"))
    }
}

impl Read for Port {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        match &mut self.line {
            _ if !self.heard.is_empty() => self.heard.read(out),
            Line::Serial(serial) => serial.read(out),
            Line::Tcp(stream) => stream.read(out),
        }
    }
}

impl Write for Port {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match &mut self.line {
            Line::Serial(serial) => serial.write(bytes),
            Line::Tcp(stream) => stream.write(bytes),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        if let Line::Serial(serial) = &mut self.line { serial.flush() } else { Ok(()) }
    }
}
