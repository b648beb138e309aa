//! Assistance data: a first position and time, UTC parameters and ionosphere models.

use super::DataState;
use crate::command::{Command, Rule};
use crate::quantities::GpsTime;
use crate::{BinarySpelling, Codec, Group, Latitude, Longitude};

crate::named::flags! {
    /// What AID-INI holds.
    pub struct AidFlags(u8) {
        /// A position.
        POSITION = 0,
        /// A time.
        TIME = 1,
        /// A clock drift.
        DRIFT = 2,
        /// A clock frequency.
        FREQUENCY = 4,
        /// The position is latitude, longitude and height.
        GEODETIC = 5,
        /// The height is not known.
        NO_HEIGHT = 6,
    }

    /// What AID-HUI holds.
    pub struct HuiFlags(u32) {
        /// The satellites' health.
        HEALTH = 0,
        /// The UTC parameters.
        UTC = 1,
        /// The ionosphere model.
        IONOSPHERE = 2,
    }
}

/// AID-INI: a rough position and time for a quick first fix.
///
/// The sources disagree on the units of the drift and the three accuracies: standard deviations in metres and seconds,
/// or variances.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x0B, 0x01), name = "AID-INI", command, size = 56)]
#[gnss(replies = crate::casic::ACKNOWLEDGED)]
#[gnss(source = "CASIC protocol manuals 3.3 and 4.2", products = "AT6558 family, L76K")]
#[non_exhaustive]
pub struct AidIni {
    /// ECEF X in metres, or the latitude in degrees.
    pub x_or_latitude: f64,
    /// ECEF Y in metres, or the longitude in degrees.
    pub y_or_longitude: f64,
    /// ECEF Z or the height, in metres.
    #[gnss(unit = "m")]
    pub z_or_height: f64,
    /// The GPS time of week, in seconds.
    #[gnss(unit = "s")]
    pub time_of_week: f64,
    /// The clock's drift.
    pub drift: f32,
    /// The accuracy of the position.
    pub position_accuracy: f32,
    /// The accuracy of the time.
    pub time_accuracy: f32,
    /// The accuracy of the drift.
    pub drift_accuracy: f32,
    #[gnss(reserved)]
    reserved: u32,
    /// The GPS week.
    #[gnss(typical = 2300)]
    pub week: u16,
    /// Where the time comes from. Its values are not known here.
    pub time_source: u8,
    /// What the message holds.
    pub flags: AidFlags,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

impl AidIni {
    /// Aiding with a place, its height above the ellipsoid in metres where that is known, and the time. The accuracies
    /// are left at zero.
    ///
    /// ```
    /// use gnss_codec::{Codec, Latitude, Longitude, casic::AidIni, quantities::GpsTime};
    ///
    /// let time = GpsTime::from_utc("2024-05-14".parse()?, "10:15:30".parse()?).unwrap();
    /// let aid = AidIni::at(Latitude::from_degrees(48.1)?, Longitude::from_degrees(11.5)?, None, time);
    /// assert_eq!((aid.x_or_latitude, aid.week, aid.time_of_week), (48.1, 2314, 209_748.0));
    /// assert!(aid.to_vec().is_ok());
    /// # Ok::<(), gnss_codec::Error>(())
    /// ```
    pub fn at(latitude: Latitude, longitude: Longitude, height: Option<f64>, time: GpsTime) -> Self {
        let flags = AidFlags::POSITION | AidFlags::GEODETIC | AidFlags::TIME;
        Self {
            x_or_latitude: latitude.degrees(),
            y_or_longitude: longitude.degrees(),
            z_or_height: height.unwrap_or(0.0),
            week: time.week(),
            time_of_week: f64::from(time.time_of_week()) / 1000.0,
            flags: if height.is_some() { flags } else { flags | AidFlags::NO_HEIGHT },
            ..Self::new()
        }
    }
}

impl Command for AidIni {
    fn broken_rule(&self) -> Option<&'static Rule> {
        static LATITUDE: Rule = Rule::new("x_or_latitude", "-90 to 90 deg with the flag geodetic");
        static LONGITUDE: Rule = Rule::new("y_or_longitude", "-180 to 180 deg with the flag geodetic");
        static TIME: Rule = Rule::new("time_of_week", "0 to 604800 s with the flag time");
        let is_geodetic = self.flags.contains(AidFlags::GEODETIC);
        if is_geodetic && !(-90.0..=90.0).contains(&self.x_or_latitude) {
            Some(&LATITUDE)
        } else if is_geodetic && !(-180.0..=180.0).contains(&self.y_or_longitude) {
            Some(&LONGITUDE)
        } else if self.flags.contains(AidFlags::TIME) && !(0.0..=604_800.0).contains(&self.time_of_week) {
            Some(&TIME)
        } else {
            None
        }
    }
}

