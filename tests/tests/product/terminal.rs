//! A scripted receiver on a pseudo-terminal that is left in its default mode.
#![cfg(target_os = "linux")]

use std::fs::File;
use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, Command, Stdio};
use std::thread::sleep;
use std::time::Duration;

use rustix::fs::{Mode, OFlags};
use rustix::termios::{LocalModes, tcgetattr};
use rustix::{event, pty};

use crate::support::*;

pub const RATE: &str = "bace04000604c8000000cc000604";
pub const RATE_ACK: &str = "bace04000501060400000a040501";
pub const RATE_NACK: &str = "bace04000500060400000a040500";
pub const OTHER_ACK: &str = "bace04000501060100000a010501";

pub fn fix() -> Vec<u8> {
    sentence("$GPGGA,101530.00,4321.5000,N,01234.7500,E,1,10,1.4,87.0,M,,M,,")
}

/// The command with the default handling of signals, which a background job does not pass on.
pub fn signalled_command() -> Command {
    let mut env = Command::new("env");
    env.arg("--default-signal").arg(command().get_program());
    env
}

pub fn start(args: &str) -> Child {
    signalled_command()
        .args(args.split(' '))
        .stdin(Stdio::null())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap()
}

pub fn end(child: Child) -> Run {
    let output = child.wait_with_output().unwrap();
    Run { code: output.status.code().unwrap(), out: output.stdout, err: String::from_utf8(output.stderr).unwrap() }
}

pub fn first_line(pipe: &mut impl Read) -> String {
    BufReader::with_capacity(1, pipe).lines().next().unwrap().unwrap()
}

pub fn until(is_done: impl Fn() -> bool) {
    assert!(
        (0..3000).any(|_| is_done() || {
            sleep(Duration::from_millis(10));
            false
        }),
        "it never happened"
    );
}

/// The receiver's end of a line, and the host's, which is held open.
pub struct Receiver {
    line: File,
    pub port: File,
    pub path: String,
}

impl Receiver {
    pub fn new() -> Self {
        let line = pty::openpt(pty::OpenptFlags::RDWR | pty::OpenptFlags::NOCTTY | pty::OpenptFlags::CLOEXEC).unwrap();
        pty::grantpt(&line).and_then(|()| pty::unlockpt(&line)).unwrap();
        let path = pty::ptsname(&line, Vec::new()).unwrap().into_string().unwrap();
        let port = rustix::fs::open(&path, OFlags::RDWR | OFlags::NOCTTY | OFlags::CLOEXEC, Mode::empty()).unwrap();
        Self { line: line.into(), port: port.into(), path }
    }

    /// Starts a command with this port for `PORT`, and waits until it has set the port up.
    pub fn start(&self, args: &str) -> Child {
        let child = start(&args.replace("PORT", &self.path));
        self.wait_until_raw();
        child
    }

    pub fn wait_until_raw(&self) {
        until(|| !tcgetattr(&self.port).unwrap().local_modes.contains(LocalModes::ECHO));
    }

    /// Reads the next frame, with the speed that the port had when it came.
    pub fn next_frame(&self) -> (Vec<u8>, u32) {
        assert!(self.has_input(30), "no command came");
        let (rate, mut bytes) = (self.rate(), Vec::new());
        while gnss_codec::Frame::parse(&bytes).is_err() || bytes[0] == b'$' && !bytes.ends_with(b"\n") {
            let mut byte = [0];
            (&self.line).read_exact(&mut byte).unwrap();
            bytes.extend(byte);
        }
        (bytes, rate)
    }

    pub fn rate(&self) -> u32 {
        tcgetattr(&self.port).unwrap().output_speed()
    }

    pub fn has_input(&self, seconds: i64) -> bool {
        let timeout = event::Timespec { tv_sec: seconds, tv_nsec: 0 };
        event::poll(&mut [event::PollFd::new(&self.line, event::PollFlags::IN)], Some(&timeout)).unwrap() > 0
    }

    #[track_caller]
    pub fn expect(&self, command: &[u8]) {
        let mut got = vec![0; command.len()];
        assert!(self.has_input(30), "no command came");
        (&self.line).read_exact(&mut got).unwrap();
        assert_eq!(got.escape_ascii().to_string(), command.escape_ascii().to_string());
    }

    pub fn say(&self, bytes: &[u8]) {
        (&self.line).write_all(bytes).unwrap();
    }
}
