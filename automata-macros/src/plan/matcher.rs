//! The plan for matching a whole input: direction, unit, early exits and block skips.

use super::model::Model;
use super::table::{Layout, MAX_SHIFT_STATES, Table, Unit, sinks};
use super::utf8;
use automata_runtime::__private::build::{Budget, Graph, Mode, REJECT, StateId, SymbolSet};
use std::collections::BTreeSet;

/// The most states that are lowered to bytes. Each then fits in a `u8`.
const MAX_BYTE_STATES: usize = 255;

/// Larger automata are word lists, which reject early as they are.
const MAX_STATES_TO_REVERSE: usize = 5000;

/// An early exit pays only if it is almost always taken, as it is then predicted.
const MAX_UNDECIDED: f64 = 0.12;
const MAX_PROBE: usize = 4;

const MAX_LOOPS: usize = 3;
const MAX_LOOP_RANGES: usize = 5;

pub struct Matcher {
    pub table: Table,
    pub is_backward: bool,
    /// The length in bytes, if all words have the same.
    pub fixed_length: Option<usize>,
    /// After this many bytes, most inputs are decided.
    pub probe: Option<usize>,
    pub loops: Vec<Loop>,
}

/// A state that long input may stay in, and bytes that keep it there.
pub struct Loop {
    pub state: usize,
    pub bytes: Vec<(u8, u8)>,
}

impl Matcher {
    pub fn new(graph: &Graph, mode: Mode) -> Self {
        let universe = if mode == Mode::Text {
            SymbolSet::any_char()
        } else {
            SymbolSet::from_ranges([(0, 0xFF)])
        };
        let model = Model::of_words(graph.alphabet());
        let fixed_length = fixed_length(graph, mode);
        let forward_probe = probe(graph, &model, &universe);
        let mirror =
            (forward_probe.is_none() && fixed_length.is_none()).then(|| mirror(graph)).flatten();
        let backward_probe = mirror.as_ref().and_then(|mirror| probe(mirror, &model, &universe));
        let is_much_smaller = |mirror: &Graph| {
            let (forward, backward) = (graph.state_count(), mirror.state_count());
            forward > MAX_SHIFT_STATES && (backward <= MAX_SHIFT_STATES || backward * 8 <= forward)
        };
        let mirror = mirror.filter(|mirror| backward_probe.is_some() || is_much_smaller(mirror));
        let is_backward = mirror.is_some();
        let (graph, probe) =
            mirror.as_ref().map_or((graph, forward_probe), |mirror| (mirror, backward_probe));

        // A letter of another script is several bytes, which only the quickest step can afford.
        let max_byte_states = if model.is_foreign { MAX_SHIFT_STATES } else { MAX_BYTE_STATES };
        let lowered = (mode == Mode::Text)
            .then(|| utf8::lower(graph, is_backward, max_byte_states))
            .flatten();
        let unit = if mode == Mode::Text && lowered.is_none() { Unit::Symbol } else { Unit::Byte };
        let graph = lowered.as_ref().unwrap_or(graph);
        let table = Table::new(graph, unit);
        let loops = if matches!(table.layout, Layout::Sparse(_)) {
            Vec::new()
        } else {
            loops(graph, &table)
        };
        let bytes_per_letter = if model.is_foreign { 2 } else { 1 };
        let probe = probe
            .filter(|_| unit == Unit::Byte && fixed_length.is_none())
            .map(|letters| letters * bytes_per_letter);
        Self { table, is_backward, fixed_length, probe, loops }
    }

    /// Whether search and streams can share the table.
    pub fn reads_chars_forwards(&self) -> bool {
        self.table.unit == Unit::Symbol && !self.is_backward
    }
}

/// The automaton of the reversed words, with their labels, if it is not much larger.
fn mirror(graph: &Graph) -> Option<Graph> {
    let labels: BTreeSet<_> =
        graph.labels().iter().copied().filter(|&label| label != REJECT).collect();
    if graph.state_count() * labels.len() > MAX_STATES_TO_REVERSE {
        return None;
    }
    let budget = &mut Budget::trial(2 * graph.state_count() + 64, 1 << 20);
    if labels.iter().all(|&label| label == 1) {
        return graph.reverse(budget).ok();
    }
    let reversed = |label| {
        Ok(graph.relabel(|old| (old == label).into()).reverse(budget)?.relabel(|new| new * label))
    };
    let parts =
        labels.into_iter().map(reversed).collect::<Result<_, automata_runtime::Error>>().ok()?;
    Graph::union_all(parts, budget).ok()
}

