//! The plan for matching a whole input: direction, unit, early exits and block skips.

use super::loops::{Loop, loops};
use super::utf8;
use crate::plan::classifier::Unit;
use crate::plan::model::Model;
use crate::plan::table::{Layout, MAX_SHIFT_STATES, MAX_WIDE_SHIFT_STATES, Table, sinks};
use automata_engine::regex::Mode;
use automata_engine::{Budget, Graph, SymbolSet};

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
        let model = Model::of_words(graph.alphabet());
        let fixed_length = fixed_length(graph, mode);
        let (mirror, probe) = direction(graph, &model, mode, fixed_length.is_some());
        let (graph, is_backward) = (mirror.as_ref().unwrap_or(graph), mirror.is_some());

        let (table, loops) = table_and_loops(graph, &model, mode, is_backward);
        let latin = Shortcut::new(graph, &table, &model, is_backward, probe);
        let probe = probe
            .filter(|_| table.unit == Unit::Byte && fixed_length.is_none())
            .map(|letters| letters * model.letter_bytes.min(2));
        Self { table, is_backward, fixed_length, probe, loops, latin }
    }

    /// The quickest forward walk through long input, with nothing for single words.
    #[allow(dead_code)]
    pub fn for_stream(graph: &Graph) -> Self {
        let model = Model::of_words(graph.alphabet());
        let (table, loops) = table_and_loops(graph, &model, Mode::Text, false);
        Self { table, is_backward: false, fixed_length: None, probe: None, loops, latin: None }
    }

    /// Whether a stream can share the table.
    #[allow(dead_code)]
    pub fn can_resume(&self) -> bool {
        !self.is_backward
    }

    /// Whether search can share the table.
    pub fn reads_chars_forwards(&self) -> bool {
        self.table.unit == Unit::Symbol && !self.is_backward
    }
}

impl Shortcut {
    fn new(
        graph: &Graph,
        table: &Table,
        model: &Model,
        is_backward: bool,
        probe: Option<usize>,
    ) -> Option<Self> {
        if table.unit == Unit::Byte
            || model.letter_bytes > 1
            || matches!(table.layout, Layout::Sparse(_))
        {
            return None;
        }
        let (lowered, unknown) = utf8::lower_latin(graph, is_backward, MAX_BYTE_STATES)?;
        let table = Table::new(&lowered, Unit::Byte);
        Some(Self { given_up: table.codes[unknown as usize], table, probe })
    }
}

/// What the edges of a pattern's automaton read.
fn own_unit(mode: Mode) -> Unit {
    if mode == Mode::Text { Unit::Symbol } else { Unit::Byte }
}

/// The table, over bytes where that pays, and the states in which it skips blocks.
fn table_and_loops(
    graph: &Graph,
    model: &Model,
    mode: Mode,
    is_backward: bool,
) -> (Table, Vec<Loop>) {
    let lowered = (mode == Mode::Text)
        .then(|| utf8::lower(graph, is_backward, max_byte_states(graph, model)))
        .flatten();
    let unit = if lowered.is_some() { Unit::Byte } else { own_unit(mode) };
    let graph = lowered.as_ref().unwrap_or(graph);
    let table = Table::new(graph, unit);
    let is_sparse = matches!(table.layout, Layout::Sparse(_));
    let loops = if is_sparse { Vec::new() } else { loops(graph, &table, is_backward) };
    (table, loops)
}

/// A letter of another script is several bytes, which only the quickest step can afford. With
/// three, decoding is as quick, and can stop as soon as the word fails.
fn max_byte_states(graph: &Graph, model: &Model) -> usize {
    let fails_soon =
        || model.walk(graph, |_| false).nth(4).is_some_and(|(running, _)| running < MAX_UNDECIDED);
    match model.letter_bytes {
        1 => MAX_BYTE_STATES,
        3.. if fails_soon() => 0,
        _ => MAX_WIDE_SHIFT_STATES,
    }
}

/// The reversed automaton if words are best read backwards, and the probe at the end read first.
fn direction(
    graph: &Graph,
    model: &Model,
    mode: Mode,
    is_fixed: bool,
) -> (Option<Graph>, Option<usize>) {
    let forward_probe = probe(graph, model, own_unit(mode));
    match (!is_fixed).then(|| backward(graph, forward_probe, model, own_unit(mode))).flatten() {
        Some((mirror, probe)) => (Some(mirror), probe),
        None => (None, forward_probe),
    }
}

/// The reversed automaton and its probe, if that decides sooner or takes a quicker step.
fn backward(
    graph: &Graph,
    forward_probe: Option<usize>,
    model: &Model,
    unit: Unit,
) -> Option<(Graph, Option<usize>)> {
    if forward_probe.is_some() && graph.state_count() <= MAX_SHIFT_STATES {
        return None;
    }
    let mirror = mirror(graph)?;
    let (probe, states) = (probe(&mirror, model, unit), mirror.state_count());
    let crosses = |bound| states <= bound && bound < graph.state_count();
    let is_better = match (forward_probe, probe) {
        (None, Some(_)) => true,
        (Some(_), None) => false,
        _ => {
            crosses(MAX_WIDE_SHIFT_STATES)
                || crosses(MAX_SHIFT_STATES)
                || states * 8 <= graph.state_count()
        }
    };
    is_better.then_some((mirror, probe))
}

/// The automaton of the reversed words, with their labels, if it is not much larger.
fn mirror(graph: &Graph) -> Option<Graph> {
    let last_label = *graph.labels().iter().max()?;
    if graph.state_count() * last_label as usize > MAX_STATES_TO_REVERSE {
        return None;
    }
    let budget = &mut Budget::trial(2 * graph.state_count() + 64, 1 << 20);
    if last_label <= 1 {
        return graph.reverse(budget).ok();
    }
    let reversed = |label| {
        Ok(graph.relabel(|old| (old == label).into()).reverse(budget)?.relabel(|new| new * label))
    };
    let parts =
        (1..=last_label).map(reversed).collect::<Result<_, automata_engine::Error>>().ok()?;
    Graph::union_all(parts, budget).ok()
}

/// After how many letters nearly every input has been rejected or accepted for good.
fn probe(graph: &Graph, model: &Model, unit: Unit) -> Option<usize> {
    let sinks = sinks(graph, unit);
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
