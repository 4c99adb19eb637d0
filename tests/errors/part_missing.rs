automata_macros::dfa! {
    struct Word<'t> = ('a'..='z')+ - stem @ "cat";
}

fn main() {
    println!("{}", Word::parse("cats").unwrap().stem.len());
}
