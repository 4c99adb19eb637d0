//! The words that Hunspell [converts](super::conversions) to one of its stems.
//!
//! Under `ICONV ij ĳ`, an edge `ĳ` of the stems gets a path `ij` beside it. That is too much, since
//! a stem with a plain `ij` can now never be typed. So a state also holds what may not come next:
//! after an `i` that is left as it is, no `j`.

use super::conversions::{Conversion, Conversions, sort_by_precedence};
use automata_engine::{Budget, Dfa, Error, Keyed, Nfa, STEPS_PER_EDGE, StateId, Symbol};

/// Stands for the end of the word.
const END: Symbol = Symbol::MAX;

/// What the conversions so far ask of the rest of the word.
#[derive(PartialEq)]
enum Context {
    Start,
    /// It begins with none of these, or another conversion would have won.
    NotBefore(Vec<Vec<Symbol>>),
    /// It is empty.
    End,
}

impl Context {
    fn may_end(&self) -> bool {
        !matches!(self, Self::NotBefore(banned) if banned.contains(&vec![END]))
    }

    /// The context after the first of these rules, unless it cannot apply here. The others are all
    /// those of higher precedence.
    fn after(&self, rules: &[Conversion]) -> Option<Self> {
        let (rule, fits) = (&rules[0], |it: &&Conversion| !it.is_at_start || *self == Self::Start);
        let mut banned = match self {
            _ if !fits(&rule) => return None,
            Self::End => return None,
            Self::Start => Vec::new(),
            Self::NotBefore(banned) => banned.clone(),
        };
        let rivals = rules[1..].iter().take_while(|rival| rival.input.starts_with(&rule.input));
        banned.extend(rivals.filter(fits).map(pattern));
        let read = pattern(rule);
        if banned.iter().any(|text| read.starts_with(text)) {
            return None;
        }
        let rests = banned.iter().filter_map(|text| Some(text.strip_prefix(&read[..])?.into()));
        Some(if rule.is_at_end { Self::End } else { Self::NotBefore(rests.collect()) })
    }
}

fn pattern(rule: &Conversion) -> Vec<Symbol> {
    rule.input.chars().map(Symbol::from).chain(rule.is_at_end.then_some(END)).collect()
}

/// A trie of the rules' outputs, over the classes of the stems.
#[derive(Default)]
struct Outputs {
    rules: Vec<usize>,
    /// By class. A leaf has none.
    children: Vec<Option<Box<Outputs>>>,
}

impl Outputs {
    fn add(&mut self, rule: usize, output: &str, stems: &Dfa) {
        let (alphabet, mut node) = (stems.alphabet(), self);
        for letter in output.chars() {
            node.children.resize_with(alphabet.class_count(), || None);
            let class = alphabet.class_of(letter.into()) as usize;
            let Some(child) = node.children.get_mut(class) else { return };
            node = child.get_or_insert_default();
        }
        node.rules.push(rule);
    }

    /// Each rule whose output can be read from a state, and where that leads.
    fn readable(&self, stems: &Dfa, state: StateId) -> Vec<(usize, StateId)> {
        let (mut found, mut pending) = (Vec::new(), vec![(self, state)]);
        while let Some((node, state)) = pending.pop() {
            for &rule in node.rules.as_slice() {
                found.push((rule, state));
            }
            if node.children.is_empty() {
                continue;
            }
            for edge in stems.edges(state) {
                if let Some(child) = &node.children[edge.class as usize] {
                    pending.push((child, edge.target));
                }
            }
        }
        found
    }
}

/// Hunspell looks up no word of more letters, so a longer output matches nothing.
const LONGEST_OUTPUT: usize = 300;

impl Conversions {
    /// The words that are converted to one of `stems`. With `ignores`, the letters of `IGNORE` may
    /// stand anywhere in them, so that they are infinitely many.
    pub fn spellings(&self, stems: &Dfa, ignores: bool, budget: &mut Budget) -> Result<Dfa, Error> {
        let letters = stems.symbols().union(&self.ignored.chars().collect());
        let mut rules = Vec::from_iter(letters.characters().map(Conversion::unchanged));
        rules.extend_from_slice(&self.rules);
        sort_by_precedence(&mut rules);
        let mut outputs = Outputs::default();
        for (index, Conversion { output, .. }) in rules.iter().enumerate() {
            let output = if ignores { self.without_ignored(output) } else { output.clone() };
            if output.chars().count() <= LONGEST_OUTPUT {
                outputs.add(index, &output, stems);
            }
        }
        automaton(stems, &rules, &outputs, budget)?.to_dfa(budget)
    }
}

/// Its states are pairs of a state of the stems and a context.
fn automaton(
    stems: &Dfa,
    rules: &[Conversion],
    outputs: &Outputs,
    budget: &mut Budget,
) -> Result<Nfa, Error> {
    let (mut nfa, mut contexts) = (Nfa::with_states(1), vec![Context::Start]);
    let (mut states, mut steps) = (Keyed::default(), Keyed::default());
    let mut pending = vec![(0, 0, 0)];
    nfa.start(0);
    while let Some((source, state, context)) = pending.pop() {
        if stems.accepts(state) && contexts[context as usize].may_end() {
            nfa.accept(source);
        }
        for (rule, state) in outputs.readable(stems, state) {
            budget.spend(STEPS_PER_EDGE)?;
            let step = steps.entry(&[context, rule as u32], || {
                let next = contexts[context as usize].after(&rules[rule..])?;
                let known = contexts.iter().position(|known| *known == next);
                Some(known.unwrap_or_else(|| {
                    contexts.push(next);
                    contexts.len() - 1
                }) as u32)
            });
            let Some(context) = *step else { continue };
            let target = *states.entry(&[state, context], || {
                let target = nfa.add_state();
                pending.push((target, state, context));
                target
            });
            nfa.path(source, rules[rule].input.chars().map(Symbol::from), target);
        }
    }
    Ok(nfa)
}
