//! Random cascades, against the definition of a rule and against foma.

use crate::foma::Foma;
use regex::Regex;
use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};

/// Its targets and the sides of its contexts are regexes.
struct Rule {
    changes: &'static [(&'static str, &'static str)],
    contexts: &'static [[&'static str; 2]],
}

/// The value of the stem, the number of each suffix, and the text of the stem and of each suffix.
type Reading = (&'static str, Vec<usize>, Vec<String>);

struct Case {
    rules: &'static [Rule],
    foma: &'static str,
    stems: &'static [(&'static str, &'static str)],
    suffixes: [&'static str; 3],
    apply: fn(&str) -> Cow<str>,
    /// Whether a text is what the rules make of a stem with any number of the first suffix.
    is_image: fn(&str) -> bool,
    parse: fn(&str) -> Option<Reading>,
    parse_all: fn(&str) -> Vec<Reading>,
    forms: fn(&str, &[usize]) -> Vec<String>,
}

macro_rules! case {
    ($ours:tt, $rules:expr, $foma:literal, { $($stem:literal => $value:literal,)* }, [$a:literal, $b:literal, $c:literal]) => {{
        automata_macros::dfa! {
            #![dfa(allow_suspicious)]
            rewrite Rules $ours
            static STEMS: Map<&str> = { $($stem => $value,)* };
            enum Suffix { A = $a, B = $b, C = $c }
            fn is_image = Rules(STEMS $a*);
            #[dfa(all, forms)]
            struct Word<'t> = Rules(text @ (lemma: STEMS) (text @ (suffix: Suffix)){0,2});
        }
        fn reading(Word { text, lemma, suffix }: Word) -> Reading {
            (lemma, suffix.map(|it| it as usize).collect(), text.map(String::from).collect())
        }
        Case {
            rules: &$rules,
            foma: $foma,
            stems: &[$(($stem, $value)),*],
            suffixes: [$a, $b, $c],
            apply: |text| Rules.apply(text),
            is_image,
            parse: |word| Word::parse(word).map(reading),
            parse_all: |word| Word::parse_all(word).map(reading).collect(),
            forms: |lemma, suffixes| {
                let suffixes = Vec::from_iter(suffixes.iter().map(|&it| [Suffix::A, Suffix::B, Suffix::C][it]));
                Word::forms(lemma, &suffixes).collect()
            },
        }
    }};
}

static CASES: &[Case] = include!(concat!(env!("OUT_DIR"), "/rewrites.rs"));

/// A text, with the number of the part that has each letter.
type Owned = Vec<(char, Option<usize>)>;

fn spell(letters: &[(char, Option<usize>)]) -> String {
    letters.iter().map(|it| it.0).collect()
}

/// The definition. The function also says whether a rule has matched.
fn definition(rules: &[Rule]) -> impl Fn(Owned) -> (Owned, bool) {
    let regex = |pattern: String| Regex::new(&pattern).unwrap();
    let rules = Vec::from_iter(rules.iter().map(|rule| {
        let changes =
            Vec::from_iter(rule.changes.iter().map(|it| (regex(format!("^{}$", it.0)), it.1)));
        (
            changes,
            Vec::from_iter(
                rule.contexts
                    .iter()
                    .map(|[left, right]| [format!("{left}$"), format!("^{right}")].map(regex)),
            ),
        )
    }));
    move |text| {
        rules.iter().fold((text, false), |(text, mut has_matched), (changes, contexts)| {
            let (mut written, mut at) = (Owned::new(), 0);
            while at <= text.len() {
                let longest = (at..=text.len()).rev().find_map(|end| {
                    let change = changes.iter().find(|it| it.0.is_match(&spell(&text[at..end])))?;
                    let (left, right) =
                        (format!("#{}", spell(&text[..at])), spell(&text[end..]) + "#");
                    let fits = contexts.is_empty()
                        || contexts
                            .iter()
                            .any(|it| it[0].is_match(&left) && it[1].is_match(&right));
                    fits.then_some((end, change.1))
                });
                let (end, replacement) = longest.unwrap_or((at, ""));
                let owner = text.get(at).or(text.last()).and_then(|it| it.1);
                written.extend(replacement.chars().map(|letter| (letter, owner)));
                written.extend(text.get(at).filter(|_| end == at));
                (at, has_matched) = (end.max(at + 1), has_matched || longest.is_some());
            }
            (written, has_matched)
        })
    }
}

/// Every text of up to three letters, and longer ones on both sides of each size of buffer that `apply` has.
fn texts() -> Vec<String> {
    const LETTERS: [char; 6] = ['a', 'b', 'é', '語', 'x', '🦀'];
    let (rng, mut texts) = (&mut fastrand::Rng::with_seed(1), vec![String::new()]);
    for index in 0..1 + 5 + 25 {
        texts.extend(LETTERS.map(|letter| format!("{}{letter}", texts[index])).into_iter().take(5));
    }
    for length in (4..10).cycle().take(60).chain(12..18).chain([70, 90]) {
        texts.push(
            (0..length)
                .map(|_| LETTERS[rng.usize(..16) % 6 % if rng.bool() { 4 } else { 6 }])
                .collect(),
        );
    }
    texts
}

#[test]
fn apply_does_what_the_definition_says() {
    let (texts, mut changed) = (texts(), 0);
    for case in CASES {
        let rewrite = definition(case.rules);
        for text in &texts {
            let ((expected, has_matched), ours) =
                (rewrite(text.chars().map(|it| (it, None)).collect()), (case.apply)(text));
            assert_eq!(ours, spell(&expected), "{text:?} under {}", case.foma);
            assert_eq!(matches!(ours, Cow::Owned(_)), has_matched, "{text:?} under {}", case.foma);
            changed += usize::from(ours != *text);
        }
    }
    assert!(changed > CASES.len() * texts.len() / 4);
}

#[test]
fn an_image_has_what_the_rules_make_of_its_words() {
    for case in CASES {
        let stems = case.stems.iter().flat_map(|stem| {
            (0..24).map(|count| stem.0.to_owned() + &case.suffixes[0].repeat(count))
        });
        let images = BTreeSet::from_iter(stems.map(|word| (case.apply)(&word).into_owned()));
        for text in texts().iter().filter(|text| text.chars().count() < 5).chain(&images) {
            assert_eq!(
                (case.is_image)(text),
                images.contains(text),
                "{text:?} under {}",
                case.foma
            );
        }
    }
}

/// The readings of each word, by the definition.
fn readings(case: &Case) -> BTreeMap<String, BTreeSet<Reading>> {
    let (rewrite, mut all) = (definition(case.rules), BTreeMap::<_, BTreeSet<_>>::new());
    for (stem, value) in case.stems {
        for suffixes in suffix_lists() {
            let parts = Vec::from_iter(
                [*stem].into_iter().chain(suffixes.iter().map(|&it| case.suffixes[it])),
            );
            let letters = parts
                .iter()
                .enumerate()
                .flat_map(|(part, text)| text.chars().map(move |it| (it, Some(part))));
            let (word, _) = rewrite(letters.collect());
            let texts = (0..parts.len())
                .map(|part| word.iter().filter(|it| it.1 == Some(part)).map(|it| it.0).collect());
            all.entry(spell(&word)).or_default().insert((*value, suffixes, texts.collect()));
        }
    }
    all
}

fn suffix_lists() -> impl Iterator<Item = Vec<usize>> {
    (0..3).map(|it| vec![it]).chain((0..9).map(|it| vec![it / 3, it % 3])).chain([vec![]])
}

#[test]
fn each_reading_comes_once_with_its_underlying_values() {
    for case in CASES {
        let expected = readings(case);
        for word in texts().iter().chain(expected.keys()) {
            let mut ours = (case.parse_all)(word);
            assert_eq!((case.parse)(word).as_ref(), ours.first(), "{word:?} under {}", case.foma);
            ours.sort();
            assert_eq!(
                ours,
                Vec::from_iter(expected.get(word).cloned().unwrap_or_default()),
                "{word:?} under {}",
                case.foma
            );
        }
    }
}

#[test]
fn a_word_is_a_form_of_some_values_just_if_they_are_among_its_readings() {
    for case in CASES {
        let readings = readings(case);
        for lemma in case.stems.iter().map(|stem| stem.1).chain(["", "a", "ab", "x"]) {
            for suffixes in suffix_lists().chain([vec![0; 3]]) {
                let words = readings
                    .iter()
                    .filter(|it| it.1.iter().any(|it| (it.0, &it.1) == (lemma, &suffixes)));
                let expected = Vec::from_iter(words.map(|it| it.0.clone()));
                assert_eq!(
                    (case.forms)(lemma, &suffixes),
                    expected,
                    "{lemma:?} {suffixes:?} under {}",
                    case.foma
                );
            }
        }
    }
}

#[test]
#[ignore = "needs foma"]
fn apply_does_what_foma_does() {
    let texts = &texts()[1..];
    for case in CASES {
        let theirs = Foma::of_regex(case.foma).look_up(true, texts.iter());
        for text in texts {
            assert_eq!(
                theirs.get(text),
                Some(&[(case.apply)(text).into()].into()),
                "{text:?} under {}",
                case.foma
            );
        }
    }
}
