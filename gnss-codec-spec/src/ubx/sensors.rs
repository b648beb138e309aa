//! The sensors of dead reckoning.

use crate::framing::UBX;
use crate::{BinarySpelling, Codec, Group, List};

crate::named::code! {
    /// What a sensor measures, and the step of its values.
    pub struct SensorKind(u8) {
        /// Nothing.
        NONE = 0,
        /// The turn about Z, in 2^-12 degrees a second.
        GYRO_Z = 5,
        /// Wheel ticks in the lowest 23 bits. The highest is set when driving backwards.
        FRONT_LEFT_TICKS = 6,
        /// The same of the front right wheel.
        FRONT_RIGHT_TICKS = 7,
        /// The same of the rear left wheel.
        REAR_LEFT_TICKS = 8,
        /// The same of the rear right wheel.
        REAR_RIGHT_TICKS = 9,
        /// The same of the one speed sensor.
        SPEED_TICKS = 10,
        /// The speed, in mm/s.
        SPEED = 11,
        /// The gyroscope's temperature, in 0.01 degrees Celsius.
        GYRO_TEMPERATURE = 12,
        /// The turn about Y, in 2^-12 degrees a second.
        GYRO_Y = 13,
        /// The turn about X, in 2^-12 degrees a second.
        GYRO_X = 14,
        /// The specific force along X, in 2^-10 m/s².
        ACCELERATION_X = 16,
        /// The same along Y.
        ACCELERATION_Y = 17,
        /// The same along Z.
        ACCELERATION_Z = 18,
    }

    /// The state of sensor fusion.
    pub struct FusionMode(u8) {
        /// It is starting.
        INITIALIZING = 0,
        /// It runs.
        FUSION = 1,
        /// It is held for now.
        SUSPENDED = 2,
        /// It is off until a reset.
        DISABLED = 3,
    }
}

crate::named::flags! {
    /// What is wrong with a sensor's data.
    pub struct SensorFaults(u8) {
        /// Its values are wrong.
        BAD_VALUES = 0,
        /// Its time tags are wrong.
        BAD_TIME_TAGS = 1,
        /// Some are missing or out of step.
        MISSING = 2,
        /// They are too noisy.
        NOISY = 3,
    }
}

/// One measurement of ESF-MEAS.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size = 4)]
#[non_exhaustive]
pub struct SensorValue {
    /// The value, in the steps of its kind. Ticks are not two's complement: their count is `value & 0x7F_FFFF`, and a
    /// negative value means backwards.
    #[gnss(bits = 24)]
    pub value: i32,
    /// What was measured.
    #[gnss(bits = 6)]
    pub kind: SensorKind,
    #[gnss(reserved, bits = 2)]
    reserved: u8,
}

/// ESF-MEAS: measurements of sensors, from or to the receiver.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x10, 0x02), name = "ESF-MEAS", size = 8)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct EsfMeas {
    /// When they were made, on the sensor's clock.
    pub time_tag: u32,
    /// The input that a time mark was just sent to: 0 none, 1 the first, 2 the second.
    #[gnss(bits = 2)]
    pub time_mark: u8,
    /// Whether the mark is its falling edge.
    #[gnss(bits = 1)]
    pub falling_edge: bool,
    /// Whether `calibrated_time` has its item.
    #[gnss(bits = 1)]
    pub has_calibrated_time: bool,
    #[gnss(reserved, bits = 7)]
    reserved: u8,
    /// The id of the data's source.
    pub provider: u16,
    /// One for each measurement.
    #[gnss(count = 5, count_before = provider)]
    pub values: List<SensorValue, 31>,
    /// None or one: the time on the receiver's clock, in milliseconds. A sender that leaves the count at zero has its
    /// words here.
    #[gnss(rest, unit = "ms")]
    pub calibrated_time: List<u32, 32>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// One sensor of ESF-STATUS.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size = 4)]
#[non_exhaustive]
pub struct Sensor {
    /// What it measures.
    #[gnss(bits = 6)]
    pub kind: SensorKind,
    /// Whether it is in the solution.
    #[gnss(bits = 1)]
    pub used: bool,
    /// Whether it is set up.
    #[gnss(bits = 1)]
    pub ready: bool,
    /// Its calibration: 0 none, 1 under way, 2 and 3 done.
    #[gnss(bits = 2)]
    pub calibration: u8,
    /// What times its data: 0 nothing, 1 their first byte, 2 an event input, 3 their own tag.
    #[gnss(bits = 2)]
    pub time_source: u8,
    #[gnss(reserved, bits = 4)]
    reserved: u8,
    /// Its measurements in a second.
    #[gnss(unit = "Hz")]
    pub rate: u8,
    /// What is wrong.
    pub faults: SensorFaults,
}

/// ESF-STATUS: the state of sensor fusion.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x10, 0x10), name = "ESF-STATUS", size = 16, cold)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct EsfStatus {
    /// The GPS time of week of the solution, in milliseconds.
    #[gnss(unit = "ms", typical = 209748000)]
    pub time_of_week: u32,
    /// The layout's version.
    #[gnss(default = 2, typical = 2)]
    pub version: u8,
    /// How far the wheel ticks are set up: 0 off, 1 under way, 2 done.
    #[gnss(bits = 2)]
    pub wheel_ticks: u8,
    /// How far the IMU's mounting is found: 0 off, 1 under way, 2 and 3 done.
    #[gnss(bits = 3)]
    pub alignment: u8,
    /// How far inertial navigation is set up: 0 off, 1 under way, 2 done.
    #[gnss(bits = 3)]
    pub inertial: u8,
    /// How far the IMU is set up: 0 off, 1 under way, 2 done.
    #[gnss(bits = 2)]
    pub imu: u8,
    #[gnss(reserved, bits = 46)]
    reserved_1: u64,
    /// The state of fusion.
    pub mode: FusionMode,
    #[gnss(reserved)]
    reserved_2: u16,
    /// One for each sensor.
    #[gnss(count = 8)]
    pub sensors: List<Sensor, 64>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}
