//! An epoch as a record of JSON or a row of CSV.

use std::io;

use serde::ser::{Serialize, SerializeMap, Serializer};

use super::{Format, SKY};
use crate::epoch::{Epoch, Fix, SatelliteInView, Strength};
use crate::prelude::*;
use crate::{Date, Decimal, Time};

/// A time with at least three decimals.
pub fn clock(time: Time) -> String {
    if time.nanosecond().is_multiple_of(1_000_000) { format!("{time:.3}") } else { time.to_string() }
}

/// Declares the columns once, for the keys of JSON and the header of CSV.
macro_rules! columns {
    (|$epoch:ident| $($name:ident: $type:ty = $value:expr,)*) => {
        /// What JSON and CSV share.
        #[derive(serde::Serialize)]
        struct Row {
            $($name: Option<$type>,)*
        }

        impl Row {
            const NAMES: &[&str] = &[$(stringify!($name)),*];

            fn of($epoch: &Epoch<SKY>) -> Self {
                Self { $($name: $value,)* }
            }
        }
    };
}

columns! { |epoch|
    date: Date = epoch.date,
    time: String = epoch.time.map(clock),
    fix: &'static str = epoch.fix.map(Fix::name),
    latitude: f64 = epoch.latitude(),
    longitude: f64 = epoch.longitude(),
    altitude: f64 = epoch.altitude(),
    height: f64 = epoch.height(),
    speed: f64 = epoch.speed(),
    course: f64 = epoch.course(),
    climb: f64 = epoch.climb(),
    horizontal_accuracy: f64 = epoch.horizontal_accuracy(),
    vertical_accuracy: f64 = epoch.vertical_accuracy(),
    speed_accuracy: f64 = epoch.speed_accuracy(),
    hdop: f64 = epoch.hdop(),
    vdop: f64 = epoch.vdop(),
    pdop: f64 = epoch.pdop(),
    satellites_used: u16 = epoch.satellites_used,
}

/// A value of the sky as JSON has it.
struct Shown<T>(T);

impl Serialize for Shown<Decimal> {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        if self.0.decimals() == 0 { to.serialize_i64(self.0.mantissa()) } else { to.serialize_f64(self.0.to_f64()) }
    }
}

impl<'a, T> Serialize for Shown<&'a [T]>
where
    Shown<&'a T>: Serialize,
{
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        to.collect_seq(self.0.iter().map(Shown))
    }
}

impl Serialize for Shown<&Strength> {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        let mut map = to.serialize_map(None)?;
        map.serialize_entry("signal", &self.0.signal().as_ref().map(|signal| signal.code()))?;
        map.serialize_entry("cn0", &Shown(self.0.cn0()))?;
        map.end()
    }
}

impl Serialize for Shown<&SatelliteInView> {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        let (Self(seen), mut map) = (self, to.serialize_map(None)?);
        map.serialize_entry("system", seen.satellite().system().name())?;
        map.serialize_entry("prn", &seen.satellite().prn())?;
        map.serialize_entry("used", &seen.is_used())?;
        map.serialize_entry("elevation", &seen.elevation().map(Shown))?;
        map.serialize_entry("azimuth", &seen.azimuth().map(Shown))?;
        map.serialize_entry("signals", &Shown::<&[Strength]>(seen.signals()))?;
        map.end()
    }
}

/// A whole record of JSON.
#[derive(serde::Serialize)]
struct Record<'a> {
    #[serde(flatten)]
    row: Row,
    satellites: Shown<&'a [SatelliteInView]>,
}

/// JSON Lines.
pub struct Json;

impl Format for Json {
    fn epoch(&mut self, epoch: &Epoch<SKY>, out: &mut Vec<u8>) -> io::Result<()> {
        serde_json::to_writer(&mut *out, &Record { row: Row::of(epoch), satellites: Shown(&epoch.sky) })?;
        out.push(b'\n');
        Ok(())
    }
}

/// CSV with a header. No cell holds text from the input.
pub struct Csv;

fn row(cells: impl Serialize, out: &mut Vec<u8>) -> io::Result<()> {
    let mut writer = csv::WriterBuilder::new().has_headers(false).buffer_capacity(256).from_writer(out);
    writer.serialize(cells)?;
    writer.flush()
}

impl Format for Csv {
    fn start(&mut self, out: &mut Vec<u8>) -> io::Result<()> {
        row(Row::NAMES, out)
    }

    fn epoch(&mut self, epoch: &Epoch<SKY>, out: &mut Vec<u8>) -> io::Result<()> {
        row(Row::of(epoch), out)
    }
}
