//! `check`.

mod cause;
mod compare;
mod junit;
mod known;
mod program;
mod results;
mod trial;

use std::cell::LazyCell;
use std::io::Read;
use std::path::Path;
use std::time::Duration;

use serde_json::{Value, json};

use self::known::Known;
use self::program::Program;
use self::results::{Counts, Status};
use self::trial::{Verdict, text, trials};
use super::args::{Check, Level};
use super::hex::HexReader;
use super::select::Filter;
use super::{Failure, Outcome, emit, note, set};
use crate::prelude::*;
use crate::{Codec, Schema, export};

fn read(path: &Path) -> Result<Value, String> {
    let text = std::fs::read(path).map_err(|error| format!("cannot read {}: {error}", path.display()))?;
    let file: Value = serde_json::from_slice(&text).map_err(|error| format!("{}: {error}", path.display()))?;
    if file["format"] == "gnss-codec-vectors" { Ok(file) } else { Err(format!("{} holds no vectors", path.display())) }
}

/// The files of a folder of vectors that the filter takes.
fn stored<'a>(folder: &'a Path, filter: &Filter) -> Result<impl Iterator<Item = Result<Value, String>> + 'a, String> {
    let index = read(&folder.join("index.json"))?;
    let entries = index["messages"].as_array().into_iter().flatten();
    let chosen = entries.filter(|entry| filter.takes(text(&entry["protocol"]), text(&entry["type"])));
    let mut names: Vec<String> = chosen.map(|entry| text(&entry["file"]).into()).collect();
    if names.is_empty() {
        return Err(format!("{} has no vectors of those protocols and types", folder.display()));
    }
    names.extend(["checksums.json".into(), "streams.json".into()]);
    Ok(names.into_iter().map(|name| read(&folder.join(name))))
}

/// Prints a part of the result. The exit code holds the verdict, so a reader that has gone does not end the run.
fn show(text: &str) -> Outcome {
    emit(text.as_bytes()).or_else(|failure| if matches!(failure, Failure::Closed) { Ok(()) } else { Err(failure) })
}

fn save(path: &Path, text: &str) -> Result<(), String> {
    std::fs::write(path, text).map_err(|error| format!("cannot write {}: {error}", path.display()))
}

/// The message of a file of vectors, unless it is a user's own that this command does not have.
fn schema_of(file: &Value) -> Option<&'static Schema> {
    set::catalogue().find(|schema| file["protocol"] == schema.protocol_name() && file["type"] == schema.name())
}

/// A message's entry in the schema.
fn description_of(schema: &'static Schema) -> Option<Value> {
    Some(serde_json::from_str::<Value>(&export::schema([schema])).ok()?["messages"][0].take())
}

/// The fields of a frame that the program wrote, if it is the message of this file.
fn fields_in<M: Codec>(hex: &str, file: &Value) -> Option<Value> {
    let (mut frame, mut line) = (Vec::new(), Vec::new());
    HexReader::new(hex.as_bytes()).read_to_end(&mut frame).ok()?;
    let event = crate::Events::<M>::for_set(&frame).next().filter(|event| event.bytes() == frame)?;
    crate::json::write_event::<M>(&event, &mut line);
    let mut record: Value = serde_json::from_slice(&line).ok()?;
    let is_this_message =
        record["kind"] == "message" && ["protocol", "type"].iter().all(|key| record[key] == file[key]);
    is_this_message.then(|| record["fields"].take())
}

/// The program that is being checked, and what has come of it so far.
struct Run<'a> {
    program: Program,
    level: Level,
    known: Option<&'a Known>,
    outcomes: Vec<results::Outcome>,
    knows_a_message: bool,
}

