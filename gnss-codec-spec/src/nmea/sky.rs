//! The satellites in view and in use.

use super::{FixType, Selection, SystemId};
use crate::{Codec, Decimal, Group, List, Talker, TextSpelling};

/// GSV: some of the satellites in view. One series of these sentences covers one system and one signal.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--GSV")]
#[gnss(source = "Quectel L76K manual, section 2.2.3")]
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
#[gnss(text)]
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
