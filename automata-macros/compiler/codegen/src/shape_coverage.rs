//! Checks that the patterns which `tests/generated` runs give every shape of code in every mode
//! that can reach it.
//!
//! Each function here describes a plan as a list of shapes, with whether the plan has each. A shape
//! that is added to a list has to get a pattern in each mode, or a reason in [`UNREACHABLE`].

#[path = "../../../../tests/generated/build/shape_lists.rs"]
#[allow(dead_code, reason = "the tests that run the patterns use the rest")]
mod shape_lists;

use crate::item_plan::LexerPlan;
use crate::item_plan::{ItemPlan, RecognizerPlan};
use automata_engine::regex::{Mode, compile};
use automata_engine::{Budget, Limits, Lookaround};
use automata_language::check::evaluate_program;
use automata_language::evaluate::{Language, evaluator::Evaluator};
use automata_language::files::Files;
use automata_language::parse::parse_program;
use automata_plan::item::Whole;
use automata_plan::parts::splitter::Splitter;
use automata_plan::search::prefilter::{Anchors, Finder, Prefilter, Start};
use automata_plan::search::sweep::Sweep;
use automata_plan::table::classifier::{Classifier, Granularity};
use automata_plan::table::kinds::Trie;
use automata_plan::table::stored::{Moves, Stored};
use automata_plan::table::{Layout, Table};
use automata_plan::whole::matcher::{FastPath, Matcher};
use automata_plan::whole::steps::Unknown;
use std::collections::{BTreeMap, BTreeSet};

/// Some modes, the words in the names of the shapes that they never get, and why.
const UNREACHABLE: &[(&str, &[&str], &str)] = &[
    ("bytes", &["chars", "width-2", "width-3", "partial", "pairs"], "raw bytes have no letters"),
    ("text enum bytes", &["backward fixed"], "words of one length are read forwards"),
    ("text enum bytes", &["backward pairs"], "a pair is tested from its lead byte"),
    ("text enum bytes", &["width-1 scripts"], "ASCII is one script"),
    ("plain contexts behind", &["neighbour", "anchored"], "only an assertion asks for one"),
    ("assertions", &["exact"], "its DFA also reads two neighbours, which are any letters"),
    ("behind", &["nothing"], "it only moves the places that another prefilter finds"),
    ("contexts behind", &["exact"], "a literal with its contexts is not yet the match"),
    ("symbols", &["standard-trie"], "symbols are numbered in a row"),
    ("assertions contexts", &["offsets"], "`matches` does not see the text around a match"),
];

type Shapes = Vec<(String, bool)>;

fn shapes<const N: usize>(flags: [(&str, bool); N]) -> Shapes {
    flags.map(|(name, has_it)| (name.into(), has_it)).into()
}

fn qualified(qualifier: &str, shapes: Shapes) -> Shapes {
    shapes.into_iter().map(|(name, has_it)| (format!("{qualifier} {name}"), has_it)).collect()
}

fn layout(table: &Table) -> Shapes {
    shapes([
        ("shift", matches!(table.layout, Layout::Shift { field_bits: 6, .. })),
        ("narrow-shift", matches!(table.layout, Layout::Shift { field_bits: 4, .. })),
        ("dense", matches!(table.layout, Layout::Dense(_))),
        ("sparse", matches!(table.layout, Layout::Sparse(_))),
    ])
}

fn table(table: &Table) -> Shapes {
    let is_trie = matches!(table.classifier, Classifier::Trie { .. });
    [layout(table), shapes([("trie", is_trie)])].concat()
}

fn stored(table: &Stored) -> Shapes {
    shapes([
        ("shift", matches!(table.moves, Moves::Shift)),
        ("narrow", matches!(table.moves, Moves::Dense(_, 1))),
        ("wide", matches!(table.moves, Moves::Dense(_, 2))),
        ("sparse", matches!(table.moves, Moves::Sparse(_))),
        ("no-trie", matches!(table.by_symbol.trie, Trie::None)),
        ("standard-trie", matches!(table.by_symbol.trie, Trie::Standard)),
        ("own-trie", matches!(table.by_symbol.trie, Trie::Own(_))),
    ])
}

fn walk(plan: &Matcher) -> Shapes {
    let has_pairs = plan.accelerated.iter().any(|state| !state.pairs.is_empty());
    let loops = shapes([("loops", !plan.accelerated.is_empty()), ("pairs", has_pairs)]);
    match plan.table.granularity {
        Granularity::Symbol => qualified("chars", [table(&plan.table), loops].concat()),
        Granularity::Byte | Granularity::Utf8 => {
            qualified("bytes", [layout(&plan.table), loops].concat())
        }
    }
}

