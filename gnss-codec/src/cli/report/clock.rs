//! A log's time as one line that only runs forwards, whatever the receiver's clock does.

use std::collections::BTreeMap;

use crate::prelude::*;
use crate::{Date, Time};

pub const DAY: i64 = 86_400_000;
/// Until its first fix, a receiver whose time moves on by more than this has only set its clock.
const CLOCK_SET: i64 = 900_000;
/// A step back of up to this much is a second source whose clock lags, and takes no time.
const LAG: i64 = -5000;
/// A step this long is a wrong date, as one backwards is another log, and neither is a gap.
const JUMP: i64 = 366 * DAY;

/// How often each time between two things of a kind has occurred, in milliseconds.
#[derive(Default)]
pub struct Intervals {
    counts: BTreeMap<i64, u64>,
    /// The last interval, and how often it has come in a row. It is not in `counts` yet.
    run: (i64, u64),
}

impl Intervals {
    #[inline]
    pub fn add(&mut self, interval: i64) {
        if interval != self.run.0 {
            Self::count(std::mem::replace(&mut self.run, (interval, 0)), &mut self.counts);
        }
        self.run.1 += 1;
    }

    /// Three digits of each are kept, which bounds their number.
    fn count((interval, times): (i64, u64), counts: &mut BTreeMap<i64, u64>) {
        let unit = 10_i64.pow(interval.max(1).ilog10().saturating_sub(2));
        if times > 0 {
            *counts.entry(interval / unit * unit).or_default() += times;
        }
    }

    fn all(&self) -> BTreeMap<i64, u64> {
        let mut all = self.counts.clone();
        Self::count(self.run, &mut all);
        all
    }

    /// The median.
    pub fn usual(&self) -> Option<i64> {
        let (mut seen, all) = (0, self.all());
        let total = all.values().sum::<u64>();
        let is_middle = |(_, count): &(i64, u64)| {
            seen += count;
            2 * seen >= total
        };
        all.into_iter().find(is_middle).map(|(interval, _)| interval)
    }

    /// The longest interval that is no gap. One missing epoch is none.
    pub fn longest_usual(&self) -> i64 {
        self.usual().map_or(0, |usual| usual * 5 / 2)
    }

    pub fn gaps(&self) -> u64 {
        self.all().range(self.longest_usual() + 1..).map(|(_, count)| count).sum()
    }
}

/// When something happened.
#[derive(Clone, Copy, Default)]
pub struct Moment {
    /// Milliseconds from the start of the log.
    pub at: i64,
    /// The millisecond of the day, as it was stated.
    pub stated: Option<i64>,
    /// How often the clock had jumped.
    pub jumps: u32,
}

impl Moment {
    pub fn name(self) -> String {
        match self.stated {
            None => format!("{} in", duration(self.at)),
            Some(leap @ DAY..) => time_of_day(leap - 1000).replacen("23:59:59", "23:59:60", 1),
            Some(stated) => time_of_day(stated),
        }
    }
}

/// A date, if there is one, and a millisecond of the day.
pub type Stated = (Option<Date>, i64);

/// The time of one source, such as the epochs.
#[derive(Default)]
pub struct Clock {
    pub now: Moment,
    pub ticks: u64,
    pub intervals: Intervals,
    /// The longest interval, and its start.
    pub longest: (i64, Moment),
    /// The ticks before the first with a time. They are drawn a second apart.
    pub untimed_start: u64,
    /// The first time since the clock was set, and the last.
    pub span: Option<(Stated, Stated)>,
    /// Where the last stated time lies.
    last: Moment,
    /// The last interval, which also stands for one that is not known.
    step: Option<i64>,
}

impl Clock {
    /// Now, once a time has been stated.
    pub fn timed(&self) -> Option<Moment> {
        self.span.map(|_| self.now)
    }

    pub fn tick_utc(&mut self, date: Option<Date>, time: Option<Time>, is_set: bool) -> Moment {
        self.tick(time.map(|time| (date, time.millisecond_of_day().into())), is_set)
    }

    /// Moves on. `is_set` says that the source knows the true time by now.
    pub fn tick(&mut self, stated: Option<Stated>, is_set: bool) -> Moment {
        let guess = if self.ticks == 0 { 0 } else { self.now.at + self.step.unwrap_or(1000).min(1000) };
        self.ticks += 1;
        let Some(stated) = stated else {
            self.untimed_start += u64::from(self.span.is_none());
            self.now = Moment { at: guess, stated: None, ..self.now };
            return self.now;
        };
        let interval = self.span.map(|(_, last)| between(last, stated));
        if is_set && interval.is_some_and(|interval| (LAG..0).contains(&interval)) {
            return Moment { stated: Some(stated.1), ..self.now };
        }
        let (mut at, mut first) = (guess, self.span.map_or(stated, |(first, _)| first));
        match interval {
            None => {}
            Some(interval) if !is_set && !(0..=CLOCK_SET).contains(&interval) => first = stated,
            Some(..0 | JUMP..) => self.now.jumps += 1,
            Some(0) => at = self.now.at,
            Some(interval) => {
                (at, self.step) = (self.now.at.max(self.last.at + interval), Some(interval));
                self.intervals.add(interval);
                self.longest = if interval > self.longest.0 { (interval, self.last) } else { self.longest };
            }
        }
        self.now = Moment { at, stated: Some(stated.1), ..self.now };
        (self.span, self.last) = (Some(((first.0.or(stated.0), first.1), stated)), self.now);
        self.now
    }

    /// The time from the start to now, with the ticks that had no time at the usual interval.
    pub fn real_time(&self, at: i64, ticks_before: u64) -> Option<i64> {
        Some(at + (self.intervals.usual()? - 1000) * self.untimed_start.min(ticks_before) as i64)
    }

    /// The time of day at the start of the line, if the clock ran through.
    pub fn origin(&self) -> Option<i64> {
        self.last.stated.filter(|_| self.now.jumps == 0).map(|stated| stated - self.last.at)
    }
}

/// With no dates, the shorter way round the day is taken.
fn between((from_date, from): Stated, (to_date, to): Stated) -> i64 {
    let leap_second = if from >= DAY && to < DAY / 2 { 1000 } else { 0 };
    leap_second
        + match from_date.zip(to_date) {
            Some((first, last)) => i64::from(last.days_since(first)) * DAY + to - from,
            None => (to - from + DAY / 2).rem_euclid(DAY) - DAY / 2,
        }
}

/// `hh:mm:ss`, and any fraction.
pub fn time_of_day(millisecond: i64) -> String {
    let (second, fraction) = (millisecond.rem_euclid(DAY) / 1000, format!(".{:03}", millisecond.rem_euclid(1000)));
    format!("{:02}:{:02}:{:02}{}", second / 3600, second / 60 % 60, second % 60, fraction.trim_end_matches(['0', '.']))
}

/// A length of time in its two largest units.
pub fn duration(milliseconds: i64) -> String {
    let seconds = (milliseconds + 500) / 1000;
    let (large, small) = match seconds {
        ..60 => return format!("{} s", milliseconds as f64 / 1000.0),
        60..3600 => ((seconds / 60, "min"), (seconds % 60, "s")),
        3600..86_400 => ((seconds / 3600, "h"), (seconds / 60 % 60, "min")),
        _ => ((seconds / 86_400, "d"), (seconds / 3600 % 24, "h")),
    };
    let parts = [large, small].into_iter().filter(|(count, _)| *count > 0);
    parts.map(|(count, unit)| format!("{count} {unit}")).collect::<Vec<_>>().join(" ")
}
