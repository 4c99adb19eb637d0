automata_macros::dfa! {
    enum Case { Locative = "de" }
    struct Word<'t> = case: Case | case @ "i";
}

fn main() {}
