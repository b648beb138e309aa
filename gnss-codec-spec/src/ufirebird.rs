//! Coded values that the text messages and the RTCM 4074 messages of Unicore receivers share.

crate::named::code! {
    /// Whether something is on.
    pub struct Switch(u8) {
        /// It is off.
        OFF = 0,
        /// It is on.
        ON = 1,
    }

    /// Whether a value can be used.
    pub struct Validity(u8) {
        /// It cannot.
        INVALID = 0,
        /// It can.
        VALID = 1,
    }

    /// Which way a vehicle drives.
    pub struct Travel(u8) {
        /// Forwards.
        FORWARD = 0,
        /// Backwards.
        REVERSE = 1,
    }

    /// Whether an attitude can be used.
    pub struct AttitudeQuality(u8) {
        /// It cannot.
        INVALID = 0,
        /// It can.
        VALID = 2,
    }

    /// How far inertial navigation has started.
    pub struct InsState(i8) {
        /// The IMU has failed.
        FAULT = -1,
        /// It is off.
        OFF = 0,
        /// It has begun to start.
        STARTED = 1,
        /// The mounting angles are known.
        MOUNTING_KNOWN = 2,
        /// It runs.
        READY = 3,
    }

    /// How far the odometer's scale factor is known.
    pub struct OdometerState(i8) {
        /// The odometer has failed.
        FAULT = -1,
        /// It is off.
        OFF = 0,
        /// A first estimate is under way.
        STARTED = 1,
        /// There is a first estimate.
        INITIALIZED = 2,
        /// It is calibrated.
        CALIBRATED = 3,
    }

    /// What the estimate of the mounting angles waits for.
    pub struct MountingState(i8) {
        /// The IMU has failed.
        FAULT = -1,
        /// Nothing: it is under way.
        CALIBRATING = 0,
        /// A better view of the sky.
        NEEDS_SKY = 1,
        /// The vehicle to accelerate.
        NEEDS_ACCELERATION = 2,
        /// The vehicle to go faster.
        NEEDS_SPEED = 3,
    }

    /// How map feedback is used.
    pub struct MapState(i8) {
        /// Its data are wrong.
        FAULTY = -2,
        /// No port takes it.
        NOT_CONFIGURED = -1,
        /// None came, or it came late.
        MISSING = 0,
        /// It came and is not used.
        UNUSED = 1,
        /// It is used.
        USED = 2,
    }
}
