//! Defaults change how an automaton is stored, and nothing else.

use super::dfa::Dfa;
use super::draft::Draft;
use super::symbol_set::SymbolSet;
use crate::limits::{Budget, Limits};
use alloc::{string::String, vec, vec::Vec};
use core::hash::{Hash, Hasher};
use fastrand::Rng;

const SCRIPTS: [(char, char); 3] = [('一', '乏'), ('a', 'p'), ('0', '3')];

fn budget() -> Budget {
    Budget::new(Limits::new())
}

/// Mostly in the first script, as a real list is.
fn random_word(rng: &mut Rng) -> String {
    let letter = |rng: &mut Rng| {
        let (first, last) = SCRIPTS[rng.usize(..12).saturating_sub(9)];
        rng.char(first..=last)
    };
    (0..rng.usize(1..5)).map(|_| letter(rng)).collect()
}

fn has(dfa: &Dfa, word: &[char]) -> bool {
    let step = |state, &c: &char| dfa.step(state, c.into());
    word.iter().try_fold(0, step).is_some_and(|state| dfa.accepts(state))
}

fn hash(dfa: &Dfa) -> u64 {
    let mut hasher = std::hash::DefaultHasher::new();
    dfa.hash(&mut hasher);
    hasher.finish()
}

#[cfg(feature = "export")]
fn merged(dfa: &Dfa) -> Vec<Vec<(SymbolSet, u32)>> {
    let (sets, rows) = dfa.merged_edges();
    rows.iter().map(|row| row.iter().map(|&(set, to)| (sets[set].clone(), to)).collect()).collect()
}

/// Holds a DFA to what Hopcroft's algorithm makes of all its edges.
fn assert_canonical(dfa: &Dfa) {
    let written_out = Draft::without_defaults(dfa).indexed();
    let plain = Draft::without_defaults(dfa).minimize();
    for (left, right) in [(&written_out, &plain), (dfa, &plain), (&plain, dfa)] {
        assert!(left == right);
    }
    assert_eq!(hash(dfa), hash(&plain));
    assert_eq!(dfa.edge_count(), plain.stored_edge_count());
    assert_eq!(dfa.word_count(), plain.word_count());
    assert_eq!(dfa.distances_to_acceptance(), plain.distances_to_acceptance());
    #[cfg(feature = "export")]
    assert!(merged(dfa) == merged(&plain));
}

/// Lists that overlap, and the wide classes that stand beside them in rules.
fn ingredients(rng: &mut Rng, words: &[String]) -> Vec<Dfa> {
    let mut list = || Dfa::from_words(words.iter().filter(|_| rng.bool()).map(|w| &**w).collect());
    let mut dfas = vec![list(), list(), list()];
    let [han, latin, _] = SCRIPTS.map(|(first, last)| SymbolSet::chars(first, last));
    let either = han.union(&latin);
    for (set, max) in [(&han, None), (&han, Some(3)), (&either, None), (&latin, None)] {
        dfas.push(Dfa::one_of(set).repeat(1, max, &mut budget()).unwrap());
    }
    dfas.push(Dfa::any_char().star(&mut budget()).unwrap());
    dfas
}

/// A random operation, checked against its definition on some words.
fn combine(rng: &mut Rng, a: &Dfa, b: &Dfa, words: &[Vec<char>]) -> Option<Dfa> {
    let (operation, budget) = (rng.usize(..7), &mut Budget::trial(3000, 2_000_000));
    let result = match operation {
        0 => a.union(b, budget),
        1 => a.intersection(b, budget),
        2 | 3 => a.difference(b, budget),
        4 => a.symmetric_difference(b, budget),
        5 => Dfa::concat(&[a, b], budget),
        _ => a.repeat(0, Some(1), budget),
    };
    let result = result.ok()?;
    for word in words {
        let (in_a, in_b) = (has(a, word), has(b, word));
        let expected = match operation {
            0 => in_a || in_b,
            1 => in_a && in_b,
            2 | 3 => in_a && !in_b,
            4 => in_a != in_b,
            5 => (0..=word.len()).any(|at| has(a, &word[..at]) && has(b, &word[at..])),
            _ => in_a || word.is_empty(),
        };
        assert_eq!(has(&result, word), expected, "operation {operation} on {word:?}");
    }
    Some(result)
}

#[test]
fn operations_on_dfas_with_defaults_follow_their_definitions() {
    let (rng, mut with_defaults) = (&mut Rng::with_seed(1), 0);
    for _ in 0..6 {
        let words: Vec<_> = (0..250).map(|_| random_word(rng)).collect();
        let mut samples = vec![Vec::new()];
        for word in &words {
            let other = if rng.bool() { random_word(rng) } else { words[rng.usize(..250)].clone() };
            let joined: Vec<_> = word.chars().chain(other.chars()).collect();
            let prefix = joined[..rng.usize(..joined.len())].into();
            samples.extend([word.chars().collect(), prefix, joined]);
        }
        let mut dfas = ingredients(rng, &words);
        for _ in 0..30 {
            let [a, b] = [(); 2].map(|()| &dfas[rng.usize(..dfas.len())]);
            if let Some(result) = combine(rng, a, b, &samples).filter(Dfa::has_defaults) {
                assert_canonical(&result);
                assert_eq!(result == *a, hash(&result) == hash(a));
                with_defaults += 1;
                dfas.push(result);
            }
        }
    }
    assert!(with_defaults > 40, "{with_defaults}");
}

#[test]
fn a_dictionary_with_fallbacks_stores_about_the_edges_of_its_list() {
    let rng = &mut Rng::with_seed(2);
    let mut word = |first, last| (0..4).map(|_| rng.char(first..=last)).collect::<String>();
    let words: Vec<_> =
        (0..1500).flat_map(|_| [word('一', '伀'), word('a', 'z'), word('0', 'z')]).collect();
    let list = Dfa::from_words(words.iter().map(|word| &**word).collect());
    let runs = [('一', '龥'), ('a', 'z'), ('0', '9')].map(|(first, last)| {
        Dfa::one_of(&SymbolSet::chars(first, last)).repeat(1, None, &mut budget()).unwrap()
    });
    let kinds = (1..).zip([&list].into_iter().chain(&runs));
    let kinds = kinds.map(|(kind, dfa)| dfa.clone().numbered(kind)).collect();
    let tokens = Dfa::union_all(kinds, &budget()).unwrap();
    let ranked =
        [runs[1].relabel(|label| label * 3), list.relabel(|label| label * 2), runs[0].clone()];
    let in_turn =
        ranked[0].union(&ranked[1], &mut budget()).unwrap().union(&ranked[2], &mut budget());
    assert!(Dfa::union_all(ranked.into(), &budget()) == in_turn);
    let unknown = runs[0].difference(&list, &mut budget()).unwrap();
    let results = [
        list.complement(&Dfa::any_char(), &mut budget()).unwrap(),
        list.between_neighbours(&mut budget()).unwrap(),
        list.containing(&Dfa::any_char(), &mut budget()).unwrap(),
        Dfa::concat(&[&unknown, &runs[2]], &mut budget()).unwrap(),
        tokens.prefixes(),
        unknown,
        tokens,
    ];
    for (index, dfa) in results.iter().enumerate() {
        let allowed = if index == 2 { 30 } else { 2 } * list.edge_count();
        assert!(dfa.stored_edge_count() < allowed, "{index}: {}", dfa.stored_edge_count());
    }
}