/// After how many letters nearly every input has been rejected or accepted for good.
fn probe(graph: &Graph, model: &Model, universe: &SymbolSet) -> Option<usize> {
    let sinks = sinks(graph, universe);
    let undecided: Vec<_> = model
        .walk(graph, |state| sinks[state as usize])
        .take(MAX_PROBE)
        .map(|(running, _)| running)
        .collect();
    let first = undecided.iter().position(|&share| share <= MAX_UNDECIDED)?;
    // A step costs a small fraction of a missed exit, so one that decides much is worth taking.
    let last = (first..MAX_PROBE - 1)
        .take_while(|&step| undecided[step] - undecided[step + 1] > 0.015)
        .count();
    Some(first + last + 1)
}

fn fixed_length(graph: &Graph, mode: Mode) -> Option<usize> {
    let width = |set: &SymbolSet| {
        let width_of = |symbol| {
            if mode == Mode::Text { char::from_u32(symbol).map(char::len_utf8) } else { Some(1) }
        };
        width_of(set.ranges().next()?.0)
            .filter(|&first| Some(first) == set.ranges().last().and_then(|last| width_of(last.1)))
    };
    let widths: Vec<_> = graph.alphabet().class_sets().iter().map(width).collect::<Option<_>>()?;
    // Breadth-first numbering gives each state a depth before it is visited.
    let (mut depths, mut length) = (vec![None; graph.state_count()], None);
    for state in graph.states() {
        let depth = *depths[state as usize].get_or_insert(0);
        if graph.accepts(state) && *length.get_or_insert(depth) != depth {
            return None;
        }
        for edge in graph.edges(state) {
            let after = depth + widths[edge.class as usize];
            if *depths[edge.target as usize].get_or_insert(after) != after {
                return None;
            }
        }
    }
    length
}

/// The states that keep at least half of the ASCII that they read, widest loop first.
fn loops(graph: &Graph, table: &Table) -> Vec<Loop> {
    let ascii = SymbolSet::chars('\0', '\x7F');
    let readable =
        if table.unit == Unit::Byte { SymbolSet::from_ranges([(0, 0xFF)]) } else { ascii.clone() };
    let sets: Vec<_> =
        graph.alphabet().class_sets().iter().map(|set| set.intersection(&readable)).collect();
    let sizes: Vec<_> = sets.iter().map(|set| set.intersection(&ascii).len()).collect();
    let first_sink = (table.labels.len() - table.sink_count) * table.stride();
    let width = |state: StateId| {
        let size = |edge: &automata_runtime::__private::build::Edge| sizes[edge.class as usize];
        let staying: usize =
            graph.edges(state).iter().filter(|edge| edge.target == state).map(size).sum();
        let is_wide = staying > 0 && 2 * staying >= graph.edges(state).iter().map(size).sum();
        (is_wide && table.codes[state as usize] < first_sink)
            .then_some((std::cmp::Reverse(staying), state))
    };
    let mut candidates: Vec<_> = graph.states().filter_map(width).collect();
    candidates.sort_unstable();
    let describe = |&(_, state): &(_, StateId)| {
        let staying = graph.edges(state).iter().filter(|edge| edge.target == state);
        let set =
            SymbolSet::from_ranges(staying.flat_map(|edge| sets[edge.class as usize].ranges()));
        let mut bytes: Vec<_> =
            set.ranges().map(|(first, last)| (first as u8, last as u8)).collect();
        // Any part of the set is correct, and each range costs a comparison.
        bytes.sort_by_key(|&(first, last)| (first >= 0x80, std::cmp::Reverse(last - first)));
        bytes.truncate(MAX_LOOP_RANGES);
        Loop { state: table.codes[state as usize], bytes }
    };
    candidates.iter().take(MAX_LOOPS).map(describe).collect()
}
