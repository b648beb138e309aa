//! Width and alignment for values that a precision must not cut.

use core::fmt::{self, Alignment, Write};

/// Writes ASCII `text` and then `zeros` zeros, padded like a string. `Formatter::pad` would cut it to the precision.
pub fn pad(text: &str, zeros: usize, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    let spare = f.width().unwrap_or(0).saturating_sub(text.len() + zeros);
    let before = match f.align() {
        Some(Alignment::Right) => spare,
        Some(Alignment::Center) => spare / 2,
        Some(Alignment::Left) | None => 0,
    };
    let fill = f.fill();
    (0..before).try_for_each(|_| f.write_char(fill))?;
    f.write_str(text)?;
    (0..zeros).try_for_each(|_| f.write_char('0'))?;
    (before..spare).try_for_each(|_| f.write_char(fill))
}
