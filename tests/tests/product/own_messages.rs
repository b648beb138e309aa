//! Declarations as a user writes them. Each also gets its derived round-trip test here.

use gnss_codec::vectors::Vectors;
use gnss_codec::{
    BinarySpelling, Codec, Content, Decimal, Decoder, Group, Integer, List, Message, Reader, Text, TextSpelling,
};

use crate::support::{hex, rtcm_frame, sentence};

#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$PGRME")]
struct GarminError {
    #[gnss(then = "M")]
    horizontal: Option<Decimal>,
    #[gnss(then = "M")]
    vertical: Option<Decimal>,
    #[gnss(trailing)]
    r#type: Option<Text<8>>,
    spelling: TextSpelling,
}

#[derive(Debug, Clone, Group)]
#[gnss(binary, size_bits = 21)]
struct Reading {
    #[gnss(bits = 5, sign_magnitude)]
    trend: i8,
    #[gnss(swap_bytes, scale = 0.5, offset = -40, invalid = 0xFFFF)]
    temperature: Option<u16>,
}

#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(4001), name = "WEATHER", size = 2)]
struct Weather {
    #[gnss(count = 4)]
    readings: List<Reading, 15>,
    spelling: BinarySpelling,
}

#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x20, 0x01), size = 12)]
struct Packed {
    #[gnss(bits = 3)]
    low: i8,
    wide: u64,
    #[gnss(bits = 29)]
    high: u32,
    spelling: BinarySpelling,
}

#[derive(Debug, Clone, Codec)]
#[allow(clippy::large_enum_variant)]
enum Mine {
    GarminError(GarminError),
    Weather(Weather),
    Packed(Packed),
    BuiltIn(Message),
}

#[test]
fn bits_lie_where_the_declaration_says() {
    // 4001, one reading, -3 as 1 0011, and 0x0123 with its bytes swapped.
    let weather = Weather::decode(&rtcm_frame(&hex("FA11991808"))).unwrap();
    assert_eq!(
        (weather.readings[0].trend, weather.readings[0].temperature()),
        (-3, Some(f64::from(0x0123) / 2.0 - 40.0))
    );
    let packed = Packed::new().with_low(-2).with_wide(0x8000_0000_0000_0001).with_high(3);
    assert_eq!(packed.to_vec().unwrap()[6..18], hex("0e000000000000001c000000"));
}

#[test]
fn own_messages_join_the_built_in_ones_in_a_stream() {
    let stream = [sentence("$PGRME,4.1,M,6.3,M"), sentence("$OK"), sentence("$PXYZ")].concat();
    let found: Vec<_> =
        Reader::with_decoder(&stream[..], Decoder::<Mine>::for_set()).map(|record| record.unwrap().content).collect();
    assert!(
        matches!(&found[..], [Content::Message(Mine::GarminError(own)), Content::Message(Mine::BuiltIn(_)), Content::Unknown] if own.vertical() == Some(6.3))
    );
}

#[test]
fn own_messages_get_json_vectors_and_arbitrary() {
    let json = serde_json::to_string(&GarminError::new().with_type("a\"\\").unwrap()).unwrap();
    assert_eq!(
        json,
        r#"{"protocol":"nmea","type":"PGRME","fields":{"horizontal":null,"vertical":null,"type":"a\"\\"}}"#
    );
    assert_eq!(
        Vectors::new().files::<Mine>(|schema| schema.name() == "WEATHER").next().unwrap().path,
        "rtcm/WEATHER.json"
    );
    let weather: Weather = arbitrary::Unstructured::new(&[0x5A; 64]).arbitrary().unwrap();
    assert_eq!(Weather::decode(&weather.to_vec().unwrap()), Ok(weather));
}

/// Loses the lowest bit on its way out.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Lossy(u8);

impl Integer for Lossy {
    type Raw = u8;
    const ZERO: Self = Self(0);

    fn from_raw(raw: u8) -> Self {
        Self(raw)
    }

    fn to_raw(self) -> u8 {
        self.0 & !1
    }
}

#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(4002), no_test)]
struct Asymmetric {
    value: Lossy,
    spelling: BinarySpelling,
}

#[test]
fn an_asymmetric_field_type_fails_the_derived_check() {
    let error = gnss_codec::check_round_trip::<Asymmetric>().unwrap_err().to_string();
    assert!(
        error.starts_with("4002, case ") && error.contains("another value") | error.contains("other bytes"),
        "{error}"
    );
}
