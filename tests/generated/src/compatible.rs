//! `regex!`, held to the `regex` crate. The same tokens call every method of both, so they also have to
//! agree on names and signatures.

use crate::samples::samples;
use fastrand::Rng;

/// What templates are made of.
const PIECES: [&str; 18] = [
    "$", "$", "$$", "$0", "$1", "$2", "${1}", "${+2}", "$9", "$12", "$n", "${n}", "${", "}", "${}",
    "a", "-", "ж",
];

/// Lone, cut and overlong sequences, a surrogate, and bytes that UTF-8 never has.
const FAULTS: [&[u8]; 9] = [
    b"\x80",
    b"\xB0\xB0\xB0",
    b"\xC3",
    b"\xD0",
    b"\xE8\xAA",
    b"\xF0\x9F\x98",
    b"\xC0\x80",
    b"\xED\xA0\x80",
    b"\xFF",
];

/// What a pattern says of itself.
macro_rules! description {
    ($regex:expr) => {{
        let (it, locations) = ($regex.clone(), $regex.locations());
        let names = (it.capture_names().len(), Vec::from_iter(it.capture_names()));
        let counts =
            (it.captures_len(), it.static_captures_len(), locations.len(), locations.pos(0));
        format!("{it} {it:?} {} {names:?} {counts:?}", it.as_str())
    }};
}

/// What each call gives, by its name.
macro_rules! answers {
    ($api:path, $content:ident, $regex:expr, $text:expr, $start:expr, $template:expr) => {{
        use $api::{Captures, Match, NoExpand, Replacer};
        let (it, text, start, template) = ($regex, $text, $start, $template);
        let span = |m: Match| {
            (m.start(), m.end(), m.range(), m.len(), m.is_empty(), m.$content().to_owned())
        };
        let groups = |caps: Captures| {
            Vec::from_iter(caps.iter().map(|group| group.map(std::ops::Range::from)))
        };
        let details = |caps: Captures| {
            let mut expanded = Default::default();
            caps.expand(template, &mut expanded);
            let named = caps.name("n").map(|group| (span(group), caps["n"].to_owned()));
            let extracted = (it.static_captures_len() == Some(2)).then(|| caps.extract::<1>());
            let counts = (
                caps.len(),
                caps.iter().len(),
                caps.get(caps.len()),
                caps.get(usize::MAX),
                caps.name(""),
            );
            format!(
                "{caps:?} {:?} {:?} {expanded:?} {named:?} {extracted:?} {counts:?}",
                caps.get_match(),
                &caps[0]
            )
        };
        let (mut locations, mut calls) = (it.capture_locations(), 0);
        let mut read = |call: usize| {
            let found = match call {
                0 => it.captures_read(&mut locations, text),
                1 => it.captures_read_at(&mut locations, text, start),
                _ => it.read_captures_at(&mut locations, text, text.len()),
            };
            (
                found.map(span),
                Vec::from_iter((0..=locations.len()).map(|group| locations.get(group))),
            )
        };
        let mut closure = |caps: &Captures| {
            calls += 1;
            caps.get(calls % 3).map_or(template, |group| group.$content()).to_owned()
        };
        let is_borrowed = matches!(it.replace_all(text, template), std::borrow::Cow::Borrowed(_));
        [
            ("is_match", format!("{:?}", (it.is_match(text), it.is_match_at(text, start)))),
            ("find", format!("{:?}", (it.find(text).map(span), it.find_at(text, start)))),
            ("find past the end", format!("{:?}", it.find_at(text, text.len() + 1))),
            ("find_iter", format!("{:?}", Vec::from_iter(it.find_iter(text).map(|m| m.range())))),
            (
                "captures",
                format!(
                    "{:?}",
                    (it.captures(text).map(details), it.captures_at(text, start).map(groups))
                ),
            ),
            (
                "captures_iter",
                format!(
                    "{:?}",
                    (
                        Vec::from_iter(it.captures_iter(text).map(groups)),
                        it.captures_iter(text).count()
                    )
                ),
            ),
            ("captures_read", format!("{:?}", [read(0), read(1), read(2)])),
            (
                "split",
                format!("{:?}", (Vec::from_iter(it.split(text)), it.split(text).size_hint())),
            ),
            (
                "splitn",
                format!(
                    "{:?}",
                    (Vec::from_iter(it.splitn(text, start % 4)), it.splitn(text, 2).size_hint())
                ),
            ),
            (
                "replace",
                format!(
                    "{:?}",
                    (it.replace(text, template.to_owned()), it.replace(text, NoExpand(template)))
                ),
            ),
            ("replace_all", format!("{:?}", (it.replace_all(text, template), is_borrowed))),
            (
                "replacen",
                format!("{:?}", it.replacen(text, start % 3, Replacer::by_ref(&mut closure))),
            ),
            (
                "shortest_match",
                format!(
                    "{:?}",
                    (
                        it.shortest_match(text).is_some(),
                        it.shortest_match_at(text, start).is_some()
                    )
                ),
            ),
        ]
    }};
}

