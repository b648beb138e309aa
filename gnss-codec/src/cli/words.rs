//! A record as one line for people.

use std::io::{self, Write};

use crate::__private::{Dispatch, selector_of};
use crate::json::identify;
use crate::json::plan::Plan;
use crate::json::values::{Notation, digits, group};
use crate::prelude::*;
use crate::rtcm::Rtcm;
use crate::{Codec, Error, ErrorCode, Event, Message, Schema};

/// The most of a frame or of noise that a line shows.
const SHOWN: usize = 60;

/// `name=value` pairs, without those that are absent.
struct Words;

impl Notation for Words {
    const BRACKETS: [u8; 2] = *b"()";
    const SEPARATOR: u8 = b' ';
    const AROUND_KEY: [&[u8]; 2] = [b"", b"="];
    const SHOWS_ABSENT: bool = false;

    fn head(schema: &Schema) -> String {
        format!("{:<7} ", schema.protocol_name())
    }

    fn adapt(out: &mut Vec<u8>, start: usize) {
        const RAW: &[u8] = br#"{"raw":"#;
        let is_plain = |byte: &u8| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'-' | b':' | b'.');
        match &out[start..] {
            [b'"', text @ .., b'"'] if !text.is_empty() && text.iter().all(is_plain) => {
                out.pop();
                out.remove(start);
            }
            // JSON has escaped the control characters of ASCII but one, and a terminal obeys others too.
            [b'"', ..] => {
                for letter in String::from_utf8_lossy(&out.split_off(start)).chars() {
                    let shown = if letter.is_control() { letter.escape_unicode().to_string() } else { letter.into() };
                    out.extend(shown.bytes());
                }
            }
            // Flags are names and a number.
            [b'[', ..] => {
                let flags = out.split_off(start).into_iter().filter(|byte| *byte != b'"');
                out.extend(flags.map(|byte| if byte == b',' { b' ' } else { byte }));
            }
            [b'{', ..] => {
                out.pop();
                out.splice(start..start + RAW.len(), *b"(raw=");
                Self::adapt(out, start + b"(raw=".len());
                out.push(b')');
            }
            _ => {}
        }
    }
}

/// Writes what `{value:.decimals$}` would, and far sooner where the value is not near half a step.
fn fixed(value: f64, decimals: u32, out: &mut Vec<u8>) -> io::Result<()> {
    let unit = 10_u64.pow(decimals);
    let scaled = value * unit as f64;
    let rest = scaled - (scaled as u64) as f64;
    if !(1.0..1e12).contains(&scaled) || (rest - 0.5).abs() < 0.001 {
        return write!(out, "{value:.*}", decimals as usize);
    }
    let steps = scaled as u64 + u64::from(rest > 0.5);
    digits(steps / unit, 1, out);
    out.push(b'.');
    digits(steps % unit, decimals as usize, out);
    Ok(())
}

/// An MSM's station, its epoch, and each signal's range and strength.
fn observations(message: &Rtcm, out: &mut Vec<u8>) -> io::Result<()> {
    let shown =
        message.schema().fields().filter(|(_, field)| ["station_id", "day_of_week", "epoch"].contains(&field.name));
    for (index, field) in shown {
        let value = message.erased().field(index).and_then(selector_of);
        value.map_or(Ok(()), |value| write!(out, " {}={value}", field.name))?;
    }
    for (at, (system, seen)) in message.observations().enumerate() {
        out.extend(if at == 0 { b": " } else { b"; " });
        system.satellite(seen.satellite).map_or(Ok(()), |satellite| write!(out, "{satellite} "))?;
        match system.signal(seen.signal) {
            Some(signal) => out.extend(signal.code().bytes()),
            None => write!(out, "#{}", seen.signal)?,
        }
        if let Some(range) = seen.pseudorange.or(seen.phase_range) {
            out.extend(if seen.pseudorange.is_some() { " " } else { " phase " }.as_bytes());
            fixed(range, 3, out)?;
            out.extend(b" m");
        }
        if let Some(cn0) = seen.cn0 {
            out.push(b' ');
            fixed(cn0, 1, out)?;
            out.extend(b" dB-Hz");
        }
    }
    Ok(())
}

fn message(message: &Message, out: &mut Vec<u8>) -> io::Result<()> {
    let (schema, plan) = (message.schema(), Plan::of::<Words>(message.schema()));
    plan.head.write(out);
    message.erased().talker().map_or(Ok(()), |talker| write!(out, "{talker}"))?;
    out.extend(schema.name().as_bytes());
    if let Message::Rtcm(message) = message
        && message.observations().next().is_some()
    {
        return observations(message, out);
    }
    // The outermost group needs no brackets.
    let start = out.len();
    group::<Words>(message.erased(), &plan.steps, None, out);
    out[start] = b' ';
    out.truncate(if out.len() == start + 2 { start } else { out.len() - 1 });
    Ok(())
}

/// Appends the line.
pub fn line(event: &Event<'_>, decoded: Result<&Message, &Error>, out: &mut Vec<u8>) {
    let (bytes, offset) = (event.bytes(), event.offset());
    out.resize(out.len() + 7_usize.saturating_sub(offset.max(1).ilog10() as usize), b' ');
    digits(offset, 1, out);
    out.push(b' ');
    let (shown, more) = (bytes[..bytes.len().min(SHOWN)].escape_ascii(), if bytes.len() > SHOWN { "..." } else { "" });
    let written = match (decoded, event) {
        (Ok(decoded), _) => message(decoded, out),
        (Err(error), Event::Frame(frame)) => match (identify::<Message>(frame, error), error.code()) {
            ((protocol, name), ErrorCode::Unknown) => write!(out, "{protocol:<7} {name} (unknown) {shown}{more}"),
            ((protocol, _), _) => write!(out, "{protocol:<7} {error} (invalid) {shown}{more}"),
        },
        (Err(error), Event::Skipped(_)) => {
            write!(out, "skipped {} bytes ({}) {shown}{more}", bytes.len(), error.code().name())
        }
    };
    written.expect("a vector takes any bytes");
    out.push(b'\n');
}

#[cfg(test)]
#[test]
fn fixed_decimals_are_those_of_the_standard_library() {
    let values =
        (0..20_000).flat_map(|step| [f64::from(step) / 16.0, 2e7 + f64::from(step) * 0.000_25, -f64::from(step)]);
    for (value, decimals) in values.flat_map(|value| [(value, 1), (value, 3)]) {
        let mut out = Vec::new();
        fixed(value, decimals, &mut out).unwrap();
        assert_eq!(out, format!("{value:.*}", decimals as usize).as_bytes());
    }
}
