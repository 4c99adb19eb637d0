//! The first step of Porter's stemmer. The rules find each stem, and the code only joins it up.
//!
//! ```text
//! cargo run --example stemmer -- hopping ponies
//! cargo run --release --example stemmer -- /usr/share/dict/words
//! ```

#[path = "support/arguments.rs"]
mod arguments;
mod support;

automata_macros::dfa!(include "examples/rules/porter.dfa";);

fn stem(word: &str) -> String {
    let word = Plural::parse(word).map_or(word, |plural| plural.stem);
    let word = match Verb::parse(word) {
        Some(Verb { stem, lost_e: Some(_) }) => format!("{stem}e"),
        Some(Verb { stem, lost_e: None }) => stem.into(),
        None => word.into(),
    };
    FinalY::parse(&word).map(|FinalY { stem }| format!("{stem}i")).unwrap_or(word)
}

fn main() {
    let words = arguments::words(&["caresses", "ponies", "agreed", "hoping", "hopping", "happy"]);
    arguments::print_each(&words, |word| format!("{word:<16} {}", stem(&word.to_lowercase())));
}

#[test]
fn stems_as_the_rules_of_step_1_say() {
    let pairs = "caresses:caress ponies:poni caress:caress cats:cat feed:feed agreed:agree bled:bled \
        motoring:motor sing:sing conflated:conflate troubled:trouble sized:size tanned:tan \
        hissing:hiss failing:fail filing:file happy:happi sky:sky playings:plai";
    for (word, expected) in pairs.split(' ').filter_map(|pair| pair.split_once(':')) {
        assert_eq!(stem(word), expected);
    }
}
