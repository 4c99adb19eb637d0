automata_macros::dfa! {
    #[dfa(leftmost_first)]
    struct Plural<'t> = stem @ .+ "s" - "bus";
}

fn main() {}
