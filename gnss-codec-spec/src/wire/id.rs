//! What tells one message from another.

use super::frame::{Frame, Framing};
use super::schema::Protocol;
use super::text::token;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Checksum {
    Required,
    /// Accepted without one, written with one.
    Optional,
    /// Accepted with one, written without.
    Omitted,
}

#[derive(Debug)]
pub struct TextAddress {
    /// `$` or `#`.
    pub start: u8,
    /// Any two-letter talker comes before the name.
    pub talker: bool,
    /// The first is written by default.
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
    pub limit: u16,
}

#[derive(Debug)]
pub enum Address {
    Text(TextAddress),
    /// `sum_word`: the payload starts with the sum of its other words.
    Casic {
        class: u8,
        id: u8,
        poll: bool,
        sum_word: bool,
    },
    Rtcm {
        number: u16,
        sub: Option<u16>,
    },
}

#[derive(Debug)]
pub struct Id {
    pub name: &'static str,
    pub protocol: Protocol,
    pub address: Address,
}

/// The first eight bytes as an integer, so that dispatch compares integers.
pub const fn pack(name: &[u8]) -> u64 {
    let (mut key, mut index) = (0, 0);
    while index < name.len() && index < 8 {
        key |= (name[index] as u64) << (8 * index);
        index += 1;
    }
    key
}

/// `P` starts a proprietary address (`PGRMC` is no RMC), though Quectel uses `PQ` as a talker.
#[inline(always)]
pub const fn is_talker([first, second]: [u8; 2]) -> bool {
    first != b'P' || second == b'Q'
}

impl TextAddress {
    /// The position in `names` of the frame's address.
    #[inline(always)]
    pub fn name_of(&self, frame: &Frame<'_>) -> Option<usize> {
        if self.talker {
            let found = frame.key >> 16 == pack(self.names[0].as_bytes());
            return (found && frame.framing() == Framing::Dollar && is_talker((frame.key as u16).to_le_bytes()))
                .then_some(0);
        }
        let framing = if self.start == b'$' { Framing::Dollar } else { Framing::Hash };
        let mut index = 0;
        while index < self.names.len() {
            let name = self.names[index].as_bytes();
            if frame.key == pack(name) && frame.framing() == framing && (name.len() < 8 || frame.address() == name) {
                return Some(index);
            }
            index += 1;
        }
        None
    }

    fn takes_fields(&self, fields: &[u8], loose: bool) -> bool {
        let (mut rest, mut count) = (fields.strip_suffix(b",").filter(|_| self.spare_comma).unwrap_or(fields), 0);
        while !rest.is_empty() && (count < self.keywords.len() || self.is_bounded()) {
            let (token, _, after) = token::split(rest, loose);
            if self.keywords.get(count).is_some_and(|words| words.iter().all(|word| word.as_bytes() != token)) {
                return false;
            }
            (count, rest) = (count + 1, after);
        }
        count >= self.keywords.len() && (self.min_fields.into()..=self.max_fields.into()).contains(&count)
    }

    #[inline(always)]
    pub const fn is_bounded(&self) -> bool {
        self.min_fields > 0 || self.max_fields < u16::MAX
    }
}

impl Id {
    #[inline(always)]
    pub fn matches(&self, frame: &Frame<'_>) -> bool {
        match self.address {
            Address::Text(ref text) => {
                text.name_of(frame).is_some()
                    && (text.keywords.is_empty() && !text.is_bounded()
                        || text.takes_fields(frame.payload(), self.is_loose()))
            }
            Address::Casic { class, id, poll, .. } => {
                frame.key == u64::from(u16::from_le_bytes([class, id]))
                    && frame.framing() == Framing::Casic
                    && frame.payload().is_empty() == poll
            }
            Address::Rtcm { number, sub } => {
                frame.key == u64::from(number)
                    && frame.framing() == Framing::Rtcm
                    && (sub.is_none() || sub == frame.rtcm_sub())
            }
        }
    }

    pub const fn needs_checksum(&self) -> bool {
        matches!(self.text(), None | Some(TextAddress { checksum: Checksum::Required, .. }))
    }

