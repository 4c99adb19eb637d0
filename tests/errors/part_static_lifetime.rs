automata_macros::dfa! {
    struct Word<'static> = stem @ "cat";
}

fn main() {
    println!("{}", Word::parse("cats").unwrap().stem.len());
}
