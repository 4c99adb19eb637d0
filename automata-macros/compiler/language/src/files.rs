//! Reads the files that `words`, `att` and `include` name, however an editor saved them.

use crate::diagnostic::{Diagnostic, Place, Result};
use crate::encoding::{LineError, decode};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

const MAX_FILE_BYTES: u64 = 64 << 20;

/// The files of one invocation, and the environment variables that its paths are made of.
pub struct Files {
    /// It is absolute, since the compiler would watch a relative path from the folder of the source.
    root: PathBuf,
    reader: Reader,
    /// Every file that was opened, so that editing one can trigger a rebuild.
    opened: Vec<PathBuf>,
    /// Likewise each variable that was read.
    variables: Vec<String>,
    /// The error of each variable that has no value. Its other uses are the same mistake.
    faults: Vec<(String, Diagnostic)>,
}

/// Who reads the rules.
#[derive(PartialEq)]
enum Reader {
    Cargo,
    /// A build that names no folder, such as Bazel's.
    OtherBuild,
    /// The command, or a build script.
    Tool,
}

impl Files {
    /// For a macro. Paths will be relative to `root`, the folder of the user's `Cargo.toml`, or if
    /// that is empty, to the working directory.
    pub fn new(root: PathBuf) -> Self {
        let reader = if root.as_os_str().is_empty() { Reader::OtherBuild } else { Reader::Cargo };
        let root = std::path::absolute(Path::new(".").join(&root)).unwrap_or(root);
        Self { root, reader, opened: Vec::new(), variables: Vec::new(), faults: Vec::new() }
    }

    /// For rules that are read outside the build of their crate.
    pub fn for_tool(root: PathBuf) -> Self {
        Self { reader: Reader::Tool, ..Self::new(root) }
    }

    pub fn is_for_tool(&self) -> bool {
        self.reader == Reader::Tool
    }

    pub fn opened(&self) -> &[PathBuf] {
        &self.opened
    }

    pub fn variables(&self) -> &[String] {
        &self.variables
    }

    /// What `env!` gives.
    pub fn variable(&mut self, name: &str, place: &Place) -> Result<String> {
        if let Some((_, error)) = self.faults.iter().find(|fault| fault.0 == name) {
            return Err(error.clone());
        }
        let value = self.look_up(name).map_err(|message| place.error(message));
        match &value {
            Ok(_) => self.variables.push(name.into()),
            Err(error) => self.faults.push((name.into(), error.clone())),
        }
        value
    }

    fn look_up(&self, name: &str) -> std::result::Result<String, String> {
        let value = match name {
            // A tool that Cargo runs has that of another package.
            "CARGO_MANIFEST_DIR" if self.reader == Reader::Tool => Some(self.root.clone().into()),
            _ => std::env::var_os(name),
        };
        if let Some(value) = value {
            let not_text = |_| format!("the environment variable `{name}` is not valid Unicode");
            return value.into_string().map_err(not_text);
        }
        let hint = match (name, &self.reader) {
            ("OUT_DIR", Reader::Tool) => {
                "build the package, and set it to the folder that its build script wrote, as in \
                 `OUT_DIR=$PWD/target/debug/build/NAME-HASH/out`"
                    .into()
            }
            ("OUT_DIR", _) => "Cargo sets it only for a package that has a build script".into(),
            (_, Reader::Cargo) => {
                format!("set it, or have a build script print `cargo::rustc-env={name}=..`")
            }
            _ => "set it to the value that the rules are to be built with".into(),
        };
        Err(format!("the environment variable `{name}` is not set\nhelp: {hint}"))
    }

    /// What a message calls the root.
    fn root_name(&self) -> String {
        let root = self.root.display();
        match self.reader {
            Reader::Cargo => "the folder of your `Cargo.toml`".into(),
            Reader::OtherBuild => format!(
                "the compiler's working directory, {root}, since `CARGO_MANIFEST_DIR` is not set"
            ),
            // It is not plain which manifest is nearest, or that there is one.
            Reader::Tool => root.to_string(),
        }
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
                ErrorKind::NotFound if Path::new(path).is_relative() => {
                    format!("\nhelp: a path is relative to {}", self.root_name())
                }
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
