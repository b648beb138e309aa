//! The logs of the satellites.

use super::*;
use crate::oem::log;
use crate::{Decimal, Group, List, Text};

log! {
    /// STADOPB: the dilutions of precision of the best position. Each is 9999 if there is none.
    #[gnss(framing = UM98X_BINARY, id(954), name = "STADOPB", size = 42, cold)]
    pub struct StaDopB(BinaryHeader);

    /// STADOPA: the dilutions of precision of the best position. Each is 9999 if there is none.
    #[gnss(framing = UM98X_ASCII, address = "#STADOPA", cold)]
    pub struct StaDopA(AsciiHeader);

    #[gnss(source = "Unicore N4 manual, as pyunigps and SatPulse read it", products = "UM960, UM980, UM982")]
    both {
        #[gnss(reserved)]
        reserved_1: u32 => u32 [after_semicolon],
        /// The geometric dilution of precision.
        pub gdop: f32 => Decimal [form = "0.0000"],
        /// That of the position.
        pub pdop: f32 => Decimal [form = "0.0000"],
        /// That of the time.
        pub tdop: f32 => Decimal [form = "0.0000"],
        /// The vertical one.
        pub vdop: f32 => Decimal [form = "0.0000"],
        /// The horizontal one.
        pub hdop: f32 => Decimal [form = "0.0000"],
        /// That northwards.
        pub ndop: f32 => Decimal [form = "0.0000"],
        /// That eastwards.
        pub edop: f32 => Decimal [form = "0.0000"],
        /// The elevation below which satellites are not used, in degrees.
        #[gnss(unit = "deg")]
        pub elevation_mask: f32 => Decimal [form = "0.0"],
        #[gnss(reserved)]
        reserved_2: u32 => Decimal [form = "0.0"],
    }
    binary {
        /// The satellites, in one row of numbers for all systems.
        #[gnss(count = 16)]
        pub satellites: List<u16, 128>,
    }
    ascii {
        /// The number of satellites that follow.
        pub satellite_count: u16,
        /// The satellites, in one row of numbers for all systems.
        pub satellites: List<u16, 128>,
    }
}

/// One satellite of BESTSATB.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size = 16)]
#[non_exhaustive]
pub struct UsedSatelliteB {
    /// The system.
    pub system: System,
    /// The frequency channel of a GLONASS satellite plus 7, and else 0.
    pub frequency_slot: u16,
    /// The satellite. GLONASS counts from 38, SBAS from 120 and QZSS from 193.
    pub id: u16,
    /// The satellite's state.
    pub status: SatelliteStatus,
    /// A bit for each of its bands that is used, from bit 0. Bit 4 says that the base sees it too.
    pub signals: u32,
}

/// One satellite of BESTSATA.
#[derive(Debug, Clone, Group)]
#[gnss(text, serde)]
#[non_exhaustive]
pub struct UsedSatelliteA {
    /// The system.
    pub system: Text<8>,
    /// The satellite, numbered as in BESTSATB. A frequency slot follows it with a sign, as in `40+12`.
    pub id: Text<6>,
    /// The satellite's state.
    pub status: Text<8>,
    /// A bit for each of its bands that is used, from bit 0. Bit 4 says that the base sees it too.
    #[gnss(form = "xxxxxxxx")]
    pub signals: u32,
}

impl UsedSatelliteA {
    /// The satellite's number, without its frequency slot.
    pub fn number(&self) -> Option<u16> {
        self.id.split(['+', '-']).next()?.parse().ok()
    }
}

log! {
    /// BESTSATB: the satellites in the best position.
    #[gnss(framing = UM98X_BINARY, id(1041), name = "BESTSATB", size = 4, cold)]
    pub struct BestSatB(BinaryHeader);

    /// BESTSATA: the satellites in the best position.
    #[gnss(framing = UM98X_ASCII, address = "#BESTSATA", cold)]
    pub struct BestSatA(AsciiHeader);

    #[gnss(source = "Unicore N4 manual, as pyunigps and SatPulse read it", products = "UM960, UM980, UM982")]
    both {}
    binary {
        /// One for each satellite.
        #[gnss(count = 32)]
        pub satellites: List<UsedSatelliteB, 96>,
    }
    ascii {
        /// The number of satellites that follow.
        #[gnss(after_semicolon)]
        pub satellite_count: u16,
        /// One for each satellite.
        pub satellites: List<UsedSatelliteA, 96>,
    }
}

