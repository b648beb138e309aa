//! The command line is one more user of the library, and the library knows no vendor's message.

use std::path::{Path, PathBuf};

// Here `crate::` leads only to what a user can reach, so this fails to build if the command line needs more.
use gnss_codec::*;
#[allow(dead_code, unused_imports, reason = "nothing calls it, and `std`'s prelude has what its own brings")]
#[path = "../src/cli/mod.rs"]
mod cli;
mod prelude {}

/// Each source file below a folder, with its lines up to its tests and without its comments.
fn sources(folder: &Path) -> Vec<(PathBuf, String)> {
    let mut found = Vec::new();
    for path in folder.read_dir().unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_dir() {
            found.extend(sources(&path));
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let text = std::fs::read_to_string(&path).unwrap();
            let code = text.lines().take_while(|line| *line != "#[cfg(test)]");
            found.push((path, Vec::from_iter(code.filter(|line| !line.trim_start().starts_with("//"))).join("\n")));
        }
    }
    assert!(!found.is_empty(), "{}", folder.display());
    found
}

fn source_folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("src")
}

#[test]
fn the_command_line_uses_nothing_that_is_hidden() {
    let hidden = ["__private", "frame.0", ".about", ".id.", ".erased", "entry_of", "entry_at", "decode_frame"];
    for (path, code) in sources(&source_folder().join("cli")) {
        assert_eq!(hidden.iter().find(|word| code.contains(**word)), None, "{}", path.display());
    }
}

/// The name in letters and digits alone, so that `NAV-PVT` is also found as `NavPvt`.
fn squeezed(name: &str) -> String {
    name.chars().filter(char::is_ascii_alphanumeric).collect::<String>().to_uppercase()
}

#[test]
fn the_library_names_no_vendors_message() {
    let of_vendors = Message::catalogue().filter(|schema| schema.protocol() != Protocol::Nmea);
    let names = Vec::from_iter(of_vendors.map(Schema::name));
    // The help has examples, and the report describes an RTCM station.
    let is_excused = |path: &Path| path.ends_with("cli/args.rs") || path.ends_with("cli/report/station.rs");
    let mut found = Vec::new();
    for (path, code) in sources(&source_folder()).into_iter().filter(|(path, _)| !is_excused(path)) {
        // A name can stand as a word of a string that is no sentence, or as a type or a variant after `::`.
        let in_strings = code
            .split('"')
            .skip(1)
            .step_by(2)
            .filter(|text| !text.starts_with('$'))
            .flat_map(|text| text.split([' ', ',', '`', '/']));
        let is_spelt = |word: &&str| names.contains(word) || ["-POLL", "-QUERY", "-V"].contains(word);
        let in_paths = code
            .split("::")
            .skip(1)
            .filter_map(|rest| rest.split(|letter: char| !letter.is_ascii_alphanumeric()).next());
        // Names of one word, such as RESET and OK, are also ordinary names in Rust.
        let is_type = |word: &&str| {
            let word = squeezed(word.trim_start_matches("Msg"));
            names
                .iter()
                .any(|name| name.contains(|letter: char| !letter.is_ascii_alphabetic()) && squeezed(name) == word)
        };
        found.extend(
            in_strings
                .filter(is_spelt)
                .chain(in_paths.filter(is_type))
                .map(|word| format!("{}: {word}", path.display())),
        );
    }
    assert_eq!(found, [""; 0]);
}
