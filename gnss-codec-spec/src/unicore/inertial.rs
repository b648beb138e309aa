//! The settings of inertial navigation.

use super::Validity;
use crate::{Codec, Group, TextSpelling};

crate::named::code! {
    /// The level of the odometer's direction signal while the vehicle drives forwards.
    pub struct ForwardLevel(u8) {
        /// Low.
        LOW = 0,
        /// High.
        HIGH = 1,
    }

    /// The mode of inertial navigation.
    pub struct InsMode(u8) {
        /// Satellites alone.
        OFF = 0,
        /// A road vehicle, with one engine.
        VEHICLE = 1,
        /// A road vehicle, with two engines. The UM681A does not have it.
        VEHICLE_DUAL = 2,
        /// A two-wheeler, with firmware for it.
        TWO_WHEELER = 5,
    }

    /// Where inertial data come from.
    pub struct ImuSource(u8) {
        /// Nowhere.
        OFF = 0,
        /// The module's own IMU.
        INTERNAL = 1,
    }

    /// Where odometer data come from.
    pub struct OdometerSource(u8) {
        /// Nowhere.
        OFF = 0,
        /// The module's pulse counter.
        PULSES = 1,
        /// ODODATA sentences, with particular firmware.
        PORT = 2,
    }

    /// Where map feedback comes from.
    pub struct MapSource(u8) {
        /// Nowhere.
        OFF = 0,
        /// MAPFB sentences.
        PORT = 1,
    }

    /// How the mounting angles are found.
    pub struct MountingMode(u8) {
        /// They are given, to within 10 degrees.
        GIVEN = 0,
        /// By a calibration drive.
        AUTOMATIC = 2,
    }

    /// What the course follows.
    pub struct CourseMode(u8) {
        /// The way that the vehicle points.
        VEHICLE = 0,
        /// The way that it moves.
        TRAVEL = 1,
    }

    /// What is sent first.
    pub struct OutputOrder(u8) {
        /// Observations; sentences follow after about 50 ms.
        OBSERVATIONS = 0,
        /// Sentences, after about 10 ms.
        POSITION = 1,
    }
}

