//! Spellings that no manual shows and some device sends.

use crate::binary::spelling::BinarySpelling;
use crate::codec::erased::{Erased, SpellingMut};
use crate::codec::walk::walk;
use crate::frame::sentence::{Digits, Ending};
use crate::sample::Entropy;
use crate::schema::form::{Form, Radix};
use crate::schema::framing::BinaryLayout;
use crate::schema::id::Id;
use crate::schema::layout::{has_other_layout, rest_bits};
use crate::schema::shape::{Kind, Style};
use crate::text::spelling::TextSpelling;

const PICTURES: [&str; 16] = [
    "0",
    "+000",
    "-0.0",
    ".0",
    "00.",
    " 0.000 ",
    "000000.00",
    "hxx",
    "HXxX",
    "xx",
    "0!",
    "_ ?",
    " ? ",
    "=",
    "=w",
    "=0",
];

/// `wild` spellings need not suit the message, and may keep it from encoding.
pub fn respell(message: &mut dyn Erased, wild: bool, entropy: &mut dyn Entropy) {
    if wild && entropy.up_to(1) == 0 {
        return;
    }
    let text = if wild { wild_text(message.entry().id, entropy) } else { odd_text(message) };
    let (id, fields) = (message.entry().id, message.entry().about.fields);
    let mut binary = binary(id.framing.binary(), wild, entropy);
    // More bytes would be more of the last field, or make the frame another message.
    let is_closed = id.binary().is_some_and(|binary| binary.lengths.1 < u16::MAX) || rest_bits(fields).is_some();
    if !wild && (is_closed || has_other_layout(fields)) {
        binary.zeros = 0;
    }
    match message.spelling_mut() {
        SpellingMut::Text(spelling) => *spelling = text,
        SpellingMut::Binary(spelling) => *spelling = binary,
    }
}

fn odd_text(message: &dyn Erased) -> TextSpelling {
    let other_case = if message.entry().id.framing.is_xor() { Digits::Lower } else { Digits::Upper };
    let mut spelling = TextSpelling { ending: Ending::Lf, digits: Some(other_case), ..TextSpelling::default() };
    walk(message, &mut |leaf| {
        let usual = leaf.field.form();
        let form = match leaf.field.shape.leaf().kind {
            _ if usual.radix() != Radix::Decimal => Form::hex(usual.radix(), usual.whole() + 1, u16::MAX),
            Kind::Integer(kind) if kind.style != Style::Word => Form::digits(usual.whole() + 2, 0),
            Kind::Decimal => Form::digits(usual.whole() + 2, usual.decimals() + 1).with_sign(true, false),
            Kind::Time | Kind::Latitude | Kind::Longitude => usual.reaching(7),
            _ => Form::UNSET,
        };
        // A long sentence keeps as many as there is room for.
        let _ = spelling.set_form(leaf.slot, form);
    });
    spelling
}

fn wild_text(id: &Id, entropy: &mut dyn Entropy) -> TextSpelling {
    let mut pick = |max: usize| entropy.up_to(max as u64) as usize;
    let mut spelling = TextSpelling::default();
    for _ in 0..pick(6) {
        let _ = spelling.set_form(
            pick(spelling.forms.len() - 1),
            Form::parse(PICTURES[pick(PICTURES.len() - 1)]).unwrap_or_default(),
        );
    }
    spelling.ending = Ending::ALL[pick(Ending::ALL.len() - 1)];
    // `decode` refuses a checksum that is cut short, and a missing one unless the message may lack it.
    let is_taken = |digits: &Digits| !digits.is_flawed() || *digits == Digits::None && !id.needs_checksum();
    spelling.digits = Digits::ALL.get(pick(2 * Digits::ALL.len())).copied().filter(is_taken);
    spelling.count = Some(pick(80) as u16).filter(|count| *count < 20);
    spelling.places = Some(pick(80) as u16).filter(|places| *places < 20);
    spelling.gaps = pick(15) as u64;
    spelling.alternate = pick(3) == 3;
    spelling.address = pick(1) as u8;
    if let Some(extra) = ["", ",", ",1", ",1.5,X", ",,,"].get(pick(15)) {
        spelling.has_extra = spelling.extra.push_str(extra).is_ok();
    }
    spelling
}

fn binary(layout: &BinaryLayout, wild: bool, entropy: &mut dyn Entropy) -> BinarySpelling {
    let mut pick = |usual: u64, max: u64| if wild { entropy.up_to(max) } else { usual };
    BinarySpelling {
        minus_zeros: pick(u64::MAX, u64::MAX),
        idle_signals: 1_u32.checked_shl(pick(9, 127) as u32).unwrap_or(0),
        skew: pick(0, 1) as u32,
        zeros: pick(layout.align.max(2) as u64, 9) as u16,
        padding: pick(1, 127) as u8,
        header: pick(0, 63) as u16,
        ..BinarySpelling::default()
    }
}
