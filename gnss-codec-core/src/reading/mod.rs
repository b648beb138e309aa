//! What one message says about an epoch, in the same terms for every protocol.

#[cfg(feature = "ecef")]
mod ecef;
mod fix;
mod quantity;
mod sighting;

pub use self::fix::{Fix, StatedFix};
pub use self::quantity::{HeightReference, Invalid, Measure, Position, Quantity, step_of};
pub use self::sighting::{SatelliteName, Sighting, SignalName};
use crate::schema::scale::round;
use crate::value::coordinate::{Latitude, Longitude};
use crate::value::decimal::{Decimal, POWERS_OF_TEN};
use crate::value::time::{Date, Time};

/// A message that has a part of an epoch. Implement it beside a declaration, and the derive finds it: the message then
/// gives epochs by itself and in any set.
///
/// ```
/// use gnss_codec::epoch::{Fix, Quantity, Reading, ToReading};
/// use gnss_codec::{Codec, Decimal, Decoder, Latitude, Longitude, Reader, TextSpelling, Time};
///
/// #[derive(Debug, Clone, Codec)]
/// #[gnss(nmea = "$PXYZ")]
/// struct Beacon {
///     time: Option<Time>,
///     latitude: Option<Latitude>,
///     longitude: Option<Longitude>,
///     altitude: Option<Decimal>,
///     spelling: TextSpelling,
/// }
///
/// impl ToReading for Beacon {
///     fn reading(&self) -> Option<Reading> {
///         let mut reading = Reading::at(self.time);
///         reading.set_fix(if self.latitude.is_some() { Fix::ThreeD } else { Fix::None }, 2);
///         reading.set_position(self.latitude, self.longitude);
///         reading.set(Quantity::Altitude, self.altitude);
///         Some(reading)
///     }
/// }
///
/// let log = Beacon::new().with_time("10:15:30".parse::<Time>()?).with_latitude(48.5)?.with_longitude(11.25)?.to_vec()?;
/// let epoch = Reader::with_decoder(&log[..], Decoder::<Beacon>::for_set()).epochs().next().unwrap()?;
/// assert_eq!((epoch.fix, epoch.latitude()), (Some(Fix::ThreeD), Some(48.5)));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub trait ToReading {
    /// Whether its readings may have a time of week or a run time. Where they never do, `false` saves firmware the code
    /// for those.
    const HAS_COUNTERS: bool = true;

    /// What it says, apart from its satellites. With `None`, the message is passed over.
    fn reading(&self) -> Option<Reading>;

    /// What it says of each satellite.
    #[inline]
    fn sightings(&self) -> impl Iterator<Item = Sighting> {
        core::iter::empty()
    }
}

/// What a message's time is the time of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Timing {
    /// The message has no place for a time, like GSV.
    Untimed,
    /// Of the solution, like that of GGA. It may still be empty.
    OfSolution,
    /// Of the receiver's clock, which may have been read a little after the solution, like that of ZDA.
    OfClock,
}

/// Works out a velocity in local terms once the position is known.
type Localize = fn(&[f64; 3], &Position) -> Reading;

/// A velocity in ECEF. Its function is a pointer so that firmware which has no such message links no trigonometry.
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub struct EcefVelocity(pub [f64; 3], pub Localize);

impl PartialEq for EcefVelocity {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

/// What one message says about an epoch. The joiner sees nothing else of a message.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Reading {
    /// What its time is the time of.
    pub timing: Timing,
    /// The time in UTC.
    pub time: Option<Time>,
    /// The smallest change that `time` can show, in milliseconds: 1,000 for whole seconds.
    pub resolution: u16,
    /// The date in UTC.
    pub date: Option<Date>,
    /// Whether the receiver vouches for the date even with no fix.
    pub is_clock_set: bool,
    /// The GPS week, where the receiver knows it and its time of week.
    pub week: Option<u16>,
    /// The GPS time of week, in milliseconds.
    pub time_of_week: Option<u32>,
    /// The milliseconds since the receiver started.
    pub run_time: Option<u32>,
    /// Whether it comes from a plotter or an instrument that repeats a receiver's data.
    pub is_copy: bool,
    /// The kind of fix.
    pub fix: Option<StatedFix>,
    /// The position.
    pub position: Option<Position>,
    /// What it marks invalid.
    pub invalid: Invalid,
    /// The number of satellites in the fix.
    pub satellites_used: Option<u16>,
    /// Whether its sightings say which satellites are used, so that they can be counted.
    pub lists_used: bool,
    /// What the receiver's reported heights count from, from now on.
    pub height_reference: Option<HeightReference>,
    /// Tells it from other messages of its type and talker in the same epoch, such as GSV for another signal.
    pub part: u16,
    /// Whether it says that a further part follows.
    pub has_more: bool,
    /// Whether it marks the end of the epoch.
    pub ends_epoch: bool,
    #[doc(hidden)]
    pub ecef_velocity: Option<EcefVelocity>,
    /// A bit for each quantity that has a measure.
    stated: u32,
    values: [Option<Decimal>; Quantity::COUNT],
    steps: [u32; Quantity::COUNT],
}

