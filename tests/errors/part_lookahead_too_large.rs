automata_macros::dfa! {
    #[dfa(longest, max_states = 1000)]
    struct Word<'t> = stem @ .* suffix @ (.{12} "a" .*);
}

fn main() {
    println!("{}", Word::parse("cats").unwrap().stem.len());
}
