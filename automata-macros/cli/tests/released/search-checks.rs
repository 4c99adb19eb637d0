
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tag { Det, Noun }

fn main() {
    use automata_runtime::Recognizer;
    let text = "so Sherlock Holmes, walked singing\nearly to kerora";
    assert_eq!(Anything.find("aab").unwrap().as_str(), "aa");
    assert_eq!(Name.find(text).unwrap().start(), 3);
    assert_eq!(Gerund.find(text).unwrap().as_str(), "singing");
    assert_eq!(Line.find(text).unwrap().as_str(), "early");
    assert_eq!(Six.find(text).unwrap().as_str(), "walked");
    assert_eq!(Suffix.find(text).unwrap().start(), 24);
    assert_eq!(Listed.find(text).unwrap().as_str(), "kerora");
    assert!(Flap::find("ohhta").unwrap().1.stop == "t" && Flap::find("otta").is_none());
    let slots = Slots::parse("bk").unwrap();
    assert_eq!((slots.a, slots.b, slots.k), (None, Some("b"), Some("k")));
    assert!(TAGS.get("cat") == Some((3, 3, '3', Tag::Noun)) && TAGS.get_all("the").count() == 2);
    assert!(KANA.get("ka") == Some("か") && NOUNS.index("dog") == Some(1));
    assert!(Reading::parse_all("ka+").map(|it| it.kana.count()).eq([1, 1, 0]));
    assert_eq!(Large::find("a kaz").map(|(found, it)| (found.end(), it.kana)), Some((5, "か")));
    let tags = [Tag::Det, Tag::Noun, Tag::Noun];
    assert_eq!(Chunk::classify_by(&tags[..2], |&tag| tag), Some(Chunk::Phrase));
    assert!(Chunk::scan(&tags).count() == 2 && Chunk::scan_by(&tags, |&tag| tag).count() == 2);
}
