//! Reading the values of a record's `fields`.

use core::fmt;

use serde::de::{DeserializeSeed, Deserializer, Error, IgnoredAny, MapAccess, SeqAccess, Visitor};

use crate::codec::walk::Path;
use crate::error::ErrorCode;
use crate::schema::ascii::unhex;
use crate::schema::field::Field;
use crate::schema::shape::{Kind, Name, Shape, Style};
use crate::value::code::pack_word;
use crate::value::coordinate::to_minutes;
use crate::value::decimal::Decimal;
use crate::value::limits::Limits;
use crate::value::reflect::{Reflect, View, selector_of};
use crate::value::rule::applies;
use crate::value::string::Text;
use crate::with::serde::ser::{MAX_EXACT, usual_nan};
use crate::with::serde::suggest::{Nearest, Quoted};

/// A key or another short string, copied so that no allocator is needed.
pub(super) struct Short<const N: usize = 96>(pub Text<N>);

impl<'de, const N: usize> serde::Deserialize<'de> for Short<N> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_str(Self(Text::new()))
    }
}

impl<const N: usize> Visitor<'_> for Short<N> {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a string of at most {N} bytes")
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<Self, E> {
        text.parse().map(Self).map_err(|_| E::invalid_length(text.len(), &self))
    }
}

/// Reads a key, and gives what this function makes of it. Nothing is copied.
pub(super) struct Key<F>(pub F);

impl<'de, T, F: FnOnce(&str) -> T> DeserializeSeed<'de> for Key<F> {
    type Value = T;

    #[inline]
    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<T, D::Error> {
        deserializer.deserialize_str(self)
    }
}

impl<T, F: FnOnce(&str) -> T> Visitor<'_> for Key<F> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a string of at most 96 bytes")
    }

    #[inline]
    fn visit_str<E: Error>(self, text: &str) -> Result<T, E> {
        if text.len() > 96 { Err(E::invalid_length(text.len(), &self)) } else { Ok(self.0(text)) }
    }
}

/// A value that came before the key that says what it is. Only `json` can hold one.
#[cfg(feature = "json")]
pub(super) type Early = serde_json::Value;
#[cfg(not(feature = "json"))]
pub(super) type Early = serde::de::value::UnitDeserializer<serde::de::value::Error>;

#[cfg(feature = "json")]
pub(super) fn hold<'de, A: MapAccess<'de>>(map: &mut A, _key: &str, _needs: &str) -> Result<Early, A::Error> {
    map.next_value()
}

#[cfg(not(feature = "json"))]
pub(super) fn hold<'de, A: MapAccess<'de>>(_: &mut A, key: &str, needs: &str) -> Result<Early, A::Error> {
    Err(A::Error::custom(format_args!("`{key}` must come after `{needs}`, unless the `json` feature is on")))
}

/// Reads one value into its place.
pub(super) struct Load<'a> {
    pub target: &'a mut dyn Reflect,
    pub place: Destination<'a>,
}

/// The description of the value that is read next, and where in the record it is.
#[derive(Clone, Copy)]
pub(super) struct Destination<'a> {
    pub field: &'static Field,
    pub shape: Shape,
    pub path: &'a Path<'a>,
    /// The RTCM number of the message.
    pub number: u16,
    pub selector: Option<u64>,
    /// Numbers are raw values.
    pub raw: bool,
}

