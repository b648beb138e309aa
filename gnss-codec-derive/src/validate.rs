//! The rules between attributes. Those that need a field's type run later, as constants: see the engine's `schema::validate`.

use syn::spanned::Spanned;

use crate::errors::Errors;
use crate::model::{
    Address, Algorithm, DataField, Field, FieldAttrs, Framing, Given, Look, Meaning, Message, Record, Size,
};
use crate::number::Range;

const TEXT_ONLY: &[&str] = &[
    "form",
    "sign",
    "then",
    "suffix",
    "empty",
    "slots",
    "trailing",
    "alone",
    "swap_over",
    "after_semicolon",
    "tag",
    "quoted",
];
const BINARY_ONLY: &[&str] = &[
    "count_in",
    "cosines",
    "sines",
    "sized_by",
    "other_bits",
    "then_sub",
    "bits",
    "sign_magnitude",
    "swap_bytes",
    "invalid",
    "count",
    "count_before",
    "characters",
    "mask",
    "key",
    "satellites",
    "cells",
    "like",
    "scaled",
    "only",
    "instead",
    "size",
    "size_bits",
    "ragged",
    "settings",
];
const MESSAGE_ONLY: &[&str] = &[
    "trailing",
    "rest",
    "alone",
    "swap_over",
    "after_semicolon",
    "only",
    "instead",
    "variant",
    "tag",
    "then_sub",
    "settings",
];
/// What a data field states.
const DATA: &[&str] = &["bits", "sign_magnitude", "swap_bytes", "invalid", "scale", "offset", "unit", "typical"];

fn refuse(given: &Given, names: &[&str], reason: &str, errors: &Errors) {
    given
        .0
        .iter()
        .filter(|ident| names.iter().any(|name| ident == name))
        .for_each(|ident| errors.at(ident.span(), format!("`{ident}` {reason}")));
}

fn one_of(given: &Given, names: &[&str], errors: &Errors) {
    let mut found = given.0.iter().filter(|ident| names.iter().any(|name| ident == name));
    if let (Some(first), Some(second)) = (found.next(), found.next()) {
        errors.at(second.span(), format!("`{second}` does not go with `{first}`"));
    }
}

fn offset_is_whole_steps(attrs: &FieldAttrs, errors: &Errors) {
    if let Some(offset) =
        attrs.offset.as_ref().filter(|_| attrs.offset_steps().is_none_or(|steps| i64::try_from(steps).is_err()))
    {
        errors.at(offset.span, "the offset must be a whole number of the scale's steps");
    }
}

fn ranges_are_whole_steps(field: &Field, errors: &Errors) {
    let cases = field.attrs.cases().iter().filter_map(|case| match &case.meaning {
        Meaning::Allow(ranges) => Some(ranges),
        _ => None,
    });
    for range in field.attrs.allow.iter().chain(cases).flatten().filter(|range| field.steps(range).is_none()) {
        let start_fits = field.steps(&Range(range.0.clone(), range.0.clone())).is_some();
        errors.at(if start_fits { range.1.span } else { range.0.span }, "the field cannot hold this value exactly");
    }
}

fn names_an_earlier_field(field: &Field, earlier: &[Field], errors: &Errors) {
    let operands = field.attrs.size.iter().flat_map(Size::operands);
    for name in [&field.attrs.same_as, &field.attrs.count_before].into_iter().flatten().chain(operands) {
        if earlier.iter().all(|other| other.ident != *name) {
            errors.at(name.span(), format!("there is no field `{name}` before this one"));
        }
    }
    let checks = field.attrs.cases().iter().any(|case| matches!(case.meaning, Meaning::Allow(_)));
    if checks && !earlier.iter().any(|other| other.has("selector")) {
        refuse(&field.attrs.given, &["by"], "with `allow` needs a `selector` field before it in this struct", errors);
    }
}

fn msm_lists_pair_up(fields: &[Field], index: usize, errors: &Errors) {
    let given = &fields[index].attrs.given;
    if !fields.get(index + 1).is_some_and(|next| next.has("cells")) {
        refuse(given, &["satellites"], "needs a `cells` list right after it", errors);
    }
    if !fields[..index].last().is_some_and(|before| before.has("satellites")) {
        refuse(given, &["cells"], "needs a `satellites` list right before it", errors);
    }
    if !given.has("mask") || given.has("cells") && fields[index].attrs.mask > 32 {
        refuse(given, &["satellites", "cells"], "needs `mask = BITS`, at most 32 for the signals of cells", errors);
    }
}

