//! What surrounds the messages of a protocol: how a frame starts and ends, and how it is checked.

/// The longest sentence, line ending included, unless its framing says otherwise.
pub const MAX_SENTENCE: usize = 1024;

/// The longest frame of any message. A buffer of this size takes any message.
///
/// Some framings find longer frames, such as NovAtel's raw observations. Those can be passed on, but not decoded.
pub const MAX_FRAME_LEN: usize = 4106;

/// The longest frame that a framing may find. It is what a decoder of the usual size holds.
pub const MAX_FOUND_LEN: usize = 8192;

/// The longest header of a binary frame.
pub const MAX_HEADER_LEN: usize = 64;

/// The frames of one protocol, as [`framings!`](crate::framings) declares them.
#[derive(Debug)]
pub struct Framing {
    #[doc(hidden)]
    pub name: &'static str,
    #[doc(hidden)]
    pub protocol: &'static str,
    /// The first byte, and above it a hash of the rest of the wire form. Framings with one tag find the same frames.
    #[doc(hidden)]
    pub tag: u32,
    /// The whole of that hash, which shows two tags to be equal by chance.
    #[doc(hidden)]
    pub hash: u32,
    #[doc(hidden)]
    pub algorithm: Algorithm,
    /// Computes the checksum. As a pointer, it is linked only with the framing.
    #[doc(hidden)]
    pub compute: fn(&[u8]) -> u32,
    #[doc(hidden)]
    pub layout: Layout,
}

/// How a checksum is computed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Algorithm {
    Xor,
    Fletcher8,
    WordSum,
    ByteSum { width: u8 },
    Crc { width: u8, poly: u32, init: u32, reflect: bool, xor_out: u32 },
}

impl Algorithm {
    /// The bytes of a checksum.
    #[inline(always)]
    pub const fn size(self) -> usize {
        match self {
            Self::Xor => 1,
            Self::Fletcher8 => 2,
            Self::WordSum => 4,
            Self::ByteSum { width } | Self::Crc { width, .. } => width.div_ceil(8) as usize,
        }
    }
}

/// The parts of a frame.
#[derive(Clone, Copy, Debug)]
pub enum Layout {
    Text(TextLayout),
    Binary(&'static BinaryLayout),
}

/// Whether a sentence has a checksum.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Checksum {
    Required,
    /// Accepted without one, written with one.
    Optional,
    /// Accepted with one, written without.
    Omitted,
}

/// What the field after a sentence's address starts with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FirstField {
    Any,
    /// A letter.
    Word,
    /// A digit.
    Number,
}

/// The rules of the sentences of a framing.
#[derive(Clone, Copy, Debug)]
pub struct TextLayout {
    /// The character that ends a frame in place of a line ending, or 0.
    pub end: u8,
    pub has_address: bool,
    /// A frame is a line of words with no start, no commas and no checksum, as it would be typed.
    pub is_bare: bool,
    /// The only addresses that its sentences have. Without any, they have all.
    pub addresses: &'static [&'static str],
    pub first_field: FirstField,
    /// The checksum covers the first character too.
    pub covers_start: bool,
    /// A comma between double quotes separates nothing.
    pub has_quotes: bool,
    pub max_len: u16,
    pub spaces_separate: bool,
    /// Any unsigned integer may be hex after `h` or `H`.
    pub hex_prefix: bool,
    /// A comma before `*` starts no field that counts in telling a query from its setting.
    pub spare_comma: bool,
    pub command_checksum: Checksum,
    pub max_command_len: u16,
}

impl TextLayout {
    pub const NEW: Self = Self {
        end: 0,
        has_address: true,
        is_bare: false,
        addresses: &[],
        first_field: FirstField::Any,
        covers_start: false,
        has_quotes: false,
        max_len: MAX_SENTENCE as u16,
        spaces_separate: false,
        hex_prefix: false,
        spare_comma: false,
        command_checksum: Checksum::Required,
        max_command_len: u16::MAX,
    };

    /// Where the address starts.
    #[inline(always)]
    pub const fn address_start(&self) -> usize {
        !self.is_bare as usize
    }

    /// The first byte that the checksum covers.
    #[inline(always)]
    pub const fn covers_from(&self) -> usize {
        !self.covers_start as usize
    }
}

/// Some bits of a header or a payload. There are none where `bits` is 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bits {
    pub offset: u16,
    pub bits: u8,
}

impl Bits {
    pub const NONE: Self = Self { offset: 0, bits: 0 };
}

