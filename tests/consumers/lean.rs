//! Has the feature `lean-std` alone, and uses each call that needs an allocator.

use automata_runtime::Recognizer;

automata_macros::dfa! {
    static WORDS: Set = "cat" | "cot";
    struct Vowel = "a" | "o";
    #[dfa(all)]
    struct Runs<'t> = (run @ "a"+)+;
}

fn main() {
    assert_eq!(Vowel.replace_all("cat", |_| "V"), "cVt");
    assert_eq!(Runs::parse_all("aaa").count(), 4);
    assert_eq!((WORDS.iter().count(), WORDS.suggestions("cut", 1).len()), (2, 2));
}
