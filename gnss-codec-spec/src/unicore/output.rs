//! Which messages are sent, and how often.

use super::Port;
use crate::{Codec, Group, List, TextSpelling};

crate::named::code! {
    /// A family of messages and a port. With no port, a setting is for all four and a query for the current one.
    pub struct MessageClass(u16) {
        /// Standard sentences.
        NMEA = 0,
        /// Standard sentences on I²C.
        NMEA_I2C = 100,
        /// Standard sentences on the first serial port.
        NMEA_COM1 = 200,
        /// Standard sentences on the second serial port.
        NMEA_COM2 = 300,
        /// Standard sentences on SPI.
        NMEA_SPI = 400,
        /// Standard RTCM.
        RTCM = 2,
        /// Standard RTCM on I²C.
        RTCM_I2C = 102,
        /// Standard RTCM on the first serial port.
        RTCM_COM1 = 202,
        /// Standard RTCM on the second serial port.
        RTCM_COM2 = 302,
        /// Standard RTCM on SPI.
        RTCM_SPI = 402,
        /// Sensor fusion sentences.
        FUSION = 4,
        /// Sensor fusion sentences on I²C.
        FUSION_I2C = 104,
        /// Sensor fusion sentences on the first serial port.
        FUSION_COM1 = 204,
        /// Sensor fusion sentences on the second serial port.
        FUSION_COM2 = 304,
        /// Sensor fusion sentences on SPI.
        FUSION_SPI = 404,
        /// Other sentences.
        OTHER = 5,
        /// Other sentences on I²C.
        OTHER_I2C = 105,
        /// Other sentences on the first serial port.
        OTHER_COM1 = 205,
        /// Other sentences on the second serial port.
        OTHER_COM2 = 305,
        /// Other sentences on SPI.
        OTHER_SPI = 405,
        /// Maintenance messages.
        MAINTENANCE = 6,
        /// Maintenance messages on I²C.
        MAINTENANCE_I2C = 106,
        /// Maintenance messages on the first serial port.
        MAINTENANCE_COM1 = 206,
        /// Maintenance messages on the second serial port.
        MAINTENANCE_COM2 = 306,
        /// Maintenance messages on SPI.
        MAINTENANCE_SPI = 406,
        /// Dead reckoning in 4074.
        RTCM_DR = 8,
        /// Dead reckoning in 4074 on I²C.
        RTCM_DR_I2C = 108,
        /// Dead reckoning in 4074 on the first serial port.
        RTCM_DR_COM1 = 208,
        /// Dead reckoning in 4074 on the second serial port.
        RTCM_DR_COM2 = 308,
        /// Dead reckoning in 4074 on SPI.
        RTCM_DR_SPI = 408,
        /// The rest of 4074.
        RTCM_PVT = 9,
        /// The rest of 4074 on I²C.
        RTCM_PVT_I2C = 109,
        /// The rest of 4074 on the first serial port.
        RTCM_PVT_COM1 = 209,
        /// The rest of 4074 on the second serial port.
        RTCM_PVT_COM2 = 309,
        /// The rest of 4074 on SPI.
        RTCM_PVT_SPI = 409,
    }

    /// The ids of standard sentences. The rate counts fixes.
    pub struct NmeaOutput(u8) {
        /// GGA.
        GGA = 0,
        /// GLL.
        GLL = 1,
        /// GSA.
        GSA = 2,
        /// GSV.
        GSV = 3,
        /// RMC.
        RMC = 4,
        /// VTG.
        VTG = 5,
        /// ZDA.
        ZDA = 6,
        /// GST.
        GST = 7,
        /// GBS.
        GBS = 8,
    }

    /// The ids of standard RTCM messages, on the UM680A, the UM681A and some UM670A. The rate counts measurements.
    pub struct RtcmOutput(u8) {
        /// Observations, at the level of CFGMSM.
        MSM = 3,
        /// Ephemerides.
        EPHEMERIS = 4,
        /// Message 1005.
        STATION = 5,
        /// Message 1013.
        SYSTEM_PARAMETERS = 14,
    }

    /// The ids of the sensor fusion sentences of the UM681A. The rate counts inertial fixes or IMU samples.
    pub struct FusionOutput(u8) {
        /// GYOACC.
        GYOACC = 0,
        /// SNRSTAT.
        SNRSTAT = 1,
        /// NAVATT.
        NAVATT = 2,
        /// IMURAW.
        IMURAW = 3,
        /// INSPVA.
        INSPVA = 4,
        /// IMUVEH.
        IMUVEH = 5,
    }

    /// The ids of the other sentences.
    pub struct OtherOutput(u8) {
        /// CWOUT; 1 turns it on.
        CWOUT = 0,
        /// PNAVMSG; 1 turns it on.
        OSNMA = 1,
        /// QZQSM; 1 turns it on.
        QZQSM = 2,
        /// ENVINFO; the rate counts fixes.
        ENVINFO = 3,
    }

    /// The ids of maintenance messages.
    pub struct MaintenanceOutput(u8) {
        /// The vendor's debug text; the rate counts fixes.
        GENERAL = 0,
        /// The vendor's debug packet; the rate counts fixes.
        PACKET = 1,
        /// The echo of commands; 1 turns it on.
        ECHO = 2,
        /// ANTSTAT; the rate counts fixes.
        ANTENNA = 3,
        /// The notice of too few ephemerides; 1 turns it on.
        EPHEMERIS_SHORTAGE = 4,
        /// The notice of lost output; 1 turns it on.
        DATA_LOSS = 5,
    }

    /// The ids of the dead reckoning messages of 4074. The rate counts inertial fixes or IMU samples.
    pub struct RtcmDrOutput(u8) {
        /// Sub id 0x00B.
        GYOACC = 0,
        /// Sub id 0x00C.
        SNRSTAT = 1,
        /// Sub id 0x00D.
        NAVATT = 2,
        /// Sub id 0x00E.
        IMURAW = 3,
        /// Sub id 0x00F.
        INSPVA = 4,
        /// Sub id 0x010.
        IMUVEH = 5,
        /// Sub id 0x014; 1 turns it on.
        PROTECTION_LEVEL = 6,
    }

    /// The ids of the other messages of 4074. The rate counts measurements, unless 1 turns the message on.
    pub struct RtcmPvtOutput(u8) {
        /// Sub id 0x0FF.
        RECEIVER = 1,
        /// Sub id 0x0FE.
        SIGNALS = 2,
        /// Sub id 0x0FD; 1 turns it on.
        GROUP_DELAYS = 3,
        /// Sub id 0x0FB; 1 turns it on.
        IONOSPHERE = 4,
        /// Sub id 0x0EB.
        ANTENNA = 6,
        /// Sub id 0x0EA.
        LEAP_SECONDS = 7,
        /// Sub id 0x0E9.
        JAMMING = 8,
        /// Sub id 0x0E8; 1 turns it on.
        SBAS = 9,
        /// Sub id 0x0F9; 1 turns it on.
        PROTECTION_LEVEL = 11,
        /// Sub id 0x0E6; 1 turns it on.
        HARDWARE = 15,
        /// Sub id 0x0E4; 1 turns it on.
        PPS = 16,
        /// Sub id 0x0E1.
        SATELLITES = 19,
        /// Sub id 0x0E0.
        AIDING = 20,
    }
}

