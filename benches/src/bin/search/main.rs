//! `find_iter` over running text, beside `regex`, `resharp` and, for word lists, two engines that
//! are made for those.

/// Gives our speed on one pattern as a multiple of the peers', if the case is chosen.
macro_rules! case {
    ($name:literal, $text:expr, $pattern:literal) => {{
        automata_macros::dfa! { struct Pattern = regex($pattern); }
        automata_benches::options::is_chosen($name)
            .then(|| $crate::peers::compare($name, $text, $pattern, &Pattern))
    }};
}

include!(concat!(env!("OUT_DIR"), "/word_lists.rs"));

mod cases;
mod peers;

use automata_benches::data;
use automata_benches::measure::{header, summary};
use peers::Ratios;

pub struct Texts {
    english: String,
    german: String,
    russian: String,
    chinese: String,
}

fn report(texts: &Texts) {
    header(&peers::COLUMNS);
    let ratios: Vec<_> = cases::cases(texts).into_iter().flatten().collect();
    let of = |ratio: fn(&Ratios) -> f64| ratios.iter().map(ratio).collect::<Vec<_>>();
    summary("Against the faster of `regex` and `resharp`", &of(|ratios| ratios.regex_engines));
    summary("Against the fastest peer", &of(|ratios| ratios.all_peers));
}

fn main() {
    let texts = &Texts {
        english: data::english_text(),
        german: data::german_text(),
        russian: data::russian_text(),
        chinese: data::chinese_text(),
    };
    let Texts { english, german, russian, chinese } = texts;
    let [english, german, russian, chinese] = [english, german, russian, chinese].map(String::len);
    println!("Bytes: English {english}, German {german}, Russian {russian}, Chinese {chinese}.\n");
    report(texts);
}