fn record(record: &Record, text: bool, errors: &Errors) {
    let (foreign, reason) =
        if text { (BINARY_ONLY, "is for binary messages") } else { (TEXT_ONLY, "is for text messages") };
    refuse(&record.given, foreign, reason, errors);
    one_of(&record.given, &["size", "size_bits"], errors);
    if record.fields.len() > 255 {
        errors.at(record.ident.span(), "a struct has at most 255 fields");
    }
    for (index, field) in record.fields.iter().enumerate() {
        let given = &field.attrs.given;
        refuse(given, foreign, reason, errors);
        if field.attrs.data.is_some() {
            refuse(given, DATA, "is stated by the data field", errors);
        }
        for exclusive in [
            ["like", "scaled"],
            ["scaled", "allow"],
            ["count", "mask"],
            ["then", "trailing"],
            ["only", "instead"],
            ["only", "count"],
            ["only", "mask"],
            ["quoted", "rest"],
            ["quoted", "alone"],
        ] {
            one_of(given, &exclusive, errors);
        }
        if !text {
            one_of(
                given,
                &["rest", "count_in", "cosines", "sines", "sized_by", "other_bits", "mask", "count_before", "key"],
                errors,
            );
            one_of(given, &["rest", "count_in", "cosines", "sines", "sized_by", "count"], errors);
            one_of(given, &["sized_by", "bits"], errors);
            if index + 1 < record.fields.len() {
                refuse(given, &["rest", "settings"], "is for the last field of a payload", errors);
            }
            match field.look {
                Look::List(_) => refuse(given, &["sized_by"], "needs an unsigned integer", errors),
                _ => refuse(given, &["count_in", "cosines", "sines"], "needs a list", errors),
            }
            if ["only", "instead"].iter().any(|name| given.has(name)) {
                refuse(
                    given,
                    &["rest", "count_in", "cosines", "sines", "sized_by", "other_bits"],
                    "does not go with `only` or `instead`",
                    errors,
                );
            }
        }
        if !given.has("count") || !matches!(field.look, Look::List(_)) {
            refuse(given, &["count_before"], "needs a list with `count = BITS`", errors);
        }
        if record.fields[..index].iter().any(|before| before.has("selector")) {
            refuse(given, &["selector"], "is on two fields", errors);
        }
        offset_is_whole_steps(&field.attrs, errors);
        ranges_are_whole_steps(field, errors);
        names_an_earlier_field(field, &record.fields[..index], errors);
        msm_lists_pair_up(&record.fields, index, errors);
    }
}

pub fn group(group: &Record, errors: &Errors) {
    one_of(&group.given, &["text", "binary"], errors);
    if !group.given.has("text") && !group.given.has("binary") {
        return errors.at(group.ident.span(), "say where the group is used: `#[gnss(text)]` or `#[gnss(binary)]`");
    }
    record(group, group.given.has("text"), errors);
    if group.fields.is_empty() {
        errors.at(group.ident.span(), "a group needs a field");
    }
    if !group.fields.last().is_some_and(|field| matches!(field.look, Look::List(_))) {
        refuse(&group.given, &["ragged"], "needs a `List` as the last field", errors);
    }
    for (index, field) in group.fields.iter().enumerate() {
        refuse(&field.attrs.given, MESSAGE_ONLY, "is for the fields of a message, not of a group", errors);
        if index > 1 || group.fields[..index].iter().any(|before| !before.has("key")) {
            refuse(&field.attrs.given, &["key"], "is for the first one or two fields", errors);
        }
    }
}

fn sentence_can_be_split(message: &Message, errors: &Errors) {
    let fields = &message.record.fields;
    let is_open = |field: &Field| matches!(field.look, Look::List(_)) || field.has("rest");
    if let Some(second) = fields.iter().filter(|field| is_open(field)).nth(1) {
        errors.at(second.ident.span(), "a sentence has at most one list or `rest` field");
    }
    if fields.iter().any(|field| matches!(field.look, Look::List(_))) {
        refuse(&message.record.given, &["min_fields"], "does not go with a list", errors);
    }
    for (index, field) in fields.iter().enumerate() {
        let (given, after) = (&field.attrs.given, &fields[index + 1..]);
        if after.iter().any(|later| !later.has("trailing")) {
            refuse(given, &["trailing"], "fields come last", errors);
        }
        let is_split = |other: &Field| is_open(other) || other.has("after_semicolon");
        if index == 0
            || fields[..index].iter().any(is_split)
            || message.min_fields.is_some()
            || message.has("query")
            || message.has("setting")
        {
            let reason = "needs fields of fixed number before it, in a message that is not told apart by its length";
            refuse(given, &["after_semicolon"], reason, errors);
        }
        if after.len() > 1 {
            refuse(given, &["rest"], "can have one field after it at most", errors);
        }
        if !after.first().is_some_and(|next| matches!(next.look, Look::Decimal)) {
            refuse(given, &["swap_over"], "needs a `Decimal` field right after it", errors);
        }
        if !after.is_empty() || fields.iter().any(|other| !other.optional) {
            refuse(given, &["alone"], "is for the last field of a message whose fields are all `Option`", errors);
        }
    }
}

