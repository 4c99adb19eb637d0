//! Races a search against its peers, on a whole text and on each of its lines.

mod hyperscan;
pub mod pcre2;
pub mod peers;

use crate::measure::{digest, header, race_all, summary};
use crate::{data, options};
use automata_runtime::Recognizer;
use peers::{Peers, Search, each};

/// Gives our speed on one pattern as multiples of the peers', if the case is chosen.
#[macro_export]
macro_rules! case {
    ($name:literal, $text:expr, $pattern:literal) => {{
        automata_macros::dfa! { struct Pattern = regex($pattern); }
        $crate::search::compare($name, $text, $pattern, Pattern)
    }};
}

pub struct Texts {
    pub english: String,
    pub german: String,
    pub russian: String,
    pub chinese: String,
}

/// What each of the [`Ratios`] is beside.
const RATIOS: [&str; 7] = [
    "Whole texts, against the fastest peer",
    "Lines, against the fastest peer",
    "Lines, `is_match` against `regex`",
    "Whole texts, against Hyperscan",
    "Lines, against Hyperscan",
    "Whole texts, against `regex`",
    "Lines, against `regex`",
];

pub struct Ratios([Option<f64>; RATIOS.len()]);

/// The times of one race, in nanoseconds.
struct Times {
    ours: f64,
    fastest: (&'static str, f64),
    regex: f64,
    hyperscan: Option<f64>,
}

fn time(texts: &[&str], searches: &[&Search]) -> Vec<f64> {
    let contenders: Vec<_> = searches.iter().map(|search| || search(texts)).collect();
    race_all(&Vec::from_iter(contenders.iter().map(|it| it as &dyn Fn() -> usize)))
}

fn race_peers(texts: &[&str], ours: &Search, peers: &Peers) -> Times {
    let all = [ours].into_iter().chain(peers.exact.iter().map(|it| &it.1)).chain(&peers.hyperscan);
    let times = time(texts, &Vec::from_iter(all));
    let named = peers.exact.iter().map(|it| it.0).zip(times[1..].iter().copied());
    let fastest = named.min_by(|a, b| a.1.total_cmp(&b.1)).unwrap();
    let hyperscan = times.get(1 + peers.exact.len()).copied();
    Times { ours: times[0], fastest, regex: times[1], hyperscan }
}

pub fn compare(
    name: &str,
    text: &str,
    pattern: &str,
    ours: impl Recognizer + Copy + 'static,
) -> Option<Ratios> {
    let find_iter = each(move |text| digest(ours.find_iter(text).map(|found| found.range())));
    let is_match = each(move |text| ours.is_match(text).into());
    options::is_chosen(name).then(|| report(name, text, pattern, [&find_iter, &is_match]))
}

fn report(name: &str, text: &str, pattern: &str, [find_iter, is_match]: [&Search; 2]) -> Ratios {
    let inputs = [vec![text], text.lines().collect()];
    let expected = inputs.each_ref().map(|texts| find_iter(texts));
    let peers =
        Peers::new(pattern, &|peer| inputs.iter().zip(expected).all(|it| peer(it.0) == it.1));
    let [whole, lines] = inputs.each_ref().map(|texts| race_peers(texts, find_iter, &peers));
    let regex = regex::Regex::new(pattern).unwrap();
    let by_regex = each(move |text| regex.is_match(text).into());
    assert_eq!(is_match(&inputs[1]), by_regex(&inputs[1]), "`is_match` differs on {name}");
    let tests = time(&inputs[1], &[is_match, &by_regex]);
    let both =
        |peer: fn(&Times) -> Option<f64>| [&whole, &lines].map(|it| Some(peer(it)? / it.ours));
    let [[a, b], [c, d], [e, f]] =
        [both(|it| Some(it.fastest.1)), both(|it| it.hyperscan), both(|it| Some(it.regex))];
    let ratios = [a, b, Some(tests[1] / tests[0]), c, d, e, f];
    let [a, b, tests, c, d, ..] =
        ratios.map(|it| it.map_or(String::new(), |it| format!("{it:.2}x")));
    println!(
        "| {name} | {:.3} | {a} {} | {:.0} | {b} {} | {tests} | {c} | {d} |",
        whole.ours / text.len() as f64,
        whole.fastest.0,
        lines.ours / inputs[1].len() as f64,
        lines.fastest.0,
    );
    Ratios(ratios)
}

/// Prints the table of some cases, and its means.
pub fn run(cases: fn(&Texts) -> Vec<Option<Ratios>>) {
    let texts = &Texts {
        english: data::english_text(),
        german: data::german_text(),
        russian: data::russian_text(),
        chinese: data::chinese_text(),
    };
    header(&[
        "pattern",
        "whole, ns a byte",
        "against the fastest",
        "ns a line",
        "against the fastest",
        "`is_match`",
        "Hyperscan, whole",
        "lines",
    ]);
    let all: Vec<_> = cases(texts).into_iter().flatten().collect();
    for (index, what) in RATIOS.iter().enumerate() {
        summary(what, &Vec::from_iter(all.iter().filter_map(|ratios| ratios.0[index])));
    }
}
