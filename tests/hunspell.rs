//! The code for `hunspell(..)`, in each kind of item. The command's tests hold its words to Hunspell's.

use automata_runtime::Recognizer;

automata_macros::dfa! {
    fn is_word = hunspell("tests/fixtures/drinks-de.dic");
    struct Word = hunspell("tests/fixtures/drinks-de.dic");
    static WORDS: Set = hunspell("tests/fixtures/drinks-de.dic", compounds = false, capitals = false);
    static STEMS: Map<&str> = hunspell("tests/fixtures/drinks-de.dic", compounds = false);
    struct Order<'t> = count @ ('0'..='9')+ " " stem: STEMS;

    // It is still a name.
    let hunspell = "x";
    fn is_x = hunspell;
}

#[test]
fn a_fn_and_a_struct_have_affixes_compounds_and_capitals() {
    for word in
        ["Tee", "TEE", "unsüße", "Unsüße", "UNSÜSSE", "Teetasse", "Safttassesäfte", "SAFTTASSEN"]
    {
        assert!(is_word(word) && Word.matches(word), "{word}");
    }
    for word in
        ["", "tee", "tasse", "unheiß", "TeeTasse", "Tassetee", "Teetassen", "TEETASSEN", "süsse"]
    {
        assert!(!is_word(word) && !Word.matches(word), "{word}");
    }
    assert_eq!(Word.find("eine Teetasse").unwrap().as_str(), "Teetasse");
    const { assert!(is_word("heiße") && is_x("x")) };
}

#[test]
fn a_set_lists_and_suggests_the_forms() {
    let all = [
        "Saft", "Säfte", "Tasse", "Tassen", "Tee", "heiß", "heiße", "süß", "süße", "unsüß",
        "unsüße",
    ];
    assert!(WORDS.len() == all.len() && all.iter().all(|word| WORDS.contains(word)));
    let near = WORDS.suggestions("Tasen", 1);
    assert!(near.iter().map(|(entry, _)| entry.word()).eq(["Tassen"]));
}

#[test]
fn a_map_gives_each_entry_that_a_form_comes_from() {
    assert!(STEMS.get_all("unsüße").eq(["süß"]));
    assert!(STEMS.get_all("HEISSE").eq(["heiß"]));
    assert!(STEMS.get_all("Säfte").eq(["Saft", "Säfte"]));
    assert_eq!(STEMS.get("tassen"), None);
    assert_eq!(Order::parse("2 Tassen").map(|it| (it.count, it.stem)), Some(("2", "Tasse")));
}
