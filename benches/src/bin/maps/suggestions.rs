//! The words within one edit and two, beside `fst` with `levenshtein_automata`, and `symspell`.

use automata_benches::measure::race;
use automata_runtime::Map;
use fst::{IntoStreamer, Streamer};
use levenshtein_automata::LevenshteinAutomatonBuilder;
use std::time::Instant;
use symspell::{SymSpell, SymSpellBuilder, UnicodeStringStrategy, Verbosity};

/// Evenly spaced words, each with a random letter of its own in place of another.
pub fn misspelled<V>(pairs: &[(&str, V)], count: usize) -> Vec<String> {
    let mut rng = fastrand::Rng::with_seed(1);
    let misspell = |(word, _): &(&str, V)| {
        let mut letters: Vec<_> = word.chars().collect();
        let (to, from) = (rng.usize(..letters.len()), rng.usize(..letters.len()));
        letters[to] = letters[from];
        String::from_iter(letters)
    };
    pairs.iter().step_by(pairs.len().div_ceil(count)).map(misspell).collect()
}

/// Evenly spaced typos that people have made.
pub fn real_typos(typos: &[(&str, &str)], count: usize) -> Vec<String> {
    typos.iter().step_by(typos.len().div_ceil(count)).map(|pair| pair.0.into()).collect()
}

/// Prints a row for each `k`, and returns their ratios to `fst` and to `symspell`.
pub fn compare<V: Copy>(
    name: &str,
    map: &Map<V>,
    pairs: &[(&str, V)],
    queries: &[String],
) -> [[f64; 2]; 2] {
    let set = fst::Set::from_iter(pairs.iter().map(|pair| pair.0)).unwrap();
    [1, 2].map(|k| {
        let builder = LevenshteinAutomatonBuilder::new(k, true);
        let fst = |query: &str| {
            let (automaton, mut found) = (builder.build_dfa(query), Vec::new());
            let mut stream = set.search_with_state(&automaton).into_stream();
            while let Some((word, state)) = stream.next() {
                let word = String::from_utf8(word.into()).unwrap();
                found.push((word, automaton.distance(state).to_u8() as usize));
            }
            found.sort_by_key(|found| found.1);
            found
        };
        for query in queries {
            let ours = map.suggestions(query, k.into()).into_iter();
            assert_eq!(Vec::from_iter(ours.map(|(it, edits)| (it.into_word(), edits))), fst(query));
        }

        let began = Instant::now();
        let mut deletions: SymSpell<UnicodeStringStrategy> =
            SymSpellBuilder::default().max_dictionary_edit_distance(k.into()).build().unwrap();
        for (word, _) in pairs {
            deletions.load_dictionary_line(&format!("{word}\t1"), 0, 1, "\t");
        }
        let start_up = began.elapsed().as_secs_f64();

        let total = |count: &dyn Fn(&str) -> usize| queries.iter().map(|query| count(query)).sum();
        let times = race([
            &|| total(&|query| map.suggestions(query, k.into()).len()),
            &|| total(&|query| fst(query).len()),
            &|| total(&|query| deletions.lookup(query, Verbosity::All, k.into()).len()),
        ]);
        let [ours, fst, symspell] = times.map(|time| time / queries.len() as f64 / 1e3);
        println!("| {name} | {k} | {ours:.1} | {fst:.1} | {symspell:.1} | {start_up:.2} |");
        [fst / ours, symspell / ours]
    })
}
