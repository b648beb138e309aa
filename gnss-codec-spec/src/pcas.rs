//! The PCAS sentences of CASIC receivers, such as the Quectel L76K. A receiver does not acknowledge them.

pub use crate::at6558::*;
use crate::command::{Command, Effects, Speed};
use crate::{Codec, Date, Decimal, TextSpelling, Time};

/// What answers PCAS06. No other sentence of PCAS gets a reply.
const TEXT: crate::Replies = crate::Replies::NONE.answered_by("nmea/TXT id=2").in_unnumbered_parts();

crate::message::protocol! {
    /// Any PCAS sentence.
    Pcas { Pcas00, Pcas01, Pcas02, Pcas03, Pcas04, Pcas05, Pcas06, Pcas10, Pcas11, Pcas12, Pcas15, Pcas20, Pcas60 }
}

crate::named::code! {
    /// The speed of the serial port.
    pub struct BaudRate(u8) {
        /// 4,800 baud.
        B4800 = 0,
        /// 9,600 baud.
        B9600 = 1,
        /// 19,200 baud.
        B19200 = 2,
        /// 38,400 baud.
        B38400 = 3,
        /// 57,600 baud.
        B57600 = 4,
        /// 115,200 baud.
        B115200 = 5,
    }

    /// A version of NMEA.
    pub struct Dialect(u8) {
        /// Also 4.1 and later.
        V4_1_COMPATIBLE = 1,
        /// 4.1 and later.
        V4_1 = 2,
        /// GPS and BeiDou in the style of 2.3 to 4.0.
        V4_0 = 5,
        /// GPS alone in the style of 2.2.
        V2_2 = 9,
    }

    /// What to ask a receiver about. The reply is a TXT sentence that starts as given here.
    pub struct Information(u8) {
        /// `SW=`, the firmware version.
        SOFTWARE = 0,
        /// `HW=`, the hardware model.
        HARDWARE = 1,
        /// `MO=`, the systems in use.
        MODE = 2,
        /// `CI=`, the customer number.
        CUSTOMER = 3,
        /// `BS=`, the boot code's version.
        BOOTLOADER = 5,
        /// `IC=`, the chip.
        CHIP = 6,
    }

    /// The satellites that the bits of a mask stand for, from the lowest.
    pub struct SatelliteRange(u8) {
        /// BeiDou 1 to 32.
        BEIDOU_LOW = 2,
        /// BeiDou 33 to 64.
        BEIDOU_HIGH = 3,
        /// SBAS 120 to 138.
        SBAS = 4,
        /// QZSS 193 to 197.
        QZSS = 5,
    }

    /// Whether a value can be used.
    pub struct Validity(u8) {
        /// It cannot.
        INVALID = 0,
        /// It can.
        VALID = 1,
    }
}

