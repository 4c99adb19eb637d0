//! The engines that find the same matches as we do, each in its quickest mode that does.

use super::hyperscan::Hyperscan;
use super::pcre2::{MODES, Pcre2};
use crate::measure::digest;
use aho_corasick::{AhoCorasick, AhoCorasickKind};
use daachorse::DoubleArrayAhoCorasickBuilder;
use resharp::{RegexOptions, UnicodeMode};

/// An alternation of fewer words is no word list.
const MIN_LISTED_WORDS: usize = 100;

/// Searches each of some texts, and gives a digest of the matches.
pub type Search = Box<dyn Fn(&[&str]) -> usize>;

pub fn each(search: impl Fn(&str) -> usize + 'static) -> Search {
    Box::new(move |texts| texts.iter().fold(0, |sum: usize, text| sum.wrapping_add(search(text))))
}

fn resharp(pattern: &str, mode: UnicodeMode) -> Option<Search> {
    let options = RegexOptions::default().unicode(mode).multiline(false).unbounded_size(true);
    let engine = resharp::Regex::with_options(pattern, options).ok()?;
    Some(each(move |text| {
        let matches = engine.find_all(text.as_bytes()).unwrap_or_default();
        digest(matches.iter().map(|found| found.start..found.end))
    }))
}

fn aho_corasick(words: &[&str]) -> Search {
    let engine = AhoCorasick::builder()
        .match_kind(aho_corasick::MatchKind::LeftmostLongest)
        .kind(Some(AhoCorasickKind::DFA))
        .build(words)
        .unwrap();
    each(move |text| digest(engine.find_iter(text).map(|found| found.range())))
}

fn daachorse(words: &[&str]) -> Search {
    let engine = DoubleArrayAhoCorasickBuilder::new()
        .match_kind(daachorse::MatchKind::LeftmostLongest)
        .build::<_, _, u32>(words)
        .unwrap();
    each(move |text| {
        digest(engine.leftmost_find_iter(text).map(|found| found.start()..found.end()))
    })
}

pub struct Peers {
    /// Each with its name.
    pub exact: Vec<(&'static str, Search)>,
    pub hyperscan: Option<Search>,
}

impl Peers {
    /// `agrees` tests a search. One that fails it in every mode is left out, unless it is `regex`.
    pub fn new(pattern: &str, agrees: &dyn Fn(&Search) -> bool) -> Self {
        let regex = regex::Regex::new(pattern).unwrap();
        let regex = each(move |text| digest(regex.find_iter(text).map(|found| found.range())));
        assert!(agrees(&regex), "`regex` differs on {pattern}");
        let pcre2 = MODES.into_iter().find_map(|mode| {
            let engine = Pcre2::new(pattern, mode)?;
            Some((mode, each(move |text| digest(engine.find_iter(text)))))
                .filter(|it| agrees(&it.1))
        });
        let needs_unicode = pcre2.as_ref().is_none_or(|(mode, _)| *mode != MODES[0]);
        let mut exact = vec![("regex", regex)];
        exact.extend(pcre2.map(|(_, search)| ("PCRE2", search)));
        let mut modes = [UnicodeMode::Default, UnicodeMode::Full].into_iter();
        exact.extend(
            modes.find_map(|mode| Some(("resharp", resharp(pattern, mode).filter(agrees)?))),
        );
        let words: Vec<_> = pattern.split('|').collect();
        if words.len() >= MIN_LISTED_WORDS && !pattern.contains('(') {
            let lists = [("aho-corasick", aho_corasick(&words)), ("daachorse", daachorse(&words))];
            exact.extend(lists.into_iter().filter(|(_, search)| agrees(search)));
        }
        let hyperscan = Hyperscan::new(pattern, needs_unicode);
        Self { exact, hyperscan: hyperscan.map(|engine| each(move |text| engine.count_ends(text))) }
    }
}
