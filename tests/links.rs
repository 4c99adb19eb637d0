//! Every link of the documentation leads somewhere, and its anchor too. No file is a link itself.

use regex::Regex;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

macro_rules! regex {
    ($pattern:literal) => {{
        static REGEX: LazyLock<Regex> = LazyLock::new(|| Regex::new($pattern).unwrap());
        &REGEX
    }};
}

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

fn read(path: &Path) -> String {
    fs::read_to_string(path).unwrap_or_else(|error| panic!("{}: {error}", path.display()))
}

/// The files under a folder whose names end so.
fn files(folder: &Path, ending: &str) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).unwrap_or_else(|e| panic!("{}: {e}", folder.display()));
    let mut found = Vec::new();
    for path in entries.map(|entry| entry.unwrap().path()) {
        if path.ends_with("target") || path.ends_with(".git") {
            continue;
        } else if path.is_dir() && !path.is_symlink() {
            found.extend(files(&path, ending));
        } else if path.to_string_lossy().ends_with(ending) {
            found.push(path);
        }
    }
    found
}

fn package_readmes() -> Vec<PathBuf> {
    ["automata-macros", "automata-runtime"]
        .map(|top| files(&root().join(top), "README.md"))
        .concat()
}

fn markdown_pages() -> Vec<PathBuf> {
    [vec![root().join("README.md")], package_readmes(), files(&root().join("docs"), ".md")].concat()
}

/// The first group of each match.
fn all<'t>(regex: &Regex, text: &'t str) -> Vec<&'t str> {
    regex.captures_iter(text).map(|groups| groups.get(1).unwrap().as_str()).collect()
}

fn markdown_links(page: &Path) -> Vec<String> {
    let prose = regex!(r"(?s)```.*?```|`[^`]*`").replace_all(&read(page), "code").into_owned();
    for label in all(regex!(r"\]\[([^\]]+)\]"), &prose) {
        assert!(prose.contains(&format!("\n[{label}]: ")), "{page:?} does not define [{label}]");
    }
    all(regex!(r"(?m)(?:\]\(|^\[[^\]]+\]: )([^\s)]+)"), &prose)
        .into_iter()
        .map(String::from)
        .collect()
}

fn has_anchor(page: &Path, anchor: &str) -> bool {
    let text = read(page);
    if page.extension().is_some_and(|extension| extension == "html") {
        return text.contains(&format!(" id=\"{anchor}\""));
    }
    all(regex!(r"(?m)^#+ (.*)"), &regex!(r"(?s)```.*?```").replace_all(&text, "")).iter().any(
        |title| {
            regex!(r"[^\w -]").replace_all(title, "").replace(' ', "-").to_lowercase() == anchor
        },
    )
}

fn is_alive(page: &Path, link: &str) -> bool {
    let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
    let target = if file.is_empty() { page.into() } else { page.with_file_name(file) };
    target.exists() && (anchor.is_empty() || has_anchor(&target, anchor))
}

#[test]
fn links_work_in_the_repository() {
    let packaged = package_readmes();
    for page in markdown_pages() {
        for link in markdown_links(&page).iter().filter(|link| !link.starts_with("https://")) {
            assert!(is_alive(&page, link), "{page:?} has the dead link {link}");
            assert!(!packaged.contains(&page), "{page:?} is shown alone, without {link}");
        }
    }
}

#[test]
fn the_manual_has_every_page() {
    let manual = root().join("docs/lib.rs");
    for page in files(&root().join("docs"), ".md") {
        let name = page.file_name().unwrap().to_str().unwrap();
        let is_listed = read(&manual).contains(&format!("\"{name}\""));
        assert!(is_listed || name == "architecture.md", "{manual:?} lacks {name}");
    }
}

/// Git for Windows checks one out as a file that holds its path.
#[test]
fn no_file_is_a_symbolic_link() {
    let links = Vec::from_iter(files(root(), "").into_iter().filter(|path| path.is_symlink()));
    assert!(links.is_empty(), "{links:?}");
}

/// A package can hold only the files of its own folder.
#[test]
fn each_published_package_has_both_licences() {
    let manifests = files(root(), "Cargo.toml");
    let published = manifests.iter().filter(|path| !read(path).contains("publish = false"));
    assert!(published.clone().count() > 0);
    for manifest in published {
        for name in ["LICENSE-APACHE", "LICENSE-MIT"] {
            let copy = manifest.with_file_name(name);
            assert!(read(&copy) == read(&root().join(name)), "{copy:?} differs");
        }
    }
}

/// In rustdoc, a label that only its page defines would lead to a `.md` file.
#[test]
fn the_manual_has_every_label() {
    let known = read(&root().join("docs/links.txt"));
    for page in files(&root().join("docs"), ".md") {
        for label in all(regex!(r"(?m)^(\[[^\]]+\]: )[\w-]+\.md"), &read(&page)) {
            assert!(known.contains(label), "docs/links.txt lacks {label}of {page:?}");
        }
    }
}

#[test]
fn the_signatures_are_those_of_the_source() {
    let sources = files(&root().join("automata-runtime/src"), ".rs");
    let source: String = sources.iter().map(|path| read(path)).collect();
    let source = source.replace("crate::", "").replace("(mut self", "(self");
    let page = read(&root().join("docs/runtime.md"));
    let signatures = all(regex!(r"`(\w+\([^`]*\) -> [^`]*)`"), &page);
    assert!(!signatures.is_empty());
    for signature in signatures {
        assert!(source.contains(&format!("pub fn {signature} {{")), "no method is {signature}");
    }
}

/// Links to our own crates on docs.rs, those of the Markdown too, are looked up in the same folder.
#[test]
#[ignore = "reads what `cargo doc` wrote to target/doc, or to $AUTOMATA_DOC"]
fn links_work_in_rustdoc() {
    let doc = std::env::var_os("AUTOMATA_DOC").map_or(root().join("target/doc"), PathBuf::from);
    let check = |page: &Path, link: &str| {
        let ours = regex!(r"^https://docs\.rs/(automata-\w+)(?:/latest/(.+))?$").captures(link);
        let is_alive = match ours {
            Some(groups) => {
                let folder = groups[1].replace('-', "_");
                let path = groups.get(2).map_or(&*folder, |path| path.as_str());
                path.starts_with(&folder) && is_alive(&doc.join("index.html"), path)
            }
            None if link.starts_with("https://") => !link.contains("docs.rs/automata"),
            None => is_alive(page, link),
        };
        assert!(is_alive, "{page:?} has the dead link {link}");
    };
    for page in markdown_pages() {
        for link in markdown_links(&page).iter().filter(|link| link.starts_with("https://")) {
            check(&page, link);
        }
    }
    for name in ["automata_macros", "automata_manual", "automata_runtime"] {
        for page in files(&doc.join(name), ".html") {
            // What follows is the text of other crates' traits.
            let html = read(&page);
            let html = html.split("id=\"trait-implementations\"").next().unwrap();
            for text in all(regex!(r#"(?s)<div class="docblock">(.*?)</details>"#), html) {
                for link in all(regex!(r#" (?:href|src)="([^"]*)""#), text) {
                    if !link.contains(".rs.html#") {
                        check(&page, link);
                    }
                }
            }
        }
    }
}
