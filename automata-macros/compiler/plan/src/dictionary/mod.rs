//! The tables of a dictionary's words.

mod letters;
mod lexicon;

pub use lexicon::{LexiconTables, TooLarge};
