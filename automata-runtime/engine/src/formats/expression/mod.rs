//! From an automaton to a regular expression, by state elimination.

mod print;
mod terms;

use crate::automata::{Dfa, StateId};
use crate::error::{Error, Result};
use crate::limits::{Budget, Limits, MAX_NESTING, STEPS_PER_EDGE};
use alloc::collections::{BTreeMap, BTreeSet};
use alloc::{string::String, vec, vec::Vec};
use terms::{EMPTY_WORD, TermId, Terms};

/// Up to this many states, other forms of the automaton are tried too.
const MAX_STATES_TO_RESHAPE: usize = 4096;

/// The automaton that is eliminated in place of the language's own.
#[derive(Clone, Copy, PartialEq)]
enum Form {
    Plain,
    /// That of the reversed words. A rule about endings has a far shorter expression this way.
    Mirrored,
    /// That of the words whose repetition makes the language, such as the syllables of `(C?VC?)*`.
    Root {
        min_repeats: u32,
    },
}

/// The shortest expression found for a language.
pub fn write(dfa: &Dfa, limits: Limits) -> Result<String> {
    if dfa.is_empty() {
        return Ok("[a&&b]".into());
    }
    let mut best = eliminate(dfa, Form::Plain, limits);
    if dfa.state_count() <= MAX_STATES_TO_RESHAPE {
        let trial = || Budget::trial(4 * dfa.state_count() + 16, 1 << 22);
        let root = Form::Root { min_repeats: (!dfa.accepts(0)).into() };
        let others = [
            (dfa.reverse(&mut trial()).ok(), Form::Mirrored),
            (star_root(dfa, &mut trial()), root),
        ];
        for (other, form) in others {
            let Some(Ok(text)) = other.map(|dfa| eliminate(&dfa, form, limits)) else { continue };
            if !best.as_ref().is_ok_and(|best| best.len() <= text.len()) {
                best = Ok(text);
            }
        }
    }
    best
}

/// If two words in a row are always a word: the non-empty words that are not two in a row.
fn star_root(dfa: &Dfa, budget: &mut Budget) -> Option<Dfa> {
    let words = dfa.difference(&Dfa::epsilon(), budget).ok()?;
    let pairs = Dfa::concat(&[&words, &words], budget).ok()?;
    words.difference(&pairs, budget).ok().filter(|root| !root.is_empty() && pairs.is_subset(&words))
}

/// A state whose edges are labelled with expressions.
#[derive(Clone, Default)]
struct Node {
    outgoing: BTreeMap<usize, TermId>,
    incoming: BTreeSet<usize>,
    own_loop: Option<TermId>,
    /// The total sizes of the expressions on the edges in and out.
    size_in: usize,
    size_out: usize,
}

struct Elimination {
    terms: Terms,
    nodes: Vec<Node>,
    budget: Budget,
    max_output: usize,
}

fn eliminate(dfa: &Dfa, form: Form, limits: Limits) -> Result<String> {
    let (entry, exit) = (dfa.state_count(), dfa.state_count() + 1);
    let mut work = Elimination {
        terms: Terms::new(),
        nodes: vec![Node::default(); exit + 1],
        budget: Budget::new(limits),
        max_output: limits.max_output,
    };
    let orient =
        |source, target| if form == Form::Mirrored { (target, source) } else { (source, target) };
    work.add(orient(entry, 0), EMPTY_WORD)?;
    // Inherited edges cost nothing to store, but each state gets a set of its own from them.
    work.budget.spend(dfa.edge_count().saturating_sub(dfa.stored_edge_count()))?;
    let (sets, edges) = dfa.merged_edges();
    let sets: Vec<_> = sets.into_iter().map(|set| work.terms.set(set)).collect();
    for (state, edges) in edges.into_iter().enumerate() {
        for (set, target) in edges {
            work.add(orient(state, target as usize), sets[set])?;
        }
        if dfa.accepts(state as StateId) {
            work.add(orient(state, exit), EMPTY_WORD)?;
        }
    }

    let mut costs: Vec<_> = (0..entry).map(|state| work.cost(state)).collect();
    let mut queue: BTreeSet<_> = costs.iter().copied().zip(0..).collect();
    while let Some((_, state)) = queue.pop_first() {
        for neighbour in work.remove(state)?.into_iter().filter(|&neighbour| neighbour < entry) {
            queue.remove(&(costs[neighbour], neighbour));
            costs[neighbour] = work.cost(neighbour);
            queue.insert((costs[neighbour], neighbour));
        }
    }
    let (first, last) = orient(entry, exit);
    let mut term = work.nodes[first].outgoing[&last];
    if let Form::Root { min_repeats } = form {
        term = work.terms.repeat(term, min_repeats, None);
        work.check(term)?;
    }
    print::print(&work.terms, term, limits.max_output)
}

