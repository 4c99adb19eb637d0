//! All the options of `words(..)` and `hunspell(..)`.

use super::cells::ValueColumn;
use super::code_page::CodePage;
use super::format::Format;
use std::fmt;

#[derive(Clone, Default)]
pub struct Options {
    pub format: Format,
    /// The Hunspell flags that an entry must have.
    pub flags: Vec<String>,
    /// Those that it must lack.
    pub not_flags: Vec<String>,
    pub encoding: Option<CodePage>,
    /// The columns of each entry's value.
    pub value: Vec<ValueColumn>,
    /// Only `hunspell(..)` has this.
    pub expansion: Option<Expansion>,
}

/// What `hunspell(..)` makes of the stems.
#[derive(Clone)]
pub struct Expansion {
    pub has_compounds: bool,
    pub has_capitals: bool,
    /// The directives to pass over.
    pub ignored: Vec<String>,
}

impl Options {
    pub fn named_flags(&self) -> impl Iterator<Item = &String> {
        self.flags.iter().chain(&self.not_flags)
    }

    pub fn has_flags(&self) -> bool {
        self.named_flags().next().is_some() || self.expansion.is_some()
    }

    /// The call of `words` that has these options.
    pub fn call(&self, path: &str) -> String {
        match self.to_string().as_str() {
            "" => format!("words({path:?})"),
            options => format!("words({path:?}, {options})"),
        }
    }
}

/// The options as they are written in `words(..)`.
impl fmt::Display for Options {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut options = vec![self.format.to_string()];
        options.extend(self.flags.iter().map(|flag| format!("flag = {flag:?}")));
        options.extend(self.not_flags.iter().map(|flag| format!("not_flag = {flag:?}")));
        options.extend(self.encoding.iter().map(|it| format!("encoding = {:?}", it.name)));
        options.push(match &Vec::from_iter(self.value.iter().map(ToString::to_string))[..] {
            [] => String::new(),
            [column] => format!("value = {column}"),
            columns => format!("value = ({})", columns.join(", ")),
        });
        options.retain(|option| !option.is_empty());
        f.write_str(&options.join(", "))
    }
}
