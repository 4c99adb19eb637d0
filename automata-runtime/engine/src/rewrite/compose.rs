//! One bimachine that does what two do in turn.
//!
//! Going backwards, the second would have to read what the first writes, which depends on the first's forward
//! state, and that is not known yet. So a backward state holds that of the first, and for each forward state
//! of the first, that of the second. A forward state is just a pair.

use super::bimachine::{Bimachine, COPY, Step, new_outputs, samples};
use crate::{Alphabet, Budget, ClassId, Interner, Result, STEPS_PER_EDGE, StateId};
use alloc::{vec, vec::Vec};

const NEVER: StateId = Step::NEVER.target;

/// The two, with their own classes for each of a common alphabet.
struct Pair<'a> {
    first: &'a Bimachine,
    second: &'a Bimachine,
    classes: Vec<[ClassId; 2]>,
}

impl Bimachine {
    /// The machine that applies this one, and then another to the result.
    pub fn then(&self, second: &Self, budget: &mut Budget) -> Result<Self> {
        let sets = [self.alphabet.class_sets(), second.alphabet.class_sets()].concat();
        let (alphabet, _) =
            Alphabet::refine(&Vec::from_iter(sets.iter().map(|it| &it.bounds[..])), budget)?;
        let classes = samples(&alphabet)
            .into_iter()
            .map(|it| [self, second].map(|own| own.alphabet.class_of(it)));
        let pair = Pair { first: self, second, classes: classes.collect() };
        let (backward, notes) = pair.backward(budget)?;
        let (by_state, outputs) = pair.forward(&notes, budget)?;
        let column = |note: usize| by_state[note..].iter().step_by(notes.count()).copied();
        let (forward, height) =
            ((0..notes.count()).flat_map(column).collect(), by_state.len() / notes.count());
        Self { alphabet, backward, forward, height, outputs }.minimized(budget)
    }
}

impl Pair<'_> {
    /// The steps, and the note of each column. That is the first's column, the second's class, and for each
    /// forward state of the first, the second's backward state after the letter.
    fn backward(&self, budget: &mut Budget) -> Result<(Vec<Step>, Interner)> {
        let Self { first, second, classes } = self;
        let (mut states, mut notes, mut steps) =
            (Interner::default(), Interner::default(), Vec::new());
        let (next, note) = (&mut vec![0; 1 + first.height][..], &mut vec![0; 2 + first.height][..]);
        states.intern(next);
        while steps.len() < states.count() * classes.len() {
            budget.spend(first.height * STEPS_PER_EDGE)?;
            let (own, [class, copied]) = (
                states.get((steps.len() / classes.len()) as u32),
                classes[steps.len() % classes.len()],
            );
            let Step { target, gives: column } = first.step_back(own[0], class);
            (next[0], note[0], note[1]) = (target, column, copied);
            for state in 0..first.height {
                let step = first.step_on(state as StateId, column);
                let after =
                    if step.target == NEVER { NEVER } else { own[1 + step.target as usize] };
                let read =
                    |state, &symbol| second.step_back(state, self.class(symbol, copied)).target;
                note[2 + state] = after;
                next[1 + state] = if after == NEVER {
                    NEVER
                } else {
                    first.outputs.get(step.gives).iter().rfold(after, read)
                };
            }
            steps.push(Step { target: states.intern(next), gives: notes.intern(note) });
        }
        Ok((steps, notes))
    }

    /// The second's class for a symbol of an output.
    fn class(&self, symbol: u32, copied: ClassId) -> ClassId {
        if symbol == COPY { copied } else { self.second.alphabet.class_of(symbol) }
    }

    /// For each forward state in turn, its step on each note; and the outputs.
    fn forward(&self, notes: &Interner, budget: &mut Budget) -> Result<(Vec<Step>, Interner)> {
        let (mut states, mut outputs, mut steps) = (Interner::default(), new_outputs(), Vec::new());
        let (mut columns, mut output) = (Vec::new(), Vec::new());
        states.intern(&[0, 0]);
        while steps.len() < states.count() * notes.count() {
            budget.spend(2 * STEPS_PER_EDGE)?;
            let (own, note) = (
                states.get((steps.len() / notes.count()) as u32),
                notes.get((steps.len() % notes.count()) as u32),
            );
            let (step, mut state) = (self.first.step_on(own[0], note[0]), own[1]);
            let mut back = note[2 + own[0] as usize];
            if back == NEVER {
                steps.push(Step::NEVER);
                continue;
            }
            for &symbol in self.first.outputs.get(step.gives).iter().rev() {
                let step = self.second.step_back(back, self.class(symbol, note[1]));
                columns.push((symbol, step.gives));
                back = step.target;
            }
            output.clear();
            while let Some((symbol, column)) = columns.pop() {
                let step =
                    if state == NEVER { Step::NEVER } else { self.second.step_on(state, column) };
                state = step.target;
                if state != NEVER {
                    output.extend(
                        self.second
                            .outputs
                            .get(step.gives)
                            .iter()
                            .map(|&it| if it == COPY { symbol } else { it }),
                    );
                }
            }
            // A rule that doubles each letter, many times over, would fill the memory.
            budget.spend(output.len())?;
            steps.push(match state {
                NEVER => Step::NEVER,
                _ => Step {
                    target: states.intern(&[step.target, state]),
                    gives: outputs.intern(&output),
                },
            });
        }
        Ok((steps, outputs))
    }
}
