automata_macros::dfa! {
    enum Case { Locative = "de" }
    struct Word<'t> = stem @ "ev" case: Case?;
}

fn main() {}
