//! `decode`.

use std::marker::PhantomData;

use super::args::{Decode, RecordFormat};
use super::input::{self, Consumer};
use super::pool::Pool;
use super::select::Filter;
use super::{Outcome, emit, note, set, words};
use crate::inspect::{EventBuffer, FrameType, identify};
use crate::json::write_decoded;
use crate::prelude::*;
use crate::{Codec, Direction, Error, ErrorCode, Event, Frame, Schema};

/// A batch is full at this many bytes, or events. Its records may be thirty times as long.
const BATCH_BYTES: usize = 10 << 10;
const BATCH_EVENTS: usize = 512;

/// The messages that are another layout of an earlier one, each with the name of that one. It goes by both names.
type Layouts = Vec<(&'static Schema, &'static str)>;

fn layouts() -> Layouts {
    let reports = set::catalogue().filter(|schema| schema.direction() == Direction::Output);
    let first_of = |schema: &Schema| reports.clone().find(|first| first.has_same_ids(schema)).map(Schema::name);
    let named = reports.clone().filter_map(|schema| Some((schema, first_of(schema)?)));
    named.filter(|(schema, first)| schema.name() != *first).collect()
}

/// What some events have shown, beside their records.
#[derive(Default)]
struct Summary {
    /// The names in `--type` that a frame has had.
    seen: Vec<String>,
    /// The number of skipped runs and invalid frames, and the first of them.
    faults: u64,
    first_fault: Option<(u64, Error)>,
}

impl Summary {
    fn has_seen(&self, name: &str) -> bool {
        self.seen.iter().any(|seen| seen.eq_ignore_ascii_case(name))
    }

    fn see(&mut self, name: &str) {
        if !self.has_seen(name) {
            self.seen.push(name.into());
        }
    }

    /// Writes a batch's records, and empties it.
    fn take(&mut self, batch: &mut Batch) -> Outcome {
        let later = std::mem::take(&mut batch.summary);
        later.seen.iter().for_each(|name| self.see(name));
        (self.faults, self.first_fault) = (self.faults + later.faults, self.first_fault.or(later.first_fault));
        let written = emit(&batch.records);
        batch.records.clear();
        written
    }

    fn is_wanted<M: Codec>(
        &mut self,
        frame: &Frame<'_>,
        decoded: Result<&M, &Error>,
        filter: &Filter,
        layouts: &Layouts,
    ) -> bool {
        let undecoded;
        let (protocol, name) = match decoded {
            Ok(message) => (message.schema().protocol_name(), message.schema().name()),
            Err(error) => {
                undecoded = identify::<M>(frame, error);
                (undecoded.0, &*undecoded.1)
            }
        };
        // A frame also goes by what it shows with no declaration, and a standard sentence by that without its talker.
        let own = FrameType::of(frame).to_string();
        let is_this = |(other, _): &&(&Schema, _)| (other.protocol_name(), other.name()) == (protocol, name);
        let family = layouts.iter().find(is_this).map_or(name, |(_, first)| first);
        let names = [name, family, &own, &own[if frame.talker().is_some() { 2 } else { 0 }..]];
        let mut names = names.into_iter().filter(|name| filter.takes(protocol, name)).peekable();
        let is_wanted = names.peek().is_some();
        names.filter(|_| !filter.types.is_empty()).for_each(|name| self.see(name));
        is_wanted
    }
}

/// Some events in a row, and then their records.
#[derive(Default)]
struct Batch {
    events: EventBuffer,
    records: Vec<u8>,
    summary: Summary,
}

impl Batch {
    /// Turns the events into the records that the user asked for.
    fn print<M: Codec>(&mut self, format: RecordFormat, filter: &Filter, layouts: &Layouts) {
        let Self { events, records, summary } = self;
        // Room that is not written costs no memory, and growing step by step would leave each smaller buffer behind.
        records.reserve(30 * BATCH_BYTES);
        let mut print = |event: &Event<'_>, decoded: Result<&M, &Error>| {
            if let Some(error) = decoded.err().filter(|error| error.code() != ErrorCode::Unknown) {
                summary.faults += 1;
                summary.first_fault.get_or_insert((event.offset(), *error));
            }
            if filter.is_open()
                || event.frame().is_some_and(|frame| summary.is_wanted(&frame, decoded, filter, layouts))
            {
                match format {
                    RecordFormat::Raw => records.extend(event.frame().map_or(&[][..], |frame| frame.bytes())),
                    RecordFormat::Json => write_decoded(event, decoded, records),
                    RecordFormat::Text => words::line(event, decoded, records),
                }
            }
        };
        for event in events.iter() {
            input::decoded(&event, |decoded| print(&event, decoded));
        }
        events.clear();
    }
}

/// Cuts the events into batches, and writes their records in order.
struct Printer<M> {
    set: PhantomData<M>,
    pool: Pool<Batch>,
    summary: Summary,
    written: Outcome,
}

impl<M: Codec> Consumer for Printer<M> {
    type Set = M;

    const QUIET: bool = false;

    #[inline]
    fn event(&mut self, event: &Event<'_>) {
        let events = &mut self.pool.next.events;
        events.push(event);
        let is_full = events.bytes().len() >= BATCH_BYTES || events.iter().len() >= BATCH_EVENTS;
        if is_full && self.written.is_ok() {
            self.written = self.pool.start(|batch| self.summary.take(batch));
        }
    }

    fn end_chunk(&mut self) -> Outcome {
        std::mem::replace(&mut self.written, Ok(()))
    }

    fn flush(&mut self) -> Outcome {
        self.pool.finish(|batch| self.summary.take(batch))
    }
}

pub fn run<M: Codec>(args: &Decode) -> Outcome {
    let (format, filter) = (args.format, args.filter.clone());
    let layouts = if filter.types.is_empty() { Vec::new() } else { layouts() };
    let pool = Pool::new(move |batch: &mut Batch| batch.print::<M>(format, &filter, &layouts));
    let mut printer = Printer::<M> { set: PhantomData, pool, summary: Summary::default(), written: Ok(()) };
    let _exact = (format == RecordFormat::Raw).then(super::exact_output).transpose()?;
    input::read(&args.source, &mut printer)?;
    // A type with no declaration can still be in a log, so a misspelling shows only when nothing had it.
    let summary = printer.summary;
    let unseen: Vec<String> = args.filter.types.iter().filter(|name| !summary.has_seen(name)).cloned().collect();
    args.filter.undeclared(&unseen).into_iter().for_each(note);
    match summary.first_fault.filter(|_| args.strict) {
        Some((offset, error)) => {
            Err(format!("{} records are skipped or invalid; the first is at byte {offset}: {error}", summary.faults)
                .into())
        }
        None => Ok(()),
    }
}
