//! What `match` says of a word besides that it matches, and `find`.

use crate::support::{Folder, finish, quietly};

const RULES: &str = r#"
let V = one_of("aeiouı");
struct Flap = after(V) "t" before(V);
let first = after(#) .;
enum Case { Accusative = "i" | "ı", Locative = "de" not_before("n") }
enum Plain { Accusative = "i" | "ı" }
#[dfa(allow_suspicious)]
static ROOTS: Map<&str> = { "kale" => "castle", "kalem" => "pen", "kale" => "goal" };
#[dfa(all)]
struct Noun<'t> = lemma: ROOTS (owner @ "m")? (case: Plain)?;
struct Stop<'t> = after("a") early @ "t" | after("o") late @ "t";
#[dfa(all)]
struct Large<'t> = regex(r"\b") (run @ "a"+)+ | "z"{5000};
let phrase = Tag::Noun;
"#;

fn folder(name: &str) -> Folder {
    let folder = Folder::new(name);
    folder.write("a.dfa", RULES);
    folder
}

#[test]
fn match_prints_a_variant_and_each_reading() {
    let folder = folder("readings");
    assert_eq!(folder.run("match a.dfa Case ı de x"), quietly(0, "ı\tAccusative\nde\tLocative\n"));
    let expected = "kalemi\tlemma @ \"kalem\" case @ \"i\"\tlemma: pen\tcase: Accusative\n\
        kalemi\tlemma @ \"kale\" owner @ \"m\" case @ \"i\"\tlemma: castle\tcase: Accusative\n\
        kalemi\tlemma @ \"kale\" owner @ \"m\" case @ \"i\"\tlemma: goal\tcase: Accusative\n";
    assert_eq!(folder.run("match a.dfa Noun kalemi"), quietly(0, expected));
}

#[test]
fn every_command_takes_a_rule_whose_words_are_not_built() {
    let folder = folder("unbuilt");
    let readings = "aa\trun @ \"aa\"\naa\trun @ \"a\" run @ \"a\"\n";
    assert_eq!(folder.run("match a.dfa Large aa b"), quietly(0, readings));
    let found = finish(folder.command("find a.dfa Large"), b"ba aab");
    assert_eq!(found, quietly(0, "1:aa\trun @ \"aa\"\n"));
    assert!(folder.run("check a.dfa").out.contains("Large   large, so only its splits are built"));
    assert!(folder.run("explain a.dfa Large ab").out.contains("a[b]"));
    assert!(folder.run("sample a.dfa Large -n 1").out.starts_with(['a', 'z']));
    assert_eq!(folder.run("export a.dfa Large --to att").out.lines().count(), 5004);
}

#[test]
fn find_prints_as_grep_does() {
    let folder = folder("find");
    folder.write("one.txt", "potato\r\n\r\nat\r\nüta ıtı");
    folder.write("two.txt", "ate\n");
    assert_eq!(folder.run("find a.dfa Flap one.txt"), quietly(0, "1:t\n1:t\n4:t\n"));
    let both = "one.txt:1:p\none.txt:3:a\none.txt:4:ü\ntwo.txt:1:a\n";
    assert_eq!(folder.run("find a.dfa first one.txt two.txt"), quietly(0, both));
    assert_eq!(folder.run("find a.dfa Case two.txt"), quietly(1, ""));

    let piped = |name: &str, text: &str| {
        finish(folder.command(&format!("find a.dfa {name}")), text.as_bytes())
    };
    assert_eq!(piped("Case", "evden\nevdeki"), quietly(0, "2:de\tLocative\n2:i\tAccusative\n"));
    assert_eq!(piped("Stop", "pot at"), quietly(0, "1:t\tlate @ \"t\"\n1:t\tearly @ \"t\"\n"));
}

#[test]
fn find_names_what_it_cannot_search() {
    let folder = folder("find-faults");
    folder.write("latin1.txt", b"ata\n\xE9\n");
    for (arguments, cause) in [
        ("Flap potato", "cannot read potato"),
        ("Flap .", "cannot read ."),
        ("Flap latin1.txt", "latin1.txt, line 2"),
        ("phrase a.dfa", "reads symbols of `Tag`"),
    ] {
        let outcome = folder.run(&format!("find a.dfa {arguments}"));
        assert!(outcome.code == 2 && outcome.err.contains(cause), "{outcome:?}");
    }
}

#[test]
fn a_rule_for_running_text_points_to_find() {
    let folder = folder("point");
    assert!(folder.run("match a.dfa Flap t").err.contains("`automata find a.dfa Flap`"));
    let explained = folder.run("explain a.dfa Flap t").out;
    assert!(explained.contains("the letters fit") && explained.contains("`automata find`"));
    assert!(folder.run("explain a.dfa Flap ata").out.contains("matches inside that text"));
}

#[test]
fn a_variant_is_printed_with_its_parts() {
    let folder = Folder::new("variants");
    let rules = r#"enum Size { Long = "ss", Short = "s" }
        enum Noun<'t> { Many = stem @ ('a'..='r')+ end: Size, Sum = after("$") sum @ '0'..='9', One = 'a'..='z', #[dfa(skip)] Space = " " }"#;
    folder.write("a.dfa", rules);
    folder.write("a.txt", "abss z $1\n");
    let many = "Many\tstem @ \"ab\" end @ \"ss\"\tend: Long";
    assert_eq!(
        folder.run("match a.dfa Noun abss z"),
        quietly(0, &format!("abss\t{many}\nz\tOne\n"))
    );
    assert_eq!(
        folder.run("find a.dfa Noun a.txt"),
        quietly(0, &format!("1:abss\t{many}\n1:z\tOne\n1:1\tSum\tsum @ \"1\"\n"))
    );
}
