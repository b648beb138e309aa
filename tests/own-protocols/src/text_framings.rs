//! Quoted text, exponents, a checksum that covers the start, and bare lines.

use gnss_codec::{Codec, ErrorCode, Events, Group, List, Text, TextSpelling};

gnss_codec::framings! {
    QUOTING: text(protocol = "quoting", start = "%", checksum = xor, quotes, max_len = 2000);
    ECHO: text(protocol = "echo", start = "$", checksum = xor, covers = frame, addresses("said"));
    TYPED: text(protocol = "typed", no_start, addresses("NAME", "STOP"), max_len = 256);
}

#[derive(Debug, Clone, Group)]
#[gnss(text)]
struct Part {
    #[gnss(quoted)]
    model: Text<8>,
    serial: u8,
}

#[derive(Debug, Clone, Codec)]
#[gnss(framing = QUOTING, address = "%PARTS")]
struct Parts {
    owner: Option<Text<8>>,
    parts: List<Part, 300>,
    spelling: TextSpelling,
}

#[derive(Debug, Clone, Codec)]
#[gnss(framing = QUOTING, address = "%CLOCK")]
struct Clock {
    #[gnss(form = "0.000e+00")]
    offset: f64,
    #[gnss(form = "+0E0")]
    drift: Option<f64>,
    spelling: TextSpelling,
}

#[derive(Debug, Clone, Codec)]
#[gnss(framing = ECHO, address = "$said")]
struct Said {
    word: Text<8>,
    spelling: TextSpelling,
}

#[derive(Debug, Clone, Codec)]
#[gnss(framing = TYPED, address = "NAME SET", command)]
struct SetName {
    name: Text<8>,
    #[gnss(trailing)]
    slot: Option<u8>,
    spelling: TextSpelling,
}

#[derive(Debug, Clone, Codec)]
#[gnss(framing = TYPED, address = "STOP", command)]
struct Stop {
    spelling: TextSpelling,
}

#[derive(Debug, Clone, Codec)]
#[allow(clippy::large_enum_variant)]
enum All {
    Parts(Parts),
    Clock(Clock),
    Said(Said),
    SetName(SetName),
    Stop(Stop),
}

/// A sentence with the XOR of its bytes from `first` on.
fn sealed(text: &str, first: usize) -> Vec<u8> {
    let sum = text.bytes().skip(first).fold(0, |sum, byte| sum ^ byte);
    format!("{text}*{sum:02X}\r\n").into()
}

#[test]
fn a_comma_between_quotes_separates_nothing() {
    let frame = sealed(r#"%PARTS,me,"A,B",1,"",2"#, 1);
    let read = Parts::decode(&frame).unwrap();
    assert_eq!(Vec::from_iter(read.parts.iter().map(|part| (&*part.model, part.serial))), [("A,B", 1), ("", 2)]);
    assert_eq!(read.to_vec().unwrap(), frame);

    let partial = Parts::decode_partial(&sealed(r#"%PARTS,me,"A,B",1,"C",x"#, 1)).unwrap();
    assert_eq!(&*partial.message.parts[0].model, "A,B");
    assert_eq!(Parts::decode(&sealed(r#"%PARTS,"m,e""#, 1)).unwrap_err().field(), Some("owner"));
}

#[test]
fn text_cannot_close_its_own_quotes() {
    let part = Part::new().with_model(r#"A",9,"B"#).unwrap();
    assert_eq!(Parts::new().with_parts([part]).unwrap().to_vec().unwrap_err().code(), ErrorCode::Character);
}

#[test]
fn a_framing_has_its_own_longest_line() {
    let line = |parts| sealed(&format!("%PARTS,{}", r#","ABC",1"#.repeat(parts)), 1);
    assert_eq!(Parts::decode(&line(248)).unwrap().to_vec().unwrap(), line(248));
    assert_eq!(Parts::decode(&line(249)).unwrap_err().code(), ErrorCode::TooLong);
}

#[test]
fn a_number_with_an_exponent_keeps_its_value_and_its_spelling() {
    for (text, value) in
        [("-6.133312031e-10", -6.133312031e-10), ("1.50E+003", 1500.0), ("0.000000000", 0.0), ("-0e0", -0.0_f64)]
    {
        let frame = sealed(&format!("%CLOCK,{text},"), 1);
        let read = Clock::decode(&frame).unwrap();
        assert_eq!((read.offset.to_bits(), read.to_vec().unwrap()), (value.to_bits(), frame));
    }
    let written = Clock::new().with_offset(1.5e-9).with_drift(Some(1234.5)).to_vec().unwrap();
    assert_eq!(written, sealed("%CLOCK,1.500e-09,+1.2345E3", 1));
    // No double has these digits, so they could not be written again.
    assert_eq!(
        Clock::decode(&sealed("%CLOCK,1.00000000000000000001e+00,", 1)).unwrap_err().code(),
        ErrorCode::OutOfRange
    );
}

#[test]
fn only_the_listed_addresses_have_the_start_in_their_checksum() {
    assert_eq!(&*Said::decode(&sealed("$said,yes", 0)).unwrap().word, "yes");
    let log = [sealed("$said,yes", 0), sealed("$HEHDT,4.0,T", 0), sealed("$HEHDT,4.0,T", 1)].concat();
    assert_eq!(Vec::from_iter(Events::<All>::for_set(&log).map(|event| event.frame().is_some())), [true, false, true]);
}

#[test]
fn a_bare_line_is_a_frame_only_from_the_start_of_a_line() {
    assert_eq!(SetName::new().with_name("BOAT").unwrap().with_slot(2).to_vec().unwrap(), b"NAME SET BOAT 2\r\n");
    assert_eq!(SetName::new().with_name("A STOP").unwrap().to_vec().unwrap_err().code(), ErrorCode::Character);

    let log = b"NAME SET A\r\nmy NAME SET B\r\nSTOP\nSTOPPED\nNAME  SET C\nNAME SET D\n";
    let frames = Events::<All>::for_set(log).filter_map(|event| Some(event.frame()?.bytes()));
    assert_eq!(Vec::from_iter(frames), [&b"NAME SET A\r\n"[..], b"STOP\n", b"NAME SET D\n"]);
    let whole = crate::support::records::<All>(log, log.len());
    assert!((1..8).all(|chunk| crate::support::records::<All>(log, chunk) == whole));
}

#[test]
fn each_message_gets_a_file_of_vectors() {
    assert_eq!(crate::support::leave_vectors::<All>("text_framings"), 5 + 4);
}
