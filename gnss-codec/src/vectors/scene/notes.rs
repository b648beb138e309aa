//! What a protocol's `scene.json` says about one of its messages.
//!
//! Such a file has `roles`, which gives the messages that have each [`MessageRole`] or are about one system, and
//! `values`, which gives values that follow from no fact of the scene, by their messages and their field. A name with a
//! `+` is no field, but an offset that the message adds to a quantity. Messages are listed with spaces, and
//! `1071..1077` is a range. `real` has, for each type of sentence, forms that receivers send and no rule could make.

use std::sync::LazyLock;

use serde::Serialize;
use serde_json::{Value, json};

use crate::__private::scene::NOTES;
use crate::Schema;
use crate::prelude::*;

static FILES: LazyLock<Vec<Value>> =
    LazyLock::new(|| NOTES.iter().map(|text| serde_json::from_str(text).expect("each file is JSON")).collect());

const SYSTEMS: [&str; 7] = ["gps", "glonass", "galileo", "sbas", "qzss", "beidou", "navic"];

/// What the names and the units of a message's fields do not show.
#[derive(Clone, Copy, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum MessageRole {
    /// It is a command that tells a receiver its place, its time or its sky.
    Aiding,
    /// It is a command that a receiver also sends.
    Report,
    /// It is one of a series with a message for each system.
    Series,
    /// Its position is that of a satellite.
    Orbit,
    /// Its time of week is in UTC.
    UtcWeek,
    /// Its epoch is in GPS time, whichever system it is about.
    GpsEpoch,
    /// Its time counts seconds from 1970.
    UnixTime,
    /// Its position is that of the next waypoint.
    Waypoint,
    /// Its speed is that of the wind.
    Wind,
    /// Its wind is as it is felt on board.
    ApparentWind,
    /// Its speed is the boat's towards the wind.
    TowardsWind,
    /// Its speed is in knots, which another field says.
    Knots,
    /// Its heading is from magnetic north.
    Magnetic,
    /// It tells of a drift or a turn, and the boat has neither.
    Steady,
    /// Its north, east and down are from a base station.
    Baseline,
    /// It sets every flag that does not mark something invalid.
    AllValid,
}

fn is_listed(list: &str, name: &str) -> bool {
    list.split(' ').any(|word| match word.split_once("..") {
        Some((first, last)) => name.len() == first.len() && (first..=last).contains(&name),
        None => word == name,
    })
}

/// The notes on one message. A user's own message has none.
#[derive(Clone, Copy)]
pub struct MessageNotes(pub &'static Schema);

impl MessageNotes {
    fn files(self) -> impl Iterator<Item = &'static Value> {
        FILES.iter().filter(move |file| file["protocol"] == self.0.protocol_name())
    }

    fn is_listed_as(self, role: &str) -> bool {
        self.files().filter_map(|file| file["roles"][role].as_str()).any(|list| is_listed(list, self.0.name()))
    }

    pub fn has(self, role: MessageRole) -> bool {
        json!(role).as_str().is_some_and(|role| self.is_listed_as(role))
    }

    /// The one system that it is about.
    pub fn system(self) -> Option<&'static str> {
        SYSTEMS.into_iter().find(|system| self.is_listed_as(system))
    }

    pub fn value(self, field: &str) -> Option<&'static Value> {
        let groups = self.files().filter_map(|file| file["values"].as_object()).flatten();
        groups.filter(|(list, _)| is_listed(list, self.0.name())).find_map(|(_, values)| values.get(field))
    }

    pub fn real_sentences(self) -> impl Iterator<Item = (&'static str, &'static str)> {
        let forms = self.files().filter_map(move |file| file["real"][self.0.name()].as_object()).flatten();
        forms.filter_map(|(name, sentence)| Some((name.as_str(), sentence.as_str()?)))
    }

    pub fn offset(self, quantity: &str) -> f64 {
        self.value(&format!("+{quantity}")).and_then(Value::as_f64).unwrap_or(0.0)
    }
}

/// The system that a field's name starts with.
pub fn system_in(field: &str) -> Option<&'static str> {
    SYSTEMS.into_iter().find(|system| field.starts_with(system))
}
