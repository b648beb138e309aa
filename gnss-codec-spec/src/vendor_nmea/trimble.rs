//! Trimble's own sentences.

use crate::{Codec, Date, Decimal, Latitude, Longitude, Text, TextSpelling, Time};

/// The first year of the century in which a year of two digits is read, as it is in RMC.
const FIRST_YEAR: u16 = 1980;

crate::named::code! {
    /// How a Trimble receiver found a position. The numbers are not those of GGA.
    pub struct TrimbleQuality(u8) {
        /// There is no fix.
        INVALID = 0,
        /// From the satellites alone.
        AUTONOMOUS = 1,
        /// RTK with float ambiguities.
        RTK_FLOAT = 2,
        /// RTK with whole ambiguities.
        RTK_FIXED = 3,
        /// With corrections to the code.
        DIFFERENTIAL = 4,
        /// With the corrections of SBAS.
        SBAS = 5,
        /// Network RTK in three dimensions, with float ambiguities.
        NETWORK_FLOAT_3D = 6,
        /// Network RTK in three dimensions, with whole ambiguities.
        NETWORK_FIXED_3D = 7,
        /// Network RTK in two dimensions, with float ambiguities.
        NETWORK_FLOAT_2D = 8,
        /// Network RTK in two dimensions, with whole ambiguities.
        NETWORK_FIXED_2D = 9,
        /// With OmniSTAR's HP or XP service.
        OMNISTAR_HP = 10,
        /// With OmniSTAR's VBS service.
        OMNISTAR_VBS = 11,
        /// RTK that is limited to decimetres.
        LOCATION_RTK = 12,
        /// With the corrections of a radio beacon.
        BEACON = 13,
    }
}

/// PTNL-GGK: a position with its date and its height above the ellipsoid.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$PTNL,GGK")]
#[gnss(source = "Trimble's receiver help, as other decoders read it", products = "Trimble receivers")]
#[non_exhaustive]
pub struct PtnlGgk {
    /// The time of the fix.
    #[gnss(form = "000000.00")]
    pub time: Option<Time>,
    /// The date, as the digits `mmddyy`. The method `date` reads them.
    #[gnss(form = "000000")]
    pub month_day_year: Option<u32>,
    /// The latitude.
    pub latitude: Option<Latitude>,
    /// The longitude.
    pub longitude: Option<Longitude>,
    /// How the position was found.
    pub quality: Option<TrimbleQuality>,
    /// The number of satellites in the fix.
    #[gnss(form = "00")]
    pub satellites_used: Option<u8>,
    /// The dilution of precision of the position.
    #[gnss(form = "0.0")]
    pub pdop: Option<Decimal>,
    /// `EHT` and the height above the ellipsoid, in metres. The method `height` reads it.
    #[gnss(then = "M")]
    pub height_text: Option<Text<24>>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

impl PtnlGgk {
    /// The date in UTC, if the digits are one. Its year is from 1980 to 2079.
    pub fn date(&self) -> Option<Date> {
        let digits = self.month_day_year?;
        let month = (digits / 10_000).try_into().ok()?;
        let in_any_century = Date::new(2000 + (digits % 100) as u16, month, (digits / 100 % 100) as u8).ok()?;
        in_any_century.in_century_from(FIRST_YEAR).ok()
    }

    /// The height above the ellipsoid in metres, if the text is `EHT` and a number.
    pub fn height(&self) -> Option<Decimal> {
        self.height_text.as_deref()?.strip_prefix("EHT")?.parse().ok()
    }
}
