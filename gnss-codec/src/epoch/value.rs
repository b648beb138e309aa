//! What a receiver said about one instant.

use core::fmt;

use super::{DEFAULT_SKY, Sky};
use crate::{Date, Decimal, Latitude, Longitude, Time};

/// How a position was found.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Fix {
    /// There is no position.
    None,
    /// With no height of its own, or one that the receiver does not give.
    TwoD,
    /// From satellites alone.
    ThreeD,
    /// With corrections to the code, such as those of SBAS.
    Differential,
    /// RTK with real ambiguities.
    RtkFloat,
    /// RTK with whole ambiguities.
    RtkFixed,
    /// From sensors or from earlier fixes alone.
    DeadReckoning,
}

impl Fix {
    /// The name in JSON, such as `3d` or `rtk_fixed`.
    pub const fn name(self) -> &'static str {
        ["none", "2d", "3d", "differential", "rtk_float", "rtk_fixed", "dead_reckoning"][self as usize]
    }
}

impl fmt::Display for Fix {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

macro_rules! epoch {
    ($($(#[$doc:meta])* $name:ident $quantity:ident,)*) => {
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
            /// The satellites in view or in use.
            pub sky: Sky<N>,
        }

        /// One of an epoch's numbers.
        #[derive(Clone, Copy)]
        pub enum Quantity {
            $($quantity,)*
        }

        impl Quantity {
            pub const ALL: &[Self] = &[$(Self::$quantity),*];
        }

        impl<const N: usize> Epoch<N> {
            pub(super) const EMPTY: Self = Self {
                date: None, time: None, fix: None, latitude: None, longitude: None, $($name: None,)* satellites_used: None,
                sky: Sky::EMPTY,
            };

            $($(#[$doc])* pub fn $name(&self) -> Option<f64> {
                self.$name.map(Decimal::to_f64)
            })*

            #[inline]
            pub(super) fn place_of(&mut self, quantity: Quantity) -> &mut Option<Decimal> {
                match quantity {
                    $(Quantity::$quantity => &mut self.$name,)*
                }
            }
        }
    };
}

epoch! {
    /// The height above mean sea level, in metres.
    altitude Altitude,
    /// The height above the ellipsoid, in metres.
    height Height,
    /// The speed over the ground, in m/s.
    speed Speed,
    /// The direction of motion, in degrees from true north.
    course Course,
    /// The speed upwards, in m/s.
    climb Climb,
    /// The horizontal error that the receiver states, in metres.
    horizontal_accuracy HorizontalAccuracy,
    /// The vertical error that it states, in metres.
    vertical_accuracy VerticalAccuracy,
    /// The error of the speed that it states, in m/s.
    speed_accuracy SpeedAccuracy,
    /// The horizontal dilution of precision.
    hdop Hdop,
    /// The vertical dilution of precision.
    vdop Vdop,
    /// The dilution of the position's precision.
    pdop Pdop,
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
        self.altitude.or(self.height).map_or(Ok(()), |height| write!(f, "  {height:.1} m"))?;
        self.speed.map_or(Ok(()), |speed| write!(f, "  {speed:.2} m/s"))?;
        self.course.map_or(Ok(()), |course| write!(f, "  {course:.0}°"))?;
        self.hdop.map_or(Ok(()), |hdop| write!(f, "  HDOP {hdop:.1}"))?;
        self.satellites_used.map_or(Ok(()), |used| write!(f, "  {used} used"))?;
        self.sky.in_view().map_or(Ok(()), |count| write!(f, "  {count} in view"))
    }
}
