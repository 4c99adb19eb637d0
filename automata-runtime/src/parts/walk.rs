//! The forward walk, for any splitter and any length of text. It stops at each tag sequence.
//!
//! Take `stem @ ("a" | "abc") rest @ .*` on "abd". After "a" the stem could close, but a longer one
//! is better, so the walk notes a fallback and reads on. It dies at `d`, returns to place 1, and
//! takes the tags after all. Only the latest fallback is kept, and none once tags have been given.

use super::checkpoints::Checkpoints;
use super::splitter::{DEAD, Sides, Splitter, rest_at_end};
use crate::search::input::Input;

/// Some tags, and where they stand.
#[derive(Clone, Copy)]
pub struct TagSeq {
    pub at: usize,
    pub tags: &'static [u16],
}

#[derive(Clone, Copy, PartialEq)]
pub enum Progress {
    Unstarted,
    At { at: usize, state: usize },
    Accepted,
    Rejected,
}

#[derive(Clone)]
pub struct Walk<const SLOTS: usize> {
    pub progress: Progress,
    sides: Sides,
    checkpoints: Checkpoints<SLOTS>,
}

impl<const SLOTS: usize> Walk<SLOTS> {
    #[inline]
    pub fn new<S: Splitter>(text: &str, sides: Sides) -> Self {
        let checkpoints = Checkpoints::new(text.len(), rest_at_end::<S>(sides));
        Self { progress: Progress::Unstarted, sides, checkpoints }
    }

    /// The next tag sequence. Those of a text that is rejected in the end mean nothing.
    #[inline]
    pub fn next_tag_seq<S: Splitter>(&mut self, text: &str) -> Option<TagSeq> {
        let (mut at, mut state) = match self.progress {
            Progress::Unstarted => (0, self.first_state::<S>(text)),
            Progress::At { at, state } => (at, state),
            Progress::Accepted | Progress::Rejected => return None,
        };
        let (mut fallback, mut falls_back) = (None, false);
        loop {
            while state != DEAD && at < text.len() {
                let (letter, end) = text.read(at);
                let rest =
                    if S::HAS_REVERSE_PASS { self.checkpoints.after::<S>(text, at) } else { 0 };
                let step = S::step(state, letter, rest, falls_back);
                if step.tag_seq != 0 {
                    self.progress = Progress::At { at: end, state: step.next };
                    return Some(TagSeq { at, tags: S::TAG_SEQS[step.tag_seq] });
                }
                if step.has_fallback {
                    fallback = Some((at, state));
                }
                (at, state, falls_back) = (end, step.next, false);
            }
            if let Some(tag_seq) = self.last_tag_seq::<S>(state) {
                self.progress = Progress::Accepted;
                return Some(TagSeq { at, tags: S::TAG_SEQS[tag_seq] });
            }
            self.progress = Progress::Rejected;
            (at, state) = fallback.take()?;
            falls_back = true;
        }
    }

    fn first_state<S: Splitter>(&mut self, text: &str) -> usize {
        if !S::READS_SIDES || S::START == DEAD {
            return S::START;
        }
        let rest = if text.is_empty() || !S::HAS_REVERSE_PASS {
            rest_at_end::<S>(self.sides)
        } else {
            S::back(self.checkpoints.after::<S>(text, 0), text.read(0).0)
        };
        S::step(S::START, self.sides.before, rest, false).next
    }

    #[inline(always)]
    fn last_tag_seq<S: Splitter>(&self, state: usize) -> Option<usize> {
        if !S::READS_SIDES || state == DEAD {
            return S::finish(state);
        }
        [false, true].into_iter().find_map(|falls_back| {
            let step = S::step(state, self.sides.after, S::END, falls_back);
            S::finish(step.next).map(|_| step.tag_seq)
        })
    }
}
