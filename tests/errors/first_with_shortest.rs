automata_macros::dfa! {
    #[dfa(leftmost_first, shortest(x))]
    struct Short<'t> = x @ "a"+;
}

fn main() {}
