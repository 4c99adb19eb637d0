automata_macros::dfa! {
    #[dfa(shortest)]
    struct Word<'t> = "s" (syllable @ ("t"? (nucleus @ "a"?)))+;
}

fn main() {
    for syllable in Word::parse("sta").unwrap().syllable {
        println!("{}", syllable.len());
    }
}
