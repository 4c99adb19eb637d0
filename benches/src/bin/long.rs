//! One input of 1 MiB, beside `regex`.

use automata_benches::measure::{count, header, race};
use automata_benches::{data, options};

macro_rules! case {
    ($name:literal, $text:expr, $pattern:literal) => {
        compare($name, $text, $pattern, automata_macros::regex_dfa!($pattern))
    };
}

fn compare(name: &str, text: &str, pattern: &str, ours: impl Fn(&str) -> bool) {
    if !options::is_chosen(name) {
        return;
    }
    let regex = regex::Regex::new(&format!(r"\A(?:{pattern})\z")).unwrap();
    assert!(ours(text) && regex.is_match(text), "{name} has to match, so that all of it is read");
    let times = race([&|| count(&[text], &ours), &|| count(&[text], |text| regex.is_match(text))]);
    let [ours, regex] = times.map(|time| time / text.len() as f64);
    println!("| {name} | {ours:.3} | {regex:.3} | {:.1}x |", regex / ours);
}

/// The first MiB of the characters that pass a test.
fn mebibyte(text: &str, keep: impl Fn(char) -> bool) -> String {
    let mut kept = String::new();
    for c in text.chars().cycle().filter(|&c| keep(c)) {
        if kept.len() >= 1 << 20 {
            break;
        }
        kept.push(c);
    }
    kept
}

fn main() {
    let (english, russian) = (data::english_text(), data::russian_text());
    let plain = mebibyte(&english, |c| c == ' ' || c.is_ascii_lowercase());
    let spanish = mebibyte(&data::list(data::SPANISH), |_| true);
    header(&["pattern", "ours, ns per byte", "regex", "ratio"]);
    case!(
        "an even number of vowels",
        &format!("{plain}{plain}")[..],
        "(?:[^aeiou]*[aeiou][^aeiou]*[aeiou])*[^aeiou]*"
    );
    case!(
        "words that end in a suffix rule",
        &format!("{plain} walking")[..],
        "[a-z ]*[aeiou][a-z]*(?:ing|ed)"
    );
    case!("no six vowels in a row", &spanish, "(?:[aeiou]{0,5}[^aeiou])*[aeiou]{0,5}");
    case!(
        "no word starts with ь or ъ, Russian",
        &data::list(data::RUSSIAN),
        r"(?:[^ьъ\n][^\n]*\n)*[^\n]*"
    );
    case!("13 states: no 13 vowels in a row", &spanish, "(?:[aeiou]{0,12}[^aeiou])*[aeiou]{0,12}");
    case!("41 states: no 41 vowels in a row", &spanish, "(?:[aeiou]{0,40}[^aeiou])*[aeiou]{0,40}");
    case!("one state: `[a-z ]*`", &plain, "[a-z ]*");
    case!("one state: `[^\"]*`", &mebibyte(&english, |c| c != '"'), "[^\"]*");
    case!("one state: `[^\"]*`, Russian", &mebibyte(&russian, |c| c != '"'), "[^\"]*");
    case!("one state: `[\\w ]*`", &plain, r"[\w ]*");
    case!(
        "one state: `[а-я ]*`, Russian",
        &mebibyte(&russian, |c| matches!(c, 'а'..='я' | ' ')),
        "[а-я ]*"
    );
}
