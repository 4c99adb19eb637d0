//! The compiler warns of exactly the rules that the definitions of the warnings pick out, as far as
//! short words can tell.

use crate::ambiguity::{quoted_after, splits_between};
use crate::definition::{Split, Token, best, splits, words};
use crate::rule::{Case, Family, Rule, below};
use fastrand::Rng;

/// Every word of the two letters that the rules here have.
fn short_words(max_length: usize) -> Vec<String> {
    words(max_length).into_iter().filter(|word| !word.contains('—')).collect()
}

/// Its pieces overlap far more than those of [`Case::new`], so that most words have a choice.
fn dense_rule(rng: &mut Rng, depth: u32, names: &mut Vec<char>) -> Rule {
    let kind = if depth == 0 { 0 } else { rng.u8(1..9) };
    let name = if kind >= 6 { names.pop() } else { None };
    let counts = [(0, Some(1)), (0, Some(2)), (1, Some(2)), (1, None)][below(rng, 4)];
    let leaf = ["", "a", "a", "ж", "aж"][below(rng, 5)].to_string();
    let mut inner = || dense_rule(rng, depth - 1, names);
    match (kind, name) {
        (0, _) if leaf.is_empty() => Rule::Text(leaf),
        (0, _) => Rule::OneOf(leaf),
        (1 | 2, _) => Rule::Sequence(vec![inner(), inner()]),
        (3, _) => Rule::Union(vec![inner(), inner()]),
        (_, Some(name)) => Rule::Part(name, inner().into()),
        _ => Rule::Repeat(inner().into(), counts.0, counts.1),
    }
}

fn with_options(rng: &mut Rng, rule: Rule) -> Case {
    let names = rule.names();
    let (options, shortest) = match (rng.u8(..3), names.get(below(rng, names.len().max(1)))) {
        (0, Some(&name)) => (format!("shortest({name})"), vec![name]),
        (1, _) => ("shortest".into(), names),
        _ => ("longest".into(), Vec::new()),
    };
    Case { family: Family::Free, rule, pieces: Vec::new(), shortest, options }
}

/// The first line of each warning, unless the rule has an error.
fn warnings(case: &Case) -> Option<Vec<String>> {
    let (options, rule) = (&case.options, case.expression());
    let item = format!("#[dfa(allow_empty, {options})] struct Item<'t> = {rule};");
    let output = automata_compiler::expand::dfa(item.parse().unwrap(), ".".into()).to_string();
    let notes = output.split("deprecated (note = \"").skip(1);
    let notes = notes.map(|note| note.split("\\n").next().unwrap().replace("\\\"", "\""));
    (!output.contains("compile_error")).then(|| notes.collect())
}

/// The splits of a word that matches.
struct Choice {
    word: String,
    given: Split,
    all: Vec<Split>,
}

fn choice(case: &Case, word: String) -> Option<Choice> {
    let all = splits(&case.rule, &word, 0..word.len());
    Some(Choice { given: best(case, all.clone())?, all, word })
}

/// A split with no brackets inside a part.
fn flattened(split: &Split, name: char) -> Split {
    let mut is_inside = false;
    let is_kept = |token: &&Token| match **token {
        Token::Open(own) | Token::Close(own) if own == name => {
            is_inside = !is_inside;
            true
        }
        token => !is_inside || matches!(token, Token::Letter(_)),
    };
    split.iter().filter(is_kept).copied().collect()
}

/// Whether a part could end as its option asks, with all before it the same.
fn is_overruled(case: &Case, Choice { given, all, .. }: &Choice, name: char) -> bool {
    let is_asked = case.shortest.contains(&name) || case.options == "longest";
    let given = flattened(given, name);
    let is_better = |rival: Split| {
        let first = given.iter().zip(&rival).find(|(a, b)| a != b);
        first.is_some_and(|(a, b)| [*a, *b].contains(&Token::Close(name)))
            && best(case, vec![given.clone(), rival.clone()]) == Some(rival)
    };
    is_asked && all.iter().map(|split| flattened(split, name)).any(is_better)
}

/// Whether whole empty parts, from one of this name on, can be cut out of the split.
fn is_padded(Choice { given, all, .. }: &Choice, name: char) -> bool {
    let starts = (0..given.len()).filter(|&at| given[at] == Token::Open(name));
    let mut runs = starts.flat_map(|start| (start + 2..=given.len()).map(move |end| start..end));
    runs.any(|run| {
        let depth = given[run.clone()].iter().try_fold(0usize, |depth, token| match token {
            Token::Open(_) => Some(depth + 1),
            Token::Close(_) => depth.checked_sub(1),
            _ => None,
        });
        depth == Some(0) && all.contains(&[&given[..run.start], &given[run.end..]].concat())
    })
}

fn count(split: &[Token], name: char) -> usize {
    split.iter().filter(|&&token| token == Token::Open(name)).count()
}

