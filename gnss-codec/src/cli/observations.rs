//! An MSM in words for people.

use std::io::{self, Write};

use crate::__private::{Dispatch, selector_of};
use crate::Codec;
use crate::prelude::*;
use crate::rtcm::Rtcm;

/// The station, the epoch, and each signal's range and strength.
pub fn line(message: &Rtcm, out: &mut Vec<u8>) -> io::Result<()> {
    let shown =
        message.schema().fields().filter(|(_, field)| ["station_id", "day_of_week", "epoch"].contains(&field.name));
    for (index, field) in shown {
        message
            .erased()
            .field(index)
            .and_then(selector_of)
            .map_or(Ok(()), |value| write!(out, " {}={value}", field.name))?;
    }
    for (at, (system, seen)) in message.observations().enumerate() {
        out.extend(if at == 0 { ": " } else { "; " }.bytes());
        system.satellite(seen.satellite).map_or(Ok(()), |satellite| write!(out, "{satellite} "))?;
        match system.signal(seen.signal) {
            Some(signal) => write!(out, "{signal}")?,
            None => write!(out, "#{}", seen.signal)?,
        }
        match (seen.pseudorange, seen.phase_range) {
            (Some(range), _) => write!(out, " {range:.3} m")?,
            (None, Some(range)) => write!(out, " phase {range:.3} m")?,
            (None, None) => {}
        }
        seen.cn0.map_or(Ok(()), |cn0| write!(out, " {cn0:.1} dB-Hz"))?;
    }
    writeln!(out)
}
