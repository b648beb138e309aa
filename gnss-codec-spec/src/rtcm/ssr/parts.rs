//! What the draft messages and those of the IGS share.

use super::{ClockCorrection, CodeBias, OrbitCorrection};
use crate::rtcm::df::*;
use crate::{Group, List};

crate::named::code! {
    /// The system of a state space message that serves several. Each message has the first few.
    pub struct SsrSystem(u8) {
        /// Galileo.
        GALILEO = 0,
        /// SBAS. PRN 120 is satellite 1 in the IGS format; in the drafts, decoders take it as 0 or as 1.
        SBAS = 1,
        /// BeiDou. C01 is satellite 1 in the IGS format; in the drafts, providers send it as 0 or as 1.
        BEIDOU = 2,
        /// GPS.
        GPS = 3,
        /// QZSS; satellite 1 is PRN 193.
        QZSS = 4,
        /// GLONASS.
        GLONASS = 5,
    }
}

/// The phase bias of one signal.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size_bits = 32)]
#[non_exhaustive]
pub struct PhaseBias {
    /// The signal and its tracking mode.
    #[gnss(like = DF380)]
    pub signal: u8,
    /// Whether the signal's ambiguity is a whole number once it is corrected.
    #[gnss(bits = 1)]
    pub integer: bool,
    /// The groups of signals, a bit each, whose wide lanes with it are whole numbers.
    #[gnss(bits = 2)]
    pub wide_lane_group: u8,
    /// A counter that goes up at each jump of the bias.
    #[gnss(bits = 4)]
    pub discontinuity: u8,
    /// The phase bias.
    #[gnss(bits = 20, scale = 0.0001, unit = "m", typical = 0.25)]
    pub bias: i32,
}

/// One layer of the ionosphere, as spherical harmonics of its vertical electron content.
#[derive(Debug, Clone, Group)]
#[gnss(binary, serde)]
#[non_exhaustive]
pub struct IonosphereLayer {
    /// The layer's height.
    #[gnss(scale = 10, unit = "km", typical = 450)]
    pub height: u8,
    /// The harmonics' degree; the raw value is one less.
    #[gnss(bits = 4, offset = 1, typical = 4)]
    pub degree: u8,
    /// Their order; the raw value is one less.
    #[gnss(bits = 4, offset = 1, typical = 2)]
    pub order: u8,
    /// The cosine coefficients: for each order from 0, those of each degree from that order up.
    #[gnss(scale = 0.005, unit = "TECU", typical = 2.5, cosines(degree, order))]
    pub cosines: List<i16, 153>,
    /// The sine coefficients, in the same way from order 1.
    #[gnss(scale = 0.005, unit = "TECU", typical = -1.5, sines(degree, order))]
    pub sines: List<i16, 136>,
}

/// One satellite of the clock corrections.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde)]
#[non_exhaustive]
pub struct SsrClock {
    /// The satellite. In the drafts, SBAS and BeiDou count from 0 or from 1, as the provider chooses.
    #[gnss(like = DF068)]
    pub satellite: u8,
    /// The correction to its clock.
    pub clock: ClockCorrection,
}

/// One satellite of the code biases.
#[derive(Debug, Clone, Group)]
#[gnss(binary, serde, ragged)]
#[non_exhaustive]
pub struct SsrCodeBiases {
    /// The satellite. In the drafts, SBAS and BeiDou count from 0 or from 1, as the provider chooses.
    #[gnss(like = DF068)]
    pub satellite: u8,
    /// One for each signal.
    #[gnss(count = 5)]
    pub biases: List<CodeBias, 31>,
}

/// One satellite of the range accuracies.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde)]
#[non_exhaustive]
pub struct SsrAccuracy {
    /// The satellite. In the drafts, SBAS and BeiDou count from 0 or from 1, as the provider chooses.
    #[gnss(like = DF068)]
    pub satellite: u8,
    /// The range accuracy: a class in the upper three bits and a value in the lower three.
    #[gnss(like = DF389)]
    pub ura: u8,
}

/// One satellite of the high-rate clock corrections.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde)]
#[non_exhaustive]
pub struct SsrFastClock {
    /// The satellite. In the drafts, SBAS and BeiDou count from 0 or from 1, as the provider chooses.
    #[gnss(like = DF068)]
    pub satellite: u8,
    /// The high-rate clock correction.
    #[gnss(scaled = DF390)]
    pub correction: i32,
}

/// One satellite of the phase biases.
#[derive(Debug, Clone, Group)]
#[gnss(binary, serde, ragged)]
#[non_exhaustive]
pub struct SsrPhaseBiases {
    /// The satellite. In the drafts, SBAS and BeiDou count from 0 or from 1, as the provider chooses.
    #[gnss(like = DF068)]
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

/// One satellite of the IGS orbit corrections.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde)]
#[non_exhaustive]
pub struct SsrOrbit {
    /// The satellite.
    #[gnss(like = DF068)]
    pub satellite: u8,
    /// The issue of the ephemeris; for Galileo, its lowest eight bits.
    #[gnss(like = DF071)]
    pub iode: u8,
    /// The correction to its orbit.
    pub orbit: OrbitCorrection,
}

/// One satellite of the IGS orbit and clock corrections.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde)]
#[non_exhaustive]
pub struct SsrOrbitAndClock {
    /// The satellite.
    #[gnss(like = DF068)]
    pub satellite: u8,
    /// The issue of the ephemeris; for Galileo, its lowest eight bits.
    #[gnss(like = DF071)]
    pub iode: u8,
    /// The correction to its orbit.
    pub orbit: OrbitCorrection,
    /// The correction to its clock.
    pub clock: ClockCorrection,
}