fn fast_path(fast_path: &FastPath) -> Shapes {
    let shapes = match fast_path {
        FastPath::Template(template) => shapes([
            ("template head", !template.head.bits.is_empty()),
            ("template exit", template.exits_early),
            ("template body", template.body.is_some()),
            ("template scripts", !template.is_exact()),
        ]),
        FastPath::Steps(steps) => shapes([
            ("steps", steps.exit.is_none()),
            ("steps partial", matches!(steps.unknown, Unknown::GivesUpIn(_) | Unknown::Strays)),
            ("steps exit", steps.exit.is_some()),
            ("steps exit padding", steps.exit.as_ref().is_some_and(|exit| exit.failing.is_none())),
        ]),
    };
    qualified(&format!("width-{}", fast_path.script().map_or(1, |script| script.width())), shapes)
}

fn whole(plan: &Matcher) -> Shapes {
    let mut all =
        shapes([("fixed", plan.fixed_length.is_some()), ("long", plan.min_length.is_some())]);
    all.extend(walk(plan).into_iter().filter(|_| plan.needs_walk()));
    all.extend(plan.narrow.iter().chain(&plan.wide).flat_map(fast_path));
    qualified(if plan.is_backward { "backward" } else { "forward" }, all)
}

fn prefilter(plan: &Prefilter) -> Shapes {
    let (finder, start) = match plan {
        Prefilter::Nothing => return shapes([("nothing", true)]),
        Prefilter::ExactLiteral(_) => return shapes([("exact", true)]),
        Prefilter::Anchored(Anchors { at_start, from_end }, finder) => {
            let anchors = shapes([
                ("start", *at_start && from_end.is_none()),
                ("end", !at_start),
                ("both", *at_start && from_end.is_some()),
                ("factor", finder.is_some()),
            ]);
            return qualified("anchored", anchors);
        }
        Prefilter::AfterLookbehind(inner, _) => return prefilter(inner),
        Prefilter::Factor(finder, start) => (finder, start),
    };
    let name = match finder {
        Finder::Literal(_) => "literal",
        Finder::Teddy(teddy) if teddy.run.is_some() => "run",
        Finder::Teddy(teddy) if teddy.quick_tests < teddy.tests().len() => "quick-teddy",
        Finder::Teddy(_) => "teddy",
        Finder::QGrams(qgrams) if qgrams.multipliers().len() > 1 => "two-hashes",
        Finder::QGrams(_) => "q-grams",
        Finder::ReverseFilter(_) => "reverse-filter",
    };
    shapes([
        (name, true),
        ("neighbour", matches!(start, Start::AfterNeighbour)),
        ("reverse-search", matches!(start, Start::ReverseSearch(_))),
    ])
}

fn sweep(plan: &Sweep) -> Shapes {
    let is_shift = matches!(plan.table.moves, Moves::Shift);
    let is_eager = plan.head_starts[1] > 0;
    shapes([
        ("shift", is_shift),
        ("narrow", !is_shift),
        ("eager", is_eager),
        ("patient", !is_eager),
    ])
}

fn splitter(plan: &Splitter) -> Shapes {
    let name = match plan {
        Splitter::Offsets(..) => "offsets",
        Splitter::Bimachine(plan) if !plan.has_few_tag_seqs() => "many-tags",
        Splitter::Bimachine(plan) if plan.backward.is_none() => "one-pass",
        Splitter::Bimachine(_) => "two-passes",
        Splitter::Backtracking(_) => "backtracking",
    };
    let all = ["offsets", "many-tags", "one-pass", "two-passes", "backtracking"];
    all.map(|known| (known.into(), known == name)).into()
}

