//! Text that looks like rules and is not: what rustc would refuse, and the notation of foma.

use crate::support::{Package, rules};
use automata_compiler::{Assertions, Rules};
use std::process::Command;

fn read(package: &Package, path: &str, text: impl AsRef<[u8]>) -> Result<Rules, String> {
    Rules::read(package.write(path, text), Assertions::Check).map_err(|error| error.to_string())
}

/// Each loads as a rule file. rustc says which are Rust, by a macro that takes any tokens.
#[test]
fn source_is_refused_where_rustc_refuses_its_tokens() {
    let bodies = [
        r#"("a" => "b" _ "c")"#,
        r#"("a" => "b"_"c")"#,
        r#"("a" => "b"_ "c")"#,
        r#"("a" => "b" _"c")"#,
        r#"("a" => _# )"#,
        r#"("a" => #"b" _)"#,
        r#"("a" => ## _)"#,
        r##"("a" => "b" _ "c"#)"##,
        r#"V"a""#,
        r#"V'a'"#,
        r#"r#V"a""#,
        "V\u{A0}V",
        "V /* \u{A0} */ \u{200E}V",
        "'\t'",
        r"'\u{_41}'",
        r"'\u{0000041}'",
        "\"a\rb\"",
        "V; let a😀 = V",
        "V; let r#self = V",
        "automaton { start 0b2; accept 0b2; }",
        "automaton { start 1e; accept 1e; }",
        "automaton { start 0x1e; accept 0x1e; }",
    ];
    let package = Package::new();
    for body in bodies {
        let statements = format!("let V = \"v\"; let x = {body};");
        rules(&statements);
        let source = format!("macro_rules! dfa {{ ($($t:tt)*) => {{}} }} dfa! {{ {statements} }}");
        for edition in ["2018", "2021", "2024"] {
            package.write("Cargo.toml", format!("[package]\nedition = \"{edition}\""));
            let ours = read(&package, "lib.rs", &source);
            let mut rustc = Command::new(std::env::var_os("RUSTC").unwrap_or("rustc".into()));
            rustc.args(["--crate-type=lib", "--emit=metadata", "--edition", edition, "lib.rs"]);
            let is_rust = rustc.current_dir(&package.0).output().unwrap().status.success();
            assert_eq!(ours.is_ok(), is_rust, "{body:?} in {edition}: {ours:?}");
        }
    }
}

