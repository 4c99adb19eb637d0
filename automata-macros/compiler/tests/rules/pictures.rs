//! The labels and the legend of a picture.

use crate::support::{example, rules};

fn picture(text: &str) -> String {
    rules(text).get("it").unwrap().to_dot()
}

fn labels(dot: &str) -> Vec<&str> {
    let edges = dot.lines().filter(|line| line.contains(" -> "));
    edges.filter_map(|line| line.split_once("label=\"")?.1.strip_suffix("\"];")).collect()
}

#[test]
fn a_label_can_be_read_in_one_way_only() {
    let classes = r#"alphabet = 'a'..='z' | one_of("C.-"); let V = one_of("aeiou");
        let C = 'a'..='z' - V;"#;
    for (rule, label) in [
        (r#"C - "m""#, "C except m"),
        (r#"C - "m" | "o" | "u""#, "(C except m), o, u"),
        (r#". - "m""#, "Σ except m"),
        (r#""." | "-""#, "'-', '.' (dot)"),
        (r#""C""#, "'C'"),
        (r#"regex(r"[\w--\d]")"#, r"\\w except \\d"),
    ] {
        assert_eq!(labels(&picture(&format!("{classes} let it = {rule};"))), [label], "{rule}");
    }
    assert_eq!(
        labels(&picture("let it = Tag::Det (. - Tag::Det);")),
        ["Tag::Det", "any except Tag::Det"]
    );
}

#[test]
fn the_legend_spells_out_names_and_long_labels() {
    let dot = picture(
        r#"let V = one_of("aeiou"); let unused = one_of("xy"); let other = . - V;
        let long = one_of("ACEGIKMOQSUWYbdf") "1"; let it = long V long other;"#,
    );
    assert_eq!(labels(&dot), ["A, C, E, … [1]", "1", "V", "A, C, E, … [1]", "1", "other"]);
    for entry in ["V = a, e, i, o, u", "other = any except V"] {
        assert!(dot.contains(entry), "{dot}");
    }
    assert!(dot.contains("[1] = A, C, E, G, I, K, M, O, Q, S, U, W, Y, b, d, f\\l"), "{dot}");
    assert!(!dot.contains("unused") && !dot.contains("[2]"), "{dot}");
}

#[test]
fn several_classes_may_each_have_exceptions() {
    let dot = example("turkish").get("is_turkish_infinitive").unwrap().to_dot();
    assert!(labels(&dot).contains(&"(C except m), (back except a)"), "{dot}");
}

#[test]
fn no_label_of_the_example_rules_is_cut() {
    for file in ["cmudict", "english", "harmony", "spanish", "syllables", "turkish"] {
        let rules = example(file);
        for summary in rules.summaries().iter().filter(|summary| summary.size.is_some()) {
            let dot = rules.get(&summary.name).unwrap().to_dot();
            assert!(!dot.contains('…') || dot.contains("[1] = "), "{dot}");
            for label in labels(&dot) {
                let before = label.split_once(" except ").map_or("", |(before, _)| before);
                assert!(!before.contains(',') || before.contains('('), "{label}");
            }
        }
    }
}
