//! Prints the positions in a log: `cargo run --example positions -- receiver.log`

use gnss_codec::{Codec, Reader, nmea::Gga};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let path = std::env::args().nth(1).ok_or("give the path of a log")?;
    for message in Reader::new(std::fs::File::open(path)?).messages() {
        if let Some(Gga { time: Some(time), latitude: Some(latitude), longitude: Some(longitude), .. }) = message?.get()
        {
            println!("{time} {latitude:.7} {longitude:.7}");
        }
    }
    Ok(())
}
