//! What an RTCM stream says of its station, and the signals that it observes.

use std::borrow::ToOwned;
use std::collections::BTreeMap;

use maud::{Markup, html};

use super::chart::{Axis, bounds, counted, series, short, style_of};
use super::clock::{Clock, DAY};
use super::thin::Thinned;
use super::track::place_name;
use crate::inspect::{Value, printable, value};
use crate::prelude::*;
use crate::quantities::System;
use crate::rtcm::{Msg1006, Rtcm};
use crate::{Codec, Frame};

/// More signals than any station has.
const MAX_SIGNALS: usize = 64;
/// What stands for a signal's id in a message from before MSM.
const LEGACY: u8 = u8::MAX;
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
    name: String,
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
    /// By number. They repeat far more often than they change, so they are read only for the page.
    descriptions: BTreeMap<u16, Vec<u8>>,
    /// By system and id.
    signals: BTreeMap<(System, u8), Observed>,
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
    fn enter(&mut self, system: System, epoch: i64) {
        let lead = match system {
            System::Glonass if self.has_gps_time => return,
            System::Glonass => 3 * 3_600_000,
            System::Beidou => -14_000,
            _ => 0,
        };
        let time = (epoch - lead).rem_euclid(DAY);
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

    fn observe(&mut self, signal: (System, u8), name: impl FnOnce() -> String, satellites: u64) {
        if self.signals.len() < MAX_SIGNALS || self.signals.contains_key(&signal) {
            self.signals.entry(signal).or_insert_with(|| Observed { name: name(), ..Observed::default() }).open |=
                satellites;
        }
    }

    /// Takes a message of observations, and says whether it is one.
    fn observations(&mut self, message: &Rtcm, number: u16) -> bool {
        // For each signal's id, a bit for each satellite.
        let mut satellites = [0_u64; 33];
        macro_rules! levels {
            ($($level:ident)*) => {
                match message {
                    $(Rtcm::$level(msm) => {
                        let bit = |satellite: u8| 1 << (satellite % 64);
                        msm.cells.iter().for_each(|cell| satellites[usize::from(cell.signal) % 33] |= bit(cell.satellite));
                        (msm.system, msm.epoch)
                    })*
                    _ => return self.legacy(message, number),
                }
            };
        }
        let (own, epoch) = levels!(Msm1 Msm2 Msm3 Msm4 Msm5 Msm6 Msm7);
        let Some(system) = own.satellite(1).map(|satellite| satellite.system()) else { return true };
        self.enter(system, epoch.into());
        for (id, satellites) in (0..).zip(satellites).filter(|(_, satellites)| *satellites != 0) {
            self.observe(
                (system, id),
                || own.signal_code(id).map_or_else(|| format!("#{id}"), String::from),
                satellites,
            );
        }
        true
    }

    fn legacy(&mut self, message: &Rtcm, number: u16) -> bool {
        let system = match number {
            1001..=1004 => System::Gps,
            1009..=1012 => System::Glonass,
            _ => return false,
        };
        if let Some(Value::Integer(epoch)) = value(message, "epoch")
            && let Some(Value::List(len @ 1..64)) = value(message, "satellites")
        {
            self.enter(system, epoch as i64);
            self.observe((system, LEGACY), || "legacy".into(), (1 << len) - 1);
        }
        true
    }

    pub fn add(&mut self, message: &Rtcm, frame: &Frame<'_>) {
        let Some(number) = frame.rtcm_number() else { return };
        if matches!(number, 1005..=1008 | 1033) {
            frame.bytes().clone_into(self.descriptions.entry(number).or_default());
        } else if !self.observations(message, number) {
            return;
        }
        let id = message.station_id();
        self.has_other_ids |= std::mem::replace(&mut self.id, id).is_some_and(|old| Some(old) != id);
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
                            @for (at, (_, observed)) in rows.iter().enumerate() {
                                @let signal = &observed.name;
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
        // A higher number says all that a lower one does, and more.
        let said: Vec<Rtcm> = self.descriptions.values().rev().filter_map(|frame| Rtcm::decode(frame).ok()).collect();
        let text = |name| {
            said.iter().find_map(|message| match value(message, name)? {
                Value::Latin1(bytes) if !bytes.trim_ascii().is_empty() => {
                    Some(bytes.iter().copied().map(char::from).collect::<String>())
                }
                _ => None,
            })
        };
        let equipment = EQUIPMENT.iter().filter_map(|(field, name)| Some((name, text(field)?)));
        let antenna_height = said.iter().find_map(|message| message.get().map(Msg1006::antenna_height));
        html! {
            section #station {
                h2 { "Station" }
                table.facts {
                    tr { th { "Id" } td { (id) @if self.has_other_ids { ", the last of several" } } }
                    @if let Some(position) = said.iter().find_map(Rtcm::position) {
                        tr { th { "Position" } td { (place_name(position.latitude, position.longitude)) } }
                        tr { th { "Height above the ellipsoid" } td { (short(position.height, 3)) " m" } }
                    }
                    @if let Some(height) = antenna_height {
                        tr { th { "Antenna above the marker" } td { (short(height, 4)) " m" } }
                    }
                    @for (name, text) in equipment { tr { th { (name) } td.text { (printable(&text, usize::MAX)) } } }
                }
            }
            @if !self.signals.is_empty() { section #signals { (self.signals()) } }
        }
    }
}
