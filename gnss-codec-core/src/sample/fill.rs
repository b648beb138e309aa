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

/// The field that gets a value next, with what the fields around it demand of that value.
#[derive(Clone, Copy)]
pub(super) struct FieldToFill {
    pub field: &'static Field,
    pub selector: Option<u64>,
    /// The number of its first leaf, as a [`Plan`] counts them.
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
        FieldToFill { field: &Field::NEW, selector: None, leaf: 0, needed: false, budget, size: None },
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

    fn pick(&mut self, to_fill: &FieldToFill) -> Pick {
        match self.plan {
            Plan::Reserved if to_fill.field.reserved => Pick::Max,
            Plan::Min(leaf) if leaf == to_fill.leaf => Pick::Min,
            Plan::Max(leaf) if leaf == to_fill.leaf => Pick::Max,
            Plan::Beyond(leaf) if leaf == to_fill.leaf => Pick::Beyond,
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

    fn group(&mut self, value: &mut dyn Reflect, fields: &'static [Field], mut to_fill: FieldToFill) {
        let is_message = to_fill.field.name.is_empty();
        let keywords = self.schema.id.text().filter(|_| is_message).map_or(&[][..], |text| text.keywords);
        let mut choices = keywords.iter().filter(|words| words.len() > 1);
        for (index, field) in fields.iter().enumerate() {
            let (up_to_here, later) = fields.split_at(index + 1);
            // Without its last value, such a sentence would be the query with a comma after it.
            let is_last = later.iter().all(|later| later.data.spec.trailing);
            to_fill.needed |= is_message && is_last && self.schema.id.needs_value(tokens(up_to_here, 0, true));
            to_fill.field = field;

            let sibling = |name: &str| value.field(fields.iter().position(|other| other.name == name)?);
            to_fill.size = field.size.and_then(|size: Size| {
                let operands = size.operands().map(|name| sibling(name).and_then(selector_of).unwrap_or(0));
                size.of(operands, size.offsets(fields))
            });
            // The raw value of the field that this one must equal.
            let twin = sibling(field.same_as).map(selector_of);
            let fills_reserved = self.is_random() || self.plan == Plan::Reserved;

            let Some(child) = value.field_mut(index) else { continue };
            if let Some(words) = choices.next() {
                let word = pack_word(words[self.up_to(words.len() - 1)].as_bytes(), 64).unwrap_or(0);
                let _ = child.set(View::Integer(word.into()));
            } else if let Some(twin) = twin {
                let _ = child.set(twin.map_or(View::Absent, |raw| View::Integer(raw.into())));
            } else if field.is_in(self.schema.id.number()) && (!field.reserved || fills_reserved) {
                self.value(child, &field.shape, to_fill);
            }
            if field.selector {
                to_fill.selector = selector_of(child);
            }
            to_fill.leaf += leaf_count(core::slice::from_ref(field));
            to_fill.needed = false;
        }
    }

    fn value(&mut self, value: &mut dyn Reflect, shape: &'static Shape, to_fill: FieldToFill) {
        let field = to_fill.field;
        let allowed = field.case(to_fill.selector).and_then(|case| case.allow);
        let must_be_absent = allowed.is_some_and(<[_]>::is_empty);
        let may_be_absent = !to_fill.needed && !field.rule.required;
        let plan_wants_absent = self.plan == Plan::Absent || self.is_random() && self.up_to(7) == 7;
        if shape.optional && (must_be_absent || plan_wants_absent && may_be_absent) {
            let _ = value.set(View::Absent);
            return;
        }
        match shape.kind {
            Kind::Group(fields) => self.group(value, fields, to_fill),
            Kind::Array { item, len } => (0..len).for_each(|index| {
                let _ = value.put_item(index, &mut |value| self.value(value, item, to_fill));
            }),
            Kind::List { item, capacity, .. } => self.list(value, item, capacity, to_fill),
            Kind::Text { capacity, latin1 } => self.text(value, capacity, latin1, &to_fill),
            _ => {
                let pick = self.pick(&to_fill);
                // A placeholder does not encode, so the next choice stands in for it.
                let choices = [pick, Pick::Typical, Pick::Max, Pick::Min].into_iter();
                let view = choices.map(|pick| number::choose(self, &to_fill, pick)).find(|view| !field.is_unset(*view));
                let view = match (view, to_fill.size) {
                    (Some(View::Integer(raw)), Some(bytes @ 1..8)) if pick != Pick::Beyond => {
                        Some(View::Integer(raw & i128::from(mask(8 * bytes as u32))))
                    }
                    _ => view,
                };
                let is_stored = view.is_some_and(|view| value.set(view).is_ok());
                if !is_stored && field.unset.is_some() {
                    let _ = value.set(shape.zero());
                }
            }
        }
    }

    fn list(&mut self, list: &mut dyn Reflect, item: &'static Shape, capacity: usize, to_fill: FieldToFill) {
        let spec = &to_fill.field.data.spec;
        let counted = if spec.count > 0 { mask(spec.count.into()) as usize } else { usize::MAX };
        let most = capacity.min(counted).min(to_fill.budget);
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
        let stated_bits = self.schema.id.binary().map_or(0, |binary| 8 * usize::from(binary.lengths.0));
        let fixed_bits = self.schema.id.payload_bits(min_bits(self.schema.about.fields, 0));
        let missing_bits = stated_bits.saturating_sub(fixed_bits);
        let fewest = if spec.rest { missing_bits.div_ceil(item.min_bits(&spec.of_items()).max(1)) } else { 0 };
        let len = to_fill.size.unwrap_or(len.max(fewest));
        let mut keys = [[0; 2]; MAX_CELLS as usize];
        let count = match to_fill.field.role {
            Role::Cells => self.cell_keys(&mut keys, len, &to_fill),
            _ if spec.mask > 0 => {
                self.keys = self.choose_keys(len, spec.mask, to_fill.leaf);
                keys.iter_mut().zip(bits(self.keys)).map(|(keys, key)| keys[0] = key).count()
            }
            _ => 0,
        };
        let keys = &keys[..count];
        let len = if spec.mask > 0 { keys.len() } else { len };
        for index in 0..len {
            // Only the first inner list is long, so that both lists can reach their limits in one frame.
            let budget = if index == 0 { to_fill.budget } else { to_fill.budget.min(2) };
            let to_fill = FieldToFill { needed: self.schema.is_text(), budget, size: None, ..to_fill };
            let _ = list.put_item(index, &mut |value| {
                self.value(value, item, to_fill);
                // The keys are the item's first fields, and 0 stands for none.
                let own_keys = keys.get(index).into_iter().flatten();
                for (position, &key) in own_keys.enumerate().filter(|(_, key)| **key > 0) {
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
            let mut candidates = (0..span).map(|step| 1 << ((start + step) % span));
            keys |= candidates.find(|bit| keys & bit == 0).unwrap_or(0);
        }
        keys
    }

    /// Fills in the keys of at most `len` cells for the satellites just chosen, and gives their number.
    fn cell_keys(&mut self, keys: &mut [[u8; 2]], len: usize, to_fill: &FieldToFill) -> usize {
        let satellites = self.keys;
        let room = MAX_CELLS.checked_div(satellites.count_ones()).unwrap_or(0) as usize;
        let signals = match self.plan {
            Plan::Min(leaf) | Plan::Max(leaf) if leaf == to_fill.leaf + 1 => {
                self.choose_keys(room.min(2), to_fill.field.data.spec.mask, leaf)
            }
            Plan::Random(_) | Plan::Wild => {
                let count = self.up_to(room);
                self.choose_keys(count, to_fill.field.data.spec.mask, to_fill.leaf)
            }
            // Signal 2 is the open signal of most systems.
            _ => 2,
        };
        let len = if self.is_random() || signals != 2 { keys.len() } else { len };
        let grid = bits(satellites).flat_map(|satellite| bits(signals).map(move |signal| [satellite, signal]));
        let grid = grid.filter(|_| !self.is_random() || self.up_to(3) < 3);
        keys.iter_mut().zip(grid).take(len).map(|(target, cell)| *target = cell).count()
    }

    fn text(&mut self, value: &mut dyn Reflect, capacity: usize, latin1: bool, to_fill: &FieldToFill) {
        let (spec, pick) = (&to_fill.field.data.spec, self.pick(to_fill));
        let limit = |bits: u8| if bits > 0 { mask(bits.into()) as usize } else { usize::MAX };
        let most = capacity.min(limit(spec.count)).min(limit(spec.characters)).min(to_fill.budget.max(1));
        let is_whole_payload = spec.rest && self.schema.id.binary().is_some_and(|binary| binary.lengths.0 > 0);
        let least = usize::from(self.schema.is_text() && !spec.quoted || is_whole_payload);
        let len = match pick {
            Pick::Min => least,
            Pick::Max => most,
            Pick::Any => least + self.up_to(most.min(24) - least),
            _ => most.min(8),
        };
        let alphabet = match pick {
            Pick::Beyond if self.schema.is_text() => "$*\r\n, #",
            _ if spec.form.radix() != Radix::Decimal => "0123456789ABCDEF",
            Pick::Any if spec.quoted => "ABCxyz019, ;\\/",
            // A quote could open a field.
            Pick::Any if self.schema.id.framing.text().has_quotes => "ABCxyz019\\/=-_.",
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
