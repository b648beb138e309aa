use gnss_codec::{BinarySpelling, Codec, TextSpelling, framing, framings};

framings! {
    NO_LENGTH: binary(protocol = "a", sync(1), big_endian, payload_id = 8, checksum = xor, covers = frame, max_payload = 9);
    NO_ORDER: binary(protocol = "b", sync(1), header(id = 8, length = 8), checksum = xor, covers = frame, max_payload = 9);
}

framings! {
    WIDE_POLY: text(protocol = "c", start = "#", checksum = crc(width = 8, poly = 0x107));
    LETTER: text(protocol = "../d", start = "A", checksum = xor);
}

#[derive(Debug, Clone, Codec)]
#[gnss(framing = framing::CASIC, id(1))]
struct OneId {
    spelling: BinarySpelling,
}

#[derive(Debug, Clone, Codec)]
#[gnss(framing = framing::NMEA, address = "#ABC")]
struct OtherStart {
    spelling: TextSpelling,
}

framings! {
    WIDE_INIT: text(protocol = "e", start = "#", checksum = crc(width = 16, poly = 0x1021, init = 0xFFFF_FFFF));
}

framings! {
    ANGLES: text(protocol = "f", start = ">", end = "<", checksum = xor, command_checksum = omitted);
}

#[derive(Debug, Clone, Codec)]
#[gnss(framing = ANGLES, address = ">SET", command)]
struct NoChecksum {
    spelling: TextSpelling,
}

fn main() {}