impl Destination<'_> {
    fn error<E: Error>(&self, what: impl fmt::Display) -> E {
        match self.path {
            Path::Root => E::custom(what),
            path => E::custom(format_args!("field `{path}`: {what}")),
        }
    }

    fn style(&self) -> Option<Style> {
        match self.shape.kind {
            Kind::Integer(kind) => Some(kind.style),
            _ => None,
        }
    }

    fn wanted(&self) -> &'static str {
        match self.shape.kind {
            Kind::Integer(kind) => match kind.style {
                Style::Bool => "true or false",
                Style::Flags => "a list of names",
                Style::Word => "a name or a word",
                Style::Code => "a name or an integer",
                Style::Number if self.field.is_scaled() && !self.raw => "a number",
                Style::Number => "an integer",
            },
            Kind::Float { .. } | Kind::Decimal => "a number",
            Kind::Latitude | Kind::Longitude => "signed degrees",
            Kind::Time => "a time as hh:mm:ss.sss",
            Kind::Date => "a date as yyyy-mm-dd",
            Kind::Text { .. } => "a string",
            Kind::List { .. } | Kind::Array { .. } => "a list",
            Kind::Group(_) => "an object",
        }
    }

    /// The raw value of the first of these names that passes. A raw value has no names.
    fn find(&self, names: &[Name], test: impl Fn(&str) -> bool) -> Option<i128> {
        let signed = matches!(self.shape.kind, Kind::Integer(kind) if kind.signed);
        let name = names.iter().find(|name| !self.raw && test(name.name))?;
        Some(if signed { (name.bits as i64).into() } else { name.bits.into() })
    }

    fn alias(&self, text: &str) -> Option<i128> {
        self.find(self.field.aliases, |alias| alias == text)
    }

    fn whole(&self, value: i128) -> Result<View<'static>, ErrorCode> {
        if let Some(raw) = self.find(self.field.aliases, |alias| alias.parse() == Ok(value)) {
            return Ok(View::Integer(raw));
        }
        match self.shape.kind {
            Kind::Integer(kind) if kind.style != Style::Word && (self.raw || !self.field.is_scaled()) => {
                Ok(View::Integer(value))
            }
            Kind::Decimal => Decimal::checked(value.try_into().unwrap_or(i64::MAX), 0)
                .map(View::Decimal)
                .ok_or(ErrorCode::OutOfRange),
            _ => self.real(value as f64),
        }
    }

    fn real(&self, value: f64) -> Result<View<'static>, ErrorCode> {
        Ok(match self.shape.kind {
            Kind::Integer(kind) if kind.style == Style::Word => return Err(ErrorCode::Syntax),
            Kind::Integer(_) if self.field.is_scaled() && !self.raw => {
                View::Integer(self.field.scale(self.selector).ok_or(ErrorCode::Unknown)?.remove(value)?)
            }
            Kind::Integer(_) if value.abs() > MAX_EXACT as f64 => return Err(ErrorCode::OutOfRange),
            Kind::Integer(_) if value as i64 as f64 == value => View::Integer((value as i64).into()),
            Kind::Float { bits: 64 } => View::Float(value.to_bits()),
            Kind::Float { .. } if value.is_finite() && (value as f32).is_infinite() => {
                return Err(ErrorCode::OutOfRange);
            }
            Kind::Float { .. } => View::Float((value as f32).to_bits().into()),
            Kind::Decimal => View::Decimal(Decimal::try_from(value).map_err(|error| error.code())?),
            Kind::Latitude | Kind::Longitude => View::Minutes(to_minutes(value)?),
            _ => return Err(ErrorCode::Syntax),
        })
    }

    /// A name or a number of an integer field.
    fn named<E: Error>(&self, text: &str) -> Result<i128, E> {
        let names = if self.raw { &[] } else { self.field.names(self.selector) };
        let raw = self.find(names, |name| name == text).or_else(|| self.alias(text));
        let literal = || match (self.shape.kind, text) {
            (Kind::Integer(kind), _) if kind.style == Style::Word => {
                pack_word(text.as_bytes(), kind.bits.into()).ok().map(i128::from)
            }
            (Kind::Integer(kind), "true" | "false") if kind.style == Style::Bool => Some((text == "true").into()),
            (Kind::Integer(kind), "none") if kind.style == Style::Flags => Some(0),
            (Kind::Integer(kind), _) if kind.style == Style::Code && kind.bits == 16 && text.contains('-') => {
                class_and_id(text).or_else(|| text.parse().ok())
            }
            _ => {
                let hex = ["0x", "0X", "h", "H"].into_iter().find_map(|prefix| text.strip_prefix(prefix));
                hex.map_or_else(|| text.parse(), |hex| i128::from_str_radix(hex, 16)).ok()
            }
        };
        raw.or_else(literal).ok_or_else(|| {
            let nearest = Nearest(text, names.iter().chain(self.field.aliases).map(|name| name.name));
            self.error(format_args!("\"{}\" is not {}{nearest}", Quoted(text), self.wanted()))
        })
    }

    /// Any single value can be given as a string: that carries what a double cannot.
    fn string<'t>(&self, text: &'t str) -> Result<View<'t>, ErrorCode> {
        let code = |error: crate::error::Error| error.code();
        match (self.shape.kind, text.strip_prefix("NaN")) {
            (Kind::Text { .. }, _) => Ok(View::Text(text)),
            (Kind::Time, _) => text.parse().map(View::Time).map_err(code),
            (Kind::Date, _) => text.parse().map(View::Date).map_err(code),
            (Kind::Decimal, _) => text.parse().map(Decimal::trimmed).map(View::Decimal).map_err(code),
            (Kind::Float { bits }, Some("")) => Ok(View::Float(usual_nan(bits))),
            (Kind::Float { .. }, Some(payload)) => payload
                .strip_prefix(":0x")
                .and_then(|hex| u64::from_str_radix(hex, 16).ok())
                .map(View::Float)
                .ok_or(ErrorCode::Syntax),
            _ => self.real(text.parse().map_err(|_| ErrorCode::Syntax)?),
        }
    }
}

