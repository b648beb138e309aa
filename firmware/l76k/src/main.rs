//! An L76K reader for Arm's MPS2 board: one command out, and a line of nanodegrees for each GGA and RMC that comes in.

#![no_std]
#![no_main]

mod uart;

use core::hint::black_box;

use gnss_codec::nmea::{Gga, Rmc};
use gnss_codec::{Codec, Decoder, pcas::Pcas02};
use panic_halt as _;

use self::uart::{receive, send, send_angle};

#[derive(Debug, Clone, Codec)]
#[gnss(only_own_framings)]
enum Fix {
    Gga(Gga),
    Rmc(Rmc),
}

#[cortex_m_rt::entry]
fn main() -> ! {
    uart::start();
    let mut command = [0; 32];
    let len = Pcas02::new().with_interval(black_box(200)).encode(&mut command).unwrap_or(0);
    command.iter().take(len).for_each(|byte| send(*byte));
    let mut decoder = Decoder::<Fix, 128>::for_set();
    loop {
        decoder.feed(&[receive()], |event| {
            if let Some(Ok(fix)) = &event.frame().map(|frame| frame.decode::<Fix>()) {
                // Every field counts towards the size, though only two are sent.
                let (Fix::Gga(Gga { latitude, longitude, .. }) | Fix::Rmc(Rmc { latitude, longitude, .. })) =
                    black_box(fix);
                if let (Some(latitude), Some(longitude)) = (latitude, longitude) {
                    send_angle(latitude.nanodegrees(), b' ');
                    send_angle(longitude.nanodegrees(), b'\n');
                }
            }
        });
    }
}
