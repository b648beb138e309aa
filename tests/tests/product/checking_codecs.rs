//! `check` against programs that misbehave. tests/outside gives it real codecs.
#![cfg(unix)]

use crate::support::command;

/// The exit code, the output and the messages of a check of a shell script.
fn check(script: &str) -> (i32, String, String) {
    let run = command().args(["check", "--type", "HDT", "--timeout", "2", "--", "sh", "-c", script]).output().unwrap();
    (run.status.code().unwrap(), String::from_utf8(run.stdout).unwrap(), String::from_utf8(run.stderr).unwrap())
}

#[test]
fn a_program_that_hangs_dies_or_prints_rubbish_gets_a_clear_error() {
    for (script, words) in [
        ("exec sleep 60", "gave no reply in 2 s"),
        ("read line; exit 3", "the program ended (exit status: 3)"),
        ("printf 'hello\\033[2J\\n'; exec sleep 60", "no JSON object on one line: `hello\\u{1b}[2J`"),
        ("while read line; do echo '{}'; done", "the reply has no result"),
    ] {
        let (code, _, error) = check(script);
        assert!(code == 1 && error.contains("nmea HDT typical (decode): ") && error.contains(words), "{error}");
    }
    let (code, _, error) = check(r#"while read line; do echo '{"unsupported":true}'; done"#);
    assert!(code == 1 && error.contains("supports none"), "{error}");
}

#[test]
fn a_failure_shows_the_frame_and_both_values() {
    let (code, report, _) =
        check(r#"while read line; do echo '{"fields":{"heading":1},"hex":"","value":0,"frames":[]}'; done"#);
    assert_eq!(code, 1);
    let first = report.split("\n\n").next().unwrap();
    assert!(first.starts_with("FAILED nmea HDT typical (decode)") && first.contains("$GPHDT,"), "{first}");
    assert!(first.contains("expected: heading ") && first.ends_with("got:      1"), "{first}");
    assert!(report.contains("\ntext.number ") && report.contains("\nnmea HDT "), "{report}");
}

#[test]
fn only_an_object_is_a_refusal() {
    let (code, report, _) =
        check(r#"while read line; do echo '{"error":null,"fields":{},"hex":"","value":0,"frames":[]}'; done"#);
    assert!(code == 1 && report.contains("FAILED nmea HDT bad-checksum (decode)"), "{report}");
    let (code, _, error) = check(r#"while read line; do echo '{"error":"syntax"}'; done"#);
    assert!(code == 1 && error.contains("no `error` object"), "{error}");
}

#[test]
fn a_run_does_not_pass_unread_or_without_a_message() {
    let refusing = ["check", "--type", "HDT", "--", "sh", "-c", r#"while read line; do echo '{"error":{}}'; done"#];
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    assert_eq!(command().args(refusing).stdout(writer).output().unwrap().status.code(), Some(1));

    let folder = tempfile::tempdir().unwrap();
    assert!(
        command().args(["vectors", "--type", "GLL", "--out"]).arg(folder.path()).output().unwrap().status.success()
    );
    let run = command()
        .args(["check", "--type", "HDT", "--vectors"])
        .arg(folder.path())
        .args(["--", "cat"])
        .output()
        .unwrap();
    assert!(!run.status.success() && String::from_utf8(run.stderr).unwrap().contains("has no vectors of"));
}

#[test]
fn the_program_sees_the_end_of_its_input() {
    let (_, _, error) = check(r#"while read line; do echo '{"unsupported":true}'; done; echo finished >&2"#);
    assert!(error.starts_with("finished\n"), "{error}");
}
