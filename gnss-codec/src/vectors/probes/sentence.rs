//! Probes that change the text of a sentence.

use std::collections::BTreeSet;
use std::ops::Range;

use super::tokens::{Tokens, places, width};
use super::{ProbedField, Prober, items, text, whole};
use crate::json::Fault;
use crate::prelude::*;
use crate::vectors::cases::Case;
use crate::vectors::rejections::{ending, sealed};
use crate::{Codec, ErrorCode};

/// A rule, the name of a probe, and the text to put in a value's place, where commas separate.
type TextProbe = (&'static str, &'static str, String);

fn spellings(rule: &'static str, table: &[(&'static str, &str)]) -> Vec<TextProbe> {
    table.iter().map(|(name, text)| (rule, *name, text.to_string())).collect()
}

/// What other number parsers take.
const NO_NUMBERS: [(&str, &str); 10] = [
    ("exponent", "1e1"),
    ("two-points", "1.0.0"),
    ("sign-alone", "-"),
    ("point-alone", "."),
    ("two-signs", "+-1"),
    ("c-hex", "0x1"),
    ("nan", "NaN"),
    ("infinity", "inf"),
    ("inner-space", "1 0"),
    ("underscore", "1_0"),
];

fn integers(part: &ProbedField<'_>) -> Vec<TextProbe> {
    let (min, max) = (whole(&part.spec["range"][0]), whole(&part.spec["range"][1]));
    if part.form().starts_with('X') {
        let beyond = format!("{:X}", max + 1);
        return spellings(
            "text.hex",
            &[("lower", "0a"), ("letter", "G"), ("minus", "-1"), ("prefix", "h1"), ("beyond", &beyond)],
        );
    }
    let [below, above] = [min - 1, max + 1].map(|beyond| beyond.to_string());
    let table =
        [("zero-decimals", "1.00"), ("fraction", "1.5"), ("minus-zero", "-0"), ("below", &below), ("above", &above)];
    let prefixed = [("prefix", "h0a"), ("capital-prefix", "H01"), ("prefix-alone", "h"), ("prefix-letter", "hG")];
    [spellings("text.integer", &table), spellings("text.hex", &prefixed)].concat()
}

fn coordinates(part: &ProbedField<'_>) -> Vec<TextProbe> {
    let (limit, minus) = if part.kind() == "latitude" { (90, 'S') } else { (180, 'W') };
    let table = [
        ("under-one-degree", "0030.5".into()),
        ("no-leading-zero", "530.25".into()),
        ("limit", format!("{limit}00.0")),
        ("past-limit", format!("{limit}00.0001")),
        ("last-minute", "0159.9999999999".into()),
        ("sixty-minutes", "0160.0".into()),
        ("eleven-decimals", "0130.12345678901".into()),
    ];
    table
        .into_iter()
        .map(|(name, number): (_, String)| ("text.coordinate", name, format!("{number},{minus}")))
        .collect()
}

fn signs(part: &ProbedField<'_>) -> Vec<TextProbe> {
    let (plus, minus) = text(&part.spec["sign_letters"]).split_at(1);
    let table = [
        ("positive", format!("12.5,{plus}")),
        ("lower-case", format!("12.5, {} ", minus.to_lowercase())),
        ("no-letter", "12.5,".into()),
        ("minus-and-no-letter", "-12.5,".into()),
        ("zero-and-no-letter", "0.0,".into()),
        ("letter-alone", format!(",{minus}")),
        ("word-alone", format!(",{minus}{minus}")),
        ("minus-too", format!("-12.5,{minus}")),
        ("minus-against", format!("-12.5,{plus}")),
        ("other-letter", "12.5,X".into()),
        ("both-letters", format!("12.5,{plus}{minus}")),
    ];
    table.into_iter().map(|(name, text)| ("text.sign", name, text)).collect()
}

fn floats() -> Vec<TextProbe> {
    let table = [
        ("small", "-1.25e-300"),
        ("capital", "+2.5E3"),
        ("no-point", "5e+01"),
        ("no-exponent", "0.000"),
        ("spaces", " 1.5e+00 "),
        ("too-large", "1e999"),
        ("no-whole-part", ".5e+00"),
        ("bare-point", "5.e+00"),
        ("no-power", "1.5e"),
        ("two-signs", "1.5e+-1"),
        ("nan", "nan"),
        ("infinity", "inf"),
    ];
    spellings("text.float", &table)
}

