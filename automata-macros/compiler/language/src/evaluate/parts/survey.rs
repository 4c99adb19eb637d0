//! Finds the parts of a rule, and the mistakes that show without building anything.
//!
//! `stem @ X (suffix @ Y)* - rare @ Z` has the parts `stem` and `suffix`. What stands under `!` or
//! right of `-` only excludes words, so `rare` is ignored. It is a mistake to nest a name in
//! itself, to have parts on both sides of `&`, or to lose one, as inside `reverse`.

use crate::diagnostic::{Diagnostic, Place, Raise, Result};
use crate::parse::parts::{field_name, no_field};
use crate::parse::program::{DefinitionId, Expr, Function, Item, Op, Program, Semantics};
use crate::parse::regex::Regex;
use crate::parse::scope::did_you_mean;
use automata_engine::Keyed;
use std::rc::Rc;
use unicode_normalization::UnicodeNormalization;

/// The last line of each message that a regex may draw because it was written for another order.
pub const AS_IN_REGEX: &str =
    "help: to match and split as the `regex` crate does, put `#[dfa(leftmost_first)]` on the item";

/// A part, where it first appears.
#[derive(Clone)]
pub struct Part {
    pub name: String,
    pub place: Place,
    /// For a typed part, the index of the item that gives its value.
    pub item: Option<usize>,
    /// Whether it stands under a `rewrite` anywhere.
    pub is_rewritten: bool,
}

/// The parts of an expression in the order of first appearance. A mistake is held back as a value,
/// since it is none where the expression turns out to be ignored.
pub type Parts = Result<Vec<Part>>;

pub struct Survey<'a> {
    program: &'a Program,
    /// The parts of each definition that the rule uses, unless it has parameters.
    definitions: Vec<Parts>,
    /// Whether the rule uses each definition where parts count.
    is_used: Vec<bool>,
    /// By their token.
    patterns: Keyed<Parts>,
    /// The token of a pattern, and what is read in its place.
    rewrite: Option<(usize, Rc<Regex>)>,
    /// Whether the rule is an item with `leftmost_first`.
    may_be_lazy: bool,
}

/// The operands whose parts are not ignored.
pub fn counted_operands(expr: &Expr) -> &[Expr] {
    match expr.op {
        Op::Complement => &[],
        Op::Difference => &expr.operands[..1],
        _ => &expr.operands,
    }
}

/// The name of the part that a group of a pattern is. The compiler normalises names.
pub fn group_name(group: &str) -> String {
    group.nfc().collect()
}

impl<'a> Survey<'a> {
    /// Surveys a definition and all that it uses, earliest first, so that nothing recurses far.
    pub fn new(program: &'a Program, rule: DefinitionId) -> Self {
        Self::rewritten(program, rule, None)
    }

    /// The same, as if the pattern at some token had another text.
    pub fn rewritten(
        program: &'a Program,
        rule: DefinitionId,
        rewrite: Option<(usize, String)>,
    ) -> Self {
        let mut is_used = vec![false; rule.0 + 1];
        is_used[rule.0] = true;
        for (id, definition) in program.definitions[..=rule.0].iter().enumerate().rev() {
            let mut pending: Vec<_> = definition.body.iter().filter(|_| is_used[id]).collect();
            while let Some(expr) = pending.pop() {
                if let Op::Call(used) = expr.op {
                    is_used[used.0] = true;
                }
                pending.extend(counted_operands(expr));
            }
        }
        let is_ordered = |it: &Item| {
            it.semantics == Semantics::LeftmostFirst
                && (it.language == rule || it.variants.iter().any(|it| it.language == rule))
        };
        let (patterns, may_be_lazy) = (Keyed::default(), program.items.iter().any(is_ordered));
        let rewrite = rewrite.map(|(token, text)| (token, Regex::new(text)));
        let mut survey =
            Self { program, definitions: Vec::new(), is_used, patterns, rewrite, may_be_lazy };
        for (id, definition) in program.definitions[..=rule.0].iter().enumerate() {
            let parts = match &definition.body {
                Ok(body) if survey.is_used[id] && definition.parameter_count == 0 => {
                    survey.parts(body, &[])
                }
                _ => Ok(Vec::new()),
            };
            survey.definitions.push(parts);
        }
        survey
    }

    /// The pattern to read where one is `written`.
    pub fn pattern(&self, written: &Rc<Regex>, place: &Place) -> Rc<Regex> {
        self.rewrite
            .as_ref()
            .filter(|rewrite| rewrite.0 == place.id)
            .map_or(written, |new| &new.1)
            .clone()
    }

    pub fn of_definition(&self, id: DefinitionId) -> Parts {
        self.definitions[id.0].clone()
    }

    /// Whether the rule uses an earlier definition where parts count.
    pub fn uses(&self, id: DefinitionId) -> bool {
        self.is_used[id.0]
    }

    pub fn has_parts(&self, id: DefinitionId) -> bool {
        self.definitions[id.0].as_ref().is_ok_and(|parts| !parts.is_empty())
    }

