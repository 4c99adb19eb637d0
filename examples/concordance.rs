//! Lists every -ing form of a text in its context.
//!
//! ```text
//! cargo run --example concordance -- book.txt
//! ```

mod support;

use automata_runtime::Recognizer;

automata_macros::dfa! {
    alphabet = 'a'..='z';
    let boundary = regex(r"\b");
    // The stem needs a vowel, which leaves out "king" and "spring".
    let stem = contains(one_of("aeiouy")) - (("no" | "some" | "any" | "every") "th");
    struct IngForm = boundary ignore_case(stem "ing") boundary;
}

const SAMPLE: &str = "Walking home, the king kept singing of nothing but spring, and of the bells \
    ringing in it.";

/// Characters of context on each side.
const WIDTH: usize = 24;

fn main() {
    let text =
        std::env::args_os().nth(1).map_or(SAMPLE.into(), |path| support::read_text(path.as_ref()));
    let text = text.replace(char::is_whitespace, " ");
    for found in IngForm.find_iter(&text) {
        let start =
            text[..found.start()].char_indices().nth_back(WIDTH - 1).map_or(0, |(at, _)| at);
        let (before, after) = (&text[start..found.start()], &text[found.end()..]);
        println!("{before:>WIDTH$}[{}]{after:.WIDTH$}", found.as_str());
    }
}
