automata_macros::dfa! {
    #[leftmost_first]
    struct Tag = regex("<.*?>");
}

fn main() {
    assert!(Tag.matches("<a>"));
}
