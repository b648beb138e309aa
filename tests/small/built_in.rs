//! The built-in messages with the feature `small`.

use gnss_codec::{Codec, Content, Message, events, fuzzing};

fn capture(path: &str) -> Vec<u8> {
    std::fs::read(format!("{}/../../../shared/captures/{path}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

#[test]
fn every_sample_comes_back() {
    let check = |sample: &Message| assert_eq!(Message::decode(&sample.to_vec().unwrap()).as_ref(), Ok(sample));
    assert!(Message::samples(5, 4).inspect(check).count() > 5000);
}

#[test]
#[ignore = "needs ../shared"]
fn real_logs_come_back_however_they_are_cut() {
    for path in ["casic/quectel-l76k-dual.log", "nmea/ublox-zed-f9p-nmea.log", "rtcm/rtcm3.2.log"] {
        assert!(fuzzing::check_stream::<Message>(&capture(path)).is_some(), "{path}");
    }
    let log = capture("casic/quectel-l76k-dual.log");
    assert_eq!(events(&log).filter(|event| matches!(event.decode::<Message>(), Content::Message(_))).count(), 2990);
}
