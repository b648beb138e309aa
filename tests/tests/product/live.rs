//! The command line against a scripted receiver on a pseudo-terminal that is left in its default mode, and on loopback.
#![cfg(target_os = "linux")]

use std::fs::File;
use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpListener;
use std::process::{Child, Stdio};
use std::thread::sleep;
use std::time::Duration;

use rustix::fs::{Mode, OFlags};
use rustix::process::{Pid, Signal, kill_process};
use rustix::termios::{LocalModes, tcgetattr};
use rustix::{event, pty};

use crate::support::*;

const RATE: &str = "bace04000604c8000000cc000604";
const RATE_ACK: &str = "bace04000501060400000a040501";
const RATE_NACK: &str = "bace04000500060400000a040500";
const OTHER_ACK: &str = "bace04000501060100000a010501";

fn fix() -> Vec<u8> {
    sentence("$GPGGA,101530.00,4321.5000,N,01234.7500,E,1,10,1.4,87.0,M,,M,,")
}

fn start(args: &str) -> Child {
    command().args(args.split(' ')).stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

fn end(child: Child) -> Run {
    let output = child.wait_with_output().unwrap();
    Run { code: output.status.code().unwrap(), out: output.stdout, err: String::from_utf8(output.stderr).unwrap() }
}

fn first_line(pipe: &mut impl Read) -> String {
    BufReader::with_capacity(1, pipe).lines().next().unwrap().unwrap()
}

fn until(is_done: impl Fn() -> bool) {
    assert!(
        (0..3000).any(|_| is_done() || {
            sleep(Duration::from_millis(10));
            false
        }),
        "it never happened"
    );
}

/// The receiver's end of a line, and the host's, which is held open.
struct Receiver {
    line: File,
    port: File,
    path: String,
}

impl Receiver {
    fn new() -> Self {
        let line = pty::openpt(pty::OpenptFlags::RDWR | pty::OpenptFlags::NOCTTY | pty::OpenptFlags::CLOEXEC).unwrap();
        pty::grantpt(&line).and_then(|()| pty::unlockpt(&line)).unwrap();
        let path = pty::ptsname(&line, Vec::new()).unwrap().into_string().unwrap();
        let port = rustix::fs::open(&path, OFlags::RDWR | OFlags::NOCTTY | OFlags::CLOEXEC, Mode::empty()).unwrap();
        Self { line: line.into(), port: port.into(), path }
    }

    /// Starts a command with this port for `PORT`, and waits until it has set the port up.
    fn start(&self, args: &str) -> Child {
        let child = start(&args.replace("PORT", &self.path));
        until(|| !tcgetattr(&self.port).unwrap().local_modes.contains(LocalModes::ECHO));
        child
    }

    fn rate(&self) -> u32 {
        tcgetattr(&self.port).unwrap().output_speed()
    }

    fn has_input(&self, seconds: i64) -> bool {
        let timeout = event::Timespec { tv_sec: seconds, tv_nsec: 0 };
        event::poll(&mut [event::PollFd::new(&self.line, event::PollFlags::IN)], Some(&timeout)).unwrap() > 0
    }

    #[track_caller]
    fn expect(&self, command: &[u8]) {
        let mut got = vec![0; command.len()];
        assert!(self.has_input(30), "no command came");
        (&self.line).read_exact(&mut got).unwrap();
        assert_eq!(got.escape_ascii().to_string(), command.escape_ascii().to_string());
    }

    fn say(&self, bytes: &[u8]) {
        (&self.line).write_all(bytes).unwrap();
    }
}

#[test]
fn a_command_is_accepted_among_fixes_after_another_ones_reply_and_in_two_pieces() {
    let receiver = Receiver::new();
    let child = receiver.start("send PORT --baud 9600 --timeout 20 CFG-RATE interval=200");
    receiver.expect(&hex(RATE));
    receiver.say(&[fix(), hex(OTHER_ACK), b"\xD3\x03\xFF".into(), fix(), hex(&RATE_ACK[..12])].concat());
    sleep(Duration::from_millis(500));
    receiver.say(&[hex(&RATE_ACK[12..]), fix()].concat());
    let sent = end(child);
    assert!(sent.code == 0 && sent.err.contains("CFG-RATE was accepted"), "{}", sent.err);
    assert_holds(
        &parse_lines(&sent.out).into(),
        &serde_json::json!([{"type": "ACK-ACK", "offset": 2 * fix().len() + 17, "fields": {"message": "cfg_rate"}}]),
    );
    assert!(!receiver.has_input(0), "the receiver's output came back to it");
}

#[test]
fn a_refusal_a_silence_and_a_hang_up_each_fail() {
    for (answer, timeout, words) in [
        (Some(RATE_NACK), 20, "refused CFG-RATE"),
        (Some(OTHER_ACK), 1, "no answer to CFG-RATE in 1 s"),
        (None, 20, "hung up"),
    ] {
        let receiver = Receiver::new();
        let child = receiver.start(&format!("send PORT --timeout {timeout} CFG-RATE interval=200"));
        receiver.expect(&hex(RATE));
        sleep(Duration::from_millis(200));
        receiver.say(&[fix(), hex(answer.unwrap_or_default())].concat());
        let _held = answer.is_some().then_some(receiver);
        let sent = end(child);
        assert!(sent.code == 1 && sent.err.contains(words), "{}", sent.err);
    }
}

#[test]
fn a_file_is_checked_first_follows_the_speed_and_stops_at_a_refusal() {
    let (receiver, file) = (Receiver::new(), tempfile::NamedTempFile::new().unwrap());
    let args = format!("send {} --baud 9600 --timeout 20 --file {}", receiver.path, file.path().display());
    std::fs::write(&file, "CFG-RATE interval=200\rPCAS02 interval=7\n").unwrap();
    let refused = end(start(&args));
    assert!(
        refused.code == 1 && refused.err.contains("line 2: PCAS02: interval") && !receiver.has_input(0),
        "{}",
        refused.err
    );

    std::fs::write(&file, "# Faster\r\nPCAS01 baud_rate=115200\r\n\r\nCFG-RATE interval=200\r\nPCAS00\r\n").unwrap();
    let child = receiver.start(&args);
    receiver.expect(&sentence("$PCAS01,5"));
    until(|| receiver.rate() == 115_200);
    receiver.say(&fix());
    receiver.expect(&hex(RATE));
    receiver.say(&hex(RATE_NACK));
    let sent = end(child);
    assert!(
        sent.err.contains("PCAS01 was sent") && sent.err.contains("line 4: the receiver refused CFG-RATE"),
        "{}",
        sent.err
    );
    assert!(sent.code == 1 && !receiver.has_input(0));
}

#[test]
fn build_writes_exact_bytes_to_a_port_and_hex_to_its_own_terminal() {
    let receiver = Receiver::new();
    let port = || receiver.port.try_clone().unwrap();
    for (words, bytes) in
        [(["CFG-RATE", "interval=200"], hex(RATE)), (["PCAS02", "interval=200"], sentence("$PCAS02,200"))]
    {
        assert!(command().arg("build").args(words).stdin(Stdio::null()).stdout(port()).status().unwrap().success());
        receiver.expect(&bytes);
    }
    command().args(["build", "CFG-RATE", "interval=200"]).stdin(port()).stdout(port()).stderr(port()).status().unwrap();
    receiver.expect(&run("build CFG-RATE interval=200 --hex", b"").out[..12]);
}

#[test]
fn a_port_is_read_raw_with_no_lock_and_a_silence_settles_it() {
    let receiver = Receiver::new();
    let mut child = receiver.start("decode PORT --type CFG-RATE --format text");
    // The interval's first byte is a carriage return, which a terminal would turn into a line feed.
    receiver.say(&[b"\xD3\x03\xFF".to_vec(), hex("bace040006040d01000011010604")].concat());
    assert!(first_line(child.stdout.as_mut().unwrap()).ends_with("CFG-RATE interval=269"));
    assert!(!receiver.has_input(0), "the receiver's output came back to it");
    assert_eq!(end(start(&format!("send {} PCAS02 interval=200", receiver.path))).code, 0);
    receiver.expect(&sentence("$PCAS02,200"));
    drop(receiver);
    assert_eq!(end(child).code, 0);
}

#[test]
fn ctrl_c_on_a_pipe_is_passed_on_unless_it_is_ignored() {
    use std::os::unix::process::ExitStatusExt;

    for (setup, signal) in [(":", Some(2)), ("trap '' INT", None)] {
        let mut shell = std::process::Command::new("env");
        shell
            .args(["--default-signal=INT", "sh", "-c", &format!("{setup}; exec \"$0\" decode")])
            .arg(command().get_program());
        let mut child = shell.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let (mut input, mut output) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
        input.write_all(&fix()).unwrap();
        assert!(first_line(&mut output).contains("GGA"));
        kill_process(Pid::from_child(&child), Signal::INT).unwrap();
        drop(input);
        assert_eq!(child.wait().unwrap().signal(), signal, "{setup}");
    }
}

#[test]
fn noise_gets_a_hint_at_once_and_ctrl_c_gives_the_table() {
    let receiver = Receiver::new();
    let mut child = receiver.start("stats PORT --baud 9600");
    receiver.say(&[0xF8; 100]);
    assert!(first_line(child.stderr.as_mut().unwrap()).contains("wrong baud rate"));
    kill_process(Pid::from_child(&child), Signal::INT).unwrap();
    let table = end(child);
    assert!(
        table.code == 0 && table.text().lines().last().unwrap().split_whitespace().eq(["noise", "1", "100"]),
        "{}",
        table.text()
    );
}

#[test]
fn the_speed_is_found() {
    let receiver = Receiver::new();
    let child = receiver.start("send PORT --baud auto PCAS02 interval=200");
    until(|| {
        receiver.say(&if receiver.rate() == 115_200 { fix() } else { vec![0xF8; 500] });
        receiver.has_input(0)
    });
    assert!(end(child).err.contains("talks at 115200 baud"));
    receiver.expect(&sentence("$PCAS02,200"));
}

#[test]
fn tcp_is_read_and_takes_commands() {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let address = listener.local_addr().unwrap();
    let child = start(&format!("send tcp://{address} --timeout 20 --format text CFG-RATE-POLL"));
    let (mut socket, mut poll) = (listener.accept().unwrap().0, [0; 10]);
    socket.read_exact(&mut poll).unwrap();
    socket.write_all(&[fix(), hex(RATE), hex(RATE_ACK)].concat()).unwrap();
    let sent = end(child);
    assert!(
        sent.code == 0 && sent.text().contains("CFG-RATE interval=200") && sent.text().lines().count() == 2,
        "{}",
        sent.text()
    );

    let child = start(&format!("fixes tcp://{address}"));
    listener.accept().unwrap().0.write_all(&fix()).unwrap();
    assert_eq!(parse_lines(&end(child).out)[0]["altitude"], 87.0);
}
