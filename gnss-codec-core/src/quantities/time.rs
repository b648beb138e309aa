//! GPS time, and the calendar.

use crate::value::time::{Date, Time};

/// The milliseconds of a day with no leap second.
pub const DAY: u32 = 86_400_000;
const WEEK: i64 = 7 * DAY as i64;

/// The days, as [`day_of`] counts them, that began after a leap second.
const LEAPS: [u16; 18] =
    [542, 907, 1272, 2003, 2917, 3648, 4013, 4560, 4925, 5290, 5839, 6386, 6935, 9492, 10588, 11865, 12960, 13510];

/// The days from 1 March of the year 0 to the start of GPS time.
const GPS_START: i32 = 723_125;

/// The days since the start of GPS time, 1980-01-06.
pub fn day_of(date: Date) -> i32 {
    // Years start in March here, so that a leap day is the last of its year.
    let months = (u32::from(date.year()) * 12 + u32::from(date.month())).saturating_sub(3);
    let (year, month) = (months / 12, months % 12);
    (year * 365 + year / 4 - year / 100 + year / 400 + (153 * month + 2) / 5 + u32::from(date.day())) as i32
        - 1
        - GPS_START
}

/// The same, unless the month has no such day.
pub fn real_day_of(date: Date) -> Option<i32> {
    let (year, month) = (date.year(), date.month());
    let is_leap_year = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    let days = match month {
        2 => 28 + u8::from(is_leap_year),
        4 | 6 | 9 | 11 => 30,
        _ => 31,
    };
    (date.day() <= days).then(|| day_of(date))
}

/// The reverse of [`day_of`].
pub fn date_of(day: i32) -> Option<Date> {
    let quarters = u32::try_from(day.checked_add(GPS_START)?).ok()?.checked_mul(4)? + 3;
    let (century, quarters) = (quarters / 146_097, (quarters % 146_097) | 3);
    let (year, fifths) = (100 * century + quarters / 1461, quarters % 1461 / 4 * 5 + 2);
    let months = year * 12 + fifths / 153 + 2;
    Date::new((months / 12).try_into().ok()?, (months % 12 + 1) as u8, (fifths % 153 / 5 + 1) as u8).ok()
}

/// The time at a millisecond of the day. One past the day's end is in its leap second.
pub fn time_of(millisecond: u32) -> Option<Time> {
    let minute = (millisecond / 60_000).min(1439);
    let rest = millisecond - minute * 60_000;
    Time::new((minute / 60) as u8, (minute % 60) as u8, (rest / 1000).try_into().ok()?, rest % 1000 * 1_000_000).ok()
}

/// The reverse of [`time_of`].
#[inline]
pub fn millisecond_of(time: Time) -> u32 {
    let second = u32::from(time.hour()) * 3600 + u32::from(time.minute()) * 60 + u32::from(time.second());
    second * 1000 + time.nanosecond() / 1_000_000
}

impl Date {
    /// Whether its month has this day. A sentence can be dated the 31st of February, and still decode.
    pub fn exists(self) -> bool {
        real_day_of(self).is_some()
    }

    /// The number of days from another date to this one.
    pub fn days_since(self, other: Self) -> i32 {
        day_of(self) - day_of(other)
    }
}

impl Time {
    /// The whole milliseconds since midnight. A leap second starts at 86,400,000.
    #[inline]
    pub fn millisecond_of_day(self) -> u32 {
        millisecond_of(self)
    }
}

/// How many seconds GPS time is ahead of UTC on a day.
pub fn leap_seconds(day: i32) -> u8 {
    LEAPS.iter().filter(|leap| i32::from(**leap) <= day).count() as u8
}

/// An instant of GPS time, to the millisecond. It knows the 18 leap seconds up to that of 2016.
///
/// ```
/// let time = gnss_codec::quantities::GpsTime::new(2314, 209_748_000);
/// let (date, clock) = time.to_utc().unwrap();
/// assert_eq!(format!("{date} {clock}"), "2024-05-14 10:15:30");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct GpsTime(i64);

impl GpsTime {
    /// From the whole number of weeks since 1980-01-06, and the milliseconds since the week's start.
    pub const fn new(week: u16, time_of_week: u32) -> Self {
        Self(week as i64 * WEEK + time_of_week as i64)
    }

    /// From a date and a time in UTC. There is none before 1980-01-06.
    pub fn from_utc(date: Date, time: Time) -> Option<Self> {
        Self::at_utc(day_of(date), millisecond_of(time))
    }

    #[doc(hidden)]
    pub fn at_utc(day: i32, millisecond: u32) -> Option<Self> {
        Self::checked(i64::from(day) * i64::from(DAY) + i64::from(millisecond) + 1000 * i64::from(leap_seconds(day)))
    }

    fn checked(milliseconds: i64) -> Option<Self> {
        (0..WEEK << 16).contains(&milliseconds).then_some(Self(milliseconds))
    }

    /// The instant with this time of week that is nearest to the noon of a date.
    pub fn near(date: Date, time_of_week: u32) -> Option<Self> {
        let earliest = i64::from(day_of(date) - 3) * i64::from(DAY);
        Self::checked(earliest + (i64::from(time_of_week) - earliest).rem_euclid(WEEK))
    }

    /// The weeks since 1980-01-06.
    pub const fn week(self) -> u16 {
        (self.0 / WEEK) as u16
    }

    /// The milliseconds since the week's start.
    pub const fn time_of_week(self) -> u32 {
        (self.0 % WEEK) as u32
    }

    /// The date and the time in UTC.
    pub fn to_utc(self) -> Option<(Date, Time)> {
        let day = (self.0 / i64::from(DAY)) as i32;
        let into = |day| Some((day, u32::try_from(self.0 - Self::at_utc(day, 0)?.0).ok()?));
        let (day, millisecond) = into(day).or_else(|| into(day - 1))?;
        date_of(day).zip(time_of(millisecond))
    }
}

#[cfg(test)]
mod tests {
    use std::string::ToString;

    use super::*;

    #[test]
    fn days_follow_the_calendar() {
        // Modified Julian days, of which GPS time starts on 44,244.
        for (date, julian) in
            [("1980-01-06", 44_244), ("2000-02-29", 51_603), ("2100-03-01", 88_128), ("1858-11-17", 0)]
        {
            assert_eq!(day_of(date.parse().unwrap()), julian - 44_244);
            assert_eq!(date_of(julian - 44_244).unwrap().to_string(), date);
        }
        assert!((0..60_000).all(|day| date_of(day).map(day_of) == Some(day)));
    }

    #[test]
    fn the_leap_second_of_2016_is_the_sixtieth() {
        let utc =
            |second: u32| GpsTime::new(1930, second * 1000).to_utc().map(|(date, time)| std::format!("{date} {time}"));
        assert_eq!(
            [16, 17, 18].map(|second| utc(second).unwrap()),
            ["2016-12-31 23:59:59", "2016-12-31 23:59:60", "2017-01-01 00:00:00"]
        );
    }
}
