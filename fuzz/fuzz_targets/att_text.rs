//! AT&T text is refused, or its automaton survives being written and read again.
#![no_main]

use automata_fuzz::LIMITS;
use automata_runtime::Dfa;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let Ok(dfa) = Dfa::from_att_with_limits(text, LIMITS) else { return };
    if let Ok(written) = dfa.to_att() {
        assert_eq!(Dfa::from_att(&written).unwrap(), dfa);
    }
    assert!(dfa.to_dot().ends_with("}\n"));
});
