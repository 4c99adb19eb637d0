//! Items with `leftmost_first`, held to the `regex` crate.

use crate::cases::{Captures, Found, Piece, texts_near};
use crate::oracle::{Observed, anchored, middle, regex};
use regex_automata::{Anchored, Input, meta};

/// `parse`, `find_iter`, and the other calls.
type Splitter = (fn(&str) -> Option<Captures>, fn(&str) -> Vec<Found>, fn(&str) -> Observed);

/// A unit `struct`, and one with parts if the pattern has named groups.
pub struct FirstCase {
    pub pattern: &'static str,
    pub names: &'static [&'static str],
    pub observe: fn(&str) -> Observed,
    pub to_dfa: fn() -> automata_runtime::Dfa,
    pub splitter: Option<Splitter>,
}

#[macro_export]
macro_rules! first_case {
    ($pattern:literal, [$($name:ident),*], $($rule:tt)*) => {{
        automata_macros::dfa! { #[dfa(leftmost_first, allow_empty, allow_suspicious)] struct Unit = $($rule)*; }
        $crate::FirstCase {
            pattern: $pattern,
            names: &[$(stringify!($name)),*],
            observe: |text| $crate::Observed::of(&Unit, text),
            to_dfa: || automata_runtime::Recognizer::to_dfa(&Unit),
            splitter: $crate::first_case!(@split [$($name),*] $($rule)*),
        }
    }};
    (@split [] $($rule:tt)*) => { None };
    (@split [$($name:ident),*] $($rule:tt)*) => {{
        automata_macros::dfa! { #[dfa(leftmost_first, allow_empty, allow_suspicious)] struct Item<'t> = $($rule)*; }
        fn last(item: Item, text: &str) -> Vec<Option<std::ops::Range<usize>>> {
            vec![$($crate::Field::within(item.$name, text).1.pop()),*]
        }
        Some((
            |text| Item::parse(text).map(|item| last(item, text)),
            |text| Item::find_iter(text).map(|(at, item)| (at.range(), last(item, text))).collect(),
            |text| $crate::observe_parts!(Item, text),
        ))
    }};
}

fn end_from(engine: &meta::Regex, text: &str, start: usize) -> Option<usize> {
    engine.find(Input::new(text).range(start..).anchored(Anchored::Yes)).map(|found| found.end())
}

impl FirstCase {
    /// Checks these texts and some of its own. Returns how many matches there were.
    pub fn check(&self, texts: &[String]) -> usize {
        let (pattern, dfa) = (self.pattern, (self.to_dfa)());
        let (search, whole) = (regex(pattern), regex(&anchored(pattern)));
        let groups = |found: &regex::Captures| -> Captures {
            self.names.iter().map(|name| Some(found.name(name)?.range())).collect()
        };
        let check = |text: &String| {
            let all: Vec<_> = search.find_iter(text).map(|found| found.range()).collect();
            let (count, later) =
                (all.len(), search.find_at(text, middle(text)).map(|it| it.range()));
            let expected = Observed::expected(whole.is_match(text), all, later);
            assert_eq!((self.observe)(text), expected, "{pattern:?} on {text:?}");
            assert_eq!(Observed::of(&dfa, text), expected, "{pattern:?} on {text:?}");
            if let Some((parse, find_all, observe)) = self.splitter {
                assert_eq!(observe(text), expected, "{pattern:?} on {text:?}");
                let parsed = whole.captures(text).map(|it| groups(&it));
                assert_eq!(parse(text), parsed, "{pattern:?} on {text:?}");
                let all =
                    search.captures_iter(text).map(|it| (it.get(0).unwrap().range(), groups(&it)));
                assert_eq!(find_all(text), Vec::from_iter(all), "{pattern:?} on {text:?}");
            }
            count
        };
        texts.iter().chain(&texts_near(pattern)).map(check).sum()
    }
}

/// Checks `scan`, where no pattern matches the empty word: the first variant at each point wins.
pub fn check_first_tokens(patterns: &[&str], scan: fn(&str) -> Vec<Piece>) {
    let engines: Vec<_> = patterns.iter().map(|it| meta::Regex::new(it).unwrap()).collect();
    let any = format!("(?:{})", patterns.join(")|(?:"));
    let search = regex(&any);
    for text in texts_near(&any) {
        let tokens = search.find_iter(&text).map(|found| found.range());
        let variant = |at| engines.iter().position(|it| end_from(it, &text, at).is_some());
        let expected: Vec<_> = tokens.map(|it| (variant(it.start), it)).collect();
        let found: Vec<_> = scan(&text).into_iter().filter(|piece| piece.0.is_some()).collect();
        assert_eq!(found, expected, "{patterns:?} on {text:?}");
    }
}
