//! The results as JUnit XML, which CI services show. A known failure counts as skipped.

use quick_xml::escape::escape;

use super::known::Known;
use super::results::{Outcome, Status};
use crate::inspect::printable;
use crate::prelude::*;

/// Text for an attribute. XML cannot hold a control character even as an entity.
fn attribute(text: &str) -> String {
    escape(printable(text, 1000)).into()
}

/// What a test case has to say, if it did not simply pass.
enum Remark {
    Skipped(&'static str),
    /// A summary, and details that are already printable.
    Failure(String, String),
}

fn remark(outcome: &Outcome, known: Option<&Known>) -> Option<Remark> {
    match &outcome.status {
        Status::Failed(failure) if failure.is_known => Some(Remark::Skipped("a known failure")),
        Status::Failed(failure) => {
            let causes = Vec::from_iter(failure.causes.iter().map(|cause| cause.words.as_str()));
            Some(Remark::Failure(causes.join("; "), failure.details.clone()))
        }
        _ if known.is_some_and(|known| known.has(outcome)) => {
            Some(Remark::Failure("it is listed as a known failure, but does not fail".into(), String::new()))
        }
        Status::Skipped => Some(Remark::Skipped("not supported")),
        Status::Passed => None,
    }
}

fn suite(outcomes: &[Outcome], known: Option<&Known>) -> String {
    let (name, mut cases) = (attribute(&outcomes[0].subject), String::new());
    let (mut failures, mut skipped) = (0, 0);
    for outcome in outcomes {
        let content = match remark(outcome, known) {
            None => String::new(),
            Some(Remark::Skipped(reason)) => {
                skipped += 1;
                format!(r#"<skipped message="{reason}"/>"#)
            }
            Some(Remark::Failure(summary, details)) => {
                failures += 1;
                format!(r#"<failure message="{}">{}</failure>"#, attribute(&summary), escape(details))
            }
        };
        cases +=
            &format!("    <testcase classname=\"{name}\" name=\"{}\">{content}</testcase>\n", attribute(&outcome.case));
    }
    let counts = format!(r#"tests="{}" failures="{failures}" skipped="{skipped}""#, outcomes.len());
    format!("  <testsuite name=\"{name}\" {counts}>\n{cases}  </testsuite>\n")
}

/// A document with a test suite for each message.
pub fn document(outcomes: &[Outcome], known: Option<&Known>) -> String {
    let suites: String =
        outcomes.chunk_by(|a, b| a.subject == b.subject).map(|outcomes| suite(outcomes, known)).collect();
    format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"gnss-codec check\">\n{suites}</testsuites>\n"
    )
}
