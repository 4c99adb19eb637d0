use super::matcher::Matcher;
use crate::plan::classifier::{Classifier, Unit};
use crate::plan::shape_lists::check;
use crate::plan::table::Layout;
use automata_engine::regex::Mode;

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
