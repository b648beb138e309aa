//! Garmin's sentences on the fix. Those that boats use are in `marine`.

use crate::nmea::Selection;
use crate::{Codec, Date, Decimal, Latitude, Longitude, TextSpelling, Time};

crate::named::code! {
    /// The dimensions of a Garmin receiver's fix. The numbers are not those of GSA.
    pub struct GarminFixType(u8) {
        /// There is no fix.
        NONE = 0,
        /// The height is assumed.
        FIX_2D = 1,
        /// The height is solved too.
        FIX_3D = 2,
    }
}

/// PGRMV: the velocity in three dimensions.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$PGRMV", cold)]
#[gnss(source = "Garmin's technical specifications, as other decoders read them", products = "Garmin receivers")]
#[non_exhaustive]
pub struct Pgrmv {
    /// The speed eastwards, in m/s.
    #[gnss(form = "0.0", unit = "m/s")]
    pub velocity_east: Option<Decimal>,
    /// The speed northwards, in m/s.
    #[gnss(form = "0.0", unit = "m/s")]
    pub velocity_north: Option<Decimal>,
    /// The speed upwards, in m/s.
    #[gnss(form = "0.0", unit = "m/s")]
    pub velocity_up: Option<Decimal>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// PGRMF: a position with the time in UTC and in GPS time.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$PGRMF", cold)]
#[gnss(source = "Garmin's technical specifications, as other decoders read them", products = "Garmin receivers")]
#[non_exhaustive]
pub struct Pgrmf {
    /// The GPS week, modulo 1,024.
    pub week: Option<u16>,
    /// The GPS time of week, in seconds.
    #[gnss(unit = "s")]
    pub time_of_week: Option<u32>,
    /// The date in UTC.
    pub date: Option<Date>,
    /// The time in UTC.
    #[gnss(form = "000000")]
    pub time: Option<Time>,
    /// GPS time less UTC, in seconds.
    #[gnss(unit = "s", typical = 18)]
    pub leap_seconds: Option<i8>,
    /// The latitude.
    pub latitude: Option<Latitude>,
    /// The longitude.
    pub longitude: Option<Longitude>,
    /// Who chooses between a 2D and a 3D fix.
    pub selection: Option<Selection>,
    /// The dimensions of the fix.
    pub fix_type: Option<GarminFixType>,
    /// The speed over the ground, in km/h.
    #[gnss(unit = "km/h")]
    pub speed: Option<Decimal>,
    /// The course over the ground from true north, in degrees.
    #[gnss(unit = "deg")]
    pub course: Option<u16>,
    /// The dilution of precision of the position, rounded to a whole number.
    pub pdop: Option<Decimal>,
    /// That of the time, rounded to a whole number.
    pub tdop: Option<Decimal>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}
