automata_macros::dfa! {
    enum Noun<'t> { City = stem @ .+ "y" }
    struct Phrase<'t> = "the " noun: Noun;
}

fn main() {}
