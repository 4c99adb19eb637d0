//! Shows every stage that a regex goes through.
//!
//! ```text
//! cargo run --example stages -- '(ab|aba)*'
//! ```

use automata_runtime::{Error, Nfa};
use std::process::ExitCode;

fn show(pattern: &str) -> Result<(), Error> {
    let nfa = Nfa::from_regex(pattern)?;
    let (subsets, minimal) = (nfa.determinize()?.automaton, nfa.to_dfa()?);
    println!("ε-NFA, {} states:\n{}", nfa.states().len(), nfa.to_dot());
    println!("DFA, {} states:\n{}", subsets.states().len(), subsets.to_dot());
    println!("minimal DFA, {} states:\n{}", minimal.state_count(), minimal.to_dot());
    println!("right-linear grammar:\n{}", minimal.to_right_linear());
    println!("expression:\n{}\n", minimal.to_regex()?);
    println!("first words:\n{:?}", minimal.words().take(10).collect::<Vec<_>>());
    Ok(())
}

fn main() -> ExitCode {
    let pattern = std::env::args_os().nth(1).unwrap_or("(ab|aba)*".into());
    let outcome = match pattern.to_str() {
        Some(pattern) => show(pattern).map_err(|error| error.to_string()),
        None => Err("the pattern is not UTF-8".into()),
    };
    outcome
        .inspect_err(|error| eprintln!("{error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