fn tags_are_whole(message: &Message, errors: &Errors) {
    let fields = &message.record.fields;
    let [tagged @ .., last] = &fields[..] else { return };
    let Some(span) = fields.iter().find_map(|field| field.attrs.given.span("tag")) else { return };
    let is_sound = |(index, field): (usize, &Field)| {
        field.has("tag")
            && !matches!(field.look, Look::List(_))
            && tagged[..index].iter().all(|before| before.attrs.tag != field.attrs.tag)
    };
    let has_keywords = message.pattern().is_some_and(|pattern| !pattern.keywords.is_empty());
    if !tagged.iter().enumerate().all(is_sound)
        || tagged.len() > 14
        || !last.has("rest")
        || last.has("tag")
        || has_keywords
    {
        errors.at(span, "a tagged sentence has no keyword and no list: up to 14 fields with a `tag` each, and then a `rest` field for other tags");
    }
}

fn has_its_own_fields(message: &Message, errors: &Errors) {
    let span = message.record.ident.span();
    if message.spelling.is_none() {
        let kind = if message.pattern().is_some() { "Text" } else { "Binary" };
        errors.at(
            span,
            format!("add the field `spelling: {kind}Spelling`, which lets a decoded frame encode to the same bytes"),
        );
    }
    match (&message.talker, message.pattern().is_some_and(|pattern| pattern.talker)) {
        (None, true) => errors.at(span, "a `$--` sentence needs the field `talker: Talker`"),
        (Some(talker), false) => errors.at(talker.span(), "only a `$--` sentence has a talker"),
        _ => {}
    }
    match (
        &message.variant,
        matches!(&message.address, Address::Binary { ids, subs, .. } if ids.len().max(subs.len()) > 1),
    ) {
        (None, true) => {
            errors.at(message.address_span, "several numbers need a `#[gnss(variant)]` field that counts them from 0")
        }
        (Some((ident, _)), false) => errors.at(ident.span(), "`variant` is for a message with several numbers"),
        (Some(_), true) => refuse(&message.record.given, &["name", "sub"], "does not go with several numbers", errors),
        (None, false) => {}
    }
}

pub fn message(message: &Message, errors: &Errors) {
    let (given, fields) = (&message.record.given, &message.record.fields);
    record(&message.record, message.pattern().is_some(), errors);
    one_of(given, &["command", "setting", "query"], errors);
    has_its_own_fields(message, errors);
    fields.iter().for_each(|field| refuse(&field.attrs.given, &["key"], "is for the fields of a group", errors));
    if let Some(checksum) =
        message.checksum.as_ref().filter(|word| !["required", "optional", "omitted"].iter().any(|known| word == known))
    {
        errors.at(checksum.span(), "expected `required`, `optional` or `omitted`");
    }
    match &message.address {
        Address::Text(pattern) => {
            refuse(given, &["sub", "subs", "sum_word", "lengths"], "is for binary messages", errors);
            tags_are_whole(message, errors);
            sentence_can_be_split(message, errors);
            if pattern.keywords.iter().filter(|words| words.len() > 1).count() > fields.len() {
                errors.at(message.address_span, "each choice of keywords needs a field to hold it");
            }
            if pattern.names[0].is_empty() && message.name.is_none() {
                errors.at(message.address_span, "a sentence with no address needs a `name`");
            }
            if pattern.start == b'#' && message.checksum.as_ref().is_some_and(|word| word != "required") {
                errors.at(message.address_span, "a line that starts with `#` needs its checksum, or it is a comment");
            }
        }
        Address::Binary { ids, subs, lengths } => {
            if ids.len() > 1 {
                refuse(given, &["subs"], "does not go with several numbers", errors);
            }
            for (index, field) in fields.iter().enumerate() {
                let moves = |field: &Field| {
                    ["count", "mask", "count_in", "cosines", "sines", "sized_by", "other_bits", "only", "instead"]
                        .iter()
                        .any(|name| field.has(name))
                };
                if subs.is_empty()
                    || fields[..=index].iter().any(moves)
                    || fields[..index].iter().any(|before| before.has("then_sub"))
                {
                    refuse(&field.attrs.given, &["then_sub"], "needs `sub` or `subs`, and one fixed place", errors);
                }
            }
            refuse(given, &["checksum", "closing_comma", "min_fields"], "is for text messages", errors);
            if lengths.is_none() && ids[0].len() == 2 && fields.is_empty() && !message.has("query") {
                errors
                    .at(message.record.ident.span(), "a message with no payload is a `query`, or states its `lengths`");
            }
            if lengths.is_none() && message.has("query") && !fields.is_empty() {
                errors.at(message.record.ident.span(), "a `query` with a payload states its `lengths`");
            }
            if (1..ids.len()).any(|index| ids[..index].contains(&ids[index])) {
                errors.at(message.address_span, "a number is given twice");
            }
        }
    }
}

