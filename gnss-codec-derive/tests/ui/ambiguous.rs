use gnss_codec::{Codec, Latitude, List, Text, TextSpelling};

#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$PXYZ")]
struct TrailingAfterList {
    ids: List<u8, 4>,
    #[gnss(trailing)]
    last: Option<u8>,
    spelling: TextSpelling,
}

#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$PXYZ")]
struct TwoAfterRest {
    #[gnss(rest)]
    text: Option<Text<8>>,
    latitude: Option<Latitude>,
    spelling: TextSpelling,
}

#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$PXYZ,ON|OFF")]
struct ChoiceInList {
    ids: List<u8, 4>,
    spelling: TextSpelling,
}

fn main() {}
