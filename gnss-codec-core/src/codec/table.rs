//! Finding a frame's entry in a large set, in the same time for the last as for the first.
//!
//! A hash table is built at compile time. A message stands under its address, and then under each keyword or its sub
//! id, with a mark at each step that says to go on. A hit is only a candidate, which its id must confirm.

use crate::config::FAST;
use crate::frame::{RawFrame, token};
use crate::schema::ascii::{is_talker, pack};
use crate::schema::id::{Address, Id, IdTree, Sub, TextAddress};

/// One place of the table.
#[derive(Clone, Copy)]
pub struct Slot {
    /// 0 for a free place.
    hash: u32,
    entry: u16,
    /// Messages like this entry stand further on, under what follows the address.
    is_mark: bool,
}

/// What confirms an entry that has no keyword and no sub id, in one place and with no branch on its kind.
#[derive(Clone, Copy)]
pub struct Brief {
    key: u64,
    tag: u32,
    /// The bits of a frame's key that are its talker.
    talker_bits: u32,
    /// The lengths of the payload. There are none where only the whole id can tell.
    lengths: (u16, u16),
}

impl Brief {
    const NONE: Self = Self { key: 0, tag: 0, talker_bits: 0, lengths: (1, 0) };

    const fn of(id: &Id) -> Self {
        let (talker_bits, lengths) = match &id.address {
            Address::Binary(binary) if binary.sub.is_none() => (0, binary.lengths),
            Address::Text(text) if text.is_bounded() || !text.keywords.is_empty() => return Self::NONE,
            Address::Text(text) if text.talker => (16, (0, u16::MAX)),
            Address::Text(TextAddress { names: [name], .. }) if name.len() < 8 => (0, (0, u16::MAX)),
            _ => return Self::NONE,
        };
        Self { key: id.key, tag: id.tag, talker_bits, lengths }
    }

    #[inline(always)]
    fn confirms(&self, frame: &RawFrame<'_>) -> bool {
        frame.key >> self.talker_bits == self.key
            && frame.tag() == self.tag
            && (self.lengths.0..=self.lengths.1).contains(&frame.payload_len())
            && (is_talker((frame.key as u16).to_le_bytes()) || self.talker_bits == 0)
    }
}

pub const fn briefs<const COUNT: usize>(ids: &Ids) -> [Brief; COUNT] {
    let (mut briefs, mut entry) = ([Brief::NONE; COUNT], 0);
    while FAST && entry < COUNT {
        if let Some(id) = ids[entry] {
            briefs[entry] = Brief::of(id);
        }
        entry += 1;
    }
    briefs
}

