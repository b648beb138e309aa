//! What a declaration says. The emitters read nothing else.

use proc_macro2::Span;
use syn::{Attribute, Expr, Ident, Path, Type, Visibility};

use crate::number::{Number, Range};

/// The attributes that were given, each with its place.
#[derive(Default)]
pub struct Given(pub Vec<Ident>);

impl Given {
    pub fn span(&self, name: &str) -> Option<Span> {
        self.0.iter().find(|ident| *ident == name).map(Ident::span)
    }

    pub fn has(&self, name: &str) -> bool {
        self.span(name).is_some()
    }
}

/// A struct and its fields, without `spelling`, `talker` and the variant.
pub struct Record {
    pub ident: Ident,
    pub vis: Visibility,
    pub doc: String,
    pub given: Given,
    pub size_bits: Option<(usize, Span)>,
    pub fields: Vec<Field>,
}

impl Record {
    /// Whether it is a message that is sent to a receiver.
    pub fn is_command(&self) -> bool {
        ["command", "setting", "query"].iter().any(|kind| self.given.has(kind))
    }
}

/// A struct that is a message.
pub struct Message {
    pub record: Record,
    pub framing: FramingRef,
    /// The protocol, where it is not the framing's.
    pub protocol: Option<String>,
    pub address: Address,
    pub address_span: Span,
    pub name: Option<String>,
    pub source: String,
    pub products: String,
    /// The constant that says what answers a command, and the type of its report.
    pub replies: Option<syn::Path>,
    pub report: Option<syn::Path>,
    pub examples: Vec<String>,
    pub checksum: Option<Ident>,
    pub min_fields: Option<u16>,
    pub spelling: Option<Type>,
    pub talker: Option<Type>,
    /// The talker that `new` gives, where it is not GP.
    pub usual_talker: Option<Expr>,
    /// The field that says which of several ids the message has.
    pub variant: Option<(Ident, Type)>,
}

/// How a message names its framing.
pub enum FramingRef {
    /// By the attribute of a built-in protocol, such as `nmea`.
    BuiltIn(Ident),
    Declared(Path),
}

/// What tells its frames from others.
pub enum Address {
    Text(Pattern),
    Binary {
        /// For each entry of the catalogue, its one or two ids.
        ids: Vec<Vec<u32>>,
        /// None, one for all the entries, or one for each entry of a single id.
        subs: Vec<u16>,
        lengths: Option<(u16, u16)>,
    },
}

/// The start of a sentence, such as `$CFG,EN|MASK,2DFIX`.
pub struct Pattern {
    /// 0 for a bare line.
    pub start: u8,
    pub talker: bool,
    pub names: Vec<String>,
    pub keywords: Vec<Vec<String>>,
}

impl Message {
    pub fn has(&self, name: &str) -> bool {
        self.record.given.has(name)
    }

    /// Whether the message is sent to a receiver, and so checked against the manual.
    pub fn is_checked(&self) -> bool {
        self.record.is_command()
    }

    pub fn pattern(&self) -> Option<&Pattern> {
        match &self.address {
            Address::Text(pattern) => Some(pattern),
            _ => None,
        }
    }
}

/// What a field's type looks like, inside any `Option`. It decides the accessors; the wire form comes from traits.
pub enum Look {
    Decimal,
    Coordinate,
    Text,
    List(Box<Type>),
    Array,
    Other,
}

/// One field of a message or a group.
pub struct Field {
    pub ident: Ident,
    pub vis: Visibility,
    pub doc: String,
    pub ty: Type,
    /// The type inside `Option`.
    pub inner: Type,
    pub optional: bool,
    pub look: Look,
    pub attrs: FieldAttrs,
}

impl Field {
    pub fn name(&self) -> String {
        syn::ext::IdentExt::unraw(&self.ident).to_string()
    }

    pub fn has(&self, name: &str) -> bool {
        self.attrs.given.has(name)
    }

    /// The raw limits of an allowed range, and their decimals.
    pub fn steps(&self, Range(min, max): &Range) -> Option<(i64, i64, u8)> {
        let is_decimal = matches!(self.look, Look::Decimal);
        let step = if is_decimal { min.last_decimal(max) } else { self.attrs.step() };
        let raw = |number: &Number| i64::try_from(number.in_steps_of(&step)? - self.attrs.offset_steps()?).ok();
        let limits = (raw(min)?, raw(max)?, if is_decimal { -step.pow10 as u8 } else { 0 });
        (!is_decimal || limits.2 <= 17 && limits.0.abs().max(limits.1.abs()) < 10_i64.pow(17)).then_some(limits)
    }
}

/// The values of a field's attributes.
#[derive(Default)]
pub struct FieldAttrs {
    pub given: Given,
    pub bits: u8,
    pub count: u8,
    pub characters: u8,
    pub mask: u8,
    pub slots: u8,
    pub swap_over: u16,
    pub other_bits: u8,
    pub then_sub: u8,
    pub tag: u8,
    pub size: Option<Size>,
    pub invalid: Option<i128>,
    pub scale: Option<Number>,
    pub offset: Option<Number>,
    pub typical: Option<Number>,
    pub unit: String,
    pub form: Option<syn::LitStr>,
    pub sign: [u8; 2],
    pub then: String,
    pub suffix: String,
    pub empty: String,
    /// The data field of `like` or `scaled`.
    pub data: Option<Path>,
    pub count_before: Option<Ident>,
    pub same_as: Option<Ident>,
    pub only: Option<(u16, u16)>,
    pub instead: Option<(u16, u16, Path)>,
    pub default: Option<Expr>,
    pub unset: Option<Expr>,
    /// The field of flags, and the flag, that make this field take effect.
    pub applied_by: Option<(Ident, Path)>,
    pub aliases: Vec<Alias>,
    pub must_have: Option<Path>,
    pub settings: Option<Path>,
    pub allow: Option<Vec<Range>>,
    pub by: Option<By>,
}

