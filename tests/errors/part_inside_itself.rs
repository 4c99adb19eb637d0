automata_macros::dfa! {
    let root = stem @ "cat";
    struct Word<'t> = stem @ (root "fish");
}

fn main() {
    println!("{}", Word::parse("cats").unwrap().stem.len());
}
