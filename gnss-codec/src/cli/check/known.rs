//! The file of known failures: one on each line, as its `FAILED` line names it.

use std::collections::BTreeSet;
use std::io::{ErrorKind, Read};
use std::path::Path;

use super::results::{Outcome, Status};
use crate::cli::open;
use crate::inspect::printable;
use crate::prelude::*;

/// The longest file, in bytes. It could list every case.
const MAX_FILE: u64 = 32 << 20;
const HEADING: &str = "# Known failures for `gnss-codec check --known`. A line that starts with # is a comment.\n";

/// The lines of the file, comments included.
pub struct Known {
    lines: Vec<String>,
    names: BTreeSet<String>,
}

fn is_comment(line: &str) -> bool {
    line.is_empty() || line.starts_with('#')
}

/// An outcome's line. A case's id comes from a file, and must not be able to add a line.
fn line_of(outcome: &Outcome) -> String {
    printable(&outcome.name(), usize::MAX)
}

impl Known {
    /// A file that is about to be written need not exist.
    pub fn read(path: &Path, may_be_new: bool) -> Result<Self, String> {
        let (name, mut text) = (open::name(Some(path)), String::new());
        let read = open::open(Some(path), None, true)
            .and_then(|(bytes, _)| bytes.take(MAX_FILE + 1).read_to_string(&mut text));
        match read {
            Ok(len) if len as u64 > MAX_FILE => {
                return Err(format!("{name} is over 32 MiB, which is too long for known failures"));
            }
            Ok(_) => {}
            Err(error) if error.kind() != ErrorKind::NotFound => return Err(format!("cannot read {name}: {error}")),
            Err(_) if may_be_new => text = HEADING.into(),
            Err(_) => return Err(format!("{name} does not exist; `--update-known` writes it")),
        }
        let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n");
        let lines = Vec::from_iter(text.split_terminator(['\r', '\n']).map(|line| line.trim().to_string()));
        let has_operation =
            |line: &str| ["(decode)", "(encode)", "(checksum)", "(stream)"].iter().any(|end| line.ends_with(end));
        if let Some(at) = lines.iter().position(|line| !is_comment(line) && !has_operation(line)) {
            return Err(format!("{name}, line {}: expected a failure such as `nmea GSV typical (decode)`", at + 1));
        }
        let names = lines.iter().filter(|line| !is_comment(line)).cloned().collect();
        Ok(Self { lines, names })
    }

    pub fn has(&self, outcome: &Outcome) -> bool {
        self.names.contains(&line_of(outcome))
    }

    /// The listed cases that were run and did not fail.
    pub fn outdated(&self, outcomes: &[Outcome]) -> BTreeSet<String> {
        let sound = outcomes.iter().filter(|outcome| !matches!(outcome.status, Status::Failed(_)));
        sound.filter(|outcome| self.has(outcome)).map(line_of).collect()
    }

    /// The file for these outcomes. Its comments stay, and so do the cases that this run did not try.
    pub fn updated(&self, outcomes: &[Outcome]) -> String {
        let outdated = self.outdated(outcomes);
        let kept = self.lines.iter().filter(|line| !outdated.contains(*line)).cloned();
        let added = outcomes.iter().filter(|outcome| outcome.failure().is_some() && !self.has(outcome)).map(line_of);
        kept.chain(added).map(|line| line + "\n").collect()
    }
}
