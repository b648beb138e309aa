//! Whether a frame is addressed as a message.

use crate::frame::{RawFrame, token};
use crate::schema::ascii::is_talker;
use crate::schema::id::{Address, BinaryAddress, Id, TextAddress};

impl TextAddress {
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

    /// The position of an address among several names, or long ones.
    fn position_of(&self, address: &[u8]) -> Option<usize> {
        self.names.iter().position(|name| name.as_bytes() == address)
    }
}

impl Id {
    /// The position among a sentence's names of the frame's address.
    #[inline(always)]
    pub fn name_of(&self, frame: &RawFrame<'_>) -> Option<usize> {
        match self.text().filter(|_| frame.tag() == self.tag)? {
            TextAddress { talker: true, .. } => {
                (frame.key >> 16 == self.key && is_talker((frame.key as u16).to_le_bytes())).then_some(0)
            }
            TextAddress { names: [name], .. } if name.len() < 8 => (frame.key == self.key).then_some(0),
            text => text.position_of(frame.address()),
        }
    }

    #[inline(always)]
    pub fn matches(&self, frame: &RawFrame<'_>) -> bool {
        match &self.address {
            Address::Text(text) => {
                self.name_of(frame).is_some()
                    && (text.keywords.is_empty() && !text.is_bounded()
                        || text.takes_fields(frame.payload(), self.splits_at_spaces()))
            }
            Address::Binary(BinaryAddress { sub, lengths: (least, most), .. }) => {
                frame.key == self.key
                    && frame.tag() == self.tag
                    && (usize::from(*least)..=usize::from(*most)).contains(&frame.payload().len())
                    && sub.is_none_or(|sub| {
                        self.framing.binary().read(frame.payload(), sub.place) == Some(sub.value.into())
                    })
            }
        }
    }
}
