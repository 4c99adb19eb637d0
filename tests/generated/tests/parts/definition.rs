//! The splits of a word, by trying every way, and the best of them as the manual defines it.

use crate::rule::Rule::{
    self, After, Before, Both, Boundary, Minus, OneOf, Part, Repeat, Sequence, Text, Union,
};
use crate::rule::{Case, LETTERS};
use std::collections::BTreeSet;
use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Token {
    Letter(char),
    Open(char),
    Close(char),
    /// Some brackets could stand here any number of times.
    Endless,
}

pub type Split = Vec<Token>;

/// Ways to have read some text: where each ends, and its split so far.
type Ways = BTreeSet<(usize, Split)>;

/// Every word over the letters, shortest first.
pub fn words(max_length: usize) -> Vec<String> {
    let longer = |words: &Vec<String>| {
        Some(
            words.iter().flat_map(|word| LETTERS.map(|letter| format!("{word}{letter}"))).collect(),
        )
    };
    std::iter::successors(Some(vec![String::new()]), longer)
        .take(max_length + 1)
        .flatten()
        .collect()
}

/// Every split of a stretch of a text.
pub fn splits(rule: &Rule, text: &str, stretch: Range<usize>) -> Vec<Split> {
    let ways = ways(rule, text, stretch.start).into_iter();
    ways.filter(|way| way.0 == stretch.end).map(|way| way.1).collect()
}

/// Where the longest match from a place ends.
pub fn longest_match(rule: &Rule, text: &str, start: usize) -> Option<usize> {
    ways(rule, text, start).last().map(|way| way.0)
}

fn ways(rule: &Rule, text: &str, at: usize) -> Ways {
    let read = |letters: &str| {
        let split = letters.chars().map(Token::Letter).collect();
        text[at..].starts_with(letters).then_some((at + letters.len(), split))
    };
    let keep = |kept, other, must_match| {
        let ends: BTreeSet<_> = ways(other, text, at).into_iter().map(|way| way.0).collect();
        ways(kept, text, at).into_iter().filter(|way| ends.contains(&way.0) == must_match).collect()
    };
    match rule {
        Text(letters) => read(letters).into_iter().collect(),
        OneOf(letters) => letters.chars().filter_map(|letter| read(&letter.to_string())).collect(),
        Boundary(wanted) => {
            let is_boundary = text[..at].ends_with(char::is_alphanumeric)
                != text[at..].starts_with(char::is_alphanumeric);
            read("").filter(|_| is_boundary == *wanted).into_iter().collect()
        }
        After(letter, holds) => {
            read("").filter(|_| text[..at].ends_with(*letter) == *holds).into_iter().collect()
        }
        Before(letter, holds) => {
            read("").filter(|_| text[at..].starts_with(*letter) == *holds).into_iter().collect()
        }
        Part(name, rule) => {
            let bracket = |(end, split): (usize, Split)| {
                (end, [&[Token::Open(*name)], &split[..], &[Token::Close(*name)]].concat())
            };
            ways(rule, text, at).into_iter().map(bracket).collect()
        }
        Sequence(rules) => rules
            .iter()
            .fold([(at, vec![])].into(), |so_far, rule| then(&so_far, rule, text, false)),
        Union(rules) => rules.iter().flat_map(|rule| ways(rule, text, at)).collect(),
        Repeat(rule, min, max) => repeat(rule, *min, *max, text, at),
        Both(kept, other) => keep(kept, other, true),
        Minus(kept, other) => keep(kept, other, false),
    }
}

fn then(so_far: &Ways, rule: &Rule, text: &str, is_loop: bool) -> Ways {
    let mut longer = Ways::new();
    for (at, split) in so_far {
        for (end, mut more) in ways(rule, text, *at) {
            if is_loop && end == *at && !more.is_empty() {
                more = if split.contains(&Token::Endless) { vec![] } else { vec![Token::Endless] };
            }
            longer.insert((end, [&split[..], &more].concat()));
        }
    }
    longer
}

fn repeat(rule: &Rule, min: usize, max: Option<usize>, text: &str, at: usize) -> Ways {
    let mut newest =
        (0..min).fold([(at, vec![])].into(), |so_far, _| then(&so_far, rule, text, false));
    let mut all: Ways = newest.clone();
    for _ in min..max.unwrap_or(usize::MAX) {
        newest = then(&newest, rule, text, max.is_none());
        newest.retain(|way| all.insert(way.clone()));
        if newest.is_empty() {
            break;
        }
    }
    all
}

pub fn best(case: &Case, splits: Vec<Split>) -> Option<Split> {
    in_order(case, splits).into_iter().next()
}

/// Of two splits, the one that wins at the first place where they differ comes first.
pub fn in_order(case: &Case, mut splits: Vec<Split>) -> Vec<Split> {
    const LETTER_OR_END: usize = 100;
    let names = case.rule.names();
    let rank = |token: &Token| match token {
        Token::Close(name) if case.shortest.contains(name) => 0,
        Token::Open(name) => 1 + names.iter().position(|known| known == name).unwrap(),
        Token::Letter(_) => LETTER_OR_END,
        _ => LETTER_OR_END + 1,
    };
    splits.sort_by_cached_key(|split| {
        split.iter().map(rank).chain([LETTER_OR_END]).collect::<Vec<_>>()
    });
    splits
}

/// The bytes of each occurrence of a part, in a split that starts at `at`.
pub fn spans(split: &Split, name: char, mut at: usize) -> Vec<Range<usize>> {
    let mut spans = Vec::new();
    for token in split {
        match *token {
            Token::Letter(letter) => at += letter.len_utf8(),
            Token::Open(opened) if opened == name => spans.push(at..at),
            Token::Close(closed) if closed == name => spans.last_mut().unwrap().end = at,
            _ => {}
        }
    }
    spans
}
