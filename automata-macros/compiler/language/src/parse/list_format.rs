//! The options after the path in `words("path", column = 2)`.

use super::parser::Parser;
use super::tokens::Kind;
use crate::diagnostic::Result;
use crate::word_list::Format;
use std::num::NonZeroUsize;

pub const OPTIONS: [&str; 4] = ["column", "separator", "skip", "comment"];

impl Parser<'_> {
    pub(super) fn list_format(&mut self) -> Result<Format> {
        let (mut format, mut given) = (Format::default(), Vec::new());
        while !self.cursor.has(1, ")") && self.cursor.eat(",") {
            if self.cursor.word(0).is_none() {
                return Err(self.cursor.expected("an option, as in `column = 2`"));
            }
            let (place, option) = (self.cursor.place(), self.option_name(&OPTIONS)?);
            if given.contains(&option) {
                return Err(place.error(format!("`{option}` is given twice")));
            }
            self.cursor.expect("=")?;
            match option.as_str() {
                "column" => format.column = Some(self.column()?),
                "separator" => format.separator = Some(self.marker(&option)?),
                "skip" => format.skip = self.cursor.number()?.0 as usize,
                _ => format.comment = Some(self.marker(&option)?),
            }
            given.push(option);
        }
        Ok(format)
    }

    fn column(&mut self) -> Result<NonZeroUsize> {
        let (number, place) = self.cursor.number()?;
        NonZeroUsize::new(number as usize).ok_or_else(|| place.error("columns count from 1"))
    }

    /// Text that is looked for within a line.
    fn marker(&mut self, option: &str) -> Result<String> {
        let (text, place) = self.cursor.take("a string literal", |kind| match kind {
            Kind::Text(text) => Some(text.clone()),
            Kind::Char(c) => Some(c.to_string()),
            _ => None,
        })?;
        if text.is_empty() || text.contains(['\n', '\r', '\u{85}', '\u{2028}', '\u{2029}']) {
            return Err(place.error(format!("a `{option}` cannot be empty or hold a line break")));
        }
        Ok(text)
    }
}
