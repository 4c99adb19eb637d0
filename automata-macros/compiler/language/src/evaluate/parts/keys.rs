//! Spells the value of a typed part into its words, so that the value outlasts a `rewrite`.
//!
//! If "went" has the value "go", the part reads `⟨g⟩w⟨o⟩ent`, where `⟨g⟩⟨o⟩` is its *key*. A key's
//! *digits* are symbols that rules and operators pass over, as they do tags. One stands before each letter, so a
//! list whose words are their own values keeps the shape of its automaton.

use super::survey::{Part, Survey};
use crate::diagnostic::{Place, Result};
use crate::evaluate::dictionary::{Dictionary, slots::Slot};
use crate::evaluate::evaluator::Evaluator;
use crate::parse::program::{Item, ItemKind};
use automata_engine::{
    Budget, CaseFolding, Dfa, Interner, Keyed, Nfa, PART_TAGS, Symbol, SymbolSet, explore,
};
use automata_layout::forms::Key;
use std::rc::Rc;

/// The different values of an `enum` or a `Map`, in the order in which they are written.
#[derive(Default)]
pub struct Domain {
    /// Each as it is written.
    pub values: Vec<String>,
    /// Whether each is its own key. If not, that is its position.
    pub is_text: bool,
    /// A `Map` with its words, and a slot that has each value.
    pub map: Option<(Dictionary, Rc<Dfa>, Vec<Slot>)>,
}

/// The keys of one rule.
#[derive(Default)]
pub(super) struct Keys {
    /// For each part that has values. A `Set` has none.
    pub domains: Vec<Option<Domain>>,
    /// The words of those parts, with their keys.
    pub words: Vec<Option<Rc<Dfa>>>,
    /// The first has the highest symbol that a tag could have, the next the one below, and so on.
    digits: Interner,
}

/// Gives each letter the case in which a `Map` lists it.
#[derive(Default)]
pub(super) struct Folder(Keyed<char>);

impl Folder {
    pub fn fold(&mut self, folding: Option<CaseFolding>, letter: char) -> char {
        folding.map_or(letter, |it| *self.0.entry(&[it as u32, letter.into()], || it.lower(letter)))
    }
}

impl Domain {
    pub fn folding(&self) -> Option<CaseFolding> {
        self.map.as_ref()?.0.entries.folding
    }

    /// The digits of a value's key.
    pub(super) fn key(&self, position: usize) -> Vec<u32> {
        let key =
            if self.is_text { Key::Text(&self.values[position]) } else { Key::Position(position) };
        key.digits().collect()
    }

    /// Adds a value, and gives those.
    fn add(&mut self, value: String) -> Vec<u32> {
        self.values.push(value);
        self.key(self.values.len() - 1)
    }
}

impl Keys {
    pub fn symbols(&self) -> SymbolSet {
        SymbolSet::from_ranges(
            (0..self.digits.count() as u32).map(|it| PART_TAGS.end - 1 - it).map(|it| (it, it)),
        )
    }

    pub fn digit(&self, symbol: Symbol) -> Option<u32> {
        let index = (PART_TAGS.end - 1).checked_sub(symbol)?;
        ((index as usize) < self.digits.count()).then(|| self.digits.get(index)[0])
    }

    fn symbol(&mut self, digit: u32) -> Symbol {
        PART_TAGS.end - 1 - self.digits.intern(&[digit]).min(PART_TAGS.len() as u32)
    }

    /// The language of some words, each with the digits of its key between its letters.
    fn weave(
        &mut self,
        words: &[(&str, Vec<u32>)],
        letters: &SymbolSet,
        budget: &mut Budget,
    ) -> automata_engine::Result<Dfa> {
        // A list is built from text, so letters that it lacks stand in for the digits.
        let spare = SymbolSet::any_char().difference(letters);
        let (mut spare, mut stand_ins, mut woven) =
            (spare.characters(), Keyed::default(), Vec::new());
        for (word, key) in words {
            let (mut text, mut rest) = (String::new(), word.chars());
            for &digit in key {
                text.push(*stand_ins.entry(&[digit], || spare.next().unwrap_or_default()));
                text.extend(rest.next());
            }
            woven.push(text + rest.as_str());
        }
        let mut symbols = Keyed::default();
        for (digit, &stand_in) in stand_ins.iter() {
            symbols.entry(&[stand_in.into()], || self.symbol(digit[0]));
        }
        let dfa = Dfa::from_words(woven.iter().map(String::as_str).collect());
        let mut image = |set: &SymbolSet| {
            let own = set.characters().map(|it| *symbols.entry(&[it.into()], || it.into()));
            Dfa::one_of(&SymbolSet::from_ranges(own.map(|it| (it, it))))
        };
        dfa.substitute(&Vec::from_iter(dfa.alphabet().class_sets().iter().map(&mut image)), budget)
    }
}

