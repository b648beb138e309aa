//! Probes that change where the list of a sentence ends.

use std::ops::Range;

use super::tokens::{Tokens, width};
use super::{ProbedField, Prober, items, text};
use crate::__private::ends_by_points;
use crate::Codec;
use crate::prelude::*;

impl<M: Codec> Prober<'_, M> {
    pub(super) fn list(&mut self, tokens: &Tokens, part: &ProbedField<'_>, place: &Range<usize>) {
        let (size, name) = (width(&part.spec["item"]), part.name());
        let Some(item) = tokens.fields.get(place.start..place.start + size).filter(|_| place.len() >= size) else {
            return;
        };
        let gap = vec![String::new(); size];
        let (capacity, slots) = (part.number("capacity"), part.number("slots"));
        let trailing = items(&self.entry["fields"]).iter().filter(|field| field.get("trailing").is_some()).count();
        let repeated = |count: usize| vec![item; count].concat();
        let mut probe = |rule, probe: &str, place: Range<usize>, fields: Vec<String>| {
            self.decode(rule, &format!("{name}:{probe}"), &tokens.with(place, &fields));
        };
        probe("text.list", "padding", place.clone(), [item, &gap, item, &gap].concat());
        probe("text.list", "too-many", place.clone(), repeated(capacity + 1));
        probe("text.list", "first-field-alone", place.start..place.start + size, [&item[..1], &gap[1..]].concat());
        probe(
            "text.list",
            "last-field-alone",
            place.start..place.start + size,
            [&gap[1..], &item[size - 1..]].concat(),
        );
        for cut in 1..size.min(4) {
            probe(
                "text.list",
                &format!("ends-{cut}-early"),
                place.start..usize::MAX,
                [item, &item[..size - cut]].concat(),
            );
        }
        if size > 2 {
            probe("text.list", "padding-ends-early", place.start..usize::MAX, [item, &gap[1..]].concat());
        }
        let after = &tokens.fields[place.end..];
        for count in [1, slots.saturating_sub(1), slots, slots + 1].into_iter().filter(|_| slots > 0) {
            for left_off in 0..=trailing.min(after.len()) {
                let fields = [&repeated(count), &after[..after.len() - left_off]].concat();
                probe("text.slots", &format!("{count}-places-{left_off}-left-off"), place.start..usize::MAX, fields);
            }
        }
        // With no point in the fields after it, only their number and their gaps tell where the list ends.
        let wholes = after.iter().enumerate().map(|(at, _)| (at + 5).to_string()).collect::<Vec<_>>();
        let required = after.len().saturating_sub(trailing);
        let emptied = [vec![String::new(); required], wholes[required..].to_vec()].concat();
        for count in [0, 1, slots].into_iter().filter(|_| slots > 0) {
            for (kind, after) in [("wholes", &wholes), ("empties", &emptied)] {
                for left_off in 0..=trailing.min(after.len()) {
                    let fields = [&repeated(count), &after[..after.len() - left_off]].concat();
                    probe(
                        "text.slots",
                        &format!("{count}-places-{kind}-{left_off}-left-off"),
                        place.start..usize::MAX,
                        fields,
                    );
                }
            }
        }
        if let Some(word) = part.spec["empty_word"].as_str() {
            probe("text.empty-word", "no-word", place.clone(), Vec::new());
            probe("text.empty-word", "after-an-item", place.clone(), [item, &[word.into()]].concat());
        }
    }

    /// Each way in which a list like GSA's can end.
    pub(super) fn list_before_decimals(&mut self, tokens: &Tokens, part: &ProbedField<'_>, place: &Range<usize>) {
        let fields = self.schema.about.fields;
        let Some(at) = (0..fields.len()).find(|at| ends_by_points(&fields[*at..])) else { return };
        // The fields from the list on, less the list, its last decimal and the trailing integer.
        let between = fields.len() - at - 3;
        let slots = part.number("slots");
        let item = format!("{:01$}", 7, text(&part.spec["item"]["form"]).len());
        for places in slots.max(2) - 1..=slots + 2 {
            for (first, last) in
                [&item, "7", ""].into_iter().flat_map(|first| ["", "1", "12", "?", "0.5"].map(|last| (first, last)))
            {
                for [second, others] in [["", ""], ["2", "3"], ["2.5", "3"], ["", "3"], ["2", ""]] {
                    let end = [&[first, second][..], &vec![others; between - 1], &[last]].concat();
                    let all = [&vec![item.as_str(); places - 1][..], &end].concat();
                    let name = format!("{}:{places}-places-ending-{}", part.name(), end.join("_").replace('?', "junk"));
                    self.decode("text.slots", &name, &tokens.with(place.start..usize::MAX, &all));
                }
            }
        }
    }
}
