//! `.ci/targets` runs this where a table cell is wider than a pointer.

use automata_macros::dfa;
use std::collections::HashSet;

/// The path of the list, and its function.
type Case = (&'static str, fn(&str) -> bool);

#[test]
fn a_list_with_wide_cells_has_its_words_and_no_others() {
    let [(path, is_listed)]: &[Case; 1] = include!(concat!(env!("OUT_DIR"), "/wide_list.rs"));
    let text = std::fs::read_to_string(path).unwrap();
    let words: HashSet<_> = text.lines().collect();
    for word in text.lines() {
        let backwards: String = word.chars().rev().collect();
        assert!(is_listed(word) && !is_listed(&word[3..]), "{word}");
        assert_eq!(is_listed(&backwards), words.contains(backwards.as_str()), "{backwards}");
    }
}
