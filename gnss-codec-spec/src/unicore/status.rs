//! Reports on the antenna, interference, leap seconds, broadcast data and the surroundings.

use super::Validity;
use crate::{Codec, Group, List, Text, TextSpelling};

crate::named::code! {
    /// Whether a detector has fired.
    pub struct Detection(u8) {
        /// It has not.
        CLEAR = 0,
        /// It has.
        DETECTED = 1,
    }

    /// A satellite system, as LSF numbers them.
    pub struct LsfSystem(u8) {
        /// GPS.
        GPS = 0,
        /// BeiDou.
        BEIDOU = 1,
        /// GLONASS.
        GLONASS = 2,
        /// Galileo.
        GALILEO = 3,
        /// NavIC.
        NAVIC = 4,
    }

    /// The kind of an RTK solution.
    pub struct RtkSolution(u8) {
        /// There is none.
        NONE = 0,
        /// Float, on one frequency.
        FLOAT_SINGLE = 32,
        /// Float, on two.
        FLOAT_DUAL = 34,
        /// Fixed, on one frequency.
        FIXED_SINGLE = 48,
        /// Fixed, in the wide lane.
        FIXED_WIDE_LANE = 49,
        /// Fixed, on two frequencies.
        FIXED_DUAL = 50,
    }
}

