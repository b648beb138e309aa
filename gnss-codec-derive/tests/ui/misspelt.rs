use gnss_codec::{Codec, Group, TextSpelling};

#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$PXYZ", sorce = "a manual")]
struct Message {
    #[gnss(uint = "m")]
    swapped_letters: u8,
    #[gnss(Reserved)]
    capital: u8,
    #[gnss(colour = "red")]
    like_nothing: u8,
    spelling: TextSpelling,
}

#[derive(Debug, Clone, Group)]
#[gnss(binary, size_bit = 8)]
struct Item {
    value: u8,
}

#[derive(Debug, Clone, Codec)]
#[gnss(only_own_framing)]
enum Set {
    #[gnss(also)]
    Message(Message),
}

gnss_codec::data_fields! {
    HEIGHT: signed(bits = 12, ofset = 1);
}

gnss_codec::framings! {
    TEXT: text(protocol = "a", start = "$", cheksum = xor);
    BINARY: binary(protocol = "b", synch(1), bigendian);
    // `sync` is not offered, since a text framing cannot have it.
    OTHER_KIND: text(protocol = "c", synch(1));
}

fn main() {}
