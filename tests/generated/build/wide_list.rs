//! A word list whose table cells need more than 32 bits: it has many states and many letters.

use std::path::Path;

/// Writes 100,000 words of six out of 5,000 Han characters, and compiles them.
pub fn case(rng: &mut fastrand::Rng, path: &Path) -> String {
    let word =
        |_| (0..6).map(|_| rng.char('\u{4E00}'..'\u{6188}')).chain(['\n']).collect::<String>();
    std::fs::write(path, (0..100_000).map(word).collect::<String>()).unwrap();
    format!("{{ dfa! {{ fn is_listed = words({path:?}); }} ({path:?}, is_listed) }}")
}
