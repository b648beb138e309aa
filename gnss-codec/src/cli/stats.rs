//! `stats`.

use std::borrow::Cow;
use std::collections::BTreeMap;

use super::args::Sources;
use super::input::{self, Consumer};
use super::{Outcome, emit};
use crate::json::identify;
use crate::prelude::*;
use crate::{Codec, ErrorCode, Event, Message};

/// Noise can hold any number of different addresses; past this many rows they are counted together.
const MAX_ROWS: usize = 2000;

const TITLES: [&str; 4] = ["Messages", "Unknown frames", "Invalid frames", "Skipped"];

/// The count and the bytes of each row, by table, protocol and name.
#[derive(Default)]
struct Tally(BTreeMap<(usize, &'static str, Cow<'static, str>), [u64; 2]>);

impl Consumer for Tally {
    const QUIET: bool = true;

    fn event(&mut self, event: &Event<'_>) {
        let mut key = match event {
            Event::Skipped(skipped) => (3, "", skipped.reason.name().into()),
            Event::Frame(frame) => match &frame.decode::<Message>() {
                Ok(message) => (0, message.schema().protocol_name(), message.schema().name().into()),
                Err(error) => match (identify::<Message>(frame, error), error.code()) {
                    ((protocol, name), ErrorCode::Unknown) => (1, protocol, name.into()),
                    ((protocol, name), code) => {
                        (2, protocol, format!("{name} {}: {}", error.field().unwrap_or("frame"), code.name()).into())
                    }
                },
            },
        };
        if key.0 == 1 && self.0.len() >= MAX_ROWS && !self.0.contains_key(&key) {
            key.2 = "(others)".into();
        }
        let row = self.0.entry(key).or_default();
        *row = [row[0] + 1, row[1] + event.bytes().len() as u64];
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
    for (table, title) in TITLES.iter().enumerate() {
        let rows = tally.0.iter().filter(|(key, _)| key.0 == table);
        text += &row(title, rows.clone().fold([0; 2], |sum, (_, row)| [sum[0] + row[0], sum[1] + row[1]]));
        text.extend(rows.map(|((_, protocol, name), counts)| {
            row(&format!("  {}", format!("{protocol:<7} {name}").trim_start()), *counts)
        }));
    }
    emit(text.as_bytes()).and(read)
}
