//! Messages 1240 to 1270, which RTCM has not published and providers send. docs/departures.md says how their drafts
//! differ.

use super::{ClockCorrection, CodeBias, IonosphereLayer, OrbitCorrection, PhaseBias};
use super::{SsrAccuracy, SsrClock, SsrCodeBiases, SsrFastClock, SsrPhaseBiases, SsrSystem};
use crate::rtcm::df::*;
use crate::{BinarySpelling, Codec, Group, List, Ragged};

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

/// 1240: Galileo orbit corrections.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(1240), cold)]
#[gnss(source = "Drafts of RTCM, as other decoders read them")]
#[non_exhaustive]
pub struct Msg1240 {
    /// The time of week, in seconds.
    #[gnss(like = DF385)]
    pub epoch: u32,
    /// The index of the time between updates.
    #[gnss(like = DF391)]
    pub update_interval: u8,
    /// Whether more messages of this type and epoch follow.
    #[gnss(like = DF388)]
    pub more_follow: bool,
    /// Whether the corrections are in a regional datum, not in the ITRF.
    #[gnss(like = DF375)]
    pub regional_datum: bool,
    /// The issue of the corrections' configuration.
    #[gnss(like = DF413)]
    pub issue: u8,
    /// The provider.
    #[gnss(like = DF414)]
    pub provider_id: u16,
    /// The provider's solution.
    #[gnss(like = DF415)]
    pub solution_id: u8,
    /// One for each satellite.
    #[gnss(count = 6)]
    pub satellites: List<GalileoOrbit, 63>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// 1243: Galileo orbit and clock corrections.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(1243), cold)]
#[gnss(source = "Drafts of RTCM, as other decoders read them")]
#[non_exhaustive]
pub struct Msg1243 {
    /// The time of week, in seconds.
    #[gnss(like = DF385)]
    pub epoch: u32,
    /// The index of the time between updates.
    #[gnss(like = DF391)]
    pub update_interval: u8,
    /// Whether more messages of this type and epoch follow.
    #[gnss(like = DF388)]
    pub more_follow: bool,
    /// Whether the corrections are in a regional datum, not in the ITRF.
    #[gnss(like = DF375)]
    pub regional_datum: bool,
    /// The issue of the corrections' configuration.
    #[gnss(like = DF413)]
    pub issue: u8,
    /// The provider.
    #[gnss(like = DF414)]
    pub provider_id: u16,
    /// The provider's solution.
    #[gnss(like = DF415)]
    pub solution_id: u8,
    /// One for each satellite.
    #[gnss(count = 6)]
    pub satellites: List<GalileoOrbitAndClock, 63>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// 1246: QZSS orbit corrections.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(1246), cold)]
#[gnss(source = "Drafts of RTCM, as other decoders read them")]
#[non_exhaustive]
pub struct Msg1246 {
    /// The time of week, in seconds.
    #[gnss(like = DF385)]
    pub epoch: u32,
    /// The index of the time between updates.
    #[gnss(like = DF391)]
    pub update_interval: u8,
    /// Whether more messages of this type and epoch follow.
    #[gnss(like = DF388)]
    pub more_follow: bool,
    /// Whether the corrections are in a regional datum, not in the ITRF.
    #[gnss(like = DF375)]
    pub regional_datum: bool,
    /// The issue of the corrections' configuration.
    #[gnss(like = DF413)]
    pub issue: u8,
    /// The provider.
    #[gnss(like = DF414)]
    pub provider_id: u16,
    /// The provider's solution.
    #[gnss(like = DF415)]
    pub solution_id: u8,
    /// One for each satellite.
    #[gnss(count = 6, other_bits = 4)]
    pub satellites: List<QzssOrbit, 63>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// 1249: QZSS orbit and clock corrections.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(1249), cold)]
#[gnss(source = "Drafts of RTCM, as other decoders read them")]
#[non_exhaustive]
pub struct Msg1249 {
    /// The time of week, in seconds.
    #[gnss(like = DF385)]
    pub epoch: u32,
    /// The index of the time between updates.
    #[gnss(like = DF391)]
    pub update_interval: u8,
    /// Whether more messages of this type and epoch follow.
    #[gnss(like = DF388)]
    pub more_follow: bool,
    /// Whether the corrections are in a regional datum, not in the ITRF.
    #[gnss(like = DF375)]
    pub regional_datum: bool,
    /// The issue of the corrections' configuration.
    #[gnss(like = DF413)]
    pub issue: u8,
    /// The provider.
    #[gnss(like = DF414)]
    pub provider_id: u16,
    /// The provider's solution.
    #[gnss(like = DF415)]
    pub solution_id: u8,
    /// One for each satellite.
    #[gnss(count = 6, other_bits = 4)]
    pub satellites: List<QzssOrbitAndClock, 63>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// 1252: SBAS orbit corrections.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(1252), cold)]
#[gnss(source = "Drafts of RTCM, as other decoders read them")]
#[non_exhaustive]
pub struct Msg1252 {
    /// The time of week, in seconds.
    #[gnss(like = DF385)]
    pub epoch: u32,
    /// The index of the time between updates.
    #[gnss(like = DF391)]
    pub update_interval: u8,
    /// Whether more messages of this type and epoch follow.
    #[gnss(like = DF388)]
    pub more_follow: bool,
    /// Whether the corrections are in a regional datum, not in the ITRF.
    #[gnss(like = DF375)]
    pub regional_datum: bool,
    /// The issue of the corrections' configuration.
    #[gnss(like = DF413)]
    pub issue: u8,
    /// The provider.
    #[gnss(like = DF414)]
    pub provider_id: u16,
    /// The provider's solution.
    #[gnss(like = DF415)]
    pub solution_id: u8,
    /// One for each satellite.
    #[gnss(count = 6)]
    pub satellites: List<SbasOrbit, 63>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// 1255: SBAS orbit and clock corrections.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(1255), cold)]
#[gnss(source = "Drafts of RTCM, as other decoders read them")]
#[non_exhaustive]
pub struct Msg1255 {
    /// The time of week, in seconds.
    #[gnss(like = DF385)]
    pub epoch: u32,
    /// The index of the time between updates.
    #[gnss(like = DF391)]
    pub update_interval: u8,
    /// Whether more messages of this type and epoch follow.
    #[gnss(like = DF388)]
    pub more_follow: bool,
    /// Whether the corrections are in a regional datum, not in the ITRF.
    #[gnss(like = DF375)]
    pub regional_datum: bool,
    /// The issue of the corrections' configuration.
    #[gnss(like = DF413)]
    pub issue: u8,
    /// The provider.
    #[gnss(like = DF414)]
    pub provider_id: u16,
    /// The provider's solution.
    #[gnss(like = DF415)]
    pub solution_id: u8,
    /// One for each satellite.
    #[gnss(count = 6)]
    pub satellites: List<SbasOrbitAndClock, 63>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// 1258: BeiDou orbit corrections.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(1258), cold)]
#[gnss(source = "Drafts of RTCM, as other decoders read them")]
#[non_exhaustive]
pub struct Msg1258 {
    /// The time of week, in seconds: BeiDou time or GPS time, as the provider chooses.
    #[gnss(like = DF385)]
    pub epoch: u32,
    /// The index of the time between updates.
    #[gnss(like = DF391)]
    pub update_interval: u8,
    /// Whether more messages of this type and epoch follow.
    #[gnss(like = DF388)]
    pub more_follow: bool,
    /// Whether the corrections are in a regional datum, not in the ITRF.
    #[gnss(like = DF375)]
    pub regional_datum: bool,
    /// The issue of the corrections' configuration.
    #[gnss(like = DF413)]
    pub issue: u8,
    /// The provider.
    #[gnss(like = DF414)]
    pub provider_id: u16,
    /// The provider's solution.
    #[gnss(like = DF415)]
    pub solution_id: u8,
    /// One for each satellite.
    #[gnss(count = 6)]
    pub satellites: List<BeidouOrbit, 63>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// 1261: BeiDou orbit and clock corrections.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(1261), cold)]
#[gnss(source = "Drafts of RTCM, as other decoders read them")]
#[non_exhaustive]
pub struct Msg1261 {
    /// The time of week, in seconds: BeiDou time or GPS time, as the provider chooses.
    #[gnss(like = DF385)]
    pub epoch: u32,
    /// The index of the time between updates.
    #[gnss(like = DF391)]
    pub update_interval: u8,
    /// Whether more messages of this type and epoch follow.
    #[gnss(like = DF388)]
    pub more_follow: bool,
    /// Whether the corrections are in a regional datum, not in the ITRF.
    #[gnss(like = DF375)]
    pub regional_datum: bool,
    /// The issue of the corrections' configuration.
    #[gnss(like = DF413)]
    pub issue: u8,
    /// The provider.
    #[gnss(like = DF414)]
    pub provider_id: u16,
    /// The provider's solution.
    #[gnss(like = DF415)]
    pub solution_id: u8,
    /// One for each satellite.
    #[gnss(count = 6)]
    pub satellites: List<BeidouOrbitAndClock, 63>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// Clock corrections of Galileo, SBAS or BeiDou.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(1241, 1253, 1259), cold)]
#[gnss(source = "Drafts of RTCM, as other decoders read them")]
#[non_exhaustive]
pub struct DraftClock {
    /// The satellite system, which decides the message's type.
    #[gnss(variant)]
    pub system: SsrSystem,
    /// The time of week, in seconds. For BeiDou it is BeiDou time or GPS time, as the provider chooses.
    #[gnss(like = DF385)]
    pub epoch: u32,
    /// The index of the time between updates.
    #[gnss(like = DF391)]
    pub update_interval: u8,
    /// Whether more messages of this type and epoch follow.
    #[gnss(like = DF388)]
    pub more_follow: bool,
    /// The issue of the corrections' configuration.
    #[gnss(like = DF413)]
    pub issue: u8,
    /// The provider.
    #[gnss(like = DF414)]
    pub provider_id: u16,
    /// The provider's solution.
    #[gnss(like = DF415)]
    pub solution_id: u8,
    /// One for each satellite.
    #[gnss(count = 6)]
    pub satellites: List<SsrClock, 63>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// 1247: QZSS clock corrections.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(1247), cold)]
#[gnss(source = "Drafts of RTCM, as other decoders read them")]
#[non_exhaustive]
pub struct Msg1247 {
    /// The time of week, in seconds.
    #[gnss(like = DF385)]
    pub epoch: u32,
    /// The index of the time between updates.
    #[gnss(like = DF391)]
    pub update_interval: u8,
    /// Whether more messages of this type and epoch follow.
    #[gnss(like = DF388)]
    pub more_follow: bool,
    /// The issue of the corrections' configuration.
    #[gnss(like = DF413)]
    pub issue: u8,
    /// The provider.
    #[gnss(like = DF414)]
    pub provider_id: u16,
    /// The provider's solution.
    #[gnss(like = DF415)]
    pub solution_id: u8,
    /// One for each satellite.
    #[gnss(count = 6, other_bits = 4)]
    pub satellites: List<QzssClock, 63>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// Code biases of Galileo, SBAS or BeiDou.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(1242, 1254, 1260), cold)]
#[gnss(source = "Drafts of RTCM, as other decoders read them")]
#[non_exhaustive]
pub struct DraftCodeBiases {
    /// The satellite system, which decides the message's type.
    #[gnss(variant)]
    pub system: SsrSystem,
    /// The time of week, in seconds. For BeiDou it is BeiDou time or GPS time, as the provider chooses.
    #[gnss(like = DF385)]
    pub epoch: u32,
    /// The index of the time between updates.
    #[gnss(like = DF391)]
    pub update_interval: u8,
    /// Whether more messages of this type and epoch follow.
    #[gnss(like = DF388)]
    pub more_follow: bool,
    /// The issue of the corrections' configuration.
    #[gnss(like = DF413)]
    pub issue: u8,
    /// The provider.
    #[gnss(like = DF414)]
    pub provider_id: u16,
    /// The provider's solution.
    #[gnss(like = DF415)]
    pub solution_id: u8,
    /// One for each satellite.
    #[gnss(count = 6)]
    pub satellites: Ragged<SsrCodeBiases, 63, 430>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// 1248: QZSS code biases.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(1248), cold)]
#[gnss(source = "Drafts of RTCM, as other decoders read them")]
#[non_exhaustive]
pub struct Msg1248 {
    /// The time of week, in seconds.
    #[gnss(like = DF385)]
    pub epoch: u32,
    /// The index of the time between updates.
    #[gnss(like = DF391)]
    pub update_interval: u8,
    /// Whether more messages of this type and epoch follow.
    #[gnss(like = DF388)]
    pub more_follow: bool,
    /// The issue of the corrections' configuration.
    #[gnss(like = DF413)]
    pub issue: u8,
    /// The provider.
    #[gnss(like = DF414)]
    pub provider_id: u16,
    /// The provider's solution.
    #[gnss(like = DF415)]
    pub solution_id: u8,
    /// One for each satellite.
    #[gnss(count = 6, other_bits = 4)]
    pub satellites: Ragged<QzssCodeBiases, 63, 430>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// Range accuracies of Galileo, SBAS or BeiDou.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(1244, 1256, 1262), cold)]
#[gnss(source = "Drafts of RTCM, as other decoders read them")]
#[non_exhaustive]
pub struct DraftAccuracy {
    /// The satellite system, which decides the message's type.
    #[gnss(variant)]
    pub system: SsrSystem,
    /// The time of week, in seconds. For BeiDou it is BeiDou time or GPS time, as the provider chooses.
    #[gnss(like = DF385)]
    pub epoch: u32,
    /// The index of the time between updates.
    #[gnss(like = DF391)]
    pub update_interval: u8,
    /// Whether more messages of this type and epoch follow.
    #[gnss(like = DF388)]
    pub more_follow: bool,
    /// The issue of the corrections' configuration.
    #[gnss(like = DF413)]
    pub issue: u8,
    /// The provider.
    #[gnss(like = DF414)]
    pub provider_id: u16,
    /// The provider's solution.
    #[gnss(like = DF415)]
    pub solution_id: u8,
    /// One for each satellite.
    #[gnss(count = 6)]
    pub satellites: List<SsrAccuracy, 63>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// 1250: QZSS range accuracies.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(1250), cold)]
#[gnss(source = "Drafts of RTCM, as other decoders read them")]
#[non_exhaustive]
pub struct Msg1250 {
    /// The time of week, in seconds.
    #[gnss(like = DF385)]
    pub epoch: u32,
    /// The index of the time between updates.
    #[gnss(like = DF391)]
    pub update_interval: u8,
    /// Whether more messages of this type and epoch follow.
    #[gnss(like = DF388)]
    pub more_follow: bool,
    /// The issue of the corrections' configuration.
    #[gnss(like = DF413)]
    pub issue: u8,
    /// The provider.
    #[gnss(like = DF414)]
    pub provider_id: u16,
    /// The provider's solution.
    #[gnss(like = DF415)]
    pub solution_id: u8,
    /// One for each satellite.
    #[gnss(count = 6, other_bits = 4)]
    pub satellites: List<QzssAccuracy, 63>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// High-rate clock corrections of Galileo, SBAS or BeiDou.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(1245, 1257, 1263), cold)]
#[gnss(source = "Drafts of RTCM, as other decoders read them")]
#[non_exhaustive]
pub struct DraftFastClock {
    /// The satellite system, which decides the message's type.
    #[gnss(variant)]
    pub system: SsrSystem,
    /// The time of week, in seconds. For BeiDou it is BeiDou time or GPS time, as the provider chooses.
    #[gnss(like = DF385)]
    pub epoch: u32,
    /// The index of the time between updates.
    #[gnss(like = DF391)]
    pub update_interval: u8,
    /// Whether more messages of this type and epoch follow.
    #[gnss(like = DF388)]
    pub more_follow: bool,
    /// The issue of the corrections' configuration.
    #[gnss(like = DF413)]
    pub issue: u8,
    /// The provider.
    #[gnss(like = DF414)]
    pub provider_id: u16,
    /// The provider's solution.
    #[gnss(like = DF415)]
    pub solution_id: u8,
    /// One for each satellite.
    #[gnss(count = 6)]
    pub satellites: List<SsrFastClock, 63>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// 1251: QZSS high-rate clock corrections.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(1251), cold)]
#[gnss(source = "Drafts of RTCM, as other decoders read them")]
#[non_exhaustive]
pub struct Msg1251 {
    /// The time of week, in seconds.
    #[gnss(like = DF385)]
    pub epoch: u32,
    /// The index of the time between updates.
    #[gnss(like = DF391)]
    pub update_interval: u8,
    /// Whether more messages of this type and epoch follow.
    #[gnss(like = DF388)]
    pub more_follow: bool,
    /// The issue of the corrections' configuration.
    #[gnss(like = DF413)]
    pub issue: u8,
    /// The provider.
    #[gnss(like = DF414)]
    pub provider_id: u16,
    /// The provider's solution.
    #[gnss(like = DF415)]
    pub solution_id: u8,
    /// One for each satellite.
    #[gnss(count = 6, other_bits = 4)]
    pub satellites: List<QzssFastClock, 63>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// 1264: the vertical electron content of the ionosphere.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(1264), cold)]
#[gnss(source = "Drafts of RTCM, as other decoders read them")]
#[non_exhaustive]
pub struct Msg1264 {
    /// The time of week, in seconds.
    #[gnss(like = DF385)]
    pub epoch: u32,
    /// The index of the time between updates.
    #[gnss(like = DF391)]
    pub update_interval: u8,
    /// Whether more messages of this type and epoch follow.
    #[gnss(like = DF388)]
    pub more_follow: bool,
    /// The issue of the corrections' configuration.
    #[gnss(like = DF413)]
    pub issue: u8,
    /// The provider.
    #[gnss(like = DF414)]
    pub provider_id: u16,
    /// The provider's solution.
    #[gnss(like = DF415)]
    pub solution_id: u8,
    /// The estimated error of the model; 0 is not known.
    #[gnss(bits = 9, scale = 0.05, unit = "TECU", typical = 1)]
    pub quality: u16,
    /// The number of layers; the raw value is one less.
    #[gnss(bits = 2, offset = 1, typical = 1)]
    pub layer_count: u8,
    /// One for each layer.
    #[gnss(count_in = layer_count)]
    pub layers: List<IonosphereLayer, 4>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// Phase biases of Galileo, SBAS, BeiDou or GPS.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(1267, 1269, 1270, 1265), cold)]
#[gnss(source = "Drafts of RTCM, as other decoders read them")]
#[non_exhaustive]
pub struct DraftPhaseBiases {
    /// The satellite system, which decides the message's type.
    #[gnss(variant)]
    pub system: SsrSystem,
    /// The time of week, in seconds. For BeiDou it is BeiDou time or GPS time, as the provider chooses.
    #[gnss(like = DF385)]
    pub epoch: u32,
    /// The index of the time between updates.
    #[gnss(like = DF391)]
    pub update_interval: u8,
    /// Whether more messages of this type and epoch follow.
    #[gnss(like = DF388)]
    pub more_follow: bool,
    /// The issue of the corrections' configuration.
    #[gnss(like = DF413)]
    pub issue: u8,
    /// The provider.
    #[gnss(like = DF414)]
    pub provider_id: u16,
    /// The provider's solution.
    #[gnss(like = DF415)]
    pub solution_id: u8,
    /// Whether the phase biases keep geometry-free combinations consistent.
    #[gnss(bits = 1)]
    pub dispersive_consistent: bool,
    /// Whether they keep the Melbourne-Wübbena combination consistent.
    #[gnss(bits = 1)]
    pub wide_lane_consistent: bool,
    /// One for each satellite.
    #[gnss(count = 6)]
    pub satellites: Ragged<SsrPhaseBiases, 63, 255>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// 1266: GLONASS phase biases.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(1266), cold)]
#[gnss(source = "Drafts of RTCM, as other decoders read them")]
#[non_exhaustive]
pub struct Msg1266 {
    /// The GLONASS time of day, in seconds.
    #[gnss(like = DF386)]
    pub epoch: u32,
    /// The index of the time between updates.
    #[gnss(like = DF391)]
    pub update_interval: u8,
    /// Whether more messages of this type and epoch follow.
    #[gnss(like = DF388)]
    pub more_follow: bool,
    /// The issue of the corrections' configuration.
    #[gnss(like = DF413)]
    pub issue: u8,
    /// The provider.
    #[gnss(like = DF414)]
    pub provider_id: u16,
    /// The provider's solution.
    #[gnss(like = DF415)]
    pub solution_id: u8,
    /// Whether the phase biases keep geometry-free combinations consistent.
    #[gnss(bits = 1)]
    pub dispersive_consistent: bool,
    /// Whether they keep the Melbourne-Wübbena combination consistent.
    #[gnss(bits = 1)]
    pub wide_lane_consistent: bool,
    /// One for each satellite.
    #[gnss(count = 6)]
    pub satellites: Ragged<GlonassPhaseBiases, 63, 255>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// 1268: QZSS phase biases.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(1268), cold)]
#[gnss(source = "Drafts of RTCM, as other decoders read them")]
#[non_exhaustive]
pub struct Msg1268 {
    /// The time of week, in seconds.
    #[gnss(like = DF385)]
    pub epoch: u32,
    /// The index of the time between updates.
    #[gnss(like = DF391)]
    pub update_interval: u8,
    /// Whether more messages of this type and epoch follow.
    #[gnss(like = DF388)]
    pub more_follow: bool,
    /// The issue of the corrections' configuration.
    #[gnss(like = DF413)]
    pub issue: u8,
    /// The provider.
    #[gnss(like = DF414)]
    pub provider_id: u16,
    /// The provider's solution.
    #[gnss(like = DF415)]
    pub solution_id: u8,
    /// Whether the phase biases keep geometry-free combinations consistent.
    #[gnss(bits = 1)]
    pub dispersive_consistent: bool,
    /// Whether they keep the Melbourne-Wübbena combination consistent.
    #[gnss(bits = 1)]
    pub wide_lane_consistent: bool,
    /// One for each satellite.
    #[gnss(count = 6, other_bits = 4)]
    pub satellites: Ragged<QzssPhaseBiases, 63, 255>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}
