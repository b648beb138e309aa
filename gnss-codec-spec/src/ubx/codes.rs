//! Coded values that several messages share.

crate::named::code! {
    /// A satellite system.
    pub struct System(u8) {
        /// GPS.
        GPS = 0,
        /// SBAS.
        SBAS = 1,
        /// Galileo.
        GALILEO = 2,
        /// BeiDou.
        BEIDOU = 3,
        /// IMES.
        IMES = 4,
        /// QZSS.
        QZSS = 5,
        /// GLONASS.
        GLONASS = 6,
        /// NavIC.
        NAVIC = 7,
    }

    /// The kind of fix.
    pub struct FixType(u8) {
        /// There is none.
        NONE = 0,
        /// Dead reckoning alone.
        DEAD_RECKONING = 1,
        /// A 2D fix.
        FIX_2D = 2,
        /// A 3D fix.
        FIX_3D = 3,
        /// Satellites and dead reckoning together.
        COMBINED = 4,
        /// The time alone.
        TIME_ONLY = 5,
    }

    /// How far the ambiguities of the carrier phase are resolved.
    pub struct Carrier(u8) {
        /// The phase is not used.
        NONE = 0,
        /// As real numbers.
        FLOAT = 1,
        /// As whole numbers.
        FIXED = 2,
    }

    /// Whose UTC is meant.
    pub struct UtcStandard(u8) {
        /// It is not stated.
        NOT_AVAILABLE = 0,
        /// That of Japan's CRL.
        CRL = 1,
        /// That of NIST.
        NIST = 2,
        /// That of the US Naval Observatory.
        USNO = 3,
        /// That of the BIPM.
        BIPM = 4,
        /// That of the European laboratories.
        EUROPE = 5,
        /// Russia's.
        SU = 6,
        /// China's.
        NTSC = 7,
        /// India's.
        NPLI = 8,
        /// It is not known.
        UNKNOWN = 15,
    }

    /// How a receiver is expected to move.
    pub struct DynamicModel(u8) {
        /// With low acceleration, which suits most uses.
        PORTABLE = 0,
        /// Not at all.
        STATIONARY = 2,
        /// On foot.
        PEDESTRIAN = 3,
        /// In a car.
        AUTOMOTIVE = 4,
        /// At sea level.
        SEA = 5,
        /// In the air, with up to 1 g.
        AIRBORNE_1G = 6,
        /// In the air, with up to 2 g.
        AIRBORNE_2G = 7,
        /// In the air, with up to 4 g.
        AIRBORNE_4G = 8,
        /// On a wrist.
        WRIST = 9,
        /// On a motorbike.
        MOTORBIKE = 10,
        /// On a robotic lawn mower.
        MOWER = 11,
        /// On an electric scooter.
        SCOOTER = 12,
        /// On rails.
        RAIL = 13,
    }

    /// The kinds of fix that a receiver may make.
    pub struct FixMode(u8) {
        /// Only 2D.
        ONLY_2D = 1,
        /// Only 3D.
        ONLY_3D = 2,
        /// Either.
        AUTOMATIC = 3,
    }

    /// Where a base station or a timing receiver takes its position from.
    pub struct TimeMode(u8) {
        /// It navigates as any receiver does.
        DISABLED = 0,
        /// It averages its fixes, and then keeps the mean.
        SURVEY_IN = 1,
        /// It is given the position.
        FIXED = 2,
    }

    /// The coordinates of a given position.
    pub struct PositionKind(u8) {
        /// X, Y and Z.
        ECEF = 0,
        /// Latitude, longitude and height.
        GEODETIC = 1,
    }

    /// The time that pulses or measurements are aligned to. CFG-RATE has the same values in two bytes.
    pub struct TimeGrid(u8) {
        /// UTC.
        UTC = 0,
        /// GPS time.
        GPS = 1,
        /// GLONASS time.
        GLONASS = 2,
        /// BeiDou time.
        BEIDOU = 3,
        /// Galileo time.
        GALILEO = 4,
        /// NavIC time.
        NAVIC = 5,
    }
}
