automata_macros::dfa! {
    #[dfa(all)]
    struct Word = "a"+;
}

fn main() {}
