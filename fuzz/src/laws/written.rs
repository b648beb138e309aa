//! An epoch that is written in any protocol and read back is the same, to that protocol's precision.

use arbitrary::{Result, Unstructured};
use gnss_codec::epoch::{Epoch, Epochs, Fix, Sighting, SignalName};
use gnss_codec::quantities::{Satellite, Signal, System};
use gnss_codec::{Codec, Date, Decimal, Latitude, Longitude, Message, Time, casic, events, nmea, rtcm, ubx};

/// A protocol's writer, and what its messages have no place for.
#[derive(Clone, Copy, Debug)]
pub struct Protocol {
    pub name: &'static str,
    write: fn(&Epoch, &mut Vec<Message>) -> std::result::Result<(), gnss_codec::Error>,
    lacks_values: &'static [&'static str],
    lacks_fixes: &'static [Fix],
    lacks_systems: &'static [System],
    names_signals: bool,
}

const UNUSUAL: &[Fix] = &[Fix::Manual, Fix::Simulated];

pub const PROTOCOLS: [Protocol; 5] = [
    Protocol {
        name: "NMEA",
        write: |epoch, out| nmea::write_epoch(epoch, |message| out.push(message.into())),
        lacks_values: &["climb", "speed_accuracy", "roll", "pitch"],
        lacks_fixes: &[],
        lacks_systems: &[],
        names_signals: true,
    },
    Protocol {
        name: "UBX",
        write: |epoch, out| ubx::write_epoch(epoch, |message| out.push(message.into())),
        lacks_values: &["correction_age", "correction_station"],
        lacks_fixes: UNUSUAL,
        lacks_systems: &[],
        names_signals: true,
    },
    Protocol {
        name: "4074",
        write: |epoch, out| rtcm::unicore::write_epoch(epoch, |message| out.push(message.into())),
        lacks_values: &[],
        lacks_fixes: &[Fix::TwoD, Fix::Manual, Fix::Simulated],
        lacks_systems: &[System::Navic],
        names_signals: true,
    },
    Protocol {
        name: "CASIC",
        write: |epoch, out| casic::write_epoch(epoch, |message| out.push(message.into())),
        lacks_values: &["heading", "roll", "pitch", "correction_age", "correction_station"],
        lacks_fixes: &[Fix::Differential, Fix::RtkFloat, Fix::RtkFixed, Fix::Manual, Fix::Simulated],
        lacks_systems: &[System::Galileo, System::Navic],
        names_signals: false,
    },
    Protocol {
        name: "CASIC 6",
        write: |epoch, out| casic::write_epoch_v6(epoch, |message| out.push(message.into())),
        lacks_values: &["heading", "roll", "pitch", "correction_age", "correction_station"],
        lacks_fixes: UNUSUAL,
        lacks_systems: &[],
        names_signals: true,
    },
];

impl Protocol {
    pub fn frames(&self, epoch: &Epoch) -> Vec<Vec<u8>> {
        let mut messages = Vec::new();
        (self.write)(epoch, &mut messages).unwrap_or_else(|error| panic!("{}: {error}: {epoch:?}", self.name));
        messages.iter().map(|message| message.to_vec().unwrap()).collect()
    }
}

/// Each system with some of its numbers, and a signal that every protocol which names signals can name.
const SYSTEMS: [(System, std::ops::RangeInclusive<u8>, &str); 7] = [
    (System::Gps, 1..=32, "1C"),
    (System::Glonass, 1..=24, "1C"),
    (System::Galileo, 1..=36, "5Q"),
    (System::Beidou, 1..=63, "2I"),
    (System::Qzss, 1..=5, "1C"),
    (System::Sbas, 120..=138, "1C"),
    (System::Navic, 1..=14, "5A"),
];

