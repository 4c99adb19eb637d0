automata_macros::dfa! {
    let plural = "s" | "es";
    struct Word<'t> = stem @ "cat" number: plural;
}

fn main() {
    assert!(Word::parse("cats").is_some_and(|word| word.number == 2));
}
