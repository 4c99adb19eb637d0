//! The automaton that `forms` walks: the splits with their [keys](super::keys), and with only the tags that
//! open a typed part.

use super::keys::Keys;
use super::survey::Part;
use crate::diagnostic::{Place, Result};
use crate::evaluate::evaluator::Evaluator;
use crate::evaluate::lookaround::markers::without;
use crate::evaluate::value::spell_text;
use automata_engine::tags::tag::Tag;
use automata_engine::{Dfa, StateId, Symbol, SymbolSet};
use automata_layout::forms::{DIGITS, MAX_EDGES, OPENINGS};

/// How many texts may stand between the starts of two typed parts, for one value. A call has to list them all.
const MAX_FORMS: u64 = 1 << 16;

pub struct Forms {
    pub dfa: Dfa,
    /// The symbols of each class, as [`automata_layout::forms`] numbers them.
    pub classes: Vec<Vec<Symbol>>,
}

enum Excess {
    /// With a letter that can repeat.
    Endless(Symbol),
    TooMany,
}

impl Evaluator<'_> {
    /// `place` is that of the option.
    pub(super) fn forms_of(
        &self,
        splits: &Dfa,
        keys: &Keys,
        parts: &[Part],
        place: &Place,
    ) -> Result<Forms> {
        let typed = Vec::from_iter((0..parts.len()).filter(|&part| parts[part].item.is_some()));
        let openings = Vec::from_iter(typed.iter().map(|&part| Tag::around(part)[0].symbol()));
        let kept =
            SymbolSet::from_ranges(openings.iter().map(|&it| (it, it))).union(&keys.symbols());
        let number = |symbol: Symbol| match openings.binary_search(&symbol) {
            Ok(argument) => OPENINGS + argument as Symbol,
            Err(_) => keys.digit(symbol).map_or(symbol, |digit| DIGITS + digit),
        };
        let forms = self.build(place, |budget| {
            let whole = self.markers.whole(splits, &mut budget.clone())?;
            let dfa = without(&whole, &Tag::symbols().difference(&kept), &mut budget.clone())?;
            let symbols =
                |set: &SymbolSet| set.ranges().flat_map(|it| it.0..=it.1).map(number).collect();
            Ok(Forms { classes: dfa.alphabet().class_sets().iter().map(symbols).collect(), dfa })
        })?;
        forms.check_counts().map_err(|excess| {
            place.error(match excess {
                Excess::Endless(letter) => format!(
                    "the same values have endlessly many forms, as {} can repeat in them\n\
                     help: bound what no typed part decides, as with `X?` for `X*`, and give each variant a few words",
                    spell_text(&[letter])
                ),
                Excess::TooMany => format!(
                    "the same values have more than {MAX_FORMS} forms\n\
                     help: each letter that no typed part decides multiplies them, and so does `ignore_case`"
                ),
            })
        })?;
        let edges = forms.dfa.states().flat_map(|state| forms.dfa.edges(state));
        if edges.map(|edge| forms.classes[edge.class as usize].len()).sum::<usize>()
            + forms.dfa.state_count()
            >= MAX_EDGES
        {
            return Err(place.error(format!("the table of `forms` has more edges than the limit of {MAX_EDGES}\nhelp: split the rule")));
        }
        Ok(forms)
    }
}

impl Forms {
    /// Counts the paths from each state to the next opening, depth first. Of the digits, a call follows only one.
    fn check_counts(&self) -> std::result::Result<(), Excess> {
        const UNSEEN: u64 = u64::MAX;
        const ON_PATH: u64 = u64::MAX - 1;
        let count = |symbols: &Vec<Symbol>| {
            let letters = symbols.iter().filter(|&&symbol| symbol < DIGITS).count() as u64;
            (letters, symbols.iter().any(|symbol| (DIGITS..OPENINGS).contains(symbol)))
        };
        let (classes, mut counts) =
            (Vec::from_iter(self.classes.iter().map(count)), vec![UNSEEN; self.dfa.state_count()]);
        // With the letter that leads to a state, or with none once its successors are counted.
        let mut pending: Vec<(StateId, Option<Symbol>)> =
            self.dfa.states().map(|state| (state, Some(0))).collect();
        while let Some((state, letter)) = pending.pop() {
            let edges = self.dfa.edges(state).iter();
            let edges = edges.filter(|edge| classes[edge.class as usize] != (0, false));
            match (letter, counts[state as usize]) {
                (Some(letter), ON_PATH) => return Err(Excess::Endless(letter)),
                (Some(_), UNSEEN) => {
                    counts[state as usize] = ON_PATH;
                    pending.push((state, None));
                    pending.extend(
                        edges.map(|edge| (edge.target, Some(self.classes[edge.class as usize][0]))),
                    );
                }
                (Some(_), _) => {}
                (None, _) => {
                    let (mut by_letters, mut by_digit) = (0, 0);
                    for edge in edges {
                        let ((letters, has_digit), rest) =
                            (classes[edge.class as usize], counts[edge.target as usize]);
                        by_letters += letters * rest;
                        by_digit = by_digit.max(rest * u64::from(has_digit));
                    }
                    counts[state as usize] = (by_letters + by_digit).clamp(1, MAX_FORMS + 1);
                }
            }
        }
        if counts.contains(&(MAX_FORMS + 1)) { Err(Excess::TooMany) } else { Ok(()) }
    }
}
