//! The static description of a message. The codec, JSON, samples and vectors all read it.

use super::id::{Address, Id};
use super::reflect::View;
use super::rule::{Rule, Span};
use super::scale::Scale;
use super::text::form::Form;
use super::value::decimal::Decimal;

/// The family that a message belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Protocol {
    /// NMEA 0183, proprietary sentences included.
    Nmea,
    /// The PCAS sentences of CASIC receivers.
    Pcas,
    /// The binary protocol of CASIC receivers.
    Casic,
    /// The text messages of Unicore UFirebird II receivers.
    Unicore,
    /// The commands and replies of UCCHIP UC8x88 receivers.
    Ucchip,
    /// RTCM 3, Unicore's 4074 included.
    Rtcm,
}

impl Protocol {
    /// Every protocol.
    pub const ALL: &'static [Self] = &[Self::Nmea, Self::Pcas, Self::Casic, Self::Unicore, Self::Ucchip, Self::Rtcm];

    /// The protocol's name in JSON, which is also its cargo feature.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Nmea => "nmea",
            Self::Pcas => "pcas",
            Self::Casic => "casic",
            Self::Unicore => "unicore",
            Self::Ucchip => "ucchip",
            Self::Rtcm => "rtcm",
        }
    }
}

impl core::fmt::Display for Protocol {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.pad(self.name())
    }
}

/// Which way a message travels.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Direction {
    /// From the receiver.
    Output,
    /// To the receiver.
    Input,
    /// Both ways, like a setting that the receiver also reports.
    Both,
}

impl Direction {
    /// The direction's name in the exported schema.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Output => "output",
            Self::Input => "input",
            Self::Both => "both",
        }
    }
}

/// One entry of the catalogue.
///
/// The whole layout is in the JSON export; see `gnss_codec::export`.
///
/// ```
/// use gnss_codec::{Codec, Message, Protocol};
///
/// let gga = Message::catalogue().find(|schema| schema.name() == "GGA").unwrap();
/// assert_eq!(gga.protocol(), Protocol::Nmea);
/// assert_eq!(gga.field_names().next(), Some("time"));
/// ```
#[derive(Debug)]
pub struct Schema {
    #[doc(hidden)]
    pub id: &'static Id,
    #[doc(hidden)]
    pub about: &'static About,
}

impl Schema {
    /// The message's type, such as `GGA` or `4074-0FF`. It is unique within its protocol.
    pub const fn name(&self) -> &'static str {
        self.id.name
    }

    /// The message's protocol.
    pub const fn protocol(&self) -> Protocol {
        self.id.protocol
    }

    /// Which way the message travels.
    pub const fn direction(&self) -> Direction {
        self.about.direction
    }

    /// The doc comment of the declaration.
    pub const fn doc(&self) -> &'static str {
        self.about.doc
    }

    /// The names of the fields in wire order, without the reserved ones.
    pub fn field_names(&self) -> impl Iterator<Item = &'static str> + use<> {
        self.fields().filter(|(_, field)| !field.reserved).map(|(_, field)| field.name)
    }

    /// The fields that this entry has on the wire, with their positions in the declaration.
    #[doc(hidden)]
    pub fn fields(&self) -> impl Iterator<Item = (usize, &'static Field)> + use<> {
        let number = self.id.number();
        self.about.fields.iter().enumerate().filter(move |(_, field)| field.is_in(number))
    }

    #[doc(hidden)]
    pub const fn is_text(&self) -> bool {
        matches!(self.id.address, Address::Text(_))
    }
}

/// What the entries of one declaration share.
#[derive(Debug)]
pub struct About {
    pub direction: Direction,
    pub doc: &'static str,
    pub source: &'static str,
    pub products: &'static str,
    /// Frames from the manual: text without a line ending, or hex.
    pub examples: &'static [&'static str],
    pub fields: &'static [Field],
}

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

