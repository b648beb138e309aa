//! The command line's own parsers, for the targets in `fuzz`. The module exists only in a build by cargo-fuzz.

use std::io::{self, BufRead, Read};

use super::hex::HexReader;
use super::send::file;
use super::set;
use crate::Codec;
use crate::prelude::*;

/// The bytes of a hex dump.
pub fn hex_dump(text: impl BufRead) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    HexReader::new(text).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// The commands of a file.
pub fn commands<M: Codec>(text: &str) -> Result<Vec<M>, String> {
    set::choose::<M>();
    Ok(file::commands_in("file", text)?.into_iter().map(|(_, command)| command).collect())
}

/// The message that these arguments of `build` describe, and its frame.
pub fn build<M: Codec>(words: Vec<String>) -> Result<(M, Vec<u8>), String> {
    set::choose::<M>();
    file::command_of(words).map(|built| (built.message, built.frame))
}
