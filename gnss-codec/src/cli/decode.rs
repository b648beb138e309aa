//! `decode`.

use std::io::Write;

use super::args::{Decode, RecordFormat};
use super::input::{self, Consumer};
use super::{Outcome, emit, note};
use crate::__private::Dispatch;
use crate::__private::serde::Fields;
use crate::json::{identify, write_decoded};
use crate::prelude::*;
use crate::{Codec, Error, ErrorCode, Event, Message};

/// The most of a frame or of noise that a line for people shows.
const SHOWN: usize = 60;

/// Writes the records that the user asked for.
struct Printer<'a> {
    args: &'a Decode,
    out: Vec<u8>,
    /// The names in `--type` that no frame has had.
    unseen: Vec<String>,
    /// The number of skipped runs and invalid frames, and the first of them.
    faults: u64,
    first_fault: Option<(u64, Error)>,
}

pub fn line(event: &Event<'_>, decoded: Result<&Message, &Error>, out: &mut Vec<u8>) -> std::io::Result<()> {
    let (bytes, offset) = (event.bytes(), event.offset());
    let shown =
        format!("{}{}", bytes[..bytes.len().min(SHOWN)].escape_ascii(), if bytes.len() > SHOWN { "..." } else { "" });
    match (decoded, event) {
        (Ok(message), _) => {
            let talker = message.erased().talker().map(|talker| talker.to_string()).unwrap_or_default();
            write!(out, "{offset:>8} {:<7} {talker}{}", message.schema().protocol_name(), message.schema().name())?;
            if let Message::Rtcm(message) = message
                && message.observations().next().is_some()
            {
                return super::observations::line(message, out);
            }
            let values = serde_json::to_string(&Fields::physical(message.erased()))?;
            writeln!(out, "{}", super::describe::pairs(&values))
        }
        (Err(error), Event::Frame(frame)) => match (identify::<Message>(frame, error), error.code()) {
            ((protocol, name), ErrorCode::Unknown) => {
                writeln!(out, "{offset:>8} {protocol:<7} {name} (unknown) {shown}")
            }
            ((protocol, _), _) => writeln!(out, "{offset:>8} {protocol:<7} {error} (invalid) {shown}"),
        },
        (Err(error), Event::Skipped(_)) => {
            writeln!(out, "{offset:>8} skipped {} bytes ({}) {shown}", bytes.len(), error.code().name())
        }
    }
}

impl Printer<'_> {
    fn print(&mut self, event: &Event<'_>, decoded: Result<&Message, &Error>) {
        if let Some(error) = decoded.err().filter(|error| error.code() != ErrorCode::Unknown) {
            self.faults += 1;
            self.first_fault.get_or_insert((event.offset(), *error));
        }
        let filter = &self.args.filter;
        let wanted = match (decoded, event) {
            _ if filter.is_open() => true,
            (_, Event::Skipped(_)) => false,
            (_, Event::Frame(frame)) => {
                let (protocol, name) = match decoded {
                    Ok(message) => (message.schema().protocol_name(), message.schema().name().into()),
                    Err(error) => identify::<Message>(frame, error),
                };
                // A frame also goes by what it shows with no declaration, and a standard sentence by that without its talker.
                let own = frame.0.type_name().to_string();
                let names = [&name, &own, &own[if frame.talker().is_some() { 2 } else { 0 }..]];
                let names = names.into_iter().filter(|name| filter.takes(protocol, name));
                names.map(|name| self.unseen.retain(|unseen| !unseen.eq_ignore_ascii_case(name))).count() > 0
            }
        };
        match self.args.format {
            _ if !wanted => {}
            RecordFormat::Raw => self.out.extend(event.frame().map_or(&[][..], |frame| frame.bytes())),
            RecordFormat::Json => write_decoded(event, decoded, &mut self.out),
            RecordFormat::Text => line(event, decoded, &mut self.out).expect("a vector takes any bytes"),
        }
    }
}

impl Consumer for Printer<'_> {
    const QUIET: bool = false;

    fn event(&mut self, event: &Event<'_>) {
        match event {
            Event::Frame(frame) => self.print(event, frame.decode().as_ref()),
            Event::Skipped(skipped) => self.print(event, Err(&skipped.reason.into())),
        }
    }

    fn pause(&mut self, _: bool) -> Outcome {
        emit(&self.out).map(|()| self.out.clear())
    }
}

pub fn run(args: &Decode) -> Outcome {
    let mut printer =
        Printer { args, out: Vec::new(), unseen: args.filter.types.clone(), faults: 0, first_fault: None };
    let _exact = (args.format == RecordFormat::Raw).then(super::exact_output).transpose()?;
    input::read(&args.source, &mut printer)?;
    // A type with no declaration can still be in a log, so a misspelling shows only when nothing had it.
    args.filter.undeclared(&printer.unseen).into_iter().for_each(note);
    match printer.first_fault.filter(|_| args.strict) {
        Some((offset, error)) => {
            Err(format!("{} records are skipped or invalid; the first is at byte {offset}: {error}", printer.faults)
                .into())
        }
        None => Ok(()),
    }
}
