//! Automata written down: AT&T tables, Graphviz, regular expressions, grammars and packed bytes.

pub mod att;
#[cfg(feature = "export")]
pub mod diagram;
#[cfg(feature = "export")]
pub mod dot;
#[cfg(feature = "export")]
pub mod expression;
#[cfg(feature = "export")]
pub mod grammar;
#[cfg(feature = "export")]
mod grammar_parser;
pub mod lexer;
pub mod set_label;
pub mod text;
