//! Tokenizers for prose and for code, beside `logos`, on a whole text and on each of its lines.

use automata_benches::measure::{header, race, summary};
use automata_benches::{data, options};
use logos::Logos;
use std::ops::Range;

/// Defines the same tokens for both engines. For `logos`, keywords come with a priority.
macro_rules! tokenizer {
    ($name:ident { $($keyword:ident = $word:literal,)* ; $($variant:ident = $pattern:literal,)* }) => {
        fn $name(name: &str, text: &str) -> Option<[f64; 2]> {
            automata_macros::dfa! { enum Ours { $($keyword = $word,)* $($variant = regex($pattern),)* } }
            #[derive(Logos)]
            enum Theirs { $(#[token($word)] $keyword,)* $(#[regex($pattern, allow_greedy = true)] $variant,)* }
            let ours = |text: &str| digest(Ours::scan(text).filter_map(|token| Some((token.kind()? as usize, token.range()))));
            let logos = |text: &str| digest(Theirs::lexer(text).spanned().filter_map(|(kind, span)| Some((kind.ok()? as usize, span))));
            options::is_chosen(name).then(|| compare(name, text, ours, logos))
        }
    };
}

tokenizer!(ascii {;
    Word = "[A-Za-z]+(?:['-][A-Za-z]+)*",
    Number = "[0-9]+(?:[.,][0-9]+)*",
    Space = r"[ \t\r\n]+",
    Punctuation = r"[!-/:-@\[-`{-~]",
});

tokenizer!(unicode {;
    Word = r"\p{L}+(?:['-]\p{L}+)*",
    Number = "[0-9]+(?:[.,][0-9]+)*",
    Space = r"\s+",
    Punctuation = r"[\p{P}\p{S}]",
});

// Nearly all of a text is a gap.
tokenizer!(numbers {;
    Number = "[0-9]+",
    Sum = r"\$[0-9]*",
});

tokenizer!(json {
    True = "true", False = "false", Null = "null", Colon = ":", Comma = ",",
    OpenObject = "{", CloseObject = "}", OpenArray = "[", CloseArray = "]",;
    Text = r#""(?:[^"\\\x00-\x1F]|\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4}))*""#,
    Number = r"-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?",
    Space = r"[ \t\r\n]+",
});

// A string ends with its line here, if not before, so that both engines read every line alike.
tokenizer!(python {
    Def = "def", Class = "class", If = "if", Elif = "elif", Else = "else", For = "for", In = "in",
    While = "while", Return = "return", Import = "import", From = "from", Not = "not", And = "and",
    Or = "or", Is = "is", Try = "try", Except = "except", Raise = "raise", With = "with", Nil = "None",;
    Name = r"[\p{XID_Start}_]\p{XID_Continue}*",
    Number = r"0[xX][0-9a-fA-F_]+|[0-9][0-9_]*(?:\.[0-9]*)?",
    Text = r#""(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?"#,
    Comment = r"#[^\n]*",
    Newline = r"\n",
    Space = r"[ \t]+",
    Operator = r"(?:\*\*|//|<<|>>|[-+*/%&|^<>=!:@~])=?|->",
    Punctuation = r"[()\[\]{},.;\\]",
});

tokenizer!(rust {
    Fn = "fn", Let = "let", Mut = "mut", Pub = "pub", Use = "use", Impl = "impl", Struct = "struct",
    Enum = "enum", Match = "match", If = "if", Else = "else", For = "for", While = "while",
    Return = "return", Const = "const", Own = "self", As = "as", Mod = "mod",;
    Name = r"[\p{XID_Start}_]\p{XID_Continue}*",
    Lifetime = "'[a-z_]*",
    Character = r"'(?:[^'\\\n]|\\.)'",
    Number = "[0-9][0-9a-zA-Z_]*",
    Text = r#""(?:[^"\\\n]|\\.)*"?"#,
    Comment = r"//[^\n]*",
    Space = r"\s+",
    Operator = r"::|->|=>|\.\.=?|&&|\|\||(?:<<|>>|[-+*/%&|^<>=!])=?",
    Punctuation = r"[()\[\]{},.;:#?@$]",
});

#[inline]
fn digest(tokens: impl Iterator<Item = (usize, Range<usize>)>) -> usize {
    let mut sum: usize = 0;
    for (kind, span) in tokens {
        sum = (sum.rotate_left(1) ^ kind).wrapping_add(span.len());
    }
    sum
}

fn compare(
    name: &str,
    text: &str,
    ours: impl Fn(&str) -> usize,
    logos: impl Fn(&str) -> usize,
) -> [f64; 2] {
    print!("| {name} |");
    let ratios = [vec![text], text.lines().collect()].map(|texts| {
        let by_us = || texts.iter().fold(0, |all, text| all ^ ours(text));
        let by_logos = || texts.iter().fold(0, |all, text| all ^ logos(text));
        assert_eq!(by_us(), by_logos(), "the engines differ on {name}");
        let [ours, logos] = race([&by_us, &by_logos]).map(|time| time / text.len() as f64);
        print!(" {ours:.2} | {logos:.2} | {:.2}x |", logos / ours);
        logos / ours
    });
    println!();
    ratios
}

fn main() {
    let english = data::english_text();
    header(&["tokenizer", "whole, ns a byte", "logos", "ratio", "by lines", "logos", "ratio"]);
    let ratios = [
        ascii("ASCII classes, English", &english),
        unicode("Unicode classes, English", &english),
        unicode("Unicode classes, Russian", &data::russian_text()),
        python("Python", &data::python_code()),
        rust("Rust", &data::rust_code()),
        json("JSON", &data::json()),
        json("compact JSON, held out", &data::compact_json()),
        numbers("numbers in English, held out", &english),
    ];
    summary("Against `logos`", &Vec::from_iter(ratios.into_iter().flatten().flatten()));
}
