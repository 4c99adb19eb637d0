automata_macros::dfa! {
    struct Noun = after(regex(r"the\b")) .+;
}

fn main() {}
