//! Everything about a sentence's bytes that its values do not say.

use core::fmt;

use crate::frame::sentence::{Digits, Ending};
use crate::schema::form::Form;
use crate::value::string::Text;

/// The forms that a spelling holds as they are. Those of a longer sentence are packed into the same room.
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
    /// How many different forms there are where `forms` is packed, or else 0.
    pub(crate) palette: u8,
    /// The empty places of the list, where an item follows one; or the order of tagged fields.
    pub(crate) gaps: u64,
    /// What follows the declared fields, separator first. Empty, it drops the manual's closing comma.
    pub(crate) extra: Text<46>,
    pub(crate) has_extra: bool,
    /// How many fields there are outside the list, keywords included.
    pub(crate) count: Option<u16>,
    /// How many places the list has.
    pub(crate) places: Option<u16>,
    pub(crate) digits: Option<Digits>,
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
            palette: 0,
            gaps: 0,
            extra: Text::new(),
            has_extra: false,
            count: None,
            places: None,
            digits: None,
            ending: Ending::CrLf,
            address: 0,
            alternate: false,
            unchecked: false,
        }
    }

    /// The fields that came after the declared ones.
    pub fn extra_fields(&self) -> impl Iterator<Item = &str> {
        let starts_with_comma = self.extra.starts_with(',');
        self.extra.split(',').skip(starts_with_comma.into()).filter(|_| !self.extra.is_empty())
    }

    #[cfg_attr(not(feature = "serde"), allow(dead_code))]
    #[inline(always)]
    pub(crate) fn form(&self, slot: usize) -> Form {
        if self.palette > 0 { self.packed_form(slot) } else { self.forms.get(slot).copied().unwrap_or_default() }
    }

    /// Gives `None`, and changes nothing, where there is no room for the form.
    pub(crate) fn set_form(&mut self, slot: usize, form: Form) -> Option<()> {
        match self.forms.get_mut(slot) {
            Some(place) if self.palette == 0 => *place = form,
            _ => self.set_packed_form(slot, form)?,
        }
        Some(())
    }

    /// How many fields have a form of their own.
    #[cfg(feature = "serde")]
    pub(crate) fn forms_set(&self) -> usize {
        if self.palette > 0 {
            return self.packed_forms().count();
        }
        // Most spellings have none, and one OR of all the words shows that sooner than counting does.
        let has_none = self.forms.iter().fold(0, |any, form| any | form.bits()) == 0;
        if has_none { 0 } else { self.forms.iter().filter(|form| form.is_set()).count() }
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
