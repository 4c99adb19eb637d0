//! Cuts a text as the tokenizers GPT-2 and cl100k do, by the patterns in `rules/pretokenizers.dfa`.
//!
//! ```text
//! cargo run --example pretokenizer -- book.txt
//! ```

mod support;

use std::io::Write;

automata_macros::dfa! { include "examples/rules/pretokenizers.dfa"; }

const SAMPLE: &str = "They'RE   12345 cats'tails!\n\n  Да";

fn pieces(text: &str) -> [Vec<&str>; 2] {
    [
        Gpt2::scan(text).map(|it| it.as_str()).collect(),
        Cl100k::scan(text).map(|it| it.as_str()).collect(),
    ]
}

fn main() {
    let text =
        std::env::args_os().nth(1).map_or(SAMPLE.into(), |path| support::read_text(path.as_ref()));
    let [gpt2, cl100k] = pieces(&text);
    // A closed pipe ends the listing.
    let _ = writeln!(std::io::stdout(), "GPT-2:  {gpt2:?}\ncl100k: {cl100k:?}");
}

#[test]
fn the_first_alternative_wins_and_a_word_keeps_one_space() {
    let [gpt2, cl100k] = pieces(SAMPLE).map(|pieces| pieces.join("|"));
    assert_eq!(gpt2, "They|'|RE|  | 12345| cats|'t|ails|!|\n\n | Да");
    assert_eq!(cl100k, "They|'RE|  | |123|45| cats|'t|ails|!\n\n| | Да");
}
