//! How far a word gets in an automaton, and what could come next, by the user's class names.

use super::explainer::Explainer;
use super::note::{Note, either, escaped};
use super::runs::{Span, read};
use crate::evaluate::set_names::ALPHABET;
use crate::evaluate::value::Reads;
use automata_engine::formats::set_label::{ANY, Term};
use automata_engine::{Dfa, StateId, Symbol, SymbolSet};

/// No more choices than this are listed.
const MAX_CHOICES: usize = 12;

/// Where an automaton stops in a stretch that it rejects.
pub struct Stop {
    /// The symbol that it cannot read, or the end of the stretch.
    pub mark: Span,
    expected: SymbolSet,
    state: StateId,
    /// False where any letter would do next, as it always would after `.*`.
    pub is_telling: bool,
}

impl Explainer<'_, '_> {
    pub fn stop(&self, dfa: &Dfa, span: &Span) -> Stop {
        let (length, state) = read(dfa, &self.word.symbols[span.clone()]);
        let (at, sets) = (span.start + length, dfa.alphabet().class_sets());
        let mut ranges = Vec::new();
        for edge in dfa.edges(state) {
            ranges.extend(sets[edge.class as usize].ranges());
        }
        let expected = SymbolSet::from_ranges(ranges);
        let is_telling = at < span.end || expected != dfa.symbols() || dfa.is_one_symbol();
        Stop { mark: at..span.end.min(at + 1), expected, state, is_telling }
    }

    pub fn progress(&self, dfa: &Dfa, span: &Span) -> Note {
        if dfa.is_empty() {
            return Note::heading("it accepts no word as a whole input".into(), Vec::new());
        }
        let Stop { mark, expected, state, is_telling } = self.stop(dfa, span);
        if !mark.is_empty() && self.letters.as_ref() == Some(&expected) {
            let text = format!("{} is not in the alphabet", self.word.quote(&mark));
            return Note { is_stop: true, ..Note::at(mark, text) };
        }
        let is_last = span.end == self.word.symbols.len();
        let mut choices = self.choices(&self.set_names.describe(&expected));
        if dfa.accepts(state) {
            choices.push(if is_last { "the end" } else { "nothing more" }.into());
        }
        let mut text = format!("expected {}", either(choices));
        if mark.start > span.start {
            text = format!("after {}, {text}", self.word.quote(&(span.start..mark.start)));
        }
        if !mark.is_empty() {
            let kind = self.kind_of(self.word.symbols[mark.start], &expected);
            text += &format!(", found {}{kind}", self.word.quote(&mark));
        } else if is_last {
            text += ", found the end";
        }
        if let Some(ending) = dfa.shortest_word_from(state).filter(|_| !is_telling) {
            text += &format!("; adding {} would do", self.program.spell(&ending, self.word.reads));
        }
        Note { is_stop: true, ..Note::at(mark, text) }
    }

    fn choices(&self, terms: &[Term]) -> Vec<String> {
        let letter = |c: char| format!("\"{}\"", escaped(c.encode_utf8(&mut [0; 4])));
        let is_text = !matches!(self.word.reads, Reads::Symbols(_));
        let mut choices = Vec::new();
        for term in terms.iter().take(MAX_CHOICES) {
            choices.push(match term {
                Term::Char(c) => letter(*c),
                Term::Range(first, last) => format!("{} to {}", letter(*first), letter(*last)),
                Term::Named(name, except) => {
                    let name = match *name {
                        ANY if is_text => "any character".into(),
                        ANY => "any symbol".into(),
                        ALPHABET => "a letter of the alphabet".into(),
                        name => format!("`{name}`"),
                    };
                    match self.choices(except).join(", ") {
                        except if except.is_empty() => name,
                        except => format!("{name} (except {except})"),
                    }
                }
            });
        }
        if terms.len() > MAX_CHOICES {
            choices.push(format!("one of {} more", terms.len() - MAX_CHOICES));
        }
        choices
    }

    /// What a symbol is, in contrast to what was expected.
    fn kind_of(&self, symbol: Symbol, expected: &SymbolSet) -> String {
        if self.letters.as_ref().is_some_and(|letters| !letters.contains(symbol)) {
            return ", which is not in the alphabet".into();
        }
        let contrasts = |&(name, set): &(&str, &SymbolSet)| {
            name != ALPHABET
                && set.len() > 1
                && set.contains(symbol)
                && set.intersection(expected).is_empty()
        };
        let class = self.set_names.iter().find(contrasts);
        class.map_or(String::new(), |(name, _)| format!(", which is `{name}`"))
    }
}
