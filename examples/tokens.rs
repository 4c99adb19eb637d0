//! Splits English text into tokens, one a line. The tokenizer is `rules/tokens.dfa` and nothing else.
//!
//! ```text
//! cargo run --example tokens -- book.txt
//! ```

mod support;

use std::io::Write;

automata_macros::dfa! { include "examples/rules/tokens.dfa"; }

const SAMPLE: &str = "We'll see: the cats' bowls don't cost $3.14 in the U.S. at one o'clock.";

fn tokens(text: &str) -> impl Iterator<Item = (Token, &str)> {
    Token::scan(text).filter_map(|token| Some((token.kind()?, token.as_str())))
}

fn main() {
    let text =
        std::env::args_os().nth(1).map_or(SAMPLE.into(), |path| support::read_text(path.as_ref()));
    let mut output = std::io::stdout().lock();
    // A closed pipe ends the listing.
    let _ = tokens(&text).try_for_each(|(kind, token)| writeln!(output, "{token}\t{kind:?}"));
}

#[test]
fn clitics_are_split_off_and_abbreviations_and_numbers_stay_whole() {
    let spaced = |text| tokens(text).map(|(_, token)| token).collect::<Vec<_>>().join(" ");
    assert_eq!(
        spaced(SAMPLE),
        "We 'll see : the cats ' bowls do n't cost $ 3.14 in the U.S. at one o'clock ."
    );
    assert_eq!(spaced("Dr. O'Neil’s CAN'T've"), "Dr. O'Neil ’s CA N'T 've");
    let kinds = tokens("'cats' don't").map(|(kind, _)| kind);
    assert!(kinds.eq([Token::Punctuation, Token::Word, Token::Clitic, Token::Word, Token::Clitic]));
}