impl MessageClass {
    /// The same family on one port.
    ///
    /// ```
    /// use gnss_codec::unicore::{MessageClass, Port};
    ///
    /// assert_eq!(MessageClass::RTCM.on(Port::COM1), MessageClass::RTCM_COM1);
    /// ```
    #[must_use]
    pub const fn on(self, port: Port) -> Self {
        let hundreds = if port.0 == Port::SPI.0 { 4 } else { port.0 as u16 + 1 };
        Self(hundreds * 100 + self.0 % 100)
    }
}

/// One message on one port, or on all.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(text, serde)]
#[non_exhaustive]
pub struct Output {
    /// The family and the port.
    #[gnss(selector, required)]
    pub class: Option<MessageClass>,
    /// The message within its family, such as [`NmeaOutput::GGA`].
    #[gnss(required)]
    #[gnss(by(
        MessageClass,
        NMEA | NMEA_I2C | NMEA_COM1 | NMEA_COM2 | NMEA_SPI => names(NmeaOutput),
        RTCM | RTCM_I2C | RTCM_COM1 | RTCM_COM2 | RTCM_SPI => names(RtcmOutput),
        FUSION | FUSION_I2C | FUSION_COM1 | FUSION_COM2 | FUSION_SPI => names(FusionOutput),
        OTHER | OTHER_I2C | OTHER_COM1 | OTHER_COM2 | OTHER_SPI => names(OtherOutput),
        MAINTENANCE | MAINTENANCE_I2C | MAINTENANCE_COM1 | MAINTENANCE_COM2 | MAINTENANCE_SPI => names(MaintenanceOutput),
        RTCM_DR | RTCM_DR_I2C | RTCM_DR_COM1 | RTCM_DR_COM2 | RTCM_DR_SPI => names(RtcmDrOutput),
        RTCM_PVT | RTCM_PVT_I2C | RTCM_PVT_COM1 | RTCM_PVT_COM2 | RTCM_PVT_SPI => names(RtcmPvtOutput),
    ))]
    pub id: Option<u8>,
}

