//! The likely causes of a failure, and the rule that each is booked under.

use serde_json::Value;

use super::compare::{Difference, number};
use super::trial::{Mistake, Trial, items, text};
use crate::prelude::*;

/// What kind of fault a cause is. The earlier kinds harm a user more, and are shown first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Harm {
    WrongValue,
    TakesDamage,
    RefusesValid,
    LacksValue,
    WrongError,
}

/// Failures with equal causes are probably one bug.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Cause {
    harm: Harm,
    pub words: String,
    pub rule: String,
}

impl Cause {
    /// Which of two causes to show first, where both are of the same level.
    pub fn rank(&self) -> impl Ord + use<> {
        self.harm
    }
}

/// The names on the way to a value, without the positions in lists.
fn names(path: &str) -> impl Iterator<Item = &str> {
    path.split('.').map(|step| step.split('[').next().unwrap_or_default())
}

/// What the schema says of a value. `entry` is `null` for a message that the command does not know.
fn described<'a>(entry: &'a Value, path: &str) -> &'a Value {
    let item_of = |spec: &'a Value| spec.get("item").unwrap_or(spec);
    let field = names(path).fold(entry, |outer, name| {
        items(&item_of(outer)["fields"]).iter().find(|field| field["name"] == name).unwrap_or(&Value::Null)
    });
    if path.ends_with(']') { item_of(field) } else { field }
}

fn has_other_sign(difference: &Difference) -> bool {
    let numbers = number(&difference.expected).zip(number(&difference.got));
    numbers.is_some_and(|(expected, got)| (expected + got).abs() <= 1e-6 * expected.abs())
}

fn is_same_whole_second(difference: &Difference) -> bool {
    let [expected, got] =
        [&difference.expected, &difference.got].map(|time| text(time).split('.').next().unwrap_or_default());
    expected.matches(':').count() == 2 && expected == got
}

/// The rule by which a field of a sentence gets its value.
fn text_rule(spec: &Value, difference: &Difference) -> Option<&'static str> {
    let has = |key: &str| spec.get(key).is_some();
    Some(match text(&spec["kind"]) {
        "" => return None,
        _ if has("trailing") && (difference.expected.is_null() || difference.got.is_null()) => "text.trailing",
        _ if difference.expected.is_null() => "text.absent",
        _ if has("sign_letters") && has_other_sign(difference) => "text.sign",
        _ if has("scale") => "value.scale",
        "list" if has("slots") => "text.slots",
        "list" => "text.list",
        "group" | "array" => "text.split",
        "latitude" | "longitude" => "text.coordinate",
        "time" => "text.time",
        "date" => "text.date",
        "decimal" => "text.decimal",
        "float" => "text.float",
        "text" => "text.text",
        "code" | "word" => "value.names",
        "flags" => "value.flags",
        _ if text(&spec["form"]).contains(['X', 'x']) => "text.hex",
        _ => "text.integer",
    })
}

/// The same for a binary message.
fn binary_rule(spec: &Value, difference: &Difference) -> Option<&'static str> {
    let by_key = [
        ("role", "bits.msm"),
        ("mask_bits", "bits.mask"),
        ("size", "bits.size"),
        ("sign_magnitude", "bits.sign-magnitude"),
        ("swap_bytes", "bits.swap"),
        ("cases", "value.selector"),
        ("scale", "value.scale"),
    ];
    let of_key = by_key.into_iter().find(|(key, _)| spec.get(key).is_some()).map(|(_, rule)| rule);
    Some(match (text(&spec["kind"]), of_key) {
        ("", _) => return None,
        _ if spec.get("invalid").is_some() && (difference.expected.is_null() || difference.got.is_null()) => {
            "bits.invalid"
        }
        (_, Some(rule)) => rule,
        ("list", _) if spec.get("rest").is_some() => "bits.rest",
        ("list", _) => "bits.count",
        ("float", _) => "bits.float",
        ("text", _) => "bits.text",
        ("code", _) => "value.names",
        ("flags", _) => "value.flags",
        _ => "bits.order",
    })
}

fn of_field(difference: &Difference, entry: &Value, rule_of_case: &str) -> Cause {
    let name = Vec::from_iter(names(&difference.path)).join(".");
    let (harm, words) = match (&difference.expected, &difference.got) {
        (Value::Null, _) => (Harm::WrongValue, "an empty field is given a value".into()),
        (_, Value::Null) => (Harm::LacksValue, format!("`{name}` has no value")),
        (Value::Array(expected), Value::Array(got)) if expected.len() != got.len() => {
            let amount = if got.len() > expected.len() { "many" } else { "few" };
            (Harm::WrongValue, format!("`{name}` has too {amount} items"))
        }
        _ if is_same_whole_second(difference) => {
            (Harm::WrongValue, format!("`{name}` has a wrong fraction of a second"))
        }
        _ if has_other_sign(difference) => (Harm::WrongValue, format!("`{name}` has the wrong sign")),
        _ => (Harm::WrongValue, format!("`{name}` has a wrong value")),
    };
    let spec = described(entry, &difference.path);
    let rule =
        if entry["frame"]["kind"] == "text" { text_rule(spec, difference) } else { binary_rule(spec, difference) };
    Cause { harm, words, rule: rule.unwrap_or(rule_of_case).into() }
}

/// What a case tries, where that is the same for many messages.
fn kind_of_case(id: &str) -> &str {
    if id.starts_with("real:") { id } else { id.split(':').next().unwrap_or_default() }
}

/// The causes of one failure, each once. `entry` is the message's in the schema.
pub fn causes(trial: &Trial<'_>, mistake: &Mistake, entry: &Value) -> Vec<Cause> {
    let rules = trial.rules();
    let general = if entry["frame"]["kind"] == "text" { "text.split" } else { "bits.order" };
    // A case that tries every rule of its message points at none.
    let rule = if trial.id() == "typical" { general } else { rules.first().copied().unwrap_or(general) };
    let subject = if trial.op() == "encode" { "values are" } else { "a frame is" };
    let code = text(&trial.case["error"]["code"]);
    let (harm, words) = match mistake {
        Mistake::Fields(differences) => {
            let mut causes = Vec::from_iter(differences.iter().map(|difference| of_field(difference, entry, rule)));
            causes.sort();
            causes.dedup();
            return causes;
        }
        Mistake::Refused => {
            (Harm::RefusesValid, format!("{subject} refused, though valid ({})", kind_of_case(trial.id())))
        }
        Mistake::Accepted => (Harm::TakesDamage, format!("{subject} accepted that should be refused as `{code}`")),
        Mistake::OtherError => (Harm::WrongError, format!("the error is not `{code}`, or names another field")),
        Mistake::Whole(difference) => {
            let words = match trial.op() {
                "encode" => "the encoded frame differs".into(),
                "checksum" => format!("the checksum `{}` is wrong", text(&trial.case["algorithm"])),
                "stream" => format!("other frames are found in a stream ({})", kind_of_case(trial.id())),
                _ => format!("the {} is wrong", difference.path),
            };
            (Harm::WrongValue, words)
        }
    };
    vec![Cause { harm, words, rule: rule.into() }]
}
