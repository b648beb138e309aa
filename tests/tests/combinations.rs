//! Every kind of address with every shape of sentence that the attributes allow. The built-in messages combine few.

use arbitrary::{Arbitrary, Unstructured};
use gnss_codec::__private::sample::{Entropy, Rng};
use gnss_codec::{Codec, Decimal, ErrorCode, Group, Latitude, List, Talker, Text, TextSpelling, checksum};
use serde::Serialize;
use serde::de::DeserializeOwned;

gnss_codec::words! {
    struct Switch(u32) {
        ON = "ON",
        OFF = "OFF",
    }
}

#[derive(Debug, Clone, Group)]
#[gnss(text)]
struct Pair {
    id: Option<u8>,
    #[gnss(form = "0.0")]
    value: Option<Decimal>,
}

/// Both round trips, and that of JSON: on the samples, on seeded values in any spelling, and on frames with seeded
/// changes.
fn check<M: Codec + for<'a> Arbitrary<'a> + Serialize + DeserializeOwned>() {
    gnss_codec::check_round_trip::<M>().unwrap();
    let (mut rng, mut encoded) = (Rng::new(3), 0);
    for _ in 0..300 {
        let entropy: Vec<u8> = (0..200).map(|_| rng.up_to(255) as u8).collect();
        let message = M::arbitrary(&mut Unstructured::new(&entropy)).unwrap();
        let Ok(mut frame) = message.to_vec() else { continue };
        assert_eq!(M::decode(&frame).as_ref(), Ok(&message), "{}", frame.escape_ascii());
        encoded += 1;
        for _ in 0..4 {
            if let Ok(decoded) = M::decode(&frame) {
                let stored: M = serde_json::from_str(&serde_json::to_string(&decoded).unwrap()).unwrap();
                for again in [decoded, stored] {
                    assert_eq!(again.to_vec().as_ref(), Ok(&frame), "{}", frame.escape_ascii());
                }
            }
            let at = rng.up_to(frame.len() as u64 - 1) as usize;
            match b",,, .1-".get(rng.up_to(9) as usize) {
                Some(byte) => frame.insert(at, *byte),
                None => drop(frame.remove(at)),
            }
            checksum::repair(&mut frame);
        }
    }
    assert!(encoded > 100, "{encoded}");
}

macro_rules! shapes {
    ($head:tt $first:tt) => {
        shapes! { $head $first
            one { a: Option<u8>, }
            letters {
                #[gnss(then = "M")] a: Option<Decimal>,
                #[gnss(sign = "EW")] b: Option<Decimal>,
                #[gnss(suffix = "Hz")] c: u8,
                d: Option<Latitude>,
            }
            trailing { a: u8, #[gnss(trailing)] b: Option<u8>, #[gnss(trailing, form = "hXX")] c: Option<u8>, }
            list { ids: List<u8, 4>, }
            list_and_field { ids: List<u8, 4>, last: Option<u8>, }
            list_and_constant { #[gnss(then = "M")] ids: List<u8, 4>, last: u8, }
            slots { #[gnss(slots = 3)] ids: List<u8, 4>, last: Option<u8>, }
            slots_and_trailing { #[gnss(slots = 4)] ids: List<u8, 4>, a: u8, #[gnss(trailing)] b: Option<u8>, }
            empty_word { #[gnss(empty = "NONE")] pairs: List<Pair, 3>, last: Option<u8>, }
            pairs_and_trailing { pairs: List<Pair, 3>, #[gnss(trailing)] last: Option<u8>, }
            array { #[gnss(then = "V")] a: [Option<u8>; 2], b: Pair, }
            rest { a: Option<u8>, #[gnss(rest)] text: Option<Text<12>>, }
            rest_and_field { #[gnss(rest)] text: Option<Text<12>>, last: u8, }
            swapped { #[gnss(swap_over = 90)] a: Option<Decimal>, b: Option<Decimal>, }
        }
    };
    ($head:tt $first:tt $($name:ident $fields:tt)+) => {
        $(shapes!(@one $name $head $first $fields);)+
    };
    (@one $name:ident ($($head:tt)*) {$($first:tt)*} {$($fields:tt)*}) => {
        #[test]
        fn $name() {
            #[derive(Debug, Clone, Codec)]
            #[gnss($($head)*, no_test)]
            struct Sentence {
                $($first)*
                $($fields)*
                spelling: TextSpelling,
            }
            check::<Sentence>();
        }
    };
}

macro_rules! addresses {
    ($($name:ident $head:tt $first:tt)*) => {$(
        mod $name {
            use super::*;
            shapes!($head $first);
        }
    )*};
}

addresses! {
    talker(nmea = "$--XYZ") { talker: Talker, }
    closed(nmea = "$PXYZ", closing_comma) {}
    keyword_query(nmea = "$PXYZ,00", query) {}
    closed_keyword_query(nmea = "$PXYZ|PXY,00", query, closing_comma) {}
    closed_choice_setting(pcas = "$PXYZ,ON|OFF", setting, closing_comma) { switch: Switch, }
    unicore_setting(unicore = "$XYZ", setting) {}
    loose(ucchip = "$XYZ,SET", command) {}
    closed_reply(ucchip = "#XYZ", closing_comma) {}
}

#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$PXYZ,ON|OFF", closing_comma)]
struct Alone {
    switch: Option<Switch>,
    number: Option<u8>,
    #[gnss(rest, alone)]
    text: Option<Text<12>>,
    spelling: TextSpelling,
}

#[test]
fn a_text_alone_follows_a_choice() {
    check::<Alone>();
}

#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$PXYZ", closing_comma)]
struct Closed {
    ids: List<u8, 4>,
    last: Option<u8>,
    spelling: TextSpelling,
}

#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$PXYZ", closing_comma)]
struct Padded {
    #[gnss(slots = 2)]
    ids: List<u8, 4>,
    last: Option<u8>,
    spelling: TextSpelling,
}

#[test]
fn a_closing_comma_is_no_field() {
    let closed = Closed::decode(b"$PXYZ,7,9,*29\r\n").unwrap();
    assert_eq!((&closed.ids[..], closed.last), (&[7][..], Some(9)));
    let padded = Padded::decode(b"$PXYZ,7,,9,*05\r\n").unwrap();
    assert_eq!((&padded.ids[..], padded.last), (&[7][..], Some(9)));
}

#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$PXYZ,00", query)]
struct Question {
    spelling: TextSpelling,
}

#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$PXYZ,00")]
struct Answer {
    value: Option<u8>,
    spelling: TextSpelling,
}

#[derive(Debug, Clone, Codec)]
enum Exchange {
    Question(Question),
    Answer(Answer),
}

#[test]
fn a_query_with_a_keyword_leaves_the_report_alone() {
    let [question, answer] = [Question::new().to_vec().unwrap(), Answer::new().with_value(5).to_vec().unwrap()];
    assert_eq!(Question::decode(&answer).unwrap_err().code(), ErrorCode::Unknown);
    let names = [question, answer].map(|frame| Exchange::decode(&frame).unwrap().schema().name());
    assert_eq!(names, ["PXYZ-00-QUERY", "PXYZ-00"]);
}
