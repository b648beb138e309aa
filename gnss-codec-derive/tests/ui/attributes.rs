use gnss_codec::{Codec, Decimal, TextSpelling};

#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$PXYZ", comand, checksum = sometimes)]
struct Mistakes {
    #[gnss(scael = 0.1, bits = 4)]
    misspelt: u8,
    #[gnss(scale = 0.5, allow(0..=1.2))]
    inexact: u8,
    #[gnss(trailing, then = "*")]
    early: Option<Decimal>,
    #[gnss(unit = "m", unit = "s", same_as = later)]
    twice: u8,
    spelling: TextSpelling,
}

#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--ABC")]
struct Bare {
    value: u8,
}

#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$PX*YZ")]
struct Unsafe {
    spelling: TextSpelling,
}

fn main() {}
