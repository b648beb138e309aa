//! What the binary protocols share: floats, ECEF, and times in parts.

use super::cycle::{Counter, Kind, Stamp};
use super::draft::{Draft, Rank};
use super::value::Quantity::{self, *};
use super::{Epochs, Sink};
use crate::__private::calendar::{DAY, day_of, millisecond_of};
use crate::__private::round;
use crate::quantities::{Geodetic, GpsTime};
use crate::{Date, Decimal, Latitude, Longitude};

/// Implements `Source` for some messages of a protocol, and for its enum. Each body has the message, and `enter` with
/// its identity given.
macro_rules! sources {
    ($set:ident, $protocol:literal, |$message:ident, $entry:ident| { $($type:ident => $body:expr,)* }) => {
        /// Tells the messages of this protocol apart.
        #[allow(clippy::enum_variant_names, reason = "they are the names of the messages")]
        enum Id {
            $($type,)*
        }

        impl $crate::epoch::Source for $set {
            #[inline]
            fn feed<const N: usize>(&self, epochs: &mut $crate::epoch::Epochs<N>, sink: $crate::epoch::Sink<'_, N>) {
                match self {
                    $(Self::$type(message) => message.feed(epochs, sink),)*
                    _ => {}
                }
            }
        }

        $(impl $crate::epoch::Source for $type {
            fn feed<const N: usize>(&self, epochs: &mut $crate::epoch::Epochs<N>, sink: $crate::epoch::Sink<'_, N>) {
                let ($message, $entry) = (self, $crate::epoch::binary::Entry { epochs, sink, id: $protocol << 8 | Id::$type as u32 });
                $body;
            }
        })*
    };
}
pub(super) use sources;

/// A UTC instant that a message states: its day if that is known, and its millisecond.
pub type Utc = (Option<i32>, u32);

/// The instant of a date and a clock, with some milliseconds more or less.
pub fn utc(date: Option<(u16, u8, u8)>, [hour, minute, second]: [u8; 3], more: f64) -> Option<Utc> {
    let day = date.and_then(|(year, month, day)| Date::new(year, month, day).ok()).map(day_of);
    let whole = (hour < 24 && minute < 60 && second <= 60)
        .then(|| (i32::from(hour) * 60 + i32::from(minute)) * 60 + i32::from(second))?;
    let at = whole * 1000 + i32::try_from(round(more).ok().filter(|more| more.abs() <= 61_000)?).ok()?;
    let is_leap = (second == 60 || more >= 60_000.0) && (0..1000).contains(&(at - DAY as i32));
    let days = if is_leap { 0 } else { at.div_euclid(DAY as i32) };
    Some((day.map(|day| day + days), (at - days * DAY as i32) as u32))
}

/// The instant of a GPS time, by the known leap seconds.
pub fn from_gps(week: u16, time_of_week: u32) -> Option<Utc> {
    GpsTime::new(week, time_of_week).to_utc().map(|(date, time)| (Some(day_of(date)), millisecond_of(time)))
}

/// One binary message on its way into an epoch.
pub struct Entry<'a, 'b, const N: usize> {
    pub epochs: &'a mut Epochs<N>,
    pub sink: Sink<'b, N>,
    pub id: u32,
}

impl<'a, const N: usize> Entry<'a, '_, N> {
    pub fn of_kind(self, kind: Kind, counter: Option<Counter>, utc: Option<Utc>) -> &'a mut Draft<N> {
        let stamp = Stamp { counter, utc: utc.map(|(_, millisecond)| millisecond), ..Stamp::new(kind, self.id) };
        let draft = self.epochs.enter(&stamp, self.sink);
        draft.day = draft.day.or(utc.and_then(|(day, _)| day));
        draft
    }

    pub fn at(self, counter: Counter, utc: Option<Utc>) -> &'a mut Draft<N> {
        self.of_kind(Kind::Binary, Some(counter), utc)
    }

    /// Enters at a GPS time of week.
    pub fn in_week(self, time_of_week: u32, utc: Option<Utc>) -> &'a mut Draft<N> {
        self.at(Counter::TimeOfWeek(time_of_week), utc)
    }
}

fn decimal(value: f64, decimals: u8) -> Option<Decimal> {
    let scaled = round(value * f64::from(10_u32.pow(decimals.into()))).ok()?;
    Decimal::try_new(scaled.try_into().ok()?, decimals).ok()
}

impl<const N: usize> Draft<N> {
    /// Offers a value that is good to these decimals.
    pub fn give(&mut self, quantity: Quantity, value: impl Into<f64>, decimals: u8) {
        self.offer(quantity, decimal(value.into(), decimals));
    }

    /// Offers degrees that are rounded to these decimals, which are one more than their minutes have.
    pub fn degrees(&mut self, latitude: f64, longitude: f64, decimals: u8) {
        self.degrees_at(latitude, longitude, decimals, 2 * (decimals - 1));
    }

    fn degrees_at(&mut self, latitude: f64, longitude: f64, decimals: u8, rank: Rank) {
        let minutes = |degrees| Decimal::try_new(decimal(degrees, decimals)?.mantissa() * 6, decimals - 1).ok();
        let latitude = minutes(latitude).and_then(|minutes| Latitude::from_minutes(minutes).ok());
        self.place_at(latitude, minutes(longitude).and_then(|minutes| Longitude::from_minutes(minutes).ok()), rank);
    }

    /// Offers a position in ECEF that has these decimals of a metre. It ranks just below degrees that are as fine.
    pub fn ecef(&mut self, position: [f64; 3], decimals: u8) {
        if let Some(place) = Geodetic::from_ecef(position) {
            self.degrees_at(place.latitude, place.longitude, 9, 2 * decimals + 7);
            self.offer_at(Height, decimal(place.height, decimals), 2 * decimals - 1);
        }
    }

    /// Offers a velocity in ECEF, at the position that the epoch has so far.
    pub fn ecef_velocity(&mut self, velocity: [f64; 3]) {
        let Some((mut place, (latitude, longitude))) =
            Geodetic::from_ecef([6e6, 0.0, 0.0]).zip(self.epoch.latitude().zip(self.epoch.longitude()))
        else {
            return;
        };
        (place.latitude, place.longitude) = (latitude, longitude);
        let [east, north, up] = place.to_local(velocity);
        let (speed, course) = (libm::hypot(east, north), libm::atan2(-east, -north).to_degrees() + 180.0);
        self.offer_at(Speed, decimal(speed, 3), 1);
        self.offer_at(Course, decimal(course % 360.0, 2).filter(|_| speed > 0.0), 0);
        self.offer_at(Climb, decimal(up, 3), 1);
    }
}
