//! Stage 1: from tokens to a [`Program`] whose names are resolved.
//!
//! Names are resolved while parsing, since `f (x)` is a call only if `f` has parameters.

mod atom;
mod attributes;
mod automaton;
mod cursor;
mod expression;
mod grammar;
mod item;
mod pattern;
pub mod program;
mod scope;
mod statement;
mod tokens;

pub use pattern::{Pattern, parse_pattern};

use crate::files::Files;
use automata_engine::DEFAULT_MAX_STATES;
use cursor::Cursor;
use proc_macro2::TokenStream;
use program::Program;
use scope::Scope;

struct Parser<'a> {
    cursor: Cursor,
    scope: Scope,
    program: Program,
    files: &'a mut Files,
    /// The files being included, outermost first.
    includes: Vec<std::path::PathBuf>,
    include_count: usize,
    token_count: usize,
    max_states: usize,
    /// How many brackets are open in the current expression.
    nesting: usize,
    is_in_context: bool,
}

/// Parses the input of `dfa!`. A faulty statement is recorded, and the rest is still read.
pub fn parse_program(input: TokenStream, files: &mut Files) -> Program {
    let tokens = tokens::from_stream(input);
    let mut parser = Parser {
        token_count: tokens.len(),
        cursor: Cursor::new(tokens),
        scope: Scope::default(),
        program: Program::default(),
        files,
        includes: Vec::new(),
        include_count: 0,
        max_states: DEFAULT_MAX_STATES,
        nesting: 0,
        is_in_context: false,
    };
    parser.statements();
    parser.program
}
