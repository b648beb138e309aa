//! The scene as an epoch, and the messages that the protocols' writers make of it.

use std::sync::LazyLock;

use serde_json::{Value, json};

use super::facts::*;
use crate::__private::serde::Fields;
use crate::__private::{Dispatch, scene};
use crate::epoch::{Epoch, Fix, Sighting, SignalName};
use crate::prelude::*;
use crate::quantities::{self, Signal, System};
use crate::{Codec, Date, Decimal, Error, Latitude, Longitude, Message, Schema, Time};

fn hundredths(value: f64) -> Option<Decimal> {
    Some(Decimal::new((100.0 * value).round() as i64, 2))
}

/// What a receiver says of a satellite, if that is in the fix.
fn sighting(satellite: &SceneSatellite) -> Option<Sighting> {
    let (system, signal) = match satellite.system {
        "gps" => (System::Gps, "1C"),
        "glonass" => (System::Glonass, "1C"),
        "beidou" => (System::Beidou, "2I"),
        _ => return None,
    };
    let seen = Sighting::of(quantities::Satellite::new(system, satellite.number)?).used(true);
    let placed = seen.at(hundredths(satellite.elevation), hundredths(satellite.azimuth));
    Some(placed.heard(SignalName::Known(Signal::from_code(signal)?), hundredths(satellite.cn0())))
}

fn epoch() -> Result<Epoch, Error> {
    let ([year, month, day], [hour, minute, second]) = (DATE, CLOCK.map(|part| part as u8));
    let [north, east, up] = ERRORS;
    let level = north.hypot(east);
    let mut epoch: Epoch = Epoch::EMPTY;
    epoch.date = Some(Date::new(year, month as u8, day as u8)?);
    epoch.time = Some(Time::new(hour, minute, second, 0)?);
    epoch.fix = Some(Fix::ThreeD);
    epoch.latitude = Some(Latitude::from_degrees(LATITUDE)?);
    epoch.longitude = Some(Longitude::from_degrees(LONGITUDE)?);
    [epoch.altitude, epoch.height, epoch.speed, epoch.course] = [ALTITUDE, HEIGHT, SPEED, COURSE].map(hundredths);
    [epoch.hdop, epoch.vdop, epoch.pdop] = [level, up, level.hypot(up)].map(|error| hundredths(0.6 * error));
    SKY.iter().filter_map(sighting).for_each(|seen| epoch.sky.add(&seen));
    epoch.satellites_used = Some(epoch.sky.used() as u16);
    Ok(epoch)
}

fn messages_of(epoch: Result<Epoch, Error>) -> Vec<Message> {
    let mut written = Vec::new();
    let outcome = epoch.and_then(|epoch| scene::write_epoch(&epoch, |message| written.push(message)));
    outcome.expect("every protocol can hold the scene");
    written
}

static WRITTEN: LazyLock<Vec<Message>> = LazyLock::new(|| messages_of(epoch()));

/// The same instant for a receiver that knows the time, but has no fix.
static WITHOUT_FIX: LazyLock<Vec<Message>> = LazyLock::new(|| {
    messages_of(epoch().map(|scene| {
        let mut epoch: Epoch = Epoch::EMPTY;
        (epoch.date, epoch.time, epoch.fix) = (scene.date, scene.time, Some(Fix::None));
        epoch.satellites_used = Some(0);
        epoch
    }))
});

/// The frame that a writer makes of this type when there is no fix.
pub fn without_fix(schema: &Schema) -> Option<Vec<u8>> {
    WITHOUT_FIX.iter().find(|message| std::ptr::eq(message.schema(), schema))?.to_vec().ok()
}

/// The single values that a writer gives to a message of this type. Its lists say less than the scene's do.
pub fn values(schema: &Schema) -> Option<impl Iterator<Item = (String, Value)>> {
    let fields = |message: &Message| json!(Fields::physical(message.erased()));
    let message = WRITTEN.iter().find(|message| std::ptr::eq(message.schema(), schema))?;
    let blank = fields(&Message::blank_at(Message::catalogue().position(|other| std::ptr::eq(other, schema))?)?);
    let Value::Object(values) = fields(message) else { return None };
    Some(values.into_iter().filter(move |(name, value)| *value != blank[name] && !value.is_array()))
}
