//! What the fuzz targets run. The laws are in a module of their own, which the ordinary tests share.

use std::collections::BTreeSet;
use std::io::Write;
use std::sync::{LazyLock, Mutex};

use gnss_codec::{Message, fuzzing};
use libfuzzer_sys::fuzzer_mutate;

mod command_line;
pub mod laws;

/// Changes an input as a frame, unless it is a JSON record or the variable `NO_MUTATOR` is set.
pub fn mutate(data: &mut [u8], size: usize, max_size: usize, seed: u32) -> usize {
    static IS_OFF: LazyLock<bool> = LazyLock::new(|| std::env::var_os("NO_MUTATOR").is_some());
    if *IS_OFF || data[..size].starts_with(b"{") {
        return fuzzer_mutate(data, size, max_size);
    }
    fuzzing::mutate::<Message>(data, size, max_size, seed, fuzzer_mutate)
}

/// Runs one target. Where `DECODED` names a file, each type of message is appended to it when it is first decoded.
pub fn run(target: &str, input: &[u8]) {
    static SEEN: Mutex<BTreeSet<usize>> = Mutex::new(BTreeSet::new());
    let mut targets = laws::TARGETS.iter().chain(&command_line::TARGETS);
    let (_, law) = targets.find(|(name, _)| *name == target).expect("a known target");
    let Some(schema) = law(input) else { return };
    if SEEN.lock().unwrap().insert(std::ptr::from_ref(schema).addr())
        && let Some(path) = std::env::var_os("DECODED")
    {
        let mut file = std::fs::File::options().create(true).append(true).open(path).unwrap();
        file.write_all(format!("{} {}\n", schema.protocol(), schema.name()).as_bytes()).unwrap();
    }
}
