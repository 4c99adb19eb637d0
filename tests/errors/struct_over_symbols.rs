enum Tag {
    Det,
    Noun,
}

automata_macros::dfa! {
    struct Np = Tag::Det Tag::Noun;
}

fn main() {
    let _ = (Np, Tag::Det, Tag::Noun);
}
