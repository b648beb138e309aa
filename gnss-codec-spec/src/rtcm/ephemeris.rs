//! Ephemerides. Angles are in semicircles, as the satellites send them.

use super::df::*;
use crate::{BinarySpelling, Codec};

/// 1019: the ephemeris of a GPS satellite.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(1019), size = 61)]
#[gnss(source = "RTCM 10403.3, as other decoders read it")]
#[non_exhaustive]
pub struct Msg1019 {
    /// The GPS satellite; 40 to 58 are SBAS 120 to 138.
    #[gnss(like = DF009)]
    pub satellite: u8,
    /// The GPS week, modulo 1024.
    #[gnss(like = DF076)]
    pub week: u16,
    /// The index of the range accuracy.
    #[gnss(like = DF077)]
    pub ura: u8,
    /// The code on L2: 1 P, 2 C/A, 3 L2C.
    #[gnss(like = DF078)]
    pub l2_codes: u8,
    /// The rate of inclination.
    #[gnss(scaled = DF079)]
    pub idot: i16,
    /// The issue of the ephemeris.
    #[gnss(like = DF071)]
    pub iode: u8,
    /// The clock's reference time.
    #[gnss(scaled = DF081)]
    pub toc: u16,
    /// The clock's drift rate.
    #[gnss(scaled = DF082)]
    pub af2: i8,
    /// The clock's drift.
    #[gnss(scaled = DF083)]
    pub af1: i16,
    /// The clock's bias.
    #[gnss(scaled = DF084)]
    pub af0: i32,
    /// The issue of the clock data.
    #[gnss(like = DF085)]
    pub iodc: u16,
    /// The sine correction to the radius.
    #[gnss(scaled = DF086)]
    pub crs: i16,
    /// The correction to the mean motion.
    #[gnss(scaled = DF087)]
    pub delta_n: i16,
    /// The mean anomaly.
    #[gnss(scaled = DF088)]
    pub m0: i32,
    /// The cosine correction to the argument of latitude.
    #[gnss(scaled = DF089)]
    pub cuc: i16,
    /// The eccentricity.
    #[gnss(scaled = DF090)]
    pub eccentricity: u32,
    /// The sine correction to the argument of latitude.
    #[gnss(scaled = DF091)]
    pub cus: i16,
    /// The root of the semi-major axis.
    #[gnss(scaled = DF092)]
    pub sqrt_a: u32,
    /// The orbit's reference time.
    #[gnss(scaled = DF093)]
    pub toe: u16,
    /// The cosine correction to the inclination.
    #[gnss(scaled = DF094)]
    pub cic: i16,
    /// The longitude of the ascending node.
    #[gnss(scaled = DF095)]
    pub omega0: i32,
    /// The sine correction to the inclination.
    #[gnss(scaled = DF096)]
    pub cis: i16,
    /// The inclination.
    #[gnss(scaled = DF097)]
    pub i0: i32,
    /// The cosine correction to the radius.
    #[gnss(scaled = DF098)]
    pub crc: i16,
    /// The argument of perigee.
    #[gnss(scaled = DF099)]
    pub omega: i32,
    /// The rate of right ascension.
    #[gnss(scaled = DF100)]
    pub omega_dot: i32,
    /// The group delay.
    #[gnss(scaled = DF101)]
    pub tgd: i8,
    /// The health bits; 0 is healthy.
    #[gnss(like = DF102)]
    pub health: u8,
    /// Whether the L2 P code carries no navigation data.
    #[gnss(like = DF103)]
    pub l2p_data_off: bool,
    /// Whether the fit interval is over four hours.
    #[gnss(like = DF137)]
    pub long_fit: bool,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// 1020: the ephemeris of a GLONASS satellite.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(1020), size = 45)]
#[gnss(source = "RTCM 10403.3, as other decoders read it")]
#[non_exhaustive]
pub struct Msg1020 {
    /// The GLONASS satellite's slot.
    #[gnss(like = DF038)]
    pub satellite: u8,
    /// The GLONASS frequency channel.
    #[gnss(scaled = DF040)]
    pub channel: u8,
    /// The almanac's health flag.
    #[gnss(like = DF104)]
    pub almanac_healthy: bool,
    /// Whether that flag is given.
    #[gnss(like = DF105)]
    pub almanac_health_known: bool,
    /// The index of the update interval.
    #[gnss(like = DF106)]
    pub p1: u8,
    /// The frame's start in the day: 5 bits of hours, 6 of minutes and 1 of half a minute.
    #[gnss(like = DF107)]
    pub tk: u16,
    /// The highest bit of the health word.
    #[gnss(like = DF108)]
    pub unhealthy: bool,
    /// Whether tb is odd.
    #[gnss(like = DF109)]
    pub p2: bool,
    /// The reference time in the day.
    #[gnss(scaled = DF110)]
    pub tb: u8,
    /// The velocity along X.
    #[gnss(scaled = DF111)]
    pub velocity_x: i32,
    /// PZ-90 X.
    #[gnss(scaled = DF112)]
    pub x: i32,
    /// The acceleration along X.
    #[gnss(scaled = DF113)]
    pub acceleration_x: i8,
    /// The velocity along Y.
    #[gnss(scaled = DF114)]
    pub velocity_y: i32,
    /// PZ-90 Y.
    #[gnss(scaled = DF115)]
    pub y: i32,
    /// The acceleration along Y.
    #[gnss(scaled = DF116)]
    pub acceleration_y: i8,
    /// The velocity along Z.
    #[gnss(scaled = DF117)]
    pub velocity_z: i32,
    /// PZ-90 Z.
    #[gnss(scaled = DF118)]
    pub z: i32,
    /// The acceleration along Z.
    #[gnss(scaled = DF119)]
    pub acceleration_z: i8,
    /// Whether the frame has five almanacs.
    #[gnss(like = DF120)]
    pub p3: bool,
    /// The relative frequency offset.
    #[gnss(scaled = DF121)]
    pub gamma_n: i16,
    /// Where the time corrections were computed.
    #[gnss(like = DF122)]
    pub p: u8,
    /// The health flag of the third string.
    #[gnss(like = DF123)]
    pub ln_third: bool,
    /// The clock's correction.
    #[gnss(scaled = DF124)]
    pub tau_n: i32,
    /// The delay of L2 against L1.
    #[gnss(scaled = DF125)]
    pub delta_tau_n: i8,
    /// The age of the data, in days.
    #[gnss(like = DF126)]
    pub en: u8,
    /// Whether the ephemeris was updated.
    #[gnss(like = DF127)]
    pub p4: bool,
    /// The index of the range accuracy.
    #[gnss(like = DF128)]
    pub ft: u8,
    /// The day in the four-year interval.
    #[gnss(like = DF129)]
    pub nt: u16,
    /// The satellite's type; 1 is GLONASS-M.
    #[gnss(like = DF130)]
    pub m: u8,
    /// Whether the fields after this one are given.
    #[gnss(like = DF131)]
    pub has_fifth_string: bool,
    /// The almanac's day in the four-year interval.
    #[gnss(like = DF132)]
    pub na: u16,
    /// The correction from GLONASS time to UTC(SU).
    #[gnss(scaled = DF133)]
    pub tau_c: i32,
    /// The four-year interval; 1 starts in 1996.
    #[gnss(like = DF134)]
    pub n4: u8,
    /// The correction to GPS time.
    #[gnss(scaled = DF135)]
    pub tau_gps: i32,
    /// The health flag of the fifth string.
    #[gnss(like = DF136)]
    pub ln_fifth: bool,
    #[gnss(reserved, bits = 7)]
    reserved: u8,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// 1041: the ephemeris of a NavIC satellite.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(1041), size_bits = 482)]
#[gnss(source = "RTCM 10403.3, as other decoders read it")]
#[non_exhaustive]
pub struct Msg1041 {
    /// The NavIC satellite.
    #[gnss(like = DF516)]
    pub satellite: u8,
    /// The NavIC week.
    #[gnss(like = DF517)]
    pub week: u16,
    /// The clock's bias.
    #[gnss(scaled = DF518)]
    pub af0: i32,
    /// The clock's drift.
    #[gnss(scaled = DF519)]
    pub af1: i16,
    /// The clock's drift rate.
    #[gnss(scaled = DF520)]
    pub af2: i8,
    /// The index of the range accuracy.
    #[gnss(like = DF521)]
    pub ura: u8,
    /// The clock's reference time.
    #[gnss(scaled = DF522)]
    pub toc: u16,
    /// The group delay.
    #[gnss(scaled = DF523)]
    pub tgd: i8,
    /// The correction to the mean motion.
    #[gnss(scaled = DF524)]
    pub delta_n: i32,
    /// The issue of the orbit and clock data.
    #[gnss(like = DF525)]
    pub iodec: u8,
    #[gnss(reserved, bits = 10)]
    reserved_1: u16,
    /// Whether the L5 signal is unhealthy.
    #[gnss(like = DF527)]
    pub l5_unhealthy: bool,
    /// Whether the S signal is unhealthy.
    #[gnss(like = DF528)]
    pub s_unhealthy: bool,
    /// The cosine correction to the argument of latitude.
    #[gnss(scaled = DF529)]
    pub cuc: i16,
    /// The sine correction to the argument of latitude.
    #[gnss(scaled = DF530)]
    pub cus: i16,
    /// The cosine correction to the inclination.
    #[gnss(scaled = DF531)]
    pub cic: i16,
    /// The sine correction to the inclination.
    #[gnss(scaled = DF532)]
    pub cis: i16,
    /// The cosine correction to the radius.
    #[gnss(scaled = DF533)]
    pub crc: i16,
    /// The sine correction to the radius.
    #[gnss(scaled = DF534)]
    pub crs: i16,
    /// The rate of inclination.
    #[gnss(scaled = DF535)]
    pub idot: i16,
    /// The mean anomaly.
    #[gnss(scaled = DF536)]
    pub m0: i32,
    /// The orbit's reference time.
    #[gnss(scaled = DF537)]
    pub toe: u16,
    /// The eccentricity.
    #[gnss(scaled = DF538)]
    pub eccentricity: u32,
    /// The root of the semi-major axis.
    #[gnss(scaled = DF539)]
    pub sqrt_a: u32,
    /// The longitude of the ascending node.
    #[gnss(scaled = DF540)]
    pub omega0: i32,
    /// The argument of perigee.
    #[gnss(scaled = DF541)]
    pub omega: i32,
    /// The rate of right ascension.
    #[gnss(scaled = DF542)]
    pub omega_dot: i32,
    /// The inclination.
    #[gnss(scaled = DF543)]
    pub i0: i32,
    #[gnss(reserved, bits = 4)]
    reserved_2: u8,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// 1042: the ephemeris of a BeiDou satellite.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(1042), size_bits = 511)]
#[gnss(source = "RTCM 10403.3, as other decoders read it")]
#[non_exhaustive]
pub struct Msg1042 {
    /// The BeiDou satellite.
    #[gnss(like = DF488)]
    pub satellite: u8,
    /// The BeiDou week.
    #[gnss(like = DF489)]
    pub week: u16,
    /// The index of the range accuracy.
    #[gnss(like = DF490)]
    pub ura: u8,
    /// The rate of inclination.
    #[gnss(scaled = DF491)]
    pub idot: i16,
    /// The age of the orbit data.
    #[gnss(like = DF492)]
    pub aode: u8,
    /// The clock's reference time.
    #[gnss(scaled = DF493)]
    pub toc: u32,
    /// The clock's drift rate.
    #[gnss(scaled = DF494)]
    pub af2: i16,
    /// The clock's drift.
    #[gnss(scaled = DF495)]
    pub af1: i32,
    /// The clock's bias.
    #[gnss(scaled = DF496)]
    pub af0: i32,
    /// The age of the clock data.
    #[gnss(like = DF497)]
    pub aodc: u8,
    /// The sine correction to the radius.
    #[gnss(scaled = DF498)]
    pub crs: i32,
    /// The correction to the mean motion.
    #[gnss(scaled = DF499)]
    pub delta_n: i16,
    /// The mean anomaly.
    #[gnss(scaled = DF500)]
    pub m0: i32,
    /// The cosine correction to the argument of latitude.
    #[gnss(scaled = DF501)]
    pub cuc: i32,
    /// The eccentricity.
    #[gnss(scaled = DF502)]
    pub eccentricity: u32,
    /// The sine correction to the argument of latitude.
    #[gnss(scaled = DF503)]
    pub cus: i32,
    /// The root of the semi-major axis.
    #[gnss(scaled = DF504)]
    pub sqrt_a: u32,
    /// The orbit's reference time.
    #[gnss(scaled = DF505)]
    pub toe: u32,
    /// The cosine correction to the inclination.
    #[gnss(scaled = DF506)]
    pub cic: i32,
    /// The longitude of the ascending node.
    #[gnss(scaled = DF507)]
    pub omega0: i32,
    /// The sine correction to the inclination.
    #[gnss(scaled = DF508)]
    pub cis: i32,
    /// The inclination.
    #[gnss(scaled = DF509)]
    pub i0: i32,
    /// The cosine correction to the radius.
    #[gnss(scaled = DF510)]
    pub crc: i32,
    /// The argument of perigee.
    #[gnss(scaled = DF511)]
    pub omega: i32,
    /// The rate of right ascension.
    #[gnss(scaled = DF512)]
    pub omega_dot: i32,
    /// The group delay of B1I.
    #[gnss(scaled = DF513)]
    pub tgd1: i16,
    /// The group delay of B2I.
    #[gnss(scaled = DF514)]
    pub tgd2: i16,
    /// Whether the satellite is unhealthy.
    #[gnss(like = DF515)]
    pub unhealthy: bool,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// 1044: the ephemeris of a QZSS satellite.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(1044), size_bits = 485)]
#[gnss(source = "RTCM 10403.3, as other decoders read it")]
#[non_exhaustive]
pub struct Msg1044 {
    /// The QZSS satellite; 1 is PRN 193.
    #[gnss(like = DF429)]
    pub satellite: u8,
    /// The clock's reference time.
    #[gnss(scaled = DF430)]
    pub toc: u16,
    /// The clock's drift rate.
    #[gnss(scaled = DF431)]
    pub af2: i8,
    /// The clock's drift.
    #[gnss(scaled = DF432)]
    pub af1: i16,
    /// The clock's bias.
    #[gnss(scaled = DF433)]
    pub af0: i32,
    /// The issue of the orbit data.
    #[gnss(like = DF434)]
    pub iode: u8,
    /// The sine correction to the radius.
    #[gnss(scaled = DF435)]
    pub crs: i16,
    /// The correction to the mean motion.
    #[gnss(scaled = DF436)]
    pub delta_n: i16,
    /// The mean anomaly.
    #[gnss(scaled = DF437)]
    pub m0: i32,
    /// The cosine correction to the argument of latitude.
    #[gnss(scaled = DF438)]
    pub cuc: i16,
    /// The eccentricity.
    #[gnss(scaled = DF439)]
    pub eccentricity: u32,
    /// The sine correction to the argument of latitude.
    #[gnss(scaled = DF440)]
    pub cus: i16,
    /// The root of the semi-major axis.
    #[gnss(scaled = DF441)]
    pub sqrt_a: u32,
    /// The orbit's reference time.
    #[gnss(scaled = DF442)]
    pub toe: u16,
    /// The cosine correction to the inclination.
    #[gnss(scaled = DF443)]
    pub cic: i16,
    /// The longitude of the ascending node.
    #[gnss(scaled = DF444)]
    pub omega0: i32,
    /// The sine correction to the inclination.
    #[gnss(scaled = DF445)]
    pub cis: i16,
    /// The inclination.
    #[gnss(scaled = DF446)]
    pub i0: i32,
    /// The cosine correction to the radius.
    #[gnss(scaled = DF447)]
    pub crc: i16,
    /// The argument of perigee.
    #[gnss(scaled = DF448)]
    pub omega: i32,
    /// The rate of right ascension.
    #[gnss(scaled = DF449)]
    pub omega_dot: i32,
    /// The rate of inclination.
    #[gnss(scaled = DF450)]
    pub idot: i16,
    /// The code on L2.
    #[gnss(like = DF451)]
    pub l2_codes: u8,
    /// The GPS week, modulo 1024.
    #[gnss(like = DF452)]
    pub week: u16,
    /// The index of the range accuracy.
    #[gnss(like = DF453)]
    pub ura: u8,
    /// The health bits; 0 is healthy.
    #[gnss(like = DF454)]
    pub health: u8,
    /// The group delay.
    #[gnss(scaled = DF455)]
    pub tgd: i8,
    /// The issue of the clock data.
    #[gnss(like = DF456)]
    pub iodc: u16,
    /// Whether the fit interval is over two hours.
    #[gnss(like = DF457)]
    pub long_fit: bool,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

macro_rules! galileo_ephemeris {
    ($(#[$meta:meta])* $name:ident($sisa:ident) { $($rest:tt)* }) => {
        #[derive(Debug, Clone, Codec)]
        $(#[$meta])*
        #[gnss(source = "RTCM 10403.3, as other decoders read it")]
        #[non_exhaustive]
        pub struct $name {
            /// The Galileo satellite.
            #[gnss(like = DF252)]
            pub satellite: u8,
            /// The Galileo week.
            #[gnss(like = DF289)]
            pub week: u16,
            /// The issue of the data.
            #[gnss(like = DF290)]
            pub iodnav: u16,
            /// The index of the signal accuracy.
            #[gnss(like = $sisa)]
            pub sisa: u8,
            /// The rate of inclination.
            #[gnss(scaled = DF292)]
            pub idot: i16,
            /// The clock's reference time.
            #[gnss(scaled = DF293)]
            pub toc: u16,
            /// The clock's drift rate.
            #[gnss(scaled = DF294)]
            pub af2: i8,
            /// The clock's drift.
            #[gnss(scaled = DF295)]
            pub af1: i32,
            /// The clock's bias.
            #[gnss(scaled = DF296)]
            pub af0: i32,
            /// The sine correction to the radius.
            #[gnss(scaled = DF297)]
            pub crs: i16,
            /// The correction to the mean motion.
            #[gnss(scaled = DF298)]
            pub delta_n: i16,
            /// The mean anomaly.
            #[gnss(scaled = DF299)]
            pub m0: i32,
            /// The cosine correction to the argument of latitude.
            #[gnss(scaled = DF300)]
            pub cuc: i16,
            /// The eccentricity.
            #[gnss(scaled = DF301)]
            pub eccentricity: u32,
            /// The sine correction to the argument of latitude.
            #[gnss(scaled = DF302)]
            pub cus: i16,
            /// The root of the semi-major axis.
            #[gnss(scaled = DF303)]
            pub sqrt_a: u32,
            /// The orbit's reference time.
            #[gnss(scaled = DF304)]
            pub toe: u16,
            /// The cosine correction to the inclination.
            #[gnss(scaled = DF305)]
            pub cic: i16,
            /// The longitude of the ascending node.
            #[gnss(scaled = DF306)]
            pub omega0: i32,
            /// The sine correction to the inclination.
            #[gnss(scaled = DF307)]
            pub cis: i16,
            /// The inclination.
            #[gnss(scaled = DF308)]
            pub i0: i32,
            /// The cosine correction to the radius.
            #[gnss(scaled = DF309)]
            pub crc: i16,
            /// The argument of perigee.
            #[gnss(scaled = DF310)]
            pub omega: i32,
            /// The rate of right ascension.
            #[gnss(scaled = DF311)]
            pub omega_dot: i32,
            /// The group delay between E1 and E5a.
            #[gnss(scaled = DF312)]
            pub bgd_e5a: i16,
            $($rest)*
            /// How the frame was spelt.
            pub spelling: BinarySpelling,
        }
    };
}

galileo_ephemeris! {
    /// 1045: the F/NAV ephemeris of a Galileo satellite.
    #[gnss(rtcm(1045), size = 62)]
    Msg1045(DF291) {
        /// The health of E5a; 0 is healthy.
        #[gnss(like = DF314)]
        pub e5a_health: u8,
        /// Whether the data on E5a come without guarantee.
        #[gnss(like = DF315)]
        pub e5a_unguaranteed: bool,
        #[gnss(reserved, bits = 7)]
        reserved: u8,
    }
}

galileo_ephemeris! {
    /// 1046: the I/NAV ephemeris of a Galileo satellite.
    #[gnss(rtcm(1046), size = 63)]
    Msg1046(DF286) {
        /// The group delay between E1 and E5b.
        #[gnss(scaled = DF313)]
        pub bgd_e5b: i16,
        /// The health of E5b; 0 is healthy.
        #[gnss(like = DF316)]
        pub e5b_health: u8,
        /// Whether the data on E5b come without guarantee.
        #[gnss(like = DF317)]
        pub e5b_unguaranteed: bool,
        /// The health of E1-B; 0 is healthy.
        #[gnss(like = DF287)]
        pub e1b_health: u8,
        /// Whether the data on E1-B come without guarantee.
        #[gnss(like = DF288)]
        pub e1b_unguaranteed: bool,
        #[gnss(reserved, bits = 2)]
        reserved: u8,
    }
}
