//! What a split may do between two letters.

use automata_engine::tags::tag::Tag;
use automata_engine::tags::tagged::TaggedDfa;
use automata_engine::{Budget, Interner, Result, STEPS_PER_EDGE, StateId};

/// The number of a tag sequence in [`TagSeqs`].
pub type TagSeqId = u32;

pub const NO_TAGS: TagSeqId = 0;

/// Some tags, and the state after them, which has to read the next letter or accept.
#[derive(Clone, Copy, PartialEq)]
pub struct Choice {
    pub tag_seq: TagSeqId,
    pub target: StateId,
}

/// The tag sequences that stand between two letters.
#[derive(Clone)]
pub struct TagSeqs(Interner);

/// Holds only [`NO_TAGS`].
impl Default for TagSeqs {
    fn default() -> Self {
        let mut tag_seqs = Interner::default();
        tag_seqs.intern(&[]);
        Self(tag_seqs)
    }
}

impl TagSeqs {
    pub fn count(&self) -> usize {
        self.0.count()
    }

    pub fn all(&self) -> std::ops::Range<TagSeqId> {
        0..self.count() as TagSeqId
    }

    pub fn tags(&self, tag_seq: TagSeqId) -> impl Iterator<Item = Tag> {
        self.0.get(tag_seq).iter().map(|&number| Tag(number))
    }

    /// The choices of a state, best first. Of two with one target, the second can never win.
    pub fn choices(
        &mut self,
        splits: &TaggedDfa,
        state: StateId,
        budget: &mut Budget,
    ) -> Result<Vec<Choice>> {
        let (mut choices, mut tags, mut seen) = (Vec::new(), Vec::new(), Vec::new());
        let mut tasks: Vec<_> = splits.ways(state).into_iter().rev().map(|way| (0, way)).collect();
        while let Some((length, way)) = tasks.pop() {
            budget.spend(4 * STEPS_PER_EDGE + length + seen.len())?;
            tags.truncate(length);
            match way.tag {
                None => choices.push(Choice { tag_seq: self.0.intern(&tags), target: way.target }),
                Some(_) if seen.contains(&way.target) => {}
                Some(tag) => {
                    seen.push(way.target);
                    tags.push(tag.0);
                    let ways = splits.ways(way.target).into_iter().rev();
                    tasks.extend(ways.map(|way| (length + 1, way)));
                }
            }
        }
        Ok(choices)
    }
}

/// The tags that the best of some choices puts at the end of a word.
pub fn final_tag_seq(splits: &TaggedDfa, choices: &[Choice]) -> Option<TagSeqId> {
    choices.iter().find(|choice| splits.dfa.accepts(choice.target)).map(|choice| choice.tag_seq)
}

/// Whether the next letter leaves more than one of some choices open.
pub fn is_contested(splits: &TaggedDfa, choices: &[Choice]) -> bool {
    if choices.len() < 2 {
        return false;
    }
    let is_read = &mut vec![false; splits.letter_count][..];
    let mut edges = choices.iter().flat_map(|choice| splits.edges(choice.target).0);
    edges.any(|edge| std::mem::replace(&mut is_read[edge.class as usize], true))
}
