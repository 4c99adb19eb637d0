//! Items with named parts, for `tests/parts`.

#[path = "../tests/parts/rule.rs"]
#[allow(dead_code, reason = "the tests use the rest")]
mod rule;

use fastrand::Rng;
use rule::{Case, ENTRIES, Extras, Family, Rule, TYPED};

/// More states than dense tables take, so that an item is split as one with a word list is.
const BALLAST: &str = r#""z"{2050}"#;

#[derive(Clone, Copy)]
enum Ballast {
    None,
    /// As an alternative, which the backward automaton need not read.
    Beside,
    /// As an optional end, which it must.
    After,
    /// As an alternative of so many states that an item with `all` has no DFA of its words.
    Deferring,
}

/// How an item chooses among the splits of a word.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Choice {
    Best,
    All,
    LeftmostFirst,
}

pub fn cases(rng: &mut Rng) -> Vec<String> {
    // The family, how many combinations of extras it runs through, and how many rules there are.
    let kinds = [
        (Family::Free, Choice::Best, Ballast::None, 1, 24),
        (Family::Free, Choice::Best, Ballast::None, 8, 24),
        (Family::Free, Choice::Best, Ballast::Beside, 8, 8),
        (Family::Free, Choice::Best, Ballast::After, 8, 8),
        (Family::Free, Choice::All, Ballast::None, 8, 32),
        (Family::Free, Choice::All, Ballast::Deferring, 8, 24),
        (Family::Free, Choice::LeftmostFirst, Ballast::None, 8, 8),
        (Family::Free, Choice::LeftmostFirst, Ballast::Beside, 8, 8),
        (Family::Pattern, Choice::Best, Ballast::None, 2, 24),
        (Family::Pieces, Choice::Best, Ballast::None, 1, 8),
        (Family::Pieces, Choice::Best, Ballast::Beside, 1, 3),
        (Family::Pieces, Choice::Best, Ballast::After, 1, 2),
        (Family::Pieces, Choice::All, Ballast::Deferring, 1, 2),
    ];
    let mut cases = Vec::new();
    for (family, choice, ballast, combinations, count) in kinds {
        for number in (0..combinations).cycle().take(count) {
            let mut seeds = std::iter::repeat_with(|| rng.u64(..));
            cases.extend(seeds.find_map(|seed| case((family, number, seed), choice, ballast)));
        }
    }
    cases
}

/// Enums with three variants, and a `struct` for each. The last variant is skipped in every third.
pub fn variant_cases(rng: &mut Rng) -> Vec<String> {
    let case = |index: usize| {
        let choice = if index % 4 == 3 { Choice::LeftmostFirst } else { Choice::Best };
        let (mut variants, mut structs) = (String::new(), String::new());
        for name in ["A", "B", "C"] {
            let extras = Extras::numbered(if index % 2 == 0 { 0 } else { rng.usize(..8) });
            let case = std::iter::repeat_with(|| sound(Family::Free, extras, rng.u64(..), choice))
                .flatten()
                .next()
                .unwrap();
            // Its own capital lets each variant win.
            let rule = format!(
                "({}) {}",
                case.expression(),
                if extras.contexts { format!("| {name:?}") } else { format!("{name:?}?") }
            );
            let [own, option] =
                if choice == Choice::Best { [&*case.options; 2] } else { ["", "leftmost_first"] };
            let skip = if name == "C" && index % 3 == 0 { "skip, " } else { "" };
            variants += &format!("#[dfa({skip}{own})] {name} = {rule},");
            structs += &format!("#[dfa(allow_empty, {option})] struct {name}<'t> = {rule};");
        }
        let (is_first, skips) = (choice != Choice::Best, index % 3 == 0);
        let option = if is_first { "leftmost_first" } else { "" };
        format!(
            "variants!({is_first}, {skips}, {} {structs} #[dfa(allow_empty, {option})] enum Item<'t> {{ {variants} }})",
            map()
        )
    };
    (0..24).map(case).collect()
}

fn map() -> String {
    let entries = ENTRIES.map(|(word, value)| format!("{word:?} => {value}")).join(", ");
    format!("static WORDS: Map<usize> = {{ {entries} }};")
}

/// `None` if the rule lacks one of the extras, or would not compile.
fn sound(family: Family, extras: Extras, seed: u64, choice: Choice) -> Option<Case> {
    let case = Case::new(family, extras, seed);
    let is_rewritten = family == Family::Pattern && case.rule.has(&repeats_no_letter);
    let is_unordered = |rule: &Rule| matches!(rule, Rule::Both(..) | Rule::Minus(..));
    let is_faulty = case.rule.names().is_empty()
        || extras_of(&case.rule) != extras
        || is_rewritten
        || case.rule.has(&may_be_endless)
        || (choice == Choice::LeftmostFirst && case.rule.has(&is_unordered));
    (!is_faulty).then_some(case)
}

fn case(
    (family, number, seed): (Family, usize, u64),
    choice: Choice,
    ballast: Ballast,
) -> Option<String> {
    let extras = Extras::numbered(number);
    let case = sound(family, extras, seed, choice)?;
    let names: Vec<_> = case.rule.names().iter().map(char::to_string).collect();
    let (names, rule) = (names.join(", "), case.expression());
    let rule = match ballast {
        Ballast::None => rule,
        Ballast::After if !extras.contexts => format!("({rule}) ({BALLAST})?"),
        Ballast::Deferring => format!("\"z\"{{4100}} | {rule}"),
        _ => format!("{BALLAST} | {rule}"),
    };
    let (options, parse_all) = match choice {
        Choice::Best => (case.options, ""),
        Choice::All => (format!("all, {}", case.options), "parse_all"),
        Choice::LeftmostFirst => ("leftmost_first".into(), ""),
    };
    let map = if extras.typed { map() } else { String::new() };
    let items = format!("{map} #[dfa(allow_empty, {options})] struct Item<'t> = {rule};");
    Some(format!("compiled!({family:?}, {number}, {seed}, [{names}], [{parse_all}], {items})"))
}

fn extras_of(rule: &Rule) -> Extras {
    Extras {
        assertions: rule.has(&|rule| matches!(rule, Rule::Boundary(_))),
        contexts: rule.has(&|rule| matches!(rule, Rule::After(..) | Rule::Before(..))),
        typed: rule.names().contains(&TYPED),
    }
}

/// The parser of the `regex` crate takes such a repetition at most once.
fn repeats_no_letter(rule: &Rule) -> bool {
    let reads =
        |rule: &Rule| matches!(rule, Rule::Text(text) | Rule::OneOf(text) if !text.is_empty());
    matches!(rule, Rule::Repeat(body, ..) if !body.has(&reads))
}

fn may_be_endless(rule: &Rule) -> bool {
    matches!(rule, Rule::Repeat(body, _, None) if may_be_empty(body) && !body.names().is_empty())
}

fn may_be_empty(rule: &Rule) -> bool {
    match rule {
        Rule::Text(text) | Rule::OneOf(text) => text.is_empty(),
        Rule::Repeat(_, 0, _) => true,
        Rule::Union(rules) => rules.iter().any(may_be_empty),
        _ => rule.operands().iter().all(may_be_empty),
    }
}
