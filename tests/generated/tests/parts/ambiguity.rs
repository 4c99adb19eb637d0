//! The compiler refuses exactly the rules in which a word has two splits, and shows a shortest one.

use crate::definition::{Split, Token, splits, words};
use crate::rule::{Case, Extras, Family, Rule};

const MAX_LENGTH: usize = 4;

/// The error of a rule with these options.
fn error(case: &Case, options: &str) -> Option<String> {
    let item = format!("#[dfa(allow_empty, {options})] struct Item<'t> = {};", case.expression());
    let output = automata_compiler::expand::dfa(item.parse().unwrap(), ".".into()).to_string();
    let literal = output.split_once("compile_error ! { \"")?.1.split_once("\" }").unwrap().0;
    Some(literal.replace("\\\"", "\"").replace("\\n", "\n"))
}

/// The quoted text that follows some words.
pub fn quoted_after<'a>(message: &'a str, words: &str) -> Option<&'a str> {
    message.split_once(&format!("{words} \""))?.1.split('"').next()
}

/// Reads a split as a message shows it.
fn read_split(mut shown: &str) -> Split {
    let (mut split, mut open) = (Split::new(), Vec::new());
    while let Some(first) = shown.trim_start().chars().next() {
        shown = &shown.trim_start()[1..];
        match first {
            '"' => {
                let (letters, rest) = shown.split_once('"').unwrap();
                split.extend(letters.chars().map(Token::Letter));
                if let Some(&(name, false)) = open.last() {
                    split.push(Token::Close(name));
                    open.pop();
                }
                shown = rest;
            }
            ')' => split.push(Token::Close(open.pop().unwrap().0)),
            '@' | '(' => {}
            name => {
                split.push(Token::Open(name));
                open.push((name, shown.starts_with(" @ (")));
            }
        }
    }
    split
}

pub fn splits_between(rule: &Rule, [before, word, after]: [&str; 3]) -> Vec<Split> {
    splits(rule, &[before, word, after].concat(), before.len()..before.len() + word.len())
}

/// The length of the shortest word whose splits pass a test, as a whole input or else in a text.
fn shortest(rule: &Rule, is_in_text: bool, test: fn(&[Split]) -> bool) -> Option<usize> {
    let neighbours = words(usize::from(is_in_text));
    let passes = |word: &String| {
        let mut frames = neighbours
            .iter()
            .flat_map(|before| neighbours.iter().map(move |after| (before, after)));
        frames.any(|(before, after)| test(&splits_between(rule, [before, word, after])))
    };
    words(MAX_LENGTH).into_iter().find(passes).map(|word| word.chars().count())
}

fn is_endless(splits: &[Split]) -> bool {
    splits.iter().any(|split| split.contains(&Token::Endless))
}

fn is_ambiguous(splits: &[Split]) -> bool {
    splits.len() > 1
}

/// Checks the word of a message, and gives its splits.
fn check_witness(case: &Case, message: &str, lead: &str, test: fn(&[Split]) -> bool) -> Vec<Split> {
    let heading = message.lines().next().unwrap();
    let frame = ["after", lead, "before"].map(|words| quoted_after(heading, words).unwrap_or(""));
    let (splits, source) = (splits_between(&case.rule, frame), case.expression());
    assert!(test(&splits), "{source}: {message}");
    let (length, is_in_text) = (frame[1].chars().count(), frame.concat() != frame[1]);
    let expected = Some(length).filter(|&length| length <= MAX_LENGTH);
    assert_eq!(shortest(&case.rule, is_in_text, test), expected, "{source}: {message}");
    splits
}

#[test]
fn the_check_agrees_with_the_definition() {
    let (mut sound, mut ambiguous, mut endless) = (0, 0, 0);
    let cases = (0..250).map(|seed| {
        let extras =
            Extras { assertions: seed % 5 == 0, contexts: seed / 5 % 5 == 0, typed: false };
        Case::new(Family::Free, extras, seed)
    });
    for case in cases.filter(|case| !case.rule.names().is_empty()) {
        let has_assertions = case.rule.looks_around();
        let lacks = |test| shortest(&case.rule, has_assertions, test).is_none();
        let message = error(&case, "");
        if let Some(message) = message.as_ref().filter(|message| message.contains("endlessly")) {
            assert_eq!(error(&case, &case.options).as_ref(), Some(message));
            check_witness(&case, message, "so", is_endless);
            endless += 1;
        } else if let Some(message) = message {
            assert!(lacks(is_endless), "{}", case.expression());
            let splits = check_witness(&case, &message, "splits", is_ambiguous);
            let shown: Vec<_> = message.lines().skip(1).take(2).map(read_split).collect();
            assert!(
                shown[0] != shown[1] && shown.iter().all(|split| splits.contains(split)),
                "{message}"
            );
            ambiguous += 1;
        } else {
            assert!(lacks(is_ambiguous), "{}", case.expression());
            sound += 1;
        }
    }
    assert!(sound > 50 && ambiguous > 30 && endless > 2, "{sound}, {ambiguous}, {endless}");
}
