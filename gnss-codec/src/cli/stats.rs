//! `stats`.

use std::borrow::Cow;
use std::collections::BTreeMap;

use super::args::Sources;
use super::input::{self, Consumer};
use super::{Outcome, emit};
use crate::json::identify;
use crate::prelude::*;
use crate::{Codec, Error, ErrorCode, Event, Message};

/// Noise can hold any number of different addresses; past this many rows they are counted together.
const MAX_ROWS: usize = 2000;

pub const TITLES: [&str; 4] = ["Messages", "Unknown frames", "Invalid frames", "Skipped"];

/// The count and the bytes of each row, by table, protocol and name.
#[derive(Default)]
pub struct Tally(BTreeMap<(usize, &'static str, Cow<'static, str>), [u64; 2]>);

impl Tally {
    pub fn add(&mut self, event: &Event<'_>, decoded: Result<&Message, &Error>) {
        let mut key = match (decoded, event) {
            (Ok(message), _) => (0, message.schema().protocol_name(), message.schema().name().into()),
            (Err(error), Event::Frame(frame)) => match (identify::<Message>(frame, error), error.code()) {
                ((protocol, name), ErrorCode::Unknown) => (1, protocol, name.into()),
                ((protocol, name), code) => {
                    (2, protocol, format!("{name} {}: {}", error.field().unwrap_or("frame"), code.name()).into())
                }
            },
            (Err(error), Event::Skipped(_)) => (3, "", error.code().name().into()),
        };
        if key.0 == 1 && self.0.len() >= MAX_ROWS && !self.0.contains_key(&key) {
            key.2 = "(others)".into();
        }
        let row = self.0.entry(key).or_default();
        *row = [row[0] + 1, row[1] + event.bytes().len() as u64];
    }

    /// The protocol, the name, the count and the bytes of each row of a table.
    pub fn rows(&self, table: usize) -> impl Iterator<Item = (&'static str, &str, [u64; 2])> {
        self.0
            .iter()
            .filter(move |(key, _)| key.0 == table)
            .map(|((_, protocol, name), row)| (*protocol, &**name, *row))
    }

    /// The count and the bytes of each table.
    pub fn totals(&self) -> [[u64; 2]; TITLES.len()] {
        std::array::from_fn(|table| self.rows(table).fold([0; 2], |sum, (.., row)| [sum[0] + row[0], sum[1] + row[1]]))
    }
}

impl Consumer for Tally {
    const QUIET: bool = true;

    fn event(&mut self, event: &Event<'_>) {
        input::decoded(event, |decoded| self.add(event, decoded));
    }
}

pub fn run(sources: &Sources) -> Outcome {
    let mut tally = Tally::default();
    let read = sources.each().try_for_each(|source| input::read(&source, &mut tally));
    if read.is_err() && tally.0.is_empty() {
        return read;
    }
    let width = tally.0.keys().map(|(_, _, name)| name.len() + 10).max().unwrap_or(0).max(24);
    let row = |label: &str, [count, bytes]: [u64; 2]| format!("{label:<width$} {count:>10} {bytes:>12}\n");
    let mut text = format!("{:width$} {:>10} {:>12}\n", "", "count", "bytes");
    for (table, (title, total)) in TITLES.iter().zip(tally.totals()).enumerate() {
        text += &row(title, total);
        text.extend(tally.rows(table).map(|(protocol, name, counts)| {
            row(&format!("  {}", format!("{protocol:<7} {name}").trim_start()), counts)
        }));
    }
    emit(text.as_bytes()).and(read)
}
