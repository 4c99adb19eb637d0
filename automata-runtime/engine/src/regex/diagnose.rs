//! Turns regex-syntax's errors into ours: the cause, the pattern with a caret, and advice.

use super::porting::{Ported, as_rule};
use crate::{error::Error, limits::MAX_NESTING};
use alloc::{format, string::String, string::ToString};
use regex_syntax::{ast, hir};
use unicode_width::UnicodeWidthStr;

pub(super) fn syntax(error: &ast::Error) -> Error {
    use ast::ErrorKind as Kind;
    if let Some((span, code)) = octal_escape(error) {
        let spelling = if code > 0xFF { format!("{{{code:X}}}") } else { format!("{code:02X}") };
        let advice = format!("write it in hexadecimal, as `\\x{spelling}`");
        return draw(error.pattern(), &span, "octal escapes are not supported", &advice);
    }
    let (mut cause, fault) =
        (error.kind().to_string(), &error.pattern()[error.span().start.offset..]);
    let advice = match error.kind() {
        Kind::UnsupportedLookAround => {
            cause = "look-around is not supported inside a regex".into();
            &look_around_advice(error.pattern())
        }
        Kind::UnsupportedBackreference => {
            cause =
                "back-references are not supported: no finite automaton can repeat any text".into();
            "list the repeats instead, as in `aa|bb` for `([ab])\\1`"
        }
        Kind::NestLimitExceeded(_) => {
            cause = format!(
                "the pattern nests more deeply than the limit `max_nesting` = {MAX_NESTING}"
            );
            "the limit holds for each pattern: to go deeper, name inner parts with `let` in `dfa!`"
        }
        Kind::EscapeUnrecognized if fault.starts_with("\\Z") => {
            "write `\\z` for the end of the text, or `\\n?\\z` to take a last line break too"
        }
        Kind::FlagUnrecognized if fault.starts_with('>') => {
            cause = "atomic groups are not supported".into();
            "if it only guards against backtracking, write `(?:..)`: matching here is linear"
        }
        Kind::FlagUnrecognized if fault.starts_with('&') || fault.starts_with("P>") => {
            cause = "a regex cannot call a subpattern".into();
            &subpattern_advice(fault)
        }
        Kind::GroupUnclosed => "add a `)`, or write `\\(` for the character itself",
        Kind::GroupUnopened => "add a `(`, or write `\\)` for the character itself",
        Kind::ClassUnclosed => "add a `]`, or write `\\[` for the character itself",
        Kind::ClassRangeInvalid | Kind::ClassRangeLiteral => {
            "write a range from a lower character to a higher one, or `\\-` for a hyphen"
        }
        Kind::RepetitionMissing => "put what repeats before it, or a `\\` for the character itself",
        Kind::RepetitionCountInvalid => "write the smaller count first",
        Kind::RepetitionCountUnclosed
        | Kind::RepetitionCountDecimalEmpty
        | Kind::DecimalEmpty
        | Kind::DecimalInvalid => {
            "write `{n}`, `{n,}` or `{n,m}`, or `\\{` for the character itself"
        }
        Kind::EscapeUnrecognized | Kind::EscapeUnexpectedEof | Kind::ClassEscapeInvalid => {
            "drop the backslash, or write `\\\\` for a backslash itself"
        }
        Kind::EscapeHexEmpty | Kind::EscapeHexInvalid | Kind::EscapeHexInvalidDigit => {
            "write a code point as `\\xE9` or `\\x{1E9E}`"
        }
        Kind::FlagUnrecognized
        | Kind::FlagUnexpectedEof
        | Kind::FlagDanglingNegation
        | Kind::FlagDuplicate { .. }
        | Kind::FlagRepeatedNegation { .. } => {
            "write flags from `imsRUux` once each, as in `(?i)` or `(?s-u:..)`; \
             `(?:..)` only groups"
        }
        _ => "write it as the `regex` crate's syntax has it",
    };
    draw(error.pattern(), error.span(), &cause, advice)
}