/// CFGODOFWD: the sense of the odometer's direction signal.
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$CFGODOFWD", setting)]
#[gnss(replies = super::ACKNOWLEDGED)]
#[gnss(source = "Unicore UFirebird II manual, section 3.3.22", products = "UM681A")]
#[gnss(example = "$CFGODOFWD,1")]
#[non_exhaustive]
pub struct CfgOdoFwd {
    /// The level that means forwards.
    pub forward: Option<ForwardLevel>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// CFGINS: the mode and the inputs of inertial navigation.
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$CFGINS", setting)]
#[gnss(replies = super::ACKNOWLEDGED)]
#[gnss(source = "Unicore UFirebird II manual, section 3.3.23", products = "UM681A")]
#[gnss(example = "$CFGINS,1,1,1,1")]
#[non_exhaustive]
pub struct CfgIns {
    /// The mode.
    pub mode: Option<InsMode>,
    /// Where inertial data come from.
    pub imu: Option<ImuSource>,
    /// Where odometer data come from.
    pub odometer: Option<OdometerSource>,
    /// Where map feedback comes from.
    pub map: Option<MapSource>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// CFGIMUMEAS: the time between IMU samples.
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$CFGIMUMEAS", setting)]
#[gnss(replies = super::ACKNOWLEDGED)]
#[gnss(source = "Unicore UFirebird II manual, section 3.3.24", products = "UM681A")]
#[gnss(example = "$CFGIMUMEAS,10")]
#[non_exhaustive]
pub struct CfgImuMeas {
    /// The time between samples, in milliseconds. The UM681A does not take 10 yet.
    #[gnss(unit = "ms", allow(10, 20), required)]
    pub interval: Option<u16>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// The right-handed rotations from the vehicle's axes to the module's.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(text, serde)]
#[non_exhaustive]
pub struct Mounting {
    /// About X.
    #[gnss(scale = 0.01, unit = "deg", allow(0..=360))]
    pub x: Option<u16>,
    /// About Y.
    #[gnss(scale = 0.01, unit = "deg", allow(0..=360))]
    pub y: Option<u16>,
    /// About Z.
    #[gnss(scale = 0.01, unit = "deg", allow(0..=360))]
    pub z: Option<u16>,
}

/// CFGROTAT: how the module is mounted.
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$CFGROTAT", setting)]
#[gnss(replies = super::ACKNOWLEDGED)]
#[gnss(source = "Unicore UFirebird II manual, section 3.3.25", products = "UM681A")]
#[gnss(example = "$CFGROTAT,0,0,0,2")]
#[non_exhaustive]
pub struct CfgRotat {
    /// The mounting angles.
    pub angles: Mounting,
    /// How they are found.
    pub mode: Option<MountingMode>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// INSTALL: the mounting angles that the module has estimated.
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$INSTALL", cold, min_fields = 1)]
#[gnss(source = "Unicore UFirebird II manual, section 3.4.7", products = "UM681A")]
#[gnss(example = "$INSTALL,100,100,100,1*41")]
#[non_exhaustive]
pub struct Install {
    /// The mounting angles.
    pub angles: Mounting,
    /// Whether they can be used.
    pub validity: Option<Validity>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// CFGCOG: what the course follows.
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$CFGCOG", setting)]
#[gnss(replies = super::ACKNOWLEDGED)]
#[gnss(source = "Unicore UFirebird II manual, section 3.3.26", products = "UM681A")]
#[gnss(example = "$CFGCOG,0")]
#[non_exhaustive]
pub struct CfgCog {
    /// The choice.
    #[gnss(required)]
    pub mode: Option<CourseMode>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// CFGNMEAMODE: whether observations or sentences are sent first.
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$CFGNMEAMODE", setting)]
#[gnss(replies = super::ACKNOWLEDGED)]
#[gnss(source = "Unicore UFirebird II manual, section 3.3.27", products = "UM681A")]
#[gnss(example = "$CFGNMEAMODE,0")]
#[non_exhaustive]
pub struct CfgNmeaMode {
    /// What is sent first.
    #[gnss(required)]
    pub first: Option<OutputOrder>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// A place on the vehicle, from the middle of its rear axle.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(text, serde)]
#[non_exhaustive]
pub struct LeverArm {
    /// To the right.
    #[gnss(scale = 0.01, unit = "m", allow(-20..=20), required)]
    pub x: Option<i16>,
    /// Forwards.
    #[gnss(scale = 0.01, unit = "m", allow(-20..=20), required)]
    pub y: Option<i16>,
    /// Upwards.
    #[gnss(scale = 0.01, unit = "m", allow(-20..=20), required)]
    pub z: Option<i16>,
}

/// CFGGLARM: where the antenna and the IMU are.
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$CFGGLARM", setting)]
#[gnss(replies = super::ACKNOWLEDGED)]
#[gnss(source = "Unicore UFirebird II manual, section 3.3.28", products = "UM681A")]
#[gnss(example = "$CFGGLARM,1,12,19,33,123,-18,90")]
#[non_exhaustive]
pub struct CfgGlArm {
    /// Whether the places are to be used.
    pub validity: Option<Validity>,
    /// The antenna.
    pub antenna: LeverArm,
    /// The IMU.
    pub imu: LeverArm,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// CFGILARM: where the odometer measures, and where the IMU is.
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$CFGILARM", setting)]
#[gnss(replies = super::ACKNOWLEDGED)]
#[gnss(source = "Unicore UFirebird II manual, section 3.3.29", products = "UM681A")]
#[gnss(example = "$CFGILARM,1,12,19,33,123,-18,90")]
#[non_exhaustive]
pub struct CfgIlArm {
    /// Whether the places are to be used.
    pub validity: Option<Validity>,
    /// The odometer's measuring point.
    pub odometer: LeverArm,
    /// The IMU.
    pub imu: LeverArm,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}
