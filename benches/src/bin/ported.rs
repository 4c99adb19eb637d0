//! Patterns that were written for other engines, under `leftmost_first`.

use automata_benches::measure::{digest, header, race, summary};
use automata_benches::{data, options};
use automata_runtime::Recognizer;

automata_macros::dfa! {
    include "../examples/rules/pretokenizers.dfa";
    #[dfa(leftmost_first)]
    struct PastedGpt2 = Gpt2;
    #[dfa(leftmost_first)]
    struct PastedCl100k = Cl100k;
}

const GPT2: &str = r"'s|'t|'re|'ve|'m|'ll|'d| ?\p{L}+| ?\p{N}+| ?[^\s\p{L}\p{N}]+|\s+(?!\S)|\s+";
const CL100K: &str = r"(?i:'s|'t|'re|'ve|'m|'ll|'d)|[^\r\n\p{L}\p{N}]?\p{L}+|\p{N}{1,3}| ?[^\s\p{L}\p{N}]+[\r\n]*|\s*[\r\n]+|\s+(?!\S)|\s+";

type Search<'a> = &'a dyn Fn(&str) -> usize;

/// The time for each byte of each search, which must agree.
fn times<const N: usize>(texts: &[&str], searches: [Search; N]) -> [f64; N] {
    let runs = searches.map(|search| {
        move || texts.iter().fold(0, |sum, it| search(it) ^ usize::rotate_left(sum, 1))
    });
    assert_eq!(runs.each_ref().map(|run| run()), [runs[0](); N], "the searches differ");
    let bytes: usize = texts.iter().map(|text| text.len()).sum();
    race(runs.each_ref().map(|run| run as &dyn Fn() -> usize)).map(|time| time / bytes as f64)
}

fn find_iter(rule: impl Recognizer) -> impl Fn(&str) -> usize {
    move |text| digest(rule.find_iter(text).map(|found| found.range()))
}

fn pretokenizers(texts: &[(&str, String)]) {
    header(&[
        "pre-tokenizer",
        "`scan`, ns a byte",
        "`find_iter`",
        "fancy-regex",
        "against `scan`",
        "against `find_iter`",
    ]);
    let cases: [(_, _, Search, Search); 2] = [
        (
            "GPT-2",
            GPT2,
            &|text| digest(Gpt2::scan(text).map(|it| it.range())),
            &find_iter(PastedGpt2),
        ),
        (
            "cl100k",
            CL100K,
            &|text| digest(Cl100k::scan(text).map(|it| it.range())),
            &find_iter(PastedCl100k),
        ),
    ];
    let (mut by_scan, mut by_search) = (Vec::new(), Vec::new());
    for (name, pattern, scan, search) in cases.into_iter().filter(|it| options::is_chosen(it.0)) {
        let peer = fancy_regex::Regex::new(pattern).unwrap();
        let peer = |text: &str| digest(peer.find_iter(text).map(|found| found.unwrap().range()));
        for (language, text) in texts {
            for (unit, texts) in [("whole", vec![&**text]), ("lines", text.lines().collect())] {
                let [scan, search, peer] = times(&texts, [scan, search, &peer]);
                let (a, b) = (peer / scan, peer / search);
                println!(
                    "| {name}, {language}, {unit} | {scan:.1} | {search:.1} | {peer:.0} | {a:.1}x | {b:.1}x |"
                );
                by_scan.push(a);
                by_search.push(b);
            }
        }
    }
    summary("`scan`", &by_scan);
    summary("`find_iter`", &by_search);
}

/// Where both orders give the same matches.
fn orders(text: &str) {
    header(&["pattern", "longest, ns a byte", "`leftmost_first`", "times as long"]);
    macro_rules! cases {
        ($($pattern:literal),*) => {$(if options::is_chosen($pattern) {
            automata_macros::dfa! {
                struct Longest = regex($pattern);
                #[dfa(leftmost_first)]
                struct First = Longest;
            }
            let [longest, first] = times(&[text], [&find_iter(Longest), &find_iter(First)]);
            let name = $pattern.replace('|', "\\|");
            println!("| `{name}` | {longest:.3} | {first:.3} | {:.2} |", first / longest);
        })*};
    }
    cases!(
        r"\b\w+ing\b",
        r"\w+",
        "[A-Z][a-z]+",
        "Einstein|Twain|Wilde",
        r#""[^"]*""#,
        r"[a-z]+(?:tion|ness)s?"
    );
}

fn main() {
    let texts = [
        ("English", data::english_text()),
        ("Russian", data::russian_text()),
        ("Chinese", data::chinese_text()),
    ];
    pretokenizers(&texts);
    println!();
    orders(&texts[0].1);
}