/// Defines the check of one half. It gives the number of haystacks that have a match.
macro_rules! half {
    ($check:ident, $content:ident, $haystack:ty, [$($ours:tt)*], [$($theirs:tt)*], $convert:expr) => {
        pub fn $check(ours: &$($ours)*::Regex, given: &[&[u8]]) -> usize {
            let (theirs, mut count) = ($($theirs)*::Regex::new(ours.as_str()).unwrap(), 0);
            assert_eq!(description!(ours), description!(theirs));
            let (rng, convert) = (&mut Rng::with_seed(given.len() as u64), $convert as fn(&[u8]) -> Option<&$haystack>);
            for text in haystacks(ours.as_str(), given, rng).iter().filter_map(|it| convert(it)) {
                let template: String = (0..rng.u32(..5)).map(|_| *rng.choice(&PIECES).unwrap()).collect();
                let (start, template) = (rng.usize(..=text.len()), convert(template.as_bytes()).unwrap());
                let found = answers!($($ours)*, $content, ours, text, start, template);
                let expected = answers!($($theirs)*, $content, &theirs, text, start, template);
                let shown = AsRef::<[u8]>::as_ref(text).escape_ascii();
                for (found, expected) in found.into_iter().zip(expected) {
                    assert_eq!(found, expected, "{ours} on \"{shown}\" from {start} with {template:?}");
                }
                let (end, first) = (ours.shortest_match(text), theirs.find(text));
                assert!(end <= first.map(|it| it.end()) && end >= first.map(|it| it.start()), "{ours} on \"{shown}\"");
                count += usize::from(end.is_some());
            }
            count
        }
    };
}

half!(check_text, as_str, str, [automata_runtime::regex], [regex], |it| std::str::from_utf8(it)
    .ok());
half!(check_bytes, as_bytes, [u8], [automata_runtime::regex::bytes], [regex::bytes], |it| Some(it));

/// Those given, and others near the pattern: as they are, with faults, and joined into long ones.
fn haystacks(pattern: &str, given: &[&[u8]], rng: &mut Rng) -> Vec<Vec<u8>> {
    let mut sound =
        [given.iter().map(|it| it.to_vec()).collect(), samples(pattern, 16), vec![vec![]]].concat();
    // Unoptimised, a pattern that keeps many threads alive takes seconds for more.
    sound.retain(|it| it.len() < 400);
    let mut faulty = sound.clone();
    for bytes in &mut faulty {
        for _ in 0..rng.u32(1..4) {
            let at = rng.usize(..=bytes.len());
            bytes.splice(at..at, rng.choice(FAULTS).unwrap().iter().copied());
        }
    }
    let long = [&sound, &faulty].map(|all| {
        let short = all.iter().filter(|it| it.len() < 40).cycle().take(50);
        short.flat_map(|it| [&it[..], &b"--- \n- "[rng.usize(..8)..]].concat()).collect()
    });
    [sound, faulty, long.into()].concat()
}
