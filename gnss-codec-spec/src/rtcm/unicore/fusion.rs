//! Sensor fusion.

use super::forms::*;
use super::{AttitudeQuality, InsState, MapState, MountingState, OdometerState, Travel};
use crate::{BinarySpelling, Codec, Group};

/// A UTC date and time.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size = 8)]
#[non_exhaustive]
pub struct Utc {
    /// The UTC year.
    #[gnss(like = YEAR)]
    pub year: Option<u16>,
    /// The month.
    #[gnss(like = BYTE)]
    pub month: Option<u8>,
    /// The day of the month.
    #[gnss(like = BYTE)]
    pub day: Option<u8>,
    /// The hour.
    #[gnss(like = BYTE)]
    pub hour: Option<u8>,
    /// The minute.
    #[gnss(like = BYTE)]
    pub minute: Option<u8>,
    /// The UTC time within the minute, in milliseconds.
    #[gnss(like = MILLISECOND)]
    pub millisecond: Option<u16>,
}

/// What the gyroscope measures.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size = 12)]
#[non_exhaustive]
pub struct AngularRate {
    /// About X.
    #[gnss(scaled = ANGULAR_RATE)]
    pub x: i32,
    /// About Y.
    #[gnss(scaled = ANGULAR_RATE)]
    pub y: i32,
    /// About Z.
    #[gnss(scaled = ANGULAR_RATE)]
    pub z: i32,
}

/// What the accelerometer measures.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size = 12)]
#[non_exhaustive]
pub struct Acceleration {
    /// Along X.
    #[gnss(scaled = ACCELERATION)]
    pub x: i32,
    /// Along Y.
    #[gnss(scaled = ACCELERATION)]
    pub y: i32,
    /// Along Z.
    #[gnss(scaled = ACCELERATION)]
    pub z: i32,
}

