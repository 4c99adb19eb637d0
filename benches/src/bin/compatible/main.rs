//! `regex!` beside the `regex` crate, through the same calls.

mod patterns;

use automata_benches::measure::{digest, header, race, summary};
use automata_benches::{data, options};
use automata_runtime::regex::{Regex, regex};
use std::hint::black_box;

/// So many lines of each text are timed.
const LINES: usize = 20_000;

const CALLS: [&str; 3] = ["`is_match`", "`captures`", "`replace_all`"];

#[inline(never)]
fn total(inputs: &[&str], call: impl Fn(&str) -> usize) -> usize {
    black_box(inputs).iter().fold(0, |sum, &input| sum.wrapping_add(call(input)))
}

/// Our time for each input, and that of the crate as a multiple. Neither pattern is known to the optimiser.
macro_rules! compare {
    ($inputs:expr, $both:expr, |$it:ident, $input:ident| $call:expr) => {{
        let both = $both;
        let (ours, theirs) = black_box(both);
        let ours = || {
            total($inputs, |$input| {
                let $it = ours;
                $call
            })
        };
        let theirs = || {
            total($inputs, |$input| {
                let $it = theirs;
                $call
            })
        };
        assert_eq!(ours(), theirs(), "the engines differ on {:?}", both.0);
        let [ours, theirs] = race([&ours, &theirs]);
        (ours / $inputs.len() as f64, theirs / ours)
    }};
}

fn peer(ours: &Regex) -> regex::Regex {
    regex::Regex::new(ours.as_str()).unwrap()
}

/// Prints a row, and gives the ratio of each call.
fn on_lines(name: &str, ours: &Regex, lines: &[&str]) -> [f64; 3] {
    let both = (ours, &peer(ours));
    let times = [
        compare!(lines, both, |it, line| it.is_match(line).into()),
        compare!(lines, both, |it, line| it
            .captures(line)
            .map_or(0, |it| digest(it.iter().flatten().map(|it| it.range())))),
        compare!(lines, both, |it, line| it.replace_all(line, "<$1:$0>").len()),
    ];
    let share = 100 * total(lines, |line| ours.is_match(line).into()) / lines.len();
    let cells = times.map(|(time, ratio)| format!("{time:.0} | {ratio:.2}x")).join(" | ");
    println!("| {name} | {share}% | {cells} |");
    times.map(|it| it.1)
}

fn name(half: &str, regex: &Regex) -> String {
    format!("{half} `{}`", regex.as_str().replace('|', "\\|"))
}

fn lines(lists: &[(&str, &[&Regex], &str)]) {
    header(&["pattern", "lines that match", CALLS[0], "", CALLS[1], "", CALLS[2], ""]);
    let mut rows = Vec::new();
    for &(list, patterns, text) in lists {
        let lines = Vec::from_iter(text.lines().take(LINES));
        for (pattern, half) in patterns.iter().zip(["tuned", "held out"].iter().cycle()) {
            let name = name(&format!("{list}, {half}:"), pattern);
            rows.extend(
                options::is_chosen(&name).then(|| (list, *half, on_lines(&name, pattern, &lines))),
            );
        }
    }
    for (index, call) in CALLS.iter().enumerate() {
        let ratios = |is_wanted: &dyn Fn(&str, &str) -> bool| {
            Vec::from_iter(rows.iter().filter(|it| is_wanted(it.0, it.1)).map(|it| it.2[index]))
        };
        for wanted in ["tuned", "held out"] {
            summary(
                &format!("{call}, {wanted}"),
                &ratios(&|list, half| half == wanted && list != "large"),
            );
        }
        summary(&format!("{call}, large"), &ratios(&|list, _| list == "large"));
        summary(&format!("{call}, all"), &ratios(&|_, _| true));
    }
}

/// `find_iter` on whole files.
fn files(lists: &[(&str, &[&Regex], &str)]) {
    header(&["pattern", "ns a byte", "against `regex`"]);
    let mut ratios = Vec::new();
    for &(list, patterns, text) in lists {
        // These would read only one end of it.
        let is_anchored = |it: &Regex| it.as_str().starts_with('^') || it.as_str().ends_with('$');
        for ours in patterns.iter().filter(|it| !is_anchored(it)) {
            let name = name(&format!("file of {list}:"), ours);
            if options::is_chosen(&name) {
                let (time, ratio) = compare!(&[text], (ours, &peer(ours)), |it, text| digest(
                    it.find_iter(text).map(|it| it.range())
                ));
                println!("| {name} | {:.2} | {ratio:.2}x |", time / text.len() as f64);
                ratios.push(ratio);
            }
        }
    }
    summary("`find_iter` on a file", &ratios);
}

fn suffixes(text: &str) {
    header(&["suffixes", "ns", "against `regex`"]);
    let report =
        |name: &str, (time, ratio): (f64, f64)| println!("| {name} | {time:.0} | {ratio:.2}x |");
    let (words, peers) =
        (data::list(data::ENGLISH), Vec::from_iter(patterns::PLURALS.iter().map(|it| peer(it))));
    let (words, both) = (&Vec::from_iter(words.lines().take(LINES)), (patterns::PLURALS, &peers));
    report(
        "20 rules, `is_match`",
        compare!(words, both, |all, word| all.iter().position(|it| it.is_match(word)).unwrap_or(0)),
    );
    report(
        "20 rules, `captures`",
        compare!(words, both, |all, word| all
            .iter()
            .find_map(|it| it.captures(word))
            .map_or(0, |it| it[1].len())),
    );
    let (ours, text) = (regex!(r"\w*s$"), text.to_owned() + " cats");
    report(
        "`\\w*s$` on a file",
        compare!(&[&*text; 1000], (ours, &peer(ours)), |it, text| it.find(text).unwrap().len()),
    );
}

fn main() {
    let (code, markdown, logs) = (data::python_code(), data::markdown(), data::logs());
    let code = &code[..code.match_indices('\n').nth(LINES).unwrap().0];
    let lists = [
        ("code", patterns::CODE, code),
        ("Markdown", patterns::MARKDOWN, &markdown),
        ("logs", patterns::LOGS, &logs),
        ("large", patterns::LARGE, code),
        ("large", patterns::LARGE_IN_LOGS, &logs),
    ];
    lines(&lists);
    println!();
    files(&lists);
    if options::is_chosen("suffixes") {
        println!();
        suffixes(code);
    }
}
