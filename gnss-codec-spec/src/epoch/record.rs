//! serde's traits for an epoch and its parts, in the shape of the JSON that `gnss-codec fixes` writes.

use core::fmt::{self, Write};
use core::marker::PhantomData;

use serde::de::{self, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::{Epoch, SatelliteInView, Sky, Strength};
use crate::__private::reading::{Fix, SatelliteName, Sighting, SignalName};
use crate::quantities::{Satellite, Signal, System};
use crate::{Date, Decimal, Latitude, Longitude, Text, Time};

/// A decimal of the sky. JSON has a whole one with no point.
#[derive(Clone, Copy)]
struct Number(Decimal);

impl Serialize for Number {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        let is_whole = self.0.decimals() == 0 && to.is_human_readable();
        if is_whole { to.serialize_i64(self.0.mantissa()) } else { to.serialize_f64(self.0.to_f64()) }
    }
}

impl<'de> Deserialize<'de> for Number {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        f64::deserialize(from)?.try_into().map(Self).map_err(de::Error::custom)
    }
}

/// A time with at least three decimals.
struct Clock(Time);

impl Serialize for Clock {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        let (time, mut text) = (self.0, Text::<18>::new());
        let is_short = time.nanosecond().is_multiple_of(1_000_000);
        let written = if is_short { write!(text, "{time:.3}") } else { write!(text, "{time}") };
        written.map_err(serde::ser::Error::custom)?;
        to.serialize_str(&text)
    }
}

impl<'de> Deserialize<'de> for Clock {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        crate::__private::serde::from_text(from, "a time as hh:mm:ss.sss", |text| text.parse().ok()).map(Self)
    }
}

/// Reads the items of a list one by one into a value, since there is no allocator to collect them with.
struct Each<T, I>(T, fn(&mut T, I));

impl<'de, T, I: Deserialize<'de>> Visitor<'de> for Each<T, I> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a list")
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut items: A) -> Result<T, A::Error> {
        while let Some(item) = items.next_element_seed(PhantomData)? {
            self.1(&mut self.0, item);
        }
        Ok(self.0)
    }
}

/// One signal of a satellite.
#[derive(Serialize, Deserialize)]
struct StrengthRecord {
    signal: Option<Signal>,
    cn0: Number,
}

impl Serialize for Strength {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        StrengthRecord { signal: self.signal(), cn0: Number(self.cn0()) }.serialize(to)
    }
}

impl<'de> Deserialize<'de> for Strength {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        let StrengthRecord { signal, cn0 } = StrengthRecord::deserialize(from)?;
        Self::new(signal, cn0.0).ok_or_else(|| de::Error::custom("`cn0` is out of range"))
    }
}

/// The signals of a satellite as they are read, and how many there were.
#[derive(Default)]
struct Signals([Option<Strength>; super::sky::SIGNALS], usize);

impl<'de> Deserialize<'de> for Signals {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        let signals = from.deserialize_seq(Each(Self::default(), |Self(all, count), strength| {
            all.get_mut(*count).into_iter().for_each(|place| *place = Some(strength));
            *count += 1;
        }))?;
        let has_room = signals.1 <= signals.0.len();
        if has_room { Ok(signals) } else { Err(de::Error::custom("a satellite has at most six signals")) }
    }
}

/// One satellite. `S` is its signals.
#[derive(Serialize, Deserialize)]
struct SatelliteRecord<S> {
    system: System,
    prn: u8,
    used: bool,
    elevation: Option<Number>,
    azimuth: Option<Number>,
    signals: S,
}

impl Serialize for SatelliteInView {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        let record = SatelliteRecord {
            system: self.satellite().system(),
            prn: self.satellite().prn(),
            used: self.is_used(),
            elevation: self.elevation().map(Number),
            azimuth: self.azimuth().map(Number),
            signals: self.signals(),
        };
        record.serialize(to)
    }
}

impl<'de> Deserialize<'de> for SatelliteInView {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        let SatelliteRecord::<Signals> { system, prn, used, elevation, azimuth, signals } =
            Deserialize::deserialize(from)?;
        let unknown = || de::Error::custom(format_args!("{system} has no satellite {prn}"));
        let satellite = Satellite::new(system, prn).ok_or_else(unknown)?;
        let direction = [elevation, azimuth].map(|angle| Some(angle?.0));
        Ok(Self::from_parts(satellite, used, direction, signals.0.into_iter().flatten()))
    }
}

impl<const N: usize> Serialize for Sky<N> {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        to.collect_seq(self)
    }
}

/// Satellites beyond `N` are left out, which `has_overflowed` then says.
impl<'de, const N: usize> Deserialize<'de> for Sky<N> {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        from.deserialize_seq(Each(Self::EMPTY, Self::insert))
    }
}

/// Declares the record, and the ways between it and an epoch, from the names of the epoch's decimals.
macro_rules! record {
    ($($first:ident)*; $($later:ident)*) => {
        /// One epoch. `S` is its sky.
        #[derive(Serialize, Deserialize)]
        struct Record<S> {
            date: Option<Date>,
            time: Option<Clock>,
            fix: Option<Fix>,
            latitude: Option<f64>,
            longitude: Option<f64>,
            $($first: Option<f64>,)*
            satellites_used: Option<u16>,
            $($later: Option<f64>,)*
            correction_station: Option<u16>,
            satellites_in_view: Option<u16>,
            satellites: S,
        }

        impl<const N: usize> Serialize for Epoch<N> {
            fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
                let record = Record {
                    date: self.date,
                    time: self.time.map(Clock),
                    fix: self.fix,
                    latitude: self.latitude(),
                    longitude: self.longitude(),
                    $($first: self.$first(),)*
                    satellites_used: self.satellites_used,
                    $($later: self.$later(),)*
                    correction_station: self.correction_station,
                    satellites_in_view: self.sky.in_view().map(|count| count as u16),
                    satellites: &self.sky,
                };
                record.serialize(to)
            }
        }

        impl<const N: usize> Record<Sky<N>> {
            fn into_epoch(self) -> Result<Epoch<N>, crate::Error> {
                let decimal = |value: Option<f64>| value.map(Decimal::try_from).transpose();
                let mut sky = self.satellites;
                let unnamed = Sighting::of(SatelliteName::Unknown(None)).heard(SignalName::Any, Some(Decimal::ZERO));
                (sky.len()..self.satellites_in_view.unwrap_or(0).into()).for_each(|_| sky.add(&unnamed));
                Ok(Epoch {
                    date: self.date,
                    time: self.time.map(|clock| clock.0),
                    fix: self.fix,
                    latitude: self.latitude.map(Latitude::from_degrees).transpose()?,
                    longitude: self.longitude.map(Longitude::from_degrees).transpose()?,
                    $($first: decimal(self.$first)?,)*
                    $($later: decimal(self.$later)?,)*
                    satellites_used: self.satellites_used,
                    correction_station: self.correction_station,
                    sky,
                })
            }
        }
    };
}

record! {
    altitude height speed course climb horizontal_accuracy vertical_accuracy speed_accuracy hdop vdop pdop;
    heading roll pitch correction_age
}

impl<'de, const N: usize> Deserialize<'de> for Epoch<N> {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        Record::deserialize(from)?.into_epoch().map_err(de::Error::custom)
    }
}