fn quoted_texts(part: &ProbedField<'_>) -> Vec<TextProbe> {
    let [full, over] = [0, 1].map(|more| format!("\"{}\"", "A".repeat(part.number("capacity") + more)));
    let table = [
        ("empty", "\"\""),
        ("comma", "\"A,\""),
        ("no-quotes", "A"),
        ("inner-quote", "\"A\"B\""),
        ("text-after", "\"A\"B"),
        ("space-before", " \"A\""),
        ("not-closed", "\"A"),
    ];
    [spellings("text.quotes", &table), spellings("text.text", &[("full", &full), ("too-long", &over)])].concat()
}

fn texts(part: &ProbedField<'_>) -> Vec<TextProbe> {
    let (form, capacity) = (part.form(), part.number("capacity"));
    let prefix = form.trim_end_matches('X');
    let [full, over] = [capacity, capacity + 1].map(|len| format!("{prefix}{}", "A".repeat(len)));
    let mut all = spellings("text.text", &[("full", &full), ("too-long", &over), ("spaces", &format!(" {prefix}a "))]);
    if !form.is_empty() {
        all.extend(spellings(
            "text.hex",
            &[("no-digit", &format!("{prefix}G")), ("bare", "0a"), ("capital-prefix", "H0a"), ("small-prefix", "h0a")],
        ));
    }
    all.extend(spellings("text.rest", if part.has("rest") { &[("commas", "A,,B"), ("words", "A B,C")] } else { &[] }));
    all
}

/// The spellings to try for a single value whose typical one is `own`.
fn of_value(part: &ProbedField<'_>, own: &str) -> Vec<TextProbe> {
    let mut all = match part.kind() {
        "text" if part.has("quoted") => return quoted_texts(part),
        "text" => return texts(part),
        "float" => return floats(),
        "word" => {
            let [full, over] = [0, 1].map(|more| "z".repeat(part.number("capacity") + more));
            let mut all =
                spellings("text.word", &[("unnamed", &full), ("too-long", &over), ("spaces", &format!(" {own} "))]);
            let mut names = items(&part.spec["names"]).iter().map(|name| text(&name["name"]));
            all.extend(names.find(|name| name.len() <= full.len()).map(|name| ("text.word", "a-name", name.into())));
            return all;
        }
        "time" => spellings(
            "text.time",
            &[
                ("leap-second", "235960"),
                ("hour-24", "240000"),
                ("minute-60", "006000"),
                ("second-61", "000061"),
                ("five-digits", "10153"),
                ("seven-digits", "0101530"),
                ("minus", "-101530"),
                ("nine-decimals", "101530.123456789"),
                ("ten-decimals", "101530.1234567891"),
            ],
        ),
        "date" => {
            let century = if text(&part.spec["form"]).len() == 8 { "20" } else { "" };
            let table = [
                ("year-80", "0101", "80"),
                ("year-79", "3112", "79"),
                ("day-32", "3201", "24"),
                ("day-0", "0001", "24"),
                ("month-13", "0113", "24"),
                ("month-0", "0100", "24"),
                ("short", "101", "24"),
                ("point", "0101", "24.0"),
            ];
            let dates = table.map(|(name, day, year)| ("text.date", name, format!("{day}{century}{year}")));
            return dates.into_iter().chain([("text.date", "zeros", "0".repeat(6 + century.len()))]).collect();
        }
        "latitude" | "longitude" => coordinates(part),
        "decimal" => spellings(
            "text.decimal",
            &[
                ("no-whole-part", ".5"),
                ("bare-point", "5."),
                ("negative", "-0.05"),
                ("most-digits", "1.2345678901234567"),
                ("too-many-digits", "100000000000000000"),
                ("too-many-decimals", "0.000000000000000001"),
                ("long-zeros", "1.50000000000000000000"),
            ],
        ),
        _ => integers(part),
    };
    if !part.form().starts_with('X') {
        let plain = if part.has("range") { "1" } else { own.trim_start_matches('-') };
        all.extend(spellings("text.number", &[("plus-and-spaces", &format!(" +{plain} "))]));
        all.extend(spellings("text.number", if part.kind() == "time" { &NO_NUMBERS[..1] } else { &NO_NUMBERS }));
    }
    all.extend(if part.has("sign_letters") { signs(part) } else { Vec::new() });
    if let Some(suffix) = part.spec["suffix"].as_str() {
        all.extend(spellings("text.suffix", &[("left-off", "1"), ("twice", &format!("1{suffix}{suffix}"))]));
    }
    all
}

