//! Sizes that earlier fields give.

use crate::schema::ascii::same;
use crate::schema::field::Field;

/// How earlier fields, by their names, give the size of a later one.
#[derive(Clone, Copy, Debug)]
pub enum Size {
    /// A list has as many items as the field says.
    CountIn(&'static str),
    /// A list has the coefficients of spherical harmonics. The sines have none of order 0.
    Harmonics { sine: bool, degree: &'static str, order: &'static str },
    /// The field's bits from `shift` up choose an integer's bytes from a table.
    Table { field: &'static str, shift: u8, bytes: &'static [u8] },
}

/// The `offset` of the field of this name, which counts in its value.
const fn offset_of(mut fields: &[Field], name: &str) -> i64 {
    while let [field, rest @ ..] = fields {
        if let (true, Some(scale)) = (same(field.name, name), field.data.scale) {
            return scale.offset;
        }
        fields = rest;
    }
    0
}

impl Size {
    /// The one or two fields that it goes by.
    pub const fn operands(&self) -> [&'static str; 2] {
        match *self {
            Self::CountIn(field) | Self::Table { field, .. } => [field; 2],
            Self::Harmonics { degree, order, .. } => [degree, order],
        }
    }

    pub const fn offsets(&self, siblings: &[Field]) -> [i64; 2] {
        let [first, second] = self.operands();
        [offset_of(siblings, first), offset_of(siblings, second)]
    }

    /// The items or the bytes, for these raw values of the operands.
    pub fn of(&self, raws: [u64; 2], offsets: [i64; 2]) -> Option<usize> {
        let value = |index: usize| u16::try_from(raws[index].checked_add_signed(offsets[index])?).ok().map(u64::from);
        match *self {
            Self::CountIn(_) => value(0),
            Self::Harmonics { sine, .. } => {
                let (degree, order) = (value(0)?, value(1)?.min(value(0)?));
                Some((order + 1) * (2 * degree + 2 - order) / 2 - if sine { degree + 1 } else { 0 })
            }
            Self::Table { shift, bytes, .. } => {
                bytes.get((raws[0] >> shift) as usize % bytes.len().max(1)).map(|bytes| (*bytes).into())
            }
        }
        .and_then(|size| size.try_into().ok())
    }
}
