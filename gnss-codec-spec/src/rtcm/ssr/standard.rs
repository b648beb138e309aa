//! State space corrections to the orbits, clocks and code biases of GPS and GLONASS.

use super::header::with_header;
use crate::rtcm::df::*;
use crate::{BinarySpelling, Codec, Group, List, Ragged};

/// The correction to a broadcast orbit.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size_bits = 121)]
#[non_exhaustive]
pub struct OrbitCorrection {
    /// The radial correction.
    #[gnss(scaled = DF365)]
    pub radial: i32,
    /// The correction along the track.
    #[gnss(scaled = DF366)]
    pub along_track: i32,
    /// The correction across the track.
    #[gnss(scaled = DF367)]
    pub cross_track: i32,
    /// The rate of the radial correction.
    #[gnss(scaled = DF368)]
    pub radial_rate: i32,
    /// The rate of the correction along the track.
    #[gnss(scaled = DF369)]
    pub along_track_rate: i32,
    /// The rate of the correction across the track.
    #[gnss(scaled = DF370)]
    pub cross_track_rate: i32,
}

/// The correction to a broadcast clock, as a polynomial in time.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size_bits = 70)]
#[non_exhaustive]
pub struct ClockCorrection {
    /// The clock correction's constant term.
    #[gnss(scaled = DF376)]
    pub c0: i32,
    /// Its linear term.
    #[gnss(scaled = DF377)]
    pub c1: i32,
    /// Its quadratic term.
    #[gnss(scaled = DF378)]
    pub c2: i32,
}

/// The code bias of one signal.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size_bits = 19)]
#[non_exhaustive]
pub struct CodeBias {
    /// The signal and its tracking mode.
    #[gnss(like = DF380)]
    pub signal: u8,
    /// The code bias.
    #[gnss(scaled = DF383)]
    pub bias: i16,
}

/// One satellite of the GPS orbit corrections.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde)]
#[non_exhaustive]
pub struct GpsOrbit {
    /// The GPS satellite.
    #[gnss(like = DF068)]
    pub satellite: u8,
    /// The issue of the ephemeris.
    #[gnss(like = DF071)]
    pub iode: u8,
    /// The correction to its orbit.
    pub orbit: OrbitCorrection,
}

/// One satellite of the GPS clock corrections.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde)]
#[non_exhaustive]
pub struct GpsClock {
    /// The GPS satellite.
    #[gnss(like = DF068)]
    pub satellite: u8,
    /// The correction to its clock.
    pub clock: ClockCorrection,
}

/// One satellite of the GPS code biases.
#[derive(Debug, Clone, Group)]
#[gnss(binary, serde, ragged)]
#[non_exhaustive]
pub struct GpsCodeBiases {
    /// The GPS satellite.
    #[gnss(like = DF068)]
    pub satellite: u8,
    /// One for each signal.
    #[gnss(count = 5)]
    pub biases: List<CodeBias, 31>,
}

/// One satellite of the GPS orbit and clock corrections.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde)]
#[non_exhaustive]
pub struct GpsOrbitAndClock {
    /// The GPS satellite.
    #[gnss(like = DF068)]
    pub satellite: u8,
    /// The issue of the ephemeris.
    #[gnss(like = DF071)]
    pub iode: u8,
    /// The correction to its orbit.
    pub orbit: OrbitCorrection,
    /// The correction to its clock.
    pub clock: ClockCorrection,
}

/// One satellite of the GPS range accuracies.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde)]
#[non_exhaustive]
pub struct GpsAccuracy {
    /// The GPS satellite.
    #[gnss(like = DF068)]
    pub satellite: u8,
    /// The range accuracy: a class in the upper three bits and a value in the lower three.
    #[gnss(like = DF389)]
    pub ura: u8,
}

/// One satellite of the GPS high-rate clock corrections.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde)]
#[non_exhaustive]
pub struct GpsFastClock {
    /// The GPS satellite.
    #[gnss(like = DF068)]
    pub satellite: u8,
    /// The high-rate clock correction.
    #[gnss(scaled = DF390)]
    pub correction: i32,
}

/// One satellite of the GLONASS orbit corrections.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde)]
#[non_exhaustive]
pub struct GlonassOrbit {
    /// The GLONASS satellite's slot.
    #[gnss(like = DF384)]
    pub satellite: u8,
    /// The issue of the GLONASS ephemeris.
    #[gnss(like = DF392)]
    pub iode: u8,
    /// The correction to its orbit.
    pub orbit: OrbitCorrection,
}

