//! A folder to run the command in.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::LazyLock;

pub const RULES: &str = r#"
let V = one_of("aeiouç𐐷");
let C = one_of("bdlnrstv");
let twice(x) = x x;
/// Open syllables.
pub fn is_open = (C? V)+;
pub struct Noun<'t> = root @ ("ev" | "el") (plural @ "ler")?;
let colour = "color" | "colour";
let phrase = Tag::Det? Tag::Noun;
assert is_open accepts "banana";
"#;

/// A package with [`RULES`] in `rules.dfa`, which is removed again.
pub struct Folder(pub PathBuf);

#[derive(Debug, PartialEq)]
pub struct Outcome {
    pub code: i32,
    pub out: String,
    pub err: String,
}

/// A run that printed this, and no message.
pub fn quietly(code: i32, out: &str) -> Outcome {
    Outcome { code, out: out.into(), err: String::new() }
}

impl Folder {
    pub fn new(name: &str) -> Self {
        let name = format!("command-{name}-{}", std::process::id());
        let folder = Self(Path::new(env!("CARGO_TARGET_TMPDIR")).join(name));
        std::fs::create_dir_all(&folder.0).unwrap();
        folder.write("Cargo.toml", "");
        folder.write("rules.dfa", RULES);
        folder
    }

    pub fn write(&self, path: &str, text: impl AsRef<[u8]>) {
        std::fs::write(self.0.join(path), text).unwrap();
    }

    /// The command with these arguments, split at spaces, and all its streams piped.
    pub fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_automata"));
        command.args(arguments.split_whitespace()).current_dir(&self.0).env("NO_COLOR", "1");
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    pub fn run(&self, arguments: &str) -> Outcome {
        finish(self.command(arguments), b"")
    }

    /// Runs rustc with these arguments, where `automata_runtime` can be named.
    pub fn rustc(&self, arguments: &str) -> Outcome {
        let mut rustc = Command::new(std::env::var_os("RUSTC").unwrap_or("rustc".into()));
        let runtime = RUNTIME.join("libautomata_runtime.rlib");
        rustc.args(arguments.split(' ')).arg("-L").arg(RUNTIME.join("deps"));
        rustc.arg(format!("--extern=automata_runtime={}", runtime.display())).current_dir(&self.0);
        rustc.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        finish(rustc, b"")
    }
}

/// The folder of a build of the runtime with only an allocator.
static RUNTIME: LazyLock<PathBuf> = LazyLock::new(|| {
    let target = Path::new(env!("CARGO_TARGET_TMPDIR")).join("runtime");
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["build", "--offline", "--package=automata-runtime", "--no-default-features"]);
    cargo.arg("--features=alloc");
    cargo.arg("--target-dir").arg(&target).current_dir(env!("CARGO_MANIFEST_DIR"));
    let output = cargo.output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    target.join("debug")
});

pub fn finish(mut command: Command, input: &[u8]) -> Outcome {
    let mut child = command.spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        // The command may stop reading at a fault.
        scope.spawn(move || stdin.write_all(input));
        child.wait_with_output().unwrap()
    });
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Outcome {
        code: output.status.code().unwrap(),
        out: text(output.stdout),
        err: text(output.stderr),
    }
}

impl Drop for Folder {
    fn drop(&mut self) {
        std::fs::remove_dir_all(&self.0).unwrap();
    }
}
