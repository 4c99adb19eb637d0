automata_macros::dfa! {
    #[dfa(leftmost_first)]
    fn whole = "a" | "ab";
}

fn main() {}