/// PCAS01: sets the speed of the serial port.
#[derive(Debug, Clone, Codec)]
#[gnss(pcas = "$PCAS01", command)]
#[gnss(source = "Quectel L76K manual, section 2.3.1", products = "L76K, L26K")]
#[gnss(example = "$PCAS01,1*1D")]
#[non_exhaustive]
pub struct Pcas01 {
    /// The new speed.
    #[gnss(unset = BaudRate(0xFE))]
    #[gnss(aliases(4800 = 0, 9600 = 1, 19200 = 2, 38400 = 3, 57600 = 4, 115200 = 5))]
    pub baud_rate: BaudRate,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

impl Command for Pcas01 {
    fn effects(&self) -> Effects {
        let baud = [4800, 9600, 19_200, 38_400, 57_600, 115_200].get(usize::from(self.baud_rate.0));
        baud.map_or(Effects::NONE, |baud| Effects::NONE.setting(Speed::of_own_port(*baud)))
    }
}

/// PCAS02: sets the time between fixes.
///
/// Under a second, the port needs 115,200 baud and a single type of sentence. The L76K manual lists 200, 500 and 1000.
#[derive(Debug, Clone, Codec)]
#[gnss(pcas = "$PCAS02", command)]
#[gnss(source = "Quectel L76K manual, section 2.3.2", products = "L76K, L26K")]
#[gnss(example = "$PCAS02,1000*2E")]
#[non_exhaustive]
pub struct Pcas02 {
    /// The time between fixes, in milliseconds.
    #[gnss(unit = "ms", allow(100, 200, 250, 500, 1000), typical = 1000)]
    pub interval: u16,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// PCAS03: sets how often each sentence is sent.
///
/// Each value is the number of fixes for one sentence; 0 turns the sentence off, and an absent value leaves it as it
/// is. The L76K knows the first eight, and its manual wants 0 in the four that have that default.
#[derive(Debug, Clone, Codec)]
#[gnss(pcas = "$PCAS03", command)]
#[gnss(source = "Quectel L76K manual, section 2.3.3", products = "L76K, L26K")]
#[gnss(example = "$PCAS03,1,1,1,1,1,1,1,1,0,0,,,0,0*02")]
#[non_exhaustive]
pub struct Pcas03 {
    /// The GGA sentence.
    #[gnss(allow(0..=9))]
    pub gga: Option<u8>,
    /// The GLL sentence.
    #[gnss(allow(0..=9))]
    pub gll: Option<u8>,
    /// The GSA sentences.
    #[gnss(allow(0..=9))]
    pub gsa: Option<u8>,
    /// The GSV sentences.
    #[gnss(allow(0..=9))]
    pub gsv: Option<u8>,
    /// The RMC sentence.
    #[gnss(allow(0..=9))]
    pub rmc: Option<u8>,
    /// The VTG sentence.
    #[gnss(allow(0..=9))]
    pub vtg: Option<u8>,
    /// The ZDA sentence.
    #[gnss(allow(0..=9))]
    pub zda: Option<u8>,
    /// The TXT sentence on the antenna's state.
    #[gnss(allow(0..=9))]
    pub antenna: Option<u8>,
    /// The DHV sentence, on velocity.
    #[gnss(allow(0..=9), default = 0)]
    pub dhv: Option<u8>,
    /// The LPS sentence, on leap seconds.
    #[gnss(allow(0..=9), default = 0)]
    pub lps: Option<u8>,
    #[gnss(reserved)]
    reserved_1: Option<u8>,
    #[gnss(reserved)]
    reserved_2: Option<u8>,
    /// The UTC sentence.
    #[gnss(allow(0..=9), default = 0)]
    pub utc: Option<u8>,
    /// The GST sentence.
    #[gnss(allow(0..=9), default = 0)]
    pub gst: Option<u8>,
    #[gnss(reserved, trailing)]
    reserved_3: Option<u8>,
    #[gnss(reserved, trailing)]
    reserved_4: Option<u8>,
    #[gnss(reserved, trailing)]
    reserved_5: Option<u8>,
    /// The PCAS60 sentence.
    #[gnss(allow(0..=9), trailing)]
    pub tim: Option<u8>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// PCAS04: chooses the satellite systems.
#[derive(Debug, Clone, Codec)]
#[gnss(pcas = "$PCAS04", command)]
#[gnss(source = "Quectel L76K manual, section 2.3.4", products = "L76K, L26K")]
#[gnss(example = "$PCAS04,3*1A")]
#[non_exhaustive]
pub struct Pcas04 {
    /// At least one system.
    #[gnss(allow(1..=7))]
    pub systems: Systems,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// PCAS10: restarts the receiver.
#[derive(Debug, Clone, Codec)]
#[gnss(pcas = "$PCAS10", command)]
#[gnss(source = "Quectel L76K manual, section 2.3.5", products = "L76K, L26K")]
#[gnss(example = "$PCAS10,0*1C")]
#[non_exhaustive]
pub struct Pcas10 {
    /// What it remembers.
    pub start_mode: StartMode,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

impl Command for Pcas10 {
    fn effects(&self) -> Effects {
        Effects::NONE.restarting().checked_by::<Pcas06>()
    }
}

/// PCAS00: saves the settings to flash.
#[derive(Debug, Clone, Codec)]
#[gnss(pcas = "$PCAS00", command)]
#[gnss(source = "CASIC protocol manual 4.2", products = "AT6558 family")]
#[non_exhaustive]
pub struct Pcas00 {
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// PCAS05: chooses the version of NMEA.
#[derive(Debug, Clone, Codec)]
#[gnss(pcas = "$PCAS05", command)]
#[gnss(source = "CASIC protocol manual 4.2", products = "AT6558 family")]
#[non_exhaustive]
pub struct Pcas05 {
    /// The version.
    pub dialect: Dialect,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// PCAS06: asks about the product. The reply is a TXT sentence with id 2.
#[derive(Debug, Clone, Codec)]
#[gnss(pcas = "$PCAS06", command)]
#[gnss(replies = TEXT)]
#[gnss(source = "CASIC protocol manual 4.2", products = "AT6558 family")]
#[non_exhaustive]
pub struct Pcas06 {
    /// What to ask about.
    pub information: Information,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// PCAS12: puts the receiver on standby.
#[derive(Debug, Clone, Codec)]
#[gnss(pcas = "$PCAS12", command)]
#[gnss(source = "CASIC protocol manual 4.2", products = "low-power AT6558 parts, not the L76K")]
#[non_exhaustive]
pub struct Pcas12 {
    /// How long it sleeps, in seconds.
    #[gnss(unit = "s")]
    pub duration: u16,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// PCAS15: chooses single satellites.
#[derive(Debug, Clone, Codec)]
#[gnss(pcas = "$PCAS15", command)]
#[gnss(source = "CASIC protocol manual 4.2", products = "AT6558 family, firmware after V5200")]
#[non_exhaustive]
pub struct Pcas15 {
    /// The satellites that the mask covers.
    pub range: SatelliteRange,
    /// One bit for each satellite to use.
    // Every mask means something, so the placeholder is one that nobody would choose.
    #[gnss(form = "X", unset = 0xA5C3_5A3C)]
    pub mask: u32,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// PCAS20: starts a firmware upgrade.
#[derive(Debug, Clone, Codec)]
#[gnss(pcas = "$PCAS20", command)]
#[gnss(source = "CASIC protocol manual 4.2", products = "AT6558 family")]
#[non_exhaustive]
pub struct Pcas20 {
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// PCAS60: the time, in UTC and in GPS time.
#[derive(Debug, Clone, Codec)]
#[gnss(pcas = "$PCAS60")]
#[gnss(source = "CASIC protocol manual 4.2", products = "AT6558 timing parts")]
#[non_exhaustive]
pub struct Pcas60 {
    /// The UTC time.
    pub time: Option<Time>,
    /// The UTC date.
    #[gnss(form = "00000000")]
    pub date: Option<Date>,
    /// The GPS week.
    #[gnss(typical = 2300)]
    pub week: Option<u16>,
    /// The GPS time of week, in seconds.
    #[gnss(unit = "s")]
    pub time_of_week: Option<Decimal>,
    /// Whether the times can be used.
    pub time_validity: Option<Validity>,
    /// GPS time less UTC, in seconds.
    #[gnss(unit = "s", typical = 18)]
    pub leap_seconds: Option<i8>,
    /// Whether the leap seconds can be used.
    pub leap_validity: Option<Validity>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// PCAS11: sets the motion that the receiver expects.
#[derive(Debug, Clone, Codec)]
#[gnss(pcas = "$PCAS11", command)]
#[gnss(source = "Measurements on a Columbus V-800; in no manual", products = "AT6558 family")]
#[non_exhaustive]
pub struct Pcas11 {
    /// The model. The receiver takes 8 too, whose meaning is unknown.
    #[gnss(allow(0..=8))]
    pub model: MotionModel,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}
