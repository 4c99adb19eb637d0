//! How values are written, typed and passed on.

use automata_macros::dfa;
use automata_runtime::{Map, Recognizer};

#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(non_camel_case_types)]
enum Pos {
    Noun,
    r#type,
    Имя,
}

fn all<V: Copy>(map: &Map<V>) -> Vec<(String, V)> {
    let pairs = |entry: automata_runtime::Entry<V, String>| {
        Vec::from_iter(entry.values().map(|value| (entry.word().to_owned(), value)))
    };
    map.iter().flat_map(pairs).collect()
}

fn spelled<V: Copy + ToString>(map: &Map<V>) -> String {
    Vec::from_iter(all(map).into_iter().map(|(word, value)| word + &value.to_string())).join(" ")
}

#[test]
fn a_cell_is_read_as_its_type() {
    dfa! {
        static SMALL: Map<(u8, i8, f32, bool, char, Pos)> = words("tests/maps/cells.tsv", value = (2, 3, 4, 5, 6, 7));
        static LARGE: Map<(u64, i64, u128, i128, f64)> = words("tests/maps/cells.tsv", value = (8, 9, 10, 11, 4));
        static SIZES: Map<(usize, isize)> = words("tests/maps/cells.tsv", value = (2, 3));
        static SINGLE: Map<(&'static str,)> = words("tests/maps/cells.tsv", value = 7);
        static BY_TAG: Map<&str> = words("tests/maps/cells.tsv", column = 7, value = 1);
    }
    assert_eq!(SMALL.get("low"), Some((0, -128, -1.5, false, 'a', Pos::Noun)));
    assert_eq!(SMALL.get("high"), Some((255, 127, 1e10, true, '𐐀', Pos::r#type)));
    assert_eq!(SMALL.get("one"), Some((1, -1, 0.1, true, 'ж', Pos::Имя)));
    assert_eq!(LARGE.get("low"), Some((0, i64::MIN, 0, i128::MIN, -1.5)));
    assert_eq!(LARGE.get("high"), Some((u64::MAX, i64::MAX, u128::MAX, i128::MAX, 1e10)));
    assert_eq!((SIZES.get("low"), SINGLE.get("one")), (Some((0, -128)), Some(("Имя",))));
    assert_eq!(BY_TAG.get("type"), Some("high"));
}

#[test]
fn text_stays_text() {
    dfa! { static CODE: Map<&str> = words("tests/maps/code.txt", separator = " ", value = 2..); }
    for (word, rest) in include_str!("code.txt").lines().map(|line| line.split_once(' ').unwrap()) {
        assert_eq!(CODE.get(word), Some(rest));
    }
}

#[test]
fn a_value_between_braces_is_any_constant() {
    const TEN: u8 = 10;
    fn double(number: u8) -> u8 {
        2 * number
    }
    dfa! {
        static SUMS: Map<u8> = { "a" | "b" "c"? => TEN + 1, 'x'..='y' => if TEN > 1 { 2 } else { 3 }, "" => size_of::<Result<u8, u8>>() as u8, };
        static CALLS: Map<fn(u8) -> u8> = { "double" => double, "same" => |number| number };
        static LISTS: Map<&[Option<Pos>]> = { "none" => &[], "two" => &[None, Some(Pos::Noun)] };
        static TEXTS: Map<&str> = { "a" => "plain", "b" => concat!("jo", "ined"), "c" => r"\n" };
        static MIXED: Map<u8> = words("tests/maps/cells.tsv", value = 2) | { "one" | "ten" => TEN };
    }
    assert_eq!(spelled(&SUMS), "2 a11 b11 bc11 x2 y2");
    assert_eq!(["double", "same"].map(|name| CALLS.get(name).unwrap()(4)), [8, 4]);
    assert_eq!(LISTS.get("two"), Some(&[None, Some(Pos::Noun)][..]));
    assert_eq!(spelled(&TEXTS), r"aplain bjoined c\n");
    assert_eq!(spelled(&MIXED), "high255 low0 one1 one10 ten10");
}

#[test]
fn values_pass_through_operators() {
    dfa! {
        let first = { "ab" => 1, "c" => 2 };
        let second = { "c" => 3, "d" => 4 };
        let without_c(x) = x - "c";
        static BOTH: Map<u8> = second | first | second;
        static LESS: Map<u8> = without_c(first) | second;
        static LEFT: Map<u8> = first - second;
        static SHORT: Map<u8> = . & BOTH;
        static BACKWARDS: Map<u8> = reverse(first);
        static WORDS: Set = first second;
        struct Found = regex(r"\b") BOTH regex(r"\b");
    }
    assert_eq!(spelled(&BOTH), "ab1 c3 c2 d4");
    assert_eq!(spelled(&LESS), "ab1 c3 d4");
    assert_eq!(spelled(&LEFT), "ab1");
    assert_eq!(spelled(&SHORT), "c3 c2 d4");
    assert_eq!(spelled(&BACKWARDS), "ba1 c2");
    assert!(WORDS.iter().map(|entry| entry.into_word()).eq(["abc", "abd", "cc", "cd"]));
    assert_eq!(Found.find("abc ab").unwrap().start(), 4);
}

#[test]
fn words_that_fold_together_are_one() {
    dfa! {
        static ANY: Map<u8> = ignore_case({ "Polish" => 1, "polish" | "POLISH" => 2, "ΟΔΟΣ" => 3, "ẞ" | "ß" => 4 });
        static TURKISH: Map<u8> = ignore_case({ "ILIK" => 1, "İLİK" => 2 }, "tr");
    }
    assert_eq!(spelled(&ANY), "polish1 polish2 ß4 οδος3");
    assert_eq!(
        (ANY.get("οδος"), ANY.longest_prefix("POLISHED").unwrap().word()),
        (Some(3), "POLISH")
    );
    assert_eq!((spelled(&TURKISH).as_str(), TURKISH.get("Ilık")), ("ilik2 ılık1", Some(1)));
}

#[test]
fn a_folded_word_is_listed_as_it_is_written_in_lower_case() {
    dfa! {
        static GREEK: Set = ignore_case("δρόμος" | "ΣΕΙΣΜΌΣ" | "δρόμος ταχείας" | "μέσ'" | "Σ");
        static EXACT: Set = "δρόμοσ" | "δρόμος";
        static TURKISH: Set = ignore_case("İzmir", "tr");
    }
    let listed = ["δρόμος", "δρόμος ταχείας", "μέσ'", "σ", "σεισμός"];
    assert!(GREEK.iter().map(|entry| entry.into_word()).eq(listed));
    assert_eq!(GREEK.word(0).unwrap(), "δρόμος");
    assert_eq!(GREEK.suggestions("ΔΡΟΜΟΣ", 1)[0].0.word(), "δρόμος");
    assert_eq!(GREEK.completions("σεισ").next().unwrap().word(), "σεισμός");
    assert!(EXACT.iter().map(|entry| entry.into_word()).eq(["δρόμος", "δρόμοσ"]));
    assert_eq!(TURKISH.word(0).unwrap(), "izmir");
}

#[test]
fn static_is_still_a_name() {
    dfa! {
        let static = "s";
        fn is_static = static static;
        static WORDS: Set = static "a";
    }
    assert!(is_static("ss") && WORDS.contains("sa"));
}
