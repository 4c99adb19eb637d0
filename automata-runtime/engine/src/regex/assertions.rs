//! Settles `^`, `$`, `\b` and their kin.
//!
//! An assertion depends only on the kinds of the characters on its two sides. So the automaton is
//! run beside one that tells kinds. It remembers the last kind, and an assertion narrows down the
//! kinds that may come next. In `a\b.`, the last kind at `\b` is a word character, so the `.` is
//! left with the other kinds.

use super::{mode::Mode, parse, utf8::add_utf8};
use crate::automata::{ClassId, Dfa, Label, NO_CLASS, Nfa, Sample};
use crate::automata::{StateId, SymbolSet, TRAP, explore};
use crate::symbol::{CONTEXTS, EDGE, FIRST_ASSERTION, PART_TAGS, Symbol};
use crate::{error::Result, limits::Budget};
use alloc::{vec, vec::Vec};
use regex_syntax::hir::{Class, HirKind, Look, LookSet};

/// What lies on one side of a position. The numbers are labels in the automaton of kinds.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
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
type KindSet = u32;
const ANY_KIND: KindSet = (1 << KINDS.len()) - 1;

pub(super) fn assertion_symbol(look: Look) -> Symbol {
    FIRST_ASSERTION + look.as_repr().trailing_zeros()
}

pub(super) fn assertion(symbol: Symbol) -> Option<Look> {
    Look::from_repr(1u32.checked_shl(symbol.checked_sub(FIRST_ASSERTION)?)?)
}

/// The assertions that an automaton reads, each with its class.
fn assertions_in(marked: &Dfa) -> Vec<(Look, ClassId)> {
    let class = |look| (look, marked.alphabet.class_of(assertion_symbol(look)));
    LookSet::full().iter().map(class).filter(|found| found.1 != NO_CLASS).collect()
}

pub(super) fn needs_unicode(look: Look) -> bool {
    LookSet::singleton(look).contains_word_unicode()
}

