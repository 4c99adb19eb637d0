//! The public type of linear grammars.

use crate::dfa::Dfa;
use alloc::string::ToString;
use automata_engine::{Budget, Error, Limits, Result, formats::grammar, linear::Side};
use core::fmt;

/// A right- or left-linear grammar. Its text is valid inside `grammar { }` in `dfa!`.
///
/// A rule is `Name -> production | production;`, and the first names the start symbol. Besides
/// one nonterminal, a production may hold `"text"`, `'c'`, `'a'..='z'`, `.` for any character,
/// `nothing`, groups with `|`, and `*`, `+` and `?`.
///
/// ```
/// use automata_runtime::Grammar;
///
/// let grammar: Grammar = r#"S -> "ab" S | "c";"#.parse()?;
/// assert!(grammar.to_dfa()?.matches("ababc"));
/// assert_eq!(grammar.to_string(), "S -> \"ab\" S | \"c\";\n");
/// # Ok::<(), automata_runtime::Error>(())
/// ```
#[derive(Clone)]
pub struct Grammar {
    rules: grammar::Grammar,
    limits: Limits,
}

impl Grammar {
    /// Parses under other limits, which hold for the terminals and for [`to_dfa`](Self::to_dfa).
    pub fn parse_with_limits(text: &str, limits: Limits) -> Result<Self> {
        Ok(Self { rules: grammar::Grammar::parse(text, limits)?, limits })
    }

    /// The minimal automaton of the language.
    pub fn to_dfa(&self) -> Result<Dfa> {
        let raw = self.rules.to_dfa(&mut Budget::new(self.limits))?;
        Ok(Dfa::new(raw).with_limits(self.limits))
    }

    /// Sets the limits for [`to_dfa`](Self::to_dfa) and for operations on its result.
    #[must_use]
    pub fn with_limits(mut self, limits: Limits) -> Self {
        self.limits = limits;
        self
    }

    fn of_dfa(dfa: &Dfa, side: Side) -> Self {
        Self { rules: grammar::Grammar::of_dfa(&dfa.raw, side), limits: dfa.limits }
    }
}

impl Dfa {
    /// A grammar with one nonterminal for each state, which stands last in its productions.
    ///
    /// ```
    /// # use automata_runtime::Dfa;
    /// let grammar = Dfa::from_words(["ab"]).to_right_linear();
    /// assert_eq!(grammar.to_string(), "S -> \"a\" Q1;\nQ1 -> \"b\";\n");
    /// ```
    pub fn to_right_linear(&self) -> Grammar {
        Grammar::of_dfa(self, Side::Right)
    }

    /// A grammar with one nonterminal for each state, which stands first in its productions.
    ///
    /// ```
    /// # use automata_runtime::Dfa;
    /// let grammar = Dfa::from_words(["a"]).to_left_linear();
    /// assert_eq!(grammar.to_string(), "S -> Q1;\nQ0 -> \"\";\nQ1 -> Q0 \"a\";\n");
    /// ```
    pub fn to_left_linear(&self) -> Grammar {
        Grammar::of_dfa(self, Side::Left)
    }
}

impl core::str::FromStr for Grammar {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::parse_with_limits(text, Limits::new())
    }
}

impl fmt::Display for Grammar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.rules.fmt(f)
    }
}

impl fmt::Debug for Grammar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "grammar {{\n{self}}}")
    }
}

/// Grammars are equal if their texts are. Compare [`Grammar::to_dfa`] for their languages.
impl PartialEq for Grammar {
    fn eq(&self, other: &Self) -> bool {
        self.to_string() == other.to_string()
    }
}

impl Eq for Grammar {}
