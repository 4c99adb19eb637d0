//! Guesses the parts of a faulty rule, so that its stub has the fields that the user's code names.

use super::survey::{counted_operands, group_name};
use crate::parse::program::{DefinitionId, Op, Program};
use automata_engine::Interner;

/// Each with whether it is typed.
pub fn guess_parts(program: &Program, rule: DefinitionId) -> Vec<(String, bool)> {
    let (mut names, mut is_seen) = (Vec::new(), vec![false; program.definitions.len()]);
    let mut pending: Vec<_> = program.remains_of(rule).iter().collect();
    while let Some(expr) = pending.pop() {
        match &expr.op {
            Op::Part(name, item) => names.push((name.clone(), item.is_some())),
            Op::Regex(pattern) => {
                names.extend(groups(&pattern.text).map(|it| (group_name(it), false)))
            }
            &Op::Call(id) if !std::mem::replace(&mut is_seen[id.0], true) => {
                pending.extend(program.remains_of(id));
            }
            _ => {}
        }
        pending.extend(counted_operands(expr));
    }
    let mut seen = Interner::default();
    names.retain(|(name, _)| {
        seen.count() == seen.intern(&Vec::from_iter(name.chars().map(u32::from))) as usize
    });
    names
}

/// What looks like the name of a group, in a pattern that may be malformed.
fn groups(pattern: &str) -> impl Iterator<Item = &str> {
    let starts = pattern.split("(?").skip(1);
    starts
        .filter_map(|rest| Some(rest.trim_start_matches('P').strip_prefix('<')?.split_once('>')?.0))
}
