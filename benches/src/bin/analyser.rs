//! Every reading of a Turkish noun, beside foma's library on the same grammar.

use automata_benches::data;
use automata_benches::measure::{header, race};
use std::ffi::{CStr, CString, c_char, c_int, c_void};
use std::{process::Command, ptr, time::Instant};

include!(concat!(env!("OUT_DIR"), "/turkish.rs"));

#[link(name = "foma")]
unsafe extern "C" {
    fn fsm_read_binary_file(path: *const c_char) -> *mut c_void;
    fn fsm_sort_arcs(net: *mut c_void, side: c_int);
    fn apply_init(net: *mut c_void) -> *mut c_void;
    fn apply_index(handle: *mut c_void, side: c_int, cutoff: c_int, memory: c_int, flags: c_int);
    fn apply_up(handle: *mut c_void, word: *const c_char) -> *const c_char;
}

/// The side of a transducer that has the words.
const LOWER: c_int = 2;

struct Foma(*mut c_void);

impl Foma {
    /// As `flookup` loads it, and with `is_indexed` as `flookup -I` does.
    fn load(is_indexed: bool) -> Self {
        let path = CString::new(concat!(env!("OUT_DIR"), "/nouns.bin")).unwrap();
        // SAFETY: these are the library's own calls in their order, on a net that is never freed.
        unsafe {
            let net = fsm_read_binary_file(path.as_ptr());
            assert!(!net.is_null(), "foma has written no transducer");
            fsm_sort_arcs(net, LOWER);
            let handle = apply_init(net);
            if is_indexed {
                apply_index(handle, LOWER, 0, c_int::MAX, 0);
            }
            Self(handle)
        }
    }

    /// The total length of a word's readings.
    fn weigh(&self, word: &CStr) -> usize {
        let (mut total, mut input) = (0, word.as_ptr());
        loop {
            // SAFETY: the word outlives the lookup, and a reading is read before the next call.
            unsafe {
                let reading = apply_up(self.0, std::mem::replace(&mut input, ptr::null()));
                if reading.is_null() {
                    return total;
                }
                total += CStr::from_ptr(reading).count_bytes();
            }
        }
    }
}

/// The same, with each reading written out as foma writes it.
fn weigh(word: &str, line: &mut String) -> usize {
    const POSSESSORS: [&str; 5] = ["+P1sg", "+P2sg", "+P3sg", "+P1pl", "+P2pl"];
    const CASES: [&str; 6] = ["+Acc", "+Dat", "+Loc", "+Abl", "+Gen", "+Ins"];
    line.clear();
    for Noun { lemma, number, possessor, case } in Noun::parse_all(word) {
        line.push_str(lemma);
        line.extend(number.map(|_| "+Pl"));
        line.extend(possessor.map(|tag| POSSESSORS[tag as usize]));
        line.extend(case.map(|tag| CASES[tag as usize]));
    }
    line.len()
}

fn compare(name: &str, words: &[&str], [sorted, indexed]: &[Foma; 2]) {
    let strings: Vec<_> = words.iter().map(|&word| CString::new(word).unwrap()).collect();
    let by_foma = |foma: &Foma| strings.iter().map(|word| foma.weigh(word)).sum();
    let by_us = || {
        let line = &mut String::new();
        words.iter().map(|word| weigh(word, line)).sum()
    };
    assert_eq!([by_foma(sorted), by_foma(indexed)], [by_us(); 2], "the engines differ on {name}");
    let times = race([&by_us, &|| by_foma(sorted), &|| by_foma(indexed)]);
    let [ours, sorted, indexed] = times.map(|time| time / words.len() as f64);
    let readings = words.iter().flat_map(|word| Noun::parse_all(word)).count() as f64;
    println!(
        "| {name} | {:.2} | {ours:.0} | {sorted:.0} | {indexed:.0} | {:.1}x |",
        readings / words.len() as f64,
        sorted.min(indexed) / ours
    );
}

fn main() {
    if ROOTS.len() < 1000 {
        return println!("This needs the roots of ../shared/data/tur-non-verbs.txt.");
    }
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/../tests/fixtures/turkish-nouns.foma");
    let compiled =
        Command::new("foma").args(["-q", "-f", script]).current_dir(env!("OUT_DIR")).output();
    compiled.expect("foma is installed");
    let fomas = [false, true].map(|is_indexed| {
        let (start, foma) = (Instant::now(), Foma::load(is_indexed));
        println!("foma's start-up, indexed: {is_indexed}: {:.0?}.", start.elapsed());
        foma
    });
    let mut words: Vec<_> = data::rows(data::TURKISH, "/").map(|row| row.0).collect();
    fastrand::Rng::with_seed(1).shuffle(&mut words);
    let nouns = words.iter().copied().filter(|word| Noun::parse(word).is_some()).collect();
    // Side by side in memory, as in a text.
    let [words, nouns] = [words, nouns].map(|list: Vec<_>| list.join("\n"));
    let [words, nouns] = [&words, &nouns].map(|list| Vec::from_iter(list.lines()));
    println!();
    header(&[
        "words",
        "readings",
        "ours, ns a word",
        "foma",
        "foma, indexed",
        "against the faster",
    ]);
    compare("all of the list", &words, &fomas);
    compare("those with a reading", &nouns, &fomas);
}
