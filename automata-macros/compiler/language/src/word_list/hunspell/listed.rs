//! The words as the files spell them, each labelled with the spellings in which it may be typed.

use super::casing::Shape;
use super::compounds::{Compounds, SEAM};
use super::derivation::{Outcome, Place};
use super::dictionary::{Dictionary, add, language};
use automata_engine::{Dfa, Label, Nfa, Result, Symbol, SymbolSet};

/// As it stands.
pub const VERBATIM: Label = 1;
/// With a capital for its first letter.
pub const CAPITALISED: Label = 2;
/// All in capitals.
pub const UPPER: Label = 4;
/// All in capitals, where those stand for a `ß` or a capital after an apostrophe. `KEEPCASE` does not bear on that.
pub const LOOSELY_UPPER: Label = 8;
pub const ANY: Label = 15;

/// In the NFA, the lowest label wins. A special word has its own and one more, and so comes before these.
const ORDINARY: Label = ANY + 2;
const COMPOUND_KEEPING_CASE: Label = ANY + 3;
const COMPOUND: Label = ANY + 4;

pub const SHARP_S: Symbol = 'ß' as Symbol;

pub struct Listed {
    pub words: Dfa,
    /// Each with whether it is so for a word in capitals, and for one that is typed as it stands.
    pub forbidden: Vec<(Vec<Symbol>, [bool; 2])>,
}

impl Dictionary<'_> {
    /// Only the bits of `wanted` are kept.
    pub fn listed(&self, compounds: &Compounds, wanted: Label) -> Result<Listed> {
        let places = [false, true].map(|is_capitalised| Place::Alone { is_capitalised });
        let (mut nfa, special) = self.forms(places[1]).all(ORDINARY)?;
        let (mut by_label, mut forbidden) = (vec![Vec::new(); ANY as usize + 1], Vec::new());
        for (word, outcomes) in self.judge(&special, places)? {
            let own = usize::from(self.casing.shape(&word) == Shape::Capitalised);
            let outcomes = [0, own].map(|it| {
                outcomes[it]
                    .filter(|&it| it != Outcome::Skipped)
                    .or_else(|| compounds.outcome(&word))
            });
            if outcomes.contains(&Some(Outcome::Forbidden)) {
                forbidden.push((word.clone(), outcomes.map(|it| it == Some(Outcome::Forbidden))));
            }
            let has_sharp = self.affixes.checks_sharps && word.contains(&SHARP_S);
            by_label[label(outcomes, has_sharp) as usize].push(word);
        }
        by_label[0].push(Vec::new());
        for (label, words) in (1..).zip(&by_label) {
            add(&mut nfa, &language(words.iter()), label, &self.budget)?;
        }
        self.add_without_seams(&mut nfa, &compounds.keeping_case, COMPOUND_KEEPING_CASE)?;
        self.add_without_seams(&mut nfa, &compounds.plain, COMPOUND)?;
        let spellings = |label| match label {
            ORDINARY | COMPOUND => wanted,
            COMPOUND_KEEPING_CASE => wanted & (VERBATIM | LOOSELY_UPPER),
            _ => wanted & label.saturating_sub(1),
        };
        Ok(Listed {
            words: nfa.to_relabelled_dfa(&spellings, &mut self.budget.clone())?,
            forbidden,
        })
    }

    fn add_without_seams(&self, nfa: &mut Nfa, compounds: &Dfa, label: Label) -> Result<()> {
        let sets = compounds.alphabet().class_sets();
        let sets = Vec::from_iter(
            sets.iter().map(|set| nfa.set(&set.difference(&SymbolSet::single(SEAM)))),
        );
        let base = nfa.copy(compounds, &sets, &mut self.budget.clone())?;
        nfa.epsilon(0, base);
        for state in compounds.states() {
            compounds
                .step(state, SEAM)
                .into_iter()
                .for_each(|next| nfa.epsilon(base + state, base + next));
            if compounds.accepts(state) {
                nfa.label(base + state, label);
            }
        }
        Ok(())
    }
}

/// From the outcome for another spelling, and that for its own.
fn label([other, own]: [Option<Outcome>; 2], has_sharp: bool) -> Label {
    let others = match other {
        Some(Outcome::Word) => CAPITALISED | UPPER | LOOSELY_UPPER,
        Some(Outcome::KeepsCase) if has_sharp => CAPITALISED | LOOSELY_UPPER,
        Some(Outcome::KeepsCase) => LOOSELY_UPPER,
        _ => 0,
    };
    others | (VERBATIM * Label::from(matches!(own, Some(Outcome::Word | Outcome::KeepsCase))))
}
