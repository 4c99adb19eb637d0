//! Adds the spellings with capitals that Hunspell accepts for the [listed](super::listed) words.
//!
//! For "PARIS" it looks up "Paris" and "paris", and for "The", "the". The NFA walks the listed words in a
//! *mode*, which says how a letter that is typed stands for one that is listed.

use super::casing::{Casing, DOTTED_I};
use super::dictionary::{Dictionary, add, language};
use super::listed::{ANY, CAPITALISED, LOOSELY_UPPER, Listed, SHARP_S, UPPER, VERBATIM};
use super::upper::{APOSTROPHE, S};
use automata_engine::{
    ACCEPT, Dfa, Interner, Label, Nfa, Result, STEPS_PER_EDGE, SetId, StateId, Symbol, SymbolSet,
};

/// A word is rejected whatever else accepts it.
const BLOCKED: Label = 1;

#[derive(Clone, Copy, PartialEq)]
enum Mode {
    Start,
    Verbatim,
    /// After a first capital that stands for a small letter.
    Capitalised,
    Upper(Capitals, Way),
}

/// Those that have been typed so far.
#[derive(Clone, Copy, PartialEq)]
enum Capitals {
    None,
    OnlyFirst,
    Enough,
}

/// What a word in capitals has been taken for so far.
#[derive(Clone, Copy, PartialEq)]
enum Way {
    /// Small letters, and whether the first apostrophe was the last of them, if there has been one. Hunspell pairs
    /// each `s` with the next from the left, so no `ß` follows one that is unpaired.
    Plain { is_after_apostrophe: Option<bool>, has_odd_s: bool },
    /// As in "l'Italie".
    Elided,
    /// With "SS" for a `ß`, which Hunspell does not try in a word with an apostrophe.
    Sharp { has_odd_s: bool },
}

/// What is typed for some letters of a class, and the mode after that. `None` is "SS".
type Move = (Option<SetId>, u32);

struct Walk<'a> {
    casing: Casing,
    checks_sharps: bool,
    words: &'a Dfa,
    modes: Vec<Mode>,
    /// For each of those that has been reached, the moves on each class.
    moves: Vec<Vec<Vec<Move>>>,
    nfa: Nfa,
}

impl Dictionary<'_> {
    pub fn with_capitals(&self, listed: &Listed) -> Result<Dfa> {
        let (words, budget) = (&listed.words, &mut self.budget.clone());
        let (casing, checks_sharps) = (self.casing, self.affixes.checks_sharps);
        let mut walk = Walk {
            casing,
            checks_sharps,
            words,
            modes: vec![Mode::Start, Mode::Verbatim],
            moves: Vec::new(),
            nfa: Nfa::default(),
        };
        let (is_plain, mut pairs, mut doubled) =
            (walk.plain_states(), Interner::default(), Vec::new());
        pairs.intern(&[0, 0]);
        while walk.nfa.labels.len() < pairs.count() {
            let source = walk.nfa.add_state();
            let (state, mode) = (pairs.get(source)[0], pairs.get(source)[1] as usize);
            while walk.moves.len() <= mode {
                walk.add_moves();
            }
            if words.labels()[state as usize] & walk.modes[mode].label() != 0 {
                walk.nfa.label(source, BLOCKED + 1);
            }
            let (moves, modes) = (walk.moves[mode].as_slice(), walk.modes.as_slice());
            for edge in words.edges(state) {
                budget.spend(STEPS_PER_EDGE)?;
                for &(typed, mode) in moves[edge.class as usize].as_slice() {
                    let is_verbatim = matches!(modes[mode as usize], Mode::Capitalised)
                        && is_plain.as_slice()[edge.target as usize];
                    let target = pairs.intern(&[edge.target, if is_verbatim { 1 } else { mode }]);
                    match typed {
                        Some(set) => walk.nfa.arc(source, set, target),
                        None => doubled.push((source, target)),
                    }
                }
            }
            budget.allow_nfa_states(pairs.count())?;
        }
        let mut nfa = walk.nfa;
        doubled
            .into_iter()
            .for_each(|(source, target)| nfa.path(source, ['S'.into(); 2].into_iter(), target));
        nfa.start(0);
        for (label, words) in (BLOCKED..).zip(self.exceptions(listed)?) {
            add(&mut nfa, &language(words.iter()), label, &self.budget)?;
        }
        nfa.to_relabelled_dfa(
            &|label| ACCEPT * Label::from(label > BLOCKED),
            &mut self.budget.clone(),
        )
    }
}

impl Mode {
    /// What a listed word needs to be typed so.
    fn label(self) -> Label {
        match self {
            Self::Verbatim => VERBATIM,
            Self::Capitalised => CAPITALISED,
            Self::Upper(Capitals::Enough, Way::Plain { .. }) => UPPER,
            Self::Upper(Capitals::Enough, _) => LOOSELY_UPPER,
            _ => 0,
        }
    }
}

