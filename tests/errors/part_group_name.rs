automata_macros::dfa! {
    struct Word<'t> = regex("(?<stem>cat)(?<noun.plural>s)");
}

fn main() {
    println!("{}", Word::parse("cats").unwrap().stem.len());
}
