//! Epochs as a track, in GPX 1.1 or GeoJSON.

use std::io::{self, Write};

use quick_xml::Writer;
use quick_xml::events::{BytesDecl, BytesEnd, BytesStart, BytesText, Event};
use serde_json::json;

use super::record::clock;
use super::{Format, SKY};
use crate::epoch::{Epoch, Fix};
use crate::prelude::*;

/// The date and the time as one, where the epoch has both.
fn instant(epoch: &Epoch<SKY>) -> Option<String> {
    Some(format!("{}T{}Z", epoch.date?, clock(epoch.time?)))
}

/// A format of segments of points.
pub trait Track: Default {
    fn start(&mut self, out: &mut Vec<u8>) -> io::Result<()>;

    fn point(&mut self, epoch: &Epoch<SKY>, place: (f64, f64), is_first: bool, out: &mut Vec<u8>) -> io::Result<()>;

    fn end_segment(&mut self, out: &mut Vec<u8>) -> io::Result<()>;

    fn end(&mut self, out: &mut Vec<u8>) -> io::Result<()>;
}

/// Breaks a track where the fix is lost, and between inputs.
#[derive(Default)]
pub struct Tracked<T> {
    track: T,
    is_open: bool,
}

impl<T: Track> Format for Tracked<T> {
    fn start(&mut self, out: &mut Vec<u8>) -> io::Result<()> {
        self.track.start(out)
    }

    fn epoch(&mut self, epoch: &Epoch<SKY>, out: &mut Vec<u8>) -> io::Result<()> {
        match epoch.latitude().zip(epoch.longitude()) {
            Some(place) => self.track.point(epoch, place, !std::mem::replace(&mut self.is_open, true), out),
            None if epoch.fix == Some(Fix::None) => self.interrupt(out),
            None => Ok(()),
        }
    }

    fn interrupt(&mut self, out: &mut Vec<u8>) -> io::Result<()> {
        if std::mem::take(&mut self.is_open) { self.track.end_segment(out) } else { Ok(()) }
    }

    fn end(&mut self, out: &mut Vec<u8>) -> io::Result<()> {
        self.track.end(out)
    }
}

/// One track, with a segment for each stretch that has a fix.
#[derive(Default)]
pub struct Gpx;

fn line(event: Event<'_>, out: &mut Vec<u8>) -> io::Result<()> {
    Writer::new(&mut *out).write_event(event)?;
    writeln!(out)
}

impl Track for Gpx {
    fn start(&mut self, out: &mut Vec<u8>) -> io::Result<()> {
        let attributes =
            [("version", "1.1"), ("creator", "gnss-codec"), ("xmlns", "http://www.topografix.com/GPX/1/1")];
        line(Event::Decl(BytesDecl::new("1.0", Some("UTF-8"), None)), out)?;
        line(Event::Start(BytesStart::new("gpx").with_attributes(attributes)), out)?;
        line(Event::Start(BytesStart::new("trk")), out)
    }

    fn point(
        &mut self,
        epoch: &Epoch<SKY>,
        (north, east): (f64, f64),
        is_first: bool,
        out: &mut Vec<u8>,
    ) -> io::Result<()> {
        if is_first {
            line(Event::Start(BytesStart::new("trkseg")), out)?;
        }
        // GPX has no 180° east, and no leap second.
        let (north, east) = (north.to_string(), if east == 180.0 { -east } else { east }.to_string());
        let time = instant(epoch).filter(|_| epoch.time.is_some_and(|time| time.second() < 60));
        let separation =
            epoch.height().zip(epoch.altitude()).map(|(height, altitude)| format!("{:.3}", height - altitude));
        let fix = epoch.fix.and_then(|fix| match fix {
            Fix::TwoD | Fix::ThreeD => Some(fix.name()),
            Fix::Differential | Fix::RtkFloat | Fix::RtkFixed => Some("dgps"),
            _ => None,
        });
        let [altitude, hdop, vdop, pdop] =
            [epoch.altitude, epoch.hdop, epoch.vdop, epoch.pdop].map(|value| Some(value?.to_string()));
        let (fix, used) = (fix.map(String::from), epoch.satellites_used.map(|used| used.to_string()));
        let parts = [
            ("ele", altitude),
            ("time", time),
            ("geoidheight", separation),
            ("fix", fix),
            ("sat", used),
            ("hdop", hdop),
            ("vdop", vdop),
            ("pdop", pdop),
        ];
        let mut xml = Writer::new(&mut *out);
        xml.write_event(Event::Start(BytesStart::new("trkpt").with_attributes([("lat", &*north), ("lon", &*east)])))?;
        for (name, text) in parts.iter().filter_map(|(name, text)| Some((*name, text.as_ref()?))) {
            xml.create_element(name).write_text_content(BytesText::new(text))?;
        }
        line(Event::End(BytesEnd::new("trkpt")), out)
    }

