//! The numbers of an epoch, and how fine a message's value of one is.

use crate::value::coordinate::{Latitude, Longitude};
use crate::value::decimal::Decimal;

/// One of the numbers that a message can give. Each is in the unit of the epoch's field of that name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Quantity {
    // Those of the position, of the velocity and of the attitude each stand in a row, which `Invalid::covers` relies on.
    /// The height above mean sea level.
    Altitude,
    /// The height above the ellipsoid.
    Height,
    /// A height as GGA has it: above sea level, unless the receiver is set to count from the ellipsoid.
    ReportedHeight,
    /// The height of the geoid above the ellipsoid, which goes with a reported height.
    GeoidSeparation,
    /// The horizontal error.
    HorizontalAccuracy,
    /// The vertical error.
    VerticalAccuracy,
    /// The speed over the ground.
    Speed,
    /// The direction of motion.
    Course,
    /// The speed upwards.
    Climb,
    /// The error of the speed.
    SpeedAccuracy,
    /// The direction that the vehicle points in.
    Heading,
    /// Its roll.
    Roll,
    /// Its pitch.
    Pitch,
    /// The horizontal dilution of precision.
    Hdop,
    /// The vertical one.
    Vdop,
    /// That of the position.
    Pdop,
    /// The age of the corrections.
    CorrectionAge,
    /// The id of the station that they come from.
    CorrectionStation,
}

impl Quantity {
    #[doc(hidden)]
    pub const COUNT: usize = Self::CorrectionStation as usize + 1;

    /// Whether it is an error or a dilution of precision, which is never zero.
    pub(super) const fn is_spread(self) -> bool {
        matches!(
            self,
            Self::HorizontalAccuracy
                | Self::VerticalAccuracy
                | Self::SpeedAccuracy
                | Self::Hdop
                | Self::Vdop
                | Self::Pdop
        )
    }
}

/// A value with its precision.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Measure {
    /// The value, in the quantity's unit.
    pub value: Decimal,
    /// The smallest change that the message can show, in millionths of that unit. The smallest step is believed.
    pub step: u32,
}

impl Measure {
    /// A value that is as fine as its last decimal.
    #[inline]
    pub fn of(value: Decimal) -> Self {
        Self { value, step: step_of(1_000_000, value.decimals()) }
    }
}

/// The size of the last of some decimals, where a whole unit has this size. It is at least 1.
#[doc(hidden)]
#[inline]
pub fn step_of(unit: u32, decimals: u8) -> u32 {
    (0..decimals).fold(unit, |step, _| step / 10).max(1)
}

/// A place with its precision.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Position {
    /// The latitude.
    pub latitude: Latitude,
    /// The longitude.
    pub longitude: Longitude,
    /// The smallest change that the message can show, in billionths of a degree.
    pub step: u32,
}

impl Position {
    /// Whether it is exactly 0°, 0°, which receivers give when they have no position.
    #[inline]
    pub fn is_placeholder(&self) -> bool {
        self.latitude.minutes().mantissa() == 0 && self.longitude.minutes().mantissa() == 0
    }
}

/// The parts of a solution that a message marks invalid. They are then absent, whichever message has them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Invalid {
    /// The position, with its heights and their errors.
    pub position: bool,
    /// The speed, its error, the course and the climb.
    pub velocity: bool,
    /// The heading, the roll and the pitch.
    pub attitude: bool,
}

impl Invalid {
    /// Nothing is marked.
    pub const NOTHING: Self = Self { position: false, velocity: false, attitude: false };

    /// Whether it marks the quantity that has this number.
    #[doc(hidden)]
    #[inline]
    pub const fn covers(self, index: usize) -> bool {
        if index <= Quantity::VerticalAccuracy as usize {
            self.position
        } else if index <= Quantity::SpeedAccuracy as usize {
            self.velocity
        } else {
            self.attitude && index <= Quantity::Pitch as usize
        }
    }
}

/// What a receiver's [reported height](Quantity::ReportedHeight) counts from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum HeightReference {
    /// Mean sea level, as the standard has it.
    SeaLevel,
    /// The ellipsoid.
    Ellipsoid,
}
