//! The cursor that writes a sentence's fields in their spelling.

use crate::config::FAST;
use crate::error::{Error, ErrorCode, Site, fail};
use crate::frame::sentence::{Digits, Ending};
use crate::frame::{checksum, swar};
use crate::schema::field::Spec;
use crate::schema::form::{Form, Radix};
use crate::schema::id::Id;
use crate::text::field::TextField;
use crate::text::quick;
use crate::text::reader::takes_prefix;
use crate::text::separators::{QUOTED_COMMA, replace};
use crate::text::spelling::{SLOTS, TextSpelling};
use crate::text::tags::{self, Fields, Tags};
use crate::value::decimal::POWERS_OF_TEN;
use crate::value::number;
use crate::value::number::Number;
use crate::value::talker::Talker;

/// The buffer that a sentence is written into. Bytes that do not fit are counted and dropped, so that only the end has to
/// check for room.
struct Output<'a> {
    bytes: &'a mut [u8],
    len: usize,
}

impl Output<'_> {
    #[inline(always)]
    fn reserve(&mut self, len: usize) -> Option<&mut [u8]> {
        // Counting in `u32` shows the compiler that the end cannot wrap, which saves a test.
        let start = self.len as u32 as usize;
        self.len += len;
        self.bytes.get_mut(start..start + len)
    }

    #[cfg_attr(not(small), inline(always))]
    fn put(&mut self, text: &[u8]) {
        if let Some(place) = self.reserve(text.len()) {
            place.copy_from_slice(text);
        }
    }

    #[cfg_attr(not(small), inline(always))]
    fn byte(&mut self, byte: u8) {
        if let Some(place) = self.bytes.get_mut(self.len) {
            *place = byte;
        }
        self.len += 1;
    }

    fn repeat(&mut self, byte: u8, count: usize) {
        (0..count).for_each(|_| self.byte(byte));
    }

    /// The digits of `number`, with at least `whole` of them before the point and `decimals` after it.
    fn digits(&mut self, number: Number, whole: usize, decimals: usize) {
        let mut left = number.magnitude;
        let own_decimals = usize::from(number.decimals);
        let own_digits = left.checked_ilog10().map_or(0, |log| log as usize + 1);
        let whole = whole.max(own_digits.saturating_sub(own_decimals));
        if let Some(room) = self.reserve(whole + own_decimals + usize::from(own_decimals > 0)) {
            for (index, digit) in room.iter_mut().enumerate().rev() {
                if index == whole {
                    *digit = b'.';
                } else {
                    *digit = b'0' + (left % 10) as u8;
                    left /= 10;
                }
            }
        }
        if decimals > own_decimals {
            let lacks_point = own_decimals == 0;
            self.repeat(b'.', lacks_point.into());
            self.repeat(b'0', decimals - own_decimals);
        }
    }

    /// Starts a field with its comma and its leading spaces.
    fn open(&mut self, form: Form, may_lack_comma: bool) {
        let (spaces_before, _, has_comma) = form.pads();
        self.repeat(b',', (has_comma || !may_lack_comma).into());
        self.repeat(b' ', spaces_before);
    }
}

/// A written frame.
pub struct Written {
    pub len: usize,
    /// The spelling is odd enough that the frame might read back as another value.
    pub must_read_back: bool,
}

/// A place in the sentence that is being written.
pub struct Writer<'a> {
    out: Output<'a>,
    /// The end of the last field that may not be left off.
    pub(super) keep: usize,
    /// The fields written so far outside the list.
    pub(super) count: usize,
    /// Empty fields up to this one are kept.
    pub(super) usual: usize,
    pub(super) spelling: &'a TextSpelling,
    /// The forms beyond those that a spelling holds unpacked.
    overflow: &'a [Form],
    pub(super) id: &'static Id,
    /// The spelling is odd enough that the frame might read back as another value.
    pub(super) must_read_back: bool,
}

