automata_macros::dfa! {
    enum Case { Locative = "de" }
    struct Word<'t> = ignore_case("ev" case: Case);
}

fn main() {}
