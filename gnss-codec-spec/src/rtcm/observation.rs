//! MSM messages as plain observations, with the rough and the fine parts put together.

use super::Rtcm;
use super::msm::*;
use crate::__private::{Site, at, fail, round};
use crate::{Error, ErrorCode, List};

/// The metres that light travels in a millisecond.
const LIGHT_MILLISECOND: f64 = 299_792.458;
/// The steps of a rough range in a millisecond.
const ROUGH_STEPS: i128 = 1024;
const UNKNOWN_CHANNEL: u8 = 15;

/// One signal of one satellite, in physical units. What a level of MSM does not carry is absent.
///
/// ```
/// use gnss_codec::rtcm::{Msm7, Observation, System};
///
/// let l1 = Observation::new(5, 2).with_pseudorange(21_000_123.456).with_cn0(45.0);
/// let message = Msm7::new().with_system(System::GALILEO).with_observations([l1])?;
/// let read = message.observations().next().unwrap();
/// assert!((read.pseudorange.unwrap() - 21_000_123.456).abs() < 0.001);
/// # Ok::<(), gnss_codec::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Observation {
    /// The satellite's number, from 1 to 64.
    pub satellite: u8,
    /// The signal's id, from 1 to 32. [`System::signal_code`] names it.
    pub signal: u8,
    /// The pseudorange, in metres. MSM1 to MSM3 give it modulo 299,792.458.
    pub pseudorange: Option<f64>,
    /// The phase range, in metres. MSM1 to MSM3 give it modulo 299,792.458.
    pub phase_range: Option<f64>,
    /// The rate of the phase range, in m/s.
    pub rate: Option<f64>,
    /// The signal strength, in dB-Hz.
    pub cn0: Option<f64>,
    /// How long the phase has been locked at least, in milliseconds.
    pub lock_time: Option<u32>,
    /// Whether the phase may be half a cycle off.
    pub half_cycle: bool,
    /// The frequency channel of a GLONASS satellite, from -7 to 6.
    pub channel: Option<i8>,
}

macro_rules! setters {
    ($($setter:ident: $field:ident $type:ty),*) => {$(
        #[doc = concat!("Sets `", stringify!($field), "`.")]
        #[must_use]
        pub fn $setter(self, value: impl Into<$type>) -> Self {
            Self { $field: value.into(), ..self }
        }
    )*};
}

impl Observation {
    /// An observation with no values yet.
    pub fn new(satellite: u8, signal: u8) -> Self {
        Self { satellite, signal, ..Self::default() }
    }

    setters!(
        with_pseudorange: pseudorange Option<f64>, with_phase_range: phase_range Option<f64>, with_rate: rate Option<f64>,
        with_cn0: cn0 Option<f64>, with_lock_time: lock_time Option<u32>, with_half_cycle: half_cycle bool,
        with_channel: channel Option<i8>
    );
}

/// What the signals of one satellite share: a range in milliseconds, a rate in m/s and a channel.
#[derive(Default)]
struct Rough {
    range: Option<f64>,
    rate: Option<f64>,
    channel: Option<i8>,
}

impl Rough {
    /// The middle of the signals' values, so that each fine part has the most room.
    fn of(signals: &[Observation]) -> Result<Self, ErrorCode> {
        let middle = |values: &mut dyn Iterator<Item = f64>, step: f64| {
            let ends =
                values.map(|value| (value, value)).reduce(|(min, max), (value, _)| (min.min(value), max.max(value)));
            ends.map(|(min, max)| round((min + max) / 2.0 / step).map(|steps| steps as f64)).transpose()
        };
        let step = LIGHT_MILLISECOND / ROUGH_STEPS as f64;
        // Phase ranges have four times the room of pseudoranges, so they count only where they are alone.
        let code = middle(&mut signals.iter().filter_map(|signal| signal.pseudorange), step)?;
        let range = code.or(middle(&mut signals.iter().filter_map(|signal| signal.phase_range), step)?);
        Ok(Self {
            range: range.map(|steps| steps / ROUGH_STEPS as f64),
            rate: middle(&mut signals.iter().filter_map(|signal| signal.rate), 1.0)?,
            channel: signals.iter().find_map(|signal| signal.channel),
        })
    }

    fn steps(&self) -> i128 {
        (self.range.unwrap_or(0.0) * ROUGH_STEPS as f64) as i128
    }

