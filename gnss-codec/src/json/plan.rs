//! What is the same in every record of a type, worked out when its first is written.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use super::values::Notation;
use crate::__private::{Field, Kind, Shape, Style};
use crate::Schema;
use crate::prelude::*;

/// Constant text. It is padded, since a copy of a fixed size needs no call.
pub struct Run<const N: usize> {
    padded: Vec<u8>,
    len: usize,
}

impl<const N: usize> Run<N> {
    fn new(parts: &[&[u8]]) -> Self {
        let mut padded = parts.concat();
        let len = padded.len();
        padded.resize(len.max(N), 0);
        Self { padded, len }
    }

    #[inline(always)]
    pub fn write(&self, out: &mut Vec<u8>) {
        let end = out.len() + self.len;
        match <&[u8; N]>::try_from(&self.padded[..]) {
            Ok(padded) => out.extend_from_slice(padded),
            Err(_) => out.extend_from_slice(&self.padded),
        }
        out.truncate(end);
    }
}

/// The quick way to write a value, if it has one.
pub enum Way {
    /// An integer with no name and no scale.
    Whole,
    /// An integer with no name, and the step of its one scale as a fraction.
    Scaled(f64, f64),
    List(Box<Way>),
    Group(Vec<Step>),
    Other,
}

/// One field that a record shows.
pub struct Step {
    pub index: usize,
    /// A separator, the name, and what leads to the value.
    pub key: Run<32>,
    pub way: Way,
    pub field: &'static Field,
    pub is_selector: bool,
}

fn way<N: Notation>(field: &'static Field, shape: &'static Shape) -> Way {
    match shape.kind {
        Kind::Integer(kind) if kind.style == Style::Number && kind.names.is_empty() && field.cases.is_empty() => {
            match field.data.scale.map(|scale| (scale.offset, scale.fraction())) {
                None => Way::Whole,
                Some((0, (numerator, denominator))) => Way::Scaled(numerator, denominator),
                Some(_) => Way::Other,
            }
        }
        Kind::List { item, .. } | Kind::Array { item, .. } => Way::List(Box::new(way::<N>(field, item))),
        Kind::Group(fields) => Way::Group(steps::<N>(fields, 0)),
        _ => Way::Other,
    }
}

fn steps<N: Notation>(fields: &'static [Field], number: u16) -> Vec<Step> {
    let shown = fields.iter().enumerate().filter(|(_, field)| field.is_in(number) && !field.reserved);
    let step = |(index, field): (usize, &'static Field)| {
        let key = Run::new(&[&[N::SEPARATOR], N::AROUND_KEY[0], field.name.as_bytes(), N::AROUND_KEY[1]]);
        Step { index, key, way: way::<N>(field, &field.shape), field, is_selector: field.selector }
    };
    shown.map(step).collect()
}

/// How one type of message is written in one notation.
pub struct Plan {
    /// What names the type.
    pub head: Run<64>,
    pub steps: Vec<Step>,
}

impl Plan {
    pub fn of<N: Notation>(schema: &'static Schema) -> Rc<Self> {
        std::thread_local! {
            /// By the schema's address, and the notation's separator.
            static PLANS: RefCell<BTreeMap<(usize, u8), Rc<Plan>>> = const { RefCell::new(BTreeMap::new()) };
        }
        let make = || {
            let steps = steps::<N>(schema.about.fields, schema.id.number());
            Rc::new(Self { head: Run::new(&[N::head(schema).as_bytes()]), steps })
        };
        let key = (std::ptr::from_ref(schema).addr(), N::SEPARATOR);
        // A thread that is ending may have dropped its plans.
        PLANS.try_with(|plans| plans.borrow_mut().entry(key).or_insert_with(make).clone()).unwrap_or_else(|_| make())
    }
}
