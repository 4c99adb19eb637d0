//! Rule files for the tests to read.

use automata_compiler::{Assertions, Rules};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};

/// A package of its own, which is removed again.
pub struct Package(pub PathBuf);

impl Package {
    pub fn new() -> Self {
        static COUNT: AtomicUsize = AtomicUsize::new(0);
        let name =
            format!("rules-{}-{}", std::process::id(), COUNT.fetch_add(1, Ordering::Relaxed));
        let package = Self(Path::new(env!("CARGO_TARGET_TMPDIR")).join(name));
        package.write("Cargo.toml", "");
        package
    }

    pub fn write(&self, path: &str, text: impl AsRef<[u8]>) -> PathBuf {
        let path = self.0.join(path);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(&path, text).unwrap();
        path
    }
}

impl Drop for Package {
    fn drop(&mut self) {
        std::fs::remove_dir_all(&self.0).unwrap();
    }
}

#[track_caller]
pub fn rules(text: &str) -> Rules {
    Rules::read(Package::new().write("rules.dfa", text), Assertions::Check).expect(text)
}

pub fn example(name: &str) -> Rules {
    let path = format!("{}/../../examples/rules/{name}.dfa", env!("CARGO_MANIFEST_DIR"));
    Rules::read(path, Assertions::Check).unwrap()
}
