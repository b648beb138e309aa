//! Sets a Quectel L76K to five fixes a second: `cargo run --example l76k_5hz -- /dev/ttyUSB0 9600`

use std::error::Error;
use std::io::{Read, Write};
use std::time::Duration;

use gnss_codec::Reader;
use gnss_codec::casic::{CfgMsg, CfgRate, CfgRatePoll, MessageId};

const TIMEOUT: Duration = Duration::from_secs(2);

/// Gives the interval that the receiver then reports.
pub fn configure(port: impl Read + Write) -> Result<u16, Box<dyn Error>> {
    let mut port = Reader::new(port);
    // At this rate the manual allows one type of sentence, so RMC alone stays on.
    for sentence in [
        MessageId::NMEA_GGA,
        MessageId::NMEA_GLL,
        MessageId::NMEA_GSA,
        MessageId::NMEA_GSV,
        MessageId::NMEA_VTG,
        MessageId::NMEA_ZDA,
    ] {
        port.send(&CfgMsg::new().with_message(sentence).with_rate(0), TIMEOUT, drop)?.accepted()?;
    }
    port.send(&CfgRate::new().with_interval(200), TIMEOUT, drop)?.accepted()?;
    let response = port.send(&CfgRatePoll::new(), TIMEOUT, drop)?;
    Ok(response.get::<CfgRate>().ok_or("the poll got no CFG-RATE")?.interval)
}

fn main() -> Result<(), Box<dyn Error>> {
    let [_, path, baud] = &std::env::args().collect::<Vec<_>>()[..] else {
        return Err("give a serial port and its speed".into());
    };
    let port = serialport::new(path, baud.parse()?).timeout(Duration::from_millis(200)).open()?;
    println!("a fix every {} ms; the manual advises 115,200 baud for that", configure(port)?);
    Ok(())
}
