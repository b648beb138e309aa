//! The track, or the scatter of a receiver that stood still.

use maud::{Markup, html};

use super::SKY;
use super::chart::{Axis, bounds, legend, mark, path, percent, round_up, short, stretched};
use super::clock::Moment;
use super::findings::{KINDS, kind_of};
use super::thin::{Point, Thinned};
use crate::epoch::{Epoch, Fix};
use crate::prelude::*;

/// The circles of a scatter come from an even sample of at most this many fixes, and its dots from fewer.
const SAMPLE: usize = 32_768;
const DOTS: usize = 2000;
/// A receiver stood still if it states more than this many m/s in under one epoch in twenty, and stays within a square
/// of this many metres. With no speeds the square is smaller.
const STILL_SPEED: f64 = 0.5;
const STILL_METRES: [f64; 2] = [200.0, 30.0];
/// Half of its fixes are also within this many metres of their mean, which those of a slow drift are not.
const STILL_RADIUS: f64 = 15.0;

/// Degrees north, degrees east that run on across the date line, and the kind of fix.
type Position = Point<3>;

/// A flat map that is true to distance and direction from its centre.
struct Map {
    centre: [f64; 2],
}

impl Map {
    /// Metres east and north.
    fn metres(&self, position: &Position) -> [f64; 2] {
        const RADIUS: f64 = 6_378_137.0;
        const ECCENTRICITY_SQUARED: f64 = 6.694_379_990_14e-3;
        let [(sin_0, cos_0), (sin, cos), (sin_east, cos_east)] =
            [self.centre[0], position.values[0], position.values[1] - self.centre[1]]
                .map(|angle| angle.to_radians().sin_cos());
        let (east, north, up) =
            (cos * sin_east, cos_0 * sin - sin_0 * cos * cos_east, sin_0 * sin + cos_0 * cos * cos_east);
        let (aside, flattening) = (east.hypot(north), 1.0 - ECCENTRICITY_SQUARED * sin_0 * sin_0);
        let across = RADIUS / flattening.sqrt() * if aside > 0.0 { aside.atan2(up) / aside } else { 1.0 };
        [east * across, north * across * (1.0 - ECCENTRICITY_SQUARED) / flattening]
    }
}

pub fn place_name(north: f64, east: f64) -> String {
    let east = (east + 180.0).rem_euclid(360.0) - 180.0;
    let letters = [if north < 0.0 { 'S' } else { 'N' }, if east < 0.0 { 'W' } else { 'E' }];
    format!("{:.7}° {}, {:.7}° {}", north.abs(), letters[0], east.abs(), letters[1])
}

fn distance(metres: f64) -> String {
    if metres < 1000.0 {
        short(metres, if metres < 1.0 { 3 } else { 2 }) + "\u{a0}m"
    } else {
        short(metres / 1000.0, 2) + "\u{a0}km"
    }
}

/// The positions of a log.
#[derive(Default)]
pub struct Track {
    thinned: Thinned<3, 800>,
    /// One in 2 to the power of `halvings` of all positions.
    sample: Vec<Position>,
    halvings: u32,
    count: u64,
    sums: [f64; 2],
    last_east: f64,
    /// The epochs with a speed, and those in motion.
    speeds: [u64; 2],
}

/// The square of the map that is shown.
struct View {
    map: Map,
    middle: [f64; 2],
    side: f64,
}

impl View {
    fn place(&self, position: &Position) -> [f64; 2] {
        let [east, north] = self.map.metres(position);
        [50.0 + 100.0 * (east - self.middle[0]) / self.side, 50.0 - 100.0 * (north - self.middle[1]) / self.side]
    }

    /// The grid, with its distances from the mean position.
    fn axes(&self) -> Markup {
        let (unit, metres) = if self.side < 5000.0 { ("m", 1.0) } else { ("km", 1000.0) };
        let axis = |middle: f64, way: &str| {
            let [least, most] = [-0.5, 0.5].map(|half| (middle + half * self.side) / metres);
            Axis::exact(least, most, round_up(self.side / metres / 7.0), &format!("{way} ({unit})"))
        };
        html! { (axis(self.middle[0], "East").draw_across(true)) (axis(self.middle[1], "North").draw_down()) }
    }

    fn north_and_scale(&self) -> Markup {
        let metres = round_up(self.side / 10.0);
        html! {
            svg x="100%" { path.arrow d="M-18 8l6 18l-6-4l-6 4z" {} text.x.label x="-18" y="39" { "N" } }
            g.scale {
                line x1="3%" x2=(percent(3.0 + 100.0 * metres / self.side)) y1="97%" y2="97%" {}
                text.label x="3%" y="97%" dy="-7" { (distance(metres)) }
            }
        }
    }

    /// Each kind of fix in its colour, the rarest on top.
    fn positions(&self, dots: &[Position], lines: &[Vec<Position>]) -> Markup {
        let mut kinds: Vec<_> = KINDS.iter().enumerate().collect();
        kinds.sort_by_cached_key(|(kind, _)| dots.iter().filter(|dot| dot.values[2] != *kind as f64).count());
        html! {
            @for (kind, (_, name, colour)) in kinds {
                @let is_it = |position: &Position| position.values[2] == kind as f64;
                @if dots.iter().any(is_it) {
                    @let steps = lines.iter().flat_map(|line| line.windows(2)).filter(|step| is_it(&step[1]));
                    g.fixes color=(colour) {
                        (stretched(&html! { path d=(path(steps.map(|step| step.iter().map(|end| self.place(end))))) {} }))
                        @for dot in dots.iter().filter(|dot| is_it(dot)) {
                            @let place = place_name(dot.values[0], dot.values[1]);
                            (mark(self.place(dot), &format!("{}: {place}, {name}", dot.when.name())))
                        }
                    }
                }
            }
        }
    }
}

