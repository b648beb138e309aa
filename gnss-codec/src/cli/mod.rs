//! The command line, for the built-in messages or for a set of your own.
//!
//! A program of one line gives every command of `gnss-codec` for your own protocol:
//!
//! ```no_run
//! # use gnss_codec::{Codec, Decimal, Message, TextSpelling};
//! #[derive(Debug, Clone, Codec)]
//! #[gnss(nmea = "$PXYZ")]
//! struct Battery {
//!     voltage: Option<Decimal>,
//!     spelling: TextSpelling,
//! }
//!
//! #[derive(Debug, Clone, Codec)]
//! enum Mine {
//!     Battery(Battery),
//!     BuiltIn(Message),
//! }
//!
//! fn main() -> std::process::ExitCode {
//!     gnss_codec::cli::main_for::<Mine>()
//! }
//! ```

mod args;
mod build;
mod check;
mod decode;
mod encode;
mod fixes;
#[cfg(fuzzing)]
pub mod fuzzed;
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
mod set;
mod stats;
mod words;

use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;

use self::args::{Command, VectorFormat};
use crate::inspect::printable;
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
            message = message.replace(part, &printable(part, MAX_ARGUMENT));
        }
    }
    let limits = std::iter::once(500).chain(std::iter::repeat(usize::MAX));
    let lines: Vec<String> = message.split('\n').zip(limits).map(|(line, limit)| printable(line, limit)).collect();
    let _ = writeln!(io::stderr(), "gnss-codec: {}", lines.join("\n"));
}

/// The command, or else an exit. clap repeats a wrong argument as it is, so its message is made from safe copies.
fn parse() -> Command {
    args::parse(std::env::args_os()).unwrap_or_else(|error| {
        let safe = arguments().map(|argument| printable(&argument, MAX_ARGUMENT));
        args::parse::<Command>(safe).err().unwrap_or(error).exit()
    })
}

fn run<M: Codec>(command: Command) -> Outcome {
    match command {
        Command::Decode(args) => decode::run::<M>(&args),
        Command::Encode(args) => encode::run::<M>(&args),
        Command::Fixes(args) => fixes::run::<M>(&args),
        Command::Report(args) => report::run::<M>(&args),
        Command::Build(args) => build::run::<M>(&args),
        Command::Check(args) => check::run::<M>(args),
        Command::Send(args) => send::run::<M>(&args),
        Command::Stats(sources) => stats::run::<M>(&sources),
        Command::Schema { name, protocol } => {
            let filter = select::Filter { protocol, types: name.into_iter().collect() }.checked()?;
            emit(export::schema(set::catalogue().filter(|schema| filter.chooses(schema))).as_bytes())
        }
        Command::Vectors(args) => {
            let (filter, vectors) = (args.choice.filter.clone().checked()?, args.choice.vectors());
            let is_chosen = |schema: &crate::Schema| filter.chooses(schema);
            let written = match args.format {
                VectorFormat::Json => vectors.write::<M>(&args.out, is_chosen),
                VectorFormat::C => vectors.with_format(Format::C).write::<M>(&args.out, is_chosen),
                VectorFormat::Corpus => vectors.write_corpus::<M>(&args.out, is_chosen),
            };
            let count = written.map_err(|error| format!("cannot write to {}: {error}", args.out.display()))?;
            note(format_args!("wrote {count} files to {}", args.out.display()));
            Ok(())
        }
    }
}

/// Runs the command that the process's arguments give, with the built-in messages.
// Inlined, it is compiled only in a program that calls it.
#[inline]
pub fn main() -> ExitCode {
    main_for::<Message>()
}

/// The same with the messages of `M`. Call it once, as the whole of a program's `main`.
pub fn main_for<M: Codec>() -> ExitCode {
    set::choose::<M>();
    let code = match run::<M>(parse()) {
        Ok(()) | Err(Failure::Closed) => ExitCode::SUCCESS,
        Err(Failure::Message(message)) => {
            note(message);
            ExitCode::FAILURE
        }
    };
    interrupt::pass_on();
    code
}
