//! Counts the steps that searches take on text that is built to be slow.

use crate::dfa::interpreter::Interpreter;
use crate::search::find::{Anywhere, Progress, next_match};
use crate::search::lookaround::{Lookaround, Neighbours, Plain};
use crate::search::prefilter::{Anchors, Factor, Prefilter, Reverse, Start, Starts};
use crate::search::transitions::{DEAD, State, Transitions};
use crate::{Dfa, Recognizer};
use alloc::{borrow::ToOwned, string::String, vec::Vec};
use automata_engine::Lookaround as Sees;
use automata_layout::Symbol;
use core::{cell::Cell, ops::Range};

#[derive(Clone, Copy)]
struct Counting<'a, M>(M, &'a Cell<usize>);

impl<M: Transitions> Transitions for Counting<'_, M> {
    fn start_state(&self) -> State {
        self.0.start_state()
    }

    fn next_state(&self, state: State, symbol: Symbol) -> State {
        self.1.set(self.1.get() + 1);
        if state == DEAD { DEAD } else { self.0.next_state(state, symbol) }
    }

    fn is_final(&self, state: State) -> bool {
        self.0.is_final(state)
    }
}

impl<M: Transitions> Reverse for Counting<'_, M> {}

fn counting<'a>(dfa: &'a Dfa, steps: &'a Cell<usize>) -> Counting<'a, Interpreter<'a>> {
    let raw = if let Sees::Neighbours(raw) = &dfa.lookaround { raw } else { &dfa.raw };
    Counting(Interpreter(raw), steps)
}

fn search(dfa: &Dfa, steps: &Cell<usize>, text: &str) -> Vec<Range<usize>> {
    match dfa.lookaround {
        Sees::None => matches(Plain(counting(dfa, steps)), &Anywhere, text),
        _ => matches(Neighbours(counting(dfa, steps)), &Anywhere, text),
    }
}

fn matches<'t>(
    dfa: impl Lookaround,
    starts: &impl Starts<&'t str>,
    text: &'t str,
) -> Vec<Range<usize>> {
    let progress = &mut Progress::new(0);
    core::iter::from_fn(|| Some(next_match(dfa, starts, text, progress)?.range())).collect()
}

/// Four times the text may take five times the steps. A quadratic search takes sixteen.
fn assert_linear(pattern: &str, unit: &str, length: usize, search: impl Fn(&str, &Cell<usize>)) {
    let [short, long] = [length, 4 * length].map(|length| {
        let steps = Cell::new(0);
        search(&unit.repeat(length / unit.len()), &steps);
        steps.get()
    });
    assert!(short > 0 && long <= 5 * short, "{pattern}: {short} steps, then {long}");
}

const SLOW_CASES: [(&str, &str); 11] = [
    (r"\w+\d|\w", "a"),
    (r"\w+\d|\w", "ж"),
    (r"\w+\d", "語"),
    (r"(?s)/\*.*\*/|[/* ]", "/* "),
    (r"\([^)]*\)|[a-z]+", "(word "),
    (r"\b\w[\w ]*\d\b|\b\w+\b", "two words "),
    (r"(?m)\w[\w ]*!$|\w", "ab "),
    (r"(aa)+b|(aaa)+c|(a{5})+d|a", "a"),
    (r#""[^"]*!|\([^)]*\)|<[^>]*>|."#, "\"(<"),
    ("a{40,}b|a", "a"),
    ("x.*z|a+c.*z|.", "xaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaac"),
];

#[test]
fn search_is_linear_where_every_attempt_reads_far() {
    for (pattern, unit) in SLOW_CASES {
        let dfa = Dfa::from_regex(pattern).unwrap();
        assert_linear(pattern, unit, 2000, |text, steps| {
            search(&dfa, steps, text);
        });
    }
}

#[test]
fn a_hundred_failed_attempts_can_be_alive_at_once() {
    let pattern = "(a{100})+b|a";
    let dfa = Dfa::from_regex(pattern).unwrap();
    assert_linear(pattern, "a", 1000, |text, steps| {
        assert_eq!(search(&dfa, steps, text).len(), text.len());
    });
}

#[test]
fn rewinding_from_a_factor_is_linear() {
    let reverse = Dfa::from_regex("[a-z]*").unwrap();
    for pattern in ["[a-z]*x[a-z]*!", "[a-z]*x[a-z]*!|ax"] {
        let dfa = Dfa::from_regex(pattern).unwrap();
        assert_linear(pattern, "aaax", 3000, |text, steps| {
            let finder = Factor::literal(b"x", b"\0x");
            let start = Start::ReverseSearch(counting(&reverse, steps));
            matches(
                Plain(counting(&dfa, steps)),
                &Prefilter { finder, start, lookbehind: None, sweep: None },
                text,
            );
        });
    }
}

#[test]
fn an_anchored_search_does_not_read_the_rest_of_the_text() {
    let text = "#s ".to_owned() + &"the cats ".repeat(1000) + "sats";
    let [at_start, at_end, reverse] =
        ["^#s", r"\w*s$", r"s\w*"].map(|it| Dfa::from_regex(it).unwrap());
    let steps = &Cell::new(0);
    for (dfa, at_start, from_end, expected) in
        [(at_start, true, None, 0..2), (at_end, false, Some(counting(&reverse, steps)), 9003..9007)]
    {
        let start = Start::Anchored(Anchors { at_start, from_end });
        let prefilter = Prefilter { finder: None::<Factor>, start, lookbehind: None, sweep: None };
        assert_eq!(matches(Neighbours(counting(&dfa, steps)), &prefilter, &text), [expected]);
        assert!(steps.take() < 20);
    }
}

/// Tries each start afresh, which is the definition where no assertion looks back.
fn brute_force(dfa: &Dfa, text: &str) -> Vec<Range<usize>> {
    let mut matches: Vec<Range<usize>> = Vec::new();
    for (start, _) in text.char_indices() {
        if matches.last().is_none_or(|last| last.end <= start) {
            let found = dfa.longest_prefix(&text[start..]);
            matches.extend(found.map(|found| start..start + found.end()));
        }
    }
    matches
}

#[test]
fn remembered_failures_hide_no_match() {
    let patterns = [
        "[aж]+b|a",
        "([aж]{2})+b|([aж]{3})+c|ж",
        "([aж]{11})+b|a",
        "a[^b]*b|ж[^c]*cc|a{3}",
        "[aж]{20,}b[aж]*c|жa",
        r"[aж]+b\b|a[aж]*c$|ж",
    ];
    let rng = &mut fastrand::Rng::with_seed(1);
    for pattern in patterns {
        let dfa = Dfa::from_regex(pattern).unwrap();
        for _ in 0..30 {
            let letter = |_| match rng.u32(..250) {
                rare @ 0..3 => ['b', 'c', ' '][rare as usize],
                common => ['a', 'ж'][common as usize % 2],
            };
            let text: String = (0..400).map(letter).collect();
            let (expected, found) = (brute_force(&dfa, &text), search(&dfa, &Cell::new(0), &text));
            assert_eq!(found, expected, "{pattern} on {text}");
        }
    }
}
