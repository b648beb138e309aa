//! Reference vectors for any set of messages. docs/wire.md gives their format.
//!
//! ```
//! use gnss_codec::{nmea::Hdt, vectors::Vectors};
//!
//! let paths: Vec<String> = Vectors::new().with_count(2).files::<Hdt>(|_| true).map(|file| file.path).collect();
//! assert_eq!(paths, ["nmea/HDT.json", "checksums.json", "streams.json", "index.json", "vectors.schema.json"]);
//! ```

mod c;
mod cases;
mod checksums;
mod corpus;
mod probes;
mod rejections;
#[doc(hidden)]
pub mod rules;
mod scene;
mod streams;

use std::collections::BTreeMap;
use std::path::Path;
use std::{fs, io};

use serde::Serialize;

#[doc(hidden)]
pub use self::cases::shows_the_scene;
use self::cases::{Case, FLAGS};
use crate::json::layout::outline;
use crate::prelude::*;
use crate::{Codec, Schema};

/// The version of the vectors' format.
pub const VERSION: u32 = 1;

/// The language that vectors are written in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// JSON, with an index and a JSON Schema.
    #[default]
    Json,
    /// C headers.
    C,
}

/// One file of a set of vectors.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct File {
    /// The relative path, with `/` between its parts.
    pub path: String,
    /// The content.
    pub text: String,
}

/// What to generate. The same options always give the same files.
#[derive(Clone, Copy, Debug)]
pub struct Vectors {
    seed: u64,
    count: usize,
    format: Format,
}

impl Default for Vectors {
    fn default() -> Self {
        Self { seed: 0, count: 4, format: Format::Json }
    }
}

/// What every JSON file starts with.
#[derive(Serialize)]
struct Document<T> {
    format: &'static str,
    version: u32,
    /// A string, since a double cannot hold every seed.
    seed: String,
    #[serde(flatten)]
    body: T,
}

/// What a JSON file holds.
/// What a JSON file holds after that.
#[derive(Serialize)]
#[serde(tag = "content", rename_all = "lowercase")]
enum Body<'a> {
    Message {
        protocol: &'static str,
        r#type: &'static str,
        flags: BTreeMap<&'static str, &'static str>,
        cases: &'a [Case],
    },
    Checksums {
        checksums: &'a [checksums::ChecksumCase],
    },
    Streams {
        streams: &'a [streams::Stream],
    },
    Index {
        messages: Vec<IndexEntry>,
    },
}

/// One line of the index.
#[derive(Serialize)]
struct IndexEntry {
    protocol: &'static str,
    r#type: &'static str,
    file: String,
}

impl Vectors {
    /// JSON, with seed 0 and four random cases for each message.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets the seed of every generated value.
    #[must_use]
    pub fn with_seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// Sets the number of random cases for each message.
    #[must_use]
    pub fn with_count(self, count: usize) -> Self {
        Self { count, ..self }
    }

    /// Sets the language.
    #[must_use]
    pub fn with_format(self, format: Format) -> Self {
        Self { format, ..self }
    }

    fn path(self, schema: &Schema) -> String {
        format!("{}/{}.{}", schema.protocol_name(), schema.name(), if self.format == Format::C { "h" } else { "json" })
    }

    fn document(self, path: &str, body: Body<'_>) -> File {
        let document = Document { format: "gnss-codec-vectors", version: VERSION, seed: self.seed.to_string(), body };
        File { path: path.into(), text: outline(&document, 2) }
    }

    fn message<M: Codec>(self, index: usize, schema: &'static Schema) -> File {
        let (path, cases) = (self.path(schema), cases::all::<M>(index, schema, self.seed, self.count));
        if self.format == Format::C {
            return File { path, text: c::message(schema, &cases) };
        }
        let flags = FLAGS.into_iter().filter(|(flag, _)| cases.iter().any(|case| case.flags.contains(flag))).collect();
        self.document(
            &path,
            Body::Message { protocol: schema.protocol_name(), r#type: schema.name(), flags, cases: &cases },
        )
    }

    /// The files for the messages of `M` that `filter` accepts, made one at a time.
    pub fn files<M: Codec>(self, filter: impl Fn(&Schema) -> bool) -> impl Iterator<Item = File> {
        let mut chosen: Vec<(usize, &'static Schema)> =
            M::catalogue().enumerate().filter(|(_, schema)| filter(schema)).collect();
        chosen.sort_by_key(|(_, schema)| (schema.protocol_name(), schema.name()));
        let framings = crate::export::framings_of(chosen.iter().map(|(_, schema)| *schema));
        let (checksums, streams) =
            (checksums::all(&framings, self.seed), streams::all::<M>(&chosen, &framings, self.seed));
        let shared = if self.format == Format::C {
            let headers: Vec<_> = chosen.iter().map(|(_, schema)| (*schema, self.path(schema))).collect();
            vec![
                File { path: "gnss_vector_types.h".into(), text: include_str!("gnss_vector_types.h").into() },
                File { path: "gnss_vectors.h".into(), text: c::index(&headers, &checksums, &streams) },
            ]
        } else {
            let entry = |(_, schema): &(usize, &Schema)| IndexEntry {
                protocol: schema.protocol_name(),
                r#type: schema.name(),
                file: self.path(schema),
            };
            vec![
                self.document("checksums.json", Body::Checksums { checksums: &checksums }),
                self.document("streams.json", Body::Streams { streams: &streams }),
                self.document("index.json", Body::Index { messages: chosen.iter().map(entry).collect() }),
                File { path: "vectors.schema.json".into(), text: include_str!("vectors.schema.json").into() },
            ]
        };
        chosen.into_iter().map(move |(index, schema)| self.message::<M>(index, schema)).chain(shared)
    }

    /// Writes [`files`](Self::files) into a folder, which is made if need be, and gives their number.
    pub fn write<M: Codec>(self, folder: &Path, filter: impl Fn(&Schema) -> bool) -> io::Result<usize> {
        self.files::<M>(filter).try_fold(0, |count, file| {
            let path = folder.join(file.path);
            fs::create_dir_all(path.parent().unwrap_or(folder))?;
            fs::write(path, file.text).map(|()| count + 1)
        })
    }

    /// Writes a fuzzer's corpus for the messages of `M` that `filter` accepts, and gives the number of files.
    ///
    /// The folder gets `seeds`, with one valid frame in each file, and `dictionary`, which libFuzzer and AFL++ both read.
    pub fn write_corpus<M: Codec>(self, folder: &Path, filter: impl Fn(&Schema) -> bool) -> io::Result<usize> {
        let chosen = Vec::from_iter(M::catalogue().enumerate().filter(|(_, schema)| filter(schema)));
        let (seeds, mut count) = (folder.join("seeds"), 1);
        fs::create_dir_all(&seeds)?;
        fs::write(folder.join("dictionary"), corpus::dictionary(chosen.iter().map(|(_, schema)| *schema)))?;
        for (index, schema) in chosen {
            for (name, frame) in corpus::seeds(schema, cases::all::<M>(index, schema, self.seed, self.count)) {
                fs::write(seeds.join(name), frame)?;
                count += 1;
            }
        }
        Ok(count)
    }
}

/// Bytes that are written as hex.
#[derive(Clone, PartialEq)]
struct HexBytes(Vec<u8>);

impl Serialize for HexBytes {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        crate::__private::serde::Hex(&self.0).serialize(serializer)
    }
}

/// The items of a JSON list. Any other value has none.
pub(crate) fn items(value: &serde_json::Value) -> &[serde_json::Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}
