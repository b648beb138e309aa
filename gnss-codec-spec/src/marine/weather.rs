//! Wind, air, water and other sensors.

use super::Side;
use crate::nmea::Status;
use crate::{Codec, Decimal, Group, List, Talker, Text, TextSpelling};

crate::named::words! {
    /// Which wind is meant. Both have their angle from the bow.
    pub struct WindReference(u8) {
        /// The wind that is felt on board.
        APPARENT = "R",
        /// The wind without the vessel's own motion.
        THEORETICAL = "T",
    }

    /// The unit of a wind speed.
    pub struct WindUnit(u8) {
        /// Knots.
        KNOTS = "N",
        /// Metres in a second.
        METRES_PER_SECOND = "M",
        /// Kilometres in an hour.
        KILOMETRES_PER_HOUR = "K",
        /// Statute miles in an hour.
        MILES_PER_HOUR = "S",
    }

    /// What a transducer measures.
    pub struct Quantity(u8) {
        /// An angle.
        ANGLE = "A",
        /// Absolute humidity.
        ABSOLUTE_HUMIDITY = "B",
        /// A temperature.
        TEMPERATURE = "C",
        /// A length.
        DISPLACEMENT = "D",
        /// A frequency.
        FREQUENCY = "F",
        /// A number with no unit.
        GENERIC = "G",
        /// Relative humidity.
        HUMIDITY = "H",
        /// An electric current.
        CURRENT = "I",
        /// Salinity.
        SALINITY = "L",
        /// A force.
        FORCE = "N",
        /// A pressure.
        PRESSURE = "P",
        /// A rate of flow.
        FLOW = "R",
        /// The state of a switch or a valve.
        SWITCH = "S",
        /// A speed of rotation.
        ROTATION = "T",
        /// A voltage.
        VOLTAGE = "U",
        /// A volume.
        VOLUME = "V",
    }
}