pub fn data_field(field: &DataField, errors: &Errors) {
    for ident in field.attrs.given.0.iter().filter(|ident| !DATA.iter().any(|name| ident == name)) {
        errors.at(ident.span(), format!("`{ident}` belongs on a message's field"));
    }
    if !field.attrs.given.has("bits") {
        errors.at(field.ident.span(), "a data field needs `bits`");
    }
    offset_is_whole_steps(&field.attrs, errors);
}

pub fn framing(framing: &Framing, errors: &Errors) {
    let (Framing { given, attrs, .. }, span) = (framing, framing.ident.span());
    let needed: &[&str] = match (framing.is_text, given.has("no_start")) {
        (true, true) => &["protocol", "addresses"],
        (true, false) => &["protocol", "checksum", "start"],
        (false, _) => &["protocol", "checksum", "sync", "header", "covers", "max_payload"],
    };
    let missing: Vec<_> = needed.iter().filter(|name| !given.has(name)).collect();
    missing.iter().for_each(|name| errors.at(span, format!("the framing needs `{name}`")));
    let need = |holds: bool, name: &str, words: &str| {
        if !holds && missing.is_empty() {
            errors.at(given.span(name).unwrap_or(span), words);
        }
    };
    if given.has("no_start") {
        let others = [
            "start",
            "end",
            "checksum",
            "covers",
            "no_address",
            "first_field",
            "quotes",
            "spaces_separate",
            "spare_comma",
            "command_checksum",
        ];
        return refuse(given, &others, "does not go with `no_start`", errors);
    }
    if framing.is_text {
        one_of(given, &["quotes", "spaces_separate"], errors);
        one_of(given, &["no_address", "addresses"], errors);
        one_of(given, &["no_address", "first_field"], errors);
        let is_known = matches!(attrs.algorithm, Algorithm::Xor | Algorithm::Crc { width: 32, .. });
        return need(is_known, "checksum", "a sentence has an XOR or a CRC of 32 bits");
    }
    let [lengths, ids, reserved, checksums, fields] =
        ["length", "id", "reserved", "checksum", "fields"].map(|name| framing.parts(name));
    let trailer_len = if checksums.is_empty() { attrs.algorithm.size() } else { 0 } + attrs.end.len();
    let overhead = framing.header_bits() / 8 + trailer_len;
    let stated = usize::from(attrs.max_payload) + if attrs.length_counts_frame { overhead } else { 0 };
    need(given.has("big_endian") != given.has("little_endian"), "big_endian", "give `big_endian` or `little_endian`");
    need((1..=8).contains(&attrs.start.len()), "sync", "there are 1 to 8 sync bytes");
    need(attrs.end.len() <= 8, "end", "an end marker has at most 8 bytes");
    need(lengths.len() == 1 && reserved.len() <= 1, "header", "a header has one `length`, and at most one `reserved`");
    need(framing.header_bits().is_multiple_of(8), "header", "a header is a whole number of bytes");
    need(
        ids.len() <= 2 && ids.is_empty() == given.has("payload_id"),
        "header",
        "give one or two ids in the header, or else `payload_id`",
    );
    let is_first_part = |offset: u16| usize::from(offset) == 8 * attrs.start.len();
    let is_uncovered = |offset: u16| attrs.covers == "payload" || attrs.covers == "header" && is_first_part(offset);
    let is_sound =
        |&(offset, bits): &(u16, u8)| usize::from(bits) == 8 * attrs.algorithm.size() && is_uncovered(offset);
    need(
        checksums.len() <= 1 && checksums.iter().all(is_sound),
        "header",
        "a `checksum` in the header has the checksum's whole bytes, and comes before all that `covers` names",
    );
    need(fields.is_empty() || !given.has("payload_id"), "header", "`fields` in the header need the ids there too");
    need(lengths.iter().all(|(_, bits)| stated >> bits == 0), "max_payload", "the length cannot count that far");
}
