//! Search with `after` and `before`, beside the engines that have look-around.

use automata_benches::measure::{digest, header, race, summary};
use automata_benches::{data, options};
use automata_runtime::Recognizer;

/// Prints one row, and returns the ratio to the faster peer.
fn compare(name: &str, text: &str, rule: &impl Recognizer, pattern: &str) -> Option<f64> {
    options::is_chosen(name).then_some(())?;
    let fancy =
        fancy_regex::RegexBuilder::new(pattern).backtrack_limit(usize::MAX).build().unwrap();
    let resharp = resharp::Regex::new(pattern).unwrap();
    let contenders: [&dyn Fn() -> usize; 3] = [
        &|| digest(rule.find_iter(text).map(|found| found.range())),
        &|| digest(fancy.find_iter(text).map(|found| found.unwrap().range())),
        &|| {
            digest(
                resharp
                    .find_all(text.as_bytes())
                    .unwrap()
                    .iter()
                    .map(|found| found.start..found.end),
            )
        },
    ];
    assert_eq!(
        contenders.map(|search| search()),
        [contenders[0](); 3],
        "the engines differ on {name}"
    );
    let [ours, fancy, resharp] = race(contenders).map(|time| time / text.len() as f64);
    let (count, ratio) = (rule.find_iter(text).count(), fancy.min(resharp) / ours);
    println!("| {name} | {count} | {ours:.3} | {fancy:.2} | {resharp:.3} | {ratio:.1}x |");
    Some(ratio)
}

macro_rules! case {
    ($name:literal, $text:expr, $pattern:literal, $($rule:tt)*) => {{
        automata_macros::dfa! { struct Rule = $($rule)*; }
        compare($name, &$text, &Rule, $pattern)
    }};
}

fn main() {
    let (english, russian) = (data::english_text(), data::russian_text());
    header(&[
        "rule",
        "matches",
        "ours, ns per byte",
        "fancy-regex",
        "resharp",
        "against the faster",
    ]);
    let ratios = [
        case!("t between vowels", english, "(?<=[aeiou])t(?=[aeiou])",
            after(one_of("aeiou")) "t" before(one_of("aeiou"))),
        case!("a word before n't", english, "[a-z]+(?=n't)", ('a'..='z') + before("n't")),
        case!("a name after Mr.", english, r"(?<=Mr\. )[A-Z][a-z]+",
            after("Mr. ") 'A'..='Z' ('a'..='z')+),
        case!("a word after the", english, "(?<= the )[a-z]+", after(" the ") ('a'..='z')+),
        case!("q not before u", english, "q(?!u)", "q" not_before("u")),
        case!("ie not after c", english, "(?<!c)ie", not_after("c") "ie"),
        case!(
            "a number before a per cent sign",
            english,
            "[0-9]+(?= *%)",
            ('0'..='9') + before(" " * "%")
        ),
        case!("a final consonant cluster", english, "[bcdfghjklmnpqrstvwxz]{2,}(?![a-z])",
            one_of("bcdfghjklmnpqrstvwxz"){2,} not_before('a'..='z')),
        case!("Russian, a consonant between vowels", russian, "(?<=[аеиоуыэюя])[бвгдзжклмнпрст](?=[аеиоуыэюя])",
            after(one_of("аеиоуыэюя")) one_of("бвгдзжклмнпрст") before(one_of("аеиоуыэюя"))),
        case!("Russian, a word after не", russian, "(?<= не )[а-я]+", after(" не ") ('а'..='я')+),
    ];
    summary("Against the faster peer", &ratios.into_iter().flatten().collect::<Vec<_>>());
}
