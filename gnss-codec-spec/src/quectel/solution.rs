//! The `$PQTM` sentences that carry a fix. The first field of each is its version, which is a part of its address here.

use super::QUECTEL;
use crate::{Codec, Date, Decimal, TextSpelling, Time};

crate::named::code! {
    /// The dimensions of a fix.
    pub struct FixType(u8) {
        /// There is no fix.
        NONE = 0,
        /// The height is assumed.
        FIX_2D = 2,
        /// The height is solved too.
        FIX_3D = 3,
    }
}

/// The date of the digits `yyyymmdd`.
fn date_of(digits: u32) -> Option<Date> {
    let year = (digits / 10_000).try_into().ok()?;
    Date::new(year, (digits / 100 % 100) as u8, (digits % 100) as u8).ok()
}

/// PQTMPVT: the position, the velocity and the time.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = QUECTEL, address = "$PQTMPVT,1", name = "PQTMPVT")]
#[gnss(source = "Quectel's LG290P protocol specification, as other decoders read it")]
#[gnss(products = "LG290P, LG580P, LC29H")]
#[non_exhaustive]
pub struct PqtmPvt {
    /// The GPS time of week, in milliseconds.
    #[gnss(unit = "ms")]
    pub time_of_week: Option<u32>,
    /// The date in UTC, as the digits `yyyymmdd`. The method `date` reads them.
    #[gnss(form = "00000000")]
    pub year_month_day: Option<u32>,
    /// The time in UTC.
    #[gnss(form = "000000.000")]
    pub time: Option<Time>,
    #[gnss(reserved)]
    reserved: Option<u8>,
    /// The dimensions of the fix.
    pub fix_type: Option<FixType>,
    /// The number of satellites in the fix.
    #[gnss(form = "00")]
    pub satellites_used: Option<u8>,
    /// GPS time less UTC, in seconds.
    #[gnss(unit = "s", typical = 18)]
    pub leap_seconds: Option<i8>,
    /// The latitude, in degrees. North is positive.
    #[gnss(form = "0.00000000", unit = "deg")]
    pub latitude: Option<Decimal>,
    /// The longitude, in degrees. East is positive.
    #[gnss(form = "0.00000000", unit = "deg")]
    pub longitude: Option<Decimal>,
    /// The height above mean sea level, in metres.
    #[gnss(form = "0.000", unit = "m")]
    pub altitude: Option<Decimal>,
    /// The height of the geoid above the ellipsoid, in metres.
    #[gnss(form = "0.000", unit = "m")]
    pub geoid_separation: Option<Decimal>,
    /// The speed northwards, in m/s.
    #[gnss(form = "0.000", unit = "m/s")]
    pub velocity_north: Option<Decimal>,
    /// The speed eastwards, in m/s.
    #[gnss(form = "0.000", unit = "m/s")]
    pub velocity_east: Option<Decimal>,
    /// The speed downwards, in m/s.
    #[gnss(form = "0.000", unit = "m/s")]
    pub velocity_down: Option<Decimal>,
    /// The speed over the ground, in m/s.
    #[gnss(form = "0.000", unit = "m/s")]
    pub ground_speed: Option<Decimal>,
    /// The course over the ground from true north, in degrees.
    #[gnss(form = "0.00", unit = "deg")]
    pub course: Option<Decimal>,
    /// The horizontal dilution of precision, or 99.99 if there is none.
    #[gnss(form = "0.00")]
    pub hdop: Option<Decimal>,
    /// That of the position, or 99.99 if there is none.
    #[gnss(form = "0.00")]
    pub pdop: Option<Decimal>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

impl PqtmPvt {
    /// The date in UTC, if the digits are one.
    pub fn date(&self) -> Option<Date> {
        date_of(self.year_month_day?)
    }
}

/// PQTMEPE: the estimated errors of the position.
///
/// It is no part of an epoch. It has no time, and may come before any message of its own instant, so it would be joined to
/// the epoch before.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = QUECTEL, address = "$PQTMEPE,2", name = "PQTMEPE", cold)]
#[gnss(source = "Quectel's LG290P protocol specification, as other decoders read it")]
#[gnss(products = "LG290P, LG580P, LC29H")]
#[non_exhaustive]
pub struct PqtmEpe {
    /// The error northwards, in metres.
    #[gnss(form = "0.000", unit = "m")]
    pub north_accuracy: Option<Decimal>,
    /// The error eastwards, in metres.
    #[gnss(form = "0.000", unit = "m")]
    pub east_accuracy: Option<Decimal>,
    /// The vertical error, in metres.
    #[gnss(form = "0.000", unit = "m")]
    pub vertical_accuracy: Option<Decimal>,
    /// The horizontal error, in metres.
    #[gnss(form = "0.000", unit = "m")]
    pub horizontal_accuracy: Option<Decimal>,
    /// The error in all three dimensions, in metres.
    #[gnss(form = "0.000", unit = "m")]
    pub position_accuracy: Option<Decimal>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// PQTMDOP: the dilutions of precision. Each is 99.99 if there is none.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = QUECTEL, address = "$PQTMDOP,1", name = "PQTMDOP", cold)]
#[gnss(source = "Quectel's LG290P protocol specification, as other decoders read it")]
#[gnss(products = "LG290P, LG580P, LC29H")]
#[non_exhaustive]
pub struct PqtmDop {
    /// The GPS time of week, in milliseconds.
    #[gnss(unit = "ms")]
    pub time_of_week: Option<u32>,
    /// The geometric dilution of precision.
    #[gnss(form = "0.00")]
    pub gdop: Option<Decimal>,
    /// That of the position.
    #[gnss(form = "0.00")]
    pub pdop: Option<Decimal>,
    /// That of the time.
    #[gnss(form = "0.00")]
    pub tdop: Option<Decimal>,
    /// The vertical one.
    #[gnss(form = "0.00")]
    pub vdop: Option<Decimal>,
    /// The horizontal one.
    #[gnss(form = "0.00")]
    pub hdop: Option<Decimal>,
    /// That northwards.
    #[gnss(form = "0.00")]
    pub ndop: Option<Decimal>,
    /// That eastwards.
    #[gnss(form = "0.00")]
    pub edop: Option<Decimal>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// PQTMEOE: the end of an epoch.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = QUECTEL, address = "$PQTMEOE,1", name = "PQTMEOE", cold)]
#[gnss(source = "Quectel's LG290P protocol specification, as other decoders read it", products = "LG290P, LG580P")]
#[non_exhaustive]
pub struct PqtmEoe {
    /// The time in UTC.
    #[gnss(form = "000000.000")]
    pub time: Option<Time>,
    /// The date in UTC, as the digits `yyyymmdd`. The method `date` reads them.
    #[gnss(form = "00000000")]
    pub year_month_day: Option<u32>,
    /// The GPS week.
    pub week: Option<u16>,
    /// The GPS time of week, in milliseconds.
    #[gnss(unit = "ms")]
    pub time_of_week: Option<u32>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

impl PqtmEoe {
    /// The date in UTC, if the digits are one.
    pub fn date(&self) -> Option<Date> {
        date_of(self.year_month_day?)
    }
}
