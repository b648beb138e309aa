//! The forms of a long sentence, packed into the room of a short one's, so that a long message makes no other larger.
//!
//! The first words are the *palette*: each different form, once. The other words are a stream of bits, which fills each
//! word from its lowest bit. It has two numbers for each field that has a form, both with their highest bit first:
//!
//! 1. The distance from the previous such field, in Elias's gamma code: a number of `n + 1` bits follows `n` zeros.
//! 2. The index of its form in the palette.
//!
//! Only zeros follow the last. Leaving a form out never takes more room.

use crate::schema::form::Form;
use crate::schema::layout::MAX_SLOTS;
use crate::text::spelling::{SLOTS, TextSpelling};

/// The most different forms that a packed spelling holds.
const MAX_PALETTE: usize = 32;
const WORD_BITS: usize = 32;

/// The width of an index into a palette of this length.
fn index_bits(palette_len: usize) -> u32 {
    palette_len.next_power_of_two().ilog2().max(1)
}

impl TextSpelling {
    /// The slot and the form of each field that has one, in order.
    pub(super) fn packed_forms(&self) -> impl Iterator<Item = (usize, Form)> {
        let (palette, stream) = self.forms.split_at(self.palette.into());
        let bit_at = |at: usize| stream[at / WORD_BITS].bits() >> (at % WORD_BITS) & 1;
        let mut bits = (0..stream.len() * WORD_BITS).map(bit_at);
        let mut slots_passed = 0;
        core::iter::from_fn(move || {
            // This takes the distance's leading 1 too.
            let zeros = bits.position(|bit| bit == 1)?;
            let mut read_after = |leading: usize, width: usize| {
                bits.by_ref().take(width).fold(leading, |number, bit| number << 1 | bit as usize)
            };
            let distance = read_after(1, zeros);
            slots_passed += distance;
            let index = read_after(0, index_bits(palette.len()) as usize);
            Some((slots_passed - 1, *palette.get(index)?))
        })
    }

    #[cold]
    pub(super) fn packed_form(&self, slot: usize) -> Form {
        // The slots ascend, so the search can stop at the first that is not before this one.
        match self.packed_forms().find(|(at, _)| *at >= slot) {
            Some((at, form)) if at == slot => form,
            _ => Form::UNSET,
        }
    }

    /// The spelling with its first forms as they are, and the others in `overflow`.
    pub(super) fn unpacked(&self, overflow: &mut [Form]) -> Self {
        if self.palette == 0 {
            return self.clone();
        }
        let mut plain = Self { forms: [Form::UNSET; SLOTS], palette: 0, ..self.clone() };
        for (slot, form) in self.packed_forms() {
            if let Some(target) = plain.forms.get_mut(slot).or_else(|| overflow.get_mut(slot - SLOTS)) {
                *target = form;
            }
        }
        plain
    }

    /// Takes in the forms of `overflow`, or gives `None` and changes nothing where they do not fit.
    pub(super) fn pack(&mut self, overflow: &[Form]) -> Option<()> {
        let needs_packing = overflow.iter().any(|form| form.is_set());
        if !needs_packing {
            return Some(());
        }
        let all_forms = self.forms.iter().chain(overflow).map(|form| form.bits());
        let set_forms = all_forms.enumerate().filter(|(_, form)| *form != 0);

        let mut words = [0; SLOTS];
        let mut palette_len = 0;
        for (_, form) in set_forms.clone() {
            if !words[..palette_len].contains(&form) {
                *words[..MAX_PALETTE].get_mut(palette_len)? = form;
                palette_len += 1;
            }
        }

        let mut bit_at = palette_len * WORD_BITS;
        let mut slots_passed = 0;
        for (slot, form) in set_forms {
            let distance = slot + 1 - slots_passed;
            let index = words.iter().position(|word| *word == form)?;
            // Written at this width, the distance has the leading zeros of the gamma code.
            let gamma_bits = 2 * distance.ilog2() + 1;
            for (number, width) in [(distance, gamma_bits), (index, index_bits(palette_len))] {
                for shift in (0..width).rev() {
                    let bit = number as u32 >> shift & 1;
                    *words.get_mut(bit_at / WORD_BITS)? |= bit << (bit_at % WORD_BITS);
                    bit_at += 1;
                }
            }
            slots_passed = slot + 1;
        }

        self.forms = words.map(Form::from_bits);
        self.palette = palette_len as u8;
        Some(())
    }

    /// Unpacks the forms, changes one and packs them again. Gives `None` and changes nothing where they no longer fit.
    #[cold]
    #[inline(never)]
    pub(super) fn set_packed_form(&mut self, slot: usize, form: Form) -> Option<()> {
        let mut overflow = [Form::UNSET; MAX_SLOTS - SLOTS];
        let mut changed = self.unpacked(&mut overflow);
        let target = changed.forms.get_mut(slot).or_else(|| overflow.get_mut(slot - SLOTS))?;
        *target = form;
        changed.pack(&overflow)?;
        *self = changed;
        Some(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn forms_come_back_until_the_room_is_full() {
        for (step, kinds, room) in [(1, 1, 624), (1, 4, 384), (7, 3, 169), (200, 9, 11)] {
            let (mut spelling, form) = (TextSpelling::new(), |index: usize| Form::digits(2 + index % kinds, 0));
            let kept = (0..).take_while(|index| spelling.set_form(index * step, form(*index)).is_some()).count();
            assert!(kept.abs_diff(room) <= 1, "{kept} forms of {kinds} kinds, {step} apart");
            assert!(spelling.packed_forms().eq((0..kept).map(|index| (index * step, form(index)))));
            assert_eq!(spelling.form(kept * step), Form::UNSET);
        }
    }
}
