//! The plan for matching a whole input: direction, unit, early exits and block skips.

use super::loops::{Loop, loops};
use super::model::Model;
use super::table::{Layout, MAX_SHIFT_STATES, MAX_WIDE_SHIFT_STATES, Table, Unit, sinks};
use super::utf8;
use automata_runtime::__private::build::{Budget, Graph, Mode, REJECT, SymbolSet};
use std::collections::BTreeSet;

/// The most states that are lowered to bytes. Each then fits in a `u8`.
const MAX_BYTE_STATES: usize = 255;

/// Larger automata are word lists, which reject early as they are.
const MAX_STATES_TO_REVERSE: usize = 5000;

/// An early exit pays only if it is almost always taken, as it is then predicted.
const MAX_UNDECIDED: f64 = 0.12;
const MAX_PROBE: usize = 3;

pub struct Matcher {
    pub table: Table,
    pub is_backward: bool,
    /// The length in bytes, if all words have the same.
    pub fixed_length: Option<usize>,
    /// After this many bytes, most inputs are decided.
    pub probe: Option<usize>,
    pub loops: Vec<Loop>,
    /// Where `table` has to decode characters, a quicker way for short words in the Latin script.
    pub latin: Option<Shortcut>,
}

/// A matcher over bytes that gives up at the first letter that it does not know.
pub struct Shortcut {
    pub table: Table,
    pub probe: Option<usize>,
    /// The state in which it has given up.
    pub given_up: usize,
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
            let crosses = |bound| backward <= bound && bound < forward;
            crosses(MAX_WIDE_SHIFT_STATES) || crosses(MAX_SHIFT_STATES) || backward * 8 <= forward
        };
        let mirror = mirror.filter(|mirror| backward_probe.is_some() || is_much_smaller(mirror));
        let is_backward = mirror.is_some();
        let (graph, probe) =
            mirror.as_ref().map_or((graph, forward_probe), |mirror| (mirror, backward_probe));

        // A letter of another script is several bytes, which only the quickest step can afford.
        let max_byte_states =
            if model.is_foreign { MAX_WIDE_SHIFT_STATES } else { MAX_BYTE_STATES };
        let lowered = (mode == Mode::Text)
            .then(|| utf8::lower(graph, is_backward, max_byte_states))
            .flatten();
        let unit = if mode == Mode::Text && lowered.is_none() { Unit::Symbol } else { Unit::Byte };
        let graph = lowered.as_ref().unwrap_or(graph);
        let table = Table::new(graph, unit);
        let wants_shortcut =
            unit == Unit::Symbol && !model.is_foreign && !matches!(table.layout, Layout::Sparse(_));
        let latin = wants_shortcut
            .then(|| utf8::lower_latin(graph, is_backward, MAX_BYTE_STATES))
            .flatten();
        let latin = latin.map(|(lowered, unknown)| {
            let table = Table::new(&lowered, Unit::Byte);
            Shortcut { given_up: table.codes[unknown as usize], table, probe }
        });
        let loops = if matches!(table.layout, Layout::Sparse(_)) {
            Vec::new()
        } else {
            loops(graph, &table, is_backward)
        };
        let bytes_per_letter = if model.is_foreign { 2 } else { 1 };
        let probe = probe
            .filter(|_| unit == Unit::Byte && fixed_length.is_none())
            .map(|letters| letters * bytes_per_letter);
        Self { table, is_backward, fixed_length, probe, loops, latin }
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
    // Real words crowd into the endings that a pattern asks about, so more get past than the model
    // expects. A step that weeds those out costs a small fraction of a missed exit.
    let is_useful =
        |step: &usize| undecided[*step] > 0.005 && undecided[step + 1] < 0.9 * undecided[*step];
    let last = (first..MAX_PROBE - 1).take_while(is_useful).count();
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
