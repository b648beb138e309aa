//! A receiver that is made from known epochs gives those epochs back. If it loses a message, no time, position or kind of
//! fix moves to another epoch.

use arbitrary::{Result, Unstructured};
use gnss_codec::epoch::{Epoch, Epochs, Fix, Sighting, SignalName};
use gnss_codec::quantities::{Satellite, System};
use gnss_codec::{Date, Decimal, Decoder, Latitude, Longitude, Time, checksum};

use super::written::{PROTOCOLS, Protocol};

const EPOCHS: u32 = 24;
const DAY: u32 = 86_400_000;
/// The sentences that have no time. NAV2-DOP has none either.
const UNTIMED: [&[u8]; 2] = [b"GSA", b"GSV"];
const NAV2_DOP: [u8; 2] = [0x11, 0x01];

/// A receiver's habits.
#[derive(Debug)]
struct Receiver {
    protocols: Vec<Protocol>,
    /// The milliseconds from the start of a Saturday to its first epoch, and between its epochs.
    start: u32,
    interval: u32,
    /// Sorts the messages of an epoch. The order shifts from the epoch `shifts_at` on.
    order: [[u8; 32]; 2],
    shifts_at: u32,
    has_whole_second_rmc: bool,
    /// The place of a message that comes twice, and how many places later it comes again.
    repeated: Option<(usize, usize)>,
    /// By how many epochs an instrument's copy lags, and its place.
    copy: Option<(u32, usize)>,
    /// The epoch and the place of a message that is lost.
    lost: Option<(u32, usize)>,
    chunk: usize,
}

fn sentence(body: &str) -> Vec<u8> {
    let mut frame = format!("{body}*00\r\n").into_bytes();
    checksum::repair(&mut frame);
    frame
}

fn has_time(frame: &[u8]) -> bool {
    if frame[0] == b'$' { !UNTIMED.contains(&&frame[3..6]) } else { frame[4..6] != NAV2_DOP }
}

/// The RMC without the fraction of its second.
fn in_whole_seconds(rmc: &[u8]) -> Vec<u8> {
    let body = str::from_utf8(rmc).unwrap().split('*').next().unwrap();
    let (start, rest) = body.split_at("$GNRMC,101530".len());
    sentence(&format!("{start}{}", &rest[rest.find(',').unwrap()..]))
}

impl Receiver {
    fn choose(choice: &mut Unstructured<'_>) -> Result<Self> {
        let mut protocols = vec![*choice.choose(&PROTOCOLS)?];
        for _ in 0..choice.int_in_range(0..=2)? {
            let other = *choice.choose(&PROTOCOLS)?;
            if protocols.iter().all(|protocol| protocol.name != other.name) {
                protocols.push(other);
            }
        }
        let interval = *choice.choose(&[1000, 500, 200, 100, 50, 5000])?;
        // The second start crosses midnight, and the third the end of a GPS week, which is 18 s before it.
        let start = *choice.choose(&[36_000_000, DAY - 1000, DAY - 19_000])?;
        let mut maybe = |to: u32| {
            let value = (choice.int_in_range(1..=to)?, choice.int_in_range(0..=31)?);
            Ok(choice.ratio(1, 3)?.then_some(value))
        };
        Ok(Self {
            protocols,
            start,
            interval,
            repeated: maybe(31)?.map(|(place, later)| (place as usize, later)),
            copy: maybe(4)?,
            lost: maybe(EPOCHS - 3)?.map(|(epoch, place)| (epoch + 2, place)),
            has_whole_second_rmc: choice.arbitrary()?,
            shifts_at: choice.int_in_range(2..=2 * EPOCHS)?,
            chunk: choice.int_in_range(1..=600)?,
            order: choice.arbitrary()?,
        })
    }

    /// Every value tells the epoch of this number from its neighbours.
    fn epoch(&self, number: u32) -> Epoch {
        let at = self.start + number * self.interval;
        let (second, own) = (at % DAY / 1000, |base: u32| Some(Decimal::from((base + number) as i32)));
        let mut epoch: Epoch = Epoch::EMPTY;
        epoch.date = Date::new(2024, 5, 11 + (at / DAY) as u8).ok();
        epoch.time =
            Time::new((second / 3600) as u8, (second / 60 % 60) as u8, (second % 60) as u8, at % 1000 * 1_000_000).ok();
        epoch.fix = Some(if number.is_multiple_of(2) { Fix::ThreeD } else { Fix::DeadReckoning });
        epoch.latitude = Latitude::from_degrees(40.0 + f64::from(number) / 8.0).ok();
        epoch.longitude = Longitude::from_degrees(12.5).ok();
        [epoch.altitude, epoch.height, epoch.speed, epoch.course] = [own(100), own(150), own(1), own(90)];
        [epoch.hdop, epoch.vdop, epoch.pdop] = [own(1), own(2), own(3)];
        for (system, prn) in
            [(System::Gps, 5), (System::Gps, 6), (System::Beidou, 5), (System::Beidou, 7 + number as u8)]
        {
            let seen = Sighting::of(Satellite::new(system, prn).unwrap()).used(true);
            epoch.sky.add(&seen.at(own(10), own(200)).heard(SignalName::Any, own(20)));
        }
        epoch.satellites_used = Some(4);
        epoch
    }

