//! Settings. A receiver answers each but CFG-RST with ACK-ACK or ACK-NAK.

use super::{MessageId, keys};
use crate::framing::UBX;
use crate::{BinarySpelling, Codec, Group, List};

crate::named::code! {
    /// A port.
    pub struct Port(u8) {
        /// I²C.
        I2C = 0,
        /// The first UART.
        UART1 = 1,
        /// The second UART.
        UART2 = 2,
        /// USB.
        USB = 3,
        /// SPI.
        SPI = 4,
    }

    /// The length of a character.
    pub struct DataBits(u8) {
        /// 5 bits.
        FIVE = 0,
        /// 6 bits.
        SIX = 1,
        /// 7 bits.
        SEVEN = 2,
        /// 8 bits.
        EIGHT = 3,
    }

    /// The parity bit.
    pub struct Parity(u8) {
        /// Even.
        EVEN = 0,
        /// Odd.
        ODD = 1,
        /// There is none.
        NONE = 4,
        /// There is none, though the bit for odd parity is set.
        NONE_ODD = 5,
    }

    /// The stop bits.
    pub struct StopBits(u8) {
        /// One.
        ONE = 0,
        /// One and a half.
        ONE_AND_A_HALF = 1,
        /// Two.
        TWO = 2,
        /// Half of one.
        HALF = 3,
    }

    /// The time that measurements are aligned to.
    pub struct TimeReference(u16) {
        /// UTC.
        UTC = 0,
        /// GPS time.
        GPS = 1,
        /// GLONASS time.
        GLONASS = 2,
        /// BeiDou time.
        BEIDOU = 3,
        /// Galileo time.
        GALILEO = 4,
        /// NavIC time.
        NAVIC = 5,
    }

    /// How to reset.
    pub struct ResetMode(u8) {
        /// At once, through the watchdog.
        HARDWARE = 0,
        /// In an orderly way, by software.
        SOFTWARE = 1,
        /// By software, and only the satellite part.
        GNSS_ONLY = 2,
        /// Through the watchdog, after shutting down.
        AFTER_SHUTDOWN = 4,
        /// Stop the satellite part.
        STOP = 8,
        /// Start it again.
        START = 9,
    }

    /// The one layer of settings to read.
    pub struct Layer(u8) {
        /// The current ones.
        RAM = 0,
        /// Those in the memory that a battery keeps.
        BACKUP = 1,
        /// Those in flash.
        FLASH = 2,
        /// The maker's.
        DEFAULT = 7,
    }

    /// The place of a message among several that take effect together.
    pub struct Transaction(u8) {
        /// It stands alone.
        NONE = 0,
        /// It is the first.
        START = 1,
        /// More follow.
        CONTINUE = 2,
        /// It is the last.
        APPLY = 3,
    }
}

crate::named::flags! {
    /// The protocols of a port.
    pub struct Protocols(u16) {
        /// UBX.
        UBX = 0,
        /// NMEA.
        NMEA = 1,
        /// RTCM 2, as input.
        RTCM2 = 2,
        /// RTCM 3.
        RTCM3 = 5,
    }

    /// Options of a port.
    pub struct PortFlags(u16) {
        /// Keep output for longer when nobody reads it.
        EXTENDED_TIMEOUT = 1,
    }

    /// The data that a reset forgets.
    pub struct BackupData(u16) {
        /// The ephemerides.
        EPHEMERIS = 0,
        /// The almanacs.
        ALMANAC = 1,
        /// The satellites' health.
        HEALTH = 2,
        /// The model of the ionosphere.
        IONOSPHERE = 3,
        /// The position.
        POSITION = 4,
        /// The clock's drift.
        CLOCK_DRIFT = 5,
        /// The oscillator's parameters.
        OSCILLATOR = 6,
        /// The parameters of UTC.
        UTC = 7,
        /// The real-time clock.
        RTC = 8,
        /// The orbits of AssistNow Autonomous.
        AUTONOMOUS = 15,
    }

    /// Groups of settings. From generation 9, any one stands for all.
    pub struct Sections(u32) {
        /// The ports.
        PORTS = 0,
        /// The rates of messages.
        MESSAGES = 1,
        /// The INF texts.
        TEXTS = 2,
        /// Navigation.
        NAVIGATION = 3,
        /// The receiver's manager.
        RECEIVER = 4,
        /// The sensors.
        SENSORS = 8,
        /// The remote inventory.
        INVENTORY = 9,
        /// The antenna.
        ANTENNA = 10,
        /// Logging.
        LOGGING = 11,
        /// Frequency and time.
        TIMING = 12,
    }

    /// Where settings are stored.
    pub struct Devices(u8) {
        /// The memory that a battery keeps.
        BACKUP = 0,
        /// Flash.
        FLASH = 1,
        /// EEPROM.
        EEPROM = 2,
        /// Flash on SPI.
        SPI_FLASH = 4,
    }

    /// The layers of settings to change.
    pub struct Layers(u8) {
        /// The current ones.
        RAM = 0,
        /// Those in the memory that a battery keeps.
        BACKUP = 1,
        /// Those in flash.
        FLASH = 2,
    }
}

