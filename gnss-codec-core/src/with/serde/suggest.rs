//! Showing input in an error, and naming what a misspelt name may have meant.

use core::fmt::{self, Write};

/// Shows text from the input safely: what a terminal would act on is escaped, and `...` stands for all after 60
/// characters. The caller adds the quotation marks.
pub struct Quoted<'a>(pub &'a str);

impl Quoted<'_> {
    /// The character, or its escape if it is not printable. Escaping twice changes nothing.
    pub fn escape(letter: char) -> impl Iterator<Item = char> + Clone {
        letter.escape_debug().skip(matches!(letter, '\\' | '"' | '\'').into())
    }
}

impl fmt::Display for Quoted<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut shown = 0;
        for mut escaped in self.0.chars().map(Self::escape) {
            shown += escaped.clone().count();
            if shown > 60 {
                return f.write_str("...");
            }
            escaped.try_for_each(|letter| f.write_char(letter))?;
        }
        Ok(())
    }
}

/// Shows `; did you mean ...` for the candidate nearest to a name, where the `json` feature brings the metric.
pub struct Nearest<'a, I>(pub &'a str, pub I);

impl<I: Iterator<Item = &'static str> + Clone> fmt::Display for Nearest<'_, I> {
    #[cfg(feature = "json")]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let wanted: std::string::String = self.0.chars().take(64).flat_map(char::to_lowercase).collect();
        let distance = |name: &&str| {
            let name = name.to_lowercase();
            (!name.starts_with(&wanted), strsim::damerau_levenshtein(&wanted, &name))
        };
        self.1.clone().min_by_key(distance).map_or(Ok(()), |name| write!(f, "; did you mean `{name}`?"))
    }

    #[cfg(not(feature = "json"))]
    fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
        Ok(())
    }
}
