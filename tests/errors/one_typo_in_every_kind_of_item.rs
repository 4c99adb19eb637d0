use automata_runtime::Recognizer;

automata_macros::dfa! {
    let letter = 'a'..='z';
    let word = leter+;
    fn is_word = word;
    struct Word = word;
    enum Token { Word = word }
    static WORDS: Set = word;
    struct Noun<'t> = stem @ word (plural @ "s")?;
}

const _: () = assert!(is_word("a") && Word.matches("a") && Token::classify("a").is_some());

fn main() {
    let noun = Noun::parse("cats").unwrap();
    assert!(Word.find(noun.stem).is_some() && WORDS.len() == noun.plural.unwrap().len());
}
