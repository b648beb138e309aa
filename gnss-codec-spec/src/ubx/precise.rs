//! Positions to a tenth of a millimetre.

use super::Carrier;
use crate::framing::UBX;
use crate::{BinarySpelling, Codec};

crate::named::flags! {
    /// More about a relative position.
    pub struct BaselineFlags(u32) {
        /// The base moves.
        MOVING_BASE = 0,
        /// The base's position was extrapolated.
        BASE_POSITION_EXTRAPOLATED = 1,
        /// The base's observations were extrapolated.
        BASE_OBSERVATIONS_EXTRAPOLATED = 2,
        /// The heading can be used.
        HEADING_VALID = 3,
        /// The vector is scaled to a length of one.
        NORMALIZED = 4,
    }
}

/// NAV-HPPOSLLH: the geodetic position, with finer parts.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x01, 0x14), name = "NAV-HPPOSLLH", size = 36)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct NavHpPosLlh {
    /// The layout's version.
    #[gnss(default = 0, typical = 0)]
    pub version: u8,
    #[gnss(reserved)]
    reserved_1: u16,
    /// Whether the position must not be used.
    #[gnss(bits = 1)]
    pub position_invalid: bool,
    #[gnss(reserved, bits = 7)]
    reserved_2: u8,
    /// The GPS time of week of the solution, in milliseconds.
    #[gnss(unit = "ms", typical = 209748000)]
    pub time_of_week: u32,
    /// The longitude, in degrees.
    #[gnss(scale = 0.0000001, unit = "deg")]
    pub longitude: i32,
    /// The latitude, in degrees.
    #[gnss(scale = 0.0000001, unit = "deg")]
    pub latitude: i32,
    /// The height above the ellipsoid, in metres.
    #[gnss(scale = 0.001, unit = "m")]
    pub height: i32,
    /// The height above mean sea level, in metres.
    #[gnss(scale = 0.001, unit = "m")]
    pub altitude: i32,
    /// Degrees to add to `longitude`.
    #[gnss(scale = 0.000000001, unit = "deg", typical = 0.000000025)]
    pub longitude_fine: i8,
    /// Degrees to add to `latitude`.
    #[gnss(scale = 0.000000001, unit = "deg", typical = 0.000000025)]
    pub latitude_fine: i8,
    /// Metres to add to `height`.
    #[gnss(scale = 0.0001, unit = "m", typical = 0.0004)]
    pub height_fine: i8,
    /// Metres to add to `altitude`.
    #[gnss(scale = 0.0001, unit = "m", typical = 0.0004)]
    pub altitude_fine: i8,
    /// The estimated horizontal error, in metres.
    #[gnss(scale = 0.0001, unit = "m")]
    pub horizontal_accuracy: u32,
    /// The estimated vertical error, in metres.
    #[gnss(scale = 0.0001, unit = "m")]
    pub vertical_accuracy: u32,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// NAV-HPPOSECEF: the position in ECEF, with finer parts.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x01, 0x13), name = "NAV-HPPOSECEF", size = 28)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct NavHpPosEcef {
    /// The layout's version.
    #[gnss(default = 0, typical = 0)]
    pub version: u8,
    #[gnss(reserved, bits = 24)]
    reserved_1: u32,
    /// The GPS time of week of the solution, in milliseconds.
    #[gnss(unit = "ms", typical = 209748000)]
    pub time_of_week: u32,
    /// ECEF X, in metres.
    #[gnss(scale = 0.01, unit = "m")]
    pub x: i32,
    /// ECEF Y, in metres.
    #[gnss(scale = 0.01, unit = "m")]
    pub y: i32,
    /// ECEF Z, in metres.
    #[gnss(scale = 0.01, unit = "m")]
    pub z: i32,
    /// Metres to add to `x`.
    #[gnss(scale = 0.0001, unit = "m", typical = 0.0025)]
    pub x_fine: i8,
    /// Metres to add to `y`.
    #[gnss(scale = 0.0001, unit = "m", typical = 0.0025)]
    pub y_fine: i8,
    /// Metres to add to `z`.
    #[gnss(scale = 0.0001, unit = "m", typical = 0.0025)]
    pub z_fine: i8,
    /// Whether the position must not be used.
    #[gnss(bits = 1)]
    pub position_invalid: bool,
    #[gnss(reserved, bits = 7)]
    reserved_2: u8,
    /// The estimated error of the position, in metres.
    #[gnss(scale = 0.0001, unit = "m")]
    pub accuracy: u32,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// NAV-RELPOSNED-V0: the position relative to a base, from the M8P.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x01, 0x3C), name = "NAV-RELPOSNED-V0", size = 40, lengths(1..=63), cold)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct NavRelPosNedV0 {
    /// The layout's version.
    #[gnss(default = 0, typical = 0)]
    pub version: u8,
    #[gnss(reserved)]
    reserved_1: u8,
    /// The base's id.
    pub station_id: u16,
    /// The GPS time of week of the solution, in milliseconds.
    #[gnss(unit = "ms", typical = 209748000)]
    pub time_of_week: u32,
    /// The metres north from the base.
    #[gnss(scale = 0.01, unit = "m")]
    pub north: i32,
    /// The metres east from the base.
    #[gnss(scale = 0.01, unit = "m")]
    pub east: i32,
    /// The metres down from the base.
    #[gnss(scale = 0.01, unit = "m")]
    pub down: i32,
    /// Metres to add to `north`.
    #[gnss(scale = 0.0001, unit = "m", typical = 0.0025)]
    pub north_fine: i8,
    /// Metres to add to `east`.
    #[gnss(scale = 0.0001, unit = "m", typical = 0.0025)]
    pub east_fine: i8,
    /// Metres to add to `down`.
    #[gnss(scale = 0.0001, unit = "m", typical = 0.0025)]
    pub down_fine: i8,
    #[gnss(reserved)]
    reserved_2: u8,
    /// The estimated error of `north`, in metres.
    #[gnss(scale = 0.0001, unit = "m")]
    pub north_accuracy: u32,
    /// The estimated error of `east`, in metres.
    #[gnss(scale = 0.0001, unit = "m")]
    pub east_accuracy: u32,
    /// The estimated error of `down`, in metres.
    #[gnss(scale = 0.0001, unit = "m")]
    pub down_accuracy: u32,
    /// Whether the fix is within the receiver's limits.
    #[gnss(bits = 1)]
    pub fix_ok: bool,
    /// Whether corrections were applied.
    #[gnss(bits = 1)]
    pub differential: bool,
    /// Whether the relative position can be used.
    #[gnss(bits = 1)]
    pub valid: bool,
    /// How far the carrier phase is resolved.
    #[gnss(bits = 2)]
    pub carrier: Carrier,
    /// More about the solution.
    #[gnss(bits = 27)]
    pub flags: BaselineFlags,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// NAV-RELPOSNED: the position relative to a base.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x01, 0x3C), name = "NAV-RELPOSNED", size = 64, lengths(64..=4098))]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct NavRelPosNed {
    /// The layout's version.
    #[gnss(default = 1, typical = 1)]
    pub version: u8,
    #[gnss(reserved)]
    reserved_1: u8,
    /// The base's id.
    pub station_id: u16,
    /// The GPS time of week of the solution, in milliseconds.
    #[gnss(unit = "ms", typical = 209748000)]
    pub time_of_week: u32,
    /// The metres north from the base.
    #[gnss(scale = 0.01, unit = "m")]
    pub north: i32,
    /// The metres east from the base.
    #[gnss(scale = 0.01, unit = "m")]
    pub east: i32,
    /// The metres down from the base.
    #[gnss(scale = 0.01, unit = "m")]
    pub down: i32,
    /// The distance from the base, in metres.
    #[gnss(scale = 0.01, unit = "m")]
    pub length: i32,
    /// The direction from the base, in degrees from true north.
    #[gnss(scale = 0.00001, unit = "deg")]
    pub heading: i32,
    #[gnss(reserved)]
    reserved_2: u32,
    /// Metres to add to `north`.
    #[gnss(scale = 0.0001, unit = "m", typical = 0.0025)]
    pub north_fine: i8,
    /// Metres to add to `east`.
    #[gnss(scale = 0.0001, unit = "m", typical = 0.0025)]
    pub east_fine: i8,
    /// Metres to add to `down`.
    #[gnss(scale = 0.0001, unit = "m", typical = 0.0025)]
    pub down_fine: i8,
    /// Metres to add to `length`.
    #[gnss(scale = 0.0001, unit = "m", typical = 0.0025)]
    pub length_fine: i8,
    /// The estimated error of `north`, in metres.
    #[gnss(scale = 0.0001, unit = "m")]
    pub north_accuracy: u32,
    /// The estimated error of `east`, in metres.
    #[gnss(scale = 0.0001, unit = "m")]
    pub east_accuracy: u32,
    /// The estimated error of `down`, in metres.
    #[gnss(scale = 0.0001, unit = "m")]
    pub down_accuracy: u32,
    /// The estimated error of `length`, in metres.
    #[gnss(scale = 0.0001, unit = "m")]
    pub length_accuracy: u32,
    /// The estimated error of `heading`, in degrees.
    #[gnss(scale = 0.00001, unit = "deg")]
    pub heading_accuracy: u32,
    #[gnss(reserved)]
    reserved_3: u32,
    /// Whether the fix is within the receiver's limits.
    #[gnss(bits = 1)]
    pub fix_ok: bool,
    /// Whether corrections were applied.
    #[gnss(bits = 1)]
    pub differential: bool,
    /// Whether the relative position can be used.
    #[gnss(bits = 1)]
    pub valid: bool,
    /// How far the carrier phase is resolved.
    #[gnss(bits = 2)]
    pub carrier: Carrier,
    /// More about the solution.
    #[gnss(bits = 27)]
    pub flags: BaselineFlags,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// NAV-SVIN: the survey of a base's position.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x01, 0x3B), name = "NAV-SVIN", size = 40, cold)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct NavSvin {
    /// The layout's version.
    #[gnss(default = 0, typical = 0)]
    pub version: u8,
    #[gnss(reserved, bits = 24)]
    reserved_1: u32,
    /// The GPS time of week of the solution, in milliseconds.
    #[gnss(unit = "ms", typical = 209748000)]
    pub time_of_week: u32,
    /// The seconds surveyed so far.
    #[gnss(unit = "s")]
    pub duration: u32,
    /// ECEF X, in metres.
    #[gnss(scale = 0.01, unit = "m")]
    pub x: i32,
    /// ECEF Y, in metres.
    #[gnss(scale = 0.01, unit = "m")]
    pub y: i32,
    /// ECEF Z, in metres.
    #[gnss(scale = 0.01, unit = "m")]
    pub z: i32,
    /// Metres to add to `x`.
    #[gnss(scale = 0.0001, unit = "m", typical = 0.0025)]
    pub x_fine: i8,
    /// Metres to add to `y`.
    #[gnss(scale = 0.0001, unit = "m", typical = 0.0025)]
    pub y_fine: i8,
    /// Metres to add to `z`.
    #[gnss(scale = 0.0001, unit = "m", typical = 0.0025)]
    pub z_fine: i8,
    #[gnss(reserved)]
    reserved_2: u8,
    /// The estimated error of the mean position, in metres.
    #[gnss(scale = 0.0001, unit = "m")]
    pub accuracy: u32,
    /// The positions that were averaged.
    pub observations: u32,
    /// Whether the survey has met its limits.
    #[gnss(bits = 1)]
    pub valid: bool,
    #[gnss(reserved, bits = 7)]
    reserved_3: u8,
    /// Whether it is under way.
    #[gnss(bits = 1)]
    pub active: bool,
    #[gnss(reserved, bits = 23)]
    reserved_4: u32,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}
