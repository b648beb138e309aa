//! An epoch as a record of JSON or a row of CSV.

use std::io;

use serde::Serialize;

use super::{Format, SKY};
use crate::epoch::{Epoch, Fix};
use crate::prelude::*;
use crate::{Date, Time};

/// A time with at least three decimals.
pub fn clock(time: Time) -> String {
    if time.nanosecond().is_multiple_of(1_000_000) { format!("{time:.3}") } else { time.to_string() }
}

/// Declares the columns once, for the header and for the rows.
macro_rules! columns {
    (|$epoch:ident| $($name:ident: $type:ty = $value:expr,)*) => {
        /// The cells of a row, which have the names and the values of the epoch's JSON.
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
    heading: f64 = epoch.heading(),
    roll: f64 = epoch.roll(),
    pitch: f64 = epoch.pitch(),
    correction_age: f64 = epoch.correction_age(),
    correction_station: u16 = epoch.correction_station,
    satellites_in_view: usize = epoch.sky.in_view(),
}

/// JSON Lines.
pub struct Json;

impl Format for Json {
    fn epoch(&mut self, epoch: &Epoch<SKY>, out: &mut Vec<u8>) -> io::Result<()> {
        serde_json::to_writer(&mut *out, epoch)?;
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
