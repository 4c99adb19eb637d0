use super::matcher::{Lane, Matcher};
use super::steps::Unknown;
use crate::plan::classifier::{Classifier, Unit};
use crate::plan::shape_lists::check;
use crate::plan::table::{Layout, Table};
use automata_engine::regex::Mode;

type Shape = Vec<(&'static str, bool)>;

fn layout(table: &Table) -> &'static str {
    match table.layout {
        Layout::Shift { field_bits: 6, .. } => "shift",
        Layout::Shift { .. } => "narrow",
        Layout::Dense(_) => "dense",
        Layout::Sparse(_) => "sparse",
    }
}

fn walk(plan: &Matcher) -> Shape {
    vec![
        (layout(&plan.table), true),
        (if plan.table.unit == Unit::Byte { "bytes" } else { "chars" }, true),
        ("trie", matches!(plan.table.classifier, Classifier::Trie { .. })),
        (
            "bulk",
            matches!(&plan.table.classifier, Classifier::Match(ranges) if ranges.bulk.is_some()),
        ),
        ("loops", !plan.loops.is_empty()),
        ("pairs", plan.loops.iter().any(|state| !state.pairs.is_empty())),
    ]
}

fn lane(lane: &Lane) -> Shape {
    let width = lane.page().map_or(1, |page| page.width());
    let mut shape = vec![("and", true), ("two", width == 2), ("three", width == 3)];
    shape.extend(match lane {
        Lane::Template(template) => vec![
            ("template", true),
            ("head", !template.head.bits.is_empty()),
            ("probe", template.is_probed),
            ("body", template.body.is_some()),
            ("scripts", !template.is_exact()),
        ],
        Lane::Steps(steps) => vec![
            ("steps", true),
            (steps.table.as_ref().map_or("", layout), steps.table.is_some()),
            ("latin", matches!(steps.unknown, Unknown::GivesUpIn(_))),
            ("open", steps.unknown == Unknown::Strays),
            ("probe", steps.probe.is_some()),
            ("only", steps.probe.as_ref().is_some_and(|probe| probe.is_rest_rare)),
            ("blanks", steps.probe.as_ref().is_some_and(|probe| probe.doomed.is_none())),
        ],
    });
    shape
}

#[test]
fn whole_inputs_get_the_listed_shapes() {
    check("matcher-shapes.txt", |graph| {
        let plan = Matcher::new(graph, Mode::Text);
        let direction = if plan.is_backward { "backward" } else { "forward" };
        let mut shape = vec![
            (direction, true),
            ("fixed", plan.fixed_length.is_some()),
            ("long", plan.min_length.is_some()),
        ];
        shape.extend(walk(&plan).into_iter().filter(|_| plan.needs_walk()));
        shape.extend(plan.narrow.iter().chain(&plan.wide).flat_map(lane));
        shape
    });
}
