//! A record as one line for people.

use std::io::{self, Write};

use super::set::as_built_in;
use crate::inspect::{self, Value, identify};
use crate::prelude::*;
use crate::rtcm::Rtcm;
use crate::{Codec, Error, ErrorCode, Event, Message};

/// The most of a frame or of noise that a line shows.
const SHOWN: usize = 60;

/// Appends a number, filled out on its left to this width.
fn padded(number: u64, width: usize, filler: u8, out: &mut Vec<u8>) {
    let mut buffer = itoa::Buffer::new();
    let digits = buffer.format(number);
    out.resize(out.len() + width.saturating_sub(digits.len()), filler);
    out.extend_from_slice(digits.as_bytes());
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
    padded(steps / unit, 1, b'0', out);
    out.push(b'.');
    padded(steps % unit, decimals as usize, b'0', out);
    Ok(())
}

/// An MSM's station, its epoch, and each signal's range and strength.
fn observations(message: &Rtcm, out: &mut Vec<u8>) -> io::Result<()> {
    for name in ["station_id", "day_of_week", "epoch"] {
        if let Some(Value::Integer(value)) = inspect::value(message, name) {
            write!(out, " {name}={value}")?;
        }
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

fn message<M: Codec>(message: &M, event: &Event<'_>, out: &mut Vec<u8>) -> io::Result<()> {
    let (protocol, name) = (message.schema().protocol_name(), message.schema().name());
    out.extend_from_slice(protocol.as_bytes());
    out.resize(out.len() + 8_usize.saturating_sub(protocol.len()).max(1), b' ');
    inspect::talker(message).map_or(Ok(()), |talker| write!(out, "{talker}"))?;
    out.extend_from_slice(name.as_bytes());
    let as_observations = |built_in: &Message| match built_in {
        Message::Rtcm(message) if message.observations().next().is_some() => Some(observations(message, out)),
        _ => None,
    };
    as_built_in(message, event, as_observations).flatten().unwrap_or_else(|| {
        inspect::write_values(message, out);
        Ok(())
    })
}

/// Appends the line.
pub fn line<M: Codec>(event: &Event<'_>, decoded: Result<&M, &Error>, out: &mut Vec<u8>) {
    let (bytes, offset) = (event.bytes(), event.offset());
    padded(offset, 8, b' ', out);
    out.push(b' ');
    let (shown, more) = (bytes[..bytes.len().min(SHOWN)].escape_ascii(), if bytes.len() > SHOWN { "..." } else { "" });
    let written = match (decoded, event) {
        (Ok(decoded), _) => message(decoded, event, out),
        (Err(error), Event::Frame(frame)) => match (identify::<M>(frame, error), error.code()) {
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
