//! A `main` of one line gives a user's protocol the whole command line.

use std::io::{Read, Write};
use std::net::TcpListener;
use std::process::Command;

include!("../src/skytraq/positions.rs");

const LOG: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../../shared/captures/other/skytraq-bin.log");
/// The query of the software's version.
const QUERY: &[u8] = b"\xA0\xA1\x00\x02\x02\x00\x02\r\n";

fn run(args: &[&str]) -> String {
    let output = Command::new(env!("CARGO_BIN_EXE_skytraq")).args(args).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn its_commands_are_built_and_sent() {
    let words = ["VERSION-QUERY", "--protocol", "skytraq", "software=0"];
    assert_eq!(run(&[&["build", "--hex"], &words[..]].concat()), "A0 A1 00 02 02 00 02 0D 0A\n");

    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let address = format!("tcp://{}", listener.local_addr().unwrap());
    let receiver = std::thread::spawn(move || {
        let (mut line, mut heard) = (listener.accept().unwrap().0, [0; QUERY.len()]);
        line.set_read_timeout(Some(std::time::Duration::from_secs(60))).unwrap();
        line.read_exact(&mut heard).unwrap();
        line.write_all(b"\xA0\xA1\x00\x05\x80\x00\x00\x01\x03\x82\r\n").unwrap();
        heard
    });
    let printed = run(&[&["send", &address, "--timeout", "60", "--format", "text"], &words[..]].concat());
    assert!(printed.ends_with("skytraq VERSION software=0 kernel=[0 1 3]\n"), "{printed}");
    assert_eq!(receiver.join().unwrap(), QUERY);
}

#[test]
#[ignore = "needs ../shared"]
fn its_log_passes_through_stats_fixes_and_report() {
    let counts = run(&["stats", LOG]);
    let row = counts.lines().find(|line| line.contains("NAV-STATE")).unwrap();
    assert_eq!(Vec::from_iter(row.split_whitespace()), ["skytraq", "NAV-STATE", "9", &(9 * 88).to_string()]);

    let table = run(&["fixes", LOG, "--format", "csv"]);
    let rows = Vec::from_iter(table.lines().skip(1).map(|line| Vec::from_iter(line.split(','))));
    assert_eq!(rows.len(), POSITIONS.len());
    for (row, [latitude, longitude, height]) in rows.iter().zip(POSITIONS) {
        for (column, expected, tolerance) in [(3, latitude, 2e-9), (4, longitude, 2e-9), (6, height, 2e-3)] {
            assert!((row[column].parse::<f64>().unwrap() - expected).abs() < tolerance, "{row:?}");
        }
    }

    let page = run(&["report", LOG, "--out", "-"]);
    assert!(page.contains("NAV-STATE") && page.contains("44.06"), "{page}");
}
