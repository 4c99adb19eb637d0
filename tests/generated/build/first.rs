//! Random items with `leftmost_first`, each with the regex that means the same.

use crate::patterns::ASSERTIONS;
use crate::shape_lists::{enum_item, regex};
use fastrand::Rng;
use regex_syntax::ast::{self, Ast, GroupKind};

/// Few letters, so that paths compete.
const ATOMS: &[&str] = &["a", "a", "b", "ab", "ж", " ", r"\n", "[ab]", "[^a]", ".", r"\w", ""];
const COUNTS: &[&str] = &["*", "*", "+", "?", "{2}", "{0,2}", "{1,3}", "{2,}"];

/// Each is a regex and a rule. A unit prefers its longest match, however it is written.
const UNITS: &[[&str; 2]] = &[
    ["(?:ab|a)", r#"(("a" | "ab" | "c") - "c")"#],
    ["a*", r#"(("" | "a"+) & .*)"#],
    ["[aA]", r#"ignore_case("a")"#],
];
const BEHIND: &[[&str; 2]] =
    &[[r"\b{start-half}", r#"not_after(regex(r"\w"))"#], ["(?m:^)", r#"after(# | "\n")"#]];
const AHEAD: &[[&str; 2]] =
    &[[r"\b{end-half}", r#"not_before(regex(r"\w"))"#], ["(?m:$)", r#"before(# | "\n")"#]];

pub fn pattern(rng: &mut Rng, depth: u32) -> String {
    let kind = if depth == 0 { 0 } else { rng.u32(..16) };
    let count = [*rng.choice(COUNTS).unwrap(), if rng.u32(..3) == 0 { "?" } else { "" }].concat();
    let group = if rng.bool() { "(" } else { "(?:" };
    let mut part = || pattern(rng, depth - 1);
    match kind {
        0..2 => rng.choice(ATOMS).unwrap().to_string(),
        2..6 => part() + &part(),
        6..10 => format!("{group}{}|{})", part(), part()),
        10..15 => format!("{group}{}){count}", part()),
        _ => part() + rng.choice(ASSERTIONS).unwrap(),
    }
}

/// The pattern with a name for each group that captures, and those names.
pub fn with_names(pattern: &str) -> (String, Vec<String>) {
    let tree = ast::parse::Parser::new().parse(pattern).unwrap();
    let (mut named, mut names, mut pending) = (String::from(pattern), Vec::new(), vec![&tree]);
    let mut unnamed = Vec::new();
    while let Some(tree) = pending.pop() {
        match tree {
            Ast::Repetition(copies) => pending.push(&copies.ast),
            Ast::Alternation(list) => pending.extend(&list.asts),
            Ast::Concat(list) => pending.extend(&list.asts),
            Ast::Group(group) => {
                pending.push(&group.ast);
                unnamed.extend(
                    matches!(group.kind, GroupKind::CaptureIndex(_))
                        .then_some(group.span.start.offset),
                );
            }
            _ => {}
        }
    }
    unnamed.sort();
    for at in unnamed.into_iter().rev() {
        named.insert_str(at + 1, &format!("?<g{at}>"));
        names.push(format!("g{at}"));
    }
    // A group that is repeated no times is none.
    let tree = regex_syntax::parse(&named).unwrap().to_string();
    names.retain(|name| tree.contains(&format!("<{name}>")));
    (named, names)
}

pub fn regex_case(pattern: &str) -> String {
    let (pattern, names) = with_names(pattern);
    format!("first_case!({pattern:?}, [{}], {})", names.join(", "), regex(&pattern))
}

/// The same choices in a regex and in a rule, whose parts are added to `names`.
fn rule(rng: &mut Rng, depth: u32, names: &mut Vec<String>) -> [String; 2] {
    let (kind, count) =
        (if depth == 0 { rng.u32(..2) } else { rng.u32(2..10) }, rng.choice(COUNTS).unwrap());
    let mut part = || rule(rng, depth - 1, names);
    match kind {
        0 => rng.choice(UNITS).unwrap().map(String::from),
        1 => rng.choice(ATOMS).map(|atom| [format!("(?:{atom})"), regex(atom)]).unwrap(),
        2..6 => {
            let ([a, b], joint) = ([part(), part()], if kind < 4 { "" } else { "|" });
            [format!("(?:{}{joint}{})", a[0], b[0]), format!("({} {joint} {})", a[1], b[1])]
        }
        6..8 => part().map(|inner| format!("(({inner}){count})")),
        _ => {
            let ([pattern, rule], name) = (part(), format!("p{}", names.len()));
            names.push(name.clone());
            [format!("(?<{name}>{pattern})"), format!("({name} @ {rule})")]
        }
    }
}

/// Two alternatives, each perhaps between contexts.
fn rule_case(rng: &mut Rng) -> String {
    let names = &mut Vec::new();
    let [a, b] = [3, 2].map(|depth| {
        let [behind, ahead] =
            [BEHIND, AHEAD].map(|all| *all.get(rng.usize(..5)).unwrap_or(&[""; 2]));
        let body = rule(rng, depth, names);
        [[behind[0], &body[0], ahead[0]].concat(), [behind[1], &body[1], ahead[1]].join(" ")]
    });
    format!(
        "first_case!({:?}, [{}], {} | {})",
        format!("{}|{}", a[0], b[0]),
        names.join(", "),
        a[1],
        b[1]
    )
}

pub fn cases(rng: &mut Rng, count: usize) -> Vec<String> {
    let case = |index| match index % 3 {
        0 => rule_case(rng),
        _ => regex_case(&(pattern(rng, 4) + &pattern(rng, 2))),
    };
    (0..count).map(case).collect()
}

/// Only the variant of a number starts with that number, so each has a word of its own.
pub fn enum_cases(rng: &mut Rng, count: usize) -> Vec<String> {
    let case = |_| {
        let variants = [0, 1, 2].map(|at| {
            let (body, [ahead, context]) =
                (pattern(rng, 3), *AHEAD.get(rng.usize(..6)).unwrap_or(&[""; 2]));
            let body = format!("[ab]{}{body}", if ahead.is_empty() { "" } else { "." });
            (format!("{body}{ahead}|{at}"), format!("{} {context} | \"{at}\"", regex(&body)))
        });
        let patterns = variants.each_ref().map(|variant| &variant.0);
        let item = enum_item(variants.iter().map(|variant| variant.1.clone()));
        format!("enum_case!({patterns:?}, #![dfa(allow_suspicious)] #[dfa(leftmost_first)] {item})")
    };
    (0..count).map(case).collect()
}