impl Elimination {
    /// How much text removing a state would add (Delgado and Morais's weight). Ties go to the
    /// smaller expressions, so that a long chain is joined in halves and not letter by letter.
    fn cost(&self, state: usize) -> (usize, usize) {
        let node = &self.nodes[state];
        let (ins, outs) = (node.incoming.len(), node.outgoing.len());
        let own_loop = node.own_loop.map_or(0, |term| self.terms.size(term));
        let copies = [(node.size_in, outs), (node.size_out, ins), (own_loop, ins * outs)];
        let added =
            copies.iter().map(|&(size, count)| size.saturating_mul(count.saturating_sub(1)));
        (added.fold(0, usize::saturating_add), node.size_in.saturating_add(node.size_out))
    }

    fn take(&mut self, source: usize, target: usize) -> Option<TermId> {
        if source == target {
            return self.nodes[source].own_loop.take();
        }
        let term = self.nodes[source].outgoing.remove(&target)?;
        self.nodes[target].incoming.remove(&source);
        self.nodes[source].size_out -= self.terms.size(term);
        self.nodes[target].size_in -= self.terms.size(term);
        Some(term)
    }

    fn add(&mut self, (source, target): (usize, usize), mut term: TermId) -> Result<()> {
        if let Some(parallel) = self.take(source, target) {
            term = self.terms.either(parallel, term);
        }
        self.check(term)?;
        if source == target {
            self.nodes[source].own_loop = Some(term);
        } else {
            self.nodes[source].outgoing.insert(target, term);
            self.nodes[target].incoming.insert(source);
            self.nodes[source].size_out += self.terms.size(term);
            self.nodes[target].size_in += self.terms.size(term);
        }
        Ok(())
    }

    fn check(&mut self, term: TermId) -> Result<()> {
        self.budget.spend(STEPS_PER_EDGE + self.terms.take_steps())?;
        // Printing can shorten a term a little, so the exact check is made there.
        if self.terms.size(term) / 2 > self.max_output.min(u32::MAX as usize / 4) {
            return Err(Error::OutputTooLong { max_output: self.max_output });
        }
        // Two levels are left for the caller to anchor the expression.
        if self.terms.depth(term) + 2 > MAX_NESTING {
            return Err(Error::TooDeep { max_nesting: MAX_NESTING });
        }
        Ok(())
    }

    /// Routes every path around a state, and returns its neighbours.
    fn remove(&mut self, state: usize) -> Result<Vec<usize>> {
        let Node { incoming, outgoing, own_loop, .. } = self.nodes[state].clone();
        let circling = own_loop.map_or(EMPTY_WORD, |term| self.terms.repeat(term, 0, None));
        for &target in outgoing.keys() {
            self.take(state, target);
        }
        for &source in &incoming {
            let arriving = self.take(source, state).unwrap_or(EMPTY_WORD);
            for (&target, &leaving) in &outgoing {
                let term = self.terms.sequence(&[arriving, circling, leaving]);
                self.add((source, target), term)?;
            }
        }
        Ok(incoming.into_iter().chain(outgoing.into_keys()).collect())
    }
}
