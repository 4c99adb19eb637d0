//! Which words a `.dic` and its `.aff` give. An ignored test holds each case to Hunspell itself.

use super::*;

const STEMS: &str = r#"words("a.dic", separator = "/", skip = 1)"#;

/// An `.aff`, a `.dic` without its count, more options, and the words to accept and to reject.
type Case = (&'static [u8], &'static [u8], &'static str, &'static str, &'static str);

const NOT_FORBIDDEN: &str = ", not_flag = \"!\"";

const CASES: [Case; 15] = [
    (b"FORBIDDENWORD !", b"teh/!\nteh/S\nthe", NOT_FORBIDDEN, "the", "teh"),
    (b"FORBIDDENWORD !", b"teh/S\nteh/!", NOT_FORBIDDEN, "teh", ""),
    (b"FORBIDDENWORD !\nAF 2\nAF !\nAF S", b"teh/1\nthe/2\nteh/2", NOT_FORBIDDEN, "the", "teh"),
    (b"FORBIDDENWORD !", b"teh/S/!\ntha/S !\nthe po:!", NOT_FORBIDDEN, "the", "teh tha"),
    (b"FORBIDDENWORD !\nIGNORE x", b"texh/!\nteh\nthe", NOT_FORBIDDEN, "the", "teh texh"),
    (b"FORBIDDENWORD !", b"a/B\x06\nb/\x0Bc\nd/\x0C!\ne/\x85f", NOT_FORBIDDEN, "a b e", "c d f"),
    ("SET UTF-8\nICONV 1\nICONV ij ĳ".as_bytes(), "tĳd\nmij".as_bytes(), "", "tijd tĳd", "mij tid"),
    (b"ICONV 2\nICONV a b\nICONV ab x", b"ca\nex\nfbb", "", "eab ex fba faa fbb", "ca cb fab"),
    (b"ICONV 2\nICONV _a b\nICONV c_ d", b"bb\ndd\nba", "", "ab aa dc dd", "cd cc"),
    (b"IGNORE x\nICONV 2\nICONV ij y\nICONV q x", b"tyd\naxb", "", "txijd ab xaxxbx aqb", "tixjd"),
    (b"SET UTF-8\n# caf\xE9\nICONV 1\nICONV \xC3\xA9 e", b"cafe", "", "café", ""),
    (b"", b"caf\xE9", "", "café", ""),
    (b"SET ISO8859-1\nIGNORE \xE9", b"caf\xE9s", "", "cafs cafés", ""),
    (b"", b"    Version 7\n st:x\ntea", "", "tea", "Version x"),
    (b"", b"elm PO:noun\noak 12:\nash/S  is:x\nfir tree", "", "elm oak ash", "fir"),
];

fn dictionary(aff: &[u8], dic: &[u8]) -> Package {
    package(&[("a.aff", &[aff, b"\n"].concat()), ("a.dic", &[b"9\n", dic, b"\n"].concat())])
}

fn among(words: &Words, language: &Dfa) -> Words {
    words.iter().filter(|word| language.matches(word)).cloned().collect()
}

#[test]
fn entries_are_read_as_hunspell_reads_them() {
    for (aff, dic, options, good, bad) in CASES {
        let list = format!("words(\"a.dic\", separator = \"/\", skip = 1{options})");
        let (language, warnings) = read(&dictionary(aff, dic), &list);
        let found = among(&(&set(good) | &set(bad)), &language);
        assert_eq!((found, &*warnings), (set(good), ""), "{}", dic.escape_ascii());
    }
    let (aff, dic, ..) = CASES[13];
    assert_clean(&dictionary(aff, dic), STEMS, "tea");
}

#[test]
#[ignore = "needs hunspell"]
fn hunspell_agrees_with_those_cases() {
    for (aff, dic, _, good, bad) in CASES {
        let (package, words) = (dictionary(aff, dic), &set(good) | &set(bad));
        assert_eq!(by_hunspell(&package, &words), set(good), "{}", dic.escape_ascii());
    }
}

fn by_hunspell(package: &Package, words: &Words) -> Words {
    let base = package.write("a", "");
    accepted(package, base.to_str().unwrap(), words)
}

/// Conversions, stems and an ignored letter, all over "abc".
struct Random {
    rules: Vec<(String, String)>,
    stems: Vec<String>,
    ignored: &'static str,
}

impl Random {
    fn new(seed: u64, has_edges: bool) -> Self {
        let rng = &mut fastrand::Rng::with_seed(seed);
        let word = |rng: &mut fastrand::Rng, longest| {
            String::from_iter((0..rng.usize(1..=longest)).map(|_| rng.char('a'..='c')))
        };
        let edge = |rng: &mut fastrand::Rng| if has_edges && rng.u8(..3) == 0 { "_" } else { "" };
        let rule = |_| (format!("{}{}{}", edge(rng), word(rng, 3), edge(rng)), word(rng, 2));
        let rules = (0..1 + seed % 4).map(rule).collect();
        let stems = (0..12).map(|_| word(rng, 4)).collect();
        Self { rules, stems, ignored: if seed % 3 == 0 { "c" } else { "" } }
    }

    fn package(&self) -> Package {
        let mut aff = format!("SET UTF-8\nICONV {}\n", self.rules.len());
        aff.extend(self.rules.iter().map(|(from, to)| format!("ICONV {from} {to}\n")));
        aff.extend((!self.ignored.is_empty()).then(|| format!("IGNORE {}\n", self.ignored)));
        let rows = self.stems.iter().enumerate().map(|(row, stem)| format!("{stem}/{row}\n"));
        dictionary(aff.as_bytes(), String::from_iter(rows).as_bytes())
    }

    fn bare(&self, word: &str) -> String {
        word.replace(|c| self.ignored.contains(c), "")
    }

    /// What a word is looked up as, by the definition.
    fn key(&self, word: &str) -> String {
        let (mut at, mut converted) = (0, String::new());
        while at < word.len() {
            let matches = self.rules.iter().filter_map(|(from, to)| {
                let (text, first, last) =
                    (from.trim_matches('_'), from.starts_with('_'), from.ends_with('_'));
                let fits = (!first || at == 0) && (!last || at + text.len() == word.len());
                (fits && word[at..].starts_with(text)).then_some(((text.len(), last, first), &**to))
            });
            let best = matches.max_by_key(|found| found.0);
            converted += best.map_or(&word[at..=at], |found| found.1);
            at += best.map_or(1, |found| found.0.0);
        }
        self.bare(&converted)
    }

    fn rows(&self, word: &str) -> Vec<String> {
        let key = self.key(word);
        let rows = (0..self.stems.len()).filter(|&row| self.bare(&self.stems[row]) == key);
        rows.map(|row| row.to_string()).collect()
    }

    /// Every word of up to five letters, but those of which nothing is left to look up.
    fn queries(&self) -> Words {
        let mut words = vec![String::new()];
        for at in 0..121 {
            words.extend(['a', 'b', 'c'].map(|letter| format!("{}{letter}", words[at])));
        }
        words.into_iter().filter(|word| !self.key(word).is_empty()).collect()
    }
}

#[test]
fn random_conversions_agree_with_their_definition() {
    for seed in 0..60 {
        let random = Random::new(seed, seed % 2 == 0);
        let (package, words) = (random.package(), random.queries());
        let expected = words.iter().filter(|word| !random.rows(word).is_empty()).cloned().collect();
        assert_eq!(among(&words, &read(&package, STEMS).0), expected, "{seed}");

        let map = r#"#[dfa(allow_empty)] static M: Map<u8> = words("a.dic", separator = "/", skip = 1, value = 2);"#;
        let rules = rules(&package, map).unwrap();
        let map = rules.rule("M").unwrap();
        for word in &words {
            // Of the places of an ignored letter, a `Map` has only some.
            let values = map.values(word);
            let may_lack = !random.ignored.is_empty() && values.is_empty();
            assert!(may_lack || values == random.rows(word), "{seed}: {word} has {values:?}");
        }
    }
}

#[test]
#[ignore = "needs hunspell"]
fn random_conversions_agree_with_hunspell() {
    // Hunspell 1.7.1 looks for a pattern by bisection, and can miss one that begins another.
    let is_prefix_free = |Random { rules, .. }: &Random| {
        rules.iter().all(|(a, _)| rules.iter().all(|(b, _)| a == b || !b.starts_with(a)))
    };
    for random in (0..200).map(|seed| Random::new(seed, false)).filter(is_prefix_free) {
        let (package, words) = (random.package(), random.queries());
        let ours = among(&words, &read(&package, STEMS).0);
        assert_eq!(&ours ^ &by_hunspell(&package, &words), Words::new(), "{:?}", random.rules);
    }
}

#[test]
fn ignored_letters_leave_a_dictionary_finite_and_parts_unambiguous() {
    let package = dictionary(b"SET UTF-8\nIGNORE x", b"axb");
    for item in [
        "static W: Set = list;",
        "static W: Map<u8> = { list => 1 };",
        "struct W<'t> = a @ list b @ list;",
    ] {
        let rules = rules(&package, &format!("let list = {STEMS}; {item}")).unwrap();
        assert_eq!(rules.get("list").unwrap().words().collect::<Words>(), set("ab axb"));
        assert!(rules.warnings()[0].text.starts_with("a.aff:2: Hunspell ignores \"x\""), "{item}");
    }
}

#[test]
fn too_many_spellings_for_a_dictionary_are_a_warning() {
    let package = dictionary(b"ICONV 1\nICONV b a", &[b'a'; 40]);
    let rules = rules(&package, &format!("static W: Set = {STEMS};")).unwrap();
    assert!(rules.get("W").unwrap().words().eq(["a".repeat(40)]));
    assert!(rules.warnings()[0].text.starts_with("a.aff:1: the stems have too many spellings"));
    assert!(read(&package, STEMS).0.matches(&"ab".repeat(20)));
}

#[test]
fn what_hunspell_reads_otherwise_than_was_meant_gets_a_warning() {
    for (aff, dic, list, warning) in [
        ("", "tea\ncafé", STEMS, "a.dic:3: \"café\" is read as UTF-8"),
        ("", "tea\n  ale/S", STEMS, "a.dic:3: \"  ale/S\" is left out"),
        (
            "FORBIDDENWORD !",
            "teh/!\nteh/S",
            r#"words("a.dic", flag = "S")"#,
            "a.dic:3: \"teh/S\" is read",
        ),
    ] {
        let (_, found) = read(&dictionary(aff.as_bytes(), dic.as_bytes()), list);
        assert!(found.starts_with(warning), "{found}");
    }
}

#[test]
fn a_control_character_outside_the_flags_is_refused() {
    assert_refused(&dictionary(b"", b"tea/S\nal\x06e"), STEMS, "a.dic:3: this line holds");
}

#[test]
#[ignore = "needs hunspell's dictionaries en-us and ko"]
fn published_conversions_give_the_words_as_they_are_typed() {
    let package = Package::new();
    for (name, word) in [("en_US", "o’clock"), ("ko", "한국")] {
        let list = format!("words(\"{HUNSPELL}/{name}.dic\", separator = \"/\", skip = 1)");
        let (stems, warnings) = read(&package, &list);
        assert!(stems.matches(word) && !warnings.contains("NFD"), "{name}: {warnings}");
    }
}
