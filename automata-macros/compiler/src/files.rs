//! Reads the files that `words`, `att` and `include` name, however an editor saved them.

use crate::diagnostic::{Diagnostic, Place, Result};
use crate::encoding::{LineError, decode};
use std::path::{Path, PathBuf};

const MAX_FILE_BYTES: u64 = 64 << 20;

/// The files of one invocation.
pub struct Files {
    root: PathBuf,
    /// Every file that was opened, so that editing one can trigger a rebuild.
    opened: Vec<PathBuf>,
}

impl Files {
    /// Paths will be relative to `root`, the folder of the user's `Cargo.toml`.
    pub fn new(root: PathBuf) -> Self {
        Self { root, opened: Vec::new() }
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
        let full = self.root.join(path);
        let bytes = read_bytes(&full)
            .map_err(|cause| place.error(format!("cannot read {path:?}: {cause}")))?;
        if !self.opened.contains(&full) {
            self.opened.push(full);
        }
        decode(&bytes).map_err(|error| line_error(path, &error, place))
    }
}

fn read_bytes(path: &Path) -> std::result::Result<Vec<u8>, String> {
    let describe = |error: std::io::Error| match error.kind() {
        std::io::ErrorKind::NotFound => {
            "there is no such file\nhelp: a path is relative to the folder of your `Cargo.toml`"
                .into()
        }
        kind => kind.to_string(),
    };
    // A pipe or a device could keep the build waiting for ever.
    let metadata = path.metadata().map_err(describe)?;
    if !metadata.is_file() {
        return Err("it is not a regular file".into());
    }
    if metadata.len() > MAX_FILE_BYTES {
        return Err(format!("it is larger than the limit of {} MiB", MAX_FILE_BYTES >> 20));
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
