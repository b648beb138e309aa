//! Aiding for a quick first fix.

use crate::{Codec, Date, Decimal, Error, Group, Latitude, Longitude, TextSpelling, Time};

crate::named::flags! {
    /// The aiding that a receiver has.
    pub struct Aiding(u32) {
        /// GPS ephemerides.
        GPS = 0,
        /// BeiDou ephemerides.
        BEIDOU = 1,
        /// Galileo ephemerides.
        GALILEO = 2,
        /// GLONASS ephemerides.
        GLONASS = 3,
        /// NavIC ephemerides.
        NAVIC = 4,
        /// A valid position.
        POSITION_VALID = 5,
        /// The position is in use.
        POSITION_USED = 6,
        /// A valid time.
        TIME_VALID = 9,
        /// The time is in use.
        TIME_USED = 10,
    }
}

/// AIDTIME: gives the receiver the UTC time.
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$AIDTIME", command)]
#[gnss(replies = super::ACKNOWLEDGED)]
#[gnss(source = "Unicore UFirebird II manual, section 3.3.11", products = "UC6580, UM670A, UM680A, UM681A")]
#[gnss(example = "$AIDTIME,2018,4,9,17,41,36,200")]
#[non_exhaustive]
pub struct AidTime {
    /// The year.
    #[gnss(required, typical = 2024)]
    pub year: Option<u16>,
    /// The month.
    #[gnss(allow(1..=12), required)]
    pub month: Option<u8>,
    /// The day of the month.
    #[gnss(allow(1..=31), required)]
    pub day: Option<u8>,
    /// The hour.
    #[gnss(allow(0..=23), required)]
    pub hour: Option<u8>,
    /// The minute.
    #[gnss(allow(0..=59), required)]
    pub minute: Option<u8>,
    /// The second.
    #[gnss(allow(0..=60), required)]
    pub second: Option<u8>,
    /// The millisecond.
    #[gnss(allow(0..=999), required)]
    pub millisecond: Option<u16>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

impl AidTime {
    /// Aiding with this date and time in UTC, cut to the millisecond.
    ///
    /// ```
    /// use gnss_codec::{Codec, unicore::AidTime};
    ///
    /// let aid = AidTime::at("2018-04-09".parse()?, "17:41:36.2".parse()?);
    /// assert!(aid.to_vec()?.starts_with(b"$AIDTIME,2018,4,9,17,41,36,200*"));
    /// # Ok::<(), gnss_codec::Error>(())
    /// ```
    pub fn at(date: Date, time: Time) -> Self {
        Self {
            year: Some(date.year()),
            month: Some(date.month()),
            day: Some(date.day()),
            hour: Some(time.hour()),
            minute: Some(time.minute()),
            second: Some(time.second()),
            millisecond: Some((time.nanosecond() / 1_000_000) as u16),
            ..Self::new()
        }
    }
}

/// AIDPOS: gives the receiver a rough position.
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$AIDPOS", command)]
#[gnss(replies = super::ACKNOWLEDGED)]
#[gnss(source = "Unicore UFirebird II manual, section 3.3.12", products = "UC6580, UM670A, UM680A, UM681A")]
#[gnss(example = "$AIDPOS,4002.229934,N,11618.096855,E,37.254")]
#[non_exhaustive]
pub struct AidPos {
    /// The latitude.
    #[gnss(form = "0000.000000", required)]
    pub latitude: Option<Latitude>,
    /// The longitude.
    #[gnss(form = "00000.000000", required)]
    pub longitude: Option<Longitude>,
    /// The height above the ellipsoid, in metres.
    #[gnss(unit = "m", required)]
    pub height: Option<Decimal>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

impl AidPos {
    /// Aiding with a place and its height above the ellipsoid in metres, rounded to the manual's decimals. A height that
    /// is no number is an error.
    ///
    /// ```
    /// use gnss_codec::{Codec, Latitude, Longitude, unicore::AidPos};
    ///
    /// let aid = AidPos::at(Latitude::from_degrees(40.0371655667)?, Longitude::from_degrees(116.30161425)?, 37.254)?;
    /// assert!(aid.to_vec()?.starts_with(b"$AIDPOS,4002.229934,N,11618.096855,E,37.254*"));
    /// # Ok::<(), gnss_codec::Error>(())
    /// ```
    pub fn at(latitude: Latitude, longitude: Longitude, height: f64) -> Result<Self, Error> {
        let place = Self { latitude: Some(latitude), longitude: Some(longitude), ..Self::new() };
        Ok(place.with_height(height)?.rounded())
    }
}

/// AIDINFO: the aiding that the receiver has.
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$AIDINFO", cold, min_fields = 1)]
#[gnss(source = "Unicore UFirebird II manual, section 3.3.13", products = "UC6580, UM670A, UM680A, UM681A")]
#[gnss(
    example = "$AIDINFO,H003FFFFFF7,H000000FA00,H0000003F7F,H0000001A3F,H0000000000,H0000000000,H0000000000,H0000000000,,,H0000000F*52"
)]
#[non_exhaustive]
pub struct AidInfo {
    /// Those of GPS.
    pub gps: Ephemerides,
    /// Those of BeiDou.
    pub beidou: Ephemerides,
    /// Those of Galileo.
    pub galileo: Ephemerides,
    /// Those of GLONASS.
    pub glonass: Ephemerides,
    /// Those of NavIC.
    pub navic: Ephemerides,
    /// The kinds of aiding.
    #[gnss(form = "HXXXXXXXX")]
    pub aiding: Option<Aiding>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// The ephemerides of one system, one bit for each satellite. Both are absent while the system is off.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(text, serde)]
#[non_exhaustive]
pub struct Ephemerides {
    /// Those that arrived whole.
    #[gnss(form = "HXXXXXXXXXX")]
    pub received: Option<u64>,
    /// Those that a fix can use.
    #[gnss(form = "HXXXXXXXXXX")]
    pub usable: Option<u64>,
}
