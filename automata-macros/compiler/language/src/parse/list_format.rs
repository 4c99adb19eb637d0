//! The options after the path in `words("path", column = 2)`.

use super::parser::Parser;
use super::tokens::Kind;
use crate::diagnostic::{Place, Result};
use crate::word_list::{CodePage, Expansion, Format, Options, ValueColumn};
use std::num::NonZeroUsize;

const OPTIONS: [&str; 8] =
    ["column", "separator", "skip", "comment", "flag", "not_flag", "encoding", "value"];

impl Parser<'_> {
    pub fn list_format(&mut self) -> Result<Box<Options>> {
        let (mut options, mut given, mut first_flag) = (Options::default(), Vec::new(), None);
        while !self.cursor.has(1, ")") && self.cursor.eat(",") {
            if self.cursor.word(0).is_none() {
                return Err(self.cursor.expected("an option, as in `column = 2`"));
            }
            let (place, option) = (self.cursor.place(), self.option_name(&OPTIONS)?);
            if option.ends_with("flag") {
                first_flag.get_or_insert(place);
            } else if given.contains(&option) {
                return Err(place.error(format!("`{option}` is given twice")));
            }
            self.cursor.expect("=")?;
            self.list_option(&option, &mut options)?;
            given.push(option);
        }
        if let Some(place) = first_flag {
            expect_hunspell(&mut options.format, given.iter().any(|it| it == "skip"), &place)?;
        }
        // Values need columns, and so a separator, which is a tab where only a column is given.
        if !options.value.is_empty() && options.format.separator.is_none() {
            options.format.column.get_or_insert(NonZeroUsize::MIN);
        }
        Ok(Box::new(options))
    }

    /// Those of `hunspell("path", compounds = false)`.
    pub fn hunspell_options(&mut self) -> Result<Box<Options>> {
        let mut expansion =
            Expansion { has_compounds: true, has_capitals: true, ignored: Vec::new() };
        while !self.cursor.has(1, ")") && self.cursor.eat(",") {
            let option = self.option_name(&["compounds", "capitals", "ignore"])?;
            self.cursor.expect("=")?;
            let truth =
                |kind: &Kind| if let Kind::Name(name) = kind { name.parse().ok() } else { None };
            match option.as_str() {
                "ignore" => expansion.ignored.push(self.cursor.string()?.0),
                "compounds" => {
                    expansion.has_compounds = self.cursor.take("`true` or `false`", truth)?.0
                }
                _ => expansion.has_capitals = self.cursor.take("`true` or `false`", truth)?.0,
            }
        }
        let format = Format { separator: Some("/".into()), skip: 1, ..Format::default() };
        Ok(Box::new(Options { format, expansion: Some(expansion), ..Options::default() }))
    }

    fn list_option(&mut self, option: &str, options: &mut Options) -> Result<()> {
        match option {
            "column" => options.format.column = Some(self.column()?),
            "separator" => options.format.separator = Some(self.marker(option)?),
            "skip" => options.format.skip = self.cursor.number()?.0 as usize,
            "comment" => options.format.comment = Some(self.marker(option)?),
            "value" => options.value = self.value_columns()?,
            "flag" => options.flags.push(self.marker(option)?),
            "not_flag" => options.not_flags.push(self.marker(option)?),
            _ => {
                let (name, place) = self.cursor.string()?;
                options.encoding = Some(CodePage::named(&name).map_err(|why| place.error(why))?);
            }
        }
        Ok(())
    }

    /// `2`, `2..` or `(2, 3)`.
    fn value_columns(&mut self) -> Result<Vec<ValueColumn>> {
        let (is_tuple, mut columns) = (self.cursor.eat("("), Vec::new());
        while columns.is_empty() || (is_tuple && !self.cursor.eat(")")) {
            let column = self.column()?.get();
            columns.push(ValueColumn { column, takes_rest: self.cursor.eat("..") });
            if is_tuple && !self.cursor.is(")") {
                self.cursor.expect(",")?;
            }
        }
        Ok(columns)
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

/// Only a Hunspell dictionary has flags, so they imply its format where none is given.
fn expect_hunspell(format: &mut Format, has_skip: bool, flag: &Place) -> Result<()> {
    if format.separator.is_none() {
        format.separator = Some("/".into());
        format.skip = if has_skip { format.skip } else { 1 };
    }
    if format.is_hunspell() {
        return Ok(());
    }
    Err(flag.error(
        "only the stems of a Hunspell dictionary have flags\n\
         help: write `separator = \"/\", skip = 1`, and no `column`",
    ))
}
