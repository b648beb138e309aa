//! What each standard sentence gives to an epoch.

use super::cycle::{GsaRun, HAS_COUNTERS, Kind, Series, Stamp};
use super::draft::{Claim, Draft};
use super::sky::{SatelliteSet, Sighting};
use super::value::Quantity::*;
use super::{Epochs, Sink, Source};
use crate::__private::FAST;
use crate::__private::calendar::{day_of, leap_seconds, millisecond_of};
use crate::nmea::{FixType, Gbs, Gga, Gll, Gns, Gsa, Gst, Gsv, Mode, Nmea, Quality, Rmc, Status, SystemId, Vtg, Zda};
use crate::quantities::{Satellite, Signal, System};
use crate::{Date, Decimal, Latitude, Longitude, Talker, Time};

/// The places of a GSA in the standard.
const GSA_PLACES: usize = 12;

impl Source for Nmea {
    #[inline]
    fn feed<const N: usize>(&self, epochs: &mut Epochs<N>, sink: Sink<'_, N>) {
        match self {
            Self::Gsv(sentence) => sentence.feed(epochs, sink),
            Self::Gsa(sentence) => sentence.feed(epochs, sink),
            Self::Gga(sentence) => sentence.feed(epochs, sink),
            Self::Rmc(sentence) => sentence.feed(epochs, sink),
            Self::Gll(sentence) => sentence.feed(epochs, sink),
            Self::Vtg(sentence) => sentence.feed(epochs, sink),
            Self::Zda(sentence) => sentence.feed(epochs, sink),
            Self::Gns(sentence) => sentence.feed(epochs, sink),
            Self::Gst(sentence) => sentence.feed(epochs, sink),
            Self::Gbs(sentence) => sentence.feed(epochs, sink),
            _ => {}
        }
    }
}

/// A sentence's position, if it has one.
type Place = (Option<Latitude>, Option<Longitude>);

const NOWHERE: Place = (None, None);

impl<const N: usize> Epochs<N> {
    /// The draft of a sentence with a time. There is none where it gives the open epoch's time and position once more, as
    /// a boat's instruments do.
    fn at(
        &mut self,
        kind: Kind,
        talker: Talker,
        (time, date): (Option<Time>, Option<Date>),
        place: Place,
        sink: Sink<'_, N>,
    ) -> Option<&mut Draft<N>> {
        let exactly = |(latitude, longitude): Place| Some((latitude?.nanodegrees(), longitude?.nanodegrees()));
        let is_repeated = |draft: &Draft<N>| {
            exactly(place).is_some_and(|own| exactly((draft.epoch.latitude, draft.epoch.longitude)) == Some(own))
        };
        let (stamp, day) =
            (Stamp { utc: time.map(millisecond_of), ..Stamp::new(kind, talker.0.into()) }, date.map(day_of));
        let draft = self.enter_unless(is_repeated, &stamp, sink)?;
        // A ZDA's time counts only where no other is stated, and the cycle knows that.
        (draft.epoch.time, draft.day) = (draft.epoch.time.or(time.filter(|_| kind != Kind::Zda)), draft.day.or(day));
        if let Some(day) = day.filter(|_| HAS_COUNTERS) {
            self.cycle.leap_seconds = leap_seconds(day);
        }
        Some(&mut self.draft)
    }
}

fn of_mode(mode: Mode) -> Claim {
    match mode {
        Mode::NO_FIX | Mode::VOID => Claim::Invalid,
        Mode::DIFFERENTIAL => Claim::Differential,
        Mode::ESTIMATED => Claim::DeadReckoning,
        Mode::RTK_FLOAT => Claim::RtkFloat,
        Mode::RTK_FIXED => Claim::RtkFixed,
        _ => Claim::Valid,
    }
}

fn of_status(status: Option<Status>, mode: Option<Mode>) -> Claim {
    match (status, mode) {
        (Some(Status::VOID), _) => Claim::Invalid,
        (_, Some(mode)) => of_mode(mode),
        (Some(Status::DIFFERENTIAL), _) => Claim::Differential,
        (Some(Status::VALID), _) => Claim::Valid,
        _ => Claim::Nothing,
    }
}

impl<const N: usize> Draft<N> {
    fn heights(&mut self, altitude: Option<Decimal>, separation: Option<Decimal>) {
        let sum = |(a, b): (Decimal, Decimal)| {
            let decimals = a.decimals().max(b.decimals());
            Decimal::try_new(a.to_units(decimals)?.checked_add(b.to_units(decimals)?)?, decimals).ok()
        };
        self.offer(Altitude, altitude);
        self.offer(Height, altitude.zip(separation).and_then(sum));
    }

    /// Takes a speed in a unit of which one goes this many metres in an hour, and keeps it to the µm/s.
    fn speed(&mut self, speed: Option<Decimal>, metres: u64, rank: u8) {
        let convert = |speed: Decimal| {
            let size = u64::try_from(speed.to_units(6)?).ok()?.checked_mul(metres)?;
            Decimal::try_new((size / 1800).div_ceil(2) as i64, 6).ok()
        };
        self.offer_at(Speed, speed.and_then(convert), rank);
    }

