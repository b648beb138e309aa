//! Has a Unicore UM681A send RTCM on its first port: `cargo run --example um681a_rtcm -- /dev/ttyUSB0 115200`

use std::error::Error;
use std::io::{Read, Write};
use std::time::Duration;

use gnss_codec::Reader;
use gnss_codec::unicore::*;

const TIMEOUT: Duration = Duration::from_secs(2);

/// Adds RTCM to what the first port sends, and turns on MSM7, ephemerides and the station.
pub fn configure(port: impl Read + Write) -> Result<(), Box<dyn Error>> {
    let mut port = Reader::new(port);
    let response = port.send(&CfgPrtQuery::new().with_port(Port::COM1), TIMEOUT, drop)?;
    let settings = response.get::<CfgPrt>().ok_or("the query got no CFGPRT")?.clone();
    let output = settings.output.unwrap_or_default() | OutputProtocols::RTCM;
    port.send(&settings.with_output(output), TIMEOUT, drop)?.accepted()?;
    port.send(&CfgMsm::new().with_level(MsmLevel::MSM7), TIMEOUT, drop)?.accepted()?;
    for id in [RtcmOutput::MSM, RtcmOutput::EPHEMERIS, RtcmOutput::STATION] {
        let command = CfgMsg::new().with_output(Output::of(MessageClass::RTCM_COM1, id)).with_rate(1);
        port.send(&command, TIMEOUT, drop)?.accepted()?;
    }
    Ok(())
}

fn main() -> Result<(), Box<dyn Error>> {
    let [_, path, baud] = &std::env::args().collect::<Vec<_>>()[..] else {
        return Err("give a serial port and its speed".into());
    };
    configure(serialport::new(path, baud.parse()?).timeout(Duration::from_millis(200)).open()?)?;
    println!("RTCM is on until the next reset; CFGSAVE keeps it");
    Ok(())
}
