//! An expression with the arguments that it was called with, and how it is written.
//!
//! Given `let twice(x) = x x;`, the sub-rule inside `twice("a" | "b")` is `x x` with that argument.
//! It is written from its tree, with only the parentheses that it needs: `("a" | "b") ("a" | "b")`.

use super::note::escaped;
use crate::evaluate::lookaround::markers::has_contexts;
use crate::evaluate::value::Value;
use crate::parse::program::{DefinitionId, Expr, Function, Op, Program};
use automata_engine::{Dfa, SymbolSet};
use std::rc::Rc;

/// No more characters of an expression than this are shown.
const MAX_SHOWN: usize = 60;

#[derive(Clone)]
pub struct Subrule<'p> {
    /// Never a bare parameter: that is replaced by its argument.
    pub expr: &'p Expr,
    pub arguments: Rc<[Subrule<'p>]>,
    pub value: Value,
    /// What it matches as a whole input.
    pub language: Rc<Dfa>,
}

impl Subrule<'_> {
    pub fn is_named(&self, program: &Program) -> bool {
        matches!(self.expr.op, Op::Call(id) if name_of(program, id).is_some())
    }

    /// Whether this is `.*` or `.+`, which says nothing about a word.
    pub fn is_wildcard(&self, program: &Program) -> bool {
        matches!(self.expr.op, Op::Repeat(_, None))
            && match self.expr.operands[0].op {
                Op::Call(id) => name_of(program, id).is_none(),
                ref op => matches!(op, Op::AnyChar),
            }
    }

    /// Whether it asks about the text around it, by a context or a regex assertion.
    pub fn has_conditions(&self) -> bool {
        self.value.dfa.has_assertions() || has_contexts(&self.value.dfa)
    }

    /// Whether it does only that, as `\b` and `after(V)` do.
    pub fn is_condition(&self) -> bool {
        self.has_conditions() && self.value.dfa.symbols().characters().next().is_none()
    }

    /// Whether it has nothing inside that would help to explain it.
    pub fn is_atom(&self) -> bool {
        matches!(self.expr.op, Op::Text(_)) || self.language.is_one_symbol()
    }
}

/// Sub-rules in a row, as they could be written, in backticks. `None` is the `_` of a context.
pub fn written(program: &Program, row: &[Option<&Subrule>]) -> String {
    let mut writer = Writer { program, text: String::new() };
    for subrule in row {
        let binding = if row.len() == 1 { Binding::Restriction } else { Binding::Sequence };
        match subrule {
            Some(subrule) if row.len() > 1 && is_empty_word(subrule.expr) => continue,
            Some(subrule) => writer.write(subrule.expr, &subrule.arguments, binding),
            None => writer.text.push('_'),
        }
        writer.text.push(' ');
    }
    format!("`{}`", writer.finish())
}

/// One rule of a `rewrite`.
pub fn written_rule(program: &Program, rule: &Expr) -> String {
    let mut writer = Writer { program, text: String::new() };
    writer.write(rule, &[], Binding::Restriction);
    writer.finish()
}

fn is_empty_word(expr: &Expr) -> bool {
    matches!(&expr.op, Op::Text(text) if text.is_empty())
}

/// The name of a `let`, an item or a variant. An alphabet has none.
fn name_of(program: &Program, id: DefinitionId) -> Option<String> {
    let mut variants = program.items.iter().flat_map(|item| &item.variants);
    let variant = || Some(variants.find(|variant| variant.language == id)?.name.to_string());
    program.definition(id).name.clone().or_else(variant)
}

/// How tightly an operator binds, loosest first.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Restriction,
    Union,
    Intersection,
    Difference,
    Sequence,
    Prefix,
    Postfix,
}

fn binding(op: &Op) -> Binding {
    match op {
        Op::Restriction | Op::Rule(_) => Binding::Restriction,
        Op::Union => Binding::Union,
        Op::Intersection => Binding::Intersection,
        Op::Difference => Binding::Difference,
        Op::Sequence => Binding::Sequence,
        Op::Complement | Op::Part(..) => Binding::Prefix,
        _ => Binding::Postfix,
    }
}

struct Writer<'p> {
    program: &'p Program,
    text: String,
}

