//! A user's crate, which depends on `gnss-codec` alone. `.ci/package` builds it outside the checkout.

#![deny(warnings)]

use gnss_codec::{BinarySpelling, Codec, Decimal, Decoder, Message, Reader, TextSpelling};

#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$PGRME")]
struct GarminError {
    #[gnss(unit = "m", then = "M")]
    horizontal: Option<Decimal>,
    spelling: TextSpelling,
}

#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(4001), size = 3)]
struct Heat {
    #[gnss(bits = 12, scale = 0.5, unit = "degC")]
    value: i16,
    spelling: BinarySpelling,
}

#[derive(Debug, Clone, Codec)]
#[allow(clippy::large_enum_variant)]
enum Mine {
    Garmin(GarminError),
    Heat(Heat),
    BuiltIn(Message),
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut log = std::fs::read(std::env::args().nth(1).ok_or("give the path of a log")?)?;
    log.extend(b"$PGRME,4.1,M,6.3,M,7.5,M*2C\r\n");
    let heat = Heat::new().with_value(-1.0)?.to_vec()?;
    assert_eq!(heat[..6], [0xD3, 0x00, 0x03, 0xFA, 0x1F, 0xFE]);
    log.extend(heat);
    for message in Reader::with_decoder(&log[..], Decoder::<Mine>::for_set()).messages() {
        match message? {
            Mine::Garmin(error) => println!("error {:?}", error.horizontal()),
            Mine::Heat(heat) => println!("heat {}", heat.value()),
            Mine::BuiltIn(message) => println!("{}", message.schema().name()),
        }
    }
    Ok(())
}

#[test]
fn a_message_of_nmea_alone_stays_small() {
    assert!(size_of::<Message>() <= 512, "{} bytes", size_of::<Message>());
}
