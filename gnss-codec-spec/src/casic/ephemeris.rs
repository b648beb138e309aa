//! Ephemerides, as the assistance server sends them. The word that the manuals reserve at the start is the sum of the
//! others, and is computed.

use super::DataState;
use crate::{BinarySpelling, Codec, Group};

/// The Keplerian elements that GPS and BeiDou give alike.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size = 32)]
#[non_exhaustive]
pub struct Orbit {
    /// The root of the semi-major axis.
    #[gnss(scale = 2^-19, unit = "m^0.5", typical = 5153.6)]
    pub sqrt_a: u32,
    /// The eccentricity.
    #[gnss(scale = 2^-33)]
    pub eccentricity: u32,
    /// The argument of perigee.
    #[gnss(scale = 2^-31, unit = "semicircle")]
    pub omega: i32,
    /// The mean anomaly.
    #[gnss(scale = 2^-31, unit = "semicircle")]
    pub m0: i32,
    /// The inclination.
    #[gnss(scale = 2^-31, unit = "semicircle")]
    pub i0: i32,
    /// The longitude of the ascending node.
    #[gnss(scale = 2^-31, unit = "semicircle")]
    pub omega0: i32,
    /// The rate of right ascension.
    #[gnss(scale = 2^-43, unit = "semicircle/s")]
    pub omega_dot: i32,
    /// The correction to the mean motion.
    #[gnss(scale = 2^-43, unit = "semicircle/s")]
    pub delta_n: i16,
    /// The rate of inclination.
    #[gnss(scale = 2^-43, unit = "semicircle/s")]
    pub idot: i16,
}

