//! What tells one message from another.

use crate::schema::ascii::{pack, same};
use crate::schema::framing::{Bits, Checksum, Framing};

/// What tells a sentence from the others of its framing.
#[derive(Clone, Copy, Debug)]
pub struct TextAddress {
    /// Any two-letter talker comes before the name.
    pub talker: bool,
    /// The first is written by default. A framing with no address has one that is empty.
    pub names: &'static [&'static str],
    /// The fields after the address. One with several words is also the value of the next declared field.
    pub keywords: &'static [&'static [&'static str]],
    pub checksum: Checksum,
    pub closing_comma: bool,
    /// A comma before `*` starts no field that counts towards the bounds.
    pub spare_comma: bool,
    /// Bounds on the number of fields, keywords included.
    pub min_fields: u16,
    pub max_fields: u16,
    /// The longest command that the receiver takes.
    pub max_len: u16,
    /// The number of fields before the one that a semicolon leads, or 0.
    pub semicolon: u16,
}

impl TextAddress {
    pub const NEW: Self = Self {
        talker: false,
        names: &[],
        keywords: &[],
        checksum: Checksum::Required,
        closing_comma: false,
        spare_comma: false,
        min_fields: 0,
        max_fields: u16::MAX,
        max_len: u16::MAX,
        semicolon: 0,
    };

    #[inline(always)]
    pub const fn is_bounded(&self) -> bool {
        self.min_fields > 0 || self.max_fields < u16::MAX
    }

    /// The keywords that no field holds.
    pub const fn constants(&self) -> usize {
        let (mut count, mut keywords) = (0, self.keywords);
        while let [words, rest @ ..] = keywords {
            (count, keywords) = (count + (words.len() == 1) as usize, rest);
        }
        count
    }
}

/// More bits of id, somewhere in the payload.
#[derive(Clone, Copy, Debug)]
pub struct Sub {
    pub value: u16,
    pub place: Bits,
}

/// What tells a binary frame from the others of its framing.
#[derive(Clone, Copy, Debug)]
pub struct BinaryAddress {
    /// One for each id of the framing.
    pub ids: &'static [u32],
    pub sub: Option<Sub>,
    /// Bounds on the length of the payload. A frame outside them is another message.
    pub lengths: (u16, u16),
    /// The payload starts with the sum of its other words.
    pub sum_word: bool,
}

/// Either of those.
#[derive(Clone, Copy, Debug)]
pub enum Address {
    Text(TextAddress),
    Binary(BinaryAddress),
}

/// An entry's name and address. It holds no docs, so firmware may link it.
#[derive(Clone, Copy, Debug)]
pub struct Id {
    pub name: &'static str,
    pub protocol: &'static str,
    pub framing: &'static Framing,
    /// The framing's, so that matching follows no pointer.
    pub tag: u32,
    /// The first name or the ids, as a frame has them in one integer.
    pub key: u64,
    pub address: Address,
}

/// The ids of a message, or those of each variant of a set.
pub struct IdTree {
    pub ids: &'static [Id],
    pub parts: &'static [&'static IdTree],
}

impl Id {
    /// `checksum` is the declaration's own, where it states one.
    pub const fn of_text(
        name: &'static str,
        framing: &'static Framing,
        mut text: TextAddress,
        is_command: bool,
        checksum: Option<Checksum>,
    ) -> Self {
        let layout = framing.text();
        if is_command {
            (text.checksum, text.max_len) = (layout.command_checksum, layout.max_command_len);
        }
        if let Some(checksum) = checksum {
            text.checksum = checksum;
        }
        if layout.is_bare {
            text.checksum = Checksum::Omitted;
        }
        text.spare_comma = text.closing_comma || layout.spare_comma;
        let (key, address) = (pack(text.names[0].as_bytes()), Address::Text(text));
        Self { name, protocol: framing.protocol, framing, tag: framing.tag, key, address }
    }

    /// With no `lengths`, a poll has no payload, and any other message has one.
    pub const fn of_binary(
        name: &'static str,
        framing: &'static Framing,
        ids: &'static [u32],
        sub: Option<u16>,
        lengths: Option<(u16, u16)>,
        (is_poll, sum_word): (bool, bool),
    ) -> Self {
        let (layout, mut key, mut index) = (framing.binary(), 0, 0);
        while index < ids.len() && index < layout.ids.len() {
            (key, index) = (key << layout.ids[index].bits | ids[index] as u64, index + 1);
        }
        let id_bits = if layout.id_in_payload { layout.ids[0].bits } else { 0 };
        let sub = match sub {
            Some(value) => Some(Sub { value, place: Bits { offset: id_bits as u16, bits: layout.sub_bits } }),
            None => None,
        };
        let lengths = match lengths {
            Some(lengths) => lengths,
            None if is_poll => (0, id_bits.div_ceil(8) as u16),
            None => (!layout.id_in_payload as u16, u16::MAX),
        };
        let address = Address::Binary(BinaryAddress { ids, sub, lengths, sum_word });
        Self { name, protocol: framing.protocol, framing, tag: framing.tag, key, address }
    }

    /// Moves the sub id behind fields of `offset` bits.
    pub const fn with_sub_after(mut self, offset: usize, bits: u8) -> Self {
        if let Address::Binary(BinaryAddress { sub: Some(sub), .. }) = &mut self.address {
            sub.place = Bits { offset: sub.place.offset + offset as u16, bits };
        }
        self
    }

