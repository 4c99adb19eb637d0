//! Settles `^`, `$`, `\b` and their kin.
//!
//! An assertion depends only on the kinds of the characters on its two sides. So the automaton is
//! run beside one that tells kinds. It remembers the last kind, and an assertion narrows down the
//! kinds that may come next. In `a\b.`, the last kind at `\b` is a word character, so the `.` is
//! left with the other kinds.

use super::{mode::Mode, parse, utf8::add_utf8};
use crate::automata::{ClassId, Dfa, Label, Nfa, StateId, SymbolSet, TRAP, explore};
use crate::symbol::{CONTEXTS, EDGE, FIRST_ASSERTION, PART_TAGS, Symbol};
use crate::{error::Result, limits::Budget};
use alloc::vec::Vec;
use regex_syntax::hir::{Class, HirKind, Look};

/// What lies on one side of a position. The numbers are labels in the automaton of kinds.
#[derive(Clone, Copy, PartialEq)]
enum Kind {
    /// Bytes that are no character; also the label of a state inside a character.
    Invalid,
    Edge,
    LineFeed,
    CarriageReturn,
    AsciiWord,
    OtherWord,
    Other,
}

use Kind::{AsciiWord, CarriageReturn, Edge, Invalid, LineFeed, Other, OtherWord};

const KINDS: [Kind; 7] = [Invalid, Edge, LineFeed, CarriageReturn, AsciiWord, OtherWord, Other];

/// A set of kinds, one to a bit.
type Kinds = u32;
const ANY_KIND: Kinds = (1 << KINDS.len()) - 1;

pub(super) fn assertion_symbol(look: Look) -> Symbol {
    FIRST_ASSERTION + look.as_repr().trailing_zeros()
}

fn assertion(symbol: Symbol) -> Option<Look> {
    Look::from_repr(1u32.checked_shl(symbol.checked_sub(FIRST_ASSERTION)?)?)
}

fn assertions_in(set: &SymbolSet) -> Vec<Look> {
    let markers = set.ranges().flat_map(|(first, last)| first.max(FIRST_ASSERTION)..=last);
    markers.filter_map(assertion).collect()
}

fn needs_unicode(look: Look) -> bool {
    regex_syntax::hir::LookSet::singleton(look).contains_word_unicode()
}

fn holds(look: Look, before: Kind, after: Kind) -> bool {
    let unicode = needs_unicode(look);
    let word = |kind| kind == AsciiWord || (unicode && kind == OtherWord);
    // Broken UTF-8 is no word character, but neither does it pass for a known non-word.
    let non_word = |kind| !(word(kind) || unicode && kind == Invalid);
    let within_crlf = before == CarriageReturn && after == LineFeed;
    match look {
        Look::Start => before == Edge,
        Look::End => after == Edge,
        Look::StartLF => matches!(before, Edge | LineFeed),
        Look::EndLF => matches!(after, Edge | LineFeed),
        Look::StartCRLF => matches!(before, Edge | LineFeed | CarriageReturn) && !within_crlf,
        Look::EndCRLF => matches!(after, Edge | LineFeed | CarriageReturn) && !within_crlf,
        Look::WordAscii | Look::WordUnicode => word(before) != word(after),
        Look::WordAsciiNegate | Look::WordUnicodeNegate => {
            (word(before) && word(after)) || (non_word(before) && non_word(after))
        }
        Look::WordStartAscii | Look::WordStartUnicode => !word(before) && word(after),
        Look::WordEndAscii | Look::WordEndUnicode => word(before) && !word(after),
        Look::WordStartHalfAscii | Look::WordStartHalfUnicode => non_word(before),
        Look::WordEndHalfAscii | Look::WordEndHalfUnicode => non_word(after),
    }
}

/// Whether the assertion that a symbol stands for holds between two characters or edges.
pub fn holds_between(symbol: Symbol, before: Symbol, after: Symbol) -> bool {
    let kind = |neighbour| match char::from_u32(neighbour) {
        None => Edge,
        Some('\n') => LineFeed,
        Some('\r') => CarriageReturn,
        Some(letter) if !regex_syntax::is_word_character(letter) => Other,
        Some(letter) if letter.is_ascii() => AsciiWord,
        Some(_) => OtherWord,
    };
    assertion(symbol).is_some_and(|look| holds(look, kind(before), kind(after)))
}