    #[inline(always)]
    pub const fn has_closing_comma(&self) -> bool {
        matches!(self.text(), Some(TextAddress { closing_comma: true, .. }))
    }

    /// Whether a sentence of these declared fields would be too short for its message if the last were empty.
    pub fn needs_value(&self, fields: usize) -> bool {
        self.text().is_some_and(|text| {
            let constants = text.keywords.iter().filter(|words| words.len() == 1).count();
            text.spare_comma && !text.closing_comma && fields + constants == usize::from(text.min_fields)
        })
    }

    /// The fewest fields that a sentence has.
    #[inline(always)]
    pub fn min_fields(&self) -> usize {
        self.text().map_or(0, |text| text.min_fields.into())
    }

    pub const fn framing(&self) -> Framing {
        match self.address {
            Address::Text(TextAddress { start: b'$', .. }) => Framing::Dollar,
            Address::Text(_) => Framing::Hash,
            Address::Casic { .. } => Framing::Casic,
            Address::Rtcm { .. } => Framing::Rtcm,
        }
    }

    /// Whether spaces separate fields as commas do.
    #[inline(always)]
    pub const fn is_loose(&self) -> bool {
        matches!(self.protocol, Protocol::Ucchip)
    }

    /// The RTCM message number, or 0.
    #[inline(always)]
    pub const fn number(&self) -> u16 {
        match self.address {
            Address::Rtcm { number, .. } => number,
            _ => 0,
        }
    }

    #[inline(always)]
    pub const fn text(&self) -> Option<&TextAddress> {
        match &self.address {
            Address::Text(text) => Some(text),
            _ => None,
        }
    }

    /// The bits of the payload before the first declared field.
    #[inline(always)]
    pub const fn prefix_bits(&self) -> usize {
        match self.address {
            Address::Casic { sum_word: true, .. } => 32,
            Address::Rtcm { sub: Some(_), .. } => 24,
            Address::Rtcm { sub: None, .. } => 12,
            _ => 0,
        }
    }

    /// Whether `later` repeats this id or name, or can never be reached behind it.
    pub const fn hides(&self, later: &Self) -> bool {
        if self.protocol as u8 == later.protocol as u8 && same(self.name, later.name) {
            return true;
        }
        match (&self.address, &later.address) {
            (Address::Text(a), Address::Text(b)) => {
                if a.start != b.start || a.talker != b.talker || !share(a.names, b.names) {
                    return false;
                }
                // A longer run of keywords may come first: it is the more exact match.
                // So may a query, which leaves the longer sentences to its report.
                if a.keywords.len() > b.keywords.len() || a.max_fields < b.max_fields || b.max_fields < a.min_fields {
                    return false;
                }
                let mut index = 0;
                while index < a.keywords.len() && share(a.keywords[index], b.keywords[index]) {
                    index += 1;
                }
                index == a.keywords.len()
            }
            (Address::Casic { class, id, poll, .. }, Address::Casic { class: c, id: i, poll: p, .. }) => {
                *class == *c && *id == *i && *poll == *p
            }
            (Address::Rtcm { number, sub }, Address::Rtcm { number: other, sub: other_sub }) => {
                *number == *other
                    && match (sub, other_sub) {
                        (Some(a), Some(b)) => *a == *b,
                        (sub, _) => sub.is_none(),
                    }
            }
            _ => false,
        }
    }
}

const fn same(a: &str, b: &str) -> bool {
    let (mut a, mut b) = (a.as_bytes(), b.as_bytes());
    while let ([head_a @ .., x], [head_b @ .., y]) = (a, b) {
        if *x != *y {
            return false;
        }
        (a, b) = (head_a, head_b);
    }
    a.is_empty() && b.is_empty()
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

/// Whether a variant before `index` hides the one at `index`.
pub const fn is_hidden(variants: &[&[Id]], index: usize) -> bool {
    let mut own = variants[index];
    while let [id, rest @ ..] = own {
        let mut before = variants.split_at(index).0;
        while let [variant, more @ ..] = before {
            let mut ids = *variant;
            while let [earlier, others @ ..] = ids {
                if earlier.hides(id) {
                    return true;
                }
                ids = others;
            }
            before = more;
        }
        own = rest;
    }
    false
}
