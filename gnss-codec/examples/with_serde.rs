//! A message through serde with no allocator, in the shape that the command line writes.

use gnss_codec::{Codec, pcas::Pcas04};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let (command, mut buffer) = (Pcas04::decode(b"$PCAS04,3*1A\r\n")?, [0; 128]);
    let len = serde_json_core::to_slice(&command, &mut buffer).map_err(|error| error.to_string())?;
    let json = str::from_utf8(&buffer[..len])?;
    assert_eq!(json, r#"{"protocol":"pcas","type":"PCAS04","fields":{"systems":["gps","beidou"]}}"#);
    assert_eq!(serde_json::from_str::<Pcas04>(json)?, command);
    println!("{json}");
    Ok(())
}

#[test]
fn runs() {
    main().unwrap();
}
