//! The satellites of the scene, in the lists of any message.

use serde_json::{Value, json};

use super::facts::{BEIDOU_LAG, LIGHT_MILLISECOND, SKY, SceneSatellite};
use super::orbit::CircularOrbit;
use super::{MessageRole, SceneField, is_among, items};
use crate::prelude::*;

/// Gives a list of satellites one item for each of the scene's. `place` describes an item.
pub fn list(place: SceneField<'_>, is_array: bool, list: &mut Value) {
    let field = |name: &str| items(&place.spec["fields"]).iter().find(|field| field["name"] == name);
    let is_of_satellites =
        place.satellite.is_none() && is_among("satellites cells signals measurements channels residuals", place.name);
    let Some(first) = items(list).first().filter(|_| is_of_satellites) else {
        let is_state =
            place.satellite.is_some() || place.spec["kind"] == "group" && is_among("gps glonass beidou", place.name);
        if let Some(list) = list.as_array_mut().filter(|_| is_state) {
            // Biases and signals differ in their ids.
            list.truncate(if place.satellite.is_some() { 1 } else { usize::MAX });
            list.iter_mut().for_each(|item| place.apply(item));
        }
        return;
    };
    let is_shown = |satellite: &&SceneSatellite| match (place.system, field("system")) {
        (Some(system), _) => satellite.system == system,
        (None, Some(system)) => {
            satellite.is_used() && items(&system["names"]).iter().any(|name| name["name"] == satellite.system)
        }
        (None, None) => satellite.is_used(),
    };
    let signals =
        |satellite: &'static SceneSatellite| 0..if place.name == "cells" { satellite.signals().len() } else { 1 };
    let shown =
        SKY.iter().filter(is_shown).flat_map(|satellite| signals(satellite).map(move |signal| (satellite, signal)));
    let all = shown.map(|(satellite, signal)| {
        let mut item = first.clone();
        SceneField { satellite: Some((satellite, signal)), system: Some(satellite.system), ..place }.apply(&mut item);
        item
    });
    // An array has its other places empty.
    let mut all: Vec<Value> = all.collect();
    all.resize(if is_array { items(list).len() } else { all.len() }, Value::Null);
    *list = json!(all);
}

/// The scene's number for a field that is about one satellite.
pub fn quantity(place: &SceneField<'_>) -> Option<f64> {
    let own = || SKY.iter().find(|satellite| Some(satellite.system) == place.system).map(|satellite| (satellite, 0));
    // These have the place of a satellite where other messages have the receiver's.
    let is_orbit = place.has_sibling("sqrt_a") || place.has_sibling("tb") || place.has(MessageRole::Orbit);
    let is_own = is_orbit
        || is_among("satellite channel frequency_number frequency_slot", place.name)
        || place.name == "id" && place.has_sibling("system");
    let (satellite, signal) = place.satellite.or_else(|| own().filter(|_| is_own))?;
    let lag = if satellite.system == "beidou" { BEIDOU_LAG } else { 0.0 };
    if let Some(value) =
        is_orbit.then(|| CircularOrbit::of(satellite).quantity(place.name, place.unit(), lag)).flatten()
    {
        return Some(value);
    }
    // The ionosphere delays the second band more, and advances its phase as much.
    let (range, delay) = (satellite.range(), 2.5 + 1.5 * signal as f64);
    let rough = (range / LIGHT_MILLISECOND * 1024.0).round() / 1024.0;
    let modulus = LIGHT_MILLISECOND * if satellite.system == "glonass" { 2.0 } else { 1.0 };
    // Some messages number all systems in one range.
    let first_id = place.notes.offset(satellite.system);
    Some(match (place.parent, place.name, place.unit()) {
        ("signals", "id", _) if !place.has_sibling("system") => 1.0,
        (_, "satellite" | "id" | "satellites", _) => first_id + f64::from(satellite.number),
        ("cells", "signal", _) => satellite.signals()[signal].into(),
        (_, "signal", _) => 0.0,
        (_, "elevation", _) => satellite.elevation,
        (_, "azimuth", _) => satellite.azimuth,
        (_, "cn0" | "l1_cn0", _) => satellite.cn0() - 3.0 * signal as f64,
        (_, "l2_cn0", _) => satellite.cn0() - 3.0,
        (_, "residual" | "residuals" | "range_residual", _) => (satellite.azimuth - 180.0) / 200.0,
        (_, "whole_milliseconds", _) => rough.floor(),
        (_, "rough_range", _) => rough.fract(),
        (_, "rough_rate", _) => satellite.rate().round(),
        (_, "extended_info" | "frequency_slot", _) if satellite.system != "glonass" => 0.0,
        (_, "extended_info" | "frequency_slot", _) => satellite.channel() + 7.0 + place.notes.offset("channel"),
        (_, "channel", _) if place.spec.get("scale").is_some() || place.spec["signed"] == true => satellite.channel(),
        (_, "frequency_number", _) => satellite.channel(),
        (_, "channel", _) => {
            SKY.iter().position(|other| (other.system, other.number) == (satellite.system, satellite.number))? as f64
        }
        ("cells", "pseudorange", _) => (range + delay) / LIGHT_MILLISECOND - rough,
        ("cells", "phase_range", _) => (range - delay) / LIGHT_MILLISECOND - rough,
        ("cells", "rate", _) => satellite.rate() - satellite.rate().round(),
        ("l2", "pseudorange", _) => 1.5,
        ("l2", "phase_range", _) => -6.5,
        (_, "pseudorange", _) if place.spec["kind"] == "float" => range + delay,
        (_, "pseudorange", _) => (range + delay) % modulus,
        (_, "ambiguity", _) => ((range + delay) / modulus).floor() * modulus,
        (_, "phase_range", _) => -2.0 * delay,
        (_, "phase", "m") => range - delay,
        (_, "phase", _) => (range - delay) / satellite.wavelength(),
        (_, "doppler", _) => -satellite.rate() / satellite.wavelength(),
        (_, "rate", "m/s") => satellite.rate(),
        _ => return None,
    })
}
