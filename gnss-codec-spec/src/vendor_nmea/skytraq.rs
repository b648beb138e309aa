//! SkyTraq's own sentences.

use crate::nmea::{Mode, Status};
use crate::{Codec, Date, Decimal, Latitude, Longitude, TextSpelling, Time};

/// PSTI-030: a position and a velocity in three dimensions, with the state of RTK.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$PSTI,030")]
#[gnss(source = "SkyTraq's data sheets, as other decoders read them", products = "S2525F8, PX1172RH")]
#[non_exhaustive]
pub struct Psti030 {
    /// The time of the fix.
    #[gnss(form = "000000.000")]
    pub time: Option<Time>,
    /// Whether the position can be used.
    pub status: Option<Status>,
    /// The latitude.
    pub latitude: Option<Latitude>,
    /// The longitude.
    pub longitude: Option<Longitude>,
    /// The height above mean sea level, in metres.
    #[gnss(form = "0.000", unit = "m")]
    pub altitude: Option<Decimal>,
    /// The speed eastwards, in m/s.
    #[gnss(form = "0.00", unit = "m/s")]
    pub velocity_east: Option<Decimal>,
    /// The speed northwards, in m/s.
    #[gnss(form = "0.00", unit = "m/s")]
    pub velocity_north: Option<Decimal>,
    /// The speed upwards, in m/s.
    #[gnss(form = "0.00", unit = "m/s")]
    pub velocity_up: Option<Decimal>,
    /// The date of the fix.
    pub date: Option<Date>,
    /// How the position was found. A PX1172RH also sends an `O`, while its GGA says RTK with float ambiguities.
    pub mode: Option<Mode>,
    /// The age of the corrections, in seconds.
    #[gnss(form = "0.0", unit = "s")]
    pub correction_age: Option<Decimal>,
    /// The ratio by which RTK tests its whole ambiguities. A larger one is surer.
    #[gnss(form = "0.0", typical = 3)]
    pub ambiguity_ratio: Option<Decimal>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}
