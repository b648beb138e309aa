//! Waypoints, routes and steering.

use super::{DistanceUnit, Reference, Side};
use crate::nmea::{Mode, Status};
use crate::{Codec, Decimal, Latitude, List, Longitude, Talker, Text, TextSpelling, Time};

crate::named::words! {
    /// Which waypoints a route lists.
    pub struct RouteKind(u8) {
        /// All of them.
        COMPLETE = "c",
        /// The last one passed, the next, and those after it.
        WORKING = "w",
    }
}

/// RMB: the way to the next waypoint.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--RMB")]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Rmb {
    /// Who sent the sentence.
    pub talker: Talker,
    /// Whether the values can be used.
    pub status: Option<Status>,
    /// The distance from the track, in nautical miles.
    #[gnss(form = "0.00", unit = "nmi")]
    pub cross_track_error: Option<Decimal>,
    /// The way to steer back to the track.
    pub steer: Option<Side>,
    /// The waypoint that the leg starts from.
    pub origin: Option<Text<32>>,
    /// The waypoint that it goes to.
    pub destination: Option<Text<32>>,
    /// The destination's latitude.
    pub latitude: Option<Latitude>,
    /// Its longitude.
    pub longitude: Option<Longitude>,
    /// The distance to it, in nautical miles.
    #[gnss(form = "0.0", unit = "nmi")]
    pub range: Option<Decimal>,
    /// The bearing to it from true north, in degrees.
    #[gnss(form = "0.0", unit = "deg")]
    pub bearing: Option<Decimal>,
    /// The speed towards it, in knots.
    #[gnss(form = "0.0", unit = "kn")]
    pub closing_speed: Option<Decimal>,
    /// Valid once the vessel is inside the arrival circle or abeam.
    pub arrived: Option<Status>,
    /// How the position was found, from version 2.3.
    #[gnss(trailing)]
    pub mode: Option<Mode>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// XTE: the distance from the track.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--XTE")]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Xte {
    /// Who sent the sentence.
    pub talker: Talker,
    /// Invalid when there is no reliable fix.
    pub status: Option<Status>,
    /// Invalid on a Loran-C cycle lock warning.
    pub cycle_lock: Option<Status>,
    /// The distance from the track, in `unit`.
    #[gnss(form = "0.00")]
    pub cross_track_error: Option<Decimal>,
    /// The way to steer back to the track.
    pub steer: Option<Side>,
    /// The unit of that distance.
    pub unit: Option<DistanceUnit>,
    /// How the position was found, from version 2.3.
    #[gnss(trailing)]
    pub mode: Option<Mode>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// BOD: the bearing of a leg.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--BOD", cold)]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Bod {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The bearing from true north, in degrees.
    #[gnss(form = "0.0", unit = "deg", then = "T")]
    pub bearing_true: Option<Decimal>,
    /// The bearing from magnetic north, in degrees.
    #[gnss(form = "0.0", unit = "deg", then = "M")]
    pub bearing_magnetic: Option<Decimal>,
    /// The waypoint that the leg goes to.
    pub destination: Option<Text<32>>,
    /// The waypoint that it starts from.
    pub origin: Option<Text<32>>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// BWW: the bearing from one waypoint to another.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--BWW", cold)]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Bww {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The bearing from true north, in degrees.
    #[gnss(form = "0.0", unit = "deg", then = "T")]
    pub bearing_true: Option<Decimal>,
    /// The bearing from magnetic north, in degrees.
    #[gnss(form = "0.0", unit = "deg", then = "M")]
    pub bearing_magnetic: Option<Decimal>,
    /// The waypoint that the leg goes to.
    pub destination: Option<Text<32>>,
    /// The waypoint that it starts from.
    pub origin: Option<Text<32>>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// WNC: the distance from one waypoint to another.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--WNC", cold)]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Wnc {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The distance in nautical miles.
    #[gnss(form = "0.0", unit = "nmi", then = "N")]
    pub distance: Option<Decimal>,
    /// The distance in kilometres.
    #[gnss(form = "0.0", unit = "km", then = "K")]
    pub distance_km: Option<Decimal>,
    /// The waypoint that the leg goes to.
    pub destination: Option<Text<32>>,
    /// The waypoint that it starts from.
    pub origin: Option<Text<32>>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// BWC: the way to a waypoint along a great circle.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--BWC", cold)]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Bwc {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The time of the observation, in UTC.
    pub time: Option<Time>,
    /// The waypoint's latitude.
    pub latitude: Option<Latitude>,
    /// Its longitude.
    pub longitude: Option<Longitude>,
    /// The bearing from true north, in degrees.
    #[gnss(form = "0.0", unit = "deg", then = "T")]
    pub bearing_true: Option<Decimal>,
    /// The bearing from magnetic north, in degrees.
    #[gnss(form = "0.0", unit = "deg", then = "M")]
    pub bearing_magnetic: Option<Decimal>,
    /// The distance in nautical miles.
    #[gnss(form = "0.0", unit = "nmi", then = "N")]
    pub distance: Option<Decimal>,
    /// The waypoint.
    pub waypoint: Option<Text<32>>,
    /// How the position was found, from version 2.3.
    #[gnss(trailing)]
    pub mode: Option<Mode>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// BWR: the way to a waypoint along a rhumb line.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--BWR", cold)]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Bwr {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The time of the observation, in UTC.
    pub time: Option<Time>,
    /// The waypoint's latitude.
    pub latitude: Option<Latitude>,
    /// Its longitude.
    pub longitude: Option<Longitude>,
    /// The bearing from true north, in degrees.
    #[gnss(form = "0.0", unit = "deg", then = "T")]
    pub bearing_true: Option<Decimal>,
    /// The bearing from magnetic north, in degrees.
    #[gnss(form = "0.0", unit = "deg", then = "M")]
    pub bearing_magnetic: Option<Decimal>,
    /// The distance in nautical miles.
    #[gnss(form = "0.0", unit = "nmi", then = "N")]
    pub distance: Option<Decimal>,
    /// The waypoint.
    pub waypoint: Option<Text<32>>,
    /// How the position was found, from version 2.3.
    #[gnss(trailing)]
    pub mode: Option<Mode>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// WCV: the speed towards a waypoint.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--WCV", cold)]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Wcv {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The speed in knots.
    #[gnss(form = "0.0", unit = "kn", then = "N")]
    pub speed: Option<Decimal>,
    /// The waypoint.
    pub waypoint: Option<Text<32>>,
    /// How the position was found, from version 2.3.
    #[gnss(trailing)]
    pub mode: Option<Mode>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// WPL: a waypoint's position.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--WPL", cold)]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Wpl {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The latitude.
    pub latitude: Option<Latitude>,
    /// The longitude.
    pub longitude: Option<Longitude>,
    /// The waypoint.
    pub waypoint: Option<Text<32>>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// RTE: the waypoints of a route.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--RTE", cold)]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Rte {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The number of sentences that the whole takes.
    pub sentences: Option<u8>,
    /// This sentence's place among them, from 1.
    pub sentence: Option<u8>,
    /// Which waypoints are listed.
    pub kind: Option<RouteKind>,
    /// The route's name.
    pub route: Option<Text<32>>,
    /// The waypoints, in order.
    pub waypoints: List<Text<32>, 64>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// AAM: the arrival alarm.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--AAM", cold)]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Aam {
    /// Who sent the sentence.
    pub talker: Talker,
    /// Valid once the vessel is inside the arrival circle.
    pub circle_entered: Option<Status>,
    /// Valid once it is abeam of the waypoint.
    pub perpendicular_passed: Option<Status>,
    /// The radius of the arrival circle, in `unit`.
    #[gnss(form = "0.00")]
    pub radius: Option<Decimal>,
    /// The unit of the radius.
    pub unit: Option<DistanceUnit>,
    /// The waypoint.
    pub waypoint: Option<Text<32>>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// APA: steering data for an autopilot, in the older form.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--APA", cold)]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Apa {
    /// Who sent the sentence.
    pub talker: Talker,
    /// Invalid when there is no reliable fix.
    pub status: Option<Status>,
    /// Invalid on a Loran-C cycle lock warning.
    pub cycle_lock: Option<Status>,
    /// The distance from the track, in `unit`.
    #[gnss(form = "0.00")]
    pub cross_track_error: Option<Decimal>,
    /// The way to steer back to the track.
    pub steer: Option<Side>,
    /// The unit of that distance.
    pub unit: Option<DistanceUnit>,
    /// Valid once the vessel is inside the arrival circle.
    pub circle_entered: Option<Status>,
    /// Valid once it is abeam of the waypoint.
    pub perpendicular_passed: Option<Status>,
    /// The bearing from the origin to the destination, in degrees.
    #[gnss(form = "0.0", unit = "deg")]
    pub origin_bearing: Option<Decimal>,
    /// The north that it counts from.
    pub origin_bearing_reference: Option<Reference>,
    /// The waypoint that the leg goes to.
    pub destination: Option<Text<32>>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// APB: steering data for an autopilot.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--APB", cold)]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Apb {
    /// Who sent the sentence.
    pub talker: Talker,
    /// Invalid when there is no reliable fix.
    pub status: Option<Status>,
    /// Invalid on a Loran-C cycle lock warning.
    pub cycle_lock: Option<Status>,
    /// The distance from the track, in `unit`.
    #[gnss(form = "0.00")]
    pub cross_track_error: Option<Decimal>,
    /// The way to steer back to the track.
    pub steer: Option<Side>,
    /// The unit of that distance.
    pub unit: Option<DistanceUnit>,
    /// Valid once the vessel is inside the arrival circle.
    pub circle_entered: Option<Status>,
    /// Valid once it is abeam of the waypoint.
    pub perpendicular_passed: Option<Status>,
    /// The bearing from the origin to the destination, in degrees.
    #[gnss(form = "0.0", unit = "deg")]
    pub origin_bearing: Option<Decimal>,
    /// The north that it counts from.
    pub origin_bearing_reference: Option<Reference>,
    /// The waypoint that the leg goes to.
    pub destination: Option<Text<32>>,
    /// The bearing from the vessel to the destination, in degrees.
    #[gnss(form = "0.0", unit = "deg")]
    pub bearing: Option<Decimal>,
    /// The north that it counts from.
    pub bearing_reference: Option<Reference>,
    /// The heading to steer, in degrees.
    #[gnss(form = "0.0", unit = "deg")]
    pub heading: Option<Decimal>,
    /// The north that it counts from.
    pub heading_reference: Option<Reference>,
    /// How the position was found, from version 2.3.
    #[gnss(trailing)]
    pub mode: Option<Mode>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// ZFO: the time since a waypoint.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--ZFO", cold)]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Zfo {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The time of the observation, in UTC.
    pub time: Option<Time>,
    /// Hours, minutes and seconds, two digits each. The hours may pass 23.
    #[gnss(form = "000000.00", unit = "hhmmss", typical = 13015)]
    pub elapsed: Option<Decimal>,
    /// The waypoint.
    pub origin: Option<Text<32>>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// ZTG: the time to a waypoint.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--ZTG", cold)]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Ztg {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The time of the observation, in UTC.
    pub time: Option<Time>,
    /// Hours, minutes and seconds, two digits each. The hours may pass 23.
    #[gnss(form = "000000.00", unit = "hhmmss", typical = 13015)]
    pub remaining: Option<Decimal>,
    /// The waypoint.
    pub destination: Option<Text<32>>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}
