//! `enum` items against a brute-force tokenizer.

use generated_tests::{Oracle, samples};
use std::ops::Range;

type Piece = (Option<usize>, Range<usize>);

/// At each position, the longest match that is not empty; the first pattern wins a tie.
fn reference_scan(oracles: &[Oracle], text: &str) -> Vec<Piece> {
    let ends: Vec<_> = oracles.iter().map(|oracle| oracle.longest_ends(text)).collect();
    let (mut pieces, mut at): (Vec<Piece>, _) = (Vec::new(), 0);
    while at < text.len() {
        let best = (0..oracles.len()).rev().max_by_key(|&kind| ends[kind][at]).unwrap();
        match (ends[best][at].filter(|&end| end > at), pieces.last_mut()) {
            (Some(end), _) => pieces.push((Some(best), at..end)),
            (None, Some((None, gap))) => gap.end += 1,
            (None, _) => pieces.push((None, at..at + 1)),
        }
        at = pieces[pieces.len() - 1].1.end;
    }
    pieces
}

macro_rules! tokenizer {
    ($name:ident: $($variant:ident = $pattern:literal),*) => {
        #[test]
        fn $name() {
            automata_macros::dfa! { enum Kind { $($variant = regex($pattern)),* } }
            let oracles = [$(Oracle::new($pattern)),*];
            let any = [$(concat!("(?:", $pattern, ")")),*].join("|");
            let texts = [samples(&any, 150), samples(&format!("(?:{any}|[ ?]){{1,70}}"), 60)].concat();
            for text in texts.iter().map(|bytes| std::str::from_utf8(bytes).unwrap()) {
                let expected = oracles.iter().position(|oracle| oracle.matches(text));
                assert_eq!(Kind::classify(text).map(|kind| kind as usize), expected, "{text:?}");
                if text.len() < 300 {
                    let pieces = Kind::scan(text).map(|token| (token.kind().map(|kind| kind as usize), token.range()));
                    assert_eq!(pieces.collect::<Vec<_>>(), reference_scan(&oracles, text), "{text:?}");
                }
            }
        }
    };
}

tokenizer!(falling_back: Dot = r"\.", Dots = r"\.\.\.", Number = r"[0-9]+(?:\.[0-9]+)?", Word = "[a-c]+(?:-[a-c]+)*");
tokenizer!(ties_and_gaps: Keyword = "ab|abc", Name = "[abcж]{2,}", Far = "é語😀");
tokenizer!(unicode_classes: Capitalised = r"\p{Lu}\p{Ll}*", Word = r"\w+", Space = r"\s+");
tokenizer!(suffixes: Gerund = "(?s).*ing", Past = "(?s).*ed", Plural = "(?s).*s");
tokenizer!(empty_words: As = "a*", Bs = "(?:ab)*");
tokenizer!(assertions: First = "^a+", Whole = r"\b[ab]+\b", Last = "(?m)b+$", Letter = "[ab]");
tokenizer!(many_states: Long = "[ab]{5}a[ab]{0,300}c", Short = "[ab]{1,4}");
