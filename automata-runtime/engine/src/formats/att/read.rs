//! Reads an acceptor in any of the forms that foma, HFST, OpenFst and lttoolbox write.

use super::lt_print::{self, Epsilons};
use super::symbols::IDENTITY;
use crate::automata::{Dfa, Keyed, Nfa, StateId, SymbolSet, halves};
use crate::error::{Error, Result};
use crate::formats::text::{error_at, unix_text};
use crate::limits::Budget;
use alloc::{borrow::Cow, format, string::String, vec::Vec};

#[derive(PartialEq)]
enum Label<'a> {
    Text(Cow<'a, str>),
    Identity,
}

struct Reader<'a> {
    text: &'a str,
    nfa: Nfa,
    states: Keyed<StateId>,
    named: Vec<char>,
    identity_arcs: Vec<(StateId, StateId)>,
    is_acceptor_format: bool,
}

/// The language of an acceptor. It starts at the state that the first line names first.
pub fn read(text: &str, budget: &mut Budget) -> Result<Dfa> {
    // foma has no name for a carriage return, which between tabs ends no line.
    let text = text.replace("\t\r\t\r", "\t@_U+000D_@\t@_U+000D_@");
    let text = &*unix_text(&text);
    let lines: Vec<_> = text.lines().filter(|line| !line.trim().is_empty()).map(columns).collect();
    let mut reader = Reader {
        text,
        nfa: Nfa::default(),
        states: Keyed::default(),
        named: Vec::new(),
        identity_arcs: Vec::new(),
        is_acceptor_format: is_acceptor_format(&lines),
    };
    if lt_print::wrote(text, &lines) {
        let epsilons = Epsilons::of(&lines);
        for section in lines.split(|columns| columns[..] == ["--"]) {
            reader.section(section, epsilons)?;
        }
    } else {
        reader.section(&lines, Epsilons::None)?;
    }
    let Reader { mut nfa, named, identity_arcs, .. } = reader;
    let unnamed = nfa.set(&SymbolSet::any_char().difference(&named.into_iter().collect()));
    for (source, target) in identity_arcs {
        nfa.arc(source, unnamed, target);
    }
    nfa.to_dfa(budget)
}

/// Tabs separate columns if there are any. foma writes a space or a tab symbol as itself, so in the
/// third and fourth column neither is padding. A column that is missing there comes out empty.
fn columns(line: &str) -> Vec<&str> {
    if !line.trim().contains('\t') || is_padded_final_state(line) {
        return line.split([' ', '\t']).filter(|column| !column.is_empty()).collect();
    }
    let (mut columns, mut rest) = (Vec::new(), Some(line.trim_start()));
    while let Some(text) = rest {
        let is_symbol = matches!(columns.len(), 2 | 3);
        let is_tab = is_symbol && (text == "\t" || text.starts_with("\t\t"));
        let end = if is_tab { 1 } else { text.find('\t').unwrap_or(text.len()) };
        let (column, trimmed) = (&text[..end], text[..end].trim_matches(' '));
        if is_symbol && trimmed.is_empty() {
            columns.push(&column[..column.len().min(1)]);
        } else if !trimmed.is_empty() || columns.len() < 2 {
            columns.push(trimmed);
        }
        rest = text.get(end + 1..);
    }
    columns
}

/// Whether a line is a state and a weight, padded with tabs as a spreadsheet saves it. foma's arcs
/// on a line feed and on a tab look the same, with one tab and with four.
fn is_padded_final_state(line: &str) -> bool {
    let content = line.trim_end_matches('\t');
    let Some((_, weight)) = content.split_once('\t') else { return false };
    is_number(weight) && (weight.contains('.') || !matches!(line.len() - content.len(), 1 | 4))
}

fn is_number(column: &str) -> bool {
    column.parse::<f64>().is_ok()
}

/// Whether a fourth column is a weight and not an output. OpenFst writes acceptors so.
fn is_acceptor_format(lines: &[Vec<&str>]) -> bool {
    let arcs = || lines.iter().filter(|columns| columns.len() > 2);
    let is_weighted = |columns: &Vec<&str>| {
        columns.len() == 4 && is_number(columns[3]) && columns[2] != columns[3]
    };
    // With whole numbers alone, it could as well be a transducer that writes digits.
    let is_whole = |columns: &Vec<&str>| columns[3].parse::<u64>().is_ok();
    arcs().any(|columns| columns.len() == 3) || (arcs().all(is_weighted) && !arcs().all(is_whole))
}

impl<'a> Reader<'a> {
    fn error(&self, column: &str, message: impl Into<String>) -> Error {
        error_at(self.text, column.as_ptr().addr() - self.text.as_ptr().addr(), message)
    }

