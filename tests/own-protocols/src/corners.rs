//! Attributes in combinations that no built-in message has. Their vectors hold the rules' remaining cases.

use gnss_codec::{BinarySpelling, Codec, Decimal, Group, List, Ragged, Text, TextSpelling};

gnss_codec::framings! {
    WORDS: binary(
        protocol = "words", sync(0xC5), big_endian, header(id = 8, length = 16), sub_id = 16, align = 4,
        checksum = fletcher8, covers = header, max_payload = 120,
    );
    BYTES: binary(
        protocol = "bytes", sync(0xC6), little_endian, header(id = 8, length = 8), sub_id = 16, checksum = xor,
        covers = header, max_payload = 200,
    );
    MIXED: binary(
        protocol = "mixed", sync(0xC7), big_endian, bit_order = lowest_first, header(id = 8, length = 8), checksum = xor,
        covers = header, max_payload = 200,
    );
    LINES: text(protocol = "lines", start = "$", checksum = xor, hex_prefix);
}

gnss_codec::words! {
    /// `on` is a word and also the name of another.
    pub struct Switch(u32) {
        /// On.
        ON = "1",
        /// Off.
        OFF = "NO",
    }
}

gnss_codec::flags! {
    /// Which fields count.
    pub struct Applied(u8) {
        /// The first.
        FIRST = 0,
    }
}

