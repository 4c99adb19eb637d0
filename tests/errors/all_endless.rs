automata_macros::dfa! {
    #[dfa(all)]
    struct Word<'t> = (run @ "a"*)*;
}

fn main() {
    assert_eq!(Word::parse_all("a").map(|word| word.run).count(), 1);
}
