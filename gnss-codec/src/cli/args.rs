//! The arguments and their help.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::builder::PossibleValuesParser;
use clap::{Arg, Args, Parser, ValueEnum};

use super::select::Filter;
use super::set;
use crate::epoch::{Epochs, HeightReference};
use crate::prelude::*;

/// Reads arguments. The protocols that they may name are those of the set that the command runs with.
pub fn parse<T: Parser>(words: impl IntoIterator<Item = impl Into<OsString> + Clone>) -> Result<T, clap::Error> {
    let limit = |arg: Arg| {
        if arg.get_id() == "protocol" { arg.value_parser(PossibleValuesParser::new(set::protocols())) } else { arg }
    };
    let command = T::command().mut_args(limit).mut_subcommands(|command| command.mut_args(limit));
    T::from_arg_matches(&command.try_get_matches_from(words)?)
}

/// Decodes and encodes the messages of GNSS receivers: NMEA 0183, RTCM 3, UBX, CASIC, Unicore, UCCHIP, Quectel, NovAtel and SBF.
#[derive(Parser)]
#[command(
    name = "gnss-codec",
    version,
    after_help = "\
Examples:
  gnss-codec fixes receiver.log --format text
  gnss-codec report receiver.log --out page.html
  gnss-codec decode /dev/ttyUSB0 --baud 9600 --type GGA,RMC
  gnss-codec decode in.log | gnss-codec encode > same.log
  gnss-codec send /dev/ttyUSB0 --baud 9600 CFG-RATE interval=200"
)]
pub enum Command {
    /// Turn a receiver's bytes into JSON Lines, one record for each frame or run of other bytes
    #[command(after_help = "\
Examples:
  gnss-codec decode receiver.log --type GGA | jq .fields.latitude
  gnss-codec decode receiver.log --protocol rtcm --format text
  echo 'BA CE 00 00 06 04 00 00 06 04' | gnss-codec decode --hex")]
    Decode(Decode),
    /// Give one fix and one sky for each epoch, from any protocol
    #[command(after_help = "\
Examples:
  gnss-codec fixes receiver.log --format text
  gnss-codec fixes monday.log tuesday.log --format gpx > track.gpx
  gnss-codec fixes /dev/ttyUSB0 --baud 9600 | jq .latitude")]
    Fixes(Fixes),
    /// Draw a log as one web page: its track, sky, signals and messages
    #[command(after_help = "Example:\n  gnss-codec report receiver.log --out page.html")]
    Report(Report),
    /// Turn JSON records into bytes
    #[command(after_help = r#"Examples:
  gnss-codec decode in.log | gnss-codec encode > same.log
  echo '{"protocol":"casic","type":"CFG-RATE","fields":{"interval":200}}' | gnss-codec encode --hex"#)]
    Encode(Encode),
    /// Write one message from its fields, with no JSON
    #[command(after_help = "\
Examples:
  gnss-codec build PCAS02 interval=200
  gnss-codec build PCAS04 systems=gps,beidou
  gnss-codec build CFGMSG output.class=rtcm output.id=msm rate=1
  gnss-codec build CFG-PRT --fields")]
    Build(Build),
    /// Send a command to a receiver, and print its replies
    #[command(after_help = "\
Examples:
  gnss-codec send /dev/ttyUSB0 --baud 9600 CFG-RATE interval=200
  gnss-codec send tcp://localhost:2101 CFGPRT-QUERY port=com1 --format text
  gnss-codec send /dev/ttyUSB0 --baud auto --file setup.txt")]
    Send(Send),
    /// Count the messages, errors and skipped bytes of some logs
    #[command(after_help = "Example:\n  gnss-codec stats receiver.log")]
    Stats(Sources),
    /// Print the catalogue of messages as JSON
    #[command(after_help = "Examples:\n  gnss-codec schema GGA\n  gnss-codec schema | jq -r '.messages[].type'")]
    Schema {
        /// Only this type of message
        #[arg(value_name = "TYPE")]
        name: Option<String>,
        /// Only these protocols
        #[arg(long, short, value_delimiter = ',')]
        protocol: Vec<String>,
    },
    /// Write reference vectors for another implementation
    #[command(
        after_help = "Examples:\n  gnss-codec vectors --out vectors\n  gnss-codec vectors --out include --format c --type GGA,RMC"
    )]
    Vectors(Vectors),
    /// Drive another implementation through the vectors
    #[command(after_help = "\
