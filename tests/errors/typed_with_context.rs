automata_macros::dfa! {
    enum Case { Locative = "de" before(" ") }
    struct Word<'t> = "ev" case: Case;
}

fn main() {}
