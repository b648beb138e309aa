//! A tracker for Arm's MPS2 board: a line of nanodegrees for each epoch of GGA and RMC that has a position.

#![no_std]
#![no_main]

mod uart;

use core::hint::black_box;

use gnss_codec::epoch::{Epoch, Epochs};
use gnss_codec::nmea::{Gga, Rmc};
use gnss_codec::{Codec, Decoder};
use panic_halt as _;

#[derive(Debug, Clone, Codec)]
#[gnss(only_own_framings)]
enum Sentence {
    Gga(Gga),
    Rmc(Rmc),
}

fn report(epoch: &Epoch<0>) {
    // Every value counts towards the size, though only two are sent.
    if let Epoch { latitude: Some(latitude), longitude: Some(longitude), .. } = black_box(epoch) {
        uart::send_angle(latitude.nanodegrees(), b' ');
        uart::send_angle(longitude.nanodegrees(), b'\n');
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    uart::start();
    let (mut decoder, mut epochs) = (Decoder::<Sentence, 128>::for_set(), Epochs::<0>::with_sky());
    loop {
        decoder.feed(&[uart::receive()], |event| match &event.frame().map(|frame| frame.decode()) {
            Some(Ok(Sentence::Gga(sentence))) => epochs.push(sentence, report),
            Some(Ok(Sentence::Rmc(sentence))) => epochs.push(sentence, report),
            _ => {}
        });
    }
}
