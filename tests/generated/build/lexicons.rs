//! The lemmas of the Turkish and the English example, from published lists: for our rules, and for foma's.

use std::{collections::BTreeSet, fs, path::Path};

/// Writes the lists into `out`, with `turkish.rs` and `english.rs`, which define the items. A list whose source
/// is missing has one word.
pub fn write(repository: &Path, out: &Path) {
    let read = |path: &Path| fs::read_to_string(path).unwrap_or("kitap/G".into());
    let map = |name: &str, file: &str, source: &Path, keeps: fn(&str) -> Option<&str>| {
        let text = read(source);
        let words = BTreeSet::from_iter(text.lines().filter_map(keeps));
        fs::write(out.join(file), String::from_iter(words.iter().flat_map(|word| [word, "\n"])))
            .unwrap();
        format!("static {name}: Map<&str> = words({:?}, value = 1);", out.join(file))
    };
    let items = |file: &str, maps: &str, grammar: &str| {
        let grammar = repository.join("examples/rules").join(grammar);
        fs::write(
            out.join(file),
            format!("automata_macros::dfa! {{ {maps} include {grammar:?}; }}"),
        )
        .unwrap();
    };
    let shared = repository.join("../shared/data");
    let roots = map("ROOTS", "turkish-roots.txt", &shared.join("tur-non-verbs.txt"), |line| {
        line.split('/').next()
    });
    items("turkish.rs", &roots, "turkish-nouns.dfa");
    let nouns = map("NOUNS", "english-nouns.txt", &shared.join("eng-singulars.txt"), |line| {
        line.split('/').next()
    });
    // The flag G lets a stem take -ing.
    let verbs =
        map("VERBS", "english-verbs.txt", "/usr/share/hunspell/en_US.dic".as_ref(), |line| {
            line.split_once('/').filter(|it| it.1.contains('G')).map(|it| it.0)
        });
    items("english.rs", &(nouns + &verbs), "english-words.dfa");
}
