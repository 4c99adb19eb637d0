//! What each subcommand prints when all is well.

use crate::support::{Folder, finish, quietly};
use automata_runtime::{Dfa, Grammar};

#[test]
fn check_lists_each_name_with_its_size() {
    let sizes = "\
let    V        2 states, 7 words
let    C        2 states, 8 words
let    twice    has parameters
fn     is_open  3 states, infinitely many words
struct Noun     6 states, 4 words
let    colour   7 states, 2 words
let    phrase   3 states, 2 words
";
    assert_eq!(Folder::new("check").run("check rules.dfa"), quietly(0, sizes));
}

#[test]
fn check_prints_warnings_and_succeeds() {
    let folder = Folder::new("warning");
    folder.write("a.dfa", "let letter = one_of(\"a-z\");");
    let outcome = folder.run("check a.dfa");
    assert_eq!((outcome.code, outcome.out.as_str()), (0, "let    letter  2 states, 3 words\n"));
    assert!(outcome.err.starts_with("warning: ") && outcome.err.contains("--> a.dfa:1:21"));
}

#[test]
fn match_prints_and_exits_as_grep_does() {
    let folder = Folder::new("match");
    for (arguments, code, out) in [
        ("is_open banana strand ta", 0, "banana\nta\n"),
        ("is_open -v banana strand ta", 0, "strand\n"),
        ("is_open strand", 1, ""),
        ("is_open banana -v", 1, ""),
        ("is_open -v -- -ta", 0, "-ta\n"),
        ("is_open", 1, ""),
        ("phrase Det,Noun Noun,Det Tag::Noun Verb", 0, "Det,Noun\nTag::Noun\n"),
    ] {
        assert_eq!(folder.run(&format!("match rules.dfa {arguments}")), quietly(code, out));
    }
}

#[test]
fn match_and_explain_show_the_parts() {
    let folder = Folder::new("parts");
    let splits = "evler\troot @ \"ev\" plural @ \"ler\"\nel\troot @ \"el\"\n";
    assert_eq!(folder.run("match rules.dfa Noun evler at el"), quietly(0, splits));
    assert_eq!(folder.run("match rules.dfa Noun -v evler at"), quietly(0, "at\n"));
    assert!(folder.run("explain rules.dfa Noun evler").out.contains("ev[ler]: the part `plural`"));
}

#[test]
fn a_rule_can_be_examined_while_an_assertion_fails() {
    let folder = Folder::new("explain");
    folder.write("lib.rs", r#"dfa! { include "rules.dfa"; assert is_open accepts "bant"; }"#);
    let reason = r#"ban[t]: after "ban", expected `V`, found "t", which is `C`"#;
    let explanation = format!("`is_open` rejects \"bant\"\n  {reason}\n");
    assert_eq!(folder.run("explain lib.rs is_open bant"), quietly(0, &explanation));
    let check = folder.run("check lib.rs");
    assert!(check.code == 2 && check.err.contains(reason), "{check:?}");
}

#[test]
fn a_rule_that_needs_neighbours_is_not_taken_for_empty() {
    let folder = Folder::new("contexts");
    folder.write("a.dfa", r#"struct Flap = after("a") "t";"#);
    assert_eq!(folder.run("check a.dfa"), quietly(0, "struct Flap  matches only inside a text\n"));
    let outcome = folder.run("match a.dfa Flap t");
    assert!(outcome.code == 1 && outcome.err.starts_with("warning: `Flap` matches only inside"));
    assert!(folder.run("explain a.dfa Flap d").out.contains(r#"[d]: expected "t", found "d""#));
}

#[test]
fn samples_pass_through_match() {
    let folder = Folder::new("sample");
    for (name, count) in [("is_open", 25), ("colour", 2), ("phrase", 2)] {
        let words = folder.run(&format!("sample rules.dfa {name} -n 25 --seed 3")).out;
        assert_eq!(words.lines().count(), count);
        let matcher = folder.command(&format!("match rules.dfa {name}"));
        assert_eq!(finish(matcher, words.as_bytes()), quietly(0, &words));
    }
    assert_ne!(
        folder.run("sample rules.dfa is_open"),
        folder.run("sample rules.dfa is_open --seed 1")
    );
}

#[test]
fn exports_mean_the_language() {
    let folder = Folder::new("export");
    let export = |format| folder.run(&format!("export rules.dfa colour --to {format}")).out;
    let language = Dfa::from_words(["color", "colour"]);
    assert_eq!(export("regex"), "colou?r\n");
    assert_eq!(Dfa::from_att(&export("att")).unwrap(), language);
    assert_eq!(export("grammar").parse::<Grammar>().unwrap().to_dfa().unwrap(), language);
    assert_eq!(export("dot").matches("doublecircle").count(), 1);
}

#[test]
fn att_text_is_written_for_the_tool_that_reads_it() {
    let folder = Folder::new("dialect");
    folder.write("a.dfa", r#"let space = " ";"#);
    for (tool, symbol) in [("hfst", "@_SPACE_@"), ("foma", " ")] {
        let outcome = folder.run(&format!("export a.dfa space --to att --dialect {tool}"));
        assert_eq!(outcome, quietly(0, &format!("0\t1\t{symbol}\t{symbol}\n1\n")));
    }
}

#[test]
#[ignore = "needs Graphviz"]
fn svg_is_drawn_with_its_legend() {
    let svg = Folder::new("svg").run("export rules.dfa is_open --to svg").out;
    assert!(
        svg.contains(">C = b, d, l, n, r–t, v<") && svg.trim_end().ends_with("</svg>"),
        "{svg}"
    );
}
