//! Operations that run two automata side by side: quotients, interleavings and edits.

use super::alphabet::ClassId;
use super::dfa::Dfa;
use super::explore::explore;
use super::row::{Row, StateId, TRAP};
use super::symbol_set::SymbolSet;
use crate::{error::Result, limits::Budget};

/// Stands for the second automaton while it is not running.
const IDLE: StateId = StateId::MAX;

/// The classes on which two aligned automata can both move, and where each goes.
fn joint_moves<'a>(
    (a, p): (&'a Dfa, StateId),
    (b, q): (&'a Dfa, StateId),
) -> impl Iterator<Item = (ClassId, StateId, StateId)> + 'a {
    // What does not match is not paid for, so it is the shorter row that is walked.
    let (a, b) = (a.edges(p), b.edges(q));
    let bound = |row: Row| row.own.len() + row.inherited.len();
    let shorter = if bound(a) <= bound(b) { a } else { b };
    let both =
        shorter.iter().map(move |edge| (edge.class, a.target(edge.class), b.target(edge.class)));
    both.filter(|&(_, p, q)| p != TRAP && q != TRAP)
}

impl Dfa {
    /// The left quotient: what is left of a word after a word of `prefix`.
    pub fn strip_prefix(&self, prefix: &Self, budget: &mut Budget) -> Result<Self> {
        let [words, prefix] = Self::align([self, prefix], budget)?;
        explore(&words.alphabet, [0, 0], budget, |[p, q], moves| {
            if q == IDLE {
                words.edges(p).iter().for_each(|edge| moves.read(edge.class, [edge.target, IDLE]));
                return words.accepts(p);
            }
            joint_moves((&words, p), (&prefix, q)).for_each(|(_, p, q)| moves.skip([p, q]));
            if prefix.accepts(q) {
                moves.skip([p, IDLE]);
            }
            false
        })
    }

    /// The right quotient: what is left of a word before a word of `suffix`.
    pub fn strip_suffix(&self, suffix: &Self, budget: &mut Budget) -> Result<Self> {
        let [words, suffix] = Self::align([self, suffix], budget)?;
        explore(&words.alphabet, [0, IDLE], budget, |[p, q], moves| {
            if q == IDLE {
                words.edges(p).iter().for_each(|edge| moves.read(edge.class, [edge.target, IDLE]));
                moves.skip([p, 0]);
                return false;
            }
            let accepts = words.accepts(p) && suffix.accepts(q);
            if !accepts {
                joint_moves((&words, p), (&suffix, q)).for_each(|(_, p, q)| moves.skip([p, q]));
            }
            accepts
        })
    }

    /// The words with any number of words of `noise` put anywhere, the ends included.
    pub fn ignore(&self, noise: &Self, budget: &mut Budget) -> Result<Self> {
        let [words, noise] = Self::align([self, noise], budget)?;
        explore(&words.alphabet, [0, IDLE], budget, |[p, q], moves| {
            if q == IDLE {
                words.edges(p).iter().for_each(|edge| moves.read(edge.class, [edge.target, IDLE]));
                moves.skip([p, 0]);
                return words.accepts(p);
            }
            noise.edges(q).iter().for_each(|edge| moves.read(edge.class, [p, edge.target]));
            if noise.accepts(q) {
                moves.skip([p, IDLE]);
            }
            false
        })
    }

    /// Every interleaving of a word of each.
    pub fn shuffle(&self, other: &Self, budget: &mut Budget) -> Result<Self> {
        let [a, b] = Self::align([self, other], budget)?;
        explore(&a.alphabet, [0, 0], budget, |[p, q], moves| {
            a.edges(p).iter().for_each(|edge| moves.read(edge.class, [edge.target, q]));
            b.edges(q).iter().for_each(|edge| moves.read(edge.class, [p, edge.target]));
            a.accepts(p) && b.accepts(q)
        })
    }

    /// The words at most `edits` insertions, deletions and substitutions away.
    ///
    /// An edit works on whole members of `alphabet`. A character that no member holds can be kept,
    /// deleted or replaced, but not written.
    pub fn within_edits(&self, edits: u32, alphabet: &Self, budget: &mut Budget) -> Result<Self> {
        const BETWEEN: u32 = 0;
        const COPYING: u32 = 1;
        const DELETING: u32 = 2;
        const INSERTING: u32 = 3;
        let foreign = Self::one_of(&SymbolSet::any_char().difference(&alphabet.symbols()));
        let segments = alphabet.union(&foreign, budget)?;
        let [words, segments, members] = Self::align([self, &segments, alphabet], budget)?;
        let edited = explore(&words.alphabet, [0, 0, BETWEEN, 0], budget, |tuple, moves| {
            let [p, used, phase, q] = tuple;
            match phase {
                BETWEEN => {
                    moves.skip([p, used, COPYING, 0]);
                    if used < edits {
                        moves.skip([p, used + 1, DELETING, 0]);
                        moves.skip([p, used + 1, INSERTING, 0]);
                    }
                    return words.accepts(p);
                }
                INSERTING => {
                    for edge in members.edges(q) {
                        moves.read(edge.class, [p, used, INSERTING, edge.target]);
                    }
                }
                _ => {
                    for (class, p, q) in joint_moves((&words, p), (&segments, q)) {
                        match phase {
                            COPYING => moves.read(class, [p, used, phase, q]),
                            _ => moves.skip([p, used, phase, q]),
                        }
                    }
                }
            }
            if if phase == INSERTING { &members } else { &segments }.accepts(q) {
                moves.skip([p, used, BETWEEN, 0]);
                if phase == DELETING {
                    // A substitution: the insertion comes free with the deletion.
                    moves.skip([p, used, INSERTING, 0]);
                }
            }
            false
        })?;
        // A word that cannot be split into segments is still no edits away from itself.
        edited.union(self, budget)
    }
}