/// The rates of a message on the ports after I²C.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size = 5)]
#[non_exhaustive]
pub struct OtherRates {
    /// The rate on the first UART.
    #[gnss(typical = 1)]
    pub uart1: u8,
    /// The rate on the second UART.
    #[gnss(typical = 1)]
    pub uart2: u8,
    /// The rate on USB.
    #[gnss(typical = 1)]
    pub usb: u8,
    /// The rate on SPI.
    #[gnss(typical = 1)]
    pub spi: u8,
    #[gnss(reserved)]
    reserved: u8,
}

/// Asks for the rates of a message.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x06, 0x01), name = "CFG-MSG", size = 2, query, lengths(2..=2))]
#[gnss(replies = super::ACKNOWLEDGED)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct CfgMsgPoll {
    /// The message.
    #[gnss(open, unset = MessageId(0xFFFE))]
    pub message: MessageId,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// CFG-MSG: how often a message is sent.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x06, 0x01), name = "CFG-MSG", size = 3, setting, lengths(3..=4098))]
#[gnss(replies = super::ACKNOWLEDGED)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct CfgMsg {
    /// The message.
    #[gnss(open, unset = MessageId(0xFFFE))]
    pub message: MessageId,
    /// It is sent at every so many solutions, and never with 0. This is for the port in use, or with `other_ports` for
    /// I²C.
    #[gnss(typical = 1)]
    pub rate: u8,
    /// None, or the rates on the other ports. A receiver reports them.
    #[gnss(rest, default = List::EMPTY)]
    pub other_ports: List<OtherRates, 1>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// CFG-RATE: how often the receiver measures and solves.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x06, 0x08), name = "CFG-RATE", size = 6, setting)]
#[gnss(replies = super::ACKNOWLEDGED)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct CfgRate {
    /// The milliseconds between measurements.
    #[gnss(unit = "ms", allow(25..=65535), typical = 200, unset = 0)]
    pub interval: u16,
    /// The measurements for each solution.
    #[gnss(allow(1..=127), default = 1, typical = 1)]
    pub cycles: u16,
    /// The time that they are aligned to.
    #[gnss(default = TimeReference::GPS)]
    pub reference: TimeReference,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// Asks for the settings of a port.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x06, 0x00), name = "CFG-PRT", size = 0, query, lengths(0..=1))]
#[gnss(replies = super::ACKNOWLEDGED)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct CfgPrtPoll {
    /// The port, or none for the one in use.
    #[gnss(rest, default = List::EMPTY)]
    pub port: List<Port, 1>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// CFG-PRT: a port's format and protocols. For I²C and SPI the bits of the format are the address and the mode.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x06, 0x00), name = "CFG-PRT", size = 20, setting, lengths(2..=4098))]
