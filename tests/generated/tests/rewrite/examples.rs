//! The grammars of the examples, over published lists, against the same grammars in foma.

use crate::foma::Foma;
use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Debug;
use std::fs::read_to_string;

mod turkish {
    include!(concat!(env!("OUT_DIR"), "/turkish.rs"));
    pub fn lemmas() -> Vec<&'static str> {
        ROOTS.iter().map(|it| it.value()).collect()
    }
}

mod english {
    include!(concat!(env!("OUT_DIR"), "/english.rs"));
    pub fn lemmas() -> [Vec<&'static str>; 2] {
        [&NOUNS, &VERBS].map(|map| map.iter().map(|it| it.value()).collect())
    }
}

automata_macros::dfa!(include "../../examples/rules/spanish-sounds.dfa";);

fn tag(tag: Option<impl Debug>) -> String {
    tag.map(|tag| format!("+{tag:?}")).unwrap_or_default()
}

fn or_none<T: Copy>(tags: &[T]) -> impl Iterator<Item = Option<T>> {
    tags.iter().copied().map(Some).chain([None])
}

/// Compares the forms of each gloss, and then the readings of all those and of some other words.
fn compare(
    fixture: &str,
    forms: BTreeMap<String, Vec<String>>,
    others: &str,
    readings: fn(&str) -> Vec<String>,
) {
    let foma = Foma::of_fixture(fixture);
    let mut expected = foma.look_up(true, forms.keys());
    for (gloss, ours) in &forms {
        assert_eq!(*ours, Vec::from_iter(expected.remove(gloss).unwrap()), "{gloss}");
    }
    let (glosses, others) = (forms.len(), others.lines().filter_map(|line| line.split('/').next()));
    let words: BTreeSet<_> =
        forms.into_values().flatten().chain(others.map(String::from)).collect();
    let mut expected = foma.look_up(false, words.iter());
    let ambiguous = expected.values().filter(|readings| readings.len() > 1).count();
    assert!(
        ambiguous > 5000 && expected.len() + 10_000 < words.len(),
        "a list was missing when this was built"
    );
    println!(
        "{glosses} glosses, {} words, {} with a reading, {ambiguous} with several",
        words.len(),
        expected.len()
    );
    for word in &words {
        let mut ours = readings(word);
        // One gloss may come with two splits.
        ours.sort();
        ours.dedup();
        assert_eq!(ours, Vec::from_iter(expected.remove(word).unwrap_or_default()), "{word}");
    }
}

#[test]
#[ignore = "needs ../shared, foma and hunspell-tr"]
fn turkish_nouns_are_those_of_foma() {
    use turkish::{Case::*, Noun, Number::*, Possessor::*};
    fn gloss(Noun { lemma, number, possessor, case }: Noun) -> String {
        [lemma.into(), tag(number), tag(possessor), tag(case)].concat()
    }
    let mut forms = BTreeMap::new();
    for (index, lemma) in turkish::lemmas().into_iter().enumerate() {
        // Each root takes each case, and one in forty takes all that it can.
        let fuller = |is_there: bool| !is_there || index % 40 == 0;
        for number in or_none(&[Pl]).filter(|it| fuller(it.is_some())) {
            for possessor in
                or_none(&[P1sg, P2sg, P3sg, P1pl, P2pl]).filter(|it| fuller(it.is_some()))
            {
                for case in or_none(&[Acc, Dat, Loc, Abl, Gen, Ins]) {
                    forms.insert(
                        gloss(Noun { lemma, number, possessor, case }),
                        Noun::forms(lemma, number, possessor, case).collect(),
                    );
                }
            }
        }
    }
    let others = read_to_string("/usr/share/hunspell/tr_TR.dic").unwrap();
    compare("turkish-nouns", forms, &others, |word| Noun::parse_all(word).map(gloss).collect());
}

#[test]
#[ignore = "needs ../shared, foma, hunspell-en-us and wamerican"]
fn english_words_are_those_of_foma() {
    use english::{Noun, Number::*, Tense::*, Verb};
    fn noun(Noun { lemma, number }: Noun) -> String {
        format!("{lemma}+N{}", tag(number))
    }
    fn verb(Verb { lemma, tense }: Verb) -> String {
        format!("{lemma}+V{}", tag(tense))
    }
    let ([nouns, verbs], mut forms) = (english::lemmas(), BTreeMap::new());
    for lemma in nouns {
        forms
            .extend(or_none(&[Pl]).map(|number| {
                (noun(Noun { lemma, number }), Noun::forms(lemma, number).collect())
            }));
    }
    for lemma in verbs {
        let tenses = or_none(&[Third, Past, Participle, Gerund]);
        forms.extend(
            tenses.map(|tense| (verb(Verb { lemma, tense }), Verb::forms(lemma, tense).collect())),
        );
    }
    compare(
        "english-words",
        forms,
        &read_to_string("/usr/share/dict/american-english").unwrap(),
        |word| Noun::parse_all(word).map(noun).chain(Verb::parse_all(word).map(verb)).collect(),
    );
}

#[test]
#[ignore = "needs foma, wspanish and fortunes-es"]
fn spanish_sounds_are_those_of_foma() {
    let read = |path: &str| read_to_string(path).unwrap().to_lowercase().replace('\t', " ");
    let (words, text) =
        (read("/usr/share/dict/spanish"), read("/usr/share/games/fortunes/es/refranes.fortunes"));
    let lines = BTreeSet::from_iter(
        words.lines().chain(text.lines()).filter(|it| !it.is_empty()).map(String::from),
    );
    let foma = Foma::of_fixture("spanish-sounds");
    let sounds = foma.look_up(true, lines.iter());
    for line in &lines {
        assert_eq!(sounds[line], BTreeSet::from([Sounds.apply(line).into()]), "{line}");
    }
    let by_lines =
        text.split('\n').map(|line| sounds.get(line).and_then(BTreeSet::first).map_or("", |it| it));
    assert!(Sounds.apply(&text) == Vec::from_iter(by_lines).join("\n"));
}
