automata_macros::dfa! {
    rewrite Spelling {
        { "a" => "b", "c" => 1 };
    }
}

fn main() {
    assert_eq!(Spelling.apply("a"), "b");
}
