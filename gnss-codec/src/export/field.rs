//! A field as JSON.

use serde::Serialize;

use crate::__private::serde::WholeNumber;
use crate::__private::{self as wire, IntegerKind, Kind, Placeholder, Role, Shape, Span, Style, Word, wire_bounds};
use crate::prelude::*;
use crate::{Decimal, Schema};

fn is_usual<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

/// Declares a struct whose keys are left out where they are false, zero, empty or absent.
macro_rules! sparse {
    ($(#[$doc:meta])* $type:ident { $($key:ident: $key_type:ty),* $(,)? }) => {
        $(#[$doc])*
        #[derive(Default, PartialEq, Serialize)]
        struct $type {
            $(#[serde(skip_serializing_if = "is_usual")] $key: $key_type,)*
        }
    };
}

/// Words from a declaration.
type Text = &'static str;

sparse!(
/// What a field is to its neighbours.
DeclaredFacts { name: Text, doc: Text, reserved: bool, usual: Option<i64>, has_default: bool, default: String, trailing: bool, then: Text, alone: bool, swap_over: u16, key: bool, selector: bool, same_as: Text, unset: String, applied_by: Text, size: Option<Size>, other_bits: u8, tag: String, applied_flag: Option<WholeNumber> });

/// One field of a message or a group.
#[derive(PartialEq, Serialize)]
pub struct Field {
    #[serde(flatten)]
    place: DeclaredFacts,
    #[serde(flatten)]
    value: Value,
}

sparse!(
/// What a field holds, and how that is on the wire.
Value {
    kind: Text, optional: bool, data_field: Text, bits: u32, signed: bool, sign_magnitude: bool, swap_bytes: bool,
    invalid: Option<WholeNumber>, range: Option<[WholeNumber; 2]>, scale: Option<Scale>, unit: Text, form: String,
    sign_letters: String, suffix: Text, rest: bool, quoted: bool, encoding: Text, length: Option<usize>, capacity: usize,
    inner_capacity: usize, characters_bits: u8, count_bits: u8, count_before: Text, mask_bits: u8, role: Text,
    slots: u8, empty_word: Text, required: bool, open: bool, must_have: Option<WholeNumber>, allow: Option<Vec<[String; 2]>>,
    names: Vec<Name>, aliases: Vec<Name>, cases: Vec<Case>, item: Option<Box<Value>>, fields: Vec<Field>,
    settings: Vec<Setting>,
});
sparse!(
/// A named value.
Name { name: Text, value: Option<WholeNumber>, word: String, doc: Text });
sparse!(
/// What a field means for some values of its selector.
Case { when: Vec<WholeNumber>, scale: Option<Scale>, names: Vec<Name>, allow: Option<Vec<[String; 2]>> });

sparse!(
/// A known key of a list of settings.
Setting { name: Text, key: u32, kind: Text, bits: u8, signed: bool, doc: Text, names: Vec<Name> });

/// A scale as exact parts.
#[derive(PartialEq, Serialize)]
struct Scale {
    mantissa: WholeNumber,
    pow10: i8,
    pow2: i8,
    offset: WholeNumber,
}

impl From<wire::Scale> for Scale {
    fn from(wire::Scale { mantissa, pow10, pow2, offset }: wire::Scale) -> Self {
        Self { mantissa: WholeNumber(mantissa.into()), pow10, pow2, offset: WholeNumber(offset.into()) }
    }
}

/// How earlier fields give a field's size.
#[derive(PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
enum Size {
    CountIn { field: Text },
    Cosines { degree: Text, order: Text },
    Sines { degree: Text, order: Text },
    Table { field: Text, shift: u8, bytes: &'static [u8] },
}

impl Size {
    fn of(size: wire::Size) -> Self {
        match size {
            wire::Size::CountIn(field) => Self::CountIn { field },
            wire::Size::Harmonics { sine: false, degree, order } => Self::Cosines { degree, order },
            wire::Size::Harmonics { sine: true, degree, order } => Self::Sines { degree, order },
            wire::Size::Table { field, shift, bytes } => Self::Table { field, shift, bytes },
        }
    }
}

fn whole(bits: u64, signed: bool) -> WholeNumber {
    WholeNumber(if signed { (bits as i64).into() } else { bits.into() })
}

fn spans(spans: &[Span]) -> Vec<[String; 2]> {
    let exact = |limit: i64, decimals| {
        Decimal::try_new(limit, decimals).map_or_else(|_| limit.to_string(), |limit| limit.to_string())
    };
    spans.iter().map(|span| [span.min, span.max].map(|limit| exact(limit, span.decimals))).collect()
}

fn names(names: &'static [wire::Name], docs: &'static [Text], kind: &IntegerKind) -> Vec<Name> {
    let named = names.iter().enumerate().map(|(index, name)| {
        let entry = Name { name: name.name, doc: docs.get(index).copied().unwrap_or_default(), ..Name::default() };
        match kind.style {
            Style::Word => Name { word: Word::new(name.bits).as_str().into(), ..entry },
            _ => Name { value: Some(whole(name.bits, kind.signed)), ..entry },
        }
    });
    named.collect()
}

fn kind_name(style: Style) -> Text {
    match style {
        Style::Number => "integer",
        Style::Bool => "bool",
        Style::Code => "code",
        Style::Word => "word",
        Style::Flags => "flags",
    }
}

impl Setting {
    fn of(setting: &crate::Setting) -> Self {
        let named = Self { name: setting.name(), key: setting.key(), doc: setting.doc(), ..Self::default() };
        match setting.field.shape.kind {
            Kind::Integer(kind) => {
                let names = names(kind.names, &[], &kind);
                Self { kind: kind_name(kind.style), bits: kind.bits, signed: kind.signed, names, ..named }
            }
            Kind::Float { bits } => Self { kind: "float", bits, ..named },
            _ => named,
        }
    }
}

impl Field {
    pub fn of(field: &'static wire::Field, schema: &'static Schema) -> Self {
        let wire::Field { name, doc, reserved, usual, has_default, selector, same_as, .. } = *field;
        let (wire::Spec { trailing, then, alone, swap_over, .. }, key) = (field.data.spec, field.role == Role::Key);
        let [default, unset] = [field.default, field.unset].map(|value| match value.map(|value| value()) {
            Some(Placeholder::Integer(raw)) => raw.to_string(),
            Some(Placeholder::Decimal(mantissa, decimals)) => Decimal::new(mantissa, decimals).to_string(),
            Some(Placeholder::Float(bits)) => format!("{bits:#x}"),
            _ => String::new(),
        });
        let (applied_by, applied_flag) =
            field.applied_by.map_or(("", None), |(mask, flag)| (mask, Some(whole(flag, false))));
        let place = DeclaredFacts {
            name,
            doc,
            reserved,
            usual,
            has_default,
            default,
            trailing,
            then,
            alone,
            swap_over,
            key,
            selector,
            same_as,
            unset,
            applied_by,
            applied_flag,
            size: field.size.map(Size::of),
            other_bits: field.other_bits,
            tag: wire::ascii(&[field.tag]).trim_matches('\0').into(),
        };
        Self { place, value: Value::of(&field.shape, field, schema) }
    }
}

impl Value {
    fn of(shape: &Shape, field: &'static wire::Field, schema: &'static Schema) -> Self {
        let (data, inner) = (field.data_in(schema.id.number()), |item| Some(Box::new(Self::of(item, field, schema))));
        let spec = &data.spec;
        let leaf = Self {
            optional: shape.optional,
            unit: data.unit,
            form: if schema.is_text() { field.form().to_string() } else { String::new() },
            suffix: spec.suffix,
            swap_bytes: spec.swap_bytes,
            required: field.rule.required,
            allow: field.rule.allow.map(spans),
            ..Self::default()
        };
        match shape.kind {
            Kind::Integer(kind) => Self::integer(&kind, field, data, leaf),
            Kind::Float { bits } => Self {
                kind: "float",
                bits: bits.into(),
                invalid: spec.invalid.map(|marker| whole(marker, false)),
                ..leaf
            },
            Kind::Decimal => {
                Self { kind: "decimal", sign_letters: wire::ascii(&spec.sign).trim_matches('\0').into(), ..leaf }
            }
            Kind::Latitude => Self { kind: "latitude", unit: "deg", sign_letters: "NS".into(), ..leaf },
            Kind::Longitude => Self { kind: "longitude", unit: "deg", sign_letters: "EW".into(), ..leaf },
            Kind::Time => Self { kind: "time", ..leaf },
            Kind::Date => Self { kind: "date", ..leaf },
            Kind::Text { capacity, latin1 } => {
                let encoding = if schema.is_text() {
                    "ascii"
                } else if latin1 {
                    "latin-1"
                } else {
                    "utf-8"
                };
                let form = if spec.form.is_set() { leaf.form.clone() } else { String::new() };
                Self {
                    kind: "text",
                    capacity,
                    encoding,
                    form,
                    rest: spec.rest && matches!(field.shape.kind, Kind::Text { .. }),
                    quoted: spec.quoted,
                    count_bits: spec.count,
                    characters_bits: spec.characters,
                    ..leaf
                }
            }
            Kind::List { item, capacity, nested } => Self {
                kind: "list",
                capacity,
                inner_capacity: nested,
                rest: spec.rest,
                count_bits: spec.count,
                count_before: field.count_before,
                mask_bits: spec.mask,
                role: match field.role {
                    Role::Satellites => "satellites",
                    Role::Cells => "cells",
                    Role::Plain | Role::Key => "",
                },
                slots: spec.slots,
                empty_word: spec.empty,
                settings: field.settings.iter().map(Setting::of).collect(),
                item: inner(item),
                ..Self::default()
            },
            Kind::Array { item, len } => {
                Self { kind: "array", length: Some(len), item: inner(item), ..Self::default() }
            }
            Kind::Group(fields) => Self {
                kind: "group",
                fields: fields.iter().map(|field| Field::of(field, schema)).collect(),
                ..Self::default()
            },
        }
    }

    fn integer(kind: &IntegerKind, field: &'static wire::Field, data: &wire::DataField, leaf: Self) -> Self {
        let (spec, (min, max), is_word) = (&data.spec, wire_bounds(kind, data), kind.style == Style::Word);
        let cases = field.cases.iter().map(|case| Case {
            when: case.when.iter().map(|raw| whole(*raw, true)).collect(),
            scale: case.scale.map(Scale::from),
            names: names(case.names, &[], kind),
            allow: case.allow.map(spans),
        });
        let value = Self {
            kind: kind_name(kind.style),
            open: field.rule.open,
            names: names(kind.names, kind.docs, kind),
            aliases: names(field.aliases, &[], kind),
            cases: cases.collect(),
            ..leaf
        };
        if is_word {
            return Self { capacity: usize::from(kind.bits / 8), form: String::new(), ..value };
        }
        Self {
            data_field: data.name,
            bits: spec.width(kind.bits.into()),
            signed: kind.signed,
            sign_magnitude: spec.sign_magnitude,
            invalid: spec.invalid.map(|marker| whole(marker, kind.signed)),
            range: Some([min, max].map(WholeNumber)),
            scale: data.scale.map(Scale::from),
            must_have: Some(field.rule.must_have).filter(|flags| *flags != 0).map(|flags| whole(flags, false)),
            ..value
        }
    }
}
