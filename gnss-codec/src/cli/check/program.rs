//! Another program, asked one line of JSON at a time.

use std::ffi::OsString;
use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::time::Duration;

use serde_json::Value;

use crate::inspect::printable;
use crate::prelude::*;

/// The longest reply, in bytes.
const MAX_REPLY: u64 = 4 << 20;

/// What Python and C print for the numbers that JSON lacks, and how a record writes those.
const ODD_NUMBERS: [(&str, &str); 7] = [
    ("NaN", "NaN"),
    ("nan", "NaN"),
    ("-nan", "NaN"),
    ("Infinity", "Infinity"),
    ("inf", "Infinity"),
    ("-Infinity", "-Infinity"),
    ("-inf", "-Infinity"),
];

/// The line with quotes around each such number that is not in a string.
fn with_numbers_quoted(line: &[u8]) -> Vec<u8> {
    let (mut out, mut rest, mut is_in_string) = (Vec::with_capacity(line.len()), line, false);
    while let Some(&byte) = rest.first() {
        let odd = ODD_NUMBERS.iter().find(|(bare, _)| !is_in_string && rest.starts_with(bare.as_bytes()));
        let len = match odd {
            Some((bare, _)) => bare.len(),
            None if is_in_string && byte == b'\\' => rest.len().min(2),
            None => 1,
        };
        match odd {
            Some((_, word)) => out.extend(format!("\"{word}\"").bytes()),
            None => out.extend(&rest[..len]),
        }
        is_in_string ^= byte == b'"';
        rest = &rest[len..];
    }
    out
}

/// A running program. Threads hold its pipes, so that neither can block us past the time-out.
pub struct Program {
    child: Child,
    requests: Sender<String>,
    replies: Receiver<Vec<u8>>,
    timeout: Duration,
}

impl Program {
    pub fn start(words: &[OsString], timeout: Duration) -> Result<Self, String> {
        let (name, arguments) = words.split_first().ok_or("name a program after `--`")?;
        let child = Command::new(name).args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn();
        let mut child = child.map_err(|error| format!("cannot start `{}`: {error}", name.to_string_lossy()))?;
        let (mut input, output) = child.stdin.take().zip(child.stdout.take()).ok_or("the program has no pipes")?;
        let ((requests, pending), (answered, replies)) = (mpsc::channel::<String>(), mpsc::sync_channel(1));
        std::thread::spawn(move || pending.iter().try_for_each(|line| input.write_all(line.as_bytes())));
        std::thread::spawn(move || {
            let (mut output, mut line) = (BufReader::new(output), Vec::new());
            while output.by_ref().take(MAX_REPLY).read_until(b'\n', &mut line).is_ok_and(|len| len > 0)
                && answered.send(std::mem::take(&mut line)).is_ok()
            {}
        });
        Ok(Self { child, requests, replies, timeout })
    }

    /// How the program has ended, if it does within a second.
    fn wait(&mut self) -> Option<ExitStatus> {
        (0..100).find_map(|_| {
            std::thread::sleep(Duration::from_millis(10));
            self.child.try_wait().ok().flatten()
        })
    }

    /// Closes the program's input, and gives it time to write what it keeps, such as its coverage.
    pub fn finish(mut self) {
        self.requests = mpsc::channel().0;
        self.wait();
    }

    /// The reply to a request, or what went wrong with the program, in words.
    pub fn ask(&mut self, request: &Value) -> Result<Value, String> {
        // A program that has gone shows as the end of its replies.
        let _ = self.requests.send(format!("{request}\n"));
        let line = self.replies.recv_timeout(self.timeout).map_err(|error| match error {
            RecvTimeoutError::Timeout => {
                format!("the program gave no reply in {} s; it must flush each line", self.timeout.as_secs_f64())
            }
            // Its output closes a moment before it ends.
            RecvTimeoutError::Disconnected => self
                .wait()
                .map_or("the program closed its output".into(), |status| format!("the program ended ({status})")),
        })?;
        serde_json::from_slice(&with_numbers_quoted(&line)).ok().filter(Value::is_object).ok_or_else(|| {
            format!(
                "the reply is no JSON object on one line: `{}`",
                printable(String::from_utf8_lossy(&line).trim_end(), 120)
            )
        })
    }
}

impl Drop for Program {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}
