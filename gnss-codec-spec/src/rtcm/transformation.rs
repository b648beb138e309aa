//! Transformations between reference systems, and map projections.

use super::df::*;
use crate::{BinarySpelling, Codec, Group, Latin1, List};

/// Seven parameters, and the area in which they hold.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size_bits = 257)]
#[non_exhaustive]
pub struct Helmert {
    /// The latitude of the valid area's origin.
    #[gnss(scaled = DF152)]
    pub latitude: i32,
    /// The longitude of the valid area's origin.
    #[gnss(scaled = DF153)]
    pub longitude: i32,
    /// The valid area's extent north and south.
    #[gnss(scaled = DF154)]
    pub latitude_extent: Option<u16>,
    /// The valid area's extent east and west.
    #[gnss(scaled = DF155)]
    pub longitude_extent: Option<u16>,
    /// The translation along X.
    #[gnss(scaled = DF156)]
    pub translation_x: i32,
    /// The translation along Y.
    #[gnss(scaled = DF157)]
    pub translation_y: i32,
    /// The translation along Z.
    #[gnss(scaled = DF158)]
    pub translation_z: i32,
    /// The rotation about X.
    #[gnss(scaled = DF159)]
    pub rotation_x: i32,
    /// The rotation about Y.
    #[gnss(scaled = DF160)]
    pub rotation_y: i32,
    /// The rotation about Z.
    #[gnss(scaled = DF161)]
    pub rotation_z: i32,
    /// The correction to the scale.
    #[gnss(scaled = DF162)]
    pub scale_correction: i32,
}

/// The ellipsoids of two reference systems.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size_bits = 98)]
#[non_exhaustive]
pub struct Ellipsoids {
    /// The source ellipsoid's semi-major axis.
    #[gnss(scaled = DF166)]
    pub source_semi_major: Option<u32>,
    /// The source ellipsoid's semi-minor axis.
    #[gnss(scaled = DF167)]
    pub source_semi_minor: Option<u32>,
    /// The target ellipsoid's semi-major axis.
    #[gnss(scaled = DF168)]
    pub target_semi_major: Option<u32>,
    /// The target ellipsoid's semi-minor axis.
    #[gnss(scaled = DF169)]
    pub target_semi_minor: Option<u32>,
}

