//! A [`Dfa`] as a table or an expression.

use super::automaton::Dfa;
use alloc::string::String;
use automata_engine::formats::att::{self, AttDialect};
use automata_engine::{Result, formats::expression};

impl Dfa {
    /// AT&T text in four columns, one line for each character of each edge.
    ///
    /// If the automaton treats most of Unicode alike, those characters are written as
    /// `@_IDENTITY_SYMBOL_@`, which foma and HFST read as any symbol that the text does not name.
    ///
    /// ```
    /// # use automata_runtime::Dfa;
    /// assert_eq!(Dfa::from_words(["a"]).to_att()?, "0\t1\ta\ta\n1\n");
    /// # Ok::<(), automata_runtime::Error>(())
    /// ```
    pub fn to_att(&self) -> Result<String> {
        att::write(&self.raw, None, self.limits)
    }

    /// AT&T text as one tool reads it. The tools differ over spaces, tabs and the identity symbol.
    ///
    /// ```
    /// use automata_runtime::{AttDialect, Dfa};
    ///
    /// let space = Dfa::from_words([" "]);
    /// assert_eq!(space.to_att_for(AttDialect::Hfst)?, "0\t1\t@_SPACE_@\t@_SPACE_@\n1\n");
    /// assert_eq!(space.to_att_for(AttDialect::Foma)?, "0\t1\t \t \n1\n");
    /// # Ok::<(), automata_runtime::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the text passes [`max_output`](crate::Limits::max_output), or has to name a tab for foma.
    pub fn to_att_for(&self, dialect: AttDialect) -> Result<String> {
        att::write(&self.raw, Some(dialect), self.limits)
    }

    /// A short expression that the `regex` crate reads. It means the language when matched against
    /// the whole input, as in `\A(?:...)\z`. Its length can be exponential in the states.
    ///
    /// ```
    /// # use automata_runtime::Dfa;
    /// assert_eq!(Dfa::from_words(["color", "colour"]).to_regex()?, "colou?r");
    /// # Ok::<(), automata_runtime::Error>(())
    /// ```
    pub fn to_regex(&self) -> Result<String> {
        expression::write(&self.raw, self.limits)
    }
}