/// MSG-GPSEPH: the ephemeris of a GPS satellite.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x08, 0x07), name = "MSG-GPSEPH", setting, sum_word, size = 72)]
#[gnss(replies = crate::casic::ACKNOWLEDGED)]
#[gnss(source = "CASIC protocol manual 3.3", products = "AT6558 family, L76K")]
#[non_exhaustive]
pub struct MsgGpsEph {
    /// The Keplerian elements.
    pub orbit: Orbit,
    /// The cosine correction to the argument of latitude.
    #[gnss(scale = 2^-29, unit = "rad")]
    pub cuc: i16,
    /// The sine correction to it.
    #[gnss(scale = 2^-29, unit = "rad")]
    pub cus: i16,
    /// The cosine correction to the radius.
    #[gnss(scale = 2^-5, unit = "m")]
    pub crc: i16,
    /// The sine correction to it.
    #[gnss(scale = 2^-5, unit = "m")]
    pub crs: i16,
    /// The cosine correction to the inclination.
    #[gnss(scale = 2^-29, unit = "rad")]
    pub cic: i16,
    /// The sine correction to it.
    #[gnss(scale = 2^-29, unit = "rad")]
    pub cis: i16,
    /// The orbit's reference time.
    #[gnss(scale = 16, unit = "s")]
    pub toe: u16,
    /// The week, modulo 1024.
    pub week: u16,
    /// The clock's reference time.
    #[gnss(scale = 16, unit = "s", typical = 7200)]
    pub toc: u32,
    /// The clock's bias.
    #[gnss(scale = 2^-31, unit = "s")]
    pub af0: i32,
    /// Its drift.
    #[gnss(scale = 2^-43, unit = "s/s")]
    pub af1: i16,
    /// Its drift rate.
    #[gnss(scale = 2^-55, unit = "s/s^2")]
    pub af2: i8,
    /// The group delay.
    #[gnss(scale = 2^-31, unit = "s")]
    pub tgd: i8,
    /// The issue of the clock data.
    pub iodc: u16,
    /// The index of the range accuracy.
    pub ura: u8,
    /// The health bits.
    pub health: u8,
    /// The satellite's number.
    pub satellite: u8,
    /// Whether the ephemeris can be used.
    pub state: DataState,
    #[gnss(reserved)]
    reserved: u16,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// MSG-BDSEPH: the ephemeris of a BeiDou satellite.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x08, 0x02), name = "MSG-BDSEPH", setting, sum_word, size = 92)]
#[gnss(replies = crate::casic::ACKNOWLEDGED)]
#[gnss(source = "CASIC protocol manual 3.3", products = "AT6558 family, L76K")]
#[non_exhaustive]
pub struct MsgBdsEph {
    /// The Keplerian elements.
    pub orbit: Orbit,
    /// The cosine correction to the argument of latitude.
    #[gnss(scale = 2^-31, unit = "rad")]
    pub cuc: i32,
    /// The sine correction to it.
    #[gnss(scale = 2^-31, unit = "rad")]
    pub cus: i32,
    /// The cosine correction to the radius.
    #[gnss(scale = 2^-6, unit = "m")]
    pub crc: i32,
    /// The sine correction to it.
    #[gnss(scale = 2^-6, unit = "m")]
    pub crs: i32,
    /// The cosine correction to the inclination.
    #[gnss(scale = 2^-31, unit = "rad")]
    pub cic: i32,
    /// The sine correction to it.
    #[gnss(scale = 2^-31, unit = "rad")]
    pub cis: i32,
    /// The orbit's reference time.
    #[gnss(scale = 8, unit = "s", typical = 7200)]
    pub toe: u32,
    /// The BeiDou week.
    pub week: u16,
    #[gnss(reserved)]
    reserved_1: u16,
    /// The clock's reference time.
    #[gnss(scale = 8, unit = "s", typical = 7200)]
    pub toc: u32,
    /// The clock's bias.
    #[gnss(scale = 2^-33, unit = "s")]
    pub af0: i32,
    /// Its drift.
    #[gnss(scale = 2^-50, unit = "s/s")]
    pub af1: i32,
    /// Its drift rate.
    #[gnss(scale = 2^-66, unit = "s/s^2")]
    pub af2: i16,
    /// The group delay.
    #[gnss(scale = 1e-10, unit = "s")]
    pub tgd: i16,
    /// The age of the clock data.
    pub iodc: u8,
    /// The age of the orbit data.
    pub iode: u8,
    /// The index of the range accuracy.
    pub ura: u8,
    /// The health bits.
    pub health: u8,
    /// The satellite's number.
    pub satellite: u8,
    /// Whether the ephemeris can be used.
    pub state: DataState,
    #[gnss(reserved)]
    reserved_2: u16,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// MSG-GLNEPH: the ephemeris of a GLONASS satellite.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x08, 0x08), name = "MSG-GLNEPH", setting, sum_word, size = 68)]
#[gnss(replies = crate::casic::ACKNOWLEDGED)]
#[gnss(source = "CASIC protocol manual 3.3", products = "AT6558 family")]
#[non_exhaustive]
pub struct MsgGlnEph {
    /// The clock's correction.
    #[gnss(scale = 2^-30, unit = "s")]
    pub tau_n: i32,
    /// PZ-90 X.
    #[gnss(scale = 2^-11, unit = "km")]
    pub x: i32,
    /// PZ-90 Y.
    #[gnss(scale = 2^-11, unit = "km")]
    pub y: i32,
    /// PZ-90 Z.
    #[gnss(scale = 2^-11, unit = "km")]
    pub z: i32,
    /// The velocity along X.
    #[gnss(scale = 2^-20, unit = "km/s", typical = 1)]
    pub velocity_x: i32,
    /// The velocity along Y.
    #[gnss(scale = 2^-20, unit = "km/s", typical = 2)]
    pub velocity_y: i32,
    /// The velocity along Z.
    #[gnss(scale = 2^-20, unit = "km/s", typical = -2)]
    pub velocity_z: i32,
    /// The correction from GLONASS time to UTC(SU).
    #[gnss(scale = 2^-31, unit = "s")]
    pub tau_c: i32,
    /// The correction to GPS time. The manual prints its unit as days.
    #[gnss(scale = 2^-30, unit = "s")]
    pub tau_gps: i32,
    /// The relative frequency offset.
    #[gnss(scale = 2^-40)]
    pub gamma_n: i16,
    /// The frame's start in the day: 5 bits of hours, 6 of minutes and 1 of half a minute.
    pub tk: u16,
    /// The day in the four-year interval.
    pub nt: u16,
    /// The acceleration along X.
    #[gnss(scale = 2^-30, unit = "km/s^2")]
    pub acceleration_x: i8,
    /// The acceleration along Y.
    #[gnss(scale = 2^-30, unit = "km/s^2")]
    pub acceleration_y: i8,
    /// The acceleration along Z.
    #[gnss(scale = 2^-30, unit = "km/s^2")]
    pub acceleration_z: i8,
    /// The delay of L2 against L1.
    #[gnss(scale = 2^-30, unit = "s")]
    pub delta_tau_n: i8,
    /// The health word.
    pub bn: u8,
    /// The reference time in the day.
    #[gnss(scale = 900, unit = "s")]
    pub tb: u8,
    /// The satellite's type.
    pub m: u8,
    /// Where the time corrections were computed.
    pub p: u8,
    /// The index of the range accuracy.
    pub ft: u8,
    /// The age of the data, in days.
    #[gnss(unit = "d")]
    pub en: u8,
    /// The index of the update interval.
    pub p1: u8,
    /// Whether tb is odd.
    pub p2: u8,
    /// Whether the frame has five almanacs.
    pub p3: u8,
    /// Whether the ephemeris was updated.
    pub p4: u8,
    /// The health flag.
    pub ln: u8,
    /// The four-year interval, from 1996.
    pub n4: u8,
    /// The satellite's slot.
    pub satellite: u8,
    /// Its frequency number.
    pub frequency_number: u8,
    /// Whether the ephemeris can be used.
    pub state: DataState,
    #[gnss(reserved, bits = 24)]
    reserved: u32,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}
