//! The codec's part of an L76K reader: one command out, and GGA and RMC in. It is built for its size and has not run on
//! a board; the clock and the pins are not set up.

#![no_std]
#![no_main]

use core::hint::black_box;

use gnss_codec::nmea::{Gga, Rmc};
use gnss_codec::{Codec, Decoder, pcas::Pcas02};
use panic_halt as _;

#[derive(Debug, Clone, Codec)]
enum Fix {
    Gga(Gga),
    Rmc(Rmc),
}

/// USART2 of an STM32F4.
const STATUS: *const u32 = 0x4000_4400 as _;
const DATA: *mut u32 = 0x4000_4404 as _;
const RECEIVED: u32 = 1 << 5;
const SENT: u32 = 1 << 7;

/// The reader polls, so it needs none of the 240 entries that the table has by default.
#[unsafe(no_mangle)]
#[unsafe(link_section = ".vector_table.interrupts")]
static __INTERRUPTS: [usize; 1] = [0];

fn wait_for(flag: u32) {
    // SAFETY: the register is always mapped, and reading it changes nothing that Rust knows of.
    while unsafe { STATUS.read_volatile() } & flag == 0 {}
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut command = [0; 32];
    let len = Pcas02::new().with_interval(black_box(200)).encode(&mut command).unwrap_or(0);
    for &byte in command.iter().take(len) {
        wait_for(SENT);
        // SAFETY: as in `wait_for`, and nothing else uses the UART.
        unsafe { DATA.write_volatile(byte.into()) };
    }
    let mut decoder = Decoder::<Fix, 128>::for_set();
    loop {
        wait_for(RECEIVED);
        // SAFETY: as above.
        let byte = unsafe { DATA.read_volatile() } as u8;
        decoder.feed(&[byte], |event| {
            if let Some(Ok(fix)) = &event.frame().map(|frame| frame.decode::<Fix>()) {
                let (Fix::Gga(Gga { latitude, longitude, .. }) | Fix::Rmc(Rmc { latitude, longitude, .. })) = fix;
                black_box((fix, latitude.map(|value| value.nanodegrees()), longitude.map(|value| value.nanodegrees())));
            }
        });
    }
}