impl Walk<'_> {
    /// The states after which no capital and no special word comes. There a capitalised word goes on as a listed one does.
    fn plain_states(&self) -> Vec<bool> {
        let (words, sets) = (self.words, self.words.alphabet().class_sets());
        let has_capital = Vec::from_iter(
            sets.iter().map(|set| set.characters().any(|it| self.casing.is_capital(it.into()))),
        );
        let (mut sources, mut pending) =
            (vec![Vec::<StateId>::new(); words.state_count()], Vec::new());
        for state in words.states() {
            let mut is_plain = matches!(words.labels()[state as usize], 0 | ANY);
            for edge in words.edges(state) {
                sources.as_mut_slice()[edge.target as usize].push(state);
                is_plain &= !has_capital.as_slice()[edge.class as usize];
            }
            pending.extend((!is_plain).then_some(state));
        }
        let mut is_plain = vec![true; words.state_count()];
        while let Some(state) = pending.pop() {
            if std::mem::take(&mut is_plain[state as usize]) {
                pending.extend_from_slice(&sources[state as usize]);
            }
        }
        is_plain
    }

    /// Those of the next mode.
    fn add_moves(&mut self) {
        let (mode, mut classes) = (self.modes[self.moves.len()], Vec::new());
        for set in self.words.alphabet().class_sets() {
            let mut steps = Vec::new();
            for (typed, next) in
                Vec::from_iter(set.characters().flat_map(|letter| self.steps(mode, letter.into())))
            {
                let number =
                    self.modes.iter().position(|&known| known == next).unwrap_or(self.modes.len());
                self.modes.extend((number == self.modes.len()).then_some(next));
                steps.push((number as u32, typed.is_some(), typed.unwrap_or_default()));
            }
            steps.sort_unstable();
            let mut typed = |same: &[(u32, bool, Symbol)]| {
                self.nfa.set(&SymbolSet::from_ranges(same.iter().map(|it| (it.2, it.2))))
            };
            let same = steps.chunk_by(|a, b| (a.0, a.1) == (b.0, b.1));
            classes.push(same.map(|same| (same[0].1.then(|| typed(same)), same[0].0)).collect());
        }
        self.moves.push(classes);
    }

    /// What may be typed for a listed letter, and the mode after that.
    fn steps(&self, mode: Mode, listed: Symbol) -> Vec<(Option<Symbol>, Mode)> {
        let (casing, is_first) = (self.casing, mode == Mode::Start);
        let mut steps = Vec::new();
        let (capitals, way) = match mode {
            Mode::Verbatim => return vec![(Some(listed), mode)],
            Mode::Capitalised => {
                return Vec::from_iter(
                    (!casing.is_capital(listed)).then_some((Some(listed), mode)),
                );
            }
            Mode::Upper(capitals, way) => (capitals, way),
            Mode::Start => {
                steps.push((Some(listed), Mode::Verbatim));
                (Capitals::None, Way::Plain { is_after_apostrophe: None, has_odd_s: false })
            }
        };
        let typed = casing.upper(listed);
        if casing.suits_upper(typed) && !(typed == APOSTROPHE && matches!(way, Way::Sharp { .. })) {
            let (small, is_capital) = (casing.lower(typed), casing.is_capital(typed));
            // A first `İ` stands only for itself, but in Turkic languages only for `i`.
            let (is_small, is_large) = match (is_first, typed) {
                (true, DOTTED_I) => {
                    (casing.is_turkic && listed == small, !casing.is_turkic && listed == typed)
                }
                _ => (listed == small, listed == casing.upper(small)),
            };
            let capitals = match (is_capital, is_first) {
                (false, _) => capitals,
                (true, true) => Capitals::OnlyFirst,
                (true, false) => Capitals::Enough,
            };
            steps.extend(
                (is_first && is_capital && is_small).then_some((Some(typed), Mode::Capitalised)),
            );
            if is_small || (is_first && is_large) {
                steps.push((
                    Some(typed),
                    Mode::Upper(capitals, way.after(small, self.checks_sharps && is_small)),
                ));
            }
            if is_large && matches!(way, Way::Plain { is_after_apostrophe: Some(true), .. }) {
                steps.push((Some(typed), Mode::Upper(capitals, Way::Elided)));
            }
        }
        if let (
            Way::Plain { is_after_apostrophe: None, has_odd_s: false }
            | Way::Sharp { has_odd_s: false },
            true,
        ) = (way, self.checks_sharps && listed == SHARP_S)
        {
            steps.push((None, Mode::Upper(Capitals::Enough, Way::Sharp { has_odd_s: false })));
        }
        steps
    }
}

impl Way {
    fn after(self, small: Symbol, checks_sharps: bool) -> Self {
        let is_odd = |was_odd: bool| checks_sharps && small == S && !was_odd;
        match self {
            Self::Plain { is_after_apostrophe, has_odd_s } => Self::Plain {
                is_after_apostrophe: is_after_apostrophe
                    .map(|_| false)
                    .or((small == APOSTROPHE).then_some(true)),
                has_odd_s: is_odd(has_odd_s),
            },
            Self::Elided => self,
            Self::Sharp { has_odd_s } => Self::Sharp { has_odd_s: is_odd(has_odd_s) },
        }
    }
}
