enum Tag {
    Det,
    Noun,
}

automata_macros::dfa! {
    fn is_np = determiner Tag::Noun;
}

fn main() {
    assert!(is_np(&[Tag::Det, Tag::Noun]));
}
