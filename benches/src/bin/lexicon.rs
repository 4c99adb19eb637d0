//! Lookup in a word list, beside `fst`, `aho-corasick` and `daachorse`.

use aho_corasick::{AhoCorasick, Anchored, Input, MatchKind, StartKind};
use automata_benches::measure::{count, header, race};
use automata_benches::{data, project};
use daachorse::{DoubleArrayAhoCorasick, DoubleArrayAhoCorasickBuilder};

automata_macros::dfa! { fn is_word = words("/usr/share/dict/american-english"); }

/// The same list in each peer. The two that search look for the longest word at the start.
struct Peers {
    fst: fst::Set<Vec<u8>>,
    aho_corasick: AhoCorasick,
    daachorse: DoubleArrayAhoCorasick<u32>,
}

impl Peers {
    fn new(list: &str) -> Self {
        let mut words: Vec<_> = list.lines().collect();
        words.sort_unstable();
        let aho_corasick = AhoCorasick::builder()
            .match_kind(MatchKind::LeftmostLongest)
            .start_kind(StartKind::Anchored)
            .build(&words);
        let daachorse = DoubleArrayAhoCorasickBuilder::new()
            .match_kind(daachorse::MatchKind::LeftmostLongest)
            .build(&words);
        let fst = fst::Set::from_iter(words).unwrap();
        Self { fst, aho_corasick: aho_corasick.unwrap(), daachorse: daachorse.unwrap() }
    }

    fn compare(&self, name: &str, list: &str) {
        let fst = |word: &str| self.fst.contains(word);
        let aho_corasick = |word: &str| {
            let found = self.aho_corasick.find(Input::new(word).anchored(Anchored::Yes));
            found.is_some_and(|found| found.len() == word.len())
        };
        let daachorse = |word: &str| {
            let found = self.daachorse.leftmost_find_iter(word).next();
            found.is_some_and(|found| found.end() - found.start() == word.len())
        };
        let words: Vec<_> = list.lines().collect();
        for word in &words {
            assert_eq!(
                [fst(word), aho_corasick(word), daachorse(word)],
                [is_word(word); 3],
                "{word}"
            );
        }
        let times = race([
            &|| count(&words, is_word),
            &|| count(&words, fst),
            &|| count(&words, aho_corasick),
            &|| count(&words, daachorse),
        ]);
        let [ours, fst, aho_corasick, daachorse] = times.map(|time| time / words.len() as f64);
        let ratio = fst.min(aho_corasick).min(daachorse) / ours;
        println!(
            "| {name} | {ours:.1} | {fst:.1} | {aho_corasick:.1} | {daachorse:.1} | {ratio:.1}x |"
        );
    }
}

fn main() {
    let known = data::list(data::ENGLISH);
    let peers = Peers::new(&known);
    header(&["lookups", "ours, ns", "fst", "aho-corasick", "daachorse", "against the fastest"]);
    peers.compare("the list's own words", &known);
    peers.compare("Spanish words", &data::list(data::SPANISH));
    peers.compare("tokens of English text", &data::tokens(&data::english_text()));
    println!(
        "\nIt adds {} bytes to a program. The `fst` set is {} bytes, `aho-corasick` {}, and `daachorse` {}.",
        project::added_bytes(&project::word_list(data::ENGLISH)),
        peers.fst.as_fst().size(),
        peers.aho_corasick.memory_usage(),
        peers.daachorse.heap_bytes(),
    );
}
