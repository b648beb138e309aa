use gnss_codec::{BinarySpelling, Codec};

#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x20, 0x01), size = 8)]
struct Short {
    interval: u16,
    flags: u16,
    spelling: BinarySpelling,
}

fn main() {}
