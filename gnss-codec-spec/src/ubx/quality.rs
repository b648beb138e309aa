//! What a solution rests on: its errors, the corrections of SBAS, and the orbits that the receiver has.

use super::{Health, System};
use crate::framing::UBX;
use crate::{BinarySpelling, Codec, Group, List};

crate::named::flags! {
    /// What an SBAS satellite offers.
    pub struct SbasServices(u8) {
        /// Ranges.
        RANGING = 0,
        /// Corrections.
        CORRECTIONS = 1,
        /// Data on integrity.
        INTEGRITY = 2,
        /// It is under test.
        TEST_MODE = 3,
        /// Its signal or its data are faulty.
        BAD = 4,
    }
}

/// NAV-COV: the covariances of the position and the velocity, in north, east and down.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x01, 0x36), name = "NAV-COV", size = 64, cold)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct NavCov {
    /// The GPS time of week of the solution, in milliseconds.
    #[gnss(unit = "ms", typical = 209748000)]
    pub time_of_week: u32,
    /// The layout's version.
    #[gnss(default = 0, typical = 0)]
    pub version: u8,
    /// Whether `position_covariance` can be used.
    #[gnss(bits = 1)]
    pub position_valid: bool,
    #[gnss(reserved, bits = 7)]
    reserved_1: u8,
    /// Whether `velocity_covariance` can be used.
    #[gnss(bits = 1)]
    pub velocity_valid: bool,
    #[gnss(reserved, bits = 15)]
    reserved_2: u16,
    #[gnss(reserved)]
    reserved_3: u64,
    /// The upper triangle for the position, in m²: NN, NE, ND, EE, ED and DD.
    #[gnss(unit = "m^2")]
    pub position_covariance: [f32; 6],
    /// The same for the velocity, in m²/s².
    #[gnss(unit = "m^2/s^2")]
    pub velocity_covariance: [f32; 6],
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// NAV-EELL: the ellipse of the horizontal error.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x01, 0x3D), name = "NAV-EELL", size = 16, cold)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct NavEell {
    /// The GPS time of week of the solution, in milliseconds.
    #[gnss(unit = "ms", typical = 209748000)]
    pub time_of_week: u32,
    /// The layout's version.
    #[gnss(default = 0, typical = 0)]
    pub version: u8,
    #[gnss(reserved)]
    reserved: u8,
    /// The direction of the error ellipse's major axis from true north, in degrees.
    #[gnss(scale = 0.01, unit = "deg")]
    pub orientation: u16,
    /// Half of its major axis, in metres.
    #[gnss(scale = 0.001, unit = "m", typical = 1.2)]
    pub semi_major: u32,
    /// Half of its minor axis, in metres.
    #[gnss(scale = 0.001, unit = "m", typical = 0.9)]
    pub semi_minor: u32,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// One satellite of NAV-SBAS.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size = 12)]
#[non_exhaustive]
pub struct SbasCorrection {
    /// The satellite, in u-blox's one numbering of all systems.
    pub id: u8,
    /// The receiver's own flags for it.
    pub flags: u8,
    /// The index of the error that is left after correction.
    pub udre: u8,
    /// Its system, numbered as in the message's `provider`.
    pub provider: u8,
    /// What it offers, with the bits of the message's `services`.
    pub service_mask: u8,
    #[gnss(reserved)]
    reserved_1: u8,
    /// The correction to its pseudorange, in metres.
    #[gnss(scale = 0.01, unit = "m")]
    pub range_correction: i16,
    #[gnss(reserved)]
    reserved_2: u16,
    /// The correction for the ionosphere, in metres.
    #[gnss(scale = 0.01, unit = "m")]
    pub ionosphere_correction: i16,
}

/// NAV-SBAS: the SBAS satellite in use, and its corrections.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x01, 0x32), name = "NAV-SBAS", size = 12, cold)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct NavSbas {
    /// The GPS time of week of the solution, in milliseconds.
    #[gnss(unit = "ms", typical = 209748000)]
    pub time_of_week: u32,
    /// The PRN of the satellite whose corrections are used, or 0.
    #[gnss(typical = 128)]
    pub prn: u8,
    /// The use of SBAS: 0 off, 1 on, 3 on with data under test.
    #[gnss(typical = 1)]
    pub mode: u8,
    /// Its system: -1 not known, 0 WAAS, 1 EGNOS, 2 MSAS, 3 GAGAN, 16 GPS.
    #[gnss(typical = 3)]
    pub provider: i8,
    /// What it offers.
    pub services: SbasServices,
    /// The use of its data on integrity: 0 not known, 1 not used, 2 only the satellites that they cover are used.
    #[gnss(bits = 2)]
    pub integrity: u8,
    #[gnss(reserved, bits = 22)]
    reserved: u32,
    /// One for each satellite.
    #[gnss(count = 8, count_before = integrity)]
    pub satellites: List<SbasCorrection, 128>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// One satellite of NAV-ORB.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size = 6)]
#[non_exhaustive]
pub struct KnownOrbit {
    /// The satellite's system.
    pub system: System,
    /// Its number within that system.
    pub id: u8,
    /// Its health.
    #[gnss(bits = 2)]
    pub health: Health,
    /// Where it is: 0 not known, 1 below the horizon, 2 above it, 3 above the elevation mask.
    #[gnss(bits = 2, typical = 3)]
    pub visibility: u8,
    #[gnss(reserved, bits = 4)]
    reserved: u8,
    /// The ephemeris lasts up to so many quarters of an hour. 0 is expired, 30 is longer too, and 31 not known.
    #[gnss(bits = 5)]
    pub ephemeris_life: u8,
    /// Where it comes from: 0 there is none, 1 the satellite, 2 aiding.
    #[gnss(bits = 3, typical = 1)]
    pub ephemeris_source: u8,
    /// The almanac lasts up to so many days. 0 is expired, 30 is longer too, and 31 not known.
    #[gnss(bits = 5)]
    pub almanac_life: u8,
    /// Where it comes from: 0 there is none, 1 the satellite, 2 aiding.
    #[gnss(bits = 3, typical = 1)]
    pub almanac_source: u8,
    /// The days that a predicted orbit lasts, as for the almanac.
    #[gnss(bits = 5)]
    pub prediction_life: u8,
    /// Where it comes from: 0 there is none, 1 AssistNow Offline, 2 AssistNow Autonomous.
    #[gnss(bits = 3, typical = 1)]
    pub prediction_source: u8,
}

/// NAV-ORB: the orbits that the receiver has.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x01, 0x34), name = "NAV-ORB", size = 8, cold)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct NavOrb {
    /// The GPS time of week of the solution, in milliseconds.
    #[gnss(unit = "ms", typical = 209748000)]
    pub time_of_week: u32,
    /// The layout's version.
    #[gnss(default = 1, typical = 1)]
    pub version: u8,
    #[gnss(reserved)]
    reserved: u16,
    /// One for each satellite.
    #[gnss(count = 8, count_before = reserved)]
    pub satellites: List<KnownOrbit, 255>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}