#[derive(Clone, Copy, Debug)]
pub struct IntegerKind {
    pub bits: u8,
    pub signed: bool,
    pub style: Style,
    pub names: &'static [Name],
    pub docs: &'static [&'static str],
}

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

    /// The zero of a number.
    pub const fn zero(&self) -> View<'static> {
        match self.kind {
            Kind::Float { .. } => View::Float(0),
            Kind::Decimal => View::Decimal(Decimal::new(0, 0)),
            _ => View::Integer(0),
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
                    if !field.shape.is_fixed() || field.data.spec.count > 0 {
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
            Kind::Text { capacity, .. } if spec.count == 0 => capacity * 8,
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
    /// This field and the next have changed places when the first is larger than this.
    pub swap_over: u16,
    /// The comma-separated fields that follow, without and with the trailing ones. [`text_spec`] fills it in.
    pub after: [u8; 2],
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
        swap_over: 0,
        after: [0; 2],
        ends_by_points: false,
    };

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

/// What a field means for some values of the selector before it.
#[derive(Debug)]
pub struct Case {
    pub when: &'static [u64],
    pub scale: Option<Scale>,
    pub names: &'static [Name],
    /// `Some(&[])` means that the field must be empty.
    pub allow: Option<&'static [Span]>,
}

#[derive(Clone, Copy, Debug)]
pub struct Field {
    pub name: &'static str,
    pub site: &'static super::error::Site,
    pub doc: &'static str,
    pub shape: Shape,
    pub data: DataField,
    pub rule: Rule,
    pub role: Role,
    pub reserved: bool,
    /// What a reserved field usually holds, where that is neither zero nor empty.
    pub usual: Option<i64>,
    pub has_default: bool,
    /// The placeholder that stands for a value that was not given.
    pub unset: Option<fn() -> View<'static>>,
    /// The earlier field of flags, and the flag, that make this field take effect.
    pub applied_by: Option<(&'static str, u64)>,
    /// Other ways to write values. They are read, and never written.
    pub aliases: &'static [Name],
    pub selector: bool,
    pub cases: &'static [Case],
    pub same_as: &'static str,
    /// The field that this list's count stands before, where it does not stand before the list.
    pub count_before: &'static str,
    /// The RTCM numbers that have this field.
    pub only: Option<(u16, u16)>,
    /// The RTCM numbers in which the field has another form.
    pub instead: Option<(u16, u16, DataField)>,
}

impl DataField {
    #[doc(hidden)]
    pub const NEW: Self = Self { name: "", spec: Spec::NEW, signed: false, scale: None, unit: "", typical: None };
}

impl Field {
    pub const NEW: Self = Self {
        name: "",
        site: &super::error::Site::new(""),
        doc: "",
        shape: Shape::of(Kind::Decimal),
        data: DataField::NEW,
        rule: Rule::NEW,
        role: Role::Plain,
        reserved: false,
        usual: None,
        has_default: false,
        unset: None,
        applied_by: None,
        aliases: &[],
        selector: false,
        cases: &[],
        same_as: "",
        count_before: "",
        only: None,
        instead: None,
    };

    pub const fn is_in(&self, number: u16) -> bool {
        match self.only {
            Some((first, last)) => first <= number && number <= last,
            None => true,
        }
    }

    /// The field's form in the message of this RTCM number.
    pub const fn data_in(&self, number: u16) -> &DataField {
        match &self.instead {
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

/// The size of the fields when every list is empty.
pub const fn min_bits(fields: &[Field], number: u16) -> usize {
    let (mut bits, mut index) = (0, 0);
    while index < fields.len() {
        let field = &fields[index];
        let spec = &field.data_in(number).spec;
        if field.is_in(number) && !matches!(field.role, Role::Key) {
            bits += field.shape.min_bits(spec) + (spec.count + spec.characters + spec.mask) as usize;
        }
        index += 1;
    }
    bits
}

/// The comma-separated fields from `index` on, with or without the trailing ones.
pub const fn tokens(fields: &[Field], mut index: usize, trailing: bool) -> usize {
    let mut count = 0;
    while index < fields.len() {
        if trailing || !fields[index].data.spec.trailing {
            count += fields[index].tokens();
        }
        index += 1;
    }
    count
}

/// The first place in a text spelling of the field at `index`.
pub const fn slot_of(fields: &[Field], mut index: usize) -> usize {
    let mut slot = 0;
    while index > 0 {
        index -= 1;
        slot += fields[index].slots();
    }
    slot
}

/// The spec of a text field, with what follows from its type and its place.
/// What reading and writing do not need is left out, so that fields alike share one constant.
pub const fn text_spec(fields: &[Field], index: usize) -> Spec {
    let is_open = fields[index].data.spec.rest || matches!(fields[index].shape.kind, Kind::List { .. });
    let own = !fields[index].data.spec.then.is_empty() as usize;
    let after = [(own + tokens(fields, index + 1, false)) as u8, (own + tokens(fields, index + 1, true)) as u8];
    Spec {
        form: fields[index].form(),
        after: if is_open { after } else { [0; 2] },
        ends_by_points: own == 0 && ends_by_points(fields.split_at(index).1),
        then: "",
        ..fields[index].data.spec
    }
}

/// Whether the fields are a padded list of integers, decimals that are written with a point, and a trailing integer.
pub const fn ends_by_points(fields: &[Field]) -> bool {
    let [list, decimals @ .., last] = fields else { return false };
    let mut index = 0;
    while index < decimals.len() {
        let field = &decimals[index];
        let has_point = matches!(field.shape.kind, Kind::Decimal) && field.form().decimals() > 0;
        if !has_point || field.tokens() > 1 || field.data.spec.trailing {
            return false;
        }
        index += 1;
    }
    index > 1
        && list.data.spec.slots > 0
        && matches!(list.shape.leaf().kind, Kind::Integer(_))
        && matches!(last.shape.kind, Kind::Integer(_))
        && last.data.spec.trailing
}

/// Whether any field passes, those of groups included.
pub fn any_field(fields: &[Field], test: fn(&Field) -> bool) -> bool {
    fields
        .iter()
        .any(|field| test(field) || matches!(field.shape.leaf().kind, Kind::Group(inner) if any_field(inner, test)))
}
