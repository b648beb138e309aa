//! Headers with fields and a checksum in them, and framings that find frames longer than any message.

use gnss_codec::{BinarySpelling, Codec, Content, ErrorCode, Events, List, MAX_FRAME_LEN, checksum};

gnss_codec::framings! {
    BLOCKS: binary(
        protocol = "blocks", sync(0xC8), big_endian, header(checksum = 8, fields = 4, id = 4, length = 16, fields = 24),
        checksum = byte_sum(width = 8), covers = header, end(0x0A), max_payload = 6000,
    );
}

#[derive(Debug, Clone, Codec)]
#[gnss(framing = BLOCKS, id(5), size = 4)]
struct Level {
    #[gnss(bits = 4)]
    revision: u8,
    port: u8,
    sequence: u16,
    #[gnss(invalid = -2e10)]
    level: Option<f32>,
    spelling: BinarySpelling,
}

#[derive(Debug, Clone, Codec)]
#[gnss(framing = BLOCKS, id(6))]
struct Dump {
    #[gnss(bits = 4)]
    revision: u8,
    #[gnss(bits = 24)]
    source: u32,
    #[gnss(rest)]
    words: List<u64, 700>,
    spelling: BinarySpelling,
}

#[test]
fn fields_lie_between_the_parts_of_the_header() {
    let level = Level::new().with_revision(3).with_port(1).with_sequence(0x0203).with_level(None);
    // -2e10 is D09502F9 as a single, and the bytes after the checksum add up to 0x29F.
    let frame = [0xC8, 0x9F, 0x35, 0, 4, 1, 2, 3, 0xD0, 0x95, 0x02, 0xF9, 0x0A];
    assert_eq!(level.to_vec().unwrap(), frame);
    assert_eq!(Level::decode(&frame), Ok(level.clone()));
    assert_eq!(level.with_level(Some(-2e10)).to_vec().unwrap_err().code(), ErrorCode::OutOfRange);
    assert_eq!(crate::support::leave_vectors::<Level>("header_fields"), 1 + 4);
}

#[test]
fn a_frame_beyond_the_longest_message_is_found_but_not_decoded() {
    let frame = |id: u8, words: usize| {
        let mut frame = [&[0xC8, 0, id, 0, 0, 0, 0, 0][..], &vec![1; 8 * words], &[0]].concat();
        checksum::repair_for::<Dump>(&mut frame);
        frame
    };
    let content = |frame: Vec<u8>| match Events::<Dump>::for_set(&frame).next().unwrap().decode::<Dump>() {
        Content::Message(dump) => Ok(dump.words.len()),
        Content::Unknown => Err(ErrorCode::Unknown),
        Content::Invalid(error) => Err(error.code()),
        _ => Err(ErrorCode::Noise),
    };
    assert!(frame(6, 512).len() <= MAX_FRAME_LEN && frame(6, 513).len() > MAX_FRAME_LEN);
    assert_eq!(content(frame(6, 512)), Ok(512));
    assert_eq!(content(frame(6, 513)), Err(ErrorCode::TooLong));
    assert_eq!(content(frame(7, 750)), Err(ErrorCode::Unknown));
    assert_eq!(content(frame(7, 751)), Err(ErrorCode::Noise));
    let too_long = Dump::new().with_words(vec![1; 513]).unwrap().encode(&mut [0; 8192]);
    assert_eq!(too_long.unwrap_err().code(), ErrorCode::TooLong);
}
