//! Automata as text: AT&T tables, Graphviz, regular expressions and grammars.

pub mod att;
pub mod dot;
pub mod expression;
pub mod grammar;
mod grammar_parser;
pub mod lexer;
pub mod set_label;
pub mod text;
