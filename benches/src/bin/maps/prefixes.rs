//! The words that begin at each character of a text, beside `crawdad`.

use automata_benches::measure::race;
use automata_runtime::Map;
use std::hint::black_box;

/// Prints a row, and returns the ratio. Each takes the text by lines, and gives the end and the
/// value of every word. `crawdad` reads characters, so it decodes each line once.
pub fn compare<V: Copy + 'static>(
    name: &str,
    map: impl Fn() -> &'static Map<V>,
    pairs: &[(&str, V)],
    text: &str,
) -> f64 {
    let (keys, values): (Vec<_>, Vec<_>) = pairs.iter().copied().unzip();
    let trie = crawdad::Trie::from_keys(&keys).unwrap();
    let lines: Vec<_> = text.lines().take(20_000).collect();
    let ours = || {
        let mut digest = 0;
        for line in black_box(&lines) {
            for (at, _) in line.char_indices() {
                for entry in map().prefixes(&line[at..]) {
                    black_box((entry.word().len(), entry.value()));
                    digest += entry.index();
                }
            }
        }
        digest
    };
    let crawdad = || {
        let (mut digest, mut letters) = (0, Vec::new());
        for line in black_box(&lines) {
            letters.clear();
            letters.extend(line.chars());
            for at in 0..letters.len() {
                for (index, length) in trie.common_prefix_search(letters[at..].iter().copied()) {
                    black_box((length, values[index as usize]));
                    digest += index as usize;
                }
            }
        }
        digest
    };
    assert_eq!(ours(), crawdad(), "{name}");
    let letters: usize = lines.iter().map(|line| line.chars().count()).sum();
    let [ours, crawdad] = race([&ours, &crawdad]).map(|time| time / letters as f64);
    println!("| {name} | {ours:.1} | {crawdad:.1} | {:.2}x |", crawdad / ours);
    crawdad / ours
}
