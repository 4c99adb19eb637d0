//! A word file is refused, or its automaton has exactly its words, in UTF-16 as well.
#![no_main]

use automata_compiler::files::{decode, words};
use automata_runtime::Dfa;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(text) = decode(bytes) else { return };
    let mut list = words(&text);
    let windows = format!("\u{FEFF}{}", text.replace('\n', "\r\n"));
    let windows: Vec<_> = windows.encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(words(&decode(&windows).unwrap()), list);

    let dfa = Dfa::from_words(&list);
    list.sort_by_key(|word| (word.chars().count(), *word));
    list.dedup();
    assert!(dfa.words().eq(list));
});