/// For logos's `(?&name)`, which PCRE also spells `(?P>name)`.
fn subpattern_advice(call: &str) -> String {
    let mut words = call.trim_start_matches("P>").split(|c: char| !c.is_alphanumeric() && c != '_');
    let name = words.find(|word| !word.is_empty()).unwrap_or("name");
    format!(
        "in `dfa!`, define `let {name} = regex(\"..\");` and name it between the pieces: \
         `regex(\"a\") {name}+` for `a(?&{name})+`"
    )
}

fn look_around_advice(pattern: &str) -> String {
    match as_rule(pattern) {
        Some(Ported { looks_far: true, is_lazy: true, .. }) => "lazy repetition needs \
            `#[dfa(leftmost_first)]` in `dfa!`, which looks only one character ahead. So let the match \
            take what follows, and name the part that you want: `(?<found>.*?)</b>` for `.*?(?=</b>)`"
            .into(),
        Some(Ported { rule, looks_far: true, .. }) => format!(
            "in `dfa!`, write it as a context, and take the longest match: `leftmost_first` looks only one character ahead\n{rule}"
        ),
        Some(Ported { rule, .. }) => format!(
            "in `dfa!`, write it as a context, on an item with `#[dfa(leftmost_first)]`:\n{rule}"
        ),
        None => "in `dfa!`, a match can start with `after(..)` or `not_after(..)`, and end with `before(..)` or \
                 `not_before(..)`\nhelp: for a condition on the match itself, use `&` or `-`: \
                 `(?=.*\\d)\\w+` as a whole input is `regex(r\"\\w+\") & contains(regex(r\"\\d\"))`"
            .into(),
    }
}

/// The place and the value of what regex-syntax took for a back-reference, if other engines read it
/// as octal: it starts with a zero, has three digits, or stands in a class.
fn octal_escape(error: &ast::Error) -> Option<(ast::Span, u32)> {
    if *error.kind() != ast::ErrorKind::UnsupportedBackreference {
        return None;
    }
    let mut span = *error.span();
    let (before, escape) = error.pattern().split_at(span.start.offset);
    let length =
        escape.bytes().skip(1).take(3).take_while(|digit| matches!(digit, b'0'..=b'7')).count();
    let digits = &escape[1..1 + length];
    let unfinished = ast::parse::Parser::new().parse(before).err();
    let is_in_class =
        unfinished.is_some_and(|error| *error.kind() == ast::ErrorKind::ClassUnclosed);
    span.end.offset = span.start.offset + 1 + length;
    let code = u32::from_str_radix(digits, 8).ok()?;
    (digits.starts_with('0') || length == 3 || is_in_class).then_some((span, code))
}

pub(super) fn meaning(error: &hir::Error) -> Error {
    use hir::ErrorKind as Kind;
    let advice = match error.kind() {
        Kind::InvalidUtf8 => {
            "to match bytes, use `bytes::regex!`, or give `regex_dfa!` a byte string: `br\"...\"`"
        }
        Kind::UnicodeNotAllowed => "turn Unicode on around it with `(?u:..)`",
        _ => "write a script or a general category, such as `\\p{Greek}` or `\\p{Lu}`",
    };
    draw(error.pattern(), error.span(), &error.kind().to_string(), advice)
}

fn draw(pattern: &str, span: &ast::Span, cause: &str, advice: &str) -> Error {
    /// How many characters are shown on either side of the fault, and of the fault itself.
    const CONTEXT: usize = 36;
    let ast::Position { offset, line, column } = span.start;
    let visible = |text: &str| text.replace(char::is_control, " ");
    let first_line = |text: &str| visible(text.split('\n').next().unwrap_or_default());

    let mut before = visible(pattern[..offset].rsplit('\n').next().unwrap_or_default());
    if let Some((at, _)) = before.char_indices().nth_back(CONTEXT) {
        before.replace_range(..at, "...");
    }
    let mut rest = first_line(&pattern[offset..]);
    if let Some((at, _)) = rest.char_indices().nth(2 * CONTEXT) {
        rest.replace_range(at.., "...");
    }
    let fault: String =
        first_line(&pattern[offset..span.end.offset]).chars().take(CONTEXT).collect();
    let (indent, carets) = (" ".repeat(before.width()), "^".repeat(fault.width().max(1)));
    let message = format!("{cause}\n    {before}{rest}\n    {indent}{carets}\nhelp: {advice}");
    Error::Syntax { line, column, message }
}
