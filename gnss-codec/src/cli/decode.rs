//! `decode`.

use super::args::{Decode, RecordFormat};
use super::input::{self, Consumer};
use super::pool::Pool;
use super::select::Filter;
use super::{Outcome, emit, note, words};
use crate::json::{identify, write_decoded};
use crate::prelude::*;
use crate::{Codec, Error, ErrorCode, Event, Frame, Message, Skipped};

/// A batch is full at this many bytes, or events. Its records may be thirty times as long.
const BATCH_BYTES: usize = 10 << 10;
const BATCH_EVENTS: usize = 512;

/// What some events have shown, beside their records.
#[derive(Default)]
struct Findings {
    /// The names in `--type` that a frame has had.
    seen: Vec<String>,
    /// The number of skipped runs and invalid frames, and the first of them.
    faults: u64,
    first_fault: Option<(u64, Error)>,
}

impl Findings {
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
        let later = std::mem::take(&mut batch.findings);
        later.seen.iter().for_each(|name| self.see(name));
        (self.faults, self.first_fault) = (self.faults + later.faults, self.first_fault.or(later.first_fault));
        let written = emit(&batch.records);
        batch.records.clear();
        written
    }

    fn is_wanted(&mut self, frame: &Frame<'_>, decoded: Result<&Message, &Error>, filter: &Filter) -> bool {
        let undecoded;
        let (protocol, name) = match decoded {
            Ok(message) => (message.schema().protocol_name(), message.schema().name()),
            Err(error) => {
                undecoded = identify::<Message>(frame, error);
                (undecoded.0, &*undecoded.1)
            }
        };
        // A frame also goes by what it shows with no declaration, and a standard sentence by that without its talker.
        let own = frame.0.type_name().to_string();
        // An older layout, such as NAV-PVT-V14, is also the message of its name.
        let family =
            name.rsplit_once("-V").filter(|(_, version)| version.parse::<u8>().is_ok()).map_or(name, |parts| parts.0);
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
    bytes: Vec<u8>,
    /// Each event without its bytes, and their number.
    events: Vec<(Event<'static>, usize)>,
    records: Vec<u8>,
    findings: Findings,
}

#[inline]
fn moved_to<'a>(event: &Event<'_>, bytes: &'a [u8]) -> Event<'a> {
    match *event {
        Event::Frame(frame) => Event::Frame(Frame(frame.0.moved_to(bytes))),
        Event::Skipped(Skipped { offset, reason, .. }) => Event::Skipped(Skipped { bytes, offset, reason }),
    }
}

impl Batch {
    /// Turns the events into the records that the user asked for.
    fn print(&mut self, format: RecordFormat, filter: &Filter) {
        let Self { bytes, events, records, findings } = self;
        // Room that is not written costs no memory, and growing step by step would leave each smaller buffer behind.
        records.reserve(30 * BATCH_BYTES);
        let mut print = |event: &Event<'_>, decoded: Result<&Message, &Error>| {
            if let Some(error) = decoded.err().filter(|error| error.code() != ErrorCode::Unknown) {
                findings.faults += 1;
                findings.first_fault.get_or_insert((event.offset(), *error));
            }
            if filter.is_open() || event.frame().is_some_and(|frame| findings.is_wanted(&frame, decoded, filter)) {
                match format {
                    RecordFormat::Raw => records.extend(event.frame().map_or(&[][..], |frame| frame.bytes())),
                    RecordFormat::Json => write_decoded(event, decoded, records),
                    RecordFormat::Text => words::line(event, decoded, records),
                }
            }
        };
        let mut rest = &bytes[..];
        for (event, len) in events.drain(..) {
            let event = moved_to(&event, &rest[..len]);
            rest = &rest[len..];
            input::decoded(&event, |decoded| print(&event, decoded));
        }
        bytes.clear();
    }
}

/// Cuts the events into batches, and writes their records in order.
struct Printer {
    pool: Pool<Batch>,
    findings: Findings,
    written: Outcome,
}

impl Consumer for Printer {
    const QUIET: bool = false;

    #[inline]
    fn event(&mut self, event: &Event<'_>) {
        let batch = &mut self.pool.next;
        batch.bytes.extend_from_slice(event.bytes());
        batch.events.push((moved_to(event, &[]), event.bytes().len()));
        if (batch.bytes.len() >= BATCH_BYTES || batch.events.len() >= BATCH_EVENTS) && self.written.is_ok() {
            self.written = self.pool.start(|batch| self.findings.take(batch));
        }
    }

    fn end_chunk(&mut self) -> Outcome {
        std::mem::replace(&mut self.written, Ok(()))
    }

    fn flush(&mut self) -> Outcome {
        self.pool.finish(|batch| self.findings.take(batch))
    }
}

pub fn run(args: &Decode) -> Outcome {
    let (format, filter) = (args.format, args.filter.clone());
    let pool = Pool::new(move |batch: &mut Batch| batch.print(format, &filter));
    let mut printer = Printer { pool, findings: Findings::default(), written: Ok(()) };
    let _exact = (format == RecordFormat::Raw).then(super::exact_output).transpose()?;
    input::read(&args.source, &mut printer)?;
    // A type with no declaration can still be in a log, so a misspelling shows only when nothing had it.
    let findings = printer.findings;
    let unseen: Vec<String> = args.filter.types.iter().filter(|name| !findings.has_seen(name)).cloned().collect();
    args.filter.undeclared(&unseen).into_iter().for_each(note);
    match findings.first_fault.filter(|_| args.strict) {
        Some((offset, error)) => {
            Err(format!("{} records are skipped or invalid; the first is at byte {offset}: {error}", findings.faults)
                .into())
        }
        None => Ok(()),
    }
}
