//! Typical values: one scene, put into any message by the names and units of its fields.
//!
//! A message that a protocol's `write_epoch` makes has the values which that gives it. `usual.json` and the protocols' notes
//! have the values that follow from no fact of the scene. A field that none of these has anything for, or whose range does
//! not take the value, keeps that of the sample.

mod facts;
mod notes;
mod orbit;
mod quantities;
mod sky;
mod written;

use std::sync::LazyLock;

use serde_json::{Value, json};

use self::facts::SceneSatellite;
use self::notes::{MessageNotes, MessageRole};
pub use self::written::without_fix;
use super::cases::load;
use super::items;
use crate::__private::serde::Fields;
use crate::{Codec, Schema};

/// The latitude and the longitude, in degrees.
pub const POSITION: [f64; 2] = [facts::LATITUDE, facts::LONGITUDE];

/// The codes of a sound receiver, best first.
const GOOD_CODES: &str = "fix_3d autonomous valid healthy ok clear safe reliable several_satellites broadcast ready calibrated \
    fusion running on theoretical metres_per_second nautical_miles true right tracking wgs84 automatic forward usno ephemeris \
    carrier_locked_7 north_east_down none gps";
/// The flags and the booleans that it sets.
const GOOD_FLAGS: &str = "gps beidou glonass galileo fix_ok valid date time fully_resolved time_of_week week leap_seconds \
    leap_seconds_valid utc utc_available current reliable pulse pseudorange phase half_cycle_resolved frequency millisecond position \
    ephemeris almanac orbit orbit_known almanac_healthy almanac_health_known ready aligned";

/// Values for a field of this name in any report.
static USUAL: LazyLock<Value> =
    LazyLock::new(|| serde_json::from_str(include_str!("usual.json")).expect("the file is JSON"));

fn is_among(words: &str, word: &str) -> bool {
    words.split(' ').any(|own| own == word)
}

/// A field that is to get its value from the scene, with all that decides which value that is.
#[derive(Clone, Copy)]
struct SceneField<'a> {
    /// The message's description in the exported schema.
    entry: &'a Value,
    notes: MessageNotes,
    /// The group or the list that holds the field, or nothing.
    parent: &'a str,
    siblings: &'a [Value],
    name: &'a str,
    /// The description of the field, or of one of its items.
    spec: &'a Value,
    /// The system whose time and satellites are meant.
    system: Option<&'static str>,
    /// The satellite of a list's item, and the position of its signal.
    satellite: Option<(&'static SceneSatellite, usize)>,
    /// The message tells of the scene, as most commands do not.
    is_in_scene: bool,
}

