//! Settings of one number. Each has a command, a query and a reply.

use super::UNSET;
use crate::{Codec, Decimal, TextSpelling};

macro_rules! values {
    ($(
        $(#[$meta:meta])*
        $set:ident = $command:tt [$sent:tt], $query:ident = $question:tt,
        $reply:ident = $answer:tt [$answered:tt] $($comma:ident)?, $source:tt,
        $field:ident: $type:ident ($($both:tt)*) $(unset($unset:expr))? $(reply($($own:tt)*))?, $doc:tt;
    )*) => {$(
        $(#[$meta])*
        #[derive(Debug, Clone, Codec)]
        #[gnss(ucchip = $command, command, example = $sent)]
        #[gnss(replies = super::ECHOED)]
        #[gnss(source = $source, products = "UC8088, UC8188")]
        #[non_exhaustive]
        pub struct $set {
            #[doc = $doc]
            #[gnss($($both)*, $(unset = $unset)?)]
            pub $field: $type,
            /// How the frame was spelt.
            pub spelling: TextSpelling,
        }

        super::query!($query = $question, $reply, $source);

        #[doc = concat!("The value that [`", stringify!($set), "`] sets.")]
        #[derive(Debug, Clone, Codec)]
        #[gnss(ucchip = $answer, cold, $($comma,)? example = $answered)]
        #[gnss(source = $source, products = "UC8088, UC8188")]
        #[non_exhaustive]
        pub struct $reply {
            #[doc = $doc]
            #[gnss($($both)*, $($($own)*)?)]
            pub $field: Option<$type>,
            /// How the frame was spelt.
            pub spelling: TextSpelling,
        }
    )*};
}

values! {
    /// Sets the shortest time between writes to flash. A short one wears the flash.
    SetFlashInterval = "$CFG,SYS,FLASHRW" ["$CFG,SYS,FLASHRW,3600"],
    FlashIntervalQuery = "$CFG,QRY,SYS,FLASHRW",
    FlashIntervalReply = "#SYS,FLASHRW" ["#SYS,FLASHRW,3600*09"],
    "UCCHIP UC8x88 manual, section 2.3, item 9",
    interval: u16 (unit = "s", allow(0..=28799)) unset(u16::MAX), "The shortest time, in seconds.";
    /// Sets how many satellites a fix needs before power saving starts.
    SetPsmSatellites = "$CFG,SYS,PSM,NSV" ["$CFG,SYS,PSM,NSV,5"],
    PsmSatellitesQuery = "$CFG,QRY,SYS,PSM,NSV",
    PsmSatellitesReply = "#SYS,PSM,NSV" ["#SYS,PSM,NSV,5*45"],
    "UCCHIP UC8x88 manual, section 2.3, item 10",
    satellites: u8 (), "The fewest satellites.";
    /// Sets the GDOP above which power saving ends.
    SetPsmGdop = "$CFG,SYS,PSM,GDOP" ["$CFG,SYS,PSM,GDOP,6"],
    PsmGdopQuery = "$CFG,QRY,SYS,PSM,GDOP",
    PsmGdopReply = "#SYS,PSM,GDOP" ["#SYS,PSM,GDOP,6*11"],
    "UCCHIP UC8x88 manual, section 2.3, item 10",
    gdop: Decimal (typical = 6) unset(UNSET), "The largest GDOP.";
    /// Sets the time between fixes while the receiver saves power.
    SetPsmInterval = "$CFG,SYS,PSM,PVINT" ["$CFG,SYS,PSM,PVINT,1"],
    PsmIntervalQuery = "$CFG,QRY,SYS,PSM,PVINT",
    PsmIntervalReply = "#SYS,PSM,PVINT" ["#SYS,PSM,PVINT,1*5F"],
    "UCCHIP UC8x88 manual, section 2.3, item 10",
    interval: u8 (unit = "s", allow(1..=10)), "The time between fixes, in seconds.";
    /// Sets how often sentences are sent.
    SetOutputRate = "$CFG,OF" ["$CFG,OF,1"],
    OutputRateQuery = "$CFG,QRY,OF",
    OutputRateReply = "#OF" ["#OF,1Hz*26"],
    "UCCHIP UC8x88 manual, section 2.3, item 12",
    rate: u8 (unit = "Hz", allow(1, 2, 5, 10)) reply(suffix = "Hz"), "The rate, in Hz.";
    /// Sets the speed of the serial port.
    SetBaudRate = "$CFG,baudrate" ["$CFG,baudrate,115200"],
    BaudRateQuery = "$CFG,QRY,baudrate",
    BaudRateReply = "#baudrate" ["#baudrate,115200,*17"] closing_comma,
    "UCCHIP UC8x88 manual, section 2.3, item 13",
    baud_rate: u32 (unit = "baud", allow(9600, 19200, 115200)), "The speed, in baud.";
    /// Sets the weakest signal that a fix uses while there are enough others.
    SetMinCn0 = "$CFG,MINCNR" ["$CFG,MINCNR,15"],
    MinCn0Query = "$CFG,QRY,MINCNR",
    MinCn0Reply = "#MINCNR" ["#MINCNR,15*3D"],
    "UCCHIP UC8x88 manual, section 2.3, item 14",
    cn0: u8 (unit = "dB-Hz", allow(1..=255), typical = 15), "The weakest signal, in dB-Hz.";
    /// Sets the lowest satellite that a fix uses while there are enough others.
    SetMinElevation = "$CFG,MINELE" ["$CFG,MINELE,10"],
    MinElevationQuery = "$CFG,QRY,MINELE",
    MinElevationReply = "#MINELE" ["#MINELE,10*2B"],
    "UCCHIP UC8x88 manual, section 2.3, item 15",
    elevation: u8 (unit = "deg", allow(0..=90), typical = 10), "The lowest elevation, in degrees.";
    /// Sets the height above which a fix counts as failed.
    SetMaxHeight = "$CFG,MAXALT" ["$CFG,MAXALT,23500"],
    MaxHeightQuery = "$CFG,QRY,MAXALT",
    MaxHeightReply = "#MAXALT" ["#MAXALT,23500*15"],
    "UCCHIP UC8x88 manual, section 2.3, item 16",
    height: Decimal (unit = "m", typical = 23500) unset(UNSET), "The greatest height above the ellipsoid, in metres.";
    /// Sets the height below which a fix counts as failed.
    SetMinHeight = "$CFG,MINALT" ["$CFG,MINALT,-200"],
    MinHeightQuery = "$CFG,QRY,MINALT",
    MinHeightReply = "#MINALT" ["#MINALT,-200*20"],
    "UCCHIP UC8x88 manual, section 2.3, item 16",
    height: Decimal (unit = "m", typical = -200) unset(UNSET), "The least height above the ellipsoid, in metres.";
    /// Sets the PDOP above which a fix counts as failed.
    SetMaxPdop = "$CFG,MAXPDOP" ["$CFG,MAXPDOP,25"],
    MaxPdopQuery = "$CFG,QRY,MAXPDOP",
    MaxPdopReply = "#MAXPDOP" ["#MAXPDOP,25*74"],
    "UCCHIP UC8x88 manual, section 2.3, item 17",
    pdop: Decimal (typical = 25) unset(UNSET), "The largest PDOP.";
    /// Sets the GDOP above which a fix counts as failed.
    SetMaxGdop = "$CFG,MAXGDOP" ["$CFG,MAXGDOP,30"],
    MaxGdopQuery = "$CFG,QRY,MAXGDOP",
    MaxGdopReply = "#MAXGDOP" ["#MAXGDOP,30*67"],
    "UCCHIP UC8x88 manual, section 2.3, item 18",
    gdop: Decimal (typical = 30) unset(UNSET), "The largest GDOP.";
    /// Sets the speed over ground above which a fix counts as failed.
    SetMaxGroundSpeed = "$CFG,MAXGSPEED" ["$CFG,MAXGSPEED,1300"],
    MaxGroundSpeedQuery = "$CFG,QRY,MAXGSPEED",
    MaxGroundSpeedReply = "#MAXGSPEED" ["#MAXGSPEED,1300*7A"],
    "UCCHIP UC8x88 manual, section 2.3, item 19",
    speed: Decimal (unit = "m/s", typical = 1300) unset(UNSET), "The greatest speed, in m/s.";
    /// Sets the vertical speed above which a fix counts as failed.
    SetMaxVerticalSpeed = "$CFG,MAXVSPEED" ["$CFG,MAXVSPEED,400"],
    MaxVerticalSpeedQuery = "$CFG,QRY,MAXVSPEED",
    MaxVerticalSpeedReply = "#MAXVSPEED" ["#MAXVSPEED,400*5D"],
    "UCCHIP UC8x88 manual, section 2.3, item 20",
    speed: Decimal (unit = "m/s", typical = 400) unset(UNSET), "The greatest speed, in m/s.";
    /// Sets the time between fixes.
    SetFixInterval = "$CFG,INTV,PV" ["$CFG,INTV,PV,0.1"],
    FixIntervalQuery = "$CFG,QRY,INTV,PV",
    FixIntervalReply = "#INTV,PV" ["#INTV,PV, 0.10*3C"],
    "UCCHIP UC8x88 manual, section 2.3, item 21",
    interval: Decimal (unit = "s", allow(0.1..=10)) reply(form = "0.00"), "The time between fixes, in seconds.";
    /// Sets how often the timing position is written to flash. Under 1,800 seconds it is never written.
    SetPositionSaving = "$CFG,TIMING,INTV,POSSAVE" ["$CFG,TIMING,INTV,POSSAVE,2000"],
    PositionSavingQuery = "$CFG,QRY,TIMING,INTV,POSSAVE",
    PositionSavingReply = "#TIMING,INTV,POSSAVE" ["#TIMING,INTV,POSSAVE,2000*76"],
    "UCCHIP UC8x88 manual, section 2.3, item 22",
    interval: u16 (unit = "s", allow(0..=28799), typical = 2000) unset(u16::MAX), "The time between writes, in seconds.";
    /// Replaces the leap seconds that the receiver holds.
    SetLeapSeconds = "$CFG,TIMING,LEAPSEC" ["$CFG,TIMING,LEAPSEC,18"],
    LeapSecondsQuery = "$CFG,QRY,TIMING,LEAPSEC",
    LeapSecondsReply = "#TIMING,LEAPSEC" ["#TIMING,LEAPSEC,19*55"],
    "UCCHIP UC8x88 manual, section 2.3, item 24",
    leap_seconds: u8 (unit = "s", allow(1..=30), typical = 18), "GPS time less UTC, in seconds.";
}
