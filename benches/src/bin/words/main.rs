//! Whole words, beside `regex`, regex-automata's dense DFA and `logos`.

mod chart;

use automata_benches::data;
use automata_benches::measure::{count, header, race, summary};
use logos::Logos;
use regex_automata::dfa::{Automaton, StartKind, dense};
use regex_automata::{Anchored, Input};

/// Times one pattern, and gives its name and its speed as a multiple of the fastest peer's.
macro_rules! case {
    ($name:literal, $list:expr, $pattern:literal) => {{
        #[derive(Logos)]
        enum Word {
            #[regex($pattern, allow_greedy = true)]
            Whole,
        }
        let logos = |word: &str| {
            let mut lexer = Word::lexer(word);
            matches!(lexer.next(), Some(Ok(_))) && lexer.span().end == word.len()
        };
        ($name, compare($name, $list, $pattern, automata_macros::regex_dfa!($pattern), logos))
    }};
}

fn compare(
    name: &str,
    list: &str,
    pattern: &str,
    ours: impl Fn(&str) -> bool,
    logos: impl Fn(&str) -> bool,
) -> f64 {
    let words: Vec<_> = list.lines().collect();
    assert!(words.len() >= 50_000, "the list for {name} is too short");
    let regex = regex::Regex::new(&format!(r"\A(?:{pattern})\z")).unwrap();
    let config = dense::Config::new().start_kind(StartKind::Anchored);
    let dfa = dense::Builder::new().configure(config).build(&format!(r"(?:{pattern})\z")).unwrap();
    let regex = |word: &str| regex.is_match(word);
    let dense = |word: &str| {
        dfa.try_search_fwd(&Input::new(word).anchored(Anchored::Yes).earliest(true))
            .unwrap()
            .is_some()
    };
    for word in &words {
        assert_eq!([regex(word), dense(word), logos(word)], [ours(word); 3], "{name} on {word:?}");
    }
    let times = race([
        &|| count(&words, &ours),
        &|| count(&words, regex),
        &|| count(&words, dense),
        &|| count(&words, &logos),
    ]);
    let [ours_time, regex, dense, logos] = times.map(|time| time / words.len() as f64);
    let (share, ratio) =
        (100 * count(&words, ours) / words.len(), regex.min(dense).min(logos) / ours_time);
    println!(
        "| {name} | {share}% | {ours_time:.1} | {regex:.1} | {dense:.1} | {logos:.1} | {ratio:.1}x |"
    );
    ratio
}

fn start_table() {
    header(&[
        "pattern",
        "accepted",
        "ours, ns",
        "regex",
        "dense DFA",
        "logos",
        "against the fastest",
    ]);
}

fn main() {
    tuned();
    further();
}

fn tuned() {
    let [english, spanish, turkish, russian] =
        [data::ENGLISH, data::SPANISH, data::TURKISH, data::RUSSIAN].map(data::list);
    start_table();
    let results = [
        case!(
            "English plural",
            &english,
            "[a-z]*(?:[aeiou]|[aeiouy]y|[aeiouy]h|[aeiouy][a-z]*(?:[bcdfgj-np-rtvw]|[bdfghj-np-rtvwx]h))s|ys"
        ),
        case!("English -ing and -ed", &english, "[a-z]*[aeiouy][a-z]*(?:ing|ed)"),
        case!("Spanish infinitive", &spanish, "[a-záéíóúüñ]*[aeií]r(?:se)?"),
        case!(
            "Turkish infinitive",
            &turkish,
            ".*(?:[aıouâû][^aeıioöuüâîû]*mak|[eiöüî][^aeıioöuüâîû]*mek)"
        ),
        case!("(C)V(C) syllables", &english, "(?:[b-df-hj-np-tv-xz]?[aeiouy][b-df-hj-np-tv-xz]?)+"),
        case!(
            "Spanish syllables",
            &spanish,
            "(?:(?:[pbfcgtd]r|[pbfcg]l|ch|ll|rr|[b-df-hj-np-tv-zñ])?[aeiouáéíóúü][nslr]?)+"
        ),
        case!("Turkish vowel harmony", &turkish, "[^eiöü]+|[^aıou]+"),
        case!("Russian adjective", &russian, "[а-яё]+(?:ый|ий|ой|ая|яя|ое|ее)"),
        case!("Russian open syllables", &russian, "(?:[бвгджзйклмнпрстфхцчшщ]{0,2}[аеёиоуыэюя])+"),
        case!("Unicode letters, Turkish", &turkish, r"\p{Ll}+"),
        case!("Unicode word, Russian", &russian, r"\w{3,10}"),
        case!("ISO date", &data::dates(), "[0-9]{4}-[0-9]{2}-[0-9]{2}"),
        case!(
            "fixed CVCVC template",
            &english,
            "[b-df-hj-np-tv-z][aeiou][b-df-hj-np-tv-z][aeiou][b-df-hj-np-tv-z]"
        ),
        case!("rejects at the first letter", &english, "(?:un|re)[a-z]+"),
    ];
    summary("Against the fastest peer", &results.map(|result| result.1));
    chart::write(&results);
}

/// Patterns and languages that were added after the planner had been tuned on the others.
fn further() {
    let [german, french, ukrainian, thai, english] =
        [data::GERMAN, data::FRENCH, data::UKRAINIAN, data::THAI, data::ENGLISH].map(data::list);
    start_table();
    let results = [
        case!("German -ung, -heit, -keit", &german, "[A-ZÄÖÜ][a-zäöüß]+(?:ung|heit|keit)(?:en)?"),
        case!("German participle", &german, "[a-zäöü]*ge[a-zäöüß]+(?:t|en)"),
        case!(
            "German, no three consonants",
            &german,
            "(?i)(?:[^aeiouäöü]{0,2}[aeiouäöü])+[^aeiouäöü]{0,2}"
        ),
        case!("French imperfect", &french, r"\p{L}+(?:ais|ait|ions|iez|aient)"),
        case!("French identifier", &french, r"\p{XID_Start}\p{XID_Continue}*"),
        case!("Ukrainian infinitive", &ukrainian, "[а-яєіїґ']+ти(?:ся)?"),
        case!("Ukrainian proper name", &ukrainian, r"\p{Lu}\p{Ll}+"),
        case!("Korean, open syllables in jamo", &data::list(data::KOREAN), "(?:[ᄀ-ᄒ][ᅡ-ᅵ])+"),
        case!("Thai, a leading vowel", &thai, r"[เ-ไ][ก-ฮ][ก-\u{E4E}]*"),
        case!("Thai, no tone mark", &thai, r"[^\u{E48}-\u{E4B}]+"),
        case!("English, vowels in order", &english, "[^aeiou]*a[^eiou]*e[^aiou]*(?:i[^aeou]*)?"),
        case!("English, a double letter", &english, ".*(?:ee|oo|ll|ss|tt|pp|rr|nn|mm|ff).*"),
    ];
    summary("Against the fastest peer", &results.map(|result| result.1));
}
