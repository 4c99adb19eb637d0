//! Automata written down: AT&T tables, Graphviz, regular expressions, grammars and packed bytes.

pub mod att;
#[cfg(feature = "alloc")]
pub mod dot;
#[cfg(feature = "alloc")]
pub mod expression;
#[cfg(feature = "alloc")]
pub mod grammar;
#[cfg(feature = "alloc")]
mod grammar_parser;
pub mod lexer;
pub mod pack;
#[cfg(feature = "alloc")]
pub mod set_label;
pub mod text;
