//! Reading and writing any field through the schema, so that JSON and samples need no generated code.

use crate::error::{Error, ErrorCode};
use crate::schema::field::Rule;
use crate::schema::shape::{Kind, Shape};
use crate::value::decimal::Decimal;
use crate::value::time::{Date, Time};

/// A field's value without its Rust type.
#[derive(Clone, Copy, Debug)]
pub enum View<'a> {
    Absent,
    Integer(i128),
    /// The bits, so that NaN payloads survive.
    Float(u64),
    Decimal(Decimal),
    /// Signed minutes of arc.
    Minutes(Decimal),
    Time(Time),
    Date(Date),
    Text(&'a str),
    Latin1(&'a [u8]),
    /// A list or an array, with its length. Setting `List(0)` clears a list.
    List(usize),
    Group,
}

/// Gives a new item of a list its value.
pub type Fill<'a> = &'a mut dyn FnMut(&mut dyn Reflect);

/// Reading and changing a value without its Rust type.
pub trait Reflect {
    fn view(&self) -> View<'_> {
        View::Group
    }

    fn set(&mut self, _: View<'_>) -> Result<(), ErrorCode> {
        Err(ErrorCode::Syntax)
    }

    fn field(&self, _index: usize) -> Option<&dyn Reflect> {
        None
    }

    fn field_mut(&mut self, _index: usize) -> Option<&mut dyn Reflect> {
        None
    }

    /// Items are visited, not borrowed, because a ragged list holds none of them whole.
    fn item(&self, _index: usize, _visit: &mut dyn FnMut(&dyn Reflect)) {}

    /// Changes the item at `index`, or appends one when `index` is the length.
    fn put_item(&mut self, _index: usize, _fill: Fill<'_>) -> Result<(), ErrorCode> {
        Err(ErrorCode::TooMany)
    }

    /// It stays out of the vtable, so that a program which logs nothing links with no logger.
    #[cfg(feature = "defmt")]
    fn log(&self, f: defmt::Formatter<'_>)
    where
        Self: Sized,
    {
        crate::value::log::log(self.view(), f);
    }
}

/// A type that a field can have.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the type of a message's field",
    note = "use a number, a code, a wire type such as `Decimal`, a `#[derive(Group)]` struct, or implement `Integer`"
)]
pub trait Value: Reflect + Sized {
    const SHAPE: Shape;

    /// Zero, absent or empty. As a constant, a long list of it is one `memset`.
    const BLANK: Self;

    /// Equality under which a NaN equals itself.
    fn same(&self, other: &Self) -> bool;

    #[inline]
    fn check(&self, _: &Rule) -> Result<(), Error> {
        Ok(())
    }
}

impl<T: Value> Reflect for Option<T> {
    fn view(&self) -> View<'_> {
        self.as_ref().map_or(View::Absent, T::view)
    }

    fn set(&mut self, view: View<'_>) -> Result<(), ErrorCode> {
        if let View::Absent = view {
            *self = None;
            return Ok(());
        }
        self.insert(T::BLANK).set(view)
    }

    #[cfg(feature = "defmt")]
    fn log(&self, f: defmt::Formatter<'_>) {
        match self {
            Some(value) => value.log(f),
            None => defmt::write!(f, "None"),
        }
    }
}

impl<T: Value> Value for Option<T> {
    const SHAPE: Shape = Shape { optional: true, ..T::SHAPE };

    const BLANK: Self = None;

    #[inline]
    fn same(&self, other: &Self) -> bool {
        match (self, other) {
            (Some(a), Some(b)) => a.same(b),
            _ => self.is_none() && other.is_none(),
        }
    }

    #[inline]
    fn check(&self, rule: &Rule) -> Result<(), Error> {
        match self {
            Some(value) => value.check(rule),
            None if rule.required => Err(ErrorCode::Missing.into()),
            None => Ok(()),
        }
    }
}

/// The raw value of a selector field.
pub fn selector_of(value: &dyn Reflect) -> Option<u64> {
    match value.view() {
        View::Integer(raw) => Some(raw as u64),
        _ => None,
    }
}

/// Implements [`Reflect`] and [`Value`] for a type that one variant of [`View`] carries whole.
macro_rules! plain_value {
    ($type:ty, $variant:ident, $blank:expr $(, $extra:item)?) => {
        impl $crate::value::reflect::Reflect for $type {
            fn view(&self) -> $crate::value::reflect::View<'_> {
                $crate::value::reflect::View::$variant(*self)
            }

            fn set(&mut self, view: $crate::value::reflect::View<'_>) -> Result<(), $crate::ErrorCode> {
                let $crate::value::reflect::View::$variant(value) = view else {
                    return Err($crate::ErrorCode::Syntax);
                };
                *self = value;
                Ok(())
            }
        }

        impl $crate::value::reflect::Value for $type {
            const SHAPE: $crate::schema::shape::Shape =
                $crate::schema::shape::Shape::of($crate::schema::shape::Kind::$variant);

            const BLANK: Self = $blank;

            #[inline]
            fn same(&self, other: &Self) -> bool {
                self == other
            }

            $($extra)?
        }
    };
}
pub(crate) use plain_value;

impl Shape {
    /// The zero of a number.
    pub const fn zero(&self) -> View<'static> {
        match self.kind {
            Kind::Float { .. } => View::Float(0),
            Kind::Decimal => View::Decimal(Decimal::new(0, 0)),
            _ => View::Integer(0),
        }
    }
}

pub fn len_of(list: &dyn Reflect) -> usize {
    match list.view() {
        View::List(len) => len,
        _ => 0,
    }
}
