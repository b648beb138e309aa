//! Conversions to and from chrono's dates and times.

use chrono::{Datelike, NaiveDate, NaiveTime, Timelike};

use crate::error::{Error, ErrorCode};
use crate::value::time::{Date, Time};

const SECOND: u32 = 1_000_000_000;

/// Second 60 becomes chrono's leap second, which is second 59 with a fraction past one.
impl From<Time> for NaiveTime {
    fn from(time: Time) -> Self {
        let leap = u32::from(time.second() == 60);
        let (second, nanosecond) = (u32::from(time.second()) - leap, time.nanosecond() + leap * SECOND);
        Self::from_hms_nano_opt(time.hour().into(), time.minute().into(), second, nanosecond).unwrap_or_default()
    }
}

impl From<NaiveTime> for Time {
    fn from(time: NaiveTime) -> Self {
        let second = time.second() + time.nanosecond() / SECOND;
        Self::new(time.hour() as u8, time.minute() as u8, second as u8, time.nanosecond() % SECOND).unwrap_or_default()
    }
}

/// Fails for a day that the month does not have. Use [`Date::in_century_from`] first to choose the century.
impl TryFrom<Date> for NaiveDate {
    type Error = Error;

    fn try_from(date: Date) -> Result<Self, Error> {
        Ok(Self::from_ymd_opt(date.year().into(), date.month().into(), date.day().into())
            .ok_or(ErrorCode::OutOfRange)?)
    }
}

/// Fails outside the years 0 to 9999.
impl TryFrom<NaiveDate> for Date {
    type Error = Error;

    fn try_from(date: NaiveDate) -> Result<Self, Error> {
        Self::new(date.year().try_into().map_err(|_| ErrorCode::OutOfRange)?, date.month() as u8, date.day() as u8)
    }
}
