//! The cases of one message.

use serde::Serialize;
use serde_json::value::{RawValue, to_raw_value};

use serde_json::{Value, json};

use super::probes::Prober;
use super::{HexBytes, rejections, rules, scene};
use crate::__private::sample::{self, Plan, Rng, leaf_count, leaf_path};
use crate::__private::serde::{Fields, Notes};
use crate::__private::{example_frame, read_back};
use crate::json::Fault;
use crate::prelude::*;
use crate::{Codec, MAX_FRAME_LEN, Schema, Talker};

pub const FLAGS: [(&str, &str); 22] = [
    ("typical", "The values of one scene, spelt as the manual spells them."),
    ("min", "One field has its least value."),
    ("max", "One field has its greatest value."),
    ("absent", "Every field that can be is empty or holds its invalid marker."),
    ("empty-lists", "Every list is empty."),
    ("full-lists", "Every list is as long as a frame allows."),
    ("unknown-codes", "Codes and flags have values without a name, which must be kept."),
    ("reserved-set", "Reserved fields are not zero, and must not change the other values."),
    ("odd-spelling", "The same values have a shorter or more usual spelling."),
    ("random", "Values from the seed."),
    ("example", "A frame from the manual."),
    ("real", "A form that receivers really send."),
    ("damaged", "The line has changed or lost bytes of the typical frame."),
    ("bad-checksum", "One bit of the checksum is wrong."),
    ("missing-checksum", "The sentence needs a checksum and has none."),
    ("truncated", "The input ends inside the checksum."),
    ("junk", "The checksum is right, and a field holds something that is not of its type."),
    ("short-payload", "The checksum is right, and the payload ends before its fields do."),
    ("count-overrun", "The checksum is right, and a count or a mask promises more than the payload holds."),
    ("unencodable", "One value does not fit its field or is forbidden, so no frame may be written."),
    ("rule", "The typical case with one change, which tries the rule in its id."),
    ("unchecked", "A command with values that the manual forbids. It decodes, and is encoded only on request."),
];

/// The level of what a receiver could really send, and of what a line could make of that.
pub const REAL: &str = "real";
/// The flags of the cases of that level. All others have the level `strict`.
const REAL_FLAGS: [&str; 6] = ["typical", "example", "real", "damaged", "bad-checksum", "truncated"];

/// One vector.
#[derive(Default, Serialize)]
pub struct Case {
    pub id: String,
    pub origin: &'static str,
    pub level: &'static str,
    pub result: &'static str,
    pub flags: Vec<&'static str>,
    pub rules: Vec<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub hex: Option<HexBytes>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub text: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub talker: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub raw: Option<Box<RawValue>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fields: Option<Box<RawValue>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub spelling: Option<Box<RawValue>>,
    /// What to give an encoder in place of `fields`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub given: Option<Box<RawValue>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub error: Option<Fault>,
}

impl Case {
    /// The part of an id before any `:` is the case's flag.
    pub fn new(id: String, result: &'static str, schema: &Schema, frame: Option<&[u8]>) -> Self {
        let flags: Vec<_> =
            FLAGS.into_iter().map(|(flag, _)| flag).filter(|flag| id.split(':').next() == Some(flag)).collect();
        let text = frame.filter(|_| schema.is_text()).map(|frame| String::from_utf8_lossy(frame).into());
        let origin = if flags == ["example"] { "manual" } else { "generated" };
        let level = if flags.iter().any(|flag| REAL_FLAGS.contains(flag)) { REAL } else { "strict" };
        Self {
            id,
            origin,
            level,
            result,
            flags,
            hex: frame.map(|frame| HexBytes(frame.to_vec())),
            text,
            ..Self::default()
        }
    }

    pub fn with_values(mut self, message: &impl Codec) -> Self {
        let message = message.erased();
        self.flags.extend(message.spelling().is_unchecked().then_some("unchecked"));
        self.talker = message.talker().map(|talker| talker.to_string());
        [self.raw, self.fields] =
            [Fields::raw(message), Fields::physical(message)].map(|fields| to_raw_value(&fields).ok());
        self.spelling = Notes::of(message).and_then(|notes| to_raw_value(&notes).ok());
        self
    }
}

