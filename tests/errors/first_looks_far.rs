automata_macros::dfa! {
    #[dfa(leftmost_first)]
    struct Verb = regex(r"\w+") before("n't");
}

fn main() {}
