//! Determinising and minimising at run time, beside foma.

use automata_benches::measure::race;
use automata_runtime::Dfa;
use std::process::Command;

const STATES: usize = 1 << 17;

/// What foma prints for one command.
fn foma(command: &str) -> String {
    let output =
        Command::new("foma").args(["-e", command, "-s"]).output().expect("foma is installed");
    String::from_utf8_lossy(&output.stdout).into()
}

fn main() {
    const PATTERN: &str = "regex [a|b]* a [a|b]^16;";
    let ours = || Dfa::from_regex("[ab]*a[ab]{16}").unwrap().state_count();
    assert!(ours() == STATES && foma(PATTERN).contains(&format!("{STATES} states")));
    let [ours, theirs, start_up] =
        race([&ours, &|| foma(PATTERN).len(), &|| foma("regex a;").len()]).map(|time| time / 1e9);
    let theirs = theirs - start_up;
    println!(
        "`[ab]*a[ab]{{16}}`, {STATES} states: ours {ours:.3} s, foma {theirs:.3} s without its start-up: {:.1}x.",
        theirs / ours
    );
}
