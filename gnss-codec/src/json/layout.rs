//! JSON for files that people read and compare: indented down to a depth, and one line for each value below it.

use std::io::{Result, Write};

use serde::Serialize;
use serde_json::ser::Formatter;

use crate::prelude::*;

/// Breaks lines only in the outer levels of a document.
struct Outline {
    depth: usize,
    limit: usize,
    filled: bool,
}

impl Outline {
    fn new_line<W: Write + ?Sized>(&self, out: &mut W, level: usize) -> Result<()> {
        if self.depth > self.limit { Ok(()) } else { write!(out, "\n{:level$}", "") }
    }

    fn open<W: Write + ?Sized>(&mut self, out: &mut W, bracket: &[u8]) -> Result<()> {
        (self.depth, self.filled) = (self.depth + 1, false);
        out.write_all(bracket)
    }

    fn item<W: Write + ?Sized>(&mut self, out: &mut W, first: bool) -> Result<()> {
        self.filled = true;
        out.write_all(if first { b"" } else { b"," })?;
        self.new_line(out, self.depth)
    }

    fn close<W: Write + ?Sized>(&mut self, out: &mut W, bracket: &[u8]) -> Result<()> {
        if self.filled {
            self.new_line(out, self.depth - 1)?;
        }
        (self.depth, self.filled) = (self.depth - 1, true);
        out.write_all(bracket)
    }
}

impl Formatter for Outline {
    fn begin_array<W: Write + ?Sized>(&mut self, out: &mut W) -> Result<()> {
        self.open(out, b"[")
    }

    fn begin_array_value<W: Write + ?Sized>(&mut self, out: &mut W, first: bool) -> Result<()> {
        self.item(out, first)
    }

    fn end_array<W: Write + ?Sized>(&mut self, out: &mut W) -> Result<()> {
        self.close(out, b"]")
    }

    fn begin_object<W: Write + ?Sized>(&mut self, out: &mut W) -> Result<()> {
        self.open(out, b"{")
    }

    fn begin_object_key<W: Write + ?Sized>(&mut self, out: &mut W, first: bool) -> Result<()> {
        self.item(out, first)
    }

    fn end_object<W: Write + ?Sized>(&mut self, out: &mut W) -> Result<()> {
        self.close(out, b"}")
    }
}

pub fn outline(value: &impl Serialize, limit: usize) -> String {
    let mut text = Vec::new();
    let mut serializer = serde_json::Serializer::with_formatter(&mut text, Outline { depth: 0, limit, filled: false });
    value.serialize(&mut serializer).expect("every key is a string, and a vector takes any bytes");
    String::from_utf8_lossy(&text).into_owned() + "\n"
}
