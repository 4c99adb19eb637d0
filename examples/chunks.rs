//! Finds noun phrases and verb groups in a tagged sentence.
//!
//! ```text
//! cargo run --example chunks
//! ```

#[derive(Clone, Copy)]
enum Tag {
    Det,
    Adj,
    Noun,
    Aux,
    Verb,
    Prep,
}

automata_macros::dfa! {
    let noun_phrase = Tag::Det? Tag::Adj* Tag::Noun+;
    let verb_group = Tag::Aux* Tag::Verb;

    enum Chunk { NounPhrase = noun_phrase, VerbGroup = verb_group }
    fn is_clause = noun_phrase verb_group .*;
}

fn main() {
    use Tag::{Adj, Aux, Det, Noun, Prep, Verb};
    let words = ["the", "old", "word", "list", "was", "sorted", "by", "a", "machine"];
    let tags = [Det, Adj, Noun, Noun, Aux, Verb, Prep, Det, Noun];
    for token in Chunk::scan(&tags) {
        let kind = token.kind().map_or(String::new(), |kind| format!("{kind:?}"));
        println!("{kind:<10} {}", words[token.range()].join(" "));
    }
    println!("a clause: {}", is_clause(&tags));
}
