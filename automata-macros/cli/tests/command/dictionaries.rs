//! What the subcommands make of `static` items.

use crate::support::{Folder, quietly};

const RULES: &str = r#"
static COUNTS: Map<(u32, Pos)> = ignore_case(words("counts.txt", separator = " ", value = (2, 3)));
static KANA: Map<&str> = { "ka" => "か", "ki" => KI };
static SOME: Set = "tea" | "the";
let plain = "a";
"#;

fn folder(name: &str) -> Folder {
    let folder = Folder::new(name);
    folder.write("a.dfa", RULES);
    folder.write("counts.txt", "The 9 Det\nten 2 Num\nten 1 Noun\n");
    folder
}

#[test]
fn each_subcommand_reads_a_dictionary() {
    let folder = folder("dictionaries");
    for (arguments, code, out) in [
        ("match a.dfa COUNTS THE tea ten", 0, "THE\t9\tDet\nten\t2\tNum\nten\t1\tNoun\n"),
        ("match a.dfa COUNTS -v THE tea", 0, "tea\n"),
        ("match a.dfa KANA ka ki", 0, "ka\tか\nki\tKI\n"),
        ("match a.dfa SOME tea", 0, "tea\n"),
        ("suggest a.dfa COUNTS Teh -k 1", 0, "ten\t1\nthe\t1\n"),
        ("suggest a.dfa SOME he", 0, "the\t1\ntea\t2\n"),
        ("suggest a.dfa SOME coffee", 1, ""),
    ] {
        assert_eq!(folder.run(arguments), quietly(code, out), "{arguments}");
    }
    assert!(folder.run("check a.dfa").out.starts_with("static COUNTS  5 states, 2 words\n"));
    let samples = folder.run("sample a.dfa COUNTS").out;
    assert!(["ten\nthe\n", "the\nten\n"].contains(&samples.as_str()), "{samples}");
}

#[test]
fn only_a_dictionary_has_suggestions() {
    let outcome = folder("no-dictionary").run("suggest a.dfa plain b");
    assert!(
        outcome.code == 2 && outcome.err.contains("`static WORDS: Set = plain;`"),
        "{outcome:?}"
    );
}
