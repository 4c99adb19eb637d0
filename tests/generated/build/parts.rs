//! Items with named parts, for `tests/parts`.

#[path = "../tests/parts/rule.rs"]
#[allow(dead_code, reason = "the tests use the rest")]
mod rule;

use fastrand::Rng;
use rule::{Case, Family, Rule};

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

pub fn cases(rng: &mut Rng) -> Vec<String> {
    let kinds = [
        (Family::Free, Ballast::None, 60),
        (Family::Free, Ballast::Beside, 10),
        (Family::Free, Ballast::After, 6),
        (Family::Pattern, Ballast::None, 24),
        (Family::Pieces, Ballast::None, 8),
        (Family::Pieces, Ballast::Beside, 3),
        (Family::Pieces, Ballast::After, 2),
    ];
    let with_all = [
        (Family::Free, Ballast::None, 24),
        (Family::Free, Ballast::Deferring, 24),
        (Family::Pieces, Ballast::Deferring, 2),
    ];
    let mut cases = Vec::new();
    for (index, &(family, ballast, count)) in kinds.iter().chain(&with_all).enumerate() {
        let gives_all = index >= kinds.len();
        let seeds = std::iter::repeat_with(|| rng.u64(..));
        cases.extend(seeds.filter_map(|seed| case(family, seed, ballast, gives_all)).take(count));
    }
    cases
}

fn case(family: Family, seed: u64, ballast: Ballast, gives_all: bool) -> Option<String> {
    let case = Case::new(family, seed);
    let names: Vec<_> = case.rule.names().iter().map(char::to_string).collect();
    let is_rewritten = family == Family::Pattern && case.rule.has(&repeats_no_letter);
    (!names.is_empty() && !is_rewritten && !case.rule.has(&may_be_endless)).then(|| {
        let (names, options, rule) = (names.join(", "), &case.options, case.expression());
        let has_context = case.rule.has(&|rule| matches!(rule, Rule::Before(..)));
        let rule = match ballast {
            Ballast::None => rule,
            Ballast::After if !has_context => format!("({rule}) ({BALLAST})?"),
            Ballast::Deferring => format!("\"z\"{{4100}} | {rule}"),
            _ => format!("{BALLAST} | {rule}"),
        };
        let (all, parse_all) = if gives_all { ("all, ", "parse_all") } else { ("", "") };
        let item = format!("#[dfa(allow_empty, {all}{options})] struct Item<'t> = {rule};");
        format!("compiled!({family:?}, {seed}, [{names}], [{parse_all}], {item})")
    })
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
