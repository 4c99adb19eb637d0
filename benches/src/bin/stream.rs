//! A stream in pieces of 8 KB, beside `matches` on the same text.

use automata_benches::measure::{header, race};
use automata_benches::{data, options};
use automata_runtime::{Recognizer, Status};
use std::hint::black_box;

const PIECE: usize = 8 << 10;

macro_rules! case {
    ($name:literal, $text:expr, $pattern:literal) => {
        if options::is_chosen($name) {
            automata_macros::dfa! { struct Pattern = regex($pattern); }
            compare($name, $text, &Pattern);
        }
    };
}

fn compare(name: &str, text: &str, recognizer: &impl Recognizer) {
    let whole = || usize::from(recognizer.matches(black_box(text)));
    let streamed = || {
        let mut stream = recognizer.stream();
        black_box(text).as_bytes().chunks(PIECE).for_each(|piece| stream.push(piece));
        usize::from(stream.status() == Status::Match)
    };
    assert_eq!([whole(), streamed()], [1; 2], "{name} has to match, so that all of it is read");
    let [whole, streamed] = race([&whole, &streamed]).map(|time| time / text.len() as f64);
    println!("| {name} | {streamed:.3} | {whole:.3} | {:.2} |", streamed / whole);
}

fn main() {
    let (english, russian) = (&data::english_text(), &data::russian_text());
    let (spanish, chinese) = (&data::list(data::SPANISH), &data::chinese_text());
    header(&["pattern", "stream, ns per byte", "`matches`", "times as long"]);
    case!(
        "an even number of vowels",
        &english.repeat(2),
        "(?:[^aeiou]*[aeiou][^aeiou]*[aeiou])*[^aeiou]*"
    );
    case!("no six vowels in a row", spanish, "(?:[aeiou]{0,5}[^aeiou])*[aeiou]{0,5}");
    case!("no 41 vowels in a row", spanish, "(?:[aeiou]{0,40}[^aeiou])*[aeiou]{0,40}");
    case!("no word of 200 letters", english, r"(?:\p{L}{0,199}\P{L})*");
    case!(
        "Russian, no word starts with ь or ъ",
        &data::list(data::RUSSIAN),
        r"(?:[^ьъ\n][^\n]*\n)*[^\n]*"
    );
    case!("Russian, an even number of о", &russian.repeat(2), "(?:[^о]*о[^о]*о)*[^о]*");
    case!(
        "Chinese, an even number of characters in Han",
        &chinese.repeat(2),
        r"(?:\P{Han}*\p{Han}\P{Han}*\p{Han})*\P{Han}*"
    );
    case!("one state: `[^\\x00]*`", english, r"[^\x00]*");
    case!("one state: `[^\\x00]*`, Russian", russian, r"[^\x00]*");
}
