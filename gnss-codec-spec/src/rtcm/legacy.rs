//! The GPS and GLONASS observations from before MSM.

use super::df::*;
use crate::{BinarySpelling, Codec, Group, List};

/// The L1 observations of a GPS satellite.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size_bits = 58)]
#[non_exhaustive]
pub struct GpsL1 {
    /// The GPS satellite; 40 to 58 are SBAS 120 to 138.
    #[gnss(like = DF009)]
    pub satellite: u8,
    /// Whether L1 is tracked on the P code, not on C/A.
    #[gnss(like = DF010)]
    pub p_code: bool,
    /// The L1 pseudorange, modulo one light-millisecond.
    #[gnss(scaled = DF011)]
    pub pseudorange: u32,
    /// The L1 phase range less the L1 pseudorange.
    #[gnss(scaled = DF012)]
    pub phase_range: Option<i32>,
    /// The index of how long L1 has been locked.
    #[gnss(like = DF013)]
    pub lock_time: u8,
}

/// The L1 observations of a GLONASS satellite.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size_bits = 64)]
#[non_exhaustive]
pub struct GlonassL1 {
    /// The GLONASS satellite's slot.
    #[gnss(like = DF038)]
    pub satellite: u8,
    /// Whether L1 is tracked on the P code, not on C/A.
    #[gnss(like = DF039)]
    pub p_code: bool,
    /// The GLONASS frequency channel.
    #[gnss(scaled = DF040)]
    pub channel: u8,
    /// The L1 pseudorange, modulo two light-milliseconds.
    #[gnss(scaled = DF041)]
    pub pseudorange: u32,
    /// The L1 phase range less the L1 pseudorange.
    #[gnss(scaled = DF042)]
    pub phase_range: Option<i32>,
    /// The index of how long L1 has been locked.
    #[gnss(like = DF043)]
    pub lock_time: u8,
}

/// The L2 observations of a GPS satellite.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size_bits = 43)]
#[non_exhaustive]
pub struct GpsL2 {
    /// The L2 code: 0 C/A or L2C, 1 P(Y) direct, 2 cross-correlated, 3 correlated P/Y.
    #[gnss(like = DF016)]
    pub code: u8,
    /// The L2 pseudorange less the L1 pseudorange.
    #[gnss(scaled = DF017)]
    pub pseudorange: Option<i16>,
    /// The L2 phase range less the L1 pseudorange.
    #[gnss(scaled = DF018)]
    pub phase_range: Option<i32>,
    /// The index of how long L2 has been locked.
    #[gnss(like = DF019)]
    pub lock_time: u8,
}

/// A satellite of message 1002.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size_bits = 74)]
#[non_exhaustive]
pub struct Satellite1002 {
    /// The L1 observations.
    pub l1: GpsL1,
    /// The whole light-milliseconds of the L1 pseudorange.
    #[gnss(scaled = DF014)]
    pub ambiguity: u8,
    /// The strength of L1.
    #[gnss(scaled = DF015)]
    pub l1_cn0: Option<u8>,
}

/// A satellite of message 1003.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size_bits = 101)]
#[non_exhaustive]
pub struct Satellite1003 {
    /// The L1 observations.
    pub l1: GpsL1,
    /// The L2 observations.
    pub l2: GpsL2,
}

/// A satellite of message 1004.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size_bits = 125)]
#[non_exhaustive]
pub struct Satellite1004 {
    /// The L1 observations.
    pub l1: GpsL1,
    /// The whole light-milliseconds of the L1 pseudorange.
    #[gnss(scaled = DF014)]
    pub ambiguity: u8,
    /// The strength of L1.
    #[gnss(scaled = DF015)]
    pub l1_cn0: Option<u8>,
    /// The L2 observations.
    pub l2: GpsL2,
    /// The strength of L2.
    #[gnss(scaled = DF020)]
    pub l2_cn0: Option<u8>,
}

/// The L2 observations of a GLONASS satellite.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size_bits = 43)]
#[non_exhaustive]
pub struct GlonassL2 {
    /// The L2 code: 0 C/A, 1 P.
    #[gnss(like = DF046)]
    pub code: u8,
    /// The L2 pseudorange less the L1 pseudorange.
    #[gnss(scaled = DF047)]
    pub pseudorange: Option<i16>,
    /// The L2 phase range less the L1 pseudorange.
    #[gnss(scaled = DF048)]
    pub phase_range: Option<i32>,
    /// The index of how long L2 has been locked.
    #[gnss(like = DF049)]
    pub lock_time: u8,
}

