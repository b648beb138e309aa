//! The receiver's time, and its pulse.

use super::SBF;
use super::block::block;

crate::named::flags! {
    /// How much of the receiver's time has been set from the satellites.
    pub struct Synchronization(u8) {
        /// The week.
        WEEK = 0,
        /// The time of week, to within 20 ms.
        TIME_OF_WEEK = 1,
        /// The time of week, to within the limit that the receiver is set to keep.
        FINE_TIME = 2,
    }
}

crate::named::code! {
    /// The time that the pulse follows.
    pub struct TimeScale(u8) {
        /// GPS time.
        GPS = 1,
        /// UTC.
        UTC = 2,
        /// The receiver's own clock.
        RECEIVER = 3,
        /// GLONASS's time.
        GLONASS = 4,
        /// Galileo's time.
        GALILEO = 5,
        /// BeiDou's time.
        BEIDOU = 6,
        /// The time of Fugro's AtomiChron service.
        ATOMICHRON = 100,
    }
}

block! {
    /// ReceiverTime: the date and the time in UTC, and the leap seconds.
    #[gnss(framing = SBF, id(5914), name = "ReceiverTime", size = 14, lengths(16..=4096), cold)]
    ReceiverTime, revision = 0, {
        /// The last two digits of the year, in UTC.
        #[gnss(invalid = -128)]
        pub year: Option<i8>,
        /// The month, from 1.
        #[gnss(invalid = -128)]
        pub month: Option<i8>,
        /// The day of the month.
        #[gnss(invalid = -128)]
        pub day: Option<i8>,
        /// The hour.
        #[gnss(invalid = -128)]
        pub hour: Option<i8>,
        /// The minute.
        #[gnss(invalid = -128)]
        pub minute: Option<i8>,
        /// The second.
        #[gnss(invalid = -128)]
        pub second: Option<i8>,
        /// The seconds by which GPS time is ahead of UTC.
        #[gnss(unit = "s", invalid = -128)]
        pub leap_seconds: Option<i8>,
        /// How much of the receiver's time has been set from the satellites.
        pub synchronized: Synchronization,
    }
}

block! {
    /// xPPSOffset: the error of the pulse that has just been given.
    #[gnss(framing = SBF, id(5911), name = "xPPSOffset", size = 12, lengths(12..=4096), cold)]
    XppsOffset, revision = 0, {
        /// The seconds since the pulse was last aligned with `time_scale`, up to 255.
        #[gnss(unit = "s")]
        pub synchronization_age: u8,
        /// The time that the pulse follows.
        pub time_scale: TimeScale,
        /// How late the pulse was, in nanoseconds. It is negative for an early one.
        #[gnss(unit = "ns")]
        pub offset: f32,
    }
}
