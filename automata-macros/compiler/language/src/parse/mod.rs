//! Stage 1: from tokens to a [`Program`] whose names are resolved.
//!
//! Names are resolved while parsing, since `f (x)` is a call only if `f` has parameters.

mod atom;
mod attributes;
mod automaton;
mod configuration;
mod cursor;
mod dictionary;
mod edges;
mod expression;
mod foma;
mod grammar;
mod item;
mod list_format;
mod one_of;
mod parser;
pub mod parts;
pub mod passed;
mod pattern;
pub mod program;
pub mod regex;
mod rewrite;
mod rust;
pub mod scope;
mod statement;
mod strings;
mod tokens;

pub use pattern::{Pattern, parse_pattern, parse_regex};
pub use scope::did_you_mean;

use crate::files::Files;
use configuration::configurations;
use proc_macro2::TokenStream;
use program::Program;

/// Parses the input of `dfa!`. A faulty statement is recorded, and the rest is still read.
/// There is one program, unless arms have `#[cfg]`.
pub fn parse_program(input: TokenStream, files: &mut Files) -> Vec<Program> {
    configurations(&tokens::from_stream(input), files)
}

/// Parses a text as an included file would be. `path` is what its places say.
pub fn parse_file(text: &str, path: &str, files: &mut Files) -> Vec<Program> {
    match tokens::from_file(text, path, &crate::diagnostic::Place::call_site(), 0) {
        Ok(tokens) => configurations(&tokens, files),
        Err(error) => vec![Program { errors: vec![error], ..Program::default() }],
    }
}