/// The modes and the shapes that are known of one stage, and the pairs that have a pattern.
#[derive(Default)]
struct Stage {
    modes: BTreeSet<&'static str>,
    shapes: BTreeSet<String>,
    covered: BTreeSet<(&'static str, String)>,
}

#[derive(Default)]
struct Coverage(BTreeMap<&'static str, Stage>);

impl Coverage {
    fn note(&mut self, stage: &'static str, mode: &'static str, shapes: Shapes) {
        let stage = self.0.entry(stage).or_default();
        stage.modes.insert(mode);
        for (shape, has_it) in shapes {
            stage.covered.extend(has_it.then(|| (mode, shape.clone())));
            stage.shapes.insert(shape);
        }
    }

    fn note_item(&mut self, source: &str) {
        let language = language(source);
        let sees = match language.lookaround {
            Lookaround::None => "plain",
            Lookaround::Neighbours(_) => "assertions",
            Lookaround::Contexts(_) => "contexts",
        };
        match ItemPlan::new(&language).unwrap() {
            ItemPlan::Recognizer(plan) => {
                let RecognizerPlan { matcher, stream, search, .. } = *plan;
                let plan = search.prefilter;
                self.note("whole", "text", whole(&matcher));
                self.note("walk", "stream", walk(stream.as_ref().unwrap_or(&matcher)));
                self.note("stored", sees, stored(&search.pattern.table));
                search.sweep.iter().for_each(|it| self.note("sweep", sees, sweep(it)));
                let looks_behind = matches!(plan, Prefilter::AfterLookbehind(..));
                self.note(
                    "prefilter",
                    if looks_behind { "behind" } else { sees },
                    prefilter(&plan),
                );
            }
            ItemPlan::Lexer(LexerPlan { whole: Whole::Text(matcher), tokens, .. }) => {
                let continuous = &tokens.continuous;
                self.note(
                    "tokens",
                    "enum",
                    shapes([
                        ("continuous", continuous.is_some()),
                        ("searched", continuous.is_none() && tokens.rows.is_none()),
                        ("alone", continuous.is_none() && tokens.rows.is_some()),
                        ("no-rows", continuous.is_some() && tokens.rows.is_none()),
                    ]),
                );
                self.note("whole", "enum", whole(&matcher));
                self.note("stored", "enum", stored(&tokens.pattern.table));
            }
            ItemPlan::Lexer(LexerPlan { whole: Whole::Symbols(whole), tokens, .. }) => {
                self.note("table", "symbols", table(&whole));
                self.note("stored", "symbols", stored(&tokens.pattern.table));
            }
            ItemPlan::Parts(plan) => {
                self.note("split", sees, splitter(&plan.split.splitter.unwrap()))
            }
            ItemPlan::Function(_) | ItemPlan::Dictionary(_) | ItemPlan::Rewrite(_) => {
                unreachable!("no list has one")
            }
        }
    }

    fn faults(&self) -> Vec<String> {
        let mut faults = Vec::new();
        for (name, Stage { modes, shapes, covered }) in &self.0 {
            for (mode, shape) in modes.iter().flat_map(|&m| shapes.iter().map(move |s| (m, s))) {
                match (covered.contains(&(mode, shape.clone())), why_unreachable(mode, shape)) {
                    (false, None) => faults.push(format!("{name}, {mode}: no pattern for {shape}")),
                    (true, Some(why)) => faults.push(format!("{mode}: {shape}, though {why}")),
                    _ => {}
                }
            }
        }
        faults
    }
}

fn why_unreachable(mode: &str, shape: &str) -> Option<&'static str> {
    let is_meant = |words: &&str| words.split(' ').all(|word| shape.split(' ').any(|w| w == word));
    let applies = |modes: &str| modes.split(' ').any(|listed| listed == mode);
    let found = UNREACHABLE.iter().find(|entry| applies(entry.0) && entry.1.iter().any(is_meant));
    found.map(|entry| entry.2)
}

fn language(item: &str) -> Language {
    let mut files = Files::new(".".into());
    let program = parse_program(item.parse().unwrap(), &mut files).remove(0);
    let mut evaluation = evaluate_program(&mut Evaluator::new(&program, &mut files));
    assert!(evaluation.diagnostics.is_empty(), "{item}: {:?}", evaluation.diagnostics);
    evaluation.languages.remove(0).ok().unwrap()
}

#[test]
fn every_shape_has_a_pattern_in_every_mode_that_can_reach_it() {
    let mut coverage = Coverage::default();
    for pattern in shape_lists::bytes() {
        let dfa = compile(pattern, Mode::Bytes, &mut Budget::new(Limits::new())).unwrap();
        coverage.note("whole", "bytes", whole(&Matcher::new(&dfa, Mode::Bytes)));
    }
    for pattern in shape_lists::texts() {
        coverage.note_item(&format!("struct S = {};", shape_lists::regex(pattern)));
    }
    let lists = shape_lists::contexts().chain(shape_lists::enums()).chain(shape_lists::symbols());
    lists.chain(shape_lists::parts()).for_each(|listed| coverage.note_item(&listed.item));
    let faults = coverage.faults();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