impl Evaluator<'_> {
    /// Unless it `takes_all`, a word has only its first value.
    pub(super) fn keys(&mut self, parts: &[Part], takes_all: bool) -> Result<Keys> {
        let (mut keys, program) = (Keys::default(), self.program);
        for part in parts {
            let source = part.item.map(|at| &program.items[at]);
            source.map_or(Ok(()), |source| self.check_is_flat(part, source))?;
            let (domain, words) = match source {
                Some(it) if it.kind == ItemKind::Enum => {
                    Some(self.keyed_variants(it, &part.place, &mut keys)?)
                }
                Some(it) if it.value_type.is_some() => {
                    Some(self.keyed_entries(it, takes_all, &part.place, &mut keys)?)
                }
                _ => None,
            }
            .unzip();
            let room = PART_TAGS.len() - 2 * parts.len();
            if keys.digits.count() > room {
                return Err(part.place.error(format!(
                    "the values of this rule may have at most {room} different letters"
                )));
            }
            keys.domains.push(domain);
            keys.words.push(words.map(Rc::new));
        }
        Ok(keys)
    }

    fn check_is_flat(&self, Part { name, place, .. }: &Part, source: &Item) -> Result<()> {
        let inner = Survey::new(self.program, source.language).of_definition(source.language)?;
        let Some(inner) = inner.first() else { return Ok(()) };
        Err(place.error(format!(
            "`{name}` holds the part `{}`, but a typed part holds no other where a rule has `forms` or rewrites one\n\
             help: leave that name out of `{}`",
            inner.name, source.name
        )))
    }

    fn keyed_entries(
        &mut self,
        source: &Item,
        takes_all: bool,
        place: &Place,
        keys: &mut Keys,
    ) -> Result<(Domain, Dfa)> {
        let value = self.required(source.language)?;
        let (listings, folding) = (&value.entries.listings, value.entries.folding);
        let is_text = source.value_type.as_ref().is_some_and(|it| it.is_text())
            && listings
                .iter()
                .all(|it| it.words.first().is_none_or(|entry| it.source.text(entry.1).is_some()));
        let (mut domain, mut slots, mut words) =
            (Domain { is_text, ..Domain::default() }, Vec::new(), Vec::new());
        let (mut folder, mut seen, mut known) =
            (Folder::default(), Interner::default(), Keyed::default());
        for (position, listing) in listings.iter().enumerate() {
            for (word, row) in listing.words.iter() {
                let folded = word.chars().map(|letter| u32::from(folder.fold(folding, letter)));
                if !takes_all && seen.count() != seen.intern(&Vec::from_iter(folded)) as usize {
                    continue;
                }
                let written = listing.source.written(*row);
                let key = known.entry(&Vec::from_iter(written.chars().map(u32::from)), || {
                    slots.push((position, *row));
                    domain.add(written)
                });
                words.push((&**word, key.clone()));
            }
        }
        let words = self.build(place, |budget| {
            let words = keys.weave(&words, &value.dfa.symbols(), &mut budget.clone())?;
            folding.map(|folding| words.ignore_case(folding, budget)).unwrap_or(Ok(words))
        })?;
        domain.map = Some((self.dictionary(source, &value)?, value.dfa.clone(), slots));
        Ok((domain, words))
    }

    /// The key comes first. A word that several variants have is that of the first alone.
    fn keyed_variants(
        &mut self,
        source: &Item,
        place: &Place,
        keys: &mut Keys,
    ) -> Result<(Domain, Dfa)> {
        let (mut domain, mut variants) = (Domain::default(), Vec::new());
        for (label, variant) in (1..).zip(&source.variants) {
            let key =
                domain.add(variant.name.to_string()).into_iter().map(|digit| keys.symbol(digit));
            variants.push((label, Vec::from_iter(key), self.required(variant.language)?.dfa));
        }
        let words = self.build(place, |budget| {
            let mut nfa = Nfa::with_states(1);
            nfa.start(0);
            for (label, key, words) in &variants {
                let (first, last) = (nfa.add_state(), nfa.add_state());
                nfa.path(0, key.iter().copied(), first);
                nfa.link(first, words, last, budget)?;
                nfa.label(last, *label);
            }
            let labelled = variants.iter().map(|it| (*it.2).clone().numbered(it.0));
            let winners = Dfa::union_all(labelled.collect(), budget)?;
            agreed(&nfa.to_dfa(budget)?, &winners, budget)
        })?;
        Ok((domain, words))
    }
}

/// The words with keys that have the same label without them.
fn agreed(keyed: &Dfa, plain: &Dfa, budget: &mut Budget) -> automata_engine::Result<Dfa> {
    let [keyed, plain] = Dfa::align([keyed, plain], budget)?;
    let sets = keyed.alphabet().class_sets();
    explore(keyed.alphabet(), [0, 0], budget, |[own, other], moves| {
        for edge in keyed.edges(own) {
            let is_digit = PART_TAGS
                .contains(&sets[edge.class as usize].ranges().next().unwrap_or_default().0);
            if let Some(other) = if is_digit { Some(other) } else { plain.next(other, edge.class) }
            {
                moves.read(edge.class, [edge.target, other]);
            }
        }
        keyed.accepts(own) && keyed.labels()[own as usize] == plain.labels()[other as usize]
    })
}