/// A satellite of message 1010.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size_bits = 79)]
#[non_exhaustive]
pub struct Satellite1010 {
    /// The L1 observations.
    pub l1: GlonassL1,
    /// The part of the L1 pseudorange that is whole pairs of light-milliseconds.
    #[gnss(scaled = DF044)]
    pub ambiguity: u8,
    /// The strength of L1.
    #[gnss(scaled = DF045)]
    pub l1_cn0: Option<u8>,
}

/// A satellite of message 1011.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size_bits = 107)]
#[non_exhaustive]
pub struct Satellite1011 {
    /// The L1 observations.
    pub l1: GlonassL1,
    /// The L2 observations.
    pub l2: GlonassL2,
}

/// A satellite of message 1012.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size_bits = 130)]
#[non_exhaustive]
pub struct Satellite1012 {
    /// The L1 observations.
    pub l1: GlonassL1,
    /// The part of the L1 pseudorange that is whole pairs of light-milliseconds.
    #[gnss(scaled = DF044)]
    pub ambiguity: u8,
    /// The strength of L1.
    #[gnss(scaled = DF045)]
    pub l1_cn0: Option<u8>,
    /// The L2 observations.
    pub l2: GlonassL2,
    /// The strength of L2.
    #[gnss(scaled = DF050)]
    pub l2_cn0: Option<u8>,
}

macro_rules! observations {
    ($($(#[$meta:meta])* $name:ident ($item:ident, $epoch:ident, $smoothing:ident, $interval:ident);)*) => {$(
        #[derive(Debug, Clone, Codec)]
        $(#[$meta])*
        #[gnss(source = "RTCM 10403.3, as other decoders read it")]
        #[non_exhaustive]
        pub struct $name {
            /// The reference station's id.
            #[gnss(like = DF003)]
            pub station_id: u16,
            /// The GPS time of week or the GLONASS time of day, in milliseconds.
            #[gnss(like = $epoch)]
            pub epoch: u32,
            /// Whether more observations of this epoch follow.
            #[gnss(like = DF005)]
            pub more_follow: bool,
            /// Whether the pseudoranges are smoothed free of divergence.
            #[gnss(like = $smoothing)]
            pub divergence_free: bool,
            /// The index of the smoothing interval; 0 is none.
            #[gnss(like = $interval)]
            pub smoothing_interval: u8,
            /// One for each satellite.
            #[gnss(count = 5, count_before = divergence_free)]
            pub satellites: List<$item, 31>,
            /// How the frame was spelt.
            pub spelling: BinarySpelling,
        }
    )*};
}

observations! {
    /// 1001: GPS L1 observations.
    #[gnss(rtcm(1001), size_bits = 64)]
    Msg1001(GpsL1, DF004, DF007, DF008);
    /// 1002: GPS L1 observations, with whole ranges and strengths.
    #[gnss(rtcm(1002), size_bits = 64)]
    Msg1002(Satellite1002, DF004, DF007, DF008);
    /// 1003: GPS L1 and L2 observations.
    #[gnss(rtcm(1003), size_bits = 64)]
    Msg1003(Satellite1003, DF004, DF007, DF008);
    /// 1004: GPS L1 and L2 observations, with whole ranges and strengths.
    #[gnss(rtcm(1004), size_bits = 64)]
    Msg1004(Satellite1004, DF004, DF007, DF008);
    /// 1009: GLONASS L1 observations.
    #[gnss(rtcm(1009), size_bits = 61)]
    Msg1009(GlonassL1, DF034, DF036, DF037);
    /// 1010: GLONASS L1 observations, with whole ranges and strengths.
    #[gnss(rtcm(1010), size_bits = 61)]
    Msg1010(Satellite1010, DF034, DF036, DF037);
    /// 1011: GLONASS L1 and L2 observations.
    #[gnss(rtcm(1011), size_bits = 61)]
    Msg1011(Satellite1011, DF034, DF036, DF037);
    /// 1012: GLONASS L1 and L2 observations, with whole ranges and strengths.
    #[gnss(rtcm(1012), size_bits = 61)]
    Msg1012(Satellite1012, DF034, DF036, DF037);
}
