//! A pattern means what it does to the `regex` crate, and the macros can compile it. The input is
//! the pattern, a NUL and a text.
#![no_main]

use automata_compiler::expand;
use automata_fuzz::LIMITS;
use automata_runtime::{Dfa, Error};
use generated_tests::{Observed, Oracle};
use quote::quote;

libfuzzer_sys::fuzz_target!(|input: &str| {
    let (pattern, text) = input.split_once('\0').unwrap_or((input, "ab é"));
    let theirs = regex::RegexBuilder::new(pattern).size_limit(1 << 20).build();
    let dfa = match (Dfa::from_regex_with_limits(pattern, LIMITS), theirs) {
        (Ok(dfa), Ok(_)) => dfa,
        (Ok(_), Err(regex::Error::Syntax(error))) => panic!("only we accept it: {error}"),
        (Err(error @ Error::Syntax { .. }), Ok(_)) => panic!("only we refuse it: {error}"),
        _ => return,
    };
    // The oracle is wrong about negated classes at the surrogate gap.
    if !text.contains(['\u{D7FF}', '\u{E000}']) {
        let oracle = Oracle::new(pattern);
        let own_words = dfa.words().take(3).filter(|word| !word.contains(['\u{D7FF}', '\u{E000}']));
        for text in own_words.chain([text.into()]) {
            assert_eq!(Observed::of(&dfa, &text), oracle.observe(&text), "on {text:?}");
        }
    }
    if let Ok(expression) = dfa.to_regex() {
        assert_eq!(Dfa::from_regex(&expression).unwrap(), dfa, "{expression}");
    }
    let item =
        expand::dfa(quote!(#[dfa(allow_empty)] struct Pattern = regex(#pattern);), ".".into());
    syn::parse2::<syn::File>(item).unwrap();
});
