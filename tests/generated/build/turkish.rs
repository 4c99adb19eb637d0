//! The roots of the Turkish analyser, from the list in `../shared`: for our rules, and for foma's.

use std::{collections::BTreeSet, fs, path::Path};

/// The form of a root before a vowel, by the textbook's rule for those of several syllables.
fn voiced(root: &str) -> Option<String> {
    let endings = [("nk", "ng"), ("k", "ğ"), ("p", "b"), ("ç", "c"), ("t", "d")];
    let form =
        endings.iter().find_map(|(hard, soft)| Some(root.strip_suffix(hard)?.to_owned() + soft));
    form.filter(|_| root.matches(|letter| "aeıioöuüâîû".contains(letter)).count() > 1)
}

/// Writes the lists and `turkish.rs`, which defines `Noun`, into `out`. Without `../shared`, there
/// is one root.
pub fn write(repository: &Path, out: &Path) {
    let source = repository.join("../shared/data/tur-non-verbs.txt");
    let text = fs::read_to_string(source).unwrap_or("kitap".into());
    let roots: BTreeSet<_> = text.lines().collect();
    let [mut steady, mut alternating, mut forms] = [const { String::new() }; 3];
    for root in &roots {
        match voiced(root).filter(|form| !roots.contains(form.as_str())) {
            Some(form) => {
                alternating += &format!("{root}\n");
                forms += &format!("{form}\t{root}\n");
            }
            None => steady += &format!("{root}\n"),
        }
    }
    let write = |name: &str, text: &str| {
        fs::write(out.join(name), text).unwrap();
        out.join(name)
    };
    write("steady.txt", &steady);
    write("alternating.txt", &alternating);
    let (headwords, forms) = (write("headwords.txt", &text), write("voiced.txt", &forms));
    let grammar = repository.join("examples/rules/turkish-nouns.dfa");
    let rules = format!(
        "let headword = words({headwords:?}, value = 1); let voiced = words({forms:?}, value = 2);\n\
         include {grammar:?};"
    );
    write("turkish.rs", &format!("automata_macros::dfa! {{ {rules} }}"));
}