/// MWV: the wind's angle and speed.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--MWV")]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Mwv {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The angle clockwise from the bow, in degrees.
    #[gnss(form = "0.0", unit = "deg")]
    pub angle: Option<Decimal>,
    /// Which wind it is.
    pub reference: Option<WindReference>,
    /// The speed, in `unit`.
    #[gnss(form = "0.0")]
    pub speed: Option<Decimal>,
    /// The unit of the speed.
    pub unit: Option<WindUnit>,
    /// Whether the values can be used.
    pub status: Option<Status>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// MWD: the wind's direction and speed over the ground.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--MWD")]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Mwd {
    /// Who sent the sentence.
    pub talker: Talker,
    /// Where the wind comes from, in degrees from true north.
    #[gnss(form = "0.0", unit = "deg", then = "T")]
    pub direction_true: Option<Decimal>,
    /// The same from magnetic north.
    #[gnss(form = "0.0", unit = "deg", then = "M")]
    pub direction_magnetic: Option<Decimal>,
    /// The wind speed in knots.
    #[gnss(form = "0.0", unit = "kn", then = "N")]
    pub speed_knots: Option<Decimal>,
    /// The wind speed in m/s.
    #[gnss(form = "0.0", unit = "m/s", then = "M")]
    pub speed: Option<Decimal>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// VWR: the apparent wind.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--VWR")]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Vwr {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The angle from the bow, up to 180 degrees.
    #[gnss(form = "0.0", unit = "deg")]
    pub angle: Option<Decimal>,
    /// The side that the wind comes from.
    pub side: Option<Side>,
    /// The wind speed in knots.
    #[gnss(form = "0.0", unit = "kn", then = "N")]
    pub speed_knots: Option<Decimal>,
    /// The wind speed in m/s.
    #[gnss(form = "0.0", unit = "m/s", then = "M")]
    pub speed: Option<Decimal>,
    /// The wind speed in km/h.
    #[gnss(form = "0.0", unit = "km/h", then = "K")]
    pub speed_kmh: Option<Decimal>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// VWT: the true wind, from the bow.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--VWT")]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Vwt {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The angle from the bow, up to 180 degrees.
    #[gnss(form = "0.0", unit = "deg")]
    pub angle: Option<Decimal>,
    /// The side that the wind comes from.
    pub side: Option<Side>,
    /// The wind speed in knots.
    #[gnss(form = "0.0", unit = "kn", then = "N")]
    pub speed_knots: Option<Decimal>,
    /// The wind speed in m/s.
    #[gnss(form = "0.0", unit = "m/s", then = "M")]
    pub speed: Option<Decimal>,
    /// The wind speed in km/h.
    #[gnss(form = "0.0", unit = "km/h", then = "K")]
    pub speed_kmh: Option<Decimal>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// MTW: the temperature of the water.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--MTW")]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Mtw {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The temperature, in degrees Celsius.
    #[gnss(form = "0.0", unit = "degC", then = "C")]
    pub temperature: Option<Decimal>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// MTA: the temperature of the air.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--MTA", cold)]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Mta {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The temperature, in degrees Celsius.
    #[gnss(form = "0.0", unit = "degC", then = "C")]
    pub temperature: Option<Decimal>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// MMB: the air pressure.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--MMB", cold)]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Mmb {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The air pressure in inches of mercury.
    #[gnss(form = "0.0000", unit = "inHg", then = "I", typical = 29.92)]
    pub pressure_inches: Option<Decimal>,
    /// The air pressure in bars.
    #[gnss(form = "0.0000", unit = "bar", then = "B", typical = 1.013)]
    pub pressure: Option<Decimal>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// MDA: all the weather in one sentence.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--MDA", cold)]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Mda {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The air pressure in inches of mercury.
    #[gnss(form = "0.0000", unit = "inHg", then = "I", typical = 29.92)]
    pub pressure_inches: Option<Decimal>,
    /// The air pressure in bars.
    #[gnss(form = "0.0000", unit = "bar", then = "B", typical = 1.013)]
    pub pressure: Option<Decimal>,
    /// The temperature of the air, in degrees Celsius.
    #[gnss(form = "0.0", unit = "degC", then = "C")]
    pub air_temperature: Option<Decimal>,
    /// The temperature of the water, in degrees Celsius.
    #[gnss(form = "0.0", unit = "degC", then = "C")]
    pub water_temperature: Option<Decimal>,
    /// The relative humidity, in per cent.
    #[gnss(form = "0.0", unit = "%")]
    pub relative_humidity: Option<Decimal>,
    /// The absolute humidity, in per cent.
    #[gnss(form = "0.0", unit = "%")]
    pub absolute_humidity: Option<Decimal>,
    /// The dew point, in degrees Celsius.
    #[gnss(form = "0.0", unit = "degC", then = "C")]
    pub dew_point: Option<Decimal>,
    /// Where the wind comes from, in degrees from true north.
    #[gnss(form = "0.0", unit = "deg", then = "T")]
    pub direction_true: Option<Decimal>,
    /// The same from magnetic north.
    #[gnss(form = "0.0", unit = "deg", then = "M")]
    pub direction_magnetic: Option<Decimal>,
    /// The wind speed in knots.
    #[gnss(form = "0.0", unit = "kn", then = "N")]
    pub speed_knots: Option<Decimal>,
    /// The wind speed in m/s.
    #[gnss(form = "0.0", unit = "m/s", then = "M")]
    pub speed: Option<Decimal>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// One reading of XDR.
#[derive(Debug, Clone, Group)]
#[gnss(text, serde)]
#[non_exhaustive]
pub struct Transducer {
    /// What is measured.
    pub quantity: Option<Quantity>,
    /// The reading, in `unit`.
    #[gnss(form = "0.0")]
    pub value: Option<Decimal>,
    /// The unit's letter, whose meaning depends on the quantity: `C` Celsius, `D` degrees, `B` bars, `P` pascals or per
    /// cent, `M` metres.
    pub unit: Option<Text<8>>,
    /// The transducer's name.
    pub name: Option<Text<32>>,
}

/// XDR: the readings of any transducers.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--XDR")]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Xdr {
    /// Who sent the sentence.
    pub talker: Talker,
    /// One for each reading.
    pub transducers: List<Transducer, 48>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}
