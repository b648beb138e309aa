//! The enumerations that the logs of both makers have.

/// A field that holds a value of the code `C`: as that code in a binary log, or as its word in an ASCII log.
pub(crate) trait Enumerated<C> {
    /// The value. There is none for an unknown word.
    fn code(&self) -> Option<C>;
}

/// Declares codes whose constants are named as the words of the ASCII logs.
macro_rules! enumerations {
    ($($(#[$meta:meta])* pub struct $type:ident($raw:ty) $names:tt)*) => {$(
        crate::named::code! { $(#[$meta])* pub struct $type($raw) $names }

        impl $type {
            /// The value that an ASCII log means by this word, if the word is known.
            pub fn from_word(word: &str) -> Option<Self> {
                let known = <Self as crate::Integer>::NAMES.iter().find(|known| known.name.eq_ignore_ascii_case(word))?;
                known.bits.try_into().ok().map(Self)
            }
        }

        impl crate::oem::Enumerated<$type> for $type {
            fn code(&self) -> Option<$type> {
                Some(*self)
            }
        }

        impl<const N: usize> crate::oem::Enumerated<$type> for crate::Text<N> {
            fn code(&self) -> Option<$type> {
                $type::from_word(self)
            }
        }
    )*};
}

pub(crate) use enumerations;

enumerations! {
    /// Whether there is a solution, and if not, why.
    pub struct SolutionStatus(u32) {
        /// There is one.
        SOL_COMPUTED = 0,
        /// There are too few observations.
        INSUFFICIENT_OBS = 1,
        /// It does not converge.
        NO_CONVERGENCE = 2,
        /// Its matrix is singular.
        SINGULARITY = 3,
        /// Its estimated error is over 1,000 m.
        COV_TRACE = 4,
        /// The test distance is exceeded.
        TEST_DIST = 5,
        /// It has not converged since a cold start.
        COLD_START = 6,
        /// The speed or the height is over the export limit.
        V_H_LIMIT = 7,
        /// Its variance is too large.
        VARIANCE = 8,
        /// Its residuals are too large.
        RESIDUALS = 9,
        /// Large residuals make it unreliable.
        INTEGRITY_WARNING = 13,
        /// A position that was entered has not been checked yet.
        PENDING = 18,
        /// A position that was entered is wrong.
        INVALID_FIX = 19,
        /// The receiver is not licensed for it.
        UNAUTHORIZED = 20,
        /// It is not available at the rate of the log.
        INVALID_RATE = 22,
    }

    /// The datum of a position.
    pub struct Datum(u32) {
        /// WGS 84.
        WGS84 = 61,
        /// One that the user has set.
        USER = 63,
    }

    /// Whether the model of a receiver's clock can be used.
    pub struct ClockStatus(u32) {
        /// It can.
        VALID = 0,
        /// It is nearly valid.
        CONVERGING = 1,
        /// It is being worked out.
        ITERATING = 2,
        /// It cannot.
        INVALID = 3,
        /// It has failed.
        ERROR = 4,
    }

    /// Whether a time in UTC can be used.
    pub struct UtcStatus(u32) {
        /// It cannot.
        INVALID = 0,
        /// It can.
        VALID = 1,
        /// It rests on a default count of leap seconds.
        WARNING = 2,
    }
}
