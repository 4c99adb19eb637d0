//! The forms of all entries at one place, without listing them.
//!
//! `try/AD` is "tr" between the *paradigms* {"", "re"} and {"y", "ied"}. Each paradigm gets a *joint*, a letter
//! that no word has. What is listed are then only pieces from one joint to another: `0re1`, `01`, `1tr2`, `2y0` and
//! `2ied0`. One word list holds them all, and its joints become ε-moves.

use super::affixes::{Affixes, Group};
use super::derivation::{Outcome, Place};
use super::flags::role;
use super::plans::{Plan, Planner};
use super::stems::Stems;
use automata_engine::{
    Budget, Dfa, Interner, Label, Nfa, Result, STEPS_PER_EDGE, StateId, Symbol, SymbolSet,
};
use std::{ops::Range, rc::Rc};

/// Unicode has assigned none of these. The first stands for both ends of a word.
pub const JOINTS: Range<Symbol> = 0x4_0000..0xE_0000;

/// What some affixes make of a word: how many of its letters stay in each form, and what follows them.
type Endings = Vec<(usize, Vec<Symbol>)>;

#[derive(Clone, Copy)]
struct Paradigm {
    /// How many letters of a word it takes over.
    cut: usize,
    /// How many letters it depends on.
    depth: usize,
    /// `None` if it has no form.
    joint: Option<Symbol>,
}

pub struct Forms<'a> {
    affixes: &'a Affixes,
    stems: &'a Stems,
    place: Place,
    planner: Planner<'a>,
    budget: Budget,
    /// For each set of flags: without the stem itself, and with it.
    plans: Vec<Option<Rc<Plan>>>,
    /// A list, and as many last letters as its paradigm depends on.
    keys: Interner,
    paradigms: Vec<Paradigm>,
    /// The texts of each joint.
    joints: Interner,
    pieces: Vec<String>,
}

impl<'a> Forms<'a> {
    pub fn new(affixes: &'a Affixes, stems: &'a Stems, place: Place, budget: Budget) -> Self {
        let (planner, plans) = (Planner::new(affixes, place), vec![None; 2 * stems.flags.len()]);
        let (keys, joints) = Default::default();
        Self {
            affixes,
            stems,
            place,
            planner,
            budget,
            plans,
            keys,
            paradigms: Vec::new(),
            joints,
            pieces: Vec::new(),
        }
    }

    /// An NFA of the ordinary forms, which have a label, and the special forms. Some words are among both, and
    /// under `FULLSTRIP` the empty word may be among the first.
    pub fn all(&mut self, label: Label) -> Result<(Nfa, Interner)> {
        let (stems, mut special) = (self.stems, Interner::default());
        for stem in 0..stems.letters.count() as u32 {
            let (letters, entries) = (stems.letters.get(stem), stems.entries(stem));
            let outcome = self.place.judge_stem(&entries);
            if outcome != Some(Outcome::Word) && (outcome.is_some() || entries[0].is(role::HIDDEN))
            {
                special.intern(letters);
            }
            for &flags in stems.homonyms[stem as usize].as_slice() {
                let plan = self.plan(flags, outcome == Some(Outcome::Word))?;
                plan.ordinary.iter().try_for_each(|&product| self.add(letters, product))?;
                plan.special.iter().try_for_each(|&it| {
                    self.list(letters, it, &mut |word| _ = special.intern(word))
                })?;
            }
        }
        Ok((self.joined(label)?, special))
    }

    /// Spells out a stem and each of its forms, ordinary or not.
    pub fn of_stem(&mut self, stem: u32, visit: &mut dyn FnMut(&[Symbol])) -> Result<()> {
        let (letters, homonyms) =
            (self.stems.letters.get(stem), &self.stems.homonyms[stem as usize]);
        let is_word = self.place.judge_stem(&self.stems.entries(stem)).is_some();
        for &flags in homonyms {
            let plan = self.plan(flags, is_word)?;
            plan.ordinary
                .iter()
                .chain(&plan.special)
                .try_for_each(|&product| self.list(letters, product, visit))?;
        }
        Ok(())
    }

