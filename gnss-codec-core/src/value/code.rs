//! Open enums and flags: integer newtypes with named constants, so that a value can gain a name and break no `match`.

use core::fmt::{self, Write};

use crate::error::ErrorCode;
use crate::schema::ascii::ascii;
use crate::schema::shape::{Name, Style};
use crate::value::integer::{all_flags, name_of};
use crate::value::pad::pad;
use crate::value::string::Text;

/// Declares an open enum: an integer newtype with named constants. Values without a name are kept.
///
/// JSON and the schema use each constant's name in lower case. The built-in codes also have `Ord`, `Display` and
/// serde's traits. Your own get them from `#[derive(PartialOrd, Ord)]`, `impl_display!` and `impl_serde!`.
///
/// ```
/// gnss_codec::code! {
///     /// The state of a heater.
///     pub struct Heater(u8) {
///         /// Cold.
///         OFF = 0,
///         /// Warm.
///         ON = 1,
///     }
/// }
/// assert_eq!(Heater(1), Heater::ON);
/// assert_eq!(Heater::ON.name(), Some("on"));
/// assert_eq!(Heater(7).name(), None);
/// ```
#[macro_export]
macro_rules! code {
    ($(
        $(#[$meta:meta])* $vis:vis struct $type:ident($raw:ty) {
            $($(#[doc = $doc:literal])* $name:ident = $value:expr),* $(,)?
        }
    )*) => {$(
        $crate::__named! { Code, $(#[$meta])* $vis $type($raw) { $([$($doc)*] $name = $value,)* } }
        $crate::__name_method!($type);
    )*};
}

/// Declares an open enum whose values are letters or words in a sentence. Words without a name are kept.
///
/// The integer holds the letters, so `u8` takes one letter and `u64` takes eight.
///
/// ```
/// gnss_codec::words! {
///     /// Which way a shaft turns.
///     pub struct Turn(u32) {
///         /// Clockwise.
///         RIGHT = "CW",
///         /// Anticlockwise.
///         LEFT = "CCW",
///     }
/// }
/// assert_eq!("CW".parse(), Ok(Turn::RIGHT));
/// assert_eq!(Turn::LEFT.to_string(), "CCW");
/// ```
#[macro_export]
macro_rules! words {
    ($(
        $(#[$meta:meta])* $vis:vis struct $type:ident($raw:ty) {
            $($(#[doc = $doc:literal])* $name:ident = $word:literal),* $(,)?
        }
    )*) => {$(
        $crate::__named! {
            Word, $(#[$meta])* $vis $type($raw) {
                $([$($doc)*] $name = match $crate::__private::pack_word($word.as_bytes(), <$raw>::BITS) {
                    ::core::result::Result::Ok(bits) => bits as $raw,
                    _ => ::core::panic!("the word does not fit the type, or holds a separator"),
                },)*
            }
        }
        $crate::__name_method!($type);

        impl ::core::fmt::Display for $type {
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                ::core::fmt::Display::fmt(&$crate::__private::Word::new(self.0 as u64), f)
            }
        }

        impl ::core::str::FromStr for $type {
            type Err = $crate::Error;

            fn from_str(word: &str) -> ::core::result::Result<Self, $crate::Error> {
                ::core::result::Result::Ok(Self($crate::__private::pack_word(word.as_bytes(), <$raw>::BITS)? as $raw))
            }
        }
    )*};
}

/// Declares bit flags. Each constant is given by its bit number, and bits without a name are kept.
///
/// ```
/// gnss_codec::flags! {
///     /// The lamps that are lit.
///     pub struct Lamps(u8) {
///         /// The red one.
///         RED = 0,
///         /// The green one.
///         GREEN = 4,
///     }
/// }
/// assert_eq!(Lamps::RED | Lamps::GREEN, Lamps(0x11));
/// assert!(Lamps(0x81).contains(Lamps::RED));
/// ```
#[macro_export]
macro_rules! flags {
    ($(
        $(#[$meta:meta])* $vis:vis struct $type:ident($raw:ty) {
            $($(#[doc = $doc:literal])* $name:ident = $bit:literal),* $(,)?
        }
    )*) => {$(
        $crate::__named! { Flags, $(#[$meta])* $vis $type($raw) { $([$($doc)*] $name = 1 << $bit,)* } }

        #[allow(dead_code)]
        impl $type {
            /// Whether every flag of `other` is set.
            pub const fn contains(self, other: Self) -> bool {
                self.0 & other.0 == other.0
            }

            /// These flags with those of `other` cleared.
            #[must_use]
            pub const fn without(self, other: Self) -> Self {
                Self(self.0 & !other.0)
            }
        }

        impl ::core::ops::BitOr for $type {
            type Output = Self;

            fn bitor(self, other: Self) -> Self {
                Self(self.0 | other.0)
            }
        }

        impl ::core::ops::BitAnd for $type {
            type Output = Self;

            fn bitand(self, other: Self) -> Self {
                Self(self.0 & other.0)
            }
        }

        impl ::core::ops::BitOrAssign for $type {
            fn bitor_assign(&mut self, other: Self) {
                self.0 |= other.0;
            }
        }
    )*};
}

#[doc(hidden)]
#[macro_export]
macro_rules! __name_method {
    ($type:ident) => {
        #[allow(dead_code)]
        impl $type {
            /// The value's name in JSON, if it has one.
            pub fn name(self) -> ::core::option::Option<&'static str> {
                $crate::__private::name_of(<Self as $crate::Integer>::NAMES, self.0 as u64)
            }
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __display {
    ($type:ty) => {
        /// Writes the name, or else the number.
        impl ::core::fmt::Display for $type {
            #[inline]
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                $crate::__private::display_code(self.name(), self.0 as i128, f)
            }
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __named {
    ($style:ident, $(#[$meta:meta])* $vis:vis $type:ident($raw:ty) {
        $([$($doc:literal)*] $name:ident = $value:expr,)*
    }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
        $vis struct $type(
            /// The raw value.
            pub $raw,
        );

        impl $type {
            $($(#[doc = $doc])* pub const $name: Self = Self($value);)*
        }

        impl $crate::Integer for $type {
            type Raw = $raw;

            const ZERO: Self = Self(0);
            const STYLE: $crate::__private::Style = $crate::__private::Style::$style;
            const NAMES: &'static [$crate::__private::Name] = &[$($crate::__private::Name {
                bits: Self::$name.0 as u64,
                name: $crate::__private::lower_case!($name),
            }),*];
            const DOCS: &'static [&'static str] = &[$(::core::concat!($($doc),*).trim_ascii()),*];

            #[inline(always)]
            fn from_raw(raw: $raw) -> Self {
                Self(raw)
            }

            #[inline(always)]
            fn to_raw(self) -> $raw {
                self.0
            }
        }

        impl ::core::convert::From<$type> for $raw {
            fn from(value: $type) -> $raw {
                value.0
            }
        }

        impl ::core::fmt::Debug for $type {
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                let (style, names) = (<Self as $crate::Integer>::STYLE, <Self as $crate::Integer>::NAMES);
                $crate::__private::debug_named(self.0 as u64, &self.0, style, names, f)
            }
        }

        $crate::__defmt_by_reflection!($type);
    };
}

#[inline(always)]
pub const fn is_word_byte(byte: u8) -> bool {
    byte.is_ascii_graphic() && !matches!(byte, b'$' | b'*' | b',')
}

#[inline]
pub const fn pack_word(mut word: &[u8], width: u32) -> Result<u64, ErrorCode> {
    if word.is_empty() || word.len() * 8 > width as usize {
        return Err(ErrorCode::Syntax);
    }
    let mut bits = 0;
    while let [byte, rest @ ..] = word {
        if !is_word_byte(*byte) {
            return Err(ErrorCode::Character);
        }
        (bits, word) = (bits << 8 | *byte as u64, rest);
    }
    Ok(bits)
}

/// The letters of a packed word.
pub struct Word([u8; 8]);

impl Word {
    #[inline]
    pub const fn new(bits: u64) -> Self {
        Self(bits.to_be_bytes())
    }

    #[inline]
    pub fn as_bytes(&self) -> &[u8] {
        &self.0[u64::from_be_bytes(self.0).leading_zeros() as usize / 8..]
    }

    pub fn as_str(&self) -> &str {
        ascii(self.as_bytes())
    }
}

impl fmt::Display for Word {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad(self.as_str(), 0, f)
    }
}

/// A number is aligned like a name, so that a column of codes is straight.
pub fn display_code(name: Option<&str>, raw: i128, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    let mut number = Text::<20>::new();
    write!(number, "{}{}", if raw < 0 { "-" } else { "" }, raw.unsigned_abs() as u64)?;
    pad(name.unwrap_or(&number), 0, f)
}

pub fn debug_named(
    bits: u64,
    raw: &dyn fmt::Debug,
    style: Style,
    names: &'static [Name],
    f: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    let upper = |name: &str, f: &mut fmt::Formatter<'_>| {
        name.chars().try_for_each(|letter| write!(f, "{}", letter.to_ascii_uppercase()))
    };
    if style != Style::Flags {
        return match name_of(names, bits) {
            Some(name) => upper(name, f),
            None if style == Style::Word => write!(f, "{:?}", Word::new(bits).as_str()),
            None => raw.fmt(f),
        };
    }
    let mut separator = "";
    for name in names.iter().filter(|name| bits & name.bits != 0) {
        f.write_str(core::mem::replace(&mut separator, " | "))?;
        upper(name.name, f)?;
    }
    match bits & !all_flags(names) {
        0 if bits != 0 => Ok(()),
        rest => write!(f, "{separator}{rest:#x}"),
    }
}
