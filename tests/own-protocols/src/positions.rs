//! A user's own position message gives epochs, alone and beside the standard sentences.

use gnss_codec::epoch::{Epochs, Fix, Quantity, Reading, ToReading};
use gnss_codec::{Codec, Decimal, Decoder, Events, Latitude, Longitude, Reader, TextSpelling, Time, nmea::Nmea};

#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$PBUOY")]
struct Buoy {
    time: Option<Time>,
    latitude: Option<Latitude>,
    longitude: Option<Longitude>,
    height: Option<Decimal>,
    spelling: TextSpelling,
}

impl ToReading for Buoy {
    fn reading(&self) -> Option<Reading> {
        let mut reading = Reading::at(self.time);
        reading.set_fix(if self.latitude.is_some() { Fix::RtkFixed } else { Fix::None }, 2);
        reading.set_position(self.latitude, self.longitude);
        reading.set(Quantity::Height, self.height);
        Some(reading)
    }
}

#[derive(Debug, Clone, Codec)]
#[allow(clippy::large_enum_variant)]
enum Mooring {
    Buoy(Buoy),
    Standard(Nmea),
}

fn log() -> Vec<u8> {
    let bodies = ["$PBUOY,101530.0,4330.0,N,01215.0,E,45.25", "$GPGSV,1,1,01,05,40,100,42", "$PBUOY,101531.0,,,,,"];
    let sentence = |body: &str| format!("{body}*{:02X}\r\n", body.bytes().skip(1).fold(0, |sum, byte| sum ^ byte));
    bodies.map(sentence).concat().into_bytes()
}

#[test]
fn a_reader_of_the_set_gives_its_epochs() {
    let bytes = log();
    let found = Reader::with_decoder(&bytes[..], Decoder::<Mooring>::for_set()).epochs().map(Result::unwrap);
    assert_eq!(
        Vec::from_iter(found.map(|epoch| (epoch.fix, epoch.latitude(), epoch.height(), epoch.sky.len()))),
        [(Some(Fix::RtkFixed), Some(43.5), Some(45.25), 1), (Some(Fix::None), None, None, 0)]
    );
}

#[test]
fn the_message_and_its_event_can_be_pushed() {
    let (bytes, mut from_events, mut from_messages) = (log(), Vec::new(), Vec::new());
    let (mut of_events, mut of_messages) = (Epochs::new(), Epochs::new());
    for event in Events::<Mooring>::for_set(&bytes) {
        of_events.push(&event.of::<Mooring>(), |epoch| from_events.push(epoch.height()));
        if let Ok(buoy) = Buoy::decode(event.bytes()) {
            of_messages.push(&buoy, |epoch| from_messages.push(epoch.height()));
        }
    }
    of_events.finish(|epoch| from_events.push(epoch.height()));
    of_messages.finish(|epoch| from_messages.push(epoch.height()));
    assert_eq!([from_events, from_messages], [[Some(45.25), None]; 2]);
}