impl Output {
    /// The message with this id in this class.
    pub fn of(class: MessageClass, id: impl Into<u8>) -> Self {
        Self::new().with_class(class).with_id(id)
    }
}

/// Asks for [`CfgMsg`].
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$CFGMSG", query)]
#[gnss(replies = super::ACKNOWLEDGED)]
#[gnss(source = "Unicore UFirebird II manual, section 3.3.2", products = "UC6580, UM670A, UM680A, UM681A")]
#[gnss(example = "$CFGMSG,0,1")]
#[non_exhaustive]
pub struct CfgMsgQuery {
    /// The message.
    pub output: Output,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// CFGMSG: how often a message is sent.
///
/// The second serial port of the UM680A and UM681A has no standard RTCM and no sensor fusion.
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$CFGMSG", setting, min_fields = 3)]
#[gnss(replies = super::ACKNOWLEDGED)]
#[gnss(source = "Unicore UFirebird II manual, section 3.3.2", products = "UC6580, UM670A, UM680A, UM681A")]
#[gnss(example = "$CFGMSG,0,1,1")]
#[non_exhaustive]
pub struct CfgMsg {
    /// The message.
    pub output: Output,
    /// The number of fixes or measurements for one message; 0 turns it off.
    #[gnss(allow(0..=100), required, typical = 1)]
    pub rate: Option<u8>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// What answers CFGLOGLIST.
const LISTED: crate::Replies = super::ACKNOWLEDGED.answered_by("LOGLIST").in_numbered_parts("sentence", "sentences");

/// CFGLOGLIST: asks for [`LogList`].
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$CFGLOGLIST", command)]
#[gnss(replies = LISTED)]
#[gnss(source = "Unicore UFirebird II manual, section 3.3.21", products = "UC6580, UM670A, UM680A, UM681A")]
#[gnss(example = "$CFGLOGLIST,1")]
#[non_exhaustive]
pub struct CfgLogList {
    /// The port.
    #[gnss(required)]
    pub port: Option<Port>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// LOGLIST: some of the messages that a port sends.
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$LOGLIST", cold)]
#[gnss(source = "Unicore UFirebird II manual, section 3.3.21", products = "UC6580, UM670A, UM680A, UM681A")]
#[gnss(example = "$LOGLIST,2,1,11,200,0,1,200,2,1,200,3,5,200,4,1,207,0,1,207,2,1,207,3,5,207,4,1*69")]
#[gnss(example = "$LOGLIST,2,2,11,204,0,1,204,1,10,206,0,1*42")]
#[non_exhaustive]
pub struct LogList {
    /// The number of sentences in the list.
    pub sentences: Option<u8>,
    /// This sentence's place among them, from 1.
    pub sentence: Option<u8>,
    /// The number of entries in the whole list.
    pub total: Option<u16>,
    /// This sentence's entries. The manual allows eight.
    pub entries: List<LogEntry, 12>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// A message that a port sends.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(text, serde)]
#[non_exhaustive]
pub struct LogEntry {
    /// The message.
    pub output: Output,
    /// Its rate, as in [`CfgMsg`].
    pub rate: Option<u8>,
}
