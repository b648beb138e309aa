//! The state of the receiver's hardware and ports.

use crate::framing::UBX;
use crate::{BinarySpelling, Codec, Group, List};

crate::named::code! {
    /// What the supervisor of the antenna finds.
    pub struct AntennaState(u8) {
        /// It is starting.
        INITIALIZING = 0,
        /// It cannot tell.
        UNKNOWN = 1,
        /// The antenna is sound.
        OK = 2,
        /// A short circuit.
        SHORT = 3,
        /// An open circuit.
        OPEN = 4,
    }

    /// How strong interference is.
    pub struct Jamming(u8) {
        /// It is not known, or the monitor is off.
        UNKNOWN = 0,
        /// There is none that matters.
        OK = 1,
        /// There is some, and still a fix.
        WARNING = 2,
        /// There is some, and no fix.
        CRITICAL = 3,
    }
}

/// MON-HW: the antenna, interference and the pins, from generation 7. Earlier ones send a longer layout.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x0A, 0x09), name = "MON-HW", size = 60, lengths(60..=60), cold)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct MonHw {
    /// A bit for each pin, for whether a peripheral has it or it is plain input and output.
    pub peripheral_pins: u32,
    /// A bit for each pin, for its bank.
    pub pin_banks: u32,
    /// A bit for each pin, for whether it is an input or an output.
    pub pin_directions: u32,
    /// A bit for each pin that is high.
    pub pin_levels: u32,
    /// The level of noise, in the receiver's own steps.
    #[gnss(typical = 90)]
    pub noise: u16,
    /// The count of the automatic gain control, up to 8,191.
    #[gnss(typical = 5000)]
    pub gain: u16,
    /// The state of the antenna.
    pub antenna: AntennaState,
    /// The antenna's supply: 0 off, 1 on, 2 not known.
    #[gnss(typical = 1)]
    pub antenna_power: u8,
    /// Whether the real-time clock is calibrated.
    #[gnss(bits = 1)]
    pub clock_calibrated: bool,
    /// Whether the receiver is in safe boot.
    #[gnss(bits = 1)]
    pub safe_boot: bool,
    /// What the monitor of interference finds.
    #[gnss(bits = 2)]
    pub jamming: Jamming,
    /// Whether the real-time clock has no crystal.
    #[gnss(bits = 1)]
    pub crystal_absent: bool,
    #[gnss(reserved, bits = 11)]
    reserved_1: u16,
    /// A bit for each pin that the manager of virtual pins uses.
    pub used_pins: u32,
    /// The virtual pin of each physical one.
    pub virtual_pins: [u8; 17],
    /// The strength of narrow-band interference, from 0 to 255.
    #[gnss(typical = 10)]
    pub jamming_level: u8,
    #[gnss(reserved)]
    reserved_2: u16,
    /// A bit for each pin that interrupts.
    pub interrupt_pins: u32,
    /// A bit for each pin that is pulled up.
    pub pulled_up_pins: u32,
    /// A bit for each pin that is pulled down.
    pub pulled_down_pins: u32,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// One radio path of MON-RF.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size = 24)]
#[non_exhaustive]
pub struct RadioBlock {
    /// Its number, which is 0 for the band L1.
    #[gnss(typical = 0)]
    pub block: u8,
    /// What the monitor of interference finds.
    #[gnss(bits = 2)]
    pub jamming: Jamming,
    #[gnss(reserved, bits = 6)]
    reserved_1: u8,
    /// The state of the antenna.
    pub antenna: AntennaState,
    /// The antenna's supply: 0 off, 1 on, 2 not known.
    #[gnss(typical = 1)]
    pub antenna_power: u8,
    /// The result of the test at power-on.
    #[gnss(typical = 0)]
    pub self_test: u32,
    #[gnss(reserved)]
    reserved_2: u32,
    /// The level of noise, in the receiver's own steps.
    #[gnss(typical = 90)]
    pub noise: u16,
    /// The count of the automatic gain control, up to 8,191.
    #[gnss(typical = 5000)]
    pub gain: u16,
    /// The strength of narrow-band interference, from 0 to 255.
    #[gnss(typical = 10)]
    pub jamming_level: u8,
    /// The imbalance of the signal's in-phase part.
    pub i_offset: i8,
    /// The magnitude of that part, from 0 to 255.
    pub i_magnitude: u8,
    /// The imbalance of its quadrature part.
    pub q_offset: i8,
    /// The magnitude of that part, from 0 to 255.
    pub q_magnitude: u8,
    #[gnss(reserved, bits = 24)]
    reserved_3: u32,
}

/// MON-RF: the antenna and interference, for each radio path.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x0A, 0x38), name = "MON-RF", size = 4, cold)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct MonRf {
    /// The layout's version.
    #[gnss(default = 0, typical = 0)]
    pub version: u8,
    #[gnss(reserved)]
    reserved: u16,
    /// One for each path.
    #[gnss(count = 8, count_before = reserved)]
    pub blocks: List<RadioBlock, 8>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// One port of MON-COMMS.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size = 40)]
#[non_exhaustive]
pub struct PortTraffic {
    /// The port: 0 I²C, 0x100 UART1, 0x201 UART2, 0x300 USB, 0x400 SPI. Others are internal.
    #[gnss(typical = 256)]
    pub port_id: u16,
    /// The bytes that wait to be sent.
    #[gnss(unit = "B")]
    pub tx_pending: u16,
    /// The bytes sent so far.
    #[gnss(unit = "B")]
    pub tx_bytes: u32,
    /// The greatest use of the output buffer lately, in percent.
    #[gnss(unit = "%")]
    pub tx_usage: u8,
    /// Its greatest use ever, in percent.
    #[gnss(unit = "%")]
    pub tx_peak_usage: u8,
    /// The bytes that wait to be read.
    #[gnss(unit = "B")]
    pub rx_pending: u16,
    /// The bytes received so far.
    #[gnss(unit = "B")]
    pub rx_bytes: u32,
    /// The greatest use of the input buffer lately, in percent.
    #[gnss(unit = "%")]
    pub rx_usage: u8,
    /// Its greatest use ever, in percent.
    #[gnss(unit = "%")]
    pub rx_peak_usage: u8,
    /// The tenths of a second in which input was lost.
    pub overruns: u16,
    /// The messages read, for each of the `protocols`.
    pub messages: [u16; 4],
    #[gnss(reserved)]
    reserved: u64,
    /// The bytes that belonged to no message.
    #[gnss(unit = "B")]
    pub skipped: u32,
}

/// MON-COMMS: the traffic on each port.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x0A, 0x36), name = "MON-COMMS", size = 8, cold)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct MonComms {
    /// The layout's version.
    #[gnss(default = 0, typical = 0)]
    pub version: u8,
    /// Whether output was lost for want of memory.
    #[gnss(bits = 1)]
    pub out_of_memory: bool,
    /// Whether output was lost to a full buffer.
    #[gnss(bits = 1)]
    pub buffer_full: bool,
    /// The port that sent this message: 0 not stated, 1 I²C, 2 UART1, 3 UART2, 4 USB, 5 SPI.
    #[gnss(bits = 3, typical = 2)]
    pub own_port: u8,
    #[gnss(reserved, bits = 11)]
    reserved: u16,
    /// The protocols that the ports count: 0 UBX, 1 NMEA, 2 RTCM 2, 5 RTCM 3, 6 SPARTN, 255 none.
    pub protocols: [u8; 4],
    /// One for each port.
    #[gnss(count = 8, count_before = out_of_memory)]
    pub ports: List<PortTraffic, 16>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}
