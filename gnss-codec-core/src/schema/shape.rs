//! What a field's Rust type says about it.

use crate::schema::field::{Field, Spec};
use crate::schema::layout::{min_bits, tokens};

/// A named value of a code, or a named bit of a set of flags.
#[derive(Debug, PartialEq, Eq)]
pub struct Name {
    /// The raw value, sign-extended.
    pub bits: u64,
    pub name: &'static str,
}

/// How an integer type presents its values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    Number,
    Bool,
    Code,
    /// ASCII letters packed into the integer, first letter highest.
    Word,
    Flags,
}

/// An integer type, with the names of its values.
#[derive(Clone, Copy, Debug)]
pub struct IntegerKind {
    pub bits: u8,
    pub signed: bool,
    pub style: Style,
    pub names: &'static [Name],
    pub docs: &'static [&'static str],
}

/// What a field's type is.
#[derive(Clone, Copy, Debug)]
pub enum Kind {
    Integer(IntegerKind),
    Float {
        bits: u8,
    },
    Decimal,
    Latitude,
    Longitude,
    Time,
    Date,
    Text {
        capacity: usize,
        latin1: bool,
    },
    /// `nested` bounds the items of all inner lists together; it is 0 where there is no such bound.
    List {
        item: &'static Shape,
        capacity: usize,
        nested: usize,
    },
    Array {
        item: &'static Shape,
        len: usize,
    },
    Group(&'static [Field]),
}

/// What a Rust type contributes to a field's description.
#[derive(Clone, Copy, Debug)]
pub struct Shape {
    pub kind: Kind,
    pub optional: bool,
}

impl Shape {
    pub const fn of(kind: Kind) -> Self {
        Self { kind, optional: false }
    }

    /// The shape inside any lists and arrays.
    pub const fn leaf(&self) -> &Self {
        match self.kind {
            Kind::List { item, .. } | Kind::Array { item, .. } => item.leaf(),
            _ => self,
        }
    }

    pub const fn names(&self) -> &'static [Name] {
        match self.leaf().kind {
            Kind::Integer(kind) => kind.names,
            _ => &[],
        }
    }

    /// The integer's width, whether it is signed, and its style; a width of 0 for other types.
    pub const fn integer(&self) -> (u8, bool, Style) {
        match self.leaf().kind {
            Kind::Integer(kind) => (kind.bits, kind.signed, kind.style),
            _ => (0, false, Style::Number),
        }
    }

    /// Whether no list or count is inside.
    pub const fn is_fixed(&self) -> bool {
        match self.kind {
            Kind::List { .. } => false,
            Kind::Array { item, .. } => item.is_fixed(),
            Kind::Group(mut fields) => {
                while let [field, rest @ ..] = fields {
                    if !field.is_fixed() {
                        return false;
                    }
                    fields = rest;
                }
                true
            }
            _ => true,
        }
    }

    /// The width of one number.
    pub const fn width(&self, spec: &Spec) -> u32 {
        match self.kind {
            Kind::Integer(IntegerKind { bits, .. }) | Kind::Float { bits } => spec.width(bits as u32),
            _ => 0,
        }
    }

    /// The bits that the value takes at least, without a count or a mask.
    pub const fn min_bits(&self, spec: &Spec) -> usize {
        match self.kind {
            Kind::Text { capacity, .. } if spec.count == 0 && !spec.rest => capacity * 8,
            Kind::Array { item, len } => len * item.min_bits(spec),
            Kind::Group(fields) => min_bits(fields, 0),
            _ => self.width(spec) as usize,
        }
    }

    /// The comma-separated fields that the value takes; a list counts none.
    pub const fn tokens(&self, spec: &Spec) -> usize {
        match self.kind {
            Kind::Latitude | Kind::Longitude => 2,
            Kind::Decimal if spec.sign[0] != 0 => 2,
            Kind::List { .. } => 0,
            Kind::Array { item, len } => len * item.tokens(spec),
            Kind::Group(fields) => tokens(fields, 0, true),
            _ => 1,
        }
    }

    /// The places that the value takes in a text spelling.
    pub const fn slots(&self, spec: &Spec) -> usize {
        match self.kind {
            Kind::List { item, capacity, .. } => capacity * item.tokens(spec),
            _ => self.tokens(spec),
        }
    }
}