log! {
    /// SATSINFOB: the satellites that are tracked, with their signals.
    #[gnss(framing = UM98X_BINARY, id(2124), name = "SATSINFOB", size = 6, cold)]
    pub struct SatsInfoB(BinaryHeader);

    /// SATSINFOA: the satellites that are tracked, with their signals.
    #[gnss(framing = UM98X_ASCII, address = "#SATSINFOA", cold)]
    pub struct SatsInfoA(AsciiHeader);

    #[gnss(source = "Unicore N4 manual, as pyunigps and SatPulse read it", products = "UM960, UM980, UM982")]
    both {
        /// The number of satellites.
        pub satellite_count: u8 => u8 [after_semicolon],
        /// The version of the layout, which is 2.
        #[gnss(typical = 2)]
        pub layout_version: u8 => u8,
        #[gnss(reserved)]
        reserved_1: [u8; 3] => [u8; 3],
        /// A bit for each group of bands that is tracked, from the first band at bit 0.
        pub bands: u8 => u8,
    }
    binary {
        /// For each satellite its id, two bytes of azimuth and its elevation, and then for each of its signals the
        /// system, the strength, the id and the number of signals. [`signals`](Self::signals) takes them apart.
        #[gnss(rest)]
        pub bytes: List<u8, 2000>,
    }
    ascii {
        /// For each satellite its id, azimuth and elevation, and then for each of its signals the system, the
        /// strength, the id and the number of signals. [`signals`](Self::signals) takes them apart.
        pub numbers: List<i16, 1400>,
    }
}

/// One signal of SATSINFO, with its satellite.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct TrackedSignal {
    /// The system.
    pub system: SignalSystem,
    /// The satellite. GLONASS counts from 38, SBAS from 120 and QZSS from 193.
    pub id: u8,
    /// Its direction from true north, in degrees.
    pub azimuth: i16,
    /// Its angle above the horizon, in degrees.
    pub elevation: i8,
    /// The id of the signal in its system.
    pub signal: u8,
    /// The signal's strength, in dB-Hz.
    pub cn0: u8,
}

/// Gives the four numbers of each signal in SATSINFO's list, with the `N` numbers of its satellite.
fn split<T: Copy + Into<i16>, const N: usize>(mut rest: &[T]) -> impl Iterator<Item = ([T; N], [i16; 4])> {
    let satellites = core::iter::from_fn(move || {
        let (satellite, after) = rest.split_first_chunk::<N>()?;
        let (signals, _) = after.as_chunks::<4>();
        let [.., count] = *signals.first()?;
        let count = usize::try_from(count.into()).ok().filter(|count| *count > 0)?;
        let own = signals.get(..count)?;
        rest = after.get(own.as_flattened().len()..)?;
        Some(own.iter().map(|signal| (*satellite, signal.map(Into::into))))
    });
    satellites.flatten()
}

impl SatsInfoB {
    /// Each signal of each satellite. It ends early at a satellite that is cut short.
    pub fn signals(&self) -> impl Iterator<Item = TrackedSignal> {
        split(&self.bytes).map_while(|([id, low, high, elevation], signal)| {
            let satellite = [id.into(), i16::from_le_bytes([low, high]), elevation.cast_signed().into()];
            TrackedSignal::from_numbers(satellite, signal)
        })
    }
}

impl SatsInfoA {
    /// Each signal of each satellite. It ends early at a satellite that is cut short, or at a number out of range.
    pub fn signals(&self) -> impl Iterator<Item = TrackedSignal> {
        split(&self.numbers).map_while(|(satellite, signal)| TrackedSignal::from_numbers(satellite, signal))
    }
}

impl TrackedSignal {
    fn from_numbers([id, azimuth, elevation]: [i16; 3], [system, cn0, signal, _]: [i16; 4]) -> Option<Self> {
        Some(Self {
            system: SignalSystem(system.try_into().ok()?),
            id: id.try_into().ok()?,
            azimuth,
            elevation: elevation.try_into().ok()?,
            signal: signal.try_into().ok()?,
            cn0: cn0.try_into().ok()?,
        })
    }
}
