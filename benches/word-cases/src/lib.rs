//! The cases of the whole-word benchmark, and a `logos` lexer for each.
//!
//! The lexers are slow to compile. In a crate of their own, they are not built again when our macros
//! change.

mod cases;

use logos::Logos;

/// Counts the words that a recognizer accepts. The recognizer is inlined into the loop.
pub type Counter = fn(&[&str]) -> usize;

/// The [`Counter`] of a recognizer.
#[macro_export]
macro_rules! counter {
    ($accepts:expr) => {
        |words| words.iter().map(|&word| usize::from($accepts(word))).sum()
    };
}

macro_rules! lexer {
    ($input:ident, $name:literal, $pattern:literal) => {{
        #[derive(Logos)]
        enum Word {
            #[regex($pattern, allow_greedy = true)]
            Whole,
        }
        counter!(|word: &str| {
            let mut lexer = Word::lexer(word);
            matches!(lexer.next(), Some(Ok(_))) && lexer.span().end == word.len()
        })
    }};
}

/// In the order of [`cases!`].
pub static LOGOS: &[Counter] = &cases!(lexer);
