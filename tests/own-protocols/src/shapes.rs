//! The other choices that a framing has, and long sentences.

use gnss_codec::{BinarySpelling, Codec, Decimal, ErrorCode, Group, List, Text, TextSpelling, checksum, json};

use crate::support::records;

gnss_codec::framings! {
    /// The length counts the whole frame, and the check is CRC-16/XMODEM, whose value for `123456789` is 0x31C3.
    WHOLE: binary(
        protocol = "whole", sync(0x7E), little_endian, header(id = 8, length = 8), length_counts = frame,
        checksum = crc(width = 16, poly = 0x1021), covers = payload, max_payload = 250,
    );
    FLETCHER: binary(
        protocol = "fletcher", sync(0xB5, 0x62), little_endian, header(id = 8, id = 8, length = 16),
        checksum = fletcher8, covers = header, max_payload = 200,
    );
    BANG: text(protocol = "bang", start = "!", checksum = xor, max_command_len = 32);
    ANGLES: text(protocol = "angles", start = ">", end = "-", checksum = xor);
    PERCENT: text(protocol = "percent", start = "%", checksum = xor, command_checksum = optional);
    BLOCK: text(protocol = "block", start = "\\", end = "\\", no_address, checksum = xor);
}

#[derive(Debug, Clone, Codec)]
#[gnss(framing = WHOLE, id(7), example = "7e070e313233343536373839c331")]
struct Digits {
    digits: [u8; 9],
    spelling: BinarySpelling,
}

#[derive(Debug, Clone, Codec)]
#[gnss(framing = FLETCHER, id(1, 1), example = "b56201010400010201020c35")]
struct Orders {
    usual: u16,
    #[gnss(swap_bytes)]
    swapped: u16,
    spelling: BinarySpelling,
}

#[derive(Debug, Clone, Codec)]
#[gnss(framing = FLETCHER, id(6, 8), query, example = "b562060800000e30")]
struct Poll {
    spelling: BinarySpelling,
}

#[derive(Debug, Clone, Codec)]
#[gnss(framing = BANG, address = "!AB", example = "!AB,1*1E")]
struct Bang {
    value: u8,
    spelling: TextSpelling,
}

#[derive(Debug, Clone, Codec)]
#[gnss(framing = BLOCK, address = "\\", name = "BLOCK", example = "\\1,2*2F\\")]
struct Block {
    first: u8,
    second: Option<u8>,
    spelling: TextSpelling,
}

#[derive(Debug, Clone, Group)]
#[gnss(text)]
struct Pair {
    id: u8,
    value: Option<Decimal>,
}

#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$PLONG", protocol = "long")]
struct Long {
    pairs: List<Pair, 100>,
    spelling: TextSpelling,
}

#[derive(Debug, Clone, Codec)]
#[gnss(framing = BANG, address = "!SHORT", command)]
struct Short {
    ids: List<u16, 12>,
    spelling: TextSpelling,
}

#[derive(Debug, Clone, Codec)]
#[gnss(framing = PERCENT, address = "%NAME", command)]
struct Name {
    name: Text<40>,
    spelling: TextSpelling,
}

#[derive(Debug, Clone, Codec)]
#[allow(clippy::large_enum_variant)]
enum All {
    Digits(Digits),
    Orders(Orders),
    Poll(Poll),
    Bang(Bang),
    Block(Block),
    Long(Long),
    Short(Short),
    Name(Name),
}

#[test]
fn a_sentence_holds_no_second_start() {
    let smuggled = Name::new().with_name("AO%RESET").unwrap().to_vec().unwrap_err();
    assert_eq!((smuggled.code(), smuggled.field()), (ErrorCode::Character, Some("name")));
    let lines = records::<All>(b"%NAME,ab%NAME,cd\r\n", 1);
    assert!(lines.contains("truncated") && lines.contains(r#""name":"cd""#), "{lines}");
    assert_eq!(lines.matches(r#""kind":"message""#).count(), 1);
}

#[test]
fn a_number_cannot_end_its_frame() {
    #[derive(Debug, Clone, Codec)]
    #[gnss(framing = ANGLES, address = ">AB", no_test)]
    struct Signed {
        value: i16,
        spelling: TextSpelling,
    }
    assert_eq!(Signed::new().with_value(1).to_vec().unwrap(), b">AB,1*1E-");
    assert!(Signed::new().with_value(-1).to_vec().is_err());
}

#[test]
fn a_sentence_of_two_hundred_fields_keeps_its_spelling() {
    let pairs = (0..100).map(|id| if id % 3 == 0 { format!(",{id:03},+1.5") } else { format!(",{id},") });
    let mut frame = format!("$PLONG{}*00\r\n", pairs.collect::<String>()).into_bytes();
    checksum::repair(&mut frame);
    let long = Long::decode(&frame).unwrap();
    assert_eq!((long.pairs.len(), long.pairs[99].id, long.pairs[99].value()), (100, 99, Some(1.5)));
    assert_eq!(long.to_vec().unwrap(), frame);
    let lines = records::<All>(&frame, 64);
    assert!(lines.contains(r#""protocol":"long","type":"PLONG""#));
    assert!(json::Frames::<_, All>::new(lines.as_bytes()).flat_map(Result::unwrap).eq(frame));
}

#[test]
fn every_framing_keeps_its_bytes_among_damage_in_any_chunks() {
    let frames: Vec<Vec<u8>> = All::samples(1, 3).map(|sample| sample.to_vec().unwrap()).collect();
    let whole = records::<All>(&frames.concat(), 4096);
    assert_eq!(whole.matches(r#""kind":"message""#).count(), frames.len(), "{whole}");
    let damaged: Vec<u8> = frames.iter().flat_map(|frame| [&frame[..frame.len() / 2], b"\0", frame].concat()).collect();
    let lines = records::<All>(&damaged, 4096);
    assert!([1, 3, 50].iter().all(|chunk| records::<All>(&damaged, *chunk) == lines));
    assert!(json::Frames::<_, All>::new(lines.as_bytes()).flat_map(Result::unwrap).eq(damaged));
}

#[test]
fn each_message_gets_a_file_of_vectors() {
    assert_eq!(crate::support::leave_vectors::<All>("shapes"), All::catalogue().count() + 4);
}
