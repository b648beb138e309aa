//! The command beside gpsdecode and gpsbabel, and beside itself, as whole processes. GNU time gives the memory.

use std::fs::File;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

use gnss_codec_tests::shared;

use crate::corpus::Corpus;
use crate::race::{Target, verdict};

const OURS: &str = env!("CARGO_BIN_EXE_command");
const ROUNDS: usize = 5;

/// The seconds that a command takes and its peak memory in KiB, if it runs. The input is its standard input.
fn measure(command: &[&str], input: &Path, output: Stdio) -> Option<(f64, u64)> {
    let (mut timed, start) = (Command::new("time"), Instant::now());
    let output = timed.args(["-f", "%M"]).args(command).stdin(File::open(input).ok()?).stdout(output).output().ok()?;
    let peak = String::from_utf8_lossy(&output.stderr).lines().last()?.parse().ok()?;
    output.status.success().then(|| (start.elapsed().as_secs_f64(), peak))
}

/// Runs two commands in turn, and prints the best time of each.
fn compare(title: &str, target: &Target, runs: [(&[&str], &Path); 2]) {
    let mut best = [(f64::MAX, 0); 2];
    for _ in 0..ROUNDS {
        for ((command, input), best) in runs.iter().zip(&mut best) {
            let Some((seconds, peak)) = measure(command, input, Stdio::null()) else {
                return println!("\n{title} was not measured: it needs GNU time and `{}`.", command.join(" "));
            };
            *best = (seconds.min(best.0), peak.max(best.1));
        }
    }
    println!("\n{title}: {}", verdict(best[0].0, best[1].0, target));
    for ((command, _), (seconds, peak)) in runs.iter().zip(best) {
        println!("  {:<58}{seconds:>7.3} s {peak:>8} KiB", command.join(" ").replace(OURS, "gnss-codec"));
    }
}

fn all(corpus: &Corpus) -> std::io::Result<()> {
    let folder = tempfile::tempdir()?;
    let repeated = |name: &str, bytes: &[u8], megabytes: usize| {
        let path = folder.path().join(name);
        std::fs::write(&path, bytes.repeat((megabytes * 1_000_000).div_ceil(bytes.len()))).map(|()| path)
    };
    let stream =
        std::fs::read(shared("captures/rtcm-more/qzsl6tool-oem729.rtcm3")).unwrap_or_else(|_| corpus.msm7.clone());
    let (nmea, rtcm) = (&*repeated("nmea", &corpus.nmea, 20)?, &*repeated("rtcm", &stream, 20)?);
    let (decode, records) = (&[OURS, "decode"][..], &*folder.path().join("records"));

    let gpsdecode = (&["gpsdecode"][..], nmea);
    compare("Decode NMEA", &Target::Faster(20.0), [(decode, nmea), gpsdecode]);
    compare("Decode NMEA on one core", &Target::Faster(13.0), [(&["taskset", "1", OURS, "decode"], nmea), gpsdecode]);
    if let Ok(earlier) = std::env::var("EARLIER") {
        compare("Decode MSM7, beside EARLIER", &Target::Faster(2.5), [(decode, rtcm), (&[&earlier, "decode"], rtcm)]);
    }
    for (name, log) in [("NMEA", nmea), ("MSM7", rtcm)] {
        let text = &[OURS, "decode", "--format", "text"][..];
        compare(&format!("{name} as text"), &Target::Within(1.5), [(text, log), (decode, log)]);
        measure(decode, log, File::create(records)?.into());
        compare(&format!("Encode {name}"), &Target::Within(4.0), [(&[OURS, "encode"], records), (decode, log)]);
    }
    let gpsbabel = &["gpsbabel", "-i", "nmea", "-f", "-", "-o", "gpx", "-F", "-"][..];
    compare("GPX", &Target::Faster(10.0), [(&[OURS, "fixes", "--format", "gpx"], nmea), (gpsbabel, nmea)]);

    let (long, fixes) = (&*repeated("long", &corpus.nmea, 200)?, &[OURS, "fixes"][..]);
    compare("Report of 200 MB", &Target::Within(2.0), [(&[OURS, "report", "--out", "-"], long), (fixes, long)]);
    let peak = measure(decode, long, Stdio::null()).map_or(0, |(_, peak)| peak);
    println!("\n`decode` takes {peak} KiB at 200 MB; target 16384");
    Ok(())
}

pub fn run(corpus: &Corpus) {
    if let Err(error) = all(corpus) {
        println!("\nThe command was not measured, since it needs 500 MB in the temporary folder: {error}");
    }
}
