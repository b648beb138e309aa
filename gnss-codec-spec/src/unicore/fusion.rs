//! Sensor fusion: its reports and its inputs.

use super::{AttitudeQuality, InsState, MapState, MountingState, OdometerState, Travel};
use crate::{Codec, Date, Decimal, Group, Text, TextSpelling, Time};

crate::named::code! {
    /// The kind of a road.
    pub struct RoadKind(i8) {
        /// Not known.
        INVALID = 0,
        /// An ordinary road.
        ORDINARY = 1,
        /// A tunnel.
        TUNNEL = 2,
        /// A roundabout.
        ROUNDABOUT = 3,
        /// An elevated road.
        ELEVATED = 4,
        /// A bridge.
        BRIDGE = 5,
    }
}

/// What the gyroscope measures.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(text, serde)]
#[non_exhaustive]
pub struct AngularRate {
    /// About X, in rad/s.
    #[gnss(form = "0.000000", unit = "rad/s")]
    pub x: Option<Decimal>,
    /// About Y, in rad/s.
    #[gnss(form = "0.000000", unit = "rad/s")]
    pub y: Option<Decimal>,
    /// About Z, in rad/s.
    #[gnss(form = "0.000000", unit = "rad/s")]
    pub z: Option<Decimal>,
}

/// What the accelerometer measures.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(text, serde)]
#[non_exhaustive]
pub struct Acceleration {
    /// Along X, in m/s².
    #[gnss(form = "0.000000", unit = "m/s^2")]
    pub x: Option<Decimal>,
    /// Along Y, in m/s².
    #[gnss(form = "0.000000", unit = "m/s^2")]
    pub y: Option<Decimal>,
    /// Along Z, in m/s².
    #[gnss(form = "0.000000", unit = "m/s^2")]
    pub z: Option<Decimal>,
}