impl<'a> Writer<'a> {
    /// Writes the address. `usual` is the number of fields that are written even when they are empty.
    #[inline(always)]
    pub fn new(
        bytes: &'a mut [u8],
        id: &'static Id,
        talker: Talker,
        (spelling, overflow): (&'a TextSpelling, &'a [Form]),
        usual: usize,
        has_list: bool,
    ) -> Result<Self, Error> {
        static TALKER: Site = Site::new("talker");
        let mut out = Output { bytes, len: 0 };
        let text = id.text().ok_or(ErrorCode::Unknown)?;
        // With no address, the start takes the place of the first comma.
        let layout = id.framing.text();
        if layout.has_address && !layout.is_bare {
            out.byte(id.framing.start());
        }
        if text.talker {
            out.put(&talker.letters().ok_or_else(|| fail(ErrorCode::Character, &TALKER))?);
        }
        let alias = if text.names.len() > 1 { text.names.get(usize::from(spelling.address)) } else { None };
        out.put(alias.unwrap_or(&text.names[0]).as_bytes());
        // A list makes up the fewest fields by itself, and so have fields beyond the declared ones.
        let has_enough = has_list || spelling.count.is_some() && !spelling.extra.as_bytes().is_empty();
        let fewest = if has_enough { 0 } else { text.min_fields.into() };
        let usual = spelling.count.map_or(usual, usize::from).max(fewest);
        // A sign, a point or a constant may be one of the framing's own marks.
        let has_odd_marks = !matches!(id.framing.marks(), [0, 0 | b'!']);
        let has_odd_separators = id.is_loose() || layout.is_bare || layout.has_quotes || !layout.has_address;
        let must_read_back = has_odd_separators || text.is_bounded() || has_odd_marks;
        Ok(Self { keep: out.len, out, count: 0, usual, spelling, overflow, id, must_read_back })
    }

    /// The form that the spelling keeps for `slot`, which is unset where the manual's applies.
    #[inline(always)]
    pub(super) fn kept(&self, slot: usize) -> Form {
        self.spelling.forms.get(slot).or_else(|| self.overflow.get(slot - SLOTS)).copied().unwrap_or_default()
    }

    /// How many fields the sentence still needs to be its own message, beyond the `coming` ones.
    #[inline(always)]
    pub(super) fn fields_owed(&self, coming: usize) -> usize {
        let Some(text) = self.id.text() else { return 0 };
        match usize::from(text.min_fields).saturating_sub(self.count + coming) {
            0 => 0,
            owed => owed + usize::from(text.spare_comma && !text.closing_comma),
        }
    }

    #[inline(always)]
    pub(super) fn len(&self) -> usize {
        self.out.len
    }

    /// Whether the last field written is empty.
    #[inline(always)]
    pub(super) fn ends_empty(&self) -> bool {
        self.out.bytes.get(self.out.len - 1) == Some(&b',')
    }

    /// Ends a field. Unless it is `needed` or among the usual ones, it is left off if nothing that is kept follows.
    #[inline(always)]
    fn close(&mut self, needed: bool) {
        self.count += 1;
        if needed || self.count <= self.usual {
            self.keep = self.out.len;
        }
    }

