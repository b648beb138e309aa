//! Ephemerides to aid a receiver with. Angles are in semicircles, as the satellites send them.

use crate::framing::UBX;
use crate::{BinarySpelling, Codec};

/// Declares the ephemerides that have the layout of GPS, each with the number of its last satellite.
macro_rules! gps_like {
    ($($(#[$meta:meta])* $type:ident: $name:tt ($class:tt, $id:tt) up to $satellites:tt,)*) => {$(
        $(#[$meta])*
        #[derive(Debug, Clone, Codec)]
        #[gnss(framing = UBX, id($class, $id), name = $name, sub = 1, size = 67, command)]
        #[gnss(replies = super::AIDING_ACKNOWLEDGED)]
        #[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
        #[non_exhaustive]
        pub struct $type {
            /// The layout's version.
            #[gnss(allow(0), default = 0, typical = 0)]
            pub version: u8,
            /// The satellite.
            #[gnss(allow(1..=$satellites), unset = 0)]
            pub satellite: u8,
            #[gnss(reserved)]
            reserved_1: u8,
            /// Whether the fit interval is longer than the usual one.
            #[gnss(bits = 1)]
            pub long_fit: bool,
            #[gnss(reserved, bits = 7)]
            reserved_2: u8,
            /// The index of the range accuracy.
            pub ura: u8,
            /// The health bits; 0 is healthy.
            pub health: u8,
            /// The group delay.
            #[gnss(scale = 2^-31, unit = "s")]
            pub tgd: i8,
            /// The issue of the clock data.
            pub iodc: u16,
            /// The clock's reference time.
            #[gnss(scale = 16, unit = "s", typical = 7200)]
            pub toc: u16,
            #[gnss(reserved)]
            reserved_3: u8,
            /// The clock's drift rate.
            #[gnss(scale = 2^-55, unit = "s/s^2")]
            pub af2: i8,
            /// The clock's drift.
            #[gnss(scale = 2^-43, unit = "s/s")]
            pub af1: i16,
            /// The clock's bias.
            #[gnss(scale = 2^-31, unit = "s")]
            pub af0: i32,
            /// The sine correction to the radius.
            #[gnss(scale = 2^-5, unit = "m")]
            pub crs: i16,
            /// The correction to the mean motion.
            #[gnss(scale = 2^-43, unit = "semicircle/s")]
            pub delta_n: i16,
            /// The mean anomaly.
            #[gnss(scale = 2^-31, unit = "semicircle")]
            pub m0: i32,
            /// The cosine correction to the argument of latitude.
            #[gnss(scale = 2^-29, unit = "rad")]
            pub cuc: i16,
            /// The sine correction to the argument of latitude.
            #[gnss(scale = 2^-29, unit = "rad")]
            pub cus: i16,
            /// The eccentricity.
            #[gnss(scale = 2^-33)]
            pub eccentricity: u32,
            /// The root of the semi-major axis.
            #[gnss(scale = 2^-19, unit = "m^0.5", typical = 5153.6)]
            pub sqrt_a: u32,
            /// The orbit's reference time.
            #[gnss(scale = 16, unit = "s", typical = 7200)]
            pub toe: u16,
            /// The cosine correction to the inclination.
            #[gnss(scale = 2^-29, unit = "rad")]
            pub cic: i16,
            /// The longitude of the ascending node.
            #[gnss(scale = 2^-31, unit = "semicircle")]
            pub omega0: i32,
            /// The sine correction to the inclination.
            #[gnss(scale = 2^-29, unit = "rad")]
            pub cis: i16,
            /// The cosine correction to the radius.
            #[gnss(scale = 2^-5, unit = "m")]
            pub crc: i16,
            /// The inclination.
            #[gnss(scale = 2^-31, unit = "semicircle")]
            pub i0: i32,
            /// The argument of perigee.
            #[gnss(scale = 2^-31, unit = "semicircle")]
            pub omega: i32,
            /// The rate of right ascension.
            #[gnss(scale = 2^-43, unit = "semicircle/s")]
            pub omega_dot: i32,
            /// The rate of inclination.
            #[gnss(scale = 2^-43, unit = "semicircle/s")]
            pub idot: i16,
            #[gnss(reserved)]
            reserved_4: u16,
            /// How the frame was spelt.
            pub spelling: BinarySpelling,
        }
    )*};
}

gps_like! {
    /// MGA-GPS-EPH: the ephemeris of a GPS satellite.
    MgaGpsEph: "MGA-GPS-EPH" (0x13, 0x00) up to 32,
    /// MGA-QZSS-EPH: the ephemeris of a QZSS satellite.
    MgaQzssEph: "MGA-QZSS-EPH" (0x13, 0x05) up to 10,
}

/// MGA-GAL-EPH: the I/NAV ephemeris of a Galileo satellite.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x13, 0x02), name = "MGA-GAL-EPH", sub = 1, size = 75, command)]
#[gnss(replies = super::AIDING_ACKNOWLEDGED)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct MgaGalEph {
    /// The layout's version.
    #[gnss(allow(0), default = 0, typical = 0)]
    pub version: u8,
    /// The satellite.
    #[gnss(allow(1..=36), unset = 0)]
    pub satellite: u8,
    #[gnss(reserved)]
    reserved_1: u8,
    /// The issue of the data.
    pub iod: u16,
    /// The correction to the mean motion.
    #[gnss(scale = 2^-43, unit = "semicircle/s")]
    pub delta_n: i16,
    /// The mean anomaly.
    #[gnss(scale = 2^-31, unit = "semicircle")]
    pub m0: i32,
    /// The eccentricity.
    #[gnss(scale = 2^-33)]
    pub eccentricity: u32,
    /// The root of the semi-major axis.
    #[gnss(scale = 2^-19, unit = "m^0.5", typical = 5153.6)]
    pub sqrt_a: u32,
    /// The longitude of the ascending node.
    #[gnss(scale = 2^-31, unit = "semicircle")]
    pub omega0: i32,
    /// The inclination.
    #[gnss(scale = 2^-31, unit = "semicircle")]
    pub i0: i32,
    /// The argument of perigee.
    #[gnss(scale = 2^-31, unit = "semicircle")]
    pub omega: i32,
    /// The rate of right ascension.
    #[gnss(scale = 2^-43, unit = "semicircle/s")]
    pub omega_dot: i32,
    /// The rate of inclination.
    #[gnss(scale = 2^-43, unit = "semicircle/s")]
    pub idot: i16,
    /// The cosine correction to the argument of latitude.
    #[gnss(scale = 2^-29, unit = "rad")]
    pub cuc: i16,
    /// The sine correction to the argument of latitude.
    #[gnss(scale = 2^-29, unit = "rad")]
    pub cus: i16,
    /// The cosine correction to the radius.
    #[gnss(scale = 2^-5, unit = "m")]
    pub crc: i16,
    /// The sine correction to the radius.
    #[gnss(scale = 2^-5, unit = "m")]
    pub crs: i16,
    /// The cosine correction to the inclination.
    #[gnss(scale = 2^-29, unit = "rad")]
    pub cic: i16,
    /// The sine correction to the inclination.
    #[gnss(scale = 2^-29, unit = "rad")]
    pub cis: i16,
    /// The orbit's reference time.
    #[gnss(scale = 60, unit = "s", typical = 7200)]
    pub toe: u16,
    /// The clock's bias.
    #[gnss(scale = 2^-34, unit = "s")]
    pub af0: i32,
    /// The clock's drift.
    #[gnss(scale = 2^-46, unit = "s/s")]
    pub af1: i32,
    /// The clock's drift rate.
    #[gnss(scale = 2^-59, unit = "s/s^2")]
    pub af2: i8,
    /// The index of the signal's accuracy, for E1 with E5b.
    pub sisa: u8,
    /// The clock's reference time.
    #[gnss(scale = 60, unit = "s", typical = 7200)]
    pub toc: u16,
    /// The group delay between E1 and E5b.
    #[gnss(scale = 2^-32, unit = "s")]
    pub bgd_e5b: i16,
    #[gnss(reserved)]
    reserved_2: u16,
    /// The health of E1-B; 0 is healthy.
    #[gnss(typical = 0)]
    pub e1b_health: u8,
    /// 1 if the data of E1-B come with no guarantee.
    #[gnss(typical = 0)]
    pub e1b_validity: u8,
    /// The health of E5b; 0 is healthy.
    #[gnss(typical = 0)]
    pub e5b_health: u8,
    /// 1 if the data of E5b come with no guarantee.
    #[gnss(typical = 0)]
    pub e5b_validity: u8,
    #[gnss(reserved)]
    reserved_3: u32,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// MGA-BDS-EPH: the ephemeris of a BeiDou satellite.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x13, 0x03), name = "MGA-BDS-EPH", sub = 1, size = 87, command)]
#[gnss(replies = super::AIDING_ACKNOWLEDGED)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct MgaBdsEph {
    /// The layout's version.
    #[gnss(allow(0), default = 0, typical = 0)]
    pub version: u8,
    /// The satellite.
    #[gnss(allow(1..=63), unset = 0)]
    pub satellite: u8,
    #[gnss(reserved)]
    reserved_1: u8,
    /// 0 if it is healthy.
    pub health: u8,
    /// The age of the clock data.
    pub aodc: u8,
    /// The clock's drift rate.
    #[gnss(scale = 2^-66, unit = "s/s^2")]
    pub af2: i16,
    /// The clock's drift.
    #[gnss(scale = 2^-50, unit = "s/s")]
    pub af1: i32,
    /// The clock's bias.
    #[gnss(scale = 2^-33, unit = "s")]
    pub af0: i32,
    /// The clock's reference time.
    #[gnss(scale = 8, unit = "s", typical = 7200)]
    pub toc: u32,
    /// The group delay of B1.
    #[gnss(scale = 0.1, unit = "ns")]
    pub tgd1: i16,
    /// The index of the range accuracy.
    pub ura: u8,
    /// The age of the ephemeris.
    pub aode: u8,
    /// The orbit's reference time.
    #[gnss(scale = 8, unit = "s", typical = 7200)]
    pub toe: u32,
    /// The root of the semi-major axis.
    #[gnss(scale = 2^-19, unit = "m^0.5", typical = 5153.6)]
    pub sqrt_a: u32,
    /// The eccentricity.
    #[gnss(scale = 2^-33)]
    pub eccentricity: u32,
    /// The argument of perigee.
    #[gnss(scale = 2^-31, unit = "semicircle")]
    pub omega: i32,
    /// The correction to the mean motion.
    #[gnss(scale = 2^-43, unit = "semicircle/s")]
    pub delta_n: i16,
    /// The rate of inclination.
    #[gnss(scale = 2^-43, unit = "semicircle/s")]
    pub idot: i16,
    /// The mean anomaly.
    #[gnss(scale = 2^-31, unit = "semicircle")]
    pub m0: i32,
    /// The longitude of the ascending node.
    #[gnss(scale = 2^-31, unit = "semicircle")]
    pub omega0: i32,
    /// The rate of right ascension.
    #[gnss(scale = 2^-43, unit = "semicircle/s")]
    pub omega_dot: i32,
    /// The inclination.
    #[gnss(scale = 2^-31, unit = "semicircle")]
    pub i0: i32,
    /// The cosine correction to the argument of latitude.
    #[gnss(scale = 2^-31, unit = "rad")]
    pub cuc: i32,
    /// The sine correction to the argument of latitude.
    #[gnss(scale = 2^-31, unit = "rad")]
    pub cus: i32,
    /// The cosine correction to the radius.
    #[gnss(scale = 2^-6, unit = "m")]
    pub crc: i32,
    /// The sine correction to the radius.
    #[gnss(scale = 2^-6, unit = "m")]
    pub crs: i32,
    /// The cosine correction to the inclination.
    #[gnss(scale = 2^-31, unit = "rad")]
    pub cic: i32,
    /// The sine correction to the inclination.
    #[gnss(scale = 2^-31, unit = "rad")]
    pub cis: i32,
    #[gnss(reserved)]
    reserved_2: u32,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// MGA-GLO-EPH: the ephemeris of a GLONASS satellite, in PZ-90.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x13, 0x06), name = "MGA-GLO-EPH", sub = 1, size = 47, command)]
#[gnss(replies = super::AIDING_ACKNOWLEDGED)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct MgaGloEph {
    /// The layout's version.
    #[gnss(allow(0), default = 0, typical = 0)]
    pub version: u8,
    /// The satellite's slot.
    #[gnss(allow(1..=24), unset = 0)]
    pub satellite: u8,
    #[gnss(reserved)]
    reserved_1: u8,
    /// The index of the range accuracy.
    pub ft: u8,
    /// The health word Bn; 4 and above is unhealthy.
    pub health: u8,
    /// The kind of satellite; 1 is GLONASS-M.
    #[gnss(typical = 1)]
    pub m: u8,
    /// The frequency channel, or -128 if it is not known.
    #[gnss(allow(-7..=6, -128), unset = 127)]
    pub channel: i8,
    /// The position along X.
    #[gnss(scale = 2^-11, unit = "km")]
    pub x: i32,
    /// The position along Y.
    #[gnss(scale = 2^-11, unit = "km")]
    pub y: i32,
    /// The position along Z.
    #[gnss(scale = 2^-11, unit = "km")]
    pub z: i32,
    /// The velocity along X.
    #[gnss(scale = 2^-20, unit = "km/s")]
    pub velocity_x: i32,
    /// The velocity along Y.
    #[gnss(scale = 2^-20, unit = "km/s")]
    pub velocity_y: i32,
    /// The velocity along Z.
    #[gnss(scale = 2^-20, unit = "km/s")]
    pub velocity_z: i32,
    /// The pull of the Sun and the Moon along X.
    #[gnss(scale = 2^-30, unit = "km/s^2")]
    pub acceleration_x: i8,
    /// The pull of the Sun and the Moon along Y.
    #[gnss(scale = 2^-30, unit = "km/s^2")]
    pub acceleration_y: i8,
    /// The pull of the Sun and the Moon along Z.
    #[gnss(scale = 2^-30, unit = "km/s^2")]
    pub acceleration_z: i8,
    /// The reference time in the day of Moscow.
    #[gnss(scale = 15, unit = "min")]
    pub tb: u8,
    /// The relative error of the carrier's frequency.
    #[gnss(scale = 2^-40)]
    pub gamma_n: i16,
    /// The age of the data, in days.
    #[gnss(unit = "d")]
    pub en: u8,
    /// The delay of L2 against L1.
    #[gnss(scale = 2^-30, unit = "s")]
    pub delta_tau_n: i8,
    /// The correction to the satellite's clock.
    #[gnss(scale = 2^-30, unit = "s")]
    pub tau_n: i32,
    #[gnss(reserved)]
    reserved_2: u32,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}
