//! The values of settings, which a frame holds as plain bits whatever their types.

use core::fmt;
use core::marker::PhantomData;

use crate::schema::field::{DataField, Field};
use crate::schema::layout::mask;
use crate::schema::setting::Setting;
use crate::schema::shape::{Kind, Shape};
use crate::value::reflect::{Value, View};

/// The key of a setting whose value is a `T`: an integer, a `bool`, a code or a float.
///
/// ```
/// use gnss_codec::SettingKey;
///
/// const ELEVATION_MASK: SettingKey<i8> = SettingKey::new(0x2011_00A4);
/// assert_eq!(ELEVATION_MASK.to_bits(-5), 0xFB);
/// assert_eq!(ELEVATION_MASK.from_bits(0xFB), Some(-5));
/// ```
pub struct SettingKey<T>(u32, PhantomData<T>);

impl<T: Value> SettingKey<T> {
    /// The key with this number.
    pub const fn new(key: u32) -> Self {
        const { assert!(matches!(T::SHAPE.kind, Kind::Integer(_) | Kind::Float { .. }), "a setting holds a number") };
        Self(key, PhantomData)
    }

    /// Its number in a frame.
    pub const fn key(self) -> u32 {
        self.0
    }

    /// Its entry in a table of settings. The name is in lower case, and `doc` says what it sets, with the unit.
    pub const fn named(self, name: &'static str, doc: &'static str) -> Setting {
        Setting { key: self.0, field: Field::new(name, doc, T::SHAPE, DataField::NEW) }
    }

    /// A value as a frame holds it: in two's complement of its own width, or in IEEE 754.
    pub fn to_bits(self, value: T) -> u64 {
        setting_bits(value.view(), &T::SHAPE)
    }

    /// The value that these bits stand for, if its type can hold them.
    #[allow(clippy::wrong_self_convention, reason = "it is the reverse of `to_bits`")]
    pub fn from_bits(self, bits: u64) -> Option<T> {
        let mut value = T::BLANK;
        value.set(setting_view(bits, &T::SHAPE)?).ok()?;
        Some(value)
    }
}

impl<T> Clone for SettingKey<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for SettingKey<T> {}

impl<T> fmt::Debug for SettingKey<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "SettingKey({:#010x})", self.0)
    }
}

/// The bits of a setting's value.
pub fn setting_bits(value: View<'_>, shape: &Shape) -> u64 {
    match (value, shape.kind) {
        (View::Integer(raw), Kind::Integer(kind)) => raw as u64 & mask(kind.bits.into()),
        (View::Float(bits), _) => bits,
        _ => 0,
    }
}

/// The value of a setting's bits, unless there are more of them than its type has.
pub fn setting_view(bits: u64, shape: &Shape) -> Option<View<'static>> {
    let (width, view) = match shape.kind {
        Kind::Integer(kind) if kind.signed => {
            let spare = 64 - kind.bits;
            (kind.bits, View::Integer(((bits << spare) as i64 >> spare).into()))
        }
        Kind::Integer(kind) => (kind.bits, View::Integer(bits.into())),
        Kind::Float { bits: width } => (width, View::Float(bits)),
        _ => return None,
    };
    (bits <= mask(width.into())).then_some(view)
}
