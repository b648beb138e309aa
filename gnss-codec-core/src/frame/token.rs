//! Splitting a sentence into fields.

use crate::schema::form::Form;

/// A field without its spaces; those spaces, or `None` when they cannot be kept; and what follows the field.
pub type Split<'a> = (&'a [u8], Option<Form>, &'a [u8]);

fn spaces<'a>(text: impl Iterator<Item = &'a u8>) -> usize {
    text.take_while(|&&byte| byte == b' ').count()
}

/// Takes the field that `rest` starts with, separator first. `loose` lets spaces separate too.
pub fn split(rest: &[u8], loose: bool) -> Split<'_> {
    split_by(rest, loose, |text| {
        let comma = text.iter().position(|&byte| byte == b',').unwrap_or(text.len());
        let word = text.iter().take(if loose { comma } else { 0 }).position(|&byte| byte == b' ');
        word.filter(|&end| end + spaces(text.iter().skip(end)) < comma).unwrap_or(comma)
    })
}

/// Takes text that may hold separators: all of `rest`, or with `leave_one` all but the last field.
pub fn split_rest(rest: &[u8], loose: bool, leave_one: bool) -> Split<'_> {
    split_by(rest, loose, |text| {
        if !leave_one {
            return text.len();
        }
        let closed = text.strip_suffix(b",").filter(|_| loose).unwrap_or(text);
        let words = closed.trim_ascii_end();
        let Some(last) = words.iter().rposition(|&byte| byte == b',' || loose && byte == b' ') else {
            return closed.len();
        };
        let before = words.get(..=last).unwrap_or_default().trim_ascii_end();
        before.strip_suffix(b",").unwrap_or(before).len()
    })
}

fn split_by(rest: &[u8], loose: bool, end_of: impl Fn(&[u8]) -> usize) -> Split<'_> {
    let (comma, text) = rest.strip_prefix(b",").map_or((false, rest), |text| (true, text));
    let (before, text) = text.split_at_checked(spaces(text.iter())).unwrap_or_default();
    let (field, after) = text.split_at_checked(end_of(text)).unwrap_or_default();
    let token = field.trim_ascii_end();
    let sound = comma || loose && !token.is_empty();
    (token, Form::padding(before.len(), field.len() - token.len(), comma).filter(|_| sound), after)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spaces_separate_only_loose_fields() {
        assert_eq!(split(b", A B ,C", false), (&b"A B"[..], Form::padding(1, 1, true), &b",C"[..]));
        assert_eq!(split(b", A B ,C", true), (&b"A"[..], Form::padding(1, 0, true), &b" B ,C"[..]));
        assert_eq!(split(b" B ,C", true), (&b"B"[..], Form::padding(1, 1, false), &b",C"[..]));
        assert_eq!(split(b" B", false).1, None);
    }

    #[test]
    fn the_rest_can_leave_the_last_field() {
        assert_eq!(split_rest(b",A,B, ok!", true, true).0, b"A,B");
        assert_eq!(split_rest(b",A,B ok!", true, true).0, b"A,B");
        assert_eq!(split_rest(b" A B  ok!", true, true).2, b"  ok!");
        assert_eq!(split_rest(b",A,ok!,", true, true).2, b",ok!,");
    }
}
