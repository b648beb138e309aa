//! What the fuzz targets run. The laws are in a module of their own, which the ordinary tests share.

use std::collections::BTreeSet;
use std::io::Write;
use std::sync::Mutex;

pub mod laws;

/// Runs one target. Where `DECODED` names a file, each type of message is appended to it when it is first decoded.
pub fn run(target: &str, input: &[u8]) {
    static SEEN: Mutex<BTreeSet<usize>> = Mutex::new(BTreeSet::new());
    let (_, law) = laws::TARGETS.iter().find(|(name, _)| *name == target).expect("a known target");
    let Some(schema) = law(input) else { return };
    if SEEN.lock().unwrap().insert(std::ptr::from_ref(schema).addr())
        && let Some(path) = std::env::var_os("DECODED")
    {
        let mut file = std::fs::File::options().create(true).append(true).open(path).unwrap();
        file.write_all(format!("{} {}\n", schema.protocol(), schema.name()).as_bytes()).unwrap();
    }
}