/// An epoch that has every value, each with more digits than the coarsest protocol keeps.
fn full_epoch(choice: &mut Unstructured<'_>, protocol: &Protocol) -> Result<Epoch> {
    let mut epoch: Epoch = Epoch::EMPTY;
    let fixes = Vec::from_iter(Fix::ALL[1..].iter().filter(|fix| !protocol.lacks_fixes.contains(fix)));
    epoch.fix = Some(**choice.choose(&fixes)?);
    epoch.date =
        Date::new(choice.int_in_range(1999..=2090)?, choice.int_in_range(1..=12)?, choice.int_in_range(1..=28)?).ok();
    let (hour, minute, second) =
        (choice.int_in_range(0..=23)?, choice.int_in_range(0..=59)?, choice.int_in_range(0..=59)?);
    epoch.time = Time::new(hour, minute, second, choice.int_in_range(0..=99)? * 10_000_000).ok();

    let mut number = |from: i64, to: i64| Ok(Decimal::new(choice.int_in_range(from * 10_000..=to * 10_000 - 1)?, 4));
    // The tenth of a degree keeps it from 0°, 0°.
    epoch.latitude = Latitude::from_degrees(number(-89, 89)?.to_f64() + 0.123_456_78).ok();
    epoch.longitude = Longitude::from_degrees(number(-179, 179)?.to_f64()).ok();
    let (altitude, separation) = (number(-400, 9000)?, number(-100, 100)?);
    (epoch.altitude, epoch.height) =
        (Some(altitude), Some(Decimal::new(altitude.mantissa() + separation.mantissa(), 4)));
    [epoch.speed, epoch.course, epoch.climb] = [number(1, 300)?, number(0, 359)?, number(-50, 50)?].map(Some);
    [epoch.heading, epoch.roll, epoch.pitch] = [number(0, 359)?, number(-179, 179)?, number(-89, 89)?].map(Some);
    for spread in [&mut epoch.horizontal_accuracy, &mut epoch.vertical_accuracy, &mut epoch.speed_accuracy] {
        *spread = Some(number(1, 50)?);
    }
    [epoch.hdop, epoch.vdop, epoch.pdop] = [number(1, 50)?, number(1, 50)?, number(1, 50)?].map(Some);
    if matches!(epoch.fix, Some(Fix::Differential | Fix::RtkFloat | Fix::RtkFixed)) {
        epoch.correction_age = Some(choice.int_in_range(1..=99_i32)?.into());
        epoch.correction_station = Some(choice.int_in_range(0..=1023)?);
    }

    for _ in 0..choice.int_in_range(1..=30)? {
        let (system, numbers, code) = choice.choose(&SYSTEMS)?.clone();
        let satellite = Satellite::new(system, choice.int_in_range(numbers)?).unwrap();
        let is_new = epoch.sky.iter().all(|seen| seen.satellite() != satellite);
        let mut whole = |to: i32| Ok(Some(choice.int_in_range(1..=to)?.into()));
        let seen = Sighting::of(satellite)
            .at(whole(90)?, whole(359)?)
            .heard(SignalName::Known(Signal::from_code(code).unwrap()), whole(55)?);
        if is_new && !protocol.lacks_systems.contains(&system) {
            epoch.sky.add(&seen.used(choice.arbitrary()?));
        }
    }
    // Fewer would make a 2D fix of it.
    epoch.satellites_used = Some(epoch.sky.used().max(4) as u16);
    Ok(epoch)
}

/// Each number with its name, and the coarsest step that any protocol has for it.
fn numbers(epoch: &Epoch) -> [(&'static str, Option<f64>, f64); 19] {
    [
        ("latitude", epoch.latitude(), 1e-7),
        ("longitude", epoch.longitude(), 1e-7),
        ("altitude", epoch.altitude(), 0.002),
        ("height", epoch.height(), 0.002),
        ("speed", epoch.speed(), 0.001),
        ("course", epoch.course(), 0.01),
        ("climb", epoch.climb(), 0.001),
        ("horizontal_accuracy", epoch.horizontal_accuracy(), 0.002),
        ("vertical_accuracy", epoch.vertical_accuracy(), 0.001),
        ("speed_accuracy", epoch.speed_accuracy(), 0.002),
        ("hdop", epoch.hdop(), 0.01),
        ("vdop", epoch.vdop(), 0.01),
        ("pdop", epoch.pdop(), 0.01),
        ("heading", epoch.heading(), 0.01),
        ("roll", epoch.roll(), 0.01),
        ("pitch", epoch.pitch(), 0.01),
        ("correction_age", epoch.correction_age(), 0.0),
        ("correction_station", epoch.correction_station.map(f64::from), 0.0),
        ("satellites_used", epoch.satellites_used.map(f64::from), 0.0),
    ]
}

/// A line for each satellite, in no protocol's order. Sentences name a band, and not one signal of it.
fn sky(epoch: &Epoch, with_bands: bool) -> Vec<String> {
    let mut lines = Vec::from_iter(epoch.sky.iter().map(|seen| {
        let signals =
            seen.signals().iter().map(|heard| (heard.signal().filter(|_| with_bands).map(Signal::band), heard.cn0()));
        let place = (seen.elevation(), seen.azimuth());
        format!("{} {} {place:?} {:?}", seen.satellite(), seen.is_used(), Vec::from_iter(signals))
    }));
    lines.sort();
    lines
}

pub fn comes_back(choice: &mut Unstructured<'_>) -> Result<()> {
    let protocol = choice.choose(&PROTOCOLS)?;
    let written = full_epoch(choice, protocol)?;
    let (mut epochs, mut found) = (Epochs::new(), Vec::new());
    for event in events(&protocol.frames(&written).concat()) {
        epochs.hold(&event, |epoch| found.push(epoch.clone()));
    }
    epochs.finish(|epoch| found.push(epoch.clone()));

    let setting = format!("{}: {written:?} came back as {found:?}", protocol.name);
    let [read] = &found[..] else { panic!("{setting}") };
    let outline = |epoch: &Epoch| (epoch.date, epoch.time.map(|time| format!("{time:.3}")), epoch.fix);
    assert_eq!(outline(read), outline(&written), "{setting}");
    assert_eq!(sky(read, protocol.names_signals), sky(&written, protocol.names_signals), "{}", protocol.name);
    for ((name, before, step), (_, after, _)) in numbers(&written).into_iter().zip(numbers(read)) {
        let is_same = match before.filter(|_| !protocol.lacks_values.contains(&name)) {
            Some(before) => after.is_some_and(|after| (after - before).abs() <= step),
            None => after.is_none(),
        };
        assert!(is_same, "{name} was {before:?} and is {after:?} in {setting}");
    }
    Ok(())
}
