//! The command line's contract.

use std::io::{BufRead, BufReader, Read, Write};
use std::process::Stdio;

use crate::support::*;

const GGA: &[u8] = b"$GNGGA,071556.000,3149.29103,N,11706.92916,E,1,21,0.7,75.7,M,-5.0,M,,*69\r\n";
const RATE: &str = r#"{"protocol":"casic","type":"CFG-RATE","fields":{"interval":500}}"#;

fn mixed() -> Vec<u8> {
    [GGA, &sentence("$PGRMT,1"), &sentence("$GPHDT,x"), b"$OK*05\r\n", &hex("bace04000604f4010000f8010604")].concat()
}

#[test]
fn decode_writes_the_four_kinds_of_record() {
    let decoded = run("decode -", &mixed());
    let expected = [
        r#"{"offset":0,"len":74,"kind":"message","protocol":"nmea","type":"GGA","talker":"GN","fields":{"time":"07:15:56.000","latitude":31.821517166666666,"longitude":117.115486,"quality":"autonomous","satellites_used":21,"hdop":0.7,"altitude":75.7,"geoid_separation":-5.0,"correction_age":null,"station_id":null}}"#,
        r#"{"offset":74,"len":13,"kind":"unknown","protocol":"nmea","type":"PGRMT","raw":"245047524d542c312a34310d0a"}"#,
        r#"{"offset":87,"len":13,"kind":"invalid","protocol":"nmea","type":"HDT","error":{"code":"syntax","field":"heading"},"partial":{"heading":null},"raw":"2447504844542c782a31420d0a"}"#,
        r#"{"offset":100,"len":8,"kind":"skipped","reason":"checksum","raw":"244f4b2a30350d0a"}"#,
    ];
    assert_eq!(
        (decoded.code, &*decoded.err, decoded.text().lines().take(4).collect::<Vec<_>>()),
        (0, "", expected.into())
    );
    assert_eq!(run("encode", &decoded.out).out, mixed());
}

#[test]
fn strict_fails_on_noise_and_says_where() {
    let strict = run("decode --strict", &mixed());
    assert_eq!((strict.code, strict.text().lines().count()), (1, 5));
    assert!(strict.err.contains("byte 87: HDT: heading"), "{}", strict.err);
    assert_eq!(run("decode --strict", &[GGA, &sentence("$PGRMT,1")].concat()).code, 0);
}

#[test]
fn filters_and_the_text_format() {
    assert_eq!(
        run("decode --protocol casic --format text", &mixed()).text(),
        "     108 casic   CFG-RATE interval=500\n"
    );
    assert_eq!(run("decode --type gga,PGRMT", &mixed()).text().lines().count(), 2);
    assert!(run("decode --type GGAA", &mixed()).err.contains("did you mean `GGA`"));
    assert!(run("decode --format text", b"\x1b[2J").text().contains(r"\x1b[2J"));
}

#[test]
fn stats_counts_by_message_and_by_cause() {
    let table: Vec<String> = run("stats", &mixed())
        .text()
        .lines()
        .map(|line| line.split_whitespace().collect::<Vec<_>>().join(" "))
        .collect();
    let expected = "count bytes|Messages 2 88|casic CFG-RATE 1 14|nmea GGA 1 74|Unknown frames 1 13|nmea PGRMT 1 13|Invalid frames 1 13|nmea HDT heading: syntax 1 13|Skipped 1 8|checksum 1 8";
    assert_eq!(table.join("|"), expected);
}

