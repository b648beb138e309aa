//! Terminals on Unix. Nothing here locks a port, so one command can read it while another writes.

use std::fs::File;
use std::io::{self, ErrorKind, IsTerminal, Read, Write};
use std::os::fd::{AsFd, BorrowedFd};
use std::os::unix::fs::FileTypeExt;
use std::path::Path;
use std::time::{Duration, Instant};

use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::fs::{Mode, OFlags};
use rustix::io::Errno;
use rustix::termios::{self, ControlModes, InputModes, OptionalActions, QueueSelector, Termios};

use super::SILENCE;

/// The time between two tries of a port that cannot be polled. At 921,600 baud, 184 bytes come in it.
const PAUSE: Duration = Duration::from_millis(2);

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

    /// Waits until the port is ready, for at most `limit`, and then reads or writes it.
    fn when_ready(
        &self,
        ready: PollFlags,
        limit: Duration,
        mut transfer: impl FnMut(&File) -> io::Result<usize>,
    ) -> io::Result<usize> {
        let timeout = Timespec::try_from(limit).map_err(io::Error::other)?;
        let mut polled = [PollFd::new(&self.0, ready)];
        if poll(&mut polled, Some(&timeout))? == 0 {
            return Err(ErrorKind::TimedOut.into());
        }
        // The `poll` of macOS may refuse a terminal. Its `select` would take one, but that call is `unsafe`.
        if polled[0].revents().contains(PollFlags::NVAL) {
            return keep_trying(limit, || transfer(&self.0));
        }
        transfer(&self.0)
    }
}

/// Repeats a read or a write for as long as it would block, for at most `limit`.
fn keep_trying(limit: Duration, mut transfer: impl FnMut() -> io::Result<usize>) -> io::Result<usize> {
    let start = Instant::now();
    while start.elapsed() < limit {
        match transfer() {
            Err(error) if error.kind() == ErrorKind::WouldBlock => std::thread::sleep(PAUSE),
            result => return result,
        }
    }
    Err(ErrorKind::TimedOut.into())
}

impl Read for Serial {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        let result = self.when_ready(PollFlags::IN, SILENCE, |mut port| port.read(out));
        result.or_else(|error| match Errno::from_io_error(&error) {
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
        self.when_ready(PollFlags::OUT, SILENCE * 25, |mut port| port.write(bytes))
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(termios::tcdrain(&self.0)?)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_port_that_cannot_be_polled_is_tried_until_it_is_ready_or_fails() {
        let blocked = || Err(ErrorKind::WouldBlock.into());
        let mut results = [blocked(), blocked(), Ok(5), blocked(), Err(ErrorKind::BrokenPipe.into())].into_iter();
        let mut transfer = || keep_trying(Duration::from_secs(60), || results.next().unwrap());
        assert_eq!(transfer().unwrap(), 5);
        assert_eq!(transfer().unwrap_err().kind(), ErrorKind::BrokenPipe);
    }

    #[test]
    fn a_silent_port_that_cannot_be_polled_times_out_without_spinning() {
        let (start, mut tries) = (Instant::now(), 0);
        let result = keep_trying(PAUSE * 10, || {
            tries += 1;
            Err(ErrorKind::WouldBlock.into())
        });
        assert_eq!(result.unwrap_err().kind(), ErrorKind::TimedOut);
        assert!(start.elapsed() >= PAUSE * 10);
        assert!(tries <= 10, "{tries} tries");
    }
}
