automata_macros::dfa! {
    #[dfa(all)]
    struct Word<'t> = stem @ ("a" | "ab") rest @ ("bc" | "c");
    assert Word accepts stem @ "a" rest @ "bc", stem @ "abc" rest @ "";
}

fn main() {}
