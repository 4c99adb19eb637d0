//! The Snowball stemmer for English. The rules have each suffix with its replacement and its
//! condition, and the code only takes the steps in order.
//!
//! ```text
//! cargo run --example stemmer -- hopping generalizations
//! cargo run --release --example stemmer -- /usr/share/dict/words
//! ```

#[path = "support/arguments.rs"]
mod arguments;
mod support;

use automata_runtime::Recognizer;

/// What replaces a suffix, if its stem passes the test.
type Change = (&'static str, fn(&str) -> bool);

automata_macros::dfa!(include "examples/rules/snowball.dfa";);

/// Takes one step, and says whether it applied.
macro_rules! step {
    ($step:ident, $word:ident) => {
        match $step::parse(&$word) {
            Some($step { stem, change: (ending, applies) }) if applies(stem) => {
                $word.replace_range(stem.len().., ending);
                true
            }
            _ => false,
        }
    };
}

fn stem(word: &str) -> String {
    if let Some(stem) = EXCEPTIONS.get(word).or(is_invariant(word).then_some(word)) {
        return stem.into();
    }
    let word = word.strip_prefix('\'').unwrap_or(word);
    let mut word = ConsonantY.replace_all(word, |_| "Y").into_owned();
    step!(Step0, word);
    if keeps_ie(&word) {
        word.pop();
    } else {
        step!(Step1a, word);
    }
    if !is_done_after_1a(&word) {
        match step!(Step1b, word).then(|| Remains::classify(&word)).flatten() {
            Some(Remains::LostItsE) => word.push('e'),
            Some(Remains::Doubled) => word.truncate(word.len() - 1),
            None => {}
        }
        step!(Step1c, word);
        step!(Step2, word);
        step!(Step3, word);
        step!(Step4, word);
        step!(Step5, word);
    }
    word.replace('Y', "y")
}

fn main() {
    let words = arguments::words(&["ponies", "agreed", "hoping", "hopping", "generalizations"]);
    arguments::print_each(&words, |word| format!("{word:<16} {}", stem(&word.to_lowercase())));
}

#[test]
fn stems_as_the_steps_say() {
    let pairs = "caresses:caress ponies:poni ties:tie gas:gas feed:feed agreed:agre hoping:hope \
        hopping:hop happy:happi skies:sky sayings:say dog's:dog relational:relat hopefulness:hope \
        generalizations:general adoption:adopt controll:control arseness:arseness";
    for (word, expected) in pairs.split_whitespace().filter_map(|pair| pair.split_once(':')) {
        assert_eq!(stem(word), expected);
    }
}

#[test]
#[ignore = "needs snowball-data"]
fn stems_its_vocabulary_as_snowball_does() {
    let read = |name| std::fs::read_to_string(format!("/usr/share/snowball/data/english/{name}"));
    let (words, stems) = (read("voc.txt").unwrap(), read("output.txt").unwrap());
    assert_eq!([words.lines().count(), stems.lines().count()], [29_417; 2]);
    for (word, expected) in words.lines().zip(stems.lines()) {
        assert_eq!(stem(word), expected, "{word}");
    }
}
