//! Finds the words that the options split in a way that their author is unlikely to want.
//!
//! The splits that `parse` gives are a regular language: all splits, less those that lose to
//! another. Under `longest`, the splits of `(x @ "a")? y @ "a"?` are `y @ ""`, `x @ "a" y @ ""`,
//! `y @ "a"` and `x @ "a" y @ "a"`, and the third loses to the second. So each question here is one
//! about languages, and its witness is a shortest word.

use crate::evaluate::parts::ambiguity::{losers, starts_first};
use crate::parse::program::Preference;
use automata_engine::tags::tag::{PartId, Tag, letters};
use automata_engine::tags::tagged::{TaggedDfa, without_tags};
use automata_engine::{Budget, Dfa, EDGE, NO_CLASS, Result, Symbol, SymbolSet, explore};

/// The letters of a word, if there is one.
type Witness = Result<Option<Vec<Symbol>>>;

/// The splits of a rule, and those of them that `parse` gives.
pub struct Chosen {
    pub all: TaggedDfa,
    best: TaggedDfa,
}

impl Chosen {
    pub fn new(splits: &Dfa, preferences: Vec<Preference>, budget: &mut Budget) -> Result<Self> {
        let all = TaggedDfa::new(splits.clone(), preferences, budget)?;
        let best = splits.difference(&losers(&all, &|_| true, budget)?, budget)?;
        Ok(Self { best: all.with_dfa(best, budget)?, all })
    }

    /// Whether other options give each word the same split.
    pub fn agrees_with(&self, other: &Self) -> bool {
        self.best.dfa == other.best.dfa
    }

    /// A split with this part, if all such splits lose.
    pub fn absent(&self, part: PartId, budget: &mut Budget) -> Result<Option<Vec<Symbol>>> {
        let open = Tag::around(part)[0].symbol();
        if self.best.dfa.alphabet().class_of(open) != NO_CLASS {
            return Ok(None);
        }
        plainest(&holding(&self.all.dfa, &SymbolSet::single(open), budget)?, budget)
    }

    /// A word in which `outer` would end elsewhere, were the parts `inner` not named inside it.
    pub fn overruled(&self, outer: PartId, inner: &[PartId], budget: &mut Budget) -> Witness {
        if inner.is_empty() {
            return Ok(None);
        }
        let close = Some(Tag::around(outer)[1]);
        let unnamed = self.all.unnamed(inner, Some(outer), budget)?;
        let ends_badly = losers(&unnamed, &|tags| tags.contains(&close), budget)?;
        let given = self.best.unnamed(inner, Some(outer), budget)?.dfa;
        let split = plainest(&given.intersection(&ends_badly, budget)?, budget)?;
        Ok(split.map(|split| letters(&split)))
    }

    /// A word whose split has a needless empty `part`: a run of whole parts that starts with it and
    /// reads nothing, and without which the split is one of the rule's all the same.
    pub fn padded(&self, part: PartId, budget: &mut Budget) -> Witness {
        const BEFORE: u32 = 0;
        const AFTER: u32 = 1;
        budget.spend(self.all.dfa.edge_count())?;
        // Otherwise each repeat reads a letter, even where its part does not.
        if !self.all.opened_after(part, |tag| tag.is_some()).contains(&part) {
            return Ok(None);
        }
        let [aligned, all] = Dfa::align([&self.best.dfa, &self.all.dfa], budget)?;
        let sets = aligned.alphabet().class_sets();
        let tags: Vec<_> = sets.iter().map(|set| Tag::of_symbol(set.bounds[0])).collect();
        // `all` reads what `best` does, but for the run. Within it, `depth` parts are open.
        let start = [0, 0, BEFORE, 0];
        let padded =
            explore(aligned.alphabet(), start, budget, |[long, short, side, depth], moves| {
                for edge in aligned.edges(long) {
                    if let Some(next) = all.next(short, edge.class).filter(|_| depth == 0) {
                        moves.read(edge.class, [edge.target, next, side, 0]);
                    }
                    let Some(tag) = tags[edge.class as usize] else { continue };
                    let is_in_run = match side {
                        BEFORE => tag == Tag::around(part)[0],
                        _ => depth > 0,
                    };
                    if is_in_run {
                        // `depth` counts the run itself too, which may end where no part is open.
                        let depth = if tag.opens() { depth.max(1) + 1 } else { depth - 1 };
                        if depth > 0 {
                            moves.read(edge.class, [edge.target, short, AFTER, depth]);
                        }
                    }
                }
                if depth == 1 {
                    moves.skip([long, short, AFTER, 0]);
                }
                side == AFTER && depth == 0 && aligned.accepts(long) && all.accepts(short)
            })?;
        let words = without_tags(&padded, budget)?;
        // The empty word shows the least.
        let longer = words.difference(&Dfa::epsilon(), budget)?;
        plainest(if longer.is_empty() { &words } else { &longer }, budget)
    }

    /// Given that the longest part `repetition` is a repetition: a word in which that stops early
    /// once it has no name, since another part can start.
    pub fn stopped_early(&self, repetition: PartId, budget: &mut Budget) -> Witness {
        let unnamed = |splits: &TaggedDfa, budget: &mut Budget| {
            splits.unnamed(&[repetition], None, budget).map(|unnamed| unnamed.dfa)
        };
        let written =
            Self::new(&unnamed(&self.all, budget)?, self.all.preferences.clone(), budget)?;
        let starts_late = losers(&written.all, &starts_first, budget)?;
        let lost = unnamed(&self.best, budget)?.intersection(&starts_late, budget)?;

        // A name also makes its alternative win over others, which is not the repetition's doing.
        let close = Some(Tag::around(repetition)[1]);
        let stops_early = losers(&self.all, &|[_, loser]| loser == close, budget)?;
        let stops_early = unnamed(&self.all.with_dfa(stops_early, budget)?, budget)?;
        let given = written.best.dfa.intersection(&stops_early, budget)?;
        let [lost, given] = [without_tags(&lost, budget)?, without_tags(&given, budget)?];
        plainest(&lost.intersection(&given, budget)?, budget)
    }
}

/// A shortest word. Of words in a text, a whole input comes before a match inside a text.
fn plainest(words: &Dfa, budget: &mut Budget) -> Result<Option<Vec<Symbol>>> {
    if words.step(0, EDGE).is_none() {
        return Ok(words.shortest_word());
    }
    let (edge, any) = (Dfa::symbol(EDGE), Dfa::one_of(&words.symbols()).star(budget)?);
    let whole = words.intersection(&Dfa::concat(&[&edge, &any, &edge], budget)?, budget)?;
    Ok(whole.shortest_word().or_else(|| words.shortest_word()))
}

/// The words that hold one of some symbols.
pub fn holding(words: &Dfa, symbols: &SymbolSet, budget: &mut Budget) -> Result<Dfa> {
    let any = Dfa::one_of(&words.symbols());
    words.intersection(&Dfa::one_of(symbols).containing(&any, budget)?, budget)
}
