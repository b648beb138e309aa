//! What each standard sentence says about an epoch.

use super::{FixType, Gbs, Gga, Gll, Gns, Gsa, Gst, Gsv, Hdt, Mode, Quality, Rmc, Status, SystemId, Ths, Vtg, Zda};
use crate::__private::reading::Quantity::*;
use crate::__private::reading::{
    Fix, Measure, Reading, SatelliteName, Sighting, SignalName, StatedFix, Timing, ToReading,
};
use crate::epoch::units::{KILOMETRE, NAUTICAL_MILE, speed_per_hour};
use crate::quantities::{Satellite, Signal, System};
use crate::{Date, Decimal, Talker, Time};

// How many kinds of fix each field can tell apart. The letters of a mode would be as good as GGA's quality, but many
// programs use only some of them: RTKLIB writes `R` for a float solution too.
const KINDS_OF_QUALITY: u8 = 8;
const KINDS_OF_GNS: u8 = 7;
const KINDS_OF_MODE: u8 = 6;
const KINDS_OF_STATUS: u8 = 2;
/// A GSA has no time, and speaks for one system, so it counts only where nothing else says whether there is a fix.
const KINDS_OF_GSA: u8 = 1;

/// NovAtel's quality for a fix with SBAS.
const SBAS_QUALITY: Quality = Quality(9);
/// Quectel's talker for BeiDou and QZSS.
const QUECTEL: Talker = Talker(u16::from_be_bytes(*b"PQ"));
/// The last satellite of BeiDou's second generation.
const LAST_OF_BEIDOU_2: u8 = 18;

/// Whether the talker is a plotter or an instrument, and no satellite receiver.
#[inline]
fn is_copy(talker: Talker) -> bool {
    talker.0.to_be_bytes()[0] != b'G' && !matches!(talker, Talker::BD | Talker::QZ | QUECTEL)
}

#[inline]
fn timed(talker: Talker, time: Option<Time>) -> Reading {
    let mut reading = Reading::at(time);
    reading.is_copy = is_copy(talker);
    reading
}

fn fix_of_mode(mode: Mode) -> Option<Fix> {
    Some(match mode {
        Mode::NO_FIX | Mode::VOID => Fix::None,
        Mode::DIFFERENTIAL => Fix::Differential,
        Mode::ESTIMATED => Fix::DeadReckoning,
        Mode::RTK_FLOAT => Fix::RtkFloat,
        Mode::RTK_FIXED => Fix::RtkFixed,
        Mode::MANUAL => Fix::Manual,
        Mode::SIMULATED => Fix::Simulated,
        _ => return None,
    })
}

/// States the fix of an RMC or a GLL, and says whether its own values can be used.
fn set_status(reading: &mut Reading, status: Option<Status>, mode: Option<Mode>) -> bool {
    match (status, mode) {
        // The standard demands `V` with these modes, so it says nothing against a GGA that has such a position.
        (Some(Status::VOID), Some(Mode::ESTIMATED | Mode::MANUAL | Mode::SIMULATED)) => {
            reading.fix = Some(StatedFix::new(Some(Fix::None), KINDS_OF_STATUS));
            return false;
        }
        (Some(Status::VOID), _) => reading.set_fix(Fix::None, KINDS_OF_STATUS),
        (_, Some(mode)) => reading.set_fix(fix_of_mode(mode), KINDS_OF_MODE),
        (Some(Status::DIFFERENTIAL), _) => reading.set_fix(Fix::Differential, KINDS_OF_STATUS),
        (Some(Status::VALID), _) => reading.set_fix(None, KINDS_OF_STATUS),
        _ => {}
    }
    true
}

/// Many receivers write zeros for the age and the station while they have no corrections.
fn set_corrections(reading: &mut Reading, age: Option<Decimal>, station: Option<u16>) {
    let fix = reading.fix.and_then(|stated| stated.fix);
    let is_corrected = matches!(fix, Some(Fix::Differential | Fix::RtkFloat | Fix::RtkFixed));
    if is_corrected || age.is_some_and(|age| age.mantissa() > 0) {
        reading.set(CorrectionAge, age);
        reading.set(CorrectionStation, station.map(|id| i32::from(id).into()));
    }
}

