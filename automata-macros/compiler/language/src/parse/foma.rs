//! Says how foma's notation is written here. A hint never makes an error of what compiles.

use super::cursor::Cursor;
use super::tokens::{COMMENT, Kind};

const REWRITE: &str = "a rule stands in a `rewrite` item; write `X -> Y || L _ R` as \
    `rewrite Name { X -> \"Y\" if L _ R; }`, and apply it as `Name(..)`";
pub const TRANSDUCER: &str = "there is no `:` or `.o.`; list the changes in order, as in \
    `rewrite Name { \"a\" -> \"b\"; \"b\" -> \"c\"; }`, and apply them as `Name(..)`";

pub const DOTTED_EDGE: &str = "`.#.` is a letter on each side of the edge, which no text has\n\
    help: write foma's `.#.` as `#`";

/// Operators that stand after an operand in foma, and never do here.
const INFIX: [(&str, &str); 6] = [
    (":", TRANSDUCER),
    ("->", REWRITE),
    ("@->", REWRITE),
    ("^", "write `X^3` as `X{3}`, and `X^{2,5}` as `X{2,5}`"),
    ("/", "write `X / Y` as `ignore(X, Y)`"),
    ("<>", "write `X <> Y` as `shuffle(X, Y)`"),
];

/// What begins an operand in foma, and never does here.
const PREFIX: [(&str, &str); 4] = [
    ("~", "write `~X` as `!X`"),
    ("$", "write `$X` as `contains(X)`"),
    ("?", "write any one letter as `.`"),
    ("{", "write `{cat}` as `\"cat\"`"),
];

const IN_RULES: [(&str, &str); 6] = [
    ("||", "write `|| L _ R` as `if L _ R`"),
    ("/", "write `/ L _ R` as `if L _ R`"),
    ("@->", "write `->`, which takes the leftmost and longest match"),
    ("=>", "write `->`"),
    (",", "for several changes in one pass, write `{ \"a\" => \"b\", \"b\" => \"a\" };`"),
    (".", "end each rule with `;`, and the next one reads what it wrote"),
];

impl Cursor {
    fn hint_among(&self, operators: &[(&str, &'static str)]) -> Option<&'static str> {
        operators.iter().find(|(operator, _)| self.is(operator)).map(|&(_, hint)| hint)
    }

    /// Whether this `#` stands between two dots.
    pub fn is_at_dotted_edge(&self) -> bool {
        let before = self.at.checked_sub(1).map(|before| &self.tokens[before].kind);
        before == Some(&Kind::Punct('.')) && self.has(1, ".")
    }

    /// For what stands where an operand should.
    pub fn operand_hint(&self) -> Option<&'static str> {
        let is_zero = matches!(self.kind(0), Some(Kind::Number(number)) if number == "0");
        let empty_word = is_zero.then_some("foma's `0` is `\"\"`");
        let list = (self.is("@") && self.has(1, "txt")).then_some("write `words(\"file\")`");
        empty_word.or(list).or(self.hint_among(&INFIX)).or(self.hint_among(&PREFIX))
    }

    /// For what follows a sequence. A name before an arrow is left alone in a grammar or an
    /// automaton, where it begins the next rule after a missing `;`.
    pub fn infix_hint(&self, is_in_grammar: bool) -> Option<&'static str> {
        let begins_rule = (is_in_grammar && self.is_name(0)) || self.has(4, "on");
        let rewrites = (self.has(1, "->") && !self.is(")") && !begins_rule).then_some(REWRITE);
        self.hint_among(&INFIX).or(rewrites).or(self.hint_among(&PREFIX))
    }

    /// For what stands in a rule of a `rewrite`, where `->`, `if` or `;` should.
    pub fn rule_hint(&self) -> Option<&'static str> {
        self.hint_among(&IN_RULES)
    }

    /// For the unknown name that was just read.
    pub fn name_hint(&self, name: &str) -> Option<&'static str> {
        match (&self.tokens[self.at.checked_sub(2)?].kind, name) {
            (Kind::Punct('#'), _) => Some("if this is a comment, begin it with `//`"),
            (Kind::Punct('.'), "o" | "x") if self.is(".") => Some(TRANSDUCER),
            (Kind::Punct('.'), "r") => Some("write `X.r` as `reverse(X)`"),
            (Kind::Punct(':'), _) if name.chars().count() == 1 => Some(TRANSDUCER),
            _ if self.is(":") => Some(TRANSDUCER),
            _ if self.is("->") => Some(REWRITE),
            _ => None,
        }
    }

    /// The name that a `define` here would give.
    pub fn defined_name(&self) -> Option<&str> {
        self.word(1).filter(|_| self.is("define") || self.is("def"))
    }

    /// For what stands where a statement should.
    pub fn statement_hint(&self) -> Option<String> {
        if let Some(name) = self.defined_name() {
            let hint = format!("write `let {name} = ...;`, with text in quotes and `( )` to group");
            return Some(hint);
        }
        let hint = match self.word(0) {
            Some("regex" | "read") => "name the language, as in `fn name = ...;`",
            Some("source") => "write `include \"file\";`",
            None if self.is("!") => COMMENT,
            _ => return None,
        };
        (!self.has(1, "=")).then(|| hint.into())
    }
}
