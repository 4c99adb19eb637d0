enum Tag {
    Det,
    Noun,
}

automata_macros::dfa! {
    assert Tag::Det . <= Tag::Det (Tag::Det | Tag::Noun);
}

fn main() {
    let _ = (Tag::Det, Tag::Noun);
}