    fn plan(&mut self, flags: u32, is_word: bool) -> Result<Rc<Plan>> {
        let known = &mut self.plans.as_mut_slice()[2 * flags as usize + is_word as usize];
        if let Some(plan) = known {
            return Ok(plan.clone());
        }
        Ok(known
            .insert(
                self.planner
                    .plan(&self.stems.flags[flags as usize], is_word, &mut self.budget)?
                    .into(),
            )
            .clone())
    }

    fn list(
        &mut self,
        stem: &[Symbol],
        [prefixes, suffixes]: [u32; 2],
        visit: &mut dyn FnMut(&[Symbol]),
    ) -> Result<()> {
        for mut word in self.words(stem, suffixes)? {
            word.reverse();
            for mut word in self.words(&word, prefixes)? {
                word.reverse();
                if !word.is_empty() {
                    visit(&word);
                }
            }
        }
        Ok(())
    }

    fn words(&mut self, word: &[Symbol], list: u32) -> Result<Vec<Vec<Symbol>>> {
        let endings = self.endings(word, list, &mut 0)?.into_iter();
        Ok(endings.map(|(kept, added)| [&word[..kept], &added].concat()).collect())
    }

    fn add(&mut self, stem: &[Symbol], [prefixes, suffixes]: [u32; 2]) -> Result<()> {
        let Paradigm { cut, joint: Some(last), .. } = self.paradigm(stem, suffixes)? else {
            return Ok(());
        };
        if self.add_head(&stem[..stem.len() - cut], prefixes, last)? {
            return Ok(());
        }
        for word in self.words(stem, suffixes)? {
            self.add_head(&word, prefixes, JOINTS.start)?;
        }
        Ok(())
    }

    /// False if the prefixes depend on what follows the head.
    fn add_head(&mut self, head: &[Symbol], prefixes: u32, last: Symbol) -> Result<bool> {
        let mut reversed = head.to_vec();
        reversed.reverse();
        let Paradigm { cut, depth, joint } = self.paradigm(&reversed, prefixes)?;
        let is_settled = depth <= head.len() || last == JOINTS.start;
        if let (Some(first), true) = (joint, is_settled) {
            self.add_piece(first, &head[cut..], last)?;
        }
        Ok(is_settled)
    }

    fn add_piece(&mut self, first: Symbol, letters: &[Symbol], last: Symbol) -> Result<()> {
        let mut piece = String::with_capacity(8 + 2 * letters.len());
        for symbols in [&[first], letters, &[last]] {
            for &symbol in symbols {
                piece.push(char::from_u32(symbol).unwrap_or_default());
            }
        }
        self.pieces.push(piece);
        self.budget.spend((2 + letters.len()) * STEPS_PER_EDGE / 2)
    }

    /// That of a word, which for prefixes is in reverse.
    fn paradigm(&mut self, word: &[Symbol], list: u32) -> Result<Paradigm> {
        // The keys are a trie. An inner one has the paradigm of some key below it, which depends on more letters.
        let mut key = vec![list];
        while let Some(known) = self.keys.find(&key) {
            let paradigm = self.paradigms.as_slice()[known as usize];
            if paradigm.depth < key.len() {
                return Ok(paradigm);
            }
            key.push(if key.len() > word.len() {
                Symbol::MAX
            } else {
                word[word.len() - key.len()]
            });
        }
        let mut depth = 0;
        let endings = self.endings(word, list, &mut depth)?;
        let kept = endings.iter().map(|ending| ending.0).min();
        let is_prefix = self.planner.lists.get(list)[0] == 1;
        let joint = kept.map(|kept| self.joint(word, kept, &endings, is_prefix)).transpose()?;
        let paradigm = Paradigm { cut: word.len() - kept.unwrap_or(word.len()), depth, joint };
        loop {
            self.keys.intern(&key);
            self.paradigms.push(paradigm);
            if depth < key.len() {
                return Ok(paradigm);
            }
            key.push(if key.len() > word.len() {
                Symbol::MAX
            } else {
                word[word.len() - key.len()]
            });
        }
    }

