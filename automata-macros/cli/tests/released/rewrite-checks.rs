
fn main() {
    assert_eq!(Spelling.apply("leaf^s, run^!"), "leaves, running");
    assert!(Word::parse_all("leaves").map(|it| it.lemma).eq(["leaf", "leave"]));
    assert_eq!(Word::parse("running").unwrap().tag, Some(Tag::Gerund));
    assert!(Word::forms("leaf", Some(Tag::Plural)).eq(["leaves"]));
}
