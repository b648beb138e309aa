//! Terminals on Unix. Nothing here locks a port, so one command can read it while another writes.

use std::fs::File;
use std::io::{self, ErrorKind, IsTerminal, Read, Write};
use std::os::fd::{AsFd, BorrowedFd};
use std::os::unix::fs::FileTypeExt;
use std::path::Path;

use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::fs::{Mode, OFlags};
use rustix::io::Errno;
use rustix::termios::{self, ControlModes, InputModes, OptionalActions, QueueSelector, Termios};

use super::SILENCE;

/// Whether a terminal is the one that the user sits at.
fn is_own(terminal: BorrowedFd<'_>) -> bool {
    let device = |fd: BorrowedFd<'_>| rustix::fs::fstat(fd).ok().map(|stat| stat.st_rdev);
    let is_same = |other: BorrowedFd<'_>| device(other) == device(terminal);
    termios::tcgetsid(terminal).is_ok() || is_same(io::stdin().as_fd()) && is_same(io::stderr().as_fd())
}

pub fn output_is_own_terminal() -> bool {
    io::stdout().is_terminal() && is_own(io::stdout().as_fd())
}

/// Turns off all that a terminal does to its bytes, and gives its settings as they were.
fn make_raw(port: BorrowedFd<'_>) -> io::Result<Termios> {
    let before = termios::tcgetattr(port)?;
    let mut raw = before.clone();
    raw.make_raw();
    raw.input_modes -= InputModes::IXOFF;
    raw.control_modes |= ControlModes::CLOCAL | ControlModes::CREAD;
    termios::tcsetattr(port, OptionalActions::Now, &raw)?;
    Ok(before)
}

/// Makes standard input raw if it is a port.
pub fn prepare_input() -> io::Result<()> {
    let input = io::stdin();
    if input.is_terminal() && !is_own(input.as_fd()) { make_raw(input.as_fd()).map(drop) } else { Ok(()) }
}

/// Keeps standard output raw for as long as it lives, if that is a port.
pub struct ExactOutput(Option<Termios>);

impl ExactOutput {
    pub fn new() -> io::Result<Self> {
        let is_port = io::stdout().is_terminal() && !output_is_own_terminal();
        is_port.then(|| make_raw(io::stdout().as_fd())).transpose().map(Self)
    }
}

impl Drop for ExactOutput {
    fn drop(&mut self) {
        // A port that has gone needs no settings.
        self.0.iter().for_each(|before| _ = termios::tcsetattr(io::stdout(), OptionalActions::Drain, before));
    }
}

/// An open serial port. It stays raw afterwards, so that it does not echo a receiver's output back.
pub struct Serial(File);

impl Serial {
    /// Gives `None` for a path that is no serial port.
    pub fn open(path: &Path, writes: bool) -> io::Result<Option<Self>> {
        if !path.metadata()?.file_type().is_char_device() {
            return Ok(None);
        }
        // Without `NONBLOCK`, opening waits for a carrier that no receiver signals.
        let flags =
            OFlags::NOCTTY | OFlags::NONBLOCK | OFlags::CLOEXEC | if writes { OFlags::RDWR } else { OFlags::RDONLY };
        let port = File::from(rustix::fs::open(path, flags, Mode::empty())?);
        if !port.is_terminal() || termios::tcgetsid(&port).is_ok() {
            return Ok(None);
        }
        make_raw(port.as_fd()).map(|_| Some(Self(port)))
    }

    pub fn rate(&self) -> io::Result<u32> {
        Ok(termios::tcgetattr(&self.0)?.output_speed())
    }

    /// Sets the speed with one stop bit and no flow control, once all that was written has gone out.
    pub fn set_rate(&mut self, baud: u32) -> io::Result<()> {
        let mut settings = termios::tcgetattr(&self.0)?;
        settings.set_speed(baud)?;
        settings.control_modes -= ControlModes::CSTOPB | ControlModes::CRTSCTS;
        Ok(termios::tcsetattr(&self.0, OptionalActions::Drain, &settings)?)
    }

    pub fn discard_input(&mut self) -> io::Result<()> {
        Ok(termios::tcflush(&self.0, QueueSelector::IFlush)?)
    }

    fn wait(&self, until: PollFlags, silences: u32) -> io::Result<()> {
        let timeout = Timespec::try_from(SILENCE * silences).map_err(io::Error::other)?;
        match poll(&mut [PollFd::new(&self.0, until)], Some(&timeout))? {
            0 => Err(ErrorKind::TimedOut.into()),
            _ => Ok(()),
        }
    }
}

impl Read for Serial {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        self.wait(PollFlags::IN, 1)?;
        self.0.read(out).or_else(|error| match Errno::from_io_error(&error) {
            // The device has gone.
            Some(Errno::IO) => Ok(0),
            // Another reader took the bytes.
            Some(Errno::AGAIN) => Err(ErrorKind::Interrupted.into()),
            _ => Err(error),
        })
    }
}

impl Write for Serial {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.wait(PollFlags::OUT, 25).and_then(|()| self.0.write(bytes))
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(termios::tcdrain(&self.0)?)
    }
}
