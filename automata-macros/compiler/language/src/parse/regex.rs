//! The pattern in a `regex("..")`.

use automata_engine::Error;
use automata_engine::regex::{Mode, Pattern};
use std::{cell::OnceCell, rc::Rc};

/// Several stages read its tree, which is parsed for the first.
pub struct Regex {
    pub text: String,
    parsed: OnceCell<Result<Pattern, Error>>,
}

impl Regex {
    pub fn new(text: String) -> Rc<Self> {
        Rc::new(Self { text, parsed: OnceCell::new() })
    }

    pub fn parsed(&self) -> Result<&Pattern, Error> {
        let parsed = self.parsed.get_or_init(|| Pattern::parse(&self.text, Mode::Text));
        parsed.as_ref().map_err(Error::clone)
    }
}
