//! The ports and their protocols.

use crate::{Codec, TextSpelling};

crate::named::code! {
    /// A port. I²C, SPI and the second serial port need particular firmware or hardware.
    pub struct Port(u8) {
        /// I²C.
        I2C = 0,
        /// The first serial port.
        COM1 = 1,
        /// The second serial port.
        COM2 = 2,
        /// SPI.
        SPI = 4,
    }

    /// A version of NMEA.
    pub struct NmeaVersion(u8) {
        /// Version 4.11.
        V4_11 = 0x52,
    }
}

crate::named::flags! {
    /// What a port takes.
    pub struct InputProtocols(u32) {
        /// Unicore commands.
        UNICORE = 0,
        /// RTCM 3.2 and 3.3.
        RTCM = 7,
        /// MAPFB and ODODATA, on the UM681A.
        MAP_AND_ODOMETER = 10,
    }

    /// What a port sends.
    pub struct OutputProtocols(u32) {
        /// Unicore messages.
        UNICORE = 0,
        /// Standard sentences.
        NMEA = 1,
        /// RTCM 3.3.
        RTCM = 2,
        /// Maintenance messages.
        MAINTENANCE = 5,
        /// The dead reckoning messages of 4074, on the UM681A.
        RTCM_4074_DR = 7,
        /// The other messages of 4074, on the UC6580, UM670A and UM680A.
        RTCM_4074_PVT = 8,
    }
}

/// Asks for [`CfgPrt`].
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$CFGPRT", query)]
#[gnss(replies = super::ACKNOWLEDGED)]
#[gnss(source = "Unicore UFirebird II manual, section 3.3.1", products = "UC6580, UM670A, UM680A, UM681A")]
#[gnss(example = "$CFGPRT,1")]
#[non_exhaustive]
pub struct CfgPrtQuery {
    /// The port.
    #[gnss(required)]
    pub port: Option<Port>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// CFGPRT: the settings of a port.
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$CFGPRT", setting, min_fields = 2)]
#[gnss(replies = super::ACKNOWLEDGED)]
#[gnss(source = "Unicore UFirebird II manual, section 3.3.1", products = "UC6580, UM670A, UM680A, UM681A")]
#[gnss(example = "$CFGPRT,1,0,115200,1,3")]
#[non_exhaustive]
pub struct CfgPrt {
    /// The port. Absent, it is the one that the command arrives on.
    #[gnss(selector)]
    pub port: Option<Port>,
    /// The I²C address. The receiver reports 0x46, and it cannot be set.
    #[gnss(by(Port, I2C | SPI => allow(), COM1 | COM2 => allow(0)))]
    pub address: Option<u8>,
    /// The speed of a serial port, in baud.
    #[gnss(unit = "baud", allow(9600, 14400, 19200, 38400, 57600, 115200, 230400, 460800, 921600))]
    #[gnss(by(Port, I2C | SPI => allow()))]
    pub baud_rate: Option<u32>,
    /// What the port takes. Commands cannot be turned off.
    #[gnss(must_have = InputProtocols::UNICORE, required)]
    pub input: Option<InputProtocols>,
    /// What the port sends.
    #[gnss(required)]
    pub output: Option<OutputProtocols>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// CFGNMEA: the version of NMEA that the receiver sends.
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$CFGNMEA", cold, min_fields = 1)]
#[gnss(source = "Unicore UFirebird II manual, section 3.3.3", products = "UC6580, UM670A, UM680A, UM681A")]
#[gnss(example = "$CFGNMEA,H52*26")]
#[non_exhaustive]
pub struct CfgNmea {
    /// The version.
    #[gnss(form = "HXX")]
    pub version: Option<NmeaVersion>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}
