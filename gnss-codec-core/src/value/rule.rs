//! What a manual allows in a command.

use crate::error::{Error, ErrorCode};
use crate::schema::field::{Field, Placeholder, Span};
use crate::schema::shape::Name;
use crate::value::decimal::Decimal;
use crate::value::integer::name_of;
use crate::value::record::{Record, passes};
use crate::value::reflect::{Reflect, Value, View, selector_of};

impl Span {
    pub fn holds(&self, value: Decimal) -> bool {
        Decimal::new(self.min, self.decimals) <= value && value <= Decimal::new(self.max, self.decimals)
    }
}

pub fn allowed(is_allowed: bool) -> Result<(), Error> {
    if is_allowed { Ok(()) } else { Err(ErrorCode::NotAllowed.into()) }
}

pub fn given(is_given: bool) -> Result<(), ErrorCode> {
    if is_given { Ok(()) } else { Err(ErrorCode::Missing) }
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
        self.unset.is_some_and(|unset| unset() == placeholder(view))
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

/// A value as the schema holds a placeholder.
pub fn placeholder(view: View<'_>) -> Placeholder {
    match view {
        View::Integer(raw) => Placeholder::Integer(raw),
        View::Float(bits) => Placeholder::Float(bits),
        View::Decimal(value) => Placeholder::Decimal(value.trimmed().mantissa(), value.trimmed().decimals()),
        _ => Placeholder::None,
    }
}

/// Checks the field at `I` of a command against the manual.
#[inline(never)]
pub fn check<T: Record, const I: usize, F: Value>(value: &F, fault: &mut Option<Error>) -> bool {
    passes(value.check(&const { T::FIELDS[I].rule }), &const { T::FIELDS[I].site }, fault)
}
