//! A word list beside a wide class, whose states inherit edges from a default. The list is random
//! strings of Han characters, with some Latin letters, digits and apostrophes.

use automata_runtime::{Count, Dfa, Error, Nfa, Recognizer};
use fastrand::Rng;
use regex::Regex;
use std::collections::{BTreeSet, HashSet};

automata_macros::dfa! {
    let listed = words("tests/fixtures/made-up-han.txt");
    let han = regex(r"\p{Han}+");
    fn is_unlisted = !listed;
    fn is_unknown = han - listed;
    struct Unknown = han - listed;
    struct Alone = regex(r"\b") (han - listed) regex(r"\b");

    enum Kind {
        Space = " "+,
        Known = listed,
        Other = han,
        Latin = regex("[A-Za-z']+"),
        Number = regex("[0-9]+"),
    }
}

fn list() -> BTreeSet<&'static str> {
    include_str!("fixtures/made-up-han.txt").lines().collect()
}

/// The words of the list, their beginnings, and each with a letter more or a word more.
fn samples() -> Vec<String> {
    let (rng, list) = (&mut Rng::with_seed(1), Vec::from_iter(list()));
    let mut samples = Vec::new();
    for word in &list {
        samples.extend(word.char_indices().map(|(end, _)| word[..end].to_string()));
        let endings = ["", "一", "龥", "a", "7", " ", "é", list[rng.usize(..list.len())]];
        samples.extend(endings.map(|ending| format!("{word}{ending}")));
    }
    samples
}

fn whole(pattern: &str) -> Regex {
    Regex::new(&format!("^(?:{pattern})$")).unwrap()
}

#[test]
fn compiled_items_agree_with_a_set_and_regexes() {
    let list = list();
    let [space, han, latin, number] = [" +", r"\p{Han}+", "[A-Za-z']+", "[0-9]+"].map(whole);
    let kind = |word: &str| {
        let kinds = [
            (space.is_match(word), Kind::Space),
            (list.contains(word), Kind::Known),
            (han.is_match(word), Kind::Other),
            (latin.is_match(word), Kind::Latin),
            (number.is_match(word), Kind::Number),
        ];
        kinds.into_iter().find(|(fits, _)| *fits).map(|(_, kind)| kind)
    };
    let is_other = |word: &str| kind(word) == Some(Kind::Other);
    let (unknown, runs) = (Unknown.to_dfa(), Regex::new(r"\w+").unwrap());
    for text in &samples() {
        assert_eq!(is_unlisted(text), !list.contains(&**text), "{text}");
        assert_eq!([is_unknown(text), unknown.matches(text)], [is_other(text); 2], "{text}");
        assert_eq!(Kind::classify(text), kind(text), "{text}");

        let ends: Vec<_> =
            (0..=text.len()).rev().filter(|&end| text.is_char_boundary(end)).collect();
        let mut spans = ends.iter().rev().flat_map(|&start| {
            ends.iter().filter(move |&&end| end > start).map(move |&end| start..end)
        });
        let first = spans.find(|span| is_other(&text[span.clone()]));
        assert_eq!(Unknown.find(text).map(|found| found.range()), first, "{text}");
        assert_eq!(unknown.find(text).map(|found| found.range()), first, "{text}");

        let alone = runs.find_iter(text).map(|run| run.as_str()).find(|run| is_other(run));
        assert_eq!(Alone.find(text).map(|found| found.as_str()), alone, "{text}");
    }
}

#[test]
fn equal_languages_are_equal_however_their_edges_are_stored() -> Result<(), Error> {
    let (listed, han) = (Dfa::from_words(list()), Dfa::from_regex(r"\p{Han}+")?);
    let unknown = han.difference(&listed)?;
    #[allow(clippy::mutable_key_type, reason = "the tables that search caches are not hashed")]
    let spellings = HashSet::from([
        Unknown.to_dfa(),
        listed.complement()?.intersection(&han)?,
        unknown.reverse()?.reverse()?,
        Nfa::from(&unknown).to_dfa()?,
        unknown.clone(),
    ]);
    assert_eq!(spellings.len(), 1);
    assert_eq!(listed.complement()?.complement()?, listed);
    assert_ne!(unknown.union(&Dfa::from_words(list().last()))?, unknown);
    assert!(unknown.is_subset(&han) && !han.is_subset(&unknown) && !unknown.is_finite());
    Ok(())
}

#[test]
fn a_list_in_thousands_of_letters_stays_within_the_default_limits() -> Result<(), Error> {
    let rng = &mut Rng::with_seed(2);
    let word = |_| (0..3).map(|_| rng.char('一'..='淿')).collect::<String>();
    let list: BTreeSet<_> = (0..20_000).map(word).collect();
    let (listed, triples) = (Dfa::from_words(&list), Dfa::from_regex("[一-淿]{3}")?);
    let unknown = triples.difference(&listed)?;
    let letters = ('一'..='淿').count() as u128;
    assert_eq!(unknown.word_count(), Count::Exactly(letters.pow(3) - list.len() as u128));
    assert!(list.iter().all(|word| !unknown.matches(word)));
    assert_eq!(unknown.union(&listed)?, triples);
    assert!(unknown.concat(&Dfa::from_regex("[a-z]+")?)?.matches("一一一a"));
    Ok(())
}
