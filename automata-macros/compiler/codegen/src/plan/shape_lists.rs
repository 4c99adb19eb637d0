//! `tests/generated` runs a pattern for each shape of code. This checks that each pattern still
//! gets the shape that it is listed for.

use automata_engine::regex::{Mode, compile};
use automata_engine::{Budget, Graph, Limits};

pub fn check(file: &str, shape: impl Fn(&Graph) -> Vec<(&'static str, bool)>) {
    let path = format!("{}/../../../tests/generated/{file}", env!("CARGO_MANIFEST_DIR"));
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
