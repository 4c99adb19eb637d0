use super::skip::{Locator, Skip};
use crate::plan::shape_lists::check;
use automata_engine::{Budget, Limits, regex::in_context};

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
