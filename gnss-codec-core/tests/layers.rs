//! Imports run one way between the layers.

use std::path::{Path, PathBuf};

/// Modules of one rank do not see each other.
const RANKS: [&[&str]; 10] = [
    &["config"],
    &["error", "schema"],
    &["value"],
    &["quantities"],
    &["reading"],
    &["frame"],
    &["text", "binary"],
    &["codec"],
    &["sample"],
    &["with"],
];

fn files(path: PathBuf) -> Vec<PathBuf> {
    match std::fs::read_dir(&path) {
        Ok(entries) => entries.flat_map(|entry| files(entry.unwrap().path())).collect(),
        Err(_) => vec![path],
    }
}

/// The paths in some source that leave `layer` for anything but a layer below it. Macros live at the root.
fn upward(layer: &str, depth: usize, source: &str) -> Vec<String> {
    let rank = |name: &str| RANKS.iter().position(|names| names.contains(&name));
    let own = rank(layer).unwrap_or_else(|| panic!("`{layer}` is no layer"));
    let is_below = |name: &str| {
        // An error names a field's site, and a schema's checks give error codes.
        name == layer || rank(name).is_some_and(|rank| rank < own || rank == 1 && own == 1)
    };
    let is_upward = |line: &&str| {
        let line = line.replace("$crate::", "").replace("crate::words!", "");
        let mut targets = line.split("crate::").skip(1).map(|rest| rest.split(|c: char| !c.is_alphanumeric()).next());
        line.contains(&"super::".repeat(depth + 1)) || targets.any(|target| !target.is_some_and(is_below))
    };
    source.lines().filter(|line| !line.trim_start().starts_with("//")).filter(is_upward).map(String::from).collect()
}

#[test]
fn each_layer_imports_only_from_those_below() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let mut found = Vec::new();
    for file in files(root.clone()) {
        let path = file.strip_prefix(&root).unwrap().with_extension("");
        let modules: Vec<&str> = path.iter().map(|part| part.to_str().unwrap()).filter(|part| *part != "mod").collect();
        if !matches!(modules[..], ["lib" | "private"]) {
            let source = std::fs::read_to_string(&file).unwrap();
            let code = source.split("#[cfg(test)]").next().unwrap();
            found.extend(upward(modules[0], modules.len() - 1, code).into_iter().map(|line| (path.clone(), line)));
        }
    }
    assert!(found.is_empty(), "{found:#?}");
}

#[test]
fn a_wrong_import_is_seen() {
    for line in ["use crate::codec::Codec;", "crate::binary::read()", "use crate::{a, b};", "use super::super::with;"] {
        assert_eq!(upward("text", 1, line), [line]);
    }
    assert!(upward("text", 1, "use crate::value::List; use super::Reader;").is_empty());
}
