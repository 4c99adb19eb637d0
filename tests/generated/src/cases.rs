//! Generated code of each kind, with the check that holds it to the oracles.

use crate::long_inputs::long_texts;
use crate::oracle::{Observed, Oracle, anchored};
use crate::samples::text_samples;
use automata_runtime::{Dfa, Limits, Token};
use std::ops::Range;

/// One pattern as a function and as a `struct` item.
pub struct TextCase {
    pub pattern: &'static str,
    pub function: fn(&str) -> bool,
    pub observe: fn(&str) -> Observed,
    pub to_dfa: fn() -> Dfa,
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

/// The short texts joined, closely and with ASCII between them. Skipping works in batches of 512
/// bytes, and its way depends on how much of a batch is ASCII.
fn running_texts(texts: &[String]) -> [String; 2] {
    [" ", " and so on, for 1 or 2 lines:\n(QQ) -- Q. Q. Q. "].map(|filler| {
        let short = texts.iter().filter(|text| text.len() < 40);
        let mut joined = String::new();
        for text in short.cycle() {
            if joined.len() > 1800 {
                break;
            }
            joined.extend([filler, text]);
        }
        joined
    })
}

/// Texts near a language: short ones, long ones, and running text.
pub(crate) fn texts_near(pattern: &str) -> Vec<String> {
    let short = text_samples(pattern, 60);
    [running_texts(&short).into(), short, long_texts(pattern, 1)].concat()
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
            let expected = oracle.observe(text);
            assert_eq!((self.function)(text), expected.whole, "{pattern:?} on {text:?}");
            assert_eq!((self.observe)(text), expected, "{pattern:?} on {text:?}");
            for dfa in [&unpacked, &plain] {
                assert_eq!(Observed::of(dfa, text), expected, "{pattern:?} on {text:?}");
            }
        }
        texts.iter().filter(|text| oracle.matches(text)).count()
    }

    /// Checks the generated code on inputs that cross each size of block.
    pub fn check_long_texts(&self) {
        let (pattern, oracle) = (self.pattern, Oracle::new(self.pattern));
        for text in long_texts(pattern, 8) {
            assert_eq!((self.function)(&text), oracle.matches(&text), "{pattern:?} on {text:?}");
        }
        for text in long_texts(pattern, 1) {
            assert_eq!((self.observe)(&text), oracle.observe(&text), "{pattern:?} on {text:?}");
        }
    }
}

pub struct ByteCase {
    pub pattern: &'static [u8],
    pub function: fn(&[u8]) -> bool,
}

#[macro_export]
macro_rules! byte_case {
    ($pattern:literal) => {
        $crate::ByteCase { pattern: $pattern, function: automata_macros::regex_dfa!($pattern) }
    };
}

impl ByteCase {
    /// The pattern as the `regex` crate needs it.
    pub fn text(&self) -> String {
        format!("(?-u){}", std::str::from_utf8(self.pattern).unwrap())
    }

    pub fn oracle(&self) -> regex::bytes::Regex {
        regex::bytes::Regex::new(&anchored(&self.text())).unwrap()
    }

    /// Returns how many of the inputs match.
    pub fn check(&self, inputs: &[Vec<u8>]) -> usize {
        let (pattern, oracle) = (self.text(), self.oracle());
        for input in inputs {
            assert_eq!((self.function)(input), oracle.is_match(input), "{pattern:?} on {input:?}");
        }
        inputs.iter().filter(|input| oracle.is_match(input)).count()
    }
}

/// The number of a variant, or `None` for a gap, and the bytes that it covers.
pub(crate) type Piece = (Option<usize>, Range<usize>);

/// An `enum` item, with the pattern of each variant.
pub struct EnumCase {
    pub patterns: &'static [&'static str],
    pub classify: fn(&str) -> Option<usize>,
    pub scan: fn(&str) -> Vec<Piece>,
}

#[macro_export]
macro_rules! enum_case {
    ($patterns:expr, $($item:tt)*) => {{
        automata_macros::dfa! { $($item)* }
        $crate::EnumCase {
            patterns: &$patterns,
            classify: |text| Item::classify(text).map(|kind| kind as usize),
            scan: |text| $crate::spans_of_tokens(Item::scan(text), |kind| kind as usize, |at| at),
        }
    }};
}