/// These are tokens to rustc, but then each pair is one literal, which `dfa!` does not take.
#[test]
fn a_suffix_or_a_prefix_is_no_name_in_source() {
    let package = Package::new();
    for (body, cause) in
        [(r#""a"b"#, "suffix"), ("'a'b", "suffix"), ("b'a'", "prefix"), (r#"c"a""#, "prefix")]
    {
        let statements = format!("let b = 'b'; let c = 'c'; let x = {body};");
        rules(&statements);
        assert!(
            read(&package, "a.rs", format!("dfa! {{ {statements} }}")).unwrap_err().contains(cause)
        );
        let elsewhere = format!("other!({body}); dfa! {{ #[note({body})] fn f = 'f'; }}");
        read(&package, "a.rs", elsewhere).unwrap();
    }
    let utf16 = "\u{FEFF}dfa! { fn f = 'f'; }".encode_utf16().flat_map(u16::to_le_bytes);
    assert!(read(&package, "a.rs", Vec::from_iter(utf16)).unwrap_err().contains("must be UTF-8"));
}

#[test]
fn the_edition_is_that_of_the_manifest() {
    let package = Package::new();
    package.write("Cargo.toml", "[workspace.package]\nedition = '2021' # for all");
    for (manifest, takes) in [
        ("[package]\nname = 'a'", [true, true]),
        ("[package]\nedition.workspace = true", [false, true]),
        ("[package]\nedition = { workspace = true }", [false, true]),
        ("[workspace.package]\nedition = '2018'\n[package]\nedition = '2024'", [false, false]),
        ("[package]\nedition = '2024'\n[lib]\nedition = '2018'", [true, true]),
    ] {
        package.write("member/Cargo.toml", manifest);
        let is_taken = |it| read(&package, "member/a.rs", format!("m!({it}); dfa! {{}}")).is_ok();
        assert_eq!([r#"V"a""#, r#"#"a""#].map(is_taken), takes, "{manifest}");
    }
}

#[test]
fn the_notation_of_foma_gets_one_error_with_ours() {
    let package = Package::new();
    for (text, hint) in [
        ("define V [a|e]; fn f = V;", "`let V = ...;`"),
        ("regex a b;", "`fn name = ...;`"),
        ("source a.foma;", "`include"),
        ("# vowels\nlet V = 'a'; fn f = V;", "`//`"),
        ("! vowels\nlet V = 'a';", "`//`"),
        ("let V = 'a'; # 1) the “vowels”", "`//`"),
        ("# 1) vowels", "`//`"),
        ("let V = 'a' # front\n | 'o';", "`//`"),
        ("fn f = 'a' # front\n | 'o';", "`//`"),
        ("enum E { A = 'a', # front\n}", "`//`"),
        (r#"fn f = "a":"b";"#, "no `:` or `.o.`"),
        ("fn f = (a:b)*;", "no `:` or `.o.`"),
        (r#"fn f = "a" .o. "b";"#, "no `:` or `.o.`"),
        (r#"fn f = "p" -> "b";"#, "`rewrite Name { X -> \"Y\" if L _ R; }`"),
        (r#"fn f = "m" ("p") -> "b" || _ "a";"#, "`rewrite` item"),
        (r#"fn f = "m" "p" -> "b" || _ "a";"#, "`rewrite` item"),
        (r#"fn f = "p" (->) "b";"#, "`rewrite` item"),
        (r#"let P = "p"; fn f = P @-> "b";"#, "`rewrite` item"),
        (r#"fn f = "p" @-> "b";"#, "`rewrite` item"),
        (r#"rewrite R { "p" -> "b" || _ "a"; }"#, "`if L _ R`"),
        (r#"rewrite R { "p" @-> "b"; }"#, "write `->`"),
        (r#"rewrite R { "p" -> "b", "t" -> "d"; }"#, "in one pass"),
        (r#"rewrite R { "p" -> "b" .o. "t" -> "d"; }"#, "end each rule with `;`"),
        (r#"rewrite R { [..] -> "b"; }"#, "`\"\" -> \"x\"`"),
        (r#"rewrite R { "p" -> 0; }"#, "`\"\"`"),
        ("fn f = 'a'^3;", "`X{3}`"),
        ("fn f = 'a' ~'b';", "`!X`"),
        ("fn f = $'a';", "`contains(X)`"),
        ("fn f = 'a' | 0;", "`\"\"`"),
        ("fn f = {cat};", "`\"cat\"`"),
        (r#"fn f = @txt"a.txt";"#, "`words("),
        ("fn f = ?*;", "`.`"),
        ("fn f = 'a'.r;", "`reverse(X)`"),
        ("fn f = 'a' / 'b';", "`ignore(X, Y)`"),
        ("fn f = 'a' <> 'b';", "`shuffle(X, Y)`"),
    ] {
        let error = Rules::read(package.write("a.dfa", text), Assertions::Check).unwrap_err();
        let [message] = error.messages() else { panic!("{text}: {error}") };
        assert!(
            message.text.split_once("help: ").is_some_and(|it| it.1.contains(hint)),
            "{text}: {error}"
        );
    }
}

#[test]
fn the_words_of_foma_stay_free_and_arrows_keep_their_errors() {
    rules(
        "let define = 'd'; let o = 'o'; let r = 'r'; let x = # define .o. o.r; let def = define o;",
    );
    for text in [
        "let g = grammar { S -> 'a' A A -> 'b' };",
        "let a = automaton { p -> q on 'a' q -> p on 'b' };",
    ] {
        assert!(
            read(&Package::new(), "a.dfa", text).unwrap_err().contains("expected `;`"),
            "{text}"
        );
    }
}

#[test]
fn the_edge_of_foma_compiles_with_a_warning() {
    let warnings = |edge| rules(&format!(r#"fn f = "a" => {edge} _, "b" _;"#)).warnings();
    assert!(warnings(".#.")[0].to_string().contains("write foma's `.#.` as `#`"));
    assert!(warnings("#").is_empty() && warnings("# .").is_empty());
}
