//! Reading the fields of any message.

use core::fmt::Display;

use crate::__private::walk::Leaf;
use crate::__private::{Kind, View};
use crate::{Codec, Date, Decimal, Talker, Time};

/// What a field holds. A scaled integer is as the frame has it, and [`Field::number`] applies its scale.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Value<'a> {
    /// The field is empty, or marked as invalid.
    Absent,
    /// An integer, a code, a boolean or a set of flags.
    Integer(i128),
    /// A float.
    Float(f64),
    /// A number of a sentence.
    Decimal(Decimal),
    /// A latitude or a longitude of a sentence, in signed minutes of arc.
    Minutes(Decimal),
    /// A time of day.
    Time(Time),
    /// A date.
    Date(Date),
    /// A text.
    Text(&'a str),
    /// A text in ISO 8859-1.
    Latin1(&'a [u8]),
    /// A list of this length. [`walk`] gives its items instead.
    List(usize),
    /// A group of fields. [`walk`] gives those instead.
    Group,
}

impl<'a> Value<'a> {
    fn of(view: View<'a>, kind: &Kind) -> Self {
        match view {
            View::Absent => Self::Absent,
            View::Integer(raw) => Self::Integer(raw),
            View::Float(bits) if matches!(kind, Kind::Float { bits: 32 }) => {
                Self::Float(f32::from_bits(bits as u32).into())
            }
            View::Float(bits) => Self::Float(f64::from_bits(bits)),
            View::Decimal(value) => Self::Decimal(value),
            View::Minutes(minutes) => Self::Minutes(minutes),
            View::Time(time) => Self::Time(time),
            View::Date(date) => Self::Date(date),
            View::Text(text) => Self::Text(text),
            View::Latin1(bytes) => Self::Latin1(bytes),
            View::List(len) => Self::List(len),
            View::Group => Self::Group,
        }
    }
}

/// A single value of a message, with what its declaration says of it.
pub struct Field<'a> {
    leaf: Leaf<'a>,
    /// The number of the message, on which the scale of some fields depends.
    message_number: u16,
}

impl<'a> Field<'a> {
    /// The way to it, such as `satellites[2].azimuth`.
    pub fn path(&self) -> impl Display + use<'a> {
        self.leaf.path
    }

    /// Its name. An item of a list has the list's.
    pub fn name(&self) -> &'static str {
        self.leaf.field.name
    }

    /// The unit of its [number](Self::number), or an empty text.
    pub fn unit(&self) -> &'static str {
        match self.leaf.field.shape.leaf().kind {
            Kind::Latitude | Kind::Longitude => "deg",
            _ => self.leaf.field.data_in(self.message_number).unit,
        }
    }

    /// What it holds.
    pub fn value(&self) -> Value<'a> {
        Value::of(self.leaf.value.view(), &self.leaf.field.shape.leaf().kind)
    }

    /// Its physical value: an integer with its scale applied, or a coordinate in degrees.
    ///
    /// It is `None` for a value that is no number, and for one whose scale is chosen by another field.
    pub fn number(&self) -> Option<f64> {
        let field = self.leaf.field;
        match self.value() {
            Value::Integer(_) if field.cases.iter().any(|case| case.scale.is_some()) => None,
            Value::Integer(raw) => {
                let scale = field.data_in(self.message_number).scale;
                Some(scale.map_or(raw as f64, |scale| scale.apply(raw as f64)))
            }
            Value::Float(value) => Some(value),
            Value::Decimal(value) => Some(value.to_f64()),
            Value::Minutes(minutes) => Some(minutes.to_f64() / 60.0),
            _ => None,
        }
    }
}

/// Calls `visit` with each single value of a message, in the order of its declaration. Reserved fields are left out.
pub fn walk(message: &impl Codec, mut visit: impl FnMut(Field<'_>)) {
    let message_number = message.schema().id.number();
    crate::__private::walk::walk(message.erased(), &mut |leaf| {
        if !leaf.field.reserved {
            visit(Field { leaf, message_number });
        }
    });
}

/// The value of one of the message's own fields, if it has a field of this name.
pub fn value<'a>(message: &'a impl Codec, name: &str) -> Option<Value<'a>> {
    let (index, field) = message.schema().field(name)?;
    Some(Value::of(message.erased().field(index)?.view(), &field.shape.kind))
}

/// The talker, if the message is a standard sentence.
pub fn talker(message: &impl Codec) -> Option<Talker> {
    message.erased().talker()
}
