//! Everything about a sentence's bytes that its values do not say.

use core::fmt;

use super::form::Form;
use crate::wire::frame::sentence::{Ending, Seal};
use crate::wire::value::string::Text;

/// The fields that a sentence can have, each item of a list counted.
pub const SLOTS: usize = 40;

/// How a sentence was spelt: leading zeros, `+`, omitted and extra fields, checksum case, line ending and the like.
///
/// Every text message has one, in a field named `spelling`. Decoding fills it in, so that encoding gives the same
/// bytes; it takes no part in `==`. The default is the manual's spelling.
///
/// ```
/// use gnss_codec::{Codec, TextSpelling, pcas::Pcas02};
///
/// let mut command = Pcas02::decode(b"$PCAS02,0500*2a\n")?;
/// assert_eq!(command.to_vec()?, b"$PCAS02,0500*2a\n");
/// command.spelling = TextSpelling::default();
/// assert_eq!(command.to_vec()?, b"$PCAS02,500*1A\r\n");
/// # Ok::<(), gnss_codec::Error>(())
/// ```
#[derive(Clone)]
pub struct TextSpelling {
    pub(crate) forms: [Form; SLOTS],
    /// The empty places of the list, where an item follows one.
    pub(crate) gaps: u64,
    /// What follows the declared fields, separator first. Empty, it drops the manual's closing comma.
    pub(crate) extra: Text<46>,
    pub(crate) has_extra: bool,
    /// How many fields there are outside the list, keywords included.
    pub(crate) count: Option<u8>,
    /// How many places the list has.
    pub(crate) places: Option<u8>,
    pub(crate) seal: Option<Seal>,
    pub(crate) ending: Ending,
    /// Which of the message's addresses was used.
    pub(crate) address: u8,
    /// The message's one odd shape is in its other arrangement.
    pub(crate) alternate: bool,
    pub(crate) unchecked: bool,
}

impl TextSpelling {
    /// The manual's spelling.
    #[inline(always)]
    pub const fn new() -> Self {
        Self {
            forms: [Form::UNSET; SLOTS],
            gaps: 0,
            extra: Text::new(),
            has_extra: false,
            count: None,
            places: None,
            seal: None,
            ending: Ending::CrLf,
            address: 0,
            alternate: false,
            unchecked: false,
        }
    }

    /// The fields that came after the declared ones.
    pub fn extra_fields(&self) -> impl Iterator<Item = &str> {
        self.extra.split(',').skip(self.extra.starts_with(',').into()).filter(|_| !self.extra.is_empty())
    }

    #[inline(always)]
    pub(crate) fn form(&self, slot: usize) -> Form {
        self.forms.get(slot).copied().unwrap_or_default()
    }

    #[inline(always)]
    pub(crate) fn set_form(&mut self, slot: usize, form: Form) {
        if let Some(place) = self.forms.get_mut(slot) {
            *place = form;
        }
    }
}

impl Default for TextSpelling {
    #[inline(always)]
    fn default() -> Self {
        Self::new()
    }
}

impl fmt::Debug for TextSpelling {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("..")
    }
}
