//! The vessel's heading, speed, depth and machinery.

use super::DistanceUnit;
use crate::nmea::Status;
use crate::{Codec, Decimal, Talker, TextSpelling};

crate::named::words! {
    /// Where a course or a speed comes from.
    pub struct MotionSource(u8) {
        /// A log that tracks the bottom.
        BOTTOM_TRACK = "B",
        /// It was entered.
        MANUAL = "M",
        /// A log in the water.
        WATER = "W",
        /// Radar tracking of a fixed target.
        RADAR = "R",
        /// A positioning system.
        POSITIONING = "P",
    }

    /// What turns.
    pub struct Machine(u8) {
        /// A shaft.
        SHAFT = "S",
        /// An engine.
        ENGINE = "E",
    }

    /// Whether a sentence reports or orders.
    pub struct Intent(u8) {
        /// It reports the state.
        REPORT = "R",
        /// It changes the state.
        COMMAND = "C",
    }
}

/// HDG: a magnetic sensor's heading, with its corrections.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--HDG")]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Hdg {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The sensor's reading, in degrees.
    #[gnss(form = "0.0", unit = "deg")]
    pub heading: Option<Decimal>,
    /// The deviation eastwards. Adding it gives the magnetic heading.
    #[gnss(form = "0.0", unit = "deg", sign = "EW")]
    pub deviation: Option<Decimal>,
    /// The variation eastwards. Adding it too gives the true heading.
    #[gnss(form = "0.0", unit = "deg", sign = "EW")]
    pub variation: Option<Decimal>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// HDM: the magnetic heading.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--HDM")]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Hdm {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The heading from magnetic north, in degrees.
    #[gnss(form = "0.0", unit = "deg", then = "M")]
    pub heading: Option<Decimal>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// HSC: the heading to steer.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--HSC", cold)]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Hsc {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The heading from true north, in degrees.
    #[gnss(form = "0.0", unit = "deg", then = "T")]
    pub heading_true: Option<Decimal>,
    /// The heading from magnetic north, in degrees.
    #[gnss(form = "0.0", unit = "deg", then = "M")]
    pub heading_magnetic: Option<Decimal>,
    /// Whether it is an order, from version 4.
    #[gnss(trailing)]
    pub intent: Option<Intent>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// ROT: the rate of turn.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--ROT")]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Rot {
    /// Who sent the sentence.
    pub talker: Talker,
    /// Degrees in a minute, positive to starboard.
    #[gnss(form = "0.0", unit = "deg/min")]
    pub rate: Option<Decimal>,
    /// Whether it can be used.
    pub status: Option<Status>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// RSA: the angles of the rudders.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--RSA")]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Rsa {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The angle of the starboard or the only rudder, negative when it turns the bow to port.
    #[gnss(form = "0.0", unit = "deg")]
    pub starboard: Option<Decimal>,
    /// Whether that can be used.
    pub starboard_status: Option<Status>,
    /// The angle of the port rudder.
    #[gnss(form = "0.0", unit = "deg")]
    pub port: Option<Decimal>,
    /// Whether that can be used.
    pub port_status: Option<Status>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// RPM: the speed of an engine or a shaft.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--RPM", cold)]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Rpm {
    /// Who sent the sentence.
    pub talker: Talker,
    /// What turns.
    pub source: Option<Machine>,
    /// Its number: 0 on the centre line, odd to starboard and even to port.
    pub number: Option<u8>,
    /// Turns in a minute, negative when anticlockwise.
    #[gnss(form = "0.0", unit = "rpm")]
    pub speed: Option<Decimal>,
    /// The propeller's pitch, in per cent of the greatest, negative astern.
    #[gnss(form = "0.0", unit = "%")]
    pub pitch: Option<Decimal>,
    /// Whether the values can be used.
    pub status: Option<Status>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// VHW: the heading, and the speed through the water.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--VHW")]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Vhw {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The heading from true north, in degrees.
    #[gnss(form = "0.0", unit = "deg", then = "T")]
    pub heading_true: Option<Decimal>,
    /// The heading from magnetic north, in degrees.
    #[gnss(form = "0.0", unit = "deg", then = "M")]
    pub heading_magnetic: Option<Decimal>,
    /// The speed in knots.
    #[gnss(form = "0.0", unit = "kn", then = "N")]
    pub speed_knots: Option<Decimal>,
    /// The speed in km/h.
    #[gnss(form = "0.0", unit = "km/h", then = "K")]
    pub speed_kmh: Option<Decimal>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// VLW: the distances travelled.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--VLW")]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Vlw {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The whole distance through the water, in nautical miles.
    #[gnss(form = "0.0", unit = "nmi", then = "N")]
    pub water_total: Option<Decimal>,
    /// The distance through the water since the last reset.
    #[gnss(form = "0.0", unit = "nmi", then = "N")]
    pub water_trip: Option<Decimal>,
    /// The whole distance over the ground, from version 3.
    #[gnss(form = "0.0", unit = "nmi", then = "N")]
    pub ground_total: Option<Decimal>,
    /// The distance over the ground since the last reset, from version 3.
    #[gnss(form = "0.0", unit = "nmi", then = "N")]
    pub ground_trip: Option<Decimal>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// VBW: the speeds through the water and over the ground.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--VBW")]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Vbw {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The speed through the water, in knots, negative astern.
    #[gnss(form = "0.0", unit = "kn")]
    pub water_ahead: Option<Decimal>,
    /// The speed across, negative to port.
    #[gnss(form = "0.0", unit = "kn")]
    pub water_across: Option<Decimal>,
    /// Whether those two can be used.
    pub water_status: Option<Status>,
    /// The speed over the ground, negative astern.
    #[gnss(form = "0.0", unit = "kn")]
    pub ground_ahead: Option<Decimal>,
    /// The speed across, negative to port.
    #[gnss(form = "0.0", unit = "kn")]
    pub ground_across: Option<Decimal>,
    /// Whether those two can be used.
    pub ground_status: Option<Status>,
    /// The stern's speed across through the water, from version 3.
    #[gnss(form = "0.0", unit = "kn", trailing)]
    pub stern_water_across: Option<Decimal>,
    /// Whether that can be used.
    #[gnss(trailing)]
    pub stern_water_status: Option<Status>,
    /// The stern's speed across over the ground.
    #[gnss(form = "0.0", unit = "kn", trailing)]
    pub stern_ground_across: Option<Decimal>,
    /// Whether that can be used.
    #[gnss(trailing)]
    pub stern_ground_status: Option<Status>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// VDR: the set and the drift of the current.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--VDR", cold)]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Vdr {
    /// Who sent the sentence.
    pub talker: Talker,
    /// Where the current flows to, in degrees from true north.
    #[gnss(form = "0.0", unit = "deg", then = "T")]
    pub set_true: Option<Decimal>,
    /// The same from magnetic north.
    #[gnss(form = "0.0", unit = "deg", then = "M")]
    pub set_magnetic: Option<Decimal>,
    /// Its speed in knots.
    #[gnss(form = "0.0", unit = "kn", then = "N")]
    pub drift: Option<Decimal>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// VPW: the speed along the wind.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--VPW", cold)]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Vpw {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The speed in knots, negative downwind.
    #[gnss(form = "0.0", unit = "kn", then = "N")]
    pub speed_knots: Option<Decimal>,
    /// The same in m/s.
    #[gnss(form = "0.0", unit = "m/s", then = "M")]
    pub speed: Option<Decimal>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// OSD: the own ship's motion, as a radar has it.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--OSD", cold)]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Osd {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The heading from true north, in degrees.
    #[gnss(form = "0.0", unit = "deg")]
    pub heading: Option<Decimal>,
    /// Whether that can be used.
    pub heading_status: Option<Status>,
    /// The course from true north, in degrees.
    #[gnss(form = "0.0", unit = "deg")]
    pub course: Option<Decimal>,
    /// Where the course comes from.
    pub course_source: Option<MotionSource>,
    /// The speed, in `unit`.
    #[gnss(form = "0.0")]
    pub speed: Option<Decimal>,
    /// Where the speed comes from.
    pub speed_source: Option<MotionSource>,
    /// Where the current flows to, in degrees from true north.
    #[gnss(form = "0.0", unit = "deg")]
    pub set: Option<Decimal>,
    /// The current's speed, in `unit`.
    #[gnss(form = "0.0")]
    pub drift: Option<Decimal>,
    /// The unit of both speeds.
    pub unit: Option<DistanceUnit>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// DPT: the depth, with the transducer's offset.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--DPT")]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Dpt {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The depth below the transducer, in metres.
    #[gnss(form = "0.0", unit = "m")]
    pub depth: Option<Decimal>,
    /// The metres from the transducer up to the waterline, or if negative down to the keel.
    #[gnss(form = "0.0", unit = "m")]
    pub offset: Option<Decimal>,
    /// The greatest depth of the range in use, from version 3.
    #[gnss(form = "0.0", unit = "m", trailing)]
    pub range: Option<Decimal>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// DBT: the depth below the transducer.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--DBT")]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Dbt {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The depth in feet.
    #[gnss(form = "0.0", unit = "ft", then = "f")]
    pub depth_feet: Option<Decimal>,
    /// The depth in metres.
    #[gnss(form = "0.0", unit = "m", then = "M")]
    pub depth: Option<Decimal>,
    /// The depth in fathoms.
    #[gnss(form = "0.0", unit = "fathom", then = "F")]
    pub depth_fathoms: Option<Decimal>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// DBK: the depth below the keel.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--DBK", cold)]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Dbk {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The depth in feet.
    #[gnss(form = "0.0", unit = "ft", then = "f")]
    pub depth_feet: Option<Decimal>,
    /// The depth in metres.
    #[gnss(form = "0.0", unit = "m", then = "M")]
    pub depth: Option<Decimal>,
    /// The depth in fathoms.
    #[gnss(form = "0.0", unit = "fathom", then = "F")]
    pub depth_fathoms: Option<Decimal>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// DBS: the depth below the surface.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--DBS", cold)]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Dbs {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The depth in feet.
    #[gnss(form = "0.0", unit = "ft", then = "f")]
    pub depth_feet: Option<Decimal>,
    /// The depth in metres.
    #[gnss(form = "0.0", unit = "m", then = "M")]
    pub depth: Option<Decimal>,
    /// The depth in fathoms.
    #[gnss(form = "0.0", unit = "fathom", then = "F")]
    pub depth_fathoms: Option<Decimal>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}
