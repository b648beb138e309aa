use gnss_codec::{BinarySpelling, Codec, Group, List, TextSpelling};

#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$PXYZ")]
struct Sentence {
    owned: String,
    optional: Option<String>,
    borrowed: &'static str,
    by_path: std::string::String,
    items: List<String, 4>,
    spelling: TextSpelling,
}

#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(4001))]
struct Packet {
    len: u8,
    #[gnss(count_in = len)]
    counted: Vec<u8>,
    optional: Option<::std::vec::Vec<u8>>,
    nested: Vec<String>,
    spelling: BinarySpelling,
}

#[derive(Debug, Clone, Group)]
#[gnss(text)]
struct Item {
    names: [String; 2],
}

// Types that only share a name with the standard library's give no error.
mod own {
    pub type String = gnss_codec::Text<8>;
    pub type Vec<T> = gnss_codec::List<T, 4>;
}

mod renamed {
    use gnss_codec::{BinarySpelling, Codec, List as Vec, Text as String};

    #[derive(Debug, Clone, Codec)]
    #[gnss(rtcm(4002))]
    pub struct Namesakes {
        #[gnss(count = 3)]
        text_by_path: crate::own::String,
        #[gnss(count = 2)]
        list_by_path: crate::own::Vec<u8>,
        #[gnss(count = 3)]
        text_with_capacity: String<8>,
        #[gnss(count = 2)]
        list_with_capacity: Vec<u8, 4>,
        spelling: BinarySpelling,
    }
}

fn main() {}
