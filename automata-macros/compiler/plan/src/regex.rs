//! The tables of a `regex!`, which may neither fail nor take long to plan.
//!
//! So every DFA is a trial. If that of the matches is too large, the search gets the DFA of a loosened
//! pattern, and a program to confirm what it finds. The same program finds groups that have no register DFA.

use crate::item::{Around, Pattern, Search};
use crate::parts::registers::Registers;
use crate::search::anchored::Anchored;
use crate::search::prefilter::{Anchors, Finder, Prefilter};
use crate::search::sweep::Attempts;
use crate::table::grid::Grid;
use crate::table::stored::{BySymbol, Stored};
use automata_engine::priority::Winner;
use automata_engine::regex::{Haystack, Loosening, OrderedNfa, Program, Regex};
use automata_engine::{Budget, Dfa, Result};

/// The states and the steps of a trial. Unoptimised, a million steps take about 50 ms.
const EXACT: (usize, usize) = (8000, 4_000_000);
const LOOSE: (usize, usize) = (2000, 1_000_000);
const GROUPS: (usize, usize) = (2000, 4_000_000);

/// If no count is left to loosen, so many states of the NFA are kept, in one trial after another.
const BEGINNINGS: [usize; 3] = [1000, 100, 20];

/// More groups than this make the construction of a register DFA slow.
const MAX_GROUPS: usize = 256;

/// A construction takes some time for each state of its NFA before it spends anything.
const MAX_NFA_STATES: usize = 20_000;

/// So many failed attempts a search is sure to remember: with a dense table, and with any other.
const REMEMBERED: [usize; 2] = [512, 128];

pub struct RegexPlan {
    pub search: Search<'static>,
    /// If that finds the matches of a loosened pattern: those of fewer bytes than this are true ones.
    pub sure_below: Option<usize>,
    /// What its gate asks for, if not what the prefilter does.
    pub gate: Option<Finder>,
    pub registers: Option<Registers>,
    /// Whether a search for groups should first try those where it stands, as a match is likely to start there or nowhere.
    pub is_eager: bool,
    /// Only if the search or the groups need it. It comes with the class of each symbol.
    pub program: Option<(Program, BySymbol)>,
}

impl RegexPlan {
    pub fn new(regex: &Regex) -> Result<Self> {
        let mut nfa = regex.ordered_nfa(Loosening::None, &mut unbounded())?;
        let exact = regex.suits_a_dfa().then(|| trial(&mut nfa, Winner::First, EXACT)).flatten();
        let group_count = regex.group_names().len() - 1;
        let registers = (exact.is_some() && group_count > 0)
            .then(|| registers(&mut nfa, group_count, regex.haystack))
            .flatten();
        let needs_program = exact.is_none() || (group_count > 0 && registers.is_none());
        let program = needs_program.then(|| nfa.program()).map(|program| {
            let classes = BySymbol::new(&program.alphabet, &|class| class);
            (program, classes)
        });
        let (from_end, looks_around) =
            (exact.is_none().then(|| from_end(regex, &nfa)).flatten(), nfa.looks_around);
        let found = exact
            .map(|dfa| (dfa, None))
            .or_else(|| loosened(regex, nfa).map(|it| (it.0, Some(it.1))));
        let looks_around = looks_around && found.is_some();
        let (dfa, sure_below) = found.unwrap_or_else(|| (Dfa::epsilon(), Some(0)));
        let (mut search, gate) = search(&dfa, looks_around, regex, from_end);
        if sure_below.is_none() && regex.haystack == Haystack::Text {
            search = search.sweeping(if looks_around {
                Attempts::Neighbours(&dfa)
            } else {
                Attempts::Plain(&dfa)
            });
        }
        let is_eager = registers.is_some() && is_eager(anchored(&dfa, looks_around));
        Ok(Self { search, sure_below, gate, registers, is_eager, program })
    }
}

/// With the factor of its gate. `from_end` is better than what the DFA would give.
fn search(
    dfa: &Dfa,
    looks_around: bool,
    regex: &Regex,
    from_end: Option<Dfa>,
) -> (Search<'static>, Option<Finder>) {
    let (around, anchored) = (
        if looks_around { Around::Neighbours } else { Around::Nothing },
        anchored(dfa, looks_around),
    );
    let mut search =
        Search::with(Pattern { table: Stored::new(dfa), around }, anchored, regex.haystack);
    let gate = search.prefilter.take_gate(anchored, regex.haystack);
    if let Some(dfa) = from_end.filter(|_| looks_around) {
        let anchors =
            Anchors { at_start: anchored.anchors()[0], from_end: Some(Stored::small(&dfa).into()) };
        search.prefilter = Prefilter::Anchored(anchors, None);
    }
    (search, gate)
}

