//! `send`.

pub mod file;
mod session;

use std::io::{self, ErrorKind};
use std::time::Duration;

use self::session::Session;
use super::args::{RecordFormat, Send};
use super::port::Port;
use super::{Failure, Outcome, build, emit, note, open, words};
use crate::json::write_decoded;
use crate::prelude::*;
use crate::{Codec, Direction, Event, Frame, Record, reply};

fn print<M: Codec>(replies: &[Record<M>], format: RecordFormat) -> Outcome {
    let mut out = Vec::new();
    for (record, message) in replies.iter().filter_map(|record| Some((record, record.message()?))) {
        let Ok(frame) = Frame::parse_for::<M>(&record.bytes) else { continue };
        let event = Event::Frame(frame.with_offset(record.offset));
        match format {
            RecordFormat::Json => write_decoded(&event, Ok(message), &mut out),
            RecordFormat::Text => words::line(&event, Ok(message), &mut out),
            RecordFormat::Raw => out.extend(&record.bytes),
        }
    }
    // The commands matter more than whether their replies are read.
    emit(&out).or_else(|failure| if matches!(failure, Failure::Closed) { Ok(()) } else { Err(failure) })
}

pub fn run<M: Codec>(args: &Send) -> Outcome {
    let commands = match &args.file {
        Some(path) => file::commands::<M>(path)?,
        None => vec![(String::new(), build::message(&args.order)?.message)],
    };
    if let Some((place, report)) =
        commands.iter().find(|(_, message)| message.schema().direction() == Direction::Output)
    {
        return Err(format!("{place}{} comes from a receiver, and is no command", report.schema().name()).into());
    }
    let port = open::name(Some(&args.port));
    let opened = Port::open(&args.port, args.baud, true).and_then(|port| {
        let mut port = port.ok_or_else(|| io::Error::other("it is neither a serial port nor tcp://HOST:PORT"))?;
        port.discard_input().map(|()| port)
    });
    let opened = opened.map_err(|error| format!("cannot open {port}: {error}"))?;
    let mut session = Session::new(opened, Duration::from_secs_f64(args.timeout));
    for (index, (place, command)) in commands.iter().enumerate() {
        let name = command.schema().name();
        let response = session.send(command);
        print(&session.replies, args.format)?;
        let has_replies = !session.replies.is_empty();
        let response = response.map_err(|error| match error.kind() {
            ErrorKind::TimedOut | ErrorKind::UnexpectedEof if has_replies => format!("{place}{error}"),
            ErrorKind::TimedOut => {
                format!("{place}no answer to {name} in {} s; check the baud rate and the protocol", args.timeout)
            }
            ErrorKind::UnexpectedEof => format!("{place}{port} hung up with no answer to {name}"),
            _ => format!("{place}cannot send {name} to {port}: {error}"),
        })?;
        match response.accepted().map_err(|error| format!("{place}{error}"))?.outcome {
            reply::Outcome::Sent => note(format_args!("{name} was sent; it has no reply")),
            reply::Outcome::Answered => note(format_args!("{name} was answered")),
            _ => note(format_args!("{name} was accepted")),
        }
        if index + 1 < commands.len() {
            let waited = session.wait_for_restart(command);
            waited.map_err(|error| format!("{place}the receiver has not come back after {name}: {error}"))?;
        }
    }
    Ok(())
}
