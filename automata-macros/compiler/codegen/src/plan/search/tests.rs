use super::skip::{Locator, Skip, Start};
use crate::plan::shape_lists::check;
use automata_engine::{Budget, Limits, regex::in_context};

#[test]
fn searches_get_the_listed_shapes() {
    check("search-shapes.txt", |graph| {
        let framed = graph
            .has_assertions()
            .then(|| in_context(graph, &mut Budget::new(Limits::new())).unwrap());
        let (locator, start) =
            match Skip::choose(framed.as_ref().unwrap_or(graph), framed.is_some()) {
                Skip::Nothing => return vec![("nothing", true)],
                Skip::OnlyWord(_) => return vec![("word", true)],
                Skip::To(locator, start) => (locator, start),
            };
        let sign = match locator {
            Locator::Literal(_) => "literal",
            Locator::Window(window) if window.run.is_some() => "run",
            Locator::Window(window) if window.quick_probes < window.probes().len() => {
                "quick window"
            }
            Locator::Window(_) => "window",
            Locator::Grams(grams) if grams.multipliers().len() > 1 => "two grams",
            Locator::Grams(_) => "grams",
            Locator::Sieve(_) => "sieve",
        };
        vec![
            (sign, true),
            ("neighbour", matches!(start, Start::OneByteIn)),
            ("rewind", matches!(start, Start::Before(_))),
        ]
    });
}
