//! Multiple signal messages, declared once for each level. [`Observation`](super::Observation) is the easy way in and
//! out.

use super::df::*;
use crate::{BinarySpelling, Codec, Group, List};

crate::named::code! {
    /// The system of an MSM message, which decides its number.
    pub struct System(u8) {
        /// 1071 to 1077.
        GPS = 0,
        /// 1081 to 1087.
        GLONASS = 1,
        /// 1091 to 1097.
        GALILEO = 2,
        /// 1101 to 1107; satellite 1 is PRN 120.
        SBAS = 3,
        /// 1111 to 1117; satellite 1 is PRN 193.
        QZSS = 4,
        /// 1121 to 1127.
        BEIDOU = 5,
        /// 1131 to 1137.
        NAVIC = 6,
    }
}

/// A satellite of MSM1, MSM2 and MSM3.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size_bits = 10)]
#[non_exhaustive]
pub struct BriefSatellite {
    /// Its number, from 1 to 64.
    #[gnss(key)]
    pub satellite: u8,
    /// The rough range, modulo a millisecond.
    #[gnss(scaled = DF398)]
    pub rough_range: u16,
}

/// A satellite of MSM4 and MSM6.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size_bits = 18)]
#[non_exhaustive]
pub struct RangeSatellite {
    /// Its number, from 1 to 64.
    #[gnss(key)]
    pub satellite: u8,
    /// The whole part of the rough range, in milliseconds.
    #[gnss(like = DF397)]
    pub whole_milliseconds: Option<u8>,
    /// The rough range, modulo a millisecond.
    #[gnss(scaled = DF398)]
    pub rough_range: u16,
}

/// A satellite of MSM5 and MSM7.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size_bits = 36)]
#[non_exhaustive]
pub struct RateSatellite {
    /// Its number, from 1 to 64.
    #[gnss(key)]
    pub satellite: u8,
    /// The whole part of the rough range, in milliseconds.
    #[gnss(like = DF397)]
    pub whole_milliseconds: Option<u8>,
    /// For GLONASS the frequency channel plus 7, or 15 where it is not known. Other systems reserve it.
    #[gnss(like = DF419)]
    pub extended_info: u8,
    /// The rough range, modulo a millisecond.
    #[gnss(scaled = DF398)]
    pub rough_range: u16,
    /// The rough phase range rate, in m/s.
    #[gnss(like = DF399)]
    pub rough_rate: Option<i16>,
}

