enum Tag {
    Det,
    Noun,
}

automata_macros::dfa! {
    enum Chunk { Any = . Tag::Noun, Np = Tag::Det Tag::Noun }
}

fn main() {
    assert!(Chunk::scan(&[Tag::Det, Tag::Noun]).all(|token| token.as_slice().len() == 2));
}
