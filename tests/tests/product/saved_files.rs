//! Logs and records as people really save them.

use serde_json::Value;

use crate::support::*;

const LINES: [&str; 3] = ["$HEHDT,4.0,T*2B", "$GPTXT,01,01,02,MA=CASIC*27", "$CFG,MASK,BDS,22"];
const RATE: &str = "bace04000604f4010000f8010604";

fn messages(args: &str, log: &[u8]) -> Vec<Value> {
    parse_lines(&run(args, log).out).iter().filter_map(|record| record.get("fields").cloned()).collect()
}

fn log(before: &str, ending: &str) -> String {
    LINES.map(|line| format!("{before}{line}{ending}")).concat()
}

fn utf16(text: &str) -> [Vec<u8>; 2] {
    [u16::to_le_bytes, u16::to_be_bytes].map(|order| text.encode_utf16().flat_map(order).collect())
}

#[test]
fn a_log_gives_the_same_messages_however_it_was_saved() {
    let clean = messages("decode", log("", "\r\n").as_bytes());
    assert_eq!(clean.len(), 3);
    for saved in [
        log("", "\n").into_bytes(),
        log("", "\r").into_bytes(),
        log("", "\r\r\n").into_bytes(),
        format!("\u{feff}# Name: costs $5, #1\n#comment,with,commas\n{}", log("", "\r\n")).into_bytes(),
        log("[2024-05-14 10:15:30.412] ", "\n").into_bytes(),
        format!("3,A*4F\r\n{}$GPGGA,10", log("", "\r\n")).into_bytes(),
        [b"\xFF\xFE\xB5\x62\x01\x06$\r\n\xD3\x01\xBA\xCE", log("", "\r\n").as_bytes()].concat(),
    ] {
        assert_eq!(messages("decode", &saved), clean, "{}", saved.escape_ascii());
        assert_eq!(run("encode", &run("decode", &saved).out).out, saved);
    }
    for saved in ["\u{feff}", ""].into_iter().flat_map(|mark| utf16(&format!("{mark}{}", log("", "\r\n")))) {
        let decoded = run("decode", &saved);
        assert!(decoded.err.contains("UTF-16"));
        assert_eq!(decoded.out, run("decode", log("", "\r\n").as_bytes()).out);
    }
}

#[test]
fn hex_dumps_of_every_usual_kind_are_read() {
    let each = |form: &str, separator| {
        (0..14).map(|at| form.replace("XX", &RATE[2 * at..2 * at + 2])).collect::<Vec<_>>().join(separator)
    };
    for dump in [
        RATE.into(),
        each("XX", " ").to_uppercase() + " // a comment\r\n",
        format!("{{{}}};", each("0xXX", ",\n").replace("0x0", "0x")),
        each("\\xXX", ""),
        format!("\u{feff}[10:15:30.412] {}", each("XX", "-")),
        "00000000: bace 0400 0604 f401 0000 f801 0604       ..............\n".into(),
        "00000000  ba ce 04 00 06 04 f4 01  00 00 f8 01 06 04        |..............|\n0000000e\n".into(),
    ] {
        assert_eq!(run("encode", &run("decode --hex", dump.as_bytes()).out).out, hex(RATE), "{dump}");
    }
    for long in [format!(" {}", RATE.repeat(1000)), (each("0xXX", ",") + ",").repeat(1000)] {
        assert_eq!(messages("decode --hex --strict", long.as_bytes()).len(), 1000);
    }
    let refused = run("decode --hex", format!("{RATE}\nBA CG").as_bytes());
    assert!(
        refused.code == 1 && refused.err.contains("line 2: `CG`") && refused.text().contains("CFG-RATE"),
        "{}",
        refused.err
    );
}

