//! Follows a rejection down to the sub-rule and the stretch at fault.

use super::evidence::Evidence;
use super::explainer::{Explainer, MAX_REASONS, in_a_row};
use super::nearest::{Miss, nearest};
use super::note::{Note, escaped};
use super::runs::{Span, Times, after, before, goals_of, only};
use super::subrule::Subrule;
use crate::evaluate::evaluator::Evaluator;
use crate::evaluate::value::Reads;
use crate::parse::program::{DefinitionId, Function, Op};
use automata_engine::{Dfa, Symbol};
use unicode_normalization::UnicodeNormalization;

/// The reasons that the operands of a rule give, or `None` if its automaton says as much.
type Blame = Option<Vec<Note>>;

/// Why a definition rejects a word, as indented lines that each follow a line break.
pub fn why_rejected(evaluator: &mut Evaluator, id: DefinitionId, word: &[Symbol]) -> String {
    let Some((mut explainer, rule)) = Explainer::new(evaluator, id, word) else {
        return String::new();
    };
    let mut notes = explainer.reasons(&rule, &(0..word.len()));
    notes.extend(explainer.other_normal_form(&rule));
    explainer.word.lines(&notes, 1)
}

impl<'p> Explainer<'_, 'p> {
    /// Why a rule rejects a stretch: by its operands if they tell, and otherwise by its automaton.
    fn reasons(&mut self, rule: &Subrule<'p>, span: &Span) -> Vec<Note> {
        let inner = self.open(rule).and_then(|operands| self.by_operands(rule, &operands, span));
        let inner = inner.filter(|notes| !notes.is_empty());
        inner.unwrap_or_else(|| vec![self.progress(&rule.language, span)])
    }

    fn by_operands(&mut self, rule: &Subrule<'p>, operands: &[Subrule<'p>], span: &Span) -> Blame {
        let first = operands.first()?;
        let notes = match rule.expr.op {
            Op::Call(_) if rule.is_named(self.program) => vec![self.rejection(rule, first, span)],
            Op::Part(ref name, _) => {
                let text = format!("the part `{name}` cannot be {}", self.word.quote(span));
                vec![Note::heading(text, self.reasons(first, span))]
            }
            // Where the operand knows each letter as it is spelled, the spelling is not at fault.
            Op::Function(Function::IgnoreCase(_) | Function::AnyNormalForm) => {
                let known = first.language.symbols();
                let is_known = self.word.symbols[span.clone()].iter().all(|&it| known.contains(it));
                is_known.then(|| self.reasons(first, span))?
            }
            Op::Intersection => {
                let mut failing = operands.to_vec();
                failing.retain(|operand| !self.accepts(operand, span));
                failing.iter().take(MAX_REASONS).map(|operand| self.blame(operand, span)).collect()
            }
            Op::Difference if !self.accepts(first, span) => vec![self.blame(first, span)],
            Op::Difference => {
                let mut excluded = operands[1..].to_vec();
                excluded.retain(|operand| self.accepts(operand, span));
                excluded.iter().take(MAX_REASONS).map(|it| self.forbidden(it, span)).collect()
            }
            Op::Complement if self.accepts(first, span) => vec![self.forbidden(first, span)],
            Op::Complement => vec![self.foreign_letter(operands, span)?],
            Op::Restriction => match self.foreign_letter(operands, span) {
                Some(note) => vec![note],
                None => self.unlicensed(operands, span),
            },
            Op::Function(Function::Contains) => {
                let lack = || Note::at(span.clone(), format!("this has no {}", self.name(first)));
                vec![self.foreign_letter(operands, span).unwrap_or_else(lack)]
            }
            Op::Union => self.in_union(rule, operands, span)?,
            Op::Sequence => self.in_sequence(rule, operands, span)?,
            Op::Repeat(_, max) => self.in_repetition(rule, first, max, span)?,
            _ => return None,
        };
        Some(notes)
    }

    /// That a sub-rule rejects a stretch, and why.
    fn blame(&mut self, rule: &Subrule<'p>, span: &Span) -> Note {
        let body = rule.is_named(self.program).then(|| self.open(rule)).flatten();
        self.rejection(rule, body.as_ref().map_or(rule, |body| &body[0]), span)
    }

    fn rejection(&mut self, rule: &Subrule<'p>, body: &Subrule<'p>, span: &Span) -> Note {
        let text = format!("{} rejects {}", self.name(rule), self.word.quote(span));
        Note::heading(text, self.reasons(body, span))
    }

    fn forbidden(&mut self, rule: &Subrule<'p>, span: &Span) -> Note {
        let mut reasons = Vec::new();
        for evidence in self.evidence(rule, span, None) {
            reasons.push(match evidence {
                Evidence::Match(note) => note,
                Evidence::Rejection(operand, span) => self.blame(&operand, &span),
            });
        }
        Note::heading(format!("{} is forbidden", self.name(rule)), reasons)
    }

    /// The first letter that the alphabet lacks, which is the last operand.
    fn foreign_letter(&self, operands: &[Subrule], span: &Span) -> Option<Note> {
        let (word, alphabet) = (self.word.through(span), &operands.last()?.language);
        let reached = after(alphabet, word, &only(span.start, word), Times::Any);
        let at = reached.iter().rposition(|&is| is).filter(|&at| at < span.end)?;
        let mark = at..self.stop(alphabet, &(at..span.end)).mark.end;
        Some(Note::at(mark.clone(), format!("{} is not in the alphabet", self.word.quote(&mark))))
    }

    /// Explains the alternatives that the fewest edits would satisfy.
    fn in_union(&mut self, rule: &Subrule<'p>, operands: &[Subrule<'p>], span: &Span) -> Blame {
        if operands.iter().all(Subrule::is_atom) {
            return None;
        }
        let word = self.word.through(span);
        let (start, end) = (only(span.start, word), only(span.end, word));
        let cost = |it: &Subrule| Some(nearest(&it.language, word, &start, &end)?.cost);
        let costs: Vec<_> = operands.iter().map(cost).collect();
        let least = costs.iter().min()?;
        let mut notes = Vec::new();
        for (alternative, cost) in operands.iter().zip(&costs) {
            if cost == least && notes.len() < MAX_REASONS {
                let note = self.blame(alternative, span);
                notes.push(Note { text: format!("the alternative {}", note.text), ..note });
            }
        }
        let adds_nothing = |note: &Note| self.adds_nothing(&note.reasons, rule, span);
        (!notes.iter().all(adds_nothing)).then_some(notes)
    }

    /// Blames the element that the fewest edits would satisfy while all the others fit. Of equals
    /// it takes the last, as a reader from the left would.
    fn in_sequence(&mut self, rule: &Subrule<'p>, elements: &[Subrule<'p>], span: &Span) -> Blame {
        let (word, dfas) = (self.word.through(span), in_a_row(elements)?);
        let dfas: Vec<&Dfa> = dfas.iter().map(|dfa| &**dfa).collect();
        let (goals, mut starts) = (goals_of(&dfas, word), only(span.start, word));
        let mut best: Option<(&Subrule, Miss)> = None;
        for (index, element) in elements.iter().enumerate() {
            let miss = nearest(dfas[index], word, &starts, &goals[index]);
            let is_better = |miss: &Miss| best.as_ref().is_none_or(|best| miss.cost <= best.1.cost);
            if let Some(miss) = miss.filter(|miss| !element.is_condition() && is_better(miss)) {
                best = Some((element, miss));
            }
            starts = after(dfas[index], word, &starts, Times::Once);
        }
        if starts[span.end] {
            return Some(vec![self.unmet_conditions(elements)]);
        }
        let (element, miss) = best?;
        self.in_element(rule, span, element, &miss.span)
    }

    fn unmet_conditions(&self, elements: &[Subrule]) -> Note {
        // A context holds or fails at the edge alone. An assertion looks at the letters too.
        let may_fail = |it: &&Subrule| it.value.dfa.has_assertions() || !it.language.accepts(0);
        let conditions = elements.iter().filter(|element| element.is_condition()).filter(may_fail);
        let text = format!(
            "the letters fit, but not {}; a whole input has nothing before or after it",
            conditions.map(|it| self.name(it)).collect::<Vec<_>>().join(" with ")
        );
        Note::heading(text, Vec::new())
    }

    fn in_repetition(
        &mut self,
        rule: &Subrule<'p>,
        element: &Subrule<'p>,
        max: Option<u32>,
        span: &Span,
    ) -> Blame {
        if element.is_atom() || element.has_conditions() {
            return None;
        }
        let (word, dfa) = (self.word.through(span), &element.language);
        let (mut starts, mut goals) = (only(span.start, word), only(span.end, word));
        if max != Some(1) {
            starts = after(dfa, word, &starts, Times::Any);
            goals = before(dfa, word, &goals, Times::Any);
        }
        // If every repetition fits, it is their number that is wrong.
        let miss = nearest(dfa, word, &starts, &goals).filter(|_| !starts[span.end])?;
        self.in_element(rule, span, element, &miss.span)
    }

    /// Why an element of a rule rejects its share of the stretch, if that tells more.
    fn in_element(
        &mut self,
        rule: &Subrule<'p>,
        span: &Span,
        element: &Subrule<'p>,
        share: &Span,
    ) -> Blame {
        let notes = match &element.expr.op {
            _ if self.accepts(element, share) => return None,
            Op::Text(text) if text.chars().count() > 1 || share.len() > 1 => {
                let mut text = format!("expected \"{}\"", escaped(text));
                if !share.is_empty() {
                    text += &format!(", found {}", self.word.quote(share));
                }
                return Some(vec![Note::at(share.clone(), text)]);
            }
            _ if element.is_atom() => vec![self.progress(&element.language, share)],
            _ => self.reasons(element, share),
        };
        (!self.adds_nothing(&notes, rule, span)).then_some(notes)
    }

    /// Whether notes only say where an element stops, while the whole rule stops too, at a letter
    /// or at the same end. It knows more of what may come next.
    fn adds_nothing(&self, notes: &[Note], rule: &Subrule, span: &Span) -> bool {
        let stop = self.stop(&rule.language, span);
        let agrees = |note: &Note| !stop.mark.is_empty() || note.mark.as_ref() == Some(&stop.mark);
        let is_telling = stop.is_telling && !rule.language.is_empty();
        matches!(notes, [note] if note.is_stop && is_telling && agrees(note))
    }

    /// Composed and decomposed letters look alike, so nothing else would show this cause.
    fn other_normal_form(&self, rule: &Subrule) -> Option<Note> {
        let text = || self.word.symbols.iter().filter_map(|&symbol| char::from_u32(symbol));
        let forms: [(_, Vec<Symbol>); 2] = [
            ("composed (NFC)", text().nfc().map(Symbol::from).collect()),
            ("decomposed (NFD)", text().nfd().map(Symbol::from).collect()),
        ];
        let (form, _) =
            forms.iter().find(|(_, word)| rule.language.has_word(word.iter().copied()))?;
        let text = format!("it accepts the word when {form}; `any_normal_form` takes both");
        (self.word.reads == Reads::Text).then(|| Note::heading(text, Vec::new()))
    }
}
