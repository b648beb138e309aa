//! Probes that change the bytes of a binary frame.

use std::collections::BTreeSet;

use serde_json::json;

use super::Prober;
use crate::__private::{Bits, Role, min_bits};
use crate::checksum::repair_for;
use crate::prelude::*;
use crate::{Codec, ErrorCode};

/// The most payloads that are cut short, each in another field.
const CUTS: usize = 6;
/// The bytes at the start of a payload that are searched for counts and masks.
const SEARCHED: usize = 40;
/// The bytes for the three masks of an MSM and the values of 16 satellites.
const MSM_ROOM: usize = 100;

impl<M: Codec> Prober<'_, M> {
    /// The typical frame's header with another payload.
    fn around(&self, payload: &[u8]) -> Vec<u8> {
        let framing = self.schema.id.framing;
        let mut frame = [&self.frame[..framing.binary().header_len], payload, &vec![0; framing.trailer_len()]].concat();
        repair_for::<M>(&mut frame);
        frame
    }

    fn payload_of<'b>(&self, frame: &'b [u8]) -> &'b [u8] {
        let framing = self.schema.id.framing;
        &frame[framing.binary().header_len..frame.len() - framing.trailer_len()]
    }

    pub(super) fn packets(&mut self) {
        let (layout, payload) = (self.schema.id.framing.binary(), self.payload_of(&self.frame).to_vec());
        self.header(&payload);
        self.decode("bits.tail", "more-bytes", &self.around(&[&payload[..], &vec![0xA5; layout.align]].concat()));
        if self.schema.id.has_sum_word() {
            self.decode("bits.sum-word", "wrong", &self.around(&[&[!payload[0]], &payload[1..]].concat()));
        }
        self.cuts(&payload);
        self.counts(&payload);
        self.cell_mask(&payload);
        self.texts();
        if self.uses("other_bits") {
            self.other_layout();
        }
    }

    /// Payloads that end in each of the last fields.
    fn cuts(&mut self, payload: &[u8]) {
        let lengths = (0..payload.len()).step_by(self.schema.id.framing.binary().align);
        // Each length that is too short, with the field that its error names.
        let cuts = lengths.filter_map(|len| {
            let error = M::decode(&self.around(&payload[..len])).err()?;
            (error.code() == ErrorCode::TooShort).then(|| (error.field().unwrap_or("start"), len))
        });
        let cuts: Vec<_> = cuts.collect();
        let runs: Vec<_> = cuts.chunk_by(|(field, _), (next_field, _)| field == next_field).collect();
        let mut seen = BTreeSet::new();
        let firsts: Vec<_> = runs.iter().map(|run| run[0]).filter(|(field, _)| seen.insert(*field)).collect();
        // The last fields are the lists, whose errors are the hardest to name.
        for (field, len) in firsts.into_iter().rev().take(CUTS) {
            self.decode("error.field", field, &self.around(&payload[..len]));
        }
        // A list or a text has a count, a least size and its items, and a payload can end in each.
        let parts = self.parts();
        let is_varying =
            |name: &str| parts.iter().any(|part| part.name() == name && matches!(part.kind(), "list" | "text"));
        let lasts = runs.iter().filter(|run| run.len() > 1 && is_varying(run[0].0)).map(|run| run[run.len() - 1]);
        for (at, (field, len)) in lasts.filter(|(_, len)| *len < SEARCHED).take(CUTS).enumerate() {
            self.decode("error.field", &format!("{field}:late-{at}"), &self.around(&payload[..len]));
        }
    }

    /// The frame with one of its last counts raised until it has too many items, and zeros for them.
    pub(super) fn with_one_too_many(&self, frame: &[u8]) -> Option<Vec<u8>> {
        let (payload, layout) = (self.payload_of(frame), self.schema.id.framing.binary());
        let mut tries = (0..payload.len()).rev().take(SEARCHED).map(|at| {
            let mut changed = payload.to_vec();
            changed[at] = changed[at].wrapping_add(1);
            changed.resize((payload.len() + 8 * layout.align).min(layout.max_payload), 0);
            self.around(&changed)
        });
        tries.find(|frame| M::decode(frame).is_err_and(|error| error.code() == ErrorCode::TooMany))
    }

    fn uses(&self, key: &str) -> bool {
        self.parts().iter().any(|part| part.has(key))
    }

    fn header(&mut self, payload: &[u8]) {
        let (framing, layout) = (self.schema.id.framing, self.schema.id.framing.binary());
        let patched = |place, value| {
            let mut frame = self.frame.clone();
            layout.write(&mut frame, place, value);
            frame
        };
        let mut reserved = patched(layout.reserved, 1);
        repair_for::<M>(&mut reserved);
        let overhead = if layout.length_counts_frame { self.frame.len() - payload.len() } else { 0 };
        let over_the_limit = layout.max_payload + layout.align + overhead;
        let length_can_state_it = over_the_limit >> layout.length.bits == 0;
        let too_long = length_can_state_it.then(|| patched(layout.length, over_the_limit as u32));
        let ids = layout.ids.iter().map(|place| (*place, layout.id_in_payload));
        let sub = self.schema.id.binary().and_then(|binary| binary.sub).map(|sub| (sub.place, true));
        for (at, (place, in_payload)) in ids.chain(sub).enumerate() {
            let mut frame = self.frame.clone();
            let part = &mut frame[if in_payload { layout.header_len } else { 0 }..];
            let own_id = layout.read(part, place).unwrap_or(0);
            let highest_bit = 1 << (place.bits - 1);
            layout.write(part, place, own_id ^ highest_bit);
            repair_for::<M>(&mut frame);
            self.decode("address.ids", &format!("other-{at}"), &frame);
        }
        if let Some((place, _)) = sub {
            let last_byte = (usize::from(place.offset) + usize::from(place.bits) - 1) / 8;
            let len = last_byte / layout.align * layout.align;
            self.decode("address.ids", "sub-cut", &self.around(&payload[..len]));
        }
        if let Some((least, most)) = self.schema.id.binary().map(|binary| binary.lengths) {
            let lengths = [usize::from(least).checked_sub(layout.align), Some(usize::from(most) + layout.align)];
            for len in lengths.into_iter().flatten().filter(|len| *len <= layout.max_payload) {
                let resized: Vec<u8> = payload.iter().copied().chain(std::iter::repeat(0)).take(len).collect();
                self.decode("address.ids", &format!("length-{len}"), &self.around(&resized));
            }
        }
        if layout.reserved.bits > 0 {
            self.decode("frame.binary", "reserved-bits", &reserved);
        }
        if let Some(frame) = too_long {
            self.decode("frame.binary", "too-long", &frame);
        }
        let mut damaged = self.frame.clone();
        damaged[self.frame.len() - 1] ^= 0x80;
        self.decode("frame.checksum", "last-byte", &damaged);
        let short = self.around(&payload[..payload.len().saturating_sub(layout.align)]);
        self.decode("error.order", "checksum-first", &super::super::rejections::with_bad_checksum(framing, &short));
    }

    /// Sets bytes to all ones until a count or a mask is too large, with room enough for what it promises.
    fn counts(&mut self, payload: &[u8]) {
        let rules = [("role", "bits.msm"), ("count_bits", "bits.count"), ("rest", "bits.rest")];
        let Some((_, rule)) = rules.into_iter().find(|(key, _)| self.uses(key)) else { return };
        let layout = self.schema.id.framing.binary();
        let mut tries = (0..payload.len().min(SEARCHED)).flat_map(|at| [at..at, at..at + 1, at..at + 12]).map(|ones| {
            let mut changed = payload.to_vec();
            changed.resize(layout.max_payload, 0);
            changed.get_mut(ones).unwrap_or_default().fill(0xFF);
            self.around(&changed)
        });
        if let Some(frame) = tries.find(|frame| M::decode(frame).is_err_and(|error| error.code() == ErrorCode::TooMany))
        {
            self.decode(rule, "too-many", &frame);
        }
    }

    /// An MSM whose cell mask is as long as it may be, and one bit longer. No cell is set, so nothing else is too many.
    fn cell_mask(&mut self, payload: &[u8]) {
        let (id, fields) = (self.schema.id, self.schema.about.fields);
        let Some(at) = fields.iter().position(|field| field.role == Role::Satellites) else { return };
        let (layout, masks_start) = (id.framing.binary(), id.payload_bits(min_bits(&fields[..at], id.number())));
        let signals_start = masks_start + usize::from(fields[at].data.spec.mask);
        for (satellites, signals) in [(16, 4), (13, 5)] {
            let mut changed = payload.to_vec();
            changed.resize(payload.len().max(masks_start.div_ceil(8) + MSM_ROOM), 0);
            for bit in masks_start..8 * changed.len() {
                let is_set = bit < masks_start + satellites || (signals_start..signals_start + signals).contains(&bit);
                layout.write(&mut changed, Bits { offset: bit as u16, bits: 1 }, is_set.into());
            }
            self.decode("bits.msm", &format!("mask-of-{}-cells", satellites * signals), &self.around(&changed));
        }
    }

    fn texts(&mut self) {
        let Some(part) = self.parts().into_iter().find(|part| part.kind() == "text") else { return };
        let Some(frame) = self.frame_with(&[(&part.pointer, Some(json!("é±")))]) else { return };
        let mut payload = self.payload_of(&frame).to_vec();
        if let Some(at) = payload.windows(2).position(|pair| pair == "é".as_bytes()) {
            payload[at + 1] = b'A';
            self.decode("bits.text", &format!("{}:not-utf-8", part.name()), &self.around(&payload));
        }
    }

    fn other_layout(&mut self) {
        // A part is in a list's first item, and every item must fit the other layout.
        let in_each_item = |pointer: String| (0..64).map(move |at| pointer.replacen("/0/", &format!("/{at}/"), 1));
        let parts = self.parts().into_iter().filter(|part| part.has("other_bits") && part.has("range"));
        let narrow: Vec<String> = parts.flat_map(|part| in_each_item(part.pointer)).collect();
        let changes: Vec<_> = narrow.iter().map(|pointer| (pointer.as_str(), Some(json!(1)))).collect();
        let record = json!({
            "protocol": self.entry["protocol"], "type": self.entry["type"], "fields": Self::changed(&self.fields, &changes), "spelling": {"alternate": true},
        });
        let Some(frame) =
            crate::__private::serde::deserialize::<M, _>(record).ok().and_then(|message| message.to_vec().ok())
        else {
            return;
        };
        let longer = self.around(&[self.payload_of(&frame), &[0]].concat());
        self.decode("bits.other-layout", "exact", &frame);
        self.decode("bits.other-layout", "byte-to-spare", &longer);
    }
}
