//! Unicore's `#…A` logs, which have a header before a semicolon and a CRC-32.

use gnss_codec::{Codec, Decimal, ErrorCode, Message, Text, TextSpelling, checksum, json};

use crate::support::{records, vectors};

gnss_codec::framings! {
    LOG: text(protocol = "unicore_log", start = "#", checksum = crc(width = 32, poly = 0x04C1_1DB7, reflect));
}

#[derive(Debug, Clone, Codec)]
#[gnss(framing = LOG, address = "#UNIHEADINGA")]
struct Heading {
    cpu_idle: u8,
    time_system: Text<8>,
    time_status: Text<16>,
    week: u16,
    #[gnss(unit = "ms")]
    time_of_week: u32,
    header_rest: [u32; 4],
    #[gnss(after_semicolon)]
    solution: Text<24>,
    position_type: Text<24>,
    #[gnss(form = "0.0000", unit = "m")]
    baseline: Decimal,
    #[gnss(form = "0.0000", unit = "deg")]
    heading: Decimal,
    #[gnss(rest)]
    others: Text<96>,
    spelling: TextSpelling,
}

#[derive(Debug, Clone, Codec)]
#[allow(clippy::large_enum_variant)]
enum Receiver {
    Heading(Heading),
    BuiltIn(Message),
}

/// From Unicore's reference commands manual.
const EXAMPLE: &str = "#UNIHEADINGA,97,GPS,FINE,2190,365174000,0,0,18,12;INSUFFICIENT_OBS,NONE,0.0000,0.0000,0.0000,\
                       0.0000,0.0000,0.0000,\"\",0,0,0,0,0,00,0,0*ee072604\r\n";

#[test]
fn the_manuals_example_is_read_and_written() {
    let read = Heading::decode(EXAMPLE.as_bytes()).unwrap();
    assert_eq!((read.week, read.time_of_week, read.header_rest), (2190, 365_174_000, [0, 0, 18, 12]));
    assert_eq!((&*read.solution, &*read.position_type), ("INSUFFICIENT_OBS", "NONE"));
    assert_eq!(read.to_vec().unwrap(), EXAMPLE.as_bytes());
    let fresh = Heading { spelling: TextSpelling::new(), ..read };
    assert!(fresh.to_vec().unwrap().eq_ignore_ascii_case(EXAMPLE.as_bytes()));
}

#[test]
fn damage_is_refused_and_repaired() {
    let mut frame = EXAMPLE.replace("ee072604", "ee072605").into_bytes();
    assert_eq!(Receiver::decode(&frame).unwrap_err().code(), ErrorCode::Checksum);
    checksum::repair_for::<Receiver>(&mut frame);
    assert!(frame.eq_ignore_ascii_case(EXAMPLE.as_bytes()));
    assert!(vectors::<Heading>("unicore_log/UNIHEADINGA.json").contains(r#""id":"bad-checksum""#));
}

#[test]
fn it_shares_a_stream_with_replies_that_start_alike() {
    let reply = gnss_codec::ucchip::Acknowledgement::samples(0, 0).next().unwrap().to_vec().unwrap();
    let bytes = [EXAMPLE.as_bytes(), &reply, &EXAMPLE.as_bytes()[..30], b"\0", EXAMPLE.as_bytes()].concat();
    let lines = records::<Receiver>(&bytes, 1);
    assert_eq!(lines, records::<Receiver>(&bytes, 4096));
    assert_eq!([r#""protocol":"unicore_log""#, r#""type":"ACK""#].map(|part| lines.matches(part).count()), [2, 1]);
    assert!(json::Frames::<_, Receiver>::new(lines.as_bytes()).flat_map(Result::unwrap).eq(bytes));
}

#[test]
fn each_message_gets_a_file_of_vectors() {
    assert_eq!(crate::support::leave_vectors::<Receiver>("unicore_logs"), 1 + 4);
}