/// Declares each message with its `spelling`, and the set of them all.
macro_rules! messages {
    ($($spelling:ident { $(#[$meta:meta] $name:ident { $($field:tt)* })* })*) => {
        $($(
            #[derive(Debug, Clone, Codec)]
            #[$meta]
            struct $name { $($field)* spelling: $spelling }
        )*)*

        #[derive(Debug, Clone, Codec)]
        #[allow(clippy::large_enum_variant)]
        enum All { $($($name($name),)*)* }
    };
}

#[derive(Debug, Clone, Group)]
#[gnss(binary)]
struct Slot {
    #[gnss(key)]
    id: u8,
    level: u8,
}

/// Everything that adds to an item's least size.
#[derive(Debug, Clone, Group)]
#[gnss(binary)]
struct Label {
    padded: Text<2>,
    #[gnss(characters = 8, count = 8)]
    counted: Text<6>,
    #[gnss(mask = 8)]
    slots: List<Slot, 8>,
    #[gnss(count = 8)]
    numbers: List<u8, 2>,
}

#[derive(Debug, Clone, Group)]
#[gnss(binary, ragged)]
struct Row {
    #[gnss(count = 8)]
    cells: List<u8, 4>,
}

#[derive(Debug, Clone, Group)]
#[gnss(binary)]
struct Issue {
    #[gnss(bits = 16, other_bits = 8)]
    issue: u16,
}

#[derive(Debug, Clone, Group)]
#[gnss(text)]
struct Pair {
    first: Option<u8>,
    second: Option<u8>,
}

#[derive(Debug, Clone, Group)]
#[gnss(text)]
struct Triple {
    first: Option<u8>,
    second: Option<u8>,
    third: Option<u8>,
}

messages! {
    BinarySpelling {
        #[gnss(framing = WORDS, id(1))]
        Padded { value: u8, #[gnss(default = Text::new())] note: Text<4>, }
        #[gnss(framing = MIXED, id(1))]
        Mixed { #[gnss(count = 16)] items: List<u16, 2>, #[gnss(mask = 16)] slots: List<Slot, 16>, }
        #[gnss(framing = BYTES, id(1), sub = 0)]
        Labels { #[gnss(count = 8)] labels: List<Label, 2>, }
        #[gnss(framing = BYTES, id(2))]
        Rows { #[gnss(count = 8)] rows: Ragged<Row, 4, 6>, }
        #[gnss(framing = BYTES, id(3))]
        Issues { #[gnss(count = 8)] issues: List<Issue, 3>, }
        #[gnss(framing = BYTES, id(4))]
        Measured {
            #[gnss(bits = 2)] count: u8,
            #[gnss(count_in = count)] items: List<u8, 4>,
        }
        #[gnss(framing = BYTES, id(5))]
        Narrow { #[gnss(count = 2)] items: List<u8, 6>, #[gnss(count = 6)] note: Text<70>, }
        #[gnss(framing = BYTES, id(6))]
        Names { names: [Text<4>; 2], }
        #[gnss(framing = BYTES, id(7))]
        MoreNames { #[gnss(rest)] names: List<Text<4>, 2>, }
        #[gnss(framing = BYTES, id(8))]
        Note { #[gnss(rest)] note: Text<8>, }
        #[gnss(framing = BYTES, id(9), lengths(1..=4))]
        AtLeastOne { #[gnss(rest)] items: List<u8, 4>, }
    }
    TextSpelling {
        #[gnss(framing = LINES, address = "$PAFTER")]
        After {
            ids: List<u8, 3>,
            pairs: [Pair; 2],
            #[gnss(sign = "EW", then = "M")] angle: Option<Decimal>,
            #[gnss(then = "X")] pair: Pair,
        }
        #[gnss(framing = LINES, address = "$PSIGNED")]
        Signed { whole: i8, #[gnss(form = "+00.0")] real: Decimal, }
        #[gnss(framing = LINES, address = "$PDIGITS")]
        Digits { #[gnss(form = "hXX")] digits: Text<4>, }
        #[gnss(framing = LINES, address = "$PSETTING", setting)]
        Setting { ids: List<u8, 3>, }
        #[gnss(framing = LINES, address = "$PONE")]
        OneDecimal {
            #[gnss(slots = 2)] ids: List<u8, 4>,
            #[gnss(form = "0.0")] a: Option<Decimal>,
            #[gnss(trailing)] last: Option<u8>,
        }
        #[gnss(framing = LINES, address = "$PWHOLE")]
        WholeDecimals {
            #[gnss(slots = 2)] ids: List<u8, 4>,
            a: Option<Decimal>,
            b: Option<Decimal>,
            #[gnss(trailing)] last: Option<u8>,
        }
        #[gnss(framing = LINES, address = "$PTWO")]
        TwoDecimals {
            #[gnss(slots = 2, form = "00")] ids: List<u8, 4>,
            #[gnss(form = "0.0")] a: Option<Decimal>,
            #[gnss(form = "0.0")] b: Option<Decimal>,
            #[gnss(trailing)] last: Option<u8>,
        }
        #[gnss(framing = LINES, address = "$PPAIRS")]
        Pairs {
            #[gnss(slots = 2)] pairs: List<Pair, 3>,
            #[gnss(trailing)] a: Option<u8>,
            #[gnss(trailing)] b: Option<u8>,
        }
        #[gnss(framing = LINES, address = "$PTRIPLEA")]
        MayEndEarly { triples: List<Triple, 3>, #[gnss(trailing)] a: Option<u8>, }
        #[gnss(framing = LINES, address = "$PTRIPLEB")]
        MayNotEndEarly { triples: List<Triple, 3>, #[gnss(trailing)] a: Option<u8>, #[gnss(trailing)] b: Option<u8>, }
        #[gnss(framing = LINES, address = "$PCLOSED", closing_comma)]
        Closed { #[gnss(empty = "NONE")] names: List<Text<4>, 3>, last: u8, }
        #[gnss(framing = LINES, address = "$PLEAST", min_fields = 2)]
        Least { first: u8, #[gnss(trailing)] second: Option<u8>, }
        #[gnss(framing = LINES, address = "$PLONGEST")]
        Longest { #[gnss(rest)] note: Text<1024>, }
        #[gnss(framing = LINES, address = "$PDEFAULTS", command)]
        Defaults {
            #[gnss(default = Switch::OFF, open)] switch: Switch,
            #[gnss(default = Decimal::new(15, 1))] real: Decimal,
            mask: Applied,
            #[gnss(applied_by(mask, Applied::FIRST))] optional: Option<u8>,
            #[gnss(default = Pair::new())] pair: Pair,
        }
    }
}

#[test]
fn each_message_gets_a_file_of_vectors() {
    assert_eq!(crate::support::leave_vectors::<All>("corners"), All::catalogue().count() + 4);
}

#[test]
fn counts_and_masks_have_the_byte_order_of_other_numbers() {
    let frame = b"\xC7\x01\x07\x00\x01\x01\x02\x80\x00\x09\x8D";
    let message = Mixed::decode(frame).unwrap();
    assert_eq!((&message.items[..], message.slots[0].id, message.slots[0].level), (&[0x0102][..], 1, 9));
    assert_eq!(message.to_vec().unwrap(), frame);
}
