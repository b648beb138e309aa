use gnss_codec::{Codec, ErrorCode, Events, Frame, Message, Protocol, checksum, export, json};

use super::{NavState, Receiver, VersionQuery};
use crate::support::{records, vectors};

include!("positions.rs");

/// WGS 84.
fn to_ecef([latitude, longitude, height]: [f64; 3]) -> [f64; 3] {
    let ((sin, cos), longitude, squared) =
        (latitude.to_radians().sin_cos(), longitude.to_radians(), 6.694_379_990_14e-3);
    let radius = 6_378_137.0 / (1.0 - squared * sin * sin).sqrt();
    let level = (radius + height) * cos;
    [level * longitude.cos(), level * longitude.sin(), (radius * (1.0 - squared) + height) * sin]
}

#[test]
#[ignore = "needs ../shared"]
fn a_capture_gives_gpsdecodes_positions_and_its_own_bytes() {
    let log =
        std::fs::read(concat!(env!("CARGO_MANIFEST_DIR"), "/../../../shared/captures/other/skytraq-bin.log")).unwrap();
    let frames: Vec<Frame> = Events::<NavState>::for_set(&log).filter_map(|event| event.frame()).collect();
    // All but the 299 bytes of comments at its start.
    assert_eq!((frames.len(), frames.iter().map(|frame| frame.bytes().len()).sum()), (24, log.len() - 299));
    let states: Vec<_> = frames.iter().filter(|frame| frame.id() == Some(0xDF)).collect();
    assert_eq!(states.len(), POSITIONS.len());
    for (frame, position) in states.into_iter().zip(POSITIONS) {
        let state = frame.decode::<NavState>().unwrap();
        assert!(state.position.iter().zip(to_ecef(position)).all(|(ours, theirs)| (ours - theirs).abs() < 0.001));
        assert_eq!(state.to_vec().unwrap(), frame.bytes());
    }

    let lines = records::<Receiver>(&log, 4096);
    assert!([1, 2, 7, 88].iter().all(|chunk| records::<Receiver>(&log, *chunk) == lines));
    assert_eq!(lines.matches(r#""kind":"message","protocol":"skytraq","type":"NAV-STATE""#).count(), 9);
    assert_eq!(lines.matches(r#""kind":"unknown","protocol":"skytraq","type":"222""#).count(), 9);
    assert!(json::Frames::<_, Receiver>::new(lines.as_bytes()).flat_map(Result::unwrap).eq(log));
}

#[test]
fn the_framing_is_checked_repaired_and_described() {
    let sound = *b"\xA0\xA1\x00\x02\x02\x01\x03\r\n";
    assert_eq!(VersionQuery::new().with_software(1).to_vec().unwrap(), sound);
    for at in [6, 7, 8] {
        let mut frame = sound;
        frame[at] ^= 4;
        assert_eq!(Receiver::decode(&frame).unwrap_err().code(), ErrorCode::Checksum);
        checksum::repair_for::<Receiver>(&mut frame);
        assert_eq!(frame, sound);
    }
    assert_eq!(Receiver::decode(b"\xA0\xA1\x04\x01").unwrap_err().code(), ErrorCode::TooLong);
    assert_eq!(Message::decode(&sound).unwrap_err().code(), ErrorCode::Noise);

    let schema = NavState::new().schema();
    assert_eq!((schema.protocol(), schema.protocol_name()), (Protocol::Other, "skytraq"));
    let described: String = export::schema([schema]).split_whitespace().collect();
    for part in
        [r#""sync":[160,161]"#, r#""checksum":"xor""#, r#""covers_from":4"#, r#""end":[13,10]"#, r#""ids":[223]"#]
    {
        assert!(described.contains(part), "{part} in {described}");
    }
    let cases = vectors::<NavState>("skytraq/NAV-STATE.json");
    assert!(
        ["typical", "bad-checksum", "truncated", "short-payload"]
            .iter()
            .all(|id| cases.contains(&format!(r#""id":"{id}""#)))
    );
    assert!(vectors::<NavState>("streams.json").contains("false-start:skytraq"));
}

#[test]
fn a_decoder_finds_a_users_framing_only_if_its_set_has_it() {
    let bytes = b"$HEHDT,4.0,T*2B\r\n\xA0\xA1\x00\x02\x02\x01\x03\r\n";
    fn frames<M: Codec>(bytes: &[u8]) -> Vec<bool> {
        Events::<M>::for_set(bytes).map(|event| event.frame().is_some()).collect()
    }
    assert_eq!(frames::<NavState>(bytes), [true, true]);
    assert_eq!(frames::<Message>(bytes), [true, false]);
    assert_eq!(frames::<Receiver>(bytes), [true, true]);
}

#[test]
fn each_message_gets_a_file_of_vectors() {
    assert_eq!(crate::support::leave_vectors::<Receiver>("skytraq"), 3 + 4);
}
