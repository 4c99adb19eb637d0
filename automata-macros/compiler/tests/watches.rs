//! What an expansion has the compiler watch, with and without Cargo.

use automata_compiler::expand;

fn expansion(rules: &str, root: &str) -> String {
    expand::dfa(rules.parse().unwrap(), root.into()).to_string()
}

/// The compiler would look for a relative path beside the source, and name that one in its error.
#[test]
fn a_file_is_watched_where_it_was_read() {
    let path = std::path::absolute("LICENSE-MIT").unwrap();
    for root in ["", "."] {
        let code = expansion(r#"fn f = words("LICENSE-MIT");"#, root);
        assert!(code.contains(&format!("include_bytes ! ({path:?})")), "{root:?}");
    }
}

#[test]
fn without_a_manifest_a_missing_file_names_the_working_directory() {
    let code = expansion(r#"include "none.dfa";"#, "");
    let here = std::env::current_dir().unwrap().display().to_string();
    assert!(
        code.contains(&here.escape_debug().to_string()) && !code.contains("Cargo.toml"),
        "{code}"
    );
}

#[test]
fn a_variable_is_watched() {
    let code = expansion(r#"fn f = one_of(env!("CARGO_PKG_NAME"));"#, ".");
    assert!(code.contains(r#"env ! ("CARGO_PKG_NAME")"#), "{code}");
}