/// The frame of a sample.
pub fn frame<M: Codec>(index: usize, schema: &'static Schema, plan: Plan, seed: u64) -> Option<Vec<u8>> {
    sample::make::<M>(index, plan, &mut Rng::for_case(seed, schema, plan)).and_then(|message| message.to_vec()).ok()
}

/// The message that has these physical values.
pub fn load<M: Codec>(schema: &Schema, fields: &Value, talker: Option<Talker>, unchecked: bool) -> Option<M> {
    let (protocol, talker) = (schema.protocol_name(), talker.map(|talker| talker.to_string()));
    let record = json!({"protocol": protocol, "type": schema.name(), "talker": talker, "fields": fields, "unchecked": unchecked});
    crate::__private::serde::deserialize(record).ok()
}

/// Whether the typical case has the values of the scene. If its type refuses them, the case has those of a sample.
#[doc(hidden)]
pub fn shows_the_scene<M: Codec>(index: usize, schema: &'static Schema, seed: u64) -> bool {
    let sample = sample::make::<M>(index, Plan::Typical, &mut Rng::for_case(seed, schema, Plan::Typical));
    sample.is_ok_and(|sample| scene::applied_to(&sample, &crate::export::entry(schema)).is_some())
}

pub fn all<M: Codec>(index: usize, schema: &'static Schema, seed: u64, count: usize) -> Vec<Case> {
    let entry = crate::export::entry(schema);
    let sample = sample::make::<M>(index, Plan::Typical, &mut Rng::for_case(seed, schema, Plan::Typical)).ok();
    let typical = sample.map(|sample| scene::applied_to(&sample, &entry).unwrap_or(sample));
    let generated = Plan::all(schema, count).filter_map(|plan| {
        let frame =
            if plan == Plan::Typical { typical.as_ref()?.to_vec().ok() } else { frame::<M>(index, schema, plan, seed) };
        Some((plan.name(schema).to_string(), frame?))
    });
    let examples = schema.about.examples.iter().enumerate().filter_map(|(number, example)| {
        Some((format!("example:{number}"), example_frame(schema, example, &mut [0; MAX_FRAME_LEN])?.to_vec()))
    });
    let valid = generated.chain(examples).filter_map(|(id, frame)| {
        Some(Case::new(id, "valid", schema, Some(&frame)).with_values(&read_back::<M>(&frame).ok()?))
    });
    let fields = schema.about.fields;
    let plans =
        (0..leaf_count(fields)).filter(|leaf| leaf_path(fields, *leaf).all(|field| !field.reserved)).map(Plan::Beyond);
    let unencodable = plans.filter_map(|plan| {
        let message = sample::draft::<M>(index, plan, 3, &mut Rng::for_case(seed, schema, plan))?;
        let error = message.to_vec().err()?;
        // No codec that follows the schema could know of such a rule.
        if message.erased().breaks_a_rule() {
            return None;
        }
        let case = Case::new(plan.name(schema).to_string(), "unencodable", schema, None).with_values(&message);
        Some(Case { error: Some(Fault::from(&error)), ..case })
    });
    let used = rules::used_by(schema, &entry);
    let with_rules = valid.chain(rejections::all::<M>(index, schema, seed)).chain(unencodable).map(|case| {
        let is_tried = |rule: &&str| case.id == "typical" || rules::of_flag(case.flags[0]).contains(rule);
        let tried: Vec<_> = used.iter().copied().filter(is_tried).collect();
        let general = if schema.is_text() { "text.split" } else { "bits.order" };
        Case { rules: if tried.is_empty() { vec![general] } else { tried }, ..case }
    });
    with_rules.chain(typical.iter().flat_map(|typical| Prober::cases(index, &entry, typical))).collect()
}
