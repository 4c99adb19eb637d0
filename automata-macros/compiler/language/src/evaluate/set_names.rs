//! The names by which pictures and explanations speak of sets of characters.

use crate::evaluate::evaluator::Evaluator;
use crate::evaluate::value::Reads;
use crate::parse::program::{Definition, DefinitionId, Expr, Op, Program};
use automata_engine::regex::{Mode, compile};
use automata_engine::{Budget, Dfa, Limits, SymbolSet};

/// What textbooks call the alphabet.
pub const ALPHABET: &str = "Σ";

/// The sets that a definition may be described by: the user's, then its alphabet, and then the
/// classes of its regexes, such as `\w`. Over symbols, they are the variants.
pub fn named_sets(evaluator: &Evaluator, language: DefinitionId) -> Vec<(String, SymbolSet)> {
    let program = evaluator.program;
    if let Some(Reads::Symbols(id)) = evaluator.value(language).map(|value| value.reads) {
        let symbols = &program.symbol_types[id.0];
        let name =
            |(number, variant)| (format!("{}::{variant}", symbols.name), SymbolSet::single(number));
        return (1..).zip(&symbols.variants).map(name).collect();
    }
    let set = |id| {
        let value = evaluator.value(id)?;
        as_set(&value.dfa).filter(|_| !matches!(value.reads, Reads::Symbols(_)))
    };
    let relevant = relevant_to(program, language);
    let mut names = Vec::new();
    for &id in relevant.iter().filter(|&&id| id != language) {
        names.extend(program.definition(id).name.clone().and_then(|name| Some((name, set(id)?))));
    }
    let mut add = |name: &str, set: &dyn Fn() -> Option<SymbolSet>| {
        if names.iter().all(|(known, _)| known != name) {
            names.extend(set().map(|set| (name.into(), set)));
        }
    };
    add(ALPHABET, &|| set(alphabet_of(program, language)?));
    for body in relevant.iter().filter_map(|&id| program.definition(id).body.as_ref().ok()) {
        for expr in body.walk() {
            let Op::Regex(pattern) = &expr.op else { continue };
            for class in escaped_classes(&pattern.text) {
                let budget = || Budget::new(Limits::new());
                add(class, &|| as_set(&compile(class, Mode::Text, &mut budget()).ok()?));
            }
        }
    }
    names
}

/// The last `alphabet` statement above a definition.
pub fn alphabet_of(program: &Program, language: DefinitionId) -> Option<DefinitionId> {
    let is_alphabet =
        |definition: &Definition| matches!(definition.body, Ok(Expr { op: Op::Alphabet, .. }));
    program.definitions[..language.0].iter().rposition(is_alphabet).map(DefinitionId)
}

fn as_set(dfa: &Dfa) -> Option<SymbolSet> {
    let set = dfa.is_one_symbol().then(|| dfa.symbols());
    set.filter(|set| set.difference(&SymbolSet::any_char()).is_empty())
}

/// The definitions from the `alphabet` down to this one, and all that those use. Other names above
/// the alphabet are likely to belong to another language.
fn relevant_to(program: &Program, language: DefinitionId) -> Vec<DefinitionId> {
    let mut is_relevant = vec![true; language.0 + 1];
    is_relevant[..alphabet_of(program, language).map_or(0, |id| id.0)].fill(false);
    for id in (0..=language.0).rev() {
        if is_relevant[id] {
            program.definitions[id].uses().for_each(|used| is_relevant[used.0] = true);
        }
    }
    (0..=language.0).filter(|&id| is_relevant[id]).map(DefinitionId).collect()
}

/// Each `\w`, `\d`, `\s`, `\pL` and `\p{..}` of a pattern.
fn escaped_classes(mut pattern: &str) -> Vec<&str> {
    let mut classes = Vec::new();
    while let Some(start) = pattern.find('\\') {
        let escape = &pattern[start..];
        let (length, is_class) = match escape.as_bytes() {
            [_, b'w' | b'd' | b's', ..] => (2, true),
            [_, b'p', b'{', ..] => (escape.find('}').map_or(2, |close| close + 1), true),
            [_, b'p', b'A'..=b'Z', ..] => (3, true),
            [_, b'\\', ..] => (2, false),
            _ => (1, false),
        };
        classes.extend(is_class.then_some(&escape[..length]));
        pattern = &escape[length..];
    }
    classes
}
