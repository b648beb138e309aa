//! `send`.

use std::io::{self, ErrorKind, Read};
use std::path::Path;
use std::time::Duration;

use clap::Parser;
use serde_json::json;

use super::args::{Order, RecordFormat, Send};
use super::port::{Port, SILENCE};
use super::{Failure, Outcome, build, emit, note, open, words};
use crate::__private::Dispatch;
use crate::__private::serde::Fields;
use crate::json::write_decoded;
use crate::prelude::*;
use crate::reply::{self, Response};
use crate::{Codec, Direction, Event, Frame, Message, Reader};

/// The longest file of commands, in bytes.
const MAX_FILE: u64 = 1 << 20;
/// How long a reply may take to come at the old speed, after a command that changes it.
const OLD_SPEED: Duration = Duration::from_millis(400);

/// One line of a file of commands.
#[derive(Parser)]
#[command(no_binary_name = true, disable_help_flag = true)]
struct Line {
    #[command(flatten)]
    order: Order,
}

/// Each command of a file, with the words that say where it stands.
fn listed(path: &Path) -> Result<Vec<(String, Message)>, String> {
    let (name, mut text) = (open::name(Some(path)), String::new());
    let read =
        open::open(Some(path), None, true).and_then(|(bytes, _)| bytes.take(MAX_FILE + 1).read_to_string(&mut text));
    if read.map_err(|error| format!("cannot read {name}: {error}"))? as u64 > MAX_FILE {
        return Err(format!("{name} is over 1 MiB, which is too long for a file of commands"));
    }
    let mut commands = Vec::new();
    for (index, line) in text.trim_start_matches('\u{feff}').replace("\r\n", "\n").split(['\r', '\n']).enumerate() {
        let place = format!("{name}, line {}: ", index + 1);
        let words = shlex::split(line).ok_or_else(|| format!("{place}a quote is not closed"))?;
        if !words.is_empty() {
            let first_line =
                |error: clap::Error| error.to_string().lines().next().unwrap_or_default().replacen("error: ", "", 1);
            let built = Line::try_parse_from(words).map_err(first_line).and_then(|line| build::message(&line.order));
            commands.push((place.clone(), built.map_err(|problem| place + &problem)?.0));
        }
    }
    if commands.is_empty() { Err(format!("{name} holds no command")) } else { Ok(commands) }
}

/// The speed that a command sets: the digits of its field `baud_rate`, whether that is a number or a name.
fn new_rate(command: &Message) -> Option<u32> {
    let (_, field) = command.schema().fields().find(|(_, field)| field.name == "baud_rate")?;
    let value = json!(Fields::physical(command.erased()))[field.name].to_string();
    value.replace(|letter: char| !letter.is_ascii_digit(), "").parse().ok().filter(|rate| *rate >= 300)
}

/// Sends a command, and follows a change of speed. A receiver may answer at either one.
fn exchange(reader: &mut Reader<Port>, command: &Message, timeout: Duration) -> io::Result<Response> {
    let Some((old, new)) = reader.get_mut().rate().zip(new_rate(command)).filter(|(old, new)| old != new) else {
        return reader.send(command, timeout, drop);
    };
    let early = reader.send(command, timeout.min(OLD_SPEED), drop);
    match &early {
        Ok(response) if response.outcome == reply::Outcome::Refused => return early,
        Err(error) if error.kind() != ErrorKind::TimedOut => return early,
        // An adapter may still hold the command's last bytes.
        Ok(response) if response.outcome == reply::Outcome::Sent => std::thread::sleep(SILENCE),
        _ => {}
    }
    let port = reader.get_mut();
    port.set_rate(new)?;
    if early.is_ok() {
        port.discard_input()?;
    }
    // Noise at the new speed shows that the command was for another port, or has not taken effect.
    if port.hears_frames()? == Some(false) {
        port.set_rate(old).and_then(|()| port.discard_input())?;
        note(format_args!("no frame comes at {new} baud, so the port stays at {old}"));
    } else {
        note(format_args!("the port is now at {new} baud"));
    }
    early.or_else(|_| reader.wait_for(command, timeout, drop))
}

fn print(response: &Response, format: RecordFormat) -> Outcome {
    let mut out = Vec::new();
    for (record, message) in response.replies.iter().filter_map(|record| Some((record, record.message()?))) {
        let Ok(frame) = Frame::parse(&record.bytes) else { continue };
        let event = Event::Frame(Frame(frame.0.at(record.offset)));
        match format {
            RecordFormat::Json => write_decoded(&event, Ok(message), &mut out),
            RecordFormat::Text => words::line(&event, Ok(message), &mut out),
            RecordFormat::Raw => out.extend(&record.bytes),
        }
    }
    // The commands matter more than whether their replies are read.
    emit(&out).or_else(|failure| if matches!(failure, Failure::Closed) { Ok(()) } else { Err(failure) })
}

pub fn run(args: &Send) -> Outcome {
    let commands = match &args.file {
        Some(path) => listed(path)?,
        None => vec![(String::new(), build::message(&args.order)?.0)],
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
    let mut reader = Reader::new(opened.map_err(|error| format!("cannot open {port}: {error}"))?);
    for (place, command) in &commands {
        let name = command.schema().name();
        let response = exchange(&mut reader, command, Duration::from_secs_f64(args.timeout)).map_err(|error| {
            match error.kind() {
                ErrorKind::TimedOut => {
                    format!("{place}no answer to {name} in {} s; check the baud rate and the protocol", args.timeout)
                }
                ErrorKind::UnexpectedEof => format!("{place}{port} hung up with no answer to {name}"),
                _ => format!("{place}cannot send {name} to {port}: {error}"),
            }
        })?;
        print(&response, args.format)?;
        match response.accepted().map_err(|error| format!("{place}{error}"))?.outcome {
            reply::Outcome::Sent => note(format_args!("{name} was sent; it has no reply")),
            reply::Outcome::Answered => note(format_args!("{name} was answered")),
            _ => note(format_args!("{name} was accepted")),
        }
    }
    Ok(())
}