    /// Runs the general code on a copy, so that the quick paths can keep this writer in registers.
    #[inline(always)]
    pub(super) fn on_copy<T>(&mut self, write: impl FnOnce(&mut Writer<'_>) -> T) -> T {
        if !FAST {
            return write(self);
        }
        let mut copy = Writer { out: Output { bytes: &mut *self.out.bytes, len: self.out.len }, ..*self };
        let result = write(&mut copy);
        self.out.len = copy.out.len;
        self.keep = copy.keep;
        self.count = copy.count;
        self.must_read_back = copy.must_read_back;
        result
    }

    /// Writes a field with no spaces around it.
    #[inline(always)]
    pub(super) fn plain(&mut self, text: &[u8]) {
        self.out.byte(b',');
        self.out.put(text);
        self.close(!text.is_empty());
    }

    /// Writes a field of `prefix` and `text` within the spaces of `form`.
    pub(super) fn text(&mut self, form: Form, prefix: &str, text: &[u8]) {
        let is_filled = prefix.len() + text.len() > 0;
        self.out.open(form, self.id.is_loose() && is_filled);
        self.out.put(prefix.as_bytes());
        self.out.put(text);
        self.out.repeat(b' ', form.pads().1);
        self.close(form.is_padded() || is_filled);
    }

    /// Writes a field of text between quotes.
    pub(super) fn quoted(&mut self, text: &[u8]) {
        self.out.put(b",\"");
        text.iter().for_each(|&byte| self.out.byte(if byte == b',' { QUOTED_COMMA } else { byte }));
        self.out.byte(b'"');
        self.close(true);
    }

    pub(super) fn empty(&mut self, slot: usize) {
        self.text(self.kept(slot), "", &[]);
    }

    /// Writes the first of `items` for as long as they are usual ones with no kept spelling, and gives their number.
    #[inline(always)]
    pub(super) fn usual_items<T: TextField>(&mut self, items: &[T], slot: usize, spec: &Spec) -> usize {
        let width = const { T::SHAPE.tokens(&Spec::NEW) };
        let mut len = self.out.len;
        let mut done = 0;
        let forms_by_item = self.spelling.forms.get(slot..).unwrap_or_default().chunks_exact(width);
        for (item, forms) in items.iter().zip(forms_by_item) {
            let Some(room) = self.out.bytes.get_mut(len..).and_then(<[u8]>::first_chunk_mut::<24>) else { break };
            let has_kept_form = forms.iter().fold(false, |any, form| any | form.is_set());
            let Some(used) = item.write_usual(room, spec).map(|left| 24 - left.len()) else { break };
            let is_only_commas = used <= width;
            if is_only_commas || has_kept_form {
                break;
            }
            len += used;
            done += 1;
        }
        if done > 0 {
            self.out.len = len;
            self.keep = len;
        }
        done
    }

    /// Writes empty fields that are kept.
    #[inline(always)]
    pub(super) fn padding(&mut self, fields: usize) {
        match self.out.bytes.get_mut(self.out.len..).and_then(<[u8]>::first_chunk_mut) {
            Some(room) if FAST && fields <= 16 => {
                *room = [b','; 16];
                self.out.len += fields;
            }
            _ => (0..fields).for_each(|_| self.out.byte(b',')),
        }
        self.keep = self.out.len;
    }

    /// Writes a number whose form is plain and whose digits before and after the point are at most eight each, or else
    /// gives `None`. It stores whole words, so it needs room to spare.
    #[inline(always)]
    pub(super) fn quick_number(
        &mut self,
        number: Number,
        slot: usize,
        spec: &Spec,
        accept: impl FnOnce(Form) -> bool,
    ) -> Option<()> {
        let (kept, usual) = (self.kept(slot), spec.form);
        if !spec.suffix.is_empty() {
            return None;
        }
        let is_usual_integer = !kept.is_set() && !number.negative && number.decimals == 0;
        if is_usual_integer && let Some((field, len)) = quick::usual_field(number.magnitude, spec) {
            self.out.put(&field[..len]);
            self.close(true);
            return Some(());
        }

        let form = if kept.is_set() { kept } else { usual };
        let decimals = usize::from(number.decimals);
        let needs_general_code = usual.radix() == Radix::Bare
            || !form.is_plain()
            || !(1..=8).contains(&form.whole())
            || decimals > 8
            || form.decimals() > decimals;
        if needs_general_code || !accept(form) {
            return None;
        }
        let (whole, fraction) =
            if decimals == 0 { (number.magnitude, 0) } else { number::split(number.magnitude, number.decimals)? };
        let room = self.out.bytes.get_mut(self.out.len..)?.first_chunk_mut::<20>()?;
        if whole >= POWERS_OF_TEN[8] {
            return None;
        }

        // Each part is eight digits in one word, with the first in the lowest byte, so a shift drops leading zeros.
        let whole_digits = swar::digits(whole as u32);
        let mut len = 1 + usize::from(number.negative);
        let dropped_zeros = swar::first(whole_digits).min(8 - form.whole());
        // The digits overwrite the minus of a number that has none.
        room[..2].copy_from_slice(b",-");
        let whole_text = (whole_digits | swar::splat(b'0')) >> (8 * dropped_zeros);
        room[len..len + 8].copy_from_slice(&whole_text.to_le_bytes());
        len += 8 - dropped_zeros;
        if decimals > 0 {
            room[len] = b'.';
            let fraction_text = (swar::digits(fraction as u32) | swar::splat(b'0')) >> (64 - 8 * decimals);
            room[len + 1..len + 9].copy_from_slice(&fraction_text.to_le_bytes());
            len += 1 + decimals;
        }
        self.out.len += len;
        self.close(true);
        Some(())
    }

    /// The form at `slot` if the field can be read back in it, else the manual's.
    pub(super) fn number_form(&self, slot: usize, spec: &Spec, unsigned: bool) -> Form {
        let form = self.kept(slot);
        let fits = match (spec.form.radix(), form.radix()) {
            (Radix::Bare, radix) => radix == Radix::Bare,
            (_, Radix::Decimal) => true,
            (_, Radix::Bare) => false,
            _ => unsigned && takes_prefix(self.id, spec),
        };
        if form.is_number() && fits { form } else { spec.form.padded_like(form) }
    }

    pub(super) fn number(&mut self, number: Number, form: Form, spec: &Spec) {
        let out = &mut self.out;
        out.open(form, self.id.is_loose());
        if form.radix() == Radix::Decimal {
            let minus = number.negative || number.magnitude == 0 && form.has_minus_zero();
            out.repeat(if minus { b'-' } else { b'+' }, (minus || form.has_plus()).into());
            out.digits(number, form.whole(), form.decimals());
            out.repeat(b'.', (form.has_bare_point() && number.decimals == 0).into());
        } else {
            out.put(form.prefix().as_bytes());
            let needed = (64 - number.magnitude.leading_zeros()).div_ceil(4).max(1) as usize;
            for place in (0..needed.max(form.whole().min(16))).rev() {
                let digit = b"0123456789ABCDEF"[(number.magnitude >> (4 * place) & 15) as usize];
                out.byte(if form.is_lower(place) { digit.to_ascii_lowercase() } else { digit });
            }
        }
        if !form.lacks_suffix() {
            out.put(spec.suffix.as_bytes());
        }
        out.repeat(b' ', form.pads().1);
        self.close(true);
    }

    pub fn keyword(&mut self, slot: usize, word: &str) {
        self.text(self.kept(slot), "", word.as_bytes());
    }

    /// Writes the constant field after a value.
    #[inline(always)]
    pub fn constant(&mut self, slot: usize, word: u8) {
        if FAST && self.count < self.usual && !self.kept(slot).is_set() {
            self.plain(&[word]);
        } else {
            self.on_copy(|writer| writer.any_constant(slot, word));
        }
    }

    #[cold]
    fn any_constant(&mut self, slot: usize, word: u8) {
        let form = self.kept(slot);
        let keep_before = self.keep;
        // A constant beyond the usual fields is kept only along with its value.
        let follows_kept_value = self.count > self.usual && keep_before == self.out.len;
        // A kept letter stands for the other case.
        let letter = [if form.as_letter().is_some() { word ^ 0x20 } else { word }];
        let is_left_empty = form.as_letter() == Some(0);
        self.text(form, "", if is_left_empty { &[] } else { &letter });
        if self.count > self.usual && !follows_kept_value {
            self.keep = keep_before;
        }
    }

    /// Gives the fields their tags and their order.
    pub(super) fn name_fields(&mut self, tags: &Tags) -> Option<()> {
        let written = self.out.bytes.get(..self.keep)?;
        let start = written.iter().position(|byte| *byte == b',').unwrap_or(self.keep);
        let mut named = Fields::new();
        tags::name(&written[start..], tags, self.spelling.gaps, &mut named)?;
        self.out.len = start;
        self.out.put(if named.is_empty() && start == 0 { b"," } else { &named });
        self.keep = self.out.len;
        self.must_read_back = true;
        Some(())
    }

    /// Has the finished frame read back.
    #[inline]
    pub fn read_back(&mut self) -> bool {
        self.must_read_back = true;
        true
    }

    /// Whether to use the message's other arrangement, given that the values are `able` to.
    #[inline]
    pub fn alternate(&mut self, able: bool) -> bool {
        self.must_read_back = true;
        self.spelling.alternate && able
    }

    /// Leaves off the empty fields at the end, and writes the extra ones, the checksum and the line ending.
    #[inline(always)]
    pub fn finish(mut self) -> Result<Written, Error> {
        let text = self.id.text().ok_or(ErrorCode::Unknown)?;
        self.out.len = self.keep;
        if self.spelling.has_extra {
            self.out.put(self.spelling.extra.as_bytes());
            self.must_read_back = true;
        } else if text.closing_comma {
            self.out.byte(b',');
        }
        self.must_read_back |= self.spelling.digits.is_some_and(Digits::is_flawed);
        let framing = self.id.framing;
        let layout = framing.text();
        let style = self.spelling.digits.filter(|_| !layout.is_bare).unwrap_or(Digits::usual(self.id));
        let written = self.out.bytes.get_mut(..self.out.len).unwrap_or_default();
        if text.semicolon > 0 {
            let comma = written.iter_mut().filter(|byte| **byte == b',').nth(text.semicolon.into());
            if let Some(comma) = comma {
                *comma = b';';
            }
            self.must_read_back = true;
        }
        if layout.has_quotes {
            replace(written, QUOTED_COMMA, b',');
        }
        if layout.is_bare {
            replace(written, b',', b' ');
        }
        if !layout.has_address
            && let Some(first_comma) = written.first_mut()
        {
            *first_comma = framing.start();
        }

        let body = written.get(layout.covers_from()..).unwrap_or_default();
        let end_mark = layout.end;
        let (xor, xor_len) = if framing.is_xor() { style.write(checksum::xor(body)) } else { ([0; 3], 0) };
        if !framing.is_xor() && style != Digits::None {
            let crc = (framing.compute)(body);
            self.out.put(&style.write_crc(crc));
        }
        if end_mark != 0 {
            self.out.put(&xor[..xor_len]);
            self.out.byte(end_mark);
        } else if xor_len == 3 && self.spelling.ending == Ending::CrLf {
            // The usual `*hh` and CR LF take one test for room.
            self.out.put(&[xor[0], xor[1], xor[2], b'\r', b'\n']);
        } else {
            let trailer = xor.into_iter().take(xor_len).chain(self.spelling.ending.as_str().bytes());
            trailer.for_each(|byte| self.out.byte(byte));
        }
        match self.out.len {
            len if len > framing.max_len() || framing.is_beyond_messages(len) => Err(ErrorCode::TooLong.into()),
            len if len > self.out.bytes.len() => Err(ErrorCode::BufferTooSmall.into()),
            len => Ok(Written { len, must_read_back: self.must_read_back }),
        }
    }
}
