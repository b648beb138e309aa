//! Encoding to a `BufMut`, and decoding from a `Buf` that is in two pieces.

use bytes::{Buf, BytesMut};
use gnss_codec::{Decoder, pcas::Pcas02};

fn main() -> Result<(), gnss_codec::Error> {
    let mut frame = BytesMut::new();
    gnss_codec::bytes::encode(&Pcas02::new().with_interval(1000), &mut frame)?;
    assert_eq!(frame, "$PCAS02,1000*2E\r\n");

    let (head, tail) = frame.split_at(9);
    assert_eq!(gnss_codec::bytes::decode::<Pcas02>(head.chain(tail))?.interval, 1000);

    let mut lengths = Vec::new();
    Decoder::new().feed_buf(head.chain(tail), |event| lengths.push(event.bytes().len()));
    assert_eq!(lengths, [17]);
    println!("{frame:?}");
    Ok(())
}

#[test]
fn runs() {
    main().unwrap();
}
