//! The public nondeterministic automaton. Its methods are grouped by file.

mod automaton;
mod convert;
mod paths;
mod run;

pub use automaton::Nfa;
pub use convert::Subsets;
pub use paths::{AcceptingPaths, Configuration};
pub use run::Values;
