//! Sets a Quectel L76K to five fixes a second: `cargo run --example l76k_5hz -- /dev/ttyUSB0 9600`

use std::error::Error;
use std::io::{Read, Write};
use std::time::Duration;

use gnss_codec::casic::{AckAck, AckNack, CfgMsg, CfgRate, CfgRatePoll, MessageId};
use gnss_codec::{Codec, Message, Reader};

/// The receiver keeps talking, so an answer is given up on after this many other messages.
const PATIENCE: usize = 200;

/// Sends a command, and gives the messages that came before its acknowledgement.
fn send(port: &mut Reader<impl Read + Write>, command: &impl Codec) -> Result<Vec<Message>, Box<dyn Error>> {
    port.get_mut().write_all(&command.to_vec()?)?;
    let (id, name, mut before) = (MessageId::of(command), command.schema().name(), Vec::new());
    while let Some(message) = port.next_message()?.filter(|_| before.len() < PATIENCE) {
        if message.get::<AckAck>().map(|ack| ack.message) == id {
            return Ok(before);
        }
        if message.get::<AckNack>().map(|nack| nack.message) == id {
            return Err(format!("the receiver refused {name}").into());
        }
        before.push(message);
    }
    Err(format!("no answer to {name}").into())
}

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
        send(&mut port, &CfgMsg::new().with_message(sentence).with_rate(0))?;
    }
    send(&mut port, &CfgRate::new().with_interval(200))?;
    let replies = send(&mut port, &CfgRatePoll::new())?;
    Ok(replies.iter().find_map(Message::get::<CfgRate>).ok_or("the poll got no CFG-RATE")?.interval)
}

fn main() -> Result<(), Box<dyn Error>> {
    let [_, path, baud] = &std::env::args().collect::<Vec<_>>()[..] else {
        return Err("give a serial port and its speed".into());
    };
    let port = serialport::new(path, baud.parse()?).timeout(Duration::from_secs(2)).open()?;
    println!("a fix every {} ms; the manual advises 115,200 baud for that", configure(port)?);
    Ok(())
}
