//! The satellites of the draft messages whose layout is one system's own.

use super::{ClockCorrection, CodeBias, OrbitCorrection, PhaseBias};
use crate::rtcm::df::*;
use crate::{Group, List};

/// One satellite of the Galileo orbit corrections.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde)]
#[non_exhaustive]
pub struct GalileoOrbit {
    /// The satellite.
    #[gnss(like = DF068)]
    pub satellite: u8,
    /// The issue of the ephemeris.
    #[gnss(bits = 10)]
    pub iode: u16,
    /// The correction to its orbit.
    pub orbit: OrbitCorrection,
}

/// One satellite of the Galileo orbit and clock corrections.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde)]
#[non_exhaustive]
pub struct GalileoOrbitAndClock {
    /// The satellite.
    #[gnss(like = DF068)]
    pub satellite: u8,
    /// The issue of the ephemeris.
    #[gnss(bits = 10)]
    pub iode: u16,
    /// The correction to its orbit.
    pub orbit: OrbitCorrection,
    /// The correction to its clock.
    pub clock: ClockCorrection,
}

/// One satellite of the QZSS orbit corrections.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde)]
#[non_exhaustive]
pub struct QzssOrbit {
    /// The QZSS satellite; 1 is PRN 193.
    #[gnss(like = DF429)]
    pub satellite: u8,
    /// The issue of the ephemeris.
    #[gnss(like = DF071)]
    pub iode: u8,
    /// The correction to its orbit.
    pub orbit: OrbitCorrection,
}

/// One satellite of the QZSS orbit and clock corrections.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde)]
#[non_exhaustive]
pub struct QzssOrbitAndClock {
    /// The QZSS satellite; 1 is PRN 193.
    #[gnss(like = DF429)]
    pub satellite: u8,
    /// The issue of the ephemeris.
    #[gnss(like = DF071)]
    pub iode: u8,
    /// The correction to its orbit.
    pub orbit: OrbitCorrection,
    /// The correction to its clock.
    pub clock: ClockCorrection,
}

/// One satellite of the SBAS orbit corrections.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde)]
#[non_exhaustive]
pub struct SbasOrbit {
    /// The satellite. Decoders take PRN 120 as 0 or as 1.
    #[gnss(like = DF068)]
    pub satellite: u8,
    /// The ephemeris's reference time modulo 8,192 s.
    #[gnss(bits = 9, scale = 16, unit = "s", typical = 1600)]
    pub reference_time: u16,
    /// The CRC that stands for the issue of the ephemeris.
    #[gnss(bits = 24)]
    pub iode: u32,
    /// The correction to its orbit.
    pub orbit: OrbitCorrection,
}

/// One satellite of the SBAS orbit and clock corrections.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde)]
#[non_exhaustive]
pub struct SbasOrbitAndClock {
    /// The satellite. Decoders take PRN 120 as 0 or as 1.
    #[gnss(like = DF068)]
    pub satellite: u8,
    /// The ephemeris's reference time modulo 8,192 s.
    #[gnss(bits = 9, scale = 16, unit = "s", typical = 1600)]
    pub reference_time: u16,
    /// The CRC that stands for the issue of the ephemeris.
    #[gnss(bits = 24)]
    pub iode: u32,
    /// The correction to its orbit.
    pub orbit: OrbitCorrection,
    /// The correction to its clock.
    pub clock: ClockCorrection,
}

/// One satellite of the BeiDou orbit corrections.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde)]
#[non_exhaustive]
pub struct BeidouOrbit {
    /// The satellite. Providers send C01 as 0 or as 1.
    #[gnss(like = DF068)]
    pub satellite: u8,
    /// The ephemeris's reference time modulo 8,192 s. MADOCALIB repeats the issue here instead.
    #[gnss(bits = 10, scale = 8, unit = "s", typical = 1600)]
    pub reference_time: u16,
    /// The issue of the ephemeris: 24 bits, or 8 in the other layout.
    #[gnss(bits = 24, other_bits = 8)]
    pub iode: u32,
    /// The correction to its orbit.
    pub orbit: OrbitCorrection,
}

