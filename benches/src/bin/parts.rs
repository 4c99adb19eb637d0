//! Splitting words that match into their parts, beside `regex` and its one-pass DFA, and what
//! rules with word lists cost to build.

use automata_benches::{data, measure, options};
use automata_macros::dfa;
use regex::Regex;
use regex_automata::dfa::onepass;
use regex_automata::{Anchored, Input};
use std::cell::RefCell;
use std::hint::black_box;
use std::ops::Range;

/// How many inputs of each kind are timed.
const INPUTS: usize = 20_000;

/// What every engine makes of a part, so that none can skip one, and all can be compared.
#[inline(always)]
fn weight(part: Range<usize>) -> usize {
    part.start + 3 * part.end
}

trait Field {
    fn weight_in(self, text: &str) -> usize;
}

impl Field for &str {
    #[inline(always)]
    fn weight_in(self, text: &str) -> usize {
        let start = self.as_ptr().addr() - text.as_ptr().addr();
        weight(start..start + self.len())
    }
}

impl Field for Option<&str> {
    #[inline(always)]
    fn weight_in(self, text: &str) -> usize {
        self.map_or(0, |part| part.weight_in(text))
    }
}

#[inline(never)]
fn total(inputs: &[&str], mut split: impl FnMut(&str) -> usize) -> usize {
    black_box(inputs).iter().map(|&input| split(input)).sum()
}

#[derive(Default)]
struct Ratios {
    regex: Vec<f64>,
    one_pass: Vec<f64>,
}

impl Ratios {
    fn report(
        &mut self,
        name: &str,
        inputs: &[&str],
        [ours, regex]: [f64; 2],
        one_pass: Option<f64>,
    ) {
        let each = |time: f64| format!("{:.1}", time / inputs.len() as f64);
        let bytes = each(inputs.concat().len() as f64);
        let versus = |time: f64| format!("{} ({:.1}x)", each(time), time / ours);
        let one_pass_cell = one_pass.map_or("not one-pass".into(), versus);
        println!("| {name} | {bytes} | {} | {} | {one_pass_cell} |", each(ours), versus(regex));
        self.regex.push(regex / ours);
        self.one_pass.extend(one_pass.map(|time| time / ours));
    }

    /// Races `ours` against the captures of a pattern, on the lines that it matches.
    fn compare(&mut self, name: &str, lines: &str, pattern: &str, ours: impl Fn(&str) -> usize) {
        let anchored = format!("^(?:{pattern})$");
        let regex = Regex::new(&anchored).unwrap();
        let inputs: &[_] =
            &lines.lines().filter(|line| regex.is_match(line)).take(INPUTS).collect::<Vec<_>>();
        let slots = RefCell::new(regex.capture_locations());
        let by_regex = || {
            let slots = &mut *slots.borrow_mut();
            total(inputs, |input| {
                regex.captures_read(slots, input);
                (1..slots.len())
                    .filter_map(|group| slots.get(group))
                    .map(|(start, end)| weight(start..end))
                    .sum()
            })
        };
        let by_us = || total(inputs, &ours);
        assert_eq!(by_us(), by_regex(), "{name}");

        let Ok(dfa) = onepass::DFA::new(&anchored) else {
            return self.report(name, inputs, measure::race([&by_us, &by_regex]), None);
        };
        let room = RefCell::new((dfa.create_cache(), vec![None; 2 * regex.captures_len()]));
        let by_one_pass = || {
            let (cache, slots) = &mut *room.borrow_mut();
            total(inputs, |input| {
                dfa.try_search_slots(cache, &Input::new(input).anchored(Anchored::Yes), slots)
                    .unwrap();
                slots[2..]
                    .chunks_exact(2)
                    .filter_map(|ends| Some(weight(ends[0]?.get()..ends[1]?.get())))
                    .sum()
            })
        };
        assert_eq!(by_us(), by_one_pass(), "{name}");
        let [ours, regex, one_pass] = measure::race([&by_us, &by_regex, &by_one_pass]);
        self.report(name, inputs, [ours, regex], Some(one_pass));
    }
}

