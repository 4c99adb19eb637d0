automata_macros::dfa! {
    let sibilant = "s" | "z";
    let stem = .* - .* sibilnat;
    fn is_word = stem "s" | sibilnat;
    struct Word = stem;
    enum Kind { Stem = stem, Other = .* }
    assert is_word accepts "cats";
}

fn main() {
    use automata_runtime::Recognizer;
    const _: () = assert!(is_word("cats") && Word.matches("cat"));
    let check: fn(&str) -> bool = is_word;
    assert!(check(&String::new()) && Word.find("a").is_some() && Word.to_dfa().is_empty());
    assert_eq!(Kind::classify("a"), Some(Kind::Stem));
    assert!(Kind::scan("a").all(|token| token.as_str() == "a"));
}