/// ANTSTAT: the state of the antenna. With neither detector fired an active antenna works; with both, the hardware is
/// at fault.
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$ANTSTAT", cold, checksum = optional)]
#[gnss(source = "Unicore UFirebird II manual, section 3.5.3")]
#[gnss(products = "some hardware versions of the UM670A, UM680A and UM681A")]
#[gnss(example = "$ANTSTAT,0,0")]
#[gnss(example = "$ANTSTAT,0,1")]
#[gnss(example = "$ANTSTAT,1,0")]
#[gnss(example = "$ANTSTAT,1,1")]
#[non_exhaustive]
pub struct AntStat {
    /// An open circuit, or a passive antenna.
    pub open: Option<Detection>,
    /// A short circuit.
    pub short: Option<Detection>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// CWOUT: continuous-wave interference in each band.
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$CWOUT", cold)]
#[gnss(source = "Unicore UFirebird II manual, section 3.6.1", products = "UC6580, UM670A, UM680A, UM681A")]
#[gnss(example = "$CWOUT,1,1575620,-100,1602100,-80,1561088,-90,1176470,-79*7E")]
#[non_exhaustive]
pub struct CwOut {
    /// Whether there is any.
    pub interference: Option<Detection>,
    /// At GPS L1.
    pub gps_l1: Tone,
    /// At GLONASS L1.
    pub glonass_l1: Tone,
    /// At BeiDou B1.
    pub beidou_b1: Tone,
    /// At L5.
    pub l5: Tone,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// An interfering tone.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(text, serde)]
#[non_exhaustive]
pub struct Tone {
    /// Its frequency, in kHz.
    #[gnss(unit = "kHz", typical = 1575620)]
    pub frequency: Option<u32>,
    /// Its power, in dBm.
    #[gnss(unit = "dBm", typical = -100)]
    pub power: Option<i16>,
}

/// Asks for [`Lsf`].
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$LSF", query)]
#[gnss(replies = super::ACKNOWLEDGED)]
#[gnss(source = "Unicore UFirebird II manual, section 3.6.2", products = "UC6580, UM670A, UM680A, UM681A")]
#[gnss(example = "$LSF,1")]
#[non_exhaustive]
pub struct LsfQuery {
    /// The system.
    #[gnss(required)]
    pub system: Option<LsfSystem>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// LSF: a system's UTC parameters and its next leap second.
///
/// For GLONASS the leap seconds mean nothing, and the six fields after them hold its A0, A1, DN, KP, τc and τGPS.
/// The manual gives those no scale or unit, so they stay raw.
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$LSF", cold, min_fields = 2)]
#[gnss(source = "Unicore UFirebird II manual, section 3.6.2", products = "UC6580, UM670A, UM680A, UM681A")]
#[gnss(example = "$LSF,0,1,15,16,462836,82,6,86,7811626,14*5C")]
#[non_exhaustive]
pub struct Lsf {
    /// The system.
    #[gnss(selector)]
    pub system: Option<LsfSystem>,
    /// Whether the rest can be used.
    pub validity: Option<Validity>,
    /// The system's time less UTC before the change, in seconds.
    #[gnss(unit = "s", typical = 18)]
    pub leap_seconds: Option<u8>,
    /// The same after it, in seconds.
    #[gnss(unit = "s", typical = 18)]
    pub future_leap_seconds: Option<u8>,
    /// The time of week that the parameters are for, in seconds. BeiDou has 0.
    #[gnss(unit = "s")]
    pub reference_time: Option<u32>,
    /// Its week. BeiDou has 0.
    pub reference_week: Option<u32>,
    /// The day of the change. Sunday is 1 for GPS and 0 for BeiDou.
    pub leap_day: Option<u16>,
    /// The week of the change, modulo 256.
    pub leap_week: Option<u16>,
    /// The offset from UTC within the second.
    #[gnss(by(LsfSystem, GPS | BEIDOU | GALILEO | NAVIC => scale(2^-30)), unit = "s", typical = 0)]
    pub a0: Option<i32>,
    /// That offset's rate.
    #[gnss(by(LsfSystem, GPS | BEIDOU | GALILEO | NAVIC => scale(2^-50)), unit = "s/s", typical = 0)]
    pub a1: Option<i32>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// PNAVMSG: a Galileo I/NAV page, for OSNMA.
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$PNAVMSG", checksum = omitted)]
#[gnss(source = "Unicore UFirebird II manual, section 3.6.3", products = "UC6580, UM670A, UM680A, UM681A")]
#[gnss(example = "$PNAVMSG,1,0,BE,DA,49,72,CB,C3,80,EA,AA,AA,4D,41,0A,3F,40")]
#[non_exhaustive]
pub struct PnavMsg {
    /// The satellite.
    pub satellite: Option<u8>,
    /// The word type.
    pub word_type: Option<u8>,
    /// The bytes of the even and the odd part.
    #[gnss(form = "XX")]
    pub data: List<u8, 30>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// QZQSM: a disaster and crisis report from QZSS.
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$QZQSM", cold)]
#[gnss(source = "Unicore UFirebird II manual, section 3.6.4", products = "UC6580")]
#[gnss(example = "$QZQSM,58,53ADF5729180050C30A18754322A864A547DAA8FC952F080000000116717F6C*05")]
#[non_exhaustive]
pub struct Qzqsm {
    /// The satellite's PRN less 128.
    #[gnss(typical = 58)]
    pub satellite: Option<u8>,
    /// The report, as 63 hex digits.
    #[gnss(form = "X")]
    pub report: Option<Text<64>>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// ENVINFO: how good the surroundings are for RTK. The receiver writes its address as `ENVINFOA`.
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$ENVINFOA|ENVINFO", name = "ENVINFO")]
#[gnss(source = "Unicore UFirebird II manual, section 3.6.5", products = "UM680")]
#[gnss(example = "$ENVINFOA,2338,309894200,89,100,50,33,26,96,0*07")]
#[non_exhaustive]
pub struct EnvInfo {
    /// The GPS week.
    #[gnss(typical = 2300)]
    pub week: Option<u16>,
    /// The GPS time of week, in milliseconds.
    #[gnss(unit = "ms")]
    pub time_of_week: Option<u32>,
    /// The share of satellites that can be seen, in per cent.
    #[gnss(unit = "%")]
    pub visible: Option<u8>,
    /// The share of satellites in the solution, in per cent.
    #[gnss(unit = "%")]
    pub used: Option<u8>,
    /// The kind of solution.
    pub solution: Option<RtkSolution>,
    /// The base station's satellites.
    pub base_satellites: Option<u8>,
    /// The satellites that both see.
    pub common_satellites: Option<u8>,
    /// The score of the surroundings, from 0 to 100.
    #[gnss(typical = 96)]
    pub score: Option<u8>,
    #[gnss(reserved, default = 0)]
    reserved: Option<u32>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}
