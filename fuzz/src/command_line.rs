//! The laws of the command line's parsers.

use std::io::BufReader;

use gnss_codec::cli::fuzzed;
use gnss_codec::{Codec, Frame, Message, Schema};

use crate::laws::Law;

pub const TARGETS: [(&str, Law); 3] = [("hex", hex_dump), ("commands", commands), ("arguments", build)];

/// The ways in which one byte is printed in a dump.
const STYLES: [fn(&u8) -> String; 4] = [
    |byte| format!("{byte:02X} "),
    |byte| format!("{byte:02x}"),
    |byte| format!("0x{byte:02X},"),
    |byte| format!("\\x{byte:02x}"),
];

/// Any text gives the same bytes or the same error however it arrives, and a dump of any bytes gives those bytes.
fn hex_dump(input: &[u8]) -> Option<&'static Schema> {
    let read = |chunk| fuzzed::hex_dump(BufReader::with_capacity(chunk, input)).map_err(|error| error.to_string());
    let whole = read(input.len() + 1);
    assert_eq!(whole, read(3));
    assert!(whole.err().is_none_or(|problem| problem.starts_with("line ")));

    let (&choice, bytes) = input.split_first()?;
    let (style, width) = (STYLES[usize::from(choice % 4)], 1 + usize::from(choice / 4).pow(2));
    let dump: String = bytes.chunks(width).map(|line| line.iter().map(style).collect::<String>() + "\n").collect();
    assert_eq!(fuzzed::hex_dump(dump.as_bytes()).ok().as_deref(), Some(bytes), "{dump}");
    None
}

/// The bytes are one frame, which holds this message and so nothing that a value has smuggled in.
fn is_frame_of(message: &Message, frame: &[u8]) -> &'static Schema {
    let decoded = Frame::parse(frame).and_then(|frame| frame.allow_missing_checksum().decode::<Message>());
    assert_eq!(decoded.as_ref(), Ok(message), "{}", frame.escape_ascii());
    message.schema()
}

/// Every command of a file that is accepted can be sent, and a file that is refused is refused with a place.
fn commands(input: &[u8]) -> Option<&'static Schema> {
    match fuzzed::commands::<Message>(str::from_utf8(input).ok()?) {
        Ok(commands) => {
            commands.iter().for_each(|command| _ = is_frame_of(command, &command.to_vec().unwrap()));
            commands.last().map(Message::schema)
        }
        Err(problem) => {
            assert!(problem.starts_with("file, line ") || problem == "file holds no command", "{problem}");
            None
        }
    }
}

/// What `build` writes is the message that it made. The input is the arguments, with a tab between two.
fn build(input: &[u8]) -> Option<&'static Schema> {
    let words = str::from_utf8(input).ok()?.split('\t').map(String::from).collect();
    let (message, frame) = fuzzed::build::<Message>(words).ok()?;
    Some(is_frame_of(&message, &frame))
}
