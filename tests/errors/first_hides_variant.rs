automata_macros::dfa! {
    #[dfa(leftmost_first)]
    enum Operator { Less = "<", AtMost = "<=" }
}

fn main() {}