/// Reads one character, or the edge, and ends in a state labelled with its kind.
fn kinds_automaton(marked: &Dfa, mode: Mode, budget: &mut Budget) -> Result<Dfa> {
    let ascii_word: SymbolSet =
        ('0'..='9').chain('A'..='Z').chain('a'..='z').chain(['_']).collect();
    let mut kinds = Vec::from([
        (LineFeed, SymbolSet::single('\n'.into())),
        (CarriageReturn, SymbolSet::single('\r'.into())),
        (AsciiWord, ascii_word),
        (Other, SymbolSet::any_char()),
    ]);
    if assertions_in(&marked.symbols()).into_iter().any(needs_unicode) {
        if let HirKind::Class(Class::Unicode(word)) = parse::parse(r"\w", Mode::Text)?.kind() {
            kinds.push((OtherWord, parse::class_symbols(word)));
        }
    }
    // The sets overlap, and the lowest label wins.
    let mut nfa = Nfa::with_states(KINDS.len());
    nfa.labels = KINDS.iter().map(|&kind| kind as Label).collect();
    nfa.start(0);
    nfa.path(0, [EDGE].into_iter(), Edge as StateId);
    for (kind, chars) in kinds {
        if mode == Mode::Bytes {
            add_utf8(&mut nfa, 0, &chars, kind as StateId);
        } else {
            let set = nfa.set(&chars);
            nfa.arc(0, set, kind as StateId);
        }
    }
    nfa.to_dfa(budget)
}

/// Advances the automaton of kinds by one class. `open` is what the unfinished character may be,
/// and `fresh` what may start here. Returns the new state and `open`, unless either is violated.
fn read(
    kinds: &Dfa,
    state: StateId,
    open: Kinds,
    fresh: Kinds,
    class: ClassId,
) -> Option<(StateId, Kinds)> {
    let allows = |set: Kinds, label: Label| set & (1 << label) != 0;
    let (next, demand, broken) = match kinds.next(state, class) {
        // No character starts inside another.
        Some(next) if state != 0 => (next, open, fresh),
        _ => (kinds.next(0, class).unwrap_or(0), fresh, open),
    };
    if !allows(broken, Invalid as Label) {
        None
    } else if next != 0 && !kinds.accepts(next) {
        Some((next, demand))
    } else {
        allows(demand, kinds.labels[next as usize]).then_some((next, ANY_KIND))
    }
}

/// The words that match as a whole input, free of assertions.
pub fn whole(marked: &Dfa, mode: Mode, budget: &mut Budget) -> Result<Dfa> {
    if !marked.has_assertions() {
        return Ok(marked.clone());
    }
    let kinds = kinds_automaton(marked, mode, budget)?;
    // Aligning with these keeps real symbols, markers and assertions from sharing a class.
    let [real, markers] = [(0, EDGE), (PART_TAGS.start, CONTEXTS.end - 1)]
        .map(|range| Dfa::one_of(&SymbolSet::from_ranges([range])));
    let [marked, kinds, _, markers] = Dfa::align([marked, &kinds, &real, &markers], budget)?;
    let looks: Vec<_> = marked.alphabet.class_sets().iter().map(assertions_in).collect();
    let look_classes: Vec<_> =
        (0..looks.len() as ClassId).filter(|&class| !looks[class as usize].is_empty()).collect();
    let edge = kinds.alphabet.class_of(EDGE);
    let start = [0, kinds.next(0, edge).unwrap_or(0), ANY_KIND, ANY_KIND];

    explore(&marked.alphabet, start, budget, |[state, last, open, fresh], moves| {
        let before = KINDS[kinds.labels[last as usize] as usize];
        for &class in &look_classes {
            let Some(target) = marked.next(state, class) else { continue };
            for &look in &looks[class as usize] {
                let allowed = KINDS.iter().filter(|&&after| holds(look, before, after));
                let fresh = fresh & allowed.fold(0, |set, &kind| set | 1 << kind as u32);
                if fresh != 0 {
                    moves.skip([target, last, open, fresh]);
                }
            }
        }
        if marked.default_of(state) != TRAP {
            moves.inherit([marked.default_of(state), last, open, fresh]);
        }
        for step in marked.own_edges(state) {
            if step.target == TRAP {
                moves.block(step.class);
            } else if markers.next(0, step.class).is_some() {
                moves.read(step.class, [step.target, last, open, fresh]);
            } else if looks[step.class as usize].is_empty() {
                if let Some((last, open)) = read(&kinds, last, open, fresh, step.class) {
                    moves.read(step.class, [step.target, last, open, ANY_KIND]);
                }
            }
        }
        marked.accepts(state) && read(&kinds, last, open, fresh, edge).is_some()
    })
}

/// The matches in a text, each [with its neighbours](Dfa::between_neighbours), free of assertions.
pub fn with_neighbours(marked: &Dfa, budget: &mut Budget) -> Result<Dfa> {
    whole(&marked.between_neighbours(budget)?, Mode::Text, budget)
}

/// Sets of neighbours, such that no assertion of a text pattern tells two of one set apart.
pub fn neighbour_kinds(marked: &Dfa, budget: &mut Budget) -> Result<Vec<SymbolSet>> {
    Ok(kinds_automaton(marked, Mode::Text, budget)?.alphabet.class_sets())
}
