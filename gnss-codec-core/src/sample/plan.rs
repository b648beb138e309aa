//! The kinds of sample.

use core::fmt;

use crate::sample::fill::{leaf_count, leaf_path};
use crate::schema::Schema;
use crate::schema::field::Field;
use crate::schema::layout::any_field;
use crate::schema::shape::{Kind, Style};

/// Which values a sample has. A leaf is a field that holds no other, numbered in the order of the declaration.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Plan {
    /// Plausible values. Every other plan starts from these.
    Typical,
    Min(usize),
    Max(usize),
    /// Every field that can be absent is.
    Absent,
    /// Every list is empty.
    Empty,
    /// Every list is as long as the frame allows.
    Full,
    /// Codes and flags have values without a name.
    Unknown,
    /// Reserved fields have every bit set.
    Reserved,
    /// The spelling is not the manual's.
    Odd,
    /// Any values that encode.
    Random(usize),
    /// Any values and any spelling, now and then beyond what encodes.
    Wild,
    /// The leaf holds a value that its field cannot carry, if its type has one.
    Beyond(usize),
}

impl Plan {
    /// The plans that say something about this message, all of which encode.
    pub fn all(schema: &'static Schema, random: usize) -> impl Iterator<Item = Self> {
        let has = |test: fn(&Field) -> bool| any_field(schema.about.fields, test);
        let lists = has(|field| matches!(field.shape.kind, Kind::List { .. }));
        let named = has(
            |field| matches!(field.shape.leaf().kind, Kind::Integer(kind) if !matches!(kind.style, Style::Number | Style::Bool)),
        );
        let leaves = leaf_count(schema.about.fields);
        let whole = [
            (Self::Typical, true),
            (Self::Absent, has(|field| field.shape.leaf().optional)),
            (Self::Empty, lists),
            (Self::Full, lists),
            (Self::Unknown, named),
            (Self::Reserved, has(|field| field.reserved)),
            (Self::Odd, true),
        ];
        let on_the_wire = |leaf: &usize| {
            leaf_path(schema.about.fields, *leaf).all(|field| field.is_in(schema.id.number()) && !field.reserved)
        };
        let of_the_message = whole.into_iter().filter_map(|(plan, applies)| applies.then_some(plan));
        let limits = (0..leaves).filter(on_the_wire).flat_map(|leaf| [Self::Min(leaf), Self::Max(leaf)]);
        let random_count = if leaves == 0 { 0 } else { random };
        of_the_message.chain(limits).chain((0..random_count).map(Self::Random))
    }

    /// The id of the plan's case in the vectors, such as `max:satellites.azimuth`.
    pub fn name(self, schema: &'static Schema) -> impl fmt::Display {
        CaseId(self, schema)
    }
}

/// Shows a plan as the id of its case.
struct CaseId(Plan, &'static Schema);

impl fmt::Display for CaseId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (name, leaf) = match self.0 {
            Plan::Typical => ("typical", None),
            Plan::Min(leaf) => ("min", Some(leaf)),
            Plan::Max(leaf) => ("max", Some(leaf)),
            Plan::Absent => ("absent", None),
            Plan::Empty => ("empty-lists", None),
            Plan::Full => ("full-lists", None),
            Plan::Unknown => ("unknown-codes", None),
            Plan::Reserved => ("reserved-set", None),
            Plan::Odd => ("odd-spelling", None),
            Plan::Random(number) => return write!(f, "random:{number}"),
            Plan::Wild => ("wild", None),
            Plan::Beyond(leaf) => ("unencodable", Some(leaf)),
        };
        f.write_str(name)?;
        let mut separator = ':';
        for field in leaf.into_iter().flat_map(|leaf| leaf_path(self.1.about.fields, leaf)) {
            write!(f, "{separator}{}", field.name)?;
            separator = '.';
        }
        Ok(())
    }
}
