//! Named parts, on seeded random rules: against every split that the definition allows, and against
//! the `regex` crate.

mod ambiguity;
mod compiled;
mod definition;
mod rule;
mod surprises;

use compiled::{Compiled, Fields, Kind, leftmost_first, of_families};
use definition::{Split, Token, best, in_order, longest_match, spans, splits, words};
use generated_tests::{Observed, middle};
use rule::{Case, ENTRIES, Family, Rule, TYPED};
use std::ops::Range;

type Spans = Vec<Vec<Range<usize>>>;

fn spans_of(fields: Fields) -> Spans {
    fields.into_iter().map(|field| field.1).collect()
}

/// The fields of a split, once for each choice of values. That of the last part changes fastest.
fn readings(case: &Case, split: &Split, start: usize) -> Vec<Spans> {
    let letter = |token: &Token| if let Token::Letter(it) = token { Some(*it) } else { None };
    let (word, mut choices) = (String::from_iter(split.iter().filter_map(letter)), vec![vec![]]);
    for bytes in spans(split, TYPED, 0) {
        let entries = ENTRIES.iter().filter(|entry| *entry.0 == word[bytes.clone()]);
        let extended = |earlier: &Vec<Range<usize>>| {
            let with = |entry: &(_, usize)| {
                earlier.iter().cloned().chain(Some(entry.1..entry.1)).collect()
            };
            entries.clone().map(with).collect::<Vec<_>>()
        };
        choices = choices.iter().flat_map(extended).collect();
    }
    let fields = |values: Vec<_>| {
        let field = |name| if name == TYPED { values.clone() } else { spans(split, name, start) };
        case.rule.names().into_iter().map(field).collect()
    };
    choices.into_iter().map(fields).collect()
}

/// The fields of a split, with the first values.
fn all_spans(case: &Case, split: &Split, start: usize) -> Spans {
    readings(case, split, start).swap_remove(0)
}

fn best_spans(case: &Case, text: &str, stretch: Range<usize>) -> Option<Spans> {
    Some(all_spans(case, &best(case, splits(&case.rule, text, stretch.clone()))?, stretch.start))
}

#[test]
fn parse_gives_the_best_of_all_splits() {
    let mut ambiguous = 0;
    for Compiled { case, source, parse, .. } in &of_families(&[Family::Free, Family::Pattern]) {
        for word in words(5) {
            let splits = splits(&case.rule, &word, 0..word.len());
            ambiguous += usize::from(splits.len() > 1);
            let expected = best(case, splits).map(|split| all_spans(case, &split, 0));
            assert_eq!(parse(&word).map(spans_of), expected, "{word:?} in {source}");
        }
    }
    assert!(ambiguous > 300, "only {ambiguous} words had a choice");
}

#[test]
fn parse_all_gives_each_split_once_and_in_order() {
    let mut later_readings = 0;
    for Compiled { case, source, parse_all, .. } in &of_families(&[Family::Free]) {
        let Some(parse_all) = parse_all else { continue };
        for word in words(5) {
            let splits = in_order(case, splits(&case.rule, &word, 0..word.len()));
            later_readings += splits.len().saturating_sub(1);
            let expected: Vec<_> =
                splits.iter().flat_map(|split| readings(case, split, 0)).collect();
            let found: Vec<_> = parse_all(&word).into_iter().map(spans_of).collect();
            assert_eq!(found, expected, "{word:?} in {source}");
        }
    }
    assert!(later_readings > 1000, "only {later_readings} readings were not the first");
}

/// The leftmost-longest matches. An empty one is left out where it touches the one before.
fn matches(rule: &Rule, text: &str) -> Vec<Range<usize>> {
    let mut found: Vec<Range<usize>> = Vec::new();
    for start in (0..=text.len()).filter(|&at| text.is_char_boundary(at)) {
        let last_end = found.last().map(|last| last.end);
        if last_end.is_none_or(|end| end <= start) {
            let end = longest_match(rule, text, start).filter(|&end| Some(end) != last_end);
            found.extend(end.map(|end| start..end));
        }
    }
    found
}

#[test]
fn find_iter_splits_each_match_as_it_stands_in_its_text() {
    for Compiled { case, source, find_all, .. } in &of_families(&[Family::Free, Family::Pattern]) {
        for text in words(4) {
            let split =
                |found: Range<usize>| (found.clone(), best_spans(case, &text, found).unwrap());
            let expected: Vec<_> = matches(&case.rule, &text).into_iter().map(split).collect();
            let found =
                find_all(&text).into_iter().map(|(found, fields)| (found, spans_of(fields)));
            assert_eq!(found.collect::<Vec<_>>(), expected, "{text:?} in {source}");
        }
    }
}

#[test]
fn the_other_calls_give_what_the_definition_does() {
    for Compiled { case, source, observe, .. } in &of_families(&[Family::Free]) {
        for text in words(4) {
            let starts = (middle(&text)..=text.len()).filter(|&at| text.is_char_boundary(at));
            let later =
                starts.filter_map(|at| Some(at..longest_match(&case.rule, &text, at)?)).next();
            let whole = !splits(&case.rule, &text, 0..text.len()).is_empty();
            let expected = Observed::expected(whole, matches(&case.rule, &text), later);
            assert_eq!(observe(&text), expected, "{text:?} in {source}");
        }
    }
}

