//! `check`.

mod compare;
mod program;
mod trial;

use std::collections::BTreeMap;
use std::path::Path;
use std::time::Duration;

use serde_json::Value;

use self::program::Program;
use self::trial::{Trial, Verdict, trials};
use super::args::Check;
use super::select::Filter;
use super::{Failure, Outcome, emit};
use crate::Codec;
use crate::inspect::printable;
use crate::prelude::*;

/// The most bytes of a value or a frame that a failure shows.
const SHOWN: usize = 400;

/// How many requests passed, failed and were skipped, for each name.
#[derive(Default)]
struct Table(BTreeMap<String, [usize; 3]>);

impl Table {
    fn count(&mut self, name: &str, verdict: &Verdict) {
        let column = match verdict {
            Verdict::Passed => 0,
            Verdict::Failed(..) => 1,
            Verdict::Skipped => 2,
        };
        self.0.entry(printable(name, 80)).or_default()[column] += 1;
    }

    fn total(&self) -> [usize; 3] {
        [0, 1, 2].map(|column| self.0.values().map(|row| row[column]).sum())
    }

    /// Rows in which nothing was tried are left out.
    fn text(&self, title: &str) -> String {
        let rows = self.0.iter().filter(|(_, row)| row[0] + row[1] > 0);
        let rows =
            rows.map(|(name, [passed, failed, skipped])| format!("{name:<32} {passed:>8} {failed:>8} {skipped:>8}\n"));
        format!("{title:<32}   passed   failed  skipped\n{}\n", rows.collect::<String>())
    }
}

fn read(path: &Path) -> Result<Value, String> {
    let text = std::fs::read(path).map_err(|error| format!("cannot read {}: {error}", path.display()))?;
    let file: Value = serde_json::from_slice(&text).map_err(|error| format!("{}: {error}", path.display()))?;
    if file["format"] == "gnss-codec-vectors" { Ok(file) } else { Err(format!("{} holds no vectors", path.display())) }
}

/// The files of a folder of vectors that the filter takes.
fn stored<'a>(folder: &'a Path, filter: &Filter) -> Result<impl Iterator<Item = Result<Value, String>> + 'a, String> {
    let index = read(&folder.join("index.json"))?;
    let text = |entry: &Value, key: &str| entry[key].as_str().unwrap_or_default().to_string();
    let entries = index["messages"].as_array().into_iter().flatten();
    let chosen = entries.filter(|entry| filter.takes(&text(entry, "protocol"), &text(entry, "type")));
    let mut names: Vec<String> = chosen.map(|entry| text(entry, "file")).collect();
    if names.is_empty() {
        return Err(format!("{} has no vectors of those protocols and types", folder.display()));
    }
    names.extend(["checksums.json".into(), "streams.json".into()]);
    Ok(names.into_iter().map(|name| read(&folder.join(name))))
}

fn failure(subject: &str, trial: &Trial<'_>, expected: &str, got: &str) -> String {
    let input = match (trial.op(), trial.case.get("text")) {
        ("encode", _) => format!("fields:   {}", trial.request["fields"]),
        (_, text) => format!("frame:    {}", text.unwrap_or(&trial.case["hex"])),
    };
    let lines = [
        subject.into(),
        format!("  rules:    {}", trial.rules().join(" ")),
        format!("  {input}"),
        format!("  expected: {expected}"),
        format!("  got:      {got}"),
    ];
    format!("FAILED {}\n\n", lines.map(|line: String| printable(&line, SHOWN)).join("\n"))
}

/// Prints a part of the result. The exit code holds the verdict, so a reader that has gone does not end the run.
fn show(text: &str) -> Outcome {
    emit(text.as_bytes()).or_else(|failure| if matches!(failure, Failure::Closed) { Ok(()) } else { Err(failure) })
}

pub fn run<M: Codec>(args: Check) -> Outcome {
    let filter =
        if args.vectors.is_some() { args.choice.filter.clone() } else { args.choice.filter.clone().checked()? };
    let files: Box<dyn Iterator<Item = Result<Value, String>>> = match &args.vectors {
        Some(folder) => Box::new(stored(folder, &filter)?),
        None => Box::new(
            (args.choice.vectors().files::<M>(|schema| filter.chooses(schema)))
                .map(|file| serde_json::from_str(&file.text).map_err(|error| error.to_string())),
        ),
    };
    let mut program = Program::start(&args.program, Duration::from_secs_f64(args.timeout))?;
    let (mut by_message, mut by_rule) = (Table::default(), Table::default());
    let mut knows_a_message = false;
    for file in files {
        let file = file?;
        let name = ["protocol", "type"].map(|key| file[key].as_str().unwrap_or_default()).join(" ");
        let name = if name == " " { file["content"].as_str().unwrap_or_default() } else { &name };
        for trial in trials(&file) {
            let subject = format!("{name} {} ({})", trial.case["id"].as_str().unwrap_or_default(), trial.op());
            let reply = program.ask(&trial.request).map_err(|problem| format!("{subject}: {problem}"))?;
            let verdict = trial.judge(&reply).ok_or_else(|| {
                format!("{subject}: the reply has no result, no `error` object and no `unsupported`: {reply}")
            })?;
            knows_a_message |= file["content"] == "message" && !matches!(verdict, Verdict::Skipped);
            by_message.count(name, &verdict);
            trial.rules().into_iter().for_each(|rule| by_rule.count(rule, &verdict));
            if let Verdict::Failed(expected, got) = verdict {
                show(&failure(&subject, &trial, &expected, &got))?;
            }
        }
    }
    program.finish();
    let [passed, failed, skipped] = by_message.total();
    let summary = format!("{passed} passed, {failed} failed, {skipped} skipped");
    show(&format!("{}{}{summary}\n", by_message.text("Message"), by_rule.text("Rule")))?;
    match failed {
        0 if knows_a_message => Ok(()),
        0 => Err("the program supports none of these messages".to_string().into()),
        _ => Err(summary.into()),
    }
}