impl<M: Codec> Prober<'_, M> {
    pub(super) fn sentences(&mut self) {
        let tokens = Tokens::of(&self.frame, self.schema.id.framing, &self.entry["frame"]);
        if self.schema.id.framing.text().is_bare {
            self.whole_line(&tokens);
        } else {
            self.whole_sentence(&tokens);
        }
        if self.entry["fields"][0].get("tag").is_some() {
            return self.tags(&tokens);
        }
        self.address(&tokens);
        // Values that are described alike are read alike, so the first stands for all.
        let mut seen = BTreeSet::new();
        let places = places(self.entry, &self.raw);
        let keywords = items(&self.entry["frame"]["keywords"]).len();
        let is_written_value = |place: &Range<usize>| place.start >= keywords && place.end <= tokens.fields.len();
        for (part, place) in places.iter().filter(|(_, place)| is_written_value(place)) {
            let marks = ["signed", "sign_letters", "suffix", "rest", "swap_over", "quoted"].map(|key| part.has(key));
            let kind = if part.has("range") { "integer" } else { part.kind() };
            let form_without_digits = text(&part.spec["form"]).replace(['0', '.'], "");
            let is_first = seen.insert(format!("{kind} {marks:?} {form_without_digits}"));
            match part.kind() {
                "list" => {
                    self.list(&tokens, part, place);
                    self.list_before_decimals(&tokens, part, place);
                }
                "group" | "array" => {}
                _ => self.value(&tokens, part, place, is_first, &mut seen),
            }
        }
        let numbers: Vec<usize> = places
            .iter()
            .filter(|(part, _)| part.has("range") || part.kind() == "decimal")
            .map(|(_, place)| place.start)
            .filter(|at| *at >= keywords)
            .collect();
        // With two faults in a sentence, the error must be that of the earlier one.
        if let [first, .., last] = numbers[..] {
            let mut twice = tokens.clone();
            for (at, field) in twice.fields.iter_mut().enumerate() {
                if at == first || at == last {
                    *field = "?".into();
                }
            }
            self.decode("error.order", "first-field", &twice.frame());
            if !self.schema.id.framing.text().is_bare {
                self.decode(
                    "error.order",
                    "checksum-first",
                    &sealed(self.schema.id.framing, twice.body().as_bytes(), 1),
                );
            }
        }
    }

    fn value(
        &mut self,
        tokens: &Tokens,
        part: &ProbedField<'_>,
        place: &Range<usize>,
        is_first: bool,
        seen: &mut BTreeSet<String>,
    ) {
        let (name, start) = (part.name(), place.start);
        for (rule, probe, text) in if is_first { of_value(part, &tokens.fields[start]) } else { Vec::new() } {
            let fields: Vec<&str> = text.split(',').collect();
            let len = if part.has("rest") || part.has("quoted") { 1 } else { fields.len() };
            self.decode(rule, &format!("{name}:{probe}"), &tokens.with(start..start + len, &fields));
        }
        if is_first && part.kind() == "decimal" && self.entry["frame"]["hex_prefix"] == true {
            self.decode("text.hex", &format!("{name}:prefix"), &tokens.with(start..start + 1, &["h1"]));
        }
        if seen.insert(format!("optional {}", part.has("optional"))) {
            self.decode("text.absent", &format!("{name}:empty"), &tokens.with(place.clone(), &vec![""; place.len()]));
            self.decode("text.absent", &format!("{name}:spaces"), &tokens.with(start..start + 1, &[" "]));
            self.decode("text.absent", &format!("{name}:left-off"), &tokens.with(start..usize::MAX, &[""; 0]));
        }
        if let Some(letter) = part.spec["then"].as_str().filter(|_| seen.insert("then".into())) {
            let other_case = format!(" {} ", char::from(letter.as_bytes()[0] ^ 0x20));
            for (probe, text) in [("empty", ""), ("other-case", &other_case), ("other-letter", "?")] {
                self.decode("text.then", &format!("{name}:{probe}"), &tokens.with(place.end - 1..place.end, &[text]));
            }
        }
        if part.has("trailing") {
            self.decode("text.trailing", &format!("{name}:left-off"), &tokens.with(start..usize::MAX, &[""; 0]));
            self.decode("text.trailing", &format!("{name}:point"), &tokens.with(start..start + 1, &["1.5"]));
        }
        if part.has("alone") {
            for (probe, text) in [("text", "1 WORD"), ("number", " +1."), ("two-fields", "WORD,WORD")] {
                self.decode("text.alone", probe, &tokens.with(0..usize::MAX, &[text]));
            }
        }
        if let Some(limit) = part.spec["swap_over"].as_i64() {
            for (probe, first) in [
                ("at-limit", format!("{limit}")),
                ("over", format!("-{limit}.5")),
                ("far-over", format!("{limit}00")),
                ("empty", String::new()),
            ] {
                self.decode("text.swap", probe, &tokens.with(start..start + 2, &[&first, "12.5"]));
            }
        }
    }

    fn whole_line(&mut self, tokens: &Tokens) {
        let line = tokens.body();
        for (name, ending) in [("lf", "\n"), ("cr", "\r"), ("none", "")] {
            self.decode("frame.ending", name, format!("{line}{ending}").as_bytes());
        }
        self.decode("text.extra", "fields", format!("{line} 1.5 X\r\n").as_bytes());
        let case = |name, text: String| {
            Case::new(format!("rule:frame.line:{name}"), "invalid", self.schema, Some(text.as_bytes()))
        };
        let no_lines =
            [("two-spaces", "  1"), ("last-space", " "), ("comma", " 1,1"), ("checksum", " 1*00"), ("control", " 1\t")];
        for case in no_lines.map(|(name, end)| case(name, format!("{line}{end}\r\n"))) {
            self.add("frame.line", Case { error: Some(Fault::from(&ErrorCode::Noise.into())), ..case });
        }
    }

    fn whole_sentence(&mut self, tokens: &Tokens) {
        let (framing, body) = (self.schema.id.framing, tokens.body());
        let (frame, end) = (tokens.frame(), tokens.fields.len()..usize::MAX);
        let bare = &frame[..frame.len() - ending(framing).len()];
        for (name, ending) in [("lf", "\n"), ("cr", "\r"), ("cr-cr-lf", "\r\r\n"), ("none", "")] {
            self.decode("frame.ending", name, &[bare, ending.as_bytes()].concat());
        }
        self.decode(
            "frame.checksum",
            "lower-case",
            &[body.as_bytes(), &frame[body.len()..].to_ascii_lowercase()].concat(),
        );
        self.decode("frame.checksum", "digit-lost", &[&bare[..bare.len() - 1], &ending(framing)].concat());
        self.decode("frame.truncated", "digit-lost", &bare[..bare.len() - 1]);
        self.decode("frame.checksum-needed", "none", &[body.as_bytes(), &ending(framing)].concat());
        if framing.start() == b'#' {
            // With a line ending it is a comment, and no frame at all.
            self.decode("frame.checksum-needed", "none-and-no-ending", body.as_bytes());
        } else {
            self.decode("frame.checksum-needed", "none-and-lf", &[body.as_bytes(), b"\n"].concat());
        }
        if self.entry["frame"]["max_command_len"].is_u64() {
            // As much as a spelling keeps, which takes the longer commands over their limit.
            self.decode("command.length", "longer-is-read", &tokens.with(end.clone(), &["X".repeat(45)]));
        }
        let [end_mark, start_mark] = framing.marks().map(char::from);
        let printable = "!\"#%&'()+~".replace([end_mark, start_mark], "");
        if start_mark != '\0' && start_mark != end_mark {
            self.decode("frame.text", "second-start", &tokens.with(end.clone(), &[start_mark.to_string()]));
        }
        for (name, odd) in [("control", "\t"), ("dollar", "$"), ("non-ascii", "é"), ("printable", &printable)] {
            self.decode("frame.text", name, &tokens.with(end.clone(), &[odd]));
        }
        self.decode(
            "frame.text",
            "too-long",
            &tokens.with(end.clone(), &["0".repeat(framing.max_len() - frame.len())]),
        );
        self.decode("text.extra", "fields", &tokens.with(end.clone(), &["1.5", "X"]));
        self.decode("text.extra", "comma", &tokens.with(end, &[""]));
        if self.entry["frame"]["closing_comma"] == true {
            self.decode(
                "text.closing-comma",
                "left-off",
                &tokens.with(tokens.fields.len().saturating_sub(1)..usize::MAX, &[""; 0]),
            );
        }
        if self.entry["frame"]["spaces_separate"] == true {
            for (name, separator) in [("space", " "), ("comma-and-spaces", " , ")] {
                let spaced = body.replace(',', separator).replacen(" ,", ",", 1) + " ";
                self.decode("text.spaces", name, &sealed(framing, spaced.as_bytes(), 0));
            }
        }
        if framing.text().has_quotes {
            let end = tokens.fields.len()..usize::MAX;
            self.decode("text.quotes", "in-extra-field", &tokens.with(end, &["\"A,B\""]));
        }
        if let Some(at) = tokens.semicolon {
            for (name, semicolon) in [("comma", None), ("early", Some(at - 1))] {
                let mut moved = tokens.clone();
                moved.semicolon = semicolon;
                self.decode("text.semicolon", name, &moved.frame());
            }
            let mut cut = tokens.clone();
            cut.semicolon = None;
            for (name, len) in [("ends-before", at), ("comma-and-ends", at + 1)] {
                self.decode("text.semicolon", name, &cut.with(len..usize::MAX, &[""; 0]));
            }
        }
    }

    fn address(&mut self, tokens: &Tokens) {
        let (layout, (start, address)) =
            (&self.entry["frame"], tokens.head.split_at(self.schema.id.framing.text().address_start()));
        let mut headed = |rule, name: &str, address: String| {
            let mut changed = tokens.clone();
            changed.head = format!("{start}{address}");
            self.decode(rule, name, &changed.frame());
        };
        headed("address.name", "longer", format!("{address}X"));
        headed(
            "address.name",
            "other-case",
            address
                .chars()
                .map(|letter| if letter.is_ascii_alphabetic() { char::from(letter as u8 ^ 0x20) } else { letter })
                .collect(),
        );
        for alias in items(&layout["addresses"]).iter().skip(1) {
            headed("address.name", text(alias), text(alias).into());
        }
        for talker in ["GN", "PQ", "PX", "gp"].into_iter().filter(|_| layout["talker"] == true) {
            headed("address.talker", talker, format!("{talker}{}", &address[2..]));
        }
        for (at, words) in items(&layout["keywords"]).iter().enumerate() {
            self.decode("address.keywords", &format!("{at}:other"), &tokens.with(at..at + 1, &["ZZ"]));
            self.decode("address.keywords", &format!("{at}:left-off"), &tokens.with(at..usize::MAX, &[""; 0]));
            self.decode(
                "address.keywords",
                &format!("{at}:last"),
                &tokens.with(at..at + 1, &[format!(" {}", text(&words[items(words).len() - 1]))]),
            );
        }
        if let Some(least) = layout["min_fields"].as_u64().and_then(|least| (least as usize).checked_sub(1)) {
            self.decode("address.count", "fewest", &tokens.with(least + 1..usize::MAX, &[""; 0]));
            self.decode("address.count", "too-few", &tokens.with(least..usize::MAX, &[""; 0]));
            self.decode("address.count", "too-few-and-comma", &tokens.with(least..usize::MAX, &[""]));
        }
        if layout["spare_comma"] == true {
            self.decode("address.count", "spare-comma", &tokens.with(tokens.fields.len()..usize::MAX, &[""]));
        }
        if layout["max_fields"].is_u64() {
            self.decode("address.count", "too-many", &tokens.with(tokens.fields.len()..usize::MAX, &["1"]));
        }
    }

    fn tags(&mut self, tokens: &Tokens) {
        let (all, mut reversed) = (0..usize::MAX, tokens.fields.clone());
        reversed.reverse();
        self.decode("text.tags", "reversed", &tokens.with(all.clone(), &reversed));
        self.decode("text.rest", "other-tags", &tokens.with(0..0, &["?:1", "?:2"]));
        self.decode("text.tags", "empty-field", &tokens.with(1..1, &[""]));
        for field in items(&self.entry["fields"]).iter().filter(|field| field.get("tag").is_some()) {
            let (tag, value) = (text(&field["tag"]), vec!["1"; width(field)].join("-"));
            let spaced = tokens.with(all.clone(), &[format!("{tag}: {value} ")]);
            self.decode("text.split", &format!("{}:spaces", text(&field["name"])), &spaced);
            let table = [
                ("twice", format!("{value},{tag}:2,?:3")),
                ("empty", "-".repeat(width(field) - 1)),
                ("hyphen", format!("{value}-1")),
                ("junk", value.replace('1', "x")),
            ];
            for (name, value) in table {
                self.decode(
                    "text.tags",
                    &format!("{}:{name}", text(&field["name"])),
                    &tokens.with(all.clone(), &[format!("{tag}:{value}")]),
                );
            }
        }
    }
}
