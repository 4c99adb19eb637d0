//! Writes dictionaries, and reads them as rules.

use automata_compiler::{Assertions, Error, Rules};
use fastrand::Rng;
use std::fs;
use std::path::{Path, PathBuf};

/// A file of this name, in a folder of one test's own.
pub fn file(test: &str, name: &str, text: impl AsRef<[u8]>) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("hunspell").join(test);
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join(name), text).unwrap();
    folder.join(name)
}

/// The path of the `.dic`.
pub fn dictionary(test: &str, aff: impl AsRef<[u8]>, dic: impl AsRef<[u8]>) -> PathBuf {
    file(test, "a.aff", aff);
    file(test, "a.dic", dic)
}

/// With the item `f`.
pub fn rules(test: &str, dic: &Path, options: &str) -> Result<Rules, Error> {
    Rules::read(
        file(test, "a.dfa", format!("#[dfa(allow_empty)] fn f = hunspell({dic:?}{options});")),
        Assertions::Check,
    )
}

pub fn capitalised(word: &str) -> String {
    let mut letters = word.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

/// As it is, in each case, and in capitals as Hunspell has them.
pub fn cases(word: &str, is_turkic: bool) -> [String; 6] {
    let upper = word.to_uppercase();
    let by_letter = word.replace('i', if is_turkic { "İ" } else { "I" });
    let by_letter = Vec::from_iter(by_letter.split('ß').map(str::to_uppercase)).join("ß");
    [
        word.into(),
        word.to_lowercase(),
        capitalised(word),
        capitalised(&word.to_lowercase()),
        upper,
        by_letter,
    ]
}

/// With one letter left out, added, replaced or swapped.
pub fn edited(rng: &mut Rng, word: &str, letters: &[char]) -> String {
    let (mut word, letter) = (Vec::from_iter(word.chars()), letters[rng.usize(..letters.len())]);
    let at = rng.usize(..word.len().max(1));
    match rng.u8(..4) {
        0 if word.len() > 1 => drop(word.remove(at)),
        1 if !word.is_empty() => word[at] = letter,
        2 if at > 0 => word.swap(at - 1, at),
        _ => word.insert(rng.usize(..=word.len()), letter),
    }
    word.into_iter().collect()
}
