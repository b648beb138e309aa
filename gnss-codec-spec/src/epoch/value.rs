//! What a receiver said about one instant.

use core::fmt;

use super::{DEFAULT_SKY, Sky};
use crate::__private::reading::Fix;
use crate::{Date, Decimal, Latitude, Longitude, Time};

macro_rules! epoch {
    ($($(#[$doc:meta])* $name:ident,)*) => {
        /// What a receiver said about one instant. What it did not say in that epoch is `None`.
        ///
        /// The numbers are exact, and the method of the same name gives each as a float.
        #[derive(Clone, Debug, PartialEq)]
        #[non_exhaustive]
        pub struct Epoch<const N: usize = DEFAULT_SKY> {
            /// The date in UTC. It alone may come from an earlier epoch.
            pub date: Option<Date>,
            /// The time in UTC.
            pub time: Option<Time>,
            /// The kind of fix. With [`Fix::None`] there is no position, height, motion or accuracy.
            pub fix: Option<Fix>,
            /// The latitude.
            pub latitude: Option<Latitude>,
            /// The longitude.
            pub longitude: Option<Longitude>,
            $($(#[$doc])* pub $name: Option<Decimal>,)*
            /// The number of satellites in the fix.
            pub satellites_used: Option<u16>,
            /// The id of the station that the corrections come from.
            pub correction_station: Option<u16>,
            /// The satellites in view or in use.
            pub sky: Sky<N>,
        }

        impl<const N: usize> Epoch<N> {
            /// An epoch that says nothing. Fill in its fields to write it as messages.
            pub const EMPTY: Self = Self::empty();

            /// Firmware would keep a whole copy of the constant in its flash.
            #[doc(hidden)]
            #[inline]
            pub const fn empty() -> Self {
                Self {
                    date: None, time: None, fix: None, latitude: None, longitude: None, $($name: None,)*
                    satellites_used: None, correction_station: None, sky: Sky::EMPTY,
                }
            }

            $($(#[$doc])* pub fn $name(&self) -> Option<f64> {
                self.$name.map(Decimal::to_f64)
            })*
        }
    };
}

epoch! {
    /// The height above mean sea level, in metres.
    altitude,
    /// The height above the ellipsoid, in metres.
    height,
    /// The speed over the ground, in m/s.
    speed,
    /// The direction of motion, in degrees from true north.
    course,
    /// The speed upwards, in m/s.
    climb,
    /// The horizontal error that the receiver states, in metres.
    horizontal_accuracy,
    /// The vertical error that it states, in metres.
    vertical_accuracy,
    /// The error of the speed that it states, in m/s.
    speed_accuracy,
    /// The horizontal dilution of precision.
    hdop,
    /// The vertical dilution of precision.
    vdop,
    /// The dilution of the position's precision.
    pdop,
    /// The direction that the vehicle points in, in degrees from true north.
    heading,
    /// The roll, in degrees, as the receiver gives it.
    roll,
    /// The pitch, in degrees, as the receiver gives it.
    pitch,
    /// The age of the corrections, in seconds.
    correction_age,
}

impl<const N: usize> Epoch<N> {
    /// The latitude, in degrees north.
    pub fn latitude(&self) -> Option<f64> {
        self.latitude.map(Latitude::degrees)
    }

    /// The longitude, in degrees east.
    pub fn longitude(&self) -> Option<f64> {
        self.longitude.map(Longitude::degrees)
    }

    /// The date and the time as one, if the epoch has both. It needs the feature `chrono`.
    #[cfg(feature = "chrono")]
    pub fn date_time(&self) -> Option<chrono::DateTime<chrono::Utc>> {
        let date = chrono::NaiveDate::try_from(self.date?).ok()?;
        Some(date.and_time(self.time?.into()).and_utc())
    }
}

/// One line for people, whose layout may change.
impl<const N: usize> fmt::Display for Epoch<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.date.map_or(Ok(()), |date| write!(f, "{date} "))?;
        match self.time {
            Some(time) => write!(f, "{time:.3}")?,
            None => f.write_str("--:--:--.---")?,
        }
        self.fix.map_or(Ok(()), |fix| write!(f, "  {}", if fix == Fix::None { "no fix" } else { fix.name() }))?;
        self.latitude.zip(self.longitude).map_or(Ok(()), |(north, east)| write!(f, "  {north:.7} {east:.7}"))?;
        match (self.altitude, self.height) {
            (Some(altitude), _) => write!(f, "  {altitude:.1} m")?,
            (None, Some(height)) => write!(f, "  {height:.1} m (ellipsoid)")?,
            (None, None) => {}
        }
        self.speed.map_or(Ok(()), |speed| write!(f, "  {speed:.2} m/s"))?;
        self.course.map_or(Ok(()), |course| write!(f, "  {course:.0}°"))?;
        self.heading.map_or(Ok(()), |heading| write!(f, "  heading {heading:.1}°"))?;
        self.hdop.map_or(Ok(()), |hdop| write!(f, "  HDOP {hdop:.1}"))?;
        self.satellites_used.map_or(Ok(()), |used| write!(f, "  {used} used"))?;
        self.sky.in_view().map_or(Ok(()), |count| write!(f, "  {count} in view"))
    }
}
