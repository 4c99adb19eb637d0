//! What a pattern should match, by engines that share nothing with ours.

use automata_runtime::{Recognizer, Status};
use regex::{Regex, RegexBuilder};
use regex_automata::nfa::thompson::pikevm::{Cache, PikeVM};
use regex_automata::{Anchored, Input, MatchKind};
use std::cell::RefCell;
use std::ops::Range;

/// All that a recognizer says of one text.
#[derive(Debug, PartialEq)]
pub struct Observed {
    pub whole: bool,
    pub streamed: bool,
    pub first: Option<Range<usize>>,
    pub all: Vec<Range<usize>>,
    pub prefix: Option<usize>,
    pub any: bool,
    /// The first match from the [`middle`] on.
    pub later: Option<Range<usize>>,
}

/// The first boundary in the second half of a text.
pub fn middle(text: &str) -> usize {
    (text.len() / 2..).find(|&at| text.is_char_boundary(at)).unwrap()
}

/// [`Observed::of`] for a `struct` with parts.
#[macro_export]
macro_rules! observe_parts {
    ($item:ident, $text:expr) => {{
        let (text, mut stream): (&str, _) = ($text, $item::stream());
        text.as_bytes().chunks(3).for_each(|chunk| stream.push(chunk));
        $crate::Observed {
            whole: $item::matches(text),
            streamed: stream.status() == automata_runtime::Status::Match,
            first: $item::find(text).map(|found| found.0.range()),
            all: $item::find_iter(text).map(|found| found.0.range()).collect(),
            prefix: $item::longest_prefix(text).map(|found| found.0.end()),
            any: $item::is_match(text),
            later: $item::find_at(text, text.len() / 2).map(|found| found.0.range()),
        }
    }};
}

impl Observed {
    /// What follows from the matches of a text, and from the first one after its [`middle`].
    pub fn expected(whole: bool, all: Vec<Range<usize>>, later: Option<Range<usize>>) -> Self {
        let first = all.first().cloned();
        let prefix = first.clone().filter(|first| first.start == 0).map(|first| first.end);
        Self { whole, streamed: whole, any: first.is_some(), first, all, prefix, later }
    }

    pub fn of(recognizer: &impl Recognizer, text: &str) -> Self {
        // Small pieces end inside characters, and only large ones have blocks to skip.
        let [streamed, at_once] = [3, usize::MAX].map(|size| {
            let mut stream = recognizer.stream();
            text.as_bytes().chunks(size).for_each(|chunk| stream.push(chunk));
            stream.status()
        });
        assert_eq!(streamed, at_once, "{text:?}");
        Self {
            whole: recognizer.matches(text),
            streamed: streamed == Status::Match,
            first: recognizer.find(text).map(|found| found.range()),
            all: recognizer.find_iter(text).map(|found| found.range()).collect(),
            prefix: recognizer.longest_prefix(text).map(|found| found.end()),
            any: recognizer.is_match(text),
            later: recognizer.find_at(text, text.len() / 2).map(|found| found.range()),
        }
    }
}

/// The line break ends a comment, if the pattern has left one open.
pub fn anchored(pattern: &str) -> String {
    format!("\\A(?:{pattern}(?x)\n)\\z")
}

pub fn regex(pattern: &str) -> Regex {
    RegexBuilder::new(pattern).size_limit(1 << 30).build().unwrap()
}

struct Simulation(PikeVM, RefCell<Cache>);

impl Simulation {
    fn new(pattern: &str, kind: MatchKind) -> Self {
        let builder = PikeVM::builder().configure(PikeVM::config().match_kind(kind)).clone();
        let machine = builder.build(pattern).unwrap();
        let cache = machine.create_cache().into();
        Self(machine, cache)
    }

    fn find(&self, input: Input) -> Option<Range<usize>> {
        self.0.find(&mut self.1.borrow_mut(), input).map(|found| found.range())
    }
}

pub struct Oracle {
    whole: Regex,
    /// The leftmost-first match starts where the leftmost-longest one does.
    leftmost: Simulation,
    longest: Simulation,
    /// What the text before a match ends in, and what the text after it begins with.
    contexts: Option<(Regex, Regex)>,
}

impl Oracle {
    pub fn new(pattern: &str) -> Self {
        Self {
            whole: regex(&anchored(pattern)),
            leftmost: Simulation::new(pattern, MatchKind::LeftmostFirst),
            longest: Simulation::new(pattern, MatchKind::All),
            contexts: None,
        }
    }

    /// For one pattern, or for one without assertions between its two contexts.
    pub fn in_context(patterns: &[&str]) -> Self {
        let [left, body, right] = patterns else { return Self::new(patterns[0]) };
        let contexts = (regex(&format!(r"(?:{left})\z")), regex(&format!(r"\A(?:{right})")));
        Self { contexts: Some(contexts), ..Self::new(body) }
    }

    pub fn matches(&self, text: &str) -> bool {
        let allows_edges = |(left, right): &(Regex, Regex)| left.is_match("") && right.is_match("");
        self.whole.is_match(text) && self.contexts.as_ref().is_none_or(allows_edges)
    }

    /// Where the longest match from `start` ends.
    pub fn longest_end(&self, text: &str, start: usize) -> Option<usize> {
        let longest = || self.longest.find(Input::new(text).range(start..).anchored(Anchored::Yes));
        let Some((left, right)) = &self.contexts else { return longest().map(|found| found.end) };
        let reach = left.is_match(&text[..start]).then(longest)??.end;
        (start..=reach)
            .rev()
            .filter(|&end| text.is_char_boundary(end))
            .find(|&end| right.is_match(&text[end..]) && self.whole.is_match(&text[start..end]))
    }

    fn find(&self, text: &str, from: usize) -> Option<Range<usize>> {
        let earliest = self.leftmost.find(Input::new(text).range(from..))?.start;
        let mut starts = (earliest..=text.len()).filter(|&start| text.is_char_boundary(start));
        starts.find_map(|start| Some(start..self.longest_end(text, start)?))
    }

    /// The leftmost-longest matches. An empty one is left out where it touches the one before.
    pub fn find_all(&self, text: &str) -> Vec<Range<usize>> {
        let (mut all, mut from) = (Vec::<Range<usize>>::new(), 0);
        while let Some(found) = (from <= text.len()).then(|| self.find(text, from)).flatten() {
            from = found.end.max(found.start + 1);
            if all.last().is_none_or(|last| found.end > last.end) {
                all.push(found);
            }
        }
        all
    }

    pub fn observe(&self, text: &str) -> Observed {
        Observed::expected(self.matches(text), self.find_all(text), self.find(text, middle(text)))
    }

    /// The last capture of each group in a match that has only one split.
    pub fn captures(&self, text: &str, found: Range<usize>) -> Vec<Option<Range<usize>>> {
        let Simulation(machine, cache) = &self.longest;
        let (mut captures, input) = (machine.create_captures(), Input::new(text).range(found));
        machine.search(&mut cache.borrow_mut(), &input.anchored(Anchored::Yes), &mut captures);
        captures.iter().skip(1).map(|span| Some(span?.range())).collect()
    }
}
