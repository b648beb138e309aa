//! The place, the time and the motion of the scene, by the name and the unit of a field.

use serde_json::{Value, json};

use super::facts::*;
use super::{MessageRole, SceneField};
use crate::prelude::*;

const KNOT: f64 = 1852.0 / 3600.0;

/// A length or a speed in a field's unit.
fn converted(value: f64, unit: &str) -> Option<f64> {
    Some(match unit {
        "m" | "m/s" => value,
        "kn" => value / KNOT,
        "km/h" => value * 3.6,
        "km" => value / 1000.0,
        "nmi" => value / 1852.0,
        "ft" => value / 0.3048,
        "fathom" => value / 1.8288,
        _ => return None,
    })
}

fn time(place: &SceneField<'_>) -> Option<f64> {
    let (weeks, lag) = match place.system {
        Some("beidou") => (1356.0, BEIDOU_LAG),
        Some("galileo" | "navic") => (1024.0, 0.0),
        _ => (0.0, 0.0),
    };
    let of_day = SECOND_OF_DAY + if place.system == Some("glonass") { 3.0 * 3600.0 } else { LEAP_SECONDS - lag };
    let of_week = DAY_OF_WEEK * 86_400.0 + of_day;
    let in_unit = |seconds: f64| if place.unit() == "ms" { seconds * 1000.0 } else { seconds };
    let is_rtcm_day = !place.has_sibling("month") && !place.has_sibling("hour");
    Some(match place.name {
        "time_of_week" if place.has(MessageRole::UtcWeek) => of_week - LEAP_SECONDS,
        "time_of_week" | "aid_time_of_week" => in_unit(of_week),
        "epoch" if place.has(MessageRole::GpsEpoch) => GPS_SECOND_OF_WEEK,
        "epoch" if place.unit() != "yr" => in_unit(if place.system == Some("glonass") { of_day } else { of_week }),
        "toe" | "toc" => (of_week / 7200.0).floor() * 7200.0,
        "tb" => (of_day / 900.0).floor() * if place.unit() == "min" { 15.0 } else { 900.0 },
        "week" | "aid_week" | "reference_week" => (GPS_WEEK - weeks) % (place.spec["range"][1].as_f64()? + 1.0),
        "total_seconds" => (GPS_WEEK - weeks) * 604_800.0 + of_week,
        "leap_seconds" | "future_leap_seconds" => LEAP_SECONDS - lag,
        "day_of_week" => DAY_OF_WEEK,
        "day" if is_rtcm_day => MODIFIED_JULIAN_DAY,
        "second" if is_rtcm_day => SECOND_OF_DAY,
        "millisecond" if !place.has_sibling("second") => f64::from(CLOCK[2]) * 1000.0,
        "millisecond"
        | "nanosecond"
        | "centisecond"
        | "fraction"
        | "time_of_week_fraction"
        | "millisecond_offset"
        | "millisecond_error"
        | "sub_millisecond" => 0.0,
        "zone_hours" | "zone_minutes" | "change" => 0.0,
        "time" if place.has(MessageRole::UnixTime) => (MODIFIED_JULIAN_DAY - 40_587.0) * 86_400.0 + SECOND_OF_DAY,
        // As in the messages that are written from an epoch.
        "run_time" | "uptime" => 1000.0 * GPS_SECOND_OF_WEEK,
        name => DATE
            .into_iter()
            .chain(CLOCK)
            .zip(["year", "month", "day", "hour", "minute", "second"])
            .find(|(_, own)| *own == name)?
            .0
            .into(),
    })
}

fn position(place: &SceneField<'_>) -> Option<f64> {
    let ahead = if place.has(MessageRole::Waypoint) { LEG / SPEED } else { 0.0 };
    let ([north, east], [own, moving]) = (velocity(), ecef());
    let axis = || place.name.bytes().next_back()?.checked_sub(b'x').map(usize::from);
    Some(match (place.name, place.unit()) {
        ("latitude", "deg") | ("x_or_latitude", _) => LATITUDE + north * ahead / 110_633.0,
        ("longitude", "deg") | ("y_or_longitude", _) => LONGITUDE + east * ahead / 108_373.0,
        ("height" | "z_or_height", "m") => HEIGHT,
        ("altitude", unit) => converted(ALTITUDE, unit)?,
        ("geoid_separation", _) => GEOID_SEPARATION,
        ("x" | "y" | "z" | "current_x" | "current_y" | "current_z", "m") => own[axis()?],
        ("velocity_x" | "velocity_y" | "velocity_z", "m/s") => moving[axis()?],
        ("velocity_north", _) => north,
        ("velocity_east", _) => east,
        (
            "velocity_up" | "velocity_down" | "roll" | "pitch" | "latitude_offset" | "longitude_offset"
            | "altitude_offset",
            _,
        ) => 0.0,
        (name, _) if name.ends_with("_fine") => 0.0,
        _ => return None,
    })
}