/// One satellite of the BeiDou orbit and clock corrections.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde)]
#[non_exhaustive]
pub struct BeidouOrbitAndClock {
    /// The satellite. Providers send C01 as 0 or as 1.
    #[gnss(like = DF068)]
    pub satellite: u8,
    /// The ephemeris's reference time modulo 8,192 s. MADOCALIB repeats the issue here instead.
    #[gnss(bits = 10, scale = 8, unit = "s", typical = 1600)]
    pub reference_time: u16,
    /// The issue of the ephemeris: 24 bits, or 8 in the other layout.
    #[gnss(bits = 24, other_bits = 8)]
    pub iode: u32,
    /// The correction to its orbit.
    pub orbit: OrbitCorrection,
    /// The correction to its clock.
    pub clock: ClockCorrection,
}

/// One satellite of the QZSS clock corrections.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde)]
#[non_exhaustive]
pub struct QzssClock {
    /// The QZSS satellite; 1 is PRN 193.
    #[gnss(like = DF429)]
    pub satellite: u8,
    /// The correction to its clock.
    pub clock: ClockCorrection,
}

/// One satellite of the QZSS code biases.
#[derive(Debug, Clone, Group)]
#[gnss(binary, serde, ragged)]
#[non_exhaustive]
pub struct QzssCodeBiases {
    /// The QZSS satellite; 1 is PRN 193.
    #[gnss(like = DF429)]
    pub satellite: u8,
    /// One for each signal.
    #[gnss(count = 5)]
    pub biases: List<CodeBias, 31>,
}

/// One satellite of the QZSS range accuracies.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde)]
#[non_exhaustive]
pub struct QzssAccuracy {
    /// The QZSS satellite; 1 is PRN 193.
    #[gnss(like = DF429)]
    pub satellite: u8,
    /// The range accuracy: a class in the upper three bits and a value in the lower three.
    #[gnss(like = DF389)]
    pub ura: u8,
}

/// One satellite of the QZSS high-rate clock corrections.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde)]
#[non_exhaustive]
pub struct QzssFastClock {
    /// The QZSS satellite; 1 is PRN 193.
    #[gnss(like = DF429)]
    pub satellite: u8,
    /// The high-rate clock correction.
    #[gnss(scaled = DF390)]
    pub correction: i32,
}

/// One satellite of the QZSS phase biases.
#[derive(Debug, Clone, Group)]
#[gnss(binary, serde, ragged)]
#[non_exhaustive]
pub struct QzssPhaseBiases {
    /// The QZSS satellite; 1 is PRN 193.
    #[gnss(like = DF429)]
    pub satellite: u8,
    /// The satellite's yaw angle.
    #[gnss(bits = 9, scale = 2^-8, unit = "semicircle", typical = 0.5)]
    pub yaw: u16,
    /// Its rate.
    #[gnss(scale = 2^-13, unit = "semicircle/s", typical = 0.001)]
    pub yaw_rate: i8,
    /// One for each signal.
    #[gnss(count = 5, count_before = yaw)]
    pub biases: List<PhaseBias, 31>,
}

/// One satellite of the GLONASS phase biases.
#[derive(Debug, Clone, Group)]
#[gnss(binary, serde, ragged)]
#[non_exhaustive]
pub struct GlonassPhaseBiases {
    /// The GLONASS satellite's slot.
    #[gnss(like = DF384)]
    pub satellite: u8,
    /// The satellite's yaw angle.
    #[gnss(bits = 9, scale = 2^-8, unit = "semicircle", typical = 0.5)]
    pub yaw: u16,
    /// Its rate.
    #[gnss(scale = 2^-13, unit = "semicircle/s", typical = 0.001)]
    pub yaw_rate: i8,
    /// One for each signal.
    #[gnss(count = 5, count_before = yaw)]
    pub biases: List<PhaseBias, 31>,
}
