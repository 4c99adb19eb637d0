//! Reads the files that `words`, `att` and `include` name, however an editor saved them.

use crate::diagnostic::{Diagnostic, Place, Result};
use crate::encoding::{LineError, decode};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

const MAX_FILE_BYTES: u64 = 64 << 20;

/// The files of one invocation.
pub struct Files {
    root: PathBuf,
    /// What a message calls that folder.
    pub root_name: String,
    /// Every file that was opened, so that editing one can trigger a rebuild.
    opened: Vec<PathBuf>,
}

impl Files {
    /// Paths will be relative to `root`, the folder of the user's `Cargo.toml`.
    pub fn new(root: PathBuf) -> Self {
        Self { root, root_name: "the folder of your `Cargo.toml`".into(), opened: Vec::new() }
    }

    pub fn opened(&self) -> &[PathBuf] {
        &self.opened
    }

    /// One spelling for all the paths of a file.
    pub fn identity(&self, path: &str) -> Option<PathBuf> {
        self.root.join(path).canonicalize().ok()
    }

    /// The text of a file, with line feeds for line ends.
    pub fn read(&mut self, path: &str, place: &Place) -> Result<String> {
        decode(&self.read_raw(path, place)?).map_err(|error| line_error(path, &error, place))
    }

    /// The bytes of a file, for a caller that knows more about their encoding.
    pub fn read_raw(&mut self, path: &str, place: &Place) -> Result<Vec<u8>> {
        let full = self.root.join(path);
        let bytes = read_bytes(&full).map_err(|cause| {
            let help = match cause.kind() {
                ErrorKind::NotFound => format!("\nhelp: a path is relative to {}", self.root_name),
                _ => String::new(),
            };
            place.error(format!("cannot read {path:?}: {cause}{help}"))
        })?;
        if !self.opened.contains(&full) {
            self.opened.push(full);
        }
        Ok(bytes)
    }
}

/// The bytes of a regular file that is within the limit.
pub fn read_bytes(path: &Path) -> io::Result<Vec<u8>> {
    // The kind alone, since the system's own words differ from one to the next.
    let describe = |error: io::Error| match error.kind() {
        ErrorKind::NotFound => io::Error::new(ErrorKind::NotFound, "there is no such file"),
        kind => kind.into(),
    };
    // A pipe or a device could keep the build waiting for ever.
    let metadata = path.metadata().map_err(describe)?;
    if !metadata.is_file() {
        return Err(io::Error::other("it is not a regular file"));
    }
    if metadata.len() > MAX_FILE_BYTES {
        let limit = MAX_FILE_BYTES >> 20;
        return Err(io::Error::other(format!("it is larger than the limit of {limit} MiB")));
    }
    std::fs::read(path).map_err(describe)
}

/// A fault in the file that is named at `place`.
pub fn line_error(
    path: &str,
    LineError { line, message }: &LineError,
    place: &Place,
) -> Diagnostic {
    place.error(format!("{path}:{line}: {message}"))
}
