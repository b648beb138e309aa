//! Garmin's own sentences.

use crate::nmea::FixType;
use crate::{Codec, Decimal, Text, TextSpelling};

/// PGRME: the estimated errors of the position.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$PGRME", cold)]
#[gnss(source = "Garmin's technical specifications, as other decoders read them", products = "Garmin receivers")]
#[non_exhaustive]
pub struct Pgrme {
    /// The horizontal error, in metres.
    #[gnss(form = "0.0", unit = "m", then = "M")]
    pub horizontal: Option<Decimal>,
    /// The vertical error, in metres.
    #[gnss(form = "0.0", unit = "m", then = "M")]
    pub vertical: Option<Decimal>,
    /// The error in all three dimensions, in metres.
    #[gnss(form = "0.0", unit = "m", then = "M")]
    pub spherical: Option<Decimal>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// PGRMZ: the altitude.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$PGRMZ", cold)]
#[gnss(source = "Garmin's technical specifications, as other decoders read them", products = "Garmin receivers")]
#[non_exhaustive]
pub struct Pgrmz {
    /// The altitude, in feet.
    #[gnss(unit = "ft", then = "f", typical = 1200)]
    pub altitude: Option<Decimal>,
    /// The dimensions of the fix.
    pub fix_type: Option<FixType>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// PGRMM: the datum of the positions.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$PGRMM", cold)]
#[gnss(source = "Garmin's technical specifications, as other decoders read them", products = "Garmin receivers")]
#[non_exhaustive]
pub struct Pgrmm {
    /// The datum's name.
    pub datum: Option<Text<32>>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}
