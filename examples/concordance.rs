//! Lists the -ing forms of a text with what stands around them: all, or those in one context.
//!
//! ```text
//! cargo run --example concordance -- book.txt
//! cargo run --example concordance -- --context progressive book.txt
//! ```

mod support;

use automata_runtime::Recognizer;
use std::io::{self, Write};

automata_macros::dfa! {
    let boundary = regex(r"\b");
    let word(x) = boundary ignore_case(x) boundary;
    let be = "am" | "is" | "are" | "was" | "were" | "be" | "been";
    let preposition = "of" | "by" | "for" | "in" | "without" | "before" | "after";
    let article = "a" | "an" | "the";

    alphabet = 'a'..='z';
    // The stem needs a vowel, which leaves out "king" and "spring".
    let stem = contains(one_of("aeiouy")) - (("no" | "some" | "any" | "every") "th");

    struct IngForm = word(stem "ing");
    struct Progressive = after(word(be) " "+) IngForm;
    struct Gerund = after(word(preposition) " "+) IngForm;
    struct Transitive = IngForm before(" "+ word(article));
}

const SAMPLE: &str = "Walking home, the king was singing of nothing but spring, and of ringing \
    the bells in it.";

/// Characters shown on each side.
const WIDTH: usize = 24;

fn list(rule: &impl Recognizer, text: &str) -> io::Result<()> {
    let mut output = io::stdout().lock();
    rule.find_iter(text).try_for_each(|found| {
        let start =
            text[..found.start()].char_indices().nth_back(WIDTH - 1).map_or(0, |(at, _)| at);
        let (before, after) = (&text[start..found.start()], &text[found.end()..]);
        writeln!(output, "{before:>WIDTH$}[{}]{after:.WIDTH$}", found.as_str())
    })
}

fn main() {
    let mut arguments = std::env::args_os().skip(1).peekable();
    let has_context = arguments.next_if(|argument| argument == "--context").is_some();
    let context = has_context.then(|| arguments.next().unwrap_or_default());
    let text = arguments.next().map_or(SAMPLE.into(), |path| support::read_text(path.as_ref()));
    let text = text.replace(char::is_whitespace, " ");
    // A closed pipe ends the listing.
    let _ = match context.as_ref().map(|name| name.to_string_lossy()).as_deref() {
        None => list(&IngForm, &text),
        Some("progressive") => list(&Progressive, &text),
        Some("gerund") => list(&Gerund, &text),
        Some("transitive") => list(&Transitive, &text),
        Some(other) => {
            eprintln!("there is no context `{other}`: give progressive, gerund or transitive");
            std::process::exit(2)
        }
    };
}
