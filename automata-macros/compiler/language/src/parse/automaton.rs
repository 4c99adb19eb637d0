//! `automaton { start q; accept r; q -> r on X; }`

use super::parser::Parser;
use super::program::{Automaton, Expr, Op};
use super::scope::did_you_mean;
use super::tokens::Kind;
use crate::diagnostic::{Place, Result};
use automata_engine::StateId;
use std::collections::BTreeMap;

struct State {
    name: String,
    /// Where it is first named.
    place: Place,
    mentions: usize,
}

#[derive(Default)]
struct States {
    list: Vec<State>,
    ids: BTreeMap<String, StateId>,
}

impl Parser<'_> {
    pub fn automaton(&mut self) -> Result<Expr> {
        let place = self.cursor.place();
        self.cursor.at += 1;
        self.cursor.expect("{")?;
        let (mut automaton, mut states, mut labels) =
            (Automaton::default(), States::default(), Vec::new());
        while !self.cursor.eat("}") {
            let is_edge = self.cursor.has(1, "->");
            if !is_edge && (self.cursor.is("start") || self.cursor.is("accept")) {
                let is_start = self.cursor.is("start");
                let list = if is_start { &mut automaton.starts } else { &mut automaton.finals };
                self.cursor.at += 1;
                list.push(self.state(&mut states)?);
                while self.cursor.eat(",") {
                    list.push(self.state(&mut states)?);
                }
            } else if is_edge {
                let source = self.state(&mut states)?;
                self.cursor.eat("->");
                automaton.edges.push((source, self.state(&mut states)?));
                self.cursor.expect("on")?;
                labels.push(self.expression()?);
            } else {
                let what = "`start q;`, `accept q;` or an edge, `p -> q on X;`";
                return Err(self.cursor.expected(what));
            }
            self.cursor.expect_separator(";", "}")?;
        }
        for (list, line) in [(&automaton.starts, "start"), (&automaton.finals, "accept")] {
            if list.is_empty() {
                let message =
                    format!("this automaton has no `{line}` state\nhelp: add `{line} q;`");
                return Err(place.error(message));
            }
        }
        automaton.state_count = states.list.len();
        check_states(&automaton, &states.list)?;
        self.node(Op::Automaton(automaton), labels, place)
    }

    fn state(&mut self, states: &mut States) -> Result<StateId> {
        let (name, place) =
            self.cursor.take("the name or the number of a state", |kind| match kind {
                Kind::Name(name) | Kind::Number(name) if name != "on" => Some(name.clone()),
                _ => None,
            })?;
        let id = *states.ids.entry(name).or_insert_with_key(|name| {
            states.list.push(State { name: name.clone(), place, mentions: 0 });
            states.list.len() as StateId - 1
        });
        states.list[id as usize].mentions += 1;
        Ok(id)
    }
}

/// States need no declaration, so a mistyped name shows only as a state that no word passes.
fn check_states(automaton: &Automaton, states: &[State]) -> Result<()> {
    let mut targets = vec![Vec::new(); states.len()];
    let (mut is_entered, mut is_final) = (vec![false; states.len()], vec![false; states.len()]);
    automaton.finals.iter().for_each(|&state| is_final[state as usize] = true);
    for &(source, target) in &automaton.edges {
        targets[source as usize].push(target);
        is_entered[target as usize] = true;
    }
    let (mut is_reached, mut pending) = (vec![false; states.len()], automaton.starts.clone());
    while let Some(state) = pending.pop() {
        if !std::mem::replace(&mut is_reached[state as usize], true) {
            pending.extend(&targets[state as usize]);
        }
    }

    let fault = |id: usize| match (targets[id].is_empty(), is_entered[id], is_reached[id]) {
        (true, false, reached) if !(reached && is_final[id]) => {
            Some((0, "undefined: no edge names it"))
        }
        (true, true, _) if !is_final[id] => {
            Some((1, "undefined: no edge leaves it, and it does not accept"))
        }
        (_, _, false) => Some((2, "unreachable: no path leads to it from a start state")),
        _ => None,
    };
    // One typo can strand several states. The name that is written least is the likeliest one.
    let faults = states.iter().enumerate().filter_map(|(id, state)| Some((state, fault(id)?)));
    let likeliest = faults.min_by_key(|(state, (rank, _))| (state.mentions, *rank));
    let Some((state, (_, fault))) = likeliest else { return Ok(()) };
    let others = states.iter().map(|other| other.name.as_str());
    let may_be_typo = state.mentions == 1 && state.name.chars().count() > 2;
    let help = if may_be_typo { did_you_mean(&state.name, others) } else { String::new() };
    Err(state.place.error(format!("the state `{}` is {fault}{help}", state.name)))
}
