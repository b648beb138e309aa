//! A lost message never moves a value into another epoch.
//!
//! The input chooses a receiver: its messages, their order, its rate, and one message to lose. Every value that the
//! receiver sends is the number of its epoch.

use arbitrary::Unstructured;
use gnss_codec::epoch::{Epoch, Epochs};
use gnss_codec::{Codec, Message, Schema, casic, checksum, events, ubx};

const EPOCHS: u32 = 24;
/// The first four state a time of day.
const KINDS: [&str; 13] =
    ["GGA", "RMC", "GLL", "PVT", "VTG", "GSA", "GNGSA", "GSV", "GLGSV", "POSLLH", "CASIC", "ZDA", "LATE ZDA"];

fn sentence(body: String) -> Vec<u8> {
    let mut frame = format!("${body}*00\r\n").into_bytes();
    checksum::repair(&mut frame);
    frame
}

/// The frames of one kind, in the epoch of this number from 1, at this millisecond after 10:00 on a Sunday.
fn frames(kind: &str, number: u32, at: u32) -> Vec<Vec<u8>> {
    let (minute, second, millisecond) = ((at / 60_000) as u8, (at / 1000 % 60) as u8, at % 1000);
    let (time, place) = (format!("10{minute:02}{second:02}.{millisecond:03}"), format!("{number:02}00.0,N,01200.0,E"));
    let (in_week, degrees) = (36_018_000 + at, f64::from(number));
    let binary = |message: Message| message.to_vec().unwrap();
    match kind {
        "GGA" => vec![sentence(format!("GPGGA,{time},{place},1,10,,{number},M,,M,,"))],
        "RMC" => vec![sentence(format!("GPRMC,{time},A,{place},,,120524,,,A"))],
        "GLL" => vec![sentence(format!("GPGLL,{place},{time},A,A"))],
        "ZDA" => vec![sentence(format!("GPZDA,{time},12,05,2024,,"))],
        "LATE ZDA" => vec![sentence(format!("GNZDA,10{minute:02}{second:02}.{:03},12,05,2024,,", millisecond + 20))],
        "VTG" => vec![sentence(format!("GPVTG,{number},T,,M,,N,,K,A"))],
        "GSA" => vec![sentence(format!("GPGSA,A,3,{number:02},,,,,,,,,,,,{number}.0,,"))],
        "GNGSA" => {
            [3, 4].map(|system| sentence(format!("GNGSA,A,3,{number:02},,,,,,,,,,,,{number}.0,,,{system}"))).into()
        }
        "GSV" => [1, 8].map(|signal| sentence(format!("GPGSV,1,1,01,{number:02},{number},1,{number},{signal}"))).into(),
        "GLGSV" => [1, 2].map(|part| sentence(format!("GLGSV,2,{part},02,{},{number},1,{number}", 64 + number))).into(),
        "POSLLH" => {
            let position = ubx::NavPosLlh::new().with_time_of_week(in_week).with_latitude(degrees).unwrap();
            vec![binary(position.with_altitude(degrees).unwrap().into())]
        }
        "PVT" => {
            let mut fix = ubx::NavPvt::new().with_latitude(degrees).unwrap().with_altitude(degrees).unwrap();
            (fix.time_of_week, fix.hour, fix.minute, fix.second, fix.nanosecond) =
                (in_week, 10, minute, second, millisecond as i32 * 1_000_000);
            (fix.valid, fix.fix_type, fix.fix_ok) = (ubx::PvtValidity::TIME, ubx::FixType::FIX_3D, true);
            (fix.course, fix.pdop) = (number as i32 * 100_000, number as u16 * 100);
            vec![binary(fix.into())]
        }
        _ => {
            let (mut dop, mut clock) = (casic::NavDop::new(), casic::NavTimeUtc::new());
            (dop.run_time, dop.pdop, clock.run_time) = (at + 5000 - number % 2, number as f32, at + 5000 - number % 2);
            (clock.hour, clock.minute, clock.second, clock.millisecond) = (10, minute, second, millisecond as u16);
            vec![binary(dop.into()), binary(clock.with_validity(casic::TimeValidity::TIME_OF_WEEK).into())]
        }
    }
}

/// The number of the epoch that each value came from.
fn origins(epoch: &Epoch, interval: u32) -> Vec<f64> {
    let at = epoch.time.map(|time| {
        u32::from(time.minute()) * 60_000 + u32::from(time.second()) * 1000 + time.nanosecond() / 1_000_000
    });
    let own = [at.map(|at| f64::from(at / interval)), epoch.latitude(), epoch.altitude(), epoch.course(), epoch.pdop()];
    let sky = epoch.sky.iter().flat_map(|seen| {
        let strengths = seen.signals().iter().map(|signal| signal.cn0().to_f64());
        strengths.chain([seen.satellite().prn().into()]).chain(seen.elevation().map(f64::from))
    });
    own.into_iter().flatten().chain(sky).collect()
}

fn run(choice: &mut Unstructured<'_>) -> arbitrary::Result<()> {
    let (interval, slower) = (*choice.choose(&[1000, 100, 200, 50])?, *choice.choose(&[1, 1, 2, 5, 10])?);
    let (phase, lost_epoch, lost, is_prompt): (u32, u32, usize, bool) = (
        choice.int_in_range(0..=9)?,
        choice.int_in_range(3..=EPOCHS)?,
        choice.int_in_range(0..=15)?,
        choice.arbitrary()?,
    );
    let mut left = KINDS.to_vec();
    let mut cycle = vec![left.remove(choice.choose_index(4)?)];
    for _ in 0..choice.int_in_range(0..=left.len())? {
        cycle.push(left.remove(choice.choose_index(left.len())?));
    }
    let (mut epochs, mut found) = (Epochs::new(), Vec::new());
    for number in 1..=EPOCHS {
        let sent = cycle.iter().filter(|kind| !kind.ends_with("GSV") || (number + phase) % slower == 0);
        let mut sent: Vec<Vec<u8>> = sent.flat_map(|kind| frames(kind, number, number * interval)).collect();
        if number == lost_epoch {
            sent.remove(lost % sent.len());
        }
        for event in events(&sent.concat()) {
            let keep = |epoch: &Epoch| found.push(origins(epoch, interval));
            if is_prompt { epochs.push(&event, keep) } else { epochs.hold(&event, keep) }
        }
    }
    // The last epoch is left open, since only a later one can show that it lost its start.
    let setting =
        format!("{cycle:?}, GSV each {slower} from {phase}, {lost} of epoch {lost_epoch} lost, prompt: {is_prompt}");
    assert!(found.iter().all(|origins| origins.iter().all(|origin| *origin == origins[0])), "{setting}: {found:?}");
    let numbers: Vec<f64> = found.iter().filter_map(|origins| origins.first().copied()).collect();
    assert!(numbers.len() + 2 >= EPOCHS as usize && numbers.is_sorted_by(|a, b| a < b), "{setting}: {numbers:?}");
    Ok(())
}

/// The input is a choice of receiver. It is also a frame, for which nothing may panic.
pub fn holds(input: &[u8]) -> Option<&'static Schema> {
    let (mut epochs, frame) =
        (Epochs::<2>::with_sky().not_before("2020-01-01".parse().unwrap()), super::repaired(input));
    for event in events(&[input, &frame, &frame].concat()) {
        epochs.push(&event, |epoch| assert!(epoch.sky.len() <= 2, "{epoch}"));
    }
    match Message::decode(&frame) {
        Ok(message) => Some(message.schema()),
        Err(_) => run(&mut Unstructured::new(input)).ok().and(None),
    }
}
