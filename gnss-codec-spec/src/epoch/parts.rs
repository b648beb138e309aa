//! What the protocols share that give a time in parts, and a velocity by its axes.

use super::{Epoch, SatelliteInView};
use crate::__private::calendar::{DAY, date_of, day_of, leap_seconds, millisecond_of, real_day_of, time_of};
use crate::__private::reading::Reading;
use crate::__private::round;
use crate::quantities::Satellite;
use crate::{Date, Decimal, Error, ErrorCode, Time};

const WEEK: i64 = 7 * DAY as i64;

/// Gives a reading the time of a clock with some milliseconds more or less, and the date if the receiver vouches for it.
/// The time is rounded to the millisecond.
pub fn set_utc(reading: &mut Reading, date: Option<(u16, u8, u8)>, [hour, minute, second]: [u8; 3], more: f64) {
    let is_clock = hour < 24 && minute < 60 && second <= 60;
    let Some(more) = round(more).ok().filter(|more| is_clock && more.abs() <= 61_000) else { return };
    let at = ((i32::from(hour) * 60 + i32::from(minute)) * 60 + i32::from(second)) * 1000 + more as i32;
    let is_leap_second = (second == 60 || more >= 60_000) && (0..1000).contains(&(at - DAY as i32));
    let days = if is_leap_second { 0 } else { at.div_euclid(DAY as i32) };
    let day = date.and_then(|(year, month, day)| real_day_of(Date::new(year, month, day).ok()?));
    set_instant(reading, day.map(|day| day + days), (at - days * DAY as i32) as u32);
}

/// The same from a day, counted from the start of GPS time, and its millisecond.
pub fn set_instant(reading: &mut Reading, day: Option<i32>, millisecond: u32) {
    (reading.time, reading.resolution) = (time_of(millisecond), 1);
    reading.date = day.and_then(date_of);
    reading.is_clock_set = reading.date.is_some();
}

/// The same from a time of GPS's week and the receiver's own count of leap seconds.
pub fn set_by_leap_seconds(reading: &mut Reading, week: Option<i32>, time_of_week: u32, leap_seconds: i8) {
    let in_week = i64::from(time_of_week) - 1000 * i64::from(leap_seconds);
    let day = week.map(|week| 7 * week + in_week.div_euclid(DAY.into()) as i32);
    set_instant(reading, day, in_week.rem_euclid(DAY.into()) as u32);
}

/// An integer as a value of a sighting.
#[inline]
pub fn whole(value: impl Into<i32>) -> Option<Decimal> {
    Some(value.into().into())
}

/// An epoch's time as binary messages have it.
pub struct Instant {
    /// Both are zero where the epoch lacks them.
    pub date: (u16, u8, u8),
    pub time: Time,
    pub millisecond: u16,
    /// There is none without a date, and the time of week then counts from a Sunday.
    pub week: Option<u16>,
    pub time_of_week: u32,
    pub leap_seconds: u8,
}

impl Instant {
    pub fn of<const N: usize>(epoch: &Epoch<N>) -> Self {
        let (time, day) = (epoch.time.unwrap_or_default(), epoch.date.map(day_of).filter(|day| *day >= 0));
        let leap_seconds = leap_seconds(day.unwrap_or(i32::MAX));
        let since_start = i64::from(day.unwrap_or(0)) * i64::from(DAY)
            + i64::from(millisecond_of(time))
            + 1000 * i64::from(leap_seconds);
        Self {
            date: epoch.date.map_or((0, 0, 0), |date| (date.year(), date.month(), date.day())),
            time,
            millisecond: (time.nanosecond() / 1_000_000) as u16,
            week: day.and(epoch.time).and_then(|_| (since_start / WEEK).try_into().ok()),
            time_of_week: (since_start % WEEK) as u32,
            leap_seconds,
        }
    }
}

/// The heights above the ellipsoid and above sea level, for a message that must have both. One stands in for the other.
pub fn both_heights<const N: usize>(epoch: &Epoch<N>) -> [f64; 2] {
    [epoch.height().or(epoch.altitude()), epoch.altitude().or(epoch.height())].map(|height| height.unwrap_or(0.0))
}

/// The velocity eastwards and northwards.
pub fn level_velocity<const N: usize>(epoch: &Epoch<N>) -> Option<[f64; 2]> {
    let (sin, cos) = libm::sincos(epoch.course()?.to_radians());
    Some([epoch.speed()? * sin, epoch.speed()? * cos])
}

/// The nearest integer that a field holds, or zero for no value.
pub fn nearest<T: TryFrom<i128> + Default>(value: Option<Decimal>) -> Result<T, Error> {
    let Some(value) = value else { return Ok(T::default()) };
    Ok(round(value.to_f64())?.try_into().map_err(|_| ErrorCode::OutOfRange)?)
}

/// A number of satellites as a byte.
pub fn count(count: impl TryInto<u8>) -> u8 {
    count.try_into().unwrap_or(u8::MAX)
}

/// The strength of a satellite's first signal, for a message that has room for one.
pub fn first_strength(seen: &SatelliteInView) -> Option<Decimal> {
    seen.signals().first().map(|strength| strength.cn0())
}

/// The first id that `satellite_of` takes for this satellite.
pub fn id_of(satellite: Satellite, satellite_of: impl Fn(u8) -> Option<Satellite>) -> Option<u8> {
    (1..=u8::MAX).find(|id| satellite_of(*id) == Some(satellite))
}
