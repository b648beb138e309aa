//! Signal strength, for each satellite and against elevation.

use std::collections::BTreeMap;

use maud::{Markup, html};

use super::chart::{
    Axis, BLACK, BLUE, GREEN, ORANGE, PURPLE, bounds, counted, mark, path, percent, short, stretched, style_of,
};
use crate::epoch::SatelliteInView;
use crate::prelude::*;
use crate::quantities::{Satellite, Signal, System};

/// The degrees of elevation that are averaged together.
const BAND: f64 = 5.0;
/// The lines of a system's signals, in the order of their codes.
const LINES: [(&str, &str); 5] = [(BLUE, "none"), (ORANGE, "7 5"), (GREEN, "1 5"), (PURPLE, "9 5 1 5"), (BLACK, "3 5")];

/// Some strengths, in dB-Hz.
#[derive(Clone, Copy)]
struct Summary {
    count: u64,
    sum: f64,
    range: (f64, f64),
}

impl Summary {
    const EMPTY: Self = Self { count: 0, sum: 0.0, range: (f64::MAX, f64::MIN) };

    fn add(&mut self, cn0: f64) {
        *self =
            Self { count: self.count + 1, sum: self.sum + cn0, range: (self.range.0.min(cn0), self.range.1.max(cn0)) };
    }

    fn mean(&self) -> f64 {
        self.sum / self.count as f64
    }

    fn name(&self) -> String {
        let [mean, least, most] = [self.mean(), self.range.0, self.range.1].map(|cn0| short(cn0, 1));
        format!("{mean} dB-Hz, from {least} to {most} in {}", counted(self.count, "reading"))
    }
}

/// The strengths of a log. A signal is `None` where the receiver does not say which it is.
#[derive(Default)]
pub struct Strengths {
    by_satellite: BTreeMap<(Satellite, Option<Signal>), Summary>,
    by_elevation: BTreeMap<(System, Option<Signal>), [Summary; (90.0 / BAND) as usize]>,
}

fn with_signal(name: impl ToString, signal: Option<Signal>) -> String {
    name.to_string() + &signal.map(|signal| format!(" {signal}")).unwrap_or_default()
}

impl Strengths {
    pub fn add(&mut self, seen: &SatelliteInView) {
        let elevation = seen.elevation().map(|angle| angle.to_f64()).filter(|angle| *angle >= 0.0);
        for (signal, cn0) in seen.signals().iter().map(|heard| (heard.signal(), heard.cn0().to_f64())) {
            self.by_satellite.entry((seen.satellite(), signal)).or_insert(Summary::EMPTY).add(cn0);
            if let Some(elevation) = elevation {
                let bands = self.by_elevation.entry((seen.satellite().system(), signal)).or_insert([Summary::EMPTY; _]);
                bands[((elevation / BAND) as usize).min(bands.len() - 1)].add(cn0);
            }
        }
    }

    fn bars(&self) -> Markup {
        const ROW: usize = 17;
        let rows: Vec<_> = self.by_satellite.iter().collect();
        let most = bounds(rows.iter().map(|(_, summary)| summary.range.1)).1;
        let axis = if most <= 60.0 { Axis::exact(0.0, 60.0, 20.0, "dB-Hz") } else { Axis::around((0.0, most), 10.0) };
        html! {
            p { "A bar is the mean, and its line runs from the weakest reading to the strongest." }
            div.systems {
                @for rows in rows.chunk_by(|a, b| a.0.0.system() == b.0.0.system()) {
                    @let (name, colour) = style_of(rows[0].0.0.system());
                    div {
                        h3 { (name) }
                        div.chart.bars {
                            svg height=(ROW * rows.len()) color=(colour) role="img" aria-label={ "The strengths of " (name) } {
                                (axis.draw_across(true))
                                @for (at, ((satellite, signal), summary)) in rows.iter().enumerate() {
                                    @let (name, y) = (with_signal(satellite, *signal), ROW * at + ROW / 2);
                                    g {
                                        title { (name) ": " (summary.name()) }
                                        text.y x="-6" y=(y + 4) { (name) }
                                        rect y=(y - 6) height="12" width=(percent(axis.across(summary.mean()))) {}
                                        line x1=(percent(axis.across(summary.range.0))) x2=(percent(axis.across(summary.range.1))) y1=(y) y2=(y) {}
                                    }
                                }
                            }
                        }
                    }
                }
            }
        }
    }

    fn against_elevation(&self) -> Markup {
        let heard = |bands: &[Summary]| -> Vec<(f64, Summary)> {
            let middles = (0..).map(|band| (f64::from(band) + 0.5) * BAND);
            middles.zip(bands.iter().copied()).filter(|(_, summary)| summary.count > 0).collect()
        };
        let means = self.by_elevation.values().flat_map(|bands| heard(bands)).map(|(_, summary)| summary.mean());
        let (x, y) = (Axis::exact(0.0, 90.0, 15.0, "Elevation (°)"), Axis::around(bounds(means), 5.0));
        let place = |(elevation, summary): &(f64, Summary)| [x.across(*elevation), y.down(summary.mean())];
        let all: Vec<_> = self.by_elevation.iter().collect();
        html! {
            h2 { "Strength against elevation" }
            p { "The mean for each " (BAND) "° of elevation. Under an open sky it rises steadily." }
            div.systems.wider {
                @for signals in all.chunk_by(|a, b| a.0.0 == b.0.0) {
                    @let system = style_of(signals[0].0.0).0;
                    @let lines = signals.iter().zip(LINES.iter().cycle());
                    div {
                        h3 { (system) " (dB-Hz)" }
                        div.chart {
                            svg role="img" aria-label={ "The strength of " (system) " against elevation" } {
                                (x.draw_across(true))
                                (y.draw_down())
                                @for (((_, signal), bands), (colour, dashes)) in lines.clone() {
                                    @let (name, bands) = (with_signal(system, *signal), heard(*bands));
                                    g color=(colour) {
                                        (stretched(&html! { path stroke-dasharray=(dashes) d=(path([bands.iter().map(place)])) {} }))
                                        @for band @ (middle, summary) in &bands {
                                            @let angles = format!("{}° to {}°", middle - BAND / 2.0, middle + BAND / 2.0);
                                            (mark(place(band), &format!("{name} at {angles}: {}", summary.name())))
                                        }
                                    }
                                }
                            }
                        }
                        ul.legend {
                            @for (((_, signal), _), (colour, dashes)) in lines.filter(|(((_, signal), _), _)| signal.is_some() || signals.len() > 1) {
                                li {
                                    svg color=(colour) { path stroke-dasharray=(dashes) d="M1 5h26" {} }
                                    @if let Some(signal) = signal { (signal) } @else { "Not stated" }
                                }
                            }
                        }
                    }
                }
            }
        }
    }

    pub fn draw(&self) -> Markup {
        html! {
            @if !self.by_satellite.is_empty() {
                section #strength {
                    h2 { "Signal strength" }
                    (self.bars())
                    @if !self.by_elevation.is_empty() { (self.against_elevation()) }
                }
            }
        }
    }
}
