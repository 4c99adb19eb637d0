//! Refuses what the `regex` crate does as too large, such as `\w{500}`.
//!
//! That crate limits the bytes of its two NFAs, one forwards and one backwards. This counts what they take
//! at the least, so a pattern a little past the limit may pass, and none within it fails.

use crate::error::{Error, Result};
use crate::regex::{parse::class_symbols, utf8::sequences};
use regex_syntax::hir::{Class, ClassUnicode, Hir, HirKind, Repetition};

const LIMIT: usize = 10 << 20;

/// The bytes of a state, of a range in one, and of an alternative.
const STATE: usize = 32;
const RANGE: usize = 8;
const WAY: usize = 4;

pub(super) fn check(tree: &Hir) -> Result<()> {
    let forwards = size(tree, 2 * STATE, &|_| 0);
    // Spelling out `\w` takes longer than most patterns do, so a generous guess comes first.
    let is_large = size(tree, 0, &|class| 100 * STATE + 4 * STATE * class.ranges().len()) > LIMIT;
    if forwards <= LIMIT && !(is_large && size(tree, 0, &backwards) > LIMIT) {
        return Ok(());
    }
    let message = "this pattern is past the `regex` crate's size limit of 10 MiB\n\
        help: lower its counts, or repeat a smaller class: `[0-9A-Za-z_]` takes a 500th of what `\\w` does";
    Err(Error::Syntax { line: 1, column: 1, message: message.into() })
}

/// A state for each distinct beginning of the sequences of a class, and an alternative for each sequence.
fn backwards(class: &ClassUnicode) -> usize {
    let (sequences, mut last) = (sequences(&class_symbols(class)), &[][..]);
    let mut bytes = WAY * sequences.len();
    for sequence in sequences.iter().map(|it| it.as_slice()) {
        bytes += STATE
            * (sequence.len() - sequence.iter().zip(last).take_while(|(a, b)| a == b).count());
        last = sequence;
    }
    bytes
}

/// `group` is what a group adds, and `wide` what a class above ASCII does. The limit on nesting bounds
/// the recursion.
fn size(tree: &Hir, group: usize, wide: &dyn Fn(&ClassUnicode) -> usize) -> usize {
    let inner =
        || tree.kind().subs().iter().fold(0, |sum, it| size(it, group, wide).saturating_add(sum));
    match tree.kind() {
        HirKind::Empty | HirKind::Look(_) => STATE,
        HirKind::Literal(word) => STATE * word.0.len(),
        HirKind::Class(Class::Bytes(class)) => 2 * STATE + RANGE * class.ranges().len(),
        HirKind::Class(Class::Unicode(class)) if class.is_ascii() => {
            2 * STATE + RANGE * class.ranges().len()
        }
        HirKind::Class(Class::Unicode(class)) => 2 * STATE + wide(class),
        HirKind::Capture(_) => inner().saturating_add(group),
        HirKind::Concat(_) => inner(),
        // Words share their states, but for those of the longest.
        HirKind::Alternation(_) if tree.properties().is_alternation_literal() => {
            STATE * tree.properties().maximum_len().unwrap_or(0)
        }
        HirKind::Alternation(choices) => inner().saturating_add(2 * STATE + WAY * choices.len()),
        &HirKind::Repetition(Repetition { min, max, .. }) => {
            let forks = max.map_or(1, |max| max - min) as usize;
            let copies = inner().saturating_mul(max.unwrap_or(min).max(1) as usize);
            copies.saturating_add(forks.saturating_mul(STATE + 2 * WAY))
        }
    }
}
