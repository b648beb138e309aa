//! Satellites, their signals and their broadcast data.

use super::forms::*;
use crate::{BinarySpelling, Codec, Group, List, Ragged};

crate::named::code! {
    /// A satellite system, as 4074 numbers them.
    pub struct System(u8) {
        /// GPS.
        GPS = 1,
        /// GLONASS.
        GLONASS = 2,
        /// Galileo.
        GALILEO = 3,
        /// BeiDou.
        BEIDOU = 4,
        /// QZSS.
        QZSS = 5,
        /// SBAS.
        SBAS = 6,
    }

    /// The system of an ionosphere model. The numbers differ from those of [`System`].
    pub struct IonosphereSystem(u8) {
        /// GPS.
        GPS = 0,
        /// BeiDou.
        BEIDOU = 1,
    }

    /// Whether a satellite is in the fix.
    pub struct Usage(u8) {
        /// It is not.
        UNUSED = 0,
        /// It is.
        USED = 1,
    }

    /// The health of a satellite.
    pub struct Health(u8) {
        /// Not known.
        UNKNOWN = 0,
        /// Healthy.
        HEALTHY = 1,
        /// Unhealthy.
        UNHEALTHY = 2,
    }

    /// The state of an ephemeris.
    pub struct EphemerisState(u8) {
        /// There is none.
        NONE = 0,
        /// It cannot be used.
        INVALID = 1,
        /// It can be used.
        VALID = 2,
    }

    /// Where an ephemeris comes from.
    pub struct EphemerisSource(u8) {
        /// There is none.
        NONE = 0,
        /// The satellite.
        BROADCAST = 1,
        /// Flash or backup memory.
        STORED = 2,
        /// Aiding.
        AIDING = 3,
    }
}

