//! The description of one field.

use crate::error::Site;
use crate::schema::form::Form;
use crate::schema::scale::Scale;
use crate::schema::setting::Setting;
use crate::schema::shape::{Kind, Name, Shape};
use crate::schema::size::Size;

/// A closed range of raw values, or of decimals counted in units of 10^-`decimals`.
#[derive(Clone, Copy, Debug)]
pub struct Span {
    pub min: i64,
    pub max: i64,
    pub decimals: u8,
}

/// What the manual allows a command to hold in a field.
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

/// How a field sits on the wire. This is all that the codec itself reads.
#[derive(Clone, Copy, Debug)]
pub struct Spec {
    /// 0 for the width of the type.
    pub bits: u8,
    pub sign_magnitude: bool,
    /// The bytes run against the protocol's order.
    pub swap_bytes: bool,
    /// The raw value that means absent, sign-extended.
    pub invalid: Option<u64>,
    /// The width of the count.
    pub count: u8,
    /// The width of a count of characters that comes before the count of bytes.
    pub characters: u8,
    /// The width of the mask.
    pub mask: u8,
    pub form: Form,
    /// The letters for positive and negative in a field of their own.
    pub sign: [u8; 2],
    /// A constant field that follows.
    pub then: &'static str,
    /// Constant text inside the field, after the number.
    pub suffix: &'static str,
    /// The word that stands for an empty list.
    pub empty: &'static str,
    /// The number of places that a list is padded to.
    pub slots: u8,
    pub trailing: bool,
    pub rest: bool,
    pub alone: bool,
    /// The text stands between double quotes.
    pub quoted: bool,
    /// This field and the next have changed places when the first is larger than this.
    pub swap_over: u16,
    /// The comma-separated fields that follow, without and with the trailing ones. `text_spec` fills it in.
    pub after: [u16; 2],
    /// A padded list of integers is followed by decimals and then one trailing integer, so points show where it ends.
    pub ends_by_points: bool,
}

impl Spec {
    pub const NEW: Self = Self {
        bits: 0,
        sign_magnitude: false,
        swap_bytes: false,
        invalid: None,
        count: 0,
        characters: 0,
        mask: 0,
        form: Form::UNSET,
        sign: [0; 2],
        then: "",
        suffix: "",
        empty: "",
        slots: 0,
        trailing: false,
        rest: false,
        alone: false,
        quoted: false,
        swap_over: 0,
        after: [0; 2],
        ends_by_points: false,
    };

    /// The form of a list's items. Only the list takes the rest.
    #[inline(always)]
    pub const fn of_items(&self) -> Self {
        Self { rest: false, ..*self }
    }

    #[inline(always)]
    pub const fn width(&self, natural: u32) -> u32 {
        if self.bits == 0 { natural } else { self.bits as u32 }
    }
}

/// A field's wire form and meaning, stated once by [`data_fields!`](crate::data_fields) and used by many messages.
#[derive(Clone, Copy, Debug)]
pub struct DataField {
    #[doc(hidden)]
    pub name: &'static str,
    #[doc(hidden)]
    pub spec: Spec,
    #[doc(hidden)]
    pub signed: bool,
    #[doc(hidden)]
    pub scale: Option<Scale>,
    #[doc(hidden)]
    pub unit: &'static str,
    #[doc(hidden)]
    pub typical: Option<f64>,
}

/// The part that a field plays in a masked list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Plain,
    /// The value is a position in a mask, counted from 1, and takes no bits of its own.
    Key,
    /// The satellite list of an MSM body.
    Satellites,
    /// The cell list of an MSM body.
    Cells,
}

/// A raw value that stands for one that was not given.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Placeholder {
    Integer(i128),
    Float(u64),
    /// A mantissa and its decimals, with no trailing zero.
    Decimal(i64, u8),
    /// The value is no number.
    None,
}

/// What a field means for some values of the selector before it.
#[derive(Debug)]
pub struct Case {
    pub when: &'static [u64],
    pub scale: Option<Scale>,
    pub names: &'static [Name],
    /// `Some(&[])` means that the field must be empty.
    pub allow: Option<&'static [Span]>,
}

/// All that a declaration says of a field.
#[derive(Clone, Copy, Debug)]
pub struct Field {
    pub name: &'static str,
    /// How an error names the field, with what the manual allows.
    pub site: Site,
    pub doc: &'static str,
    pub shape: Shape,
    pub data: DataField,
    pub rule: Rule,
    pub role: Role,
    pub reserved: bool,
    /// What a reserved field usually holds, where that is neither zero nor empty.
    pub usual: Option<i64>,
    pub has_default: bool,
    /// The raw value of the default, for the schema.
    pub default: Option<fn() -> Placeholder>,
    /// The placeholder that stands for a value that was not given.
    pub unset: Option<fn() -> Placeholder>,
    /// The earlier field of flags, and the flag, that make this field take effect.
    pub applied_by: Option<(&'static str, u64)>,
    /// Other ways to write values. They are read, and never written.
    pub aliases: &'static [Name],
    pub selector: bool,
    pub cases: &'static [Case],
    pub same_as: &'static str,
    /// The field that this list's count stands before, where it does not stand before the list.
    pub count_before: &'static str,
    /// The number of a list's items, or of an integer's bytes, where earlier fields give it.
    pub size: Option<Size>,
    /// The width of the integer, or of the list's count, in the message's other layout; or 0.
    pub other_bits: u8,
    /// The letter before the value in a sentence whose fields come in any order, or 0.
    pub tag: u8,
    /// The known keys, for a list of settings.
    pub settings: &'static [Setting],
    /// The message numbers that have this field.
    pub only: Option<(u16, u16)>,
    /// The message numbers in which the field has another form.
    pub instead: Option<&'static (u16, u16, DataField)>,
}

impl DataField {
    #[doc(hidden)]
    pub const NEW: Self = Self { name: "", spec: Spec::NEW, signed: false, scale: None, unit: "", typical: None };

