//! Random dictionaries against a definition that lists each form. It leaves out what Hunspell decides by the order
//! in which it tries things.

use crate::random::{Affix, Dictionary, Recipe};
use crate::support::{capitalised, dictionary, rules};
use fastrand::Rng;
use regex::Regex;
use std::collections::BTreeSet;

/// A word, the flags of its entry, and those of its prefix and of each suffix.
struct Form<'a> {
    word: String,
    entry: &'a str,
    prefix: Option<&'a str>,
    suffixes: Vec<&'a str>,
}

fn apply(affix: &Affix, word: &str, may_strip_all: bool) -> Option<String> {
    let condition = if affix.flag < 'S' {
        format!("^{}", affix.condition)
    } else {
        format!("{}$", affix.condition)
    };
    let result = affix.put_on(word).filter(|_| may_strip_all || word != affix.stripped);
    result.filter(|_| Regex::new(&condition).unwrap().is_match(word))
}

/// Whether an entry takes a prefix and up to two suffixes.
fn takes(entry: &str, prefix: Option<&Affix>, suffixes: &[&Affix]) -> bool {
    let has = |affix: Option<&Affix>, flag| affix.is_some_and(|it| it.flags.contains(flag));
    let (inner, outer) = (suffixes.first().copied(), suffixes.get(1).copied());
    if let (Some(prefix), Some(outer), true) =
        (prefix, outer, prefix.is_some_and(|it| has(outer, it.flag)))
    {
        return prefix.is_cross && outer.is_cross && takes(entry, None, suffixes);
    }
    let is_allowed = prefix.is_none_or(|it| entry.contains(it.flag) || has(inner, it.flag))
        && inner.is_none_or(|it| entry.contains(it.flag) || has(prefix, it.flag))
        && outer.is_none_or(|it| has(inner, it.flag));
    let all = || prefix.iter().chain(suffixes);
    let is_complete = if all().count() == 0 {
        !entry.contains('n')
    } else {
        outer.is_some() || all().any(|it| !it.flags.contains('n'))
    };
    let is_paired = inner.is_none()
        || (has(prefix, 'c') == has(inner, 'c')
            && (prefix.is_none() || all().all(|it| it.is_cross)));
    is_allowed && is_complete && is_paired
}

fn forms(own: &Dictionary) -> Vec<Form<'_>> {
    let (prefixes, suffixes): (Vec<_>, Vec<_>) = own.affixes.iter().partition(|it| it.flag < 'S');
    let pairs =
        suffixes.iter().flat_map(|&inner| suffixes.iter().map(move |&outer| vec![inner, outer]));
    let chains = Vec::from_iter(pairs.chain(suffixes.iter().map(|&it| vec![it])).chain([vec![]]));
    let mut forms = Vec::new();
    for (stem, entry) in &own.entries {
        for prefix in prefixes.iter().copied().map(Some).chain([None]) {
            for chain in chains.iter().filter(|chain| takes(entry, prefix, chain)) {
                let word = chain.iter().chain(&prefix).try_fold(stem.clone(), |word, it| {
                    apply(it, &word, own.lines.contains(&"FULLSTRIP"))
                });
                let (prefix, suffixes) =
                    (prefix.map(|it| &*it.flags), chain.iter().map(|it| &*it.flags).collect());
                forms.extend(word.filter(|it| !it.is_empty()).map(|word| Form {
                    word,
                    entry,
                    prefix,
                    suffixes,
                }));
            }
        }
    }
    forms
}

/// Whether the rest of a word is the last words of a compound, of which `count` have gone before.
fn is_compound(own: &Dictionary, forms: &[Form], rest: &str, count: usize) -> bool {
    let min_letters = if own.lines.contains(&"COMPOUNDMIN 2") { 2 } else { 3 };
    let has_room = count < 3 || !own.lines.contains(&"COMPOUNDWORDMAX 3");
    let mut fitting = forms
        .iter()
        .filter(|form| rest.starts_with(&form.word) && form.word.chars().count() >= min_letters);
    has_room
        && fitting.any(|Form { word, entry, prefix, suffixes }| match word == rest {
            true => {
                count > 0
                    && entry.contains(['w', 'z'])
                    && (prefix.is_none_or(|it| it.contains('p')) || suffixes.len() == 2)
            }
            false => {
                entry.contains(['w', if count == 0 { 'x' } else { 'y' }])
                    && suffixes.len() < 2
                    && suffixes.iter().all(|it| it.contains('p'))
                    && is_compound(own, forms, &rest[word.len()..], count + 1)
            }
        })
}

#[test]
fn random_dictionaries_have_the_words_of_the_definition() {
    let recipe = Recipe {
        letters: "abéd",
        flags: ["nwwxyz", "ncpp"],
        lines: &["FULLSTRIP", "COMPOUNDMIN 2", "COMPOUNDWORDMAX 3"],
    };
    let (mut simple_count, mut compound_count) = (0, 0);
    for seed in 0..40 {
        let rng = &mut Rng::with_seed(seed);
        let mut own = Dictionary::new(rng, &recipe);
        let forms = forms(&own);
        let mut simple = BTreeSet::from_iter(forms.iter().map(|form| form.word.clone()));
        let words = Vec::from_iter(own.words(rng, 200).into_iter().chain(simple.clone()));
        let compounds = BTreeSet::from_iter(
            words.iter().map(|it| it.to_lowercase()).filter(|it| is_compound(&own, &forms, it, 0)),
        );
        // A form that no compound can hold is forbidden.
        let is_free = |word: &&String| {
            word.chars().count() == 1 && own.entries.iter().all(|it| it.0 != **word)
        };
        if let Some(word) = simple.iter().find(is_free).cloned() {
            simple.remove(&word);
            own.entries.push((word, "f".into()));
        }
        let [aff, dic] = own.files();
        let path = dictionary("definition", &aff, &dic);
        for (options, has_compounds, has_capitals) in [
            ("", true, true),
            (", compounds = false", false, true),
            (", capitals = false", true, false),
        ] {
            let rules = rules("definition", &path, options).unwrap();
            let ours = rules.rule("f").unwrap();
            for word in &words {
                let lower = word.to_lowercase();
                let is_spelled = *word == lower
                    || (has_capitals && [capitalised(&lower), lower.to_uppercase()].contains(word));
                let expected = is_spelled
                    && (simple.contains(&lower) || (has_compounds && compounds.contains(&lower)));
                assert_eq!(ours.matches(word), expected, "{word:?}{options} under\n{aff}{dic}");
            }
        }
        (simple_count, compound_count) =
            (simple_count + simple.len(), compound_count + compounds.len());
    }
    assert!(simple_count > 500 && compound_count > 100, "{simple_count} {compound_count}");
}
