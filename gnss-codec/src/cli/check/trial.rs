//! The requests that a file of vectors gives, and the verdict on each reply.

use serde_json::{Value, json};

use super::compare::difference;
use crate::prelude::*;

pub enum Verdict {
    Passed,
    Skipped,
    /// What was expected, and what the program gave.
    Failed(String, String),
}

/// One request, with the case that it comes from.
pub struct Trial<'a> {
    pub case: &'a Value,
    pub request: Value,
}

pub fn trials(file: &Value) -> Vec<Trial<'_>> {
    let (protocol, name) = (&file["protocol"], &file["type"]);
    let messages = items(&file["cases"]).iter().flat_map(|case| {
        let decode = case.get("hex").map(|hex| json!({"op": "decode", "protocol": protocol, "type": name, "hex": hex}));
        let encode = (case["result"] != "invalid" && case.get("spelling").is_none()).then(|| {
            let (fields, unchecked) = (case.get("given").unwrap_or(&case["fields"]), items(&case["flags"]).iter().any(|flag| flag == "unchecked"));
            json!({"op": "encode", "protocol": protocol, "type": name, "talker": case["talker"], "fields": fields, "unchecked": unchecked})
        });
        decode.into_iter().chain(encode).map(move |request| Trial { case, request })
    });
    let checksums = items(&file["checksums"]).iter().map(|case| Trial {
        case,
        request: json!({"op": "checksum", "algorithm": case["algorithm"], "hex": case["hex"]}),
    });
    let streams =
        items(&file["streams"]).iter().map(|case| Trial { case, request: json!({"op": "stream", "hex": case["hex"]}) });
    messages.chain(checksums).chain(streams).collect()
}

impl Trial<'_> {
    pub fn op(&self) -> &str {
        self.request["op"].as_str().unwrap_or_default()
    }

    pub fn rules(&self) -> Vec<&str> {
        match self.op() {
            "checksum" => vec!["frame.checksum"],
            "stream" => vec!["frame.stream"],
            _ => items(&self.case["rules"]).iter().filter_map(Value::as_str).collect(),
        }
    }

    /// A program need not give a code or a field, but one that it gives must be right.
    fn refusal(&self, reply: &Value) -> Verdict {
        let expected = &self.case["error"];
        let is_right = |key| reply["error"][key].is_null() || reply["error"][key] == expected[key];
        let is_other = reply.get("type").is_some_and(|name| *name != self.request["type"]);
        match (expected["code"] == "unknown", reply["error"].is_object()) {
            (true, refuses) if refuses || is_other => Verdict::Passed,
            (false, true) if is_right("code") && is_right("field") => Verdict::Passed,
            _ => Verdict::Failed(format!("the error {expected}"), reply.to_string()),
        }
    }

    /// The verdict, or `None` for a reply that has none of the keys that it could have.
    pub fn judge(&self, reply: &Value) -> Option<Verdict> {
        let case = self.case;
        let (key, expected) = match self.op() {
            "decode" => ("fields", case["fields"].clone()),
            "encode" => ("hex", case["hex"].clone()),
            "checksum" => ("value", case["value"].clone()),
            _ => {
                let frames = items(&case["records"]).iter().filter(|record| record["kind"] == "message");
                ("frames", frames.map(|record| json!([record["offset"], record["len"]])).collect())
            }
        };
        if reply["unsupported"] == true {
            return Some(Verdict::Skipped);
        }
        let got = match &reply["error"] {
            Value::Null => reply.get(key)?,
            error => Some(error).filter(|error| error.is_object())?,
        };
        let failed =
            |what: &str, expected: &Value, got: &Value| Verdict::Failed(format!("{what} {expected}"), got.to_string());
        let stated = [("type", &self.request["type"]), ("talker", &case["talker"])];
        let misnamed = stated.into_iter().find(|(key, expected)| !reply[key].is_null() && reply[key] != **expected);
        Some(match (key, misnamed) {
            _ if case.get("error").is_some() => self.refusal(reply),
            _ if reply["error"].is_object() => failed(key, &expected, reply),
            ("fields", Some((key, expected))) => failed(key, expected, &reply[key]),
            ("fields", None) => difference("", &expected, got, &case["raw"])
                .map_or(Verdict::Passed, |(path, expected, got)| failed(&path, expected, got)),
            _ if got.to_string().eq_ignore_ascii_case(&expected.to_string()) => Verdict::Passed,
            _ => failed(key, &expected, got),
        })
    }
}

/// The items of a list, or none if the file has something else there.
fn items(value: &Value) -> &[Value] {
    value.as_array().map(Vec::as_slice).unwrap_or_default()
}
