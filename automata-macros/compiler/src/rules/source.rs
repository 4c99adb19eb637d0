//! The file that rules are read from, and how places in it and in its includes are shown.

use super::message::{Error, Location, Message};
use automata_engine::formats::lexer::tokenize;
use automata_language::diagnostic::{Diagnostic, Place};
use automata_language::encoding::{LineError, decode};
use automata_language::files::read_bytes;
use std::path::{Path, PathBuf};

pub struct Source {
    /// The path as it was given.
    pub path: PathBuf,
    pub text: String,
    /// The text as rustc reads it: from UTF-8 alone, and with any lone carriage return kept.
    pub as_rust: Option<String>,
    /// The folder that paths inside the file are relative to.
    pub root: PathBuf,
    /// What places in this file say. It is absolute, so it cannot be taken for another file.
    pub label: String,
}

impl Source {
    pub fn read(path: &Path) -> Result<Self, Error> {
        let unreadable =
            |cause: String| Error::new(format!("cannot read {}: {cause}", path.display()), None);
        let bytes = read_bytes(path).map_err(|cause| unreadable(cause.to_string()))?;
        let text = decode(&bytes).map_err(|LineError { line, message }| {
            let location = Location { path: path.into(), line, column: 1, excerpt: None };
            Error::new(message, Some(location))
        })?;
        // The folder is resolved but not the file, as a link belongs to the crate that it is in.
        let folder =
            path.parent().filter(|folder| *folder != Path::new("")).unwrap_or(".".as_ref());
        let folder = folder.canonicalize().map_err(|cause| unreadable(cause.to_string()))?;
        let root = folder.ancestors().find(|above| above.join("Cargo.toml").is_file());
        let label = folder.join(path.file_name().unwrap_or_default()).display().to_string();
        let as_rust = String::from_utf8(bytes).ok();
        let as_rust =
            as_rust.map(|it| it.strip_prefix('\u{FEFF}').unwrap_or(&it).replace("\r\n", "\n"));
        Ok(Self { path: path.into(), text, as_rust, root: root.unwrap_or(&folder).into(), label })
    }

    pub fn message(&self, diagnostic: &Diagnostic) -> Message {
        let (text, location) = (diagnostic.message.to_string(), self.locate(&diagnostic.place));
        Message { is_warning: diagnostic.is_warning, text, location }
    }

    pub fn error(&self, diagnostic: &Diagnostic) -> Error {
        Error { messages: vec![self.message(diagnostic)] }
    }

    pub fn locate(&self, place: &Place) -> Option<Location> {
        let &(ref file, line, column) = place.in_file.as_ref()?;
        if **file == *self.label {
            return Some(self.at(line, column));
        }
        let path = self.root.join(&**file);
        let text = read_bytes(&path).ok().and_then(|bytes| decode(&bytes).ok());
        let excerpt = text.and_then(|text| excerpt(&text, line, column));
        let here = std::env::current_dir().and_then(|here| here.canonicalize()).unwrap_or_default();
        let path = path.strip_prefix(here).unwrap_or(&path).into();
        Some(Location { path, line, column, excerpt })
    }

    /// A place in this file.
    pub fn at(&self, line: usize, column: usize) -> Location {
        let excerpt = excerpt(&self.text, line, column);
        Location { path: self.path.clone(), line, column, excerpt }
    }
}

/// A line, and the token that starts at a column of it.
fn excerpt(text: &str, line: usize, column: usize) -> Option<(String, std::ops::Range<usize>)> {
    let line = text.split('\n').nth(line - 1)?;
    let start = line.char_indices().nth(column - 1).map_or(line.len(), |(start, _)| start);
    let rest = &line[start..];
    let token = tokenize(rest).ok().and_then(|tokens| Some(tokens.first()?.range.end));
    let length = token.unwrap_or(rest.chars().next().map_or(0, char::len_utf8));
    Some((line.into(), start..start + length))
}
