//! The settings of the satellite receiver.

use super::Switch;
use crate::{Codec, TextSpelling};

crate::named::code! {
    /// The sign of Doppler shifts in observations.
    pub struct DopplerSign(u8) {
        /// As measured.
        RAW = 0,
        /// Negated.
        NEGATED = 1,
    }

    /// The level of the MSM observations.
    pub struct MsmLevel(u8) {
        /// Pseudoranges, phase ranges and signal strengths.
        MSM4 = 4,
        /// Those and phase range rates.
        MSM5 = 5,
        /// All of these in high resolution.
        MSM7 = 7,
    }

    /// What heights count from.
    pub struct HeightReference(u8) {
        /// The ellipsoid.
        ELLIPSOID = 0,
        /// Mean sea level.
        SEA_LEVEL = 1,
    }

    /// How sure RTK must be of a fix.
    pub struct Reliability(u8) {
        /// Least sure.
        LOOSE = 1,
        /// Fairly sure.
        NORMAL = 2,
        /// Sure; the default.
        FIRM = 3,
        /// Surest, with fewer fixes.
        STRICT = 4,
    }

    /// Where the first leap seconds come from.
    pub struct LeapSecondSource(u8) {
        /// The firmware.
        FIRMWARE = 0,
        /// The values of CFGLEAPSEC.
        USER = 1,
        /// The receiver chooses.
        AUTOMATIC = 2,
    }

    /// The motion that the receiver expects.
    pub struct DynamicModel(u8) {
        /// General use.
        PORTABLE = 0,
        /// None.
        STATIC = 1,
    }
}

crate::named::flags! {
    /// The signals to track. Those that the manual reserves have names, and should stay off.
    pub struct Signals(u32) {
        /// GPS L1 C/A.
        GPS_L1CA = 0,
        /// GPS L2, with particular firmware.
        GPS_L2 = 1,
        /// GPS L5.
        GPS_L5 = 2,
        /// GPS L1C; reserved.
        GPS_L1C = 3,
        /// BeiDou B1I.
        BEIDOU_B1I = 4,
        /// BeiDou B2b.
        BEIDOU_B2B = 5,
        /// BeiDou B2a.
        BEIDOU_B2A = 6,
        /// BeiDou B1C.
        BEIDOU_B1C = 7,
        /// GLONASS L1.
        GLONASS_L1 = 8,
        /// GLONASS L2; reserved.
        GLONASS_L2 = 9,
        /// Galileo E1.
        GALILEO_E1 = 12,
        /// Galileo E5b; reserved.
        GALILEO_E5B = 13,
        /// Galileo E5a.
        GALILEO_E5A = 14,
        /// QZSS L1 C/A.
        QZSS_L1CA = 16,
        /// QZSS L2; reserved.
        QZSS_L2 = 17,
        /// QZSS L5.
        QZSS_L5 = 18,
        /// SBAS.
        SBAS = 20,
        /// NavIC L5; reserved.
        NAVIC_L5 = 24,
        /// BeiDou B2I; reserved.
        BEIDOU_B2I = 28,
        /// BeiDou B3I.
        BEIDOU_B3I = 29,
    }

    /// How the time pulse behaves.
    pub struct PulseFlags(u8) {
        /// It is sent.
        ENABLED = 0,
        /// Its falling edge marks the second.
        FALLING_EDGE = 1,
        /// It does not wait for a stable fix.
        FROM_POWER_ON = 2,
    }

    /// The fields of CFGDYN that take effect.
    pub struct DynamicFields(u8) {
        /// `model`.
        MODEL = 0,
        /// `static_hold`.
        STATIC_HOLD = 1,
    }
}

