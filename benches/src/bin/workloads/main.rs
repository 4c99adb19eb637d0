//! The kinds of work that rebar, the field's public benchmark, has: `regex!` beside `regex` and PCRE2's JIT.

mod cases;

use automata_benches::measure::{digest, header, race_all, summary};
use automata_benches::options;
use automata_benches::search::pcre2::{MODES, Pcre2};
use automata_benches::search::peers::{Search, each};
use automata_runtime::regex::Regex;
use std::{cell::RefCell, hint::black_box, ops::Range};

/// What a program asks of a text.
#[derive(Clone, Copy, PartialEq)]
enum Work {
    /// Each match.
    Matches,
    /// Each match, with all its groups.
    Groups,
    /// Whether each line has a match.
    Grep,
    /// The groups of the first match of each line.
    Fields,
}

struct Case<'t> {
    name: &'static str,
    work: Work,
    text: &'t str,
    regex: &'static Regex,
}

/// `next` gives the first match from a byte on, and a digest of its groups. No match is empty.
fn with_groups(
    work: Work,
    next: impl Fn(&str, usize) -> Option<(Range<usize>, usize)> + 'static,
) -> Search {
    if work == Work::Fields {
        return each(move |line| next(line, 0).map_or(0, |it| it.1));
    }
    each(move |text| {
        let all = std::iter::successors(next(text, 0), |last| next(text, last.0.end));
        all.fold(0, |sum, it| it.1.wrapping_add(sum))
    })
}

/// The same calls for either crate. Groups go into room that is used again, as they do for PCRE2.
macro_rules! by_crate {
    ($work:expr, $regex:expr) => {{
        let regex = black_box($regex);
        let room = RefCell::new(regex.capture_locations());
        match $work {
            Work::Matches => each(move |text| digest(regex.find_iter(text).map(|it| it.range()))),
            Work::Grep => each(move |line| regex.is_match(line).into()),
            work => with_groups(work, move |text, from| {
                let room = &mut *room.borrow_mut();
                let found = regex.captures_read_at(room, text, from)?;
                let groups = (0..room.len()).filter_map(|group| room.get(group));
                Some((found.range(), digest(groups.map(|(start, end)| start..end))))
            }),
        }
    }};
}

fn by_pcre2(work: Work, engine: Pcre2) -> Search {
    match work {
        Work::Matches => each(move |text| digest(engine.find_iter(text))),
        Work::Grep => each(move |line| engine.find_iter(line).next().is_some().into()),
        work => with_groups(work, move |text, from| engine.groups(text, from)),
    }
}

/// Prints a row, and gives our speed as a multiple of the faster peer's. PCRE2 runs in its quickest mode that
/// gives the right answers, and is left out if it gives up in all.
fn compare(name: &str, &Case { work, text, regex, .. }: &Case) -> f64 {
    let inputs = &match work {
        Work::Matches | Work::Groups => vec![text],
        Work::Grep | Work::Fields => text.lines().collect(),
    };
    let (ours, theirs) =
        (by_crate!(work, regex), by_crate!(work, regex::Regex::new(regex.as_str()).unwrap()));
    let expected = theirs(inputs);
    assert_eq!(ours(inputs), expected, "the engines differ on {name}");
    let mut modes = MODES
        .into_iter()
        .filter_map(|mode| Some(by_pcre2(work, Pcre2::new(regex.as_str(), mode)?)));
    let pcre2 = modes.find(|search| search(inputs) == expected);
    let runs = Vec::from_iter([ours, theirs].into_iter().chain(pcre2).map(|it| move || it(inputs)));
    let times = race_all(&Vec::from_iter(runs.iter().map(|it| it as &dyn Fn() -> usize)));
    let ratios = Vec::from_iter(times[1..].iter().map(|time| time / times[0]));
    let [regex, pcre2] =
        [0, 1].map(|at| ratios.get(at).map_or(String::new(), |it| format!("{it:.2}x")));
    println!("| {name} | {:.3} | {regex} | {pcre2} |", times[0] / text.len() as f64);
    ratios.into_iter().fold(f64::INFINITY, f64::min)
}

fn main() {
    let (texts, mut all) = (cases::Texts::new(), Vec::new());
    for (half, cases) in [("tuned", cases::tuned(&texts)), ("held out", cases::held_out(&texts))] {
        header(&[half, "ns a byte", "against `regex`", "PCRE2"]);
        let chosen = cases.iter().filter(|it| options::is_chosen(&format!("{half}: {}", it.name)));
        let ratios = Vec::from_iter(chosen.map(|case| compare(case.name, case)));
        summary(&format!("{half}, against the faster peer"), &ratios);
        all.extend(ratios);
        println!();
    }
    summary("All", &all);
}
