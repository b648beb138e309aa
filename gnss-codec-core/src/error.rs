//! The one error type.

use core::fmt;

use crate::schema::ascii::ascii;
use crate::schema::shape::Name;

/// Why a frame did not decode or a message did not encode.
///
/// Each code has a stable name, given by [`ErrorCode::name`], that JSON records and vectors use.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[non_exhaustive]
pub enum ErrorCode {
    /// The bytes do not start a frame of any protocol.
    #[error("not a frame")]
    Noise,
    /// The checksum is wrong or malformed.
    #[error("bad checksum")]
    Checksum,
    /// A sentence that needs a checksum has none.
    #[error("no checksum")]
    MissingChecksum,
    /// The frame is cut off.
    #[error("the frame is cut off")]
    Truncated,
    /// A frame, a text or the data after the last field is past its limit.
    #[error("too long")]
    TooLong,
    /// Bytes follow the frame where exactly one frame was expected.
    #[error("bytes follow the frame")]
    TrailingBytes,
    /// The frame is sound, and is not of the type that was asked for.
    #[error("the frame is another message")]
    Unknown,
    /// The payload ends before its fields do.
    #[error("the payload is too short")]
    TooShort,
    /// A text field holds something that is not of its type.
    #[error("malformed value")]
    Syntax,
    /// A field that needs a value has none.
    #[error("a value is needed")]
    Missing,
    /// The value does not fit its field.
    #[error("the value does not fit the field")]
    OutOfRange,
    /// A list has more items than its field holds.
    #[error("too many items")]
    TooMany,
    /// The manual forbids this value in a command.
    #[error("not allowed by the manual")]
    NotAllowed,
    /// Text holds a character that the frame cannot carry in that place.
    #[error("the text holds a character that the frame cannot carry")]
    Character,
    /// The keys of a masked list are not ascending, or a cell's satellite is not listed.
    #[error("items are out of order, repeated, or name a satellite that is not listed")]
    Order,
    /// The frame would decode to a different value.
    #[error("the frame would read back as a different value")]
    Ambiguous,
    /// The output slice is shorter than the frame.
    #[error("the output buffer is too small")]
    BufferTooSmall,
}

impl ErrorCode {
    /// The code's stable name, such as `too-short`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Noise => "noise",
            Self::Checksum => "checksum",
            Self::MissingChecksum => "missing-checksum",
            Self::Truncated => "truncated",
            Self::TooLong => "too-long",
            Self::TrailingBytes => "trailing-bytes",
            Self::Unknown => "unknown",
            Self::TooShort => "too-short",
            Self::Syntax => "syntax",
            Self::Missing => "missing",
            Self::OutOfRange => "out-of-range",
            Self::TooMany => "too-many",
            Self::NotAllowed => "not-allowed",
            Self::Character => "character",
            Self::Order => "order",
            Self::Ambiguous => "ambiguous",
            Self::BufferTooSmall => "buffer-too-small",
        }
    }
}

/// A field as an error names it. It stands apart from the schema so that firmware links no docs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Site {
    pub name: &'static str,
    /// What the manual allows, in words.
    pub allowed: &'static str,
    /// The names that the manual allows, where `allowed` is empty.
    pub names: &'static [Name],
}

impl Site {
    pub const fn new(name: &'static str) -> Self {
        Self { name, allowed: "", names: &[] }
    }
}

/// How many nested fields an error can name.
const DEPTH: usize = 3;
/// The index of a field that is no list.
const NO_INDEX: u16 = u16::MAX;

/// An error that says what went wrong, in which message and in which field.
///
/// ```
/// use gnss_codec::{Codec, ErrorCode, nmea::Hdt};
///
/// let error = Hdt::decode(b"$GPHDT,1x,T*52\r\n").unwrap_err();
/// assert_eq!(error.code(), ErrorCode::Syntax);
/// assert_eq!(error.to_string(), "HDT: heading: malformed value");
/// ```
#[derive(Clone, Copy, thiserror::Error)]
#[error("{}{}{}", Location(self), self.code(), Detail(self))]
pub struct Error(Cause);

/// What an error holds. The two variants share their room, which keeps every `Result` small.
#[derive(Clone, Copy)]
enum Cause {
    Fault {
        code: ErrorCode,
        /// The list index that follows the site of the same position.
        indexes: [u16; DEPTH],
        message: Option<&'static &'static str>,
        /// Innermost first.
        sites: [Option<&'static Site>; DEPTH],
    },
    /// The frame is of this other type.
    Another(TypeName),
}

/// The type of a frame that has no declaration.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum TypeName {
    /// A length and that many letters.
    Letters(u8, [u8; 32]),
    ClassAndId(u32, u32),
    Number(u32),
    NumberAndSub(u32, u32),
}

impl TypeName {
    #[inline]
    pub fn of(name: &[u8]) -> Self {
        let mut letters = [0; 32];
        let len = name.len().min(letters.len());
        letters[..len].copy_from_slice(&name[..len]);
        Self::Letters(len as u8, letters)
    }
}

impl fmt::Display for TypeName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            // An address, and the name of a framing, hold nothing that needs an escape.
            Self::Letters(len, letters) => f.write_str(ascii(&letters[..usize::from(*len)])),
            Self::ClassAndId(class, id) => write!(f, "{class:02X}-{id:02X}"),
            Self::Number(number) => write!(f, "{number}"),
            Self::NumberAndSub(number, sub) => write!(f, "{number}-{sub:03X}"),
        }
    }
}

