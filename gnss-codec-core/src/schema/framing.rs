//! What surrounds the messages of a protocol: how a frame starts and ends, and how it is checked.

/// The longest sentence, line ending included.
pub const MAX_SENTENCE: usize = 1024;

/// The longest frame of any protocol. A buffer of this size takes any message.
pub const MAX_FRAME_LEN: usize = 4106;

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
            Self::Crc { width, .. } => width.div_ceil(8) as usize,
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

/// The rules of the sentences of a framing.
#[derive(Clone, Copy, Debug)]
pub struct TextLayout {
    /// The character that ends a frame in place of a line ending, or 0.
    pub end: u8,
    pub has_address: bool,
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
        spaces_separate: false,
        hex_prefix: false,
        spare_comma: false,
        command_checksum: Checksum::Required,
        max_command_len: u16::MAX,
    };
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
}

impl Framing {
    /// The name of its messages' protocol.
    pub const fn protocol_name(&self) -> &'static str {
        self.protocol
    }

    /// The first byte of a frame.
    #[doc(hidden)]
    #[inline(always)]
    pub const fn start(&self) -> u8 {
        self.tag as u8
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
        self.algorithm.size() + self.binary().end.len()
    }

    #[doc(hidden)]
    #[inline(always)]
    pub const fn max_len(&self) -> usize {
        match self.layout {
            Layout::Text(_) => MAX_SENTENCE,
            Layout::Binary(binary) => binary.header_len + binary.max_payload + self.trailer_len(),
        }
    }

    /// The same sentences behind another character. None of them is a command of a special form.
    #[doc(hidden)]
    pub const fn starting(&self, start: u8) -> Self {
        let text = TextLayout { command_checksum: Checksum::Required, max_command_len: u16::MAX, ..*self.text() };
        Self { tag: self.tag & !0xFF | start as u32, layout: Layout::Text(text), ..*self }
    }
}