    /// The form of a field that states only these. `form` is a picture, or empty.
    #[doc(hidden)]
    pub const fn plain(bits: u8, unit: &'static str, form: &str) -> Self {
        let form = if form.is_empty() { Form::UNSET } else { Form::stated(form) };
        Self { spec: Spec { bits, form, ..Spec::NEW }, unit, ..Self::NEW }
    }

    /// This form for the items of a list.
    #[doc(hidden)]
    pub const fn listed(mut self, count: u8, mask: u8) -> Self {
        (self.spec.count, self.spec.mask) = (count, mask);
        self
    }
}

impl Field {
    pub const NEW: Self = Self {
        name: "",
        site: Site::new(""),
        doc: "",
        shape: Shape::of(Kind::Decimal),
        data: DataField::NEW,
        rule: Rule::NEW,
        role: Role::Plain,
        reserved: false,
        usual: None,
        has_default: false,
        default: None,
        unset: None,
        applied_by: None,
        aliases: &[],
        selector: false,
        cases: &[],
        same_as: "",
        count_before: "",
        size: None,
        other_bits: 0,
        tag: 0,
        settings: &[],
        only: None,
        instead: None,
    };

    /// A field with no attributes beyond its `data`. Most have none, and a call is less to compile than a literal.
    pub const fn new(name: &'static str, doc: &'static str, shape: Shape, data: DataField) -> Self {
        Self { name, site: Site { name, allowed: "", names: shape.names() }, doc, shape, data, ..Self::NEW }
    }

    /// The same field with what the manual allows in words.
    pub const fn allowing(mut self, words: &'static str) -> Self {
        self.site.allowed = words;
        self
    }

    /// The field's form in the message's other layout.
    pub const fn other_spec(&self) -> Spec {
        let spec = self.data.spec;
        if spec.count > 0 { Spec { count: self.other_bits, ..spec } } else { Spec { bits: self.other_bits, ..spec } }
    }

    /// Whether its size is the same in every frame.
    pub const fn is_fixed(&self) -> bool {
        let spec = &self.data.spec;
        self.shape.is_fixed() && spec.count == 0 && self.size.is_none() && self.other_bits == 0
    }

    pub const fn is_in(&self, number: u16) -> bool {
        match self.only {
            Some((first, last)) => first <= number && number <= last,
            None => true,
        }
    }

    /// The field's form in the message of this message number.
    pub const fn data_in(&self, number: u16) -> &DataField {
        match self.instead {
            Some((first, last, data)) if *first <= number && number <= *last => data,
            _ => &self.data,
        }
    }

    pub fn case(&self, selector: Option<u64>) -> Option<&'static Case> {
        self.cases.iter().find(|case| selector.is_some_and(|value| case.when.contains(&value)))
    }

    pub fn scale(&self, selector: Option<u64>) -> Option<Scale> {
        self.case(selector).and_then(|case| case.scale).or(self.data.scale)
    }

    /// Whether the field has a scale for at least some values of its selector.
    pub fn is_scaled(&self) -> bool {
        self.data.scale.is_some() || self.cases.iter().any(|case| case.scale.is_some())
    }

    pub fn names(&self, selector: Option<u64>) -> &'static [Name] {
        match self.case(selector) {
            Some(case) if !case.names.is_empty() => case.names,
            _ => self.shape.names(),
        }
    }

    /// How the manual spells the field's value.
    pub const fn form(&self) -> Form {
        if self.data.spec.form.is_set() {
            return self.data.spec.form;
        }
        match self.shape.leaf().kind {
            Kind::Latitude => Form::digits(4, 5),
            Kind::Longitude => Form::digits(5, 5),
            Kind::Time => Form::digits(6, 3),
            Kind::Date => Form::digits(6, 0),
            _ => Form::digits(1, 0),
        }
    }

    pub const fn tokens(&self) -> usize {
        self.shape.tokens(&self.data.spec) + !self.data.spec.then.is_empty() as usize
    }

    pub const fn slots(&self) -> usize {
        self.shape.slots(&self.data.spec) + !self.data.spec.then.is_empty() as usize
    }
}

/// An invalid marker, sign-extended where the manual gives it as a bit pattern.
pub const fn marker(raw: i128, bits: u8, signed: bool) -> u64 {
    (if signed && raw >> (bits - 1) == 1 { raw - (1 << bits) } else { raw }) as u64
}
