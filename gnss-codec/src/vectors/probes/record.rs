//! Probes that change the values that an encoder is given.

use std::collections::BTreeSet;

use serde_json::{Value, json};

use super::{ProbedField, Prober, items, text, whole};
use crate::Codec;
use crate::ErrorCode::{Character, Missing, OutOfRange, TooLong, TooMany};
use crate::prelude::*;

/// A raw value as a record has it for any integer.
fn raw(value: i128) -> Value {
    // A double holds integers exactly only below 2^53, so a larger one is a string.
    match i64::try_from(value) {
        Ok(exact) if exact.unsigned_abs() < 1 << 53 => json!({"raw": exact}),
        _ => json!({"raw": value.to_string()}),
    }
}

/// The least count that a list or a text has room for, and its count has not.
fn beyond_count(part: &ProbedField<'_>) -> Option<usize> {
    let count = 1_usize.checked_shl(part.number("count_bits") as u32)?;
    (part.has("count_bits") && count <= part.number("capacity")).then_some(count)
}

impl<M: Codec> Prober<'_, M> {
    /// Encodes with one value replaced. `unheld` is the error where our own type cannot hold it.
    fn set(
        &mut self,
        rule: &'static str,
        part: &ProbedField<'_>,
        probe: &str,
        value: Value,
        unheld: Option<crate::ErrorCode>,
    ) {
        let name = part.name();
        self.encode(rule, &format!("{name}:{probe}"), &[(&part.pointer, Some(value))], unheld.map(|code| (code, name)));
    }

    fn value_of(&self, part: &ProbedField<'_>) -> Value {
        self.fields.pointer(&part.pointer).cloned().unwrap_or_default()
    }

    pub(super) fn records(&mut self) {
        let parts = self.parts();
        // What has been probed. For most rules, the first field of a kind stands for all.
        let mut seen = BTreeSet::new();
        let is_text = self.schema.is_text();
        let keywords = items(&self.entry["frame"]["keywords"]).iter().filter(|words| items(words).len() > 1).count();
        for (at, part) in parts.iter().enumerate().filter(|(_, part)| !part.has("key")) {
            let marks =
                ["optional", "signed", "sign_magnitude", "scale", "rest", "count_bits", "size", "role", "sign_letters"]
                    .map(|key| part.has(key));
            // Of the many kinds of number in a payload, the first few must do.
            let is_binary_number = !is_text && part.has("range");
            let is_first_scaled = is_binary_number && part.has("scale") && seen.insert("scaled".into());
            let probed_of_its_kind = seen.iter().filter(|seen: &&String| seen.starts_with(part.kind())).count();
            let has_enough_like_it = is_binary_number && !is_first_scaled && probed_of_its_kind >= 3;
            if at < keywords {
                self.set("address.keywords", part, "no-keyword", json!("Z"), None);
            } else {
                let is_new_kind = !has_enough_like_it && seen.insert(format!("{} {marks:?}", part.kind()));
                let is_always_probed = ["size", "role", "inner_capacity"].iter().any(|key| part.has(key));
                if is_new_kind || is_always_probed {
                    self.by_kind(part);
                }
            }
            if self.entry["direction"] != "output" {
                self.command(part, &parts);
            }
            if part.has("has_default") || part.has("optional") && seen.insert("left out".into()) {
                self.encode("value.default", &format!("{}:left-out", part.name()), &[(&part.pointer, None)], None);
            }
            let is_needed =
                !["has_default", "optional", "applied_by", "fields", "item"].iter().any(|key| part.has(key));
            let is_item = part.pointer.ends_with("/0");
            if is_needed && !is_item && (part.has("unset") || seen.insert("needed".into())) {
                let rule = if part.has("unset") { "command.unset" } else { "value.default" };
                let name = part.name();
                self.encode(rule, &format!("{name}:not-given"), &[(&part.pointer, None)], Some((Missing, name)));
            }
            if let Some(limit) = part.spec["swap_over"].as_i64() {
                self.set("text.swap", part, "over", json!(limit + 1), None);
            }
        }
        let optional = parts.iter().filter(|part| part.has("optional"));
        let mut all_absent: Vec<_> = optional.map(|part| (part.pointer.as_str(), Some(Value::Null))).collect();
        if is_text && let [all_but_last @ .., _] = &all_absent[..] {
            self.encode("text.read-back", "all-absent", &all_absent, None);
            self.encode("text.trailing", "last-alone", all_but_last, None);
        }
        if let [first, .., last] = &parts[..]
            && let Some(tag) = first.spec["tag"].as_str()
        {
            let others = json!(format!("{tag}:{}", vec!["1"; super::tokens::width(first.spec)].join("-")));
            all_absent.push((last.pointer.as_str(), Some(others)));
            self.encode("text.read-back", "declared-tag", &all_absent, None);
        }
    }

    fn by_kind(&mut self, part: &ProbedField<'_>) {
        let is_text = self.schema.is_text();
        // In a payload, one absent number shows as much as several.
        let is_tried = !is_text && part.has("range") && self.cases.iter().any(|case| case.id.ends_with(":null"));
        let needs_a_value = !["optional", "fields", "item", "applied_by"].iter().any(|key| part.has(key));
        if needs_a_value && !is_tried {
            self.set(if is_text { "text.absent" } else { "bits.invalid" }, part, "null", Value::Null, Some(Missing));
        }
        match part.kind() {
            "text" => self.text(part),
            "list" => self.items(part),
            "array" => self.set(
                if is_text { "text.split" } else { "bits.order" },
                part,
                "too-many",
                vec![self.value_of(part)[0].clone(); part.number("length") + 1].into(),
                Some(TooMany),
            ),
            "float" => {
                let own_nan = if part.number("bits") == 32 { "NaN:0x7fc000a1" } else { "NaN:0x7ff80000000000a1" };
                let values = [json!("NaN"), json!("-Infinity"), json!(0.1), json!(own_nan)];
                for (value, probe) in values.into_iter().zip(["nan", "infinity", "tenth", "nan-with-bits"]) {
                    self.set("bits.float", part, probe, value, None);
                }
            }
            "decimal" => {
                self.set("text.form", part, "more-decimals", json!(-0.012_345_678_9), None);
                self.set("text.decimal", part, "encode-too-many-digits", json!("100000000000000000"), Some(OutOfRange));
            }
            "latitude" | "longitude" => {
                for (probe, degrees) in [
                    ("under-one-degree", -0.5),
                    ("rounded", 12.345_678_901_234_567),
                    ("carry", 12.999_999_999_999_9),
                    ("eleven-decimals", 3_012_345_678_901.0 / 60e11),
                    ("zero", 0.0),
                ] {
                    self.set("text.coordinate", part, &format!("encode-{probe}"), json!(degrees), None);
                }
                self.set(
                    "text.coordinate",
                    part,
                    "encode-past-limit",
                    json!(if part.kind() == "latitude" { -90.5 } else { -180.5 }),
                    Some(OutOfRange),
                );
            }
            "time" => {
                self.set("text.time", part, "encode-zeros", json!("01:02:03.500000"), None);
                for (probe, time) in [
                    ("hour-24", "24:00:00"),
                    ("minute-60", "00:60:00"),
                    ("second-61", "00:00:61"),
                    ("ten-decimals", "00:00:00.1234567891"),
                ] {
                    self.set("text.time", part, &format!("encode-{probe}"), json!(time), Some(OutOfRange));
                }
            }
            "date" => ["1979-12-31", "2079-12-31"]
                .into_iter()
                .for_each(|date| self.set("text.date", part, date, json!(date), None)),
            "word" => {
                self.set(
                    "text.word",
                    part,
                    "encode-too-long",
                    json!("Z".repeat(part.number("capacity") + 1)),
                    Some(TooLong),
                );
                self.set("text.word", part, "encode-empty", json!(""), Some(Missing));
            }
            "integer" if !part.has("cases") => self.integer(part),
            "code" | "flags" if !is_text && !self.parts().iter().any(|other| other.kind() == "integer") => {
                self.set("bits.range", part, "encode-above", raw(whole(&part.spec["range"][1]) + 1), Some(OutOfRange));
            }
            _ => {}
        }
    }

    fn integer(&mut self, part: &ProbedField<'_>) {
        let rule = if self.schema.is_text() {
            "text.integer"
        } else if part.has("sign_magnitude") {
            "bits.sign-magnitude"
        } else {
            "bits.range"
        };
        self.set(rule, part, "encode-below", raw(whole(&part.spec["range"][0]) - 1), Some(OutOfRange));
        self.set(
            if part.has("size") { "bits.size" } else { rule },
            part,
            "encode-above",
            raw(whole(&part.spec["range"][1]) + 1),
            Some(OutOfRange),
        );
        if let Some(marker) = part.spec.get("invalid") {
            self.set("bits.invalid", part, "marker", raw(whole(marker)), None);
        }
        if let Some(key_name) = part.spec["size"]["field"].as_str()
            && let Some((group, _)) = part.pointer.rsplit_once('/')
        {
            let key = format!("{group}/{key_name}");
            for index in 0..items(&part.spec["size"]["bytes"]).len() {
                let changes = [
                    (&*key, Some(raw((index as i128) << whole(&part.spec["size"]["shift"])))),
                    (&part.pointer, Some(raw(1))),
                ];
                self.encode("bits.size", &format!("{}:table-{index}", part.name()), &changes, None);
            }
            self.set("bits.size", part, "widest", raw(whole(&part.spec["range"][1])), None);
        }
        if let Some(scale) = part.spec.get("scale") {
            let step = whole(&scale["mantissa"]) as f64
                * 10_f64.powi(whole(&scale["pow10"]) as i32)
                * 2_f64.powi(whole(&scale["pow2"]) as i32);
            let typical = self.value_of(part).as_f64().unwrap_or(step);
            self.set("value.scale", part, "rounds-up", json!(typical - 0.25 * step), None);
        }
    }

    fn text(&mut self, part: &ProbedField<'_>) {
        let over = json!("A".repeat(part.number("capacity") + 1));
        if !self.schema.is_text() {
            self.set("bits.text", part, "non-ascii", json!("é±"), None);
            let unheld = if part.spec["encoding"] == "latin-1" { Character } else { TooLong };
            self.set("bits.text", part, "beyond-latin-1", json!("€"), Some(unheld));
            self.set("bits.text", part, "ends-in-nul", json!("X\0"), None);
            self.set("bits.text", part, "ends-in-x", json!("X"), None);
            if part.has("rest") {
                self.set("bits.read-back", part, "empty", json!(""), None);
            }
            if part.has("characters_bits") {
                let most = (1 << part.number("characters_bits")) - 1;
                for count in [most, most + 1] {
                    self.set("bits.text", part, &format!("{count}-characters"), json!("A".repeat(count)), None);
                }
            }
            if part.spec["encoding"] == "utf-8" {
                // A capacity counts bytes. The first text has one unit of UTF-16 for three bytes, and the others two for four.
                let capacity = part.number("capacity");
                let fullest = "\u{1F6F0}".repeat(capacity / 4) + &"A".repeat(capacity % 4);
                self.set("bits.text", part, "too-long-in-bytes", json!("€".repeat(capacity / 3 + 1)), Some(TooLong));
                self.set("bits.text", part, "beyond-16-bits", json!("\u{1F6F0}"), Some(TooLong));
                self.set("bits.text", part, "full-in-bytes", json!(fullest), None);
            }
            if let Some(count) = beyond_count(part) {
                self.set("bits.text", part, "beyond-count", json!("A".repeat(count)), None);
            }
            return self.set("bits.text", part, "too-long", over, Some(TooLong));
        }
        self.set("text.text", part, "encode-too-long", over, Some(TooLong));
        let room = self.schema.id.framing.max_len() + text(&self.value_of(part)).len() - self.frame.len();
        if room <= part.number("capacity") {
            self.set("frame.text", part, "longest", json!("A".repeat(room)), None);
        }
        for (probe, mark) in ["encode-end", "encode-start"].into_iter().zip(self.schema.id.framing.marks()) {
            if mark != 0 {
                self.set("text.text", part, probe, json!(format!("A{}", char::from(mark))), None);
            }
        }
        for (probe, text) in [
            ("comma", "A,B"),
            ("star", "A*"),
            ("dollar", "$A"),
            ("line-break", "A\r\n"),
            ("non-ascii", "é"),
            ("space", "A B"),
            ("empty", ""),
            ("letter", "G"),
        ] {
            self.set("text.text", part, &format!("encode-{probe}"), json!(text), None);
        }
    }

    fn items(&mut self, part: &ProbedField<'_>) {
        let (list, capacity) = (self.value_of(part), part.number("capacity"));
        let Some(first) = items(&list).first() else { return };
        if part.has("mask_bits") {
            let rule = if part.spec["role"] == "cells" { "bits.msm" } else { "bits.mask" };
            self.set(rule, part, "reversed", items(&list).iter().rev().cloned().collect(), None);
            self.set(rule, part, "twice", json!([first, first]), None);
            let keys = items(&part.spec["item"]["fields"]).iter().filter(|field| field.get("key").is_some());
            for key in keys.map(|field| text(&field["name"])) {
                let (last, width) = (items(&list).len() - 1, part.number("mask_bits"));
                for (probe, at, value) in [("zero", 0, 0), ("beyond", last, width + 1)] {
                    self.encode(
                        rule,
                        &format!("{}.{key}:{probe}", part.name()),
                        &[(&format!("{}/{at}/{key}", part.pointer), Some(raw(value as i128)))],
                        None,
                    );
                }
            }
            if part.spec["role"] == "cells" {
                self.cells(part, first);
            }
            return;
        }
        if part.has("size") {
            self.set("bits.size", part, "one-more", [items(&list), std::slice::from_ref(first)].concat().into(), None);
            return self.set("bits.size", part, "one-less", items(&list)[1..].into(), None);
        }
        let rule = if self.schema.is_text() {
            "text.list"
        } else if part.has("rest") {
            "bits.rest"
        } else {
            "bits.count"
        };
        if part.has("inner_capacity") {
            self.nested(part, first);
        }
        if let Some(count) = beyond_count(part) {
            self.set(rule, part, "beyond-count", vec![first.clone(); count].into(), None);
        }
        if part.has("rest") {
            self.set("bits.read-back", part, "no-items", json!([]), None);
        }
        if self.entry["frame"]["min_fields"].as_u64() > Some(0) {
            self.set("address.count", part, "no-items", json!([]), None);
        }
        if let Some(word) = part.spec.get("empty_word").filter(|_| first.is_string()) {
            self.set("text.read-back", part, "empty-word-first", json!([word, first]), None);
        }
        // A long list of large items would add little but size.
        if first.to_string().len() * capacity < 6000 {
            self.set(rule, part, "encode-too-many", vec![first.clone(); capacity + 1].into(), Some(TooMany));
        }
        if self.entry["frame"]["max_command_len"].is_u64() {
            self.set("command.length", part, "full", vec![first.clone(); capacity].into(), None);
        }
        let bits = 8 * self.frame.len() / items(&list).len();
        let overflow = (8 * self.schema.id.framing.max_len()).div_ceil(bits) * 5 / 4;
        if overflow <= capacity.min(64) && overflow * first.to_string().len() < 12_000 {
            self.set(
                if self.schema.is_text() { "frame.text" } else { "frame.binary" },
                part,
                "encode-too-long",
                vec![first.clone(); overflow].into(),
                None,
            );
        }
        if let Some(fields) = first.as_object().filter(|_| self.schema.is_text()) {
            self.set(
                rule,
                part,
                "empty-item",
                json!([fields.keys().map(|key| (key.clone(), Value::Null)).collect::<Value>()]),
                None,
            );
        }
    }

    /// As many nested items as the items may have together, and one more.
    fn nested(&mut self, part: &ProbedField<'_>, first: &Value) {
        let Some(inner) = items(&part.spec["item"]["fields"]).iter().find(|field| field["kind"] == "list") else {
            return;
        };
        let (name, most) = (text(&inner["name"]), whole(&inner["capacity"]).max(1) as usize);
        let all = vec![first[name][0].clone(); part.number("inner_capacity") + 1];
        let item = |nested: &[Value]| {
            let mut item = first.clone();
            item[name] = nested.into();
            item
        };
        if all[0].to_string().len() * all.len() < 16_000 {
            self.set("bits.count", part, "too-many-nested", all.chunks(most).map(item).collect(), Some(TooMany));
        }
        if all[0].to_string().len() * all.len() < 1000 {
            let full: Value = all[1..].chunks(most).map(item).collect();
            self.set("bits.count", part, "most-nested", full.clone(), None);
            let frame = self.frame_with(&[(&part.pointer, Some(full))]);
            if let Some(over) = frame.and_then(|frame| self.with_one_too_many(&frame)) {
                self.decode("bits.count", &format!("{}:one-more-nested", part.name()), &over);
            }
        }
    }

    /// One satellite too many for the signals of its cells.
    fn cells(&mut self, part: &ProbedField<'_>, first: &Value) {
        let Some(key) = part.spec["item"]["fields"][1]["name"].as_str() else { return };
        let Some(satellites) = self.parts().into_iter().find(|part| part.spec["role"] == "satellites") else { return };
        let signals = 64 / items(&self.value_of(&satellites)).len() + 1;
        let cell = |signal| {
            let mut cell = first.clone();
            cell[key] = json!(signal);
            cell
        };
        self.set("bits.msm", part, "mask-too-large", (1..=signals).map(cell).collect(), None);
    }

    fn command(&mut self, part: &ProbedField<'_>, parts: &[ProbedField<'_>]) {
        let (name, is_integer) = (part.name(), part.has("range"));
        for (at, span) in items(&part.spec["allow"]).iter().enumerate().take(2).filter(|_| is_integer) {
            self.set("command.allow", part, &format!("below-{at}"), raw(whole(&span[0]) - 1), None);
        }
        if part.has("names") && is_integer {
            let named = |value: &i128| items(&part.spec["names"]).iter().any(|name| whole(&name["value"]) == *value);
            let unnamed = (0..=whole(&part.spec["range"][1])).rev().find(|value| !named(value));
            unnamed.into_iter().for_each(|value| self.set("command.allow", part, "unnamed", raw(value), None));
        }
        for (at, case) in items(&part.spec["cases"]).iter().enumerate() {
            let Some(selector) = parts.iter().find(|other| other.has("selector") && other.has("range")) else { break };
            let highest = items(&case["allow"])
                .iter()
                .map(|span| whole(&span[1]))
                .chain(items(&case["names"]).iter().map(|name| whole(&name["value"])))
                .max();
            for (probe, value) in [("highest", highest.unwrap_or(0)), ("above", highest.unwrap_or(0) + 1)] {
                let changes = [
                    (selector.pointer.as_str(), Some(raw(whole(&case["when"][0])))),
                    (&part.pointer, Some(raw(value))),
                ];
                self.encode("command.selector", &format!("{name}:{at}:{probe}"), &changes, None);
            }
        }
        if part.has("required") {
            self.set("command.required", part, "null", Value::Null, None);
        }
        if part.has("must_have") {
            self.set("command.must-have", part, "none", json!([]), None);
        }
        if part.has("same_as") {
            let allowed = items(&part.spec["allow"]).iter().map(|span| whole(&span[0]));
            for value in [0, 1].into_iter().chain(allowed) {
                self.set("command.same-as", part, &value.to_string(), raw(value), None);
            }
        }
        let unset = part.spec["unset"].as_str().map(|unset| {
            match (part.kind(), u64::from_str_radix(unset.trim_start_matches("0x"), 16)) {
                ("float", Ok(bits)) if part.number("bits") == 32 => json!(f32::from_bits(bits as u32)),
                ("float", Ok(bits)) => json!(f64::from_bits(bits)),
                ("decimal", _) => json!(unset),
                _ => raw(whole(&part.spec["unset"])),
            }
        });
        let Some(mask) = parts.iter().find(|other| other.field["name"] == part.spec["applied_by"]) else {
            return unset.into_iter().for_each(|unset| self.set("command.unset", part, "placeholder", unset, None));
        };
        for (probe, flags) in [("applied", whole(&part.spec["applied_flag"])), ("not-applied", 0)] {
            let with_mask = |value| [(mask.pointer.as_str(), Some(raw(flags))), (part.pointer.as_str(), value)];
            self.encode("command.applied-by", &format!("{name}:{probe}"), &with_mask(None), Some((Missing, name)));
            unset.iter().for_each(|unset| {
                self.encode("command.unset", &format!("{name}:{probe}"), &with_mask(Some(unset.clone())), None)
            });
        }
    }
}
