//! Seeded random rules with contexts, against a search that follows their definition.

use automata_macros::dfa;
use automata_runtime::{Dfa, Recognizer};
use generated_tests::{Observed, middle};
use regex::Regex;
use std::ops::Range;

/// The pattern of a context, and whether it has to be found.
enum Condition {
    After(&'static str, bool),
    Before(&'static str, bool),
    Boundary,
}

struct Branch {
    start: &'static [Condition],
    body: &'static str,
    end: &'static [Condition],
}

type Tokens = Vec<(Option<usize>, Range<usize>)>;

/// What the items made of two branches say of a text.
#[derive(Debug, PartialEq)]
struct Answers {
    function: bool,
    recognizer: Observed,
    between: Vec<String>,
    variant: Option<usize>,
    tokens: Tokens,
}

struct Case {
    source: &'static str,
    branches: [Branch; 2],
    answer: fn(&str) -> Answers,
    dfa: Dfa,
}

/// A letter of its own lets each variant win somewhere.
macro_rules! context_case {
    ([$($first:tt)*] [$($second:tt)*] $($branch:expr),*) => {{
        dfa! {
            #![dfa(allow_suspicious)]
            alphabet = . - one_of("12");
            let edge_or_a = # | "a";
            #[dfa(allow_empty)]
            fn is_match = $($first)* | $($second)*;
            #[dfa(allow_empty)]
            struct Rule = is_match;
            enum Kind { First = $($first)* | "1", Second = $($second)* | "2" }
        }
        Case {
            source: stringify!($($first)* | $($second)*),
            branches: [$($branch),*],
            dfa: Rule.to_dfa(),
            answer: |text| Answers {
                function: is_match(text),
                recognizer: Observed::of(&Rule, text),
                between: Rule.split(text).map(String::from).collect(),
                variant: Kind::classify(text).map(|kind| kind as usize),
                tokens: Kind::scan(text).map(|token| (token.kind().map(|kind| kind as usize), token.range())).collect(),
            },
        }
    }};
}

type Test = Box<dyn Fn(&str, usize) -> bool>;

impl Condition {
    fn test(&self) -> Test {
        match *self {
            Self::After(pattern, is_found) => {
                let regex = Regex::new(&format!("({pattern})$")).unwrap();
                Box::new(move |text, at| regex.is_match(&format!("#{}", &text[..at])) == is_found)
            }
            Self::Before(pattern, is_found) => {
                let regex = Regex::new(&format!("^({pattern})")).unwrap();
                Box::new(move |text, at| regex.is_match(&format!("{}#", &text[at..])) == is_found)
            }
            Self::Boundary => {
                Box::new(|text, at| text[..at].ends_with('a') != text[at..].starts_with('a'))
            }
        }
    }
}

struct Oracle(Vec<(Vec<Test>, Regex, Vec<Test>)>);

impl Oracle {
    fn new(branches: &[Branch]) -> Self {
        let tests = |conditions: &[Condition]| conditions.iter().map(Condition::test).collect();
        let compiled = |Branch { start, body, end }: &Branch| {
            (tests(start), Regex::new(&format!("^({body})$")).unwrap(), tests(end))
        };
        Self(branches.iter().map(compiled).collect())
    }

    /// Every match with its first branch: leftmost first, and then longest first.
    fn matches(&self, text: &str) -> Vec<(Range<usize>, usize)> {
        let places: Vec<_> = (0..=text.len()).filter(|&at| text.is_char_boundary(at)).collect();
        let holds = |tests: &[Test]| -> Vec<_> {
            places.iter().map(|&at| tests.iter().all(|test| test(text, at))).collect()
        };
        let branches: Vec<_> =
            self.0.iter().map(|(start, body, end)| (holds(start), body, holds(end))).collect();
        let spans = (0..places.len())
            .flat_map(|start| (start..places.len()).rev().map(move |end| (start, end)));
        let matched = |(start, end): (usize, usize)| {
            let range = places[start]..places[end];
            let branch = branches.iter().position(|(starts, body, ends)| {
                starts[start] && ends[end] && body.is_match(&text[range.clone()])
            });
            Some((range, branch?))
        };
        spans.filter_map(matched).collect()
    }

    fn answers(&self, text: &str) -> Answers {
        let matches = self.matches(text);
        let mut all: Vec<Range<usize>> = Vec::new();
        for (range, _) in &matches {
            if all.last().is_none_or(|last| range.start >= last.end && range.end > last.end) {
                all.push(range.clone());
            }
        }
        let starts = [0].into_iter().chain(all.iter().map(|range| range.end));
        let ends = all.iter().map(|range| range.start).chain([text.len()]);
        let between = starts.zip(ends).map(|(start, end)| text[start..end].into()).collect();
        let variant =
            matches.iter().find(|(range, _)| *range == (0..text.len())).map(|found| found.1);
        let later = matches.iter().map(|found| found.0.clone()).find(|it| it.start >= middle(text));
        let whole = variant.is_some();
        let recognizer = Observed::expected(whole, all, later);
        Answers {
            function: whole,
            recognizer,
            between,
            variant,
            tokens: tokens(&matches, text.len()),
        }
    }
}

fn tokens(matches: &[(Range<usize>, usize)], length: usize) -> Tokens {
    let (mut tokens, mut at) = (Vec::new(), 0);
    for (range, branch) in matches {
        if range.start >= at && !range.is_empty() {
            tokens.extend((range.start > at).then_some((None, at..range.start)));
            tokens.push((Some(*branch), range.clone()));
            at = range.end;
        }
    }
    tokens.extend((length > at).then_some((None, at..length)));
    tokens
}

#[test]
fn contexts_agree_with_their_definition() {
    let cases: &[Case] = include!(concat!(env!("OUT_DIR"), "/contexts.rs"));
    let letters = ['a', 'ж', '語'];
    let longer = |words: &Vec<String>| {
        Some(words.iter().flat_map(|word| letters.map(|c| format!("{word}{c}"))).collect())
    };
    let mut texts: Vec<String> =
        std::iter::successors(Some(vec![String::new()]), longer).take(6).flatten().collect();
    // Long enough for the vector scans, and for runs that make attempts fail late.
    let rng = &mut fastrand::Rng::with_seed(1);
    let mut run = |_| letters[rng.usize(..3)].to_string().repeat([1, 1, 2, 20][rng.usize(..4)]);
    texts.extend((0..3).map(|_| (0..12).map(&mut run).collect::<String>()));
    let mut partial = 0;
    for Case { source, branches, answer, dfa } in cases {
        let oracle = Oracle::new(branches);
        for text in &texts {
            let expected = oracle.answers(text);
            assert_eq!(answer(text), expected, "{source} on {text:?}");
            assert_eq!(Observed::of(dfa, text), expected.recognizer, "{source} on {text:?}");
            partial += usize::from(expected.tokens.len() > 1);
        }
    }
    assert!(partial > cases.len() * texts.len() / 4, "only {partial} texts had several tokens");
}