    fn knots(&mut self, speed: Option<Decimal>) {
        self.speed(speed, 1852, speed.map_or(0, |speed| 2 * speed.decimals() + 1));
    }

    fn errors(&mut self, [north, east, up]: [Option<Decimal>; 3]) {
        let square = |error: Option<Decimal>| error?.to_units(3)?.unsigned_abs().checked_pow(2);
        let across = square(north).zip(square(east)).and_then(|(north, east)| north.checked_add(east));
        let rank = north.map_or(0, |north| 2 * north.decimals());
        self.offer_at(HorizontalAccuracy, across.and_then(|sum| Decimal::try_new(sum.isqrt() as i64, 3).ok()), rank);
        self.offer(VerticalAccuracy, up);
    }
}

impl Source for Gga {
    fn feed<const N: usize>(&self, epochs: &mut Epochs<N>, sink: Sink<'_, N>) {
        let place = (self.latitude, self.longitude);
        let Some(draft) = epochs.at(Kind::Gga, self.talker, (self.time, None), place, sink) else { return };
        draft.count(self.satellites_used);
        draft.offer(Hdop, self.hdop);
        let claim = self.quality.map_or(Claim::Nothing, |quality| match quality {
            Quality::INVALID => Claim::Invalid,
            Quality::DIFFERENTIAL => Claim::Differential,
            Quality::RTK_FIXED => Claim::RtkFixed,
            Quality::RTK_FLOAT => Claim::RtkFloat,
            Quality::ESTIMATED => Claim::DeadReckoning,
            _ => Claim::Valid,
        });
        if draft.claims(claim) {
            draft.place(self.latitude, self.longitude);
            draft.heights(self.altitude, self.geoid_separation);
        }
    }
}

impl Source for Gns {
    fn feed<const N: usize>(&self, epochs: &mut Epochs<N>, sink: Sink<'_, N>) {
        let place = (self.latitude, self.longitude);
        let Some(draft) = epochs.at(Kind::Gns, self.talker, (self.time, None), place, sink) else { return };
        draft.count(self.satellites_used);
        draft.offer(Hdop, self.hdop);
        if draft.claims(self.modes().map(of_mode).max().unwrap_or(Claim::Nothing)) {
            draft.place(self.latitude, self.longitude);
            draft.heights(self.altitude, self.geoid_separation);
        }
    }
}

impl Source for Rmc {
    fn feed<const N: usize>(&self, epochs: &mut Epochs<N>, sink: Sink<'_, N>) {
        let place = (self.latitude, self.longitude);
        let Some(draft) = epochs.at(Kind::Rmc, self.talker, (self.time, self.date), place, sink) else { return };
        if draft.claims(of_status(self.status, self.mode)) {
            draft.place(self.latitude, self.longitude);
            draft.knots(self.speed);
            draft.offer(Course, self.course);
        }
    }
}

impl Source for Gll {
    fn feed<const N: usize>(&self, epochs: &mut Epochs<N>, sink: Sink<'_, N>) {
        let place = (self.latitude, self.longitude);
        let Some(draft) = epochs.at(Kind::Gll, self.talker, (self.time, None), place, sink) else { return };
        if draft.claims(of_status(self.status, self.mode)) {
            draft.place(self.latitude, self.longitude);
        }
    }
}

impl Source for Vtg {
    fn feed<const N: usize>(&self, epochs: &mut Epochs<N>, sink: Sink<'_, N>) {
        let draft = epochs.enter(&Stamp::new(Kind::Vtg, self.talker.0.into()), sink);
        if self.mode.map(of_mode) != Some(Claim::Invalid) {
            draft.knots(self.speed);
            draft.speed(self.speed_kmh, 1000, 0);
            draft.offer(Course, self.course);
        }
    }
}

impl Source for Zda {
    fn feed<const N: usize>(&self, epochs: &mut Epochs<N>, sink: Sink<'_, N>) {
        let date = || Date::new(self.year.filter(|year| *year >= 1980)?, self.month?, self.day?).ok();
        epochs.at(Kind::Zda, self.talker, (self.time, date()), NOWHERE, sink);
    }
}

impl Source for Gst {
    fn feed<const N: usize>(&self, epochs: &mut Epochs<N>, sink: Sink<'_, N>) {
        let Some(draft) = epochs.at(Kind::Gst, self.talker, (self.time, None), NOWHERE, sink) else { return };
        draft.errors([self.latitude_sigma, self.longitude_sigma, self.altitude_sigma]);
    }
}

impl Source for Gbs {
    fn feed<const N: usize>(&self, epochs: &mut Epochs<N>, sink: Sink<'_, N>) {
        let Some(draft) = epochs.at(Kind::Gbs, self.talker, (self.time, None), NOWHERE, sink) else { return };
        draft.errors([self.latitude_error, self.longitude_error, self.altitude_error]);
    }
}

