//! `stats`.

use std::borrow::Cow;
use std::collections::BTreeMap;

use super::args::Sources;
use super::input::{self, Consumer};
use super::{Outcome, emit};
use crate::json::identify;
use crate::prelude::*;
use crate::{Codec, Error, ErrorCode, Event, Message, Schema};

/// Noise can hold any number of different addresses; past this many rows they are counted together.
const MAX_ROWS: usize = 2000;

pub const TITLES: [&str; 4] = ["Messages", "Unknown frames", "Invalid frames", "Skipped"];

/// Something for each type of message, by the address of its entry, which is quicker to compare than its name.
#[derive(Default)]
pub struct ByType<T>(BTreeMap<usize, (&'static Schema, T)>);

impl<T: Default> ByType<T> {
    pub fn of(&mut self, schema: &'static Schema) -> &mut T {
        &mut self.0.entry(std::ptr::from_ref(schema).addr()).or_insert_with(|| (schema, T::default())).1
    }

    /// Each with its protocol and its name.
    pub fn iter(&self) -> impl Iterator<Item = ((&'static str, &'static str), &T)> {
        self.0.values().map(|(schema, value)| ((schema.protocol_name(), schema.name()), value))
    }
}

/// The count and the bytes of each row.
#[derive(Default)]
pub struct Tally {
    messages: ByType<[u64; 2]>,
    /// By table, protocol and name.
    others: BTreeMap<(usize, &'static str, Cow<'static, str>), [u64; 2]>,
}

impl Tally {
    fn other(&mut self, event: &Event<'_>, error: &Error) -> &mut [u64; 2] {
        let mut key = match event.frame().map(|frame| (identify::<Message>(&frame, error), error.code())) {
            Some(((protocol, name), ErrorCode::Unknown)) => (1, protocol, name.into()),
            Some(((protocol, name), code)) => {
                (2, protocol, format!("{name} {}: {}", error.field().unwrap_or("frame"), code.name()).into())
            }
            None => (3, "", error.code().name().into()),
        };
        if key.0 == 1 && self.others.len() >= MAX_ROWS && !self.others.contains_key(&key) {
            key.2 = "(others)".into();
        }
        self.others.entry(key).or_default()
    }

    pub fn add(&mut self, event: &Event<'_>, decoded: Result<&Message, &Error>) {
        let row = match decoded {
            Ok(message) => self.messages.of(message.schema()),
            Err(error) => self.other(event, error),
        };
        *row = [row[0] + 1, row[1] + event.bytes().len() as u64];
    }

    /// The protocol, the name, the count and the bytes of each row of a table.
    pub fn rows(&self, table: usize) -> Vec<(&'static str, &str, [u64; 2])> {
        let messages = self.messages.iter().map(|((protocol, name), row)| (0, protocol, name, *row));
        let others = self.others.iter().map(|((table, protocol, name), row)| (*table, *protocol, &**name, *row));
        let own = messages.chain(others).filter(|row| row.0 == table);
        let mut rows: Vec<_> = own.map(|(_, protocol, name, row)| (protocol, name, row)).collect();
        rows.sort();
        rows
    }

    /// The count and the bytes of each table.
    pub fn totals(&self) -> [[u64; 2]; TITLES.len()] {
        let add = |sum: [u64; 2], (.., row): (_, _, [u64; 2])| [sum[0] + row[0], sum[1] + row[1]];
        std::array::from_fn(|table| self.rows(table).into_iter().fold([0; 2], add))
    }

    pub fn is_empty(&self) -> bool {
        self.messages.0.is_empty() && self.others.is_empty()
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
    if read.is_err() && tally.is_empty() {
        return read;
    }
    let width = (0..TITLES.len())
        .flat_map(|table| tally.rows(table))
        .map(|(_, name, _)| name.len() + 10)
        .max()
        .unwrap_or(0)
        .max(24);
    let row = |label: &str, [count, bytes]: [u64; 2]| format!("{label:<width$} {count:>10} {bytes:>12}\n");
    let mut text = format!("{:width$} {:>10} {:>12}\n", "", "count", "bytes");
    for (table, (title, total)) in TITLES.iter().zip(tally.totals()).enumerate() {
        text += &row(title, total);
        text.extend(tally.rows(table).into_iter().map(|(protocol, name, counts)| {
            row(&format!("  {}", format!("{protocol:<7} {name}").trim_start()), counts)
        }));
    }
    emit(text.as_bytes()).and(read)
}