fn quality(place: &SceneField<'_>) -> Option<f64> {
    let [north, east, up] = ERRORS;
    let (level, all) = (north.hypot(east), north.hypot(east).hypot(up));
    let used = |system: &str| SKY.iter().filter(|one| one.is_used() && one.system.starts_with(system)).count() as f64;
    Some(match place.name {
        "satellites_used" | "signals_used" => {
            used(place.system.filter(|_| place.has_sibling("system")).unwrap_or_default())
        }
        "satellites_in_view" => used("gps"),
        "satellites_tracked" => used(""),
        name if name.ends_with("_used") && name != "messages_used" => used(name.trim_end_matches("_used")),
        "ndop" => 0.6 * north,
        "edop" => 0.6 * east,
        "vdop" => 0.6 * up,
        "hdop" => 0.6 * level,
        "pdop" => 0.6 * all,
        "tdop" => TDOP,
        "gdop" => TDOP.hypot(0.6 * all),
        "north_sigma" | "latitude_sigma" | "latitude_error" | "major_sigma" => north,
        "east_sigma" | "longitude_sigma" | "longitude_error" | "minor_sigma" => east,
        "up_sigma" | "altitude_sigma" | "altitude_error" | "vertical_accuracy" | "vertical" => up,
        "horizontal_accuracy" | "horizontal" => level,
        "accuracy" | "spherical" if place.unit() == "m" => all,
        "horizontal_variance" => level * level,
        "vertical_variance" => up * up,
        "position_variance" => all * all,
        "speed_accuracy" => 0.1,
        "speed_variance" => 0.01,
        "course_accuracy" | "course_sigma" | "course_variance" | "heading_accuracy" | "roll_accuracy"
        | "pitch_accuracy" => 1.0,
        "orientation" | "dead_reckoning" => 0.0,
        "sentences" | "sentence" | "roads" | "road" => 1.0,
        "signal_id" => 1.0,
        "station_id" if place.entry["protocol"] != "nmea" && !place.has_sibling("correction_age") => 77.0,
        _ => return None,
    })
}

fn motion(place: &SceneField<'_>) -> Option<f64> {
    let unit = place.unit();
    let (wind, wind_angle) = if place.has(MessageRole::ApparentWind) {
        (WIND.hypot(SPEED), WIND.atan2(SPEED).to_degrees())
    } else {
        (WIND, 90.0)
    };
    Some(match place.name {
        "speed" | "speed_knots" | "speed_kmh" if place.has(MessageRole::Wind) => converted(wind, unit).unwrap_or(wind),
        "speed" | "speed_knots" if place.has(MessageRole::TowardsWind) => 0.0,
        "speed" if place.has(MessageRole::Knots) => SPEED / KNOT,
        "speed" | "speed_knots" | "speed_kmh" | "ground_speed" | "closing_speed" | "water_ahead" | "ground_ahead" => {
            converted(SPEED, unit)?
        }
        "heading" if place.has(MessageRole::Magnetic) => COURSE - VARIATION,
        "course" | "heading" | "heading_true" | "bearing" | "bearing_true" | "origin_bearing" | "azimuth" => COURSE,
        "magnetic_course" | "heading_magnetic" | "bearing_magnetic" => COURSE - VARIATION,
        "variation" | "magnetic_variation" | "magnetic_declination" => VARIATION,
        "angle" => wind_angle,
        "direction_true" => COURSE + 90.0,
        "direction_magnetic" => COURSE + 90.0 - VARIATION,
        "deviation"
        | "cross_track_error"
        | "water_across"
        | "ground_across"
        | "stern_water_across"
        | "stern_ground_across" => 0.0,
        "drift" | "rate" | "starboard" | "port" | "set" | "set_true" if place.has(MessageRole::Steady) => 0.0,
        "set_magnetic" => -VARIATION,
        "depth" | "depth_feet" | "depth_fathoms" => converted(DEPTH + place.notes.offset("depth"), unit)?,
        "range" | "distance" | "distance_km" if place.entry["protocol"] == "nmea" => {
            converted(LEG, unit).unwrap_or(LEG / 1852.0)
        }
        "water_total" | "ground_total" => 1520.4,
        "water_trip" | "ground_trip" => 12.6,
        "temperature" | "air_temperature" | "water_temperature" => 29.5,
        "dew_point" => 24.0,
        "relative_humidity" => 72.0,
        "pressure" => 1.009,
        "pressure_inches" => 1.009 / 0.033_863_9,
        "fill_bits" => 0.0,
        // A base that lies 50 m astern.
        "north" | "east" | "down" | "length" if place.has(MessageRole::Baseline) => {
            10.0 * [velocity()[0], velocity()[1], 0.0, SPEED]
                [["north", "east", "down", "length"].iter().position(|name| *name == place.name)?]
        }
        _ => return None,
    })
}

/// The scene's number for a field. The place, the quality and the motion are those of the message itself.
pub fn number(place: &SceneField<'_>) -> Option<f64> {
    match (place.parent, place.name) {
        ("acceleration", "z") | (_, "acceleration_z") if place.unit() == "m/s^2" => Some(-9.78),
        ("acceleration" | "angular_rate", _) => Some(0.0),
        (_, name) if matches!(place.unit(), "m/s^2" | "rad/s") && name.starts_with('a') => Some(0.0),
        ("", _) => time(place).or_else(|| position(place)).or_else(|| quality(place)).or_else(|| motion(place)),
        _ => time(place),
    }
}

/// The scene's value for a field that is no number, or that is absent.
pub fn words(place: &SceneField<'_>) -> Option<Value> {
    let [[year, month, day], [hour, minute, second]] = [DATE, CLOCK];
    Some(match (place.spec["kind"].as_str()?, place.name) {
        ("time", _) => json!(format!("{hour:02}:{minute:02}:{second:02}")),
        ("date", _) => json!(format!("{year}-{month:02}-{day:02}")),
        (_, "correction_age" | "station_id") if place.spec["optional"] == true => Value::Null,
        ("text", "leap_seconds") => json!(LEAP_SECONDS.to_string()),
        ("word", "circle_entered" | "perpendicular_passed" | "arrived") => json!("void"),
        ("flags", "flags") if place.has(MessageRole::AllValid) => {
            json!(place.names().filter(|name| !name.contains("invalid")).collect::<Vec<_>>())
        }
        _ => return None,
    })
}
