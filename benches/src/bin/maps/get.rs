//! `get`, beside perfect hashes, a transducer, a double-array trie and a hash map.

use automata_benches::measure::{header, race, summary};
use automata_runtime::Map;
use rustc_hash::FxHashMap;
use std::{fmt::Debug, hint::black_box, time::Instant};

const PEERS: [&str; 5] = ["phf", "quickphf", "fst::Map", "crawdad", "FxHashMap"];

/// The times of each case: ours, and then those of [`PEERS`].
#[derive(Default)]
pub struct Table(Vec<[f64; 6]>);

#[inline(never)]
fn look_up<V>(words: &[&str], get: impl Fn(&str) -> Option<V>) -> usize {
    black_box(words).iter().map(|word| usize::from(black_box(get(word)).is_some())).sum()
}

impl Table {
    pub fn new() -> Self {
        header(&[&["get", "ours, ns"], &PEERS[..], &["its start-up, ms"]].concat());
        Self::default()
    }

    /// `ours` names its `static`, as a program would. `LEN` lets `phf` divide by constants, as it
    /// can in a program, though its own generator fills its tables here.
    pub fn compare<const LEN: usize, V: Copy + PartialEq + Debug + 'static>(
        &mut self,
        name: &str,
        ours: impl Fn() -> &'static Map<V>,
        pairs: &[(&'static str, V)],
        inputs: [(&str, &str); 2],
    ) {
        assert!(ours().iter().map(|entry| entry.into_word()).eq(pairs.iter().map(|pair| pair.0)));
        let (keys, values): (Vec<_>, Vec<_>) = pairs.iter().copied().unzip();

        let hash = phf_generator::generate_hash(&keys);
        let (key, disps) = (hash.key, &*hash.disps.leak());
        let entries = &*Vec::from_iter(hash.map.iter().map(|&at| pairs[at])).leak();
        let (disps, entries) = (&disps[..LEN.div_ceil(3)], &entries[..LEN]);
        let phf = |word: &str| {
            let (disps, entries) = (&disps[..LEN.div_ceil(3)], &entries[..LEN]);
            phf::Map { key, disps, entries }.get(word).copied()
        };

        let hash = quickphf_codegen::phf::generate_phf(&keys);
        let entries = Vec::from_iter(hash.map.iter().map(|&at| pairs[at as usize])).leak();
        let quick =
            quickphf::PhfMap::new(hash.seed, hash.pilots_table.leak(), entries, hash.free.leak());
        let quickphf = |word: &str| quick.get(word).copied();

        let transducer = fst::Map::from_iter(keys.iter().zip(0..)).unwrap();
        let fst = |word: &str| transducer.get(word).map(|at| values[at as usize]);
        let trie = crawdad::Trie::from_keys(&keys).unwrap();
        let crawdad = |word: &str| trie.exact_match(word.chars()).map(|at| values[at as usize]);

        let began = Instant::now();
        let table = FxHashMap::from_iter(pairs.iter().copied());
        let start_up = began.elapsed().as_secs_f64() * 1e3;
        let hashed = |word: &str| table.get(word).copied();

        for (kind, list) in inputs {
            let words: Vec<_> = list.lines().collect();
            for word in &words {
                let answers =
                    [ours().get(word), phf(word), quickphf(word), fst(word), crawdad(word)];
                assert_eq!(answers, [hashed(word); 5], "{word}");
            }
            let times = race([
                &|| look_up(&words, |word| ours().get(word)),
                &|| look_up(&words, phf),
                &|| look_up(&words, quickphf),
                &|| look_up(&words, fst),
                &|| look_up(&words, crawdad),
                &|| look_up(&words, hashed),
            ]);
            let cells = times.map(|time| format!("{:.1}", time / words.len() as f64)).join(" | ");
            println!("| {name}, {kind} | {cells} | {start_up:.2} |");
            self.0.push(times);
        }
    }

    pub fn summarize(&self) {
        for (at, peer) in PEERS.iter().enumerate() {
            let ratios = Vec::from_iter(self.0.iter().map(|times| times[at + 1] / times[0]));
            summary(&format!("`get` against `{peer}`"), &ratios);
        }
    }
}
