//! Writes the bytes of each record on standard input as a line of hex, for `.ci/promises`.

use gnss_codec::{Message, json};

fn main() -> Result<(), json::Error> {
    for frame in json::Frames::<_, Message>::new(std::io::stdin().lock()) {
        let digits: Vec<String> = frame?.iter().map(|byte| format!("{byte:02X}")).collect();
        println!("{}", digits.join(" "));
    }
    Ok(())
}
