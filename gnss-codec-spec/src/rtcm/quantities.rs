//! What follows from an MSM or a station's message: names, cycles, times and places.

use super::msm::*;
use super::{Msg1005, Msg1006, Observation, Rtcm};
use crate::__private::calendar::{DAY, day_of};
use crate::__private::{Site, fail};
use crate::quantities::{self, Geodetic, GpsTime, Satellite, Signal};
use crate::{Date, Error, ErrorCode};

/// The speed of light, in m/s.
const LIGHT: f64 = 299_792_458.0;
/// BeiDou time is behind GPS time, and GLONASS time ahead of UTC, by these milliseconds.
const BEIDOU_LAG: u32 = 14_000;
const MOSCOW_LEAD: u32 = 3 * 3_600_000;

impl System {
    pub(crate) fn common(self) -> Option<quantities::System> {
        use quantities::System::*;
        [Gps, Glonass, Galileo, Sbas, Qzss, Beidou, Navic].get(usize::from(self.0)).copied()
    }

    /// The satellite of an MSM's number.
    pub fn satellite(self, number: u8) -> Option<Satellite> {
        Satellite::new(self.common()?, if self == Self::SBAS { number.checked_add(119)? } else { number })
    }

    /// The signal of an MSM's id.
    pub fn signal(self, id: u8) -> Option<Signal> {
        Signal::from_code(self.signal_code(id)?)
    }
}

impl Observation {
    fn wavelength(&self, system: System) -> Option<f64> {
        Some(LIGHT / f64::from(system.signal(self.signal)?.frequency(system.common()?, self.channel)?))
    }

    /// The carrier phase, in cycles. GLONASS needs `channel`, which only MSM5 and MSM7 carry. That of MSM2
    /// and MSM3 lacks the whole milliseconds, as `phase_range` does.
    pub fn phase(&self, system: System) -> Option<f64> {
        Some(self.phase_range? / self.wavelength(system)?)
    }

    /// The Doppler shift in hertz, which is positive while the satellite comes nearer.
    pub fn doppler(&self, system: System) -> Option<f64> {
        Some(-self.rate? / self.wavelength(system)?)
    }
}

fn gps_time(system: System, day_of_week: Option<u8>, epoch: u32, near: Date) -> Option<GpsTime> {
    if system != System::GLONASS {
        let lag = if system == System::BEIDOU { BEIDOU_LAG } else { 0 };
        return GpsTime::near(near, (epoch < 7 * DAY).then(|| epoch + lag)?);
    }
    let (near, is_early) = (day_of(near), (epoch < DAY + 1000).then_some(epoch < MOSCOW_LEAD)?);
    // GPS time started on a Sunday, which is day 0 of a GLONASS week too.
    let day = day_of_week
        .map_or(near, |weekday| near - 3 + (i32::from(weekday) - i32::from(is_early) - near + 3).rem_euclid(7));
    GpsTime::at_utc(day, if is_early { epoch + DAY } else { epoch } - MOSCOW_LEAD)
}

/// One of [`Msm1`] to [`Msm7`], as a target of [`Msm7::to_level`] and its like.
pub trait MsmLevel: Sized {
    #[doc(hidden)]
    const LEVEL: u8;

    #[doc(hidden)]
    fn from_parts(header: &Msm1, observations: &mut dyn Iterator<Item = Observation>) -> Result<Self, Error>;
}

/// A message of one level with the header of another.
macro_rules! header {
    ($level:ident, $from:expr) => {{
        let (mut to, from) = ($level::new(), $from);
        (to.system, to.station_id, to.day_of_week, to.epoch) =
            (from.system, from.station_id, from.day_of_week, from.epoch);
        (to.more_follow, to.station_issue, to.reserved) = (from.more_follow, from.station_issue, from.reserved);
        (to.clock_steering, to.external_clock) = (from.clock_steering, from.external_clock);
        (to.divergence_free, to.smoothing_interval) = (from.divergence_free, from.smoothing_interval);
        to
    }};
}

static WHOLE_MILLISECONDS: Site = Site::new("whole_milliseconds");

macro_rules! levels {
    ($($level:ident $number:literal)*) => {
        $(impl $level {
            /// The epoch, in the week that puts it nearest to this date. The message has no week of its own, so a date that
            /// is over three days off gives a wrong one. A GLONASS message with no day of the week is of that date in UTC.
            pub fn gps_time(&self, near: Date) -> Option<GpsTime> {
                gps_time(self.system, self.day_of_week, self.epoch, near)
            }

            /// The same header and observations at another level, rounded to it and less what it does not carry. MSM1
            /// to MSM3 lack the whole milliseconds that the higher levels need, so that way fails. Only MSM5 and MSM7 keep
            /// the GLONASS channel that [`Observation::phase`] needs.
            pub fn to_level<T: MsmLevel>(&self) -> Result<T, Error> {
                if (<Self as MsmLevel>::LEVEL..T::LEVEL).contains(&3) {
                    return Err(fail(ErrorCode::Missing, &WHOLE_MILLISECONDS));
                }
                T::from_parts(&header!(Msm1, self), &mut self.observations())
            }
        }

        impl MsmLevel for $level {
            const LEVEL: u8 = $number;

            fn from_parts(header: &Msm1, observations: &mut dyn Iterator<Item = Observation>) -> Result<Self, Error> {
                header!($level, header).with_observations(observations)
            }
        })*

        impl Rtcm {
            /// The epoch of an MSM message of any level, as [`Msm7::gps_time`] gives it.
            pub fn gps_time(&self, near: Date) -> Option<GpsTime> {
                match self {
                    $(Self::$level(message) => message.gps_time(near),)*
                    _ => None,
                }
            }

            /// An MSM message of any level at another, as [`Msm7::to_level`] gives it. Other messages give `None`.
            pub fn to_level<T: MsmLevel>(&self) -> Option<Result<T, Error>> {
                match self {
                    $(Self::$level(message) => Some(message.to_level()),)*
                    _ => None,
                }
            }
        }
    };
}

levels!(Msm1 1 Msm2 2 Msm3 3 Msm4 4 Msm5 5 Msm6 6 Msm7 7);

macro_rules! stations {
    ($($message:ident)*) => {$(
        impl $message {
            /// The latitude, longitude and height of the antenna's reference point.
            pub fn position(&self) -> Option<Geodetic> {
                Geodetic::from_ecef([self.x(), self.y(), self.z()])
            }
        }
    )*};
}

stations!(Msg1005 Msg1006);

impl Rtcm {
    /// The position of a 1005 or a 1006. Other messages give `None`.
    pub fn position(&self) -> Option<Geodetic> {
        match self {
            Self::Msg1005(station) => station.position(),
            Self::Msg1006(station) => station.position(),
            _ => None,
        }
    }
}