/// How earlier fields give the size of a field.
pub enum Size {
    CountIn(Ident),
    Harmonics { sine: bool, degree: Ident, order: Ident },
    Table { field: Ident, shift: u8, bytes: Vec<u8> },
}

impl Size {
    /// The one or two fields that it goes by.
    pub fn operands(&self) -> [&Ident; 2] {
        match self {
            Self::CountIn(field) | Self::Table { field, .. } => [field; 2],
            Self::Harmonics { degree, order, .. } => [degree, order],
        }
    }
}

impl FieldAttrs {
    pub fn step(&self) -> Number {
        self.scale.clone().unwrap_or_else(Number::one)
    }

    pub fn offset_steps(&self) -> Option<i128> {
        self.offset.as_ref().map_or(Some(0), |offset| offset.in_steps_of(&self.step()))
    }

    pub fn is_scaled(&self) -> bool {
        ["scale", "offset", "scaled"].iter().any(|name| self.given.has(name))
    }

    pub fn cases(&self) -> &[Case] {
        self.by.as_ref().map_or(&[], |by| &by.cases)
    }
}

/// Another way to write a value in JSON: a word or a whole number.
pub struct Alias {
    pub name: String,
    pub value: Expr,
}

/// What a field means for each value of the selector.
pub struct By {
    pub selector: Path,
    pub cases: Vec<Case>,
}

/// One arm of `by`.
pub struct Case {
    pub when: Vec<Ident>,
    pub meaning: Meaning,
}

/// What an arm of `by` gives the field.
pub enum Meaning {
    Scale(Number),
    Allow(Vec<Range>),
    Names(Path),
}

/// An enum of messages.
pub struct Set {
    pub ident: Ident,
    /// An enum that holds this one, and that each message should convert to as well.
    pub within: Option<Path>,
    /// Framings to look for beside those of the messages.
    pub also: Vec<Path>,
    /// Its streams do without the four framings that every other set finds.
    pub only_own_framings: bool,
    /// Its machine code is made in its own crate.
    pub is_prebuilt: bool,
    /// It is `Message`.
    pub is_built_in: bool,
    pub variants: Vec<(Ident, Type)>,
}

/// One line of `data_fields!`.
pub struct DataField {
    pub docs: Vec<Attribute>,
    pub vis: Visibility,
    pub ident: Ident,
    pub signed: bool,
    pub attrs: FieldAttrs,
}

/// A named checksum.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Algorithm {
    #[default]
    Xor,
    Fletcher8,
    WordSum,
    ByteSum {
        width: u8,
    },
    Crc {
        width: u8,
        poly: u32,
        init: u32,
        reflect: bool,
        xor_out: u32,
    },
}

impl Algorithm {
    /// The bytes of a checksum.
    pub fn size(self) -> usize {
        match self {
            Self::Xor => 1,
            Self::Fletcher8 => 2,
            Self::WordSum => 4,
            Self::ByteSum { width } | Self::Crc { width, .. } => width.div_ceil(8).into(),
        }
    }
}

/// One declaration of `framings!`.
pub struct Framing {
    pub docs: Vec<Attribute>,
    pub vis: Visibility,
    pub ident: Ident,
    pub is_text: bool,
    pub given: Given,
    pub attrs: FramingAttrs,
}

/// The attributes of a framing that have a value. The others are in `given`.
#[derive(Default)]
pub struct FramingAttrs {
    pub protocol: String,
    pub algorithm: Algorithm,
    /// The sync bytes, or a sentence's first character.
    pub start: Vec<u8>,
    pub end: Vec<u8>,
    /// Each part's name and width.
    pub header: Vec<(Ident, u8)>,
    pub payload_id: u8,
    pub sub_id: u8,
    pub subs_named: Vec<u32>,
    pub highest_bit_first: Option<bool>,
    pub covers: String,
    pub length_counts_frame: bool,
    pub align: Option<u8>,
    pub max_payload: u16,
    pub command_checksum: Option<String>,
    pub max_command_len: Option<u16>,
    pub max_len: Option<u16>,
    pub addresses: Vec<String>,
    pub first_field: Option<String>,
}

impl Framing {
    /// The offset from the frame's start and the width, in bits, of each part of the header with this name.
    pub fn parts(&self, name: &str) -> Vec<(u16, u8)> {
        let mut offset = 8 * self.attrs.start.len() as u16;
        let placed = self.attrs.header.iter().map(|(part, bits)| {
            offset += u16::from(*bits);
            (part, (offset - u16::from(*bits), *bits))
        });
        placed.filter(|(part, _)| *part == name).map(|(_, place)| place).collect()
    }

    pub fn header_bits(&self) -> usize {
        8 * self.attrs.start.len() + self.attrs.header.iter().map(|(_, bits)| usize::from(*bits)).sum::<usize>()
    }
}