/// CFGDOP: the sign of Doppler shifts in observations.
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$CFGDOP", setting)]
#[gnss(replies = super::ACKNOWLEDGED)]
#[gnss(source = "Unicore UFirebird II manual, section 3.3.4", products = "some UM670A, UM680A, UM681A")]
#[gnss(example = "$CFGDOP,0,0")]
#[non_exhaustive]
pub struct CfgDop {
    /// The sign.
    #[gnss(required)]
    pub sign: Option<DopplerSign>,
    #[gnss(reserved, default = 0)]
    reserved: Option<u32>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// CFGMSM: the level of the MSM observations.
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$CFGMSM", setting)]
#[gnss(replies = super::ACKNOWLEDGED)]
#[gnss(source = "Unicore UFirebird II manual, section 3.3.5", products = "UM670A, UM680A, UM681A")]
#[gnss(example = "$CFGMSM,7,0")]
#[non_exhaustive]
pub struct CfgMsm {
    /// The level.
    #[gnss(required)]
    pub level: Option<MsmLevel>,
    #[gnss(reserved, default = 0)]
    reserved: Option<u32>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// CFGNAV: the times between measurements and between fixes.
///
/// A new `fix_interval` puts GSV and the ephemerides back to once a second, and a new `inertial_interval` does so for
/// SNRSTAT.
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$CFGNAV", setting)]
#[gnss(replies = super::ACKNOWLEDGED)]
#[gnss(source = "Unicore UFirebird II manual, section 3.3.6", products = "UC6580, UM670A, UM680A, UM681A")]
#[gnss(example = "$CFGNAV,1000,1000,100")]
#[non_exhaustive]
pub struct CfgNav {
    /// The time between measurements, in milliseconds.
    #[gnss(unit = "ms", allow(100, 200, 1000), required)]
    pub measurement_interval: Option<u16>,
    /// The time between fixes, in milliseconds. It must equal the time between measurements.
    #[gnss(unit = "ms", allow(100, 200, 1000), same_as = measurement_interval, required)]
    pub fix_interval: Option<u16>,
    /// The time between inertial fixes, in milliseconds. Products without an IMU have 0.
    #[gnss(unit = "ms", allow(100, 50, 20, 0), required)]
    pub inertial_interval: Option<u16>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// CFGSYS: the signals to track. The receiver resets when it takes this.
///
/// QZSS needs GPS, SBAS needs GPS or BeiDou, and the L5 band is on for all systems or for none.
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$CFGSYS", setting)]
#[gnss(replies = super::ACKNOWLEDGED)]
#[gnss(source = "Unicore UFirebird II manual, section 3.3.7", products = "UC6580, UM670A, UM680A, UM681A")]
#[gnss(example = "$CFGSYS,h55155")]
#[non_exhaustive]
pub struct CfgSys {
    /// The signals.
    #[gnss(form = "hX", required)]
    pub signals: Option<Signals>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// CFGGEOID: what heights count from.
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$CFGGEOID", setting)]
#[gnss(replies = super::ACKNOWLEDGED)]
#[gnss(source = "Unicore UFirebird II manual, section 3.3.8", products = "UC6580, UM670A, UM680A, UM681A")]
#[gnss(example = "$CFGGEOID,1")]
#[non_exhaustive]
pub struct CfgGeoid {
    /// The reference.
    #[gnss(required)]
    pub reference: Option<HeightReference>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// CFGTP: the settings of the time pulse.
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$CFGTP", setting)]
#[gnss(replies = super::ACKNOWLEDGED)]
#[gnss(source = "Unicore UFirebird II manual, section 3.3.14", products = "UC6580, UM670A, UM680A, UM681A")]
#[gnss(example = "$CFGTP,1000000,500000,1,0,800,0")]
#[non_exhaustive]
pub struct CfgTp {
    /// The time between pulses, in microseconds.
    #[gnss(unit = "us", allow(100000, 200000, 500000, 1000000), required)]
    pub period: Option<u32>,
    /// The length of a pulse, in microseconds. A quarter to three quarters of the period is advised.
    #[gnss(unit = "us", typical = 50000, required)]
    pub width: Option<u32>,
    /// How the pulse behaves.
    #[gnss(required)]
    pub flags: Option<PulseFlags>,
    /// The antenna's delay, in nanoseconds.
    #[gnss(unit = "ns", allow(-32768..=32767), typical = 0, required)]
    pub antenna_delay: Option<i32>,
    /// The radio's delay, in nanoseconds.
    #[gnss(unit = "ns", allow(-32768..=32767), typical = 800, required)]
    pub radio_delay: Option<i32>,
    /// A further delay, in nanoseconds.
    #[gnss(unit = "ns", allow(-32768..=32767), typical = 0, required)]
    pub user_delay: Option<i32>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// CFGRTK: the settings of RTK.
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$CFGRTK", setting)]
#[gnss(replies = super::ACKNOWLEDGED)]
#[gnss(source = "Unicore UFirebird II manual, section 3.3.15", products = "UM680A, UM681A")]
#[gnss(example = "$CFGRTK,1,1,1")]
#[non_exhaustive]
pub struct CfgRtk {
    /// The oldest corrections to use, in seconds.
    #[gnss(unit = "s", allow(1..=1800), required)]
    pub timeout: Option<u16>,
    /// How sure RTK must be of a fix.
    #[gnss(required)]
    pub reliability: Option<Reliability>,
    /// Whether float and fixed solutions are given.
    #[gnss(required)]
    pub solutions: Option<Switch>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// CFGMSK: the lowest satellite that RTK uses.
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$CFGMSK", setting)]
#[gnss(replies = super::ACKNOWLEDGED)]
#[gnss(source = "Unicore UFirebird II manual, section 3.3.16", products = "UM680A, UM681A")]
#[gnss(example = "$CFGMSK,10")]
#[non_exhaustive]
pub struct CfgMsk {
    /// The elevation mask, in degrees.
    #[gnss(unit = "deg", allow(-90..=90), typical = 10, required)]
    pub elevation: Option<i8>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// CFGKILOWEEK: the 1,024 weeks in which broadcast week numbers are read.
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$CFGKILOWEEK", setting)]
#[gnss(replies = super::ACKNOWLEDGED)]
#[gnss(source = "Unicore UFirebird II manual, section 3.3.17", products = "UC6580, UM670A, UM680A, UM681A")]
#[gnss(example = "$CFGKILOWEEK,2243")]
#[non_exhaustive]
pub struct CfgKiloWeek {
    /// The first GPS week.
    #[gnss(typical = 2243, required)]
    pub first_week: Option<u16>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// CFGLEAPSEC: the leap seconds. The four values count only when the source is the user.
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$CFGLEAPSEC", setting)]
#[gnss(replies = super::ACKNOWLEDGED)]
#[gnss(source = "Unicore UFirebird II manual, section 3.3.18", products = "UC6580, UM670A, UM680A, UM681A")]
#[gnss(example = "$CFGLEAPSEC,0,1,18,4,18,18")]
#[non_exhaustive]
pub struct CfgLeapSec {
    /// Where the first values come from.
    #[gnss(required)]
    pub source: Option<LeapSecondSource>,
    /// Whether the satellites' values replace them.
    #[gnss(required)]
    pub use_broadcast: Option<Switch>,
    /// GPS time less UTC, in seconds.
    #[gnss(unit = "s", typical = 18, required)]
    pub gps: Option<u8>,
    /// BeiDou time less UTC, in seconds.
    #[gnss(unit = "s", typical = 4, required)]
    pub beidou: Option<u8>,
    /// Galileo time less UTC, in seconds.
    #[gnss(unit = "s", typical = 18, required)]
    pub galileo: Option<u8>,
    /// NavIC time less UTC, in seconds.
    #[gnss(unit = "s", typical = 18, required)]
    pub navic: Option<u8>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// CFGDYN: holding the position while the receiver stands still.
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$CFGDYN", setting)]
#[gnss(replies = super::ACKNOWLEDGED)]
#[gnss(source = "Unicore UFirebird II manual, section 3.3.19", products = "UC6580, UM670A, UM680A, UM681A")]
#[gnss(example = "$CFGDYN,1,0,0")]
#[non_exhaustive]
pub struct CfgDyn {
    /// The fields that take effect. The others need no value.
    #[gnss(required)]
    pub apply: Option<DynamicFields>,
    /// The motion to expect.
    #[gnss(required, applied_by(apply, DynamicFields::MODEL))]
    pub model: Option<DynamicModel>,
    /// The speed below which the position is held; 0 turns that off.
    #[gnss(scale = 0.01, unit = "m/s", allow(0..=515), typical = 0.5, required)]
    #[gnss(applied_by(apply, DynamicFields::STATIC_HOLD))]
    pub static_hold: Option<u16>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}