/// `.*a.{30}$` has a billion states forwards, and 32 backwards.
fn from_end(regex: &Regex, nfa: &OrderedNfa) -> Option<Dfa> {
    let is_wanted = regex.is_at_end() && nfa.state_count() <= MAX_NFA_STATES;
    is_wanted.then(|| nfa.backwards(&mut Budget::trial(LOOSE.0, LOOSE.1)).ok())?
}

/// For a layout, which the size of the pattern bounds.
fn unbounded() -> Budget {
    Budget::trial(1 << 20, usize::MAX)
}

fn anchored(dfa: &Dfa, looks_around: bool) -> Anchored<'_> {
    if looks_around { Anchored::Neighbours(dfa) } else { Anchored::Plain(dfa) }
}

/// The DFA of the matches, if it is small and its search is linear.
fn trial(nfa: &mut OrderedNfa, winner: Winner, (states, steps): (usize, usize)) -> Option<Dfa> {
    (nfa.state_count() <= MAX_NFA_STATES).then_some(())?;
    // A list of words has as many states as its NFA.
    let dfa = nfa.matches(winner, &mut Budget::trial(states.max(nfa.state_count()), steps)).ok()?;
    let is_dense = Grid::suits(&dfa, 0);
    let remembered = REMEMBERED[usize::from(!is_dense)];
    // Only attempts that go round a cycle can stay apart without end, and `^` allows just one attempt.
    let is_linear = dfa.state_count() <= remembered
        || anchored(&dfa, nfa.looks_around).anchors()[0]
        || dfa.states_among_cycles() <= remembered;
    is_linear.then_some(dfa)
}

/// Gives up more and more of a pattern, until it has a DFA. With it comes the length below which its matches
/// are sure.
fn loosened(regex: &Regex, mut nfa: OrderedNfa) -> Option<(Dfa, usize)> {
    let try_it = |nfa: &mut OrderedNfa| trial(nfa, Winner::Shortest, LOOSE);
    for loosening in [Loosening::LaterRanges, Loosening::Tail, Loosening::Counts] {
        let is_new = regex.is_changed_by(loosening);
        if is_new {
            nfa = regex.ordered_nfa(loosening, &mut unbounded()).ok()?;
        }
        // The first trial may succeed just by forgetting the order.
        if let Some(dfa) =
            (is_new || loosening == Loosening::LaterRanges).then(|| try_it(&mut nfa)).flatten()
        {
            return Some((dfa, regex.sure_below(loosening)));
        }
    }
    BEGINNINGS.into_iter().find_map(|limit| {
        (limit < nfa.state_count()).then(|| nfa.truncate(limit))?;
        Some((try_it(&mut nfa)?, 0))
    })
}

fn registers(nfa: &mut OrderedNfa, group_count: usize, haystack: Haystack) -> Option<Registers> {
    let budget = &mut Budget::trial(GROUPS.0, GROUPS.1);
    Registers::new(
        &(group_count <= MAX_GROUPS).then(|| nfa.groups(group_count, budget).ok())??,
        haystack,
    )
}

/// `^(\w+)=` can start only at the start, and a lexer can with a space as well as with a letter.
fn is_eager(anchored: Anchored) -> bool {
    let entries = anchored.entries();
    let may_start =
        |byte: &u8| entries.iter().any(|&it| anchored.dfa().step(it, (*byte).into()).is_some());
    anchored.anchors()[0] || b" e".iter().all(may_start)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// `tests/generated` appends the second and the third to its patterns, to reach those plans.
    #[test]
    fn a_program_is_there_just_where_it_is_needed() {
        let many_groups = format!("a|{}", r"(\x01)".repeat(130));
        for (pattern, haystack, is_exact, has_program) in [
            (r"\b(\w+)s$", Haystack::Bytes, true, false),
            (r"a|(?:\x01{520})+\x02", Haystack::Text, false, true),
            (r"a|\x01*(\x01)\x01{80}\x02", Haystack::Text, true, true),
            (&many_groups, Haystack::Text, true, false),
            (r"^(?:\x01{520})+\x02", Haystack::Text, true, false),
            (r"\b(?-u:\xFF)", Haystack::Bytes, false, true),
        ] {
            let plan = RegexPlan::new(&Regex::parse(pattern, haystack).unwrap()).unwrap();
            assert_eq!(
                (plan.sure_below.is_none(), plan.program.is_some()),
                (is_exact, has_program),
                "{pattern}"
            );
        }
    }
}