/// 4074-00B, GYOACC: the IMU and the odometer, in the module's axes.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(4074), sub = 0x00B, size = 39)]
#[gnss(source = "Unicore UFirebird II manual, section 5.2.1.1", products = "UM681A")]
#[non_exhaustive]
pub struct GyoAcc {
    /// The time of the sample.
    pub utc: Utc,
    /// The angular rate.
    pub angular_rate: AngularRate,
    /// The time between its samples, in milliseconds.
    #[gnss(unit = "ms", typical = 100)]
    pub gyroscope_period: u8,
    /// The acceleration.
    pub acceleration: Acceleration,
    /// The time between its samples, in milliseconds.
    #[gnss(unit = "ms", typical = 100)]
    pub accelerometer_period: u8,
    /// The temperature, in degrees Celsius.
    #[gnss(unit = "degC", invalid = 0x80)]
    pub temperature: Option<i8>,
    /// The odometer's pulses.
    #[gnss(invalid = 0xFFFF)]
    pub pulses: Option<u16>,
    /// The time over which they were counted, in milliseconds.
    #[gnss(unit = "ms", invalid = 0xFF, typical = 100)]
    pub pulse_period: Option<u8>,
    /// Which way the vehicle drives.
    #[gnss(invalid = 0xFF)]
    pub travel: Option<Travel>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// 4074-00C, SNRSTAT: how far sensor fusion has started.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(4074), sub = 0x00C, size = 4)]
#[gnss(source = "Unicore UFirebird II manual, section 5.2.1.2", products = "UM681A")]
#[non_exhaustive]
pub struct SnrStat {
    /// Inertial navigation.
    pub ins: InsState,
    /// The odometer.
    pub odometer: OdometerState,
    /// The estimate of the mounting angles.
    pub mounting: MountingState,
    /// Map feedback.
    pub map: MapState,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// 4074-00D, NAVATT: the vehicle's attitude.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(4074), sub = 0x00D, size = 29)]
#[gnss(source = "Unicore UFirebird II manual, section 5.2.1.3", products = "UM681A")]
#[non_exhaustive]
pub struct NavAtt {
    /// The UTC hour.
    #[gnss(like = BYTE)]
    pub hour: Option<u8>,
    /// The UTC minute.
    #[gnss(like = BYTE)]
    pub minute: Option<u8>,
    /// The UTC time within the minute, in milliseconds.
    #[gnss(like = MILLISECOND)]
    pub millisecond: Option<u16>,
    /// Whether the attitude can be used.
    pub quality: AttitudeQuality,
    /// The roll.
    #[gnss(scaled = ATTITUDE)]
    pub roll: Option<i32>,
    /// The pitch.
    #[gnss(scaled = ATTITUDE)]
    pub pitch: Option<i32>,
    /// The heading.
    #[gnss(scaled = ATTITUDE)]
    pub heading: Option<i32>,
    /// The accuracy of the roll.
    #[gnss(scaled = ATTITUDE_ERROR)]
    pub roll_accuracy: Option<u32>,
    /// The accuracy of the pitch.
    #[gnss(scaled = ATTITUDE_ERROR)]
    pub pitch_accuracy: Option<u32>,
    /// The accuracy of the heading.
    #[gnss(scaled = ATTITUDE_ERROR)]
    pub heading_accuracy: Option<u32>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// 4074-00E, IMURAW: one raw IMU sample, in the module's axes.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(4074), sub = 0x00E, size = 34)]
#[gnss(source = "Unicore UFirebird II manual, section 5.2.1.4", products = "UM681A")]
#[non_exhaustive]
pub struct ImuRaw {
    /// The time of the sample.
    pub utc: Utc,
    /// The angular rate.
    pub angular_rate: AngularRate,
    /// The acceleration.
    pub acceleration: Acceleration,
    /// The odometer's pulses, negative in reverse. They mean nothing without an odometer.
    pub pulses: i16,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// 4074-00F, INSPVA: the position, velocity and attitude from dead reckoning.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(4074), sub = 0x00F, size = 52)]
#[gnss(source = "Unicore UFirebird II manual, section 5.2.1.5", products = "UM681A")]
#[non_exhaustive]
pub struct InsPva {
    /// The time of the fix.
    pub utc: Utc,
    /// The longitude.
    #[gnss(scaled = ANGLE)]
    pub longitude: Option<i64>,
    /// The latitude.
    #[gnss(scaled = ANGLE)]
    pub latitude: Option<i64>,
    /// The height above the ellipsoid.
    #[gnss(scaled = HEIGHT)]
    pub height: Option<i32>,
    /// The velocity eastwards.
    #[gnss(scaled = SPEED)]
    pub velocity_east: Option<i32>,
    /// The velocity northwards.
    #[gnss(scaled = SPEED)]
    pub velocity_north: Option<i32>,
    /// The velocity upwards.
    #[gnss(scaled = SPEED)]
    pub velocity_up: Option<i32>,
    /// The roll.
    #[gnss(scaled = ATTITUDE)]
    pub roll: Option<i32>,
    /// The pitch.
    #[gnss(scaled = ATTITUDE)]
    pub pitch: Option<i32>,
    /// The heading.
    #[gnss(scaled = ATTITUDE)]
    pub heading: Option<i32>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// 4074-010, IMUVEH: one corrected IMU sample, in the vehicle's axes. Its rates and accelerations are absent
/// until calibration ends.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(4074), sub = 0x010, size = 34)]
#[gnss(source = "Unicore UFirebird II manual, section 5.2.1.6", products = "UM681A")]
#[non_exhaustive]
pub struct ImuVeh {
    /// The time of the sample.
    pub utc: Utc,
    /// The angular rate about X.
    #[gnss(scaled = CALIBRATED_RATE)]
    pub angular_rate_x: Option<i32>,
    /// The angular rate about Y.
    #[gnss(scaled = CALIBRATED_RATE)]
    pub angular_rate_y: Option<i32>,
    /// The angular rate about Z.
    #[gnss(scaled = CALIBRATED_RATE)]
    pub angular_rate_z: Option<i32>,
    /// The acceleration along X.
    #[gnss(scaled = CALIBRATED_ACCELERATION)]
    pub acceleration_x: Option<i32>,
    /// The acceleration along Y.
    #[gnss(scaled = CALIBRATED_ACCELERATION)]
    pub acceleration_y: Option<i32>,
    /// The acceleration along Z.
    #[gnss(scaled = CALIBRATED_ACCELERATION)]
    pub acceleration_z: Option<i32>,
    /// The odometer's pulses, negative in reverse.
    #[gnss(invalid = 0x8000)]
    pub pulses: Option<i16>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}
