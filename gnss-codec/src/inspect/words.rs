//! Text for people, which is safe to print on a terminal. Its layout may change.

use crate::__private::Erased;
use crate::__private::serde::{NamedSettings, Nearest, Quoted};
use crate::json::plan::Plan;
use crate::json::values::{Notation, group};
use crate::prelude::*;
use crate::{Codec, Schema};

/// `name=value` pairs, without those that are absent.
struct Words;

impl Notation for Words {
    const BRACKETS: [u8; 2] = *b"()";
    const SEPARATOR: u8 = b' ';
    const AROUND_KEY: [&[u8]; 2] = [b"", b"="];
    const SHOWS_ABSENT: bool = false;

    fn head(_: &Schema) -> String {
        String::new()
    }

    fn adapt(out: &mut Vec<u8>, start: usize) {
        const RAW: &[u8] = br#"{"raw":"#;
        let is_plain = |byte: &u8| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'-' | b':' | b'.');
        match &out[start..] {
            [b'"', text @ .., b'"'] if !text.is_empty() && text.iter().all(is_plain) => {
                out.pop();
                out.remove(start);
            }
            // JSON has escaped the control characters of ASCII but one, and a terminal obeys others too.
            [b'"', ..] => {
                for letter in String::from_utf8_lossy(&out.split_off(start)).chars() {
                    let shown = if letter.is_control() { letter.escape_unicode().to_string() } else { letter.into() };
                    out.extend(shown.bytes());
                }
            }
            // Flags are names and a number.
            [b'[', ..] => {
                let flags = out.split_off(start).into_iter().filter(|byte| *byte != b'"');
                out.extend(flags.map(|byte| if byte == b',' { b' ' } else { byte }));
            }
            [b'{', ..] => {
                out.pop();
                out.splice(start..start + RAW.len(), *b"(raw=");
                Self::adapt(out, start + b"(raw=".len());
                out.push(b')');
            }
            _ => {}
        }
    }
}

fn write_erased(message: &dyn Erased, out: &mut Vec<u8>) {
    let start = out.len();
    group::<Words>(message, &Plan::of::<Words>(message.entry()).steps, None, out);
    // The outermost group needs no brackets.
    out[start] = b' ';
    let has_no_values = out.len() == start + 2;
    out.truncate(if has_no_values { start } else { out.len() - 1 });
    for (name, value) in NamedSettings::of(message).iter().flat_map(NamedSettings::iter) {
        out.extend(format!(" {name}=").bytes());
        let start = out.len();
        out.extend(serde_json::to_vec(&value).unwrap_or_default());
        Words::adapt(out, start);
    }
}

/// Appends ` name=value` for each value that the message has, in UTF-8.
pub fn write_values(message: &impl Codec, out: &mut Vec<u8>) {
    write_erased(message.erased(), out);
}

/// Says that a name is unknown and suggests the nearest one, as in ``unknown type `GGS`; did you mean `GGA`?``.
pub fn unknown_name(what: &str, name: &str, known: &[&'static str]) -> String {
    format!("unknown {what} `{}`{}", Quoted(name), Nearest(name, known.iter().copied()))
}

/// Escapes what a terminal would act on in some words. Past `limit` bytes the middle is left out, since the
/// end of a message says what was expected and the end of a path names the file.
pub fn printable(words: &str, limit: usize) -> String {
    let words: String = words.chars().flat_map(Quoted::escape).collect();
    if words.len() <= limit {
        return words;
    }
    let boundary = |from: usize| (from..words.len()).find(|&at| words.is_char_boundary(at)).unwrap_or(words.len());
    format!("{}...{}", &words[..boundary(limit / 2)], &words[boundary(words.len() - limit / 2)..])
}
