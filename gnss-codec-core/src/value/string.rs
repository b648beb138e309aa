//! Text of bounded length.

use core::fmt;
use core::ops::Deref;
use core::str::FromStr;

use crate::error::{Error, ErrorCode};
use crate::schema::shape::{Kind, Shape};
use crate::value::list::List;
use crate::value::reflect::{Reflect, Value, View};

/// Text of at most `N` bytes of UTF-8, used as a `&str`. In a sentence it is printable ASCII.
///
/// The capacity of a built-in field may grow, so let it be inferred.
///
/// ```
/// let text: gnss_codec::Text<8> = "ANTENNA".parse()?;
/// assert!(text.starts_with("ANT"));
/// # Ok::<(), gnss_codec::Error>(())
/// ```
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Text<const N: usize>(List<u8, N>);

impl<const N: usize> Text<N> {
    /// Empty text.
    #[inline]
    pub const fn new() -> Self {
        Self::BLANK
    }

    /// The text.
    pub fn as_str(&self) -> &str {
        core::str::from_utf8(&self.0).unwrap_or_default()
    }

    /// The text's bytes.
    #[inline]
    pub fn as_bytes(&self) -> &[u8] {
        &self.0
    }

    /// Appends `text`, or fails and changes nothing when it does not fit.
    pub fn push_str(&mut self, text: &str) -> Result<(), Error> {
        Ok(self.push_valid(text.as_bytes())?)
    }

    /// Appends bytes that the caller knows to be UTF-8.
    #[inline]
    pub(crate) fn push_valid(&mut self, bytes: &[u8]) -> Result<(), ErrorCode> {
        self.0.grow(bytes.len()).ok_or(ErrorCode::TooLong)?.copy_from_slice(bytes);
        Ok(())
    }

    /// Puts one ASCII character in the place of another.
    pub(crate) fn replace_ascii(&mut self, from: u8, to: u8) {
        self.0.iter_mut().filter(|byte| **byte == from).for_each(|byte| *byte = to);
    }
}

impl<const N: usize> Deref for Text<N> {
    type Target = str;

    fn deref(&self) -> &str {
        self.as_str()
    }
}

impl<const N: usize> AsRef<str> for Text<N> {
    fn as_ref(&self) -> &str {
        self
    }
}

impl<const N: usize> FromStr for Text<N> {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let mut new = Self::new();
        new.push_str(text).map(|()| new)
    }
}

impl<const N: usize> fmt::Write for Text<N> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.push_valid(text.as_bytes()).map_err(|_| fmt::Error)
    }
}

impl<const N: usize> fmt::Display for Text<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self)
    }
}

impl<const N: usize> fmt::Debug for Text<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_str().fmt(f)
    }
}

impl<const N: usize> PartialEq<&str> for Text<N> {
    fn eq(&self, other: &&str) -> bool {
        self.as_bytes() == other.as_bytes()
    }
}

/// At most `N` characters of ISO 8859-1, one to a byte, as binary messages carry them. Any bytes are kept.
///
/// ```
/// let name: gnss_codec::Latin1<8> = "Zürich".parse()?;
/// assert_eq!(name.as_bytes(), b"Z\xfcrich");
/// assert_eq!(name.to_string(), "Zürich");
/// # Ok::<(), gnss_codec::Error>(())
/// ```
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Latin1<const N: usize>(pub(crate) List<u8, N>);

impl<const N: usize> Latin1<N> {
    /// The text's bytes.
    pub fn as_bytes(&self) -> &[u8] {
        &self.0
    }

    /// The text's characters.
    pub fn chars(&self) -> impl Iterator<Item = char> {
        self.0.iter().map(|&byte| char::from(byte))
    }
}

impl<const N: usize> FromStr for Latin1<N> {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let mut new = Self::default();
        new.set(View::Text(text))?;
        Ok(new)
    }
}

/// Shows bytes as the ISO 8859-1 characters that they are.
pub struct ShowLatin1<'a>(pub &'a [u8]);

impl fmt::Display for ShowLatin1<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|&byte| fmt::Write::write_char(f, byte.into()))
    }
}

impl<const N: usize> fmt::Display for Latin1<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        ShowLatin1(&self.0).fmt(f)
    }
}

impl<const N: usize> fmt::Debug for Latin1<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\"{}\"", self.0.escape_ascii())
    }
}

impl<const N: usize> PartialEq<&str> for Latin1<N> {
    fn eq(&self, other: &&str) -> bool {
        self.chars().eq(other.chars())
    }
}

impl<const N: usize> Reflect for Text<N> {
    fn view(&self) -> View<'_> {
        View::Text(self)
    }

    fn set(&mut self, view: View<'_>) -> Result<(), ErrorCode> {
        let View::Text(text) = view else { return Err(ErrorCode::Syntax) };
        self.0.clear();
        self.push_valid(text.as_bytes())
    }
}

impl<const N: usize> Reflect for Latin1<N> {
    fn view(&self) -> View<'_> {
        View::Latin1(&self.0)
    }

    fn set(&mut self, view: View<'_>) -> Result<(), ErrorCode> {
        if let View::Latin1(bytes) = view {
            self.0 = List::try_from_iter(bytes.iter().copied()).map_err(|_| ErrorCode::TooLong)?;
            return Ok(());
        }
        let View::Text(text) = view else { return Err(ErrorCode::Syntax) };
        self.0.clear();
        text.chars().try_for_each(|letter| {
            let byte = u8::try_from(letter).map_err(|_| ErrorCode::Character)?;
            self.0.push(byte).map_err(|_| ErrorCode::TooLong)
        })
    }
}

macro_rules! text_values {
    ($($type:ident: $latin1:literal),*) => {$(
        impl<const N: usize> Value for $type<N> {
            const SHAPE: Shape = Shape::of(Kind::Text { capacity: N, latin1: $latin1 });

            const BLANK: Self = Self(List::BLANK);

            fn same(&self, other: &Self) -> bool {
                self == other
            }
        }
    )*};
}

text_values!(Text: false, Latin1: true);
