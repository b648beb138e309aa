//! Two sentences and a command over `embedded-io`, blocking and async. Slices stand in for the UART.

use gnss_codec::nmea::{Gga, Hdt};
use gnss_codec::{Codec, Decoder, embedded_io, embedded_io_async, pcas::Pcas02};

/// Only these are linked in.
#[derive(Debug, Clone, Codec)]
enum Wanted {
    Gga(Gga),
    Hdt(Hdt),
}

const RECEIVED: &[u8] = b"\x00$GNVTG,,,,,,,,,N*2E\r\n$HEHDT,4.0,T*2B\r\n";

#[tokio::main(flavor = "current_thread")]
async fn main() -> Result<(), Box<dyn std::error::Error>> {
    let (command, mut sent) = (Pcas02::new().with_interval(1000), [0; 34]);
    let mut uart = &mut sent[..];
    embedded_io::write(&mut uart, &command, &mut [0; 32])?;
    embedded_io_async::write(&mut uart, &command, &mut [0; 32]).await?;
    assert_eq!(sent[..], b"$PCAS02,1000*2E\r\n".repeat(2));

    let mut blocking = embedded_io::Reader::with_decoder(RECEIVED, Decoder::<Wanted, 128>::for_set());
    let mut waiting = embedded_io_async::Reader::with_decoder(RECEIVED, Decoder::<Wanted, 128>::for_set());
    for message in [blocking.next_message()?, waiting.next_message().await?] {
        assert!(matches!(&message, Some(Wanted::Hdt(hdt)) if hdt.heading() == Some(4.0)));
        println!("{message:?}");
    }
    assert_eq!((blocking.next_message()?, waiting.next_message().await?), (None, None));
    Ok(())
}

#[test]
fn runs() {
    main().unwrap();
}
