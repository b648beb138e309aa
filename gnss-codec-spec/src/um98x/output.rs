//! The commands that start and stop a receiver's output.

use super::{ACKNOWLEDGED, Port, UM98X_COMMAND};
use crate::{Codec, Decimal, List, Text, TextSpelling};

/// Declares the commands `NAME [PORT] PERIOD`. Each name must also be among the addresses of [`UM98X_COMMAND`].
macro_rules! requests {
    ($($request:ident: $address:tt, $name:tt;)*) => {$(
        #[doc = concat!($name, ": has the receiver send ", $address, " at a period.")]
        #[derive(Debug, Clone, Codec)]
        #[gnss(framing = UM98X_COMMAND, address = $address, name = $name, command, replies = ACKNOWLEDGED)]
        #[gnss(source = "Unicore N4 manual", products = "UM960, UM980, UM982")]
        #[non_exhaustive]
        pub struct $request {
            /// The port to send it on. With none, it is the port that the command arrives on.
            #[gnss(default = List::EMPTY)]
            pub port: List<Port, 1>,
            /// The time between messages, in seconds.
            #[gnss(unit = "s", allow(0.02..=3600), typical = 1)]
            pub period: Decimal,
            /// How the frame was spelt.
            pub spelling: TextSpelling,
        }
    )*};
}

requests! {
    LogRtcm1005: "RTCM1005", "LOG-RTCM1005";
    LogRtcm1006: "RTCM1006", "LOG-RTCM1006";
    LogRtcm1033: "RTCM1033", "LOG-RTCM1033";
    LogRtcm1074: "RTCM1074", "LOG-RTCM1074";
    LogRtcm1077: "RTCM1077", "LOG-RTCM1077";
    LogRtcm1084: "RTCM1084", "LOG-RTCM1084";
    LogRtcm1087: "RTCM1087", "LOG-RTCM1087";
    LogRtcm1094: "RTCM1094", "LOG-RTCM1094";
    LogRtcm1097: "RTCM1097", "LOG-RTCM1097";
    LogRtcm1124: "RTCM1124", "LOG-RTCM1124";
    LogRtcm1127: "RTCM1127", "LOG-RTCM1127";
    LogGga: "GPGGA", "LOG-GPGGA";
    LogRmc: "GPRMC", "LOG-GPRMC";
    LogGsv: "GPGSV", "LOG-GPGSV";
    LogHpr: "GPHPR", "LOG-GPHPR";
    LogBestNavA: "BESTNAVA", "LOG-BESTNAVA";
    LogBestNavB: "BESTNAVB", "LOG-BESTNAVB";
    LogBestNavXyzA: "BESTNAVXYZA", "LOG-BESTNAVXYZA";
    LogBestNavXyzB: "BESTNAVXYZB", "LOG-BESTNAVXYZB";
    LogPvtSlnA: "PVTSLNA", "LOG-PVTSLNA";
    LogPvtSlnB: "PVTSLNB", "LOG-PVTSLNB";
    LogUniHeadingA: "UNIHEADINGA", "LOG-UNIHEADINGA";
    LogUniHeadingB: "UNIHEADINGB", "LOG-UNIHEADINGB";
    LogRecTimeA: "RECTIMEA", "LOG-RECTIMEA";
    LogRecTimeB: "RECTIMEB", "LOG-RECTIMEB";
    LogStaDopA: "STADOPA", "LOG-STADOPA";
    LogStaDopB: "STADOPB", "LOG-STADOPB";
    LogSatsInfoA: "SATSINFOA", "LOG-SATSINFOA";
    LogSatsInfoB: "SATSINFOB", "LOG-SATSINFOB";
    LogBestSatA: "BESTSATA", "LOG-BESTSATA";
    LogBestSatB: "BESTSATB", "LOG-BESTSATB";
}

/// UNLOG: stops output on the port that the command arrives on.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UM98X_COMMAND, address = "UNLOG", command, replies = ACKNOWLEDGED)]
#[gnss(source = "Unicore N4 manual, table 8-1", products = "UM960, UM980, UM982")]
#[gnss(example = "UNLOG", example = "UNLOG GPGGA")]
#[non_exhaustive]
pub struct Unlog {
    /// The message to stop, such as `GPGGA`. With none, all stop.
    #[gnss(trailing)]
    pub message: Option<Text<24>>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// UNLOG-COM: stops output on a given port.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UM98X_COMMAND, address = "UNLOG COM1|COM2|COM3", name = "UNLOG-COM", command, replies = ACKNOWLEDGED)]
#[gnss(source = "Unicore N4 manual, table 8-1", products = "UM960, UM980, UM982")]
#[gnss(example = "UNLOG COM1", example = "UNLOG COM2 GPGGA")]
#[non_exhaustive]
pub struct UnlogCom {
    /// The port.
    pub port: Port,
    /// The message to stop, such as `GPGGA`. With none, all stop.
    #[gnss(trailing)]
    pub message: Option<Text<24>>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}