/// The ids of a set in the order of its catalogue.
pub type Ids = [Option<&'static Id>];

const fn collect(tree: &IdTree, all: &mut Ids, mut count: usize) -> usize {
    let (mut ids, mut parts) = (tree.ids, tree.parts);
    while let [id, rest @ ..] = ids {
        (all[count], count, ids) = (Some(id), count + 1, rest);
    }
    while let [part, rest @ ..] = parts {
        (count, parts) = (collect(part, all, count), rest);
    }
    count
}

pub const fn ids<const COUNT: usize>(tree: &IdTree) -> [Option<&'static Id>; COUNT] {
    let mut all = [None; COUNT];
    collect(tree, &mut all, 0);
    all
}

pub const fn total(mut counts: &[usize]) -> usize {
    let mut total = 0;
    while let [count, rest @ ..] = counts {
        (total, counts) = (total + *count, rest);
    }
    total
}

/// Whether each variant has one entry, so that entries and variants have the same numbers.
pub const fn has_one_each(mut counts: &[usize]) -> bool {
    while let [1, rest @ ..] = counts {
        counts = rest;
    }
    counts.is_empty()
}

/// For each entry, the variant that has it and its position there. `counts` are the entries of each variant.
pub const fn places<const COUNT: usize>(counts: &[usize]) -> [(u16, u16); COUNT] {
    let (mut places, mut index, mut variant, mut position) = ([(0, 0); COUNT], 0, 0, 0);
    while index < COUNT {
        if position == counts[variant] {
            (variant, position) = (variant + 1, 0);
        } else {
            (places[index], index, position) = ((variant as u16, position as u16), index + 1, position + 1);
        }
    }
    places
}

/// The variant that has an entry, or one past any, and the entry's position there.
#[inline(always)]
pub fn locate(places: &[(u16, u16)], index: usize) -> (usize, usize) {
    places.get(index).map_or((usize::MAX, 0), |&(variant, position)| (variant.into(), position.into()))
}

#[inline(always)]
const fn mix(hash: u32, key: u64) -> u32 {
    (((hash as u64) << 32 ^ key).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 32) as u32 | 1
}

/// An address of five letters goes by its last three, since the first two may be any talker.
#[inline(always)]
const fn first_hash(key: u64) -> u32 {
    mix(0, if key >> 32 != 0 && key >> 40 == 0 { key >> 16 } else { key })
}

#[inline(always)]
const fn home(hash: u32, len: usize) -> usize {
    ((hash as u64 * len as u64) >> 32) as usize
}

/// The places that a table needs to be at most half full. Small code searches the ids one by one.
pub const fn size(mut ids: &Ids) -> usize {
    let mut size = 1;
    while let (true, [Some(id), rest @ ..]) = (FAST, ids) {
        let (mut ways, mut keywords) = match id.text() {
            Some(text) => (text.names.len(), text.keywords),
            None => (2, [].as_slice()),
        };
        while let [words, more @ ..] = keywords {
            (size, ways, keywords) = (size + 2 * ways, ways * words.len(), more);
        }
        (size, ids) = (size + 2 * ways, rest);
    }
    size.next_power_of_two()
}

/// Adds a slot, unless it is a mark that is there already, and gives the entry of the one that stands.
const fn insert(slots: &mut [Slot], slot: Slot) -> usize {
    let mut at = home(slot.hash, slots.len());
    while slots[at].hash != 0 {
        if slot.is_mark && slots[at].is_mark && slots[at].hash == slot.hash {
            return slots[at].entry as usize;
        }
        at = (at + 1) % slots.len();
    }
    slots[at] = slot;
    slot.entry as usize
}

/// Adds the marks of a sentence, or else the sentence itself, for each choice of its keywords.
const fn insert_sentence(slots: &mut [Slot], slot: Slot, keywords: &[&[&str]]) {
    if slot.is_mark != keywords.is_empty() {
        insert(slots, slot);
    }
    let [words, rest @ ..] = keywords else { return };
    let mut index = 0;
    while index < words.len() {
        insert_sentence(slots, Slot { hash: mix(slot.hash, word_key(words[index].as_bytes())), ..slot }, rest);
        index += 1;
    }
}

/// Long keywords may differ only at their ends.
const fn word_key(word: &[u8]) -> u64 {
    pack(word.split_at(word.len().saturating_sub(8)).1)
}

const fn sub_of(id: Option<&Id>) -> Option<Sub> {
    match id {
        Some(Id { address: Address::Binary(binary), .. }) => binary.sub,
        _ => None,
    }
}

/// The marks go in first, so that a search meets a mark before any entry with its hash.
pub const fn slots<const SIZE: usize>(ids: &Ids) -> [Slot; SIZE] {
    let (mut slots, mut step) = ([Slot { hash: 0, entry: 0, is_mark: false }; SIZE], 0);
    while FAST && step < 2 * ids.len() {
        let (entry, is_mark) = (step % ids.len(), step < ids.len());
        let Some(id) = ids[entry] else { break };
        let mut slot = Slot { hash: first_hash(id.key), entry: entry as u16, is_mark };
        if let Some(text) = id.text() {
            let mut names = text.names;
            while let [name, rest @ ..] = names {
                insert_sentence(&mut slots, Slot { hash: first_hash(pack(name.as_bytes())), ..slot }, text.keywords);
                names = rest;
            }
        } else {
            // A mark says where to read the sub id, so one that lies elsewhere stays beside the mark.
            if let Some(sub) = sub_of(Some(id))
                && let Some(marking) = ids[insert(&mut slots, Slot { is_mark: true, ..slot })]
                && let Some(marked) = sub_of(Some(marking))
                && marking.tag == id.tag
                && marked.place.offset == sub.place.offset
                && marked.place.bits == sub.place.bits
            {
                slot.hash = mix(slot.hash, sub.value as u64);
            }
            if !is_mark {
                insert(&mut slots, slot);
            }
        }
        step += 1;
    }
    slots
}

/// The first entry with this hash that takes the frame, and the entry of the mark with it.
#[inline(always)]
fn search(slots: &[Slot], ids: &Ids, hash: u32, frame: &RawFrame<'_>) -> (Option<usize>, Option<usize>) {
    let (mut at, mut mark) = (home(hash, slots.len()), None);
    while let Some(slot) = slots.get(at).filter(|slot| slot.hash != 0) {
        let entry = usize::from(slot.entry);
        if slot.hash == hash && slot.is_mark {
            mark = Some(entry);
        } else if slot.hash == hash && ids[entry].is_some_and(|id| id.matches(frame)) {
            return (Some(entry), mark);
        }
        at = (at + 1) & (slots.len() - 1);
    }
    (None, mark)
}

/// Goes on from a mark, and gives the first of all entries that take the frame.
#[inline(never)]
fn search_on(
    slots: &[Slot],
    ids: &Ids,
    frame: &RawFrame<'_>,
    mut first: Option<usize>,
    mut mark: usize,
) -> Option<usize> {
    let (mut hash, mut rest) = (first_hash(frame.key), frame.payload());
    loop {
        let (found, next) = if frame.framing().is_text() {
            let word;
            (word, _, rest) = token::split(rest, true);
            hash = mix(hash, word_key(word));
            let (found, next) = search(slots, ids, hash, frame);
            (found, next.filter(|_| !rest.is_empty()))
        } else {
            let sub = sub_of(ids[mark]).and_then(|sub| frame.framing().binary().read(rest, sub.place));
            (sub.and_then(|sub| search(slots, ids, mix(hash, sub.into()), frame).0), None)
        };
        first = first.into_iter().chain(found).min();
        let Some(next) = next else { return first };
        mark = next;
    }
}

#[inline(never)]
fn search_all(slots: &[Slot], ids: &Ids, frame: &RawFrame<'_>) -> Option<usize> {
    match search(slots, ids, first_hash(frame.key), frame) {
        (found, None) => found,
        (found, Some(mark)) => search_on(slots, ids, frame, found, mark),
    }
}

/// The first entry that the frame is addressed as.
#[inline(always)]
pub fn find(slots: &[Slot], briefs: &[Brief], ids: &Ids, frame: &RawFrame<'_>) -> Option<usize> {
    if !FAST {
        return ids.iter().position(|id| id.is_some_and(|id| id.matches(frame)));
    }
    let hash = first_hash(frame.key);
    let mut at = home(hash, slots.len());
    while slots[at].hash != hash && slots[at].hash != 0 {
        at = (at + 1) & (slots.len() - 1);
    }
    // No slot before this one has the hash, so no mark and no earlier entry is passed over.
    let Slot { hash: found, entry, is_mark } = slots[at];
    let is_it = found == hash && !is_mark && briefs.get(usize::from(entry)).is_some_and(|brief| brief.confirms(frame));
    if is_it { Some(entry.into()) } else { search_all(slots, ids, frame) }
}

/// The first entry that has the sentence's address, whatever its keywords and its number of fields.
pub fn find_namesake(slots: &[Slot], ids: &Ids, frame: &RawFrame<'_>) -> Option<usize> {
    let has_address = |entry: &usize| ids[*entry].is_some_and(|id| id.name_of(frame).is_some());
    if !FAST {
        return (0..ids.len()).find(has_address);
    }
    let hash = first_hash(frame.key);
    let run = (home(hash, slots.len())..).map(|at| slots[at & (slots.len() - 1)]).take_while(|slot| slot.hash != 0);
    let candidates = run.filter(|slot| slot.hash == hash);
    // One mark stands for all the entries with keywords whose addresses hash alike, so it may not be the one.
    let is_mark_of_another = |slot: Slot| slot.is_mark && !has_address(&slot.entry.into());
    if frame.framing().is_text() && candidates.clone().any(is_mark_of_another) {
        return (0..ids.len()).find(has_address);
    }
    candidates.map(|slot| usize::from(slot.entry)).filter(has_address).min()
}
