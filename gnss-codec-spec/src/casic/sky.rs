//! The satellites and their broadcast data.

use super::{DataState, Fix, System, Tracking};
use crate::{BinarySpelling, Codec, Group, List};

crate::named::flags! {
    /// How a receiver uses a satellite, as manual 4.2 and real receivers have it.
    pub struct SatelliteFlags(u8) {
        /// It is in the fix.
        USED = 0,
        /// Its predicted position is not valid.
        NO_PREDICTION = 4,
        /// Its orbit is known, at least from the almanac.
        ORBIT_KNOWN = 6,
        /// Its orbit comes from an ephemeris.
        EPHEMERIS = 7,
    }
}

/// NAV-STATUS: the fix, and which broadcast data the receiver holds.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x01, 0x00), name = "NAV-STATUS", size = 80)]
#[gnss(source = "CASIC protocol manuals 3.3 and 4.2", products = "AT6558 family, L76K")]
#[non_exhaustive]
pub struct NavStatus {
    /// The time since reset, in milliseconds.
    #[gnss(unit = "ms")]
    pub run_time: u32,
    /// The time between fixes, in milliseconds.
    #[gnss(unit = "ms")]
    pub fix_interval: u16,
    /// Where the position comes from.
    pub position_fix: Fix,
    /// Where the velocity comes from.
    pub velocity_fix: Fix,
    /// GPS satellites 1 to 32.
    pub gps: [OrbitState; 32],
    /// GLONASS satellites 1 to 24.
    pub glonass: [OrbitState; 24],
    /// BeiDou satellites 1 to 14.
    pub beidou: [OrbitState; 14],
    /// The ionosphere model of GPS.
    #[gnss(bits = 4)]
    pub gps_ionosphere: DataState,
    /// The UTC parameters of GPS.
    #[gnss(bits = 4)]
    pub gps_utc: DataState,
    /// The ionosphere model of BeiDou.
    #[gnss(bits = 4)]
    pub beidou_ionosphere: DataState,
    /// The UTC parameters of BeiDou.
    #[gnss(bits = 4)]
    pub beidou_utc: DataState,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// What a receiver knows of one satellite's orbit.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size = 1)]
#[non_exhaustive]
pub struct OrbitState {
    /// The ephemeris.
    #[gnss(bits = 4)]
    pub ephemeris: DataState,
    /// The almanac.
    #[gnss(bits = 4)]
    pub almanac: DataState,
}

/// One satellite in view.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size = 12)]
#[non_exhaustive]
pub struct SatelliteInfo {
    /// The channel that tracks it.
    #[gnss(invalid = 255)]
    pub channel: Option<u8>,
    /// Its number. For GLONASS this is the slot, and QZSS counts from 193.
    pub id: u8,
    /// How the receiver uses it.
    pub flags: SatelliteFlags,
    /// Which measurements are sound.
    pub tracking: Tracking,
    /// The signal strength, in dB-Hz.
    #[gnss(unit = "dB-Hz")]
    pub cn0: u8,
    /// The elevation, in degrees.
    #[gnss(unit = "deg")]
    pub elevation: i8,
    /// The azimuth, in degrees.
    #[gnss(unit = "deg")]
    pub azimuth: i16,
    /// The pseudorange residual, in metres.
    #[gnss(unit = "m")]
    pub residual: f32,
}

macro_rules! satellites_in_view {
    ($($(#[$meta:meta])* $name:ident;)*) => {$(
        #[derive(Debug, Clone, Codec)]
        $(#[$meta])*
        #[gnss(size = 8)]
        #[gnss(source = "CASIC protocol manuals 3.3 and 4.2", products = "AT6558 family, L76K")]
        #[non_exhaustive]
        pub struct $name {
            /// The time since reset, in milliseconds.
            #[gnss(unit = "ms")]
            pub run_time: u32,
            /// How many of the satellites are in the fix.
            pub satellites_used: u8,
            /// Their system.
            pub system: System,
            #[gnss(reserved)]
            reserved: u8,
            /// The satellites in view.
            #[gnss(count = 8, count_before = satellites_used)]
            pub satellites: List<SatelliteInfo, 64>,
            /// How the frame was spelt.
            pub spelling: BinarySpelling,
        }
    )*};
}

satellites_in_view! {
    /// NAV-GPSINFO: the GPS and QZSS satellites in view.
    #[gnss(casic(0x01, 0x20), name = "NAV-GPSINFO")]
    NavGpsInfo;
    /// NAV-BDSINFO: the BeiDou satellites in view.
    #[gnss(casic(0x01, 0x21), name = "NAV-BDSINFO")]
    NavBdsInfo;
    /// NAV-GLNINFO: the GLONASS satellites in view.
    #[gnss(casic(0x01, 0x22), name = "NAV-GLNINFO")]
    NavGlnInfo;
}
