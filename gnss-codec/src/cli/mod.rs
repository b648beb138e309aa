//! The command line. It is public only so that the binary and the tests can call it.

mod args;
mod build;
mod decode;
mod describe;
mod encode;
mod hex;
mod hint;
mod input;
mod select;
mod stats;

use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;

use clap::Parser;

use self::args::{Command, VectorFormat};
use crate::prelude::*;
use crate::vectors::{Format, Vectors};
use crate::{Codec, Message, export};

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

type Outcome = Result<(), Failure>;

/// Writes to standard output at once.
fn emit(bytes: &[u8]) -> Outcome {
    let mut out = io::stdout().lock();
    out.write_all(bytes).and_then(|()| out.flush()).map_err(|error| match error.kind() {
        ErrorKind::BrokenPipe => Failure::Closed,
        _ => format!("cannot write the output: {error}").into(),
    })
}

/// Says something on standard error, which may be closed.
fn note(message: impl std::fmt::Display) {
    let _ = writeln!(io::stderr(), "gnss-codec: {message}");
}

fn run(command: Command) -> Outcome {
    match command {
        Command::Decode(args) => decode::run(&args),
        Command::Encode(args) => encode::run(&args),
        Command::Build(args) => build::run(&args),
        Command::Stats(source) => stats::run(&source),
        Command::Schema { name, protocol } => {
            let filter = select::Filter { protocol, types: name.into_iter().collect() }.checked()?;
            emit(
                export::schema(Message::catalogue().filter(|schema| filter.takes(schema.protocol(), schema.name())))
                    .as_bytes(),
            )
        }
        Command::Vectors(args) => {
            let (filter, format) =
                (args.filter.checked()?, if args.format == VectorFormat::C { Format::C } else { Format::Json });
            let vectors = Vectors::new().with_seed(args.seed).with_count(args.count.into()).with_format(format);
            let written = vectors.write::<Message>(&args.out, |schema| filter.takes(schema.protocol(), schema.name()));
            let count = written.map_err(|error| format!("cannot write to {}: {error}", args.out.display()))?;
            note(format_args!("wrote {count} files to {}", args.out.display()));
            Ok(())
        }
    }
}

/// Runs the command that the process's arguments give.
pub fn main() -> ExitCode {
    match run(Command::parse()) {
        Ok(()) | Err(Failure::Closed) => ExitCode::SUCCESS,
        Err(Failure::Message(message)) => {
            note(message);
            ExitCode::FAILURE
        }
    }
}
