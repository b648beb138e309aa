//! `check` against programs that misbehave. tests/outside gives it real codecs.
#![cfg(unix)]

use crate::support::command;

/// The exit code, the output and the messages of a check of a shell script.
fn check_with(options: &[&str], script: &str) -> (i32, String, String) {
    let mut check = command();
    check.args(["check", "--type", "HDT", "--timeout", "2"]).args(options).args(["--", "sh", "-c", script]);
    let run = check.output().unwrap();
    (run.status.code().unwrap(), String::from_utf8(run.stdout).unwrap(), String::from_utf8(run.stderr).unwrap())
}

fn check(script: &str) -> (i32, String, String) {
    check_with(&[], script)
}

/// A script that gives this reply to decode the case of this id, and supports nothing else.
fn replying(id: &str, reply: &str) -> String {
    let other = r#"{"unsupported":true}"#;
    format!(
        r#"while read -r line; do case $line in *'"id":"{id}"'*'"op":"decode"'*) echo '{reply}';; *) echo '{other}';; esac; done"#
    )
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
    let example = "FAILED nmea HDT typical (decode)\n  frame: \"$GPHDT,";
    assert!(
        report.contains("HDT: `heading` has a wrong value [text.decimal]\n") && report.contains(example),
        "{report}"
    );
    assert!(report.contains("\n  heading: expected ") && report.contains(", got 1\n"), "{report}");
    assert!(report.contains("\ntext.number ") && report.contains("\nnmea HDT "), "{report}");
}

#[test]
fn only_an_object_is_a_refusal() {
    let (code, report, _) = check_with(
        &["--all"],
        r#"while read line; do echo '{"error":null,"fields":{},"hex":"","value":0,"frames":[]}'; done"#,
    );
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

#[test]
fn the_real_level_takes_a_single_float_and_a_bare_nan_is_only_a_wrong_value() {
    // The case is `$GPHDT,71.7,T`, or another whole number with this fraction.
    let (_, report, _) = check(&replying("real:numbers-with-1-decimals", r#"{"fields":{"heading":NaN}}"#));
    let expected = report.split_once("heading: expected ").unwrap().1.split_once(", got \"NaN\"\n").unwrap().0;
    let single = f64::from(expected.parse::<f32>().unwrap());
    let script = replying("real:numbers-with-1-decimals", &format!(r#"{{"fields":{{"heading":{single}}}}}"#));
    assert_eq!([check(&script).0, check_with(&["--level", "real"], &script).0], [1, 0]);
}

#[test]
fn a_file_of_known_failures_passes_exactly_those() {
    let folder = tempfile::tempdir().unwrap();
    let [known, junit] = ["known.txt", "junit.xml"].map(|name| folder.path().join(name).display().to_string());
    let wrong = |id| replying(id, r#"{"fields":{"heading":"<1>"}}"#);
    let options = ["--known", &known, "--junit", &junit];

    let (code, _, error) = check_with(&options, &wrong("typical"));
    assert!(code == 1 && error.contains("`--update-known` writes it"), "{error}");
    assert_eq!(check_with(&["--known", &known, "--update-known"], &wrong("typical")).0, 0);
    assert!(std::fs::read_to_string(&known).unwrap().ends_with("\nnmea HDT typical (decode)\n"));
    assert_eq!(check_with(&options, &wrong("typical")).0, 0);
    assert!(!std::fs::read_to_string(&junit).unwrap().contains("<failure"));

    let (code, report, _) = check_with(&options, &wrong("absent"));
    assert!(code == 1 && report.contains("FAILED nmea HDT absent (decode)"), "{report}");
    assert!(report.contains("NO LONGER FAILS nmea HDT typical (decode)"), "{report}");
    let junit = std::fs::read_to_string(&junit).unwrap();
    assert!(junit.contains(r#"failures="2""#) && junit.contains("got &quot;&lt;1&gt;&quot;"), "{junit}");
}
