//! The command line. It is public only so that the binary and the tests can call it.

mod args;
mod build;
mod check;
mod decode;
mod describe;
mod encode;
mod fixes;
mod hex;
mod hint;
mod input;
mod interrupt;
mod open;
mod pool;
mod port;
mod report;
mod select;
mod send;
mod stats;
mod words;

use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;

use clap::Parser;

use self::args::{Command, VectorFormat};
use crate::__private::serde::Quoted;
use crate::json::shortened;
use crate::prelude::*;
use crate::vectors::Format;
use crate::{Codec, Message, export};

/// The most bytes of a file name or another argument that a message shows.
const MAX_ARGUMENT: usize = 120;

/// Why a command stopped.
enum Failure {
    /// Whoever read the output has gone, which is no fault.
    Closed,
    Message(String),
}

impl From<String> for Failure {
    fn from(message: String) -> Self {
        Self::Message(message)
    }
}

/// How a command ended.
type Outcome = Result<(), Failure>;

/// Writes to standard output at once.
fn emit(bytes: &[u8]) -> Outcome {
    let mut out = io::stdout().lock();
    out.write_all(bytes).and_then(|()| out.flush()).map_err(|error| match error.kind() {
        ErrorKind::BrokenPipe => Failure::Closed,
        _ => format!("cannot write the output: {error}").into(),
    })
}

/// Has standard output pass bytes unchanged for as long as the result lives, also where it is a serial port.
fn exact_output() -> Result<port::ExactOutput, String> {
    port::ExactOutput::new().map_err(|error| format!("cannot set up the port that is the output: {error}"))
}

/// The process's arguments as text.
fn arguments() -> impl Iterator<Item = String> {
    std::env::args_os().map(|argument| argument.to_string_lossy().into_owned())
}

/// Says something on standard error, which may be closed. Input is kept to the first line, which is shortened; any
/// further lines are help.
fn note(message: impl std::fmt::Display) {
    let mut message = message.to_string();
    for argument in arguments() {
        for part in argument.splitn(2, '=').filter(|part| part.contains('\n')) {
            message = message.replace(part, &Quoted(part).to_string());
        }
    }
    let limits = std::iter::once(500).chain(std::iter::repeat(usize::MAX));
    let lines: Vec<String> = message.split('\n').zip(limits).map(|(line, limit)| shortened(line, limit)).collect();
    let _ = writeln!(io::stderr(), "gnss-codec: {}", lines.join("\n"));
}

/// The command, or else an exit. clap repeats a wrong argument as it is, so its message is made from safe copies.
fn parse() -> Command {
    Command::try_parse().unwrap_or_else(|error| {
        let safe = arguments().map(|argument| shortened(&argument, MAX_ARGUMENT));
        Command::try_parse_from(safe).err().unwrap_or(error).exit()
    })
}

fn run(command: Command) -> Outcome {
    match command {
        Command::Decode(args) => decode::run(&args),
        Command::Encode(args) => encode::run(&args),
        Command::Fixes(args) => fixes::run(&args),
        Command::Report(args) => report::run(&args),
        Command::Build(args) => build::run(&args),
        Command::Check(args) => check::run(args),
        Command::Send(args) => send::run(&args),
        Command::Stats(sources) => stats::run(&sources),
        Command::Schema { name, protocol } => {
            let filter = select::Filter { protocol, types: name.into_iter().collect() }.checked()?;
            emit(export::schema(Message::catalogue().filter(|schema| filter.chooses(schema))).as_bytes())
        }
        Command::Vectors(args) => {
            let (filter, format) = (
                args.choice.filter.clone().checked()?,
                if args.format == VectorFormat::C { Format::C } else { Format::Json },
            );
            let vectors = args.choice.vectors().with_format(format);
            let written = vectors.write::<Message>(&args.out, |schema| filter.chooses(schema));
            let count = written.map_err(|error| format!("cannot write to {}: {error}", args.out.display()))?;
            note(format_args!("wrote {count} files to {}", args.out.display()));
            Ok(())
        }
    }
}

/// Runs the command that the process's arguments give.
pub fn main() -> ExitCode {
    let code = match run(parse()) {
        Ok(()) | Err(Failure::Closed) => ExitCode::SUCCESS,
        Err(Failure::Message(message)) => {
            note(message);
            ExitCode::FAILURE
        }
    };
    interrupt::pass_on();
    code
}
