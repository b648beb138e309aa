//! Position, velocity and time.

use super::{Mode, NavigationalStatus, Quality, Status};
use crate::{Codec, Date, Decimal, Latitude, Longitude, Talker, Text, TextSpelling, Time};

/// GGA: a position with its height and quality.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--GGA")]
#[gnss(source = "Quectel L76K manual, section 2.2.2")]
#[gnss(example = "$GNGGA,071556.000,3149.29103,N,11706.92916,E,1,21,0.7,75.7,M,-5.0,M,,*69")]
#[gnss(example = "$GPGGA,092725.000,4717.1139,N,00833.9159,E,1,08,1.01,499.6,M,0,M,,*40")]
#[gnss(example = "$GPGGA,060845.00,4004.74005,N,11614.19613,E,1,10,0.85,53.5,M,,M,,*7B")]
#[non_exhaustive]
pub struct Gga {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The time of the fix.
    pub time: Option<Time>,
    /// The latitude.
    pub latitude: Option<Latitude>,
    /// The longitude.
    pub longitude: Option<Longitude>,
    /// How the position was found.
    pub quality: Option<Quality>,
    /// The number of satellites in the fix.
    #[gnss(form = "00")]
    pub satellites_used: Option<u16>,
    /// The horizontal dilution of precision.
    #[gnss(form = "0.0")]
    pub hdop: Option<Decimal>,
    /// The height above mean sea level, in metres. Some receivers give the height above the ellipsoid.
    #[gnss(form = "0.0", unit = "m", then = "M")]
    pub altitude: Option<Decimal>,
    /// The height of the geoid above the ellipsoid, in metres.
    #[gnss(form = "0.0", unit = "m", then = "M")]
    pub geoid_separation: Option<Decimal>,
    /// The age of the differential corrections, in seconds.
    #[gnss(form = "0.0", unit = "s")]
    pub correction_age: Option<Decimal>,
    /// The station that the corrections come from.
    #[gnss(form = "0000")]
    pub station_id: Option<u16>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// RMC: a position with the date, speed and course.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--RMC")]
#[gnss(source = "Quectel L76K manual, section 2.2.1")]
#[gnss(example = "$GNRMC,071556.000,A,3149.29103,N,11706.92916,E,0.00,0.00,250420,,,A,V*09")]
#[gnss(example = "$GPRMC,030409.000,A,3030.3184,N,11423.6321,E,0.016,310.407,230915,,E,A,V*58")]
#[gnss(example = "$GPRMC,060845.00,A,4004.74005,N,11614.19613,E,0.000,,180817,,,A,V*0B")]
#[non_exhaustive]
pub struct Rmc {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The time of the fix.
    pub time: Option<Time>,
    /// Whether the position can be used.
    pub status: Option<Status>,
    /// The latitude.
    pub latitude: Option<Latitude>,
    /// The longitude.
    pub longitude: Option<Longitude>,
    /// The speed over ground, in knots.
    #[gnss(form = "0.00", unit = "kn")]
    pub speed: Option<Decimal>,
    /// The course over ground from true north, in degrees.
    #[gnss(form = "0.00", unit = "deg")]
    pub course: Option<Decimal>,
    /// The date of the fix.
    pub date: Option<Date>,
    /// The magnetic variation, in degrees. East is positive.
    #[gnss(form = "0.0", unit = "deg", sign = "EW")]
    pub magnetic_variation: Option<Decimal>,
    /// How the position was found, from NMEA 2.3.
    #[gnss(trailing)]
    pub mode: Option<Mode>,
    /// The verdict of integrity monitoring, from NMEA 4.1.
    #[gnss(trailing)]
    pub navigational_status: Option<NavigationalStatus>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// GLL: a latitude and a longitude.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--GLL")]
#[gnss(source = "Quectel L76K manual, section 2.2.6")]
#[gnss(example = "$GNGLL,3149.29103,N,11706.92916,E,071556.000,A,A*45")]
#[gnss(example = "$GPGLL,4717.1136,N,00833.9156,E,092321.000,A,A*51")]
#[gnss(example = "$GPGLL,4004.74005,N,11614.19613,E,060845.00,A,A*6F")]
#[non_exhaustive]
pub struct Gll {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The latitude.
    pub latitude: Option<Latitude>,
    /// The longitude.
    pub longitude: Option<Longitude>,
    /// The time of the fix.
    pub time: Option<Time>,
    /// Whether the position can be used.
    pub status: Option<Status>,
    /// How the position was found, from NMEA 2.3.
    #[gnss(trailing)]
    pub mode: Option<Mode>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// VTG: the course and speed over ground.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--VTG")]
#[gnss(source = "Quectel L76K manual, section 2.2.5")]
#[gnss(example = "$GNVTG,0.00,T,,M,0.00,N,0.00,K,A*23")]
#[gnss(example = "$GPVTG,77.52,T,,M,0.004,N,0.008,K,A*06")]
#[gnss(example = "$GPVTG,,T,,M,0.000,N,0.000,K,A*23")]
#[non_exhaustive]
pub struct Vtg {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The course from true north, in degrees.
    #[gnss(form = "0.00", unit = "deg", then = "T")]
    pub course: Option<Decimal>,
    /// The course from magnetic north, in degrees.
    #[gnss(form = "0.00", unit = "deg", then = "M")]
    pub magnetic_course: Option<Decimal>,
    /// The speed, in knots.
    #[gnss(form = "0.00", unit = "kn", then = "N")]
    pub speed: Option<Decimal>,
    /// The speed, in km/h.
    #[gnss(form = "0.00", unit = "km/h", then = "K")]
    pub speed_kmh: Option<Decimal>,
    /// How the velocity was found, from NMEA 2.3.
    #[gnss(trailing)]
    pub mode: Option<Mode>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// ZDA: the time and the date with its century.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--ZDA")]
#[gnss(source = "Quectel L76K manual, section 2.2.8")]
#[gnss(example = "$GNZDA,053712.000,21,10,2021,00,00*49")]
#[gnss(example = "$GPZDA,082710.000,16,05,2023,00,00*5B")]
#[gnss(example = "$GPZDA,060845.00,18,08,2017,00,00*6C")]
#[non_exhaustive]
pub struct Zda {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The time.
    pub time: Option<Time>,
    /// The day of the month.
    #[gnss(form = "00")]
    pub day: Option<u8>,
    /// The month.
    #[gnss(form = "00")]
    pub month: Option<u8>,
    /// The year.
    #[gnss(form = "0000", typical = 2024)]
    pub year: Option<u16>,
    /// The hours of the local time zone.
    #[gnss(form = "00")]
    pub zone_hours: Option<i8>,
    /// The minutes of the local time zone.
    #[gnss(form = "00")]
    pub zone_minutes: Option<i8>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// GNS: a position from several systems, with a mode for each.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--GNS")]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Gns {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The time of the fix.
    pub time: Option<Time>,
    /// The latitude.
    pub latitude: Option<Latitude>,
    /// The longitude.
    pub longitude: Option<Longitude>,
    /// One letter of [`Mode`] for each system: GPS, GLONASS, Galileo, BeiDou, QZSS, NavIC.
    pub modes: Option<Text<16>>,
    /// The number of satellites in the fix.
    #[gnss(form = "00")]
    pub satellites_used: Option<u16>,
    /// The horizontal dilution of precision.
    #[gnss(form = "0.0")]
    pub hdop: Option<Decimal>,
    /// The height above mean sea level, in metres.
    #[gnss(form = "0.0", unit = "m")]
    pub altitude: Option<Decimal>,
    /// The height of the geoid above the ellipsoid, in metres.
    #[gnss(form = "0.0", unit = "m")]
    pub geoid_separation: Option<Decimal>,
    /// The age of the differential corrections, in seconds.
    #[gnss(form = "0.0", unit = "s")]
    pub correction_age: Option<Decimal>,
    /// The station that the corrections come from.
    #[gnss(form = "0000")]
    pub station_id: Option<u16>,
    /// The verdict of integrity monitoring, from NMEA 4.1.
    #[gnss(trailing)]
    pub navigational_status: Option<NavigationalStatus>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

impl Gns {
    /// The mode of each system, in the order of the field.
    pub fn modes(&self) -> impl Iterator<Item = Mode> {
        self.modes.iter().flat_map(|letters| letters.bytes()).map(Mode)
    }
}