    fn end_segment(&mut self, out: &mut Vec<u8>) -> io::Result<()> {
        line(Event::End(BytesEnd::new("trkseg")), out)
    }

    fn end(&mut self, out: &mut Vec<u8>) -> io::Result<()> {
        ["trk", "gpx"].into_iter().try_for_each(|name| line(Event::End(BytesEnd::new(name)), out))
    }
}

/// A collection with a line for each stretch that has a fix, or a point where that is one epoch.
///
/// A line may have millions of points, and the GeoJSON crates hold a whole feature. So serde_json writes the values, and
/// the brackets around them are written here.
#[derive(Default)]
pub struct GeoJson {
    has_features: bool,
    /// A segment's first position, until a second shows that it is a line.
    first: Option<Vec<f64>>,
    last: Vec<f64>,
    start: Option<String>,
    end: Option<String>,
}

/// Where the short way between two positions meets the date line, on the side of the first.
fn crossing(from: &[f64], to: &[f64]) -> Vec<f64> {
    let [before, after] = [from, to].map(|position| 180.0 - position[0].abs());
    let share = if before == 0.0 { 0.0 } else { before / (before + after) };
    let others = from.iter().zip(to).skip(1).map(|(from, to)| from + (to - from) * share);
    [180_f64.copysign(from[0])].into_iter().chain(others).collect()
}

impl GeoJson {
    fn begin(&mut self, position: Vec<f64>, instant: Option<String>) {
        (self.first, self.start, self.end) = (Some(position), instant.clone(), instant);
    }

    fn extend(&mut self, position: &[f64], out: &mut Vec<u8>) -> io::Result<()> {
        if let Some(first) = self.first.take() {
            self.open("LineString", out)?;
            write!(out, "[\n{}", json!(first))?;
        }
        out.write_all(b",\n")?;
        Ok(serde_json::to_writer(out, position)?)
    }

    fn open(&mut self, kind: &str, out: &mut Vec<u8>) -> io::Result<()> {
        let comma = if std::mem::replace(&mut self.has_features, true) { "," } else { "" };
        write!(out, "{comma}\n{{\"type\":\"Feature\",\"geometry\":{{\"type\":\"{kind}\",\"coordinates\":")
    }
}

impl Track for GeoJson {
    fn start(&mut self, out: &mut Vec<u8>) -> io::Result<()> {
        out.write_all(br#"{"type":"FeatureCollection","features":["#)
    }

    fn point(
        &mut self,
        epoch: &Epoch<SKY>,
        (north, east): (f64, f64),
        is_first: bool,
        out: &mut Vec<u8>,
    ) -> io::Result<()> {
        let position: Vec<f64> = [east, north].into_iter().chain(epoch.height()).collect();
        let last = std::mem::replace(&mut self.last, position.clone());
        if is_first {
            self.begin(position, instant(epoch));
            return Ok(());
        }
        // A map would draw a line that crosses the date line the long way round.
        if (last[0] - east).abs() > 180.0 {
            let mut crossing = crossing(&last, &position);
            if crossing != last {
                self.extend(&crossing, out)?;
            }
            self.end_segment(out)?;
            crossing[0] = -crossing[0];
            let is_on_the_line = crossing == position;
            self.begin(crossing, instant(epoch));
            if is_on_the_line {
                return Ok(());
            }
        }
        self.end = instant(epoch);
        self.extend(&position, out)
    }

    fn end_segment(&mut self, out: &mut Vec<u8>) -> io::Result<()> {
        match self.first.take() {
            Some(only) => self.open("Point", out).and_then(|()| write!(out, "{}", json!(only)))?,
            None => out.push(b']'),
        }
        write!(out, "}},\"properties\":{}}}", json!({"start": self.start, "end": self.end}))
    }

    fn end(&mut self, out: &mut Vec<u8>) -> io::Result<()> {
        writeln!(out, "\n]}}")
    }
}
