//! A [`Dfa`] as a picture, a table, an expression or a grammar.

use super::Dfa;
use crate::engine::linear::Side;
use crate::formats::{att, expression};
use crate::{Grammar, Nfa, error::Result};
use alloc::string::String;

impl Dfa {
    /// Graphviz source that draws the automaton as a textbook would.
    ///
    /// ```
    /// # use automata_runtime::Dfa;
    /// assert!(Dfa::from_words(["a"]).to_dot().contains(r#"0 -> 1 [label="a"]"#));
    /// ```
    pub fn to_dot(&self) -> String {
        Nfa::from(self).to_dot()
    }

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
        att::write(&self.graph, self.limits)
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
        expression::write(&self.graph, self.limits)
    }

    /// A grammar with one nonterminal for each state, which stands last in its productions.
    ///
    /// ```
    /// # use automata_runtime::Dfa;
    /// let grammar = Dfa::from_words(["ab"]).to_right_linear();
    /// assert_eq!(grammar.to_string(), "S -> \"a\" Q1;\nQ1 -> \"b\";\n");
    /// ```
    pub fn to_right_linear(&self) -> Grammar {
        Grammar::of_graph(&self.graph, Side::Right, self.limits)
    }

    /// A grammar with one nonterminal for each state, which stands first in its productions.
    ///
    /// ```
    /// # use automata_runtime::Dfa;
    /// let grammar = Dfa::from_words(["a"]).to_left_linear();
    /// assert_eq!(grammar.to_string(), "S -> Q1;\nQ0 -> \"\";\nQ1 -> Q0 \"a\";\n");
    /// ```
    pub fn to_left_linear(&self) -> Grammar {
        Grammar::of_graph(&self.graph, Side::Left, self.limits)
    }
}
