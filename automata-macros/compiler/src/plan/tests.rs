//! `tests/generated` runs a pattern for each shape of code. This checks that each pattern still
//! gets the shape that it is listed for.

use super::Matcher;
use super::classifier::Classifier;
use super::search::{Locator, Skip};
use super::table::{Layout, Unit};
use automata_engine::regex::{Mode, compile, in_context};
use automata_engine::{Budget, Graph, Limits};

fn check(file: &str, shape: impl Fn(&Graph) -> Vec<(&'static str, bool)>) {
    let path = format!("{}/../../tests/generated/{file}", env!("CARGO_MANIFEST_DIR"));
    let listed = std::fs::read_to_string(path).unwrap();
    let planned = |line: &str| {
        let pattern = line.split_once(" | ").unwrap().1;
        let graph = compile(pattern, Mode::Text, &mut Budget::new(Limits::new())).unwrap();
        let words: Vec<_> = shape(&graph)
            .into_iter()
            .filter_map(|(word, applies)| applies.then_some(word))
            .collect();
        format!("{} | {pattern}", words.join(" "))
    };
    let changed: Vec<_> =
        listed.lines().filter(|line| planned(line) != *line).map(planned).collect();
    assert!(changed.is_empty(), "planned otherwise:\n{}", changed.join("\n"));
}

#[test]
fn whole_inputs_get_the_listed_shapes() {
    check("matcher-shapes.txt", |graph| {
        let plan = Matcher::new(graph, Mode::Text);
        let layout = match plan.table.layout {
            Layout::Shift { field_bits: 6, .. } => "shift",
            Layout::Shift { .. } => "narrow",
            Layout::Dense(_) => "dense",
            Layout::Sparse(_) => "sparse",
        };
        vec![
            (layout, true),
            (if plan.table.unit == Unit::Byte { "bytes" } else { "chars" }, true),
            ("trie", matches!(plan.table.classifier, Classifier::Trie { .. })),
            ("latin", plan.latin.is_some()),
            ("backward", plan.is_backward),
            ("fixed", plan.fixed_length.is_some()),
            ("probe", plan.probe.is_some()),
            ("loops", !plan.loops.is_empty()),
            ("pairs", plan.loops.iter().any(|state| !state.pairs.is_empty())),
        ]
    });
}

#[test]
fn searches_get_the_listed_shapes() {
    check("search-shapes.txt", |graph| {
        let framed = graph
            .has_assertions()
            .then(|| in_context(graph, &mut Budget::new(Limits::new())).unwrap());
        let Skip::To(locator, rewind) =
            Skip::choose(framed.as_ref().unwrap_or(graph), framed.is_some())
        else {
            return vec![("nothing", true)];
        };
        let sign = match locator {
            Locator::Literal(_) => "literal",
            Locator::Window(_) => "window",
            Locator::Sieve(_) => "sieve",
        };
        vec![(sign, true), ("rewind", rewind.is_some())]
    });
}
