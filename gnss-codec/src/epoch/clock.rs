//! Putting a receiver's clocks on one scale, the UTC time of day, and giving its epochs their dates.

use super::{Reading, Timing};
use crate::__private::calendar::{DAY, day_of, leap_seconds, millisecond_of, real_day_of, time_of};
use crate::Time;
use crate::quantities::GpsTime;

/// Two times are the same within these milliseconds: a sentence rounds to 10, and a receiver's counter drifts.
pub const TOLERANCE: i32 = 7;
pub const SECOND: i32 = 1000;
/// The most by which a receiver's count of leap seconds is expected to differ from our table.
const STALE_COUNT: i32 = 5 * SECOND;
/// A time that is this much after the last one or less, by way of midnight, is of the next day.
const NIGHT: i32 = 3 * 3600 * SECOND;
/// One that is this much before the last one or less, by way of midnight, is of the day before.
const LATE: i32 = 60 * SECOND;

/// The milliseconds from one time of day to another, the shorter way round.
pub fn between(from: u32, to: u32) -> i32 {
    // A day with a leap second is longer.
    let day = DAY as i32 + if from.max(to) >= DAY { SECOND } else { 0 };
    match to as i32 - from as i32 {
        step if step > day / 2 => step - day,
        step if step < -day / 2 => step + day,
        step => step,
    }
}

/// Where a time comes from, in rising order of trust.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Basis {
    /// A counter that is good for telling epochs apart, but not for their time.
    Estimate,
    /// A clock that was read at about the time of the solution.
    Clock,
    /// GPS time, less a count of leap seconds.
    GpsTime,
    Utc,
}

/// A time of day in UTC.
#[derive(Clone, Copy, Debug)]
pub struct Moment {
    pub millisecond: u32,
    pub resolution: u16,
    pub basis: Basis,
    /// It rests on a count of leap seconds that the receiver has not stated.
    pub is_unconfirmed: bool,
    /// The time with all its digits. An estimate has none.
    pub time: Option<Time>,
    /// Its day, counted from the start of GPS time.
    pub day: Option<i32>,
}

impl Moment {
    /// The time that a reading states in UTC.
    #[inline]
    pub fn stated(reading: &Reading) -> Option<Self> {
        Some(Self {
            millisecond: millisecond_of(reading.time?),
            resolution: reading.resolution,
            basis: if reading.timing == Timing::OfClock { Basis::Clock } else { Basis::Utc },
            is_unconfirmed: false,
            time: reading.time,
            day: reading.date.and_then(real_day_of),
        })
    }

    fn counted(millisecond: i64, basis: Basis) -> Self {
        let millisecond = millisecond.rem_euclid(DAY.into()) as u32;
        let mut moment = Self { millisecond, resolution: 1, basis, is_unconfirmed: false, time: None, day: None };
        moment.move_to(millisecond);
        moment
    }

    pub fn move_to(&mut self, millisecond: u32) {
        self.millisecond = millisecond;
        self.time = time_of(millisecond).filter(|_| self.basis != Basis::Estimate);
    }

    pub fn has_whole_seconds(&self) -> bool {
        i32::from(self.resolution) >= SECOND
    }

    /// Whether the two are the same at the coarser resolution, so that `43` is `43.5`.
    pub fn agrees_with(&self, other: &Self) -> bool {
        let (coarse, fine) = if self.resolution >= other.resolution { (self, other) } else { (other, self) };
        let later_by = between(coarse.millisecond, fine.millisecond);
        -TOLERANCE <= later_by && later_by < i32::from(coarse.resolution).max(TOLERANCE + 1)
    }

    /// Whether it says better than another when their epoch was. Hundredths are fine enough for any receiver.
    pub fn is_better_than(&self, other: &Self) -> bool {
        // The time of a solution comes first, then a finer one, and then one with a better basis.
        let rank = |one: &Self| {
            let fineness = if one.basis > Basis::Clock { u16::MAX - one.resolution.max(10) } else { 0 };
            u32::from(fineness) << 16 | (one.basis as u32) << 12 | (0xFFF - u32::from(one.resolution.min(0xFFF)))
        };
        rank(self) > rank(other)
    }
}