/// A float as a decimal with these decimals.
fn rounded(value: f64, decimals: u8) -> Option<Decimal> {
    let scaled = round(value * *POWERS_OF_TEN.get(usize::from(decimals))? as f64).ok()?;
    Decimal::checked(scaled.try_into().ok()?, decimals)
}

impl Reading {
    /// That of a message which has no place for a time.
    #[inline]
    pub const fn untimed() -> Self {
        Self {
            timing: Timing::Untimed,
            time: None,
            resolution: 0,
            date: None,
            is_clock_set: false,
            week: None,
            time_of_week: None,
            run_time: None,
            is_copy: false,
            fix: None,
            position: None,
            invalid: Invalid::NOTHING,
            satellites_used: None,
            lists_used: false,
            height_reference: None,
            part: 0,
            has_more: false,
            ends_epoch: false,
            ecef_velocity: None,
            stated: 0,
            values: [None; _],
            steps: [0; _],
        }
    }

    /// That of a solution at a time in UTC, which is as fine as its decimals.
    #[inline]
    pub fn at(time: Option<Time>) -> Self {
        let resolution = step_of(1000, time.map_or(0, |time| time.fraction().1)) as u16;
        Self { timing: Timing::OfSolution, time, resolution, ..Self::untimed() }
    }

    /// That of a solution at a GPS time of week, in milliseconds. Give the week only if the receiver knows the time.
    #[inline]
    pub const fn at_gps_time(week: Option<u16>, time_of_week: u32) -> Self {
        Self { timing: Timing::OfSolution, week, time_of_week: Some(time_of_week), ..Self::untimed() }
    }

    /// States the kind of fix, and [how many kinds](StatedFix::kinds) the message can tell apart. `None` is a fix that
    /// may be 2D or 3D. [`Fix::None`] also marks the position and the velocity invalid.
    #[inline]
    pub fn set_fix(&mut self, fix: impl Into<Option<Fix>>, kinds: u8) {
        let fix = fix.into();
        self.fix = Some(StatedFix { fix, kinds });
        if fix == Some(Fix::None) {
            (self.invalid.position, self.invalid.velocity) = (true, true);
        }
    }

    /// Gives the position, if both parts are there. It is as fine as the latitude's decimals.
    #[inline]
    pub fn set_position(&mut self, latitude: Option<Latitude>, longitude: Option<Longitude>) {
        const MINUTE: u32 = 16_666_667;
        self.position = latitude.zip(longitude).map(|(latitude, longitude)| Position {
            latitude,
            longitude,
            step: step_of(MINUTE, latitude.minutes().decimals()),
        });
    }

    /// Gives the position in degrees, rounded to between 1 and 11 decimals. One that is out of range is left out.
    pub fn set_degrees(&mut self, latitude: f64, longitude: f64, decimals: u8) {
        let minutes = |degrees| Decimal::checked(rounded(degrees, decimals)?.mantissa() * 6, decimals.checked_sub(1)?);
        let latitude = minutes(latitude).and_then(|minutes| Latitude::checked(minutes).ok());
        let longitude = minutes(longitude).and_then(|minutes| Longitude::checked(minutes).ok());
        let step = step_of(1_000_000_000, decimals);
        self.position = latitude.zip(longitude).map(|(latitude, longitude)| Position { latitude, longitude, step });
    }

    /// Gives a quantity, if there is a value. It is as fine as its decimals.
    #[inline]
    pub fn set(&mut self, quantity: Quantity, value: Option<Decimal>) {
        self.set_measure(quantity, value.map(Measure::of));
    }

    /// Gives a quantity from a float, rounded to these decimals. An error or a dilution of precision of zero is taken to
    /// mean that there is none.
    pub fn set_rounded(&mut self, quantity: Quantity, value: impl Into<f64>, decimals: u8) {
        let value = value.into();
        if value > 0.0 || !quantity.is_spread() {
            self.set(quantity, rounded(value, decimals));
        }
    }

    /// Gives a quantity with its own step, as is needed after converting it from another unit.
    #[inline]
    pub fn set_measure(&mut self, quantity: Quantity, measure: Option<Measure>) {
        if let Some(Measure { value, step }) = measure {
            self.stated |= 1 << quantity as u32;
            (self.values[quantity as usize], self.steps[quantity as usize]) = (Some(value), step);
        }
    }

    /// What it gives for a quantity.
    #[inline]
    pub fn get(&self, quantity: Quantity) -> Option<Measure> {
        self.measure_at(quantity as usize)
    }

    #[inline]
    fn measure_at(&self, index: usize) -> Option<Measure> {
        Some(Measure { value: (*self.values.get(index)?)?, step: *self.steps.get(index)? })
    }

    /// Each measure, with the number of its quantity.
    #[doc(hidden)]
    #[inline]
    pub fn measures(&self) -> impl Iterator<Item = (usize, Measure)> {
        let mut left = self.stated;
        core::iter::from_fn(move || {
            let index = left.trailing_zeros() as usize;
            left &= left.wrapping_sub(1);
            Some((index, self.measure_at(index)?))
        })
    }
}
