//! Messages whose first fields lie in the header, between the parts that belong to the framing.

use crate::binary::cursor::{Sink, Source};
use crate::binary::slice::{BitOrder, SliceOrder, SliceSink, SliceSource};
use crate::schema::framing::{BinaryLayout, Bits};

/// A place in a frame, which passes over the framing's own parts of the header.
struct Route {
    /// The parts for fields that have not been passed yet.
    parts: &'static [Bits],
    position: usize,
    header_bits: usize,
}

impl Route {
    #[inline(always)]
    fn new(layout: &BinaryLayout) -> Self {
        Self { parts: layout.fields, position: 0, header_bits: 8 * layout.header_len }
    }

    /// Goes past a field of this width, and gives the framing's bits that follow it, in pieces of up to 32.
    #[inline]
    fn advance(&mut self, bits: u32) -> impl Iterator<Item = u32> + use<> {
        self.position += bits as usize;
        while let [part, rest @ ..] = self.parts
            && self.position >= usize::from(part.offset) + usize::from(part.bits)
        {
            self.parts = rest;
        }
        let next_field = self.parts.first().map_or(self.header_bits, |part| part.offset.into());
        let gap = next_field.saturating_sub(self.position);
        self.position += gap;
        (0..gap).step_by(32).map(move |done| (gap - done).min(32) as u32)
    }
}

/// The fields of a header, and then its payload.
pub struct HeaderSource<'a, const BIG: bool> {
    frame: SliceSource<'a, BIG>,
    route: Route,
    remaining: usize,
}

impl<const BIG: bool> HeaderSource<'_, BIG> {
    #[inline]
    fn pass(&mut self, bits: u32) {
        self.route.advance(bits).for_each(|gap| _ = self.frame.take(gap));
    }
}

impl<const BIG: bool> Source for HeaderSource<'_, BIG> {
    #[inline]
    fn remaining(&self) -> usize {
        self.remaining
    }

    fn take(&mut self, bits: u32) -> u64 {
        let value = self.frame.take(bits);
        self.remaining = self.remaining.saturating_sub(bits as usize);
        self.pass(bits);
        value
    }
}

/// Writes the same, with zeros for the framing's own parts.
pub struct HeaderSink<'a, const BIG: bool> {
    frame: SliceSink<'a, BIG>,
    route: Route,
}

impl<const BIG: bool> HeaderSink<'_, BIG> {
    #[inline]
    fn pass(&mut self, bits: u32) {
        self.route.advance(bits).for_each(|gap| self.frame.put(0, gap));
    }
}

impl<const BIG: bool> Sink for HeaderSink<'_, BIG> {
    fn put(&mut self, value: u64, bits: u32) {
        self.frame.put(value, bits);
        self.pass(bits);
    }

    /// Those of the payload.
    #[inline]
    fn written(&self) -> usize {
        self.frame.written().saturating_sub(self.route.header_bits)
    }
}

impl<const BIG: bool> SliceOrder for BitOrder<BIG, true> {
    type Source<'a> = HeaderSource<'a, BIG>;
    type Sink<'a> = HeaderSink<'a, BIG>;

    #[inline]
    fn source<'a>(bytes: &'a [u8], layout: &BinaryLayout) -> Self::Source<'a> {
        let remaining = layout.field_bits() + 8 * bytes.len().saturating_sub(layout.header_len);
        let mut source = HeaderSource { frame: SliceSource::new(bytes), route: Route::new(layout), remaining };
        source.pass(0);
        source
    }

    #[inline]
    fn sink<'a>(bytes: &'a mut [u8], layout: &BinaryLayout) -> Self::Sink<'a> {
        let mut sink = HeaderSink { frame: SliceSink::new(bytes), route: Route::new(layout) };
        sink.pass(0);
        sink
    }

    #[inline]
    fn finish(sink: Self::Sink<'_>) -> usize {
        sink.frame.finish().saturating_sub(sink.route.header_bits / 8)
    }
}