/// What is known of a receiver's counters.
#[derive(Clone, Debug)]
pub struct Counters {
    /// The milliseconds by which GPS time is ahead of UTC.
    gps_lead: i32,
    lead_source: LeadSource,
    /// A run time, and the millisecond of the day that it stood for.
    run_time_at: Option<(u32, u32)>,
}

/// How we know the count of leap seconds.
#[derive(Clone, Copy, Debug, PartialEq)]
enum LeadSource {
    Table,
    /// From messages in GPS time and in UTC that came together.
    Inferred,
    /// From one message that had both.
    Stated,
}

impl Counters {
    pub const fn new() -> Self {
        Self { gps_lead: 18 * SECOND, lead_source: LeadSource::Table, run_time_at: None }
    }

    /// A reading's time, by the best clock that it has. One that has several shows how they relate.
    pub fn moment_of(&mut self, reading: &Reading, stated: Option<Moment>) -> Option<Moment> {
        if let Some((utc, time_of_week)) = stated.zip(reading.time_of_week) {
            let lead = between(utc.millisecond, time_of_week % DAY);
            self.gps_lead = (lead + SECOND / 2).div_euclid(SECOND) * SECOND;
            self.lead_source = LeadSource::Stated;
        }
        if let Some((utc, run_time)) = stated.zip(reading.run_time) {
            self.run_time_at = Some((run_time, utc.millisecond));
        }
        stated
            .or_else(|| self.of_gps_time(reading.week, reading.time_of_week?))
            .or_else(|| self.of_run_time(reading.run_time?))
    }

    fn of_gps_time(&mut self, week: Option<u16>, time_of_week: u32) -> Option<Moment> {
        let is_by_table = self.lead_source == LeadSource::Table;
        // With no week, and no UTC ever beside it, the time of week may only count from the receiver's start.
        let basis = if week.is_none() && is_by_table { Basis::Estimate } else { Basis::GpsTime };
        let in_week = i64::from(time_of_week) - i64::from(self.gps_lead);
        let mut moment = Moment::counted(in_week, basis);
        moment.is_unconfirmed = self.lead_source != LeadSource::Stated;
        moment.day = week.map(|week| 7 * i32::from(week) + in_week.div_euclid(DAY.into()) as i32);
        if let Some(week) = week.filter(|_| is_by_table) {
            let (date, time) = GpsTime::new(week, time_of_week).to_utc()?;
            moment.move_to(millisecond_of(time));
            moment.day = Some(day_of(date));
            self.gps_lead = SECOND * i32::from(leap_seconds(day_of(date)));
        }
        Some(moment)
    }

    fn of_run_time(&mut self, run_time: u32) -> Option<Moment> {
        // A run time that has gone back is that of a receiver which has restarted.
        self.run_time_at = self.run_time_at.filter(|(then, _)| *then <= run_time);
        let (then, millisecond) = self.run_time_at?;
        Some(Moment::counted(i64::from(millisecond) + i64::from(run_time - then), Basis::Estimate))
    }

    /// Learns from an epoch whose messages had these counters, and this time in UTC.
    pub fn learn(&mut self, millisecond: u32, run_time: Option<u32>, has_gps_time: bool) {
        if let Some(run_time) = run_time {
            self.run_time_at = Some((run_time, millisecond));
        }
        if has_gps_time && self.lead_source == LeadSource::Table {
            self.lead_source = LeadSource::Inferred;
        }
    }

    /// Takes it that `gps` was really at this millisecond, if a stale count of leap seconds explains that. It gives the
    /// milliseconds to add to every time that was worked out with the old count.
    pub fn correct(&mut self, gps: u32, utc: u32) -> Option<i32> {
        let error = between(gps, utc);
        let is_whole_seconds = error.unsigned_abs().is_multiple_of(SECOND as u32);
        if !is_whole_seconds || error == 0 || error.abs() > STALE_COUNT {
            return None;
        }
        self.gps_lead -= error;
        self.lead_source = LeadSource::Inferred;
        Some(error)
    }
}

/// The day of a time, from the day of another that is near it or before it.
pub fn day_near((day, then): (i32, u32), now: u32) -> i32 {
    let step = between(then, now);
    let is_past_midnight = now < then && (0..=NIGHT).contains(&step);
    let is_before_midnight = now > then && (-LATE..0).contains(&step);
    day + i32::from(is_past_midnight) - i32::from(is_before_midnight)
}
