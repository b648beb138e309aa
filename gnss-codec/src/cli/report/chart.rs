//! Axes, lines and marks in SVG. Places are in percent, so a chart fits any width while its text keeps its size.

use maud::{Markup, html};

use super::clock::{Clock, DAY, duration, time_of_day};
use super::thin::Thinned;
use crate::prelude::*;
use crate::quantities::System;

/// Okabe and Ito's colours, which readers with any common kind of colour blindness tell apart, and a grey.
pub const BLUE: &str = "#0072b2";
pub const VERMILION: &str = "#d55e00";
pub const GREEN: &str = "#009e73";
pub const PURPLE: &str = "#cc79a7";
pub const ORANGE: &str = "#e69f00";
pub const SKY_BLUE: &str = "#56b4e9";
pub const BROWN: &str = "#8c510a";
pub const OLIVE: &str = "#8a8a00";
pub const BLACK: &str = "#222222";
pub const GREY: &str = "#b4b9bf";

/// The most steps of an axis, whose labels must fit a phone.
const STEPS: f64 = 5.0;

/// A system's name and its colour.
pub fn style_of(system: System) -> (&'static str, &'static str) {
    match system {
        System::Gps => ("GPS", BLUE),
        System::Glonass => ("GLONASS", VERMILION),
        System::Galileo => ("Galileo", GREEN),
        System::Beidou => ("BeiDou", PURPLE),
        System::Qzss => ("QZSS", ORANGE),
        System::Navic => ("NavIC", SKY_BLUE),
        System::Sbas => ("SBAS", BLACK),
        other => (other.name(), GREY),
    }
}

/// A whole number with its thousands set apart.
pub fn grouped(number: u64) -> String {
    if number < 1000 { number.to_string() } else { format!("{},{:03}", grouped(number / 1000), number % 1000) }
}

/// A number of things, as in `1 gap` and `2 gaps`.
pub fn counted(number: u64, thing: &str) -> String {
    format!("{} {thing}{}", grouped(number), if number == 1 { "" } else { "s" })
}

/// A number with at most these decimals.
pub fn short(value: f64, decimals: usize) -> String {
    let text = format!("{value:.decimals$}");
    let text = if decimals > 0 { text.trim_end_matches('0').trim_end_matches('.') } else { &text };
    if text == "-0" { "0" } else { text }.into()
}

pub fn percent(place: f64) -> String {
    short(place, 2) + "%"
}

/// The least of 1, 2 and 5 times a power of ten that is at least this.
pub fn round_up(value: f64) -> f64 {
    let unit = 10_f64.powf(value.log10().floor());
    [1.0, 2.0, 5.0].into_iter().map(|digit| digit * unit).find(|step| *step >= value).unwrap_or(10.0 * unit)
}

/// The least and the greatest of some numbers.
pub fn bounds(values: impl Iterator<Item = f64>) -> (f64, f64) {
    values.fold((f64::MAX, f64::MIN), |(least, most), value| (least.min(value), most.max(value)))
}

/// A range of values, with its labelled places.
pub struct Axis {
    least: f64,
    most: f64,
    ticks: Vec<(f64, String)>,
    title: String,
}

impl Axis {
    fn stepped(least: f64, most: f64, step: f64, title: &str, label: impl Fn(f64) -> String) -> Self {
        let steps = (least / step - 1e-9).ceil() as i64..=(most / step + 1e-9).floor() as i64;
        let ticks = steps.map(|count| count as f64 * step).map(|value| (value, label(value))).collect();
        Self { least, most, ticks, title: title.into() }
    }

    /// Just this range.
    pub fn exact(least: f64, most: f64, step: f64, title: &str) -> Self {
        Self::stepped(least, most, step, title, |value| short(value, (-step.log10().floor()).max(0.0) as usize))
    }

    /// A range that holds these values, in round steps of at least `finest`.
    pub fn around((least, most): (f64, f64), finest: f64) -> Self {
        let step = round_up(((most - least) / (STEPS - 1.0)).max(finest).max(1e-9 * most.abs()));
        let from = (least / step).floor() * step;
        Self::exact(from, ((most / step).ceil() * step).max(from + step), step, "")
    }

