//! What ends the command early, and how it and warnings are shown.

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Renderer, Snippet};
use automata_compiler::Message;
use std::io::{self, Write};

pub type Result<T> = std::result::Result<T, Failure>;

pub enum Failure {
    Rules(automata_compiler::Error),
    /// Standard output takes no more.
    Output(io::Error),
    /// A cause, and perhaps a line of help.
    Other(String),
}

impl From<automata_compiler::Error> for Failure {
    fn from(error: automata_compiler::Error) -> Self {
        Self::Rules(error)
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Output(error)
    }
}

impl Failure {
    /// Whether the reader has only stopped reading, as `head` does.
    pub fn is_closed_pipe(&self) -> bool {
        matches!(self, Self::Output(error) if error.kind() == io::ErrorKind::BrokenPipe)
    }

    pub fn report(&self) {
        match self {
            Self::Rules(error) => error.messages().iter().for_each(report),
            Self::Output(error) => show(Level::ERROR, &format!("cannot write: {error}"), None),
            Self::Other(text) => show(Level::ERROR, text, None),
        }
    }
}

pub fn report(message: &Message) {
    let level = if message.is_warning { Level::WARNING } else { Level::ERROR };
    show(level, &message.text, message.location.as_ref());
}

pub fn warn(text: &str) {
    show(Level::WARNING, text, None);
}

/// Prints a message as rustc would: its first line, the source with a caret, reasons, and help.
fn show(level: Level, text: &str, location: Option<&automata_compiler::Location>) {
    let (text, helps) = text.split_once("\nhelp: ").unwrap_or((text, ""));
    let (title, reasons) = text.split_once('\n').unwrap_or((text, ""));
    let mut group = Group::with_title(level.primary_title(title));
    if let Some(location) = location {
        let path = location.path.to_string_lossy();
        group = match &location.excerpt {
            Some((line, token)) => {
                let snippet = Snippet::source(line).line_start(location.line).path(path);
                group.element(snippet.annotation(AnnotationKind::Primary.span(token.clone())))
            }
            None => {
                group.element(Origin::path(path).line(location.line).char_column(location.column))
            }
        };
    }
    let reasons: Vec<_> = reasons.lines().map(|it| it.strip_prefix("  ").unwrap_or(it)).collect();
    let reasons = (!reasons.is_empty()).then(|| Level::NOTE.message(reasons.join("\n")));
    let helps = helps.split("\nhelp: ").filter(|help| !help.is_empty());
    let group = group.elements(reasons).elements(helps.map(|help| Level::HELP.message(help)));
    // There is nowhere left to report a failure to write here.
    let _ = writeln!(anstream::stderr(), "{}", Renderer::styled().render(&[group]));
}