#[test]
fn a_bad_record_names_its_line_and_field_and_keeps_those_before() {
    for (record, words) in [
        (RATE.replace("interval", "intervall"), "unknown field `intervall`; did you mean `interval`?"),
        (RATE.replace("CFG-RATE", "CFG-RAET"), "did you mean `CFG-RATE`?"),
        (RATE.replace("casic", "nmea"), "did you mean protocol `casic`?"),
        (RATE.replace("fields", "feilds"), "did you mean `fields`?"),
        (RATE.replace("500", "70000"), "field `interval`: the value does not fit"),
        (RATE.replace("500", "0.5"), "field `interval`: expected an integer"),
        (RATE.replace("500", "0"), "interval: not allowed by the manual; allowed: 1 to 65535 ms"),
        (RATE.replace(r#""interval":500"#, ""), "missing field `interval`"),
        (RATE.replace("}}", "}"), "EOF"),
        (r#"{"kind":"skipped","raw":"0g"}"#.into(), "field `raw`"),
        (format!("[{RATE}]"), "not a list"),
        ("$GPGGA".into(), "use `decode`"),
        (format!("{{\"a\":{}", "[".repeat(100_000)), "nests more than 16 deep"),
        (format!("{{\"a\":\"{}", "x".repeat(2 << 20)), "over 1 MiB"),
    ] {
        let refused = run("encode --hex", format!("{RATE}\n\n{record}\n").as_bytes());
        assert_eq!((refused.code, refused.text()), (1, "BA CE 04 00 06 04 F4 01 00 00 F8 01 06 04\n"));
        assert!(refused.err.contains("line 3: ") && refused.err.contains(words), "{}", refused.err);
    }
}

#[test]
fn build_takes_fields_and_lists_them_on_an_error() {
    assert_eq!(run("build PCAS02 interval=1000", b"").out, b"$PCAS02,1000*2E\r\n");
    assert_eq!(run("build pcas04 systems=gps,beidou", b"").out, b"$PCAS04,3*1A\r\n");
    assert_eq!(run("build CFGMSG output.class=nmea output.id=gll rate=1", b"").out, sentence("$CFGMSG,0,1,1"));
    assert_eq!(run("build CFGROTAT angles.y=1.5", b"").out, sentence("$CFGROTAT,,150,,"));
    assert_eq!(run("build PCAS02 interval=50 --unchecked", b"").out, sentence("$PCAS02,50"));
    for args in ["build PCAS02", "build PCAS02 interval=50", "build PCAS02 rate=200", "build PCAS02 200"] {
        let refused = run(args, b"");
        assert!(
            refused.code == 1
                && refused.out.is_empty()
                && refused.err.contains("interval: 100, 200, 250, 500, 1000 (ms)"),
            "{}",
            refused.err
        );
    }
}

#[test]
fn the_build_examples_of_the_manual_and_the_help_run() {
    let manual = std::fs::read_to_string(gnss_codec_tests::in_repository("docs/cli.md")).unwrap();
    for text in [manual, run("build --help", b"").text().into()] {
        let lines = text
            .lines()
            .filter_map(|line| line.trim().strip_prefix("gnss-codec "))
            .filter(|line| line.starts_with("build "));
        let runs: Vec<Run> = lines.map(|line| run(line.split(" >").next().unwrap(), b"")).collect();
        assert!(runs.len() >= 3);
        runs.iter().for_each(|run| assert!(run.code == 0 && !run.out.is_empty(), "{}", run.err));
    }
}

#[test]
fn schema_and_vectors_take_filters() {
    assert_eq!(parse_lines(&run("schema GGA", b"").out)[0]["messages"].as_array().unwrap().len(), 1);
    assert!(run("schema NAVPV", b"").err.contains("did you mean `NAV-PV`"));
    let folder = tempfile::tempdir().unwrap();
    assert!(
        command()
            .args(["vectors", "--protocol", "nmea", "--type", "HDT", "--out"])
            .arg(folder.path())
            .output()
            .unwrap()
            .status
            .success()
    );
    assert_eq!(std::fs::read_dir(folder.path().join("nmea")).unwrap().count(), 1);
}

#[test]
fn every_help_has_an_example() {
    for name in ["", "decode ", "encode ", "build ", "stats ", "schema ", "vectors "] {
        let help = run(&format!("{name}--help"), b"");
        assert!(help.text().split_once("\nExample").unwrap().1.contains(&format!("gnss-codec {name}")), "{name}");
    }
}

#[test]
fn output_is_prompt_and_a_closed_pipe_ends_it_quietly() {
    for (args, input) in [(&["decode"][..], GGA), (&["encode", "--hex"], RATE.as_bytes())] {
        let mut child =
            command().args(args).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        let mut stdin = child.stdin.take().unwrap();
        stdin.write_all(input).unwrap();
        // This returns only if the record is written while the input is still open.
        assert!(BufReader::new(child.stdout.take().unwrap()).read_line(&mut String::new()).unwrap() > 0);
        while stdin.write_all(input).is_ok() {}
        let output = child.wait_with_output().unwrap();
        assert_eq!((output.status.code(), &output.stderr[..]), (Some(0), &b""[..]));
    }
}

#[cfg(unix)]
#[test]
fn a_serial_device_is_read_raw() {
    use serialport::SerialPort;
    let (mut device, port) = serialport::TTYPort::pair().unwrap();
    let mut child =
        command().args(["decode", "--baud", "9600", &port.name().unwrap()]).stdout(Stdio::piped()).spawn().unwrap();
    let (mut lines, mut line) = (BufReader::new(child.stdout.take().unwrap()), String::new());
    // CR, LF and XOFF must pass as they are.
    let frame = hex("bace040006040d0a1300110a1904");
    device.write_all(&frame).unwrap();
    lines.read_line(&mut line).unwrap();
    child.kill().and_then(|()| child.wait()).unwrap();
    assert!(line.contains(r#""interval":2573"#), "{line}");
}

#[cfg(unix)]
#[test]
fn a_long_file_shows_progress_on_a_terminal() {
    use serialport::SerialPort;
    let (mut screen, terminal) = serialport::TTYPort::pair().unwrap();
    let log = tempfile::NamedTempFile::new().unwrap();
    log.as_file().set_len(9 << 20).unwrap();
    let stderr = std::fs::File::options().write(true).open(terminal.name().unwrap()).unwrap();
    let mut child = command().arg("stats").arg(log.path()).env("TERM", "xterm").stderr(stderr).spawn().unwrap();
    let mut shown = Vec::new();
    // A slow run draws more than a terminal holds unread.
    while child.try_wait().unwrap().is_none() {
        screen.read_to_end(&mut shown).ok();
    }
    screen.read_to_end(&mut shown).ok();
    assert!(child.wait().unwrap().success());
    assert!(String::from_utf8_lossy(&shown).contains("/9.00 MiB"));
}