/// AID-HUI: health, UTC parameters and the ionosphere model together.
///
/// The scale of `reference_time` is taken from MSG-GPSUTC.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x0B, 0x03), name = "AID-HUI", command, size = 60)]
#[gnss(replies = crate::casic::ACKNOWLEDGED)]
#[gnss(source = "CASIC protocol manual 3.3", products = "AT6558 family")]
#[non_exhaustive]
pub struct AidHui {
    #[gnss(reserved)]
    reserved_1: u32,
    /// One bit for each unhealthy GPS satellite, from satellite 1.
    pub gps_unhealthy: u32,
    /// The same for BeiDou.
    pub beidou_unhealthy: u32,
    /// The same for GLONASS.
    pub glonass_unhealthy: u32,
    /// The UTC parameters of GPS.
    pub gps_utc: UtcParameters,
    #[gnss(reserved)]
    reserved_2: u16,
    /// The UTC parameters of BeiDou.
    pub beidou_utc: UtcParameters,
    #[gnss(reserved)]
    reserved_3: u16,
    /// The ionosphere model.
    pub ionosphere: Klobuchar,
    /// What the message holds.
    pub flags: HuiFlags,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// How a system's time relates to UTC.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size = 14)]
#[non_exhaustive]
pub struct UtcParameters {
    /// The offset.
    #[gnss(scale = 2^-30, unit = "s")]
    pub a0: i32,
    /// The offset's rate.
    #[gnss(scale = 2^-50, unit = "s/s")]
    pub a1: i32,
    /// The leap seconds now, in seconds.
    #[gnss(unit = "s")]
    pub leap_seconds: i8,
    /// The leap seconds after the next change, in seconds.
    #[gnss(unit = "s")]
    pub future_leap_seconds: i8,
    /// The time of week that the offset is for. MSG-BDSUTC reserves it.
    #[gnss(scale = 2^12, unit = "s")]
    pub reference_time: u8,
    /// Its week, modulo 256. MSG-BDSUTC reserves it.
    pub reference_week: u8,
    /// The week of the change, modulo 256.
    pub leap_week: u8,
    /// The day of the change.
    pub leap_day: u8,
}

/// The coefficients of the broadcast ionosphere model.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size = 8)]
#[non_exhaustive]
pub struct Klobuchar {
    /// The amplitude's constant term.
    #[gnss(scale = 2^-30, unit = "s")]
    pub alpha0: i8,
    /// Its linear term.
    #[gnss(scale = 2^-27, unit = "s/semicircle")]
    pub alpha1: i8,
    /// Its quadratic term.
    #[gnss(scale = 2^-24, unit = "s/semicircle^2")]
    pub alpha2: i8,
    /// Its cubic term.
    #[gnss(scale = 2^-24, unit = "s/semicircle^3")]
    pub alpha3: i8,
    /// The period's constant term.
    #[gnss(scale = 2^11, unit = "s")]
    pub beta0: i8,
    /// Its linear term.
    #[gnss(scale = 2^14, unit = "s/semicircle")]
    pub beta1: i8,
    /// Its quadratic term.
    #[gnss(scale = 2^16, unit = "s/semicircle^2")]
    pub beta2: i8,
    /// Its cubic term.
    #[gnss(scale = 2^16, unit = "s/semicircle^3")]
    pub beta3: i8,
}

macro_rules! broadcast_model {
    ($($(#[$meta:meta])* $name:ident { $field:ident: $model:ident, reserved: $bits:literal })*) => {$(
        #[derive(Debug, Clone, Codec)]
        $(#[$meta])*
        #[gnss(setting, sum_word)]
        #[gnss(replies = crate::casic::ACKNOWLEDGED)]
        #[gnss(source = "CASIC protocol manuals 3.3 and 4.2", products = "AT6558 family, L76K")]
        #[non_exhaustive]
        pub struct $name {
            /// The parameters.
            pub $field: $model,
            /// Whether they can be used.
            pub state: DataState,
            #[gnss(reserved, bits = $bits)]
            reserved: u32,
            /// How the frame was spelt.
            pub spelling: BinarySpelling,
        }
    )*};
}

broadcast_model! {
    /// MSG-GPSUTC: how GPS time relates to UTC.
    #[gnss(casic(0x08, 0x05), name = "MSG-GPSUTC", size = 20)]
    MsgGpsUtc { utc: UtcParameters, reserved: 8 }
    /// MSG-BDSUTC: how BeiDou time relates to UTC.
    #[gnss(casic(0x08, 0x00), name = "MSG-BDSUTC", size = 20)]
    MsgBdsUtc { utc: UtcParameters, reserved: 8 }
    /// MSG-GPSION: the ionosphere model of GPS.
    #[gnss(casic(0x08, 0x06), name = "MSG-GPSION", size = 16)]
    MsgGpsIon { ionosphere: Klobuchar, reserved: 24 }
    /// MSG-BDSION: the ionosphere model of BeiDou.
    #[gnss(casic(0x08, 0x01), name = "MSG-BDSION", size = 16)]
    MsgBdsIon { ionosphere: Klobuchar, reserved: 24 }
}
