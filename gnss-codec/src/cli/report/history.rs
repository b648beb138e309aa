//! Height, speed, satellites and DOP over time.

use maud::{Markup, html};

use super::SKY;
use super::chart::{Axis, BLUE, GREEN, ORANGE, bounds, legend, series, short};
use super::clock::{Clock, Moment};
use super::thin::Thinned;
use crate::epoch::{Epoch, Fix};
use crate::prelude::*;

/// One line: its name, and what it takes of an epoch.
type Line = (&'static str, fn(&Epoch<SKY>) -> Option<f64>);

/// One chart.
struct Chart {
    id: &'static str,
    title: &'static str,
    unit: &'static str,
    /// The least step of its axis.
    finest: f64,
    starts_at_zero: bool,
    lines: &'static [Line],
}

const CHARTS: [Chart; 5] = [
    Chart {
        id: "altitude",
        title: "Height above sea level (m)",
        unit: " m",
        finest: 0.01,
        starts_at_zero: false,
        lines: &[("Height", Epoch::altitude)],
    },
    Chart {
        id: "height",
        title: "Height above the ellipsoid (m)",
        unit: " m",
        finest: 0.01,
        starts_at_zero: false,
        lines: &[("Height", Epoch::height)],
    },
    Chart {
        id: "speed",
        title: "Speed (m/s)",
        unit: " m/s",
        finest: 0.1,
        starts_at_zero: true,
        lines: &[("Speed", Epoch::speed)],
    },
    Chart {
        id: "satellites",
        title: "Satellites",
        unit: "",
        finest: 1.0,
        starts_at_zero: true,
        lines: &[
            ("Used", |epoch| epoch.satellites_used.map(f64::from)),
            ("In view", |epoch| epoch.sky.in_view().map(|count| count as f64)),
        ],
    },
    Chart {
        id: "dop",
        title: "Dilution of precision",
        unit: "",
        finest: 0.1,
        starts_at_zero: true,
        // With no fix, receivers fill these with numbers such as 99.99.
        lines: &[
            ("HDOP", |epoch| epoch.hdop().filter(|_| epoch.fix != Some(Fix::None))),
            ("VDOP", |epoch| epoch.vdop().filter(|_| epoch.fix != Some(Fix::None))),
            ("PDOP", |epoch| epoch.pdop().filter(|_| epoch.fix != Some(Fix::None))),
        ],
    },
];
const COLOURS: [&str; 3] = [BLUE, ORANGE, GREEN];

/// The points of one line.
type Points = Thinned<1, 300>;

/// The lines of each chart.
#[derive(Default)]
pub struct History([[Points; COLOURS.len()]; CHARTS.len()]);

impl Chart {
    fn draw(&self, lines: &[Points], time: &Axis) -> Markup {
        let lines = self.lines.iter().zip(lines).zip(COLOURS).filter(|((_, points), _)| !points.is_empty());
        let values = lines.clone().flat_map(|((_, points), _)| points.peaks()).map(|point| point.values[0]);
        let axis = Axis::around(bounds(values.chain(self.starts_at_zero.then_some(0.0))), self.finest);
        html! {
            div id=(self.id) {
                h3 { (self.title) }
                div.chart {
                    svg role="img" aria-label={ (self.title) " over time" } {
                        (time.draw_across(true))
                        (axis.draw_down())
                        @for (((name, _), points), colour) in lines.clone().rev() {
                            (series(points, [time, &axis], colour, |value| format!("{name} {}{}", short(value, 3), self.unit)))
                        }
                    }
                }
                @if self.lines.len() > 1 { (legend(lines.map(|(((name, _), _), colour)| (name, colour)))) }
            }
        }
    }
}

impl History {
    pub fn add(&mut self, epoch: &Epoch<SKY>, now: Moment) {
        for ((name, take), points) in
            CHARTS.iter().zip(&mut self.0).flat_map(|(chart, lines)| chart.lines.iter().zip(lines))
        {
            match take(epoch) {
                Some(value) => _ = points.add(now, [value]),
                None if epoch.fix == Some(Fix::None) && *name != "In view" => points.break_off(),
                None => {}
            }
        }
    }

    pub fn draw(&self, clock: &Clock) -> Markup {
        let mut charts: Vec<_> =
            CHARTS.iter().zip(&self.0).filter(|(_, lines)| !lines.iter().all(Points::is_empty)).collect();
        // One of the two heights is enough.
        charts.dedup_by_key(|(chart, _)| chart.lines[0].0);
        let time = Axis::of_time(clock, "UTC");
        html! {
            @if !charts.is_empty() {
                section #history {
                    h2 { "Over time" }
                    div.columns { @for (chart, lines) in charts { (chart.draw(lines, &time)) } }
                }
            }
        }
    }
}
