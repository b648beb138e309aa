//! Position and velocity.

use super::{Fix, Systems, TimeSource};
use crate::{BinarySpelling, Codec};

/// NAV-DOP: the dilutions of precision.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x01, 0x01), name = "NAV-DOP", size = 28)]
#[gnss(source = "CASIC protocol manuals 3.3 and 4.2", products = "AT6558 family, L76K")]
#[non_exhaustive]
pub struct NavDop {
    /// The time since reset, in milliseconds.
    #[gnss(unit = "ms")]
    pub run_time: u32,
    /// Of the position.
    pub pdop: f32,
    /// Horizontal.
    pub hdop: f32,
    /// Vertical.
    pub vdop: f32,
    /// Northwards.
    pub ndop: f32,
    /// Eastwards.
    pub edop: f32,
    /// Of the time.
    pub tdop: f32,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// NAV-SOL: the position and velocity in ECEF.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x01, 0x02), name = "NAV-SOL", size = 72)]
#[gnss(source = "CASIC protocol manuals 3.3 and 4.2", products = "AT6558 family")]
#[non_exhaustive]
pub struct NavSol {
    /// The time since reset, in milliseconds.
    #[gnss(unit = "ms")]
    pub run_time: u32,
    /// Where the position comes from.
    pub position_fix: Fix,
    /// Where the velocity comes from.
    pub velocity_fix: Fix,
    /// The system whose week and time these are.
    pub time_source: TimeSource,
    /// The systems in the fix.
    pub systems: Systems,
    /// The satellites in the fix.
    pub satellites_used: u8,
    /// Those of GPS.
    pub gps_used: u8,
    /// Those of BeiDou.
    pub beidou_used: u8,
    /// Those of GLONASS.
    pub glonass_used: u8,
    #[gnss(reserved)]
    reserved: u16,
    /// The week. GLONASS weeks count from 1995-12-31.
    #[gnss(typical = 2300)]
    pub week: u16,
    /// The time of week, in seconds.
    #[gnss(unit = "s")]
    pub time_of_week: f64,
    /// ECEF X, in metres.
    #[gnss(unit = "m")]
    pub x: f64,
    /// ECEF Y, in metres.
    #[gnss(unit = "m")]
    pub y: f64,
    /// ECEF Z, in metres.
    #[gnss(unit = "m")]
    pub z: f64,
    /// The variance of the position, in m².
    #[gnss(unit = "m^2")]
    pub position_variance: f32,
    /// The velocity along X, in m/s.
    #[gnss(unit = "m/s")]
    pub velocity_x: f32,
    /// The velocity along Y, in m/s.
    #[gnss(unit = "m/s")]
    pub velocity_y: f32,
    /// The velocity along Z, in m/s.
    #[gnss(unit = "m/s")]
    pub velocity_z: f32,
    /// The variance of the speed, in m²/s².
    #[gnss(unit = "m^2/s^2")]
    pub speed_variance: f32,
    /// The dilution of precision of the position.
    pub pdop: f32,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// NAV-PV: the position and velocity on the ellipsoid.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x01, 0x03), name = "NAV-PV", size = 80)]
#[gnss(source = "CASIC protocol manuals 3.3 and 4.2", products = "AT6558 family, L76K")]
#[non_exhaustive]
pub struct NavPv {
    /// The time since reset, in milliseconds.
    #[gnss(unit = "ms")]
    pub run_time: u32,
    /// Where the position comes from.
    pub position_fix: Fix,
    /// Where the velocity comes from.
    pub velocity_fix: Fix,
    /// The systems in the fix.
    pub systems: Systems,
    /// The satellites in the fix.
    pub satellites_used: u8,
    /// Those of GPS.
    pub gps_used: u8,
    /// Those of BeiDou.
    pub beidou_used: u8,
    /// Those of GLONASS.
    pub glonass_used: u8,
    #[gnss(reserved)]
    reserved: u8,
    /// The dilution of precision of the position.
    pub pdop: f32,
    /// The longitude, in degrees.
    #[gnss(unit = "deg")]
    pub longitude: f64,
    /// The latitude, in degrees.
    #[gnss(unit = "deg")]
    pub latitude: f64,
    /// The height above the ellipsoid, in metres.
    #[gnss(unit = "m")]
    pub height: f32,
    /// The height of the geoid above the ellipsoid, in metres.
    #[gnss(unit = "m")]
    pub geoid_separation: f32,
    /// The horizontal variance, in m².
    #[gnss(unit = "m^2")]
    pub horizontal_variance: f32,
    /// The vertical variance, in m².
    #[gnss(unit = "m^2")]
    pub vertical_variance: f32,
    /// The velocity northwards, in m/s.
    #[gnss(unit = "m/s")]
    pub velocity_north: f32,
    /// The velocity eastwards, in m/s.
    #[gnss(unit = "m/s")]
    pub velocity_east: f32,
    /// The velocity upwards, in m/s.
    #[gnss(unit = "m/s")]
    pub velocity_up: f32,
    /// The speed in three dimensions, in m/s.
    #[gnss(unit = "m/s")]
    pub speed: f32,
    /// The speed over ground, in m/s.
    #[gnss(unit = "m/s")]
    pub ground_speed: f32,
    /// The course over ground, in degrees.
    #[gnss(unit = "deg")]
    pub course: f32,
    /// The variance of the ground speed, in m²/s².
    #[gnss(unit = "m^2/s^2")]
    pub speed_variance: f32,
    /// The variance of the course, in deg². A million means unknown.
    #[gnss(unit = "deg^2")]
    pub course_variance: f32,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}