/// The value of a code that names a binary message, from its class and id as in `0A-09`. The class is its low byte.
fn class_and_id(text: &str) -> Option<i128> {
    let (class, id) = text.split_once('-').filter(|(class, id)| class.len() == 2 && id.len() == 2)?;
    let mut bytes = [0; 2];
    unhex(class, &mut bytes[..1]).and(unhex(id, &mut bytes[1..]))?;
    Some(u16::from_le_bytes(bytes).into())
}

impl Load<'_> {
    fn set<E: Error>(self, view: Result<View<'_>, ErrorCode>) -> Result<(), E> {
        view.and_then(|view| self.target.set(view)).map_err(|code| match code {
            ErrorCode::Syntax => self.place.error(format_args!("expected {}", self.place.wanted())),
            ErrorCode::Unknown => self.place.error("no scale is known here, so give the value as {\"raw\": ...}"),
            ErrorCode::OutOfRange if !self.place.raw => {
                match Limits::of(self.place.field, self.place.number, self.place.selector) {
                    Some(limits) => self.place.error(format_args!("{code}; range: {limits}")),
                    None => self.place.error(code),
                }
            }
            code => self.place.error(code),
        })
    }

    fn flags<'de, A: SeqAccess<'de>>(self, mut seq: A) -> Result<(), A::Error> {
        let place = Destination { shape: Shape::of(self.place.shape.kind), ..self.place };
        let mut all = 0;
        let mut flag = 0_u64;
        while seq.next_element_seed(Load { target: &mut flag, place })?.is_some() {
            all |= flag;
        }
        self.set(Ok(View::Integer(all.into())))
    }

    fn group<'de, A: MapAccess<'de>>(self, fields: &'static [Field], mut map: A) -> Result<(), A::Error> {
        let Self { target, place: outer } = self;
        let mut place = outer;
        let number = place.number;
        let listed = fields.iter().enumerate().filter(move |(_, field)| field.is_in(number) && !field.reserved);
        let selector = listed.clone().find(|(_, field)| field.selector);
        let mut seen = [false; 256];
        // Values that came before the selector, and are read once it is known.
        let mut early = [const { None }; 8];
        let mut next = 0;
        let find = |key: &str, next: usize| {
            // Keys mostly come in the order of the declaration.
            let expected = fields.get(next).filter(|field| field.name == key && field.is_in(number) && !field.reserved);
            let found =
                expected.map(|field| (next, field)).or_else(|| listed.clone().find(|(_, field)| key == field.name));
            found.ok_or_else(|| -> A::Error {
                let nearest = Nearest(key, listed.clone().map(|(_, field)| field.name));
                match key {
                    NUMBER_KEY => outer.error("expected an object"),
                    _ => outer.error(format_args!("unknown field `{}`{nearest}", Quoted(key))),
                }
            })
        };
        while let Some(found) = map.next_key_seed(Key(|key: &str| find(key, next)))? {
            let (index, field) = found?;
            let key = field.name;
            next = index + 1;
            if core::mem::replace(&mut seen[index], true) {
                return Err(place.error(format_args!("field `{key}` is given twice")));
            }
            let may_depend_on_selector = !field.cases.is_empty() || matches!(field.shape.leaf().kind, Kind::Group(_));
            let awaited = selector.filter(|&(at, _)| may_depend_on_selector && at < index && !seen[at]);
            if let Some((_, selector)) = awaited {
                let Some(room) = early.iter_mut().find(|room| room.is_none()) else {
                    return Err(place.error(format_args!("`{key}` must come after `{}`", selector.name)));
                };
                *room = Some((index, field, hold(&mut map, field.name, selector.name)?));
            } else {
                with_child(target, index, field, &place, |load| map.next_value_seed(load))?;
            }
            if field.selector {
                place.selector = target.field(index).and_then(selector_of);
            }
        }
        let missing = listed.clone().filter(|&(index, field)| !seen[index] && !field.has_default);
        for (index, field) in missing {
            // A field whose flag is clear has no effect, so it needs no value.
            let is_not_applied = field.applied_by.is_some_and(|(mask, flag)| {
                let mask = fields.iter().position(|other| other.name == mask).and_then(|at| target.field(at));
                !mask.is_some_and(|mask| applies(mask, flag))
            });
            if !is_not_applied && !field.shape.optional {
                return Err(place.error(format_args!("missing field `{}`", field.name)));
            }
            if let Some(value) = target.field_mut(index).filter(|_| is_not_applied && field.rule.required) {
                value.set(field.shape.zero()).map_err(|code| place.error(code))?;
            }
        }
        early.into_iter().flatten().try_for_each(|(index, field, value)| {
            with_child(target, index, field, &place, |load| load.deserialize(value).map_err(A::Error::custom))
        })
    }
}

