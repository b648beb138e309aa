//! The satellites in view and in use.

use super::{FixType, Selection, SystemId};
use crate::{Codec, Decimal, Group, List, Talker, TextSpelling};

/// GSV: some of the satellites in view. One series of these sentences covers one system and one signal.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--GSV")]
#[gnss(source = "Quectel L76K manual, section 2.2.3")]
#[gnss(example = "$GPGSV,3,1,12,02,49,123,43,05,60,005,43,06,06,127,29,07,05,042,33,0*66")]
#[gnss(example = "$GPGSV,3,2,12,13,79,139,44,15,55,225,44,18,12,314,36,20,44,055,42,0*6C")]
#[gnss(example = "$GPGSV,3,3,12,29,48,275,42,30,20,069,38,193,69,062,42,195,46,160,42,0*6A")]
#[gnss(example = "$BDGSV,4,1,16,01,43,135,36,03,54,193,36,04,31,120,34,06,43,189,35,0*7B")]
#[non_exhaustive]
pub struct Gsv {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The number of sentences in the series.
    pub sentences: Option<u8>,
    /// This sentence's place in it, from 1.
    pub sentence: Option<u8>,
    /// The number of satellites in the whole series.
    #[gnss(form = "00")]
    pub satellites_in_view: Option<u16>,
    /// This sentence's satellites. The standard allows four.
    pub satellites: List<SatelliteInView, 6>,
    /// The signal, from NMEA 4.1. [`SystemId::signal_name`] names it.
    #[gnss(form = "X", trailing, typical = 1)]
    pub signal_id: Option<u8>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// One satellite of a GSV sentence.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(text, serde)]
#[non_exhaustive]
pub struct SatelliteInView {
    /// The satellite's number as sent. Vendors number the systems differently.
    #[gnss(form = "00")]
    pub id: Option<u16>,
    /// The elevation, in degrees.
    #[gnss(form = "00", unit = "deg")]
    pub elevation: Option<Decimal>,
    /// The azimuth from true north, in degrees.
    #[gnss(form = "000", unit = "deg")]
    pub azimuth: Option<Decimal>,
    /// The signal strength, in dB-Hz. It is absent while the satellite is not tracked.
    #[gnss(form = "00", unit = "dB-Hz")]
    pub cn0: Option<Decimal>,
}

/// GSA: the satellites of one system that are in the fix, and the dilutions of precision.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--GSA")]
#[gnss(source = "Quectel L76K manual, section 2.2.4")]
#[gnss(example = "$GNGSA,A,3,10,13,15,20,,,,,,,,,2.5,2.0,1.5,1*35")]
#[gnss(example = "$GPGSA,A,3,01,03,04,06,07,08,11,17,19,28,30,32,1.810,0.894,1.573,1*2B")]
#[gnss(example = "$GPGSA,A,3,02,03,06,09,12,17,19,23,28,25,,,1.34,0.85,1.04,1*1E")]
#[non_exhaustive]
pub struct Gsa {
    /// Who sent the sentence.
    pub talker: Talker,
    /// Who chooses between a 2D and a 3D fix.
    pub selection: Option<Selection>,
    /// The dimensions of the fix.
    pub fix_type: Option<FixType>,
    /// The satellites' numbers.
    #[gnss(form = "00", slots = 12)]
    pub satellites: List<u16, 32>,
    /// The dilution of precision of the position.
    #[gnss(form = "0.0")]
    pub pdop: Option<Decimal>,
    /// The horizontal dilution of precision.
    #[gnss(form = "0.0")]
    pub hdop: Option<Decimal>,
    /// The vertical dilution of precision.
    #[gnss(form = "0.0")]
    pub vdop: Option<Decimal>,
    /// The satellites' system, from NMEA 4.1.
    #[gnss(form = "X", trailing)]
    pub system_id: Option<SystemId>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}
