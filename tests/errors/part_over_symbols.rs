enum Tag {
    Det,
    Noun,
}

automata_macros::dfa! {
    struct Phrase<'t> = Tag::Det head @ Tag::Noun;
}

fn main() {
    println!("{}", Phrase::parse(&[Tag::Det, Tag::Noun]).unwrap().head.len());
}
