use gnss_codec::{BinarySpelling, Codec, List};

gnss_codec::data_fields! {
    HEIGHT: signed(bits = 12, scale = 0.1);
}

#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(4001))]
struct Wrong {
    #[gnss(bits = 12)]
    too_wide: u8,
    no_marker: Option<u16>,
    #[gnss(bits = 4, invalid = 0xFF)]
    wide_marker: Option<u8>,
    #[gnss(scaled = HEIGHT)]
    unsigned: u16,
    no_count: List<u8, 4>,
    spelling: BinarySpelling,
}

fn main() {}
