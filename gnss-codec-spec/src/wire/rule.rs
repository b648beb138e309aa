//! What a manual allows in a command.

use super::error::{Error, ErrorCode};
use super::reflect::{Reflect, Value, View, selector_of};
use super::schema::{Field, Name};
use super::value::decimal::Decimal;
use super::value::integer::name_of;

/// A closed range of raw values, or of decimals counted in units of 10^-`decimals`.
#[derive(Clone, Copy, Debug)]
pub struct Span {
    pub min: i64,
    pub max: i64,
    pub decimals: u8,
}

impl Span {
    pub fn holds(&self, value: Decimal) -> bool {
        Decimal::new(self.min, self.decimals) <= value && value <= Decimal::new(self.max, self.decimals)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Rule {
    /// `None` allows any number, and a code's names. `Some(&[])` allows only an empty field.
    pub allow: Option<&'static [Span]>,
    pub required: bool,
    /// Values without a name are allowed too.
    pub open: bool,
    /// Flags that must be set.
    pub must_have: u64,
}

impl Rule {
    pub const NEW: Self = Self { allow: None, required: false, open: false, must_have: 0 };
}

pub fn allowed(is_allowed: bool) -> Result<(), Error> {
    if is_allowed { Ok(()) } else { Err(ErrorCode::NotAllowed.into()) }
}

pub fn check_named(value: &impl Reflect, names: &'static [Name]) -> Result<(), Error> {
    allowed(selector_of(value).is_none_or(|raw| name_of(names, raw).is_some()))
}

/// Whether a selector has one of these raw values.
#[inline]
pub fn selects(selector: &impl Reflect, when: &[u64]) -> bool {
    selector_of(selector).is_some_and(|raw| when.contains(&raw))
}

impl Field {
    /// Whether a value is this field's placeholder.
    pub fn is_unset(&self, view: View<'_>) -> bool {
        match (self.unset.map(|unset| unset()), view) {
            (Some(View::Integer(unset)), View::Integer(value)) => unset == value,
            (Some(View::Float(unset)), View::Float(value)) => unset == value,
            (Some(View::Decimal(unset)), View::Decimal(value)) => unset == value,
            _ => false,
        }
    }

    /// Whether the manual allows whatever the field can carry.
    pub fn allows_any(&self) -> bool {
        self.rule.allow.is_none() && (self.rule.open || self.shape.names().is_empty())
    }
}

/// Whether a mask has any of these flags.
#[inline]
pub fn applies(mask: &dyn Reflect, flags: u64) -> bool {
    selector_of(mask).is_some_and(|raw| raw & flags != 0)
}

/// Follows a new mask: a zero that would take effect becomes the placeholder, and one that would not is zero again.
pub fn demand<T: Value>(value: &mut T, is_applied: bool, unset: T) {
    let (from, to) = if is_applied { (T::BLANK, unset) } else { (unset, T::BLANK) };
    if value.same(&from) {
        *value = to;
    }
}

/// Follows a new mask: a field that must be written, and takes no effect, is zero unless it was given.
pub fn excuse<T: Value>(value: &mut Option<T>, is_applied: bool) {
    if !is_applied && value.is_none() {
        *value = Some(T::BLANK);
    }
}
