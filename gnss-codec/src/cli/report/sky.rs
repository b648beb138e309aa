//! The sky plot.

use std::collections::{BTreeMap, BTreeSet};

use maud::{Markup, html};

use super::chart::{legend, path, percent, short, stretched, style_of};
use crate::epoch::SatelliteInView;
use crate::prelude::*;
use crate::quantities::Satellite;

/// The dots of one trail. When it has more, they come to lie twice as far apart.
const DOTS: usize = 128;
/// A sky with more dots than this gets smaller ones.
const DENSE: usize = 2000;

/// An elevation and an azimuth, in whole degrees.
type Direction = [i16; 2];

/// Where one satellite has been.
#[derive(Default)]
struct Trail {
    /// One direction for each cell of a grid that it has crossed, and whether it was in use there.
    dots: BTreeMap<Direction, (Direction, bool)>,
    /// A cell is 2 to this power of degrees wide.
    shift: u32,
    last: (Direction, bool),
    /// The epochs in which it had a direction, and those of them in which it was used.
    epochs: [u64; 2],
}

impl Trail {
    fn visit(&mut self, (direction, is_used): (Direction, bool)) {
        self.dots.entry(direction.map(|angle| angle >> self.shift)).or_insert((direction, false)).1 |= is_used;
    }
}

/// The trail of each satellite.
#[derive(Default)]
pub struct Trails(BTreeMap<Satellite, Trail>);

/// The zenith is in the middle, and north at the top. What is below the horizon lies on it.
fn place([elevation, azimuth]: Direction) -> [f64; 2] {
    let (radius, (sin, cos)) = (f64::from(90 - elevation.max(0)) / 1.8, f64::from(azimuth).to_radians().sin_cos());
    [50.0 + radius * sin, 50.0 - radius * cos]
}

impl Trails {
    pub fn add(&mut self, seen: &SatelliteInView) {
        let Some((elevation, azimuth)) = seen.elevation().zip(seen.azimuth()) else { return };
        let now = ([elevation, azimuth].map(|angle| angle.to_f64().round() as i16), seen.is_used());
        let trail = self.0.entry(seen.satellite()).or_default();
        trail.epochs = [trail.epochs[0] + 1, trail.epochs[1] + u64::from(seen.is_used())];
        if std::mem::replace(&mut trail.last, now) != now || trail.dots.is_empty() {
            trail.visit(now);
        }
        while trail.dots.len() > DOTS {
            trail.shift += 1;
            std::mem::take(&mut trail.dots).into_values().for_each(|dot| trail.visit(dot));
        }
    }

    /// Puts each name beside its satellite, on a side where it covers no other if there is one.
    fn labels(&self) -> Vec<[f64; 2]> {
        let mut taken: Vec<[f64; 2]> = self.0.values().map(|trail| place(trail.last.0)).collect();
        for at in 0..taken.len() {
            let sides =
                [[0.0, -3.2], [0.0, 3.4], [5.0, 0.0], [-5.0, 0.0]].map(|[x, y]| [taken[at][0] + x, taken[at][1] + y]);
            let covered = |[x, y]: &[f64; 2]| {
                let width = |other: usize| if other < self.0.len() { 4.4 } else { 6.5 };
                taken
                    .iter()
                    .enumerate()
                    .filter(|(other, [a, b])| (a - x).abs() < width(*other) && (b - y).abs() < 3.0)
                    .count()
            };
            taken.extend(sides.into_iter().min_by_key(covered));
        }
        taken.split_off(self.0.len())
    }

    pub fn draw(&self) -> Markup {
        if self.0.is_empty() {
            return html! {};
        }
        let systems: BTreeSet<_> = self.0.keys().map(|satellite| satellite.system()).collect();
        html! {
            section #sky {
                h2 { "Sky" }
                p { "Each satellite where it was last seen, with its trail. It is solid if it was used in a fix, and its trail is pale where it was not." }
                div.chart.round.dense[self.0.values().map(|trail| trail.dots.len()).sum::<usize>() > DENSE] {
                    svg.square role="img" aria-label="The satellites by azimuth and elevation" {
                        line.grid x1="0" x2="100%" y1="50%" y2="50%" {}
                        line.grid x1="50%" x2="50%" y1="0" y2="100%" {}
                        @for elevation in [0, 30, 60] {
                            @let [x, y] = place([elevation, 180]);
                            circle.grid cx="50%" cy="50%" r=(percent(y - 50.0)) {}
                            text x=(percent(x)) y=(percent(y)) dx="3" dy="-4" { (elevation) "°" }
                        }
                        @for (letter, x, y, dx, dy) in [("N", 50, 0, 0, -7), ("E", 100, 50, 11, 4), ("S", 50, 100, 0, 16), ("W", 0, 50, -12, 4)] {
                            text.x.label x={ (x) "%" } y={ (y) "%" } dx=(dx) dy=(dy) { (letter) }
                        }
                        @for ((satellite, trail), label) in self.0.iter().zip(self.labels()) {
                            (trail.draw(*satellite, label))
                        }
                    }
                }
                (legend(systems.into_iter().map(style_of)))
            }
        }
    }
}

impl Trail {
    fn draw(&self, satellite: Satellite, label: [f64; 2]) -> Markup {
        let (([elevation, azimuth], _), [seen, used]) = (self.last, self.epochs);
        let dots =
            |wanted| path(self.dots.values().filter(|(_, is_used)| *is_used == wanted).map(|(at, _)| [place(*at)]));
        let [x, y] = place(self.last.0).map(percent);
        html! {
            g.satellite color=(style_of(satellite.system()).1) {
                title {
                    (satellite) ": elevation " (elevation) "°, azimuth " (azimuth) "°, used in "
                    (short(100.0 * used as f64 / seen as f64, 1)) "% of its epochs"
                }
                (stretched(&html! { path.dots.pale d=(dots(false)) {} path.dots d=(dots(true)) {} }))
                circle.unused[used == 0] cx=(x) cy=(y) {}
                text.x.name x=(percent(label[0])) y=(percent(label[1])) dy="3.5" { (satellite) }
            }
        }
    }
}
