//! The tables of one stage of a `rewrite`, as the runtime's `Stage` has them.

use super::table::stored::BySymbol;
use automata_engine::Symbol;
use automata_engine::rewrite::{Bimachine, COPY, Step};
use automata_layout::rewrite::{CONTINUES, COPIES, IS_LONG, MATCHES, MAX_TEXT};

/// How many states or columns it can number.
pub const MAX_COUNT: usize = u16::MAX as usize;

pub struct Stage {
    pub classes: BySymbol,
    pub backward: Vec<u64>,
    pub forward: Vec<u64>,
    pub height: usize,
    pub bounds: Vec<u64>,
    pub texts: String,
}

impl Stage {
    /// `None` if it has too many of those.
    pub fn new(machine: &Bimachine) -> Option<Self> {
        let Bimachine { alphabet, height, outputs, .. } = machine;
        let width = alphabet.class_count();
        let state_count = machine.backward.len() / width;
        if [state_count, *height, machine.forward.len() / height].iter().any(|&it| it > MAX_COUNT) {
            return None;
        }
        // The first column is that of the bytes inside a letter.
        let by_class = (0..width).flat_map(|class| machine.backward[class..].iter().step_by(width));
        let mut stage = Self {
            classes: BySymbol::new(alphabet, &|class| class.saturating_sub(1) * state_count as u64),
            backward: by_class
                .map(|step| u64::from(step.gives + 1) << 16 | u64::from(step.target))
                .collect(),
            forward: (0..*height as u64).map(|state| u64::from(CONTINUES) << 56 | state).collect(),
            height: *height,
            bounds: Vec::new(),
            texts: String::new(),
        };
        let outputs =
            Vec::from_iter((0..outputs.count() as u32).map(|it| stage.output(outputs.get(it))));
        let cell = |&step: &Step| {
            if step == Step::NEVER {
                0
            } else {
                outputs[step.gives as usize] | u64::from(step.target)
            }
        };
        stage.forward.extend(machine.forward.iter().map(cell));
        Some(stage)
    }

    /// A cell that lacks only its state.
    fn output(&mut self, symbols: &[Symbol]) -> u64 {
        let spell = |symbols: &[Symbol]| {
            String::from_iter(symbols.iter().filter_map(|&it| char::from_u32(it)))
        };
        let (text, mut cell) = (spell(symbols), [0; 8]);
        let copy = symbols.iter().position(|&it| it == COPY).map(|at| spell(&symbols[..at]).len());
        if text.len() > MAX_TEXT || copy.is_some_and(|copy| copy < text.len()) {
            cell[2..6].copy_from_slice(&(self.bounds.len() as u32 / 3).to_le_bytes());
            cell[7] = IS_LONG;
            let start = self.texts.len();
            self.texts += &text;
            self.bounds.extend(
                [start, copy.map_or(u32::MAX as usize, |it| start + it), self.texts.len()]
                    .map(|at| at as u64),
            );
        } else {
            cell[2..][..text.len()].copy_from_slice(text.as_bytes());
            cell[6] = text.len() as u8;
            cell[7] = (COPIES * u8::from(copy.is_some())) | (MATCHES * u8::from(symbols != [COPY]));
        }
        u64::from_le_bytes(cell)
    }
}
