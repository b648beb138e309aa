//! The requests that a file of vectors gives, and the verdict on each reply.

use serde_json::{Value, json};

use super::compare::{Comparison, Difference};
use crate::cli::args::Level;
use crate::prelude::*;

/// The flags of the real cases in files that state no levels.
const EARLIER_REAL_FLAGS: [&str; 4] = ["typical", "example", "bad-checksum", "truncated"];

/// The fields that our own decoder finds in a frame that is given in hex.
pub type ReadBack<'a> = &'a dyn Fn(&str) -> Option<Value>;

pub enum Verdict {
    Passed,
    Skipped,
    Failed(Mistake),
}

/// What is wrong with a reply.
pub enum Mistake {
    /// It refuses what is valid.
    Refused,
    /// It takes what must be refused.
    Accepted,
    /// It refuses with another code or for another field.
    OtherError,
    /// These fields differ.
    Fields(Vec<Difference>),
    /// A key of the reply differs: the type, the talker, the frame, the checksum or the frames of a stream.
    Whole(Difference),
}

/// One request, with the case that it comes from.
pub struct Trial<'a> {
    pub case: &'a Value,
    pub request: Value,
}

/// The items of a list, or none if the file has something else there.
pub fn items(value: &Value) -> &[Value] {
    value.as_array().map(Vec::as_slice).unwrap_or_default()
}

pub fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

fn message_requests(file: &Value, case: &Value) -> impl Iterator<Item = Value> + use<> {
    let (protocol, name) = (&file["protocol"], &file["type"]);
    let decode = case.get("hex").map(|hex| json!({"op": "decode", "protocol": protocol, "type": name, "hex": hex}));
    let encode = (case["result"] != "invalid" && case.get("spelling").is_none()).then(|| {
        let fields = case.get("given").unwrap_or(&case["fields"]);
        let unchecked = items(&case["flags"]).iter().any(|flag| flag == "unchecked");
        json!({"op": "encode", "protocol": protocol, "type": name, "talker": case["talker"], "fields": fields, "unchecked": unchecked})
    });
    decode.into_iter().chain(encode)
}

pub fn trials(file: &Value, level: Level) -> Vec<Trial<'_>> {
    let messages =
        items(&file["cases"]).iter().flat_map(|case| message_requests(file, case).map(move |request| (case, request)));
    let checksums = items(&file["checksums"])
        .iter()
        .map(|case| (case, json!({"op": "checksum", "algorithm": case["algorithm"], "hex": case["hex"]})));
    let streams = items(&file["streams"]).iter().map(|case| (case, json!({"op": "stream", "hex": case["hex"]})));
    let all = messages.chain(checksums).chain(streams).map(|(case, mut request)| {
        request["id"] = case["id"].clone();
        Trial { case, request }
    });
    all.filter(|trial| level == Level::Strict || trial.is_real()).collect()
}

impl Trial<'_> {
    pub fn op(&self) -> &str {
        text(&self.request["op"])
    }

    pub fn id(&self) -> &str {
        text(&self.case["id"])
    }

    pub fn is_real(&self) -> bool {
        match (self.case.get("level"), items(&self.case["flags"]).first()) {
            (Some(level), _) => level == "real",
            (None, Some(flag)) => EARLIER_REAL_FLAGS.contains(&text(flag)),
            (None, None) => true,
        }
    }

    pub fn rules(&self) -> Vec<&str> {
        match self.op() {
            "checksum" => vec!["frame.checksum"],
            "stream" => vec!["frame.stream"],
            _ => items(&self.case["rules"]).iter().filter_map(Value::as_str).collect(),
        }
    }

    /// The verdict on a case that must be refused. A code or a field that the program gives must be right, unless the
    /// level asks only for what a receiver's user would notice.
    fn judge_refusal(&self, reply: &Value, level: Level) -> Verdict {
        let (expected, error) = (&self.case["error"], &reply["error"]);
        let is_right = |key| level == Level::Real || error[key].is_null() || error[key] == expected[key];
        let is_other_type = reply.get("type").is_some_and(|name| *name != self.request["type"]);
        match (expected["code"] == "unknown", error.is_object()) {
            (true, refuses) if refuses || is_other_type => Verdict::Passed,
            (_, true) if is_right("code") && is_right("field") => Verdict::Passed,
            (_, true) => Verdict::Failed(Mistake::OtherError),
            (_, false) => Verdict::Failed(Mistake::Accepted),
        }
    }

    fn judge_fields(&self, fields: &Value, level: Level) -> Verdict {
        let Comparison { differences, compared, .. } =
            Comparison::of(level, &self.case["fields"], fields, &self.case["raw"]);
        let has_fields = self.case["fields"].as_object().is_some_and(|expected| !expected.is_empty());
        if !differences.is_empty() {
            Verdict::Failed(Mistake::Fields(differences))
        } else if compared == 0 && has_fields && level == Level::Real {
            Verdict::Skipped
        } else {
            Verdict::Passed
        }
    }

    /// The key of the reply that holds the result, and what it should hold.
    pub fn expected(&self) -> (&'static str, Value) {
        match self.op() {
            "decode" => ("fields", self.case["fields"].clone()),
            "encode" => ("hex", self.case["hex"].clone()),
            "checksum" => ("value", self.case["value"].clone()),
            _ => {
                let frames = items(&self.case["records"]).iter().filter(|record| record["kind"] == "message");
                ("frames", frames.map(|record| json!([record["offset"], record["len"]])).collect())
            }
        }
    }

    /// The verdict, or `None` for a reply that has none of the keys that it could have.
    pub fn judge(&self, reply: &Value, level: Level, read_back: ReadBack<'_>) -> Option<Verdict> {
        if reply["unsupported"] == true {
            return Some(Verdict::Skipped);
        }
        let (key, expected) = self.expected();
        let got = match &reply["error"] {
            Value::Null => reply.get(key)?,
            error => Some(error).filter(|error| error.is_object())?,
        };
        let differs = |key: &str, expected: &Value| {
            let difference = Difference { path: key.into(), expected: expected.clone(), got: reply[key].clone() };
            Verdict::Failed(Mistake::Whole(difference))
        };
        let names = [("type", &self.request["type"]), ("talker", &self.case["talker"])];
        let misnamed = names.into_iter().find(|(key, expected)| !reply[key].is_null() && reply[key] != **expected);
        Some(match (self.op(), misnamed) {
            _ if self.case.get("error").is_some() => self.judge_refusal(reply, level),
            _ if reply["error"].is_object() => Verdict::Failed(Mistake::Refused),
            ("decode", Some((key, expected))) => differs(key, expected),
            ("decode", None) => self.judge_fields(got, level),
            _ if got.to_string().eq_ignore_ascii_case(&expected.to_string()) => Verdict::Passed,
            // A receiver would take the same values in another spelling.
            ("encode", _) if level == Level::Real => match read_back(text(got)) {
                Some(fields) => self.judge_fields(&fields, level),
                None => differs(key, &expected),
            },
            _ => differs(key, &expected),
        })
    }
}
