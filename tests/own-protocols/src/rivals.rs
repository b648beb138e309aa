//! Sets whose framings find the same frames.

use gnss_codec::{BinarySpelling, Codec, Frame, Message, checksum};

use crate::support::records;

gnss_codec::framings! {
    /// RTCM's frames, with a lower limit.
    SHORT: binary(
        protocol = "short", sync(0xD3), big_endian, header(reserved = 6, length = 10), payload_id = 12,
        checksum = crc(width = 24, poly = 0x86_4CFB), covers = frame, max_payload = 100,
    );
}

#[derive(Debug, Clone, Codec)]
#[gnss(framing = SHORT, id(4001))]
struct Own {
    #[gnss(bits = 12)]
    value: u16,
    spelling: BinarySpelling,
}

#[derive(Debug, Clone, Codec)]
#[allow(clippy::large_enum_variant)]
enum OwnFirst {
    Own(Own),
    Others(Message),
}

#[derive(Debug, Clone, Codec)]
#[allow(clippy::large_enum_variant)]
enum OwnLast {
    Others(Message),
    Own(Own),
}

fn each_gets_its_own<M: Codec>() {
    let mut own = *b"\xD3\0\0\xFA\x10\x07\0\0\0";
    checksum::repair(&mut own);
    let station = gnss_codec::rtcm::Msg1005::new().to_vec().unwrap();
    for (frame, name) in [(&own[..], "4001"), (&station, "1005")] {
        assert_eq!(M::decode(frame).unwrap().schema().name(), name);
        assert_eq!(Frame::parse_for::<M>(frame).unwrap().decode::<M>().unwrap().schema().name(), name);
        for chunk in [1, 64] {
            assert!(records::<M>(frame, chunk).contains(r#""kind":"message""#), "{name}");
        }
    }
}

#[test]
fn a_frame_goes_to_the_framing_that_has_its_message() {
    each_gets_its_own::<OwnFirst>();
    each_gets_its_own::<OwnLast>();
}
