//! The forward walk, for any splitter and any length of text. It stops at each cut.

use super::lookahead::Lookahead;
use super::splitter::{DEAD, Frame, Splitter, rest_at_end};
use crate::search::input::Input;

/// Some brackets, and where they stand.
#[derive(Clone, Copy)]
pub struct Cut {
    pub at: usize,
    pub brackets: &'static [u16],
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
    frame: Frame,
    lookahead: Lookahead<SLOTS>,
}

impl<const SLOTS: usize> Walk<SLOTS> {
    #[inline]
    pub fn new<S: Splitter>(text: &str, frame: Frame) -> Self {
        let lookahead = Lookahead::new(text.len(), rest_at_end::<S>(frame));
        Self { progress: Progress::Unstarted, frame, lookahead }
    }

    /// The next cut. Those of a text that is rejected in the end mean nothing.
    #[inline]
    pub fn next_cut<S: Splitter>(&mut self, text: &str) -> Option<Cut> {
        let (mut at, mut state) = match self.progress {
            Progress::Unstarted => (0, self.first_state::<S>(text)),
            Progress::At { at, state } => (at, state),
            Progress::Accepted | Progress::Rejected => return None,
        };
        let (mut fallback, mut falls_back) = (None, false);
        loop {
            while state != DEAD && at < text.len() {
                let (letter, end) = text.read(at);
                let rest = if S::LOOKS_AHEAD { self.lookahead.after::<S>(text, at) } else { 0 };
                let step = S::step(state, letter, rest, falls_back);
                if step.cut != 0 {
                    self.progress = Progress::At { at: end, state: step.next };
                    return Some(Cut { at, brackets: S::CUTS[step.cut] });
                }
                if step.has_fallback {
                    fallback = Some((at, state));
                }
                (at, state, falls_back) = (end, step.next, false);
            }
            if let Some(cut) = self.last_cut::<S>(state) {
                self.progress = Progress::Accepted;
                return Some(Cut { at, brackets: S::CUTS[cut] });
            }
            self.progress = Progress::Rejected;
            (at, state) = fallback.take()?;
            falls_back = true;
        }
    }

    fn first_state<S: Splitter>(&mut self, text: &str) -> usize {
        if !S::IS_FRAMED || S::START == DEAD {
            return S::START;
        }
        let rest = if text.is_empty() || !S::LOOKS_AHEAD {
            rest_at_end::<S>(self.frame)
        } else {
            S::back(self.lookahead.after::<S>(text, 0), text.read(0).0)
        };
        S::step(S::START, self.frame.before, rest, false).next
    }

    #[inline(always)]
    fn last_cut<S: Splitter>(&self, state: usize) -> Option<usize> {
        if !S::IS_FRAMED || state == DEAD {
            return S::finish(state);
        }
        [false, true].into_iter().find_map(|falls_back| {
            let step = S::step(state, self.frame.after, S::END, falls_back);
            S::finish(step.next).map(|_| step.cut)
        })
    }
}
