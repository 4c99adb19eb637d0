//! The lines of an explanation, and how they show the word.

use super::runs::Span;
use crate::evaluate::value::Reads;
use crate::parse::program::Program;
use automata_engine::Symbol;

/// How many symbols of a long word are shown on each side of a mark, and at each end of one.
const MARGIN: usize = 24;

/// A statement, with the reasons for it below.
pub struct Note {
    /// The stretch of the word that it points to.
    pub mark: Option<Span>,
    pub text: String,
    pub reasons: Vec<Note>,
    /// Whether it only tells where an automaton stops.
    pub is_stop: bool,
}

impl Note {
    pub fn heading(text: String, reasons: Vec<Self>) -> Self {
        Self { mark: None, text, reasons, is_stop: false }
    }

    pub fn at(mark: Span, text: String) -> Self {
        Self { mark: Some(mark), ..Self::heading(text, Vec::new()) }
    }
}

#[derive(Clone, Copy)]
pub struct Word<'a> {
    pub symbols: &'a [Symbol],
    pub reads: Reads,
    pub program: &'a Program,
}

impl<'a> Word<'a> {
    /// The word up to the end of a stretch, in which positions keep their numbers.
    pub fn through(&self, span: &Span) -> &'a [Symbol] {
        &self.symbols[..span.end]
    }

    pub fn quote(&self, span: &Span) -> String {
        match self.reads {
            Reads::Symbols(_) if !span.is_empty() => format!("`{}`", self.abridged(span)),
            _ => format!("\"{}\"", self.abridged(span)),
        }
    }

    /// One line for each note, each after a line break and indented by its depth.
    pub fn lines(&self, notes: &[Note], depth: usize) -> String {
        let mut lines = String::new();
        for note in notes {
            let word = note.mark.as_ref().map_or(String::new(), |mark| self.marked(mark) + ": ");
            lines += &format!("\n{}{word}{}", "  ".repeat(depth), note.text);
            lines += &self.lines(&note.reasons, depth + 1);
        }
        lines
    }

    /// Brackets hold in any script, where a line of carets would slip under wide or reversed text.
    fn marked(&self, mark: &Span) -> String {
        let length = self.symbols.len();
        let (start, end) = (mark.start.saturating_sub(MARGIN), length.min(mark.end + MARGIN));
        let dots = |is_abridged| if is_abridged { "..." } else { "" };
        let space = if matches!(self.reads, Reads::Symbols(_)) { " " } else { "" };
        // After a letter, a combining mark is not escaped, nor should one after a bracket be.
        let tail = match self.reads {
            Reads::Symbols(_) => self.bare(mark.end..end),
            _ => escaped(&format!("a{}", self.text(mark.end..end))).split_off(1),
        };
        let fragments = [
            format!("{}{}", dots(start > 0), self.bare(start..mark.start)),
            format!("[{}]", self.abridged(mark)),
            format!("{tail}{}", dots(end < length)),
        ];
        fragments.join(space).trim_matches(|c| space.contains(c)).into()
    }

    fn abridged(&self, span: &Span) -> String {
        if span.len() <= 3 * MARGIN {
            return self.bare(span.clone());
        }
        let (head, tail) = (span.start..span.start + MARGIN, span.end - MARGIN..span.end);
        format!("{}...{}", self.bare(head), self.bare(tail))
    }

    fn bare(&self, span: Span) -> String {
        let symbols = &self.symbols[span.clone()];
        if let Reads::Symbols(id) = self.reads {
            let variants = &self.program.symbol_types[id.0].variants;
            let variant = |&symbol: &Symbol| variants.get((symbol as usize).wrapping_sub(1));
            let name = |symbol| variant(symbol).map_or("(other)".into(), ToString::to_string);
            return symbols.iter().map(name).collect::<Vec<_>>().join(" ");
        }
        escaped(&self.text(span))
    }

    fn text(&self, span: Span) -> String {
        self.symbols[span].iter().filter_map(|&symbol| char::from_u32(symbol)).collect()
    }
}

/// Text with what is invisible escaped. A mark stays on its letter, as Hindi and Thai need.
pub fn escaped(text: &str) -> String {
    text.escape_debug().to_string().replace("\\'", "'")
}

/// `a`, `a or b`, `a, b or c`.
pub fn either(mut choices: Vec<String>) -> String {
    let last = choices.pop().unwrap_or_default();
    if choices.is_empty() { last } else { format!("{} or {last}", choices.join(", ")) }
}