    pub fn parts(&mut self, expr: &Expr, arguments: &[Parts]) -> Parts {
        let mut operands = Vec::new();
        for operand in counted_operands(expr) {
            operands.push(self.parts(operand, arguments));
        }
        match &expr.op {
            &Op::Parameter(index) => arguments[index].clone(),
            &Op::Call(id) => match &self.program.definition(id).body {
                Ok(body) if !operands.is_empty() => self.parts(body, &operands),
                _ => self.of_definition(id),
            },
            Op::Regex(written) => {
                let pattern = self.pattern(written, &expr.place);
                let token = [expr.place.id as u32];
                self.patterns
                    .entry(&token, || groups(&pattern, self.may_be_lazy, &expr.place))
                    .clone()
            }
            _ => combine(expr, operands.into_iter().collect::<Result<_>>()?),
        }
    }
}

fn checked(name: String, item: Option<usize>, is_group: bool, place: &Place) -> Result<Part> {
    match field_name(&name, place.span) {
        Some(_) => Ok(Part { name, place: place.clone(), item, is_rewritten: false }),
        None => Err(no_field(&name, is_group, place)),
    }
}

fn groups(regex: &Regex, may_be_lazy: bool, place: &Place) -> Parts {
    let pattern = regex.parsed().map_err(|error| place.build_error(error, Raise::ByAttribute))?;
    if pattern.has_lazy_repetition() && !may_be_lazy {
        return Err(place.error(format!(
            "a lazy repetition such as `*?` does not decide where a part ends\n{AS_IN_REGEX}\n\
             help: or leave out the `?`, and put `#[dfa(shortest(name))]` on the item for the part that should be short",
        )));
    }
    let mut parts = Vec::new();
    for name in pattern.group_names() {
        add(&mut parts, checked(group_name(name), None, true, place)?)?;
    }
    Ok(parts)
}

fn add(parts: &mut Vec<Part>, part: Part) -> Result<()> {
    match parts.iter_mut().find(|known| known.name == part.name) {
        None => parts.push(part),
        Some(known) if known.item == part.item => known.is_rewritten |= part.is_rewritten,
        Some(_) => {
            return Err(part.place.error(format!(
                "the part `{0}` has another type here than where it first stands\n\
                 help: give it another name. Or join two maps, as in `static BOTH: Map<V> = A | B;`, \
                 and narrow the part where it stands, as in `{0}: BOTH & A`",
                part.name
            )));
        }
    }
    Ok(())
}

/// The parts of an operation, from those of its operands.
fn combine(expr: &Expr, operands: Vec<Vec<Part>>) -> Parts {
    let mut firsts = operands.iter().filter_map(|parts| parts.first());
    let mut parts = Vec::new();
    match &expr.op {
        Op::Part(name, item) => {
            if let Some(inner) = operands[0].iter().find(|inner| inner.name == *name) {
                return Err(inner.place.error(format!(
                    "the part `{name}` stands inside another `{name}`\nhelp: give one of them another name"
                )));
            }
            parts.push(checked(name.clone(), *item, false, &expr.place)?);
        }
        Op::Intersection => {
            if let (Some(first), Some(second)) = (firsts.next(), firsts.next()) {
                return Err(second.place.error(format!(
                    "there are parts on both sides of `&`: `{}` and `{}`\n\
                     help: keep the parts on one side, and let the other only constrain the word",
                    first.name, second.name
                )));
            }
        }
        Op::Sequence
        | Op::Union
        | Op::Repeat(..)
        | Op::Difference
        | Op::Rewrite(_)
        | Op::Function(Function::Contains | Function::IgnoreCase(_) | Function::AnyNormalForm) => {}
        op => firsts.next().map_or(Ok(()), |part| Err(lost(part, op)))?,
    }
    operands.into_iter().flatten().try_for_each(|part| add(&mut parts, part))?;
    parts.iter_mut().for_each(|part| part.is_rewritten |= matches!(expr.op, Op::Rewrite(_)));
    Ok(parts)
}

fn lost(Part { name, place, .. }: &Part, op: &Op) -> Diagnostic {
    let around = format!("put the part around it, as in `{name} @ (..)`");
    let (loser, help) = match op {
        Op::Restriction => {
            ("=>", format!("join the two with `&`, as in `{name} @ X & (Y => L _ R)`"))
        }
        Op::Alphabet => {
            ("alphabet", format!("name the letter where it is read, as in `{name} @ .`"))
        }
        Op::Automaton(_) => ("automaton", around),
        Op::Grammar(_) => ("grammar", around),
        Op::Function(function) => (function.name(), around),
        _ => {
            let lost = format!("the part `{name}` would be lost in a context");
            return place.error(lost + "\nhelp: a part has to lie within the match");
        }
    };
    place.error(format!("the part `{name}` would be lost in `{loser}`\nhelp: {help}"))
}

/// What is said of a name that is none of the parts of `owner`.
pub fn no_such_part(owner: &str, name: &str, names: &[String]) -> String {
    let mut help = did_you_mean(name, names.iter().map(String::as_str));
    if help.is_empty() && !names.is_empty() {
        help = format!("\nhelp: its parts are `{}`", names.join("`, `"));
    }
    format!("{owner} has no part named `{name}`{help}")
}