#[gnss(replies = super::ACKNOWLEDGED)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct CfgPrt {
    /// The port. I²C and SPI need `unchecked` and the bits of a report, since the defaults here are a UART's.
    #[gnss(allow(1..=3), unset = Port(0xFF))]
    pub port: Port,
    #[gnss(reserved)]
    reserved_1: u8,
    /// Whether a pin signals that output waits.
    #[gnss(bits = 1, default = false)]
    pub tx_ready: bool,
    /// Whether that pin is active low.
    #[gnss(bits = 1, default = false)]
    pub tx_ready_low: bool,
    /// The pin's number.
    #[gnss(bits = 5, default = 0)]
    pub tx_ready_pin: u8,
    /// The bytes that must wait before the pin signals.
    #[gnss(bits = 9, scale = 8, unit = "B", default = 0)]
    pub tx_ready_threshold: u16,
    #[gnss(reserved, bits = 6, default = 0x10)]
    reserved_2: u8,
    /// The length of a character.
    #[gnss(bits = 2, default = DataBits::EIGHT)]
    pub data_bits: DataBits,
    #[gnss(reserved, bits = 1)]
    reserved_3: u8,
    /// The parity bit.
    #[gnss(bits = 3, default = Parity::NONE)]
    pub parity: Parity,
    /// The stop bits.
    #[gnss(bits = 2, default = StopBits::ONE)]
    pub stop_bits: StopBits,
    #[gnss(reserved, bits = 18)]
    reserved_4: u32,
    /// The speed of a UART; 0 for other ports.
    #[gnss(unit = "bit/s", typical = 115200, unset = 0xFFFF_FFFE)]
    pub baud_rate: u32,
    /// The protocols that it takes.
    #[gnss(open, default = Protocols(0x23))]
    pub input: Protocols,
    /// The protocols that it sends.
    #[gnss(open, default = Protocols(0x03))]
    pub output: Protocols,
    /// Its options.
    #[gnss(default = PortFlags(0))]
    pub flags: PortFlags,
    #[gnss(reserved)]
    reserved_5: u16,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// CFG-RST: resets the receiver, which may send no answer, or only part of one.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x06, 0x04), name = "CFG-RST", size = 4, command)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct CfgRst {
    /// The data to forget.
    #[gnss(open, aliases(hot = 0, warm = 1, cold = 0xFFFF))]
    pub clear: BackupData,
    /// How to reset.
    pub reset_mode: ResetMode,
    #[gnss(reserved)]
    reserved: u8,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// CFG-CFG: erases, stores or loads settings, in that order.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x06, 0x09), name = "CFG-CFG", size = 12, command)]
#[gnss(replies = super::ACKNOWLEDGED)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct CfgCfg {
    /// The settings to erase.
    #[gnss(open, default = Sections(0), aliases(all = 0xFFFF))]
    pub clear: Sections,
    /// The settings to store.
    #[gnss(open, default = Sections(0), aliases(all = 0xFFFF))]
    pub save: Sections,
    /// The settings to make current.
    #[gnss(open, default = Sections(0), aliases(all = 0xFFFF))]
    pub load: Sections,
    /// None or one: where they are stored. With none, in backup memory and flash.
    #[gnss(rest, default = List::EMPTY)]
    pub devices: List<Devices, 1>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// One setting of generation 9 and later.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde)]
#[non_exhaustive]
pub struct KeyValue {
    /// The setting's key. Bits 28 to 30 give the size of its value.
    #[gnss(typical = 807469057)]
    pub key: u32,
    /// The value's bits. A signed value is two's complement in its own size, and a real number IEEE 754.
    #[gnss(sized_by(key, shift = 28, bytes(1, 1, 1, 2, 4, 8, 8, 8)))]
    pub value: u64,
}

/// CFG-VALSET: changes settings by their keys.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x06, 0x8A), name = "CFG-VALSET", size = 4, command)]
#[gnss(replies = super::ACKNOWLEDGED)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct CfgValSet {
    /// 0, or 1 for a transaction. Setting `transaction` with its method, or in `build`, sets this too.
    #[gnss(allow(0..=1), default = 0, typical = 0)]
    pub version: u8,
    /// The layers to change.
    #[gnss(allow(1..=7), default = Layers::RAM)]
    pub layers: Layers,
    /// Its place in a transaction.
    #[gnss(bits = 2, default = Transaction::NONE)]
    pub transaction: Transaction,
    #[gnss(reserved, bits = 14)]
    reserved: u16,
    /// The settings.
    #[gnss(rest, settings = keys::ALL)]
    pub items: List<KeyValue, 64>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// Asks for settings by their keys.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x06, 0x8B), name = "CFG-VALGET", sub = 0, query, lengths(1..=4098))]
#[gnss(replies = super::ACKNOWLEDGED)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct CfgValGetPoll {
    /// The layer.
    #[gnss(default = Layer::RAM)]
    pub layer: Layer,
    /// How many settings to pass over, where keys with wildcards match over 64.
    #[gnss(default = 0, typical = 0)]
    pub position: u16,
    /// The keys.
    #[gnss(rest, settings = keys::ALL, typical = 807469057)]
    pub keys: List<u32, 64>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// CFG-VALGET: the settings that were asked for.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x06, 0x8B), name = "CFG-VALGET", sub = 1, cold)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct CfgValGet {
    /// The layer.
    #[gnss(default = Layer::RAM)]
    pub layer: Layer,
    /// How many settings were passed over, as the poll asked.
    #[gnss(default = 0, typical = 0)]
    pub position: u16,
    /// The settings.
    #[gnss(rest, settings = keys::ALL)]
    pub items: List<KeyValue, 64>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}