fn set_errors(reading: &mut Reading, [north, east, up]: [Option<Decimal>; 3]) {
    let horizontal = || {
        let square = |error: Decimal| error.to_units(3)?.unsigned_abs().checked_pow(2);
        let millimetres = square(north?)?.checked_add(square(east?)?)?.isqrt();
        let mut measure = Measure::of(north?);
        measure.value = Decimal::try_new(millimetres as i64, 3).ok()?;
        Some(measure)
    };
    reading.set_measure(HorizontalAccuracy, horizontal());
    reading.set(VerticalAccuracy, up);
}

impl ToReading for Gga {
    const HAS_COUNTERS: bool = false;

    #[inline]
    fn reading(&self) -> Option<Reading> {
        let mut reading = timed(self.talker, self.time);
        if let Some(quality) = self.quality {
            let fix = match quality {
                Quality::INVALID => Some(Fix::None),
                Quality::DIFFERENTIAL | SBAS_QUALITY => Some(Fix::Differential),
                Quality::RTK_FIXED => Some(Fix::RtkFixed),
                Quality::RTK_FLOAT => Some(Fix::RtkFloat),
                Quality::ESTIMATED => Some(Fix::DeadReckoning),
                Quality::MANUAL => Some(Fix::Manual),
                Quality::SIMULATED => Some(Fix::Simulated),
                _ => None,
            };
            reading.set_fix(fix, KINDS_OF_QUALITY);
        }
        reading.set_position(self.latitude, self.longitude);
        reading.satellites_used = self.satellites_used;
        reading.set(Hdop, self.hdop);
        reading.set(ReportedHeight, self.altitude);
        reading.set(GeoidSeparation, self.geoid_separation);
        set_corrections(&mut reading, self.correction_age, self.station_id);
        Some(reading)
    }
}

impl ToReading for Gns {
    const HAS_COUNTERS: bool = false;

    fn reading(&self) -> Option<Reading> {
        let mut reading = timed(self.talker, self.time);
        // Each system has a mode, and the fix is as good as the best.
        let best_first = [Mode::RTK_FIXED, Mode::RTK_FLOAT, Mode::DIFFERENTIAL, Mode::PRECISE, Mode::AUTONOMOUS];
        let is_fix = |mode: &Mode| fix_of_mode(*mode) != Some(Fix::None);
        let best = best_first.into_iter().find(|best| self.modes().any(|mode| mode == *best));
        let mode = best.or_else(|| self.modes().find(is_fix)).or_else(|| self.modes().next());
        if let Some(mode) = mode {
            reading.set_fix(fix_of_mode(mode), KINDS_OF_GNS);
        }
        reading.set_position(self.latitude, self.longitude);
        reading.satellites_used = self.satellites_used;
        reading.set(Hdop, self.hdop);
        reading.set(ReportedHeight, self.altitude);
        reading.set(GeoidSeparation, self.geoid_separation);
        set_corrections(&mut reading, self.correction_age, self.station_id);
        Some(reading)
    }
}

impl ToReading for Rmc {
    const HAS_COUNTERS: bool = false;

    #[inline]
    fn reading(&self) -> Option<Reading> {
        let mut reading = timed(self.talker, self.time);
        reading.date = self.date;
        if set_status(&mut reading, self.status, self.mode) {
            reading.set_position(self.latitude, self.longitude);
        }
        reading.set_measure(Speed, speed_per_hour(self.speed, NAUTICAL_MILE));
        reading.set(Course, self.course);
        Some(reading)
    }
}

impl ToReading for Gll {
    const HAS_COUNTERS: bool = false;

    #[inline]
    fn reading(&self) -> Option<Reading> {
        let mut reading = timed(self.talker, self.time);
        if set_status(&mut reading, self.status, self.mode) {
            reading.set_position(self.latitude, self.longitude);
        }
        Some(reading)
    }
}

