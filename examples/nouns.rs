//! Analyses Turkish nouns into a root and suffixes that obey vowel harmony.
//!
//! ```text
//! cargo run --example nouns -- evlerimizden
//! cargo run --release --example nouns -- words.txt
//! ```

#[path = "support/arguments.rs"]
mod arguments;
mod support;

automata_macros::dfa!(include "examples/rules/turkish-nouns.dfa";);

/// The morphemes, and then what each is.
fn analysis(Noun { root, plural, possessor, case }: Noun) -> String {
    let slots = [(Some(root), "root"), (plural, "PL"), (possessor, "POSS"), (case, "CASE")];
    let filled = slots.into_iter().filter_map(|(morpheme, gloss)| Some((morpheme?, gloss)));
    let (morphemes, glosses): (Vec<_>, Vec<_>) = filled.unzip();
    format!("{:<24} {}", morphemes.join("-"), glosses.join("-"))
}

fn main() {
    let words = arguments::words(&["evlerimizden", "okullarda", "gözünüzle", "kitapta", "evlar"]);
    // A star marks a word that the rules do not allow.
    arguments::print_each(&words, |word| Noun::parse(word).map_or(format!("*{word}"), analysis));
}
