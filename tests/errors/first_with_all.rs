automata_macros::dfa! {
    #[dfa(all, leftmost_first)]
    struct All<'t> = x @ "a"+;
}

fn main() {}
