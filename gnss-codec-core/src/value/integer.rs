//! Integers, and the types that stand for one on the wire.

use core::fmt::Debug;

use crate::error::{Error, ErrorCode};
use crate::schema::field::Rule;
use crate::schema::shape::{IntegerKind, Kind, Name, Shape, Style};
use crate::value::reflect::{Reflect, Value, View};

/// `bool` and the integers of up to 64 bits.
pub trait Primitive: Copy + 'static {
    const BITS: u32;
    const SIGNED: bool;

    /// Keeps the low bits.
    fn from_bits(bits: u64) -> Self;

    /// Sign-extends.
    fn to_bits(self) -> u64;

    fn widen(self) -> i128 {
        if Self::SIGNED { (self.to_bits() as i64).into() } else { self.to_bits().into() }
    }

    fn narrow(value: i128) -> Result<Self, ErrorCode> {
        let narrow = Self::from_bits(value as u64);
        if narrow.widen() == value { Ok(narrow) } else { Err(ErrorCode::OutOfRange) }
    }
}

/// A field type that is an integer on the wire, in text and binary messages alike.
///
/// [`code!`](crate::code), [`words!`](crate::words) and [`flags!`](crate::flags) implement it. Implement it yourself
/// to give a field a type of your own. Every raw value must survive `from_raw` and then `to_raw`; the derived
/// round-trip test fails where one does not.
///
/// ```
/// #[derive(Clone, Copy, Debug, PartialEq)]
/// struct Channel(u8);
///
/// impl gnss_codec::Integer for Channel {
///     type Raw = u8;
///     const ZERO: Self = Channel(0);
///     fn from_raw(raw: u8) -> Self { Channel(raw) }
///     fn to_raw(self) -> u8 { self.0 }
/// }
/// ```
pub trait Integer: Copy + PartialEq + Debug + 'static {
    /// `bool`, or an integer type of up to 64 bits.
    type Raw: Primitive;

    /// The value that the raw integer 0 stands for.
    const ZERO: Self;

    #[doc(hidden)]
    const STYLE: Style = Style::Number;
    #[doc(hidden)]
    const NAMES: &'static [Name] = &[];
    #[doc(hidden)]
    const DOCS: &'static [&'static str] = &[];

    /// The value that a raw integer stands for.
    fn from_raw(raw: Self::Raw) -> Self;

    /// The raw integer that stands for this value.
    fn to_raw(self) -> Self::Raw;
}

macro_rules! primitives {
    ($($type:ty: $bits:expr, $signed:expr, $style:ident, $zero:expr, $from_bits:expr;)*) => {$(
        impl Primitive for $type {
            const BITS: u32 = $bits;
            const SIGNED: bool = $signed;

            #[inline(always)]
            fn from_bits(bits: u64) -> Self {
                $from_bits(bits)
            }

            #[inline(always)]
            fn to_bits(self) -> u64 {
                self as u64
            }
        }

        impl Integer for $type {
            type Raw = Self;
            const ZERO: Self = $zero;
            const STYLE: Style = Style::$style;

            #[inline(always)]
            fn from_raw(raw: Self) -> Self {
                raw
            }

            #[inline(always)]
            fn to_raw(self) -> Self {
                self
            }
        }
    )*};
    ($($type:ty),*) => {
        primitives!($($type: <$type>::BITS, <$type>::MIN != 0, Number, 0, |bits| bits as $type;)*);
    };
}

primitives!(u8, u16, u32, u64, i8, i16, i32, i64);
primitives!(bool: 1, false, Bool, false, |bits| bits & 1 != 0;);

/// The raw value, sign-extended.
#[inline(always)]
pub fn bits_of<T: Integer>(value: T) -> u64 {
    value.to_raw().to_bits()
}

#[inline(always)]
pub fn from_bits<T: Integer>(bits: u64) -> T {
    T::from_raw(T::Raw::from_bits(bits))
}

pub fn name_of(names: &'static [Name], bits: u64) -> Option<&'static str> {
    names.iter().find(|name| name.bits == bits).map(|name| name.name)
}

/// Every named flag together.
pub fn all_flags(names: &[Name]) -> u64 {
    names.iter().fold(0, |all, name| all | name.bits)
}

fn is_allowed(bits: u64, signed: bool, style: Style, names: &'static [Name], rule: &Rule) -> bool {
    if let Some(spans) = rule.allow {
        let value = bits as i64;
        return (signed || value >= 0) && spans.iter().any(|span| span.min <= value && value <= span.max);
    }
    match style {
        Style::Number | Style::Bool => true,
        Style::Code | Style::Word => rule.open || name_of(names, bits).is_some(),
        Style::Flags => bits & rule.must_have == rule.must_have && (rule.open || bits & !all_flags(names) == 0),
    }
}

impl<T: Integer> Reflect for T {
    fn view(&self) -> View<'_> {
        View::Integer(self.to_raw().widen())
    }

    fn set(&mut self, view: View<'_>) -> Result<(), ErrorCode> {
        let View::Integer(value) = view else { return Err(ErrorCode::Syntax) };
        *self = T::from_raw(T::Raw::narrow(value)?);
        Ok(())
    }

    #[cfg(feature = "defmt")]
    fn log(&self, f: defmt::Formatter<'_>) {
        crate::value::log::log_integer(bits_of(*self), T::Raw::SIGNED, T::STYLE, T::NAMES, f);
    }
}

impl<T: Integer> Value for T {
    const SHAPE: Shape = Shape::of(Kind::Integer(IntegerKind {
        bits: T::Raw::BITS as u8,
        signed: T::Raw::SIGNED,
        style: T::STYLE,
        names: T::NAMES,
        docs: T::DOCS,
    }));

    const BLANK: Self = T::ZERO;

    #[inline]
    fn same(&self, other: &Self) -> bool {
        self == other
    }

    #[inline]
    fn check(&self, rule: &Rule) -> Result<(), Error> {
        if is_allowed(bits_of(*self), T::Raw::SIGNED, T::STYLE, T::NAMES, rule) {
            Ok(())
        } else {
            Err(ErrorCode::NotAllowed.into())
        }
    }
}