pub(super) fn holds(look: Look, before: Kind, after: Kind) -> bool {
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

/// A set of assertions.
#[derive(Clone, Copy, PartialEq)]
pub struct Assertions(pub(super) LookSet);

impl Assertions {
    /// Those that an automaton reads.
    pub fn of(marked: &Dfa) -> Self {
        Self(assertions_in(marked).iter().fold(LookSet::empty(), |set, found| set.insert(found.0)))
    }

    /// The first kind of character that none of them tells from this one. To `\b`, a line feed is
    /// like the edge.
    fn first_like(self, kind: Kind) -> Kind {
        let agree = |other, look, third| {
            holds(look, kind, third) == holds(look, other, third)
                && holds(look, third, kind) == holds(look, third, other)
        };
        let is_like =
            |other| self.0.iter().all(|look| KINDS.iter().all(|&it| agree(other, look, it)));
        KINDS[1..].iter().copied().find(|&other| kind != Invalid && is_like(other)).unwrap_or(kind)
    }

    /// The kinds of neighbours that they tell apart, each with its symbols. `strays` are those of the haystack.
    #[cfg(feature = "tags")]
    pub(super) fn neighbours(self, strays: SymbolSet) -> Result<Vec<(Kind, SymbolSet)>> {
        let all = [
            Vec::from([(Edge, SymbolSet::single(EDGE)), (Invalid, strays)]),
            characters(self.0.contains_word_unicode())?,
        ];
        let (mut kinds, mut taken): (Vec<(Kind, SymbolSet)>, _) =
            (Vec::new(), SymbolSet::default());
        for (kind, set) in all.into_iter().flatten().filter(|it| !it.1.is_empty()) {
            let (kind, own) = (self.first_like(kind), set.difference(&taken));
            taken = taken.union(&set);
            match kinds.iter_mut().find(|known| known.0 == kind) {
                Some((_, known)) => *known = known.union(&own),
                None => kinds.push((kind, own)),
            }
        }
        Ok(kinds)
    }

    /// Reads one character, or the edge, and ends in a state labelled with its kind.
    pub fn kinds(self, mode: Mode, budget: &mut Budget) -> Result<Dfa> {
        let labels = KINDS.map(|kind| self.first_like(kind) as Label);
        let kinds = all_kinds(self.0.contains_word_unicode(), mode, budget)?;
        Ok(kinds.relabel(|label| labels[label as usize]))
    }
}

/// The characters of each kind. The sets overlap, and a character is of the first that has it.
fn characters(is_unicode: bool) -> Result<Vec<(Kind, SymbolSet)>> {
    let ascii_word =
        SymbolSet::from_ranges([(0x30, 0x39), (0x41, 0x5A), (0x5F, 0x5F), (0x61, 0x7A)]);
    let mut kinds = Vec::from([
        (LineFeed, SymbolSet::single('\n'.into())),
        (CarriageReturn, SymbolSet::single('\r'.into())),
        (AsciiWord, ascii_word),
    ]);
    if is_unicode {
        if let HirKind::Class(Class::Unicode(word)) = parse::parse(r"\w", Mode::Text)?.kind() {
            kinds.push((OtherWord, parse::class_symbols(word)));
        }
    }
    kinds.push((Other, SymbolSet::any_char()));
    Ok(kinds)
}

fn all_kinds(is_unicode: bool, mode: Mode, budget: &mut Budget) -> Result<Dfa> {
    // The sets overlap, and the lowest label wins.
    let mut nfa = Nfa::with_states(KINDS.len());
    nfa.labels = KINDS.iter().map(|&kind| kind as Label).collect();
    nfa.start(0);
    nfa.path(0, [EDGE].into_iter(), Edge as StateId);
    for (kind, chars) in characters(is_unicode)? {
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
    open: KindSet,
    fresh: KindSet,
    class: ClassId,
) -> Option<(StateId, KindSet)> {
    let allows = |set: KindSet, label: Label| set & (1 << label) != 0;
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
    settle(marked, &Assertions::of(marked).kinds(mode, budget)?, budget)
}

/// Like [`whole`], for a caller that keeps the [kinds](Assertions::kinds) of these assertions.
pub fn settle(marked: &Dfa, kinds: &Dfa, budget: &mut Budget) -> Result<Dfa> {
    // Aligning with these keeps real symbols, markers and assertions from sharing a class.
    let [real, markers] = [(0, EDGE), (PART_TAGS.start, CONTEXTS.end - 1)]
        .map(|range| Dfa::one_of(&SymbolSet::from_ranges([range])));
    let [marked, kinds, _, markers] = Dfa::align([marked, kinds, &real, &markers], budget)?;
    let (looks, mut is_look) = (assertions_in(&marked), vec![false; marked.alphabet.class_count()]);
    looks.iter().for_each(|&(_, class)| is_look[class as usize] = true);
    let edge = kinds.alphabet.class_of(EDGE);
    let start = [0, kinds.next(0, edge).unwrap_or(0), ANY_KIND, ANY_KIND];

    let sample = Sample::new(marked.alphabet.clone());
    let words = explore(&sample.alphabet(), start, budget, |[state, last, open, fresh], moves| {
        let before = KINDS[kinds.labels[last as usize] as usize];
        for &(look, class) in &looks {
            let Some(target) = marked.next(state, class) else { continue };
            let allowed = KINDS.iter().filter(|&&after| holds(look, before, after));
            let fresh = fresh & allowed.fold(0, |set, &kind| set | 1 << kind as u32);
            if fresh != 0 {
                moves.skip([target, last, open, fresh]);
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
            } else if !is_look[step.class as usize] {
                if let Some((last, open)) = read(&kinds, last, open, fresh, step.class) {
                    moves.read(step.class, [step.target, last, open, ANY_KIND]);
                }
            }
        }
        marked.accepts(state) && read(&kinds, last, open, fresh, edge).is_some()
    });
    Ok(sample.widen(words?))
}

/// The matches in a text, each [with its neighbours](Dfa::between_neighbours), free of assertions.
pub fn with_neighbours(marked: &Dfa, budget: &mut Budget) -> Result<Dfa> {
    whole(&marked.between_neighbours(budget)?, Mode::Text, budget)
}
