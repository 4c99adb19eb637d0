//! Word lists and running text, from Debian packages.

use std::{fs, path::Path};

pub const ENGLISH: &str = "/usr/share/dict/american-english";
pub const ENGLISH_HUGE: &str = "/usr/share/dict/american-english-huge";
pub const SPANISH: &str = "/usr/share/dict/spanish";
pub const GERMAN: &str = "/usr/share/dict/ngerman";
pub const FRENCH: &str = "/usr/share/dict/french";
pub const TURKISH: &str = "/usr/share/hunspell/tr_TR.dic";
pub const RUSSIAN: &str = "/usr/share/hunspell/ru_RU.dic";
pub const UKRAINIAN: &str = "/usr/share/hunspell/uk_UA.dic";
pub const THAI: &str = "/usr/share/hunspell/th_TH.dic";
pub const KOREAN: &str = "/usr/share/hunspell/ko.dic";

const MAX_WORDS: usize = 150_000;

fn missing(path: &str) -> ! {
    eprintln!("cannot read {path}; install the packages that docs/performance.md lists");
    std::process::exit(1)
}

/// One word to a line, in a fixed random order. They lie in memory in that order, as they would
/// in a text, so that the time is the recognizer's and not the cache's.
pub fn shuffle(mut words: Vec<&str>) -> String {
    fastrand::Rng::with_seed(1).shuffle(&mut words);
    words.truncate(MAX_WORDS);
    words.join("\n")
}

/// A shuffled word list, without the affix flags of a Hunspell dictionary.
pub fn list(path: &str) -> String {
    let text = fs::read_to_string(path).unwrap_or_else(|_| missing(path));
    shuffle(
        text.lines()
            .filter_map(|line| line.split('/').next())
            .filter(|word| !word.is_empty())
            .collect(),
    )
}

/// There is no word list of dates, so these are made: a third each in ISO order, day first, and
/// without leading zeros.
pub fn dates() -> String {
    let date = |n: usize| {
        let (year, month, day) = (1800 + n / 336, n / 28 % 12 + 1, n % 28 + 1);
        match n % 3 {
            0 => format!("{year}-{month:02}-{day:02}"),
            1 => format!("{day:02}.{month:02}.{year}"),
            _ => format!("{year}-{month}-{day}"),
        }
    };
    shuffle((0..100_000).map(date).collect::<Vec<_>>().iter().map(String::as_str).collect())
}

fn fortunes(folder: &str) -> String {
    let entries = fs::read_dir(folder).unwrap_or_else(|_| missing(folder));
    let mut files: Vec<_> = entries.flatten().map(|entry| entry.path()).collect();
    let is_text = |path: &Path| {
        path.extension().is_none_or(|extension| extension != "dat" && extension != "u8")
    };
    files.retain(|path| path.is_file() && is_text(path));
    files.sort();
    let text: String = files.iter().flat_map(fs::read_to_string).collect();
    if text.len() < 1 << 20 { missing(folder) } else { text }
}

pub fn english_text() -> String {
    fortunes("/usr/share/games/fortunes")
}

pub fn russian_text() -> String {
    fortunes("/usr/share/games/fortunes/ru")
}
