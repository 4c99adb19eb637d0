//! Races one pattern against every engine that finds the same matches.

use aho_corasick::{AhoCorasick, AhoCorasickKind};
use automata_benches::measure::{digest, race};
use automata_runtime::Recognizer;
use daachorse::DoubleArrayAhoCorasickBuilder;
use resharp::{RegexOptions, UnicodeMode};

pub const COLUMNS: [&str; 8] = [
    "pattern",
    "matches",
    "ours, ns per byte",
    "regex",
    "resharp",
    "aho-corasick",
    "daachorse",
    "against the fastest",
];

/// An alternation of fewer words is no word list.
const MIN_LISTED_WORDS: usize = 100;

/// Our speed as a multiple of the fastest of some peers.
pub struct Ratios {
    pub regex_engines: f64,
    pub all_peers: f64,
}

/// A search of the text, which gives the digest of its matches.
type Search<'t> = Box<dyn Fn() -> usize + 't>;

/// Its narrower classes are quicker, so it gets those wherever they find the same matches.
fn resharp<'t>(pattern: &str, text: &'t str, expected: usize) -> Option<Search<'t>> {
    [UnicodeMode::Default, UnicodeMode::Full].into_iter().find_map(|mode| {
        let options = RegexOptions::default().unicode(mode).multiline(false).unbounded_size(true);
        let engine = resharp::Regex::with_options(pattern, options).ok()?;
        let search = move || {
            let matches = engine.find_all(text.as_bytes()).unwrap_or_default();
            digest(matches.iter().map(|found| found.start..found.end))
        };
        (search() == expected).then(|| Box::new(search) as Search)
    })
}

fn aho_corasick<'t>(words: &[&str], text: &'t str) -> Search<'t> {
    let engine = AhoCorasick::builder()
        .match_kind(aho_corasick::MatchKind::LeftmostLongest)
        .kind(Some(AhoCorasickKind::DFA))
        .build(words)
        .unwrap();
    Box::new(move || digest(engine.find_iter(text).map(|found| found.range())))
}

fn daachorse<'t>(words: &[&str], text: &'t str) -> Search<'t> {
    let engine = DoubleArrayAhoCorasickBuilder::new()
        .match_kind(daachorse::MatchKind::LeftmostLongest)
        .build::<_, _, u32>(words)
        .unwrap();
    Box::new(move || {
        digest(engine.leftmost_find_iter(text).map(|found| found.start()..found.end()))
    })
}

pub fn compare(name: &str, text: &str, pattern: &str, ours: &impl Recognizer) -> Ratios {
    let search = || digest(ours.find_iter(text).map(|found| found.range()));
    report(name, text, pattern, &search, ours.find_iter(text).count())
}

fn report(name: &str, text: &str, pattern: &str, ours: &dyn Fn() -> usize, count: usize) -> Ratios {
    let regex = regex::Regex::new(pattern).unwrap();
    let words: Vec<_> = pattern.split('|').collect();
    let is_list = words.len() >= MIN_LISTED_WORDS && !pattern.contains('(');
    let expected = ours();
    let peers: [Option<Search>; 4] = [
        Some(Box::new(|| digest(regex.find_iter(text).map(|found| found.range())))),
        resharp(pattern, text, expected),
        is_list.then(|| aho_corasick(&words, text)),
        is_list.then(|| daachorse(&words, text)),
    ];
    assert!(peers.iter().flatten().all(|peer| peer() == expected), "the engines differ on {name}");

    let [a, b, c, d] = peers.each_ref().map(|peer| peer.as_deref().unwrap_or(&|| 0));
    let [ours, times @ ..] = race([ours, a, b, c, d]).map(|time| time / text.len() as f64);
    let times: Vec<_> =
        peers.iter().zip(times).map(|(peer, time)| peer.as_ref().map(|_| time)).collect();
    let ratio =
        |times: &[Option<f64>]| times.iter().flatten().fold(f64::MAX, |a, &b| a.min(b)) / ours;
    let cell = |time: &Option<f64>| time.map_or(String::new(), |time| format!("{time:.3}"));
    let cells: Vec<_> = times.iter().map(cell).collect();
    println!("| {name} | {count} | {ours:.3} | {} | {:.2}x |", cells.join(" | "), ratio(&times));
    Ratios { regex_engines: ratio(&times[..2]), all_peers: ratio(&times) }
}
