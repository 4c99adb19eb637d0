//! The `automata` command, run as a process.

mod dictionaries;
mod faults;
mod generate;
mod input;
mod paths;
mod readings;
mod released;
mod rewrite;
mod subcommands;
mod support;
