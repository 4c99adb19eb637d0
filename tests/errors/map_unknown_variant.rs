#[derive(Clone, Copy)]
pub enum Pos {
    Noun,
    Verb,
}

automata_macros::dfa! {
    static TAGS: Map<Pos> = words("../../../../tests/fixtures/parts-of-speech.tsv", value = 2);
}

fn main() {
    TAGS.get("cat");
}
