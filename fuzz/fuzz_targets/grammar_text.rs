//! A grammar is refused, or it prints as one with the same language.
#![no_main]

use automata_fuzz::LIMITS;
use automata_runtime::Grammar;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let Ok(grammar) = text.parse::<Grammar>() else { return };
    assert_eq!(grammar.to_string().parse::<Grammar>().unwrap(), grammar);
    let Ok(dfa) = grammar.with_limits(LIMITS).to_dfa() else { return };
    assert_eq!(
        dfa.to_right_linear().to_string().parse::<Grammar>().unwrap().to_dfa().unwrap(),
        dfa
    );
});
