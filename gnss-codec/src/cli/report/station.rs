//! What an RTCM stream says of its station, and the signals that it observes.

use std::collections::BTreeMap;

use maud::{Markup, html};

use super::chart::{Axis, bounds, counted, series, short, style_of};
use super::clock::{Clock, DAY};
use super::thin::Thinned;
use super::track::place_name;
use crate::__private::{Dispatch, View, selector_of};
use crate::Codec;
use crate::json::shortened;
use crate::prelude::*;
use crate::quantities::{Geodetic, System};
use crate::rtcm::{self, Rtcm};

/// More signals than any station has.
const MAX_SIGNALS: usize = 64;
/// What stands for the signals of a message from before MSM.
const LEGACY: &str = "legacy";
/// The text fields of 1007, 1008 and 1033, and what the page calls them.
const EQUIPMENT: [(&str, &str); 5] = [
    ("antenna", "Antenna"),
    ("antenna_serial", "Antenna's serial number"),
    ("receiver", "Receiver"),
    ("firmware", "Firmware"),
    ("receiver_serial", "Receiver's serial number"),
];

/// The satellites that one signal was observed of.
#[derive(Default)]
struct Observed {
    /// A bit for each in the open epoch.
    open: u64,
    counts: Thinned<1, 100>,
}

/// The last that each message said, and the observations.
#[derive(Default)]
pub struct Station {
    pub clock: Clock,
    /// GLONASS has another time of day, and sets the clock only in a stream with no other system.
    has_gps_time: bool,
    id: Option<u16>,
    has_other_ids: bool,
    position: Option<Geodetic>,
    antenna_height: Option<f64>,
    equipment: [String; EQUIPMENT.len()],
    signals: BTreeMap<(System, &'static str), Observed>,
}

fn field<'a>(message: &'a Rtcm, name: &str) -> Option<&'a dyn crate::__private::Reflect> {
    let (index, _) = message.schema().fields().find(|(_, field)| field.name == name)?;
    message.erased().field(index)
}

