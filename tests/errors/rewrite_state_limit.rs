automata_macros::dfa! {
    #[dfa(max_states = 100)]
    rewrite Spelling {
        "x" -> "y";
        "a" -> "b" if _ .{9} "a";
    }
}

fn main() {
    assert_eq!(Spelling.apply("a"), "b");
}
