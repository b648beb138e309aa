//! Network RTK: correction differences, residuals and gradients.

use super::df::*;
use crate::{BinarySpelling, Codec, Group, List};

/// 1014: where an auxiliary station is.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(1014), size_bits = 117)]
#[gnss(source = "RTCM 10403.3, as other decoders read it")]
#[non_exhaustive]
pub struct Msg1014 {
    /// The network.
    #[gnss(like = DF059)]
    pub network_id: u8,
    /// The subnetwork.
    #[gnss(like = DF072)]
    pub subnetwork_id: u8,
    /// The number of auxiliary stations.
    #[gnss(like = DF058)]
    pub auxiliary_stations: u8,
    /// The master station.
    #[gnss(like = DF060)]
    pub master_id: u16,
    /// The auxiliary station.
    #[gnss(like = DF061)]
    pub auxiliary_id: u16,
    /// The auxiliary station's latitude less the master's.
    #[gnss(scaled = DF062)]
    pub latitude_difference: i32,
    /// The auxiliary station's longitude less the master's.
    #[gnss(scaled = DF063)]
    pub longitude_difference: i32,
    /// The auxiliary station's height less the master's.
    #[gnss(scaled = DF064)]
    pub height_difference: i32,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// The ionospheric correction difference of a GPS satellite.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size_bits = 28)]
#[non_exhaustive]
pub struct GpsIonosphericDifference {
    /// The GPS satellite.
    #[gnss(like = DF068)]
    pub satellite: u8,
    /// The ambiguities: 1 whole on L1 and L2, 2 whole in the wide lane, 3 uncertain.
    #[gnss(like = DF074)]
    pub ambiguity_status: u8,
    /// The count of cycle slips that were not repaired.
    #[gnss(like = DF075)]
    pub non_sync_count: u8,
    /// The difference of the ionospheric phase corrections.
    #[gnss(scaled = DF069)]
    pub ionospheric: i32,
}

/// The geometric correction difference of a GPS satellite.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size_bits = 36)]
#[non_exhaustive]
pub struct GpsGeometricDifference {
    /// The GPS satellite.
    #[gnss(like = DF068)]
    pub satellite: u8,
    /// The ambiguities: 1 whole on L1 and L2, 2 whole in the wide lane, 3 uncertain.
    #[gnss(like = DF074)]
    pub ambiguity_status: u8,
    /// The count of cycle slips that were not repaired.
    #[gnss(like = DF075)]
    pub non_sync_count: u8,
    /// The difference of the geometric phase corrections.
    #[gnss(scaled = DF070)]
    pub geometric: i32,
    /// The issue of the ephemeris.
    #[gnss(like = DF071)]
    pub iode: u8,
}

/// The geometric and ionospheric correction difference of a GPS satellite.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size_bits = 53)]
#[non_exhaustive]
pub struct GpsCombinedDifference {
    /// The GPS satellite.
    #[gnss(like = DF068)]
    pub satellite: u8,
    /// The ambiguities: 1 whole on L1 and L2, 2 whole in the wide lane, 3 uncertain.
    #[gnss(like = DF074)]
    pub ambiguity_status: u8,
    /// The count of cycle slips that were not repaired.
    #[gnss(like = DF075)]
    pub non_sync_count: u8,
    /// The difference of the geometric phase corrections.
    #[gnss(scaled = DF070)]
    pub geometric: i32,
    /// The issue of the ephemeris.
    #[gnss(like = DF071)]
    pub iode: u8,
    /// The difference of the ionospheric phase corrections.
    #[gnss(scaled = DF069)]
    pub ionospheric: i32,
}

/// The ionospheric correction difference of a GLONASS satellite.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size_bits = 28)]
#[non_exhaustive]
pub struct GlonassIonosphericDifference {
    /// The GLONASS satellite's slot.
    #[gnss(like = DF038)]
    pub satellite: u8,
    /// The ambiguities: 1 whole on L1 and L2, 2 whole in the wide lane, 3 uncertain.
    #[gnss(like = DF235)]
    pub ambiguity_status: u8,
    /// The count of cycle slips that were not repaired.
    #[gnss(like = DF236)]
    pub non_sync_count: u8,
    /// The difference of the ionospheric phase corrections.
    #[gnss(scaled = DF237)]
    pub ionospheric: i32,
}

/// The geometric correction difference of a GLONASS satellite.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size_bits = 36)]
#[non_exhaustive]
pub struct GlonassGeometricDifference {
    /// The GLONASS satellite's slot.
    #[gnss(like = DF038)]
    pub satellite: u8,
    /// The ambiguities: 1 whole on L1 and L2, 2 whole in the wide lane, 3 uncertain.
    #[gnss(like = DF235)]
    pub ambiguity_status: u8,
    /// The count of cycle slips that were not repaired.
    #[gnss(like = DF236)]
    pub non_sync_count: u8,
    /// The difference of the geometric phase corrections.
    #[gnss(scaled = DF238)]
    pub geometric: i32,
    /// The issue of the GLONASS ephemeris.
    #[gnss(like = DF239)]
    pub iode: u8,
}

/// The geometric and ionospheric correction difference of a GLONASS satellite.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size_bits = 53)]
#[non_exhaustive]
pub struct GlonassCombinedDifference {
    /// The GLONASS satellite's slot.
    #[gnss(like = DF038)]
    pub satellite: u8,
    /// The ambiguities: 1 whole on L1 and L2, 2 whole in the wide lane, 3 uncertain.
    #[gnss(like = DF235)]
    pub ambiguity_status: u8,
    /// The count of cycle slips that were not repaired.
    #[gnss(like = DF236)]
    pub non_sync_count: u8,
    /// The difference of the geometric phase corrections.
    #[gnss(scaled = DF238)]
    pub geometric: i32,
    /// The issue of the GLONASS ephemeris.
    #[gnss(like = DF239)]
    pub iode: u8,
    /// The difference of the ionospheric phase corrections.
    #[gnss(scaled = DF237)]
    pub ionospheric: i32,
}

macro_rules! differences {
    ($($(#[$meta:meta])* $name:ident ($item:ident, $epoch:ident);)*) => {$(
        #[derive(Debug, Clone, Codec)]
        $(#[$meta])*
        #[gnss(source = "RTCM 10403.3, as other decoders read it")]
        #[non_exhaustive]
        pub struct $name {
            /// The network.
            #[gnss(like = DF059)]
            pub network_id: u8,
            /// The subnetwork.
            #[gnss(like = DF072)]
            pub subnetwork_id: u8,
            /// The GPS time of week or the GLONASS time of day.
            #[gnss(scaled = $epoch)]
            pub epoch: u32,
            /// Whether more messages of this number and epoch follow.
            #[gnss(like = DF066)]
            pub more_follow: bool,
            /// The master station.
            #[gnss(like = DF060)]
            pub master_id: u16,
            /// The auxiliary station.
            #[gnss(like = DF061)]
            pub auxiliary_id: u16,
            /// One for each satellite.
            #[gnss(count = 4)]
            pub satellites: List<$item, 15>,
            /// How the frame was spelt.
            pub spelling: BinarySpelling,
        }
    )*};
}

differences! {
    /// 1015: GPS ionospheric correction differences.
    #[gnss(rtcm(1015), size_bits = 76)]
    Msg1015(GpsIonosphericDifference, DF065);
    /// 1016: GPS geometric correction differences.
    #[gnss(rtcm(1016), size_bits = 76)]
    Msg1016(GpsGeometricDifference, DF065);
    /// 1017: GPS geometric and ionospheric correction differences.
    #[gnss(rtcm(1017), size_bits = 76)]
    Msg1017(GpsCombinedDifference, DF065);
    /// 1037: GLONASS ionospheric correction differences.
    #[gnss(rtcm(1037), size_bits = 73)]
    Msg1037(GlonassIonosphericDifference, DF233);
    /// 1038: GLONASS geometric correction differences.
    #[gnss(rtcm(1038), size_bits = 73)]
    Msg1038(GlonassGeometricDifference, DF233);
    /// 1039: GLONASS geometric and ionospheric correction differences.
    #[gnss(rtcm(1039), size_bits = 73)]
    Msg1039(GlonassCombinedDifference, DF233);
}

/// The expected interpolation error for one satellite.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size_bits = 49)]
#[non_exhaustive]
pub struct Residual {
    /// The satellite.
    #[gnss(like = DF009)]
    pub satellite: u8,
    /// The constant part of the non-dispersive residual's standard deviation.
    #[gnss(scaled = DF218)]
    pub geometric_constant: u8,
    /// Its part that grows with distance.
    #[gnss(scaled = DF219)]
    pub geometric_by_distance: u16,
    /// Its part that grows with height.
    #[gnss(scaled = DF220)]
    pub geometric_by_height: u8,
    /// The constant part of the dispersive residual's standard deviation.
    #[gnss(scaled = DF221)]
    pub ionospheric_constant: u16,
    /// Its part that grows with distance.
    #[gnss(scaled = DF222)]
    pub ionospheric_by_distance: u16,
}

/// The residuals of one QZSS satellite.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size_bits = 47)]
#[non_exhaustive]
pub struct QzssResidual {
    /// The satellite; 1 is PRN 193.
    #[gnss(like = DF429)]
    pub satellite: u8,
    /// The constant part of the non-dispersive residual's standard deviation.
    #[gnss(scaled = DF218)]
    pub geometric_constant: u8,
    /// Its part that grows with distance.
    #[gnss(scaled = DF219)]
    pub geometric_by_distance: u16,
    /// Its part that grows with height.
    #[gnss(scaled = DF220)]
    pub geometric_by_height: u8,
    /// The constant part of the dispersive residual's standard deviation.
    #[gnss(scaled = DF221)]
    pub ionospheric_constant: u16,
    /// Its part that grows with distance.
    #[gnss(scaled = DF222)]
    pub ionospheric_by_distance: u16,
}

macro_rules! residuals {
    ($($(#[$meta:meta])* $name:ident ($epoch:ident, $residual:ident);)*) => {$(
        #[derive(Debug, Clone, Codec)]
        $(#[$meta])*
        #[gnss(source = "RTCM 10403.3, as other decoders read it")]
        #[non_exhaustive]
        pub struct $name {
            /// The time of week, or for GLONASS of day, in seconds.
            #[gnss(like = $epoch)]
            pub epoch: u32,
            /// The reference station's id.
            #[gnss(like = DF003)]
            pub station_id: u16,
            /// The number of stations behind the estimate; 0 is not known.
            #[gnss(like = DF223)]
            pub reference_stations: u8,
            /// One for each satellite.
            #[gnss(count = 5)]
            pub satellites: List<$residual, 31>,
            /// How the frame was spelt.
            pub spelling: BinarySpelling,
        }
    )*};
}

residuals! {
    /// 1030: GPS network RTK residuals.
    #[gnss(rtcm(1030), size_bits = 56)]
    Msg1030(DF224, Residual);
    /// 1031: GLONASS network RTK residuals.
    #[gnss(rtcm(1031), size_bits = 53)]
    Msg1031(DF225, Residual);
    /// 1303: BeiDou network RTK residuals.
    #[gnss(rtcm(1303), size_bits = 56)]
    Msg1303(DF571, Residual);
    /// 1304: Galileo network RTK residuals.
    #[gnss(rtcm(1304), size_bits = 56)]
    Msg1304(DF573, Residual);
    /// 1305: QZSS network RTK residuals.
    #[gnss(rtcm(1305), size_bits = 56)]
    Msg1305(DF575, QzssResidual);
}

/// The area correction parameters of one satellite.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size_bits = 66)]
#[non_exhaustive]
pub struct Gradient {
    /// The satellite.
    #[gnss(like = DF009)]
    pub satellite: u8,
    /// The issue of the ephemeris.
    #[gnss(like = DF071)]
    pub iode: u8,
    /// The geometric gradient northwards.
    #[gnss(scaled = DF242)]
    pub geometric_north: Option<i16>,
    /// The geometric gradient eastwards.
    #[gnss(scaled = DF243)]
    pub geometric_east: Option<i16>,
    /// The ionospheric gradient northwards.
    #[gnss(scaled = DF244)]
    pub ionospheric_north: Option<i16>,
    /// The ionospheric gradient eastwards.
    #[gnss(scaled = DF245)]
    pub ionospheric_east: Option<i16>,
}

/// 1034: GPS area correction parameters (FKP).
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(1034), size_bits = 49)]
#[gnss(source = "RTCM 10403.3, as other decoders read it")]
#[non_exhaustive]
pub struct Msg1034 {
    /// The reference station's id.
    #[gnss(like = DF003)]
    pub station_id: u16,
    /// The GPS time of week, in seconds.
    #[gnss(like = DF240)]
    pub epoch: u32,
    /// One for each satellite.
    #[gnss(count = 5)]
    pub satellites: List<Gradient, 31>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// 1035: GLONASS area correction parameters (FKP).
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(1035), size_bits = 46)]
#[gnss(source = "RTCM 10403.3, as other decoders read it")]
#[non_exhaustive]
pub struct Msg1035 {
    /// The reference station's id.
    #[gnss(like = DF003)]
    pub station_id: u16,
    /// The GLONASS time of day, in seconds.
    #[gnss(like = DF241)]
    pub epoch: u32,
    /// One for each satellite.
    #[gnss(count = 5)]
    pub satellites: List<Gradient, 31>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}
