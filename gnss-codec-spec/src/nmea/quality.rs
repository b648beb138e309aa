//! Error estimates.

use super::{ResidualMode, SystemId};
use crate::{Codec, Decimal, Talker, TextSpelling, Time};

/// GST: the standard deviations of a fix.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--GST")]
#[gnss(source = "Unicore UFirebird II manual, section 2.2.8")]
#[gnss(example = "$GNGST,062516.40,0.6,0.1,0.1,113.2,0.5,0.6,1.0*4E")]
#[non_exhaustive]
pub struct Gst {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The time of the fix.
    pub time: Option<Time>,
    /// The RMS error of the pseudoranges, in metres.
    #[gnss(form = "0.0", unit = "m")]
    pub range_rms: Option<Decimal>,
    /// The error ellipse's semi-major axis, in metres.
    #[gnss(form = "0.0", unit = "m")]
    pub major_sigma: Option<Decimal>,
    /// The error ellipse's semi-minor axis, in metres.
    #[gnss(form = "0.0", unit = "m")]
    pub minor_sigma: Option<Decimal>,
    /// The direction of the major axis from true north, in degrees.
    #[gnss(form = "0.0", unit = "deg")]
    pub orientation: Option<Decimal>,
    /// The standard deviation northwards, in metres.
    #[gnss(form = "0.0", unit = "m")]
    pub latitude_sigma: Option<Decimal>,
    /// The standard deviation eastwards, in metres.
    #[gnss(form = "0.0", unit = "m")]
    pub longitude_sigma: Option<Decimal>,
    /// The standard deviation upwards, in metres.
    #[gnss(form = "0.0", unit = "m")]
    pub altitude_sigma: Option<Decimal>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// GBS: the result of integrity monitoring.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--GBS")]
#[gnss(source = "Unicore UFirebird II manual, section 2.2.9")]
#[gnss(example = "$GPGBS,121314.00,0.5,0.6,0.9,03,,,,1,1*4C")]
#[non_exhaustive]
pub struct Gbs {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The time of the fix.
    pub time: Option<Time>,
    /// The expected error northwards, in metres.
    #[gnss(form = "0.0", unit = "m")]
    pub latitude_error: Option<Decimal>,
    /// The expected error eastwards, in metres.
    #[gnss(form = "0.0", unit = "m")]
    pub longitude_error: Option<Decimal>,
    /// The expected error upwards, in metres.
    #[gnss(form = "0.0", unit = "m")]
    pub altitude_error: Option<Decimal>,
    /// The satellite most likely to have failed.
    #[gnss(form = "00")]
    pub satellite: Option<u16>,
    /// The probability that its failure goes undetected.
    #[gnss(form = "0.0", typical = 0.1)]
    pub missed_probability: Option<Decimal>,
    /// Its estimated range bias, in metres.
    #[gnss(form = "0.0", unit = "m")]
    pub bias: Option<Decimal>,
    /// The standard deviation of that bias, in metres.
    #[gnss(form = "0.0", unit = "m")]
    pub bias_sigma: Option<Decimal>,
    /// Its system, from NMEA 4.1.
    #[gnss(form = "X", trailing)]
    pub system_id: Option<SystemId>,
    /// Its signal, from NMEA 4.1.
    #[gnss(form = "X", trailing, typical = 1)]
    pub signal_id: Option<u8>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// GRS: the range residuals of a fix.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--GRS")]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Grs {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The time of the fix.
    pub time: Option<Time>,
    /// When the residuals were computed.
    pub mode: Option<ResidualMode>,
    /// The residuals, in metres. They have the order of the satellites in GSA.
    #[gnss(form = "0.0", unit = "m")]
    pub residuals: [Option<Decimal>; 12],
    /// The satellites' system, from NMEA 4.1.
    #[gnss(form = "X", trailing)]
    pub system_id: Option<SystemId>,
    /// The signal, from NMEA 4.1.
    #[gnss(form = "X", trailing, typical = 1)]
    pub signal_id: Option<u8>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}
