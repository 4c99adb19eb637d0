//! Small crates that are built to see what a recognizer costs, under Cargo's default profiles.

use std::path::{Path, PathBuf};
use std::{fs, process::Command, time::Instant};

/// How many builds a figure is the best of.
pub const BUILDS: usize = 3;

/// Where the benchmark keeps what it writes.
pub fn scratch() -> PathBuf {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("target/scratch");
    fs::create_dir_all(&folder).unwrap();
    folder
}

/// A crate with one dependency.
pub struct Project(PathBuf);

/// Seconds, and the peak memory of the largest process in megabytes.
#[derive(Clone, Copy)]
pub struct Cost(pub f64, pub f64);

/// The size of a stripped release binary, and how many addresses its loader has to patch.
pub struct Footprint {
    pub bytes: u64,
    pub relocations: usize,
}

impl Project {
    pub fn new(name: &str, dependency: &str) -> Self {
        let folder = scratch().join(name);
        fs::create_dir_all(folder.join("src")).unwrap();
        let manifest = format!(
            "[package]\nname = \"program\"\nedition = \"2024\"\n[workspace]\n[dependencies]\n{dependency}\n\
             [profile.release]\nstrip = true\n"
        );
        fs::write(folder.join("Cargo.toml"), manifest).unwrap();
        Self(folder)
    }

    pub fn ours() -> Self {
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../automata-macros");
        Self::new("ours", &format!("automata-macros = {{ path = {path:?} }}"))
    }

    pub fn with_hunspell() -> Self {
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../automata-macros");
        Self::new(
            "hunspell",
            &format!("automata-macros = {{ path = {path:?}, features = [\"hunspell\"] }}"),
        )
    }

    pub fn with_runtime() -> Self {
        let [macros, runtime] = ["automata-macros", "automata-runtime"]
            .map(|it| Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(it));
        Self::new(
            "with-runtime",
            &format!(
                "automata-macros = {{ path = {macros:?} }}\nautomata-runtime = {{ path = {runtime:?}, features = [\"macros\"] }}"
            ),
        )
    }

    pub fn footprint(&self, source: &str) -> Footprint {
        self.build(source, "release", "debug/incremental", true);
        let program = self.0.join("target/release/program");
        let listing = Command::new("readelf").arg("-r").arg(&program).output();
        let listing = listing.expect("binutils is installed").stdout;
        let relocations = listing.iter().filter(|&&byte| byte == b'\n').count();
        Footprint { bytes: self.binary_bytes(), relocations }
    }

    /// The size of the last release build.
    pub fn binary_bytes(&self) -> u64 {
        self.0.join("target/release/program").metadata().unwrap().len()
    }

    /// The shortest of some runs of the last release build, in milliseconds.
    pub fn run_time(&self, argument: &str) -> f64 {
        let run = |_| {
            let (mut program, start) =
                (Command::new(self.0.join("target/release/program")), Instant::now());
            assert!(program.arg(argument).output().unwrap().status.success());
            start.elapsed().as_secs_f64() * 1000.0
        };
        (0..50).map(run).fold(f64::INFINITY, f64::min)
    }

    /// One build, after `stale` has been removed from the target folder.
    pub fn build(&self, source: &str, profile: &str, stale: &str, is_incremental: bool) -> Cost {
        fs::write(self.0.join("src/main.rs"), source).unwrap();
        let _ = fs::remove_dir_all(self.0.join("target").join(stale));
        let mut time = Command::new("/usr/bin/time");
        time.args([
            "-f",
            "%e %M",
            "cargo",
            "build",
            "--quiet",
            "--profile",
            profile,
            "--target-dir",
            "target",
        ]);
        time.envs((!is_incremental).then_some(("CARGO_INCREMENTAL", "0")));
        let output = time.current_dir(&self.0).output().expect("GNU time is installed");
        let report = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.success(), "{report}");
        let figures: Vec<f64> = report
            .lines()
            .last()
            .unwrap()
            .split(' ')
            .map(|figure| figure.parse().unwrap())
            .collect();
        Cost(figures[0], figures[1] / 1024.0)
    }

    /// Makes the next debug build compile every crate again, but for those named.
    pub fn forget_all_but(&self, kept: &[&str]) {
        let fingerprints = self.0.join("target/debug/.fingerprint");
        for entry in fingerprints.read_dir().expect("the project has been built").flatten() {
            let name = entry.file_name().to_string_lossy().into_owned();
            if !name.rsplit_once('-').is_some_and(|(package, _)| kept.contains(&package)) {
                fs::remove_dir_all(entry.path()).unwrap();
            }
        }
    }

    /// The best of some builds of the crate itself from scratch, with its dependencies built.
    pub fn rebuild(&self, source: &str, profile: &str) -> Cost {
        let is_built = self.0.join("target").join(profile.replace("dev", "debug")).exists();
        let count = if crate::options::is_quick() && is_built { 1 } else { BUILDS };
        let builds = (0..count).map(|_| self.build(source, profile, "debug/incremental", true));
        builds.min_by(|a, b| a.0.total_cmp(&b.0)).unwrap()
    }
}

/// A program that applies each of some expressions to its arguments.
pub fn program(recognizers: &[String]) -> String {
    let calls: String = recognizers
        .iter()
        .map(|code| format!("count += usize::from(({code})(&word));\n"))
        .collect();
    format!(
        "fn main() {{ let mut count = 0; for word in std::env::args() {{ {calls} }} println!(\"{{count}}\"); }}"
    )
}

pub fn baseline() -> String {
    program(&["str::is_empty".into()])
}

pub fn word_list(path: &str) -> String {
    format!("{{ automata_macros::dfa! {{ fn is_word = words({path:?}); }} is_word }}")
}

/// How much a recognizer adds to a stripped release binary.
pub fn added_bytes(recognizer: &str) -> u64 {
    let project = Project::ours();
    let size = |source: String| project.footprint(&source).bytes;
    size(program(&[recognizer.into()])) - size(baseline())
}
