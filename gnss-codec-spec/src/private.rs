//! What generated code and the `gnss-codec` crate call. None of it is public API.

pub use core::option::Option::{self, None, Some};
pub use core::result::Result::{Err, Ok};

pub use crate::wire::binary::cursor::{BitReader, BitWriter, Sink, Source};
pub use crate::wire::binary::field::BinaryField;
pub use crate::wire::binary::list::Counted;
pub use crate::wire::binary::masked::{Keyed, read_masked, read_msm, write_masked, write_msm};
pub use crate::wire::binary::message as binary;
pub use crate::wire::check::{example_frame, unhex};
pub use crate::wire::codec::{
    Codec, Dispatch, Erased, Leave, SpellingMut, SpellingRef, falls_in, find, read_back, takes,
};
pub use crate::wire::error::{Error, ErrorCode, Site, at, fail, in_item};
pub use crate::wire::frame::sentence::is_body_byte;
pub use crate::wire::frame::{Frame, Framing, Scan, admit, scan, scan_usual};
pub use crate::wire::id::{Address, Checksum, Id, TextAddress};
pub use crate::wire::limits::Limits;
pub use crate::wire::partial::salvage;
pub use crate::wire::reflect::{Reflect, Value, View, selector_of};
pub use crate::wire::rule::{Rule, Span, allowed, applies, check_named, demand, excuse, selects};
pub use crate::wire::scale::{Scale, nearest, physical};
pub use crate::wire::schema::*;
pub use crate::wire::text::field::TextField;
pub use crate::wire::text::form::{Form, Radix};
pub use crate::wire::text::message as text;
pub use crate::wire::text::reader::Reader;
pub use crate::wire::text::validate::can_be_split;
pub use crate::wire::text::writer::{Writer, Written};
pub use crate::wire::value::code::{Word, ascii, debug_named, lower, pack_word};
pub use crate::wire::value::integer::{Integer, bits_of, from_bits, name_of};
pub use crate::wire::value::ragged::Row;
pub use crate::wire::{sample, validate, walk};
pub use crate::with::*;
pub use crate::{BinarySpelling, Talker, TextSpelling};

pub type Outcome<T = ()> = Result<T, Error>;
