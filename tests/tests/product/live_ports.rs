//! The command line against a scripted receiver on a pseudo-terminal, and on loopback.
#![cfg(target_os = "linux")]

use std::io::{Read, Write};
use std::net::TcpListener;
use std::process::Stdio;
use std::thread::sleep;
use std::time::Duration;

use rustix::process::{Pid, Signal, kill_process};

use crate::support::*;
use crate::terminal::*;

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
    let unplugged = end(child);
    assert!(unplugged.code == 0 && unplugged.err.contains("was unplugged or hung up"), "{}", unplugged.err);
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

/// Has the receiver send fixes until the command has read them, and then signals it twice, as `timeout` does.
fn terminated(args: &str) -> Run {
    let receiver = Receiver::new();
    let child = receiver.start(args);
    receiver.say(&fix());
    until(|| rustix::io::ioctl_fionread(&receiver.port) == Ok(0));
    sleep(Duration::from_millis(500));
    (0..2).for_each(|_| kill_process(Pid::from_child(&child), Signal::TERM).unwrap());
    end(child)
}

#[test]
fn sigterm_closes_a_track_and_writes_a_report() {
    let track = terminated("fixes PORT --format gpx");
    assert!(track.text().contains("<trkpt") && track.text().ends_with("</gpx>\n"), "{}", track.text());

    let folder = tempfile::tempdir().unwrap();
    let page = folder.path().join("page.html");
    assert_eq!(terminated(&format!("report PORT --out {}", page.display())).code, 0);
    assert!(std::fs::read_to_string(page).unwrap().ends_with("</html>"));
    assert_eq!(folder.path().read_dir().unwrap().count(), 1);
}

#[test]
fn a_report_that_cannot_be_written_is_refused_before_the_recording() {
    let receiver = Receiver::new();
    let refused = end(start(&format!("report {} --out /no/such/folder/page.html", receiver.path)));
    assert!(refused.code == 1 && refused.err.contains("cannot write /no/such/folder"), "{}", refused.err);
}

#[test]
fn a_failed_write_leaves_the_older_page() {
    let folder = tempfile::tempdir().unwrap();
    let page = folder.path().join("page.html");
    std::fs::write(&page, "older").unwrap();
    // No file may be larger than one block.
    let script = r#"trap '' XFSZ; ulimit -f 1; exec "$0" report "$1" --out "$2""#;
    let mut shell = std::process::Command::new("sh");
    shell.args(["-c", script]).arg(command().get_program());
    let output = shell.arg(gnss_codec_tests::in_repository("tests/samples/drive.log")).arg(&page).output().unwrap();
    assert_eq!((output.status.code(), std::fs::read_to_string(&page).unwrap().as_str()), (Some(1), "older"));
    assert_eq!(folder.path().read_dir().unwrap().count(), 1);
}

#[test]
fn a_recording_whose_folder_has_gone_is_saved_elsewhere() {
    let (receiver, folder, spare) = (Receiver::new(), tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
    let mut report = signalled_command();
    report.args(["report", &receiver.path, "--out"]).arg(folder.path().join("page.html")).env("TMPDIR", spare.path());
    let child = report.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    receiver.wait_until_raw();
    drop((folder, receiver));
    let failed = end(child);
    let saved = spare.path().read_dir().unwrap().next().unwrap().unwrap().path();
    assert!(failed.code == 1 && failed.err.contains(saved.to_str().unwrap()), "{}", failed.err);
}
