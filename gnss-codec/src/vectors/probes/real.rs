//! Frames that a receiver could really send, and what a line can make of one.

use std::ops::Range;

use serde_json::json;

use super::tokens::{Tokens, places};
use super::{ProbedField, Prober};
use crate::json::Fault;
use crate::prelude::*;
use crate::vectors::cases::Case;
use crate::vectors::rejections::sealed;
use crate::vectors::scene;
use crate::{Codec, Direction, ErrorCode};

/// The typical case is in the north and the east.
const PLACES: [(&str, f64, f64); 4] = [
    ("north-west", 47.6205, -122.3493),
    ("south-east", -33.8568, 151.2153),
    ("south-west", -22.9519, -43.2105),
    ("under-one-degree-west", 51.4779, -0.0015),
];

const TIMES: [(&str, &str); 8] = [
    ("midnight", "000000.00"),
    ("before-midnight", "235959.90"),
    ("whole-second", "101530"),
    ("tenths", "101530.2"),
    ("hundredths", "101530.25"),
    ("few-hundredths", "101530.05"),
    ("tenths-as-milliseconds", "101530.200"),
    ("milliseconds", "101530.125"),
];

const DATES: [(&str, &str); 3] = [("leap-day", "290224"), ("last-day-of-year", "311225"), ("last-century", "220899")];

/// The decimals of a minute of arc, of which a receiver prints from two to eight.
const MINUTE_DIGITS: &str = "37816492";

/// A value of a sentence, with the fields that it takes.
type Placed<'a> = (ProbedField<'a>, Range<usize>);

impl<M: Codec> Prober<'_, M> {
    pub(super) fn real_frames(&mut self) {
        self.damaged();
        if self.schema.direction() != Direction::Output {
            return;
        }
        for (name, body) in scene::real_sentences(self.schema) {
            self.real(name, &sealed(self.schema.id.framing, body.as_bytes(), 0));
        }
        if let Some(frame) = scene::without_fix(self.schema) {
            self.real("no-fix", &frame);
        }
        self.hemispheres();
        if self.schema.is_text() && self.entry["fields"][0].get("tag").is_none() {
            let tokens = Tokens::of(&self.frame, self.schema.id.framing, &self.entry["frame"]);
            let mut values = places(self.entry, &self.raw);
            values.retain(|(_, place)| tokens.fields.get(place.start).is_some_and(|field| !field.is_empty()));
            self.versions(&tokens, &values);
            self.clocks(&tokens, &values);
            self.decimals(&tokens, &values);
        }
    }

    /// Adds the case of a frame, if that is this message and not the typical one again.
    fn real(&mut self, name: &str, frame: &[u8]) {
        let decoded = M::decode(frame).ok().filter(|message| std::ptr::eq(message.schema(), self.schema));
        if let Some(message) = decoded.filter(|_| frame != self.frame) {
            let rule = if self.schema.is_text() { "text.split" } else { "bits.order" };
            self.add(rule, Case::new(format!("real:{name}"), "valid", self.schema, Some(frame)).with_values(&message));
        }
    }

    fn damaged(&mut self) {
        let middle = self.frame.len() / 2;
        let mut changed = self.frame.clone();
        changed[middle] ^= 1;
        let shortened = [&self.frame[..middle], &self.frame[middle + 1..]].concat();
        for (name, frame) in [("changed-bit", changed), ("lost-byte", shortened)] {
            let error = M::decode(&frame).err();
            let shows = |code| code == ErrorCode::Checksum || code == ErrorCode::Truncated && !self.schema.is_text();
            if let Some(error) = error.filter(|error| shows(error.code())) {
                let case = Case::new(format!("damaged:{name}"), "invalid", self.schema, Some(&frame));
                self.add("frame.checksum", Case { error: Some(Fault::from(&error)), ..case });
            }
        }
    }

    fn hemispheres(&mut self) {
        let is_in_scene =
            |name: &str, degrees: f64| self.fields[name].as_f64().is_some_and(|own| (own - degrees).abs() < 0.001);
        let [latitude, longitude] = scene::POSITION;
        if !is_in_scene("latitude", latitude) || !is_in_scene("longitude", longitude) {
            return;
        }
        for (name, latitude, longitude) in PLACES {
            let changes = [("/latitude", Some(json!(latitude))), ("/longitude", Some(json!(longitude)))];
            self.frame_with(&changes).into_iter().for_each(|frame| self.real(name, &frame));
        }
    }

    /// The sentence as it was before each of its trailing fields was added, and from a receiver of several systems.
    fn versions(&mut self, tokens: &Tokens, values: &[Placed<'_>]) {
        for (part, place) in values.iter().filter(|(part, _)| part.has("trailing")) {
            self.real(&format!("version-before-{}", part.name()), &tokens.with(place.start..usize::MAX, &[""; 0]));
        }
        if let Some(address) = tokens.head.strip_prefix("$GP").filter(|_| self.entry["frame"]["talker"] == true) {
            let mut mixed = tokens.clone();
            mixed.head = format!("$GN{address}");
            self.real("talker-gn", &mixed.frame());
        }
    }

    fn clocks(&mut self, tokens: &Tokens, values: &[Placed<'_>]) {
        let place_of = |kind| values.iter().find(|(part, _)| part.kind() == kind).map(|(_, place)| place.clone());
        let (time, date) = (place_of("time"), place_of("date"));
        for (place, table) in [(&time, &TIMES[..]), (&date, &DATES)] {
            for (place, (name, field)) in place.iter().cycle().zip(table) {
                self.real(name, &tokens.with(place.clone(), &[field]));
            }
        }
        if let Some(time) = time {
            let mut last_leap_second = tokens.clone();
            last_leap_second.fields[time.start] = "235960.00".into();
            if let Some(date) = date {
                last_leap_second.fields[date.start] = "311216".into();
            }
            self.real("leap-second", &last_leap_second.frame());
        }
    }

    /// The numbers of decimals that receivers print, in all coordinates or in all other fractions at once.
    fn decimals(&mut self, tokens: &Tokens, values: &[Placed<'_>]) {
        let with_decimals = |is_chosen: &dyn Fn(&ProbedField<'_>) -> bool, digits: &str| {
            let mut changed = tokens.clone();
            for (_, place) in values.iter().filter(|(part, _)| is_chosen(part)) {
                let whole = tokens.fields[place.start].split('.').next().unwrap_or_default();
                changed.fields[place.start] = format!("{whole}.{digits}");
            }
            changed.frame()
        };
        let is_coordinate = |part: &ProbedField<'_>| matches!(part.kind(), "latitude" | "longitude");
        for count in 2..=MINUTE_DIGITS.len() {
            self.real(
                &format!("minutes-with-{count}-decimals"),
                &with_decimals(&is_coordinate, &MINUTE_DIGITS[..count]),
            );
        }
        let is_short_fraction = |part: &ProbedField<'_>| {
            let decimals = part.form().split_once('.').map_or(0, |(_, decimals)| decimals.len());
            part.kind() == "decimal" && (1..=3).contains(&decimals)
        };
        for digits in ["7", "05", "625"] {
            self.real(&format!("numbers-with-{}-decimals", digits.len()), &with_decimals(&is_short_fraction, digits));
        }
    }
}
