//! Naming what a misspelt name may have meant.

use core::fmt;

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
