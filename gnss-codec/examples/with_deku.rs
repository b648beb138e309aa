//! One of our messages inside your own deku struct, off the byte boundary.

use deku::prelude::*;
use gnss_codec::casic::CfgRate;
use gnss_codec::rtcm::Msg1005;

#[derive(Debug, PartialEq, DekuRead, DekuWrite)]
struct RadioPacket {
    rate: CfgRate,
    #[deku(bits = 3)]
    channel: u8,
    station: Msg1005,
    #[deku(bits = 5)]
    hops: u8,
}

fn main() -> Result<(), DekuError> {
    let packet = RadioPacket {
        rate: CfgRate::new().with_interval(500),
        channel: 5,
        station: Msg1005::new().with_station_id(77),
        hops: 2,
    };
    let bytes = packet.to_bytes()?;
    assert_eq!(bytes[..15], *b"\xBA\xCE\x04\x00\x06\x04\xF4\x01\x00\x00\xF8\x01\x06\x04\xBA");
    assert_eq!(RadioPacket::from_bytes((&bytes, 0))?.1, packet);
    println!("{packet:?}");
    Ok(())
}

#[test]
fn runs() {
    main().unwrap();
}