macro_rules! cells {
    ($($(#[$meta:meta])* $name:ident {
        $(pseudorange: $code:ident $code_type:ident,)?
        $(phase_range: $phase:ident, lock_time: $lock:ident $lock_type:ident,)?
        $(cn0: $cn0:ident $cn0_type:ident,)?
        $(rate: $rate:ident,)?
    })*) => {$(
        #[derive(Debug, Clone, Copy, Group)]
        $(#[$meta])*
        #[gnss(binary, serde)]
        #[non_exhaustive]
        pub struct $name {
            /// The satellite's number, from 1 to 64.
            #[gnss(key)]
            pub satellite: u8,
            /// The signal's id, from 1 to 32. [`System::signal_code`] names it.
            #[gnss(key)]
            pub signal: u8,
            $(
                /// The pseudorange less the rough range.
                #[gnss(scaled = $code)]
                pub pseudorange: Option<$code_type>,
            )?
            $(
                /// The phase range less the rough range.
                #[gnss(scaled = $phase)]
                pub phase_range: Option<i32>,
                /// The index of how long the phase has been locked.
                #[gnss(like = $lock)]
                pub lock_time: $lock_type,
                /// Whether the phase may be half a cycle off.
                #[gnss(like = DF420)]
                pub half_cycle: bool,
            )?
            $(
                /// The signal strength.
                #[gnss(scaled = $cn0)]
                pub cn0: Option<$cn0_type>,
            )?
            $(
                /// The phase range rate less the rough one.
                #[gnss(scaled = $rate)]
                pub rate: Option<i16>,
            )?
        }
    )*};
}

cells! {
    /// One signal of one satellite in MSM1.
    #[gnss(size_bits = 15)]
    Msm1Cell { pseudorange: DF400 i16, }
    /// One signal of one satellite in MSM2.
    #[gnss(size_bits = 27)]
    Msm2Cell { phase_range: DF401, lock_time: DF402 u8, }
    /// One signal of one satellite in MSM3.
    #[gnss(size_bits = 42)]
    Msm3Cell { pseudorange: DF400 i16, phase_range: DF401, lock_time: DF402 u8, }
    /// One signal of one satellite in MSM4.
    #[gnss(size_bits = 48)]
    Msm4Cell { pseudorange: DF400 i16, phase_range: DF401, lock_time: DF402 u8, cn0: DF403 u8, }
    /// One signal of one satellite in MSM5.
    #[gnss(size_bits = 63)]
    Msm5Cell { pseudorange: DF400 i16, phase_range: DF401, lock_time: DF402 u8, cn0: DF403 u8, rate: DF404, }
    /// One signal of one satellite in MSM6.
    #[gnss(size_bits = 65)]
    Msm6Cell { pseudorange: DF405 i32, phase_range: DF406, lock_time: DF407 u16, cn0: DF408 u16, }
    /// One signal of one satellite in MSM7.
    #[gnss(size_bits = 80)]
    Msm7Cell { pseudorange: DF405 i32, phase_range: DF406, lock_time: DF407 u16, cn0: DF408 u16, rate: DF404, }
}

macro_rules! levels {
    ($($(#[$meta:meta])* $name:ident ($satellite:ident, $cell:ident);)*) => {$(
        #[derive(Debug, Clone, Codec)]
        $(#[$meta])*
        #[gnss(size_bits = 169)]
        #[gnss(source = "RTCM 10403.3, as other decoders read it")]
        #[non_exhaustive]
        pub struct $name {
            /// The satellite system, which decides the message's number.
            #[gnss(variant)]
            pub system: System,
            /// The reference station's id.
            #[gnss(like = DF003)]
            pub station_id: u16,
            /// For GLONASS, the day of the week, from 0 on Sunday. Other systems have none.
            #[gnss(like = DF416, only(1081..=1087))]
            pub day_of_week: Option<u8>,
            /// The system's time of week, in milliseconds. That of BeiDou is 14 s behind GPS time. For GLONASS it is
            /// the time of day in UTC + 3 h. `gps_time` converts them.
            #[gnss(like = DF004, instead(1081..=1087 => DF034))]
            pub epoch: u32,
            /// Whether more MSM messages of this epoch follow.
            #[gnss(like = DF393)]
            pub more_follow: bool,
            /// The issue of the station's data; 0 is not used.
            #[gnss(like = DF409)]
            pub station_issue: u8,
            #[gnss(reserved, bits = 7)]
            pub(super) reserved: u8,
            /// Whether the clock is steered: 0 no, 1 yes, 2 not known.
            #[gnss(like = DF411)]
            pub clock_steering: u8,
            /// The clock: 0 internal, 1 external and locked, 2 external and not locked, 3 not known.
            #[gnss(like = DF412)]
            pub external_clock: u8,
            /// Whether the pseudoranges are smoothed free of divergence.
            #[gnss(like = DF417)]
            pub divergence_free: bool,
            /// The index of the smoothing interval; 0 is none.
            #[gnss(like = DF418)]
            pub smoothing_interval: u8,
            /// The satellites, in the order of their numbers.
            #[gnss(satellites, mask = 64)]
            pub satellites: List<$satellite, 64>,
            /// Their signals, in the order of satellites and then of signals.
            #[gnss(cells, mask = 32)]
            pub cells: List<$cell, 64>,
            /// How the frame was spelt.
            pub spelling: BinarySpelling,
        }
    )*};
}

levels! {
    /// MSM1: pseudoranges, modulo a light-millisecond.
    #[gnss(rtcm(1071, 1081, 1091, 1101, 1111, 1121, 1131))]
    Msm1(BriefSatellite, Msm1Cell);
    /// MSM2: phase ranges, modulo a light-millisecond.
    #[gnss(rtcm(1072, 1082, 1092, 1102, 1112, 1122, 1132))]
    Msm2(BriefSatellite, Msm2Cell);
    /// MSM3: pseudoranges and phase ranges, modulo a light-millisecond.
    #[gnss(rtcm(1073, 1083, 1093, 1103, 1113, 1123, 1133))]
    Msm3(BriefSatellite, Msm3Cell);
    /// MSM4: pseudoranges, phase ranges and signal strengths.
    #[gnss(rtcm(1074, 1084, 1094, 1104, 1114, 1124, 1134))]
    Msm4(RangeSatellite, Msm4Cell);
    /// MSM5: pseudoranges, phase ranges, their rates and signal strengths.
    #[gnss(rtcm(1075, 1085, 1095, 1105, 1115, 1125, 1135))]
    Msm5(RateSatellite, Msm5Cell);
    /// MSM6: what MSM4 has, in high resolution.
    #[gnss(rtcm(1076, 1086, 1096, 1106, 1116, 1126, 1136))]
    Msm6(RangeSatellite, Msm6Cell);
    /// MSM7: what MSM5 has, in high resolution.
    #[gnss(rtcm(1077, 1087, 1097, 1107, 1117, 1127, 1137))]
    Msm7(RateSatellite, Msm7Cell);
}
