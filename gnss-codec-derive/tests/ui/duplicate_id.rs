use gnss_codec::{BinarySpelling, Codec};

#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(4001), name = "FIRST")]
struct First {
    spelling: BinarySpelling,
}

#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(4001), name = "SECOND")]
struct Second {
    spelling: BinarySpelling,
}

#[derive(Debug, Clone, Codec)]
enum Both {
    First(First),
    Second(Second),
}

fn main() {}
