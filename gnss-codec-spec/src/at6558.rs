//! Coded values that the PCAS sentences and the binary protocol of CASIC receivers share.

crate::named::flags! {
    /// A choice of satellite systems. QZSS is always on.
    pub struct Systems(u8) {
        /// GPS.
        GPS = 0,
        /// BeiDou.
        BEIDOU = 1,
        /// GLONASS.
        GLONASS = 2,
    }
}

crate::named::code! {
    /// What a receiver remembers when it restarts.
    pub struct StartMode(u8) {
        /// Everything.
        HOT = 0,
        /// Everything but the ephemerides.
        WARM = 1,
        /// Only its settings.
        COLD = 2,
        /// Nothing.
        FACTORY = 3,
    }

    /// The motion that a receiver expects.
    pub struct MotionModel(u8) {
        /// General use.
        PORTABLE = 0,
        /// None.
        STATIONARY = 1,
        /// On foot.
        WALKING = 2,
        /// On a road.
        VEHICLE = 3,
        /// At sea.
        MARINE = 4,
        /// In the air, under 1 g.
        AIRBORNE_1G = 5,
        /// In the air, under 2 g.
        AIRBORNE_2G = 6,
        /// In the air, under 4 g.
        AIRBORNE_4G = 7,
    }
}
