//! Helpers for the tests.

use std::cell::Cell;
use std::io::Write;
use std::process::{Command, Stdio};
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::time::Duration;

use gnss_codec::{Message, events, json};
use serde_json::Value;

/// How long a test may go on after it last started the command. No test needs nearly as long on a busy machine.
const DEADLINE: Duration = Duration::from_secs(300);

/// Ends the test run if this test outlasts the deadline, since a wait for a pipe or a socket has no limit of its own.
fn start_deadline() {
    thread_local!(static ALIVE: Cell<Option<Sender<()>>> = const { Cell::new(None) });
    let (alive, watched) = mpsc::channel();
    // The end of the test's thread drops the sender, and so does its next command.
    ALIVE.set(Some(alive));
    let test = std::thread::current();
    std::thread::spawn(move || {
        if watched.recv_timeout(DEADLINE) == Err(RecvTimeoutError::Timeout) {
            // `eprintln!` would go to the test's captured output, which is never shown.
            let _ = writeln!(std::io::stderr(), "{} has waited for too long", test.name().unwrap_or("a test"));
            std::process::exit(101);
        }
    });
}

/// The command under test. From this call on, the test has a deadline.
pub fn command() -> Command {
    start_deadline();
    Command::new(env!("CARGO_BIN_EXE_command"))
}

pub struct Run {
    pub code: i32,
    pub out: Vec<u8>,
    pub err: String,
}

impl Run {
    pub fn text(&self) -> &str {
        str::from_utf8(&self.out).unwrap()
    }
}

pub fn run(args: &str, input: &[u8]) -> Run {
    let mut child = command()
        .args(args.split(' '))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let mut stdin = child.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        // A refusal closes the pipe early.
        scope.spawn(move || stdin.write_all(input).ok());
        child.wait_with_output().unwrap()
    });
    Run { code: output.status.code().unwrap(), out: output.stdout, err: String::from_utf8(output.stderr).unwrap() }
}

pub fn parse_lines(lines: &[u8]) -> Vec<Value> {
    serde_json::Deserializer::from_slice(lines).into_iter().map(Result::unwrap).collect()
}

pub fn read_lines(path: std::path::PathBuf) -> Vec<Value> {
    parse_lines(&std::fs::read(path).unwrap())
}

/// The records of some bytes, which must encode to those bytes.
pub fn records(bytes: &[u8]) -> Vec<Value> {
    let mut lines = Vec::new();
    events(bytes).for_each(|event| json::write_event::<Message>(&event, &mut lines));
    let again: Vec<u8> = json::Frames::<_, Message>::new(&lines[..]).flat_map(Result::unwrap).collect();
    assert!(again == bytes, "{} came back as {}", bytes.escape_ascii(), again.escape_ascii());
    parse_lines(&lines)
}

pub fn record(bytes: &[u8]) -> Value {
    let [record] = records(bytes).try_into().unwrap_or_else(|records| panic!("{records:?}"));
    record
}

pub fn hex(text: &str) -> Vec<u8> {
    (0..text.len()).step_by(2).map(|at| u8::from_str_radix(&text[at..at + 2], 16).unwrap()).collect()
}

/// A sentence with its checksum and line ending.
pub fn sentence(body: &str) -> Vec<u8> {
    format!("{body}*{:02X}\r\n", body.bytes().skip(1).fold(0, |sum, byte| sum ^ byte)).into_bytes()
}

/// An RTCM frame around a payload.
pub fn rtcm_frame(payload: &[u8]) -> Vec<u8> {
    let mut frame = [&[0xD3, 0, 0], payload, &[0; 3]].concat();
    gnss_codec::checksum::repair(&mut frame);
    frame
}

/// Whether `found` has all that `expected` has. Numbers may differ by `tolerance` of their size.
pub fn holds(found: &Value, expected: &Value, tolerance: f64) -> bool {
    match (found, expected) {
        (Value::Number(a), Value::Number(b)) => {
            a.as_f64().zip(b.as_f64()).is_some_and(|(a, b)| (a - b).abs() <= tolerance * b.abs())
        }
        (Value::Array(a), Value::Array(b)) => {
            a.len() == b.len() && a.iter().zip(b).all(|(a, b)| holds(a, b, tolerance))
        }
        (Value::Object(a), Value::Object(b)) => {
            b.iter().all(|(key, b)| a.get(key).is_some_and(|a| holds(a, b, tolerance)))
        }
        _ => found == expected,
    }
}

#[track_caller]
pub fn assert_holds(found: &Value, expected: &Value) {
    assert!(holds(found, expected, 1e-11), "\n   found {found}\nexpected {expected}");
}

/// Compares a committed file with what it should hold. `UPDATE=1` rewrites it instead.
pub fn assert_current(path: &str, content: &[u8]) {
    let file = gnss_codec_tests::in_repository(path);
    if std::env::var_os("UPDATE").is_some() {
        std::fs::write(&file, content).unwrap();
    }
    assert!(
        std::fs::read(file).unwrap() == content,
        "{path} is out of date: run the test with UPDATE=1 and read the diff"
    );
}
