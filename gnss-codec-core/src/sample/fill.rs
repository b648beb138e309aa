//! Filling a message's groups, lists and text.

use crate::binary::masked::MAX_CELLS;
use crate::codec::erased::Erased;
use crate::sample::number::Pick;
use crate::sample::{Entropy, Plan, number};
use crate::schema::field::{Field, Role};
use crate::schema::form::Radix;
use crate::schema::layout::{mask, min_bits, tokens};
use crate::schema::shape::{Kind, Shape};
use crate::schema::size::Size;
use crate::schema::{Direction, Schema};
use crate::value::code::pack_word;
use crate::value::reflect::{Reflect, View, selector_of};
use crate::value::string::Text;
use crate::value::talker::Talker;

fn inner_fields(field: &Field) -> Option<&'static [Field]> {
    match field.shape.leaf().kind {
        Kind::Group(fields) => Some(fields),
        _ => None,
    }
}

pub fn leaf_count(fields: &[Field]) -> usize {
    fields.iter().map(|field| inner_fields(field).map_or(1, leaf_count)).sum()
}

/// The fields from the outermost to the leaf.
pub fn leaf_path(fields: &'static [Field], mut leaf: usize) -> impl Iterator<Item = &'static Field> {
    let mut level = Some(fields);
    core::iter::from_fn(move || {
        let field = level?.iter().find(|field| {
            let rest = leaf.checked_sub(leaf_count(core::slice::from_ref(field)));
            leaf = rest.unwrap_or(leaf);
            rest.is_none()
        })?;
        level = inner_fields(field);
        Some(field)
    })
}

/// One field in its surroundings.
#[derive(Clone, Copy)]
pub(super) struct Place {
    pub field: &'static Field,
    pub selector: Option<u64>,
    leaf: usize,
    /// An item of a sentence's list would be padding without this value.
    needed: bool,
    /// The longest list.
    budget: usize,
    /// The size that earlier fields give.
    size: Option<usize>,
}

/// What filling one message goes by.
pub(super) struct Filler<'a> {
    pub schema: &'static Schema,
    pub plan: Plan,
    pub entropy: &'a mut dyn Entropy,
    /// The keys of the last masked list, as bits from the lowest.
    keys: u64,
}

pub fn message(message: &mut dyn Erased, plan: Plan, budget: usize, entropy: &mut dyn Entropy) {
    let schema = message.entry();
    let mut filler = Filler { schema, plan, entropy, keys: 0 };
    filler.group(
        message,
        schema.about.fields,
        Place { field: &Field::NEW, selector: None, leaf: 0, needed: false, budget, size: None },
    );
    if filler.is_random() {
        message.set_talker([Talker::GP, Talker::GL, Talker::GB, Talker::GN, Talker(0x4845)][filler.up_to(4)]);
    }
}