impl Station {
    pub fn zone(&self) -> &'static str {
        if self.has_gps_time { "GPS time" } else { "UTC" }
    }

    /// Closes the open epoch.
    pub fn finish(&mut self) {
        for observed in self.signals.values_mut().filter(|observed| observed.open != 0) {
            observed.counts.add(self.clock.now, [std::mem::take(&mut observed.open).count_ones().into()]);
        }
    }

    /// Moves the clock to the epoch of a message of this system.
    fn enter(&mut self, system: System, message: &Rtcm) {
        let Some(epoch) = field(message, "epoch").and_then(selector_of) else { return };
        let lead = match system {
            System::Glonass if self.has_gps_time => return,
            System::Glonass => 3 * 3_600_000,
            System::Beidou => -14_000,
            _ => 0,
        };
        let time = (epoch as i64 - lead).rem_euclid(DAY);
        if system != System::Glonass && !std::mem::replace(&mut self.has_gps_time, true) {
            self.clock = Clock::default();
            self.signals.values_mut().for_each(|observed| observed.counts = Thinned::default());
        }
        if self.clock.now.stated != Some(time) {
            if self.clock.ticks > 0 {
                self.finish();
            }
            self.clock.tick(Some((None, time)), true);
        }
    }

    fn observe(&mut self, signal: (System, &'static str), satellites: u64) {
        if self.signals.len() < MAX_SIGNALS || self.signals.contains_key(&signal) {
            self.signals.entry(signal).or_default().open |= satellites;
        }
    }

    fn observations(&mut self, message: &Rtcm) -> bool {
        let legacy = match message.schema().id.number() {
            1001..=1004 => Some(System::Gps),
            1009..=1012 => Some(System::Glonass),
            _ => None,
        };
        if let (Some(system), Some(View::List(len @ 1..64))) =
            (legacy, field(message, "satellites").map(|list| list.view()))
        {
            self.enter(system, message);
            self.observe((system, LEGACY), (1 << len) - 1);
        }
        let mut all = message.observations().peekable();
        let common = |system: rtcm::System| system.satellite(1).map(|satellite| satellite.system());
        let Some(system) = all.peek().and_then(|(system, _)| common(*system)) else { return legacy.is_some() };
        self.enter(system, message);
        for (own, seen) in all {
            self.observe((system, own.signal_code(seen.signal).unwrap_or("other")), 1 << (seen.satellite % 64));
        }
        true
    }

    pub fn add(&mut self, message: &Rtcm) {
        match message {
            Rtcm::Msg1005(_) => self.position = message.position(),
            Rtcm::Msg1006(station) => {
                (self.position, self.antenna_height) = (station.position(), Some(station.antenna_height()))
            }
            Rtcm::Msg1007(_) | Rtcm::Msg1008(_) | Rtcm::Msg1033(_) => {
                for ((name, _), text) in EQUIPMENT.iter().zip(&mut self.equipment) {
                    if let Some(View::Latin1(bytes)) = field(message, name).map(|text| text.view()) {
                        *text = bytes.iter().copied().map(char::from).collect();
                    }
                }
            }
            _ if self.observations(message) => {}
            _ => return,
        }
        self.has_other_ids |= self.id.is_some() && self.id != message.station_id();
        self.id = message.station_id();
    }

    fn signals(&self) -> Markup {
        let (time, rows) = (Axis::of_time(&self.clock, self.zone()), self.signals.iter().collect::<Vec<_>>());
        let range = |observed: &Observed| bounds(observed.counts.peaks().map(|point| point.values[0]));
        let most = bounds(rows.iter().map(|(_, observed)| range(observed).1)).1;
        let counts = Axis::exact(0.0, most + 1.0, most + 1.0, "");
        html! {
            h2 { "Signals over time" }
            p {
                "The number of satellites with each signal. A strip runs from 0 to " (most + 1.0) ", and its line breaks where the signal is missing."
                @if rows.iter().any(|((_, signal), _)| *signal == LEGACY) { " Legacy stands for the messages 1001 to 1004 and 1009 to 1012." }
            }
            div.columns {
                @for rows in rows.chunk_by(|a, b| a.0.0 == b.0.0) {
                    @let (name, colour) = style_of(rows[0].0.0);
                    div {
                        h3 { (name) }
                        div.chart.strips {
                            @for (at, ((_, signal), observed)) in rows.iter().enumerate() {
                                @let (least, most) = range(observed);
                                svg role="img" aria-label={ (name) " " (signal) " over time" } {
                                    (time.draw_across(at + 1 == rows.len()))
                                    text.y.label x="-6" y="50%" dy="-2" { (signal) }
                                    text.y x="-6" y="50%" dy="11" { (least) @if most > least { "–" (most) } }
                                    (series(&observed.counts, [&time, &counts], colour, |count| {
                                        format!("{name} {signal}, {}", counted(count as u64, "satellite"))
                                    }))
                                }
                            }
                        }
                    }
                }
            }
        }
    }

    pub fn draw(&self) -> Markup {
        let Some(id) = self.id else { return html! {} };
        let equipment = EQUIPMENT.iter().zip(&self.equipment).filter(|(_, text)| !text.trim().is_empty());
        html! {
            section #station {
                h2 { "Station" }
                table.facts {
                    tr { th { "Id" } td { (id) @if self.has_other_ids { ", the last of several" } } }
                    @if let Some(position) = self.position {
                        tr { th { "Position" } td { (place_name(position.latitude, position.longitude)) } }
                        tr { th { "Height above the ellipsoid" } td { (short(position.height, 3)) " m" } }
                    }
                    @if let Some(height) = self.antenna_height {
                        tr { th { "Antenna above the marker" } td { (short(height, 4)) " m" } }
                    }
                    @for ((_, name), text) in equipment { tr { th { (name) } td.text { (shortened(text, usize::MAX)) } } }
                }
            }
            @if !self.signals.is_empty() { section #signals { (self.signals()) } }
        }
    }
}