    /// The whole of a log, by the time of day where its clock ran through.
    pub fn of_time(clock: &Clock, zone: &str) -> Self {
        const SECONDS: [i64; 15] = [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 10_800, 21_600];
        let (least, most) = if clock.now.at > 0 { (0.0, clock.now.at as f64) } else { (-1000.0, 1000.0) };
        let wanted = (most - least) / (STEPS - 1.0);
        let step = SECONDS.into_iter().map(|seconds| 1000.0 * seconds as f64).find(|step| *step >= wanted);
        let Some((origin, step)) = clock.origin().map(|origin| origin as f64).zip(step) else {
            let step = step.unwrap_or_else(|| round_up(wanted / DAY as f64).max(0.5) * DAY as f64);
            return Self::stepped(least, most, step, "Time in the log", |value| duration(value as i64));
        };
        let label = |value| time_of_day(value as i64)[..if step < 60_000.0 { 8 } else { 5 }].into();
        let mut axis = Self::stepped(origin + least, origin + most, step, zone, label);
        axis.ticks.iter_mut().for_each(|(value, _)| *value -= origin);
        Self { least, most, ..axis }
    }

    /// How far from the left a value lies, in percent.
    pub fn across(&self, value: f64) -> f64 {
        100.0 * (value - self.least) / (self.most - self.least)
    }

    /// How far from the top.
    pub fn down(&self, value: f64) -> f64 {
        100.0 - self.across(value)
    }

    /// Its grid lines, and with `is_labelled` its labels and its title below them.
    pub fn draw_across(&self, is_labelled: bool) -> Markup {
        html! {
            @for (value, label) in &self.ticks {
                @let x = percent(self.across(*value));
                line.grid x1=(x) x2=(x) y1="0" y2="100%" {}
                @if is_labelled { text.x x=(x) y="100%" dy="15" { (label) } }
            }
            @if is_labelled { text.x.title x="50%" y="100%" dy="31" { (self.title) } }
        }
    }

    pub fn draw_down(&self) -> Markup {
        html! {
            @for (value, label) in &self.ticks {
                @let y = percent(self.down(*value));
                line.grid x1="0" x2="100%" y1=(y) y2=(y) {}
                text.y x="-6" y=(y) dy="4" { (label) }
            }
            @if !self.title.is_empty() { text.title x="0" y="-8" { (self.title) } }
        }
    }
}

/// Lines through some places. A place that is alone is a dot.
pub fn path(lines: impl IntoIterator<Item = impl IntoIterator<Item = [f64; 2]>>) -> String {
    let mut path = String::new();
    for line in lines {
        for (at, [x, y]) in line.into_iter().enumerate() {
            path += &format!("{}{} {}", if at == 0 { 'M' } else { 'L' }, short(x, 2), short(y, 2));
        }
        path += "h0";
    }
    path
}

/// The part of a chart that is stretched to its size, for paths.
pub fn stretched(paths: &Markup) -> Markup {
    html! { svg viewBox="0 0 100 100" preserveAspectRatio="none" { (paths) } }
}

/// A place that gives its name when it is pointed at.
pub fn mark([x, y]: [f64; 2], name: &str) -> Markup {
    html! { circle cx=(percent(x)) cy=(percent(y)) { title { (name) } } }
}

/// One quantity over time, with its extremes named.
pub fn series<const MOST: usize>(
    points: &Thinned<1, MOST>,
    [time, values]: [&Axis; 2],
    colour: &str,
    name: impl Fn(f64) -> String,
) -> Markup {
    let place = |point: &super::thin::Point<1>| [time.across(point.when.at as f64), values.down(point.values[0])];
    let lines = points.lines();
    html! {
        g color=(colour) {
            (stretched(&html! {
                path d=(path(lines.iter().map(|line| line.iter().map(place)))) {}
                path.dots d=(path(lines.iter().filter(|line| line.len() == 1).map(|line| line.iter().map(place)))) {}
            }))
            g.unseen {
                @for point in points.peaks() {
                    (mark(place(point), &format!("{}: {}", point.when.name(), name(point.values[0]))))
                }
            }
        }
    }
}

/// What each colour stands for.
pub fn legend<'a>(entries: impl IntoIterator<Item = (impl AsRef<str>, &'a str)>) -> Markup {
    html! {
        ul.legend {
            @for (name, colour) in entries { li { i style={ "background:" (colour) } {} (name.as_ref()) } }
        }
    }
}