/// `offset` turns a position in what was scanned into one in the text.
pub fn spans_of_tokens<'t, K: Copy, T: ?Sized + 't>(
    tokens: impl Iterator<Item = Token<'t, K, T>>,
    number: impl Fn(K) -> usize,
    offset: impl Fn(usize) -> usize,
) -> Vec<Piece> {
    let piece = |token: Token<K, T>| {
        (token.kind().map(&number), offset(token.start())..offset(token.end()))
    };
    tokens.map(piece).collect()
}

/// At each position, the longest match that is not empty; the first pattern wins a tie.
fn reference_scan(oracles: &[Oracle], text: &str) -> Vec<Piece> {
    let (mut pieces, mut at): (Vec<Piece>, _) = (Vec::new(), 0);
    while let Some(letter) = text[at..].chars().next() {
        let ends = oracles.iter().map(|oracle| oracle.longest_end(text, at)).enumerate();
        let (kind, end) = ends.rev().max_by_key(|&(_, end)| end).unwrap();
        match (end.filter(|&end| end > at), pieces.last_mut()) {
            (Some(end), _) => pieces.push((Some(kind), at..end)),
            (None, Some((None, gap))) => gap.end += letter.len_utf8(),
            (None, _) => pieces.push((None, at..at + letter.len_utf8())),
        }
        at = pieces[pieces.len() - 1].1.end;
    }
    pieces
}

/// The reference tries every position in a gap, which takes quadratic time.
const LONGEST_SCANNED: usize = 140;

impl EnumCase {
    /// Checks `classify` on these texts, and it and `scan` on some of its own.
    pub fn check(&self, words: &[String]) {
        let patterns = self.patterns;
        let oracles: Vec<_> = patterns.iter().map(|pattern| Oracle::new(pattern)).collect();
        let any = format!("(?:{})", patterns.join(")|(?:"));
        let texts = text_samples(&format!("(?:{any}|[ ?]){{1,70}}"), 40);
        for text in [&texts, words, &long_texts(&any, 2)].into_iter().flatten() {
            let first = oracles.iter().position(|oracle| oracle.matches(text));
            assert_eq!((self.classify)(text), first, "{patterns:?} on {text:?}");
        }
        let short = text_samples(&any, 40);
        let scanned = texts.iter().chain(&short).filter(|text| text.len() <= LONGEST_SCANNED);
        for text in scanned.chain(&running_texts(&short)[..1]) {
            assert_eq!(
                (self.scan)(text),
                reference_scan(&oracles, text),
                "{patterns:?} on {text:?}"
            );
        }
    }
}

/// A unit `struct`, with the patterns of its match and of its contexts.
pub struct ContextCase {
    pub patterns: &'static [&'static str],
    pub observe: fn(&str) -> Observed,
}

/// The patterns in a row.
fn with_contexts(patterns: &[&str]) -> String {
    format!("(?:{})", patterns.join(")(?:"))
}

impl ContextCase {
    /// Returns how many matches there were.
    pub fn check(&self) -> usize {
        let (patterns, oracle) = (self.patterns, Oracle::in_context(self.patterns));
        let check = |text: &String| {
            let expected = oracle.observe(text);
            assert_eq!((self.observe)(text), expected, "{patterns:?} on {text:?}");
            expected.all.len()
        };
        texts_near(&with_contexts(patterns)).iter().map(check).sum()
    }
}

/// The last occurrence of each part.
pub(crate) type Captures = Vec<Option<Range<usize>>>;

/// A match, and its parts.
pub(crate) type Found = (Range<usize>, Captures);

/// A `struct` whose parts are the named groups of a pattern, which may stand between contexts.
pub struct PartsCase {
    pub patterns: &'static [&'static str],
    pub parse: fn(&str) -> Option<Captures>,
    pub find_all: fn(&str) -> Vec<Found>,
}

impl PartsCase {
    /// Returns how many matches there were.
    pub fn check(&self) -> usize {
        let (patterns, oracle) = (self.patterns, Oracle::in_context(self.patterns));
        let check = |text: &String| {
            let whole = oracle.matches(text).then(|| oracle.captures(text, 0..text.len()));
            assert_eq!((self.parse)(text), whole, "{patterns:?} on {text:?}");
            let split = |found: Range<usize>| (found.clone(), oracle.captures(text, found));
            let all: Vec<_> = oracle.find_all(text).into_iter().map(split).collect();
            assert_eq!((self.find_all)(text), all, "{patterns:?} on {text:?}");
            all.len()
        };
        texts_near(&with_contexts(patterns)).iter().map(check).sum()
    }
}
