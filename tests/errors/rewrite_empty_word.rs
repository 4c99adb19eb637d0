automata_macros::dfa! {
    rewrite Spelling {
        "a"* -> "b";
    }
    static WORDS: Map<&str> = { "a" => "a" };
    enum Tag { Past = "ed" }
    #[dfa(all, forms)]
    struct Word<'t> = Spelling(lemma: WORDS (tag: Tag)?);
}

fn main() {
    assert_eq!(Spelling.apply("a"), "b");
    assert!(Word::forms("a", Some(Tag::Past)).eq(["bed"]));
}
