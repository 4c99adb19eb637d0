
use automata_runtime::{Recognizer, Status};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tag { Det, Noun }

/// The line is searched alone, and repeated so that vectors read it. `to_dfa` reads the tables back.
#[track_caller]
fn assert_finds(item: impl Recognizer, expected: &[&str]) {
    let line = "so Sherlock Holmes, walked singing\nearly to Dahi uncharacteristically, Adler ZU qo\n";
    for times in [1, 9] {
        let (text, expected) = (line.repeat(times), expected.repeat(times));
        assert_eq!(Vec::from_iter(item.find_iter(&text).map(|it| it.as_str())), expected);
        assert_eq!(Vec::from_iter(item.to_dfa().find_iter(&text).map(|it| it.as_str())), expected);
    }
}

fn search() {
    assert_eq!(Anything.find("aab").unwrap().as_str(), "aa");
    assert_finds(Name, &["Sherlock Holmes"]);
    assert_finds(Gerund, &["singing"]);
    assert_finds(Long, &["uncharacteristically"]);
    assert_finds(Sleuth, &["Holmes", "Adler"]);
    assert_finds(Line, &["early"]);
    assert_finds(Six, &["walked"]);
    assert_finds(Suffix, &["ed"]);
    assert_finds(Listed, &["Dahi", "ZU", "qo"]);
    assert_finds(Alphabets, &["Dahi"]);
    assert_finds(First, &["sing"]);
    assert!(First.to_dfa().matches("singing"));
    assert_eq!(Qo.find("q- qé語𐐷٣—").unwrap().as_str(), "qé語𐐷٣");
    assert_eq!(Greek.find_at("αβ Ωγδя", 4).unwrap().as_str(), "γδ");
    assert!(Last.find("cats, dogs").unwrap().as_str() == "dogs" && Last.find("cats.").is_none());
    let mut stream = Name.stream();
    stream.push("Sherlock ");
    assert_eq!(stream.status(), Status::Partial);
    stream.push(b"\xC3");
    assert_eq!(stream.status(), Status::Dead);
}

fn parts() {
    assert!(Flap::find("ohhta").unwrap().1.stop == "t" && Flap::find("otta").is_none());
    assert_eq!(Stem::replace_all("singing, walked", |(_, it)| it.stem.unwrap()), "sing, walk");
    assert!(Stem::matches("Z00000000000") && !Stem::matches("sings"));
    assert!(Large::matches("ki") && !Large::matches("k"));
    let slots = Slots::parse("bk").unwrap();
    assert_eq!((slots.a, slots.b, slots.k), (None, Some("b"), Some("k")));
    assert!(Reading::parse_all("ka+").map(|it| it.kana.count()).eq([1, 1, 0]));
    assert!(Reading::parse("kika-").unwrap().kana.eq(["き", "か"]));
    assert_eq!(Large::find("a kaz").map(|(found, it)| (found.end(), it.kana)), Some((4, Some("か"))));
    assert_eq!(Large::parse("yxyyyyyyyyyyyy").unwrap().tail, Some("x"));
}

fn dictionaries() {
    assert_eq!(TAGS.get("cat"), Some((3, -70_000, '3', Tag::Noun)));
    assert_eq!(TAGS.get("a"), Some((7, -7, 'x', Tag::Det)));
    assert!(TAGS.get_all("the").map(|it| it.1).eq([300, 0]));
    assert!(KANA.get("ki") == Some("き") && KANA.get("k").is_none());
    let nouns = ["cat", "cats", "dog", "ёж", "犬", "𐐷"];
    assert!(NOUNS.iter().map(|it| it.into_word()).eq(nouns));
    for (index, noun) in nouns.into_iter().enumerate() {
        assert_eq!(NOUNS.index(&noun.to_uppercase()), Some(index));
    }
    assert!(NOUNS.suggestions("dig", 1).iter().map(|it| it.0.word()).eq(["dog"]));
}

fn symbols() {
    let tags = [Tag::Det, Tag::Noun, Tag::Noun];
    assert_eq!(Chunk::classify_by(&tags[..2], |&tag| tag), Some(Chunk::Phrase));
    assert!(Chunk::scan(&tags).count() == 2 && Chunk::scan_by(&tags, |&tag| tag).count() == 2);
}

fn variants() {
    let mut tokens = Json::scan(r#"aa1 ?? "a string that is long enough for vectors""#);
    assert_eq!(tokens.next().unwrap().kind(), Some(Json::Pair { key: "aa", value: "1" }));
    tokens.bump(3);
    assert!(matches!(tokens.next().unwrap().kind(), Some(Json::Text { inside }) if inside.len() == 40));
    assert!(Json::longest_prefix("?").is_none() && Json::classify("") != Some(Json::End));
}

fn main() {
    variants();
    search();
    parts();
    dictionaries();
    symbols();
}