impl ToReading for Vtg {
    const HAS_COUNTERS: bool = false;

    #[inline]
    fn reading(&self) -> Option<Reading> {
        let mut reading = Reading::untimed();
        reading.is_copy = is_copy(self.talker);
        reading.invalid.velocity = matches!(self.mode, Some(Mode::NO_FIX | Mode::VOID));
        let speeds = [speed_per_hour(self.speed, NAUTICAL_MILE), speed_per_hour(self.speed_kmh, KILOMETRE)];
        reading.set_measure(Speed, speeds.into_iter().flatten().min_by_key(|speed| speed.step));
        reading.set(Course, self.course);
        Some(reading)
    }
}

impl ToReading for Zda {
    const HAS_COUNTERS: bool = false;

    #[inline]
    fn reading(&self) -> Option<Reading> {
        let mut reading = timed(self.talker, self.time);
        reading.timing = Timing::OfClock;
        if let (Some(year @ 1980..), Some(month), Some(day)) = (self.year, self.month, self.day) {
            reading.date = Date::new(year, month, day).ok();
        }
        Some(reading)
    }
}

impl ToReading for Gst {
    const HAS_COUNTERS: bool = false;

    fn reading(&self) -> Option<Reading> {
        let mut reading = timed(self.talker, self.time);
        set_errors(&mut reading, [self.latitude_sigma, self.longitude_sigma, self.altitude_sigma]);
        Some(reading)
    }
}

impl ToReading for Gbs {
    const HAS_COUNTERS: bool = false;

    fn reading(&self) -> Option<Reading> {
        let mut reading = timed(self.talker, self.time);
        set_errors(&mut reading, [self.latitude_error, self.longitude_error, self.altitude_error]);
        Some(reading)
    }
}

// A heading is a compass's own measurement, and no copy, whatever its talker.
impl ToReading for Hdt {
    const HAS_COUNTERS: bool = false;

    fn reading(&self) -> Option<Reading> {
        let mut reading = Reading::untimed();
        reading.set(Heading, self.heading);
        Some(reading)
    }
}

impl ToReading for Ths {
    const HAS_COUNTERS: bool = false;

    fn reading(&self) -> Option<Reading> {
        let mut reading = Reading::untimed();
        reading.invalid.attitude = self.mode == Some(Mode::VOID);
        reading.set(Heading, self.heading);
        Some(reading)
    }
}

#[inline]
fn system_of(talker: Talker, id: Option<SystemId>) -> Option<System> {
    use System::*;
    match id.or(SystemId::of(talker)) {
        // With no system id, Quectel's talker carries BeiDou, and QZSS by its numbers.
        None => (talker == QUECTEL).then_some(Beidou),
        Some(id) => [Gps, Glonass, Galileo, Beidou, Qzss, Navic].get(usize::from(id.0).wrapping_sub(1)).copied(),
    }
}

/// The signal that an id stands for on this satellite.
#[inline]
pub(super) fn signal_of(satellite: Satellite, id: u8) -> Option<Signal> {
    // NMEA 4.10 receivers mean B2I by BeiDou's id 3, and later ones B1C. No satellite has both.
    let is_b2i = id == 3 && satellite.system() == System::Beidou && satellite.prn() <= LAST_OF_BEIDOU_2;
    if is_b2i { Signal::from_code("7I") } else { Signal::from_nmea(satellite.system(), id) }
}

/// How the numbers of one sentence name satellites.
#[derive(Clone, Copy)]
struct Numbering {
    system: Option<System>,
    /// BeiDou is numbered from 161, and not from 1 or 101.
    starts_at_161: bool,
}