impl SceneField<'_> {
    fn has(&self, role: MessageRole) -> bool {
        self.notes.has(role)
    }

    fn unit(&self) -> &str {
        self.spec["unit"].as_str().unwrap_or_default()
    }

    fn has_sibling(&self, name: &str) -> bool {
        self.siblings.iter().any(|field| field["name"] == name)
    }

    fn names(&self) -> impl Iterator<Item = &str> {
        items(&self.spec["names"]).iter().filter_map(|name| name["name"].as_str())
    }

    /// A number as this field takes it, if it does.
    fn fitted(&self, value: f64) -> Option<Value> {
        let rounded = |decimals: i32| (value * 10_f64.powi(decimals)).round() / 10_f64.powi(decimals);
        let Some([min, max]) = self.spec["range"].as_array().map(|range| [0, 1].map(|end| range[end].as_f64())) else {
            let stated = self.spec["form"]
                .as_str()
                .and_then(|form| form.split_once('.'))
                .map_or(0, |(_, decimals)| decimals.len() as i32);
            let least = if self.spec["kind"] == "decimal" && self.unit() != "deg" { 2 } else { 4 };
            return Some(json!(rounded(stated.max(least))));
        };
        let part = |key: &str, usual| self.spec["scale"][key].as_f64().unwrap_or(usual);
        let step =
            part("mantissa", 1.0) * 10_f64.powi(part("pow10", 0.0) as i32) * 2_f64.powi(part("pow2", 0.0) as i32);
        let raw = (value / step).round() - part("offset", 0.0);
        let is_in_range = min.is_none_or(|min| min <= raw) && max.is_none_or(|max| raw <= max);
        let depends_on_selector = self.spec.get("cases").is_some();
        let fits = is_in_range && !depends_on_selector;
        fits.then(|| json!({"raw": raw as i64}))
    }

    /// The state that a sound receiver reports.
    fn state(&self) -> Option<Value> {
        let is_used = self.satellite.is_none_or(|(satellite, _)| satellite.is_used());
        let is_good = |name: &str| is_among(GOOD_FLAGS, name) || is_used && is_among("used pseudorange_used", name);
        match self.spec["kind"].as_str()? {
            "bool" if self.name == "more_follow" => {
                Some(json!(self.has(MessageRole::Series) && self.system != Some("navic")))
            }
            "bool" => Some(json!(is_good(self.name))),
            "flags" => Some(
                self.names().filter(|name| is_good(name) && (self.name != "systems" || *name != "galileo")).collect(),
            ),
            // Such a signal is named by its system, and the first of those is the first band.
            "code" if self.name == "signal" && self.system.is_some() => self
                .names()
                .find(|name| name.starts_with(self.system.unwrap_or_default()) && !name.ends_with("_geo"))
                .map(Value::from),
            "code" | "word" if self.spec.get("selector").is_none() || self.system.is_some() => {
                let system = self.system.filter(|_| is_among("system system_id source", self.name));
                let wanted =
                    system.into_iter().chain([if is_used { "used" } else { "unused" }]).chain(GOOD_CODES.split(' '));
                wanted.into_iter().find(|wanted| self.names().any(|name| name == *wanted)).map(Value::from)
            }
            _ => None,
        }
    }

    fn apply(self, value: &mut Value) {
        if let Some(stated) = self.notes.value(self.name) {
            *value = stated.clone();
        } else if let Some(fields) = self.spec["fields"].as_array() {
            let system = notes::system_in(self.name).or(self.system);
            for field in fields.iter().filter(|field| field.get("reserved").is_none()) {
                let name = field["name"].as_str().unwrap_or_default();
                SceneField { parent: self.name, siblings: fields, name, spec: field, system, ..self }
                    .apply(&mut value[name]);
            }
        } else if let Some(item) = self.spec.get("item").filter(|_| self.is_in_scene) {
            sky::list(SceneField { spec: item, ..self }, self.spec["kind"] == "array", value);
        } else if let Some(known) = self.known().filter(|_| self.is_in_scene) {
            *value = known;
        }
    }

    fn known(&self) -> Option<Value> {
        let takes_a_number =
            self.spec["kind"] != "bool" && self.spec["kind"] != "text" && self.spec.get("names").is_none();
        let number = sky::quantity(self).or_else(|| quantities::number(self)).or_else(|| USUAL[self.name].as_f64());
        if takes_a_number && let Some(number) = number {
            return self.fitted(number);
        }
        let text = USUAL.get(self.name).filter(|text| text.is_string() && self.spec["kind"] == "text").cloned();
        let is_report = self.entry["direction"] == "output" || self.has(MessageRole::Report);
        text.or_else(|| quantities::words(self)).or_else(|| self.state().filter(|_| is_report))
    }
}

/// A sample with the values of the scene. Of the commands, only those that tell a receiver its place or time get more
/// than what is stated for them.
pub fn applied_to<M: Codec>(sample: &M, entry: &Value) -> Option<M> {
    let schema = sample.schema();
    let mut fields = json!(Fields::physical(sample.erased()));
    let notes = MessageNotes(schema);
    let system = notes.system();
    let is_in_scene = entry["direction"] == "output" || notes.has(MessageRole::Aiding);
    let whole = SceneField {
        entry,
        notes,
        parent: "",
        siblings: &[],
        name: "",
        spec: entry,
        system,
        satellite: None,
        is_in_scene,
    };
    whole.apply(&mut fields);
    for (name, value) in written::values(schema).into_iter().flatten() {
        fields[name] = value;
    }
    load::<M>(schema, &fields, sample.erased().talker(), false).filter(|message| message.to_vec().is_ok())
}

/// The forms of a sentence that its protocol's notes list, each with its name, up to the checksum.
pub fn real_sentences(schema: &'static Schema) -> impl Iterator<Item = (&'static str, &'static str)> {
    MessageNotes(schema).real_sentences()
}
