automata_macros::dfa! {
    #[dfa(forms)]
    struct Word<'t> = stem @ "a";
}

fn main() {}
