//! The command line.

use clap::{Args, Parser, ValueEnum};
use std::path::PathBuf;

/// Checks, tries, explains and draws the rules of `dfa!` without a build.
#[derive(Parser)]
#[command(name = "automata", version, after_help = FILES)]
pub enum Command {
    /// Report the errors, warnings and failed assertions of a build, then the size of each name
    Check {
        /// A .dfa file, or Rust source with `dfa!` invocations
        file: PathBuf,
    },
    /// Print the words that a rule accepts, each with its variant, its values or its readings
    #[command(after_help = "Exits with 0 if a word is printed, 1 if none is, and 2 on an error.")]
    Match {
        #[command(flatten)]
        rule: RuleName,
        /// The words to try [default: the lines of standard input]
        #[arg(value_name = "WORD")]
        words: Vec<String>,
        /// Print the rejected words instead
        #[arg(short = 'v', long)]
        invert_match: bool,
    },
    /// Print each match in running text after its line number, with its parts or its variant
    #[command(after_help = "Exits with 0 if a match is printed, 1 if none is, and 2 on an error.")]
    Find {
        #[command(flatten)]
        rule: RuleName,
        /// The files to search, line by line [default: standard input]
        #[arg(value_name = "TEXT")]
        texts: Vec<PathBuf>,
    },
    /// Print what a `rewrite` makes of each word
    Apply {
        /// A .dfa file, or Rust source with `dfa!` invocations
        file: PathBuf,
        /// A `rewrite` item
        name: String,
        /// The words or texts [default: the lines of standard input]
        #[arg(value_name = "WORD")]
        words: Vec<String>,
        /// Print the word itself, and below it each rule that changes it
        #[arg(long)]
        trace: bool,
    },
    /// Show why a rule accepts or rejects a word
    Explain {
        #[command(flatten)]
        rule: RuleName,
        /// The word to explain
        #[arg(allow_hyphen_values = true)]
        word: String,
    },
    /// Print the words of a `Map` or a `Set` that are near a word, each with its number of edits
    #[command(after_help = "Exits with 0 if a word is printed, 1 if none is, and 2 on an error.")]
    Suggest {
        #[command(flatten)]
        rule: RuleName,
        /// The word that may be misspelled
        word: String,
        /// The most edits: each inserts, deletes or replaces a letter, or swaps two neighbours
        #[arg(short, value_name = "N", default_value_t = 2)]
        k: usize,
    },
    /// Print varied words that a rule accepts, each once
    Sample {
        #[command(flatten)]
        rule: RuleName,
        /// How many words, if the language has that many
        #[arg(short = 'n', long, value_name = "N", default_value_t = 10)]
        count: usize,
        /// The same seed gives the same words
        #[arg(long, value_name = "S", default_value_t = 0)]
        seed: u64,
    },
    /// Print the automaton of a rule in another notation
    Export {
        #[command(flatten)]
        rule: RuleName,
        /// The notation
        #[arg(long, value_name = "FORMAT")]
        to: Format,
        /// The tool that will read the AT&T text
        #[arg(long, value_name = "TOOL")]
        dialect: Option<Dialect>,
    },
    /// Print the items as Rust, for a crate that does not depend on the macros
    Generate {
        /// A .dfa file, or Rust source with `dfa!` invocations
        file: PathBuf,
    },
}

const FILES: &str = "FILE is a .dfa file, or Rust source with `dfa!` invocations. Paths inside it \
    are relative\nto the nearest Cargo.toml above it, or else to its folder.";

#[derive(Args)]
pub struct RuleName {
    /// A .dfa file, or Rust source with `dfa!` invocations
    pub file: PathBuf,
    /// An item, or a `let` without parameters
    pub name: String,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Format {
    /// Graphviz source
    Dot,
    /// A picture, drawn by Graphviz's `dot`
    Svg,
    /// AT&T text
    Att,
    /// An expression in the syntax of the `regex` crate
    Regex,
    /// A right-linear grammar
    Grammar,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Dialect {
    Hfst,
    Foma,
    Openfst,
}
