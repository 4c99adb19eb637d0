automata_macros::dfa! {
    static COUNTS: Map<u8> = words("../../../../tests/fixtures/parts-of-speech.tsv", value = 3);
}

const SIZE: usize = COUNTS.len();

fn main() {
    assert!(COUNTS.get("cat") == Some(3) && SIZE > 0);
}
