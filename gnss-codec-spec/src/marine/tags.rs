//! Tag blocks.

use crate::framing::TAG_BLOCK;
use crate::{Codec, Group, Text, TextSpelling};

/// A line's place among lines that belong together.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(text, serde)]
#[non_exhaustive]
pub struct TagGroup {
    /// Its place, from 1.
    pub line: Option<u16>,
    /// The number of lines.
    pub lines: Option<u16>,
    /// The id that they share.
    pub id: Option<u32>,
}

/// A tag block: where and when the sentence after it was received. The block is a frame of its own.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = TAG_BLOCK, address = "\\", name = "TAG")]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct TagBlock {
    /// The lines that belong together. All its fields are absent where there are none.
    #[gnss(tag = "g")]
    pub group: TagGroup,
    /// The station that sent the line.
    #[gnss(tag = "s")]
    pub source: Option<Text<64>>,
    /// The time since 1970, in seconds, or from some senders in milliseconds.
    #[gnss(tag = "c", typical = 1700000000)]
    pub time: Option<u64>,
    /// The station that the line is for.
    #[gnss(tag = "d")]
    pub destination: Option<Text<64>>,
    /// The line's number at its source.
    #[gnss(tag = "n")]
    pub line_count: Option<u32>,
    /// A time on the source's own clock.
    #[gnss(tag = "r")]
    pub relative_time: Option<u64>,
    /// Any text.
    #[gnss(tag = "t")]
    pub text: Option<Text<128>>,
    /// The other tags as they were written, with commas between them.
    #[gnss(rest)]
    pub others: Option<Text<256>>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}
