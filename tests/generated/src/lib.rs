//! Holds generated recognizers to independent engines: `regex` for whole inputs, and a brute-force
//! search with regex-automata's PikeVM for leftmost-longest matches.

mod samples;

pub use samples::samples;

use automata_runtime::{Dfa, Limits, Recognizer, Status};
use regex_automata::nfa::thompson::pikevm::PikeVM;
use regex_automata::{Anchored, Input, MatchKind};
use std::ops::Range;

/// One pattern as a function and as a `struct` item.
pub struct TextCase {
    pub pattern: &'static str,
    pub function: fn(&str) -> bool,
    pub observe: fn(&str) -> Observed,
    pub to_dfa: fn() -> Dfa,
}

pub struct ByteCase {
    pub pattern: &'static [u8],
    pub function: fn(&[u8]) -> bool,
}

#[macro_export]
macro_rules! text_case {
    ($pattern:literal) => {{
        automata_macros::dfa! { #[dfa(allow_empty, allow_suspicious)] struct Pattern = regex($pattern); }
        let observe = |text: &str| $crate::Observed::of(&Pattern, text);
        let function = automata_macros::regex_dfa!($pattern);
        $crate::TextCase {
            pattern: $pattern,
            function,
            observe,
            to_dfa: || automata_runtime::Recognizer::to_dfa(&Pattern),
        }
    }};
}

#[macro_export]
macro_rules! byte_case {
    ($pattern:literal) => {
        $crate::ByteCase { pattern: $pattern, function: automata_macros::regex_dfa!($pattern) }
    };
}

/// All that a recognizer says of one text.
#[derive(Debug, PartialEq)]
pub struct Observed {
    pub whole: bool,
    pub streamed: bool,
    pub first: Option<Range<usize>>,
    pub all: Vec<Range<usize>>,
    pub prefix: Option<usize>,
}

impl Observed {
    pub fn of(recognizer: &impl Recognizer, text: &str) -> Self {
        let mut stream = recognizer.stream();
        text.as_bytes().chunks(3).for_each(|chunk| stream.push(chunk));
        Self {
            whole: recognizer.matches(text),
            streamed: stream.status() == Status::Match,
            first: recognizer.find(text).map(|found| found.range()),
            all: recognizer.find_iter(text).map(|found| found.range()).collect(),
            prefix: recognizer.longest_prefix(text).map(|found| found.end()),
        }
    }
}

/// The line break ends a comment, if the pattern has left one open.
fn anchored(pattern: &str) -> String {
    format!("\\A(?:{pattern}(?x)\n)\\z")
}

pub struct Oracle {
    whole: regex::Regex,
    longest: PikeVM,
}

impl Oracle {
    pub fn new(pattern: &str) -> Self {
        let longest =
            PikeVM::builder().configure(PikeVM::config().match_kind(MatchKind::All)).build(pattern);
        let whole = regex::RegexBuilder::new(&anchored(pattern)).size_limit(1 << 30).build();
        Self { whole: whole.unwrap(), longest: longest.unwrap() }
    }

    pub fn matches(&self, text: &str) -> bool {
        self.whole.is_match(text)
    }

    /// For each byte offset, where the longest match that starts there ends.
    pub fn longest_ends(&self, text: &str) -> Vec<Option<usize>> {
        let mut cache = self.longest.create_cache();
        let longest = |start| {
            let input = Input::new(text).range(start..).anchored(Anchored::Yes);
            text.is_char_boundary(start)
                .then(|| self.longest.find(&mut cache, input))?
                .map(|found| found.end())
        };
        (0..=text.len()).map(longest).collect()
    }

    pub fn observe(&self, text: &str) -> Observed {
        let (ends, whole) = (self.longest_ends(text), self.matches(text));
        let mut all: Vec<Range<usize>> = Vec::new();
        for (start, end) in
            ends.iter().enumerate().filter_map(|(start, end)| Some((start, (*end)?)))
        {
            if all.last().is_none_or(|last| start >= last.end && end > last.end) {
                all.push(start..end);
            }
        }
        Observed { whole, streamed: whole, first: all.first().cloned(), all, prefix: ends[0] }
    }
}

/// The brute-force search is quadratic, so in longer texts the engines only check each other.
const LONGEST_SEARCHED: usize = 150;

/// The short texts joined, closely and with ASCII between them. Skipping works in batches of 512
/// bytes, and its way depends on how much of a batch is ASCII.
fn running_texts(texts: &[String]) -> [String; 2] {
    [" ", " and so on, for 1 or 2 lines:\n(QQ) -- Q. Q. Q. "].map(|filler| {
        let mut joined = String::new();
        for text in texts.iter().filter(|text| text.len() < 40).cycle() {
            if joined.len() > 1800 {
                break;
            }
            joined.extend([filler, text]);
        }
        joined
    })
}

impl TextCase {
    /// Checks the function, the `struct` item and the run-time automaton. Returns how many of the
    /// texts match as a whole.
    pub fn check(&self, texts: &[String]) -> usize {
        let (pattern, oracle) = (self.pattern, Oracle::new(self.pattern));
        let (dfa, unpacked) = (Dfa::from_regex(pattern).unwrap(), (self.to_dfa)());
        assert_eq!(dfa, unpacked, "{pattern:?}");
        // With no room for tables, it reads its edges and tries every position.
        let plain = dfa.with_limits(Limits::new().max_states(0));
        for text in texts.iter().chain(&running_texts(texts)) {
            assert_eq!((self.function)(text), oracle.matches(text), "{pattern:?} on {text:?}");
            let observed = (self.observe)(text);
            if text.len() <= LONGEST_SEARCHED {
                assert_eq!(observed, oracle.observe(text), "{pattern:?} on {text:?}");
            }
            for dfa in [&unpacked, &plain] {
                assert_eq!(observed, Observed::of(dfa, text), "{pattern:?} on {text:?}");
            }
        }
        texts.iter().filter(|text| oracle.matches(text)).count()
    }
}

impl ByteCase {
    /// The pattern as the `regex` crate needs it.
    pub fn text(&self) -> String {
        format!("(?-u){}", std::str::from_utf8(self.pattern).unwrap())
    }

    /// Returns how many of the inputs match.
    pub fn check(&self, inputs: &[Vec<u8>]) -> usize {
        let oracle = regex::bytes::Regex::new(&anchored(&self.text())).unwrap();
        for input in inputs {
            assert_eq!(
                (self.function)(input),
                oracle.is_match(input),
                "{:?} on {input:?}",
                self.text()
            );
        }
        inputs.iter().filter(|input| oracle.is_match(input)).count()
    }
}