#[inline]
fn system_of(talker: Talker, id: Option<SystemId>) -> Option<System> {
    use System::*;
    match id.or(SystemId::of(talker)) {
        // Quectel's own talker carries BeiDou, and QZSS by its numbers.
        None => (talker.0.to_be_bytes() == *b"PQ").then_some(Beidou),
        Some(id) => [Gps, Glonass, Galileo, Beidou, Qzss, Navic].get(usize::from(id.0).wrapping_sub(1)).copied(),
    }
}

#[inline]
fn hundredths(value: Option<Decimal>) -> Option<i32> {
    let value = value?;
    if FAST && value.decimals() == 0 { value.mantissa().checked_mul(100)? } else { value.to_units(2)? }.try_into().ok()
}

impl Source for Gsv {
    fn feed<const N: usize>(&self, epochs: &mut Epochs<N>, sink: Sink<'_, N>) {
        let (system, id) = (system_of(self.talker, None), self.signal_id.unwrap_or(0));
        let series = Series { detail: self.talker.0.into(), number: self.sentence.unwrap_or(1) };
        let stamp = Stamp {
            is_sequel: epochs.cycle.gsv.is_some_and(|last| last.detail == series.detail && last.number < series.number),
            has_sequel: self.sentence < self.sentences,
            ..Stamp::new(Kind::Gsv, series.detail | u32::from(id) << 16)
        };
        let sky = &mut epochs.enter(&stamp, sink).epoch.sky;
        let signal = system.and_then(|system| Signal::from_nmea(system, id));
        for seen in self.satellites.iter().filter(|seen| seen.id != Some(0)) {
            let satellite = seen.id.and_then(|id| Satellite::from_nmea(system, id));
            let signal = if system.is_some() {
                signal
            } else {
                satellite.and_then(|satellite| Signal::from_nmea(satellite.system(), id))
            };
            let [elevation, azimuth, cn0] =
                [hundredths(seen.elevation), hundredths(seen.azimuth), hundredths(seen.cn0)];
            sky.add(&Sighting {
                satellite,
                is_used: false,
                elevation,
                azimuth,
                signal,
                signal_id: id,
                is_first_band: self.signal_id.is_none(),
                cn0,
            });
        }
        epochs.cycle.gsv = Some(series);
    }
}

impl Source for Gsa {
    fn feed<const N: usize>(&self, epochs: &mut Epochs<N>, sink: Sink<'_, N>) {
        let (system, first) = (system_of(self.talker, self.system_id), self.satellites.first().copied().unwrap_or(0));
        let apparent = system.or_else(|| Some(Satellite::from_nmea(None, first)?.system()));
        let detail = u32::from(self.talker.0) | apparent.map_or(0, |system| system as u32 + 1) << 16;
        let (pdop, is_full) = (hundredths(self.pdop).unwrap_or(0), self.satellites.len() >= GSA_PLACES);
        // A second list that looks like the first is of the same epoch if it has the same PDOP and other satellites.
        let run = epochs.cycle.gsa.filter(|run| run.pdop == pdop);
        let earlier = run.filter(|run| {
            let may_go_on = run.is_full || first == 0 || system.is_none();
            run.last.detail == detail && may_go_on && (first == 0 || first != run.first) && run.last.number < 8
        });
        let number = earlier.map_or(0, |run| run.last.number + 1);
        let stamp = Stamp::new(Kind::Gsa, detail | u32::from(number) << 24);
        let mut used = run.map_or(SatelliteSet::EMPTY, |run| run.used);
        // Some receivers name the satellites again for each further band.
        let is_named = |id: &u16| Satellite::from_nmea(system, *id).is_some_and(|satellite| used.contains(satellite));
        let is_repeated = |_: &Draft<N>| run.is_some() && self.satellites.iter().all(is_named);
        let Some(draft) = epochs.enter_unless(is_repeated, &stamp, sink) else { return };
        // Then it is of another system, unless the first was full, and low numbers do not say which.
        let is_unsure = system.is_none() && earlier.is_some_and(|run| !run.is_full);
        let mut listed = draft.listed.unwrap_or(0);
        for id in self.satellites.iter().filter(|id| **id != 0) {
            let satellite = Satellite::from_nmea(system, *id).filter(|_| !is_unsure || *id > 64);
            draft.epoch.sky.add(&Sighting { satellite, is_used: true, ..Sighting::default() });
            satellite.into_iter().for_each(|satellite| used.insert(satellite));
            listed = listed.saturating_add(1);
        }
        draft.listed = Some(listed);
        draft.offer(Pdop, self.pdop);
        draft.offer(Hdop, self.hdop);
        draft.offer(Vdop, self.vdop);
        draft.dimension = draft.dimension.max(match self.fix_type {
            Some(FixType::NONE) => Claim::Invalid,
            Some(FixType::FIX_2D) => Claim::TwoD,
            Some(FixType::FIX_3D) => Claim::ThreeD,
            _ => Claim::Nothing,
        });
        epochs.cycle.gsa = Some(GsaRun { last: Series { detail, number }, first, pdop, is_full, used });
    }
}
