automata_macros::dfa! {
    #[dfa(max_states = 1000)]
    struct Word<'t> = head @ ("a" | "b")* "a" tail @ ("a" | "b"){20};
}

fn main() {}
