//! A tokenizer for natural language, beside `logos`.

use automata_benches::data;
use automata_benches::measure::{header, race};
use logos::Logos;
use std::ops::Range;

/// Defines the same tokens for both engines.
macro_rules! tokenizer {
    ($name:ident { $($variant:ident = $pattern:literal,)* }) => {
        fn $name(name: &str, text: &str) {
            automata_macros::dfa! { enum Ours { $($variant = regex($pattern),)* } }
            #[derive(Logos)]
            enum Theirs { $(#[regex($pattern)] $variant,)* }
            compare(
                name,
                text,
                || Ours::scan(text).filter_map(|token| Some((token.kind()? as usize, token.range()))),
                || Theirs::lexer(text).spanned().filter_map(|(kind, span)| Some((kind.ok()? as usize, span))),
            );
        }
    };
}

tokenizer!(ascii {
    Word = "[A-Za-z]+(?:['-][A-Za-z]+)*",
    Number = "[0-9]+(?:[.,][0-9]+)*",
    Space = r"[ \t\r\n]+",
    Punctuation = r"[!-/:-@\[-`{-~]",
});

tokenizer!(unicode {
    Word = r"\p{L}+(?:['-]\p{L}+)*",
    Number = "[0-9]+(?:[.,][0-9]+)*",
    Space = r"\s+",
    Punctuation = r"[\p{P}\p{S}]",
});

type Token = (usize, Range<usize>);

#[inline(never)]
fn digest(tokens: impl Iterator<Item = Token>) -> usize {
    let mut sum = 0;
    for (kind, span) in tokens {
        sum += kind ^ span.len();
    }
    sum
}

fn compare<A, B>(name: &str, text: &str, ours: impl Fn() -> A, logos: impl Fn() -> B)
where
    A: Iterator<Item = Token>,
    B: Iterator<Item = Token>,
{
    assert!(ours().eq(logos()), "the engines differ on {name}");
    let [ours, logos] =
        race([&|| digest(ours()), &|| digest(logos())]).map(|time| time / text.len() as f64);
    println!("| {name} | {ours:.2} | {logos:.2} | {:.2}x |", logos / ours);
}

fn main() {
    let english = data::english_text();
    header(&["tokenizer", "ours, ns per byte", "logos", "ratio"]);
    ascii("ASCII classes, English", &english);
    unicode("Unicode classes, English", &english);
    unicode("Unicode classes, Russian", &data::russian_text());
}
