//! An epoch as standard sentences.

use super::readings::signal_of;
use super::{FixType, Gga, Gsa, Gst, Gsv, Hdt, Mode, NavigationalStatus, Nmea, Quality, Rmc, SatelliteInView};
use super::{Selection, Status, SystemId, Zda};
use crate::__private::reading::Fix;
use crate::__private::round;
use crate::epoch::{self, Epoch};
use crate::quantities::{Satellite, System};
use crate::{Date, Decimal, Error, Latitude, Longitude, Talker};

/// Each system with its talker and its id. SBAS satellites go with those of GPS.
const SYSTEMS: [(System, Talker, SystemId); 6] = [
    (System::Gps, Talker::GP, SystemId::GPS),
    (System::Glonass, Talker::GL, SystemId::GLONASS),
    (System::Galileo, Talker::GA, SystemId::GALILEO),
    (System::Beidou, Talker::GB, SystemId::BEIDOU),
    (System::Qzss, Talker::GQ, SystemId::QZSS),
    (System::Navic, Talker::GI, SystemId::NAVIC),
];

/// The satellites that the standard allows in one sentence.
const IN_GSA: usize = 12;
const IN_GSV: usize = 4;

/// A value with at most these decimals, and with no zeros at its end.
fn short(value: f64, decimals: u8) -> Result<Decimal, Error> {
    let unit = 10_i64.pow(decimals.into()) as f64;
    Decimal::try_from(round(value * unit)? as f64 / unit)
}

fn shorter(value: Option<Decimal>, decimals: u8) -> Result<Option<Decimal>, Error> {
    value.map(|value| short(value.to_f64(), decimals)).transpose()
}

fn quality_and_mode(fix: Fix) -> (Quality, Mode) {
    match fix {
        Fix::None => (Quality::INVALID, Mode::NO_FIX),
        Fix::Differential => (Quality::DIFFERENTIAL, Mode::DIFFERENTIAL),
        Fix::RtkFloat => (Quality::RTK_FLOAT, Mode::RTK_FLOAT),
        Fix::RtkFixed => (Quality::RTK_FIXED, Mode::RTK_FIXED),
        Fix::DeadReckoning => (Quality::ESTIMATED, Mode::ESTIMATED),
        Fix::Manual => (Quality::MANUAL, Mode::MANUAL),
        Fix::Simulated => (Quality::SIMULATED, Mode::SIMULATED),
        _ => (Quality::AUTONOMOUS, Mode::AUTONOMOUS),
    }
}

/// Whether RMC's two digits can stand for the year.
fn fits_rmc(date: &Date) -> bool {
    (1980..2080).contains(&date.year())
}

fn write_fix<const N: usize>(epoch: &Epoch<N>, write: &mut impl FnMut(Nmea)) -> Result<(), Error> {
    let (quality, mode) = epoch.fix.map(quality_and_mode).unzip();
    let latitude = shorter(epoch.latitude.map(Latitude::minutes), 7)?.map(Latitude::from_minutes).transpose()?;
    let longitude = shorter(epoch.longitude.map(Longitude::minutes), 7)?.map(Longitude::from_minutes).transpose()?;

    let mut rmc = Rmc::new().with_talker(Talker::GN).with_time(epoch.time).with_date(epoch.date.filter(fits_rmc));
    (rmc.latitude, rmc.longitude, rmc.mode) = (latitude, longitude, mode);
    rmc.status = epoch.fix.map(|fix| if fix == Fix::None { Status::VOID } else { Status::VALID });
    rmc.speed = epoch.speed().map(|speed| short(speed * 3600.0 / 1852.0, 3)).transpose()?;
    rmc.course = shorter(epoch.course, 2)?;
    rmc.navigational_status = mode.and(Some(NavigationalStatus::NOT_GIVEN));
    write(rmc.into());

    let mut gga = Gga::new().with_talker(Talker::GN).with_time(epoch.time).with_quality(quality);
    (gga.latitude, gga.longitude, gga.satellites_used) = (latitude, longitude, epoch.satellites_used);
    gga.hdop = shorter(epoch.hdop, 2)?;
    // With no altitude, the ellipsoid stands in for sea level, which a separation of zero says.
    gga.altitude = shorter(epoch.altitude.or(epoch.height), 3)?;
    let separation =
        shorter(epoch.height, 3)?.zip(gga.altitude).map(|(height, altitude)| height.to_f64() - altitude.to_f64());
    gga.geoid_separation = separation.map(|separation| short(separation, 3)).transpose()?;
    (gga.correction_age, gga.station_id) = (shorter(epoch.correction_age, 1)?, epoch.correction_station);
    write(gga.into());

    if let Some(date) = epoch.date.filter(|date| !fits_rmc(date)) {
        let zda = Zda::new().with_talker(Talker::GN).with_time(epoch.time);
        write(zda.with_year(date.year()).with_month(date.month()).with_day(date.day()).into());
    }
    if epoch.horizontal_accuracy.is_some() || epoch.vertical_accuracy.is_some() {
        let mut gst = Gst::new().with_talker(Talker::GN).with_time(epoch.time);
        let each_axis =
            epoch.horizontal_accuracy().map(|error| short(error / core::f64::consts::SQRT_2, 3)).transpose()?;
        (gst.latitude_sigma, gst.longitude_sigma) = (each_axis, each_axis);
        gst.altitude_sigma = shorter(epoch.vertical_accuracy, 3)?;
        write(gst.into());
    }
    if epoch.heading.is_some() {
        let mut hdt = Hdt::new().with_talker(Talker::GN);
        hdt.heading = shorter(epoch.heading, 2)?;
        write(hdt.into());
    }
    Ok(())
}