impl Error {
    #[inline]
    pub(crate) const fn another(name: TypeName) -> Self {
        Self(Cause::Another(name))
    }

    /// What went wrong.
    pub const fn code(&self) -> ErrorCode {
        match self.0 {
            Cause::Fault { code, .. } => code,
            Cause::Another(_) => ErrorCode::Unknown,
        }
    }

    /// The type of the message, such as `GGA`, once it is known.
    pub fn message(&self) -> Option<&'static str> {
        match self.0 {
            Cause::Fault { message, .. } => message.copied(),
            Cause::Another(_) => None,
        }
    }

    /// The name of the field at fault. In a list of groups it is the field of the group.
    pub fn field(&self) -> Option<&'static str> {
        self.steps().next().map(|(site, _)| site.name)
    }

    /// The whole way to the field, such as `satellites[2].azimuth`. It is empty when no field is at fault.
    pub fn path(&self) -> impl fmt::Display + use<> {
        PathToFault(*self)
    }

    /// Each field on the way with its list index, innermost first.
    fn steps(&self) -> impl DoubleEndedIterator<Item = (&'static Site, u16)> + use<> {
        let (sites, indexes) = match self.0 {
            Cause::Fault { sites, indexes, .. } => (sites, indexes),
            Cause::Another(_) => ([None; DEPTH], [NO_INDEX; DEPTH]),
        };
        sites.into_iter().zip(indexes).filter_map(|(site, index)| Some((site?, index)))
    }
}

/// The name of another message is for people, and takes no part.
impl PartialEq for Error {
    fn eq(&self, other: &Self) -> bool {
        self.code() == other.code() && self.message() == other.message() && self.steps().eq(other.steps())
    }
}

impl Eq for Error {}

/// Adds the field around the places that `error` names so far.
#[cold]
pub fn at(error: impl Into<Error>, site: &'static Site) -> Error {
    let mut error = error.into();
    if let Cause::Fault { sites, .. } = &mut error.0
        && let Some(vacant) = sites.iter_mut().find(|site| site.is_none())
    {
        *vacant = Some(site);
    }
    error
}

/// Adds the list index for the field that [`at`] names next.
#[cold]
pub fn in_item(mut error: Error, index: usize) -> Error {
    if let Cause::Fault { sites, indexes, .. } = &mut error.0
        && let Some((_, next_index)) = sites.iter().zip(indexes).find(|(site, _)| site.is_none())
    {
        *next_index = index as u16;
    }
    error
}

#[cold]
pub fn in_message(mut error: Error, name: &'static &'static str) -> Error {
    if let Cause::Fault { message, .. } = &mut error.0 {
        *message = Some(name);
    }
    error
}

#[cold]
pub fn fail(code: ErrorCode, site: &'static Site) -> Error {
    at(code, site)
}

impl From<ErrorCode> for Error {
    #[cold]
    fn from(code: ErrorCode) -> Self {
        Self(Cause::Fault { code, indexes: [NO_INDEX; DEPTH], message: None, sites: [None; DEPTH] })
    }
}

impl From<core::convert::Infallible> for Error {
    fn from(never: core::convert::Infallible) -> Self {
        match never {}
    }
}

#[cfg(feature = "std")]
impl From<Error> for std::io::Error {
    fn from(error: Error) -> Self {
        Self::new(std::io::ErrorKind::InvalidData, error)
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Error({}, \"{self}\")", self.code().name())
    }
}

/// Shows the way to the field at fault.
struct PathToFault(Error);

impl fmt::Display for PathToFault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut dot = "";
        for (site, index) in self.0.steps().rev() {
            write!(f, "{dot}{}", site.name)?;
            if index != NO_INDEX {
                write!(f, "[{index}]")?;
            }
            dot = ".";
        }
        Ok(())
    }
}

/// Shows the message and the field, before the code.
struct Location<'a>(&'a Error);

impl fmt::Display for Location<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(message) = self.0.message() {
            write!(f, "{message}: ")?;
        }
        if self.0.field().is_some() {
            write!(f, "{}: ", self.0.path())?;
        }
        Ok(())
    }
}

/// Shows what the frame is or what the manual allows, after the code.
struct Detail<'a>(&'a Error);

impl fmt::Display for Detail<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let site = match self.0.0 {
            Cause::Another(name) => return write!(f, ", {name}"),
            Cause::Fault { code: ErrorCode::NotAllowed, sites: [Some(site), ..], .. } => site,
            Cause::Fault { .. } => return Ok(()),
        };
        if !site.allowed.is_empty() {
            return write!(f, "; allowed: {}", site.allowed);
        }
        let mut separator = "; allowed: ";
        for name in site.names {
            write!(f, "{separator}{}", name.name)?;
            separator = ", ";
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use std::string::ToString;

    use super::*;

    #[test]
    fn the_path_runs_from_the_outside_in() {
        static CN0: Site = Site::new("cn0");
        static SIGNALS: Site = Site::new("signals");
        static SATELLITES: Site = Site::new("satellites");
        let inner = at(in_item(fail(ErrorCode::OutOfRange, &CN0), 1), &SIGNALS);
        let error = in_message(at(in_item(inner, 2), &SATELLITES), &"X");
        assert_eq!(error.field(), Some("cn0"));
        assert_eq!(error.to_string(), "X: satellites[2].signals[1].cn0: the value does not fit the field");
    }

    #[test]
    fn an_error_is_five_words() {
        assert!(size_of::<Error>() <= 40);
    }
}
