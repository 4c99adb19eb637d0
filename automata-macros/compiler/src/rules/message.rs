//! Errors and warnings as values.

use std::fmt;
use std::path::PathBuf;

/// Where a message points.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Location {
    /// The file: as it was given, or for an included one, from the working directory.
    pub path: PathBuf,
    /// The line, from 1.
    pub line: usize,
    /// The column in characters, from 1.
    pub column: usize,
    /// The text of that line, and the bytes of the token within it, if the file has text there.
    pub excerpt: Option<(String, std::ops::Range<usize>)>,
}

impl fmt::Display for Location {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}:{}", self.path.display(), self.line, self.column)
    }
}

/// One error or warning. It prints as `file:line:column: text`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Message {
    /// Whether the rules compile all the same.
    pub is_warning: bool,
    /// What is wrong. Further lines give reasons, or begin with `help:`.
    pub text: String,
    /// The token at fault, if there is one.
    pub location: Option<Location>,
}

impl fmt::Display for Message {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(location) = &self.location {
            write!(f, "{location}: ")?;
        }
        write!(f, "{}{}", if self.is_warning { "warning: " } else { "" }, self.text)
    }
}

/// Why rules could not be read, or a name not be found. It prints each error on its own line.
#[derive(Clone, PartialEq, Eq)]
pub struct Error {
    pub(super) messages: Vec<Message>,
}

impl Error {
    pub(super) fn new(text: String, location: Option<Location>) -> Self {
        Self { messages: vec![Message { is_warning: false, text, location }] }
    }

    /// At least one error, and any warnings that came with it.
    pub fn messages(&self) -> &[Message] {
        &self.messages
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let errors = self.messages.iter().filter(|message| !message.is_warning);
        f.write_str(&errors.map(Message::to_string).collect::<Vec<_>>().join("\n"))
    }
}

/// The same as `Display`, since this is what a build script shows when `main` returns the error.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}
