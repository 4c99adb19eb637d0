//! The forward walk, for any splitter and any length of text. It stops at each tag sequence.
//!
//! Take `stem @ ("a" | "abc") rest @ .*` on "abd". After "a" the stem could close, but a longer one
//! is better, so the walk notes a fallback and reads on. It dies at `d`, returns to place 1, and
//! takes the tags after all. Only the latest fallback is kept, and none once tags have been given.

use super::checkpoints::Checkpoints;
use super::splitter::Splitter;
use crate::search::around::Sides;
use crate::search::input::Text;
use crate::search::transitions::DEAD;

#[derive(Clone, Copy, PartialEq)]
pub enum Stage {
    Unstarted,
    At { at: usize, state: usize },
    Accepted,
    Rejected,
}

#[derive(Clone)]
pub struct Walk<const SLOTS: usize> {
    pub stage: Stage,
    sides: Sides,
    checkpoints: Checkpoints<SLOTS>,
}

impl<const SLOTS: usize> Walk<SLOTS> {
    #[inline]
    pub fn new(splitter: &Splitter, text: impl Text, sides: Sides) -> Self {
        let checkpoints = Checkpoints::new(text.end(), splitter.rest_at_end(sides));
        Self { stage: Stage::Unstarted, sides, checkpoints }
    }

    /// The next tag sequence and its place. Those of a text that is rejected in the end mean nothing.
    #[inline]
    pub fn next_tag_seq(&mut self, splitter: &Splitter, text: impl Text) -> Option<(usize, usize)> {
        let (mut at, mut state) = match self.stage {
            Stage::Unstarted => (0, self.first_state(splitter, text)),
            Stage::At { at, state } => (at, state),
            Stage::Accepted | Stage::Rejected => return None,
        };
        let (mut fallback, mut falls_back) = (None, false);
        loop {
            while state != DEAD && at < text.end() {
                let (letter, end) = text.read(at);
                let rest = if splitter.has_backward_pass() {
                    self.checkpoints.after(splitter, text, at)
                } else {
                    0
                };
                let step = splitter.step(state, letter, rest, falls_back);
                if step.tag_seq != 0 {
                    self.stage = Stage::At { at: end, state: step.next };
                    return Some((step.tag_seq, at));
                }
                if step.has_fallback {
                    fallback = Some((at, state));
                }
                (at, state, falls_back) = (end, step.next, false);
            }
            if let Some(tag_seq) = self.last_tag_seq(splitter, state) {
                self.stage = Stage::Accepted;
                return Some((tag_seq, at));
            }
            self.stage = Stage::Rejected;
            (at, state) = fallback.take()?;
            falls_back = true;
        }
    }

    fn first_state(&mut self, splitter: &Splitter, text: impl Text) -> usize {
        if !splitter.reads_sides || splitter.starts().0 == DEAD {
            return splitter.starts().0;
        }
        let rest = if text.end() == 0 || !splitter.has_backward_pass() {
            splitter.rest_at_end(self.sides)
        } else {
            splitter.back(self.checkpoints.after(splitter, text, 0), text.read(0).0)
        };
        splitter.step(splitter.starts().0, self.sides.before, rest, false).next
    }

    #[inline(always)]
    fn last_tag_seq(&self, splitter: &Splitter, state: usize) -> Option<usize> {
        if !splitter.reads_sides || state == DEAD {
            return splitter.finish(state);
        }
        [false, true].into_iter().find_map(|falls_back| {
            let step = splitter.step(state, self.sides.after, splitter.starts().1, falls_back);
            splitter.finish(step.next).map(|_| step.tag_seq)
        })
    }
}
