//! An `enum` as a parser drives it, beside `logos`; and one with parts, beside `regex`.

use automata_benches::measure::{digest, header, race};
use automata_benches::project::{Cost, Project, baseline, program};
use automata_benches::{data, options};
use logos::Logos;
use regex::Regex;

/// Defines the same tokens for both engines. At a `Quote`, the parser finds the end of the string itself.
macro_rules! language {
    ($name:ident { $($keyword:ident = $word:literal,)* ; $($variant:ident = $pattern:literal,)* }) => {
        fn $name(name: &str, text: &str) {
            automata_macros::dfa! {
                enum Ours { $($keyword = $word,)* $($variant = regex($pattern),)* Quote = "\"", #[dfa(skip)] Space = regex(r"[ \t\r\n]+") }
            }
            #[derive(Logos)]
            #[logos(skip r"[ \t\r\n]+")]
            enum Theirs {
                $(#[token($word)] $keyword,)*
                $(#[regex($pattern, allow_greedy = true)] $variant,)*
                #[token("\"")]
                Quote,
            }
            let logos = |text: &str| {
                let (mut lexer, mut sum) = (Theirs::lexer(text), 0);
                while let Some(kind) = lexer.next() {
                    let Ok(kind) = kind else { continue };
                    let (is_quote, length) = (matches!(kind, Theirs::Quote), lexer.span().len());
                    sum = add(sum, kind as usize, length);
                    if is_quote {
                        lexer.bump(string_length(lexer.remainder()));
                    }
                }
                sum
            };
            let scan = |text: &str| {
                let (mut tokens, mut sum) = (Ours::scan(text), 0);
                while let Some(token) = tokens.next() {
                    let Some(kind) = token.kind() else { continue };
                    sum = add(sum, kind as usize, token.range().len());
                    if kind == Ours::Quote {
                        tokens.bump(string_length(tokens.remainder()));
                    }
                }
                sum
            };
            macro_rules! one_by_one {
                (|$rest:ident| $first:expr) => {
                    |mut $rest: &str| {
                        let mut sum = 0;
                        while !$rest.is_empty() {
                            let Some(token) = $first else {
                                $rest = &$rest[$rest.chars().next().map_or(0, char::len_utf8)..];
                                continue;
                            };
                            let kind = token.kind().filter(|&kind| kind != Ours::Space);
                            sum = kind.map_or(sum, |kind| add(sum, kind as usize, token.range().len()));
                            $rest = &$rest[token.end()..];
                            if kind == Some(Ours::Quote) {
                                $rest = &$rest[string_length($rest)..];
                            }
                        }
                        sum
                    }
                };
            }
            compare(name, "`scan`, with `bump`", text, scan, logos);
            compare(name, "`longest_prefix` for each token", text, one_by_one!(|rest| Ours::longest_prefix(rest)), logos);
            compare(name, "a new `scan` for each token", text, one_by_one!(|rest| Ours::scan(rest).next()), logos);
        }
    };
}

language!(python {
    Def = "def", Class = "class", If = "if", Elif = "elif", Else = "else", For = "for", In = "in",
    While = "while", Return = "return", Import = "import", From = "from", Not = "not", And = "and",
    Or = "or", Is = "is", Try = "try", Except = "except", Raise = "raise", With = "with", Nil = "None",;
    Name = r"[\p{XID_Start}_]\p{XID_Continue}*",
    Number = r"0[xX][0-9a-fA-F_]+|[0-9][0-9_]*(?:\.[0-9]*)?",
    Text = r"'(?:[^'\\\n]|\\.)*'?",
    Comment = r"#[^\n]*",
    Operator = r"(?:\*\*|//|<<|>>|[-+*/%&|^<>=!:@~])=?|->",
    Punctuation = r"[()\[\]{},.;\\]",
});

language!(rust {
    Fn = "fn", Let = "let", Mut = "mut", Pub = "pub", Use = "use", Impl = "impl", Struct = "struct",
    Enum = "enum", Match = "match", If = "if", Else = "else", For = "for", While = "while",
    Return = "return", Const = "const", Own = "self", As = "as", Mod = "mod",;
    Name = r"[\p{XID_Start}_]\p{XID_Continue}*",
    Lifetime = "'[a-z_]*",
    Character = r"'(?:[^'\\\n]|\\.)'",
    Number = "[0-9][0-9a-zA-Z_]*",
    Comment = r"//[^\n]*",
    Operator = r"::|->|=>|\.\.=?|&&|\|\||(?:<<|>>|[-+*/%&|^<>=!])=?",
    Punctuation = r"[()\[\]{},.;:#?@$]",
});

language!(c {
    Int = "int", Char = "char", Void = "void", Const = "const", Extern = "extern", Struct = "struct", Typedef = "typedef",
    Unsigned = "unsigned", Long = "long", Static = "static", Enum = "enum", If = "if", Return = "return",;
    Name = "[A-Za-z_][A-Za-z0-9_]*",
    Directive = "#[ ]*[a-z]*",
    Number = "[0-9][0-9a-zA-Z.]*",
    Comment = r"//[^\n]*|/\*(?:[^*\n]|\*+[^*/\n])*(?:\*+/?)?",
    Operator = r"->|&&|\|\||(?:<<|>>|[-+*/%&|^<>=!~])=?",
    Punctuation = r"[()\[\]{},.;:?\\']",
});

language!(perl {
    My = "my", Sub = "sub", If = "if", Unless = "unless", Else = "else", Return = "return", Use = "use",
    Our = "our", Package = "package", For = "for", While = "while", Die = "die",;
    Name = "[A-Za-z_][A-Za-z0-9_]*",
    Variable = "[$@%][A-Za-z0-9_]*",
    Number = "[0-9][0-9_.]*",
    Text = r"'[^'\n]*'?",
    Comment = r"#[^\n]*",
    Operator = r"->|=>|=~|::|&&|\|\||[-+*/&|^<>=!~.]=?",
    Punctuation = r"[()\[\]{},;:?\\`]",
});

#[inline]
fn add(sum: usize, kind: usize, length: usize) -> usize {
    (sum.rotate_left(1) ^ kind).wrapping_add(length)
}

/// Up to and with the next quote that is not escaped, or else the rest of the line.
#[inline(never)]
fn string_length(rest: &str) -> usize {
    let mut is_escaped = false;
    let end = rest.bytes().position(|byte| {
        let ends = byte == b'\n' || (byte == b'"' && !is_escaped);
        is_escaped = byte == b'\\' && !is_escaped;
        ends
    });
    end.map_or(rest.len(), |end| end + 1)
}

fn compare(
    name: &str,
    call: &str,
    text: &str,
    ours: impl Fn(&str) -> usize,
    logos: impl Fn(&str) -> usize,
) {
    if !options::is_chosen(name) {
        return;
    }
    print!("| {name} | {call} |");
    for texts in [vec![text], text.lines().collect()] {
        let by_us = || texts.iter().fold(0, |all, text| all ^ ours(text));
        let by_logos = || texts.iter().fold(0, |all, text| all ^ logos(text));
        assert_eq!(by_us(), by_logos(), "the engines differ on {name}");
        let [ours, logos] = race([&by_us, &by_logos]).map(|time| time / text.len() as f64);
        print!(" {ours:.2} | {logos:.2} | {:.2}x |", logos / ours);
    }
    println!();
}

/// The same suffix rules as an `enum`, as its source, and as patterns.
macro_rules! rules {
    ($($variant:ident = $pattern:literal,)*) => {
        automata_macros::dfa! { enum Plural<'t> { $($variant = regex($pattern),)* } }
        const SOURCE: &str = stringify!(automata_macros::dfa! { enum Plural<'t> { $($variant = regex($pattern),)* } });
        const PATTERNS: &[&str] = &[$($pattern),*];

        /// The number of its rule, and its stem.
        fn analysis(word: &str) -> Option<(usize, &str)> {
            enum Number { $($variant),* }
            Some(match Plural::classify(word)? { $(Plural::$variant { stem } => (Number::$variant as usize, stem),)* })
        }
    };
}

rules! {
    Quiz = "(?<stem>.*quiz)zes",
    Matrix = "(?<stem>.*matr)ices",
    Vertex = "(?<stem>.*(?:vert|ind))ices",
    Ox = "(?<stem>ox)en",
    Alias = "(?<stem>.*(?:alias|status))es",
    Cactus = "(?<stem>.*(?:octop|cact|fung))i",
    Crisis = "(?<stem>.*(?:cris|test))es",
    Shoe = "(?<stem>.*shoe)s",
    Potato = "(?<stem>.+o)es",
    Bus = "(?<stem>.*bus)es",
    Mouse = "(?<stem>[ml])ice",
    Church = "(?<stem>.+(?:x|ch|ss|sh))es",
    Movie = "(?<stem>.*movie)s",
    City = "(?<stem>.*(?:[^aeiouy]|qu))ies",
    Wolf = "(?<stem>.+[lr])ves",
    Native = "(?<stem>.*[th]ive)s",
    Knife = "(?<stem>.*[^f])ves",
    Thesis = "(?<stem>.*(?:analy|diagno|progno|synop|the))ses",
    Datum = "(?<stem>.+[ti])a",
    Man = "(?<stem>.*)men",
    Child = "(?<stem>.*child)ren",
    Foot = "(?<stem>.*)feet",
    Glass = "(?<stem>.+ss)",
    Cat = "(?<stem>.+)s",
}

fn suffix_rules() {
    let regexes = Vec::from_iter(PATTERNS.iter().map(|it| Regex::new(&format!("^{it}$")).unwrap()));
    let in_turn = |word: &'static str| {
        let (number, regex) = regexes.iter().enumerate().find(|it| it.1.is_match(word))?;
        Some((number, regex.captures(word)?.get(1)?.as_str()))
    };
    let words = Vec::from_iter(data::list(data::ENGLISH).leak().lines());
    assert!(
        words.iter().all(|word| analysis(word) == in_turn(word)),
        "the engines differ on suffixes"
    );
    let ours = || digest(words.iter().filter_map(|word| analysis(word)).map(|it| it.0..it.1.len()));
    let theirs =
        || digest(words.iter().filter_map(|word| in_turn(word)).map(|it| it.0..it.1.len()));
    let [ours, theirs] = race([&ours, &theirs]).map(|time| time / words.len() as f64);
    println!(
        "\n{} suffix rules: {ours:.1} ns a word, `regex` {theirs:.0}: {:.1}x.",
        PATTERNS.len(),
        theirs / ours
    );
}

fn builds() {
    let project = Project::with_runtime();
    let source = SOURCE.to_owned()
        + &program(&["|word| std::hint::black_box(Plural::classify(word)).is_some()".into()]);
    for profile in ["dev", "release"] {
        let [Cost(idle, _), Cost(seconds, _)] =
            [&baseline(), &source].map(|it| project.rebuild(it, profile));
        println!("They add {:.2} s to a {profile} build.", seconds - idle);
    }
    println!(
        "They add {} kB.",
        (project.binary_bytes() - project.footprint(&baseline()).bytes) / 1000
    );
}

fn main() {
    header(&["text", "call", "whole, ns a byte", "logos", "ratio", "by lines", "logos", "ratio"]);
    python("Python", &data::python_code());
    rust("Rust", &data::rust_code());
    c("C, held out", &data::c_code());
    perl("Perl, held out", &data::perl_code());
    if options::is_chosen("suffixes") {
        suffix_rules();
    }
    if options::is_chosen("builds") {
        builds();
    }
}
