//! The commands that set up, query and restart a receiver.

use super::{ACKNOWLEDGED, Port, StoredData, UM98X_COMMAND};
use crate::{Codec, Decimal, List, Replies, Text, TextSpelling};

/// What answers the query CONFIG: a report for each setting.
const LISTED: Replies = ACKNOWLEDGED.in_unnumbered_parts();

/// MODE-ROVER: makes the receiver a rover.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UM98X_COMMAND, address = "MODE ROVER", command)]
#[gnss(replies = ACKNOWLEDGED)]
#[gnss(source = "Unicore N4 manual, table 3-8", products = "UM960, UM980, UM982")]
#[gnss(example = "MODE ROVER SURVEY")]
#[gnss(example = "MODE ROVER UAV HIGHDYN")]
#[non_exhaustive]
pub struct ModeRover {
    /// The motion to expect: `SURVEY`, `UAV` or `AUTOMOTIVE`. With none, it is the model's default.
    #[gnss(trailing)]
    pub profile: Option<Text<16>>,
    /// A variation of that profile: `DEFAULT`, `MOW` for `SURVEY`, or `HIGHDYN` for `UAV`.
    #[gnss(trailing)]
    pub variation: Option<Text<16>>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// MODE-BASE-TIME: makes the receiver a base, at the average of its own positions.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UM98X_COMMAND, address = "MODE BASE TIME", command)]
#[gnss(replies = ACKNOWLEDGED)]
#[gnss(source = "Unicore N4 manual, table 3-5", products = "UM960, UM980, UM982")]
#[gnss(example = "MODE BASE TIME 60")]
#[gnss(example = "MODE BASE TIME 60 5")]
#[non_exhaustive]
pub struct ModeBaseTime {
    /// The longest time to average for, in seconds.
    #[gnss(unit = "s", allow(1..=3600), typical = 60)]
    pub duration: u16,
    /// After a restart, the saved position is kept if the new average is nearer to it than this, in metres.
    #[gnss(trailing, unit = "m", allow(0..=10), typical = 5)]
    pub distance: Option<Decimal>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// MODE-BASE: makes the receiver a base, at a known position.
///
/// The receiver takes each coordinate as geodetic if it is within the range of one, and else as ECEF. It sends no RTCM
/// if the position is over 300 m from its own.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UM98X_COMMAND, address = "MODE BASE", command)]
#[gnss(replies = ACKNOWLEDGED)]
#[gnss(source = "Unicore N4 manual, table 3-4", products = "UM960, UM980, UM982")]
#[gnss(example = "MODE BASE 40.45628476579 116.2859754968 58.0984")]
#[gnss(example = "MODE BASE -2160489.0276 4383620.1006 4084738.1110")]
#[non_exhaustive]
pub struct ModeBase {
    /// The id of the station in its RTCM messages, if one is given.
    #[gnss(default = List::EMPTY, allow(0..=4095))]
    pub station_id: List<u16, 1>,
    /// The latitude in degrees, or X in metres.
    #[gnss(required, typical = 40.5)]
    pub x_or_latitude: Option<Decimal>,
    /// The longitude in degrees, or Y in metres.
    #[gnss(required, typical = 116.25)]
    pub y_or_longitude: Option<Decimal>,
    /// The height above mean sea level, or Z, in metres.
    #[gnss(required, unit = "m", typical = 58)]
    pub z_or_altitude: Option<Decimal>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// MODE-QUERY: asks whether the receiver is a rover or a base.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UM98X_COMMAND, address = "MODE", query)]
#[gnss(replies = ACKNOWLEDGED)]
#[gnss(source = "Unicore N4 manual", products = "UM960, UM980, UM982")]
#[gnss(example = "MODE")]
#[non_exhaustive]
pub struct ModeQuery {
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// CONFIG-COM: sets the speed of a serial port.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UM98X_COMMAND, address = "CONFIG COM1|COM2|COM3", name = "CONFIG-COM", command)]
#[gnss(replies = ACKNOWLEDGED)]
#[gnss(source = "Unicore N4 manual, table 4-3", products = "UM960, UM980, UM982")]
#[gnss(example = "CONFIG COM1 115200")]
#[gnss(example = "CONFIG COM1 115200 8 n 1")]
#[non_exhaustive]
pub struct ConfigCom {
    /// The port.
    pub port: Port,
    /// The new speed, in baud.
    #[gnss(allow(9600, 19200, 38400, 57600, 115200, 230400, 460800, 921600), typical = 115200)]
    pub baud_rate: u32,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// CONFIG-QUERY: asks for the receiver's settings.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UM98X_COMMAND, address = "CONFIG", query)]
#[gnss(replies = LISTED)]
#[gnss(source = "Unicore N4 manual, table 4-2", products = "UM960, UM980, UM982")]
#[gnss(example = "CONFIG")]
#[non_exhaustive]
pub struct ConfigQuery {
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// MASK: sets the elevation below which satellites are not used.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UM98X_COMMAND, address = "MASK", min_fields = 1, command)]
#[gnss(replies = ACKNOWLEDGED)]
#[gnss(source = "Unicore N4 manual", products = "UM960, UM980, UM982")]
#[non_exhaustive]
pub struct Mask {
    /// The elevation, in degrees.
    #[gnss(required, unit = "deg", allow(-90..=90), typical = 10)]
    pub elevation: Option<Decimal>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// SAVECONFIG: saves the settings and the requests for output to flash.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UM98X_COMMAND, address = "SAVECONFIG", command)]
#[gnss(replies = ACKNOWLEDGED)]
#[gnss(source = "Unicore N4 manual, table 8-4", products = "UM960, UM980, UM982")]
#[gnss(example = "SAVECONFIG")]
#[non_exhaustive]
pub struct SaveConfig {
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// RESET: restarts the receiver.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UM98X_COMMAND, address = "RESET", command)]
#[gnss(replies = ACKNOWLEDGED)]
#[gnss(source = "Unicore N4 manual, table 8-3", products = "UM960, UM980, UM982")]
#[gnss(example = "RESET")]
#[gnss(example = "RESET EPHEM ALMANAC IONUTC POSITION XOPARAM")]
#[non_exhaustive]
pub struct Reset {
    /// What it forgets.
    #[gnss(default = List::EMPTY)]
    pub clear: List<StoredData, 6>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// FRESET: erases the settings and the satellites' data, and restarts the receiver at 115,200 baud.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UM98X_COMMAND, address = "FRESET", command)]
#[gnss(replies = ACKNOWLEDGED)]
#[gnss(source = "Unicore N4 manual, table 8-2", products = "UM960, UM980, UM982")]
#[gnss(example = "FRESET")]
#[non_exhaustive]
pub struct FactoryReset {
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// VERSIONA-QUERY: asks for the receiver's model and firmware.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UM98X_COMMAND, address = "VERSIONA", query)]
#[gnss(replies = ACKNOWLEDGED)]
#[gnss(source = "Unicore N4 manual", products = "UM960, UM980, UM982")]
#[non_exhaustive]
pub struct VersionQuery {
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}
