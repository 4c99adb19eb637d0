automata_macros::dfa! {
    let word = stem @ "cat" (suffix @ "s")?;
    fn is_word = word;
    assert word accepts stem @ "ca" suffix @ "ts";
}

fn main() {
    assert!(is_word("cat"));
}