/// The number of a satellite in the sentences of a system, if they can name it.
fn number_in(system: System, satellite: Satellite) -> Option<u16> {
    let prn = u16::from(satellite.prn());
    let number = match (system, satellite.system()) {
        (System::Gps, System::Sbas) if prn <= 151 => prn - 87,
        (System::Gps, System::Sbas) => prn,
        (System::Glonass, System::Glonass) => prn + 64,
        (own, other) if own == other => prn,
        _ => return None,
    };
    (Satellite::from_nmea(Some(system), number) == Some(satellite)).then_some(number)
}

fn write_used<const N: usize>(epoch: &Epoch<N>, write: &mut impl FnMut(Nmea)) -> Result<(), Error> {
    let mut blank = Gsa::new().with_talker(Talker::GN).with_selection(Selection::AUTOMATIC);
    blank.fix_type = epoch.fix.map(|fix| match fix {
        Fix::None => FixType::NONE,
        Fix::TwoD => FixType::FIX_2D,
        _ => FixType::FIX_3D,
    });
    [blank.pdop, blank.hdop, blank.vdop] = [shorter(epoch.pdop, 2)?, shorter(epoch.hdop, 2)?, shorter(epoch.vdop, 2)?];
    let mut has_written = false;
    for (system, _, id) in SYSTEMS {
        let used = epoch.sky.iter().filter(|seen| seen.is_used());
        let mut numbers = used.filter_map(|seen| number_in(system, seen.satellite())).peekable();
        while numbers.peek().is_some() {
            write(blank.clone().with_system_id(id).with_satellites(numbers.by_ref().take(IN_GSA))?.into());
            has_written = true;
        }
    }
    if !has_written {
        write(blank.with_system_id(SystemId::GPS).into());
    }
    Ok(())
}

/// A satellite's entry in the series of a signal id, if it is in that. The id 0 has the signals that cannot be named,
/// and the satellites that are not tracked.
fn entry(system: System, signal_id: u8, seen: &epoch::SatelliteInView) -> Option<SatelliteInView> {
    let satellite = seen.satellite();
    let id_of = |strength: &&epoch::Strength| strength.signal()?.id_by(|id| signal_of(satellite, id));
    let strength = seen.signals().iter().find(|strength| id_of(strength).unwrap_or(0) == signal_id);
    let is_only_placed = signal_id == 0 && seen.signals().is_empty() && (seen.is_in_view() || !seen.is_used());
    if strength.is_none() && !is_only_placed {
        return None;
    }
    let whole = |value: Option<Decimal>| shorter(value, 0).ok().flatten();
    let mut entry = SatelliteInView::new().with_id(number_in(system, satellite)?);
    entry.elevation = whole(seen.elevation());
    entry.azimuth = whole(seen.azimuth()).map(|azimuth| Decimal::new(azimuth.mantissa() % 360, 0));
    entry.cn0 = whole(strength.map(epoch::Strength::cn0));
    Some(entry)
}

fn write_in_view<const N: usize>(epoch: &Epoch<N>, write: &mut impl FnMut(Nmea)) -> Result<(), Error> {
    for (system, talker, _) in SYSTEMS {
        for signal_id in (1..=12).chain([0]) {
            let own = epoch.sky.iter().filter(|seen| number_in(system, seen.satellite()).is_some());
            let mut entries = own.filter_map(|seen| entry(system, signal_id, seen));
            let count = entries.clone().count();
            let sentences = count.div_ceil(IN_GSV) as u8;
            for sentence in 1..=sentences {
                let gsv =
                    Gsv::new().with_talker(talker).with_signal_id(signal_id).with_satellites_in_view(count as u16);
                let gsv = gsv.with_sentences(sentences).with_sentence(sentence);
                write(gsv.with_satellites(entries.by_ref().take(IN_GSV))?.into());
            }
        }
    }
    Ok(())
}

/// Writes an epoch as the sentences of NMEA 4.11: RMC, GGA, GSA and GSV, and GST and HDT where it has their values.
///
/// Sentences have no place for the climb, the speed's error, the roll and the pitch. The sky is rounded to whole degrees and
/// dB-Hz. It fails only for a value with more digits than a sentence holds.
///
/// ```
/// use gnss_codec::epoch::{Epoch, Fix};
/// use gnss_codec::{Codec, Latitude, Longitude, nmea};
///
/// let mut epoch: Epoch = Epoch::EMPTY;
/// (epoch.time, epoch.fix) = (Some("10:15:30".parse()?), Some(Fix::TwoD));
/// (epoch.latitude, epoch.longitude) = (Some(Latitude::from_degrees(48.5)?), Some(Longitude::from_degrees(-11.25)?));
///
/// let mut sentences = Vec::new();
/// nmea::write_epoch(&epoch, |sentence| sentences.push(sentence))?;
/// assert!(sentences[1].to_vec()?.starts_with(b"$GNGGA,101530.000,4830.00000,N,01115.00000,W,1,"));
/// # Ok::<(), gnss_codec::Error>(())
/// ```
pub fn write_epoch<const N: usize>(epoch: &Epoch<N>, mut write: impl FnMut(Nmea)) -> Result<(), Error> {
    write_fix(epoch, &mut write)?;
    write_used(epoch, &mut write)?;
    write_in_view(epoch, &mut write)
}
