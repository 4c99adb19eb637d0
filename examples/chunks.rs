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
    let sentence: Vec<_> = words.into_iter().zip(tags).collect();
    for token in Chunk::scan_by(&sentence, |&(_, tag)| tag) {
        let kind = token.kind().map_or(String::new(), |kind| format!("{kind:?}"));
        let phrase: Vec<_> = token.as_slice().iter().map(|&(word, _)| word).collect();
        println!("{kind:<10} {}", phrase.join(" "));
    }
    println!("a clause: {}", is_clause(&tags));
}
