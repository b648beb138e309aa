//! Has a Unicore UM681A send RTCM on its first port: `cargo run --example um681a_rtcm -- /dev/ttyUSB0 115200`

use std::error::Error;
use std::io::{Read, Write};
use std::time::Duration;

use gnss_codec::unicore::*;
use gnss_codec::{Codec, Message, Reader};

/// The receiver keeps talking, so an answer is given up on after this many other messages.
const PATIENCE: usize = 200;

/// Sends a command, and waits for a `T`. A port answers in order, so the next `OK` or `FAIL` is this command's.
fn ask<T: Codec>(port: &mut Reader<impl Read + Write>, command: &impl Codec) -> Result<T, Box<dyn Error>> {
    port.get_mut().write_all(&command.to_vec()?)?;
    let (name, mut answer) = (command.schema().name(), None);
    for _ in 0..PATIENCE {
        let Some(message) = port.next_message()? else { break };
        answer = answer.or_else(|| message.get::<T>().cloned());
        match message {
            Message::Unicore(Unicore::Okay(_)) => return Ok(answer.ok_or(format!("{name} got OK and no reply"))?),
            Message::Unicore(Unicore::Fail(fail)) => {
                return Err(format!("{name} was refused: {:?}", fail.reason).into());
            }
            _ => {}
        }
    }
    Err(format!("no answer to {name}").into())
}

/// Adds RTCM to what the first port sends, and turns on MSM7, ephemerides and the station.
pub fn configure(port: impl Read + Write) -> Result<(), Box<dyn Error>> {
    let mut port = Reader::new(port);
    let settings: CfgPrt = ask(&mut port, &CfgPrtQuery::new().with_port(Port::COM1))?;
    let output = settings.output.unwrap_or_default() | OutputProtocols::RTCM;
    ask::<Okay>(&mut port, &settings.with_output(output))?;
    ask::<Okay>(&mut port, &CfgMsm::new().with_level(MsmLevel::MSM7))?;
    for id in [RtcmOutput::MSM, RtcmOutput::EPHEMERIS, RtcmOutput::STATION] {
        ask::<Okay>(&mut port, &CfgMsg::new().with_output(Output::of(MessageClass::RTCM_COM1, id)).with_rate(1))?;
    }
    Ok(())
}

fn main() -> Result<(), Box<dyn Error>> {
    let [_, path, baud] = &std::env::args().collect::<Vec<_>>()[..] else {
        return Err("give a serial port and its speed".into());
    };
    configure(serialport::new(path, baud.parse()?).timeout(Duration::from_secs(2)).open()?)?;
    println!("RTCM is on until the next reset; CFGSAVE keeps it");
    Ok(())
}