impl Track {
    pub fn add(&mut self, epoch: &Epoch<SKY>, now: Moment) {
        let Some((north, east)) = epoch.latitude().zip(epoch.longitude()) else {
            return if epoch.fix == Some(Fix::None) {
                self.thinned.break_off()
            };
        };
        self.last_east = east + 360.0 * ((self.last_east - east) / 360.0).round();
        let position = self.thinned.add(now, [north, self.last_east, kind_of(epoch) as f64]);
        if self.count.trailing_zeros() >= self.halvings {
            self.sample.push(position);
        }
        if self.sample.len() > SAMPLE {
            (self.sample, self.halvings) = (self.sample.iter().step_by(2).copied().collect(), self.halvings + 1);
        }
        (self.count, self.sums) = (self.count + 1, [self.sums[0] + north, self.sums[1] + self.last_east]);
        if let Some(speed) = epoch.speed() {
            self.speeds = [self.speeds[0] + 1, self.speeds[1] + u64::from(speed > STILL_SPEED)];
        }
    }

    fn stood_still(&self, extent: f64) -> bool {
        let [stated, moving] = self.speeds;
        self.count > 1 && 20 * moving <= stated && extent <= STILL_METRES[usize::from(stated == 0)]
    }

    /// The distances from the mean within which a half and 95% of the fixes lie.
    fn radii(&self, map: &Map) -> [(usize, f64); 2] {
        let mut all: Vec<f64> =
            self.sample.iter().map(|fix| map.metres(fix)).map(|[east, north]| east.hypot(north)).collect();
        all.sort_by(f64::total_cmp);
        [50, 95].map(|share| (share, all[(share * all.len()).div_ceil(100) - 1]))
    }

    /// An even choice of the fixes, since thinning favours the outer ones, and the outermost.
    fn scatter(&self, kept: &[Position]) -> Vec<Position> {
        let mut dots: Vec<Position> = self.sample.iter().step_by(self.sample.len().div_ceil(DOTS)).copied().collect();
        if dots.len() as u64 != self.count {
            for at in 0..3 {
                let order = |a: &&Position, b: &&Position| a.values[at].total_cmp(&b.values[at]);
                dots.extend([kept.iter().min_by(order), kept.iter().max_by(order)].into_iter().flatten());
            }
        }
        dots
    }

    pub fn draw(&self) -> Markup {
        let lines = self.thinned.lines();
        let (kept, map) = (lines.concat(), Map { centre: self.sums.map(|sum| sum / self.count as f64) });
        let (Some(first), Some(last)) = (kept.first(), kept.last()) else { return html! {} };
        let spans = [0, 1].map(|way| bounds(kept.iter().map(|position| map.metres(position)[way])));
        let extent = spans.iter().fold(0.0_f64, |extent, (least, most)| extent.max(most - least));
        let centre = place_name(map.centre[0], map.centre[1]);
        let radii = self.stood_still(extent).then(|| self.radii(&map)).filter(|[(_, half), _]| *half <= STILL_RADIUS);
        let (middle, side) = match radii {
            Some([_, (_, outer)]) => {
                ([0.0; 2], 2.0 * spans.iter().fold(outer, |far, (least, most)| far.max(-least).max(*most)))
            }
            None => (spans.map(|(least, most)| (least + most) / 2.0), extent),
        };
        let view = View { map, middle, side: if side < 0.001 { 10.0 } else { 1.25 * side } };
        let dots = if radii.is_some() { self.scatter(&kept) } else { kept.clone() };
        let kinds = KINDS.iter().enumerate().filter(|(kind, _)| dots.iter().any(|dot| dot.values[2] == *kind as f64));
        html! {
            section #track {
                h2 { @if radii.is_some() { "Scatter" } @else if self.count == 1 { "Position" } @else { "Track" } }
                p {
                    @if let Some([(_, half), (_, most)]) = radii {
                        "The receiver stood still at " (centre) ". Half of its fixes lie within " (distance(half))
                        " of that mean, and 95% within " (distance(most)) "."
                    } @else if self.count == 1 {
                        "The one fix is at " (centre) "."
                    } @else {
                        "Distances are from the mean position, " (centre) "."
                    }
                }
                div.chart {
                    svg.square role="img" aria-label="The positions on a map" {
                        (view.axes())
                        (view.positions(&dots, if radii.is_some() { &[] } else { &lines }))
                        @for (share, radius) in radii.into_iter().flatten().filter(|(_, radius)| *radius >= 0.0005) {
                            @let radius = 100.0 * radius / view.side;
                            circle.ring cx="50%" cy="50%" r=(percent(radius)) {}
                            text.x.label x="50%" y=(percent(if share == 50 { 50.0 + radius } else { 50.0 - radius })) dy=(if share == 50 { 13 } else { -4 }) { (share) "%" }
                        }
                        @for (name, end, dy) in [("Start", first, -9), ("End", last, 18)].into_iter().filter(|_| radii.is_none() && self.count > 1) {
                            @let [x, y] = view.place(end).map(percent);
                            circle.ring cx=(x) cy=(y) r="5" {}
                            text.x.label x=(x) y=(y) dy=(dy) { (name) }
                        }
                        (view.north_and_scale())
                    }
                }
                (legend(kinds.map(|(_, (_, name, colour))| (name, *colour))))
            }
        }
    }
}
