//! The letters that several sentences share.

crate::named::words! {
    /// A side of the vessel, or a way to steer.
    pub struct Side(u8) {
        /// Port.
        LEFT = "L",
        /// Starboard.
        RIGHT = "R",
    }

    /// What an angle counts from.
    pub struct Reference(u8) {
        /// True north.
        TRUE = "T",
        /// Magnetic north.
        MAGNETIC = "M",
        /// The bow.
        RELATIVE = "R",
    }

    /// A unit of distance. A speed is that distance in an hour.
    pub struct DistanceUnit(u8) {
        /// Nautical miles, and knots.
        NAUTICAL_MILES = "N",
        /// Kilometres.
        KILOMETRES = "K",
        /// Statute miles.
        STATUTE_MILES = "S",
    }
}