/// 1021: a Helmert or abridged Molodensky transformation.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(1021), size_bits = 412)]
#[gnss(source = "RTCM 10403.3, as other decoders read it")]
#[non_exhaustive]
pub struct Msg1021 {
    /// The name of the source system.
    #[gnss(count = 5)]
    pub source_name: Latin1<31>,
    /// The name of the target system.
    #[gnss(count = 5)]
    pub target_name: Latin1<31>,
    /// The number that ties the messages of one transformation together.
    #[gnss(like = DF147)]
    pub system_id: u8,
    /// One bit for each of the messages 1023 to 1027 that the transformation uses.
    #[gnss(like = DF148)]
    pub messages_used: u16,
    /// The tectonic plate; 0 is not known.
    #[gnss(like = DF149)]
    pub plate: u8,
    /// The method: 0 linear Helmert, 1 strict Helmert, 2 abridged Molodensky, 3 Molodensky-Badekas.
    #[gnss(like = DF150)]
    pub computation: u8,
    /// The heights: 0 geometric, 1 physical in the target system, 2 physical in the source system.
    #[gnss(like = DF151)]
    pub height_kind: u8,
    /// The parameters.
    pub parameters: Helmert,
    /// The ellipsoids.
    pub ellipsoids: Ellipsoids,
    /// The index of the horizontal quality; 0 is not known.
    #[gnss(like = DF214)]
    pub horizontal_quality: u8,
    /// The index of the vertical quality; 0 is not known.
    #[gnss(like = DF215)]
    pub vertical_quality: u8,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// 1022: a Molodensky-Badekas transformation.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(1022), size_bits = 517)]
#[gnss(source = "RTCM 10403.3, as other decoders read it")]
#[non_exhaustive]
pub struct Msg1022 {
    /// The name of the source system.
    #[gnss(count = 5)]
    pub source_name: Latin1<31>,
    /// The name of the target system.
    #[gnss(count = 5)]
    pub target_name: Latin1<31>,
    /// The number that ties the messages of one transformation together.
    #[gnss(like = DF147)]
    pub system_id: u8,
    /// One bit for each of the messages 1023 to 1027 that the transformation uses.
    #[gnss(like = DF148)]
    pub messages_used: u16,
    /// The tectonic plate; 0 is not known.
    #[gnss(like = DF149)]
    pub plate: u8,
    /// The method: 0 linear Helmert, 1 strict Helmert, 2 abridged Molodensky, 3 Molodensky-Badekas.
    #[gnss(like = DF150)]
    pub computation: u8,
    /// The heights: 0 geometric, 1 physical in the target system, 2 physical in the source system.
    #[gnss(like = DF151)]
    pub height_kind: u8,
    /// The parameters.
    pub parameters: Helmert,
    /// The rotation point's X.
    #[gnss(scaled = DF163)]
    pub pivot_x: i64,
    /// The rotation point's Y.
    #[gnss(scaled = DF164)]
    pub pivot_y: i64,
    /// The rotation point's Z.
    #[gnss(scaled = DF165)]
    pub pivot_z: i64,
    /// The ellipsoids.
    pub ellipsoids: Ellipsoids,
    /// The index of the horizontal quality; 0 is not known.
    #[gnss(like = DF214)]
    pub horizontal_quality: u8,
    /// The index of the vertical quality; 0 is not known.
    #[gnss(like = DF215)]
    pub vertical_quality: u8,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// 1023: a transformation's residuals on a grid of latitudes and longitudes.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(1023), size_bits = 578)]
#[gnss(source = "RTCM 10403.3, as other decoders read it")]
#[non_exhaustive]
pub struct Msg1023 {
    /// The number that ties the messages of one transformation together.
    #[gnss(like = DF147)]
    pub system_id: u8,
    /// Whether the horizontal shift applies.
    #[gnss(like = DF190)]
    pub horizontal_shift: bool,
    /// Whether the vertical shift applies.
    #[gnss(like = DF191)]
    pub vertical_shift: bool,
    /// The latitude of the grid's origin.
    #[gnss(scaled = DF192)]
    pub latitude: i32,
    /// The longitude of the grid's origin.
    #[gnss(scaled = DF193)]
    pub longitude: i32,
    /// The grid's spacing north and south.
    #[gnss(scaled = DF194)]
    pub latitude_spacing: Option<u16>,
    /// The grid's spacing east and west.
    #[gnss(scaled = DF195)]
    pub longitude_spacing: Option<u16>,
    /// The mean offset in latitude.
    #[gnss(scaled = DF196)]
    pub mean_latitude: i8,
    /// The mean offset in longitude.
    #[gnss(scaled = DF197)]
    pub mean_longitude: i8,
    /// The mean offset in height.
    #[gnss(scaled = DF198)]
    pub mean_height: i16,
    /// The grid's four by four points.
    pub points: [GeodeticResidual; 16],
    /// The horizontal interpolation: 0 bilinear, 1 biquadratic, 2 by splines.
    #[gnss(like = DF212)]
    pub horizontal_interpolation: u8,
    /// The vertical interpolation, numbered alike.
    #[gnss(like = DF213)]
    pub vertical_interpolation: u8,
    /// The index of the grid's horizontal quality; 0 is not known.
    #[gnss(like = DF216)]
    pub horizontal_quality: u8,
    /// The index of the grid's vertical quality; 0 is not known.
    #[gnss(like = DF217)]
    pub vertical_quality: u8,
    /// The modified Julian day.
    #[gnss(like = DF051)]
    pub day: u16,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// The residuals at one point of message 1023.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size_bits = 27)]
#[non_exhaustive]
pub struct GeodeticResidual {
    /// The residual in latitude.
    #[gnss(scaled = DF199)]
    pub latitude: i16,
    /// The residual in longitude.
    #[gnss(scaled = DF200)]
    pub longitude: i16,
    /// The residual in height.
    #[gnss(scaled = DF201)]
    pub height: i16,
}

/// 1024: a transformation's residuals on a plane grid.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(1024), size_bits = 590)]
#[gnss(source = "RTCM 10403.3, as other decoders read it")]
#[non_exhaustive]
pub struct Msg1024 {
    /// The number that ties the messages of one transformation together.
    #[gnss(like = DF147)]
    pub system_id: u8,
    /// Whether the horizontal shift applies.
    #[gnss(like = DF190)]
    pub horizontal_shift: bool,
    /// Whether the vertical shift applies.
    #[gnss(like = DF191)]
    pub vertical_shift: bool,
    /// The northing of the grid's origin.
    #[gnss(scaled = DF202)]
    pub northing: i32,
    /// The easting of the grid's origin.
    #[gnss(scaled = DF203)]
    pub easting: u32,
    /// The grid's spacing north and south.
    #[gnss(scaled = DF204)]
    pub north_spacing: Option<u16>,
    /// The grid's spacing east and west.
    #[gnss(scaled = DF205)]
    pub east_spacing: Option<u16>,
    /// The mean offset northwards.
    #[gnss(scaled = DF206)]
    pub mean_north: i16,
    /// The mean offset eastwards.
    #[gnss(scaled = DF207)]
    pub mean_east: i16,
    /// The mean offset in height.
    #[gnss(scaled = DF208)]
    pub mean_height: i16,
    /// The grid's four by four points.
    pub points: [PlaneResidual; 16],
    /// The horizontal interpolation: 0 bilinear, 1 biquadratic, 2 by splines.
    #[gnss(like = DF212)]
    pub horizontal_interpolation: u8,
    /// The vertical interpolation, numbered alike.
    #[gnss(like = DF213)]
    pub vertical_interpolation: u8,
    /// The index of the grid's horizontal quality; 0 is not known.
    #[gnss(like = DF216)]
    pub horizontal_quality: u8,
    /// The index of the grid's vertical quality; 0 is not known.
    #[gnss(like = DF217)]
    pub vertical_quality: u8,
    /// The modified Julian day.
    #[gnss(like = DF051)]
    pub day: u16,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// The residuals at one point of message 1024.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size_bits = 27)]
#[non_exhaustive]
pub struct PlaneResidual {
    /// The residual northwards.
    #[gnss(scaled = DF209)]
    pub north: i16,
    /// The residual eastwards.
    #[gnss(scaled = DF210)]
    pub east: i16,
    /// The residual in height.
    #[gnss(scaled = DF211)]
    pub height: i16,
}

/// 1025: a projection other than the two of 1026 and 1027.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(1025), size_bits = 196)]
#[gnss(source = "RTCM 10403.3, as other decoders read it")]
#[non_exhaustive]
pub struct Msg1025 {
    /// The number that ties the messages of one transformation together.
    #[gnss(like = DF147)]
    pub system_id: u8,
    /// The number of the projection's type; 0 is not known.
    #[gnss(like = DF170)]
    pub projection: u8,
    /// The latitude of the natural origin.
    #[gnss(scaled = DF171)]
    pub latitude: i64,
    /// The longitude of the natural origin.
    #[gnss(scaled = DF172)]
    pub longitude: i64,
    /// The scale at the natural origin.
    #[gnss(scaled = DF173)]
    pub scale: u32,
    /// The false easting.
    #[gnss(scaled = DF174)]
    pub easting: u64,
    /// The false northing.
    #[gnss(scaled = DF175)]
    pub northing: i64,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// 1026: a Lambert conic conformal projection with two standard parallels.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(1026), size_bits = 234)]
#[gnss(source = "RTCM 10403.3, as other decoders read it")]
#[non_exhaustive]
pub struct Msg1026 {
    /// The number that ties the messages of one transformation together.
    #[gnss(like = DF147)]
    pub system_id: u8,
    /// The number of the projection's type; 0 is not known.
    #[gnss(like = DF170)]
    pub projection: u8,
    /// The latitude of the false origin.
    #[gnss(scaled = DF176)]
    pub latitude: i64,
    /// The longitude of the false origin.
    #[gnss(scaled = DF177)]
    pub longitude: i64,
    /// The latitude of the first standard parallel.
    #[gnss(scaled = DF178)]
    pub first_parallel: i64,
    /// The latitude of the second standard parallel.
    #[gnss(scaled = DF179)]
    pub second_parallel: i64,
    /// The easting of the false origin.
    #[gnss(scaled = DF180)]
    pub easting: u64,
    /// The northing of the false origin.
    #[gnss(scaled = DF181)]
    pub northing: i64,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// 1027: an oblique Mercator projection.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(1027), size_bits = 258)]
#[gnss(source = "RTCM 10403.3, as other decoders read it")]
#[non_exhaustive]
pub struct Msg1027 {
    /// The number that ties the messages of one transformation together.
    #[gnss(like = DF147)]
    pub system_id: u8,
    /// The number of the projection's type; 0 is not known.
    #[gnss(like = DF170)]
    pub projection: u8,
    /// Whether the grid is rectified.
    #[gnss(like = DF182)]
    pub rectified: bool,
    /// The latitude of the projection's centre.
    #[gnss(scaled = DF183)]
    pub latitude: i64,
    /// The longitude of the projection's centre.
    #[gnss(scaled = DF184)]
    pub longitude: i64,
    /// The azimuth of the initial line.
    #[gnss(scaled = DF185)]
    pub azimuth: u64,
    /// The angle from the rectified to the skew grid, as a difference from that azimuth.
    #[gnss(scaled = DF186)]
    pub skew_difference: i32,
    /// The scale on the initial line.
    #[gnss(scaled = DF187)]
    pub scale: u32,
    /// The easting of the projection's centre.
    #[gnss(scaled = DF188)]
    pub easting: u64,
    /// The northing of the projection's centre.
    #[gnss(scaled = DF189)]
    pub northing: i64,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// 1300: the reference system of a service.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(1300), size_bits = 33)]
#[gnss(source = "RTCM 10403.3, as other decoders read it")]
#[non_exhaustive]
pub struct Msg1300 {
    /// The system's name.
    #[gnss(count = 5)]
    pub name: Latin1<31>,
    /// The epoch of the coordinates.
    #[gnss(scaled = DF564)]
    pub epoch: Option<u16>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// 1301: a transformation that changes with time, in 15 parameters.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(1301), size_bits = 362)]
#[gnss(source = "RTCM 10403.3, as other decoders read it")]
#[non_exhaustive]
pub struct Msg1301 {
    /// The name of the source system.
    #[gnss(count = 5)]
    pub source_name: Latin1<31>,
    /// The name of the target system.
    #[gnss(count = 5)]
    pub target_name: Latin1<31>,
    /// The number that ties the messages of one transformation together.
    #[gnss(like = DF147)]
    pub system_id: u8,
    /// One bit for each of the messages 1023 to 1027 that the transformation uses.
    #[gnss(like = DF148)]
    pub messages_used: u16,
    /// The reference epoch, as a modified Julian day.
    #[gnss(scaled = DF547)]
    pub reference_day: u16,
    /// The translation at the reference epoch along X.
    #[gnss(scaled = DF548)]
    pub translation_x: i32,
    /// The translation at the reference epoch along Y.
    #[gnss(scaled = DF549)]
    pub translation_y: i32,
    /// The translation at the reference epoch along Z.
    #[gnss(scaled = DF550)]
    pub translation_z: i32,
    /// The rotation at the reference epoch about X.
    #[gnss(scaled = DF551)]
    pub rotation_x: i32,
    /// The rotation at the reference epoch about Y.
    #[gnss(scaled = DF552)]
    pub rotation_y: i32,
    /// The rotation at the reference epoch about Z.
    #[gnss(scaled = DF553)]
    pub rotation_z: i32,
    /// The correction to the scale at the reference epoch.
    #[gnss(scaled = DF554)]
    pub scale_correction: i32,
    /// The rate of the translation along X.
    #[gnss(scaled = DF555)]
    pub translation_rate_x: i32,
    /// The rate of the translation along Y.
    #[gnss(scaled = DF556)]
    pub translation_rate_y: i32,
    /// The rate of the translation along Z.
    #[gnss(scaled = DF557)]
    pub translation_rate_z: i32,
    /// The rate of the rotation about X.
    #[gnss(scaled = DF558)]
    pub rotation_rate_x: i32,
    /// The rate of the rotation about Y.
    #[gnss(scaled = DF559)]
    pub rotation_rate_y: i32,
    /// The rate of the rotation about Z.
    #[gnss(scaled = DF560)]
    pub rotation_rate_z: i32,
    /// The rate of the correction to the scale.
    #[gnss(scaled = DF561)]
    pub scale_rate: i16,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// 1302: the reference system of the RTCM data.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(1302), size_bits = 26)]
#[gnss(source = "RTCM 10403.3, as other decoders read it")]
#[non_exhaustive]
pub struct Msg1302 {
    /// The system's name.
    #[gnss(count = 5)]
    pub name: Latin1<31>,
    /// Whether the system is fixed to a plate, not global.
    #[gnss(like = DF567)]
    pub plate_fixed: bool,
    /// The tectonic plate; 0 is not known.
    #[gnss(like = DF149)]
    pub plate: u8,
    /// Where registries define the system.
    #[gnss(count = 3)]
    pub links: List<DatabaseLink, 7>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// An entry in a registry of reference systems.
#[derive(Debug, Clone, Group)]
#[gnss(binary, serde)]
#[non_exhaustive]
pub struct DatabaseLink {
    /// The entry, such as `EPSG:7912`.
    #[gnss(count = 5)]
    pub name: Latin1<31>,
}