impl Run<'_> {
    fn try_file(&mut self, file: &Value, fields_in: fn(&str, &Value) -> Option<Value>) -> Result<(), String> {
        let is_message = file["content"] == "message";
        let subject = if is_message {
            format!("{} {}", text(&file["protocol"]), text(&file["type"]))
        } else {
            text(&file["content"]).into()
        };
        let entry = LazyCell::new(|| schema_of(file).and_then(description_of).unwrap_or(json!(null)));
        for trial in trials(file, self.level) {
            let rules = trial.rules().into_iter().map(String::from).collect();
            let case = format!("{} ({})", trial.id(), trial.op());
            let mut outcome = results::Outcome { subject: subject.clone(), case, rules, status: Status::Passed };
            let reply = self.program.ask(&trial.request).map_err(|problem| format!("{}: {problem}", outcome.name()))?;
            let verdict = trial.judge(&reply, self.level, &|hex| fields_in(hex, file)).ok_or_else(|| {
                format!("{}: the reply has no result, no `error` object and no `unsupported`: {reply}", outcome.name())
            })?;
            self.knows_a_message |= is_message && !matches!(verdict, Verdict::Skipped);
            outcome.status = match verdict {
                Verdict::Passed => Status::Passed,
                Verdict::Skipped => Status::Skipped,
                Verdict::Failed(mistake) => {
                    let causes = cause::causes(&trial, &mistake, &entry);
                    outcome.rules = causes.iter().map(|cause| cause.rule.clone()).collect();
                    outcome.rules.sort();
                    outcome.rules.dedup();
                    let is_known = self.known.is_some_and(|known| known.has(&outcome));
                    let details = results::details(&trial, &mistake, &reply);
                    Status::Failed(results::Failure { causes, is_real: trial.is_real(), details, is_known })
                }
            };
            self.outcomes.push(outcome);
        }
        Ok(())
    }
}

/// Prints the tables and the totals, and gives the verdict on the whole run.
fn conclude(outcomes: &[results::Outcome], known: Option<&Known>, args: &Check) -> Outcome {
    let Counts { passed, failed, skipped } = Counts::of(outcomes);
    let summary = format!("{passed} passed, {failed} failed, {skipped} skipped");
    let by_message = results::table("Message", outcomes, |outcome| std::slice::from_ref(&outcome.subject));
    let by_rule = results::table("Rule", outcomes, |outcome| &outcome.rules);
    show(&format!("{by_message}{by_rule}{summary}\n"))?;
    if let Some(path) = &args.junit {
        save(path, &junit::document(outcomes, known))?;
    }
    let Some((known, path)) = known.zip(args.known.as_deref()) else {
        return if failed == 0 { Ok(()) } else { Err(summary.into()) };
    };
    if args.update_known {
        save(path, &known.updated(outcomes))?;
        note(format_args!("{} now lists the {failed} failures of this run", path.display()));
        return Ok(());
    }
    let outdated = known.outdated(outcomes);
    outdated.iter().try_for_each(|name| show(&format!("NO LONGER FAILS {name}\n")))?;
    let new = outcomes.iter().filter_map(results::Outcome::failure).filter(|failure| !failure.is_known).count();
    match (new, outdated.len()) {
        (0, 0) => show(&format!("All {failed} failures are known.\n")),
        (new, mended) => {
            Err(format!("new failures: {new}; known ones that no longer fail: {mended}; `--update-known` accepts both")
                .into())
        }
    }
}

pub fn run<M: Codec>(args: Check) -> Outcome {
    let filter =
        if args.vectors.is_some() { args.choice.filter.clone() } else { args.choice.filter.clone().checked()? };
    let known = args.known.as_deref().map(|path| Known::read(path, args.update_known)).transpose()?;
    let mut files: Box<dyn Iterator<Item = Result<Value, String>>> = match &args.vectors {
        Some(folder) => Box::new(stored(folder, &filter)?),
        None => Box::new(
            (args.choice.vectors().files::<M>(|schema| filter.chooses(schema)))
                .map(|file| serde_json::from_str(&file.text).map_err(|error| error.to_string())),
        ),
    };
    let program = Program::start(&args.program, Duration::from_secs_f64(args.timeout))?;
    let mut run =
        Run { program, level: args.level, known: known.as_ref(), outcomes: Vec::new(), knows_a_message: false };
    let has_ended = files.try_for_each(|file| run.try_file(&file?, fields_in::<M>));
    // The failures up to a crash may well explain it.
    show(&results::failures(&run.outcomes, args.all))?;
    has_ended?;
    run.program.finish();
    if !run.knows_a_message {
        return Err("the program supports none of these messages".to_string().into());
    }
    conclude(&run.outcomes, known.as_ref(), &args)
}
