//! The values that a field can have, in words.

use core::fmt::{self, Write};

use crate::error::{Error, ErrorCode};
use crate::schema::Schema;
use crate::schema::field::{Field, Role, Span};
use crate::schema::layout::wire_bounds;
use crate::schema::scale::Scale;
use crate::schema::shape::{Kind, Name, Style};
use crate::value::decimal::Decimal;
use crate::value::string::Text;

/// Shows a field's ranges in physical units, such as `-20 to 20 (m)`, and then its aliases.
pub struct Limits {
    /// `None` where the ranges are those of `bounds`.
    spans: Option<&'static [Span]>,
    bounds: (i128, i128),
    scale: Option<Scale>,
    unit: &'static str,
    aliases: &'static [Name],
}

impl Limits {
    /// What the manual allows, or else what the field carries in the message of this number.
    pub fn of(field: &Field, number: u16, selector: Option<u64>) -> Option<Self> {
        let (data, case) = (field.data_in(number), field.case(selector));
        let (spans, scale) = (case.and_then(|case| case.allow).or(field.rule.allow), case.and_then(|case| case.scale));
        if selector.is_none() && field.cases.iter().any(|case| case.scale.is_some()) || field.role == Role::Key {
            return None;
        }
        let (bounds, unit) = match field.shape.leaf().kind {
            Kind::Integer(kind) if kind.style != Style::Word => (wire_bounds(&kind, data), data.unit),
            Kind::Decimal if spans.is_some() => ((0, 0), data.unit),
            Kind::Latitude => ((-90, 90), "deg"),
            Kind::Longitude => ((-180, 180), "deg"),
            _ => return None,
        };
        Some(Self { spans, bounds, scale: scale.or(data.scale), unit, aliases: field.aliases })
    }

    /// The limits of the field whose value did not fit.
    pub fn broken(schema: &Schema, error: &Error) -> Option<Self> {
        let (mut path, mut fields, mut found) = (Text::<128>::new(), schema.about.fields, None);
        write!(path, "{}", error.path()).ok().filter(|()| error.code() == ErrorCode::OutOfRange)?;
        for step in path.split('.') {
            let field = fields.iter().find(|field| step.split('[').next() == Some(field.name))?;
            fields = if let Kind::Group(inner) = field.shape.leaf().kind { inner } else { &[] };
            found = Some(field);
        }
        Self::of(found?, schema.id.number(), None)
    }

    fn limit(&self, raw: i128, decimals: u8, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.scale, Decimal::checked(raw as i64, decimals).filter(|_| decimals > 0)) {
            (Some(scale), _) => write!(f, "{}", scale.apply(raw as f64)),
            (None, Some(exact)) => write!(f, "{exact}"),
            (None, None) => write!(f, "{raw}"),
        }
    }

    fn range(&self, (min, max): (i128, i128), decimals: u8, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.limit(min, decimals, f)?;
        if min == max { Ok(()) } else { f.write_str(" to ").and_then(|()| self.limit(max, decimals, f)) }
    }
}

impl fmt::Display for Limits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.spans {
            None => self.range(self.bounds, 0, f)?,
            Some([]) => return f.write_str("no value"),
            Some(spans) => {
                for (index, span) in spans.iter().enumerate() {
                    f.write_str(if index == 0 { "" } else { ", " })?;
                    self.range((span.min.into(), span.max.into()), span.decimals, f)?;
                }
            }
        }
        if !self.unit.is_empty() {
            write!(f, " ({})", self.unit)?;
        }
        let mut separator = "; or ";
        self.aliases
            .iter()
            .try_for_each(|alias| write!(f, "{}{}", core::mem::replace(&mut separator, ", "), alias.name))
    }
}
