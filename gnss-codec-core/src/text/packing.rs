//! The forms of a long sentence, packed into the room of a short one's, so that a long message makes no other larger.
//!
//! The first words are the different forms. The rest are bits: for each field that has a form, its distance from the
//! one before in Elias's gamma code, and then which form it is. Leaving a form out never takes more room.

use crate::schema::form::Form;
use crate::schema::layout::MAX_SLOTS;
use crate::text::spelling::{SLOTS, TextSpelling};

const MAX_PALETTE: usize = 32;

fn index_bits(palette: usize) -> u32 {
    palette.next_power_of_two().ilog2().max(1)
}

impl TextSpelling {
    /// Each field that has a form, in order.
    pub(super) fn packed_forms(&self) -> impl Iterator<Item = (usize, Form)> {
        let (palette, words) = self.forms.split_at(self.palette.into());
        let (mut bits, mut next) = ((0..words.len() * 32).map(|at| words[at / 32].bits() >> (at % 32) & 1), 0);
        core::iter::from_fn(move || {
            let zeros = bits.position(|bit| bit == 1)?;
            let mut number = |count, start| bits.by_ref().take(count).fold(start, |sum, bit| sum << 1 | bit as usize);
            next += number(zeros, 1);
            Some((next - 1, *palette.get(number(index_bits(palette.len()) as usize, 0))?))
        })
    }

    #[cold]
    pub(super) fn packed_form(&self, slot: usize) -> Form {
        self.packed_forms()
            .find(|(at, _)| *at >= slot)
            .filter(|(at, _)| *at == slot)
            .map_or(Form::UNSET, |(_, form)| form)
    }

    /// The spelling with its first forms as they are, and the others in `overflow`.
    pub(super) fn unpacked(&self, overflow: &mut [Form]) -> Self {
        if self.palette == 0 {
            return self.clone();
        }
        let mut plain = Self { forms: [Form::UNSET; SLOTS], palette: 0, ..self.clone() };
        for (slot, form) in self.packed_forms() {
            plain
                .forms
                .get_mut(slot)
                .or_else(|| overflow.get_mut(slot - SLOTS))
                .into_iter()
                .for_each(|place| *place = form);
        }
        plain
    }

    /// Takes in the forms of `overflow`, or gives `None` and changes nothing where they do not fit.
    pub(super) fn pack(&mut self, overflow: &[Form]) -> Option<()> {
        if !overflow.iter().any(|form| form.is_set()) {
            return Some(());
        }
        let forms =
            self.forms.iter().chain(overflow).map(|form| form.bits()).enumerate().filter(|(_, form)| *form != 0);
        let (mut words, mut palette) = ([0; SLOTS], 0);
        for (_, form) in forms.clone() {
            if !words[..palette].contains(&form) {
                (*words[..MAX_PALETTE].get_mut(palette)?, palette) = (form, palette + 1);
            }
        }
        let (mut at, mut next) = (palette * 32, 0);
        for (slot, form) in forms {
            let (distance, index) = (slot + 1 - next, words.iter().position(|other| *other == form)?);
            for (number, count) in [(distance, 2 * distance.ilog2() + 1), (index, index_bits(palette))] {
                for bit in (0..count).rev() {
                    *words.get_mut(at / 32)? |= (number as u32 >> bit & 1) << (at % 32);
                    at += 1;
                }
            }
            next = slot + 1;
        }
        (self.forms, self.palette) = (words.map(Form::from_bits), palette as u8);
        Some(())
    }

    #[cold]
    #[inline(never)]
    pub(super) fn set_packed_form(&mut self, slot: usize, form: Form) -> Option<()> {
        let mut overflow = [Form::UNSET; MAX_SLOTS - SLOTS];
        let mut plain = self.unpacked(&mut overflow);
        *plain.forms.get_mut(slot).or_else(|| overflow.get_mut(slot - SLOTS))? = form;
        plain.pack(&overflow)?;
        *self = plain;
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
