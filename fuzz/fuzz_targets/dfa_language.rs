//! `dfa!` never panics, and what it accepts becomes valid Rust, inline or from a file. A `struct`
//! with parts splits exactly the words that it matches.
#![no_main]

use automata_compiler::{Rules, expand};
use std::path::Path;

libfuzzer_sys::fuzz_target!(|source: &str| {
    let folder = std::env::temp_dir().join(format!("automata-fuzz-{}", std::process::id()));
    std::fs::create_dir_all(&folder).unwrap();
    std::fs::write(folder.join("input"), source).unwrap();
    // Attributes, visibilities and Rust's keywords pass through, for the compiler to judge.
    let passes_through = ["#", "pub", "::"].iter().any(|part| source.contains(part));
    for statements in [source, "include \"input\";"] {
        if let (Err(error), false) = (expand_to_rust(statements, &folder), passes_through) {
            assert!(error.to_string().contains("keyword"), "{error}");
        }
    }
    check_parts(&with_parts(source.as_bytes()), &folder);
});

fn expand_to_rust(statements: &str, folder: &Path) -> syn::Result<()> {
    let Ok(tokens) = format!("#![dfa(max_states = 60)] {statements}").parse() else {
        return Ok(());
    };
    syn::parse2::<syn::File>(expand::dfa(tokens, folder.into())).map(drop)
}

/// Mutated text seldom gets as far as a rule with parts. So each byte is also read as one of these,
/// in which X and Y are the last two expressions.
#[rustfmt::skip]
const FORMS: [&str; 32] = [
    r#""a""#, r#""é""#, r#""e\u{301}""#, r#""""#, ".", r#"regex("(?<r>a|é)")"#, r#"regex(r"\b")"#,
    r#"after("a")"#, r#"not_before("é")"#, "nothing", "p @ X", "q @ X", "r @ X", "p @ X", "X*", "X+",
    "X?", "X{2}", "!X", "contains(X)", "ignore_case(X)", "any_normal_form(X)", "reverse(X)", "Y X",
    "Y X", "Y X", "Y | X", "Y | X", "Y & X", "Y - X", "swap(Y, X)", "unless(Y, X)",
];

fn with_parts(bytes: &[u8]) -> String {
    const OPTIONS: [&str; 4] = ["", "longest", "shortest", "shortest(p)"];
    let mut stack = Vec::<String>::new();
    for &byte in bytes.iter().take(24) {
        let mut form = FORMS[usize::from(byte) % FORMS.len()].to_owned();
        for operand in ["X", "Y"] {
            if form.contains(operand) {
                form = form.replace(operand, &stack.pop().unwrap_or(r#""a""#.into()));
            }
        }
        stack.push(format!("({form})"));
    }
    format!(
        "let swap(x, y) = y x; let unless(x, y) = x - y; #[dfa({})] struct Item<'t> = {} \"\";",
        OPTIONS[bytes.len() % OPTIONS.len()],
        stack.join(" ")
    )
}

fn check_parts(statements: &str, folder: &Path) {
    expand_to_rust(statements, folder).expect(statements);
    let (path, limited) =
        (folder.join("parts.dfa"), format!("#![dfa(max_states = 60)] {statements}"));
    std::fs::write(&path, &limited).unwrap();
    let Ok(rules) = Rules::from_file(&path) else { return };
    let (rule, mut assertions) = (rules.rule("Item").unwrap(), String::new());
    for word in ["", "a", "é", "aa", "aé", "éa", "e\u{301}", "Aé", "aaa", "aéa", "aaéé"] {
        let split = rule.split(word);
        assert_eq!(split.is_some(), rule.matches(word), "{word:?} in {statements}");
        assertions.extend(split.map(|split| format!("assert Item accepts {split};")));
    }
    // A split is printed as an assertion writes it.
    std::fs::write(&path, limited + &assertions).unwrap();
    if let Err(error) = Rules::from_file(&path) {
        assert!(error.to_string().contains("max_states"), "{statements} {assertions}: {error}");
    }
}
