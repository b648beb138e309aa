//! The attitude sentence of inertial systems, which has Ashtech's address.

use crate::{Codec, Decimal, TextSpelling, Time};

crate::framings! {
    /// A `$PASHR` that starts with a number. Those that start with a word, such as `$PASHR,POS`, are other messages.
    pub PASHR: text(protocol = "nmea", start = "$", checksum = xor, addresses("PASHR"), first_field = number);
}

/// PASHR: the heading, the roll, the pitch and the heave.
///
/// A sentence with an empty time is not recognised as this message.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = PASHR, address = "$PASHR", cold)]
#[gnss(source = "Trimble's receiver help, as other decoders read it")]
#[gnss(products = "Inertial systems of OxTS, NovAtel and Trimble")]
#[non_exhaustive]
pub struct Pashr {
    /// The time in UTC.
    #[gnss(form = "000000.000")]
    pub time: Time,
    /// The heading from true north, in degrees.
    #[gnss(form = "0.00", unit = "deg", then = "T")]
    pub heading: Option<Decimal>,
    /// The roll, in degrees.
    #[gnss(form = "0.00", unit = "deg")]
    pub roll: Option<Decimal>,
    /// The pitch, in degrees.
    #[gnss(form = "0.00", unit = "deg")]
    pub pitch: Option<Decimal>,
    /// The heave, in metres. Trimble leaves it empty.
    #[gnss(form = "0.00", unit = "m")]
    pub heave: Option<Decimal>,
    /// The standard deviation of the roll, in degrees.
    #[gnss(form = "0.000", unit = "deg")]
    pub roll_accuracy: Option<Decimal>,
    /// The standard deviation of the pitch, in degrees.
    #[gnss(form = "0.000", unit = "deg")]
    pub pitch_accuracy: Option<Decimal>,
    /// The standard deviation of the heading, in degrees.
    #[gnss(form = "0.000", unit = "deg")]
    pub heading_accuracy: Option<Decimal>,
    /// The kind of fix, or 0 for none. NovAtel has 2 for RTK with whole ambiguities and 1 for any other fix. Trimble
    /// has the numbers of GGA.
    #[gnss(typical = 1)]
    pub quality: Option<u8>,
    /// The state of the inertial solution, in numbers that differ between vendors. Older firmware lacks it.
    #[gnss(trailing, typical = 1)]
    pub inertial_status: Option<u8>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}
