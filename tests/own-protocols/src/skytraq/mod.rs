//! SkyTraq's binary protocol.

#[cfg(test)]
mod tests;

use gnss_codec::epoch::{Fix, Quantity, Reading, ToReading};
use gnss_codec::{BinarySpelling, Codec, Message};

gnss_codec::framings! {
    SKYTRAQ: binary(
        protocol = "skytraq", sync(0xA0, 0xA1), big_endian, header(length = 16), payload_id = 8,
        checksum = xor, covers = payload, end(0x0D, 0x0A), max_payload = 1024,
    );
}

#[derive(Debug, Clone, Codec)]
#[gnss(framing = SKYTRAQ, id(0xDF), name = "NAV-STATE", size = 81)]
pub struct NavState {
    issue_of_data: u8,
    state: u8,
    week: u16,
    #[gnss(unit = "s")]
    time_of_week: f64,
    #[gnss(unit = "m")]
    position: [f64; 3],
    #[gnss(unit = "m/s")]
    velocity: [f32; 3],
    clock_bias: f64,
    clock_drift: f32,
    dops: [f32; 5],
    spelling: BinarySpelling,
}

impl ToReading for NavState {
    fn reading(&self) -> Option<Reading> {
        let mut reading = Reading::at_gps_time(Some(self.week), (1000.0 * self.time_of_week).round() as u32);
        let kinds = [Fix::None, Fix::DeadReckoning, Fix::TwoD, Fix::ThreeD, Fix::Differential];
        reading.set_fix(kinds.get(usize::from(self.state)).copied(), kinds.len() as u8);
        reading.set_ecef_position(self.position, 3);
        reading.set_ecef_velocity(self.velocity.map(f64::from));
        let [_, pdop, hdop, vdop, _] = self.dops;
        for (quantity, dop) in [(Quantity::Pdop, pdop), (Quantity::Hdop, hdop), (Quantity::Vdop, vdop)] {
            reading.set_rounded(quantity, dop, 2);
        }
        Some(reading)
    }
}

/// A query, whose one field is the kind of software.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = SKYTRAQ, id(0x02), name = "VERSION-QUERY", command, example = "a0a100020200020d0a")]
pub struct VersionQuery {
    software: u8,
    spelling: BinarySpelling,
}

/// The start of its answer.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = SKYTRAQ, id(0x80), name = "VERSION")]
pub struct Version {
    software: u8,
    kernel: [u8; 3],
    spelling: BinarySpelling,
}

#[derive(Debug, Clone, Codec)]
#[allow(clippy::large_enum_variant)]
pub enum Receiver {
    NavState(NavState),
    VersionQuery(VersionQuery),
    Version(Version),
    BuiltIn(Message),
}