/// GYOACC: the IMU and the odometer, in the module's axes: Y towards its mark, X to the right of that, and Z up.
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$GYOACC")]
#[gnss(source = "Unicore UFirebird II manual, section 3.4.1", products = "UM681A")]
#[gnss(
    example = "$GYOACC,260325,065538.80,0.003469,-0.012649,-0.131719,100,-0.977248,2.201379,9.454832,100,18,77,100,0*1C"
)]
#[non_exhaustive]
pub struct GyoAcc {
    /// The UTC date.
    pub date: Option<Date>,
    /// The UTC time.
    #[gnss(form = "000000.00")]
    pub time: Option<Time>,
    /// The angular rate.
    pub angular_rate: AngularRate,
    /// The time between its samples, in milliseconds.
    #[gnss(unit = "ms")]
    pub gyroscope_period: Option<u16>,
    /// The acceleration.
    pub acceleration: Acceleration,
    /// The time between its samples, in milliseconds.
    #[gnss(unit = "ms")]
    pub accelerometer_period: Option<u16>,
    /// The temperature, in degrees Celsius. It means nothing without a sensor.
    #[gnss(unit = "degC")]
    pub temperature: Option<i16>,
    /// The odometer's pulses. This and the next two mean nothing without an odometer.
    pub pulses: Option<i32>,
    /// The time over which they were counted, in milliseconds.
    #[gnss(unit = "ms")]
    pub pulse_period: Option<u16>,
    /// Which way the vehicle drives.
    pub travel: Option<Travel>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// SNRSTAT: how far sensor fusion has started.
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$SNRSTAT")]
#[gnss(source = "Unicore UFirebird II manual, section 3.4.2", products = "UM681A")]
#[gnss(example = "$SNRSTAT,3,0,0,2*5C")]
#[non_exhaustive]
pub struct SnrStat {
    /// Inertial navigation.
    pub ins: Option<InsState>,
    /// The odometer.
    pub odometer: Option<OdometerState>,
    /// The estimate of the mounting angles.
    pub mounting: Option<MountingState>,
    /// Map feedback.
    pub map: Option<MapState>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// NAVATT: the vehicle's attitude.
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$NAVATT")]
#[gnss(source = "Unicore UFirebird II manual, section 3.4.3", products = "UM681A")]
#[gnss(example = "$NAVATT,091649.00,0,-3562,-43265,0,0,0,0*31")]
#[non_exhaustive]
pub struct NavAtt {
    /// The UTC time.
    #[gnss(form = "000000.00")]
    pub time: Option<Time>,
    /// Whether the attitude can be used.
    pub quality: Option<AttitudeQuality>,
    /// The roll.
    #[gnss(scale = 1e-5, unit = "deg")]
    pub roll: Option<i32>,
    /// The pitch.
    #[gnss(scale = 1e-5, unit = "deg")]
    pub pitch: Option<i32>,
    /// The heading.
    #[gnss(scale = 1e-5, unit = "deg")]
    pub heading: Option<i32>,
    /// The accuracy of the roll.
    #[gnss(scale = 1e-5, unit = "deg", typical = 0.1)]
    pub roll_accuracy: Option<i32>,
    /// The accuracy of the pitch.
    #[gnss(scale = 1e-5, unit = "deg", typical = 0.1)]
    pub pitch_accuracy: Option<i32>,
    /// The accuracy of the heading.
    #[gnss(scale = 1e-5, unit = "deg", typical = 0.5)]
    pub heading_accuracy: Option<i32>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// IMURAW: one raw IMU sample, in the module's axes.
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$IMURAW")]
#[gnss(source = "Unicore UFirebird II manual, section 3.4.4", products = "UM681A")]
#[gnss(example = "$IMURAW,111223,064122.661,-0.017642,0.016745,0.015113,0.347367,-0.004711,10.241478,2*29")]
#[non_exhaustive]
pub struct ImuRaw {
    /// The UTC date.
    pub date: Option<Date>,
    /// The UTC time.
    pub time: Option<Time>,
    /// The angular rate.
    pub angular_rate: AngularRate,
    /// The acceleration.
    pub acceleration: Acceleration,
    /// The odometer's pulses, negative in reverse. They mean nothing without an odometer.
    pub pulses: Option<i32>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// INSPVA: the position, velocity and attitude from dead reckoning.
///
/// The manual's table has the longitude first and its example the latitude, and no device output settles it. The first
/// value is taken for the latitude unless it is over 90 in size.
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$INSPVA")]
#[gnss(source = "Unicore UFirebird II manual, section 3.4.5", products = "UM681A")]
#[gnss(example = "$INSPVA,020822,111025.10,40.08652241,116.21819501,34.011,0.000,0.001,-0.002,-0.801,0.416,291.386*30")]
#[non_exhaustive]
pub struct InsPva {
    /// The UTC date.
    pub date: Option<Date>,
    /// The UTC time.
    #[gnss(form = "000000.00")]
    pub time: Option<Time>,
    /// The latitude, in degrees.
    #[gnss(form = "0.00000000", unit = "deg", swap_over = 90)]
    pub latitude: Option<Decimal>,
    /// The longitude, in degrees.
    #[gnss(form = "0.00000000", unit = "deg")]
    pub longitude: Option<Decimal>,
    /// The height above the ellipsoid, in metres.
    #[gnss(form = "0.000", unit = "m")]
    pub height: Option<Decimal>,
    /// The velocity eastwards, in m/s.
    #[gnss(form = "0.000", unit = "m/s")]
    pub velocity_east: Option<Decimal>,
    /// The velocity northwards, in m/s.
    #[gnss(form = "0.000", unit = "m/s")]
    pub velocity_north: Option<Decimal>,
    /// The velocity upwards, in m/s.
    #[gnss(form = "0.000", unit = "m/s")]
    pub velocity_up: Option<Decimal>,
    /// The roll, in degrees.
    #[gnss(form = "0.000", unit = "deg")]
    pub roll: Option<Decimal>,
    /// The pitch, in degrees.
    #[gnss(form = "0.000", unit = "deg")]
    pub pitch: Option<Decimal>,
    /// The heading, in degrees.
    #[gnss(form = "0.000", unit = "deg")]
    pub heading: Option<Decimal>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// IMUVEH: one corrected IMU sample, in the vehicle's axes: X to the right, Y forwards and Z up. Its rates and
/// accelerations are absent
/// until calibration ends.
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$IMUVEH")]
#[gnss(source = "Unicore UFirebird II manual, section 3.4.6", products = "UM681A")]
#[gnss(example = "$IMUVEH,260124,072202.910,0.013316,-0.011917,-0.022969,-0.418275,-0.106812,9.719531,0*09")]
#[non_exhaustive]
pub struct ImuVeh {
    /// The UTC date.
    pub date: Option<Date>,
    /// The UTC time.
    pub time: Option<Time>,
    /// The angular rate.
    pub angular_rate: AngularRate,
    /// The acceleration.
    pub acceleration: Acceleration,
    /// The odometer's pulses, negative in reverse.
    pub pulses: Option<i32>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// MAPFB: one road that a position may lie on. Send it within 700 ms of the second that it is for.
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$MAPFB", command)]
#[gnss(source = "Unicore UFirebird II manual, section 3.4.8", products = "UM681A")]
#[gnss(example = "$MAPFB,082324.000,3,1,1,520,15,-4,0,4,4945")]
#[gnss(example = "$MAPFB,082324.000,3,2,1,320,25,8,0,3,4745")]
#[gnss(example = "$MAPFB,082324.000,3,3,1,160,-17,-4,0,8,4645")]
#[non_exhaustive]
pub struct MapFb {
    /// The UTC time of the position.
    #[gnss(required)]
    pub time: Option<Time>,
    /// The number of roads that match.
    #[gnss(required)]
    pub roads: Option<i16>,
    /// This road's place among them.
    #[gnss(required)]
    pub road: Option<i16>,
    /// Its kind.
    #[gnss(required)]
    pub kind: Option<RoadKind>,
    /// The probability that it is the right one.
    #[gnss(scale = 0.001, typical = 0.5, required)]
    pub probability: Option<i32>,
    /// The offset in latitude.
    #[gnss(scale = 1e-6, unit = "deg", typical = 0.000015, required)]
    pub latitude_offset: Option<i32>,
    /// The offset in longitude.
    #[gnss(scale = 1e-6, unit = "deg", typical = -0.000004, required)]
    pub longitude_offset: Option<i32>,
    /// The offset in height, in metres.
    #[gnss(unit = "m", required)]
    pub height_offset: Option<i32>,
    /// The road's width, in metres.
    #[gnss(unit = "m", required)]
    pub width: Option<i32>,
    /// The road's direction.
    #[gnss(scale = 0.01, unit = "deg", required)]
    pub azimuth: Option<i32>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// ODODATA: the vehicle's speed. Send it ten times a second.
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$ODODATA", command)]
#[gnss(source = "Unicore UFirebird II manual, section 3.4.9", products = "UM681A")]
#[gnss(example = "$ODODATA,091649.00,10000,1,,,")]
#[non_exhaustive]
pub struct OdoData {
    /// The UTC time.
    #[gnss(form = "000000.00", required)]
    pub time: Option<Time>,
    /// The speed.
    #[gnss(scale = 0.001, unit = "m/s", required)]
    pub speed: Option<u32>,
    /// Which way the vehicle drives.
    #[gnss(required)]
    pub travel: Option<Travel>,
    #[gnss(reserved)]
    reserved: [Option<Text<12>>; 3],
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}
