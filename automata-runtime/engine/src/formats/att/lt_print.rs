//! What Apertium's `lt-print` does differently. It writes ε as the Greek letter, and each section
//! of a dictionary as an automaton of its own.

use alloc::vec::Vec;

const EPSILON: &str = "ε";

/// Whether `lt-print` wrote these lines. It alone ends each arc, and no final state, with a weight
/// and a tab.
pub(super) fn wrote(text: &str, lines: &[Vec<&str>]) -> bool {
    let raw = text.lines().filter(|line| !line.trim().is_empty());
    lines.iter().any(|columns| columns.len() == 5)
        && raw.zip(lines).all(|(line, columns)| {
            let ends_in_tab = line.trim_end_matches(' ').ends_with('\t');
            if ends_in_tab { columns.len() == 5 } else { columns.len() <= 2 }
        })
}

/// Which of the arcs that read `ε` read nothing.
#[derive(Clone, Copy)]
pub(super) enum Epsilons {
    None,
    All,
    /// In Greek, the two look the same. But a compiled dictionary has no ε-arcs, apart from those
    /// with which `lt-print` joins its final states.
    Joining,
}

impl Epsilons {
    /// For text that `lt-print` wrote. With `--hfst` it has another name for ε.
    pub fn of(lines: &[Vec<&str>]) -> Self {
        let mut symbols = lines.iter().flat_map(|columns| columns.get(2..4)).flatten();
        let is_greek = |c| matches!(c, '\u{370}'..='\u{3FF}' | '\u{1F00}'..='\u{1FFF}');
        if symbols.clone().any(|&symbol| symbol == "@0@") {
            Self::None
        } else if symbols.any(|&symbol| symbol != EPSILON && symbol.starts_with(is_greek)) {
            Self::Joining
        } else {
            Self::All
        }
    }

    /// For one section, a test of a symbol on an arc into a state.
    pub fn test<'a>(self, section: &[Vec<&'a str>]) -> impl Fn(&str, &str) -> bool + use<'a> {
        let joint = if matches!(self, Self::Joining) { joint(section) } else { None };
        move |symbol, target| {
            symbol == EPSILON && (matches!(self, Self::All) || joint == Some(target))
        }
    }
}

/// The final state, if it only joins others: several arcs enter it, all on `ε`, and none leaves.
fn joint<'a>(section: &[Vec<&'a str>]) -> Option<&'a str> {
    let state = section.iter().find(|columns| columns.len() <= 2)?[0];
    let mut arcs = section.iter().filter(|columns| columns.len() == 5);
    let is_joint = arcs.clone().filter(|arc| arc[1] == state).count() > 1
        && arcs.all(|arc| arc[0] != state && (arc[1] != state || arc[2..4] == [EPSILON; 2]));
    is_joint.then_some(state)
}