/// One pattern for all engines. A `stem` before it is `shortest` here, and lazy for `regex`.
macro_rules! compare {
    ($ratios:ident, $name:literal, $lines:expr, $(stem = $stem:literal,)? $pattern:literal, $parts:tt) => {
        if options::is_chosen($name) {
            compare!(@item $($stem)? => $pattern);
            let pattern = concat!($("(?<stem>", $stem, "?)",)? $pattern);
            $ratios.compare($name, &$lines, pattern, compare!(@weigh $parts));
        }
    };
    (@item => $pattern:literal) => {
        dfa!(struct Parts<'t> = regex($pattern););
    };
    (@item $stem:literal => $pattern:literal) => {
        dfa!(#[dfa(shortest(stem))] struct Parts<'t> = stem @ regex($stem) regex($pattern););
    };
    (@weigh [$($part:ident),*]) => {
        |text| Parts::parse(text).map_or(0, |parts| 0 $(+ parts.$part.weight_in(text))*)
    };
}

/// `regex` keeps only the last repetition of a group. But the leftmost match of an onset and a
/// nucleus has the longest onset, so a search finds where each syllable starts.
fn syllables(ratios: &mut Ratios) {
    dfa! {
        let V = one_of("aeiouáéíóúü");
        let C = ('a'..='z' | "ñ") - V;
        let onset = C | "ch" | "ll" | "rr" | one_of("pbfcg") one_of("lr") | one_of("td") "r";
        #[dfa(shortest)]
        struct Word<'t> = (syllable @ (onset? V C*))+;
    }
    let start = Regex::new("(?:ch|ll|rr|[pbfcg][lr]|[td]r|[a-zñ--aeiou])?[aeiouáéíóúü]").unwrap();
    let words = data::list(data::SPANISH);
    let inputs: &[_] =
        &words.lines().filter(|word| Word::parse(word).is_some()).take(INPUTS).collect::<Vec<_>>();
    let by_us = || {
        total(inputs, |input| {
            Word::parse(input)
                .map_or(0, |word| word.syllable.map(|part| part.weight_in(input)).sum())
        })
    };
    let by_regex = || {
        total(inputs, |input| {
            let ends = start.find_iter(input).skip(1).map(|next| next.start()).chain([input.len()]);
            ends.scan(0, |start, end| Some(weight(std::mem::replace(start, end)..end))).sum()
        })
    };
    assert_eq!(by_us(), by_regex(), "syllables");
    ratios.report("syllables, Spanish", inputs, measure::race([&by_us, &by_regex]), None);
}

#[rustfmt::skip]
fn patterns(ratios: &mut Ratios) {
    compare!(ratios, "stem and suffix, English", data::list(data::ENGLISH), stem = "[a-z]+",
        "(?<suffix>ing|ed|es|s|ly|er|est|ness)", [stem, suffix]);
    compare!(ratios, "stem and suffix, Russian", data::list(data::RUSSIAN), stem = "[а-яё]+",
        "(?<suffix>ость|ский|ный|ться|ать|ить|ие|ый|ий|ой|[аяоеь])", [stem, suffix]);
    compare!(ratios, "stem and suffix, Bengali", data::list(data::BENGALI), stem = r"[\u0980-\u09FF]+",
        "(?<suffix>গুলো|দের|ের|তে|কে|রা|টি|টা|ে|র)", [stem, suffix]);
    compare!(ratios, "chain of suffixes, Turkish", data::list(data::TURKISH), stem = "[a-zçğıöşü]{2,}",
        "(?<plural>l[ae]r)?(?<owner>[ıiuü][mn][ıiuü]z|[ıiuü][mn]?)?(?<case>[dt][ae]n?|n[ıiuü]n|y?l[ae])?",
        [stem, plural, owner, case]);
    compare!(ratios, "word and clitic, English", data::list(data::ENGLISH),
        r"(?<word>\p{L}+)(?:'(?<clitic>s|d|ll|re|ve|t))?", [word, clitic]);
    compare!(ratios, "date", data::dates(),
        "(?<year>[0-9]{4})-(?<month>[0-9]{2})-(?<day>[0-9]{2})", [year, month, day]);
    compare!(ratios, "date, any digits and widths", data::dates(),
        r"(?<year>\d{4})-(?<month>\d\d?)-(?<day>\d\d?)", [year, month, day]);
    compare!(ratios, "log line", data::access_log(INPUTS),
        r#"(?<host>[^ ]+) - (?<user>[^ ]+) \[(?<time>[^\]]+)\] "(?<method>[A-Z]+) (?<path>[^ ]+) [^"]+" (?<status>[0-9]{3}) (?<size>[0-9]+)"#,
        [host, user, time, method, path, status, size]);
}

fn main() {
    measure::header(&["ns for each input", "bytes", "`parse`", "`regex`", "one-pass DFA"]);
    let ratios = &mut Ratios::default();
    patterns(ratios);
    if options::is_chosen("syllables, Spanish") {
        syllables(ratios);
    }
    measure::summary("Beside `regex`", &ratios.regex);
    measure::summary("Beside the one-pass DFA", &ratios.one_pass);
}
