//! Random cascades of rules, each with a small lexicon under it.

use fastrand::Rng;

const LETTERS: [char; 4] = ['a', 'b', 'é', '語'];

/// A language in our notation, as a regex, and in foma's.
type Spelled = [String; 3];

fn word(rng: &mut Rng, lengths: std::ops::Range<usize>) -> String {
    (0..rng.usize(lengths)).map(|_| LETTERS[rng.usize(..4)]).collect()
}

/// Different words.
fn words(rng: &mut Rng, count: usize, lengths: std::ops::Range<usize>) -> Vec<String> {
    let mut words = Vec::new();
    while words.len() < count {
        let word = word(rng, lengths.clone());
        words.extend((!words.contains(&word)).then_some(word));
    }
    words
}

fn literal(word: &str) -> Spelled {
    [
        format!("{word:?}"),
        word.into(),
        if word.is_empty() { "0".into() } else { format!("{{{word}}}") },
    ]
}

/// So many pieces in a row, each a word or one of two. The first never has the empty word.
fn pattern(rng: &mut Rng, pieces: usize) -> Spelled {
    let mut all = Spelled::default();
    for index in 0..pieces {
        let count = rng.usize(1..3);
        let choices =
            Vec::from_iter(words(rng, count, 1..4 - count).iter().map(|word| literal(word)));
        let repeat = ["", "", "", "+", "*"][rng.usize(..if index == 0 { 4 } else { 5 })];
        for (notation, [open, close]) in
            [["(", ")"], ["(?:", ")"], ["[", "]"]].into_iter().enumerate()
        {
            let choices = Vec::from_iter(choices.iter().map(|it| it[notation].as_str())).join("|");
            all[notation] += &format!("{open}{choices}{close}{repeat}");
        }
    }
    all
}

/// `L _ R`. In the regex, the text on each side has a `#` at its far end.
fn context(rng: &mut Rng) -> Spelled {
    let [left, right] = [0, 1].map(|side| {
        let (pieces, has_edge) = ([0, 0, 1, 1, 2][rng.usize(..5)], rng.u8(..5) == 0);
        let (inner, edges) =
            (pattern(rng, pieces), if has_edge { [" # ", "#", " .#. "] } else { [""; 3] });
        [0, 1, 2].map(|at| {
            if side == 0 {
                [edges[at], &inner[at]].concat()
            } else {
                [&inner[at], edges[at]].concat()
            }
        })
    });
    [
        format!("{} _ {}", left[0], right[0]),
        format!("[{:?}, {:?}]", left[1], right[1]),
        format!("{} _ {}", left[2], right[2]),
    ]
}

/// A rule in our notation, as a value of the test's `Rule`, and in foma's.
fn rule(rng: &mut Rng) -> Spelled {
    let (kind, count) = (rng.u8(..5), rng.usize(1..4));
    let targets = match kind {
        0 => vec![literal("")],
        1 => words(rng, count, 1..4).iter().map(|word| literal(word)).collect(),
        _ => vec![pattern(rng, count.min(2))],
    };
    let changes = Vec::from_iter(
        targets.into_iter().map(|target| (target, word(rng, usize::from(kind == 0)..3))),
    );
    let list = |change: &dyn Fn(&Spelled, &str) -> String| {
        Vec::from_iter(changes.iter().map(|it| change(&it.0, &it.1))).join(", ")
    };
    let ours = match kind {
        1 => format!("{{ {} }}", list(&|target, text| format!("{} => {text:?}", target[0]))),
        _ => list(&|target, text| format!("{} -> {text:?}", target[0])),
    };
    let contexts = Vec::from_iter((0..[0, 1, 1, 2][rng.usize(..4)]).map(|_| context(rng)));
    let [own, regexes, fomas] =
        [0, 1, 2].map(|at| Vec::from_iter(contexts.iter().map(|it| it[at].as_str())).join(" , "));
    let [own, fomas] = [("if", own), ("||", fomas)]
        .map(|(word, all)| if all.is_empty() { all } else { format!("{word} {all}") });
    let theirs = match kind {
        0 => list(&|_, text| format!("[[..] -> {} {fomas}]", literal(text)[2])),
        // In a list of foma's, each change takes its own longest match. So the matches are first put in brackets.
        1 => format!(
            "[[{}] @-> %< ... %> {fomas}] .o. [{}]",
            list(&|target, _| target[2].clone()).replace(',', "|"),
            list(&|target, text| format!("%< {} %> -> {}", target[2], literal(text)[2]))
        ),
        _ => list(&|target, text| format!("[{} @-> {} {fomas}]", target[2], literal(text)[2])),
    };
    let changes = list(&|target, text| format!("({:?}, {text:?})", target[1]));
    [
        format!("{ours} {own};"),
        format!("Rule {{ changes: &[{changes}], contexts: &[{regexes}] }}"),
        theirs,
    ]
}

/// Each is an invocation of the test's `case!`.
pub fn cases(rng: &mut Rng, count: usize) -> Vec<String> {
    let case = |_| {
        let rules = Vec::from_iter((0..rng.usize(1..6)).map(|_| rule(rng)));
        let [ours, values, theirs] = [(0, " "), (1, ", "), (2, " .o. ")]
            .map(|(at, joint)| Vec::from_iter(rules.iter().map(|it| it[at].as_str())).join(joint));
        // Some stems have two values, and some values two stems.
        let stems = Vec::from_iter((0..6).map(|_| (word(rng, 1..4), word(rng, 0..3))));
        let stems =
            String::from_iter(stems.iter().map(|(stem, value)| format!("{stem:?} => {value:?}, ")));
        format!(
            "case!({{ {ours} }}, [{values}], {theirs:?}, {{ {stems} }}, {:?})",
            words(rng, 3, 1..3)
        )
    };
    (0..count).map(case).collect()
}
