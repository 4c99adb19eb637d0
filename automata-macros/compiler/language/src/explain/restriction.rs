//! The occurrences that lack their context in `X => L _ R`.

use super::explainer::{Explainer, MAX_REASONS};
use super::note::{Note, either};
use super::runs::{Positions, Span, Times, after, before, ends, only};
use super::subrule::{Subrule, written};
use automata_engine::EDGE;

/// One context, with the positions at which each of its sides holds.
struct Context<'r, 'p> {
    left: &'r Subrule<'p>,
    right: &'r Subrule<'p>,
    follows_left: Positions,
    precedes_right: Positions,
}

impl<'p> Explainer<'_, 'p> {
    /// The stretch is made of members of the alphabet, and an occurrence is whole members.
    pub fn unlicensed(&self, operands: &[Subrule<'p>], span: &Span) -> Vec<Note> {
        let [subject, sides @ .., alphabet] = operands else { return Vec::new() };
        let with_edges = [&[EDGE], &self.word.symbols[span.clone()], &[EDGE]].concat();
        let (word, length) = (&with_edges[..], with_edges.len());
        let heads = after(&alphabet.language, word, &only(1, word), Times::Any);
        let tails = before(&alphabet.language, word, &only(length - 1, word), Times::Any);
        // A context may reach over the edge.
        let (mut starts, mut goals) = (heads.clone(), tails.clone());
        (starts[0], goals[length]) = (true, true);
        let mut contexts = Vec::new();
        for sides in sides.chunks_exact(2) {
            let (left, right) = (&sides[0], &sides[1]);
            let follows_left = after(&left.language, word, &starts, Times::Once);
            let precedes_right = before(&right.language, word, &goals, Times::Once);
            contexts.push(Context { left, right, follows_left, precedes_right });
        }
        let mut notes = Vec::new();
        for start in (0..length).filter(|&start| heads[start]) {
            let is_licensed = |end: usize| {
                contexts.iter().any(|it| it.follows_left[start] && it.precedes_right[end])
            };
            let mut ends = ends(&subject.language, word, start).into_iter();
            if let Some(end) = ends.find(|&end| tails[end] && !is_licensed(end)) {
                let text = self.lack(subject, &contexts, &(start..end));
                notes.push(Note::at(span.start + start - 1..span.start + end - 1, text));
            }
            if notes.len() == MAX_REASONS {
                break;
            }
        }
        notes
    }

    fn lack(&self, subject: &Subrule, contexts: &[Context], found: &Span) -> String {
        let shown = |it: &Context| written(self.program, &[Some(it.left), None, Some(it.right)]);
        let wanted = either(contexts.iter().map(shown).collect());
        let missing = match contexts {
            [it] if it.precedes_right[found.end] => {
                format!(", but no {} comes before it", self.name(it.left))
            }
            [it] if it.follows_left[found.start] => {
                format!(", but no {} comes after it", self.name(it.right))
            }
            _ => String::new(),
        };
        format!("this {} needs the context {wanted}{missing}", self.name(subject))
    }
}