/// One satellite of the GLONASS clock corrections.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde)]
#[non_exhaustive]
pub struct GlonassClock {
    /// The GLONASS satellite's slot.
    #[gnss(like = DF384)]
    pub satellite: u8,
    /// The correction to its clock.
    pub clock: ClockCorrection,
}

/// One satellite of the GLONASS code biases.
#[derive(Debug, Clone, Group)]
#[gnss(binary, serde, ragged)]
#[non_exhaustive]
pub struct GlonassCodeBiases {
    /// The GLONASS satellite's slot.
    #[gnss(like = DF384)]
    pub satellite: u8,
    /// One for each signal.
    #[gnss(count = 5)]
    pub biases: List<CodeBias, 31>,
}

/// One satellite of the GLONASS orbit and clock corrections.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde)]
#[non_exhaustive]
pub struct GlonassOrbitAndClock {
    /// The GLONASS satellite's slot.
    #[gnss(like = DF384)]
    pub satellite: u8,
    /// The issue of the GLONASS ephemeris.
    #[gnss(like = DF392)]
    pub iode: u8,
    /// The correction to its orbit.
    pub orbit: OrbitCorrection,
    /// The correction to its clock.
    pub clock: ClockCorrection,
}

/// One satellite of the GLONASS range accuracies.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde)]
#[non_exhaustive]
pub struct GlonassAccuracy {
    /// The GLONASS satellite's slot.
    #[gnss(like = DF384)]
    pub satellite: u8,
    /// The range accuracy: a class in the upper three bits and a value in the lower three.
    #[gnss(like = DF389)]
    pub ura: u8,
}

/// One satellite of the GLONASS high-rate clock corrections.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde)]
#[non_exhaustive]
pub struct GlonassFastClock {
    /// The GLONASS satellite's slot.
    #[gnss(like = DF384)]
    pub satellite: u8,
    /// The high-rate clock correction.
    #[gnss(scaled = DF390)]
    pub correction: i32,
}

/// Each of these has only a list after its header.
macro_rules! corrections {
    ($($(#[$meta:meta])* $name:ident $header:tt: $list:ty;)*) => {
        with_header! {
            all(source = "RTCM 10403.3, as other decoders read it"),
            epoch = "The GPS time of week or the GLONASS time of day, in seconds.";
            $($(#[$meta])* $name $header {
                /// One for each satellite.
                #[gnss(count = 6)]
                satellites: $list,
            })*
        }
    };
}

corrections! {
    /// 1057: GPS orbit corrections.
    #[gnss(rtcm(1057), size_bits = 68)]
    Msg1057(DF385, DF375): List<GpsOrbit, 63>;
    /// 1058: GPS clock corrections.
    #[gnss(rtcm(1058), size_bits = 67)]
    Msg1058(DF385): List<GpsClock, 63>;
    /// 1059: GPS code biases.
    #[gnss(rtcm(1059), size_bits = 67)]
    Msg1059(DF385): Ragged<GpsCodeBiases, 63, 430>;
    /// 1060: GPS orbit and clock corrections.
    #[gnss(rtcm(1060), size_bits = 68)]
    Msg1060(DF385, DF375): List<GpsOrbitAndClock, 63>;
    /// 1061: GPS range accuracies.
    #[gnss(rtcm(1061), size_bits = 67)]
    Msg1061(DF385): List<GpsAccuracy, 63>;
    /// 1062: GPS high-rate clock corrections.
    #[gnss(rtcm(1062), size_bits = 67)]
    Msg1062(DF385): List<GpsFastClock, 63>;
    /// 1063: GLONASS orbit corrections.
    #[gnss(rtcm(1063), size_bits = 65)]
    Msg1063(DF386, DF375): List<GlonassOrbit, 63>;
    /// 1064: GLONASS clock corrections.
    #[gnss(rtcm(1064), size_bits = 64)]
    Msg1064(DF386): List<GlonassClock, 63>;
    /// 1065: GLONASS code biases.
    #[gnss(rtcm(1065), size_bits = 64)]
    Msg1065(DF386): Ragged<GlonassCodeBiases, 63, 430>;
    /// 1066: GLONASS orbit and clock corrections.
    #[gnss(rtcm(1066), size_bits = 65)]
    Msg1066(DF386, DF375): List<GlonassOrbitAndClock, 63>;
    /// 1067: GLONASS range accuracies.
    #[gnss(rtcm(1067), size_bits = 64)]
    Msg1067(DF386): List<GlonassAccuracy, 63>;
    /// 1068: GLONASS high-rate clock corrections.
    #[gnss(rtcm(1068), size_bits = 64)]
    Msg1068(DF386): List<GlonassFastClock, 63>;
}
