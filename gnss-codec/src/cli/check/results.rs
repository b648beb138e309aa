//! What came of each request, and the text that says so.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use serde_json::Value;

use super::cause::Cause;
use super::compare::Difference;
use super::trial::{Mistake, Trial};
use crate::inspect::printable;
use crate::prelude::*;

/// The most bytes of a value or a frame that a failure shows.
const SHOWN: usize = 400;
/// The most causes that are shown without `--all`.
const CAUSES_SHOWN: usize = 15;
/// The most messages that a cause's line names.
const MESSAGES_SHOWN: usize = 4;

/// A request that was answered wrongly.
pub struct Failure {
    pub causes: Vec<Cause>,
    pub is_real: bool,
    /// The input and what differs, as lines that are safe to print.
    pub details: String,
    /// The file of known failures lists it.
    pub is_known: bool,
}

pub enum Status {
    Passed,
    Skipped,
    Failed(Failure),
}

/// One request and what came of it.
pub struct Outcome {
    /// The protocol and the type, or `checksums` or `streams`.
    pub subject: String,
    /// The case's id and the operation.
    pub case: String,
    /// The rules that it counts for.
    pub rules: Vec<String>,
    pub status: Status,
}

impl Outcome {
    /// Its line in a file of known failures.
    pub fn name(&self) -> String {
        format!("{} {}", self.subject, self.case)
    }

    pub fn failure(&self) -> Option<&Failure> {
        match &self.status {
            Status::Failed(failure) => Some(failure),
            _ => None,
        }
    }

    fn new_failure(&self) -> Option<&Failure> {
        self.failure().filter(|failure| !failure.is_known)
    }
}

fn difference_line(Difference { path, expected, got }: &Difference) -> String {
    match (expected, got) {
        (Value::Array(expected), Value::Array(got)) if got.len() > expected.len() && !expected.is_empty() => {
            format!(
                "{path}: expected {} items, got {}, the last being {}",
                expected.len(),
                got.len(),
                got[got.len() - 1]
            )
        }
        _ => format!("{path}: expected {expected}, got {got}"),
    }
}

/// The input of a request, and all that is wrong with its reply.
pub fn details(trial: &Trial<'_>, mistake: &Mistake, reply: &Value) -> String {
    let mut lines = vec![match trial.op() {
        "encode" => format!("fields: {}", trial.request["fields"]),
        _ => format!("frame: {}", trial.case.get("text").unwrap_or(&trial.case["hex"])),
    }];
    match mistake {
        Mistake::Fields(differences) => lines.extend(differences.iter().map(difference_line)),
        Mistake::Whole(difference) => lines.push(difference_line(difference)),
        Mistake::Refused => lines.push(format!("expected no error, got {reply}")),
        Mistake::Accepted | Mistake::OtherError => {
            lines.push(format!("expected the error {}, got {reply}", trial.case["error"]))
        }
    }
    lines.iter().map(|line| format!("  {}\n", printable(line, SHOWN))).collect()
}

/// The failures that have one cause.
struct Group<'a> {
    cause: &'a Cause,
    members: Vec<(&'a Outcome, &'a Failure)>,
}

impl Group<'_> {
    /// The one that a receiver could send, with the fewest other causes.
    fn example(&self) -> Option<&(&Outcome, &Failure)> {
        self.members.iter().min_by_key(|(_, failure)| (!failure.is_real, failure.causes.len()))
    }

    fn title(&self) -> String {
        let mut subjects = Vec::from_iter(
            self.members.iter().map(|(outcome, _)| outcome.subject.rsplit(' ').next().unwrap_or_default()),
        );
        subjects.dedup();
        let more = if subjects.len() > MESSAGES_SHOWN {
            format!(" and {} more", subjects.len() - MESSAGES_SHOWN)
        } else {
            String::new()
        };
        subjects.truncate(MESSAGES_SHOWN);
        printable(&format!("{}{more}: {} [{}]", subjects.join(", "), self.cause.words, self.cause.rule), SHOWN)
    }
}

/// The groups of the failures that are not known, the most harmful first.
fn groups(outcomes: &[Outcome]) -> Vec<Group<'_>> {
    let mut by_cause: BTreeMap<&Cause, Vec<_>> = BTreeMap::new();
    for (outcome, failure) in outcomes.iter().filter_map(|outcome| Some((outcome, outcome.new_failure()?))) {
        failure.causes.iter().for_each(|cause| by_cause.entry(cause).or_default().push((outcome, failure)));
    }
    let mut groups = Vec::from_iter(by_cause.into_iter().map(|(cause, members)| Group { cause, members }));
    groups.sort_by_key(|group| {
        let real_failures = group.members.iter().filter(|(_, failure)| failure.is_real).count();
        (real_failures == 0, group.cause.rank(), Reverse((real_failures, group.members.len())))
    });
    groups
}

/// A list of the likely causes, and then one failure of each, or with `shows_all` every one.
pub fn failures(outcomes: &[Outcome], shows_all: bool) -> String {
    let mut groups = groups(outcomes);
    if groups.is_empty() {
        return String::new();
    }
    let hidden = if shows_all { 0 } else { groups.len().saturating_sub(CAUSES_SHOWN) };
    groups.truncate(groups.len() - hidden);
    let mut out = String::from("     failures  likely cause\n");
    for (number, group) in (1..).zip(&groups) {
        out += &format!("{number:>3}. {:>8}  {}\n", group.members.len(), group.title());
    }
    if hidden > 0 {
        out += &format!("and {hidden} more\n");
    }
    for (number, group) in (1..).zip(&groups) {
        out += &format!("\n{number}. {}\n", group.title());
        let shown = if shows_all { Vec::from_iter(&group.members) } else { Vec::from_iter(group.example()) };
        for (outcome, failure) in shown {
            out += &format!("FAILED {}\n{}", printable(&outcome.name(), SHOWN), failure.details);
        }
    }
    out + if shows_all { "\n" } else { "\n`--all` shows every failure.\n\n" }
}

/// How many requests passed, failed and were skipped.
#[derive(Clone, Copy, Default)]
pub struct Counts {
    pub passed: usize,
    pub failed: usize,
    pub skipped: usize,
}

impl Counts {
    pub fn of<'a>(outcomes: impl IntoIterator<Item = &'a Outcome>) -> Self {
        let mut counts = Self::default();
        outcomes.into_iter().for_each(|outcome| counts.add(&outcome.status));
        counts
    }

    fn add(&mut self, status: &Status) {
        match status {
            Status::Passed => self.passed += 1,
            Status::Failed(_) => self.failed += 1,
            Status::Skipped => self.skipped += 1,
        }
    }
}

/// A row for each of the names that `names_of` gives. Rows in which nothing was tried are left out.
pub fn table(title: &str, outcomes: &[Outcome], names_of: impl Fn(&Outcome) -> &[String]) -> String {
    let mut rows: BTreeMap<&str, Counts> = BTreeMap::new();
    for outcome in outcomes {
        names_of(outcome).iter().for_each(|name| rows.entry(name).or_default().add(&outcome.status));
    }
    let mut out = format!("{title:<32}   passed   failed  skipped\n");
    for (name, Counts { passed, failed, skipped }) in rows.into_iter().filter(|(_, row)| row.passed + row.failed > 0) {
        out += &format!("{:<32} {passed:>8} {failed:>8} {skipped:>8}\n", printable(name, 80));
    }
    out + "\n"
}
