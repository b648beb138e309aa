//! Values, and messages as frames, come back through a binary format of serde and through JSON. Any bytes can be read safely.
#![no_main]

use arbitrary::Unstructured;
use gnss_codec::epoch::Epoch;
use gnss_codec::nmea::{Quality, SatelliteInView};
use gnss_codec::{Codec, Date, Decimal, Latitude, List, MAX_FRAME_LEN, Message, Text, Time, as_frame};
use postcard::ser_flavors::Slice;

/// Some of the types that a user's own struct may hold.
type Values = (Option<Decimal>, List<Time, 3>, Date, Text<8>, Latitude, Quality, SatelliteInView);

fn values_come_back(values: &Values) {
    let mut room = [0; 256];
    let packed = postcard::to_slice(values, &mut room).unwrap();
    assert_eq!(&postcard::from_bytes::<Values>(packed).unwrap(), values);
    let text = serde_json::to_string(values).unwrap();
    assert_eq!(&serde_json::from_str::<Values>(&text).unwrap(), values, "{text}");
}

fn frame_comes_back(message: &Message) {
    let mut room = vec![0; 2 * MAX_FRAME_LEN];
    let mut serializer = postcard::Serializer { output: Slice::new(&mut room) };
    as_frame::serialize(message, &mut serializer).unwrap();
    let mut deserializer = postcard::Deserializer::from_bytes(&room);
    assert_eq!(&as_frame::deserialize::<Message, _>(&mut deserializer).unwrap(), message);

    let hex = as_frame::serialize(message, serde_json::value::Serializer).unwrap();
    assert_eq!(&as_frame::deserialize::<Message, _>(hex).unwrap(), message);
}

fn check(input: &[u8]) {
    let _ = as_frame::deserialize::<Message, _>(&mut postcard::Deserializer::from_bytes(input));
    let _ = serde_json::from_slice::<Epoch>(input);
    if let Ok(values) = postcard::from_bytes::<Values>(input) {
        values_come_back(&values);
    }
    let message: Option<Message> = Unstructured::new(input).arbitrary().ok();
    if let Some(message) = message.filter(|message| message.to_vec().is_ok()) {
        frame_comes_back(&message);
    }
}

libfuzzer_sys::fuzz_target!(|input: &[u8]| check(input));
