automata_macros::dfa! {
    static SIZES: Map<u8> = { "a" => 1 };
    rewrite Spelling { SIZES; }
}

fn main() {
    assert_eq!(Spelling.apply("a"), "b");
}
