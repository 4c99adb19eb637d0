//! Checks words against the rules in `examples/rules`: a few of its own, or the lines of files.
//!
//! ```text
//! cargo run --example words
//! cargo run --release --example words -- /usr/share/dict/words
//! ```

mod support;

use automata_compiler::word_list::{Format, read_plain, suspect};

automata_macros::dfa! {
    include "examples/rules/english.dfa";
    include "examples/rules/spanish.dfa";
    include "examples/rules/turkish.dfa";
    include "examples/rules/harmony.dfa";
    include "examples/rules/syllables.dfa";
    include "examples/rules/cmudict.dfa";
}

/// A name, the recognizer, and words to try it on.
type Rule = (&'static str, fn(&str) -> bool, &'static [&'static str]);

const RULES: [Rule; 9] = [
    ("English plural", is_english_plural, &["cats", "witches", "skys", "boxs"]),
    ("Spanish infinitive", is_spanish_infinitive, &["hablar", "reírse", "hablo"]),
    ("Turkish infinitive", is_turkish_infinitive, &["gelmek", "okumak", "gelmak"]),
    ("Turkish passive", is_turkish_passive, &["görülmek", "bilinmek", "bililmek"]),
    ("Finnish vowel harmony", has_vowel_harmony, &["talossa", "kylässä", "talossä"]),
    ("(C)V(C) syllables", has_simple_syllables, &["banana", "canción", "strength"]),
    ("one stressed syllable", has_one_stressed_syllable, &["mú-si-ca", "mu-si-ca"]),
    ("one primary stress", has_one_primary_stress, &["K AE1 T", "EY1 T IY1 N"]),
    ("initial stress", has_initial_stress, &["AE1 P AH0 L", "AH0 G OW1"]),
];

fn main() {
    let paths: Vec<_> = std::env::args_os().skip(1).map(std::path::PathBuf::from).collect();
    if paths.is_empty() {
        for (name, accepts, words) in RULES {
            // A star marks a form that the rule does not allow.
            let marked: Vec<_> = words
                .iter()
                .map(|word| format!("{}{word}", if accepts(word) { "" } else { "*" }))
                .collect();
            println!("{name:<22} {}", marked.join(", "));
        }
    }
    for path in paths {
        let text = support::read_text(&path);
        if let Some(suspicion) = suspect(&text, &Format::default()) {
            eprintln!("warning: {}", suspicion.message(&path.to_string_lossy()));
        }
        let words: Vec<_> = read_plain(&text).collect();
        println!("{}: {} words", path.display(), words.len());
        for (name, accepts, _) in RULES {
            let accepted: Vec<_> = words.iter().copied().filter(|word| accepts(word)).collect();
            let samples: Vec<_> =
                accepted.iter().copied().step_by(accepted.len() / 3 + 1).collect();
            println!("  {name:<22} {:>7}  {}", accepted.len(), samples.join(", "));
        }
    }
}

#[test]
fn decomposed_text_counts_as_composed_text_does() {
    let path = std::env::temp_dir().join(format!("decomposed-{}.txt", std::process::id()));
    let text = "\u{FEFF}kyla\u{308}ssa\u{308}\r\n\u{200E}talossa\u{2028}talossa\u{308}";
    std::fs::write(&path, Vec::from_iter(text.encode_utf16().flat_map(u16::to_le_bytes))).unwrap();
    let text = support::read_text(&path);
    std::fs::remove_file(path).unwrap();
    assert_eq!(Vec::from_iter(read_plain(&text).map(has_vowel_harmony)), [true, true, false]);
}
