//! Whole words, beside `regex`, regex-automata's dense DFA and `logos`.

mod chart;
mod input;

use automata_benches::measure::{count, header, race, summary};
use automata_benches::options;
use input::Input;
use regex_automata::dfa::{Automaton, StartKind, dense};
use std::hint::black_box;
use word_cases::{Counter, LOGOS, cases, counter};

struct Case {
    input: Input,
    rule: &'static str,
    pattern: &'static str,
    ours: Counter,
}

macro_rules! case {
    ($input:ident, $rule:literal, $pattern:literal) => {
        Case {
            input: Input::$input,
            rule: $rule,
            pattern: $pattern,
            ours: counter!(automata_macros::regex_dfa!($pattern)),
        }
    };
}

static CASES: &[Case] = &cases!(case);

fn regex(pattern: &str) -> impl Fn(&str) -> bool {
    let regex = regex::Regex::new(&format!(r"\A(?:{pattern})\z")).unwrap();
    move |word| regex.is_match(word)
}

fn dense_dfa(pattern: &str) -> impl Fn(&str) -> bool {
    let config = dense::Config::new().start_kind(StartKind::Anchored);
    let dfa = dense::Builder::new().configure(config).build(&format!(r"(?:{pattern})\z")).unwrap();
    move |word| {
        let input = regex_automata::Input::new(word).anchored(regex_automata::Anchored::Yes);
        dfa.try_search_fwd(&input.earliest(true)).unwrap().is_some()
    }
}

impl Case {
    fn name(&self) -> String {
        format!("{}: {}", self.input.name(), self.rule)
    }

    /// Prints a row, and gives our speed as a multiple of the fastest peer's.
    fn compare(&self, words: &[&str], logos: Counter) -> f64 {
        let (name, regex, dense) = (self.name(), regex(self.pattern), dense_dfa(self.pattern));
        assert!(words.len() >= 50_000, "the input of {name} is too short");
        for &word in words {
            let theirs = [regex(word), dense(word), logos(&[word]) == 1];
            assert_eq!(theirs, [(self.ours)(&[word]) == 1; 3], "{name} on {word:?}");
        }
        let times = race([
            &|| (self.ours)(black_box(words)),
            &|| count(words, &regex),
            &|| count(words, &dense),
            &|| logos(black_box(words)),
        ]);
        let [ours, regex, dense, logos] = times.map(|time| time / words.len() as f64);
        let share = 100 * (self.ours)(words) / words.len();
        let ratio = regex.min(dense).min(logos) / ours;
        println!(
            "| {name} | {share}% | {ours:.1} | {regex:.1} | {dense:.1} | {logos:.1} | {ratio:.1}x |"
        );
        ratio
    }
}

fn main() {
    header(&["case", "accepted", "ours, ns", "regex", "dense DFA", "logos", "against the fastest"]);
    let chosen: Vec<_> =
        CASES.iter().zip(LOGOS).filter(|(case, _)| options::is_chosen(&case.name())).collect();
    let mut results = Vec::new();
    for cases in chosen.chunk_by(|(a, _), (b, _)| a.input == b.input) {
        let list = cases[0].0.input.load();
        let words: Vec<_> = list.lines().collect();
        results
            .extend(cases.iter().map(|(case, logos)| (case.name(), case.compare(&words, **logos))));
    }
    let ratios: Vec<_> = results.iter().map(|(_, ratio)| *ratio).collect();
    summary(&format!("{} cases against the fastest peer", ratios.len()), &ratios);
    if results.len() == CASES.len() {
        chart::write(&results);
    }
}
