//! Reads the tables of a `struct` item back into a [`Dfa`].

use super::Dfa;
use crate::search::around::Around;
use crate::search::sealed::Origin;
use crate::search::tables::Pattern;
use crate::search::transitions::{DEAD, State};
use alloc::{vec, vec::Vec};
use automata_engine::{
    Budget, ContextDfas, Dfa as RawDfa, EDGE, Interner, Lookaround, Nfa, Result, SetId, StateId,
    Symbol, SymbolSet, halves,
};
use automata_layout::table::{Sparse, Table};

impl Dfa {
    pub(crate) fn of_item(Origin { longest, first, set_names }: Origin) -> Self {
        let form = |pattern| form(pattern).expect("an unbounded budget does not run out");
        let set = |bounds: &[[u8; 4]]| SymbolSet {
            bounds: bounds.iter().copied().map(u32::from_le_bytes).collect(),
        };
        let names = set_names.iter().map(|&(name, bounds)| (name.into(), set(bounds)));
        Self::__of_forms(form(longest), first.map(form), names.collect())
    }
}

/// The DFA of whole inputs, and the look-around. A whole input is a match with nothing around it.
fn form(Pattern { table, around }: &Pattern) -> Result<(RawDfa, Lookaround)> {
    let budget = &mut Budget::trial(usize::MAX, usize::MAX);
    let (anchored, sides) = (raw(table, budget)?, around.sides_of_whole());
    let [before, after] = [sides.before, sides.after].map(RawDfa::symbol);
    Ok(match around {
        Around::Nothing => (anchored, Lookaround::None),
        Around::Neighbours => {
            let whole = anchored.strip_prefix(&before, budget)?.strip_suffix(&after, budget)?;
            (whole, Lookaround::Neighbours(anchored))
        }
        Around::Contexts(it) => {
            let at_end = anchored
                .relabel(|label| it.variant(label as usize, || sides.after as usize) as u32);
            let dfas = ContextDfas {
                behind: raw(it.behind, budget)?,
                reads_back: it.reads_back,
                anchored,
                ahead: raw(it.ahead, budget)?,
                variant_count: it.variant_count,
                outcomes: it.outcomes.into(),
                class_count: it.class_count,
            };
            (at_end.strip_prefix(&before, budget)?, Lookaround::Contexts(dfas.into()))
        }
    })
}

/// Copies the states that the start reaches.
fn raw(table: &Table, budget: &mut Budget) -> Result<RawDfa> {
    let mut copy = Copier { nfa: Nfa::default(), codes: Interner::default() };
    let (classes, start) = (classes(table, &mut copy.nfa), copy.state(table.start()));
    let sparse = if let Table::Sparse(it) = table { Some((it, cells_by_row(it))) } else { None };
    copy.nfa.start(start);
    while copy.nfa.labels.len() < copy.codes.count() {
        let source = copy.nfa.add_state();
        let &[low, high] = copy.codes.get(source) else { unreachable!("a code has two halves") };
        let code = (u64::from(high) << 32 | u64::from(low)) as State;
        copy.nfa.label(source, table.label(code) as u32);
        match &sparse {
            Some((table, cells)) => copy.sparse_row(source, code, table, cells, &classes),
            None => classes
                .iter()
                .flatten()
                .for_each(|&(set, symbol)| copy.arc(source, set, table.next(code, symbol))),
        }
    }
    copy.nfa.to_dfa(budget)
}

/// A set of symbols that a table reads alike, and one of them.
type Class = Option<(SetId, Symbol)>;

/// The classes of a table, by their numbers in it. Shift rows are numbered as they appear.
fn classes(table: &Table, nfa: &mut Nfa) -> Vec<Class> {
    let (mut rows, mut ranges) = (Interner::default(), Vec::new());
    for (mut first, last) in [(0, 0xD7FF), (0xE000, EDGE)] {
        while first <= last {
            let class = match table {
                Table::Shift(it) => rows.intern(&halves(u64::from_le_bytes(it.rows.get(first)))),
                Table::Narrow(it) => it.classes.get(first)[0].into(),
                Table::Wide(it) => u16::from_le_bytes(it.classes.get(first)).into(),
                Table::Sparse(it) => u32::from_le_bytes(it.classes.get(first)),
            } as usize;
            let end = table.run_end(first, last);
            ranges.resize(ranges.len().max(class + 1), vec![]);
            ranges[class].push((first, end - 1));
            first = end;
        }
    }
    let class = |ranges: Vec<(Symbol, Symbol)>| {
        Some((ranges.first()?.0, ranges)).map(|it| (nfa.set(&SymbolSet::from_ranges(it.1)), it.0))
    };
    ranges.into_iter().map(class).collect()
}

/// The row, the class and the successor of each cell, in order. Asking each state for each class would
/// take too long in a script of thousands of letters.
fn cells_by_row(table: &Sparse) -> Vec<(usize, usize, State)> {
    let cells = (0..table.cells.bytes.len() / table.cells.width).map(|at| (at, table.cell(at)));
    let mut cells = Vec::from_iter(
        cells.filter(|it| it.1.0 != 0).map(|(at, (class, next))| (at - class, class, next)),
    );
    cells.sort_unstable();
    cells
}

struct Copier {
    nfa: Nfa,
    /// The state of the table that each state of the NFA stands for.
    codes: Interner,
}

impl Copier {
    fn state(&mut self, code: State) -> StateId {
        self.codes.intern(&halves(code as u64))
    }

    fn arc(&mut self, source: StateId, set: SetId, code: State) {
        let target = self.state(code);
        self.nfa.arc(source, set, target);
    }

    fn sparse_row(
        &mut self,
        source: StateId,
        code: State,
        table: &Sparse,
        cells: &[(usize, usize, State)],
        classes: &[Class],
    ) {
        let row = table.row(code);
        for &(_, class, next) in
            cells[cells.partition_point(|it| it.0 < row)..].iter().take_while(|it| it.0 == row)
        {
            classes[class].inspect(|&(set, _)| self.arc(source, set, next));
        }
        if table.default_row(code) != DEAD {
            let default =
                self.state(table.default_row(code) << (table.label_bits + table.default_bits));
            self.nfa.inherit(source, default);
        }
    }
}
