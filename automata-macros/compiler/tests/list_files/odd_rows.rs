//! One row that is at odds with the rest of its table.

use super::*;

fn table(text: &str) -> Package {
    package(&[("a.txt", text.as_bytes())])
}

fn warnings(text: &str, options: &str) -> String {
    read(&table(text), &format!("words(\"a.txt\", {options})")).1
}

#[test]
fn a_row_with_a_cell_too_many_gets_a_warning() {
    let below_the_sample = "tea 20\n".repeat(300) + "windows 10 12\n";
    for (text, options, line) in [
        ("tea 20\nwindows 10 12\nmilk 5\n", "separator = \" \", value = 2", 2),
        (&below_the_sample, "separator = \" \", value = 2", 301),
        ("tea,20\nmilk,5\nale,1,000\n", "separator = \",\", value = 2", 3),
        ("tea,20\nsalt, coarse,2\nmilk,5\n", "separator = \",\"", 2),
    ] {
        let found = warnings(text, options);
        assert!(found.starts_with(&format!("a.txt:{line}: ")), "{found}");
        assert!(found.contains("has 3 cells, but most rows have 2"), "{found}");
    }
}

#[test]
fn rows_that_may_differ_get_none() {
    for (text, options) in [
        ("tea 20\nwindows 10 12\nmilk 5\n", "separator = \" \", value = 2.."),
        ("tea 20\nale 3 # a guess\nmilk 5\n", "separator = \" \", comment = \"#\", value = 2"),
        ("tea\t20\nale\t3\tguess\nmilk\t5\n", "value = 2"),
        ("tea,20\nale,3,old\nmilk,5\ngin,1,old\n", "separator = \",\""),
        ("tea,20\n,3\n  ,4\n\"\",5\nmilk,5\n", "separator = \",\""),
    ] {
        assert_eq!(warnings(text, options), "", "{text:?}");
    }
}

#[test]
fn a_word_that_is_a_space_gets_a_warning() {
    for text in ["tea,1\n\u{3000},2\nale,3\n", "tea,1\n\" \",2\nale,3\n", "tea\n\u{3000}\nale\n"] {
        let found = warnings(text, "separator = \",\"");
        assert!(found.starts_with("a.txt:2: the word") && found.contains("only space"), "{found}");
    }
}

#[test]
fn a_value_may_be_a_space() {
    let rule = r#"static M: Map<char> = words("a.txt", separator = ",", value = 2);"#;
    let rules = rules(&table("a,\" \"\nb,\u{3000}\n"), rule).unwrap();
    assert_eq!(["a", "b"].map(|word| rules.rule("M").unwrap().values(word)), [[" "], ["\u{3000}"]]);
}

fn error(text: &str, options: &str) -> String {
    let rule = format!("static M: Map<u8> = words(\"a.txt\", {options});");
    rules(&table(text), &rule).unwrap_err()
}

#[test]
fn only_a_name_is_taken_for_a_heading() {
    for (cell, is_heading) in
        [("count", true), ("300", false), ("1,5", false), ("N/A", false), ("", false)]
    {
        let found = error(&format!("tea\t{cell}\nale\t2\n"), "value = 2");
        assert!(
            found.contains("does not fit") && found.contains("heading") == is_heading,
            "{found}"
        );
    }
}

#[test]
fn the_help_for_a_missing_column_is_something_new() {
    for (text, options, help) in [
        (
            "word,n\ntea,1\nale\n",
            "separator = \",\", skip = 1, value = 2",
            "give this row the cell",
        ),
        ("word,n\ntea,1\nale,2\n", "separator = \",\", skip = 1, value = 3", "the last is 2"),
        ("word,n\ntea,1\nale,2\n", "separator = \",\", value = 3", "the last is 2"),
        ("tea,1\n\"a,b\"\n", "separator = \",\", value = 2", "give this row the cell"),
        ("tea;1\nale;2\n", "separator = \",\", value = 2", "separator = \";\""),
        ("tea,1\n#x\nale,2\n", "separator = \",\", value = 2", "comment = \"#\""),
    ] {
        let found = error(text, options);
        assert!(found.contains("there is no column") && found.contains(help), "{found}");
    }
}
