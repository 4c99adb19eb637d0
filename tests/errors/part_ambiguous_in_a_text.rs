automata_macros::dfa! {
    struct Word<'t> = stem @ "a" | regex(r"\B") (suffix @ "a");
}

fn main() {
    println!("{}", Word::parse("cats").unwrap().stem.len());
}