/// What the first warning has to say, and the words that show it.
fn expected(case: &Case, choices: &[Choice]) -> Option<(String, Vec<String>)> {
    let repeats_at_once = |split: &Split, name| {
        split.split(|token| matches!(token, Token::Letter(_))).any(|run| count(run, name) > 1)
    };
    let shows = |kind, name, choice: &Choice| match kind {
        "never appears" => choice.all.iter().any(|split| count(split, name) > 0),
        "is not the" => is_overruled(case, choice, name),
        _ => is_padded(choice, name),
    };
    let applies = |kind, name| match kind {
        "never appears" => choices.iter().all(|choice| count(&choice.given, name) == 0),
        "is not the" => true,
        _ => {
            choices.iter().flat_map(|choice| &choice.all).any(|split| repeats_at_once(split, name))
        }
    };
    let kinds = ["never appears", "is not the", "has empty repeats"].into_iter();
    let checks = kinds.flat_map(|kind| case.rule.names().into_iter().map(move |name| (kind, name)));
    checks.filter(|&(kind, name)| applies(kind, name)).find_map(|(kind, name)| {
        let showing = choices.iter().filter(|choice| shows(kind, name, choice));
        let words: Vec<_> = showing.map(|choice| choice.word.clone()).collect();
        (!words.is_empty()).then(|| (format!("`{name}` {kind}"), words))
    })
}

#[test]
fn the_warnings_of_splits_agree_with_their_definitions() {
    let mut seen = Vec::new();
    let rng = &mut Rng::with_seed(1);
    for _ in 0..400 {
        let names = &mut vec!['p', 'q', 'r', 's'];
        let [mut first, mut second] = [3, 1].map(|depth| dense_rule(rng, depth, names));
        // A part is overruled only if it holds another, and what follows can take its letters.
        if rng.bool() {
            first = Rule::Part('o', first.into());
            second = Rule::Repeat(Rule::OneOf("aж".into()).into(), 0, None);
        }
        let case = with_options(rng, Rule::Sequence(vec![first, second]));
        let Some(warning) = warnings(&case).map(|mut warnings| warnings.pop()) else { continue };
        let witness = warning.as_deref().and_then(|warning| quoted_after(warning, ":"));
        let words = short_words(5).into_iter().chain(witness.map(String::from));
        let choices: Vec<_> = words.filter_map(|word| choice(&case, word)).collect();
        let source = format!("{} on {}", case.options, case.expression());
        match (&warning, expected(&case, &choices)) {
            (Some(warning), Some((text, words))) => {
                assert!(warning.contains(&text), "{source}: {warning}, not {text}");
                assert!(words.iter().any(|word| Some(&**word) == witness), "{warning}");
            }
            (warning, expected) => {
                assert_eq!((warning, expected), (&None, None), "{source}");
            }
        }
        seen.push(warning.unwrap_or("sound".into()));
    }
    for kind in ["sound", "never appears", "is not the", "has empty repeats"] {
        let times = seen.iter().filter(|warning| warning.contains(kind)).count();
        assert!(times >= 5, "{kind}: {times}");
    }
}

/// A rule with another in place of its `after`, or of its `before`.
fn replaced(rule: &Rule, side: &str, new: &Rule) -> Rule {
    let each = |rules: &[Rule]| rules.iter().map(|rule| replaced(rule, side, new)).collect();
    match (rule, side) {
        (Rule::After(..), "after") | (Rule::Before(..), "before") => new.clone(),
        (Rule::Sequence(rules), _) => Rule::Sequence(each(rules)),
        (Rule::Union(rules), _) => Rule::Union(each(rules)),
        (Rule::Part(name, rule), _) => Rule::Part(*name, replaced(rule, side, new).into()),
        _ => rule.clone(),
    }
}

fn splits_alike(first: &Rule, second: &Rule) -> bool {
    let neighbours = short_words(1);
    let frames = neighbours.iter().flat_map(|a| neighbours.iter().map(move |b| (a, b)));
    short_words(4).iter().all(|word| {
        let mut texts = frames.clone().map(|(before, after)| [&**before, word, after]);
        texts.all(|text| splits_between(first, text) == splits_between(second, text))
    })
}

/// Whether the rule is the same without a context, though some match passes the place of that.
fn is_idle(rule: &Rule, side: &str) -> bool {
    let empty = Rule::Text(String::new());
    let (reduced, marker) = (replaced(rule, side, &empty), Rule::Part('z', empty.into()));
    splits_alike(rule, &reduced) && !splits_alike(&reduced, &replaced(rule, side, &marker))
}

#[test]
fn a_context_is_called_idle_if_no_split_needs_it() {
    let (mut idle, mut needed) = (0, 0);
    let (rng, empty) = (&mut Rng::with_seed(1), Rule::Text(String::new()));
    for _ in 0..100 {
        let names = &mut vec!['p', 'q'];
        let [first, second, third] = [(); 3].map(|()| dense_rule(rng, 1, names));
        let (after, before) = (Rule::After('a', rng.bool()), Rule::Before('a', rng.bool()));
        let choices =
            vec![Rule::Sequence(vec![after, first]), Rule::Sequence(vec![second, before]), third];
        let case = with_options(rng, Rule::Part('r', Rule::Union(choices).into()));
        let Some(warnings) = warnings(&case) else { continue };
        let mut rule = case.rule.clone();
        for side in ["after", "before"] {
            let text = format!("{side}` changes nothing");
            let is_warned = warnings.iter().any(|warning| warning.contains(&text));
            assert_eq!(is_warned, is_idle(&rule, side), "{side} in {}", case.expression());
            if is_warned {
                rule = replaced(&rule, side, &empty);
                idle += 1;
            } else {
                needed += 1;
            }
        }
    }
    assert!(idle > 10 && needed > 10, "{idle}, {needed}");
}
