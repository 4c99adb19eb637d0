//! How operators pass on the [`Entries`] of their operands.

use super::entries::{Entries, Listing, Source, Values};
use crate::diagnostic::{Place, Raise, Result};
use crate::evaluate::evaluator::Evaluator;
use crate::evaluate::value::{Value, spell_text};
use crate::parse::program::{Expr, Function, Item, ItemKind, Op};
use automata_engine::{CaseFolding, Count, Dfa, Keyed, StateId, Symbol};

/// How many words one arm may give a value, for each state of `max_states`.
const WORDS_PER_STATE: usize = 16;

impl Evaluator<'_> {
    /// The entries of an operation's result.
    pub(crate) fn entries(&mut self, expr: &Expr, operands: &[Value]) -> Result<Entries> {
        Ok(match &expr.op {
            Op::Valued(constant) => {
                let words = self.all_words(&operands[0].dfa, &expr.place)?;
                let values = Values::Constant(constant.clone());
                Entries::of(Source { place: expr.place.clone(), values }, words)
            }
            Op::Union => {
                let all = operands.iter().map(|operand| &operand.entries);
                if matches!(expr.operands[0].op, Op::Valued(_)) {
                    self.note_repeated_words(all.clone().flat_map(|arm| &arm.listings));
                }
                Entries::union(all)
            }
            Op::Difference => {
                let others = Vec::from_iter(operands[1..].iter().map(|other| &*other.dfa));
                operands[0].entries.filtered(&others, false)
            }
            Op::Intersection => intersection(&expr.place, operands),
            Op::Function(Function::Reverse) => operands[0]
                .entries
                .rewritten(|word| Some(String::from_iter(word.chars().rev()).into())),
            &Op::Function(Function::IgnoreCase(folding)) => {
                self.note_dotted_capital(expr, folding, &operands[0].dfa);
                Entries { folding: Some(folding), ..operands[0].entries.clone() }
            }
            &Op::Rewrite(id) => {
                let cascade = self.cascade_of(id)?;
                operands[0].entries.rewritten(|word| Some(cascade.apply(word).into()))
            }
            Op::Part(..) => operands[0].entries.clone(),
            _ => Entries::default(),
        })
    }

    /// The words that are to have a value, as on an arm's left side, all with row 0.
    pub(crate) fn all_words(&self, dfa: &Dfa, place: &Place) -> Result<Vec<(Box<str>, usize)>> {
        let max_states = self.current_max_states;
        match dfa.word_count() {
            Count::Exactly(count) if count <= (WORDS_PER_STATE * max_states) as u128 => {}
            Count::Infinite => {
                return Err(
                    place.error("this has infinitely many words, so they cannot each have a value")
                );
            }
            _ => {
                let message = format!(
                    "this gives a value to more words than {WORDS_PER_STATE} times the limit \
                     `max_states` = {max_states}"
                );
                return Err(place.past_limit(&message, max_states, Raise::ByAttribute));
            }
        }
        let (sets, mut words, mut word) = (dfa.alphabet().class_sets(), Vec::new(), String::new());
        // Each is a length to cut the word back to, a letter to add, and the state after that.
        let mut pending: Vec<(usize, Option<char>, StateId)> = vec![(0, None, 0)];
        while let Some((length, letter, state)) = pending.pop() {
            word.truncate(length);
            word.extend(letter);
            words.extend(dfa.accepts(state).then(|| (word.as_str().into(), 0)));
            for edge in dfa.edges(state) {
                let letters = sets[edge.class as usize].characters();
                pending.extend(letters.map(|letter| (word.len(), Some(letter), edge.target)));
            }
        }
        Ok(words)
    }

    /// Notes a warning if a dictionary would list a word with `İ`, whose lower case is two letters.
    fn note_dotted_capital(&mut self, call: &Expr, folding: CaseFolding, words: &Dfa) {
        let program = self.program;
        let is_whole_side = |item: &Item| {
            let mut definition = program.definition(item.language);
            while let Some(named) = definition.alias_of() {
                definition = program.definition(named);
            }
            definition.body.as_ref().is_ok_and(|body| body.place.id == call.place.id)
        };
        if folding == CaseFolding::Simple
            && program.items.iter().any(|item| item.kind == ItemKind::Static && is_whole_side(item))
            && words.symbols().contains('İ'.into())
        {
            let message = "a word has `İ`, which only Turkish rules pair with `i`, so it is found and \
                listed only with that capital\nhelp: for Turkish or Azerbaijani, write `ignore_case(.., \"tr\")`";
            self.doubtful_lists.push((call.place.id, message.into()));
        }
    }

    /// Notes a warning for each arm that has a word of an earlier one.
    fn note_repeated_words<'l>(&mut self, arms: impl Iterator<Item = &'l Listing>) {
        let mut first_arms = Keyed::default();
        for (arm, Listing { source, words }) in arms.enumerate() {
            let mut repeated = None;
            for (word, _) in words.iter() {
                let word: Vec<_> = word.chars().map(Symbol::from).collect();
                if *first_arms.entry(&word, || arm) != arm {
                    repeated.get_or_insert(word);
                }
            }
            let Some(word) = repeated else { continue };
            let message = format!(
                "{} has a value already, and `get` gives only the first\n\
                 help: leave the word out of one arm",
                spell_text(&word)
            );
            self.doubtful_lists.push((source.place.id, message));
        }
    }
}

fn intersection(place: &Place, operands: &[Value]) -> Entries {
    let (valued, others): (Vec<&Value>, Vec<&Value>) =
        operands.iter().partition(|operand| !operand.entries.listings.is_empty());
    let others = Vec::from_iter(others.iter().map(|other| &*other.dfa));
    let mut entries =
        valued.first().map(|it| it.entries.filtered(&others, true)).unwrap_or_default();
    if valued.len() > 1 {
        entries.fault = Some(place.error(
            "both sides of `&` have values, and a word can take those of only one\n\
             help: to keep the values of X for the words of Y, write `X - !Y`",
        ));
    }
    entries
}
