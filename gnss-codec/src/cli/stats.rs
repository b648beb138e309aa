//! `stats`.

use std::collections::BTreeMap;
use std::marker::PhantomData;

use super::args::Sources;
use super::input::{self, Consumer};
use super::{Outcome, emit};
use crate::inspect::{FrameType, identify};
use crate::prelude::*;
use crate::{Codec, Error, ErrorCode, Event, Schema};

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

/// What tells the rows of events with no message apart. It is quick to get, so a row's words are made only once.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Fault {
    Unknown(FrameType),
    Invalid { frame: FrameType, code: u8, message: Option<&'static str>, field: Option<&'static str> },
    Skipped { code: u8 },
}

impl Fault {
    fn of(event: &Event<'_>, error: &Error) -> Self {
        let code = error.code() as u8;
        let Some(frame) = event.frame() else { return Self::Skipped { code } };
        let frame = FrameType::of(&frame);
        match error.code() {
            ErrorCode::Unknown => Self::Unknown(frame),
            _ => Self::Invalid { frame, code, message: error.message(), field: error.field() },
        }
    }
}

/// The table, the protocol and the name of a row.
type Label = (usize, &'static str, String);

fn label<M: Codec>(event: &Event<'_>, error: &Error) -> Label {
    let Some(frame) = event.frame() else { return (3, "", error.code().name().into()) };
    let (protocol, name) = identify::<M>(&frame, error);
    match error.code() {
        ErrorCode::Unknown => (1, protocol, name.to_string()),
        code => (2, protocol, format!("{name} {}: {}", error.field().unwrap_or("frame"), code.name())),
    }
}

/// The count and the bytes of each row.
#[derive(Default)]
pub struct Tally {
    messages: ByType<[u64; 2]>,
    /// The rows of the other tables, with their positions by label and by fault.
    others: Vec<[u64; 2]>,
    by_label: BTreeMap<Label, usize>,
    by_fault: BTreeMap<Fault, usize>,
}

impl Tally {
    /// The position of the row of an event that has no message.
    fn other<M: Codec>(&mut self, event: &Event<'_>, error: &Error) -> usize {
        let fault = Fault::of(event, error);
        if let Some(position) = self.by_fault.get(&fault) {
            return *position;
        }
        let mut label = label::<M>(event, error);
        let is_left_out = matches!(fault, Fault::Unknown(_)) && self.by_fault.len() >= MAX_ROWS;
        if is_left_out {
            label.2 = "(others)".into();
        }
        let position = *self.by_label.entry(label).or_insert_with(|| {
            self.others.push([0; 2]);
            self.others.len() - 1
        });
        if !is_left_out {
            self.by_fault.insert(fault, position);
        }
        position
    }

    pub fn add<M: Codec>(&mut self, event: &Event<'_>, decoded: Result<&M, &Error>) {
        let row = match decoded {
            Ok(message) => self.messages.of(message.schema()),
            Err(error) => {
                let position = self.other::<M>(event, error);
                &mut self.others[position]
            }
        };
        *row = [row[0] + 1, row[1] + event.bytes().len() as u64];
    }

    /// The protocol, the name, the count and the bytes of each row of a table.
    pub fn rows(&self, table: usize) -> Vec<(&'static str, &str, [u64; 2])> {
        let messages = self.messages.iter().map(|((protocol, name), row)| (0, protocol, name, *row));
        let others =
            self.by_label.iter().map(|((table, protocol, name), at)| (*table, *protocol, &**name, self.others[*at]));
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

/// Decodes events, and counts them.
struct Counter<'a, M>(&'a mut Tally, PhantomData<M>);

impl<M: Codec> Consumer for Counter<'_, M> {
    type Set = M;

    const QUIET: bool = true;

    fn event(&mut self, event: &Event<'_>) {
        input::decoded::<M>(event, |decoded| self.0.add(event, decoded));
    }
}

pub fn run<M: Codec>(sources: &Sources) -> Outcome {
    let mut tally = Tally::default();
    let read = sources.each().try_for_each(|source| input::read(&source, &mut Counter::<M>(&mut tally, PhantomData)));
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
