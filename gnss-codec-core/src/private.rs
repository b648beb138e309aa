//! What generated code and the other crates of `gnss-codec` call. None of it is public API.

pub use core::option::Option::{self, None, Some};
pub use core::result::Result::{Err, Ok};

pub use gnss_codec_derive::lower_case;

pub use crate::binary::cursor::{BitReader, BitWriter, Sink, Source};
pub use crate::binary::field::BinaryField;
pub use crate::binary::masked::Keyed;
pub use crate::binary::message::BinaryMessage;
pub use crate::binary::path::{BinaryGroup, BinaryPath, read_binary_group, write_binary_group};
pub use crate::binary::slice::BitOrder;
pub use crate::codec::admit::{InStream, admit, claim};
pub use crate::codec::command::Effects;
pub use crate::codec::dispatch::{Build, Declared, Dispatch, Then, Visit, VisitMut, Wrap, same_message};
pub use crate::codec::erased::{Erased, SpellingMut, SpellingRef};
pub use crate::codec::expected::{Expectations, Expected};
pub use crate::codec::listen::{Listener, tell, tell_frame};
pub use crate::codec::optional::{Fallback, Optional, obeys};
pub use crate::codec::partial::{decode_partial, salvage};
pub use crate::codec::prebuilt::Prebuilt;
pub use crate::codec::{Codec, find, read_back, table, walk};
pub use crate::config::FAST;
pub use crate::error::{Error, ErrorCode, Site, TypeName, at, fail, in_item};
pub use crate::frame::scan::{Scan, limit_at, repair, scan, scan_usual};
pub use crate::frame::{RawFrame, checksum, swar};
pub use crate::sample::check::example_frame;
pub use crate::sample::replies::check_replies;
pub use crate::schema::ascii::{ascii, is_body_byte, unhex};
pub use crate::schema::field::*;
pub use crate::schema::form::{Form, Radix};
pub use crate::schema::framing::*;
pub use crate::schema::framings::{Framed, Framings};
pub use crate::schema::id::*;
pub use crate::schema::layout::*;
pub use crate::schema::replies::{Naming, Parts, Replies};
pub use crate::schema::scale::{Scale, round};
pub use crate::schema::shape::*;
pub use crate::schema::size::Size;
pub use crate::schema::{About, Direction, Schema, validate};
pub use crate::text::field::TextField;
pub use crate::text::message::{TextMessage, is_over};
pub use crate::text::path::{TextGroup, TextPath, TextSource, read_text_group, write_text_group};
pub use crate::text::reader::Reader;
pub use crate::text::writer::Writer;
pub use crate::value::code::{Word, debug_named, display_code, pack_word};
pub use crate::value::integer::{Integer, bits_of, from_bits, name_of};
pub use crate::value::limits::Limits;
pub use crate::value::ragged::Row;
pub use crate::value::record::*;
pub use crate::value::reflect::{Reflect, Value, View, selector_of};
pub use crate::value::rule::*;
#[allow(unused_imports, reason = "each item is behind a feature")]
pub use crate::with::*;
pub use crate::{BinarySpelling, Talker, TextSpelling};

/// The visits that a prebuilt set has plain functions for.
pub mod visitors {
    pub use crate::codec::dispatch::{Bare, Blank, Decode, Encode, Entry, Equals, ToErased};
}

/// Days and milliseconds.
pub mod calendar {
    pub use crate::quantities::time::{DAY, date_of, day_of, leap_seconds, millisecond_of, real_day_of, time_of};
}

/// What a message says about an epoch. `gnss_codec::epoch` makes it public.
pub mod reading {
    pub use crate::reading::*;
}

/// Sample values.
pub mod sample {
    pub use crate::sample::*;
}

/// What a generated check or step gives.
pub type Outcome<T = ()> = Result<T, Error>;

/// Where a step of generated code leaves its error.
pub type Fault = Option<Error>;
