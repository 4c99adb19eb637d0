//! The edition of Rust that a package is written in.

use std::path::Path;

/// The year of an edition.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub struct Edition(u16);

impl Edition {
    const FIRST: Self = Self(2015);
    pub const E2021: Self = Self(2021);
    pub const E2024: Self = Self(2024);

    /// That of the package in a folder. Source that belongs to no package is held to the latest.
    pub fn of(folder: &Path) -> Self {
        let own = settings(folder);
        if !own.iter().any(|setting| setting.starts_with("package.")) {
            return Self::E2024;
        }
        let inherits = ["package.edition.workspace=", "package.edition={"];
        let of_package = if own.iter().any(|it| inherits.iter().any(|key| it.starts_with(key))) {
            folder.ancestors().find_map(|it| year(&settings(it), "workspace.package.edition="))
        } else {
            year(&own, "package.edition=")
        };
        // A target may have its own. A file's target is not known, so the laxest counts.
        let targets = ["lib", "bin", "test", "example", "bench"];
        let of_targets = targets.iter().filter_map(|it| year(&own, &format!("{it}.edition=")));
        Self(of_targets.fold(of_package.unwrap_or(Self::FIRST.0), u16::min))
    }
}

fn year(settings: &[String], key: &str) -> Option<u16> {
    settings.iter().filter_map(|setting| setting.strip_prefix(key)?.parse().ok()).min()
}

/// The lines of a folder's manifest, each behind the name of its table, as in
/// `package.edition=2021`. That is enough of TOML for one key, and spares every build script a
/// parser.
fn settings(folder: &Path) -> Vec<String> {
    let manifest = std::fs::read_to_string(folder.join("Cargo.toml")).unwrap_or_default();
    let (mut table, mut settings) = (String::new(), Vec::new());
    for line in manifest.lines() {
        let line = line.split('#').next().unwrap_or_default();
        let line = line.replace([' ', '\t', '"', '\'', '\u{FEFF}'], "");
        if line.starts_with('[') {
            table = format!("{}.", line.trim_matches(['[', ']']));
        } else {
            settings.push(format!("{table}{line}"));
        }
    }
    settings
}
