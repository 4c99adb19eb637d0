//! The state that the parsers of statements and expressions share.

use super::cursor::Cursor;
use super::program::Program;
use super::scope::Scope;
use super::tokens::Token;
use crate::diagnostic::{Place, Result};
use crate::files::Files;
use automata_engine::DEFAULT_MAX_STATES;

pub struct Parser<'a> {
    pub cursor: Cursor,
    pub scope: Scope,
    pub program: Program,
    pub files: &'a mut Files,
    /// The files being included, outermost first.
    pub includes: Vec<std::path::PathBuf>,
    pub include_count: usize,
    pub token_count: usize,
    pub max_states: usize,
    pub allows_suspicious: bool,
    /// How many brackets are open in the current expression.
    pub nesting: usize,
    pub is_in_context: bool,
    /// Whether the current statement is a rule of a `rewrite`.
    pub is_in_rule: bool,
}

impl<'a> Parser<'a> {
    pub fn new(tokens: Vec<Token>, files: &'a mut Files) -> Self {
        Self {
            token_count: tokens.len(),
            cursor: Cursor::new(tokens),
            scope: Scope::default(),
            program: Program::default(),
            files,
            includes: Vec::new(),
            include_count: 0,
            max_states: DEFAULT_MAX_STATES,
            allows_suspicious: false,
            nesting: 0,
            is_in_context: false,
            is_in_rule: false,
        }
    }

    /// A string that may hold `concat!` and `env!`.
    pub fn built_string(&mut self) -> Result<(String, Place)> {
        self.cursor.built_string(&mut |name, place| self.files.variable(name, place))
    }
}
