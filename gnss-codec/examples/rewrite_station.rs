//! Gives every RTCM message of a stream another station id, and passes all other bytes through:
//! `cargo run --example rewrite_station -- 77 < in.rtcm > out.rtcm`

use std::io::{Write, stdin, stdout};

use gnss_codec::{Codec, Content, Message, Reader};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let id = std::env::args().nth(1).ok_or("give the new station id")?.parse()?;
    for record in Reader::new(stdin()) {
        let mut record = record?;
        if let Content::Message(Message::Rtcm(message)) = &mut record.content
            && message.set_station_id(id)
        {
            record.bytes = message.to_vec()?;
        }
        stdout().write_all(&record.bytes)?;
        stdout().flush()?;
    }
    Ok(())
}