    fn cycle(&self, number: u32) -> Vec<Vec<u8>> {
        let frames = self.protocols.iter().flat_map(|protocol| protocol.frames(&self.epoch(number)));
        let mut frames = Vec::from_iter(self.order[usize::from(number >= self.shifts_at)].into_iter().zip(frames));
        frames.sort_by_key(|(place, _)| *place);
        let mut frames = Vec::from_iter(frames.into_iter().map(|(_, frame)| frame));
        // A message with no time goes to the open epoch, so a cycle starts with a time.
        let first = frames.iter().position(|frame| has_time(frame)).unwrap();
        frames.swap(0, first);

        if let Some(rmc) = frames.iter_mut().find(|frame| self.has_whole_second_rmc && frame.starts_with(b"$GNRMC")) {
            *rmc = in_whole_seconds(rmc);
        }
        if let Some((place, later)) = self.repeated {
            let place = place % frames.len();
            frames.insert((place + 1 + later).min(frames.len()), frames[place].clone());
        }
        if let Some((earlier, place)) =
            self.copy.and_then(|(lag, place)| Some((self.epoch(number.checked_sub(lag)?), place)))
        {
            let time = format!("{:.2}", earlier.time.unwrap()).replace(':', "");
            frames.insert(1 + place % frames.len(), sentence(&format!("$IIGLL,1000.00,N,01000.00,E,{time},A,D")));
        }
        if let Some((_, place)) = self.lost.filter(|(epoch, _)| *epoch == number) {
            frames.remove(place % frames.len());
        }
        frames
    }

    fn read(&self) -> Vec<Epoch> {
        let stream = Vec::from_iter((0..EPOCHS).flat_map(|number| self.cycle(number))).concat();
        let (mut decoder, mut epochs, mut found) = (Decoder::new(), Epochs::new(), Vec::new());
        for chunk in stream.chunks(self.chunk) {
            decoder.feed(chunk, |event| epochs.hold(&event, |epoch| found.push(epoch.clone())));
        }
        epochs.finish(|epoch| found.push(epoch.clone()));
        found
    }
}

/// The time, the position and the kind of fix.
fn outline(epoch: &Epoch) -> [Option<String>; 3] {
    [
        epoch.time.map(|time| format!("{time:.3}")),
        epoch.latitude().map(|latitude| format!("{latitude:.6}")),
        epoch.fix.map(|fix| fix.to_string()),
    ]
}

/// All that every protocol can hold, with digits that every protocol keeps.
fn summary(epoch: &Epoch) -> String {
    let numbers =
        [epoch.altitude(), epoch.height(), epoch.speed(), epoch.course(), epoch.hdop(), epoch.vdop(), epoch.pdop()];
    let mut sky = Vec::from_iter(epoch.sky.iter().map(|seen| {
        let strength = seen.signals().first().map(|heard| heard.cn0().to_f64());
        format!("{} {} {:?} {strength:?}", seen.satellite(), seen.is_used(), seen.elevation().map(f64::from))
    }));
    sky.sort();
    format!("{:?} {:?} {numbers:.2?} {:?} {sky:?}", epoch.date, outline(epoch), epoch.satellites_used)
}

pub fn gives_its_epochs(choice: &mut Unstructured<'_>) -> Result<()> {
    let receiver = Receiver::choose(choice)?;
    let (mut found, known) = (receiver.read(), Vec::from_iter((0..EPOCHS).map(|number| receiver.epoch(number))));
    let names = Vec::from_iter(receiver.protocols.iter().map(|protocol| protocol.name));
    if receiver.lost.is_none() {
        for (found, known) in found.iter().zip(&known) {
            assert_eq!(summary(found), summary(known), "{names:?} {receiver:?}");
        }
        assert_eq!(found.len(), known.len(), "{names:?} {receiver:?}");
        return Ok(());
    }
    // Each is of a later known epoch than the one before, and may lack some of its values.
    let mut left = known.iter();
    for epoch in &mut found {
        // A fix that has lost the message with its height counts as 2D.
        if epoch.fix == Some(Fix::TwoD) && epoch.altitude.is_none() {
            epoch.fix = Some(Fix::ThreeD);
        }
        let is_part_of = |known: &Epoch| {
            outline(epoch).into_iter().zip(outline(known)).all(|(own, known)| own.is_none() || own == known)
        };
        assert!(left.any(is_part_of), "{epoch} of {names:?} {receiver:?}");
    }
    assert!(found.len() + 1 >= known.len(), "{names:?} {receiver:?}");
    Ok(())
}
