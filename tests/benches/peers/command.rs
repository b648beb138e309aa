//! `gnss-codec decode` against gpsdecode, as whole processes. GNU time gives the memory.

use std::fs::File;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

use crate::corpus::Corpus;
use crate::race::{Target, verdict};

const OURS: [&str; 2] = [env!("CARGO_BIN_EXE_command"), "decode"];

/// The seconds that a command takes and its peak memory in KiB, if it runs.
fn measure(command: &[&str], input: &Path) -> Option<(f64, u64)> {
    let start = Instant::now();
    let output = Command::new("time")
        .args(["-f", "%M"])
        .args(command)
        .stdin(File::open(input).ok()?)
        .stdout(Stdio::null())
        .output()
        .ok()?;
    let peak = String::from_utf8_lossy(&output.stderr).lines().last()?.parse().ok()?;
    output.status.success().then(|| (start.elapsed().as_secs_f64(), peak))
}

fn compare(corpus: &Corpus) -> Option<()> {
    let folder = tempfile::tempdir().ok()?;
    let [small, large] = [20, 200].map(|megabytes| {
        let path = folder.path().join(format!("{megabytes}.log"));
        std::fs::write(&path, corpus.nmea.repeat((megabytes * 1_000_000_usize).div_ceil(corpus.nmea.len())))
            .ok()
            .map(|()| path)
    });
    let (small, mut ours, mut theirs, mut peak) = (small?, f64::MAX, f64::MAX, 0);
    for _ in 0..5 {
        let (time, memory) = measure(&OURS, &small)?;
        (ours, peak, theirs) = (ours.min(time), peak.max(memory), theirs.min(measure(&["gpsdecode"], &small)?.0));
    }
    println!("\n`decode` on 20 MB of NMEA: {}", verdict(ours, theirs, &Target::Faster(8.0)));
    println!("  gnss-codec {ours:.3} s, gpsdecode {theirs:.3} s");
    println!("  peak memory {peak} KiB at 20 MB, {} KiB at 200 MB; target 16384", measure(&OURS, &large?)?.1);
    Some(())
}

pub fn run(corpus: &Corpus) {
    if compare(corpus).is_none() {
        println!("\n`decode` was not measured: it needs GNU time, gpsdecode and 220 MB in the temporary folder.");
    }
}