    /// Adds one automaton, with states of its own.
    fn section(&mut self, lines: &[Vec<&'a str>], epsilons: Epsilons) -> Result<()> {
        self.states = Keyed::default();
        if !lines.is_empty() {
            self.nfa.start(self.nfa.labels.len() as StateId);
        }
        let is_epsilon = epsilons.test(lines);
        lines.iter().try_for_each(|columns| match columns[..] {
            [source, target, input, output, weight]
                if is_epsilon(input, target) && is_epsilon(output, target) =>
            {
                self.arc(source, target, ["@0@"; 2], weight)
            }
            _ => self.line(columns),
        })
    }

    fn line(&mut self, columns: &[&'a str]) -> Result<()> {
        if let Some(empty) = columns.iter().find(|column| column.is_empty()) {
            let message = "this column is empty; if its symbol is a line break, write `@_U+000A_@`";
            return Err(self.error(empty, message));
        }
        match *columns {
            ["--"] => {
                Err(self.error(columns[0], "a second automaton starts here; keep one to a text"))
            }
            [state] => self.final_state(state, "0"),
            [state, weight] => self.final_state(state, weight),
            [source, target, label] => self.arc(source, target, [label; 2], "0"),
            [source, target, label, weight]
                if self.is_acceptor_format && label != weight && is_number(weight) =>
            {
                self.arc(source, target, [label; 2], weight)
            }
            [source, target, input, output] => self.arc(source, target, [input, output], "0"),
            [source, target, input, output, weight] => {
                self.arc(source, target, [input, output], weight)
            }
            [_, _, _, _, _, extra, ..] => Err(self.error(extra, "a line has at most five columns")),
            [] => Ok(()),
        }
    }

    fn state(&mut self, column: &str) -> Result<StateId> {
        let Ok(number) = column.parse() else {
            let message = format!("expected the number of a state, found {column:?}");
            return Err(self.error(column, message));
        };
        Ok(*self.states.entry(&halves(number), || self.nfa.add_state()))
    }

    /// Weights are dropped, except that an infinite one means "not at all".
    fn is_possible(&self, weight: &str) -> Result<bool> {
        match weight.parse::<f64>() {
            Ok(number) if !number.is_nan() => Ok(number != f64::INFINITY),
            _ => Err(self.error(weight, format!("expected a weight, found {weight:?}"))),
        }
    }

    fn final_state(&mut self, state: &str, weight: &str) -> Result<()> {
        let state = self.state(state)?;
        if self.is_possible(weight)? {
            self.nfa.accept(state);
        }
        Ok(())
    }

    fn arc(&mut self, from: &str, to: &str, symbols: [&'a str; 2], weight: &str) -> Result<()> {
        let [input, output] = symbols;
        let (source, target) = (self.state(from)?, self.state(to)?);
        let label = self.label(input)?;
        if label != self.label(output)? {
            let hint = "; if that is a weight, print without `--acceptor`";
            let or_weight = if is_number(output) { hint } else { "" };
            let message = format!(
                "this is a transducer: the arc reads {input:?} and writes {output:?}; \
                 keep one side, with `upper-side` in foma, `hfst-project` or `fstproject`\
                 {or_weight}"
            );
            return Err(self.error(output, message));
        }
        if let Label::Text(text) = &label {
            self.named.extend(text.chars().next().filter(|first| first.len_utf8() == text.len()));
        }
        match label {
            _ if !self.is_possible(weight)? => {}
            Label::Identity => self.identity_arcs.push((source, target)),
            Label::Text(text) => self.nfa.path(source, text.chars().map(u32::from), target),
        }
        Ok(())
    }

    fn label(&self, column: &'a str) -> Result<Label<'a>> {
        let code_point = column.strip_prefix("@_U+").and_then(|rest| rest.strip_suffix("_@"));
        let escaped = code_point.and_then(|hex| char::from_u32(u32::from_str_radix(hex, 16).ok()?));
        Ok(Label::Text(match (column, column.as_bytes()) {
            (IDENTITY, _) => return Ok(Label::Identity),
            ("@0@" | "@_EPSILON_SYMBOL_@" | "<eps>" | "<epsilon>", _) => "".into(),
            ("@_UNKNOWN_SYMBOL_@", _) => {
                let message = "this is a transducer: the arc changes an unknown symbol";
                return Err(self.error(column, message));
            }
            (_, [b'@', b'P' | b'N' | b'R' | b'D' | b'C' | b'U' | b'E', b'.', .., b'@']) => {
                let message = "flag diacritics are not supported; compile them away with \
                               `eliminate flags` in foma";
                return Err(self.error(column, message));
            }
            _ if column.contains("@_") => {
                let spaced = || column.replace("@_SPACE_@", " ").replace("@_TAB_@", "\t");
                escaped.map_or_else(|| spaced().replace("@_COLON_@", ":"), String::from).into()
            }
            _ => column.into(),
        }))
    }
}