    fn fraction(&self) -> u16 {
        self.steps().rem_euclid(ROUGH_STEPS) as u16
    }

    fn whole(&self) -> Result<Option<u8>, ErrorCode> {
        self.range.map(|_| narrow(self.steps().div_euclid(ROUGH_STEPS))).transpose()
    }

    fn plus(&self, fine: Option<f64>) -> Option<f64> {
        Some((self.range? + fine?) * LIGHT_MILLISECOND)
    }

    fn less(&self, metres: f64) -> f64 {
        metres / LIGHT_MILLISECOND - self.range.unwrap_or(0.0)
    }
}

fn narrow<T: TryFrom<i128>>(value: i128) -> Result<T, ErrorCode> {
    T::try_from(value).map_err(|_| ErrorCode::OutOfRange)
}

/// The rough values of a satellite, at any level of MSM.
trait Satellite: Sized {
    fn rough(&self, system: System) -> Rough;

    fn make(satellite: u8, rough: &Rough, system: System) -> Result<Self, ErrorCode>;
}

impl Satellite for BriefSatellite {
    fn rough(&self, _: System) -> Rough {
        Rough { range: Some(self.rough_range()), ..Rough::default() }
    }

    fn make(satellite: u8, rough: &Rough, _: System) -> Result<Self, ErrorCode> {
        Ok(Self { satellite, rough_range: rough.fraction() })
    }
}

impl Satellite for RangeSatellite {
    fn rough(&self, _: System) -> Rough {
        Rough { range: self.whole_milliseconds.map(|whole| f64::from(whole) + self.rough_range()), ..Rough::default() }
    }

    fn make(satellite: u8, rough: &Rough, _: System) -> Result<Self, ErrorCode> {
        Ok(Self { satellite, whole_milliseconds: rough.whole()?, rough_range: rough.fraction() })
    }
}

impl Satellite for RateSatellite {
    fn rough(&self, system: System) -> Rough {
        Rough {
            range: self.whole_milliseconds.map(|whole| f64::from(whole) + self.rough_range()),
            rate: self.rough_rate.map(f64::from),
            channel: (system == System::GLONASS && self.extended_info <= 13).then(|| self.extended_info as i8 - 7),
        }
    }

    fn make(satellite: u8, rough: &Rough, system: System) -> Result<Self, ErrorCode> {
        let extended_info = match (system, rough.channel) {
            (System::GLONASS, Some(channel @ -7..=6)) => (channel + 7) as u8,
            (System::GLONASS, None) => UNKNOWN_CHANNEL,
            (_, None) => 0,
            _ => return Err(ErrorCode::OutOfRange),
        };
        let rough_rate = rough.rate.map(|rate| narrow(rate as i128)).transpose()?;
        Ok(Self {
            satellite,
            whole_milliseconds: rough.whole()?,
            extended_info,
            rough_range: rough.fraction(),
            rough_rate,
        })
    }
}

/// The two kinds of lock time index: DF402 in a `u8` and DF407 in a `u16`.
trait LockIndex: Sized {
    fn milliseconds(self) -> Option<u32>;

    fn at_most(milliseconds: u32) -> Self;
}

impl LockIndex for u8 {
    fn milliseconds(self) -> Option<u32> {
        (self < 16).then(|| if self == 0 { 0 } else { 16 << self })
    }

    fn at_most(milliseconds: u32) -> Self {
        (milliseconds.max(16).ilog2() - 4).min(15) as u8
    }
}

/// The step doubles after each 32 values from 64 on, and the values past 704 are reserved.
impl LockIndex for u16 {
    fn milliseconds(self) -> Option<u32> {
        let doublings = (u32::from(self) / 32).saturating_sub(1);
        (self <= 704).then(|| (u32::from(self) - 32 * doublings) << doublings)
    }

    fn at_most(milliseconds: u32) -> Self {
        let doublings = milliseconds.max(32).ilog2() - 5;
        ((milliseconds >> doublings) + 32 * doublings).min(704) as u16
    }
}