impl Filler<'_> {
    pub fn is_random(&self) -> bool {
        matches!(self.plan, Plan::Random(_) | Plan::Wild)
    }

    pub fn is_command(&self) -> bool {
        self.schema.direction() != Direction::Output
    }

    pub fn up_to(&mut self, max: usize) -> usize {
        self.entropy.up_to(max as u64) as usize
    }

    fn pick(&mut self, place: &Place) -> Pick {
        match self.plan {
            Plan::Reserved if place.field.reserved => Pick::Max,
            Plan::Min(leaf) if leaf == place.leaf => Pick::Min,
            Plan::Max(leaf) if leaf == place.leaf => Pick::Max,
            Plan::Beyond(leaf) if leaf == place.leaf => Pick::Beyond,
            Plan::Unknown => Pick::Unknown,
            Plan::Random(_) | Plan::Wild => match self.up_to(63) {
                0..4 => Pick::Min,
                4..8 => Pick::Max,
                8..16 => Pick::Typical,
                63 if self.plan == Plan::Wild => Pick::Beyond,
                _ => Pick::Any,
            },
            _ => Pick::Typical,
        }
    }

    fn group(&mut self, value: &mut dyn Reflect, fields: &'static [Field], mut place: Place) {
        let is_message = place.field.name.is_empty();
        let keywords = self.schema.id.text().filter(|_| is_message).map_or(&[][..], |text| text.keywords);
        let mut choices = keywords.iter().filter(|words| words.len() > 1);
        for (index, field) in fields.iter().enumerate() {
            // Without its last value, such a sentence would be the query with a comma after it.
            let is_last = !fields[index + 1..].iter().any(|later| !later.data.spec.trailing);
            place.needed |=
                is_message && is_last && self.schema.id.needs_value(tokens(fields.split_at(index + 1).0, 0, true));
            place.field = field;
            let operand = |name: &str| selector_of(value.field(fields.iter().position(|other| other.name == name)?)?);
            let size =
                |size: Size| size.of(size.operands().map(|name| operand(name).unwrap_or(0)), size.offsets(fields));
            place.size = field.size.and_then(size);
            let twin = fields.iter().position(|other| other.name == field.same_as).and_then(|twin| value.field(twin));
            let twin = twin.map(selector_of);
            let Some(child) = value.field_mut(index) else { continue };
            if let Some(words) = choices.next() {
                let word = pack_word(words[self.up_to(words.len() - 1)].as_bytes(), 64).unwrap_or(0);
                let _ = child.set(View::Integer(word.into()));
            } else if let Some(twin) = twin {
                let _ = child.set(twin.map_or(View::Absent, |raw| View::Integer(raw.into())));
            } else if field.is_in(self.schema.id.number())
                && (!field.reserved || self.is_random() || self.plan == Plan::Reserved)
            {
                self.value(child, &field.shape, place);
            }
            if field.selector {
                place.selector = selector_of(child);
            }
            place.leaf += leaf_count(core::slice::from_ref(field));
            place.needed = false;
        }
    }

    fn value(&mut self, value: &mut dyn Reflect, shape: &'static Shape, place: Place) {
        let field = place.field;
        let forbidden = field.case(place.selector).and_then(|case| case.allow).is_some_and(<[_]>::is_empty);
        let wanted = self.plan == Plan::Absent || self.is_random() && self.up_to(7) == 7;
        if shape.optional && (forbidden || wanted && !place.needed && !field.rule.required) {
            let _ = value.set(View::Absent);
            return;
        }
        match shape.kind {
            Kind::Group(fields) => self.group(value, fields, place),
            Kind::Array { item, len } => (0..len).for_each(|index| {
                let _ = value.put_item(index, &mut |value| self.value(value, item, place));
            }),
            Kind::List { item, capacity, .. } => self.list(value, item, capacity, place),
            Kind::Text { capacity, latin1 } => self.text(value, capacity, latin1, &place),
            _ => {
                let pick = self.pick(&place);
                // A placeholder does not encode, so the next choice stands in for it.
                let choices = [pick, Pick::Typical, Pick::Max, Pick::Min].into_iter();
                let view = choices.map(|pick| number::choose(self, &place, pick)).find(|view| !field.is_unset(*view));
                let view = match (view, place.size) {
                    (Some(View::Integer(raw)), Some(bytes @ 1..8)) if pick != Pick::Beyond => {
                        Some(View::Integer(raw & i128::from(mask(8 * bytes as u32))))
                    }
                    _ => view,
                };
                if view.is_none_or(|view| value.set(view).is_err()) && field.unset.is_some() {
                    let _ = value.set(shape.zero());
                }
            }
        }
    }

    fn list(&mut self, list: &mut dyn Reflect, item: &'static Shape, capacity: usize, place: Place) {
        let spec = &place.field.data.spec;
        let counted = if spec.count > 0 { mask(spec.count.into()) as usize } else { usize::MAX };
        let most = capacity.min(counted).min(place.budget);
        let len = match self.plan {
            Plan::Empty => 0,
            Plan::Full => most,
            Plan::Random(_) | Plan::Wild => {
                let most = if self.up_to(3) == 3 { most } else { most.min(5) };
                self.up_to(most)
            }
            _ => most.min(3),
        };
        // A payload of a stated length may need some items.
        let stated = self.schema.id.binary().map_or(0, |binary| 8 * usize::from(binary.lengths.0));
        let owed = stated.saturating_sub(self.schema.id.prefix_bits() + min_bits(self.schema.about.fields, 0));
        let len = place.size.unwrap_or(if spec.rest {
            len.max(owed.div_ceil(item.min_bits(&spec.of_items()).max(1)))
        } else {
            len
        });
        let mut keys = [[0; 2]; MAX_CELLS as usize];
        let count = match place.field.role {
            Role::Cells => self.cell_keys(&mut keys, len, &place),
            _ if spec.mask > 0 => {
                self.keys = self.choose_keys(len, spec.mask, place.leaf);
                keys.iter_mut().zip(bits(self.keys)).map(|(keys, key)| keys[0] = key).count()
            }
            _ => 0,
        };
        let keys = &keys[..count];
        for index in 0..if spec.mask > 0 { keys.len() } else { len } {
            // Only the first inner list is long, so that both lists can reach their limits in one frame.
            let budget = if index == 0 { place.budget } else { place.budget.min(2) };
            let place = Place { needed: self.schema.is_text(), budget, size: None, ..place };
            let _ = list.put_item(index, &mut |value| {
                self.value(value, item, place);
                for (position, &key) in keys.get(index).into_iter().flatten().enumerate().filter(|(_, key)| **key > 0) {
                    let _ = value.field_mut(position).map(|field| field.set(View::Integer(key.into())));
                }
            });
        }
    }

    /// `count` different keys from 1 to `width`, as bits from the lowest.
    fn choose_keys(&mut self, count: usize, width: u8, leaf: usize) -> u64 {
        let (width, count) = (usize::from(width), count.min(width.into()));
        // The low keys are the ones that every satellite system has.
        let span = if self.is_random() { width } else { width.min(count.max(10)) };
        let mut keys = match self.plan {
            Plan::Min(at) if at == leaf && count > 0 => 1,
            Plan::Max(at) if at == leaf && count > 0 => 1 << (width - 1),
            _ => 0_u64,
        };
        while (keys.count_ones() as usize) < count {
            let start = self.up_to(span - 1);
            keys |= (0..span).map(|step| 1 << ((start + step) % span)).find(|bit| keys & bit == 0).unwrap_or(0);
        }
        keys
    }

    /// Fills in the keys of at most `len` cells for the satellites just chosen, and gives their number.
    fn cell_keys(&mut self, keys: &mut [[u8; 2]], len: usize, place: &Place) -> usize {
        let satellites = self.keys;
        let room = MAX_CELLS.checked_div(satellites.count_ones()).unwrap_or(0) as usize;
        let signals = match self.plan {
            Plan::Min(leaf) | Plan::Max(leaf) if leaf == place.leaf + 1 => {
                self.choose_keys(room.min(2), place.field.data.spec.mask, leaf)
            }
            Plan::Random(_) | Plan::Wild => {
                let count = self.up_to(room);
                self.choose_keys(count, place.field.data.spec.mask, place.leaf)
            }
            // Signal 2 is the open signal of most systems.
            _ => 2,
        };
        let len = if self.is_random() || signals != 2 { keys.len() } else { len };
        let grid = bits(satellites).flat_map(|satellite| bits(signals).map(move |signal| [satellite, signal]));
        let grid = grid.filter(|_| !self.is_random() || self.up_to(3) < 3);
        keys.iter_mut().zip(grid).take(len).map(|(place, keys)| *place = keys).count()
    }

    fn text(&mut self, value: &mut dyn Reflect, capacity: usize, latin1: bool, place: &Place) {
        let (spec, pick) = (&place.field.data.spec, self.pick(place));
        let limit = |bits: u8| if bits > 0 { mask(bits.into()) as usize } else { usize::MAX };
        let most = capacity.min(limit(spec.count)).min(limit(spec.characters)).min(place.budget.max(1));
        let is_whole_payload = spec.rest && self.schema.id.binary().is_some_and(|binary| binary.lengths.0 > 0);
        let least = usize::from(self.schema.is_text() || is_whole_payload);
        let len = match pick {
            Pick::Min => least,
            Pick::Max => most,
            Pick::Any => least + self.up_to(most.min(24) - least),
            _ => most.min(8),
        };
        let alphabet = match pick {
            Pick::Beyond if self.schema.is_text() => "$*\r\n, #",
            _ if spec.form.radix() != Radix::Decimal => "0123456789ABCDEF",
            Pick::Any if latin1 => "ABCxyz019 \"\\é±",
            Pick::Any => "ABCxyz019\"\\/=-_.",
            _ => "ABCDEFGHKLMNPRSTUVWXYZ0123456789",
        };
        let marks = if self.schema.is_text() { self.schema.id.framing.marks() } else { [0; 2] }.map(char::from);
        let alphabet = alphabet.chars().filter(|character| !marks.contains(character));
        let mut text = Text::<512>::new();
        for index in 0..len {
            let choice = if pick == Pick::Beyond && index == 0 && self.plan != Plan::Wild {
                0
            } else {
                self.up_to(alphabet.clone().count() - 1)
            };
            let _ = text.push_str(alphabet.clone().nth(choice).unwrap_or('A').encode_utf8(&mut [0; 4]));
        }
        let _ = value.set(View::Text(&text));
    }
}

/// The set bits, counted from 1.
fn bits(mask: u64) -> impl Iterator<Item = u8> {
    (1..=64).filter(move |key| mask >> (key - 1) & 1 == 1)
}