/// Calls `read` with what loads the field at `index` of a group.
fn with_child<E>(
    group: &mut dyn Reflect,
    index: usize,
    field: &'static Field,
    place: &Destination<'_>,
    read: impl FnOnce(Load<'_>) -> Result<(), E>,
) -> Result<(), E> {
    let path = &Path::Field(place.path, field.name);
    let Some(target) = group.field_mut(index) else { return Ok(()) };
    read(Load { target, place: Destination { field, shape: field.shape, path, ..*place } })
}

impl<'de> DeserializeSeed<'de> for Load<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }
}

/// The next item of a list, made only once it is known to be there.
struct NextItem<'a> {
    list: &'a mut dyn Reflect,
    index: usize,
    item: &'static Shape,
    place: &'a Destination<'a>,
}

impl<'de> DeserializeSeed<'de> for NextItem<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        let place = Destination { shape: *self.item, path: &Path::Item(self.place.path, self.index), ..*self.place };
        let (mut input, mut result) = (Some(deserializer), Ok(()));
        let stored = self.list.put_item(self.index, &mut |target| {
            result = input.take().map_or(Ok(()), |input| input.deserialize_any(Load { target, place }));
        });
        result.and(stored.map_err(|code| self.place.error(code)))
    }
}

impl<'de> Visitor<'de> for Load<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} for field `{}`", self.place.wanted(), self.place.path)
    }

    fn visit_unit<E: Error>(self) -> Result<(), E> {
        self.set(Ok(View::Absent))
    }

    fn visit_none<E: Error>(self) -> Result<(), E> {
        self.visit_unit()
    }

    fn visit_some<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }

    fn visit_bool<E: Error>(self, value: bool) -> Result<(), E> {
        let is_bool = self.place.style() == Some(Style::Bool);
        self.set(if is_bool { Ok(View::Integer(value.into())) } else { Err(ErrorCode::Syntax) })
    }

    fn visit_i64<E: Error>(self, value: i64) -> Result<(), E> {
        let view = self.place.whole(value.into());
        self.set(view)
    }

    fn visit_u64<E: Error>(self, value: u64) -> Result<(), E> {
        let view = self.place.whole(value.into());
        self.set(view)
    }

    fn visit_i128<E: Error>(self, value: i128) -> Result<(), E> {
        let view = self.place.whole(value);
        self.set(view)
    }

    fn visit_u128<E: Error>(self, value: u128) -> Result<(), E> {
        let view = value.try_into().map_or_else(|_| self.place.real(value as f64), |value| self.place.whole(value));
        self.set(view)
    }

    fn visit_f64<E: Error>(self, value: f64) -> Result<(), E> {
        let view = self.place.real(value);
        self.set(view)
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<(), E> {
        let view = match self.place.style() {
            Some(Style::Flags) => Ok(View::Integer(
                text.split(['|', ',']).try_fold(0, |all, flag| Ok(all | self.place.named::<E>(flag)?))?,
            )),
            Some(_) if self.place.raw || !self.place.field.is_scaled() || self.place.alias(text).is_some() => {
                Ok(View::Integer(self.place.named::<E>(text)?))
            }
            _ => self.place.string(text),
        };
        self.set(view)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut seq: A) -> Result<(), A::Error> {
        let (item, exact) = match self.place.shape.kind {
            Kind::List { item, .. } => (item, None),
            Kind::Array { item, len } => (item, Some(len)),
            Kind::Integer(kind) if kind.style == Style::Flags => return self.flags(seq),
            _ => return self.set(Err(ErrorCode::Syntax)),
        };
        let mut index = 0;
        while seq.next_element_seed(NextItem { list: self.target, index, item, place: &self.place })?.is_some() {
            index += 1;
        }
        match exact {
            Some(len) if len != index => Err(self.place.error(format_args!("expected {len} items, not {index}"))),
            _ => Ok(()),
        }
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<(), A::Error> {
        let place = self.place;
        if let Kind::Group(fields) = place.shape.kind {
            return self.group(fields, map);
        }
        match map.next_key()? {
            Some(Short::<96>(key)) if key == NUMBER_KEY => map.next_value_seed(NumberText(self)),
            Some(Short(key)) if key == "raw" && place.style().is_some() && !place.raw => {
                map.next_value_seed(Load { target: self.target, place: Destination { raw: true, ..place } })?;
                map.next_key::<IgnoredAny>()?.map_or(Ok(()), |_| Err(place.error("`raw` must stand alone")))
            }
            _ => self.set(Err(ErrorCode::Syntax)),
        }
    }
}

/// With its `arbitrary_precision` feature, serde_json gives a number as a map from this key to its text.
const NUMBER_KEY: &str = "$serde_json::private::Number";

/// Reads the text of such a number, to the value that it has without the feature.
struct NumberText<'a>(Load<'a>);

impl<'de> DeserializeSeed<'de> for NumberText<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_str(self)
    }
}

impl Visitor<'_> for NumberText<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the digits of a number")
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<(), E> {
        let view = match (text.parse(), text.parse::<f64>()) {
            // Only a float keeps the sign of zero.
            (Ok(whole), _) if text != "-0" => self.0.place.whole(whole),
            (_, Ok(real)) if real.is_finite() => self.0.place.real(real),
            (_, Ok(_)) => Err(ErrorCode::OutOfRange),
            (_, Err(_)) => Err(ErrorCode::Syntax),
        };
        self.0.set(view)
    }
}