/// 4074-0FE, Signal Information: the satellites that are tracked, and each of their signals.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(4074), sub = 0x0FE, size = 11)]
#[gnss(source = "Unicore UFirebird II manual, section 5.2.2.2", products = "UC6580, UM670A, UM680A, UM681A")]
#[non_exhaustive]
pub struct SignalInfo {
    /// The version of the layout.
    #[gnss(default = 1)]
    pub version: u8,
    /// The GPS week.
    #[gnss(like = WEEK)]
    pub week: Option<u16>,
    /// The GPS time of week, in milliseconds.
    #[gnss(like = TIME_OF_WEEK)]
    pub time_of_week: Option<u32>,
    /// The satellites.
    #[gnss(count = 32)]
    pub satellites: Ragged<TrackedSatellite, 126, 167>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// A satellite and its signals.
#[derive(Debug, Clone, Group)]
#[gnss(binary, serde, ragged, size = 8)]
#[non_exhaustive]
pub struct TrackedSatellite {
    /// Its number. GLONASS counts from 65 and SBAS from 33.
    pub satellite: u8,
    /// Its system.
    pub system: System,
    /// The elevation.
    #[gnss(scaled = SKY_ANGLE)]
    pub elevation: Option<u16>,
    /// The azimuth.
    #[gnss(scaled = SKY_ANGLE)]
    pub azimuth: Option<u16>,
    /// Whether it is in the fix.
    pub usage: Usage,
    /// Its signals.
    #[gnss(count = 8)]
    pub signals: List<Signal, 32>,
}

/// One signal of a satellite.
///
/// The manual makes both residuals unsigned. Following it is a decision that no device output settles.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size = 6)]
#[non_exhaustive]
pub struct Signal {
    /// The signal's id as in MSM, such as 2 for L1 C/A and 23 for L5 Q.
    #[gnss(typical = 2)]
    pub id: u8,
    /// The signal strength, in dB-Hz.
    #[gnss(unit = "dB-Hz")]
    pub cn0: u8,
    /// The pseudorange residual.
    #[gnss(scale = 0.1, unit = "m", invalid = 0xFFFF)]
    pub range_residual: Option<u16>,
    /// The Doppler residual.
    #[gnss(scale = 0.1, unit = "Hz", invalid = 0xFFFF, typical = 0.5)]
    pub doppler_residual: Option<u16>,
}

/// 4074-0FD, TGD/ISC Information: the group delays of one system's satellites.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(4074), sub = 0x0FD, size = 2)]
#[gnss(source = "Unicore UFirebird II manual, section 5.2.2.3", products = "UC6580, UM670A")]
#[non_exhaustive]
pub struct GroupDelays {
    /// The system, which decides the scales. For GLONASS the manual gives none, so the values stay raw.
    #[gnss(selector)]
    pub system: System,
    /// The satellites.
    #[gnss(count = 8)]
    pub satellites: List<GroupDelay, 91>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// The group delays and inter-signal corrections of one satellite.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size_bits = 89)]
#[non_exhaustive]
pub struct GroupDelay {
    /// Its number.
    pub satellite: u8,
    /// The ephemeris's reference time.
    #[gnss(bits = 17, unit = "s", typical = 216000)]
    #[gnss(by(System, GPS | QZSS => scale(16), BEIDOU => scale(8), GALILEO => scale(60)))]
    pub toe: u32,
    /// The group delay of L1, B1I or E1.
    #[gnss(unit = "s", invalid = 0x8000)]
    #[gnss(by(System, GPS | QZSS => scale(2^-31), BEIDOU => scale(1e-10), GALILEO => scale(2^-32)))]
    pub tgd_l1: Option<i16>,
    /// The inter-signal correction of L1C. BeiDou and Galileo have none.
    #[gnss(unit = "s", invalid = 0x8000, by(System, GPS | QZSS => scale(2^-35)))]
    pub isc_l1: Option<i16>,
    /// The group delay of L5, B2a or E5a.
    #[gnss(unit = "s", invalid = 0x8000)]
    #[gnss(by(System, GPS | QZSS => scale(2^-35), BEIDOU => scale(2^-34), GALILEO => scale(2^-32)))]
    pub tgd_l5: Option<i16>,
    /// The inter-signal correction of L5 Q or of B2a data. Galileo has none.
    #[gnss(unit = "s", invalid = 0x8000, by(System, GPS | QZSS => scale(2^-35), BEIDOU => scale(2^-34)))]
    pub isc_l5: Option<i16>,
}

/// 4074-0FB, Ionosphere Information: a broadcast ionosphere model.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(4074), sub = 0x0FB, size = 9)]
#[gnss(source = "Unicore UFirebird II manual, section 5.2.2.4", products = "UC6580, UM670A, UM680A, UM681A")]
#[non_exhaustive]
pub struct Ionosphere {
    /// The system that sent it.
    pub system: IonosphereSystem,
    /// The amplitude's constant term.
    #[gnss(scale = 2^-30, unit = "s")]
    pub alpha0: i8,
    /// Its linear term.
    #[gnss(scale = 2^-27, unit = "s/semicircle")]
    pub alpha1: i8,
    /// Its quadratic term.
    #[gnss(scale = 2^-24, unit = "s/semicircle^2")]
    pub alpha2: i8,
    /// Its cubic term.
    #[gnss(scale = 2^-24, unit = "s/semicircle^3")]
    pub alpha3: i8,
    /// The period's constant term.
    #[gnss(scale = 2^11, unit = "s")]
    pub beta0: i8,
    /// Its linear term.
    #[gnss(scale = 2^14, unit = "s/semicircle")]
    pub beta1: i8,
    /// Its quadratic term.
    #[gnss(scale = 2^16, unit = "s/semicircle^2")]
    pub beta2: i8,
    /// Its cubic term.
    #[gnss(scale = 2^16, unit = "s/semicircle^3")]
    pub beta3: i8,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// 4074-0E8, SBAS Information: one SBAS message as it was received.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(4074), sub = 0x0E8, size = 23)]
#[gnss(source = "Unicore UFirebird II manual, section 5.2.2.9", products = "UM670A")]
#[non_exhaustive]
pub struct SbasInfo {
    /// The version of the layout.
    #[gnss(default = 1)]
    pub version: u8,
    /// The system's id. The manual does not say in which numbering.
    pub system: u8,
    /// The satellite.
    pub satellite: u8,
    /// The signal.
    pub signal: u8,
    #[gnss(reserved)]
    reserved_1: u8,
    /// The channel that tracks it.
    pub channel: u8,
    /// The message, in eight words.
    #[gnss(count = 8)]
    pub data: List<u32, 249>,
    #[gnss(reserved)]
    reserved_2: [u32; 4],
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// 4074-0E1, Satellite Information: the satellites that are tracked or expected in view.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(4074), sub = 0x0E1, size = 10)]
#[gnss(source = "Unicore UFirebird II manual, section 5.2.2.12", products = "UM670A-03, hardware 1.3")]
#[non_exhaustive]
pub struct SatelliteInfo {
    /// The version of the layout.
    #[gnss(default = 1)]
    pub version: u8,
    /// The GPS week.
    #[gnss(like = WEEK)]
    pub week: Option<u16>,
    /// The GPS time of week, in milliseconds.
    #[gnss(like = TIME_OF_WEEK)]
    pub time_of_week: Option<u32>,
    #[gnss(reserved)]
    reserved: u16,
    /// The satellites.
    #[gnss(count = 8, count_before = reserved)]
    pub satellites: List<SatelliteState, 101>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// What the receiver knows of one satellite.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size = 10)]
#[non_exhaustive]
pub struct SatelliteState {
    /// Its number. GLONASS counts from 65 and SBAS from 33.
    pub satellite: u8,
    /// Its system.
    pub system: System,
    /// The elevation.
    #[gnss(scaled = SKY_ANGLE)]
    pub elevation: Option<u16>,
    /// The azimuth.
    #[gnss(scaled = SKY_ANGLE)]
    pub azimuth: Option<u16>,
    #[gnss(reserved, bits = 9)]
    reserved_1: u16,
    /// Where its ephemeris comes from.
    #[gnss(bits = 2)]
    pub ephemeris_source: EphemerisSource,
    /// The state of that ephemeris.
    #[gnss(bits = 2)]
    pub ephemeris: EphemerisState,
    /// Its health.
    #[gnss(bits = 2)]
    pub health: Health,
    /// Whether it is in the fix.
    pub used: bool,
    #[gnss(reserved)]
    reserved_2: u16,
}
