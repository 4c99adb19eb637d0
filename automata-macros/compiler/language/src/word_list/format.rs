//! The options of `words(..)` that say where the words stand.

use std::fmt;
use std::num::NonZeroUsize;

/// Where the words stand in a file. The default takes each line whole.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Format {
    /// The column of the words, from 1. With only a separator, it is the first.
    pub column: Option<NonZeroUsize>,
    /// What stands between columns. With only a column, it is a tab. An empty one counts as none.
    ///
    /// | separator | convention |
    /// |---|---|
    /// | `,` or `;` | Fields may be quoted as in CSV |
    /// | a tab or `\|` | So they may here, unless the file has a quote that CSV would not write |
    /// | a space | Any run of spaces and tabs separates, except within a phrase beside its count |
    /// | `/` | As in Hunspell, `\/` is a slash, and a tab or a tag such as `po:` ends the entry. An indented line is none |
    pub separator: Option<String>,
    /// How many of the first lines to drop, not counting blank lines and comments.
    pub skip: usize,
    /// What begins a comment: at the start of a line, or after a word with a space on each side.
    /// An empty one counts as none.
    pub comment: Option<String>,
}

impl Format {
    /// The separator in force, or `None` if lines are taken whole.
    pub(super) fn separator(&self) -> Option<&str> {
        let given = self.separator.as_deref().filter(|separator| !separator.is_empty());
        given.or(self.column.map(|_| "\t"))
    }

    /// Whether the words are the stems of a Hunspell dictionary.
    pub(crate) fn is_hunspell(&self) -> bool {
        self.separator() == Some("/") && self.column() == 1
    }

    pub(super) fn column(&self) -> usize {
        self.column.map_or(1, usize::from)
    }

    pub(super) fn comment(&self) -> Option<&str> {
        self.comment.as_deref().filter(|marker| !marker.is_empty())
    }
}

/// The options as they are written in `words(..)`.
impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let options = [
            self.column.map(|column| format!("column = {column}")),
            self.separator.as_ref().map(|separator| format!("separator = {separator:?}")),
            (self.skip > 0).then(|| format!("skip = {}", self.skip)),
            self.comment.as_ref().map(|marker| format!("comment = {marker:?}")),
        ];
        f.write_str(&options.into_iter().flatten().collect::<Vec<_>>().join(", "))
    }
}