The program reads one JSON request on each line, and writes one JSON reply:
  {\"op\":\"decode\",\"protocol\":..,\"type\":..,\"hex\":..}     {\"fields\":{..}}
  {\"op\":\"encode\",\"protocol\":..,\"type\":..,\"fields\":..}  {\"hex\":..}
Any request may get {\"error\":{\"code\":..}} or {\"unsupported\":true}. docs/wire.md has the rest.

Examples:
  gnss-codec check -- python3 examples/python/check_schema_codec.py schema.json
  gnss-codec check --type GGA,RMC -- ./my-adapter")]
    Check(Check),
}

#[derive(Args, Clone)]
pub struct Source {
    /// A log, a serial device or tcp://HOST:PORT; standard input when it is `-` or absent
    pub file: Option<PathBuf>,
    #[command(flatten)]
    pub reading: Reading,
}

#[derive(Args)]
pub struct Sources {
    /// Logs, a serial device or tcp://HOST:PORT; standard input when one is `-` or there is none
    #[arg(id = "file", value_name = "FILE")]
    pub files: Vec<PathBuf>,
    #[command(flatten)]
    pub reading: Reading,
}

impl Sources {
    pub fn each(&self) -> impl Iterator<Item = Source> {
        let files = self.files.iter().cloned().map(Some).chain(self.files.is_empty().then_some(None));
        files.map(|file| Source { file, reading: self.reading })
    }
}

/// How an input is read.
#[derive(Args, Clone, Copy)]
pub struct Reading {
    /// The input is a hex dump, such as `BA CE 04`, `bace04` or `0xBA,0xCE`
    #[arg(long)]
    pub hex: bool,
    /// Take sentences with no checksum, as old devices send them
    #[arg(long)]
    pub allow_missing_checksum: bool,
    /// The speed of a serial port, or `auto` to find it. Without it the port keeps its own
    #[arg(long, requires = "file", value_parser = baud)]
    pub baud: Option<Baud>,
}

/// The speed of a serial port.
#[derive(Clone, Copy)]
pub enum Baud {
    Auto,
    Rate(u32),
}

fn baud(text: &str) -> Result<Baud, &'static str> {
    let rate = text.parse().ok().filter(|rate| *rate > 0).map(Baud::Rate);
    rate.or((text == "auto").then_some(Baud::Auto)).ok_or("expected a number such as 9600, or `auto`")
}

#[derive(Args)]
pub struct Send {
    /// A serial device or tcp://HOST:PORT
    pub port: PathBuf,
    #[command(flatten)]
    pub order: Order,
    /// Send the commands of this file, one on each line as `build` takes them
    #[arg(long, conflicts_with = "Order", required_unless_present = "name")]
    pub file: Option<PathBuf>,
    /// The speed of a serial port, or `auto` to find it. Without it the port keeps its own
    #[arg(long, value_parser = baud)]
    pub baud: Option<Baud>,
    /// How long to wait for each command's replies
    #[arg(long, value_name = "SECONDS", default_value = "3", value_parser = seconds)]
    pub timeout: f64,
    /// How to write the replies
    #[arg(long, short, value_enum, default_value = "json")]
    pub format: RecordFormat,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum FixFormat {
    /// JSON Lines, with the satellites
    Json,
    /// One line for each epoch, for people
    Text,
    /// A header, and one row for each epoch
    Csv,
    /// A track in GPX 1.1
    Gpx,
    /// A track as a collection of lines
    Geojson,
    /// Standard sentences, for a program that wants those
    Nmea,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Heights {
    /// Mean sea level, as the standard has it
    SeaLevel,
    /// The ellipsoid
    Ellipsoid,
}

/// How messages become epochs.
#[derive(Args)]
pub struct Joining {
    /// The date on which a log starts, for one that states none
    #[arg(long, value_name = "YYYY-MM-DD", value_parser = real_date)]
    date: Option<crate::Date>,
    /// Move earlier dates on by 1,024 weeks, for a receiver that has missed a rollover
    #[arg(long, value_name = "YYYY-MM-DD", value_parser = date)]
    not_before: Option<crate::Date>,
    /// What the heights of GGA and GNS count from
    #[arg(long, value_enum)]
    heights: Option<Heights>,
}

impl Joining {
    pub fn epochs<const N: usize>(&self) -> Epochs<N> {
        let epochs = self.date.into_iter().fold(Epochs::with_sky(), Epochs::starting_on);
        let epochs = self.not_before.into_iter().fold(epochs, Epochs::not_before);
        match self.heights {
            Some(Heights::SeaLevel) => epochs.with_heights(HeightReference::SeaLevel),
            Some(Heights::Ellipsoid) => epochs.with_heights(HeightReference::Ellipsoid),
            None => epochs,
        }
    }
}

#[derive(Args)]
pub struct Fixes {
    #[command(flatten)]
    pub sources: Sources,
    /// How to write the epochs
    #[arg(long, short, value_enum, default_value = "json")]
    pub format: FixFormat,
    #[command(flatten)]
    pub joining: Joining,
}

#[derive(Args)]
pub struct Report {
    #[command(flatten)]
    pub source: Source,
    /// The HTML file to write, or `-` for standard output
    #[arg(long, short, value_name = "PAGE")]
    pub out: PathBuf,
    #[command(flatten)]
    pub joining: Joining,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum RecordFormat {
    /// JSON Lines, which `encode` reads
    Json,
    /// One line for each record, for people
    Text,
    /// The bytes of each frame, and nothing between them
    Raw,
}

#[derive(Args)]
pub struct Decode {
    #[command(flatten)]
    pub source: Source,
    #[command(flatten)]
    pub filter: Filter,
    /// How to write the records
    #[arg(long, short, value_enum, default_value = "json")]
    pub format: RecordFormat,
    /// Exit with 1 if any bytes are skipped or any frame is invalid
    #[arg(long)]
    pub strict: bool,
}

#[derive(Args)]
pub struct Encode {
    /// JSON records; standard input when it is `-` or absent
    pub file: Option<PathBuf>,
    /// Write each frame as a line of hex
    #[arg(long)]
    pub hex: bool,
}

/// One message, by its fields.
#[derive(Args)]
pub struct Order {
    /// The type of message, such as PCAS02 or CFG-RATE
    #[arg(value_name = "TYPE")]
    pub name: Option<String>,
    /// Physical values and names. A dot leads into a group, flags are joined by commas, and a list is JSON
    #[arg(value_name = "FIELD=VALUE")]
    pub values: Vec<String>,
    /// The protocol, where several have the type. UBX and later ones are then meant only when they are named
    #[arg(long, short)]
    pub protocol: Option<String>,
    /// The talker of a standard sentence, such as GN
    #[arg(long)]
    pub talker: Option<String>,
    /// Allow values that the manual does not
    #[arg(long)]
    pub unchecked: bool,
}

#[derive(Args)]
#[command(group(clap::ArgGroup::new("type").arg("name").required(true)))]
pub struct Build {
    #[command(flatten)]
    pub order: Order,
    /// Write the frame as hex, as a binary one always is on your own terminal
    #[arg(long)]
    pub hex: bool,
    /// List the fields and their allowed values, and write no frame
    #[arg(long)]
    pub fields: bool,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum VectorFormat {
    /// JSON, with an index and a JSON Schema
    Json,
    /// C headers
    C,
    /// Seed frames and a dictionary, for libFuzzer and AFL++
    Corpus,
}

#[derive(Args)]
pub struct Vectors {
    /// The folder to write to
    #[arg(long, short, value_name = "DIR")]
    pub out: PathBuf,
    #[command(flatten)]
    pub choice: Choice,
    /// What to write
    #[arg(long, short, value_enum, default_value = "json")]
    pub format: VectorFormat,
}

/// Which vectors to make.
#[derive(Args)]
pub struct Choice {
    /// The seed of the generated values
    #[arg(long, default_value_t = 0)]
    pub seed: u64,
    /// The number of random cases for each message, up to 10000
    #[arg(long, default_value_t = 4, value_parser = clap::value_parser!(u16).range(..=10_000))]
    pub count: u16,
    #[command(flatten)]
    pub filter: Filter,
}

impl Choice {
    pub fn vectors(&self) -> crate::vectors::Vectors {
        crate::vectors::Vectors::new().with_seed(self.seed).with_count(self.count.into())
    }
}

fn seconds(text: &str) -> Result<f64, &'static str> {
    text.parse().ok().filter(|seconds| (0.001..=86_400.0).contains(seconds)).ok_or("expected 0.001 to 86400 seconds")
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Level {
    /// What a receiver could really send, and damaged frames. Fields that the reply leaves out are not compared
    Real,
    /// Every case, with every field
    Strict,
}

#[derive(Args)]
pub struct Check {
    #[command(flatten)]
    pub choice: Choice,
    /// Take the JSON vectors in this folder, such as those of your own messages
    #[arg(long, value_name = "DIR", conflicts_with_all = ["seed", "count"])]
    pub vectors: Option<PathBuf>,
    /// Which cases to run, and how exactly to compare
    #[arg(long, value_enum, default_value = "strict")]
    pub level: Level,
    /// Show every failure, and not only one of each likely cause
    #[arg(long)]
    pub all: bool,
    /// Pass with exactly the failures that this file lists
    #[arg(long, value_name = "FILE")]
    pub known: Option<PathBuf>,
    /// Write this run's failures to the file of --known, and pass
    #[arg(long, requires = "known")]
    pub update_known: bool,
    /// Also write the results as JUnit XML
    #[arg(long, value_name = "FILE")]
    pub junit: Option<PathBuf>,
    /// How long to wait for each reply
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = seconds)]
    pub timeout: f64,
    /// The program and its arguments
    #[arg(last = true, required = true)]
    pub program: Vec<std::ffi::OsString>,
}

fn date(text: &str) -> Result<crate::Date, &'static str> {
    text.parse().map_err(|_| "write a date such as 2020-01-31")
}

fn real_date(text: &str) -> Result<crate::Date, &'static str> {
    Some(date(text)?).filter(|date| date.exists()).ok_or("that month has no such day")
}
