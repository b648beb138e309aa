//! Coded values that several messages share.

crate::named::code! {
    /// Where a position or a velocity comes from.
    pub struct Fix(u8) {
        /// There is none.
        INVALID = 0,
        /// It was given to the receiver.
        EXTERNAL = 1,
        /// A rough estimate.
        ROUGH = 2,
        /// The last one is kept.
        HELD = 3,
        /// Dead reckoning.
        DEAD_RECKONING = 4,
        /// The quick mode.
        QUICK = 5,
        /// A 2D fix.
        FIX_2D = 6,
        /// A 3D fix.
        FIX_3D = 7,
        /// Satellites and dead reckoning together.
        COMBINED = 8,
    }

    /// A satellite system.
    pub struct System(u8) {
        /// GPS.
        GPS = 0,
        /// BeiDou.
        BEIDOU = 1,
        /// GLONASS.
        GLONASS = 2,
    }

    /// Where the time comes from.
    pub struct TimeSource(u8) {
        /// GPS.
        GPS = 0,
        /// BeiDou.
        BEIDOU = 1,
        /// GLONASS.
        GLONASS = 2,
        /// The real-time clock.
        RTC = 3,
    }

    /// The state of broadcast data.
    pub struct DataState(u8) {
        /// Missing or invalid.
        MISSING = 0,
        /// Marked unhealthy.
        UNHEALTHY = 1,
        /// Too old.
        EXPIRED = 2,
        /// Usable.
        VALID = 3,
    }

    /// The time scale of a pulse. In CFG-TP, URANUS6 firmware has the two the other way round.
    pub struct TimeBase(u8) {
        /// UTC.
        UTC = 0,
        /// The time of a satellite system.
        SATELLITE = 1,
    }
}

crate::named::flags! {
    /// Which measurements of a satellite are sound.
    pub struct Tracking(u8) {
        /// The pseudorange.
        PSEUDORANGE = 0,
        /// The carrier phase.
        PHASE = 1,
        /// The half cycle is resolved.
        HALF_CYCLE = 2,
        /// Half a cycle was taken from the phase.
        HALF_CYCLE_SUBTRACTED = 3,
        /// The carrier frequency.
        FREQUENCY = 5,
    }
}
