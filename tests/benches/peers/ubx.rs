//! UBX against `ublox`, which checks a frame at once and reads each field when it is asked for.

use std::hint::black_box;

use gnss_codec::Message;
use gnss_codec::ubx::{NavPvt, NavSat};
use ublox::proto27::{PacketRef, Proto27};
use ublox::{ParserBuilder, UbxPacket};

use crate::corpus::{Corpus, frames, only};
use crate::race::{Target, race, used};

/// Calls each of these getters, and counts the results as used.
macro_rules! read {
    ($packet:expr; $($getter:ident)*) => {
        black_box(&($($packet.$getter(),)*))
    };
}

/// Reads every field that we decode, and as we do: with no scale applied.
fn read_all(packet: &PacketRef<'_>) -> usize {
    match packet {
        PacketRef::NavPvt(fix) => {
            read!(fix; itow year month day hour min sec valid time_accuracy nanosec fix_type flags flags2 num_satellites
                longitude_raw latitude_raw height_above_ellipsoid_raw height_msl_raw horizontal_accuracy_raw
                vertical_accuracy_raw vel_north_raw vel_east_raw vel_down_raw ground_speed_2d_raw heading_motion_raw
                speed_accuracy_raw heading_accuracy_raw pdop_raw flags3 heading_vehicle_raw magnetic_declination_raw
                magnetic_declination_accuracy_raw);
        }
        PacketRef::NavSat(sky) => {
            read!(sky; itow version num_svs);
            for satellite in sky.svs() {
                read!(satellite; gnss_id sv_id cno elev azim pr_res);
                read!(satellite.flags(); quality_ind sv_used health differential_correction_available smoothed orbit_source);
            }
        }
        _ => return 0,
    }
    1
}

pub fn run(corpus: &Corpus) {
    let fixes = only(&corpus.ubx, |frame| frame.decode::<NavPvt>().is_ok());
    let skies = only(&corpus.ubx, |frame| frame.is::<NavSat>());
    let mut parser = ParserBuilder::new().with_protocol::<Proto27>().with_fixed_buffer::<2048>();
    for (name, bytes) in [("NAV-PVT", fixes), ("NAV-SAT", skies)] {
        race(
            &format!("UBX {name} decode"),
            frames(&bytes).count(),
            &Target::Faster(2.0),
            &mut [
                ("gnss-codec", &mut || frames(&bytes).map(|frame| used(&frame.decode::<Message>())).sum()),
                ("ublox", &mut || {
                    let (mut packets, mut done) = (parser.consume_ubx(&bytes), 0);
                    while let Some(packet) = packets.next() {
                        done += packet.map_or(0, |UbxPacket::Proto27(packet)| read_all(&packet));
                    }
                    done
                }),
            ],
        );
    }
}
