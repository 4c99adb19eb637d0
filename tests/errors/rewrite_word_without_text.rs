automata_macros::dfa! {
    rewrite Spelling { { "a" => "b" } | "c"; }
}

fn main() {
    assert_eq!(Spelling.apply("a"), "b");
}