impl Writer<'_> {
    fn finish(self) -> String {
        let text = self.text.trim_end();
        match text.char_indices().nth(MAX_SHOWN) {
            Some((end, _)) => format!("{} ...", text[..end].trim_end()),
            None => text.into(),
        }
    }

    /// Writes an expression where the operator around it binds as `around` does.
    fn write(&mut self, expr: &Expr, arguments: &[Subrule], around: Binding) {
        // Arguments that are used twice over would otherwise make this exponential.
        if self.text.len() > 4 * MAX_SHOWN {
            return;
        }
        if let Op::Parameter(index) = expr.op {
            return self.write(arguments[index].expr, &arguments[index].arguments, around);
        }
        let (open, close) = if binding(&expr.op) < around { ("(", ")") } else { ("", "") };
        let (prefix, shown, infix, suffix) = self.form(expr);
        self.text += &format!("{open}{prefix}");
        let inner = match binding(&expr.op) {
            _ if prefix.ends_with('(') => Binding::Union,
            Binding::Restriction => Binding::Union,
            _ if matches!(expr.op, Op::Valued(_)) => Binding::Union,
            Binding::Difference => Binding::Sequence,
            same => same,
        };
        let has_contexts = binding(&expr.op) == Binding::Restriction;
        for (index, operand) in expr.operands[..shown].iter().enumerate() {
            self.text += match index {
                0 => "",
                2.. if has_contexts => [" _ ", ", "][index % 2],
                _ => &infix,
            };
            if has_contexts && index > 0 && is_empty_word(operand) {
                // An empty side of a context is left out, with one of the spaces around it.
                self.text.pop();
            } else {
                self.write(operand, arguments, inner);
            }
        }
        self.text += &format!("{suffix}{close}");
    }

    /// What stands before the operands, how many are written, and what stands between and after.
    fn form(&self, expr: &Expr) -> (String, usize, String, String) {
        let count = expr.operands.len();
        let leaf = |text: String| (text, 0, String::new(), String::new());
        let around = |prefix: &str, suffix: String| (prefix.into(), 1, String::new(), suffix);
        let infix = |infix: &str| (String::new(), count, infix.into(), String::new());
        let call = |name: &str, count| (format!("{name}("), count, ", ".into(), ")".into());
        match &expr.op {
            Op::Text(text) => leaf(format!("\"{}\"", escaped(text))),
            Op::Set(set) => leaf(written_set(set)),
            Op::AnyChar => leaf(".".into()),
            Op::Nothing => leaf("nothing".into()),
            Op::Edge => leaf("#".into()),
            Op::Symbol(id, symbol) => {
                let symbols = &self.program.symbol_types[id.0];
                leaf(format!("{}::{}", symbols.name, symbols.variants[*symbol as usize - 1]))
            }
            Op::Regex(pattern) => leaf(format!("regex(r\"{}\")", pattern.text)),
            Op::Words(path, it) if it.expansion.is_some() => leaf(format!("hunspell({path:?})")),
            Op::Words(path, ..) => leaf(format!("words({path:?})")),
            Op::Att(path) => leaf(format!("att({path:?})")),
            Op::Call(id) | Op::Rewrite(id) => match name_of(self.program, *id) {
                Some(name) if count > 0 => call(&name, count),
                name => leaf(name.unwrap_or(".".into())),
            },
            Op::Repeat(min, max) => around("", written_counts(*min, *max)),
            Op::Complement => around("!", String::new()),
            Op::Part(name, None) => around(&format!("{name} @ "), String::new()),
            Op::Part(name, Some(_)) => around(&format!("{name}: "), String::new()),
            Op::Valued(value) => around("", format!(" => {}", value.spelled)),
            Op::Sequence => infix(" "),
            Op::Difference => infix(" - "),
            Op::Intersection => infix(" & "),
            Op::Union if matches!(expr.operands[0].op, Op::Valued(_)) => {
                ("{ ".into(), count, ", ".into(), " }".into())
            }
            Op::Union => infix(" | "),
            Op::Restriction => (String::new(), count - 1, " => ".into(), String::new()),
            Op::Rule(text) => {
                let arrow =
                    text.as_ref().map_or(String::new(), |it| format!(" -> \"{}\"", escaped(it)));
                if count == 1 { around("", arrow) } else { infix(&format!("{arrow} if ")) }
            }
            Op::Function(Function::Contains) => call("contains", 1),
            Op::Function(Function::WithinEdits(edits)) => {
                around("within_edits(", format!(", {edits})"))
            }
            Op::Function(function) => call(function.name(), count),
            Op::Context(look) => call(look.name(), 1),
            Op::Automaton(_) => leaf("automaton { .. }".into()),
            Op::Grammar(_) => leaf("grammar { .. }".into()),
            Op::Parameter(_) | Op::Nonterminal(_) | Op::Alphabet | Op::Cascade => infix(" "),
        }
    }
}

fn written_set(set: &SymbolSet) -> String {
    match set.char_ranges()[..] {
        [(first, last)] if set.len() > 3 => format!("{first:?}..={last:?}"),
        _ => {
            let shown: String = set.characters().take(MAX_SHOWN).collect();
            format!("one_of(\"{}\")", escaped(&shown))
        }
    }
}

fn written_counts(min: u32, max: Option<u32>) -> String {
    match (min, max) {
        (0, None) => "*".into(),
        (1, None) => "+".into(),
        (0, Some(1)) => "?".into(),
        (_, None) => format!("{{{min},}}"),
        (_, Some(max)) if max == min => format!("{{{min}}}"),
        (_, Some(max)) => format!("{{{min},{max}}}"),
    }
}