    /// The sub id, unless fields come before it.
    #[inline(always)]
    pub const fn leading_sub(&self) -> Option<Sub> {
        match self.binary() {
            Some(BinaryAddress { sub: Some(sub), .. }) if sub.place.offset as usize == self.id_bits() => Some(*sub),
            _ => None,
        }
    }

    /// The bits of the payload that hold the id.
    #[inline(always)]
    const fn id_bits(&self) -> usize {
        let layout = self.framing.binary();
        if layout.id_in_payload { layout.ids[0].bits as usize } else { 0 }
    }

    pub const fn in_protocol(self, name: &'static str) -> Self {
        Self { protocol: name, ..self }
    }

    #[inline(always)]
    pub const fn text(&self) -> Option<&TextAddress> {
        match &self.address {
            Address::Text(text) => Some(text),
            Address::Binary(_) => None,
        }
    }

    #[inline(always)]
    pub const fn binary(&self) -> Option<&BinaryAddress> {
        match &self.address {
            Address::Binary(binary) => Some(binary),
            Address::Text(_) => None,
        }
    }

    pub const fn needs_checksum(&self) -> bool {
        matches!(self.text(), None | Some(TextAddress { checksum: Checksum::Required, .. }))
    }

    #[inline(always)]
    pub const fn has_closing_comma(&self) -> bool {
        matches!(self.text(), Some(TextAddress { closing_comma: true, .. }))
    }

    #[inline(always)]
    pub const fn has_sum_word(&self) -> bool {
        matches!(self.binary(), Some(BinaryAddress { sum_word: true, .. }))
    }

    /// Whether a sentence of these declared fields would be too short for its message if the last were empty.
    pub fn needs_value(&self, fields: usize) -> bool {
        self.text().is_some_and(|text| {
            text.spare_comma && !text.closing_comma && fields + text.constants() == self.min_fields()
        })
    }

    /// The fewest fields that a sentence has.
    #[inline(always)]
    pub fn min_fields(&self) -> usize {
        self.text().map_or(0, |text| text.min_fields.into())
    }

    /// Whether spaces separate fields as commas do.
    #[inline(always)]
    pub const fn is_loose(&self) -> bool {
        self.framing.text().spaces_separate
    }

    /// Whether a space may end a field of the frame as it was found.
    #[inline(always)]
    pub const fn splits_at_spaces(&self) -> bool {
        self.is_loose() || self.framing.text().is_bare
    }

    /// The id that `only` and `instead` go by, or 0 for a sentence.
    #[inline(always)]
    pub const fn number(&self) -> u16 {
        if self.binary().is_some() { self.key as u16 } else { 0 }
    }

    /// The number by which an acknowledgement may name this message: the digits that end its address, or its ids.
    pub fn number_in_replies(&self) -> Option<u64> {
        let Some(text) = self.text() else { return Some(self.key) };
        let address = text.names.first()?;
        let letters = address.trim_end_matches(|letter: char| letter.is_ascii_digit());
        address[letters.len()..].parse().ok()
    }

    /// The bits of the payload before the first declared field: an id, a sub id and a sum word.
    #[inline(always)]
    pub const fn prefix_bits(&self) -> usize {
        let sub = if let Some(sub) = self.leading_sub() { sub.place.bits as usize } else { 0 };
        self.id_bits() + sub + if self.has_sum_word() { 32 } else { 0 }
    }

    /// The bits of a payload whose message has fields of `field_bits`, those in the header included.
    pub const fn payload_bits(&self, field_bits: usize) -> usize {
        (self.prefix_bits() + field_bits).saturating_sub(self.framing.binary().field_bits())
    }

    /// Whether `later` repeats this id or name, or can never be reached behind it.
    pub const fn hides(&self, later: &Self) -> bool {
        if self.name.len() == later.name.len() && same(self.name, later.name) && same(self.protocol, later.protocol) {
            return true;
        }
        match (&self.address, &later.address) {
            _ if self.tag != later.tag => false,
            (Address::Text(a), Address::Text(b)) => {
                // A longer run of keywords may come first: it is the more exact match. So may a query, which leaves the
                // longer sentences to its report.
                let mut index = a.keywords.len();
                if index > b.keywords.len() || a.max_fields < b.max_fields || b.max_fields < a.min_fields {
                    return false;
                }
                while index > 0 && share(a.keywords[index - 1], b.keywords[index - 1]) {
                    index -= 1;
                }
                index == 0 && a.talker == b.talker && share(a.names, b.names)
            }
            (Address::Binary(a), Address::Binary(b)) if self.key == later.key => {
                a.lengths.0 <= b.lengths.0
                    && b.lengths.1 <= a.lengths.1
                    && match (a.sub, b.sub) {
                        (Some(a), Some(b)) => a.value == b.value,
                        (sub, _) => sub.is_none(),
                    }
            }
            _ => false,
        }
    }
}

const fn share(mut a: &[&str], b: &[&str]) -> bool {
    while let [word, rest @ ..] = a {
        let mut others = b;
        while let [other, more @ ..] = others {
            if same(word, other) {
                return true;
            }
            others = more;
        }
        a = rest;
    }
    false
}