    fn joint(
        &mut self,
        word: &[Symbol],
        kept: usize,
        endings: &Endings,
        is_prefix: bool,
    ) -> Result<Symbol> {
        let mut texts = vec![is_prefix as Symbol];
        for (own, added) in endings {
            texts.push(Symbol::MAX);
            texts.extend_from_slice(&word[kept..*own]);
            texts.extend_from_slice(added);
        }
        let known = self.joints.count();
        let number = self.joints.intern(&texts);
        let joint = JOINTS.start + 1 + number;
        // The last is kept for compounds.
        self.budget.spend(if joint < JOINTS.end - 1 { 0 } else { usize::MAX })?;
        for text in texts
            .split_mut(|&symbol| symbol == Symbol::MAX)
            .skip(1)
            .filter(|_| number as usize == known)
        {
            if is_prefix {
                text.reverse();
                self.add_piece(JOINTS.start, text, joint)?;
            } else {
                self.add_piece(joint, text, JOINTS.start)?;
            }
        }
        Ok(joint)
    }

    fn endings(&mut self, word: &[Symbol], list: u32, depth: &mut usize) -> Result<Endings> {
        let (list, may_strip_all) = (self.planner.lists.get(list), self.affixes.may_strip_all);
        let groups = if list[0] == 1 {
            &self.affixes.prefixes.groups
        } else {
            &self.affixes.suffixes.groups
        };
        let mut endings = Endings::new();
        for chain in list[1..].chunks(2) {
            let Some(Group { rules, .. }) = groups.get(chain[0] as usize) else {
                endings.push((word.len(), Vec::new()));
                continue;
            };
            let (known, mut tried) = (endings.len(), rules.len());
            for rule in rules.as_slice() {
                if !rule.applies(word, may_strip_all, depth) {
                    continue;
                }
                let kept = word.len() - rule.stripped.len();
                let Some(outer) = groups.get(chain[1] as usize) else {
                    endings.push((kept, rule.added.clone()));
                    continue;
                };
                let (inner, mut seen) = ([&word[..kept], &rule.added].concat(), 0);
                for outer in
                    outer.rules.iter().filter(|it| it.applies(&inner, may_strip_all, &mut seen))
                {
                    let stays = inner.len() - outer.stripped.len();
                    endings.push((
                        stays.min(kept),
                        [&inner[stays.min(kept)..stays], &outer.added].concat(),
                    ));
                }
                *depth =
                    (*depth).max((seen + rule.stripped.len()).saturating_sub(rule.added.len()));
                tried += outer.rules.len();
            }
            self.budget.spend(2 * tried + (endings.len() - known) * STEPS_PER_EDGE)?;
        }
        Ok(endings)
    }

    /// The first states are those of the joints. The first of all starts.
    fn joined(&mut self, label: Label) -> Result<Nfa> {
        let pieces =
            Dfa::from_words(std::mem::take(&mut self.pieces).iter().map(String::as_str).collect());
        let (base, sets) = (2 + self.joints.count() as StateId, pieces.alphabet().class_sets());
        self.budget.allow_nfa_states(pieces.state_count())?;
        let mut nfa = Nfa::with_states(base as usize + pieces.state_count());
        nfa.start(0);
        nfa.label(base - 1, label);
        let is_joint = |set: &SymbolSet| set.ranges().all(|it| JOINTS.contains(&it.0));
        let letters = Vec::from_iter(sets.iter().map(|set| (!is_joint(set)).then(|| nfa.set(set))));
        for state in pieces.states() {
            for edge in pieces.edges(state) {
                if let Some(set) = letters[edge.class as usize] {
                    nfa.arc(base + state, set, base + edge.target);
                    continue;
                }
                for joint in
                    sets[edge.class as usize].characters().map(|it| it as Symbol - JOINTS.start)
                {
                    match (state, joint) {
                        (0, _) => nfa.epsilon(joint, base + edge.target),
                        (_, 0) => nfa.epsilon(base + state, base - 1),
                        _ => nfa.epsilon(base + state, joint),
                    }
                }
            }
        }
        Ok(nfa)
    }
}
