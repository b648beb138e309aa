//! A file of commands.

use std::io::Read;
use std::path::Path;

use clap::Parser;

use crate::Codec;
use crate::cli::args::{self, Order};
use crate::cli::{build, open};
use crate::inspect::Built;
use crate::prelude::*;

/// The longest file of commands, in bytes.
const MAX_FILE: u64 = 1 << 20;

/// One line of a file of commands.
#[derive(Parser)]
#[command(no_binary_name = true, disable_help_flag = true)]
struct Line {
    #[command(flatten)]
    order: Order,
}

/// Each command of a file, with the words that say where it stands.
pub fn commands<M: Codec>(path: &Path) -> Result<Vec<(String, M)>, String> {
    let (name, mut text) = (open::name(Some(path)), String::new());
    let read =
        open::open(Some(path), None, true).and_then(|(bytes, _)| bytes.take(MAX_FILE + 1).read_to_string(&mut text));
    if read.map_err(|error| format!("cannot read {name}: {error}"))? as u64 > MAX_FILE {
        return Err(format!("{name} is over 1 MiB, which is too long for a file of commands"));
    }
    commands_in(&name, &text)
}

/// The command that the words of one line describe.
pub fn command_of<M: Codec>(words: Vec<String>) -> Result<Built<M>, String> {
    let first_line =
        |error: clap::Error| error.to_string().lines().next().unwrap_or_default().replacen("error: ", "", 1);
    let line = args::parse::<Line>(words).map_err(first_line)?;
    build::message(&line.order)
}

pub fn commands_in<M: Codec>(name: &str, text: &str) -> Result<Vec<(String, M)>, String> {
    let mut commands = Vec::new();
    for (index, line) in text.trim_start_matches('\u{feff}').replace("\r\n", "\n").split(['\r', '\n']).enumerate() {
        let place = format!("{name}, line {}: ", index + 1);
        let words = shlex::split(line).ok_or_else(|| format!("{place}a quote is not closed"))?;
        if !words.is_empty() {
            let built = command_of(words).map_err(|problem| format!("{place}{problem}"))?;
            commands.push((place, built.message));
        }
    }
    if commands.is_empty() { Err(format!("{name} holds no command")) } else { Ok(commands) }
}