/// `tests/first.rs` holds the order itself to the `regex` crate, which has no contexts or values.
#[test]
fn leftmost_first_takes_one_of_the_splits_at_the_leftmost_start() {
    let mut checked = 0;
    for Compiled { case, source, parse, find_all, .. } in &leftmost_first() {
        for text in words(4) {
            let mut check = |stretch: Range<usize>, fields: Fields| {
                let (splits, found) =
                    (splits(&case.rule, &text, stretch.clone()), spans_of(fields));
                let is_it = |split| all_spans(case, split, stretch.start) == found;
                assert!(splits.iter().any(is_it), "{text:?} in {source}");
                checked += 1;
            };
            match parse(&text) {
                Some(fields) => check(0..text.len(), fields),
                None => assert!(splits(&case.rule, &text, 0..text.len()).is_empty(), "{source}"),
            }
            let (found, longest) = (find_all(&text), matches(&case.rule, &text));
            let starts = (found.first().map(|it| it.0.start), longest.first().map(|it| it.start));
            assert_eq!(starts.0, starts.1, "{text:?} in {source}");
            found.into_iter().for_each(|(stretch, fields)| check(stretch, fields));
        }
    }
    assert!(checked > 500, "only {checked} matches");
}

/// The least and the most times that a part occurs, up to 2, where nothing constrains the rule.
fn occurrences(rule: &Rule, name: char) -> (usize, usize) {
    let each = |rules: &[Rule]| {
        rules.iter().map(|rule| occurrences(rule, name)).collect::<Vec<_>>().into_iter()
    };
    match rule {
        Rule::Part(own, _) if *own == name => (1, 1),
        Rule::Part(_, rule) => occurrences(rule, name),
        Rule::Sequence(rules) => each(rules).fold((0, 0), |a, b| (a.0 + b.0, a.1 + b.1)),
        Rule::Union(rules) => each(rules).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1))).unwrap(),
        Rule::Repeat(rule, min, max) => {
            let (least, most) = occurrences(rule, name);
            (least * min, most * max.unwrap_or(2))
        }
        _ => (0, 0),
    }
}

#[test]
fn the_type_of_a_field_is_the_narrowest_that_holds_its_part() {
    let is_constraint =
        |rule: &Rule| matches!(rule, Rule::Both(..) | Rule::Minus(..)) || rule.looks_around();
    let mut checked = 0;
    for Compiled { case, source, parse, .. } in &of_families(&[Family::Free]) {
        // The alternative that makes an item large has no parts.
        let fields =
            words(5).iter().find_map(|word| parse(word)).filter(|_| !source.contains("\"z\""));
        let Some(fields) = fields.filter(|_| !case.rule.has(&is_constraint)) else { continue };
        for (name, (kind, _)) in case.rule.names().into_iter().zip(fields) {
            let expected = match occurrences(&case.rule, name) {
                (1, 1) => Kind::Once,
                (0, 1) => Kind::Optional,
                _ => Kind::Repeated,
            };
            assert_eq!(kind, expected, "{name} in {source}");
            checked += 1;
        }
    }
    assert!(checked > 20, "only {checked} fields");
}

#[test]
fn a_word_with_one_split_has_the_captures_of_regex() {
    let mut checked = 0;
    for Compiled { case, source, parse, .. } in &of_families(&[Family::Pattern]) {
        let regex = regex::Regex::new(&format!("^(?:{})$", case.rule.pattern())).unwrap();
        for word in words(5).iter().filter(|word| splits(&case.rule, word, 0..word.len()).len() < 2)
        {
            // It keeps only the last occurrence.
            let expected = regex.captures(word).map(|captures| {
                let names = case.rule.names().into_iter();
                names
                    .map(|name| Some(captures.name(&name.to_string())?.range()))
                    .collect::<Vec<_>>()
            });
            let last = |fields: Fields| fields.into_iter().map(|mut field| field.1.pop()).collect();
            assert_eq!(parse(word).map(last), expected, "{word:?} in {source}");
            checked += usize::from(expected.is_some());
        }
    }
    assert!(checked > 100, "only {checked} words matched");
}

#[test]
fn a_long_text_splits_as_its_pieces_do() {
    let (rng, mut checked) = (&mut fastrand::Rng::with_seed(1), 0);
    for Compiled { case, source, parse, .. } in &of_families(&[Family::Pieces]) {
        for (rule, last) in case.pieces.iter().zip(['x', 'y']) {
            let split =
                |word: String| Some((best(case, splits(rule, &word, 0..word.len()))?, word));
            let pieces: Vec<_> = words(4).into_iter().filter_map(split).collect();
            // The lengths pass each at which the way of splitting, or its number of levels, changes.
            let (mut text, mut split) = (String::new(), Split::new());
            for length in
                (1..300).chain([1020, 1030, 16_400, 66_000]).filter(|_| !pieces.is_empty())
            {
                while text.len() < length {
                    let (piece, word) = &pieces[rng.usize(..pieces.len())];
                    text += &format!("{word},");
                    split.extend(piece.iter().chain(&[Token::Letter(',')]));
                }
                let found = parse(&format!("{text}{last}")).map(spans_of);
                assert!(found == Some(all_spans(case, &split, 0)), "{text:.400}{last} in {source}");
                assert!(parse(&text).is_none());
                checked += 1;
            }
        }
    }
    assert!(checked > 3000, "only {checked} texts");
}