impl Numbering {
    /// `is_first` says that the sentence has the lowest numbers of its list.
    #[inline]
    fn of(system: Option<System>, is_first: bool, ids: impl Iterator<Item = u16> + Clone) -> Self {
        let has_any = |range: core::ops::RangeInclusive<u16>| ids.clone().any(|id| range.contains(&id));
        let may_be_beidou = matches!(system, None | Some(System::Beidou));
        // From 161 to 163 the two numberings overlap, and the other numbers decide.
        let starts_at_161 =
            may_be_beidou && has_any(161..=192) && (has_any(164..=192) || is_first && !has_any(101..=160));
        Self { system, starts_at_161 }
    }

    #[inline]
    fn name(self, id: u16) -> SatelliteName {
        let satellite = match id {
            161..=223 if self.starts_at_161 => Satellite::new(System::Beidou, (id - 160) as u8),
            _ => Satellite::from_nmea(self.system, id),
        };
        SatelliteName::known_or(satellite, self.system.map_or(0, |system| system as u16 + 1) << 12 | id & 0xFFF)
    }
}

impl Gsv {
    /// Quectel's sentences end in a system id, as a GSA does.
    #[inline]
    fn stated_system(&self) -> Option<System> {
        let last_field = || self.spelling.extra_fields().next()?.parse().ok().map(SystemId);
        system_of(self.talker, if self.talker == QUECTEL { last_field() } else { None })
    }
}

impl ToReading for Gsv {
    const HAS_COUNTERS: bool = false;

    #[inline]
    fn reading(&self) -> Option<Reading> {
        let mut reading = Reading::untimed();
        let system = self.stated_system().map_or(0, |system| system as u16);
        reading.part =
            system << 12 | u16::from(self.signal_id.unwrap_or(0)) << 6 | u16::from(self.sentence.unwrap_or(1));
        reading.has_more = self.sentence < self.sentences;
        Some(reading)
    }

    #[inline]
    fn sightings(&self) -> impl Iterator<Item = Sighting> {
        let ids = self.satellites.iter().filter_map(|seen| seen.id);
        let numbering = Numbering::of(self.stated_system(), self.sentence <= Some(1), ids);
        self.satellites.iter().filter(|seen| seen.id != Some(0)).map(move |seen| {
            let satellite = seen.id.map_or(SatelliteName::Unknown(None), |id| numbering.name(id));
            let signal = match (self.signal_id, satellite) {
                (None, _) => SignalName::FirstBand,
                (Some(id @ 1..), SatelliteName::Known(satellite)) => SignalName::known_or(signal_of(satellite, id), id),
                _ => SignalName::Any,
            };
            Sighting::of(satellite).at(seen.elevation, seen.azimuth).heard(signal, seen.cn0)
        })
    }
}

impl ToReading for Gsa {
    const HAS_COUNTERS: bool = false;

    #[inline]
    fn reading(&self) -> Option<Reading> {
        let mut reading = Reading::untimed();
        let fix = match self.fix_type {
            Some(FixType::NONE) => Some(Fix::None),
            Some(FixType::FIX_2D) => Some(Fix::TwoD),
            Some(FixType::FIX_3D) => Some(Fix::ThreeD),
            _ => None,
        };
        // A system that is not in the fix may say that there is none, so this marks nothing invalid.
        reading.fix = fix.map(|fix| StatedFix::new(Some(fix), KINDS_OF_GSA));
        reading.lists_used = true;
        reading.part = self.system_id.map_or(0, |id| id.0.into());
        reading.set(Pdop, self.pdop);
        reading.set(Hdop, self.hdop);
        reading.set(Vdop, self.vdop);
        Some(reading)
    }

    #[inline]
    fn sightings(&self) -> impl Iterator<Item = Sighting> {
        let ids = self.satellites.iter().copied().filter(|id| *id != 0);
        let numbering = Numbering::of(system_of(self.talker, self.system_id), true, ids.clone());
        ids.map(move |id| {
            // Every system may number its satellites from 1.
            let is_ambiguous = numbering.system.is_none() && id <= 64;
            Sighting::of(if is_ambiguous { SatelliteName::Number(id as u8) } else { numbering.name(id) }).used(true)
        })
    }
}
