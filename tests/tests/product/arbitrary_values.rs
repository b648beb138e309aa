//! What `Arbitrary` and `samples` give comes back through `decode`.

use arbitrary::Unstructured;
use gnss_codec::nmea::Nmea;
use gnss_codec::unicore::CfgDyn;
use gnss_codec::{Codec, Decimal, Message, Talker, TextSpelling, fuzzing};
use gnss_codec_tests::seeded_inputs;

use crate::laws;

/// Replaces the built-in HDT in `Mine`.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--HDT", no_test)]
struct WholeHeading {
    talker: Talker,
    degrees: u16,
    spelling: TextSpelling,
}

#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$PXYZ", checksum = optional, no_test)]
struct Battery {
    #[gnss(then = "V")]
    voltage: Option<Decimal>,
    spelling: TextSpelling,
}

#[derive(Debug, Clone, Codec)]
#[allow(clippy::large_enum_variant)]
enum Mine {
    Heading(WholeHeading),
    Battery(Battery),
    Dynamics(CfgDyn),
    Others(Nmea),
}

#[test]
fn arbitrary_messages_come_back() {
    let encoded = seeded_inputs(100_000).filter_map(|input| fuzzing::check_value::<Message>(&input)).count();
    assert!(encoded > 50_000, "{encoded}");
}

#[test]
fn arbitrary_values_of_a_users_set_come_back() {
    let encoded = seeded_inputs(100_000).filter_map(|input| fuzzing::check_value::<Mine>(&input)).count();
    assert!(encoded > 50_000, "{encoded}");
}

#[test]
fn samples_come_back_also_where_a_set_replaces_a_message() {
    fn count_checked<M: Codec>() -> usize {
        let check = |sample: &M| assert_eq!(M::decode(&sample.to_vec().unwrap()).as_ref(), Ok(sample));
        M::samples(5, 4).inspect(check).count()
    }
    assert!(count_checked::<Message>() > 10_000 && count_checked::<Mine>() > 300);
}

#[test]
fn arbitrary_frames_obey_every_law() {
    for input in seeded_inputs(3000) {
        let message: Message = Unstructured::new(&input).arbitrary().unwrap();
        if let Ok(frame) = message.to_vec() {
            laws::TARGETS.iter().for_each(|(_, law)| _ = law(&frame));
        }
    }
}
