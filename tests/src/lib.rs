//! What the tests and the benchmarks share.

use std::path::{Path, PathBuf};

use gnss_codec::{Codec, Message};

/// A path in the repository.
pub fn in_repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path)
}

/// A path in the reference material beside the repository.
pub fn shared(path: &str) -> PathBuf {
    in_repository("../shared").join(path)
}

/// The folders of captures in which nearly every message is declared.
pub const FOLDERS: [&str; 8] = ["casic", "casic-v6", "marine", "nmea", "rtcm", "rtcm-more", "ubx", "unicore"];

/// The folders of captures in which only the main messages are declared.
pub const PARTLY_TYPED_FOLDERS: [&str; 6] = ["novatel", "quectel", "sbf", "ubx-more", "unicore-n4", "vendor-nmea"];

/// The captures in one folder, each with its name, sorted. It panics without the reference material.
pub fn captures(folder: &str) -> Vec<(String, Vec<u8>)> {
    let folder = shared("captures").join(folder);
    let entries = std::fs::read_dir(&folder).unwrap_or_else(|error| panic!("{}: {error}", folder.display()));
    let read =
        |entry: std::fs::DirEntry| (entry.file_name().into_string().unwrap(), std::fs::read(entry.path()).unwrap());
    let mut files: Vec<_> = entries.map(Result::unwrap).map(read).collect();
    assert!(!files.is_empty(), "{} is empty", folder.display());
    files.sort();
    files
}

/// The typical sample of every built-in message.
pub fn typical(seed: u64) -> Vec<Message> {
    let mut samples: Vec<Message> = Vec::new();
    for sample in Message::samples(seed, 0) {
        if samples.last().is_none_or(|last| !std::ptr::eq(last.schema(), sample.schema())) {
            samples.push(sample);
        }
    }
    samples
}

/// Inputs as a fuzzer might give them, the same in every run.
pub fn seeded_inputs(count: u64) -> impl Iterator<Item = Vec<u8>> {
    (0..count).map(|seed| {
        let mut input = vec![0; 400];
        fastrand::Rng::with_seed(seed).fill(&mut input);
        input
    })
}

/// The README's examples.
#[cfg(doctest)]
#[doc = include_str!("../../README.md")]
struct Readme;

/// The fuzzing page's examples.
#[cfg(doctest)]
#[doc = include_str!("../../docs/fuzzing.md")]
struct Fuzzing;