/// Moves one kind of value from a cell to an observation (`get`), or back (`put`).
macro_rules! part {
    (get code, $cell:ident, $rough:ident, $to:ident) => {
        $to.pseudorange = $rough.plus($cell.pseudorange())
    };
    (get phase, $cell:ident, $rough:ident, $to:ident) => {
        ($to.phase_range, $to.lock_time, $to.half_cycle) =
            ($rough.plus($cell.phase_range()), $cell.lock_time.milliseconds(), $cell.half_cycle)
    };
    (get cn0, $cell:ident, $rough:ident, $to:ident) => {
        $to.cn0 = $cell.cn0()
    };
    (get rate, $cell:ident, $rough:ident, $to:ident) => {
        $to.rate = $rough.rate.zip($cell.rate()).map(|(rough, fine)| rough + fine)
    };
    (put code, $cell:ident, $rough:ident, $from:ident) => {
        $from.pseudorange.map_or(Ok($cell), |metres| $cell.with_pseudorange($rough.less(metres)))?
    };
    (put phase, $cell:ident, $rough:ident, $from:ident) => {
        ($from.phase_range.map_or(Ok($cell), |metres| $cell.with_phase_range($rough.less(metres)))?)
            .with_lock_time(LockIndex::at_most($from.lock_time.unwrap_or(0)))
            .with_half_cycle($from.half_cycle)
    };
    (put cn0, $cell:ident, $rough:ident, $from:ident) => {
        $from.cn0.map_or(Ok($cell), |cn0| $cell.with_cn0(cn0))?
    };
    (put rate, $cell:ident, $rough:ident, $from:ident) => {
        $from.rate.map_or(Ok($cell), |rate| $cell.with_rate(rate - $rough.rate.unwrap_or(0.0)))?
    };
}

static SATELLITES: Site = Site::new("satellites");
static CELLS: Site = Site::new("cells");

fn sorted(observations: impl IntoIterator<Item = Observation>) -> Result<List<Observation, 64>, Error> {
    let mut all = List::try_from_iter(observations).map_err(|error| at(error, &CELLS))?;
    all.sort_unstable_by_key(|observation| (observation.satellite, observation.signal));
    Ok(all)
}

macro_rules! levels {
    ($($level:ident($cell:ident): $($part:ident)*;)*) => {
        $(impl $level {
            fn observation(&self, index: usize) -> Option<Observation> {
                let cell = self.cells.get(index)?;
                let satellite = self.satellites.iter().find(|satellite| satellite.satellite == cell.satellite);
                let rough = satellite.map(|satellite| satellite.rough(self.system)).unwrap_or_default();
                let mut observation = Observation::new(cell.satellite, cell.signal).with_channel(rough.channel);
                $(part!(get $part, cell, rough, observation);)*
                Some(observation)
            }

            /// One observation for each cell, in the order of satellites and then of signals.
            pub fn observations(&self) -> impl Iterator<Item = Observation> {
                (0..).map_while(|index| self.observation(index))
            }

            /// Sets the satellites and the cells from observations in any order, leaving out what this level does not
            /// carry. Set the system first.
            ///
            /// Encoding fails if a satellite's values lie too far apart, if a signal is given twice, or if the number
            /// of satellites times that of different signals is over 64.
            pub fn with_observations(mut self, observations: impl IntoIterator<Item = Observation>) -> Result<Self, Error> {
                self.satellites.clear();
                self.cells.clear();
                for signals in sorted(observations)?.chunk_by(|a, b| a.satellite == b.satellite) {
                    let rough = Rough::of(signals).map_err(|code| fail(code, &SATELLITES))?;
                    let satellite = Satellite::make(signals[0].satellite, &rough, self.system);
                    self.satellites.push(satellite.map_err(|code| fail(code, &SATELLITES))?)?;
                    for observation in signals {
                        let cell = $cell::new().with_satellite(observation.satellite).with_signal(observation.signal);
                        $(let cell = part!(put $part, cell, rough, observation);)*
                        self.cells.push(cell)?;
                    }
                }
                Ok(self)
            }
        })*

        impl Rtcm {
            /// The observations of an MSM message of any level, each with its system. Other messages give none.
            pub fn observations(&self) -> impl Iterator<Item = (System, Observation)> {
                (0..).map_while(|index| match self {
                    $(Self::$level(message) => Some((message.system, message.observation(index)?)),)*
                    _ => None,
                })
            }
        }
    };
}

levels! {
    Msm1(Msm1Cell): code;
    Msm2(Msm2Cell): phase;
    Msm3(Msm3Cell): code phase;
    Msm4(Msm4Cell): code phase cn0;
    Msm5(Msm5Cell): code phase cn0 rate;
    Msm6(Msm6Cell): code phase cn0;
    Msm7(Msm7Cell): code phase cn0 rate;
}