/// Where the parts of a binary frame lie.
#[derive(Debug)]
pub struct BinaryLayout {
    pub sync: &'static [u8],
    /// The bytes before the payload, sync included. The parts of the header count their offsets from the frame's start.
    pub header_len: usize,
    pub length: Bits,
    pub reserved: Bits,
    /// The checksum's place, if it is in the header and not after the payload.
    pub checksum: Bits,
    /// The parts of the header that hold a message's first fields.
    pub fields: &'static [Bits],
    /// One or two ids, in the header or else at the start of the payload.
    pub ids: &'static [Bits],
    pub id_in_payload: bool,
    /// The width of a sub id that follows an id in the payload.
    pub sub_bits: u8,
    /// The ids whose undeclared frames are named with their sub id.
    pub subs_named: &'static [u32],
    pub big_endian: bool,
    pub highest_bit_first: bool,
    /// The length counts the whole frame, and not only the payload.
    pub length_counts_frame: bool,
    /// The first byte that the checksum covers. The last is the payload's.
    pub covers_from: usize,
    pub end: &'static [u8],
    /// A payload is a multiple of this many bytes.
    pub align: usize,
    pub max_payload: usize,
}

impl BinaryLayout {
    pub const NEW: Self = Self {
        sync: &[],
        header_len: 0,
        length: Bits::NONE,
        reserved: Bits::NONE,
        checksum: Bits::NONE,
        fields: &[],
        ids: &[],
        id_in_payload: false,
        sub_bits: 0,
        subs_named: &[],
        big_endian: false,
        highest_bit_first: false,
        length_counts_frame: false,
        covers_from: 0,
        end: &[],
        align: 1,
        max_payload: 0,
    };

    /// The bits of a message's fields that lie in the header.
    pub const fn field_bits(&self) -> usize {
        let (mut bits, mut parts) = (0, self.fields);
        while let [part, rest @ ..] = parts {
            (bits, parts) = (bits + part.bits as usize, rest);
        }
        bits
    }

    #[inline(always)]
    pub const fn has_fields(&self) -> bool {
        !self.fields.is_empty()
    }
}

impl Framing {
    /// The name of its messages' protocol.
    pub const fn protocol_name(&self) -> &'static str {
        self.protocol
    }

    /// The first byte of a frame, or 0 for bare lines.
    #[doc(hidden)]
    #[inline(always)]
    pub const fn start(&self) -> u8 {
        self.tag as u8
    }

    /// Whether a frame may start with this byte.
    #[doc(hidden)]
    #[inline(always)]
    pub const fn may_start_with(&self, byte: u8) -> bool {
        if !self.text().is_bare {
            return byte == self.start();
        }
        let mut addresses = self.text().addresses;
        while let [address, rest @ ..] = addresses {
            if address.as_bytes()[0] == byte {
                return true;
            }
            addresses = rest;
        }
        false
    }

    #[doc(hidden)]
    #[inline(always)]
    pub const fn is_text(&self) -> bool {
        matches!(self.layout, Layout::Text(_))
    }

    /// The layout, for a framing that is known to be text.
    #[doc(hidden)]
    #[inline(always)]
    pub const fn text(&self) -> &TextLayout {
        match &self.layout {
            Layout::Text(text) => text,
            Layout::Binary(_) => &TextLayout::NEW,
        }
    }

    /// The layout, for a framing that is known to be binary.
    #[doc(hidden)]
    #[inline(always)]
    pub const fn binary(&self) -> &'static BinaryLayout {
        match self.layout {
            Layout::Binary(binary) => binary,
            Layout::Text(_) => &BinaryLayout::NEW,
        }
    }

    /// The characters beside `$` and `*` that no sentence holds, or 0: its end, and its start, which would let text pass
    /// for another sentence. `#` is common in text, and a line that it starts counts only with a checksum.
    #[doc(hidden)]
    #[inline(always)]
    pub const fn marks(&self) -> [u8; 2] {
        [self.text().end, if matches!(self.start(), b'$' | b'#') { 0 } else { self.start() }]
    }

    /// Whether a sentence's checksum is the two digits of an XOR.
    #[doc(hidden)]
    #[inline(always)]
    pub const fn is_xor(&self) -> bool {
        matches!(self.algorithm, Algorithm::Xor)
    }

    /// The bytes of a binary frame after its payload.
    #[doc(hidden)]
    #[inline(always)]
    pub const fn trailer_len(&self) -> usize {
        let checksum_len = if self.binary().checksum.bits == 0 { self.algorithm.size() } else { 0 };
        checksum_len + self.binary().end.len()
    }

    #[doc(hidden)]
    #[inline(always)]
    pub const fn max_len(&self) -> usize {
        match self.layout {
            Layout::Text(text) => text.max_len as usize,
            Layout::Binary(binary) => binary.header_len + binary.max_payload + self.trailer_len(),
        }
    }

    /// Whether a frame of this length is one that the framing finds, but that no message may have.
    #[doc(hidden)]
    #[inline(always)]
    pub const fn is_beyond_messages(&self, len: usize) -> bool {
        self.max_len() > MAX_FRAME_LEN && len > MAX_FRAME_LEN
    }

    /// The same sentences behind another character. None of them is a command of a special form.
    #[doc(hidden)]
    pub const fn starting(&self, start: u8) -> Self {
        let text = TextLayout { command_checksum: Checksum::Required, max_command_len: u16::MAX, ..*self.text() };
        Self { tag: self.tag & !0xFF | start as u32, layout: Layout::Text(text), ..*self }
    }
}
