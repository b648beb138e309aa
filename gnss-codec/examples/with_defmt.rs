//! Logging a message and an error with defmt. Here its test logger takes the bytes; on a device, yours does.

use gnss_codec::{Codec, Message};

fn logged(bytes: &[u8]) -> bool {
    defmt::export::fetch_bytes().windows(bytes.len()).any(|window| window == bytes)
}

fn main() -> Result<(), gnss_codec::Error> {
    defmt::println!("{}", Message::decode(b"$GPGSV,1,1,01,193,69,062,42*7E")?);
    assert!(logged(&193_u64.to_le_bytes()));

    defmt::println!("{}", Message::decode(b"$GPHDT,1x,T*52").err());
    assert!(logged(b"heading"));
    println!("both were logged");
    Ok(())
}

#[test]
fn runs() {
    main().unwrap();
}