#[test]
fn the_likely_cause_is_named() {
    for (input, cause) in [
        (&b"BA CE 04 00 06 04\n"[..], "`--hex`"),
        (b"{\"class\":\"TPV\"}\n", "JSON"),
        (b"$GPGLL,4321.5,N\r\n", "`--allow-missing-checksum`"),
        (b"\xF8\x80\x78\x1E", "baud rate"),
        (b"", "empty"),
    ] {
        let decoded = run("decode", input);
        assert!(decoded.code == 0 && decoded.err.contains(cause), "{cause}: {}", decoded.err);
    }
    let missing = run("decode no-such.log", b"");
    assert!(missing.code == 1 && missing.err.contains("cannot read no-such.log"));
}

#[test]
fn records_are_read_however_they_were_saved() {
    let record = "{\r\n  \"fields\": {\r\n    \"interval\": 5e2\r\n  },\r\n  \"type\": \"CFG-RATE\",\r\n  \"protocol\": \"casic\"\r\n}\r\n\r\n";
    let text = format!("\u{feff}{record}{record}");
    for saved in utf16(&text).into_iter().chain([text.into_bytes()]) {
        assert_eq!(run("encode", &saved).out, hex(RATE).repeat(2));
    }
}

#[test]
fn gzip_is_unpacked_and_a_cut_one_gives_what_it_holds() {
    use std::io::Write;
    let log: Vec<u8> = (0..3000).flat_map(|heading| sentence(&format!("$HEHDT,{heading},T"))).collect();
    let mut packer = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::default());
    packer.write_all(&log).unwrap();
    let packed = packer.finish().unwrap();
    assert_eq!(run("decode --format raw", &packed.repeat(2)).out, log.repeat(2));
    let (cut, table) =
        (run("decode --format raw", &packed[..packed.len() / 2]), run("stats", &packed[..packed.len() / 2]));
    assert!(cut.out.len() > log.len() / 3 && log.starts_with(&cut.out));
    assert!(cut.code == 1 && cut.err.contains("cannot read standard input: its gzip data are cut off"), "{}", cut.err);
    assert!(table.code == 1 && table.text().contains("nmea    HDT"));
}

#[test]
fn raw_output_is_the_frames_that_pass_and_stats_adds_files_up() {
    let log = [b"noise".to_vec(), sentence("$HEHDT,4.0,T"), sentence("$OK"), sentence("$PXYZ,1")].concat();
    assert_eq!(
        run("decode --format raw --type HDT,PXYZ", &log).out,
        [sentence("$HEHDT,4.0,T"), sentence("$PXYZ,1")].concat()
    );
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, &log).unwrap();
    assert_eq!(run(&format!("stats {0} {0}", file.path().display()), b"").text(), run("stats", &log.repeat(2)).text());
}

#[test]
fn a_long_file_keeps_its_order_and_the_places_of_its_faults() {
    let folder = tempfile::tempdir().unwrap();
    let on_file = |args: &[&str], bytes: &[u8]| {
        std::fs::write(folder.path().join("in"), bytes).unwrap();
        let output = command().args(args).arg(folder.path().join("in")).output().unwrap();
        (output.stdout, String::from_utf8(output.stderr).unwrap())
    };
    let frames: Vec<_> = (0..9000).map(|step| sentence(&format!("$HEHDT,{step}.5,T"))).collect();
    let (head, tail) = (frames[..6000].concat(), frames[6000..].concat());
    let log = [&head[..], b"?", &tail, b"?"].concat();
    let (lines, error) = on_file(&["decode", "--strict"], &log);
    assert_eq!(parse_lines(&lines), records(&log));
    assert!(
        error.contains(&format!("2 records are skipped or invalid; the first is at byte {}", head.len())),
        "{error}"
    );

    let lines = String::from_utf8(lines).unwrap();
    for saved in [lines.clone(), lines.replace('\n', "\r\n"), lines.replace('\n', " "), lines.replace(":{", ":\n{")] {
        assert!(on_file(&["encode"], saved.as_bytes()).0 == log);
    }
    let (bytes, error) = on_file(&["encode"], lines.replace(":5000.5", ":true").as_bytes());
    assert!(bytes == frames[..5000].concat() && error.contains("line 5001: field `heading`"), "{error}");
}
